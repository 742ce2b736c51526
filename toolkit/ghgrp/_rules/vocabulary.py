"""The words in which the tables are written, and the codes that all subparts share.

Each word is a row of requirements, so they combine with `+`.
"""

from ghgrp._rules.conditions import ALWAYS, Condition, equals
from ghgrp._rules.requirements import (
    DateInYear,
    Filled,
    Forbidden,
    InRange,
    Inside,
    OneOf,
    OnlyInYears,
    Required,
    Rounded,
    Row,
)
from ghgrp._rules.rule import ALL_YEARS, Rule, Years
from ghgrp._rules.wording import either

_EACH_TABLE = "the table of each element"

MISSING = Rule(
    "missing-element", "Required elements are present and not empty.", _EACH_TABLE
)
DO_NOT_REPORT = Rule(
    "do-not-report", "Elements marked 'do not report' are left out.", _EACH_TABLE
)
NOT_APPLICABLE = Rule(
    "not-applicable",
    "A detail is left out where its condition is not met.",
    "Introduction to each instruction",
    "warning",
)
ELEMENT_YEAR = Rule(
    "element-year", "Elements appear only in their reporting years.", _EACH_TABLE
)
WRONG_VALUE = Rule(
    "value-not-allowed",
    "Where the instructions allow fewer values than the schema, one of those is used.",
    _EACH_TABLE,
)
OTHER = Rule("other-description", "'Other' comes with its description.", _EACH_TABLE)
UNIT = Rule("unit-of-measure", "Each quantity states the prescribed unit.", _EACH_TABLE)
UNIT_TYPE = Rule("unit-type", "Each unit states the prescribed type.", _EACH_TABLE)
RANGE = Rule(
    "out-of-range",
    "Amounts are numbers and not negative; fractions, percentages, hours and days "
    "are within their limits.",
    "Table 1",
)
DECIMALS = Rule(
    "decimal-places",
    "Emissions are rounded: CO2 and CO2e to 1 place, CH4 to 2, N2O to 3, others to 4.",
    "Table 1",
    "warning",
)
DATE_YEAR = Rule(
    "date-outside-year", "Dates lie inside the reporting year.", "98.3(b), (c)(2)"
)


def required(
    when: Condition = ALWAYS, rule: Rule = MISSING, years: Years = ALL_YEARS
) -> Row:
    return (Required(rule=rule, when=when, years=years),)


def only_if(when: Condition, rule: Rule = NOT_APPLICABLE) -> Row:
    return (Forbidden(rule=rule, unless=when),)


def exactly_if(when: Condition, rule: Rule | None = None) -> Row:
    """Required when the condition holds, and not to be reported when it fails."""
    return only_if(when, rule or NOT_APPLICABLE) + required(when, rule or MISSING)


def forbidden(reason: str, rule: Rule = DO_NOT_REPORT) -> Row:
    return (Forbidden(rule=rule, reason=reason),)


def only_in(years: Years) -> Row:
    return (OnlyInYears(rule=ELEMENT_YEAR, valid=years),)


def one_of(*values: str, when: Condition = ALWAYS, rule: Rule = WRONG_VALUE) -> Row:
    return (OneOf(rule=rule, values=values, when=when),)


def describes(element: str, *values: str) -> Row:
    """The free text that goes with "Other" in another element."""
    chosen = equals(element, *values)
    return only_if(chosen) + required(chosen, OTHER)


def inside(element: str, row: Row) -> Row:
    return (Inside(element, row),)


def amount(row: Row) -> Row:
    """Requirements on the element's CalculatedValue, MeasureValue or text."""
    return (Inside(None, row),)


def unit(attribute: str, *values: str, when: Condition = ALWAYS) -> Row:
    convert = "Convert the figure if need be, and correct the unit"
    row = (
        Required(rule=UNIT, when=when, hint=f"Set it to {either(values)}"),
        OneOf(rule=UNIT, values=values, when=when, hint=convert),
    )
    return inside(attribute, row)


def identified_as(*unit_types: str) -> Row:
    """A UnitIdentification with its name and one of the unit types."""
    hint = f"Set it to {either(unit_types)}"
    row = (
        Required(rule=UNIT_TYPE, hint=hint),
        OneOf(rule=UNIT_TYPE, values=unit_types),
    )
    return REQUIRED + inside("UnitName", REQUIRED) + inside("UnitType", row)


def fraction(when: Condition = ALWAYS) -> Row:
    hint = "If it is a percentage, divide it by 100"
    return (InRange(rule=RANGE, what="a fraction", most=1, when=when, hint=hint),)


def rounded(places: int, when: Condition = ALWAYS) -> Row:
    return (Rounded(rule=DECIMALS, places=places, when=when),)


REQUIRED = required()
NOT_EMPTY: Row = (Filled(rule=NOT_APPLICABLE),)
NOT_NEGATIVE: Row = (InRange(rule=RANGE, what="an amount"),)
PERCENT: Row = (InRange(rule=RANGE, what="a percentage", most=100),)
HOURS: Row = (InRange(rule=RANGE, what="a number of hours", per_day=24),)
DAYS: Row = (InRange(rule=RANGE, what="a number of days", per_day=1),)
IN_YEAR: Row = (DateInYear(rule=DATE_YEAR),)

QUANTITY = amount(REQUIRED + NOT_NEGATIVE)
FRACTION = amount(REQUIRED + fraction())
CARBON_CONTENT = QUANTITY + amount(fraction(equals("carboncontentUOM", "kgC/kg")))
IN_METRIC_TONS = unit("massUOM", "Metric Tons")
METRIC_TONS = IN_METRIC_TONS + QUANTITY
SHORT_TONS = unit("massUOM", "Short Tons") + QUANTITY
CO2_TONS = METRIC_TONS + amount(rounded(1))
CH4_TONS = METRIC_TONS + amount(rounded(2))
N2O_TONS = METRIC_TONS + amount(rounded(3))
# A net figure: exports, or the carbon in products, may outweigh the rest.
NET_CO2_TONS = IN_METRIC_TONS + amount(REQUIRED + rounded(1))
# An element that only says whether missing data were substituted.
SUBSTITUTION_FLAG = inside("IsSubstitutedIndicator", REQUIRED)
