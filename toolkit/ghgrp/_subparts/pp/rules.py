"""Subpart PP, suppliers of carbon dioxide: the method and the meters."""

from collections.abc import Iterator
from decimal import Decimal

from ghgrp._rules.arithmetic import Recomputed
from ghgrp._rules.conditions import Condition, equals, not_zero
from ghgrp._rules.node import Node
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
from ghgrp._rules.wording import either, figure
from ghgrp._subparts.common.gases import CO2, if_negative, negative_rule, reports_gases
from ghgrp._subparts.common.names import (
    UNIT_NAME,
    own_names,
)
from ghgrp._subparts.common.periods import (
    each_period_once,
)
from ghgrp_calc._surface import HEAVIEST_CO2_STREAM, LIGHTEST_CO2_STREAM
from ghgrp_calc.suppliers import CO2_DENSITY

_FM1, _FM2, _FM3 = "Flow Meters 1", "Flow Meters 2", "Flow Meters 3"
_STREAMS, _BOTH, _CONTAINERS = "Streams", "Flow Meters 1 and Streams", "Containers"
_BY_WEIGHT = "Volumetric - concentration in weight percentage"
_BY_VOLUME = "Volumetric - concentration in volume percentage"
_METER, _STREAM = "CO2 Flow Meter", "CO2 Stream"
_EQUIPMENT = {
    "Mass": ("Mass flow meter", "Scale", "Load cell", "Weigh bill"),
    _BY_WEIGHT: ("Volumetric flow meter", "Loaded container volume"),
    _BY_VOLUME: ("Volumetric flow meter", "Loaded container volume"),
}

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
_IN_CONTAINERS = _method(_CONTAINERS)
_IS_METER = equals("UnitIdentification/UnitType", _METER)
_IMPORTS = equals("ImporterExporterType", "Importer", "Importer and Exporter")
_EXPORTS = equals("ImporterExporterType", "Exporter", "Importer and Exporter")
_OTHER_EQUIPMENT = Condition(
    "there is other processing equipment", _has_other_equipment
)
_CONCENTRATION = unit("fractionUOM", "fraction (number between 0 and 1)") + FRACTION
_NAMES_THE_RULE = Written(
    rule=DENSITY,
    pattern="rule[ -]required density",
    form="'rule required density'",
    when=equals("MassorVolume", _BY_VOLUME) & not_zero("VolumetricFlowofCO2"),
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
        + one_of(_FM1, _FM2, _STREAMS, _BOTH, when=CAPTURES, rule=METHOD)
        + one_of(_FM1, _FM3, _STREAMS, _BOTH, when=_EXTRACTS, rule=METHOD)
        + one_of(_FM3, _CONTAINERS, when=TRADES, rule=METHOD),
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
        UnitIdentification=identified_as(_METER, _STREAM)
        + inside(
            "UnitType",
            one_of(_METER, when=_method(_FM1, _FM2, _FM3), rule=UNIT_TYPE)
            + one_of(_STREAM, when=_method(_STREAMS), rule=UNIT_TYPE),
        ),
        MassorVolume=REQUIRED,
        AnnualMassofCO2=REQUIRED + CO2_TONS,
        MeterSegregationLocation=required(_method(_FM2), SEGREGATION)
        + one_of("UpStream", "DownStream", when=_method(_FM2), rule=SEGREGATION)
        + one_of(
            "NA",
            when=_method(_FM2).negated(f"the method is not '{_FM2}'"),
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
        VolumeDetails=_for_flag(_BY_WEIGHT, _BY_VOLUME),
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
        ConcentrationofCO2WeightPercent=_for_flag(_BY_WEIGHT) + _CONCENTRATION,
        ConcentrationofCO2VolumePercent=_for_flag(_BY_VOLUME) + _CONCENTRATION,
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


@SEGREGATION.at("SubPartPP")
def upstream_meter(subpart: Node) -> Iterator[Fault]:
    sides = {m.text("MeterSegregationLocation") for m in subpart.each("MeterDetails")}
    if (
        subpart.get("CalculationMethodology") == _FM2
        and sides == {"DownStream"}
        and not subpart.has_lost("MeterDetails")
    ):
        yield Fault(
            subpart,
            f"'{_FM2}' subtracts downstream meters from upstream ones, but none is "
            "'UpStream'. Add the main meter, or correct MeterSegregationLocation.",
            element="CalculationMethodology",
        )


@DENSITY.at("VolumeDetails")
def required_density(quarter: Node) -> Iterator[Fault]:
    basis = quarter.above("MeterDetails").get("MassorVolume")
    density = quarter.number("DensityofCO2")
    if density is None or quarter.number("VolumetricFlowofCO2") == 0:
        return
    if basis == _BY_WEIGHT and density == 0:
        yield Fault(
            quarter,
            "DensityofCO2 is 0, though gas flowed in the quarter. Give the stream's "
            "density, and recalculate the meter.",
            element="DensityofCO2",
        )
    elif basis == _BY_VOLUME and density != CO2_DENSITY:
        yield Fault(
            quarter,
            f"DensityofCO2 is {figure(density)}, but with concentrations by volume the "
            f"rule requires {CO2_DENSITY}. Use that, and recalculate the meter.",
            element="DensityofCO2",
            stated=density,
            expected=CO2_DENSITY,
        )


@Rule(
    "pp-stream-density",
    "A measured density is that of a gas at standard conditions, in metric tons.",
    "PP Table 10, 98.424(c)",
    "warning",
).at("VolumeDetails")
def stream_density(quarter: Node) -> Iterator[Fault]:
    density = quarter.number("DensityofCO2")
    if (
        density is not None
        and quarter.number("VolumetricFlowofCO2")
        and quarter.above("MeterDetails").get("MassorVolume") == _BY_WEIGHT
        and (0 < density < LIGHTEST_CO2_STREAM or density > HEAVIEST_CO2_STREAM)
    ):
        yield Fault(
            quarter,
            f"DensityofCO2 is {figure(density)}, far from the {CO2_DENSITY} of pure CO2. "
            "Give it in metric tons per cubic meter at 60 F and 1 atmosphere, and "
            "recalculate the meter.",
            element="DensityofCO2",
        )


@Rule(
    "pp-idle-quarter",
    "A quarter without supply has 0 for both flow and concentration.",
    "PP section 3.0",
    "warning",
).at("MassDetails", "VolumeDetails")
def idle_quarter(quarter: Node) -> Iterator[Fault]:
    flow = "MassofCO2" if quarter.name == "MassDetails" else "VolumetricFlowofCO2"
    for basis in ("", "WeightPercent", "VolumePercent"):
        element = f"ConcentrationofCO2{basis}"
        amounts = quarter.number(flow), quarter.number(element)
        if None not in amounts and amounts.count(Decimal(0)) == 1:
            yield Fault(
                quarter,
                f"Only one of {flow} and {element} is 0. Report 0 for both if no CO2 "
                "was supplied in the quarter.",
                element=element,
            )


@Rule(
    "pp-meter-kinds",
    "The method and the equipment listed fit the meters and streams that there are.",
    "PP section 2.0, Table 13",
    "warning",
).at("SubPartPP")
def meter_kinds(subpart: Node) -> Iterator[Fault]:
    meters = list(subpart.each("MeterDetails"))
    kinds = {meter.text("UnitIdentification/UnitType") for meter in meters}
    if subpart.has_lost("MeterDetails"):
        return
    if subpart.get("CalculationMethodology") == _BOTH and kinds in (
        {_METER},
        {_STREAM},
    ):
        lacking, method = (_STREAM, _FM1) if _METER in kinds else (_METER, _STREAMS)
        yield Fault(
            subpart,
            f"CalculationMethodology is '{_BOTH}', but there is no '{lacking}'. Add its "
            f"MeterDetails, or choose '{method}'.",
            element="CalculationMethodology",
        )
    equipment = "EquipmentCalibrationDetails"
    listed = {entry.text("MeasuringEquipmentType") for entry in subpart.each(equipment)}
    if not listed or listed & {None, "Other"} or subpart.has_lost(equipment):
        return
    for meter in meters:
        fitting = _EQUIPMENT.get(meter.text("MassorVolume") or "", ())
        if fitting and listed.isdisjoint(fitting):
            yield Fault(
                meter,
                f"MassorVolume is '{meter.get('MassorVolume')}', but no {equipment} has "
                f"the type {either(fitting)}. List each type of equipment that is used.",
                element="MassorVolume",
            )
            listed.update(fitting)


@negative_rule("Equation PP-3b").at("SubPartPP/GHGasInfoDetails")
def negative_total(total: Node) -> Iterator[Fault]:
    if DOES_NOT_TRADE.holds(total.above("SubPartPP")):
        advice = "Check the meters, and which of them are 'DownStream'"
        yield from if_negative(total, advice)
