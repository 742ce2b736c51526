"""A subpart's tons by unit, fuel and gas, and what each figure rests on."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from decimal import Decimal

from ghgrp_calc._arithmetic import ZERO
from ghgrp_calc._gases import BIOGENIC_CO2, add, potential
from ghgrp_calc._report.derive import Reported
from ghgrp_calc._report.ledger import Entry, Ledger
from ghgrp_calc._report.results import Basis, Contribution, Derived

# By the identity of the element's owner, and its field.
UnitValues = Mapping[tuple[int, str], Derived]
# A unit, a fuel, a gas, its tons and its CO2e. A missing figure has neither.
Part = tuple[str, str | None, str, Decimal | None, Decimal | None]
_Sums = tuple[Decimal, Decimal] | None


def _basis(entry: Entry, ledger: Ledger, values: UnitValues) -> Basis:
    if entry.basis:
        return entry.basis
    term = entry.co2e or entry.mass
    if not isinstance(term, Reported):
        return "recomputed" if term.figure else "stated"
    if (value := values.get(term.element)) is not None:
        return "unchecked" if value.problems else "recomputed"
    return "unchecked" if ledger.lacks_inputs else "stated"


def breakdown(
    ledger: Ledger, potentials: Mapping[str, Decimal], unit_values: Sequence[Derived]
) -> Iterator[Contribution]:
    """`potentials` holds each gas that is to be listed; biogenic CO2 has 0."""
    values = {(id(value.owner), value.field): value for value in unit_values}
    for gas, gwp in potentials.items():
        gaps = dict.fromkeys(ledger.gaps.get(gas, ()))
        rows: defaultdict[tuple[str | None, str | None, Basis], list[Entry]]
        rows = defaultdict(list)
        key = None
        for entry in ledger.entries[gas]:
            source = entry.unit, entry.fuel
            if source in gaps:
                continue
            # What is taken off a figure, such as its biogenic part, goes with it.
            if not (key and key[:2] == source and entry.mass.value <= 0):
                key = (*source, _basis(entry, ledger, values))
            rows[key].append(entry)
        for (unit, fuel, basis), entries in rows.items():
            yield Contribution(
                unit=unit,
                fuel=fuel,
                gas=gas,
                metric_tons=add(entry.mass for entry in entries),
                co2e=sum((_co2e(entry, gwp) for entry in entries), ZERO),
                basis=basis,
            )
        for unit, fuel in gaps:
            yield Contribution(unit=unit, fuel=fuel, gas=gas, co2e=ZERO)


def contributions(
    ledger: Ledger, potentials: Mapping[str, Decimal]
) -> tuple[Contribution, ...]:
    shares: defaultdict[tuple[str | None, str], Decimal] = defaultdict(Decimal)
    for gas, gwp in potentials.items():
        for entry in ledger.entries[gas]:
            shares[entry.unit, gas] += _co2e(entry, gwp)
    return tuple(
        Contribution(unit=unit, gas=gas, co2e=share)
        for (unit, gas), share in shares.items()
    )


def parts_by_unit(ledger: Ledger, year: int) -> Iterator[Part]:
    """One for each unit, fuel and gas, unit by unit, whatever each rests on."""
    units: dict[str | None, dict[tuple[str | None, str], _Sums]] = defaultdict(dict)
    for gas in sorted(ledger.gases, key=lambda gas: gas == BIOGENIC_CO2):  # it is last
        gwp = ZERO if gas == BIOGENIC_CO2 else potential(gas, year).value
        gaps = dict.fromkeys(ledger.gaps.get(gas, ()))
        for entry in ledger.entries[gas]:
            if (entry.unit, entry.fuel) not in gaps:
                own, key = units[entry.unit], (entry.fuel, gas)
                tons, co2e = own.get(key) or (ZERO, ZERO)
                own[key] = tons + entry.mass.value, co2e + _co2e(entry, gwp)
        for unit, fuel in gaps:
            units[unit][fuel, gas] = None
    for unit, own in units.items():
        if unit is not None:
            for (fuel, gas), sums in own.items():
                known, weighed = sums or (None, None)
                yield unit, fuel, gas, known, weighed


def _co2e(entry: Entry, gwp: Decimal) -> Decimal:
    return entry.co2e.value if entry.co2e else entry.mass.value * gwp
