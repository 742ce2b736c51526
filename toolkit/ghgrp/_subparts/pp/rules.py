"""Subpart PP, suppliers of carbon dioxide: the method and the meters."""

from collections.abc import Iterator

from ghgrp._rules.arithmetic import Recomputed
from ghgrp._rules.conditions import Condition, equals, not_zero
from ghgrp._rules.doubts import plausible
from ghgrp._rules.node import Node
from ghgrp._rules.plausible import DIGIT, PERCENTAGE, Bounds
from ghgrp._rules.requirements import Row, Written
from ghgrp._rules.rule import Fault, Rule
from ghgrp._rules.table import Table
from ghgrp._rules.vocabulary import (
    CO2_TONS,
    DAYS,
    FRACTION,
    METRIC_TONS,
    OTHER,
    PERCENT,
    QUANTITY,
    REQUIRED,
    UNIT_TYPE,
    amount,
    describes,
    exactly_if,
    forbidden,
    identified_as,
    inside,
    one_of,
    only_if,
    required,
    unit,
)
from ghgrp._subparts.common.gases import CO2, if_negative, negative_rule, reports_gases
from ghgrp._subparts.common.names import (
    UNIT_NAME,
    own_names,
)
from ghgrp._subparts.common.periods import (
    each_period_once,
)

FM1, FM2, FM3 = "Flow Meters 1", "Flow Meters 2", "Flow Meters 3"
STREAMS, BOTH, CONTAINERS = "Streams", "Flow Meters 1 and Streams", "Containers"
BY_WEIGHT = "Volumetric - concentration in weight percentage"
BY_VOLUME = "Volumetric - concentration in volume percentage"
METER, STREAM = "CO2 Flow Meter", "CO2 Stream"

METHOD = Rule(
    "pp-method", "The method is one that the classification allows.", "PP section 2.0"
)
METHOD_DETAILS = Rule(
    "pp-method-details",
    "The container method has PP4CO2Details, and every other has meters.",
    "PP Tables 7 and 11",
)
TRADE = Rule(
    "pp-import-export",
    "Importers and exporters, and only they, say which way the CO2 went.",
    "PP Tables 6, 7, 11 and 12",
)
SEGREGATION = Rule(
    "pp-segregation",
    "Under Flow Meters 2, and only there, a meter lies upstream or downstream of "
    "segregation, and at least one lies upstream.",
    "PP Table 7",
)
MEASUREMENT = Rule(
    "pp-measurement-details",
    "A meter has the mass or volume details that MassorVolume says.",
    "PP Tables 9 and 10",
)
DENSITY = Rule(
    "pp-density",
    "A flow has a density: with concentrations by volume, the rule's 0.001868, named so.",
    "PP Table 10",
)


def _method(*methods: str) -> Condition:
    return equals("CalculationMethodology", *methods)


def _for_flag(*flags: str) -> Row:
    return exactly_if(equals("MassorVolume", *flags), MEASUREMENT)


def _has_other_equipment(location: Node) -> bool | None:
    sides = ("UpStream", "DownStream")
    flags = [location.get(f"isOtherProcessingEquipment{s}Indicator") for s in sides]
    return True if "Y" in flags else None if None in flags else False


CAPTURES = equals("FacilityClassification", "capture 98.420(a)(1)")
TRADES = equals("FacilityClassification", "import/export 98.420(a)(3)")
DOES_NOT_TRADE = TRADES.negated("the supplier is no importer or exporter")
_EXTRACTS = equals("FacilityClassification", "extract 98.420(a)(2)")
_IN_CONTAINERS = _method(CONTAINERS)
_IS_METER = equals("UnitIdentification/UnitType", METER)
_IMPORTS = equals("ImporterExporterType", "Importer", "Importer and Exporter")
_EXPORTS = equals("ImporterExporterType", "Exporter", "Importer and Exporter")
_OTHER_EQUIPMENT = Condition(
    "there is other processing equipment", _has_other_equipment
)
# A stream that is worth supplying is mostly CO2, and flue gas itself has a tenth.
_SHARE = Bounds(
    "the usual share of CO2 in a supply", "0.11", "1", slips=DIGIT + PERCENTAGE
)
_CONCENTRATION = (
    unit("fractionUOM", "fraction (number between 0 and 1)")
    + FRACTION
    + amount(plausible(_SHARE))
)
_NAMES_THE_RULE = Written(
    rule=DENSITY,
    pattern="rule[ -]required density",
    form="'rule required density'",
    when=equals("MassorVolume", BY_VOLUME) & not_zero("VolumetricFlowofCO2"),
)
_CAPTURE_EQUIPMENT = forbidden("EPA does not ask where the capture equipment is")

COMMON = (
    *reports_gases("SubPartPP", "PP Table 5", (CO2,)),
    own_names("SubPartPP", "PP Table 7", ("meter", UNIT_NAME, ("MeterDetails",))),
    *each_period_once(
        "MeterDetails",
        "PP Tables 9 and 10",
        "QuarterName",
        "MassDetails",
        "VolumeDetails",
    ),
)
METER_TOTAL = Recomputed(
    "meter",
    Rule(
        "pp-meter-total",
        "A meter's CO2 follows from its quarters.",
        "PP Table 7, Equations PP-1 and PP-2",
    ),
    "the meter's quarters give",
)

TABLES = (
    Table(
        "SubPartPP",
        "PP Tables 6, 7, 11, 13 and 16",
        FacilityClassification=REQUIRED,
        CalculationMethodology=REQUIRED
        + one_of(FM1, FM2, STREAMS, BOTH, when=CAPTURES, rule=METHOD)
        + one_of(FM1, FM3, STREAMS, BOTH, when=_EXTRACTS, rule=METHOD)
        + one_of(FM3, CONTAINERS, when=TRADES, rule=METHOD),
        ImporterExporterType=exactly_if(TRADES, TRADE),
        MeterDetails=exactly_if(
            _IN_CONTAINERS.negated("the method is not 'Containers'"), METHOD_DETAILS
        ),
        PP4CO2Details=exactly_if(_IN_CONTAINERS, METHOD_DETAILS),
        EquipmentCalibrationDetails=REQUIRED,
        MassVolumeNumberofDaysSubstituted=REQUIRED + DAYS,
        ConcentrationNumberofDaysSubstituted=REQUIRED + DAYS,
        DensityNumberofDaysSubstituted=REQUIRED + DAYS,
    ),
    Table(
        "MeterDetails",
        "PP Tables 7 to 10",
        UnitIdentification=identified_as(METER, STREAM)
        + inside(
            "UnitType",
            one_of(METER, when=_method(FM1, FM2, FM3), rule=UNIT_TYPE)
            + one_of(STREAM, when=_method(STREAMS), rule=UNIT_TYPE),
        ),
        MassorVolume=REQUIRED,
        AnnualMassofCO2=REQUIRED + CO2_TONS,
        MeterSegregationLocation=required(_method(FM2), SEGREGATION)
        + one_of("UpStream", "DownStream", when=_method(FM2), rule=SEGREGATION)
        + one_of(
            "NA",
            when=_method(FM2).negated(f"the method is not '{FM2}'"),
            rule=SEGREGATION,
        ),
        MeterImportExport=required(TRADES, TRADE)
        + one_of("Import", "Export", when=TRADES, rule=TRADE)
        + one_of("NA", when=DOES_NOT_TRADE, rule=TRADE),
        BiogenicStreamPercent=only_if(CAPTURES)
        + required(CAPTURES & _IS_METER)
        + amount(REQUIRED + PERCENT),
        FlowMeterEquipmentLocationDetails=exactly_if(_IS_METER),
        MassDetails=_for_flag("Mass"),
        VolumeDetails=_for_flag(BY_WEIGHT, BY_VOLUME),
    ),
    Table(
        "FlowMeterEquipmentLocationDetails",
        "PP Table 8",
        isDehydrationEquipmentUpStreamIndicator=REQUIRED,
        isDehydrationEquipmentDownStreamIndicator=REQUIRED,
        isCompressionEquipmentUpStreamIndicator=REQUIRED,
        isCompressionEquipmentDownStreamIndicator=REQUIRED,
        isOtherProcessingEquipmentUpStreamIndicator=REQUIRED,
        isOtherProcessingEquipmentDownStreamIndicator=REQUIRED,
        isCO2CaptureEquipmentUpStreamIndicator=_CAPTURE_EQUIPMENT,
        isCO2CaptureEquipmentDownStreamIndicator=_CAPTURE_EQUIPMENT,
        OtherProcessingEquipmentDescription=only_if(_OTHER_EQUIPMENT)
        + required(_OTHER_EQUIPMENT, OTHER),
    ),
    Table(
        "MassDetails",
        "PP Table 9",
        QuarterName=REQUIRED,
        MassofCO2=REQUIRED + METRIC_TONS,
        ConcentrationofCO2=REQUIRED + _CONCENTRATION,
        StandardofMeasureforCO2=REQUIRED,
    ),
    Table(
        "VolumeDetails",
        "PP Table 10",
        QuarterName=REQUIRED,
        VolumetricFlowofCO2=REQUIRED
        + unit("volUOM", "Standard Cubic Meters")
        + QUANTITY,
        ConcentrationofCO2WeightPercent=_for_flag(BY_WEIGHT) + _CONCENTRATION,
        ConcentrationofCO2VolumePercent=_for_flag(BY_VOLUME) + _CONCENTRATION,
        StandardofMeasureforCO2=REQUIRED,
        DensityofCO2=REQUIRED + unit("densityUOM", "mton/scm") + QUANTITY,
        MethodofMeasureforCO2Density=(*REQUIRED, _NAMES_THE_RULE),
    ),
    Table(
        "PP4CO2Details",
        "PP Table 11",
        AnnualMassofCO2Imported=required(_IMPORTS, TRADE) + CO2_TONS,
        AnnualMassofCO2Exported=required(_EXPORTS, TRADE) + CO2_TONS,
    ),
    Table(
        "EquipmentCalibrationDetails",
        "PP Table 13",
        MeasuringEquipmentType=REQUIRED,
        MeasuringEquipmentTypeOther=describes("MeasuringEquipmentType", "Other"),
        StandardForCalibration=REQUIRED,
    ),
)


@negative_rule("Equation PP-3b").at("SubPartPP/GHGasInfoDetails")
def negative_total(total: Node) -> Iterator[Fault]:
    if DOES_NOT_TRADE.holds(total.above("SubPartPP")):
        advice = "Check the meters, and which of them are 'DownStream'"
        yield from if_negative(total, advice)
