"""CEMS monitoring locations, which subparts G and X describe alike."""

from collections.abc import Iterator
from decimal import Decimal

from ghgrp._rules.entries import QUARTERS, UNIT_NAME
from ghgrp._rules.node import Node
from ghgrp._rules.requirements import OneOf, Row
from ghgrp._rules.rule import Fault, Rule, Years
from ghgrp._rules.table import Table
from ghgrp._rules.vocabulary import (
    CO2_TONS,
    HOURS,
    IN_YEAR,
    METHODOLOGY_START,
    REQUIRED,
    WRONG_VALUE,
    forbidden,
    inside,
)
from ghgrp._rules.wording import figure, quoted, series

SHARED_WITH_COMBUSTION = "Process/stationary combustion units share common stack"
# The schema keeps three more wordings, which neither instruction lists.
_STACK_TYPES = OneOf(
    rule=WRONG_VALUE,
    years=Years(2011),
    values=(
        "Single process/process unit exhausts to dedicated stack",
        "Multiple processes/process units share common stack",
        SHARED_WITH_COMBUSTION,
    ),
)
SUBSTITUTED_HOURS: dict[str, Row] = {
    "OperatingHoursCO2ConcentrationSubstituted": REQUIRED + HOURS,
    "OperatingHoursStackGasFlowRateSubstituted": REQUIRED + HOURS,
    "OperatingHoursStackGasMoistureContentSubstituted": HOURS,
}
# By the element that holds them: the CEMS units, the locations, and a location's names.
_LAYOUT = {
    "SubPartG": ("CemsAmmoniaDetails", "Tier4CEMSDetails", "ProcessUnitNames"),
    "CEMSDetails": (
        "CEMSUnitDetails",
        "XTier4CEMSDetails",
        "XProcessUnits/ProcessUnitName",
    ),
}
_HOLDERS = ("SubPartG", "SubPartX/CEMSDetails")
_ROUNDING_OF_QUARTERS = Decimal("0.2")


def location_tables(pattern: str, source: str, **own_rows: Row) -> tuple[Table, ...]:
    return (
        Table(
            pattern,
            source,
            CEMSMonitoringLocation=REQUIRED
            + inside("Name", REQUIRED)
            + inside("Type", (*REQUIRED, _STACK_TYPES)),
            CO2EmissionsAllBiomassFuelsCombined=CO2_TONS,
            CO2EmissionsNonBiogenic=REQUIRED + CO2_TONS,
            AnnualCO2EmissionsMeasuredByCEMS=REQUIRED + CO2_TONS,
            Tier4QuarterDetails=REQUIRED,
            TotalSourceOperatingHours=REQUIRED + HOURS,
            OperatingHoursDetails=REQUIRED,
            CarbonDioxideCombustionEmissions=forbidden("this subpart does not use it"),
            TierMethodologyStartDate=REQUIRED + METHODOLOGY_START,
            TierMethodologyEndDate=REQUIRED + IN_YEAR,
            SlipStreamIndicator=REQUIRED,
            **own_rows,
        ),
        Table(
            f"{pattern}/Tier4QuarterDetails",
            source,
            QuarterName=REQUIRED,
            CumulativeCO2MassEmissions=REQUIRED + CO2_TONS,
        ),
        Table(f"{pattern}/OperatingHoursDetails", source, **SUBSTITUTED_HOURS),
    )


@Rule(
    "unknown-unit",
    "A monitoring location names only CEMS units of its subpart.",
    "G Table 8, X Table 10",
).at(*_HOLDERS)
def unknown_unit(holder: Node) -> Iterator[Fault]:
    units, locations, names = _LAYOUT[holder.name]
    known = dict.fromkeys(unit.text(UNIT_NAME) for unit in holder.each(units))
    if None in known or holder.has_lost(units):
        return  # It may be the unit whose name could not be read.
    advice = f"Use the UnitName of one in {units}"
    if known:
        advice += f" ({series(map(quoted, known), 'or')})"
    for listing in holder.each(f"{locations}/{names}"):
        for index, name in enumerate(listing.get("UnitName") or ()):
            if name and name.strip() and name.strip() not in known:
                yield Fault(
                    listing,
                    f"The monitoring location names {quoted(name)}, but no CEMS unit is "
                    f"called that. {advice}, or add the unit.",
                    element="UnitName",
                    index=index,
                )


@Rule(
    "unmonitored-unit",
    "Each CEMS unit is named by a monitoring location.",
    "G Table 9, X Table 10",
).at(*_HOLDERS)
def unmonitored_unit(holder: Node) -> Iterator[Fault]:
    units, locations, names = _LAYOUT[holder.name]
    listed = {str(n.obj).strip() for n in holder.each(f"{locations}/{names}/UnitName")}
    unlisted = [u for u in holder.each(units) if u.text(UNIT_NAME) not in listed]
    if not unlisted or holder.is_damaged(f"{locations}/{names}"):
        return
    for unit in unlisted:
        if unit.has(UNIT_NAME):
            yield Fault(
                unit,
                f"No monitoring location names the CEMS unit "
                f"{quoted(unit.text(UNIT_NAME))}, so its emissions may be in no total. "
                f"Name it in {names.partition('/')[0]} of its {locations}.",
                element=UNIT_NAME,
            )


@Rule(
    "substituted-hours",
    "Hours of substitute data are among the location's operating hours.",
    "G Table 8, X Table 9",
).at("SubPartG/Tier4CEMSDetails", "XTier4CEMSDetails")
def substituted_hours(location: Node) -> Iterator[Fault]:
    operating = location.number("TotalSourceOperatingHours")
    for element in SUBSTITUTED_HOURS:
        path = f"OperatingHoursDetails/{element}"
        hours = location.number(path)
        if hours is not None and operating is not None and hours > operating >= 0:
            yield Fault(
                location,
                f"{element} is {figure(hours)}, more than the {figure(operating)} of "
                "TotalSourceOperatingHours. Correct one of them.",
                element=path,
            )


@Rule(
    "location-slipstream",
    "CO2 beyond a location's quarters is its slipstream, which cannot be recomputed.",
    "G Table 8, X Table 9, 98.33(a)(4)(viii)",
    "warning",
).at("SubPartG/Tier4CEMSDetails", "XTier4CEMSDetails")
def slipstream(location: Node) -> Iterator[Fault]:
    element = "AnnualCO2EmissionsMeasuredByCEMS"
    annual = location.number(element)
    if annual is None or location.get("SlipStreamIndicator") != "Y":
        return
    quarters = [
        mass
        for quarter in location.each("Tier4QuarterDetails")
        if (mass := quarter.number("CumulativeCO2MassEmissions")) is not None
    ]
    excess = annual - sum(quarters)
    if len(quarters) == len(QUARTERS) and excess > _ROUNDING_OF_QUARTERS:
        yield Fault(
            location,
            f"{element} is {figure(excess)} more than the four quarters. That is taken "
            "as the slipstream, unchecked. Compare it with the slipstream's calculation.",
            element=element,
        )
