# Written by `ghgrp generate`. To change it, change the schema and generate again.
"""The classes of Subpart X."""

from __future__ import annotations

from dataclasses import dataclass, field
from decimal import Decimal
from enum import StrEnum
from typing import TYPE_CHECKING, TypeAlias

from . import _xml
from . import common as _common
from . import subpart_x as _subpart_x
from ._xml import XmlDate

if not TYPE_CHECKING:
    __getattr__ = _xml.moved


@_xml.aliases
class _InAdditionalDetails:
    __slots__ = ()
    CarbonContentofWasteWater: TypeAlias = "_common.MeasuredFraction"
    AnnualAverageWasteWaterFlow: TypeAlias = "_subpart_x.MeasuredWastewater"
    CarbonMassofFugitiveEmissions: TypeAlias = "_common.MeasuredMassWithUnit"
    CarbonMassofProcessVents: TypeAlias = "_common.MeasuredMassWithUnit"


@dataclass(slots=True, kw_only=True, repr=False)
class AdditionalDetails(_xml.Model, _InAdditionalDetails):
    """Carbon that leaves the unit unburned. Reporting it is voluntary
    (98.246(a)(10)).

    Attributes:
        carbon_content_of_waste_water: The year's average carbon content of the
            wastewater, 0 to 1; goes with the flow.
        annual_average_waste_water_flow: The year's total wastewater, despite the
            name, in kg or gal; goes with the carbon content.
        carbon_mass_of_fugitive_emissions: Carbon in fugitive emissions that no
            combustion device controls, in metric tons.
        carbon_mass_of_process_vents: Carbon from process vents that no combustion
            device controls, in metric tons.
    """

    carbon_content_of_waste_water: _common.MeasuredFraction | None = field(
        default=None, metadata=_xml.element("CarbonContentofWasteWater")
    )
    annual_average_waste_water_flow: MeasuredWastewater | None = field(
        default=None, metadata=_xml.element("AnnualAverageWasteWaterFlow")
    )
    carbon_mass_of_fugitive_emissions: _common.MeasuredMassWithUnit | None = field(
        default=None, metadata=_xml.element("CarbonMassofFugitiveEmissions")
    )
    carbon_mass_of_process_vents: _common.MeasuredMassWithUnit | None = field(
        default=None, metadata=_xml.element("CarbonMassofProcessVents")
    )


@dataclass(slots=True, kw_only=True, repr=False)
class AlternativeMethodDetails(_xml.Model):
    """An analytical method used under 98.244(b)(4)(xv)(B).

    Attributes:
        title_of_method: Name or title of the method (98.246(a)(11)(i)).
        explanation: Why no listed method would do (98.246(a)(11)(iii)).
        file_name: The Word or PDF copy of the method in the upload zip
            (98.246(a)(11)(ii)).
    """

    title_of_method: str | None = field(
        default=None, metadata=_xml.element("TitleofMethod")
    )
    explanation: str | None = field(default=None, metadata=_xml.element("Explanation"))
    file_name: str | None = field(default=None, metadata=_xml.element("FileName"))


@_xml.aliases
class _InAnnualAverageConcentrationMethods:
    __slots__ = ()
    AnnualAverageConcentrationMethod: TypeAlias = "_subpart_x.GasAnalysisMethod"


@dataclass(slots=True, kw_only=True, repr=False)
class AnnualAverageConcentrationMethods(
    _xml.Model, _InAnnualAverageConcentrationMethods
):
    """How a compound's concentration was measured (98.256(q)).

    Attributes:
        annual_average_concentration_method: Each method used for the concentration.
        other_annual_average_concentration_method: The method for the concentration,
            when it is Other (specify).
    """

    annual_average_concentration_method: list[GasAnalysisMethod] = field(
        default_factory=list, metadata=_xml.element("AnnualAverageConcentrationMethod")
    )
    other_annual_average_concentration_method: str | None = field(
        default=None, metadata=_xml.element("OtherAnnualAverageConcentrationMethod")
    )


@_xml.aliases
class _InAnnualAverageXIvtDetails:
    __slots__ = ()
    ProductOrFeedstockIndicator: TypeAlias = "_subpart_x.ProductOrFeedstock"
    Name: TypeAlias = "_subpart_x.CarbonMaterial"
    PhysicalState: TypeAlias = "_subpart_x.PhysicalState"
    AverageCarbonContentValue: TypeAlias = "_common.CalculatedCarbonContent"
    AverageMolecularWeightValue: TypeAlias = "_subpart_x.CalculatedMolecularWeight"


@dataclass(slots=True, kw_only=True, repr=False)
class AnnualAverageXIvtDetails(_xml.Model, _InAnnualAverageXIvtDetails):
    """Yearly averages for a feedstock or product, as in EPA's Inputs Verification
    Tool (IVT).

    Attributes:
        product_or_feedstock_indicator: Whether the stream leaves the unit or enters
            it.
        unqiue_identifier: An identifier that no other stream has. The misspelling is
            EPA's.
        name: The carbon-containing feedstock or product.
        physical_state: State of the stream.
        average_carbon_content_value: The year's average carbon content, in kgC/kg or
            kgC/gallon.
        average_molecular_weight_value: The year's average molecular weight, in
            kg/kg-mole; for a gas measured by volume.
    """

    product_or_feedstock_indicator: ProductOrFeedstock | None = field(
        default=None, metadata=_xml.element("ProductOrFeedstockIndicator")
    )
    unqiue_identifier: str | None = field(
        default=None, metadata=_xml.element("UnqiueIdentifier")
    )
    name: CarbonMaterial | None = field(default=None, metadata=_xml.element("Name"))
    physical_state: PhysicalState | None = field(
        default=None, metadata=_xml.element("PhysicalState")
    )
    average_carbon_content_value: _common.CalculatedCarbonContent | None = field(
        default=None, metadata=_xml.element("AverageCarbonContentValue")
    )
    average_molecular_weight_value: CalculatedMolecularWeight | None = field(
        default=None, metadata=_xml.element("AverageMolecularWeightValue")
    )


@_xml.aliases
class _InAnnualQuantity:
    __slots__ = ()
    MassUOM: TypeAlias = "_common.MassUnit"


@dataclass(slots=True, kw_only=True, repr=False)
class AnnualQuantity(_xml.Model, _InAnnualQuantity):
    """A year's mass of a feedstock or product.

    Attributes:
        measure_value: The measured number.
    """

    measure_value: Decimal | None = field(
        default=None, metadata=_xml.element("MeasureValue", kind="decimal")
    )
    mass_uom: _common.MassUnit = field(metadata=_xml.attribute("massUOM"))


@_xml.aliases
class _InCEMSDetails:
    __slots__ = ()
    CEMSUnitDetails: TypeAlias = "_subpart_x.CEMSUnitDetails"
    XTier4CEMSDetails: TypeAlias = "_subpart_x.XTier4CEMSDetails"
    CombustionUnitIDDetails: TypeAlias = "_subpart_x.CombustionUnitIDDetails"


@dataclass(slots=True, kw_only=True, repr=False)
class CEMSDetails(_xml.Model, _InCEMSDetails):
    """The petrochemical units on the CEMS method of 98.243(b), and their stacks."""

    cems_unit_details: list[CEMSUnitDetails] = field(
        default_factory=list, metadata=_xml.element("CEMSUnitDetails")
    )
    x_tier4_cems_details: list[XTier4CEMSDetails] = field(
        default_factory=list, metadata=_xml.element("XTier4CEMSDetails")
    )
    combustion_unit_id_details: list[CombustionUnitIDDetails] = field(
        default_factory=list, metadata=_xml.element("CombustionUnitIDDetails")
    )


@_xml.aliases
class _InCEMSProductFeedStockDetails:
    __slots__ = ()
    ProductOrFeedstockIndicator: TypeAlias = "_subpart_x.ProductOrFeedstock"
    Type: TypeAlias = "_subpart_x.CarbonMaterial"
    AnnualQuantity: TypeAlias = "_subpart_x.AnnualQuantity"


@dataclass(slots=True, kw_only=True, repr=False)
class CEMSProductFeedStockDetails(_xml.Model, _InCEMSProductFeedStockDetails):
    """A feedstock or product of a unit with a CEMS.

    Attributes:
        product_or_feedstock_indicator: Whether the stream leaves the unit or enters
            it.
        type: The carbon-containing feedstock or product.
        other_type: The material, when it is Other.
        annual_quantity: The year's quantity of the material.
    """

    product_or_feedstock_indicator: ProductOrFeedstock | None = field(
        default=None, metadata=_xml.element("ProductOrFeedstockIndicator")
    )
    type: CarbonMaterial | None = field(default=None, metadata=_xml.element("Type"))
    other_type: str | None = field(default=None, metadata=_xml.element("OtherType"))
    annual_quantity: AnnualQuantity | None = field(
        default=None, metadata=_xml.element("AnnualQuantity")
    )


@_xml.aliases
class _InCEMSUnitDetails:
    __slots__ = ()
    UnitIdentification: TypeAlias = "_common.UnitIdentification"
    XProductDetails: TypeAlias = "_subpart_x.XProductDetails"
    CEMSProductFeedStockDetails: TypeAlias = "_subpart_x.CEMSProductFeedStockDetails"


@dataclass(slots=True, kw_only=True, repr=False)
class CEMSUnitDetails(_xml.Model, _InCEMSUnitDetails):
    """A petrochemical process unit monitored by a CEMS (98.246(b)).

    Attributes:
        unit_identification: The unit type is Petrochemical process unit.
    """

    unit_identification: _common.UnitIdentification | None = field(
        default=None, metadata=_xml.element("UnitIdentification")
    )
    x_product_details: XProductDetails | None = field(
        default=None, metadata=_xml.element("XProductDetails")
    )
    cems_product_feed_stock_details: list[CEMSProductFeedStockDetails] = field(
        default_factory=list, metadata=_xml.element("CEMSProductFeedStockDetails")
    )


@_xml.aliases
class _InCalculatedMassWithUnit:
    __slots__ = ()
    OverrideIndicator: TypeAlias = "_common.YesNo"
    MassUOM: TypeAlias = "_common.MassUnit"


@dataclass(slots=True, kw_only=True, repr=False)
class CalculatedMassWithUnit(_xml.Model, _InCalculatedMassWithUnit):
    """A calculated mass that must state its unit.

    Attributes:
        calculated_value: The calculated number.
        override_indicator: Set by e-GGRT's web forms; leave it out of an uploaded
            file.
    """

    calculated_value: Decimal | None = field(
        default=None, metadata=_xml.element("CalculatedValue", kind="decimal")
    )
    override_indicator: _common.YesNo | None = field(
        default=None, metadata=_xml.element("OverrideIndicator")
    )
    mass_uom: _common.MassUnit = field(metadata=_xml.attribute("massUOM"))


@_xml.aliases
class _InCalculatedMolecularWeight:
    __slots__ = ()
    OverrideIndicator: TypeAlias = "_common.YesNo"
    MolecularWeightUOM: TypeAlias = "_common.MolecularWeightUnit"


@dataclass(slots=True, kw_only=True, repr=False)
class CalculatedMolecularWeight(_xml.Model, _InCalculatedMolecularWeight):
    """A calculated molecular weight.

    Attributes:
        calculated_value: The calculated number.
        override_indicator: Set by e-GGRT's web forms; leave it out of an uploaded
            file.
    """

    calculated_value: Decimal | None = field(
        default=None, metadata=_xml.element("CalculatedValue", kind="decimal")
    )
    override_indicator: _common.YesNo | None = field(
        default=None, metadata=_xml.element("OverrideIndicator")
    )
    molecular_weight_uom: _common.MolecularWeightUnit | None = field(
        default=None, metadata=_xml.attribute("molecularWeightUOM")
    )


class CarbonContentMethod(StrEnum):
    """A method of 98.244(b)(4) for carbon content or composition."""

    ASTM_D1945_03 = "ASTM D1945-03"
    ASTM_D2505_88_REAPPROVED_2004 = "ASTM D2505-88 (Reapproved 2004)"
    ASTM_D2593_93_REAPPROVED_2009 = "ASTM D2593-93 (Reapproved 2009)"
    ASTM_D3176_89_REAPPROVED_2002 = "ASTM D3176-89 (Reapproved 2002)"
    ASTM_D5291_02_REAPPROVED_2007 = "ASTM D5291-02 (Reapproved 2007)"
    ASTM_D5373_08 = "ASTM D5373-08"
    ASTM_D6060_96_REAPPROVED_2001 = "ASTM D6060-96 (Reapproved 2001)"
    ASTM_D7633_10 = "ASTM D7633-10"
    ASTM_UOP539_97 = "ASTM UOP539-97"
    SW_846_METHOD_8015C = "SW-846 Method 8015C"
    SW_846_METHOD_8021B = "SW-846 Method 8021B"
    SW_846_METHOD_8031 = "SW-846 Method 8031"
    SW_846_METHOD_9060A = "SW-846 Method 9060A"
    METHOD_18_40_CFR_60_APPENDIX_A_6 = "Method 18, 40 CFR 60, appendix A-6"
    PERFORMANCE_SPEC_9_40_CFR_60_APP_B = "Performance Spec 9, 40 CFR 60, App B"
    CHROMATOGRAPHIC_ANALYSIS = "Chromatographic analysis"
    MASS_SPECTROMETER_ANALYSIS = "Mass spectrometer analysis"
    INDUSTRY_STANDARD_PRACTICE_FOR_CARBON_BLACK = (
        "Industry standard practice for carbon black"
    )
    VALUE_98_244_B_4_XV_B_ALTERNATIVE_METHOD = "98.244(b)(4)(xv)(B) alternative method"
    OTHER_SPECIFY = "Other (specify)"


@_xml.aliases
class _InCarbonContentSubstitution:
    __slots__ = ()
    IsSubstitutedIndicator: TypeAlias = "_common.YesNo"
    CarboncontentUOM: TypeAlias = "_common.CarbonContentUnit"


@dataclass(slots=True, kw_only=True, repr=False)
class CarbonContentSubstitution(_xml.Model, _InCarbonContentSubstitution):
    """Whether a carbon content was substituted. The content itself is not reported.

    Attributes:
        is_substituted_indicator: Whether substitute data stood in for a missing
            measurement.
    """

    is_substituted_indicator: _common.YesNo | None = field(
        default=None, metadata=_xml.element("IsSubstitutedIndicator")
    )
    carbon_content_uom: _common.CarbonContentUnit | None = field(
        default=None, metadata=_xml.attribute("carboncontentUOM")
    )


class CarbonMaterial(StrEnum):
    """A carbon-containing feedstock or product of a petrochemical unit."""

    ACETONITRILE = "Acetonitrile"
    ACRYLONITRILE = "Acrylonitrile"
    BENZENE = "Benzene"
    BUTADIENE = "Butadiene"
    BUTANE = "Butane"
    CARBON_BLACK = "Carbon Black"
    CARBON_BLACK_OIL = "Carbon Black Oil"
    CARBON_DIOXIDE = "Carbon Dioxide"
    COAL = "Coal"
    DIESEL = "Diesel"
    ETHANE = "Ethane"
    ETHANE_PROPANE_MIX = "Ethane/propane mix"
    ETHANOL = "Ethanol"
    ETHYL_CHLORIDE = "Ethyl chloride"
    ETHYLENE = "Ethylene"
    ETHYLENE_DICHLORIDE = "Ethylene dichloride"
    ETHYLENE_OXIDE = "Ethylene oxide"
    ETHYLENE_OXIDE_AND_WATER_SOLUTION = "Ethylene oxide and water solution"
    GAS_OIL = "Gas oil"
    HEAVY_GASOLINE = "Heavy Gasoline"
    HYDROGEN_CYANIDE = "Hydrogen Cyanide"
    METHANE = "Methane"
    METHANOL = "Methanol"
    MOLASSES = "Molasses"
    NAPHTHA = "Naphtha"
    NATURAL_GAS = "Natural gas"
    NATURAL_GAS_LIQUIDS = "Natural Gas Liquids"
    POLYPROPYLENE = "Polypropylene"
    PROPANE = "Propane"
    PROPYLENE = "Propylene"
    PYROLYSIS_GASOLINE = "Pyrolysis gasoline"
    SYNGAS = "Syngas"
    VEGETABLE_OIL = "Vegetable oil"
    VINYL_CHLORIDE_MONOMER = "Vinyl chloride monomer"
    OTHER = "Other"


@dataclass(slots=True, kw_only=True, repr=False)
class CombustionUnitIDDetails(_xml.Model):
    """A combustion unit tied to the units with a CEMS. The instructions do not ask
    for it.

    Attributes:
        combustion_unit_id: Name or ID of the combustion unit.
    """

    combustion_unit_id: str | None = field(
        default=None, metadata=_xml.element("CombustionUnitID")
    )


@_xml.aliases
class _InCompoundIdentifierDetails:
    __slots__ = ()
    AnnualAverageConcentration: TypeAlias = "_subpart_x.MeasuredConcentration"
    AnnualAverageConcentrationMethods: TypeAlias = (
        "_subpart_x.AnnualAverageConcentrationMethods"
    )


@dataclass(slots=True, kw_only=True, repr=False)
class CompoundIdentifierDetails(_xml.Model, _InCompoundIdentifierDetails):
    """A carbon compound other than CO2 in the flare gas (98.256(e)(7)(i)).

    Attributes:
        annual_average_concentration: The compound's average in percent by volume or
            mole, with the days of substitute data.
    """

    annual_average_concentration: MeasuredConcentration | None = field(
        default=None, metadata=_xml.element("AnnualAverageConcentration")
    )
    annual_average_concentration_methods: AnnualAverageConcentrationMethods | None = (
        field(default=None, metadata=_xml.element("AnnualAverageConcentrationMethods"))
    )


class ConcentrationUnit(StrEnum):
    """Unit of a concentration."""

    PERCENT_BY_VOLUME_OR_MOLE = "percent by volume or mole"
    POUNDS_PER_MMSCF = "pounds per MMscf"
    PPM = "ppm"


@_xml.aliases
class _InEmissionsDetails:
    __slots__ = ()
    CO2EmissionsCalculationMethod: TypeAlias = "_subpart_x.FlareEquation"
    CO2Emissions: TypeAlias = "_common.CalculatedMass"
    CH4Emissions: TypeAlias = "_subpart_x.CalculatedMassWithUnit"
    N2OEmissions: TypeAlias = "_subpart_x.CalculatedMassWithUnit"


@dataclass(slots=True, kw_only=True, repr=False)
class EmissionsDetails(_xml.Model, _InEmissionsDetails):
    """A flare's emissions for the year (98.256(e)(4)).

    Attributes:
        co2_emissions_calculation_method: The equation used for CO2 (98.256(e)(5)).
        co2_emissions: The year's CO2, in metric tons.
        ch4_emissions: The year's CH4 by Equation Y-4, in metric tons of CH4.
        n2o_emissions: The year's N2O by Equation Y-5, in metric tons of N2O.
    """

    co2_emissions_calculation_method: FlareEquation | None = field(
        default=None, metadata=_xml.element("CO2EmissionsCalculationMethod")
    )
    co2_emissions: _common.CalculatedMass | None = field(
        default=None, metadata=_xml.element("CO2Emissions")
    )
    ch4_emissions: CalculatedMassWithUnit | None = field(
        default=None, metadata=_xml.element("CH4Emissions")
    )
    n2o_emissions: CalculatedMassWithUnit | None = field(
        default=None, metadata=_xml.element("N2OEmissions")
    )


class EthyleneDichlorideProcess(StrEnum):
    """Whether ethylene dichloride (EDC) is made alone or on the way to vinyl
    chloride monomer (VCM).
    """

    STAND_ALONE_EDC_PROCESS = "Stand-alone EDC Process"
    INTEGRATED_EDC_VCM_PROCESS = "Integrated EDC/VCM Process"


@_xml.aliases
class _InFeedStockNameQuantityDetails:
    __slots__ = ()
    FeedstockName: TypeAlias = "_subpart_x.CarbonMaterial"
    FeedstockQuantity: TypeAlias = "_common.MeasuredMass"


@dataclass(slots=True, kw_only=True, repr=False)
class FeedStockNameQuantityDetails(_xml.Model, _InFeedStockNameQuantityDetails):
    """A carbon-containing feedstock of the ethylene unit (98.246(c)(4)).

    Attributes:
        feedstock_name: Propane, Ethane, Butane, Naphtha, Gas oil, Natural Gas
            Liquids or Other.
        other_feed_stock_name: The feedstock, when it is Other.
        feedstock_quantity: Feedstock used in the year, in metric tons.
    """

    feedstock_name: CarbonMaterial | None = field(
        default=None, metadata=_xml.element("FeedstockName")
    )
    other_feed_stock_name: str | None = field(
        default=None, metadata=_xml.element("OtherFeedStockName")
    )
    feedstock_quantity: _common.MeasuredMass | None = field(
        default=None, metadata=_xml.element("FeedstockQuantity")
    )


class FlareEquation(StrEnum):
    """An equation of 98.253(b)(1) for a flare's CO2."""

    VALUE_98_253_B_1_II_A_EQUATION_Y_1A_GAS_COMPOSITION_MONITORED = (
        "98.253(b)(1)(ii)(A) - Equation Y-1a Gas Composition Monitored"
    )
    VALUE_98_253_B_1_II_A_EQUATION_Y_1B_GAS_COMPOSITION_MONITORED = (
        "98.253(b)(1)(ii)(A) - Equation Y-1b Gas Composition Monitored"
    )
    VALUE_98_253_B_1_II_B_EQUATION_Y_2_HEAT_CONTENT_MONITORED = (
        "98.253(b)(1)(ii)(B) - Equation Y-2 Heat Content Monitored"
    )
    VALUE_98_253_B_1_III_EQUATION_Y_3_START_UP_SHUTDOWN_MALFUNCTION = (
        "98.253(b)(1)(iii) - Equation Y-3 Start-up, Shutdown, Malfunction"
    )


class FlareGasCarbonFractionBasis(StrEnum):
    """The source of methane's share of the carbon in flare gas."""

    DEFAULT_VALUE = "Default Value"
    ENGINEERING_CALCULATIONS = "Engineering calculations"
    METHOD_18_AT_40_CFR_PART_60_APPENDIX_A_6 = (
        "Method 18 at 40 CFR part 60, appendix A-6"
    )
    ASTM_D1945_03 = "ASTM D1945-03"
    ASTM_D1946_90_REAPPROVED_2006 = "ASTM D1946-90 (Reapproved 2006)"
    ASTM_D2503_92_REAPPROVED_2007 = "ASTM D2503-92 (Reapproved 2007)"
    GPA_2261_00 = "GPA 2261-00"
    UOP539_97 = "UOP539-97"
    CHROMATOGRAPHIC_ANALYSIS_MANUFACTURER_S_INSTRUCTIONS = (
        "Chromatographic analysis: manufacturer's instructions"
    )
    OTHER_SPECIFY = "Other (specify)"


@_xml.aliases
class _InFlareGasDetails:
    __slots__ = ()
    FlareGasUnitDetails: TypeAlias = "_subpart_x.FlareGasUnitDetails"


@dataclass(slots=True, kw_only=True, repr=False)
class FlareGasDetails(_xml.Model, _InFlareGasDetails):
    """The flares that burn off-gas from units on the CEMS or ethylene method."""

    flare_gas_unit_details: list[FlareGasUnitDetails] = field(
        default_factory=list, metadata=_xml.element("FlareGasUnitDetails")
    )


class FlareGasFlowBasis(StrEnum):
    """How flare gas is metered for Equation Y-1a."""

    MASS_BASIS = "Mass basis"
    VOLUMETRIC_BASIS = "Volumetric basis"


@_xml.aliases
class _InFlareGasUnitDetails:
    __slots__ = ()
    UnitIdentification: TypeAlias = "_common.UnitIdentification"
    FlareType: TypeAlias = "_subpart_x.FlareType"
    FlareService: TypeAlias = "_subpart_x.FlareService"
    EmissionsDetails: TypeAlias = "_subpart_x.EmissionsDetails"
    FlareGasCarbonFractionBasis: TypeAlias = "_subpart_x.FlareGasCarbonFractionBasis"
    Y1aEquationDetails: TypeAlias = "_subpart_x.Y1aEquationDetails"
    Y1bEquationDetails: TypeAlias = "_subpart_x.Y1bEquationDetails"
    Y2EquationDetails: TypeAlias = "_subpart_x.Y2EquationDetails"
    Y3EquationDetails: TypeAlias = "_subpart_x.Y3EquationDetails"
    IsTheFlareServicedByFlareGasRecoverySystem: TypeAlias = "_common.YesNo"


@dataclass(slots=True, kw_only=True, repr=False)
class FlareGasUnitDetails(_xml.Model, _InFlareGasUnitDetails):
    """A flare and its emissions (98.256(e)).

    Attributes:
        unit_identification: The unit type is Flare.
        flare_type: How the flame is assisted (98.256(e)(2)).
        other_flare_type: The type of flare, when it is Other (specify).
        flare_service: What the flare serves (98.256(e)(3)).
        other_flare_service: The service, when it is Other (specify).
        flare_gas_carbon_fraction_basis: Source of methane's share of the carbon in
            the flare gas (98.256(e)(10)).
        other_flare_gas_carbon_fraction_basis: The source of that share, when it is
            Other (specify).
        is_the_flare_serviced_by_flare_gas_recovery_system: Whether a flare gas
            recovery system serves the flare (98.256(e)(3)).
    """

    class Meta:
        content = _xml.group(
            "sequence",
            "unit_identification",
            "flare_type",
            "other_flare_type",
            "flare_service",
            "other_flare_service",
            "emissions_details",
            "flare_gas_carbon_fraction_basis",
            "other_flare_gas_carbon_fraction_basis",
            _xml.group(
                "choice",
                "y1a_equation_details",
                "y1b_equation_details",
                "y2_equation_details",
                "y3_equation_details",
            ),
            "is_the_flare_serviced_by_flare_gas_recovery_system",
        )

    unit_identification: _common.UnitIdentification | None = field(
        default=None, metadata=_xml.element("UnitIdentification")
    )
    flare_type: FlareType | None = field(
        default=None, metadata=_xml.element("FlareType")
    )
    other_flare_type: str | None = field(
        default=None, metadata=_xml.element("OtherFlareType")
    )
    flare_service: FlareService | None = field(
        default=None, metadata=_xml.element("FlareService")
    )
    other_flare_service: str | None = field(
        default=None, metadata=_xml.element("OtherFlareService")
    )
    emissions_details: EmissionsDetails | None = field(
        default=None, metadata=_xml.element("EmissionsDetails")
    )
    flare_gas_carbon_fraction_basis: FlareGasCarbonFractionBasis | None = field(
        default=None, metadata=_xml.element("FlareGasCarbonFractionBasis")
    )
    other_flare_gas_carbon_fraction_basis: str | None = field(
        default=None, metadata=_xml.element("OtherFlareGasCarbonFractionBasis")
    )
    y1a_equation_details: Y1aEquationDetails | None = field(
        default=None, metadata=_xml.element("Y1aEquationDetails")
    )
    y1b_equation_details: Y1bEquationDetails | None = field(
        default=None, metadata=_xml.element("Y1bEquationDetails")
    )
    y2_equation_details: Y2EquationDetails | None = field(
        default=None, metadata=_xml.element("Y2EquationDetails")
    )
    y3_equation_details: Y3EquationDetails | None = field(
        default=None, metadata=_xml.element("Y3EquationDetails")
    )
    is_the_flare_serviced_by_flare_gas_recovery_system: _common.YesNo | None = field(
        default=None,
        metadata=_xml.element("IsTheFlareServicedByFlareGasRecoverySystem"),
    )


class FlareService(StrEnum):
    """What a flare serves."""

    GENERAL_FACILITY_FLARE = "General facility flare"
    UNIT_FLARE = "Unit flare"
    EMERGENCY_ONLY_FLARE = "Emergency only flare"
    BACK_UP_FLARE = "Back-up flare"
    OTHER_SPECIFY = "Other (specify)"


class FlareType(StrEnum):
    """How a flare's flame is assisted."""

    STEAM_ASSISTED = "Steam assisted"
    AIR_ASSISTED = "Air-assisted"
    UNASSISTED = "Unassisted"
    OTHER_SPECIFY = "Other (specify)"


@dataclass(slots=True, kw_only=True, repr=False)
class FlowMeterDetails(_xml.Model):
    """The flow meter, scale or tank gauge that measures a stream (98.246(a)(6)).

    Attributes:
        flow_or_mass_determination_method: Name of the method that gives the volume
            or mass.
    """

    flow_or_mass_determination_method: str | None = field(
        default=None, metadata=_xml.element("FlowOrMassDeterminationMethod")
    )


class GasAnalysisMethod(StrEnum):
    """A method for the composition of flare gas."""

    METHOD_18_AT_40_CFR_PART_60_APPENDIX_A_6 = (
        "Method 18 at 40 CFR part 60, appendix A-6"
    )
    ASTM_D1945_03 = "ASTM D1945-03"
    ASTM_D1946_90_REAPPROVED_2006 = "ASTM D1946-90 (Reapproved 2006)"
    ASTM_D2503_92_REAPPROVED_2007 = "ASTM D2503-92 (Reapproved 2007)"
    GPA_2261_00 = "GPA 2261-00"
    UOP539_97 = "UOP539-97"
    CHROMATOGRAPHIC_ANALYSIS_MANUFACTURER_S_INSTRUCTIONS = (
        "Chromatographic analysis: manufacturer's instructions"
    )
    OTHER_SPECIFY = "Other (specify)"


class HeatingValueMethod(StrEnum):
    """A method for the heating value of flare gas."""

    ASTM_D240_02_REAPPROVED_2007 = "ASTM D240-02 (Reapproved 2007)"
    ASTM_D1826_94_REAPPROVED_2003 = "ASTM D1826-94 (Reapproved 2003)"
    ASTM_D3588_98_REAPPROVED_2003 = "ASTM D3588-98 (Reapproved 2003)"
    ASTM_D4809_06 = "ASTM D4809-06"
    ASTM_D4891_89_REAPPROVED_2006 = "ASTM D4891-89 (Reapproved 2006)"
    CHROMATOGRAPHIC_ANALYSIS_MANUFACTURER_S_INSTRUCTIONS = (
        "Chromatographic analysis: manufacturer's instructions"
    )
    OTHER_SPECIFY = "Other (specify)"


@_xml.aliases
class _InMassBalanceDetails:
    __slots__ = ()
    UnitIdentification: TypeAlias = "_common.UnitIdentification"
    AnnualCO2Emissions: TypeAlias = "_subpart_x.CalculatedMassWithUnit"
    ProductFeedStockDetails: TypeAlias = "_subpart_x.ProductFeedStockDetails"
    XProductDetails: TypeAlias = "_subpart_x.MassBalanceProductDetails"
    AdditionalDetails: TypeAlias = "_subpart_x.AdditionalDetails"
    AnnualAverageXIvtDetails: TypeAlias = "_subpart_x.AnnualAverageXIvtDetails"


@dataclass(slots=True, kw_only=True, repr=False)
class MassBalanceDetails(_xml.Model, _InMassBalanceDetails):
    """A petrochemical process unit on the mass balance method of 98.243(c).

    Attributes:
        unit_identification: The unit type is Petrochemical process unit.
        annual_co2_emissions: The year's CO2 from the process and its off-gas by
            Equation X-4, in metric tons (98.246(a)(3)).
        combustion_unit_identifiers: Subpart C configurations that burned this unit's
            off-gas with other fuel, or None (98.246(a)(8)).
    """

    unit_identification: _common.UnitIdentification | None = field(
        default=None, metadata=_xml.element("UnitIdentification")
    )
    annual_co2_emissions: CalculatedMassWithUnit | None = field(
        default=None, metadata=_xml.element("AnnualCO2Emissions")
    )
    combustion_unit_identifiers: str | None = field(
        default=None, metadata=_xml.element("CombustionUnitIdentifiers")
    )
    product_feed_stock_details: list[ProductFeedStockDetails] = field(
        default_factory=list,
        metadata=_xml.element(
            "ProductFeedStockDetails", unique=(("MonthlyDetails", ("MonthName",)),)
        ),
    )
    x_product_details: MassBalanceProductDetails | None = field(
        default=None, metadata=_xml.element("XProductDetails")
    )
    additional_details: AdditionalDetails | None = field(
        default=None, metadata=_xml.element("AdditionalDetails")
    )
    annual_average_x_ivt_details: list[AnnualAverageXIvtDetails] = field(
        default_factory=list, metadata=_xml.element("AnnualAverageXIvtDetails")
    )


@_xml.aliases
class _InMassBalanceProductDetails:
    __slots__ = ()
    PetroChemicalProductType: TypeAlias = "_subpart_x.PetroChemicalProductType"
    ProductQuantity: TypeAlias = "_common.MeasuredMassWithUnit"
    EthyleneDichlorideProduced: TypeAlias = "_subpart_x.EthyleneDichlorideProcess"
    ProductIntermediateQuantity: TypeAlias = "_common.MeasuredMassWithUnit"


@dataclass(slots=True, kw_only=True, repr=False)
class MassBalanceProductDetails(_xml.Model, _InMassBalanceProductDetails):
    """What a unit on the mass balance method makes (98.246(a)(2) and (a)(5)).

    Attributes:
        petro_chemical_product_type: The petrochemical that the unit makes.
        product_quantity: How much of it was made in the year, in metric tons.
        ethylene_dichloride_produced: The process that makes the ethylene dichloride;
            up to 2019 only.
        product_intermediate_quantity: Intermediate ethylene dichloride of an
            integrated process, in metric tons; up to 2019 only.
    """

    petro_chemical_product_type: PetroChemicalProductType | None = field(
        default=None, metadata=_xml.element("PetroChemicalProductType")
    )
    product_quantity: _common.MeasuredMassWithUnit | None = field(
        default=None, metadata=_xml.element("ProductQuantity")
    )
    ethylene_dichloride_produced: EthyleneDichlorideProcess | None = field(
        default=None, metadata=_xml.element("EthyleneDichlorideProduced")
    )
    product_intermediate_quantity: _common.MeasuredMassWithUnit | None = field(
        default=None, metadata=_xml.element("ProductIntermediateQuantity")
    )


@_xml.aliases
class _InMeasuredConcentration:
    __slots__ = ()
    IsSubstitutedIndicator: TypeAlias = "_common.YesNo"
    ConcentrationUOM: TypeAlias = "_subpart_x.ConcentrationUnit"


@dataclass(slots=True, kw_only=True, repr=False)
class MeasuredConcentration(_xml.Model, _InMeasuredConcentration):
    """A measured concentration.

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
    concentration_uom: ConcentrationUnit | None = field(
        default=None, metadata=_xml.attribute("concentrationUOM")
    )


@_xml.aliases
class _InMeasuredMolecularWeight:
    __slots__ = ()
    IsSubstitutedIndicator: TypeAlias = "_common.YesNo"
    MolewtUOM: TypeAlias = "_common.MolecularWeightUnit"


@dataclass(slots=True, kw_only=True, repr=False)
class MeasuredMolecularWeight(_xml.Model, _InMeasuredMolecularWeight):
    """A measured molecular weight.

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
    molewt_uom: _common.MolecularWeightUnit | None = field(
        default=None, metadata=_xml.attribute("molewtUOM")
    )


@_xml.aliases
class _InMeasuredWastewater:
    __slots__ = ()
    IsSubstitutedIndicator: TypeAlias = "_common.YesNo"
    UnitsofMeasure: TypeAlias = "_subpart_x.WastewaterUnit"


@dataclass(slots=True, kw_only=True, repr=False)
class MeasuredWastewater(_xml.Model, _InMeasuredWastewater):
    """A measured amount of wastewater.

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
    units_of_measure: WastewaterUnit | None = field(
        default=None, metadata=_xml.attribute("UnitsofMeasure")
    )


class MeasurementPeriod(StrEnum):
    """How often flare gas is measured."""

    DAILY = "Daily"
    WEEKLY = "Weekly"


class MolecularWeightMethod(StrEnum):
    """How a gaseous stream's molecular weight is determined."""

    CALCULATED_BASED_ON_CHEMICAL_FORMULA_AND_ATOMIC_WEIGHTS = (
        "Calculated based on chemical formula and atomic weights"
    )
    VALUE_98_244_B_4_XV_B_ALTERNATIVE_METHOD = "98.244(b)(4)(xv)(B) alternative method"
    OTHER_SPECIFY = "Other (specify)"


@_xml.aliases
class _InMolecularWeightSubstitution:
    __slots__ = ()
    IsSubstitutedIndicator: TypeAlias = "_common.YesNo"
    MolewtUOM: TypeAlias = "_common.MolecularWeightUnit"


@dataclass(slots=True, kw_only=True, repr=False)
class MolecularWeightSubstitution(_xml.Model, _InMolecularWeightSubstitution):
    """Whether a molecular weight was substituted. The weight itself is not reported.

    Attributes:
        is_substituted_indicator: Whether substitute data stood in for a missing
            measurement.
    """

    is_substituted_indicator: _common.YesNo | None = field(
        default=None, metadata=_xml.element("IsSubstitutedIndicator")
    )
    molewt_uom: _common.MolecularWeightUnit | None = field(
        default=None, metadata=_xml.attribute("molewtUOM")
    )


@_xml.aliases
class _InMonthlyDetails:
    __slots__ = ()
    MonthName: TypeAlias = "_common.Month"
    OtherProductFeedStockDetails: TypeAlias = "_subpart_x.OtherProductFeedStockDetails"


@dataclass(slots=True, kw_only=True, repr=False)
class MonthlyDetails(_xml.Model, _InMonthlyDetails):
    """One month of a feedstock or product."""

    month_name: _common.Month | None = field(
        default=None, metadata=_xml.element("MonthName")
    )
    other_product_feed_stock_details: list[OtherProductFeedStockDetails] = field(
        default_factory=list, metadata=_xml.element("OtherProductFeedStockDetails")
    )


@_xml.aliases
class _InOffGasCombustionUnitDetails:
    __slots__ = ()
    ProcessOffGasFraction: TypeAlias = "_common.MeasuredFraction"


@dataclass(slots=True, kw_only=True, repr=False)
class OffGasCombustionUnitDetails(_xml.Model, _InOffGasCombustionUnitDetails):
    """A combustion configuration that burns the ethylene unit's off-gas
    (98.246(c)(2)).

    Attributes:
        combustion_unit_id: The configuration's name under Subpart C.
        process_off_gas_fraction: Share of the configuration's emissions that comes
            from this off-gas, 0 to 1.
    """

    combustion_unit_id: str | None = field(
        default=None, metadata=_xml.element("CombustionUnitID")
    )
    process_off_gas_fraction: _common.MeasuredFraction | None = field(
        default=None, metadata=_xml.element("ProcessOffGasFraction")
    )


@_xml.aliases
class _InOtherProductFeedStockDetails:
    __slots__ = ()
    VolumeorMass: TypeAlias = "_subpart_x.VolumeSubstitution"
    VolumeorMassMethod: TypeAlias = "_subpart_x.VolumeOrMassMethod"
    CarbonContent: TypeAlias = "_subpart_x.CarbonContentSubstitution"
    CarbonContentMethod: TypeAlias = "_subpart_x.CarbonContentMethod"
    CarbonContentAlternativeMethodDetails: TypeAlias = (
        "_subpart_x.AlternativeMethodDetails"
    )
    MolecularWeight: TypeAlias = "_subpart_x.MolecularWeightSubstitution"
    MolecularWeightMethod: TypeAlias = "_subpart_x.MolecularWeightMethod"
    MolecularWeightAlternativeMethodDetails: TypeAlias = (
        "_subpart_x.AlternativeMethodDetails"
    )
    VolumeTemperatureBasis: TypeAlias = "_subpart_x.VolumeTemperatureBasis"


@dataclass(slots=True, kw_only=True, repr=False)
class OtherProductFeedStockDetails(_xml.Model, _InOtherProductFeedStockDetails):
    """How a stream was measured in the month (98.246(a)(4) and (a)(6)).

    Attributes:
        volume_or_mass: Whether the volume or mass is substitute data (98.245).
        volume_or_mass_method: Flow meter for a gas, Weighing device for a solid, any
            for a liquid.
        other_volume_or_mass_method: The method for volume or mass, when it is Other
            (specify).
        carbon_content: Whether the carbon content or composition is substitute data
            (98.245).
        industry_practice_description: The practice, when the method is the industry
            standard for carbon black.
        carbon_content_method: How the carbon content was determined; leave it out
            with the option of 98.243(c)(4).
        other_carbon_content_method: The method for carbon content, when it is Other
            (specify).
        carbon_content_alternative_method_details: Only when the carbon content comes
            from an alternative method.
        molecular_weight: Whether the molecular weight is substitute data; for a gas
            only (98.245).
        molecular_weight_method: How the molecular weight was determined; for a gas
            measured by volume.
        other_molecular_weight_method: The method for molecular weight, when it is
            Other (specify).
        molecular_weight_alternative_method_details: Only when the molecular weight
            comes from an alternative method.
        volume_temperature_basis: The temperature that the volume refers to; for a
            gas measured by volume.
    """

    volume_or_mass: VolumeSubstitution | None = field(
        default=None, metadata=_xml.element("VolumeorMass")
    )
    volume_or_mass_method: VolumeOrMassMethod | None = field(
        default=None, metadata=_xml.element("VolumeorMassMethod")
    )
    other_volume_or_mass_method: str | None = field(
        default=None, metadata=_xml.element("OtherVolumeorMassMethod")
    )
    carbon_content: CarbonContentSubstitution | None = field(
        default=None, metadata=_xml.element("CarbonContent")
    )
    industry_practice_description: str | None = field(
        default=None, metadata=_xml.element("IndustryPracticeDescription")
    )
    carbon_content_method: CarbonContentMethod | None = field(
        default=None, metadata=_xml.element("CarbonContentMethod")
    )
    other_carbon_content_method: str | None = field(
        default=None, metadata=_xml.element("OtherCarbonContentMethod")
    )
    carbon_content_alternative_method_details: AlternativeMethodDetails | None = field(
        default=None, metadata=_xml.element("CarbonContentAlternativeMethodDetails")
    )
    molecular_weight: MolecularWeightSubstitution | None = field(
        default=None, metadata=_xml.element("MolecularWeight")
    )
    molecular_weight_method: MolecularWeightMethod | None = field(
        default=None, metadata=_xml.element("MolecularWeightMethod")
    )
    other_molecular_weight_method: str | None = field(
        default=None, metadata=_xml.element("OtherMolecularWeightMethod")
    )
    molecular_weight_alternative_method_details: AlternativeMethodDetails | None = (
        field(
            default=None,
            metadata=_xml.element("MolecularWeightAlternativeMethodDetails"),
        )
    )
    volume_temperature_basis: VolumeTemperatureBasis | None = field(
        default=None, metadata=_xml.element("VolumeTemperatureBasis")
    )


class PetroChemicalProductType(StrEnum):
    """A petrochemical that Subpart X covers."""

    ACRYLONITRILE = "Acrylonitrile"
    CARBON_BLACK = "Carbon Black"
    ETHYLENE = "Ethylene"
    ETHYLENE_DICHLORIDE = "Ethylene dichloride"
    ETHYLENE_OXIDE = "Ethylene oxide"
    METHANOL = "Methanol"


class PhysicalState(StrEnum):
    """The physical state of a petrochemical feedstock or product."""

    SOLID = "Solid"
    LIQUID = "Liquid"
    GASEOUS = "Gaseous"


@_xml.aliases
class _InProductFeedStockDetails:
    __slots__ = ()
    ProductOrFeedstockIndicator: TypeAlias = "_subpart_x.ProductOrFeedstock"
    Type: TypeAlias = "_subpart_x.CarbonMaterial"
    AnnualQuantity: TypeAlias = "_subpart_x.AnnualQuantity"
    PhysicalState: TypeAlias = "_subpart_x.PhysicalState"
    FlowMeterDetails: TypeAlias = "_subpart_x.FlowMeterDetails"
    MonthlyDetails: TypeAlias = "_subpart_x.MonthlyDetails"


@dataclass(slots=True, kw_only=True, repr=False)
class ProductFeedStockDetails(_xml.Model, _InProductFeedStockDetails):
    """A carbon-containing feedstock or product in the mass balance.

    Attributes:
        product_or_feedstock_indicator: Whether the stream leaves the unit or enters
            it.
        name: The plant's name for the stream.
        type: The carbon-containing feedstock or product.
        other_type: The material, when it is Other.
        annual_quantity: The year's quantity of the material.
        physical_state: State of the stream; up to 2016 only.
        process_change_dates: Dates of process changes that took purity below 99.5
            percent; with the option of 98.243(c)(4) only (98.246(a)(9)).
        number_of_days_off_spec_product_produced: Days with off-specification
            product; with the option of 98.243(c)(4) only (98.246(a)(9)).
    """

    product_or_feedstock_indicator: ProductOrFeedstock | None = field(
        default=None, metadata=_xml.element("ProductOrFeedstockIndicator")
    )
    name: str | None = field(default=None, metadata=_xml.element("Name"))
    type: CarbonMaterial | None = field(default=None, metadata=_xml.element("Type"))
    other_type: str | None = field(default=None, metadata=_xml.element("OtherType"))
    annual_quantity: AnnualQuantity | None = field(
        default=None, metadata=_xml.element("AnnualQuantity")
    )
    physical_state: PhysicalState | None = field(
        default=None, metadata=_xml.element("PhysicalState")
    )
    flow_meter_details: FlowMeterDetails | None = field(
        default=None, metadata=_xml.element("FlowMeterDetails")
    )
    process_change_dates: str | None = field(
        default=None, metadata=_xml.element("ProcessChangeDates")
    )
    number_of_days_off_spec_product_produced: int | None = field(
        default=None,
        metadata=_xml.element("NumberofDaysOffSpecProductProduced", kind="integer"),
    )
    monthly_details: list[MonthlyDetails] = field(
        default_factory=list, metadata=_xml.element("MonthlyDetails")
    )


class ProductOrFeedstock(StrEnum):
    """The direction of a carbon stream."""

    PRODUCT = "Product"
    FEEDSTOCK = "Feedstock"


class StandardConditions(StrEnum):
    """The standard temperature and pressure of a gas."""

    VALUE_60_DEGREES_F_AND_14_7_PSIA = "60 degrees F and 14.7 psia"
    VALUE_68_DEGREES_F_AND_14_7_PSIA = "68 degrees F and 14.7 psia"


@_xml.aliases
class _InStationaryCombustEthyleneDetails:
    __slots__ = ()
    StationaryCombustEthyleneUnitDetails: TypeAlias = (
        "_subpart_x.StationaryCombustEthyleneUnitDetails"
    )


@dataclass(slots=True, kw_only=True, repr=False)
class StationaryCombustEthyleneDetails(_xml.Model, _InStationaryCombustEthyleneDetails):
    """Holds one unit on the ethylene combustion method of 98.243(d)."""

    stationary_combust_ethylene_unit_details: (
        StationaryCombustEthyleneUnitDetails | None
    ) = field(
        default=None, metadata=_xml.element("StationaryCombustEthyleneUnitDetails")
    )


@_xml.aliases
class _InStationaryCombustEthyleneUnitDetails:
    __slots__ = ()
    UnitIdentification: TypeAlias = "_common.UnitIdentification"
    XProductDetails: TypeAlias = "_subpart_x.XProductDetails"
    OffGasCombustionUnitDetails: TypeAlias = "_subpart_x.OffGasCombustionUnitDetails"
    FeedStockNameQuantityDetails: TypeAlias = "_subpart_x.FeedStockNameQuantityDetails"


@dataclass(slots=True, kw_only=True, repr=False)
class StationaryCombustEthyleneUnitDetails(
    _xml.Model, _InStationaryCombustEthyleneUnitDetails
):
    """An ethylene unit whose off-gas is accounted for where it is burned
    (98.246(c)).

    Attributes:
        unit_identification: The unit type is Petrochemical process unit.
        x_product_details: The ethylene made in the year (98.246(c)(5)).
    """

    unit_identification: _common.UnitIdentification | None = field(
        default=None, metadata=_xml.element("UnitIdentification")
    )
    x_product_details: XProductDetails | None = field(
        default=None, metadata=_xml.element("XProductDetails")
    )
    off_gas_combustion_unit_details: list[OffGasCombustionUnitDetails] = field(
        default_factory=list, metadata=_xml.element("OffGasCombustionUnitDetails")
    )
    feed_stock_name_quantity_details: list[FeedStockNameQuantityDetails] = field(
        default_factory=list, metadata=_xml.element("FeedStockNameQuantityDetails")
    )


@_xml.aliases
class _InSubPartX:
    __slots__ = ()
    GHGasInfoDetails: TypeAlias = "_common.GHGasInfoDetails"
    CEMSDetails: TypeAlias = "_subpart_x.CEMSDetails"
    MassBalanceDetails: TypeAlias = "_subpart_x.MassBalanceDetails"
    StationaryCombustEthyleneDetails: TypeAlias = (
        "_subpart_x.StationaryCombustEthyleneDetails"
    )
    FlareGasDetails: TypeAlias = "_subpart_x.FlareGasDetails"


@dataclass(slots=True, kw_only=True, repr=False)
class SubPartX(_xml.Model, _InSubPartX):
    """Petrochemical production."""

    gh_gas_info_details: list[_common.GHGasInfoDetails] = field(
        default_factory=list, metadata=_xml.element("GHGasInfoDetails", min_occurs=1)
    )
    cems_details: CEMSDetails | None = field(
        default=None,
        metadata=_xml.element(
            "CEMSDetails",
            unique=(("CEMSUnitDetails/UnitIdentification", ("UnitName",)),),
        ),
    )
    mass_balance_details: list[MassBalanceDetails] = field(
        default_factory=list, metadata=_xml.element("MassBalanceDetails")
    )
    stationary_combust_ethylene_details: list[StationaryCombustEthyleneDetails] = field(
        default_factory=list, metadata=_xml.element("StationaryCombustEthyleneDetails")
    )
    flare_gas_details: list[FlareGasDetails] = field(
        default_factory=list,
        metadata=_xml.element(
            "FlareGasDetails",
            unique=(("FlareGasUnitDetails/UnitIdentification", ("UnitName",)),),
        ),
    )


class VolumeOrMassMethod(StrEnum):
    """How a stream's volume or mass is measured."""

    FLOW_METER = "Flow meter"
    TANK_LEVEL_MEASUREMENTS = "Tank level measurements"
    WEIGHING_DEVICE = "Weighing device"
    OTHER_SPECIFY = "Other (specify)"


@_xml.aliases
class _InVolumeSubstitution:
    __slots__ = ()
    IsSubstitutedIndicator: TypeAlias = "_common.YesNo"
    VolUOM: TypeAlias = "_common.VolumeUnit"


@dataclass(slots=True, kw_only=True, repr=False)
class VolumeSubstitution(_xml.Model, _InVolumeSubstitution):
    """Whether a volume or mass was substituted. The amount itself is not reported.

    Attributes:
        is_substituted_indicator: Whether substitute data stood in for a missing
            measurement.
    """

    is_substituted_indicator: _common.YesNo | None = field(
        default=None, metadata=_xml.element("IsSubstitutedIndicator")
    )
    vol_uom: _common.VolumeUnit | None = field(
        default=None, metadata=_xml.attribute("volUOM")
    )


class VolumeTemperatureBasis(StrEnum):
    """The standard temperature of a gas volume."""

    VALUE_60_DEGREES_FAHRENHEIT = "60 degrees Fahrenheit"
    VALUE_68_DEGREES_FAHRENHEIT = "68 degrees Fahrenheit"


class WastewaterUnit(StrEnum):
    """Unit of an amount of wastewater."""

    KG = "kg"
    GAL = "gal"


@_xml.aliases
class _InXProcessUnits:
    __slots__ = ()
    ProcessUnitName: TypeAlias = "_common.ProcessUnitNames"
    CarbonDioxideFractionProcessAndCombustion: TypeAlias = "_common.MeasuredFraction"
    MethaneFraction: TypeAlias = "_common.MeasuredFraction"
    NitrousOxideFraction: TypeAlias = "_common.MeasuredFraction"


@dataclass(slots=True, kw_only=True, repr=False)
class XProcessUnits(_xml.Model, _InXProcessUnits):
    """A process unit's share of a monitoring location's emissions.

    Attributes:
        process_unit_name: The unit, named as in its CEMSUnitDetails.
        carbon_dioxide_fraction_process_and_combustion: Share of the CO2 that comes
            from the unit and from burning its off-gas, 0 to 1 (98.246(b)(4)).
        methane_fraction: Share of the CH4 from burning the unit's off-gas, 0 to 1;
            for a stack shared with combustion units (98.246(b)(5)).
        nitrous_oxide_fraction: Share of the N2O from burning the unit's off-gas, 0
            to 1; for a stack shared with combustion units (98.246(b)(5)).
    """

    process_unit_name: _common.ProcessUnitNames | None = field(
        default=None, metadata=_xml.element("ProcessUnitName")
    )
    carbon_dioxide_fraction_process_and_combustion: _common.MeasuredFraction | None = (
        field(
            default=None,
            metadata=_xml.element("CarbonDioxideFractionProcessAndCombustion"),
        )
    )
    methane_fraction: _common.MeasuredFraction | None = field(
        default=None, metadata=_xml.element("MethaneFraction")
    )
    nitrous_oxide_fraction: _common.MeasuredFraction | None = field(
        default=None, metadata=_xml.element("NitrousOxideFraction")
    )


@_xml.aliases
class _InXProductDetails:
    __slots__ = ()
    PetroChemicalProductType: TypeAlias = "_subpart_x.PetroChemicalProductType"
    ProductQuantity: TypeAlias = "_common.MeasuredMassWithUnit"


@dataclass(slots=True, kw_only=True, repr=False)
class XProductDetails(_xml.Model, _InXProductDetails):
    """What a unit on the CEMS or ethylene method makes.

    Attributes:
        petro_chemical_product_type: The petrochemical that the unit makes.
        product_quantity: How much of it was made in the year, in metric tons.
    """

    petro_chemical_product_type: PetroChemicalProductType | None = field(
        default=None, metadata=_xml.element("PetroChemicalProductType")
    )
    product_quantity: _common.MeasuredMassWithUnit | None = field(
        default=None, metadata=_xml.element("ProductQuantity")
    )


@_xml.aliases
class _InXTier4CEMSDetails:
    __slots__ = ()
    CEMSMonitoringLocation: TypeAlias = "_common.CEMSMonitoringLocation"
    CO2EmissionsAllBiomassFuelsCombined: TypeAlias = "_common.CalculatedMass"
    CO2EmissionsNonBiogenic: TypeAlias = "_common.CalculatedMass"
    AnnualCO2EmissionsMeasuredByCEMS: TypeAlias = "_common.CalculatedMass"
    TotalCH4CombustionEmissions: TypeAlias = "_common.CalculatedMass"
    TotalN2OCombustionEmissions: TypeAlias = "_common.CalculatedMass"
    Tier4QuarterDetails: TypeAlias = "_common.Tier4QuarterDetails"
    OperatingHoursDetails: TypeAlias = "_common.OperatingHoursDetails"
    CarbonDioxideCombustionEmissions: TypeAlias = "_common.MeasuredMass"
    SlipStreamIndicator: TypeAlias = "_common.YesNo"
    XProcessUnits: TypeAlias = "_subpart_x.XProcessUnits"


@dataclass(slots=True, kw_only=True, repr=False)
class XTier4CEMSDetails(_xml.Model, _InXTier4CEMSDetails):
    """A CEMS monitoring location of Subpart X and its emissions.

    Attributes:
        co2_emissions_all_biomass_fuels_combined: The year's biogenic CO2 at this
            location, in metric tons (98.36(b)(9)(ii)).
        co2_emissions_non_biogenic: The year's CO2 from fossil fuel, sorbent and the
            process, in metric tons (98.36(b)(9)(ii)).
        annual_co2_emissions_measured_by_cems: All CO2 that the CEMS measured in the
            year, in metric tons (98.36(b)(9)(i)).
        total_ch4_combustion_emissions: CH4 from Table C-2 fuels by Equation C-10, in
            metric tons of CH4 (98.36(b)(9)(iii)).
        total_n2o_combustion_emissions: N2O from Table C-2 fuels by Equation C-10, in
            metric tons of N2O (98.36(b)(9)(iii)).
        total_source_operating_hours: Hours that the source ran in the year
            (98.36(e)(2)(vi)(A)).
        carbon_dioxide_combustion_emissions: Not asked for by the instructions; leave
            it out.
        tier_methodology_start_date: First day on the Tier 4 method (98.36(b)(6)).
        tier_methodology_end_date: Last day on the Tier 4 method (98.36(b)(7)).
        slip_stream_indicator: Whether the emissions include a slipstream that
            bypassed the CEMS (98.33(a)(4)(viii)).
        cems_fuel: Every fuel that the monitored units burned in the year
            (98.36(c)(2)(iv)).
    """

    cems_monitoring_location: _common.CEMSMonitoringLocation | None = field(
        default=None, metadata=_xml.element("CEMSMonitoringLocation")
    )
    co2_emissions_all_biomass_fuels_combined: _common.CalculatedMass | None = field(
        default=None, metadata=_xml.element("CO2EmissionsAllBiomassFuelsCombined")
    )
    co2_emissions_non_biogenic: _common.CalculatedMass | None = field(
        default=None, metadata=_xml.element("CO2EmissionsNonBiogenic")
    )
    annual_co2_emissions_measured_by_cems: _common.CalculatedMass | None = field(
        default=None, metadata=_xml.element("AnnualCO2EmissionsMeasuredByCEMS")
    )
    total_ch4_combustion_emissions: _common.CalculatedMass | None = field(
        default=None, metadata=_xml.element("TotalCH4CombustionEmissions")
    )
    total_n2o_combustion_emissions: _common.CalculatedMass | None = field(
        default=None, metadata=_xml.element("TotalN2OCombustionEmissions")
    )
    tier4_quarter_details: list[_common.Tier4QuarterDetails] = field(
        default_factory=list, metadata=_xml.element("Tier4QuarterDetails")
    )
    total_source_operating_hours: int | None = field(
        default=None, metadata=_xml.element("TotalSourceOperatingHours", kind="integer")
    )
    operating_hours_details: _common.OperatingHoursDetails | None = field(
        default=None, metadata=_xml.element("OperatingHoursDetails")
    )
    carbon_dioxide_combustion_emissions: _common.MeasuredMass | None = field(
        default=None, metadata=_xml.element("CarbonDioxideCombustionEmissions")
    )
    tier_methodology_start_date: XmlDate | None = field(
        default=None, metadata=_xml.element("TierMethodologyStartDate", kind="date")
    )
    tier_methodology_end_date: XmlDate | None = field(
        default=None, metadata=_xml.element("TierMethodologyEndDate", kind="date")
    )
    slip_stream_indicator: _common.YesNo | None = field(
        default=None, metadata=_xml.element("SlipStreamIndicator")
    )
    cems_fuel: str | None = field(default=None, metadata=_xml.element("CEMSFuel"))
    x_process_units: list[XProcessUnits] = field(
        default_factory=list, metadata=_xml.element("XProcessUnits")
    )


@_xml.aliases
class _InY1aEquationDetails:
    __slots__ = ()
    EquationY1aInputsMethod: TypeAlias = "_subpart_x.FlareGasFlowBasis"
    MeasurementPeriod: TypeAlias = "_subpart_x.MeasurementPeriod"
    AnnualMassofFlareGas: TypeAlias = "_common.MeasuredMass"
    AnnualVolumeofFlareGas: TypeAlias = "_common.MeasuredVolume"
    AnnualAverageMolecularWeight: TypeAlias = "_subpart_x.MeasuredMolecularWeight"
    AnnualAverageMolecularWeightMethod: TypeAlias = "_subpart_x.GasAnalysisMethod"
    AnnualAverageCarbonContent: TypeAlias = "_common.MeasuredCarbonContent"
    AnnualAverageCarbonContentMethod: TypeAlias = "_subpart_x.GasAnalysisMethod"


@dataclass(slots=True, kw_only=True, repr=False)
class Y1aEquationDetails(_xml.Model, _InY1aEquationDetails):
    """A flare whose CO2 comes from the gas's carbon content, by Equation Y-1a
    (98.256(e)(6)).

    Attributes:
        equation_y1a_inputs_method: Whether the gas is metered by mass or by volume.
        measurement_period: How often the gas is measured.
        annual_mass_of_flare_gas: Mass of gas flared in the year, with the days of
            substitute data.
        annual_mass_of_flare_gas_method: The standard, or the meter maker's
            procedure, for measuring the mass.
        annual_volume_of_flare_gas: Gas flared in the year, with the days of
            substitute data: scf for Equations Y-1a and Y-1b, MMscf for Y-2.
        annual_volume_of_flare_gas_method: The standard, or the meter maker's
            procedure, for measuring the volume (98.256(q)).
        annual_average_molecular_weight: The gas's average molecular weight in
            kg/kg-mole, with the days of substitute data.
        annual_average_molecular_weight_method: Each method used for the molecular
            weight (98.256(q)).
        other_annual_average_molecular_weight_method: The method for molecular
            weight, when it is Other (specify).
        annual_average_carbon_content: The gas's average carbon content in kg of
            carbon per kg or per scf, with the days of substitute data.
        annual_average_carbon_content_method: Each method used for the carbon content
            (98.256(q)).
        other_annual_average_carbon_content_method: The method for carbon content,
            when it is Other (specify).
    """

    class Meta:
        content = _xml.group(
            "sequence",
            "equation_y1a_inputs_method",
            "measurement_period",
            _xml.group(
                "choice",
                _xml.group(
                    "sequence",
                    "annual_mass_of_flare_gas",
                    "annual_mass_of_flare_gas_method",
                ),
                _xml.group(
                    "sequence",
                    "annual_volume_of_flare_gas",
                    "annual_volume_of_flare_gas_method",
                    "annual_average_molecular_weight",
                    "annual_average_molecular_weight_method",
                    "other_annual_average_molecular_weight_method",
                ),
            ),
            "annual_average_carbon_content",
            "annual_average_carbon_content_method",
            "other_annual_average_carbon_content_method",
        )

    equation_y1a_inputs_method: FlareGasFlowBasis | None = field(
        default=None, metadata=_xml.element("EquationY1aInputsMethod")
    )
    measurement_period: MeasurementPeriod | None = field(
        default=None, metadata=_xml.element("MeasurementPeriod")
    )
    annual_mass_of_flare_gas: _common.MeasuredMass | None = field(
        default=None, metadata=_xml.element("AnnualMassofFlareGas")
    )
    annual_mass_of_flare_gas_method: str | None = field(
        default=None, metadata=_xml.element("AnnualMassofFlareGasMethod")
    )
    annual_volume_of_flare_gas: _common.MeasuredVolume | None = field(
        default=None, metadata=_xml.element("AnnualVolumeofFlareGas")
    )
    annual_volume_of_flare_gas_method: str | None = field(
        default=None, metadata=_xml.element("AnnualVolumeofFlareGasMethod")
    )
    annual_average_molecular_weight: MeasuredMolecularWeight | None = field(
        default=None, metadata=_xml.element("AnnualAverageMolecularWeight")
    )
    annual_average_molecular_weight_method: list[GasAnalysisMethod] = field(
        default_factory=list,
        metadata=_xml.element("AnnualAverageMolecularWeightMethod"),
    )
    other_annual_average_molecular_weight_method: str | None = field(
        default=None, metadata=_xml.element("OtherAnnualAverageMolecularWeightMethod")
    )
    annual_average_carbon_content: _common.MeasuredCarbonContent | None = field(
        default=None, metadata=_xml.element("AnnualAverageCarbonContent")
    )
    annual_average_carbon_content_method: list[GasAnalysisMethod] = field(
        default_factory=list, metadata=_xml.element("AnnualAverageCarbonContentMethod")
    )
    other_annual_average_carbon_content_method: str | None = field(
        default=None, metadata=_xml.element("OtherAnnualAverageCarbonContentMethod")
    )


@_xml.aliases
class _InY1bEquationDetails:
    __slots__ = ()
    MeasurementPeriod: TypeAlias = "_subpart_x.MeasurementPeriod"
    AnnualVolumeofFlareGas: TypeAlias = "_common.MeasuredVolume"
    AnnualAverageCarbonDioxideConcentration: TypeAlias = (
        "_subpart_x.MeasuredConcentration"
    )
    AnnualAverageCarbonDioxideConcentrationMethod: TypeAlias = (
        "_subpart_x.GasAnalysisMethod"
    )
    CompoundIdentifierDetails: TypeAlias = "_subpart_x.CompoundIdentifierDetails"


@dataclass(slots=True, kw_only=True, repr=False)
class Y1bEquationDetails(_xml.Model, _InY1bEquationDetails):
    """A flare whose CO2 comes from the gas's composition, by Equation Y-1b
    (98.256(e)(7)).

    Attributes:
        measurement_period: How often the gas is measured.
        annual_volume_of_flare_gas: Gas flared in the year, with the days of
            substitute data: scf for Equations Y-1a and Y-1b, MMscf for Y-2.
        annual_volume_of_flare_gas_method: The standard, or the meter maker's
            procedure, for measuring the volume (98.256(q)).
        annual_average_carbon_dioxide_concentration: The gas's average CO2 in percent
            by volume or mole, with the days of substitute data.
        annual_average_carbon_dioxide_concentration_method: The method used for the
            CO2 concentration (98.256(q)).
        other_annual_average_carbon_dioxide_concentration_method: The method for CO2
            concentration, when it is Other (specify).
        total_number_of_carbon_compounds: How many carbon compounds besides CO2 the
            gas holds.
    """

    measurement_period: MeasurementPeriod | None = field(
        default=None, metadata=_xml.element("MeasurementPeriod")
    )
    annual_volume_of_flare_gas: _common.MeasuredVolume | None = field(
        default=None, metadata=_xml.element("AnnualVolumeofFlareGas")
    )
    annual_volume_of_flare_gas_method: str | None = field(
        default=None, metadata=_xml.element("AnnualVolumeofFlareGasMethod")
    )
    annual_average_carbon_dioxide_concentration: MeasuredConcentration | None = field(
        default=None, metadata=_xml.element("AnnualAverageCarbonDioxideConcentration")
    )
    annual_average_carbon_dioxide_concentration_method: GasAnalysisMethod | None = (
        field(
            default=None,
            metadata=_xml.element("AnnualAverageCarbonDioxideConcentrationMethod"),
        )
    )
    other_annual_average_carbon_dioxide_concentration_method: str | None = field(
        default=None,
        metadata=_xml.element("OtherAnnualAverageCarbonDioxideConcentrationMethod"),
    )
    total_number_of_carbon_compounds: int | None = field(
        default=None,
        metadata=_xml.element("TotalNumberofCarbonCompounds", kind="integer"),
    )
    compound_identifier_details: list[CompoundIdentifierDetails] = field(
        default_factory=list, metadata=_xml.element("CompoundIdentifierDetails")
    )


@_xml.aliases
class _InY2EquationDetails:
    __slots__ = ()
    MeasurementPeriod: TypeAlias = "_subpart_x.MeasurementPeriod"
    AnnualVolumeofFlareGas: TypeAlias = "_common.MeasuredVolume"
    AnnualAverageHigherHeatingValue: TypeAlias = "_common.MeasuredHeatingValue"
    AnnualAverageHigherHeatingValueMethod: TypeAlias = "_subpart_x.HeatingValueMethod"
    FlareGasConditions: TypeAlias = "_subpart_x.StandardConditions"
    HeatingValueConditions: TypeAlias = "_subpart_x.StandardConditions"


@dataclass(slots=True, kw_only=True, repr=False)
class Y2EquationDetails(_xml.Model, _InY2EquationDetails):
    """A flare whose CO2 comes from the gas's heat content, by Equation Y-2
    (98.256(e)(8)).

    Attributes:
        measurement_period: How often the gas is measured.
        annual_volume_of_flare_gas: Gas flared in the year, with the days of
            substitute data: scf for Equations Y-1a and Y-1b, MMscf for Y-2.
        annual_volume_of_flare_gas_method: The standard, or the meter maker's
            procedure, for measuring the volume (98.256(q)).
        annual_average_higher_heating_value: The gas's average higher heating value
            in MMBtu/MMscf, with the days of substitute data.
        annual_average_higher_heating_value_method: The method used for the heating
            value (98.256(q)).
        other_annual_average_higher_heating_value_method: The method for the heating
            value, when it is Other (specify).
        flare_gas_conditions: The conditions that the volume refers to.
        heating_value_conditions: The conditions that the heating value refers to.
    """

    measurement_period: MeasurementPeriod | None = field(
        default=None, metadata=_xml.element("MeasurementPeriod")
    )
    annual_volume_of_flare_gas: _common.MeasuredVolume | None = field(
        default=None, metadata=_xml.element("AnnualVolumeofFlareGas")
    )
    annual_volume_of_flare_gas_method: str | None = field(
        default=None, metadata=_xml.element("AnnualVolumeofFlareGasMethod")
    )
    annual_average_higher_heating_value: _common.MeasuredHeatingValue | None = field(
        default=None, metadata=_xml.element("AnnualAverageHigherHeatingValue")
    )
    annual_average_higher_heating_value_method: HeatingValueMethod | None = field(
        default=None, metadata=_xml.element("AnnualAverageHigherHeatingValueMethod")
    )
    other_annual_average_higher_heating_value_method: str | None = field(
        default=None,
        metadata=_xml.element("OtherAnnualAverageHigherHeatingValueMethod"),
    )
    flare_gas_conditions: StandardConditions | None = field(
        default=None, metadata=_xml.element("FlareGasConditions")
    )
    heating_value_conditions: StandardConditions | None = field(
        default=None, metadata=_xml.element("HeatingValueConditions")
    )


@dataclass(slots=True, kw_only=True, repr=False)
class Y3EquationDetails(_xml.Model):
    """A flare whose CO2 is estimated event by event, by Equation Y-3 (98.256(e)(9)).

    Attributes:
        total_number_of_ssm_events: Start-ups, shutdowns and malfunctions that flared
            over 500,000 scf a day.
    """

    total_number_of_ssm_events: int | None = field(
        default=None, metadata=_xml.element("TotalNumberofSSMEvents", kind="integer")
    )
