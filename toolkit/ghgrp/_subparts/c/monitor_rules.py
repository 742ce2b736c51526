"""Subpart C: CO2 that is measured, by a CEMS or under Part 75, and its biogenic part."""

from collections.abc import Iterator

from ghgrp._rules.conditions import Condition, equals
from ghgrp._rules.node import Node
from ghgrp._rules.requirements import OneOf, Row
from ghgrp._rules.rule import Fault, Rule, Years
from ghgrp._rules.table import Table
from ghgrp._rules.vocabulary import (
    FRACTION,
    HOURS,
    QUANTITY,
    REQUIRED,
    inside,
    only_if,
    required,
)
from ghgrp._rules.wording import figure, quoted
from ghgrp._subparts.c.burned import (
    FUEL,
    PART_75,
    SOLID,
    TIRES,
    UNIT,
    WASTE,
    Burned,
    burned,
    fuels_of,
)
from ghgrp._subparts.c.rules import (
    BIOGENIC,
    CEMS,
    CONFIGURATION,
    DATES,
    EXPECTED,
    MEASURED_CO2,
    PART_75_UNIT,
    burns_biomass,
    measured_in,
    tons,
)
from ghgrp._subparts.cems.rules import (
    SUBSTITUTED_HOURS,
    biogenic_part,
    location_checks,
)
from ghgrp._subparts.common.periods import dates_in_order, each_period_once

_APPENDIX_D = "Appendix D and G calculation method--- § 98.33(a)(5)(i)"
_LME = "LME calculation method in 40 CFR 75.19--- § 98.33(a)(5)(ii)"
_BY_CEMS = "CEMS calculation method--- § 98.33(a)(5)(iii)"
_VOLUME = REQUIRED + measured_in("volUOM", "scf", "Standard Cubic Feet") + QUANTITY
VERIFICATION = "BioGenicCO2VerificationDetails"
SAMPLES = ("BioGenicCO2VerificationMSW", "BioGenicCO2VerificationNonMSW")


def _hours_of(method: str) -> Row:
    chosen = equals("PartCO2Method", method)
    return only_if(chosen) + required(chosen, EXPECTED)


def _heat_input_by(heat: str, co2: str) -> Row:
    when = equals("PartCO2Method", co2)
    return (OneOf(rule=CONFIGURATION, values=(heat,), when=when),)


COMMON = (
    dates_in_order(PART_75_UNIT, "98.36(d)(2)"),
    *location_checks(
        f"SubPartC/{CEMS}",
        "98.36(e)(2)(vi)",
        "Tier4QuarterFuelDetails",
        "CO2EmissionsBiogenic",
        all_year=False,
    ),
    biogenic_part(
        "UnitsCDetails",
        "98.36(d)(2)",
        BIOGENIC[0],
        f"{PART_75_UNIT}/{MEASURED_CO2[PART_75_UNIT]}",
    ),
    # A quarter in which the unit stood idle has no sample, so only repeats count.
    each_period_once(VERIFICATION, "98.36(e)(2)(x), (xi)", "Quarter", *SAMPLES)[1],
)

TABLES = (
    Table(
        PART_75_UNIT,
        "98.36(d)(2), 98.33(a)(5)",
        AnnualCO2EmissionsMeasuredByPart75Method=REQUIRED + tons(1),
        **DATES,
        Part75HeatInputMethod=REQUIRED
        + _heat_input_by("Appendix D", _APPENDIX_D)
        + _heat_input_by("LME---40 CFR 75.19", _LME)
        + _heat_input_by("CEMS", _BY_CEMS),
        PartCO2Method=REQUIRED,
        AppendixDGMethodDetails=_hours_of(_APPENDIX_D),
        CEMSDetails=_hours_of(_BY_CEMS),
    ),
    Table(
        "AppendixDGMethodDetails",
        "98.3(c)(8)",
        OperatingHoursFuelFlowRate=REQUIRED + HOURS,
        OperatingHoursHHVSubstituted=REQUIRED + HOURS,
    ),
    Table(f"{PART_75_UNIT}/CEMSDetails", "98.3(c)(8)", **SUBSTITUTED_HOURS),
    Table(
        f"SubPartC/{CEMS}",
        "98.36(b)(9), (c)(2), (e)(2)(vi)",
        Tier4QuarterFuelDetails=REQUIRED
        + inside("QuarterName", REQUIRED)
        + inside("CumulativeCO2MassEmissions", REQUIRED + tons(1)),
        TotalSourceOperatingHours=REQUIRED + HOURS,
        OperatingHoursDetails=REQUIRED,
        CO2EmissionsNonBiogenic=required(
            Condition(
                "the unit burns biomass", lambda n: bool(burns_biomass(n.parent or n))
            )
        )
        + tons(1),
        CO2EmissionsBiogenic=tons(1),
        AnnualCO2EmissionsMeasuredByCEMS=REQUIRED + tons(1),
        **DATES,
    ),
    Table(
        f"SubPartC/{CEMS}/OperatingHoursDetails",
        "98.36(e)(2)(vi)(C)",
        **SUBSTITUTED_HOURS,
    ),
    Table(
        "BiogenicPortionDetails",
        "98.36(e)(2)(ix)",
        Vff=_VOLUME,
        VTotal=_VOLUME,
        VBio=_VOLUME,
        AnnualBiogenicCO2Emission=REQUIRED + tons(1),
    ),
    *(
        Table(
            samples,
            "98.36(e)(2)(x), (xi)",
            SampleAnalysisResults=REQUIRED + FRACTION,
            Quarter=REQUIRED,
        )
        for samples in SAMPLES
    ),
)


@CONFIGURATION.at(PART_75_UNIT)
def gas_and_oil_only(details: Node) -> Iterator[Fault]:
    if details.get("PartCO2Method") in (_APPENDIX_D, _LME):
        for fuel in fuels_of(details.above(UNIT)):
            if fuel.state == SOLID and fuel.kind == PART_75:
                yield Fault(
                    fuel.node,
                    "The unit's PartCO2Method is for natural gas and fuel oil, and this "
                    "fuel is a solid. Correct the method or the fuel.",
                )


@Rule(
    "c-biogenic-fuel",
    "A monitored or sampled unit has biogenic CO2 if it burns biomass, and none if it "
    "burns only fossil fuel.",
    "98.33(e)",
    "warning",
    Years(2011),
).at(*(f"{UNIT}/{method}" for method in (*MEASURED_CO2, VERIFICATION)))
def biogenic_fuel(method: Node) -> Iterator[Fault]:
    unit = method.above(UNIT)
    if method.name == VERIFICATION and any(map(unit.has, MEASURED_CO2)):
        return
    element = next(filter(unit.has, BIOGENIC), None)
    biogenic = unit.number(element) if element else None
    if biogenic is None or unit.has_lost(FUEL):
        return
    name, fuels = str(element).rpartition("/")[2], fuels_of(unit)
    if biogenic == 0 and (biomass := burns_biomass(unit)):
        yield Fault(
            unit,
            f"{name} is 0, but the unit burns {quoted(biomass)}, whose biogenic CO2 then "
            "counts as fossil. Calculate it by 40 CFR 98.33(e).",
            element=element,
        )
    elif biogenic > 0 and fuels and all(map(_is_fossil, fuels)):
        yield Fault(
            unit,
            f"{name} is {figure(biogenic)} and lowers the facility's total, but the unit "
            "lists only fossil fuels. Add the biomass fuel, or report 0.",
            element=element,
        )


def _is_fossil(fuel: Burned) -> bool:
    return (
        bool(fuel.row) and not fuel.may_be_biomass and fuel.name not in (WASTE, TIRES)
    )


@Rule(
    "c-waste-samples",
    "Municipal solid waste that gives over 10% of a unit's heat has flue gas samples.",
    "98.33(e)(3), 98.36(e)(2)(x)",
    "warning",
).at(FUEL)
def waste_samples(node: Node) -> Iterator[Fault]:
    fuel, unit = burned(node), node.above(UNIT)
    if fuel.name != WASTE or unit.has(VERIFICATION):
        return
    # A batch incinerator of up to 1,000 tons a year is excused.
    is_large = (
        fuel.row and fuel.heat and fuel.heat[0] > 1000 * fuel.row.hhv_mmbtu_per_unit
    )
    if is_large and fuel.exceeds_a_tenth():
        yield Fault(
            node,
            "Municipal solid waste gives over 10% of the unit's heat, so its biogenic "
            "CO2 must come from quarterly samples, not from the default share. Add "
            "BioGenicCO2VerificationDetails.",
        )
