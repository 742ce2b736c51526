# Written by `ghgrp generate`. To change it, change the schema and generate again.
"""The classes of Subpart PP."""

from __future__ import annotations

from dataclasses import dataclass, field
from decimal import Decimal
from enum import StrEnum
from typing import TYPE_CHECKING, TypeAlias

from . import _xml
from . import common as _common
from . import subpart_pp as _subpart_pp

if not TYPE_CHECKING:
    __getattr__ = _xml.moved


@_xml.aliases
class _InCO2EndUseDetails:
    __slots__ = ()
    ApplicationName: TypeAlias = "_subpart_pp.EndUse"
    ImportExport: TypeAlias = "_subpart_pp.ImportExport"
    QuantityofCO2: TypeAlias = "_common.MeasuredMass"


@dataclass(slots=True, kw_only=True, repr=False)
class CO2EndUseDetails(_xml.Model, _InCO2EndUseDetails):
    """The CO2 that went to one end use.

    Attributes:
        application_name: What the CO2 was used for.
        other_application_name: A short description of the use, when it is Other.
        import_export: Whether this CO2 was imported or exported; All for other
            suppliers.
        quantity_of_co2: CO2 transferred to this use in the year, in metric tons; 0
            if none.
    """

    application_name: EndUse | None = field(
        default=None, metadata=_xml.element("ApplicationName")
    )
    other_application_name: str | None = field(
        default=None, metadata=_xml.element("OtherApplicationName")
    )
    import_export: ImportExport | None = field(
        default=None, metadata=_xml.element("ImportExport")
    )
    quantity_of_co2: _common.MeasuredMass | None = field(
        default=None, metadata=_xml.element("QuantityofCO2")
    )


class CalculationMethodology(StrEnum):
    """A way to total the supply. Flow Meters 1 and Streams use Equation PP-3a, Flow
    Meters 2 uses PP-3b, Flow Meters 3 has no aggregation, and Containers uses PP-4.
    """

    FLOW_METERS_1 = "Flow Meters 1"
    FLOW_METERS_2 = "Flow Meters 2"
    FLOW_METERS_3 = "Flow Meters 3"
    STREAMS = "Streams"
    CONTAINERS = "Containers"
    FLOW_METERS_1_AND_STREAMS = "Flow Meters 1 and Streams"


class DensityUnit(StrEnum):
    """Unit of a density."""

    MTON_SCM = "mton/scm"
    DEGREES = "degrees"
    KG_FT3 = "kg/ft3"
    KG_M3 = "kg/m3"


@dataclass(slots=True, kw_only=True, repr=False)
class ElectricityGeneratingUnitsWithCapturedCo2StreamsDetails(_xml.Model):
    """A Subpart D facility whose captured CO2 goes to a Subpart RR facility.

    Attributes:
        ghgrpid: Six-digit GHGRP ID of the Subpart D facility.
        facility_name: Name of the Subpart D facility.
    """

    ghgrpid: str = field(metadata=_xml.element("Ghgrpid"))
    facility_name: str = field(metadata=_xml.element("FacilityName"))


class EndUse(StrEnum):
    """What supplied CO2 is used for."""

    FOOD_AND_BEVERAGE = "Food and beverage"
    INDUSTRIAL_AND_MUNICIPAL_WATER_WASTEWATER_TREATMENT = (
        "Industrial and municipal water/wastewater treatment"
    )
    METAL_FABRICATION_INCLUDING_WELDING_AND_CUTTING = (
        "Metal fabrication, including welding and cutting"
    )
    GREENHOUSE_USES_FOR_PLANT_GROWTH = "Greenhouse uses for plant growth"
    FUMIGANTS_E_G_GRAIN_STORAGE_AND_HERBICIDES = (
        "Fumigants (e.g., grain storage) and herbicides"
    )
    PULP_AND_PAPER = "Pulp and paper"
    CLEANING_AND_SOLVENT_USE = "Cleaning and solvent use"
    FIRE_FIGHTING = "Fire fighting"
    TRANSPORTATION_AND_STORAGE_OF_EXPLOSIVES = (
        "Transportation and storage of explosives"
    )
    RESEARCH_AND_DEVELOPMENT = "Research and Development"
    INJECTION_OF_CO2_FOR_ENHANCED_OIL_AND_NATURAL_GAS_RECOVERY_THAT_IS_COVERED_BY_40_CFR_PART_98_SUBPART_UU = "Injection of CO2 for enhanced oil and natural gas recovery that is covered by 40 CFR Part 98, Subpart UU"
    GEOLOGIC_SEQUESTRATION_OF_CARBON_DIOXIDE_THAT_IS_COVERED_BY_40_CFR_PART_98_SUBPART_RR = "Geologic sequestration of carbon dioxide that is covered by 40 CFR Part 98, Subpart RR"
    OTHER_IF_OTHER_PLEASE_PROVIDE_A_SHORT_DESCRIPTION_OF_THE_USE = (
        "Other (if other please provide a short description of the use)"
    )
    UNKNOWN = "Unknown"


@_xml.aliases
class _InEquipmentCalibrationDetails:
    __slots__ = ()
    MeasuringEquipmentType: TypeAlias = "_subpart_pp.MeasuringEquipmentType"


@dataclass(slots=True, kw_only=True, repr=False)
class EquipmentCalibrationDetails(_xml.Model, _InEquipmentCalibrationDetails):
    """A kind of equipment that measures the CO2 (98.426(e)).

    Attributes:
        measuring_equipment_type: The equipment that measures the flow or the
            containers' content.
        measuring_equipment_type_other: The equipment, when it is Other.
        standard_for_calibration: The standard by which it is operated and
            calibrated.
    """

    measuring_equipment_type: MeasuringEquipmentType | None = field(
        default=None, metadata=_xml.element("MeasuringEquipmentType")
    )
    measuring_equipment_type_other: str | None = field(
        default=None, metadata=_xml.element("MeasuringEquipmentTypeOther")
    )
    standard_for_calibration: str | None = field(
        default=None, metadata=_xml.element("StandardForCalibration")
    )


class FacilityClassification(StrEnum):
    """A kind of CO2 supplier, with its paragraph of Part 98."""

    CAPTURE_98_420_A_1 = "capture 98.420(a)(1)"
    EXTRACT_98_420_A_2 = "extract 98.420(a)(2)"
    IMPORT_EXPORT_98_420_A_3 = "import/export 98.420(a)(3)"


@_xml.aliases
class _InFlowMeterEquipmentLocationDetails:
    __slots__ = ()
    IsDehydrationEquipmentUpStreamIndicator: TypeAlias = "_common.YesNo"
    IsDehydrationEquipmentDownStreamIndicator: TypeAlias = "_common.YesNo"
    IsCompressionEquipmentUpStreamIndicator: TypeAlias = "_common.YesNo"
    IsCompressionEquipmentDownStreamIndicator: TypeAlias = "_common.YesNo"
    IsOtherProcessingEquipmentUpStreamIndicator: TypeAlias = "_common.YesNo"
    IsOtherProcessingEquipmentDownStreamIndicator: TypeAlias = "_common.YesNo"
    IsCO2CaptureEquipmentUpStreamIndicator: TypeAlias = "_common.YesNo"
    IsCO2CaptureEquipmentDownStreamIndicator: TypeAlias = "_common.YesNo"


@dataclass(slots=True, kw_only=True, repr=False)
class FlowMeterEquipmentLocationDetails(
    _xml.Model, _InFlowMeterEquipmentLocationDetails
):
    """The equipment on each side of a flow meter; not for streams that fill
    containers.

    Attributes:
        is_dehydration_equipment_up_stream_indicator: Whether the CO2 is dried before
            the meter.
        is_dehydration_equipment_down_stream_indicator: Whether the CO2 is dried
            after the meter.
        is_compression_equipment_up_stream_indicator: Whether the CO2 is compressed
            before the meter.
        is_compression_equipment_down_stream_indicator: Whether the CO2 is compressed
            after the meter.
        is_other_processing_equipment_up_stream_indicator: Whether other processing
            comes before the meter.
        is_other_processing_equipment_down_stream_indicator: Whether other processing
            comes after the meter.
        is_co2_capture_equipment_up_stream_indicator: Not asked for by the
            instructions; leave it out.
        is_co2_capture_equipment_down_stream_indicator: Not asked for by the
            instructions; leave it out.
        other_processing_equipment_description: Each kind of other processing
            equipment, and its side of the meter.
    """

    is_dehydration_equipment_up_stream_indicator: _common.YesNo | None = field(
        default=None, metadata=_xml.element("isDehydrationEquipmentUpStreamIndicator")
    )
    is_dehydration_equipment_down_stream_indicator: _common.YesNo | None = field(
        default=None, metadata=_xml.element("isDehydrationEquipmentDownStreamIndicator")
    )
    is_compression_equipment_up_stream_indicator: _common.YesNo | None = field(
        default=None, metadata=_xml.element("isCompressionEquipmentUpStreamIndicator")
    )
    is_compression_equipment_down_stream_indicator: _common.YesNo | None = field(
        default=None, metadata=_xml.element("isCompressionEquipmentDownStreamIndicator")
    )
    is_other_processing_equipment_up_stream_indicator: _common.YesNo | None = field(
        default=None,
        metadata=_xml.element("isOtherProcessingEquipmentUpStreamIndicator"),
    )
    is_other_processing_equipment_down_stream_indicator: _common.YesNo | None = field(
        default=None,
        metadata=_xml.element("isOtherProcessingEquipmentDownStreamIndicator"),
    )
    is_co2_capture_equipment_up_stream_indicator: _common.YesNo | None = field(
        default=None, metadata=_xml.element("isCO2CaptureEquipmentUpStreamIndicator")
    )
    is_co2_capture_equipment_down_stream_indicator: _common.YesNo | None = field(
        default=None, metadata=_xml.element("isCO2CaptureEquipmentDownStreamIndicator")
    )
    other_processing_equipment_description: str | None = field(
        default=None, metadata=_xml.element("OtherProcessingEquipmentDescription")
    )


class ImportExport(StrEnum):
    """The direction of the trade behind an end use."""

    IMPORT = "Import"
    EXPORT = "Export"
    ALL = "All"


class ImporterExporterType(StrEnum):
    """The direction of a supplier's trade."""

    IMPORTER = "Importer"
    EXPORTER = "Exporter"
    IMPORTER_AND_EXPORTER = "Importer and Exporter"


@_xml.aliases
class _InMassDetails:
    __slots__ = ()
    QuarterName: TypeAlias = "_common.Quarter"
    MassofCO2: TypeAlias = "_common.MeasuredMass"
    ConcentrationofCO2: TypeAlias = "_common.MeasuredFraction"


@dataclass(slots=True, kw_only=True, repr=False)
class MassDetails(_xml.Model, _InMassDetails):
    """One quarter of a meter or stream measured by mass, for Equation PP-1.

    Attributes:
        mass_of_co2: Mass of the whole stream in the quarter, in metric tons; 0 if
            nothing was supplied.
        concentration_of_co2: CO2 in the stream by weight, as a fraction from 0 to 1.
        standard_of_measure_for_co2: The standard used to measure the concentration.
    """

    quarter_name: _common.Quarter | None = field(
        default=None, metadata=_xml.element("QuarterName")
    )
    mass_of_co2: _common.MeasuredMass | None = field(
        default=None, metadata=_xml.element("MassofCO2")
    )
    concentration_of_co2: _common.MeasuredFraction | None = field(
        default=None, metadata=_xml.element("ConcentrationofCO2")
    )
    standard_of_measure_for_co2: str | None = field(
        default=None, metadata=_xml.element("StandardofMeasureforCO2")
    )


@_xml.aliases
class _InMeasuredDensity:
    __slots__ = ()
    IsSubstitutedIndicator: TypeAlias = "_common.YesNo"
    DensityUOM: TypeAlias = "_subpart_pp.DensityUnit"


@dataclass(slots=True, kw_only=True, repr=False)
class MeasuredDensity(_xml.Model, _InMeasuredDensity):
    """A measured density.

    Attributes:
        measure_value: The measured number.
        is_substituted_indicator: Whether the number rests on substitute data; only
            where the instructions ask for it.
        number_of_times_substituted: How many periods used missing-data procedures;
            only where the instructions ask for it.
    """

    measure_value: Decimal | None = field(
        default=None, metadata=_xml.element("MeasureValue", kind="decimal")
    )
    is_substituted_indicator: _common.YesNo | None = field(
        default=None, metadata=_xml.element("IsSubstitutedIndicator")
    )
    number_of_times_substituted: int | None = field(
        default=None, metadata=_xml.element("NumberofTimesSubstituted", kind="integer")
    )
    density_uom: DensityUnit | None = field(
        default=None, metadata=_xml.attribute("densityUOM")
    )


@_xml.aliases
class _InMeasuredPercent:
    __slots__ = ()
    IsSubstitutedIndicator: TypeAlias = "_common.YesNo"


@dataclass(slots=True, kw_only=True, repr=False)
class MeasuredPercent(_xml.Model, _InMeasuredPercent):
    """A measured percentage, from 0 to 100.

    Attributes:
        measure_value: The measured number.
        is_substituted_indicator: Whether the number rests on substitute data; only
            where the instructions ask for it.
        number_of_times_substituted: How many periods used missing-data procedures;
            only where the instructions ask for it.
    """

    measure_value: Decimal | None = field(
        default=None, metadata=_xml.element("MeasureValue", kind="decimal")
    )
    is_substituted_indicator: _common.YesNo | None = field(
        default=None, metadata=_xml.element("IsSubstitutedIndicator")
    )
    number_of_times_substituted: int | None = field(
        default=None, metadata=_xml.element("NumberofTimesSubstituted", kind="integer")
    )


class MeasurementBasis(StrEnum):
    """What a CO2 meter measures."""

    MASS = "Mass"
    VOLUMETRIC_CONCENTRATION_IN_WEIGHT_PERCENTAGE = (
        "Volumetric - concentration in weight percentage"
    )
    VOLUMETRIC_CONCENTRATION_IN_VOLUME_PERCENTAGE = (
        "Volumetric - concentration in volume percentage"
    )


class MeasuringEquipmentType(StrEnum):
    """Equipment that measures supplied CO2."""

    MASS_FLOW_METER = "Mass flow meter"
    VOLUMETRIC_FLOW_METER = "Volumetric flow meter"
    SCALE = "Scale"
    LOAD_CELL = "Load cell"
    WEIGH_BILL = "Weigh bill"
    LOADED_CONTAINER_VOLUME = "Loaded container volume"
    OTHER = "Other"


@_xml.aliases
class _InMeterDetails:
    __slots__ = ()
    UnitIdentification: TypeAlias = "_common.UnitIdentification"
    MassorVolume: TypeAlias = "_subpart_pp.MeasurementBasis"
    AnnualMassofCO2: TypeAlias = "_common.MeasuredMass"
    MeterSegregationLocation: TypeAlias = "_subpart_pp.MeterSegregationLocation"
    MeterImportExport: TypeAlias = "_subpart_pp.MeterImportExport"
    BiogenicStreamPercent: TypeAlias = "_subpart_pp.MeasuredPercent"
    FlowMeterEquipmentLocationDetails: TypeAlias = (
        "_subpart_pp.FlowMeterEquipmentLocationDetails"
    )
    MassDetails: TypeAlias = "_subpart_pp.MassDetails"
    VolumeDetails: TypeAlias = "_subpart_pp.VolumeDetails"


@dataclass(slots=True, kw_only=True, repr=False)
class MeterDetails(_xml.Model, _InMeterDetails):
    """A CO2 flow meter, or a stream that fills containers.

    Attributes:
        unit_identification: The unit type is CO2 Flow Meter or CO2 Stream.
        mass_or_volume: Whether mass or volume is measured, and the basis of the
            concentration.
        annual_mass_of_co2: The year's CO2 by Equation PP-1 or PP-2, in metric tons.
        meter_segregation_location: The meter's side of the point of segregation
            under Flow Meters 2; NA under Flow Meters 1.
        meter_import_export: Whether the metered CO2 is imported or exported; NA for
            other suppliers.
        biogenic_stream_percent: Share of the stream that comes from biomass, 0 to
            100; for capture facilities only.
    """

    class Meta:
        content = _xml.group(
            "sequence",
            "unit_identification",
            "mass_or_volume",
            "annual_mass_of_co2",
            "meter_segregation_location",
            "meter_import_export",
            "biogenic_stream_percent",
            "flow_meter_equipment_location_details",
            _xml.group("choice", "mass_details", "volume_details"),
        )

    unit_identification: _common.UnitIdentification | None = field(
        default=None, metadata=_xml.element("UnitIdentification")
    )
    mass_or_volume: MeasurementBasis | None = field(
        default=None, metadata=_xml.element("MassorVolume")
    )
    annual_mass_of_co2: _common.MeasuredMass | None = field(
        default=None, metadata=_xml.element("AnnualMassofCO2")
    )
    meter_segregation_location: MeterSegregationLocation | None = field(
        default=None, metadata=_xml.element("MeterSegregationLocation")
    )
    meter_import_export: MeterImportExport | None = field(
        default=None, metadata=_xml.element("MeterImportExport")
    )
    biogenic_stream_percent: MeasuredPercent | None = field(
        default=None, metadata=_xml.element("BiogenicStreamPercent")
    )
    flow_meter_equipment_location_details: FlowMeterEquipmentLocationDetails | None = (
        field(default=None, metadata=_xml.element("FlowMeterEquipmentLocationDetails"))
    )
    mass_details: list[MassDetails] = field(
        default_factory=list, metadata=_xml.element("MassDetails")
    )
    volume_details: list[VolumeDetails] = field(
        default_factory=list, metadata=_xml.element("VolumeDetails")
    )


class MeterImportExport(StrEnum):
    """The direction of the trade that a meter measures."""

    IMPORT = "Import"
    EXPORT = "Export"
    NA = "NA"


class MeterSegregationLocation(StrEnum):
    """A meter's side of the point where the stream is split."""

    UPSTREAM = "UpStream"
    DOWNSTREAM = "DownStream"
    NA = "NA"


@_xml.aliases
class _InPP4CO2Details:
    __slots__ = ()
    AnnualMassofCO2Imported: TypeAlias = "_common.CalculatedMass"
    AnnualMassofCO2Exported: TypeAlias = "_common.CalculatedMass"


@dataclass(slots=True, kw_only=True, repr=False)
class PP4CO2Details(_xml.Model, _InPP4CO2Details):
    """CO2 imported or exported in containers, by Equation PP-4 (98.423(c)).

    Attributes:
        annual_mass_of_co2_imported: CO2 in all containers imported in the year, in
            metric tons.
        annual_mass_of_co2_exported: CO2 in all containers exported in the year, in
            metric tons.
    """

    annual_mass_of_co2_imported: _common.CalculatedMass | None = field(
        default=None, metadata=_xml.element("AnnualMassofCO2Imported")
    )
    annual_mass_of_co2_exported: _common.CalculatedMass | None = field(
        default=None, metadata=_xml.element("AnnualMassofCO2Exported")
    )


@_xml.aliases
class _InRRFacilitiesWhereCo2TransferredToDetails:
    __slots__ = ()
    Co2Quantity: TypeAlias = "_common.MeasuredMass"


@dataclass(slots=True, kw_only=True, repr=False)
class RRFacilitiesWhereCo2TransferredToDetails(
    _xml.Model, _InRRFacilitiesWhereCo2TransferredToDetails
):
    """A Subpart RR facility that receives CO2 captured from a Subpart D unit.

    Attributes:
        ghgrpid: Six-digit GHGRP ID of the Subpart RR facility.
        facility_name: Name of the Subpart RR facility.
        co2_quantity: CO2 transferred to it in the year, in metric tons.
    """

    ghgrpid: str = field(metadata=_xml.element("Ghgrpid"))
    facility_name: str = field(metadata=_xml.element("FacilityName"))
    co2_quantity: _common.MeasuredMass | None = field(
        default=None, metadata=_xml.element("Co2Quantity")
    )


@_xml.aliases
class _InSubPartPP:
    __slots__ = ()
    GHGasInfoDetails: TypeAlias = "_common.GHGasInfoDetails"
    FacilityClassification: TypeAlias = "_subpart_pp.FacilityClassification"
    CalculationMethodology: TypeAlias = "_subpart_pp.CalculationMethodology"
    ImporterExporterType: TypeAlias = "_subpart_pp.ImporterExporterType"
    MeterDetails: TypeAlias = "_subpart_pp.MeterDetails"
    PP4CO2Details: TypeAlias = "_subpart_pp.PP4CO2Details"
    CO2EndUseDetails: TypeAlias = "_subpart_pp.CO2EndUseDetails"
    EquipmentCalibrationDetails: TypeAlias = "_subpart_pp.EquipmentCalibrationDetails"
    ElectricityGeneratingUnitsWithCapturedCo2StreamsDetails: TypeAlias = (
        "_subpart_pp.ElectricityGeneratingUnitsWithCapturedCo2StreamsDetails"
    )
    RRFacilitiesWhereCo2TransferredToDetails: TypeAlias = (
        "_subpart_pp.RRFacilitiesWhereCo2TransferredToDetails"
    )


@dataclass(slots=True, kw_only=True, repr=False)
class SubPartPP(_xml.Model, _InSubPartPP):
    """Suppliers of carbon dioxide.

    Attributes:
        facility_classification: Whether the supplier captures, extracts, or imports
            and exports CO2 (98.420(a)).
        calculation_methodology: How the supply is measured and added up (98.423).
        importer_exporter_type: Only for the classification import/export.
        mass_volume_number_of_days_substituted: Days with substitute data for mass or
            volume (98.426(e)(3)(i)).
        concentration_number_of_days_substituted: Days with substitute data for
            concentration (98.426(e)(3)(ii)).
        density_number_of_days_substituted: Days with substitute data for density
            (98.426(e)(3)(iii)).
    """

    gh_gas_info_details: list[_common.GHGasInfoDetails] = field(
        default_factory=list, metadata=_xml.element("GHGasInfoDetails", min_occurs=1)
    )
    facility_classification: FacilityClassification | None = field(
        default=None, metadata=_xml.element("FacilityClassification")
    )
    calculation_methodology: CalculationMethodology | None = field(
        default=None, metadata=_xml.element("CalculationMethodology")
    )
    importer_exporter_type: ImporterExporterType | None = field(
        default=None, metadata=_xml.element("ImporterExporterType")
    )
    meter_details: list[MeterDetails] = field(
        default_factory=list, metadata=_xml.element("MeterDetails")
    )
    pp4_co2_details: list[PP4CO2Details] = field(
        default_factory=list, metadata=_xml.element("PP4CO2Details")
    )
    co2_end_use_details: list[CO2EndUseDetails] = field(
        default_factory=list, metadata=_xml.element("CO2EndUseDetails")
    )
    equipment_calibration_details: list[EquipmentCalibrationDetails] = field(
        default_factory=list, metadata=_xml.element("EquipmentCalibrationDetails")
    )
    electricity_generating_units_with_captured_co2_streams_details: list[
        ElectricityGeneratingUnitsWithCapturedCo2StreamsDetails
    ] = field(
        default_factory=list,
        metadata=_xml.element(
            "ElectricityGeneratingUnitsWithCapturedCo2StreamsDetails"
        ),
    )
    rr_facilities_where_co2_transferred_to_details: list[
        RRFacilitiesWhereCo2TransferredToDetails
    ] = field(
        default_factory=list,
        metadata=_xml.element("RRFacilitiesWhereCo2TransferredToDetails"),
    )
    mass_volume_number_of_days_substituted: int | None = field(
        default=None,
        metadata=_xml.element("MassVolumeNumberofDaysSubstituted", kind="integer"),
    )
    concentration_number_of_days_substituted: int | None = field(
        default=None,
        metadata=_xml.element("ConcentrationNumberofDaysSubstituted", kind="integer"),
    )
    density_number_of_days_substituted: int | None = field(
        default=None,
        metadata=_xml.element("DensityNumberofDaysSubstituted", kind="integer"),
    )


@_xml.aliases
class _InVolumeDetails:
    __slots__ = ()
    QuarterName: TypeAlias = "_common.Quarter"
    VolumetricFlowofCO2: TypeAlias = "_common.MeasuredVolume"
    ConcentrationofCO2WeightPercent: TypeAlias = "_common.MeasuredFraction"
    ConcentrationofCO2VolumePercent: TypeAlias = "_common.MeasuredFraction"
    DensityofCO2: TypeAlias = "_subpart_pp.MeasuredDensity"


@dataclass(slots=True, kw_only=True, repr=False)
class VolumeDetails(_xml.Model, _InVolumeDetails):
    """One quarter of a meter or stream measured by volume, for Equation PP-2.

    Attributes:
        volumetric_flow_of_co2: Volume of the whole stream in the quarter, in
            standard cubic meters; 0 if nothing was supplied.
        concentration_of_co2_weight_percent: CO2 in the stream by weight, as a
            fraction from 0 to 1 despite the name.
        concentration_of_co2_volume_percent: CO2 in the stream by volume, as a
            fraction from 0 to 1 despite the name.
        standard_of_measure_for_co2: The standard used to measure the concentration.
        density_of_co2: Metric tons per standard cubic meter: the stream's own with a
            concentration by weight, 0.001868 with one by volume.
        method_of_measure_for_co2_density: How the density was measured; with a
            concentration by volume, the words: rule required density.
    """

    quarter_name: _common.Quarter | None = field(
        default=None, metadata=_xml.element("QuarterName")
    )
    volumetric_flow_of_co2: _common.MeasuredVolume | None = field(
        default=None, metadata=_xml.element("VolumetricFlowofCO2")
    )
    concentration_of_co2_weight_percent: _common.MeasuredFraction | None = field(
        default=None, metadata=_xml.element("ConcentrationofCO2WeightPercent")
    )
    concentration_of_co2_volume_percent: _common.MeasuredFraction | None = field(
        default=None, metadata=_xml.element("ConcentrationofCO2VolumePercent")
    )
    standard_of_measure_for_co2: str | None = field(
        default=None, metadata=_xml.element("StandardofMeasureforCO2")
    )
    density_of_co2: MeasuredDensity | None = field(
        default=None, metadata=_xml.element("DensityofCO2")
    )
    method_of_measure_for_co2_density: str | None = field(
        default=None, metadata=_xml.element("MethodofMeasureforCO2Density")
    )
