"""CEMS monitoring locations, which several subparts share."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from decimal import Decimal
from functools import partial
from typing import Any

from ghgrp_calc._errors import CalculationError
from ghgrp_calc._figure import Term
from ghgrp_calc._gases import BIOGENIC_CO2, CH4, CO2, N2O, add, emissions
from ghgrp_calc._report import elements
from ghgrp_calc._report.derive import (
    attempt,
    computed,
    half_place,
    placed,
    required,
    unit_value,
)
from ghgrp_calc._report.ledger import Ledger, check_biogenic_part
from ghgrp_calc._report.protocols import Location, Quarter
from ghgrp_calc._report.results import Derived, Total

MEASURED = "annual_co2_emissions_measured_by_cems"
NON_BIOGENIC = "co2_emissions_non_biogenic"
_BIOGENIC = "co2_emissions_all_biomass_fuels_combined"
_COMBUSTION = {
    CH4: "total_ch4_combustion_emissions",
    N2O: "total_n2o_combustion_emissions",
}
_ORDINALS = ("First", "Second", "Third", "Fourth")
_SHARED_STACK = "Process/stationary combustion units share common stack"


def _named(locations: Sequence[Location]) -> Iterator[tuple[str, Location]]:
    for position, location in enumerate(locations, 1):
        stack = location.cems_monitoring_location
        yield (stack and stack.name) or f"monitoring location {position}", location


def _in_use(name: str, monitor: Any, quarters: Sequence[Quarter]) -> list[Quarter]:
    """The quarters in order. Those outside the monitor's dates may be left out."""
    if len(quarters) < len(_ORDINALS):
        start = monitor.tier_methodology_start_date
        end = monitor.tier_methodology_end_date
        found = {str(quarter.quarter_name).split()[0]: quarter for quarter in quarters}
        if start and end and start.year == end.year and len(found) == len(quarters):
            needed = _ORDINALS[(start.month - 1) // 3 : (end.month + 2) // 3]
            if needed and set(needed) <= found.keys() <= set(_ORDINALS):
                return [found[ordinal] for ordinal in _ORDINALS if ordinal in found]
    return elements.in_order(quarters, name)


def _masses(name: str, quarters: list[Quarter]) -> list[Term[Decimal]]:
    terms = []
    for quarter in quarters:
        label = f"{quarter.quarter_name} CO2 of {name}"
        mass = unit_value(quarter, "cumulative_co2_mass_emissions", label, CO2)
        terms.append(required(mass, label))
    return terms


def annual_co2(name: str, location: Any, listed: Sequence[Quarter]) -> Total | None:
    """The sum of the quarters of a location, or of a Subpart C unit's monitor."""
    if not listed:
        return None
    label = f"measured CO2 of {name}"
    stated = elements.stated(location, MEASURED)

    def compute() -> Total | None:
        quarters = _masses(name, _in_use(name, location, listed))
        if location.slip_stream_indicator == "Y":
            # 40 CFR 98.33(a)(4)(viii)(G) adds the slipstream to the annual figure.
            if stated is None:
                raise CalculationError(
                    f"{label} is missing, and the quarters need not hold its"
                    " slipstream; state it"
                )
            if stated > add(quarters):
                return None
        figure = emissions(
            CO2,
            "Tier 4 sum",
            "40 CFR 98.33(a)(4)(vi)",
            "sum of the quarters",
            add(quarters),
            quarters,
        )
        total = computed(label, figure, len(quarters) * half_place(CO2))
        masses = [quarter.value for quarter in quarters]
        if stated == masses[-1] != figure.rounded and masses == sorted(masses):
            hint = "The quarters look like running totals; give each quarter's own CO2."
            return replace(total, hint=hint)
        return total

    return attempt(label, compute)


def measured_co2(
    name: str, location: object, quarters: Sequence[Quarter]
) -> Term[Decimal] | None:
    added = partial(annual_co2, name, location, quarters)
    return unit_value(location, MEASURED, f"measured CO2 of {name}", CO2, added)


def _measured(name: str, location: Location) -> Term[Decimal] | None:
    return measured_co2(name, location, location.tier4_quarter_details)


def _biogenic(name: str, location: Location) -> Term[Decimal] | None:
    return unit_value(location, _BIOGENIC, f"biogenic CO2 of {name}", BIOGENIC_CO2)


def without_biogenic(
    label: str, whole: Term[Decimal], biogenic: Term[Decimal] | None, paragraph: str
) -> Total:
    parts = [] if biogenic is None else [biogenic]
    if biogenic is not None:
        check_biogenic_part(whole, biogenic)
    figure = emissions(
        CO2,
        "Difference",
        f"40 CFR 98.36{paragraph}",
        "CO2 - biogenic CO2",
        whole.value - add(parts),
        (whole, *parts),
    )
    return computed(label, figure, (1 + len(parts)) * half_place(CO2))


def _non_biogenic(name: str, location: Location) -> Total | None:
    label = f"non-biogenic CO2 of {name}"

    def compute() -> Total | None:
        whole, biogenic = _measured(name, location), _biogenic(name, location)
        if whole is None:
            return None
        return without_biogenic(label, whole, biogenic, "(b)(9)(ii)")

    return attempt(label, compute)


def location_values(locations: Sequence[Location]) -> Iterator[Derived]:
    for name, location in _named(locations):
        if total := annual_co2(name, location, location.tier4_quarter_details):
            yield placed(total, "cems_annual", location, MEASURED)
        if total := _non_biogenic(name, location):
            yield placed(total, "cems_non_biogenic", location, NON_BIOGENIC)


def count_locations(ledger: Ledger, locations: Sequence[Location]) -> None:
    for name, location in _named(locations):
        biogenic = None
        with ledger.counting(CO2, BIOGENIC_CO2, unit=name):
            if biogenic := _biogenic(name, location):
                ledger.add(name, BIOGENIC_CO2, biogenic)
        with ledger.counting(CO2, unit=name):
            if whole := _measured(name, location):
                ledger.add_co2(name, whole, biogenic)
            else:
                label = f"non-biogenic CO2 of {name}"
                rest = unit_value(location, NON_BIOGENIC, label, CO2)
                label = f"measured CO2 of {name}"
                ledger.add(name, CO2, required(rest, label, "its quarters"))
        stack = location.cems_monitoring_location
        for gas, field in _COMBUSTION.items():
            with ledger.counting(gas, unit=name):
                mass = unit_value(location, field, f"{gas} of {name}", gas)
                if mass or (stack and stack.type == _SHARED_STACK):
                    label = f"{gas} of {name}, whose stack serves combustion units,"
                    ledger.add(name, gas, required(mass, label))


def count_monitored(
    ledger: Ledger, units: Sequence[object], locations: Sequence[Location]
) -> None:
    if units and not locations:
        ledger.fail(
            "units are monitored by CEMS, but no monitoring location gives their"
            " emissions; add one"
        )
    count_locations(ledger, locations)


def location_fields(*path: str) -> dict[tuple[str, ...], bool]:
    return {(*path, MEASURED): False, (*path, NON_BIOGENIC): True}
