"""Subpart C: the units, and what 40 CFR 98.36 asks of each configuration.

EPA's XML instructions for this subpart were not found. What neither the regulation nor
the schema demands in so many words is a warning.
"""

from collections.abc import Iterator

from ghgrp._rules.conditions import ALWAYS, Condition, equals, given, not_zero
from ghgrp._rules.doubts import plausible
from ghgrp._rules.node import Node
from ghgrp._rules.plausible import Bounds
from ghgrp._rules.requirements import InRange, OneOf, Required, Row, Written
from ghgrp._rules.rule import Fault, Rule, Years
from ghgrp._rules.table import Table
from ghgrp._rules.vocabulary import (
    IN_YEAR,
    MISSING,
    NOT_NEGATIVE,
    QUANTITY,
    REQUIRED,
    UNIT,
    amount,
    inside,
    only_if,
    required,
    rounded,
)
from ghgrp._rules.wording import figure
from ghgrp._subparts.c.burned import FUEL, TIER_4, TIRES, fuels_of
from ghgrp._subparts.cems.rules import (
    METHODOLOGY_START,
)
from ghgrp._subparts.common.gases import reports_gases
from ghgrp._subparts.common.names import UNIT_NAME, own_names, some_unit
from ghgrp_calc._surface import is_biomass

SINGLE, GROUP = "IndividualUnitDetails", "SmallUnitAggregationDetails"
PIPE, STACK, PART_75_UNIT = "CommonPipeDetails", "CommonStackDetails", "Part75Details"
CEMS = "Tier4Details"
# The rated heat input of the largest unit, and of all together.
LARGEST = {
    SINGLE: "MaxRatedheatInputCapacity",
    GROUP: "HighestMaxRatedheatInputCapacity",
    PIPE: "HighestMaxRatedHeatInputCapacity",
}
COMBINED = {
    SINGLE: LARGEST[SINGLE],
    GROUP: "CumulativeMaxRatedHeatInputCapacity",
    PIPE: "CumulativeMaxRatedHeatInputCapacity",
    STACK: "CombinedMaxRatedHeatInputCapacity",
}
MEASURED_CO2 = {
    CEMS: "AnnualCO2EmissionsMeasuredByCEMS",
    PART_75_UNIT: "AnnualCO2EmissionsMeasuredByPart75Method",
}
BIOGENIC = ("CO2EmissionsAllBiomassFuelsCombined", f"{CEMS}/CO2EmissionsBiogenic")
LARGE_UNIT, SMALL_UNIT = 250, 10  # mmBtu/hr
_SORBENT = "CO2EmissionsGeneratedUsingSorbentInjectionDetails"

EXPECTED = Rule(
    "c-expected-element",
    "What the regulation seems to ask for through an element is there.",
    "98.36, as EPA's schema cites it",
    "warning",
)
CONFIGURATION = Rule(
    "c-configuration",
    "A unit has only the methods that its configuration allows.",
    "98.36(b), (c), (d)(2)",
)
PREFIX = Rule(
    "c-name-prefix",
    "A group's name begins with GP, a common pipe's with CP, a common stack's with CS.",
    "98.36(c)(1)(i), (2)(i), (3)(i)",
)
GROUP_LIMIT = Rule(
    "c-group-limit", "No unit of a group is above 250 mmBtu/hr.", "98.36(c)(1)"
)
CAPACITY = Rule(
    "c-capacity",
    "A capacity is above 0, and a cumulative one includes the largest unit's.",
    "98.36(b)(3), (c)(1)(iii), (c)(3)(ii)",
    "warning",
)


def measured_in(attribute: str, *units: str, when: Condition = ALWAYS) -> Row:
    """The schema lets these units be left out, and nothing says that they may not."""
    hint = "Convert the figure if need be, and correct the unit"
    return inside(attribute, (OneOf(rule=UNIT, values=units, when=when, hint=hint),))


def tons(places: int) -> Row:
    return measured_in("massUOM", "Metric Tons") + QUANTITY + amount(rounded(places))


def _is(text: str, configuration: str) -> Condition:
    return Condition(text, lambda node: node.above("UnitsCDetails").has(configuration))


def _prefix(letters: str, when: Condition) -> Row:
    form = f"a name that begins with {letters}"
    return (Written(rule=PREFIX, pattern=f"(?s){letters}.*", form=form, when=when),)


def _ran(unit: Node) -> bool:
    measured = (unit.number(f"{part}/{co2}") for part, co2 in MEASURED_CO2.items())
    return all(co2 != 0 for co2 in measured)


def _needs_cems(unit: Node) -> bool:
    if unit.has(SINGLE):
        return any(fuel.kind == TIER_4 for fuel in fuels_of(unit))
    return unit.has(STACK)


def burns_biomass(unit: Node) -> str | None:
    """The first fuel whose biogenic CO2 must be told apart; tires' must from 2025."""
    year = unit.run.year or 0
    for fuel in fuels_of(unit):
        # Under 1 mmBtu, the CO2 may round to 0.
        if not (fuel.row and fuel.name) or (fuel.heat and fuel.heat[1] < 1):
            continue
        if is_biomass(fuel.name, year) or (fuel.name == TIRES and year >= 2025):
            return fuel.name
    return None


def _lacks_biogenic(unit: Node) -> bool:
    elsewhere = BIOGENIC[1], f"{CEMS}/BiogenicPortionDetails/AnnualBiogenicCO2Emission"
    return bool(burns_biomass(unit)) and not any(map(unit.has, elsewhere))


def _cumulative(largest: str) -> Row:
    counts = Condition(
        f"a unit has {SMALL_UNIT} mmBtu/hr or more",
        lambda node: (node.number(largest) or 0) >= SMALL_UNIT,
    )
    # The rule of December 2016 added it.
    return required(counts, years=Years(2017)) + _RATED


DATES = {
    "TierMethodologyStartDate": REQUIRED + METHODOLOGY_START,
    "TierMethodologyEndDate": REQUIRED + IN_YEAR,
}
_RATED = measured_in("heatUOM", "mmBtu/hr") + QUANTITY
_UNDER_THE_LIMIT = InRange(
    rule=GROUP_LIMIT,
    what="the mmBtu/hr of a unit in a group",
    most=LARGE_UNIT,
    hint="Report a larger unit on its own, or as part of a common pipe",
)
_PLANT_CODES = Written(
    rule=Rule(
        "c-plant-code", "Plant codes are numbers.", "98.6, 98.36(b)(11)", "warning"
    ),
    pattern=r"[0-9]{1,6}(\s*,\s*[0-9]{1,6})*",
    form="codes of up to six digits, separated by commas",
)
# From magnesium carbonate, 84, to trona, 226; a mole of either gives 1 to 2 of CO2.
_SORBENT_WEIGHT = Bounds("a sorbent's molecular weight", "40", "300")
_SORBENT_RATIO = Bounds("a sorbent's ratio", "0.2", "4")
_A_FUEL = Required(
    rule=MISSING,
    when=Condition("the unit ran", _ran),
    hint="Add each fuel, or list an idle unit under NonOperationalUnitsCDetails",
)
_NO_CEMS = Condition(
    "no CEMS measures the sorbent's CO2 all year",
    lambda unit: not (unit.has(CEMS) and all(f.kind == TIER_4 for f in fuels_of(unit))),
)

UNITS = ("UnitsCDetails", "NonOperationalUnitsCDetails")
COMMON = (
    *reports_gases("SubPartC", "98.3(c)(4)(iii)"),
    own_names("SubPartC", "98.36(b)(1)", ("unit", UNIT_NAME, UNITS)),
    some_unit("SubPartC", "98.36(a)", UNITS),
)

TABLES = (
    Table(
        "UnitsCDetails/UnitIdentification",
        "98.36(b)(1), (2), (c)",
        UnitName=REQUIRED
        + _prefix("GP", _is("it is a group", GROUP))
        + _prefix("CP", _is("it is a common pipe", PIPE))
        + _prefix("CS", _is("it is a common stack", STACK)),
        UnitType=required(_is("it is a single unit", SINGLE)),
        OtherUnitName=only_if(equals("UnitType", "OCS (Other combustion source)")),
    ),
    Table(f"{UNITS[1]}/UnitIdentification", "98.36(b)(1)", UnitName=REQUIRED),
    Table(
        "UnitsCDetails",
        "98.36(b) to (e)",
        PlantCode=(_PLANT_CODES,),
        CO2EmissionsGeneratedUsingSorbentInjectionDetails=required(
            not_zero("SorbentCO2EmissionsQuantity"), EXPECTED
        ),
        SorbentCO2EmissionsQuantity=required(given(_SORBENT))
        + only_if(_NO_CEMS)
        + tons(1),
        CO2EmissionsAllBiomassFuelsCombined=required(
            Condition("the unit burns biomass", _lacks_biogenic), years=Years(2011)
        )
        + tons(1),
        CO2EmissionsAllFossilFuelsCombined=tons(1),
        **{FUEL: (_A_FUEL,)},
        Tier4Details=required(
            Condition("it is a common stack, or a fuel is under Tier 4", _needs_cems)
        ),
    ),
    Table(SINGLE, "98.36(b)(3)", MaxRatedheatInputCapacity=REQUIRED + _RATED),
    Table(
        GROUP,
        "98.36(c)(1)",
        HighestMaxRatedheatInputCapacity=REQUIRED
        + _RATED
        + amount((_UNDER_THE_LIMIT,)),
        CumulativeMaxRatedHeatInputCapacity=_cumulative(LARGEST[GROUP]),
    ),
    Table(
        PIPE,
        "98.36(c)(3)",
        HighestMaxRatedHeatInputCapacity=REQUIRED + _RATED,
        CumulativeMaxRatedHeatInputCapacity=_cumulative(LARGEST[PIPE]),
    ),
    Table(
        STACK,
        "98.36(c)(2)",
        NumberofUnits=REQUIRED + NOT_NEGATIVE,
        CombinedMaxRatedHeatInputCapacity=_RATED,
    ),
    Table(
        _SORBENT,
        "98.36(e)(2)(viii)",
        TotalAmountOfSorbentUsed=REQUIRED
        + measured_in("massUOM", "Short Tons")
        + QUANTITY,
        SorbentMolecularWeight=REQUIRED + NOT_NEGATIVE + plausible(_SORBENT_WEIGHT),
        SorbentRatio=REQUIRED + NOT_NEGATIVE + plausible(_SORBENT_RATIO),
    ),
)


@CAPACITY.at(*LARGEST)
def capacity(details: Node) -> Iterator[Fault]:
    elements = LARGEST[details.name], COMBINED[details.name]
    largest, combined = map(details.number, elements)
    if largest == 0:
        message = f"{elements[0]} is 0. Give the rated heat input, in mmBtu/hr."
        yield Fault(details, message, element=elements[0])
    elif largest and combined is not None and 0 <= combined < largest >= SMALL_UNIT:
        yield Fault(
            details,
            f"{elements[1]} is {figure(combined)}, less than the {figure(largest)} of "
            f"{elements[0]}, which it includes. Check whether the two are swapped.",
            element=elements[1],
        )
