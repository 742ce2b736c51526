"""Any subpart's gas totals and CO2e, from its ledger and what it states."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import replace
from decimal import Decimal
from functools import partial

from ghgrp_calc._arithmetic import ZERO, round_half_up
from ghgrp_calc._figure import Figure, Term
from ghgrp_calc._gases import (
    BIOGENIC_CO2,
    CO2,
    CO2E,
    TONS,
    XML_NAMES,
    GroupedGas,
    add,
    emissions,
    gas_key,
    known_potential,
    places_of,
    potential,
    weigh,
)
from ghgrp_calc._inputs import SIGNED
from ghgrp_calc._report import elements
from ghgrp_calc._report.breakdown import breakdown, co2e_of
from ghgrp_calc._report.derive import (
    around,
    half_place,
    other_potentials_hint,
    placed,
    required,
    unit_value,
)
from ghgrp_calc._report.ledger import Ledger
from ghgrp_calc._report.protocols import GasTotal, Subpart
from ghgrp_calc._report.results import (
    Contribution,
    Derived,
    Range,
    SubpartTotals,
    Total,
)
from ghgrp_calc._report.survey import Held, side_of

__all__ = ["Potentials", "co2e_range", "side_of", "subpart_totals"]

Potentials = Mapping[str, Term[Decimal]]

_QUANTITY = "gh_gas_quantity"


def _gas_of(entry: GasTotal) -> str:
    """An entry's gas. What is called Other never passes for a gas of Table A-1."""
    name = gas_key(entry.gh_gas_name or "an unnamed gas")
    other = getattr(entry, "other_gh_gas_name", None)
    group = getattr(entry, "other_gas_ghg_group", None)
    if name.startswith("Other") and (other or group):
        name = f"{name}: {other or group}"
    if group is None:
        return name
    grouped = GroupedGas(name)
    grouped.group = str(group)
    return grouped


def _write_gas(subpart: Subpart, gas: str, value: Decimal) -> None:
    """Set a gas's total, which then has exactly one entry."""
    entries = subpart.gh_gas_info_details
    first = next((entry for entry in entries if _gas_of(entry) == gas), None)
    if first is None:
        entries.append(elements.new_gas_total(subpart, XML_NAMES[gas], value))
    else:
        elements.write_metric_tons(first, _QUANTITY, value)
        entries[:] = [e for e in entries if e is first or _gas_of(e) != gas]


def _from_units(
    subpart: Subpart, ledger: Ledger, gas: str, entries: list[GasTotal], year: int
) -> Derived:
    total = ledger.total(gas)
    if len(entries) > 1:
        ledger.note(f"{gas} is listed {len(entries)} times; the first is compared")
    if entries and (rows := [e.co2e for e in ledger.entries[gas] if e.co2e]):
        stated = elements.stated(entries[0], _QUANTITY)
        slack = 2 * len(rows) * half_place(gas)
        total = other_potentials_hint(
            replace(total, stated=stated),
            year,
            lambda other: [around(add(rows) / potential(gas, other).value, slack)],
        )
    write = partial(_write_gas, subpart, gas)
    if entries:
        return placed(total, "subpart_total", entries[0], _QUANTITY, write)
    return placed(total, "subpart_total", subpart, "gh_gas_info_details", write)


def _as_stated(ledger: Ledger, gas: str, entries: list[GasTotal]) -> Total:
    label = f"the total of {gas}"
    if ledger.gases:
        ledger.leave_unchecked(
            f"no unit accounts for {gas}, so its stated total is counted, unchecked"
        )
    if len(entries) > 1:
        ledger.fail(
            f"{gas} is listed {len(entries)} times, which may be parts or repeats;"
            " give one total",
            gas,
        )
    with ledger.counting(gas):
        mass = unit_value(entries[0], _QUANTITY, label, gas, bounds=SIGNED)
        mass = required(mass, label)
        if mass.value < 0 and side_of(ledger.subpart) == "direct":
            caution = f"Subpart {ledger.subpart}: {label} is negative; check it"
            mass = replace(mass, caution=caution)
        ledger.add(None, gas, mass, basis="unchecked" if ledger.unchecked else "stated")
    return replace(ledger.total(gas), stated=elements.stated(entries[0], _QUANTITY))


def _potential(gas: str, year: int, supplied: Potentials) -> Term[Decimal] | None:
    return known_potential(gas, year, supplied.get(gas))


def co2e_range(
    gases: Mapping[str, Total], year: int, supplied: Potentials, *others: Decimal
) -> Range:
    """Where Equation A-1 leads from the computed or the rightly stated gas totals."""
    from_computed = from_stated = slack = ZERO
    for gas, total in gases.items():
        gwp = _potential(gas, year, supplied)
        if gwp is None or total.value is None:
            continue
        from_computed += total.value * gwp.value
        kept = total.stated if total.agrees else None
        from_stated += (total.value if kept is None else kept) * gwp.value
        # The gas may have been weighed unrounded, and its CO2e rounded by itself.
        slack += half_place(gas) * gwp.value + (gas != CO2) * half_place(CO2E)
    routes = (from_computed, from_stated, *others)
    return min(routes) - slack, max(routes) + slack


def _sum_of_fuels(ledger: Ledger, masses: Mapping[str, Term[Decimal]]) -> Figure:
    """Subpart D adds the CO2e that its fuels state, rather than weigh their masses."""
    terms = [masses[CO2]]
    terms += [e.co2e for gas in masses for e in ledger.entries[gas] if e.co2e]
    formula = "CO2 + each fuel's CH4 and N2O as CO2e"
    return emissions(
        CO2E, "Roll-up", ledger.instructions(5), formula, add(terms), terms
    )


def _least(gases: Mapping[str, Total], year: int, supplied: Potentials) -> Decimal:
    """The CO2e of what is known of the gases."""
    least = ZERO
    for gas, total in gases.items():
        mass = total.at_least if total.value is None else total.value
        if mass and (gwp := _potential(gas, year, supplied)):
            least += mass * gwp.value
    return round_half_up(least, places_of(CO2E))


def _co2e(
    ledger: Ledger, gases: Mapping[str, Total], year: int, supplied: Potentials
) -> tuple[Total, tuple[Contribution, ...]]:
    label = f"Subpart {ledger.subpart} CO2e"
    counted = {gas: total for gas, total in gases.items() if gas != BIOGENIC_CO2}
    problems = [problem for total in counted.values() for problem in total.problems]
    if not gases:
        problems.append(f"Subpart {ledger.subpart}: no gas total is stated; give one")
    masses, potentials = {}, {}
    for gas, total in counted.items():
        if total.figure is None:
            continue
        if gwp := _potential(gas, year, supplied):
            masses[gas] = Term(gas, total.figure.rounded, TONS, figure=total.figure)
            potentials[gas] = gwp
        elif total.value:
            problems.append(
                f"Subpart {ledger.subpart}: no warming potential is known here for"
                f" {gas!r}; name its group in OtherGasGHGGroup (from 2014), or supply"
                f" the potential that applies in {year}"
            )
    if problems:
        least = None if ledger.may_subtract else _least(counted, year, supplied)
        return Total(label=label, problems=tuple(problems), at_least=least), ()
    entries = [(gas, entry) for gas in masses for entry in ledger.entries[gas]]
    by_fuel = {gas for gas, entry in entries if entry.co2e}
    if by_fuel:
        fuels = _sum_of_fuels(ledger, {g: masses[g] for g in (CO2, *sorted(by_fuel))})
        rest = [(masses[g], potentials[g]) for g in masses if g not in (CO2, *by_fuel)]
        whole = Term("CO2, CH4 and N2O as CO2e", fuels.rounded, TONS, figure=fuels)
        figure = weigh([(whole, potentials[CO2]), *rest]) if rest else fuels
    else:
        figure = weigh((masses[gas], potentials[gas]) for gas in masses)
    total = Total(
        label=label,
        figure=replace(figure, name=label),
        accepted=(co2e_range(counted, year, supplied, figure.rounded),),
    )
    shares: defaultdict[tuple[str | None, str], Decimal] = defaultdict(Decimal)
    for gas, entry in entries:
        shares[entry.unit, gas] += co2e_of(entry, potentials[gas].value)
    return total, tuple(
        Contribution(unit=unit, gas=gas, co2e=share)
        for (unit, gas), share in shares.items()
    )


def subpart_totals(
    held: Held,
    ledger: Ledger,
    unit_values: Sequence[Derived],
    year: int,
    supplied: Potentials,
) -> SubpartTotals:
    subpart = held.subpart
    listed: defaultdict[str, list[GasTotal]] = defaultdict(list)
    for entry in getattr(subpart, "gh_gas_info_details", None) or ():
        listed[_gas_of(entry)].append(entry)
    gases: dict[str, Total] = {
        gas: _from_units(subpart, ledger, gas, listed.pop(gas, []), year)
        for gas in ledger.gases
    }
    gases |= {gas: _as_stated(ledger, gas, entries) for gas, entries in listed.items()}
    co2e, contributions = _co2e(ledger, gases, year, supplied)
    if side_of(held.name) == "neither":
        ledger.note("e-GGRT counts it in no facility total")
    known = {g: _potential(g, year, supplied) for g in gases if g != BIOGENIC_CO2}
    potentials = {gas: gwp.value for gas, gwp in known.items() if gwp}
    potentials[BIOGENIC_CO2] = ZERO
    return SubpartTotals(
        name=ledger.subpart,
        side=held.side or "neither",
        field=held.field,
        from_units=bool(ledger.gases),
        gases=gases,
        co2e=co2e,
        contributions=contributions,
        notes=tuple(ledger.notes),
        breakdown=tuple(breakdown(ledger, potentials, unit_values)),
        unit_values=tuple(unit_values),
        unchecked=tuple(ledger.unchecked),
    )
