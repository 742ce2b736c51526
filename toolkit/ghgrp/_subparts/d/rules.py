"""Subpart D, electricity generation."""

from collections.abc import Iterator
from decimal import Decimal

from ghgrp._rules.conditions import Condition, equals, given, not_zero
from ghgrp._rules.node import Node
from ghgrp._rules.requirements import Renamed, Required, Row, Written
from ghgrp._rules.rule import Fault, Rule, Years
from ghgrp._rules.table import Table
from ghgrp._rules.vocabulary import (
    CO2_TONS,
    HOURS,
    IN_YEAR,
    NOT_NEGATIVE,
    REQUIRED,
    SHORT_TONS,
    exactly_if,
    identified_as,
    only_if,
    required,
)
from ghgrp._rules.wording import quoted, series
from ghgrp._subparts.cems.rules import (
    METHODOLOGY_START,
    SUBSTITUTED_HOURS,
    biogenic_part,
)
from ghgrp._subparts.common.gases import reports_gases
from ghgrp._subparts.common.names import (
    repeats,
)
from ghgrp._subparts.common.periods import (
    dates_in_order,
)
from ghgrp_calc._surface import FIRST_YEAR, rows_named

_FUEL_NAMES = ("FuelType", "OtherFuelName", "BlendFuelName")
HEAT = "TotalHeatCombustionInput"
_FUEL_FIGURES = (
    HEAT,
    "CH4EmissionsCO2Equivalent",
    "N2OEmissionsCO2Equivalent",
)

METHOD_DETAILS = Rule(
    "d-methodology-details",
    "A unit has the details of its Part 75 methodology, and of no other.",
    "D Tables 8 to 10",
)
BLEND = Rule(
    "d-blend-type", "A blend, and no listed fuel, has a blend type.", "D Table 7"
)
FUEL_YEAR = Rule("d-fuel-year", "Fuels go by their names of that year.", "D Table 7")
FUEL_FIGURES = Rule(
    "d-fuel-figures",
    "A fuel of Table C-2 has its heat input, CH4 and N2O; with CEMS, one may have them for all.",
    "D Table 7",
)
PLANT_CODE = Rule(
    "d-plant-code", "Plant codes are numbers, separated by commas.", "D Table 6"
)


def _is_in_table_c2(fuel: Node) -> bool:
    name, year = fuel.text("FuelType"), fuel.run.year
    if name is None or year is None or year < FIRST_YEAR:
        return False
    rows = rows_named(name, year)
    return bool(rows) and all(row.group for row in rows)


def heat_carriers(unit: Node) -> list[Decimal]:
    """The heat inputs that the unit's Table C-2 fuels state."""
    fuels = filter(_is_in_table_c2, unit.each("ElectricityFuelDetails"))
    return [heat for fuel in fuels if (heat := fuel.number(HEAT)) is not None]


def needs_heat_input(fuel: Node) -> bool | None:
    if not _is_in_table_c2(fuel):
        return None
    unit = fuel.above("UnitDDetails")
    if any(map(fuel.has, _FUEL_FIGURES)) or unit.get("Part75Methodology") not in (
        "CEMS",
        None,
    ):
        return True
    if unit.is_damaged("ElectricityFuelDetails"):
        return None
    # A CEMS unit may put all its heat input on one fuel (98.33(c)(4)(ii)(B)).
    return len(unit.once(heat_carriers)) != 1


def _needs_gases(fuel: Node) -> bool | None:
    """They follow from the heat input, whose absence is told first."""
    return True if fuel.has(HEAT) and _is_in_table_c2(fuel) else None


def _details_of(methodology: str) -> Row:
    return exactly_if(equals("Part75Methodology", methodology), METHOD_DETAILS)


_HEAT_INPUT = Required(
    rule=FUEL_FIGURES,
    when=Condition("the fuel is in Table C-2", needs_heat_input),
    hint="Add it. Only a CEMS unit with all its heat input on one fuel may leave it out",
)
_FIGURE = required(Condition("the fuel is in Table C-2", _needs_gases), FUEL_FIGURES)
_UNLISTED = given("FuelType").negated("there is no FuelType")
_PLANT_CODES = Written(
    rule=PLANT_CODE,
    pattern=r"[0-9]{1,6}(\s*,\s*[0-9]{1,6})*",
    form="codes of up to six digits, separated by commas",
)
_FUELS_OF_2013 = Renamed(
    rule=FUEL_YEAR,
    since=2013,
    successors={
        "Coke": ("Coal Coke",),
        "Biodiesel": ("Biodiesel (100%)",),
        "Wood and Wood Residuals": ("Wood and Wood Residuals (dry basis)",),
        "Biogas (Captured methane)": ("Landfill Gas", "Other Biomass Gases"),
    },
)

UNITS = ("UnitDDetails",)
COMMON = (
    *reports_gases("SubPartD", "D Table 5"),
    dates_in_order("UnitDDetails", "D Table 6"),
)

TABLES = (
    Table("SubPartD", "D Table 6", UnitDDetails=REQUIRED),
    Table(
        "UnitDDetails",
        "D Tables 6 to 10",
        UnitIdentification=identified_as("Electricity Generator"),
        # The rule of November 2013 added plant codes.
        PlantCode=(*required(years=Years(2014)), _PLANT_CODES),
        Part75Methodology=REQUIRED,
        TierMethodologyStartDate=METHODOLOGY_START,
        TierMethodologyEndDate=IN_YEAR,
        AnnualCO2EmissionsMonitoredLocationShortTons=REQUIRED + SHORT_TONS,
        AnnualCO2EmissionsMonitoredLocationMetricTons=REQUIRED + CO2_TONS,
        # For 2010 biogenic CO2 could stay in the total (98.3(c)(12)).
        AnnualCO2EmissionsAllBiomassFuelsCombined=required(years=Years(2011))
        + CO2_TONS,
        # A unit that stood idle all year burned no fuel.
        ElectricityFuelDetails=required(
            not_zero("AnnualCO2EmissionsMonitoredLocationShortTons")
        ),
        CEMSDetails=_details_of("CEMS"),
        AppendixGEquationG4=_details_of("Appendix G, Equation G-4"),
        AppendixGEquationG1=_details_of("Appendix G, Equation G-1"),
    ),
    Table(
        "ElectricityFuelDetails",
        "D Table 7",
        FuelType=(_FUELS_OF_2013,),
        OtherBlendFuelType=only_if(_UNLISTED, BLEND)
        + required(given("BlendFuelName"), BLEND),
        TotalHeatCombustionInput=(_HEAT_INPUT, *NOT_NEGATIVE),
        CH4EmissionsCO2Equivalent=_FIGURE + CO2_TONS,
        N2OEmissionsCO2Equivalent=_FIGURE + CO2_TONS,
    ),
    Table("UnitDDetails/CEMSDetails", "D Table 8", **SUBSTITUTED_HOURS),
    Table(
        "AppendixGEquationG4",
        "D Table 9",
        OperatingHoursFuelFlowRate=REQUIRED + HOURS,
        OperatingHoursHHVSubstituted=REQUIRED + HOURS,
    ),
    Table(
        "AppendixGEquationG1",
        "D Table 10",
        OperatingHoursCarbonContentSubstituted=REQUIRED + HOURS,
    ),
)


@Rule("d-fuel-name", "A fuel is named in exactly one way.", "D Table 7").at(
    "ElectricityFuelDetails"
)
def fuel_name(fuel: Node) -> Iterator[Fault]:
    used = [name for name in _FUEL_NAMES if fuel.has(name)]
    advice = (
        "Use FuelType for a listed fuel, OtherFuelName for another, or BlendFuelName "
        "for a blend."
    )
    if len(used) > 1:
        message = f"The fuel is named by {series(used)}, but takes only one. {advice}"
        yield Fault(fuel, message, element=used[1])
    elif not used and not any(map(fuel.is_damaged, _FUEL_NAMES)):
        yield Fault(fuel, f"The fuel has no name. {advice}")


@Rule("d-fuel-repeated", "A unit lists a fuel once.", "D Table 7", "warning").at(
    "UnitDDetails"
)
def fuel_repeated(unit: Node) -> Iterator[Fault]:
    fuels = list(unit.each("ElectricityFuelDetails"))
    for name in _FUEL_NAMES if len(fuels) > 1 else ():
        for fuel in repeats(fuels, name):
            yield Fault(
                fuel,
                f"The unit lists {quoted(fuel.get(name))} twice, and both count in the "
                "totals. Merge them into one entry with the year's whole heat input.",
                element=name,
            )


BIOGENIC_PART = biogenic_part(
    "UnitDDetails",
    "D section 1.0",
    "AnnualCO2EmissionsAllBiomassFuelsCombined",
    "AnnualCO2EmissionsMonitoredLocationMetricTons",
)
