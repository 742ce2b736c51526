"""Subpart G, ammonia manufacturing."""

from ghgrp._rules.conditions import Condition, equals, not_zero
from ghgrp._rules.node import Node
from ghgrp._rules.requirements import Required, Single
from ghgrp._rules.rule import Rule
from ghgrp._rules.table import Table
from ghgrp._rules.vocabulary import (
    CARBON_CONTENT,
    CH4_TONS,
    CO2_TONS,
    METRIC_TONS,
    MISSING,
    N2O_TONS,
    NOT_EMPTY,
    QUANTITY,
    REQUIRED,
    SUBSTITUTION_FLAG,
    UNIT,
    describes,
    exactly_if,
    identified_as,
    inside,
    one_of,
    only_if,
    required,
    unit,
)
from ghgrp._subparts.cems.rules import (
    location_checks,
    location_tables,
    monitored_units,
)
from ghgrp._subparts.common.gases import reports_gases
from ghgrp._subparts.common.names import (
    LOCATION_NAME,
    UNIT_NAME,
    own_names,
    some_unit,
)
from ghgrp._subparts.common.periods import (
    IDLE_FLAGS,
    each_period_once,
)
from ghgrp._subparts.common.ranges import USUAL_CARBON

_FEEDSTOCKS = "MonthlyNoCEMSFeedStockDetails/NoCEMSFeedStockDetails"

FEEDSTOCK_STATE = Rule(
    "g-feedstock-state",
    "A feedstock's method and details fit its physical state.",
    "G Table 11",
)
SUPPLIER_SAMPLE = Rule(
    "g-supplier-sample",
    "Carbon contents from supplier records are backed by a measured sample.",
    "G Table 12",
)


def _supplied_states(ammonia_unit: Node) -> set[str | None]:
    """The states of the feedstocks whose carbon content comes from the supplier."""
    return {
        feedstock.text("FeedStockType")
        for feedstock in ammonia_unit.each(_FEEDSTOCKS)
        if feedstock.get("BasisforCarbonContent") == "Supplier records"
    }


def _uses_supplier_records(ammonia_unit: Node) -> bool | None:
    if ammonia_unit.once(_supplied_states):
        return True
    return None if ammonia_unit.is_damaged(_FEEDSTOCKS) else False


def _sample_is(text: str, *states: str) -> Condition:
    def holds(sample: Node) -> bool:
        supplied = sample.above("NoCemsAmmoniaUnitDetails").once(_supplied_states)
        return bool(supplied) and supplied <= set(states)

    return Condition(f"the supplier's feedstock is {text}", holds)


_SUPPLIED = Condition(
    "a month's BasisforCarbonContent is 'Supplier records'", _uses_supplier_records
)
_GAS, _LIQUID, _SOLID = (equals("FeedStockType", s) for s in ("Gas", "Liquid", "Solid"))
_FLUID = equals("FeedStockType", "Gas", "Liquid")
_AMMONIA_UNIT = identified_as("Ammonia Manufacturing Process Unit")
_OTHER_METHOD = describes("QuantityDeterminationMethod", "Other")
_ONE_FEEDSTOCK = Single(
    rule=MISSING,
    hint="Describe each further feedstock in the unit's UnitDescription: its type, its "
    "quantity with the unit, and how that was determined (G Table 9)",
)
_SAMPLE_UNIT = Required(
    rule=UNIT,
    when=Condition(
        "it backs supplier records", _sample_is("", "Gas", "Liquid", "Solid").holds
    ),
    hint="Set it to 'kgC/gallon' for a liquid, or else 'kgC/kg'",
)
_FEEDSTOCK_QUANTITY = (
    inside("volUOM", only_if(_FLUID, UNIT))
    + inside("massUOM", only_if(_SOLID, UNIT))
    + unit("volUOM", "scf", when=_GAS)
    + unit("volUOM", "Gallons", when=_LIQUID)
    + unit("massUOM", "Kilograms", when=_SOLID)
    + QUANTITY
)

UNITS = ("CemsAmmoniaDetails", "NoCemsAmmoniaDetails/NoCemsAmmoniaUnitDetails")
COMMON = (
    *reports_gases("SubPartG", "G Table 6"),
    own_names(
        "SubPartG",
        "G Tables 4 and 7",
        ("unit", UNIT_NAME, UNITS),
        ("monitoring location", LOCATION_NAME, ("Tier4CEMSDetails",)),
    ),
    some_unit("SubPartG", "G sections 3.0 and 4.0", UNITS),
    *monitored_units(
        "SubPartG",
        "G Tables 8 and 9",
        "CemsAmmoniaDetails",
        "Tier4CEMSDetails",
        "ProcessUnitNames",
    ),
    *location_checks("SubPartG/Tier4CEMSDetails", "G Tables 7 and 8"),
    # A unit repeats a month for a second type of feedstock.
    *each_period_once(
        "NoCemsAmmoniaUnitDetails",
        "G Table 11",
        "MonthName",
        "MonthlyNoCEMSFeedStockDetails",
        per=("NoCEMSFeedStockDetails/FeedStockType",),
        idle=IDLE_FLAGS,
    ),
)

TABLES = (
    Table(
        "SubPartG",
        "G Table 13, 98.76(b)(14)",
        NoCemsAmmoniaDetails=NOT_EMPTY,
        AnnualUreaProduced=REQUIRED + METRIC_TONS,
        TotalAnnualAmmoniaProduced=METRIC_TONS,
        DeterminationMethodforUreaProduced=required(not_zero("AnnualUreaProduced")),
        OtherDeterminationMethodforUreaProduced=describes(
            "DeterminationMethodforUreaProduced", "Other"
        ),
        CO2Consumed=REQUIRED + METRIC_TONS,
        CO2ConsumedMethod=required(not_zero("CO2Consumed")),
        OtherCO2ConsumedMethod=describes("CO2ConsumedMethod", "Other"),
    ),
    *location_tables(
        "SubPartG/Tier4CEMSDetails",
        "G Tables 7 and 8",
        TotalCH4CombustionEmissions=REQUIRED + CH4_TONS,
        TotalN2OCombustionEmissions=REQUIRED + N2O_TONS,
        CEMSFuel=REQUIRED,
        ProcessUnitNames=REQUIRED + inside("UnitName", REQUIRED),
    ),
    Table(
        "CemsAmmoniaDetails",
        "G Table 9",
        UnitIdentification=_AMMONIA_UNIT,
        FeedStockDetails=(*REQUIRED, _ONE_FEEDSTOCK),
    ),
    Table(
        "CemsAmmoniaDetails/FeedStockDetails",
        "G Table 9",
        FeedStockType=REQUIRED,
        Quantity=REQUIRED + _FEEDSTOCK_QUANTITY,
        QuantityDeterminationMethod=REQUIRED,
        OtherQuantityDeterminationMethod=_OTHER_METHOD,
    ),
    Table(
        "NoCemsAmmoniaUnitDetails",
        "G Tables 10 to 12, 98.76(b)(15)",
        UnitIdentification=_AMMONIA_UNIT,
        AnnualCO2Emission=REQUIRED + CO2_TONS,
        MonthlyNoCEMSFeedStockDetails=REQUIRED
        + inside("MonthName", REQUIRED)
        + inside("NoCEMSFeedStockDetails", REQUIRED),
        CarbonContentofFeedStock=only_if(_SUPPLIED)
        + required(_SUPPLIED, SUPPLIER_SAMPLE)
        + unit("carboncontentUOM", "kgC/gallon", when=_sample_is("liquid", "Liquid"))
        + unit(
            "carboncontentUOM",
            "kgC/kg",
            when=_sample_is("gas or solid", "Gas", "Solid"),
        )
        + inside("carboncontentUOM", (_SAMPLE_UNIT,))
        + CARBON_CONTENT
        + USUAL_CARBON,
        AnnualAverageGIvtDetails=NOT_EMPTY,
        NoCemsAnnualMethanolProduced=METRIC_TONS,
    ),
    Table(
        "NoCEMSFeedStockDetails",
        "G Table 11",
        FeedStockType=REQUIRED,
        Quantity=REQUIRED + SUBSTITUTION_FLAG,
        QuantityDeterminationMethod=REQUIRED
        + one_of("Flow meter", "Other", when=_FLUID, rule=FEEDSTOCK_STATE)
        + one_of("Company records", "Other", when=_SOLID, rule=FEEDSTOCK_STATE),
        OtherQuantityDeterminationMethod=_OTHER_METHOD,
        CarbonContent=REQUIRED + SUBSTITUTION_FLAG,
        BasisforCarbonContent=REQUIRED,
        GaseousFeedStockDetails=exactly_if(_GAS, FEEDSTOCK_STATE)
        + inside("MolecularWeight", REQUIRED + SUBSTITUTION_FLAG),
    ),
    # These came after the instructions, so they take the units of their monthly values.
    Table(
        "AnnualAverageGIvtDetails",
        "98.73(b)",
        AverageVolumeOrMassValue=_FEEDSTOCK_QUANTITY,
        SumVolumeOrMassValue=_FEEDSTOCK_QUANTITY,
        AverageCarbonContentValue=unit("carboncontentUOM", "kgC/gallon", when=_LIQUID)
        + unit(
            "carboncontentUOM", "kgC/kg", when=equals("FeedStockType", "Gas", "Solid")
        )
        + CARBON_CONTENT
        + USUAL_CARBON,
    ),
)
