"""CEMS monitoring locations, which several subparts describe alike."""

from collections.abc import Iterator
from decimal import Decimal
from functools import partial

from ghgrp._rules.arithmetic import Recomputed
from ghgrp._rules.node import Node
from ghgrp._rules.requirements import DateInYear, Forbidden, OneOf, Row
from ghgrp._rules.rule import Check, Fault, Rule, Years
from ghgrp._rules.table import Table
from ghgrp._rules.vocabulary import (
    CO2_TONS,
    DATE_YEAR,
    DO_NOT_REPORT,
    HOURS,
    IN_YEAR,
    REQUIRED,
    WRONG_VALUE,
    inside,
)
from ghgrp._rules.wording import figure, quoted, series
from ghgrp._subparts.cems.doubts import (
    DEDICATED,
    location_doubts,
    locations_once,
    one_unit_a_stack,
)
from ghgrp._subparts.common.names import UNIT_NAME
from ghgrp._subparts.common.periods import QUARTERS, dates_in_order, each_period_once

SHARED_WITH_COMBUSTION = "Process/stationary combustion units share common stack"
# The schema keeps three more wordings, which neither instruction lists.
_STACK_TYPES = OneOf(
    rule=WRONG_VALUE,
    years=Years(2011),
    values=(
        DEDICATED,
        "Multiple processes/process units share common stack",
        SHARED_WITH_COMBUSTION,
    ),
)
EARLY_START = Rule(
    "methodology-start",
    "A methodology's start date is not carried over from an earlier year.",
    "D Table 6, G Table 8, X Table 9",
    "warning",
)
METHODOLOGY_START: Row = (
    DateInYear(rule=DATE_YEAR, before=False),
    DateInYear(
        rule=EARLY_START,
        after=False,
        hint="EPA's texts do not say whether the day on which the method was first "
        "used may stand here. If it was in use all year, {year}-01-01 is safe",
    ),
)
SUBSTITUTED_HOURS: dict[str, Row] = {
    "OperatingHoursCO2ConcentrationSubstituted": REQUIRED + HOURS,
    "OperatingHoursStackGasFlowRateSubstituted": REQUIRED + HOURS,
    "OperatingHoursStackGasMoistureContentSubstituted": HOURS,
}
_IN_THE_MEASURED = Forbidden(
    rule=DO_NOT_REPORT,
    reason="this subpart does not use it",
    hint="See that AnnualCO2EmissionsMeasuredByCEMS includes this CO2, and leave it out",
)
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
            CarbonDioxideCombustionEmissions=(_IN_THE_MEASURED,),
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


RECOMPUTED = (
    Recomputed(
        "cems_annual",
        Rule(
            "location-quarters",
            "A monitoring location's CO2 is the sum of its quarters.",
            "G Table 8, X Table 9, 98.33(a)(4)",
        ),
        "the four quarters add up to",
        is_a_sum=True,
    ),
    Recomputed(
        "cems_non_biogenic",
        Rule(
            "location-non-biogenic",
            "A location's non-biogenic CO2 is the measured less the biogenic.",
            "G Table 7, X Table 8",
        ),
        "the measured less the biogenic CO2 is",
        is_a_sum=True,
    ),
)


def monitored_units(
    holder: str, source: str, units: str, locations: str, names: str
) -> tuple[Check, ...]:
    """Below `holder` are the CEMS `units`, and the `locations` that list their `names`."""

    def unknown_unit(holder: Node) -> Iterator[Fault]:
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
                        f"The monitoring location names {quoted(name)}, but no CEMS unit "
                        f"is called that. {advice}, or add the unit.",
                        element="UnitName",
                        index=index,
                    )

    def unmonitored_unit(holder: Node) -> Iterator[Fault]:
        listed = {
            str(n.obj).strip() for n in holder.each(f"{locations}/{names}/UnitName")
        }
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

    unknown = "A monitoring location names only CEMS units of its subpart."
    unmonitored = "Each CEMS unit is named by a monitoring location."
    return (
        Rule("unknown-unit", unknown, source).at(holder)(unknown_unit),
        Rule("unmonitored-unit", unmonitored, source).at(holder)(unmonitored_unit),
        locations_once(holder, locations),
        one_unit_a_stack(f"{holder}/{locations}", source, f"{names}/UnitName"),
    )


def location_checks(
    pattern: str,
    source: str,
    quarters: str = "Tier4QuarterDetails",
    biogenic: str = "CO2EmissionsAllBiomassFuelsCombined",
    *,
    all_year: bool = True,
) -> tuple[Check, ...]:
    """Without `all_year`, quarters outside the method's dates may be left out."""
    hours = Rule(
        "substituted-hours",
        "Hours of substitute data are among the location's operating hours.",
        source,
    )
    slipstream = Rule(
        "location-slipstream",
        "CO2 beyond a location's quarters is its slipstream, which cannot be recomputed.",
        f"{source}, 98.33(a)(4)(viii)",
        "warning",
    )
    return (
        dates_in_order(pattern, source),
        *each_period_once(pattern, source, "QuarterName", quarters, all_year=all_year),
        hours.at(pattern)(_substituted_hours),
        slipstream.at(pattern)(partial(_slipstream, quarters)),
        *location_doubts(pattern, quarters),
        biogenic_part(pattern, source, biogenic, "AnnualCO2EmissionsMeasuredByCEMS"),
    )


def biogenic_part(pattern: str, source: str, part: str, whole: str) -> Check:
    def biogenic_exceeds_total(node: Node) -> Iterator[Fault]:
        biogenic, total = node.number(part), node.number(whole)
        if biogenic is not None and total is not None and biogenic > total >= 0:
            yield Fault(
                node,
                f"{part} is {figure(biogenic)}, more than the {figure(total)} of {whole}, "
                "which includes it. Correct one of them.",
                element=part,
            )

    summary = "Biogenic CO2 is a part of the CO2 that was measured."
    rule = Rule("biogenic-exceeds-total", summary, source)
    return rule.at(pattern)(biogenic_exceeds_total)


def _substituted_hours(location: Node) -> Iterator[Fault]:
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
            return  # It may be the operating hours that are wrong.


def _slipstream(entries: str, location: Node) -> Iterator[Fault]:
    element = "AnnualCO2EmissionsMeasuredByCEMS"
    annual = location.number(element)
    if annual is None or location.get("SlipStreamIndicator") != "Y":
        return
    quarters = [
        mass
        for quarter in location.each(entries)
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
