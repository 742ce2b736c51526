"""What a monitoring location's figures and words make unlikely."""

import re
from collections.abc import Iterator
from decimal import Decimal
from functools import partial

from ghgrp._rules.conditions import not_zero
from ghgrp._rules.doubts import against, entered_once, first_of, steady
from ghgrp._rules.node import Node
from ghgrp._rules.plausible import POUNDS_FOR_METRIC_TONS, THOUSANDS, Ratio
from ghgrp._rules.rule import Check, Fault, Rule, Years
from ghgrp._rules.wording import quoted, series

DEDICATED = "Single process/process unit exhausts to dedicated stack"
_MEASURED = "AnnualCO2EmissionsMeasuredByCEMS"
_BIOGENIC = "CO2EmissionsAllBiomassFuelsCombined"
# In metric tons. A coal unit of 1,300 MW, the largest there is, emits about 1,300.
_MOST_AN_HOUR = 4000
_HOURS_A_QUARTER = 92 * 24
# Solid waste and biomass, which give most, have 0.00037 and 0.00005 t a ton of CO2.
_MOST_PER_CO2 = {"CH4": "0.0005", "N2O": "0.00007"}
_BIOMASS = re.compile(
    r"(?i)\b(bio(mass|gas|diesel)|landfill|digester|wood|bark|bagasse|agricultural|"
    r"municipal|vegetable|animal fat|black liquor)"
)

BIOMASS_FUEL = Rule(
    "location-biogenic",
    "A monitoring location that burns biomass has biogenic CO2.",
    "G section 2.0, X section 2.0",
    "warning",
    Years(2011),
)


def _most_in_its_hours(location: Node) -> Decimal | None:
    hours = location.number("TotalSourceOperatingHours")
    return None if hours is None else hours * _MOST_AN_HOUR


def _hours_with_co2(quarters: str, location: Node) -> Decimal | None:
    masses = [q.number("CumulativeCO2MassEmissions") for q in location.each(quarters)]
    idle = masses.count(Decimal(0))
    return Decimal(4 - idle) * _HOURS_A_QUARTER if 0 < idle < 4 else None


def _most_of_gas(share: Decimal, location: Node) -> Decimal | None:
    co2 = location.number(_MEASURED)
    return co2 * share if co2 else None


def _biomass_without_biogenic(location: Node) -> Iterator[Fault]:
    fuels = location.text("CEMSFuel")
    if not fuels or location.number(_BIOGENIC) or not _BIOMASS.search(fuels):
        return
    if location.number(_MEASURED) and not location.is_damaged(_BIOGENIC):
        yield Fault(
            location,
            f"CEMSFuel is {quoted(fuels)}, but there is no biogenic CO2, so all counts "
            f"as fossil. Calculate {_BIOGENIC} by 40 CFR 98.33(e).",
            element=_BIOGENIC,
        )


def location_doubts(pattern: str, quarters: str) -> tuple[Check, ...]:
    return (
        against(
            pattern,
            "TotalSourceOperatingHours",
            "in its TotalSourceOperatingHours a stack emits at most",
            _most_in_its_hours,
            Ratio("0", "1", slips=THOUSANDS + POUNDS_FOR_METRIC_TONS),
            stated=(_MEASURED, lambda node: node.number(_MEASURED)),
        ),
        against(
            pattern,
            "TotalSourceOperatingHours",
            "the hours of the quarters that have any CO2 are only",
            partial(_hours_with_co2, quarters),
            Ratio("0", "1", slips=()),
        ),
        first_of(
            *(
                against(
                    pattern,
                    f"Total{gas}CombustionEmissions",
                    "for the measured CO2, no fuel of Table C-2 gives more than about",
                    partial(_most_of_gas, Decimal(share)),
                    Ratio("0", "1", slips=THOUSANDS),
                )
                for gas, share in _MOST_PER_CO2.items()
            )
        ),
        steady(pattern, quarters, "QuarterName", "CumulativeCO2MassEmissions"),
        BIOMASS_FUEL.at(pattern)(_biomass_without_biogenic),
    )


def locations_once(holder: str, locations: str) -> Check:
    same = (_MEASURED, "Tier4QuarterDetails")
    return entered_once(holder, locations, *same, when=not_zero(_MEASURED))


def one_unit_a_stack(pattern: str, source: str, names: str) -> Check:
    def shared_stack(location: Node) -> Iterator[Fault]:
        if location.get("CEMSMonitoringLocation/Type") != DEDICATED:
            return
        units = dict.fromkeys(str(name.obj).strip() for name in location.each(names))
        if len(units) > 1:
            yield Fault(
                location,
                "Type says that one unit exhausts to the stack, but the location names "
                f"{series(map(quoted, units))}. Choose the Type for a common stack, or "
                "give each unit its own location.",
                element="CEMSMonitoringLocation/Type",
            )

    summary = "A dedicated stack serves one unit."
    return Rule("location-type", summary, source, "warning").at(pattern)(shared_stack)
