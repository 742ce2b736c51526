# Written by `ghgrp generate`. To change it, change the schema and generate again.
"""Classes that several parts of a report share."""

from __future__ import annotations

from dataclasses import dataclass, field
from decimal import Decimal
from enum import StrEnum
from typing import TYPE_CHECKING, TypeAlias

from . import _xml
from . import common as _common
from ._xml import XmlDate

if not TYPE_CHECKING:
    __getattr__ = _xml.moved


@dataclass(slots=True, kw_only=True, repr=False)
class AppendixGEquationG4(_xml.Model):
    """Missing data under Equation G-4 of Part 75, Appendix G (98.3(c)(8)).

    Attributes:
        operating_hours_fuel_flow_rate: Operating hours without a measured fuel flow
            rate.
        operating_hours_hhv_substituted: Operating hours without a measured high
            heating value.
    """

    operating_hours_fuel_flow_rate: int | None = field(
        default=None,
        metadata=_xml.element("OperatingHoursFuelFlowRate", kind="integer"),
    )
    operating_hours_hhv_substituted: int | None = field(
        default=None,
        metadata=_xml.element("OperatingHoursHHVSubstituted", kind="integer"),
    )


@_xml.aliases
class _InCEMSMonitoringLocation:
    __slots__ = ()
    Type: TypeAlias = "_common.StackConfiguration"


@dataclass(slots=True, kw_only=True, repr=False)
class CEMSMonitoringLocation(_xml.Model, _InCEMSMonitoringLocation):
    """The name and stack configuration of a monitoring location.

    Attributes:
        name: Name or ID that no other monitoring location has.
        description: A few words about the location, if wanted.
        type: What exhausts through the stack.
    """

    name: str = field(metadata=_xml.element("Name"))
    description: str | None = field(default=None, metadata=_xml.element("Description"))
    type: StackConfiguration | None = field(default=None, metadata=_xml.element("Type"))


@_xml.aliases
class _InCalculatedCarbonContent:
    __slots__ = ()
    OverrideIndicator: TypeAlias = "_common.YesNo"
    CarboncontentUOM: TypeAlias = "_common.CarbonContentUnit"


@dataclass(slots=True, kw_only=True, repr=False)
class CalculatedCarbonContent(_xml.Model, _InCalculatedCarbonContent):
    """A calculated carbon content.

    Attributes:
        calculated_value: The calculated number.
        override_indicator: Set by e-GGRT's web forms; leave it out of an uploaded
            file.
    """

    calculated_value: Decimal | None = field(
        default=None, metadata=_xml.element("CalculatedValue", kind="decimal")
    )
    override_indicator: YesNo | None = field(
        default=None, metadata=_xml.element("OverrideIndicator")
    )
    carbon_content_uom: CarbonContentUnit | None = field(
        default=None, metadata=_xml.attribute("carboncontentUOM")
    )


@_xml.aliases
class _InCalculatedMass:
    __slots__ = ()
    OverrideIndicator: TypeAlias = "_common.YesNo"
    MassUOM: TypeAlias = "_common.MassUnit"


@dataclass(slots=True, kw_only=True, repr=False)
class CalculatedMass(_xml.Model, _InCalculatedMass):
    """A calculated mass.

    Attributes:
        calculated_value: The calculated number.
        override_indicator: Set by e-GGRT's web forms; leave it out of an uploaded
            file.
    """

    calculated_value: Decimal | None = field(
        default=None, metadata=_xml.element("CalculatedValue", kind="decimal")
    )
    override_indicator: YesNo | None = field(
        default=None, metadata=_xml.element("OverrideIndicator")
    )
    mass_uom: MassUnit | None = field(default=None, metadata=_xml.attribute("massUOM"))


class CarbonContentUnit(StrEnum):
    """Unit of a carbon content."""

    KGC_KG = "kgC/kg"
    KGC_GALLON = "kgC/gallon"
    KGC_SCF = "kgC/scf"
    DECIMAL_FRACTION_KG_CARBON_KG_FLARE_GAS = "decimal fraction; kg carbon/kg flare gas"


class FluorinatedGasGroup(StrEnum):
    """A group of fluorinated gases with a default warming potential (Table A-1 of
    Part 98).
    """

    FULLY_FLUORINATED_GHGS = "Fully fluorinated GHGs"
    SATURATED_CHLOROFLUOROCARBONS_CFCS = "Saturated chlorofluorocarbons (CFCs)"
    SATURATED_HYDROFLUOROCARBONS_HFCS_WITH_2_OR_FEWER_CARBON_HYDROGEN_BONDS = (
        "Saturated hydrofluorocarbons (HFCs) with 2 or fewer carbon-hydrogen bonds"
    )
    SATURATED_HFCS_WITH_3_OR_MORE_CARBON_HYDROGEN_BONDS = (
        "Saturated HFCs with 3 or more carbon-hydrogen bonds"
    )
    SATURATED_HYDROFLUOROETHERS_HFES_AND_HYDROCHLOROFLUOROETHERS_HCFES_WITH_1_CARBON_HYDROGEN_BOND = "Saturated hydrofluoroethers (HFEs) and hydrochlorofluoroethers (HCFEs) with 1 carbon-hydrogen bond"
    SATURATED_HFES_AND_HCFES_WITH_2_CARBON_HYDROGEN_BONDS = (
        "Saturated HFEs and HCFEs with 2 carbon-hydrogen bonds"
    )
    SATURATED_HFES_AND_HCFES_WITH_3_OR_MORE_CARBON_HYDROGEN_BONDS = (
        "Saturated HFEs and HCFEs with 3 or more carbon-hydrogen bonds"
    )
    FLUORINATED_FORMATES = "Fluorinated formates"
    FLUORINATED_ACETATES_CARBONOFLUORIDATES_AND_FLUORINATED_ALCOHOLS_OTHER_THAN_FLUOROTELOMER_ALCOHOLS = "Fluorinated acetates, carbonofluoridates, and fluorinated alcohols other than fluorotelomer alcohols"
    FLUOROTELOMER_ALCOHOLS = "Fluorotelomer alcohols"
    FLUORINATED_GHGS_WITH_CARBON_IODINE_BOND_S = (
        "Fluorinated GHGs with carbon-iodine bond(s)"
    )
    UNSATURATED_PERFLUOROCARBONS_PFCS_UNSATURATED_HFCS_UNSATURATED_HYDROCHLOROFLUOROCARBONS_HCFCS_UNSATURATED_HALOGENATED_ETHERS_UNSATURATED_HALOGENATED_ESTERS_FLUORINATED_ALDEHYDES_AND_FLUORINATED_KETONES = "Unsaturated perfluorocarbons (PFCs), unsaturated HFCs, unsaturated hydrochlorofluorocarbons (HCFCs), unsaturated halogenated ethers, unsaturated halogenated esters, fluorinated aldehydes, and fluorinated ketones"
    CYCLIC_FORMS_OF_THE_FOLLOWING_UNSATURATED_PERFLUOROCARBONS_PFCS_UNSATURATED_HFCS_UNSATURATED_CFCS_UNSATURATED_HYDROCHLOROFLUOROCARBONS_HCFCS_UNSATURATED_BROMOFLUOROCARBONS_BFCS_UNSATURATED_BROMOCHLOROFLUOROCARBONS_BCFCS_UNSATURATED_HYDROBROMOFLUOROCARBONS_HBFCS_UNSATURATED_HYDROBROMOCHLOROFLUOROCARBONS_HBCFCS_UNSATURATED_HALOGENATED_ETHERS_AND_UNSATURATED_HALOGENATED_ESTERS = "Cyclic forms of the following: unsaturated perfluorocarbons (PFCs), unsaturated HFCs, unsaturated CFCs, unsaturated hydrochlorofluorocarbons (HCFCs), unsaturated bromofluorocarbons (BFCs), unsaturated bromochlorofluorocarbons (BCFCs), unsaturated hydrobromofluorocarbons (HBFCs), unsaturated hydrobromochlorofluorocarbons (HBCFCs), unsaturated halogenated ethers, and unsaturated halogenated esters"
    FLUORINATED_ALDEHYDES_FLUORINATED_KETONES_AND_NON_CYCLIC_FORMS_OF_THE_FOLLOWING_UNSATURATED_PERFLUOROCARBONS_PFCS_UNSATURATED_HFCS_UNSATURATED_CFCS_UNSATURATED_HCFCS_UNSATURATED_BFCS_UNSATURATED_BCFCS_UNSATURATED_HBFCS_UNSATURATED_HBCFCS_UNSATURATED_HALOGENATED_ETHERS_AND_UNSATURATED_HALOGENATED_ESTERS = "Fluorinated aldehydes, fluorinated ketones, and non-cyclic forms of the following: unsaturated perfluorocarbons (PFCs), unsaturated HFCs, unsaturated CFCs, unsaturated HCFCs, unsaturated BFCs, unsaturated BCFCs, unsaturated HBFCs, unsaturated HBCFCs, unsaturated halogenated ethers and unsaturated halogenated esters"
    OTHER_FLUORINATED_GHGS = "Other fluorinated GHGs"
    REMAINING_FLUORINATED_GHGS = "Remaining fluorinated GHGs"


class FractionUnit(StrEnum):
    """Unit of a fraction or ratio."""

    DECIMAL_FRACTION = "decimal fraction"
    FRACTION_NUMBER_BETWEEN_0_AND_1 = "fraction (number between 0 and 1)"
    CUBIC_FEET_OF_GAS_PER_BARREL_OF_OIL = "cubic feet of gas per barrel of oil"
    CUBIC_FEET_WATER_PER_CUBIC_FEET_BIOGAS = "cubic feet water per cubic feet biogas"
    CUBICFEETGAS_CUBICFEETVESSEL = "cubicfeetgas/cubicfeetvessel"
    KG_MOLE_C_KG_MOLEGAS = "kg-mole C/kg-molegas"
    KG_MOLE_CH4_KG_MOLEGAS = "kg-mole CH4/kg-molegas"
    MASS_FRACTION = "mass fraction"
    METRIC_TONS_PER_BARREL = "metric tons per barrel"
    PERCENT_MASS_BASIS = "percent mass basis"
    PERCENT_VOLUME_BASIS = "percent volume basis"
    THOUSAND_STANDARD_CUBIC_FEET = "thousand standard cubic feet"
    THOUSAND_STANDARD_CUBIC_FEET_PER_BARREL = "thousand standard cubic feet per barrel"
    VOLUMETRIC_FRACTION = "volumetric fraction"
    WEIGHT_FRACTION = "weight fraction"
    WEIGHT_FRACTION_DECIMAL = "weight fraction, decimal"


class FuelType(StrEnum):
    """A fuel of Table C-1 of Part 98."""

    ANTHRACITE = "Anthracite"
    BITUMINOUS = "Bituminous"
    SUBBITUMINOUS = "Subbituminous"
    LIGNITE = "Lignite"
    MIXED_COMMERCIAL_SECTOR = "Mixed (Commercial sector)"
    MIXED_INDUSTRIAL_COKING = "Mixed (Industrial coking)"
    MIXED_INDUSTRIAL_SECTOR = "Mixed (Industrial sector)"
    MIXED_ELECTRIC_POWER_SECTOR = "Mixed (Electric Power sector)"
    NATURAL_GAS_WEIGHTED_U_S_AVERAGE = "Natural Gas (Weighted U.S. Average)"
    BLAST_FURNACE_GAS = "Blast Furnace Gas"
    COKE_OVEN_GAS = "Coke Oven Gas"
    FUEL_GAS = "Fuel Gas"
    PROPANE_GAS = "Propane Gas"
    DISTILLATE_FUEL_OIL_NO_1 = "Distillate Fuel Oil No. 1"
    DISTILLATE_FUEL_OIL_NO_2 = "Distillate Fuel Oil No. 2"
    DISTILLATE_FUEL_OIL_NO_4 = "Distillate Fuel Oil No. 4"
    RESIDUAL_FUEL_OIL_NO_5 = "Residual Fuel Oil No. 5"
    RESIDUAL_FUEL_OIL_NO_6 = "Residual Fuel Oil No. 6"
    ASPHALT_AND_ROAD_OIL = "Asphalt and Road Oil"
    AVIATION_GASOLINE = "Aviation Gasoline"
    BUTANE = "Butane"
    BUTYLENE = "Butylene"
    CRUDE_OIL = "Crude Oil"
    ETHANE = "Ethane"
    ETHANOL = "Ethanol"
    ETHYLENE = "Ethylene"
    HEAVY_GAS_OILS = "Heavy Gas Oils"
    ISOBUTANE = "Isobutane"
    ISOBUTYLENE = "Isobutylene"
    KEROSENE = "Kerosene"
    KEROSENE_TYPE_JET_FUEL = "Kerosene-Type Jet Fuel"
    LIQUEFIED_PETROLEUM_GASES_LPG = "Liquefied petroleum gases (LPG)"
    LUBRICANTS = "Lubricants"
    MOTOR_GASOLINE = "Motor Gasoline"
    NAPHTHA_LT_401_DEG_F = "Naphtha (<401 deg F)"
    NATURAL_GASOLINE = "Natural Gasoline"
    OTHER_OIL_GT_401_DEG_F = "Other Oil (>401 deg F)"
    PENTANES_PLUS = "Pentanes Plus"
    PETROCHEMICAL_FEEDSTOCKS = "Petrochemical Feedstocks"
    PETROLEUM_COKE = "Petroleum Coke"
    PROPANE = "Propane"
    PROPYLENE = "Propylene"
    SPECIAL_NAPHTHA = "Special Naphtha"
    UNFINISHED_OILS = "Unfinished Oils"
    USED_OIL = "Used Oil"
    MUNICIPAL_SOLID_WASTE = "Municipal Solid Waste"
    PLASTICS = "Plastics"
    TIRES = "Tires"
    AGRICULTURAL_BYPRODUCTS = "Agricultural Byproducts"
    ETHANOL_100_PERCENT = "Ethanol (100%)"
    PEAT = "Peat"
    RENDERED_ANIMAL_FAT = "Rendered Animal Fat"
    SOLID_BYPRODUCTS = "Solid Byproducts"
    VEGETABLE_OIL = "Vegetable Oil"
    BIODIESEL_100_PERCENT = "Biodiesel (100%)"
    COAL_COKE = "Coal Coke"
    LANDFILL_GAS = "Landfill Gas"
    OTHER_BIOMASS_GASES = "Other Biomass Gases"
    WOOD_AND_WOOD_RESIDUALS_DRY_BASIS = "Wood and Wood Residuals (dry basis)"


@_xml.aliases
class _InGHGasInfoDetails:
    __slots__ = ()
    GHGasName: TypeAlias = "_common.GasName"
    OtherGasGHGGroup: TypeAlias = "_common.FluorinatedGasGroup"
    GHGasQuantity: TypeAlias = "_common.CalculatedMass"


@dataclass(slots=True, kw_only=True, repr=False)
class GHGasInfoDetails(_xml.Model, _InGHGasInfoDetails):
    """One gas's yearly total for the subpart.

    Attributes:
        gh_gas_name: The gas. Carbon Dioxide leaves out biogenic CO2.
        gh_gas_cas_registry_number: For fluorinated gases; leave it out.
        gh_gas_linear_chemical_formula: For fluorinated gases; leave it out.
        other_gh_gas_name: For fluorinated gases; leave it out.
        other_gh_gas_cas_registry_number: For fluorinated gases; leave it out.
        other_gh_gas_linear_chemical_formula: For fluorinated gases; leave it out.
        other_gas_ghg_group: For fluorinated gases; leave it out.
        gh_gas_quantity: The subpart's total of this gas, in metric tons.
    """

    class Meta:
        stand_in = "OtherSubpartGas"

    gh_gas_name: GasName = field(metadata=_xml.element("GHGasName"))
    gh_gas_cas_registry_number: str | None = field(
        default=None, metadata=_xml.element("GHGasCASRegistryNumber")
    )
    gh_gas_linear_chemical_formula: str | None = field(
        default=None, metadata=_xml.element("GHGasLinearChemicalFormula")
    )
    other_gh_gas_name: str | None = field(
        default=None, metadata=_xml.element("OtherGHGasName")
    )
    other_gh_gas_cas_registry_number: str | None = field(
        default=None, metadata=_xml.element("OtherGHGasCASRegistryNumber")
    )
    other_gh_gas_linear_chemical_formula: str | None = field(
        default=None, metadata=_xml.element("OtherGHGasLinearChemicalFormula")
    )
    other_gas_ghg_group: FluorinatedGasGroup | None = field(
        default=None, metadata=_xml.element("OtherGasGHGGroup")
    )
    gh_gas_quantity: CalculatedMass = field(metadata=_xml.element("GHGasQuantity"))


class GasName(StrEnum):
    """A gas that subpart C, D, G, S, X or PP reports."""

    CARBON_DIOXIDE = "Carbon Dioxide"
    BIOGENIC_CARBON_DIOXIDE = "Biogenic Carbon dioxide"
    METHANE = "Methane"
    NITROUS_OXIDE = "Nitrous Oxide"


class HeatingValueUnit(StrEnum):
    """Unit of a heating value."""

    MMBTU_MMSCF = "MMBtu/MMscf"
    MMBTU_MSCF = "MMBtu/Mscf"
    MMBTU_BBL = "MMBtu/bbl"
    MMBTU_GALLON = "mmBtu/gallon"
    MMBTU_HR = "mmBtu/hr"
    MMBTU_SCF = "mmBtu/scf"
    MMBTU_TON = "mmBtu/ton"


@_xml.aliases
class _InMass:
    __slots__ = ()
    MassUOM: TypeAlias = "_common.MassUnit"


@dataclass(slots=True, kw_only=True, repr=False)
class Mass(_xml.Model, _InMass):
    """A mass given directly as a number."""

    value: Decimal = field(metadata=_xml.text(kind="decimal"))
    mass_uom: MassUnit | None = field(default=None, metadata=_xml.attribute("massUOM"))


class MassUnit(StrEnum):
    """Unit of a mass."""

    METRIC_TONS = "Metric Tons"
    SHORT_TONS = "Short Tons"
    KILOGRAMS = "Kilograms"
    POUNDS = "Pounds"
    MTONS = "mtons"
    TONS = "tons"


@_xml.aliases
class _InMeasuredCarbonContent:
    __slots__ = ()
    IsSubstitutedIndicator: TypeAlias = "_common.YesNo"
    CarboncontentUOM: TypeAlias = "_common.CarbonContentUnit"


@dataclass(slots=True, kw_only=True, repr=False)
class MeasuredCarbonContent(_xml.Model, _InMeasuredCarbonContent):
    """A measured carbon content.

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
    is_substituted_indicator: YesNo | None = field(
        default=None, metadata=_xml.element("IsSubstitutedIndicator")
    )
    number_of_times_substituted: int | None = field(
        default=None, metadata=_xml.element("NumberofTimesSubstituted", kind="integer")
    )
    carbon_content_uom: CarbonContentUnit | None = field(
        default=None, metadata=_xml.attribute("carboncontentUOM")
    )


@_xml.aliases
class _InMeasuredFraction:
    __slots__ = ()
    IsSubstitutedIndicator: TypeAlias = "_common.YesNo"
    FractionUOM: TypeAlias = "_common.FractionUnit"


@dataclass(slots=True, kw_only=True, repr=False)
class MeasuredFraction(_xml.Model, _InMeasuredFraction):
    """A measured fraction, from 0 to 1.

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
    is_substituted_indicator: YesNo | None = field(
        default=None, metadata=_xml.element("IsSubstitutedIndicator")
    )
    number_of_times_substituted: int | None = field(
        default=None, metadata=_xml.element("NumberofTimesSubstituted", kind="integer")
    )
    fraction_uom: FractionUnit | None = field(
        default=None, metadata=_xml.attribute("fractionUOM")
    )


@_xml.aliases
class _InMeasuredHeatingValue:
    __slots__ = ()
    IsSubstitutedIndicator: TypeAlias = "_common.YesNo"
    HeatUOM: TypeAlias = "_common.HeatingValueUnit"


@dataclass(slots=True, kw_only=True, repr=False)
class MeasuredHeatingValue(_xml.Model, _InMeasuredHeatingValue):
    """A measured heating value.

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
    is_substituted_indicator: YesNo | None = field(
        default=None, metadata=_xml.element("IsSubstitutedIndicator")
    )
    number_of_times_substituted: int | None = field(
        default=None, metadata=_xml.element("NumberofTimesSubstituted", kind="integer")
    )
    heat_uom: HeatingValueUnit | None = field(
        default=None, metadata=_xml.attribute("heatUOM")
    )


@_xml.aliases
class _InMeasuredMass:
    __slots__ = ()
    IsSubstitutedIndicator: TypeAlias = "_common.YesNo"
    MassUOM: TypeAlias = "_common.MassUnit"


@dataclass(slots=True, kw_only=True, repr=False)
class MeasuredMass(_xml.Model, _InMeasuredMass):
    """A measured mass.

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
    is_substituted_indicator: YesNo | None = field(
        default=None, metadata=_xml.element("IsSubstitutedIndicator")
    )
    number_of_times_substituted: int | None = field(
        default=None, metadata=_xml.element("NumberofTimesSubstituted", kind="integer")
    )
    mass_uom: MassUnit | None = field(default=None, metadata=_xml.attribute("massUOM"))


@_xml.aliases
class _InMeasuredMassWithUnit:
    __slots__ = ()
    IsSubstitutedIndicator: TypeAlias = "_common.YesNo"
    MassUOM: TypeAlias = "_common.MassUnit"


@dataclass(slots=True, kw_only=True, repr=False)
class MeasuredMassWithUnit(_xml.Model, _InMeasuredMassWithUnit):
    """A measured mass that must state its unit.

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
    is_substituted_indicator: YesNo | None = field(
        default=None, metadata=_xml.element("IsSubstitutedIndicator")
    )
    number_of_times_substituted: int | None = field(
        default=None, metadata=_xml.element("NumberofTimesSubstituted", kind="integer")
    )
    mass_uom: MassUnit = field(metadata=_xml.attribute("massUOM"))


@_xml.aliases
class _InMeasuredVolume:
    __slots__ = ()
    IsSubstitutedIndicator: TypeAlias = "_common.YesNo"
    VolUOM: TypeAlias = "_common.VolumeUnit"


@dataclass(slots=True, kw_only=True, repr=False)
class MeasuredVolume(_xml.Model, _InMeasuredVolume):
    """A measured volume.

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
    is_substituted_indicator: YesNo | None = field(
        default=None, metadata=_xml.element("IsSubstitutedIndicator")
    )
    number_of_times_substituted: int | None = field(
        default=None, metadata=_xml.element("NumberofTimesSubstituted", kind="integer")
    )
    vol_uom: VolumeUnit | None = field(default=None, metadata=_xml.attribute("volUOM"))


class MolecularWeightUnit(StrEnum):
    """Unit of a molecular weight."""

    KG_KG_MOLE = "kg/kg-mole"


class Month(StrEnum):
    """A calendar month."""

    JANUARY = "January"
    FEBRUARY = "February"
    MARCH = "March"
    APRIL = "April"
    MAY = "May"
    JUNE = "June"
    JULY = "July"
    AUGUST = "August"
    SEPTEMBER = "September"
    OCTOBER = "October"
    NOVEMBER = "November"
    DECEMBER = "December"


@dataclass(slots=True, kw_only=True, repr=False)
class OperatingHoursDetails(_xml.Model):
    """Operating hours in which a CEMS used substitute data (98.3(c)(8)).

    Attributes:
        operating_hours_co2_concentration_substituted: Hours with a substitute CO2
            concentration.
        operating_hours_stack_gas_flow_rate_substituted: Hours with a substitute
            stack gas flow rate.
        operating_hours_stack_gas_moisture_content_substituted: Hours with a
            substitute moisture content; only with a continuous moisture monitor.
    """

    operating_hours_co2_concentration_substituted: Decimal | None = field(
        default=None,
        metadata=_xml.element(
            "OperatingHoursCO2ConcentrationSubstituted", kind="decimal"
        ),
    )
    operating_hours_stack_gas_flow_rate_substituted: Decimal | None = field(
        default=None,
        metadata=_xml.element(
            "OperatingHoursStackGasFlowRateSubstituted", kind="decimal"
        ),
    )
    operating_hours_stack_gas_moisture_content_substituted: Decimal | None = field(
        default=None,
        metadata=_xml.element(
            "OperatingHoursStackGasMoistureContentSubstituted", kind="decimal"
        ),
    )


class OtherBlendFuelType(StrEnum):
    """The physical state of an unlisted fuel or a blend."""

    OTHER_GAS = "Other (gas)"
    OTHER_LIQUID = "Other (liquid)"
    OTHER_SOLID = "Other (solid)"
    BLEND_GAS = "Blend (gas)"
    BLEND_LIQUID = "Blend (liquid)"
    BLEND_SOLID = "Blend (solid)"


@_xml.aliases
class _InOtherSubpart:
    __slots__ = ()
    GHGasInfoDetails: TypeAlias = "_common.OtherSubpartGas"


@dataclass(slots=True, kw_only=True, repr=False)
class OtherSubpart(_xml.Model, _InOtherSubpart):
    """A subpart that the bundle does not describe. Its gas totals are checked; the
    rest is kept as it is.

    Attributes:
        other_elements: Elements that this schema does not describe, as xsdata
            AnyElement.
    """

    gh_gas_info_details: list[OtherSubpartGas] = field(
        default_factory=list, metadata=_xml.element("GHGasInfoDetails", min_occurs=1)
    )
    other_elements: list[object] = field(default_factory=list, metadata=_xml.wildcard())


@_xml.aliases
class _InOtherSubpartGas:
    __slots__ = ()
    GHGasQuantity: TypeAlias = "_common.CalculatedMass"


@dataclass(slots=True, kw_only=True, repr=False)
class OtherSubpartGas(_xml.Model, _InOtherSubpartGas):
    """One gas's yearly total in a subpart that passes through.

    Attributes:
        gh_gas_name: The gas, as EPA's schema spells it, or Other.
        gh_gas_cas_registry_number: CAS number of a listed fluorinated gas.
        gh_gas_linear_chemical_formula: Formula of a listed fluorinated gas.
        other_gh_gas_name: Name of a gas that EPA does not list.
        other_gh_gas_cas_registry_number: CAS number of the unlisted gas.
        other_gh_gas_linear_chemical_formula: Formula of the unlisted gas.
        other_gas_ghg_group: The fluorinated group that gives the unlisted gas its
            warming potential.
        gh_gas_quantity: The subpart's total of this gas, in metric tons.
    """

    gh_gas_name: str = field(metadata=_xml.element("GHGasName"))
    gh_gas_cas_registry_number: str | None = field(
        default=None, metadata=_xml.element("GHGasCASRegistryNumber")
    )
    gh_gas_linear_chemical_formula: str | None = field(
        default=None, metadata=_xml.element("GHGasLinearChemicalFormula")
    )
    other_gh_gas_name: str | None = field(
        default=None, metadata=_xml.element("OtherGHGasName")
    )
    other_gh_gas_cas_registry_number: str | None = field(
        default=None, metadata=_xml.element("OtherGHGasCASRegistryNumber")
    )
    other_gh_gas_linear_chemical_formula: str | None = field(
        default=None, metadata=_xml.element("OtherGHGasLinearChemicalFormula")
    )
    other_gas_ghg_group: str | None = field(
        default=None, metadata=_xml.element("OtherGasGHGGroup")
    )
    gh_gas_quantity: CalculatedMass = field(metadata=_xml.element("GHGasQuantity"))


@dataclass(slots=True, kw_only=True, repr=False)
class ProcessUnitNames(_xml.Model):
    """Process units that exhaust through a monitoring location.

    Attributes:
        unit_name: The unit's name, exactly as in its UnitIdentification.
    """

    unit_name: list[str] = field(
        default_factory=list, metadata=_xml.element("UnitName", min_occurs=1)
    )


class Quarter(StrEnum):
    """A calendar quarter."""

    FIRST_QUARTER = "First Quarter"
    SECOND_QUARTER = "Second Quarter"
    THIRD_QUARTER = "Third Quarter"
    FOURTH_QUARTER = "Fourth Quarter"


class StackConfiguration(StrEnum):
    """What exhausts through a monitored stack. The instructions use the first three
    values.
    """

    SINGLE_PROCESS_PROCESS_UNIT_EXHAUSTS_TO_DEDICATED_STACK = (
        "Single process/process unit exhausts to dedicated stack"
    )
    MULTIPLE_PROCESSES_PROCESS_UNITS_SHARE_COMMON_STACK = (
        "Multiple processes/process units share common stack"
    )
    PROCESS_STATIONARY_COMBUSTION_UNITS_SHARE_COMMON_STACK = (
        "Process/stationary combustion units share common stack"
    )
    SINGLE_INDUSTRIAL_PROCESS_OR_PROCESS_UNIT_THAT_EXHAUSTS_TO_A_DEDICATED_STACK = (
        "Single industrial process or process unit that exhausts to a dedicated stack"
    )
    MULTIPLE_INDUSTRIAL_PROCESSES_OR_PROCESS_UNITS_SHARE_A_COMMON_STACK = (
        "Multiple industrial processes or process units share a common stack"
    )
    INDUSTRIAL_PROCESS_OR_PROCESS_UNIT_SHARES_A_COMMON_STACK_WITH_A_STATIONARY_FUEL = "Industrial process or process unit shares a common stack with a stationary fuel"


@_xml.aliases
class _InSubstitution:
    __slots__ = ()
    IsSubstitutedIndicator: TypeAlias = "_common.YesNo"


@dataclass(slots=True, kw_only=True, repr=False)
class Substitution(_xml.Model, _InSubstitution):
    """Whether an equation input was substituted. The input itself is not reported.

    Attributes:
        is_substituted_indicator: Whether substitute data stood in for a missing
            measurement.
    """

    is_substituted_indicator: YesNo | None = field(
        default=None, metadata=_xml.element("IsSubstitutedIndicator")
    )


@_xml.aliases
class _InTier4CEMSDetails:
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
    ProcessUnitNames: TypeAlias = "_common.ProcessUnitNames"


@dataclass(slots=True, kw_only=True, repr=False)
class Tier4CEMSDetails(_xml.Model, _InTier4CEMSDetails):
    """A CEMS monitoring location and its emissions.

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
        process_unit_names: The process units that this location monitors.
    """

    cems_monitoring_location: CEMSMonitoringLocation | None = field(
        default=None, metadata=_xml.element("CEMSMonitoringLocation")
    )
    co2_emissions_all_biomass_fuels_combined: CalculatedMass | None = field(
        default=None, metadata=_xml.element("CO2EmissionsAllBiomassFuelsCombined")
    )
    co2_emissions_non_biogenic: CalculatedMass | None = field(
        default=None, metadata=_xml.element("CO2EmissionsNonBiogenic")
    )
    annual_co2_emissions_measured_by_cems: CalculatedMass | None = field(
        default=None, metadata=_xml.element("AnnualCO2EmissionsMeasuredByCEMS")
    )
    total_ch4_combustion_emissions: CalculatedMass | None = field(
        default=None, metadata=_xml.element("TotalCH4CombustionEmissions")
    )
    total_n2o_combustion_emissions: CalculatedMass | None = field(
        default=None, metadata=_xml.element("TotalN2OCombustionEmissions")
    )
    tier4_quarter_details: list[Tier4QuarterDetails] = field(
        default_factory=list, metadata=_xml.element("Tier4QuarterDetails")
    )
    total_source_operating_hours: int | None = field(
        default=None, metadata=_xml.element("TotalSourceOperatingHours", kind="integer")
    )
    operating_hours_details: OperatingHoursDetails | None = field(
        default=None, metadata=_xml.element("OperatingHoursDetails")
    )
    carbon_dioxide_combustion_emissions: MeasuredMass | None = field(
        default=None, metadata=_xml.element("CarbonDioxideCombustionEmissions")
    )
    tier_methodology_start_date: XmlDate | None = field(
        default=None, metadata=_xml.element("TierMethodologyStartDate", kind="date")
    )
    tier_methodology_end_date: XmlDate | None = field(
        default=None, metadata=_xml.element("TierMethodologyEndDate", kind="date")
    )
    slip_stream_indicator: YesNo | None = field(
        default=None, metadata=_xml.element("SlipStreamIndicator")
    )
    cems_fuel: str | None = field(default=None, metadata=_xml.element("CEMSFuel"))
    process_unit_names: ProcessUnitNames | None = field(
        default=None, metadata=_xml.element("ProcessUnitNames")
    )


@_xml.aliases
class _InTier4QuarterDetails:
    __slots__ = ()
    QuarterName: TypeAlias = "_common.Quarter"
    CumulativeCO2MassEmissions: TypeAlias = "_common.CalculatedMass"


@dataclass(slots=True, kw_only=True, repr=False)
class Tier4QuarterDetails(_xml.Model, _InTier4QuarterDetails):
    """One quarter's CO2 at a monitoring location (98.36(e)(2)(vi)(B)).

    Attributes:
        cumulative_co2_mass_emissions: CO2 summed over the hours of this quarter, in
            metric tons.
    """

    quarter_name: Quarter | None = field(
        default=None, metadata=_xml.element("QuarterName")
    )
    cumulative_co2_mass_emissions: CalculatedMass | None = field(
        default=None, metadata=_xml.element("CumulativeCO2MassEmissions")
    )


@_xml.aliases
class _InUnitIdentification:
    __slots__ = ()
    UnitType: TypeAlias = "_common.UnitType"


@dataclass(slots=True, kw_only=True, repr=False)
class UnitIdentification(_xml.Model, _InUnitIdentification):
    """The name and kind of a unit, stack, flare, meter or stream.

    Attributes:
        unit_name: Name or ID that no other unit has, up to 40 characters.
        unit_description: A few words about the unit, if wanted.
        unit_type: The kind of unit; each subpart prescribes its own.
    """

    unit_name: str = field(metadata=_xml.element("UnitName", max_length="40"))
    unit_description: str | None = field(
        default=None, metadata=_xml.element("UnitDescription")
    )
    unit_type: UnitType | None = field(default=None, metadata=_xml.element("UnitType"))


class UnitType(StrEnum):
    """A kind of unit. The first seven belong to subparts D, G, S, X and PP."""

    ELECTRICITY_GENERATOR = "Electricity Generator"
    AMMONIA_MANUFACTURING_PROCESS_UNIT = "Ammonia Manufacturing Process Unit"
    LIME_KILN = "Lime Kiln"
    PETROCHEMICAL_PROCESS_UNIT = "Petrochemical process unit"
    FLARE = "Flare"
    CO2_FLOW_METER = "CO2 Flow Meter"
    CO2_STREAM = "CO2 Stream"
    ADIPIC_ACID_PRODUCTION_UNIT = "Adipic Acid Production Unit"
    ALUMINUM_SMELTER = "Aluminum Smelter"
    ANAEROBIC_DEEP_LAGOON = "Anaerobic Deep Lagoon"
    ANAEROBIC_REACTOR = "Anaerobic Reactor"
    ANAEROBIC_SHALLOW_LAGOON = "Anaerobic Shallow Lagoon"
    ANAEROBIC_SLUDGE_DIGESTER = "Anaerobic Sludge Digester"
    ASPHALT_BLOWING_UNIT = "Asphalt Blowing Unit"
    BASIC_OXYGEN_PROCESS_FURNACE = "Basic Oxygen Process Furnace"
    CATALYTIC_REFORMING_UNIT = "Catalytic Reforming Unit"
    CEMENT_KILN = "Cement Kiln"
    CHEMICAL_RECOVERY_COMBUSTION_UNIT = "Chemical Recovery Combustion Unit"
    CHEMICAL_RECOVERY_FURNACE = "Chemical Recovery Furnace"
    COKE_CALCINING_UNIT = "Coke Calcining Unit"
    COKE_PUSHING_OPERATION = "Coke Pushing Operation"
    CONTAINER = "Container"
    CONTINUOUS_GLASS_MELTING_FURNACE = "Continuous Glass Melting Furnace"
    DECARBURIZATION_VESSEL = "Decarburization Vessel"
    DELAYED_COKING_UNIT = "Delayed Coking Unit"
    DIRECT_REDUCTION_FURNACE = "Direct Reduction Furnace"
    EAF_DECARBURIZATION_VESSEL_EXHAUSTING_TO_COMMON_STACK_VENT = (
        "EAF/Decarburization Vessel Exhausting to Common Stack/Vent"
    )
    ELECTRIC_ARC_FURNACE_EAF = "Electric Arc Furnace (EAF)"
    ELECTROTHERMIC_FURNACE = "Electrothermic Furnace"
    FLOW_METER = "Flow Meter"
    FLUID_CATALYTIC_CRACKING_UNIT = "Fluid Catalytic Cracking Unit"
    FLUID_COKING_UNIT_WITH_FLEXICOKING_DESIGN = (
        "Fluid Coking Unit with Flexicoking Design"
    )
    GHG_PROCESS = "GHG process"
    HFC_23_DESTRUCTION_PROCESS = "HFC-23 destruction process"
    HYDROGEN_PRODUCTION_PROCESS_UNIT = "Hydrogen production process unit"
    INJECTION_FLOW_METER = "Injection Flow Meter"
    LEAKAGE_PATHWAY = "Leakage Pathway"
    LIME_MANUFACTURING_PROCESS_UNIT = "Lime Manufacturing Process Unit"
    MAKE_UP_CHEMICAL_USE = "Make-up Chemical Use"
    NITRIC_ACID_TRAIN = "Nitric acid train"
    NON_RECOVERY_COKE_OVEN_BATTERY = "Non-Recovery Coke Oven Battery"
    PROCESS_VENT = "Process Vent"
    PULP_MILL_LIME_KILN = "Pulp Mill Lime Kiln"
    SEPARATOR_FLOW_METER = "Separator Flow Meter"
    SINTER_PROCESS = "Sinter Process"
    SMELTING_FURNACE = "Smelting furnace"
    SODA_ASH_MANUFACTURING_LINE = "Soda Ash Manufacturing Line"
    SULFUR_RECOVERY_PLANT = "Sulfur Recovery Plant"
    TACONITE_INDURATING_FURNACE = "Taconite Indurating Furnace"
    THERMAL_CATALYTIC_CRACKING_UNIT = "Thermal Catalytic Cracking Unit"
    TITANIUM_DIOXIDE_PRODUCTION_LINE = "Titanium dioxide production line"
    TRADITIONAL_FLUID_COKING_UNIT = "Traditional Fluid Coking Unit"
    WAELZ_KILN = "Waelz Kiln"
    WET_PROCESS_PHOSPHORIC_ACID_LINE = "Wet-process phosphoric acid line"
    N_A = "N/A"
    OTHER = "Other"


class VolumeUnit(StrEnum):
    """Unit of a volume."""

    SCF = "scf"
    MSCF = "Mscf"
    MMSCF = "MMscf"
    GALLONS = "Gallons"
    STANDARD_CUBIC_METERS = "Standard Cubic Meters"
    ACF = "acf"
    BARRELS = "barrels"
    BARRELS_OF_LIQUID_FUEL = "Barrels of Liquid Fuel"
    BARRELS_PER_DAY = "barrels per day"
    BARRELS_PER_YEAR = "barrels per year"
    BBL = "bbl"
    BBL_PER_YEAR = "bbl per year"
    CUBIC_FEET = "Cubic Feet"
    CUBIC_FEET_PER_DAY = "cubic feet per day"
    CUBIC_FEET_PER_YEAR_AT_ACTUAL_CONDITIONS = (
        "cubic feet per year at actual conditions"
    )
    CUBIC_METERS = "Cubic Meters"
    LITERS = "Liters"
    MILLION_ACTUAL_CUBIC_FEET_PER_YEAR = "million actual cubic feet per year"
    MILLION_BBL = "Million bbl"
    MILLION_CUBIC_FEET = "million cubic feet"
    MILLION_STANDARD_CUBIC_FEET = "million standard cubic feet"
    STANDARD_CUBIC_FEET = "Standard Cubic Feet"
    THOUSAND_BARRELS = "thousand barrels"
    THOUSAND_STANDARD_CUBIC_FEET = "thousand standard cubic feet"


class YesNo(StrEnum):
    """Y for yes, N for no."""

    Y = "Y"
    N = "N"
