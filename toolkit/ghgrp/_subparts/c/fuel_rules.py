"""Subpart C: what a fuel reports under each tier, and the inputs of its equation."""

from ghgrp._rules.conditions import Condition, given
from ghgrp._rules.doubts import plausible
from ghgrp._rules.node import Node
from ghgrp._rules.plausible import PERCENTAGE, Bounds
from ghgrp._rules.requirements import Row
from ghgrp._rules.table import Table
from ghgrp._rules.vocabulary import (
    HOURS,
    NOT_NEGATIVE,
    PERCENT,
    QUANTITY,
    REQUIRED,
    SUBSTITUTION_FLAG,
    amount,
    describes,
    fraction,
    inside,
    only_if,
    required,
)
from ghgrp._rules.wording import series
from ghgrp._subparts.c.burned import (
    CALCULATED,
    FUEL,
    GAS,
    INPUTS,
    LIQUID,
    PART_75,
    SOLID,
    TIER_1,
    TIER_2,
    TIER_3,
    TIER_4,
    UNIT,
    Burned,
    burned,
    fuel_is,
    fuels_of,
)
from ghgrp._subparts.c.rules import (
    DATES,
    EXPECTED,
    measured_in,
    tons,
)
from ghgrp._subparts.common.periods import dates_in_order, each_period_once

MONTHS = "EquationC2bInputs"
_OTHER = "Other (specify)"
_MOISTURE = Bounds("the moisture of wood", "1", "80", "percent", PERCENTAGE)
# Raising a pound of steam takes about 1,000 Btu before any losses. Reported: 0.00215.
_BOILER_HEAT = Bounds("a boiler's ratio", "0.0008", "0.004", "mmBtu/lb of steam")
# Part 75, Appendix F: from 1,040 for natural gas to 1,970 for anthracite.
_F_FACTOR = Bounds("a carbon F-factor", "500", "5500", "scf CO2/mmBtu")


def _in_state(state: str) -> Condition:
    return fuel_is(
        f"the fuel is a {state}",
        lambda fuel: fuel.state == state and fuel.suits_equation,
    )


def _in_units(solid: str, liquid: str, gas: str) -> Row:
    """A quantity whose unit goes by the fuel's state."""
    row = QUANTITY
    for state, unit in {SOLID: solid, LIQUID: liquid, GAS: gas}.items():
        row += measured_in("UOM", unit, when=_in_state(state))
    return row


def _needs_heat_input(fuel: Burned) -> bool:
    """A CEMS unit may put all its heat input on one fuel (98.33(c)(4)(ii)(B))."""
    unit = fuel.node.above(UNIT)
    if not fuel.in_table_c2 or fuel.block is None:
        return False
    if unit.get("Part75Details/Part75HeatInputMethod") != "CEMS":
        return True
    carriers = [other for other in fuels_of(unit) if other.heat]
    return len(carriers) != 1 or carriers == [fuel]


def _annual(flag: str) -> Row:
    """A sampled property, which the months give unless the flag says otherwise."""

    def is_needed(inputs: Node) -> bool:
        has_months = inputs.has(MONTHS) or inputs.is_damaged(MONTHS)
        by_months = has_months and inputs.get(flag) is not True
        return not by_months and inputs.number("FuelQuantity") != 0

    return required(Condition(f"{MONTHS} does not give it", is_needed))


def _monthly(element: str, *equations: str) -> Row:
    def is_needed(values: Node) -> bool:
        inputs = values.above(MONTHS).parent or values
        return (
            burned(values).equation in equations
            and bool(values.number("FuelCombusted"))
            and values.get("MonthApplicable") is not False
            and not inputs.has(element)
        )

    return required(Condition("fuel was burned and the year has none", is_needed))


def _sampling(property_: str, when: Condition) -> dict[str, Row]:
    frequency = f"Frequencyof{property_}Determination"
    return {
        frequency: required(when),
        f"Other{frequency}": describes(frequency, _OTHER),
    }


def _counts(property_: str, when: Condition) -> dict[str, Row]:
    row = required(when, EXPECTED) + NOT_NEGATIVE
    return {
        f"{n}{property_}Determinations": row for n in ("TotalNumber", "NumberValid")
    }


def _under(*equations: str) -> Condition:
    return fuel_is(
        f"the equation is {series(equations, 'or')}",
        lambda fuel: fuel.equation in equations if fuel.equation else None,
    )


_COVERED = fuel_is(
    "the fuel is in Table C-2, or a blend",
    lambda fuel: fuel.in_table_c2 or fuel.node.has("BlendFuelName"),
)
_BY_HEAT = fuel_is("the fuel is in Table C-2", _needs_heat_input)
_IS_WOOD = fuel_is(
    "the fuel is wood", lambda fuel: fuel.name.startswith("Wood") if fuel.name else None
)
_UNLISTED = given("FuelType").negated("there is no FuelType")
_APPLIES = Condition(
    "the month is applicable", lambda values: values.get("MonthApplicable") is not False
)
_OWN_HHV = Condition(
    "UseDefaultHHV is false", lambda inputs: inputs.get("UseDefaultHHV") is False
)
_NO_WORD_ON_WATER = Condition(
    "nothing else says how wet it is",
    lambda inputs: not inputs.has("UseDefaultHHV")
    and not inputs.has("MoistureAdjustedHighHeatValue"),
)
_PER_YEAR = _in_units("short tons/year", "gallons/year", "scf/year")
_HHV = _in_units("mmBtu/short ton", "mmBtu/gallon", "mmBtu/scf")
_CARBON = _in_units(
    "percent by weight, expressed as a decimal fraction",
    "kg C per gallon",
    "kg C per kg",
) + amount(fraction(_under("C-3", "C-5")))
_TIER = {"TierName": required(rule=EXPECTED), **DATES, "EmissionsDetailsNode": REQUIRED}
_GASES = {
    "TotalCH4CombustionEmissions": required(_COVERED) + tons(2),
    "TotalN2OCombustionEmissions": required(_COVERED) + tons(3),
    "CH4EmissionsCO2Equivalent": required(_COVERED) + tons(1),
    "N2OEmissionsCO2Equivalent": required(_COVERED) + tons(1),
}
_SAMPLED = fuel_is("the fuel was burned", lambda fuel: fuel.co2 != 0)
_SAMPLED_GAS = _under("C-5") & _SAMPLED

COMMON = (
    *(dates_in_order(block, "98.36(b)(6), (7)") for block in CALCULATED),
    # Only a month with a sample has an entry, so only repeats count.
    each_period_once(
        TIER_2, "98.36(e)(2)(ii)(E)", "MonthName", "Tier2MonthlyHHVDetails"
    )[1],
)

TABLES = (
    Table(
        FUEL,
        "98.36(b)(4), (5)",
        OtherBlendFuelType=only_if(_UNLISTED) + required(_UNLISTED, EXPECTED),
    ),
    Table(TIER_1, "98.36(b), (e)(2)(i)", **_TIER),
    Table(
        TIER_2,
        "98.36(b), (e)(2)(ii)",
        **_TIER,
        Tier2MonthlyHHVDetails=inside("MonthName", REQUIRED)
        + inside("HighHeatValue", REQUIRED + SUBSTITUTION_FLAG),
        **_sampling("HighHeatValue", _under("C-2a") & _SAMPLED),
    ),
    Table(
        TIER_3,
        "98.36(b), (e)(2)(iv)",
        **_TIER,
        MolarVolumeConstantValue=required(_SAMPLED_GAS)
        + only_if(_under("C-5"))
        + measured_in("factorUOM", "scf/kg-mole"),
        **_sampling("CarbonContent", _SAMPLED),
        **_counts("CarbonContent", _SAMPLED),
        **_sampling("MolecularWeight", _SAMPLED_GAS),
        **_counts("MolecularWeight", _SAMPLED_GAS),
        NumberofOperatingHoursSubstitutedFuelUsage=measured_in("timeUOM", "Hours")
        + amount(HOURS),
    ),
    Table(TIER_4, "98.36(b)(9)(iv)", EmissionsNodeDetails=required(_COVERED)),
    Table(
        "EmissionsDetailsNode",
        "98.36(b)(8)(i)",
        TotalCO2CombustionEmissions=REQUIRED + tons(1),
        **_GASES,
    ),
    Table("EmissionsNodeDetails", "98.36(b)(9)(iv)", **_GASES),
    Table(
        PART_75,
        "98.36(d)(2)",
        AnnualHeatCombustionInput=required(_BY_HEAT) + NOT_NEGATIVE,
        CH4EmissionsCO2Equivalent=required(_BY_HEAT) + tons(1),
        N2OEmissionsCO2Equivalent=required(_BY_HEAT) + tons(1),
    ),
    Table(
        "EquationC1C8Inputs",
        "98.36(e)(2)(i)",
        FuelQuantity=_PER_YEAR,
        MoistureContent=required(_IS_WOOD & _NO_WORD_ON_WATER)
        + only_if(_IS_WOOD)
        + amount(PERCENT + plausible(_MOISTURE)),
        MoistureAdjustedHighHeatValue=required(_OWN_HHV) + only_if(_IS_WOOD) + _HHV,
    ),
    Table("EquationC1aC8aInputs", "98.36(e)(2)(i)", NaturalGasUsage=QUANTITY),
    Table("EquationC1bC8bInputs", "98.36(e)(2)(i)", NaturalGasUsage=QUANTITY),
    Table(
        "EquationC2aC9aInputs",
        "98.36(e)(2)(ii)",
        FuelQuantity=_PER_YEAR,
        HighHeatValue=_annual("UseUserHHV") + _HHV,
    ),
    Table(
        "EquationC2cC9bInputs",
        "98.36(e)(2)(ii)(D)",
        EquationC2cInputs=REQUIRED + inside("EquationC2cMonthlyInputs", REQUIRED),
        BoilerHeat=QUANTITY + amount(plausible(_BOILER_HEAT)),
    ),
    Table(
        "EquationC2cMonthlyInputs/Values",
        "98.36(e)(2)(ii)(D)",
        MassOfSteam=required(_APPLIES) + QUANTITY,
    ),
    *(
        Table(
            inputs,
            "98.36(e)(2)(iv)",
            FuelQuantity=QUANTITY,
            CarbonContent=_annual("UseUserCarbonContent") + _CARBON,
            HighHeatValue=required(_OWN_HHV) + _HHV,
        )
        for inputs in INPUTS[TIER_3].values()
    ),
    Table(
        "EquationC5C8Inputs",
        "98.36(e)(2)(iv)",
        MolecularWeight=_annual("UseUserMolecularWeight") + QUANTITY,
    ),
    Table(MONTHS, "98.36(e)(2)(ii), (iv)", EquationC2bMonthlyInputs=REQUIRED),
    Table(
        "EquationC2bMonthlyInputs/Values",
        "98.36(e)(2)(ii), (iv)",
        FuelCombusted=required(_APPLIES)
        + _in_units("short tons/month", "gallons/month", "scf/month"),
        CarbonContent=_monthly("CarbonContent", *INPUTS[TIER_3]) + _CARBON,
        HighHeatValue=_monthly("HighHeatValue", "C-2a") + _HHV,
        MolecularWeight=_monthly("MolecularWeight", "C-5") + QUANTITY,
    ),
    Table("EquationC10Inputs", "98.36(b)(9)(iii)", AnnualHeatInput=QUANTITY),
    Table(
        "EquationC13Inputs",
        "98.36(e)(2)(ix)",
        FuelQuantity=_in_units("pounds/year", "gallons/year", "scf/year"),
        HighHeatValue=_in_units("Btu/pound", "Btu/gallon", "Btu/scf"),
        CarbonFFactor=QUANTITY + amount(plausible(_F_FACTOR)),
        Vff=QUANTITY,
    ),
)
