"""Subpart C: each source's derived values, and what the sources add up to.

A fuel's CO2 includes biogenic CO2, and so does a monitor's. The subpart's excludes it.
"""

from collections.abc import Iterator
from dataclasses import replace
from decimal import Decimal
from functools import partial
from typing import Any

from ghgrp_calc._figure import Term
from ghgrp_calc._fuels import no_factor_note
from ghgrp_calc._gases import BIOGENIC_CO2, CH4, CO2
from ghgrp_calc._report import elements
from ghgrp_calc._report.derive import attempt, placed, required
from ghgrp_calc._report.ledger import Entry, Ledger, check_biogenic_part, mass_of
from ghgrp_calc._report.monitoring import (
    MEASURED,
    NON_BIOGENIC,
    annual_co2,
    location_fields,
    without_biogenic,
)
from ghgrp_calc._report.results import Derived, Total, new_total
from ghgrp_calc._report.roll_up import GAS_TOTALS, NO_UNITS, CoalOption, Path, RollUp
from ghgrp_calc._report.subparts.c import biogenic, volumes
from ghgrp_calc._report.subparts.c.fuels import (
    AS_CO2E,
    NODES,
    TIER_4,
    Fuel,
    masses_of,
)
from ghgrp_calc._report.subparts.c.sources import SORBENT, Source, summed

_FOSSIL = "co2_emissions_all_fossil_fuels_combined"
_CITATION = "40 CFR 98.3(c)(4)(iii)"


def _sources(
    subpart: Any, year: int, coal_option: CoalOption = None
) -> Iterator[Source]:
    for position, unit in enumerate(subpart.units_c_details, 1):
        yield Source(unit, position, year, coal_option)


def _fossil(source: Source, label: str) -> Total:
    whole = summed(f"CO2 of {source.name}", source.combustion_co2())
    total = without_biogenic(label, whole, biogenic.counted(source), "(c)(1)(vi)")
    slack = (
        biogenic.SLACK
        if total.value != whole.value
        else Decimal("0.05") * len(source.fuels)
    )
    low, high = total.accepted[0]
    accepted = ((low - slack, high + slack),)
    return new_total(label=label, figure=total.figure, accepted=accepted)


def _non_biogenic(source: Source, label: str) -> Total:
    part = biogenic.monitored_part(source, biogenic.counted(source))
    return without_biogenic(label, source.monitored_co2()[-1], part, "(b)(9)(ii)")


def _source_values(source: Source) -> Iterator[Derived]:
    unit, cems = source.unit, source.cems
    for fuel in source.fuels:
        yield from fuel.values()
    if total := source.sorbent_from_inputs():
        yield placed(total, "sorbent", unit, SORBENT)
    if cems:
        if total := annual_co2(source.name, cems, cems.tier4_quarter_fuel_details):
            yield placed(total, "cems_annual", cems, MEASURED)
        yield from volumes.values(source)
        if total := biogenic.of_monitor(source):
            if details := cems.biogenic_portion_details:
                yield placed(total, "biogenic", details, biogenic.OF_VOLUMES)
            yield placed(total, "biogenic", cems, biogenic.OF_CEMS)
    if not (source.fuels or source.is_monitored):
        return
    if total := biogenic.of_source(source):
        yield placed(total, "biogenic", unit, biogenic.OF_UNIT)
    label = f"non-biogenic CO2 of {source.name}"
    if cems and (total := attempt(label, partial(_non_biogenic, source, label))):
        yield placed(total, "cems_non_biogenic", cems, NON_BIOGENIC)
    if (
        unit.small_unit_aggregation_details
        or unit.common_pipe_details
        or elements.stated(unit, _FOSSIL) is not None
    ):
        label = f"CO2 from the fossil fuels of {source.name}"
        if total := attempt(label, partial(_fossil, source, label)):
            yield placed(total, "fossil", unit, _FOSSIL)


def _unit_values(subpart: Any, year: int, coal_option: CoalOption) -> Iterator[Derived]:
    for source in _sources(subpart, year, coal_option):
        yield from _source_values(source)


def _count(
    ledger: Ledger,
    unit: str,
    fuel: str | None,
    co2: Term[Decimal],
    part: Decimal | None,
) -> None:
    """Count CO2, with its biogenic part apart."""
    ledger.add(unit, CO2, co2, fuel=fuel)
    if not part:
        return
    # Being the same term, the part rests on what its whole rests on.
    mass = co2 if part == co2.value else replace(co2, value=part, source="its share")
    mass = replace(mass, name=f"biogenic {co2.name}")
    taken = replace(mass, name=f"{mass.name}, subtracted", value=-part)
    ledger.entries[BIOGENIC_CO2].append(Entry(unit, mass, biogenic.SLACK, None, fuel))
    ledger.entries[CO2].append(Entry(unit, taken, biogenic.SLACK, None, fuel))


def _count_co2(ledger: Ledger, source: Source) -> None:
    name = source.name
    tiered, monitored = {}, []
    for fuel in source.tiered:
        gases = (CO2, BIOGENIC_CO2) if fuel.share else (CO2,)
        with ledger.counting(*gases, unit=name, fuel=fuel.name):
            tiered[fuel] = fuel.co2()
    if source.is_monitored:
        with ledger.counting(CO2, unit=name):
            monitored = source.monitored_co2()
    parts: dict[Fuel, Decimal] = {}
    past_monitor = None
    with ledger.counting(CO2, BIOGENIC_CO2, unit=name):
        whole = biogenic.counted(source)
        if whole.value:
            check_biogenic_part(
                summed(f"CO2 of {name}", source.combustion_co2()), whole
            )
            past_monitor = biogenic.monitored_part(source, whole).value
            parts = biogenic.by_fuel(source.tiered, whole.value - past_monitor)
    for fuel, co2 in tiered.items():
        _count(ledger, name, fuel.name, co2, parts.get(fuel))
    if monitored:
        _count(
            ledger,
            name,
            None,
            summed(f"monitored CO2 of {name}", monitored),
            past_monitor,
        )
    with ledger.counting(CO2, unit=name, fuel="sorbent"):
        if sorbent := source.sorbent():
            ledger.add(name, CO2, sorbent, fuel="sorbent")


def _count_other(ledger: Ledger, source: Source, fuel: Fuel, gas: str) -> None:
    """CH4 or N2O: the mass, or failing that the one that follows from the CO2e."""
    if mass := fuel.mass(gas):
        ledger.add(source.name, gas, mass, fuel=fuel.name)
    elif co2e := fuel.co2e(gas):
        entry = mass_of(source.name, fuel.name, gas, co2e, source.year, _CITATION)
        # The CO2e's element says what the mass rests on, but C adds up the masses.
        mass = replace(
            co2e, name=entry.mass.name, value=entry.mass.value, figure=entry.mass.figure
        )
        ledger.entries[gas].append(replace(entry, mass=mass, co2e=None))
    elif fuel.needs_ch4_and_n2o and not _is_attributed(source, gas):
        required(None, f"{gas} of {fuel.label}", "the inputs of its equation")


def _is_attributed(source: Source, gas: str) -> bool:
    """40 CFR 98.33(c)(4)(ii)(B): under Part 75's CEMS one fuel may carry all heat."""
    return (
        source.part75 is not None
        and source.part75.part75_heat_input_method == "CEMS"
        and sum(bool(f.needs_ch4_and_n2o and f.co2e(gas)) for f in source.fuels) == 1
    )


def _ledger(subpart: Any, year: int) -> Ledger:
    if not (subpart.units_c_details or subpart.non_operational_units_c_details):
        return Ledger.as_stated("C", NO_UNITS)
    ledger = Ledger("C", citation=_CITATION)
    for source in _sources(subpart, year):
        name = source.name
        if not source.fuels:
            problem = (
                f"{name} lists no fuel; add its fuels, or list it as a unit that did"
                " not operate"
            )
            ledger.fail(problem, *(AS_CO2E if source.is_monitored else ()), unit=name)
        _count_co2(ledger, source)
        for fuel in source.fuels:
            for gas in AS_CO2E:
                with ledger.counting(gas, unit=name, fuel=fuel.name):
                    _count_other(ledger, source, fuel, gas)
            if fuel.listed and not fuel.needs_ch4_and_n2o and not fuel.co2e(CH4):
                ledger.note(no_factor_note(fuel.name, year))
            if fuel.has_own_ch4_factor:
                ledger.leave_unchecked(
                    f"the CH4 of {fuel.label} does not follow from Table C-2, so it is"
                    " unchecked; only an engine or turbine at a facility under Subpart"
                    " W takes another factor (40 CFR 98.233(z)(4))"
                )
    return ledger


def _derived_fields() -> Iterator[Path]:
    """Below a source. Each has to be stated where its inputs are absent."""
    yield from ((SORBENT,), (biogenic.OF_UNIT,), (_FOSSIL,))
    for tier, node in NODES.items():
        for field in (*masses_of(tier).values(), *AS_CO2E.values()):
            yield "tier_fuel_details", tier, *([node] if node else []), field
    yield "tier_fuel_details", TIER_4, "equation_c13_inputs", "vff"
    yield "tier4_details", biogenic.OF_CEMS
    for field in ("vff", "v_bio", biogenic.OF_VOLUMES):
        yield "tier4_details", "biogenic_portion_details", field


ROLL_UP = RollUp(
    letters="C",
    ledger=_ledger,
    unit_values=_unit_values,
    derived_fields={
        GAS_TOTALS: True,
        **{("units_c_details", *path): False for path in _derived_fields()},
        **location_fields("units_c_details", "tier4_details"),
    },
)
