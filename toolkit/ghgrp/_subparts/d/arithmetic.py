"""The figures of a generating unit that its own data determine."""

from decimal import Decimal

from ghgrp._rules.arithmetic import Recomputed
from ghgrp._rules.node import Node
from ghgrp._rules.rule import Rule
from ghgrp_calc import round_emissions

# Table A-2's factor, the exact one, and the inverse of Table A-2's other.
_OTHER_CONVERSIONS = ("0.90718", "0.90718474", "0.9071858")

CONVERSION = Rule(
    "d-conversion-factor",
    "Short tons are converted with 1.1023, not with the nearly equal 0.90718.",
    "D section 2.0, 98.43(a)",
    "warning",
)


def _another_conversion(unit: Node, stated: Decimal) -> str | None:
    short_tons = unit.number("AnnualCO2EmissionsMonitoredLocationShortTons") or 0
    if any(
        round_emissions(short_tons * Decimal(factor), "CO2") == stated
        for factor in _OTHER_CONVERSIONS
    ):
        return "It fits a factor of 0.90718, which Subpart D does not use. Correct it."
    return None


RECOMPUTED = (
    Recomputed(
        "metric_tons",
        Rule("d-metric-tons", "Metric tons are short tons / 1.1023.", "D section 2.0"),
        "the short tons divided by 1.1023 are",
        lesser=(CONVERSION, _another_conversion),
    ),
    Recomputed(
        "fuel_co2e",
        Rule(
            "d-fuel-co2e",
            "A fuel's CH4 and N2O follow from its heat input, with either coal factor.",
            "D Table 7, Equation C-10",
        ),
        "the heat input gives, by Equation C-10,",
    ),
)
