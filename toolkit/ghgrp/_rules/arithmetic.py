"""Stated figures against those that the report's own data determine.

`ghgrp_calc.derived_values` computes them and knows how far honest rounding reaches.
"""

import re
from collections.abc import Iterator
from decimal import Decimal
from types import SimpleNamespace

from ghgrp._model import describe, is_model
from ghgrp._rules.node import Node
from ghgrp._rules.rule import Fault, Rule
from ghgrp._rules.wording import figure
from ghgrp_calc import Derived, Figure, derived_values, round_emissions

_ROLL_UP = "D section 5.0, G section 6.0, S section 6.0, X section 6.0, PP section 10.0"
_SHORT_TONS = "AnnualCO2EmissionsMonitoredLocationShortTons"
# Table A-2's factor, the exact one, and the inverse of Table A-2's other.
_OTHER_CONVERSIONS = ("0.90718", "0.90718474", "0.9071858")
# The elements that figures are computed from, and those on the way down to them.
_ADDS_UP = re.compile(
    "SubPart|GHGas|UnitDDetails|ElectricityFuelDetails|CEMSDetails|NoCemsAmmonia"
    "|MassBalanceDetails|FlareGas(Unit)?Details|^MeterDetails|PP4CO2Details"
    "|Emission(?!sIndicator|sCalculation)"
    "|AnnualMassofCO2|SlipStream|(Calculated|Measure)Value|massUOM"
)

# By the kind of derived value: its rule, and how the expected figure comes about.
_KINDS = {
    "metric_tons": (
        Rule("d-metric-tons", "Metric tons are short tons / 1.1023.", "D section 2.0"),
        "the short tons divided by 1.1023 are",
    ),
    "fuel_co2e": (
        Rule(
            "d-fuel-co2e",
            "A fuel's CH4 and N2O follow from its heat input, with either coal factor.",
            "D Table 7, Equation C-10",
        ),
        "the heat input gives, by Equation C-10,",
    ),
    "cems_annual": (
        Rule(
            "location-quarters",
            "A monitoring location's CO2 is the sum of its quarters.",
            "G Table 8, X Table 9, 98.33(a)(4)",
        ),
        "the four quarters add up to",
    ),
    "cems_non_biogenic": (
        Rule(
            "location-non-biogenic",
            "A location's non-biogenic CO2 is the measured less the biogenic.",
            "G Table 7, X Table 8",
        ),
        "the measured less the biogenic CO2 is",
    ),
    "meter": (
        Rule(
            "pp-meter-total",
            "A meter's CO2 follows from its quarters.",
            "PP Table 7, Equations PP-1 and PP-2",
        ),
        "the meter's quarters give",
    ),
    "subpart_total": (
        Rule(
            "subpart-total",
            "A subpart's gas totals follow from its units.",
            "Section 1.0 of D, G and X, PP section 10.0",
        ),
        "the subpart's units add up to",
    ),
    "facility_total": (
        Rule(
            "facility-total",
            "The three facility totals follow from the subparts.",
            _ROLL_UP,
        ),
        "the subparts, rolled up from their units, give",
    ),
}
CONVERSION = Rule(
    "d-conversion-factor",
    "Short tons are converted with 1.1023, not with the nearly equal 0.90718.",
    "D section 2.0, 98.43(a)",
    "warning",
)
UNCHECKED = Rule(
    "total-unchecked",
    "Each stated figure can be recomputed, unless an error already says why not.",
    _ROLL_UP,
    "warning",
)
UNCONFIRMED = Rule(
    "factor-unconfirmed",
    "The factors that the figures were checked with are confirmed for the year.",
    "Tables A-1 and C-2 of Part 98",
    "warning",
)
RULES = (*(rule for rule, _ in _KINDS.values()), CONVERSION, UNCHECKED, UNCONFIRMED)


def wrong_figures(facility: Node, has_errors: bool) -> Iterator[tuple[Rule, Fault]]:
    """`has_errors` says that other rules have found the report incomplete or wrong."""
    subparts = list(_subparts(facility))
    gases_of_damaged = {
        id(total.obj)
        for subpart in subparts
        if _lost_an_input(subpart)
        for total in subpart.each("GHGasInfoDetails")
    }
    doubts: dict[str, None] = {}
    for derived in derived_values(
        SimpleNamespace(facility_site_information=[facility.obj])
    ):
        if derived.figure and derived.kind in ("fuel_co2e", "facility_total"):
            doubts |= dict.fromkeys(_doubts_about_factors(derived.figure))
        if (
            derived.stated is None
            or derived.agrees
            or id(derived.owner) in gases_of_damaged
        ):
            continue
        owner = Node(derived.owner, "", facility, facility.run)
        # These figures would count a lost element as 0; the others have no value then.
        if derived.kind.startswith(("cems", "facility")) and _lost_an_input(owner):
            continue
        element = describe(type(owner.obj)).by_name[derived.field].xml_name
        if derived.value is not None:
            yield _disagreement(derived, derived.stated, derived.value, owner, element)
        elif derived.kind != "subpart_total" and not has_errors:
            message = f"{element} could not be checked. {derived.problems[0]}."
            yield UNCHECKED, Fault(owner, message, element=element)
    for doubt in doubts:
        yield UNCONFIRMED, Fault(facility, f"{doubt}.", element="ReportingYear")


def _doubts_about_factors(result: Figure) -> Iterator[str]:
    """Cautions about inputs are left to the rules that can name their element."""
    yield from (factor.caution for factor in result.factors if factor.caution)
    for term in result.inputs:
        if term.figure:
            yield from _doubts_about_factors(term.figure)


def _disagreement(
    derived: Derived, stated: Decimal, expected: Decimal, owner: Node, element: str
) -> tuple[Rule, Fault]:
    rule, origin = _KINDS[derived.kind]
    advice = derived.hint or "Correct it, or the figures that it comes from."
    if derived.kind == "metric_tons" and _used_another_conversion(owner, stated):
        rule = CONVERSION
        advice = (
            "It fits a factor of 0.90718, which Subpart D does not use. Correct it."
        )
    name = element
    if derived.kind == "subpart_total":
        name = f"The total of {owner.get('GHGasName')}"
    message = f"{name} is {figure(stated)}, but {origin} {figure(expected)}. {advice}"
    return rule, Fault(
        owner, message, element=element, stated=stated, expected=expected
    )


def _used_another_conversion(unit: Node, stated: Decimal) -> bool:
    short_tons = unit.number(_SHORT_TONS) or 0
    return any(
        round_emissions(short_tons * Decimal(factor), "CO2") == stated
        for factor in _OTHER_CONVERSIONS
    )


def _subparts(facility: Node) -> Iterator[Node]:
    for holder in facility.each("FacilitySiteDetails/SubPartInformation"):
        for field in describe(type(holder.obj)).elements:
            yield from holder.each(field.xml_name)


def _lost_an_input(node: Node) -> bool:
    """Whether something that adds to a figure was in the file, but unreadable."""
    return any(
        node.has_lost(field.xml_name)
        or any(_lost_an_input(c) for c in node.each(field.xml_name) if is_model(c.obj))
        for field in describe(type(node.obj)).fields
        if node.run.places.is_damaged(node.obj, field.name)
        and _ADDS_UP.search(field.xml_name)
    )
