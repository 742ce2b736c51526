"""Any subpart's gas totals and CO2e, from its ledger and what it states."""

from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from decimal import Decimal
from functools import partial

from ghgrp_calc._arithmetic import ZERO, round_half_up
from ghgrp_calc._figure import Figure, Term, new_term, renamed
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
from ghgrp_calc._report.breakdown import breakdown, contributions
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
    Derived,
    Range,
    SubpartTotals,
    Total,
    new_subpart_totals,
    new_total,
)
from ghgrp_calc._report.survey import Held, side_of

Potentials = Mapping[str, Term[Decimal]]

_QUANTITY = "gh_gas_quantity"


def gas_of(entry: GasTotal) -> str:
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
    first = next((entry for entry in entries if gas_of(entry) == gas), None)
    if first is None:
        entries.append(elements.new_gas_total(subpart, XML_NAMES[gas], value))
    else:
        elements.write_metric_tons(first, _QUANTITY, value)
        entries[:] = [e for e in entries if e is first or gas_of(e) != gas]


def _from_units(
    subpart: Subpart, ledger: Ledger, gas: str, entries: list[GasTotal], year: int
) -> Derived:
    write = partial(_write_gas, subpart, gas)
    if not entries:
        total = ledger.total(gas)
        return placed(total, "subpart_total", subpart, "gh_gas_info_details", write)
    if len(entries) > 1:
        ledger.note(f"{gas} is listed {len(entries)} times; the first is compared")
    total = placed(ledger.total(gas), "subpart_total", entries[0], _QUANTITY, write)
    if not total.agrees and (rows := [e.co2e for e in ledger.entries[gas] if e.co2e]):
        slack = 2 * len(rows) * half_place(gas)
        return other_potentials_hint(
            total,
            year,
            lambda other: [around(add(rows) / potential(gas, other).value, slack)],
        )
    return total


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
    entry = next(iter(entries), None)
    with ledger.counting(gas):
        mass = unit_value(entry, _QUANTITY, label, gas, bounds=SIGNED)
        mass = required(mass, label)
        if mass.value < 0 and side_of(ledger.subpart) == "direct":
            caution = f"Subpart {ledger.subpart}: {label} is negative; check it"
            mass = replace(mass, caution=caution)
        ledger.add(None, gas, mass, basis="unchecked" if ledger.unchecked else "stated")
    return ledger.total(gas, elements.stated(entry, _QUANTITY))


# A gas's total, its tons if they are known, and its potential if that is.
_Weighed = tuple[Total, Decimal | None, Term[Decimal] | None]


def _weighed(
    gases: Mapping[str, Total], year: int, supplied: Potentials
) -> dict[str, _Weighed]:
    return {
        gas: (total, total.value, known_potential(gas, year, supplied.get(gas)))
        for gas, total in gases.items()
        if gas != BIOGENIC_CO2
    }


def co2e_range(gases: Mapping[str, Total], year: int, supplied: Potentials) -> Range:
    """Where Equation A-1 leads from the computed or the rightly stated gas totals."""
    return _range(_weighed(gases, year, supplied))


def _range(gases: Mapping[str, _Weighed], *others: Decimal) -> Range:
    from_computed = from_stated = slack = ZERO
    for gas, (total, tons, gwp) in gases.items():
        if gwp is None or tons is None:
            continue
        from_computed += tons * gwp.value
        kept = total.stated if total.agrees else None
        from_stated += (tons if kept is None else kept) * gwp.value
        # The gas may have been weighed unrounded, and its CO2e rounded by itself.
        slack += half_place(gas) * gwp.value + (gas != CO2) * half_place(CO2E)
    routes = (from_computed, from_stated, *others)
    return min(routes) - slack, max(routes) + slack


def _least(gases: Iterable[_Weighed]) -> Decimal:
    """The CO2e of what is known of the gases."""
    known = ((total.at_least if t is None else t, gwp) for total, t, gwp in gases)
    least = sum((tons * gwp.value for tons, gwp in known if tons and gwp), ZERO)
    return round_half_up(least, places_of(CO2E))


def _co2e(
    ledger: Ledger, gases: Mapping[str, _Weighed], year: int, *, is_bare: bool
) -> Total:
    label = f"Subpart {ledger.subpart} CO2e"
    problems = [problem for total, _, _ in gases.values() for problem in total.problems]
    if is_bare:
        problems.append(f"Subpart {ledger.subpart}: no gas total is stated; give one")
    pairs = {}
    for gas, (total, tons, gwp) in gases.items():
        if tons is not None and gwp:
            pairs[gas] = new_term(gas, tons, TONS, "", "", total.figure), gwp
        elif tons:
            problems.append(
                f"Subpart {ledger.subpart}: no warming potential is known here for"
                f" {gas!r}; name its group in OtherGasGHGGroup (from 2014), or supply"
                f" the potential that applies in {year}"
            )
    if problems:
        least = None if ledger.may_subtract else _least(gases.values())
        return Total(label=label, problems=tuple(problems), at_least=least)
    figure = renamed(_sum_of_gases(ledger, pairs), label)
    return new_total(
        label=label, figure=figure, accepted=(_range(gases, figure.rounded),)
    )


def _sum_of_gases(
    ledger: Ledger, pairs: Mapping[str, tuple[Term[Decimal], Term[Decimal]]]
) -> Figure:
    """Subpart D adds the CO2e that its fuels state, rather than weigh their masses."""
    stated, rest = [], []
    for gas, pair in pairs.items():
        if fuels := [entry.co2e for entry in ledger.entries[gas] if entry.co2e]:
            stated += fuels
        elif gas != CO2:
            rest.append(pair)
    if not stated:
        return weigh(pairs.values())
    co2, unity = pairs[CO2]
    terms = [co2, *stated]
    formula = "CO2 + each fuel's CH4 and N2O as CO2e"
    most = emissions(
        CO2E, "Roll-up", ledger.instructions(5), formula, add(terms), terms
    )
    if not rest:
        return most
    whole = new_term("CO2, CH4 and N2O as CO2e", most.rounded, TONS, figure=most)
    return weigh([(whole, unity), *rest])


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
        listed[gas_of(entry)].append(entry)
    gases: dict[str, Total] = {
        gas: _from_units(subpart, ledger, gas, listed.pop(gas, []), year)
        for gas in ledger.gases
    }
    for gas in (*listed, *(gas for gas in ledger.must_state if gas not in listed)):
        gases[gas] = _as_stated(ledger, gas, listed.get(gas, []))
    weighed = _weighed(gases, year, supplied)
    co2e = _co2e(ledger, weighed, year, is_bare=not gases)
    if side_of(held.name) == "neither":
        ledger.note("e-GGRT counts it in no facility total")

    def by_unit() -> dict[str, object]:
        gwps = {gas: gwp.value for gas, (_, _, gwp) in weighed.items() if gwp}
        return {
            "contributions": () if co2e.problems else contributions(ledger, gwps),
            "breakdown": (
                *breakdown(ledger, gwps | {BIOGENIC_CO2: ZERO}, unit_values),
            ),
        }

    return new_subpart_totals(
        rest=by_unit,
        name=ledger.subpart,
        side=held.side or "neither",
        field=held.field,
        from_units=bool(ledger.gases),
        gases=gases,
        co2e=co2e,
        notes=tuple(ledger.notes),
        unit_values=tuple(unit_values),
        unchecked=tuple(ledger.unchecked),
    )
