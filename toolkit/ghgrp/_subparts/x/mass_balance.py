"""Subpart X, petrochemicals: the mass balance method."""

from ghgrp._rules.conditions import Condition, equals, given
from ghgrp._rules.doubts import plausible
from ghgrp._rules.node import Node
from ghgrp._rules.requirements import Forbidden, InRange, Required, Row
from ghgrp._rules.rule import Rule, Years
from ghgrp._rules.table import Table
from ghgrp._rules.vocabulary import (
    CARBON_CONTENT,
    DAYS,
    METRIC_TONS,
    MISSING,
    NET_CO2_TONS,
    NOT_APPLICABLE,
    NOT_EMPTY,
    QUANTITY,
    REQUIRED,
    SUBSTITUTION_FLAG,
    amount,
    describes,
    exactly_if,
    inside,
    one_of,
    only_if,
    only_in,
    required,
    unit,
)
from ghgrp._subparts.common.ranges import MOLECULAR_WEIGHT
from ghgrp._subparts.x.rules import (
    DECIMAL_FRACTION,
    EDC,
    EDC_RULE,
    INTEGRATED_EDC,
    PROCESS_UNIT,
    STREAM,
)
from ghgrp._subparts.x.streams import (
    AVERAGES,
    BY_VOLUME,
    STREAMS,
    USES_A_DEVICE,
    stream_is,
)

_OTHER = "Other (specify)"
_ALTERNATIVE = "98.244(b)(4)(xv)(B) alternative method"
_FROM_2017 = Years(2017)

STREAM_STATE = Rule(
    "x-stream-state",
    "A stream's method and molecular weight details fit its physical state.",
    "X Tables 11 and 13",
)
NEGATIVE_BALANCE = Rule(
    "x-negative-balance",
    "No more carbon leaves a unit than enters it.",
    "X Table 11, 98.243(c)",
    "warning",
)
WASTEWATER = Rule(
    "x-wastewater", "Wastewater has both its flow and its carbon content.", "X Table 14"
)


def _has_product_quantity(product: Node) -> bool | None:
    kind = product.get("PetroChemicalProductType")
    if kind == EDC:
        return bool(
            product.get("EthyleneDichlorideProduced") != "Integrated EDC/VCM Process"
            and not product.is_damaged("EthyleneDichlorideProduced")
        )
    return None if kind is None else bool(kind != INTEGRATED_EDC)


def _edc_detail(when: Condition) -> Row:
    # The instructions do not say when these came in; 2017 is the earliest they show.
    return (
        only_in(Years(last=2019))
        + only_if(when, EDC_RULE)
        + required(when, EDC_RULE, Years(2017, 2019))
    )


def _for_gas_by_volume(partner: str) -> Row:
    return only_if(_GAS) + required(_GAS & given(partner), STREAM_STATE)


_GAS = stream_is("Gaseous")
_MAKES_EDC = equals("PetroChemicalProductType", EDC)
_NOT_INTEGRATED = Condition(
    "it is not ethylene dichloride from an integrated process", _has_product_quantity
)
_NO_SURPLUS = InRange(
    rule=NEGATIVE_BALANCE,
    what="a unit's CO2",
    hint="Look for a missing feedstock or a product counted twice",
)

TABLES = (
    Table(
        "MassBalanceDetails",
        "X Table 11",
        UnitIdentification=PROCESS_UNIT,
        AnnualCO2Emissions=REQUIRED + amount((_NO_SURPLUS,)) + NET_CO2_TONS,
        CombustionUnitIdentifiers=(
            Required(rule=MISSING, hint="Name the Subpart C units, or write 'None'"),
        ),
        ProductFeedStockDetails=REQUIRED,
        XProductDetails=REQUIRED,
        AdditionalDetails=NOT_EMPTY,
        AnnualAverageXIvtDetails=only_in(_FROM_2017) + required(years=_FROM_2017),
    ),
    Table(
        "MassBalanceDetails/XProductDetails",
        "X Table 11",
        ProductQuantity=(
            *required(_NOT_INTEGRATED),
            Forbidden(
                rule=NOT_APPLICABLE, unless=_NOT_INTEGRATED, years=Years(last=2019)
            ),
        ),
        EthyleneDichlorideProduced=_edc_detail(_MAKES_EDC),
        ProductIntermediateQuantity=_edc_detail(
            _MAKES_EDC
            & equals("EthyleneDichlorideProduced", "Integrated EDC/VCM Process")
        )
        + METRIC_TONS,
    ),
    Table(
        AVERAGES,
        "X Table 11",
        ProductOrFeedstockIndicator=REQUIRED,
        UnqiueIdentifier=REQUIRED,
        Name=REQUIRED,
        PhysicalState=REQUIRED,
        AverageCarbonContentValue=unit("carboncontentUOM", "kgC/kg", "kgC/gallon")
        + CARBON_CONTENT,
        AverageMolecularWeightValue=only_if(equals("PhysicalState", "Gaseous"))
        + required(equals("PhysicalState", "Gaseous") & BY_VOLUME, STREAM_STATE)
        + unit("molecularWeightUOM", "kg/kg-mole")
        + QUANTITY
        + amount(plausible(MOLECULAR_WEIGHT)),
    ),
    Table(
        STREAMS,
        "X Table 12",
        **STREAM,
        PhysicalState=only_in(Years(last=2016)) + required(years=Years(last=2016)),
        FlowMeterDetails=required(USES_A_DEVICE)
        + inside("FlowOrMassDeterminationMethod", REQUIRED),
        NumberofDaysOffSpecProductProduced=only_if(
            equals("ProductOrFeedstockIndicator", "Product")
        )
        + DAYS,
        MonthlyDetails=REQUIRED
        + inside("MonthName", REQUIRED)
        + inside("OtherProductFeedStockDetails", REQUIRED),
    ),
    Table(
        "OtherProductFeedStockDetails",
        "X Table 13",
        VolumeorMass=REQUIRED + SUBSTITUTION_FLAG,
        # "Other" stays open to every state, for best available monitoring methods.
        VolumeorMassMethod=REQUIRED
        + one_of("Flow meter", _OTHER, when=_GAS, rule=STREAM_STATE)
        + one_of("Weighing device", _OTHER, when=stream_is("Solid"), rule=STREAM_STATE),
        OtherVolumeorMassMethod=describes("VolumeorMassMethod", _OTHER),
        CarbonContent=REQUIRED + SUBSTITUTION_FLAG,
        IndustryPracticeDescription=describes(
            "CarbonContentMethod", "Industry standard practice for carbon black"
        ),
        OtherCarbonContentMethod=describes("CarbonContentMethod", _OTHER),
        CarbonContentAlternativeMethodDetails=exactly_if(
            equals("CarbonContentMethod", _ALTERNATIVE)
        ),
        MolecularWeight=only_if(_GAS)
        + required(_GAS, STREAM_STATE)
        + SUBSTITUTION_FLAG,
        MolecularWeightMethod=_for_gas_by_volume("VolumeTemperatureBasis"),
        OtherMolecularWeightMethod=describes("MolecularWeightMethod", _OTHER),
        MolecularWeightAlternativeMethodDetails=exactly_if(
            equals("MolecularWeightMethod", _ALTERNATIVE)
        ),
        VolumeTemperatureBasis=_for_gas_by_volume("MolecularWeightMethod"),
    ),
    Table(
        "MassBalanceDetails/AdditionalDetails",
        "X Table 14",
        CarbonContentofWasteWater=required(
            given("AnnualAverageWasteWaterFlow"), WASTEWATER
        )
        + DECIMAL_FRACTION,
        AnnualAverageWasteWaterFlow=required(
            given("CarbonContentofWasteWater"), WASTEWATER
        )
        + unit("UnitsofMeasure", "kg", "gal")
        + QUANTITY,
        CarbonMassofFugitiveEmissions=METRIC_TONS,
        CarbonMassofProcessVents=METRIC_TONS,
    ),
)
