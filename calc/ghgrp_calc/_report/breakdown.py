"""A subpart's tons by unit, fuel and gas, and what each figure rests on."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from decimal import Decimal

from ghgrp_calc._arithmetic import ZERO
from ghgrp_calc._gases import add
from ghgrp_calc._report.derive import Reported
from ghgrp_calc._report.ledger import Entry, Ledger
from ghgrp_calc._report.results import Basis, Contribution, Derived

# By the identity of the element's owner, and its field.
UnitValues = Mapping[tuple[int, str], Derived]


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


def _co2e(entry: Entry, gwp: Decimal) -> Decimal:
    return entry.co2e.value if entry.co2e else entry.mass.value * gwp
