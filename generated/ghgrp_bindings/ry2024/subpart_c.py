# Written by `ghgrp generate`. To change it, change the schema and generate again.
"""The classes of Subpart C."""

from __future__ import annotations

from dataclasses import dataclass, field
from decimal import Decimal
from enum import StrEnum
from typing import TYPE_CHECKING, TypeAlias

from . import _xml
from . import common as _common
from . import subpart_c as _subpart_c
from ._xml import XmlDate

if not TYPE_CHECKING:
    __getattr__ = _xml.moved


@_xml.aliases
class _InBioGenicCO2VerificationDetails:
    __slots__ = ()
    BioGenicCO2VerificationMSW: TypeAlias = "_subpart_c.BiogenicSample"
    BioGenicCO2VerificationNonMSW: TypeAlias = "_subpart_c.BiogenicSample"


@dataclass(slots=True, kw_only=True, repr=False)
class BioGenicCO2VerificationDetails(_xml.Model, _InBioGenicCO2VerificationDetails):
    """Flue gas samples analysed for biogenic carbon by ASTM D6866 and D7459.

    Attributes:
        bio_genic_co2_verification_msw: A quarter's result, for a unit that burns
            municipal solid waste (98.36(e)(2)(x)(A)).
        bio_genic_co2_verification_non_msw: A quarter's result, for any other unit
            (98.36(e)(2)(xi)).
    """

    bio_genic_co2_verification_msw: list[BiogenicSample] = field(
        default_factory=list, metadata=_xml.element("BioGenicCO2VerificationMSW")
    )
    bio_genic_co2_verification_non_msw: list[BiogenicSample] = field(
        default_factory=list, metadata=_xml.element("BioGenicCO2VerificationNonMSW")
    )


@_xml.aliases
class _InBiogenicFraction:
    __slots__ = ()
    FractionUOM: TypeAlias = "_common.FractionUnit"


@dataclass(slots=True, kw_only=True, repr=False)
class BiogenicFraction(_xml.Model, _InBiogenicFraction):
    """The biogenic share of a sample, from 0 to 1.

    Attributes:
        measure_value: The measured number.
    """

    measure_value: Decimal | None = field(
        default=None, metadata=_xml.element("MeasureValue", kind="decimal")
    )
    fraction_uom: _common.FractionUnit | None = field(
        default=None, metadata=_xml.attribute("fractionUOM")
    )


@_xml.aliases
class _InBiogenicPortionDetails:
    __slots__ = ()
    Vff: TypeAlias = "_common.MeasuredVolume"
    VTotal: TypeAlias = "_common.MeasuredVolume"
    VBio: TypeAlias = "_common.MeasuredVolume"
    AnnualBiogenicCO2Emission: TypeAlias = "_common.CalculatedMass"


@dataclass(slots=True, kw_only=True, repr=False)
class BiogenicPortionDetails(_xml.Model, _InBiogenicPortionDetails):
    """The biogenic share of measured CO2, by volume (98.33(e)(2), 98.36(e)(2)(ix)).

    Attributes:
        vff: The year's CO2 from fossil fuels by Equation C-13, in scf.
        v_total: The year's CO2 from all fuels, summed from Equation C-12, in scf.
        v_bio: The year's CO2 from biomass, in scf: VTotal less Vff.
        annual_biogenic_co2_emission: The measured CO2 times VBio over VTotal
            (Equation C-14), in metric tons.
    """

    vff: _common.MeasuredVolume | None = field(
        default=None, metadata=_xml.element("Vff")
    )
    v_total: _common.MeasuredVolume | None = field(
        default=None, metadata=_xml.element("VTotal")
    )
    v_bio: _common.MeasuredVolume | None = field(
        default=None, metadata=_xml.element("VBio")
    )
    annual_biogenic_co2_emission: _common.CalculatedMass | None = field(
        default=None, metadata=_xml.element("AnnualBiogenicCO2Emission")
    )


@_xml.aliases
class _InBiogenicSample:
    __slots__ = ()
    SampleAnalysisResults: TypeAlias = "_subpart_c.BiogenicFraction"
    Quarter: TypeAlias = "_common.Quarter"


@dataclass(slots=True, kw_only=True, repr=False)
class BiogenicSample(_xml.Model, _InBiogenicSample):
    """One quarter's flue gas sample.

    Attributes:
        sample_analysis_results: The biogenic share of the CO2, from 0 to 1.
    """

    sample_analysis_results: BiogenicFraction | None = field(
        default=None, metadata=_xml.element("SampleAnalysisResults")
    )
    quarter: _common.Quarter | None = field(
        default=None, metadata=_xml.element("Quarter")
    )


@_xml.aliases
class _InBoilerHeat:
    __slots__ = ()
    UOM: TypeAlias = "_subpart_c.BoilerHeatUnit"


@dataclass(slots=True, kw_only=True, repr=False)
class BoilerHeat(_xml.Model, _InBoilerHeat):
    """The heat that a boiler takes to raise a pound of steam."""

    value: Decimal = field(metadata=_xml.text(kind="decimal"))
    uom: BoilerHeatUnit | None = field(default=None, metadata=_xml.attribute("UOM"))


class BoilerHeatUnit(StrEnum):
    """The allowed values of BoilerHeatUnit."""

    MMBTU_POUNDS_STEAM = "mmBtu/pounds steam"


@_xml.aliases
class _InCarbonFFactor:
    __slots__ = ()
    UOM: TypeAlias = "_subpart_c.CarbonFFactorUnit"


@dataclass(slots=True, kw_only=True, repr=False)
class CarbonFFactor(_xml.Model, _InCarbonFFactor):
    """The volume of CO2 that a fuel gives for its heat."""

    value: Decimal = field(metadata=_xml.text(kind="decimal"))
    uom: CarbonFFactorUnit | None = field(default=None, metadata=_xml.attribute("UOM"))


class CarbonFFactorUnit(StrEnum):
    """The allowed values of CarbonFFactorUnit."""

    SCF_CO2_MMBTU = "scf CO2/mmBtu"


@_xml.aliases
class _InCombustionUnitIdentification:
    __slots__ = ()
    UnitType: TypeAlias = "_subpart_c.CombustionUnitType"


@dataclass(slots=True, kw_only=True, repr=False)
class CombustionUnitIdentification(_xml.Model, _InCombustionUnitIdentification):
    """The name and kind of a combustion unit, group, pipe or stack.

    Attributes:
        unit_name: Name or ID that no other unit has, up to 40 characters. A group's
            begins with GP, a common pipe's with CP, a common stack's with CS.
        unit_description: A few words about the unit, if wanted.
        unit_type: The kind of unit (98.36(b)(2)).
        other_unit_name: The kind of unit in words, if UnitType is OCS.
    """

    unit_name: str = field(metadata=_xml.element("UnitName", max_length="40"))
    unit_description: str | None = field(
        default=None, metadata=_xml.element("UnitDescription")
    )
    unit_type: CombustionUnitType | None = field(
        default=None, metadata=_xml.element("UnitType")
    )
    other_unit_name: str | None = field(
        default=None, metadata=_xml.element("OtherUnitName")
    )


class CombustionUnitType(StrEnum):
    """A kind of combustion unit: boilers, heaters, engines and turbines, furnaces,
    waste burners, then the rest.
    """

    OB_BOILER_OTHER = "OB (Boiler, other)"
    S_STOKER_BOILER = "S (Stoker Boiler)"
    BFB_BOILER_BUBBLING_FLUIDIZED_BED = "BFB (Boiler, bubbling fluidized bed)"
    CFB_BOILER_CIRCULATING_FLUIDIZED_BED = "CFB (Boiler, circulating fluidized bed)"
    PFB_BOILER_PRESSURIZED_FLUIDIZED_BED = "PFB (Boiler, pressurized fluidized bed)"
    OFB_FLUIDIZED_BED_OTHER = "OFB (Fluidized bed, other)"
    PCT_PULVERIZED_COAL_TANGENTIALLY_FIRED = "PCT (Pulverized coal, tangentially-fired)"
    PCWD_PULVERIZED_COAL_WALL_FIRED_DRY_BOTTOM = (
        "PCWD (Pulverized coal, wall-fired, dry bottom)"
    )
    PCWW_PULVERIZED_COAL_WALL_FIRED_WET_BOTTOM = (
        "PCWW (Pulverized coal, wall-fired, wet bottom)"
    )
    PCO_PULVERIZED_COAL_OTHER = "PCO (Pulverized coal, other)"
    CF_CYCLONE_FURNACE = "CF (Cyclone Furnace)"
    PRH_PROCESS_HEATER = "PRH (Process Heater)"
    CH_COMFORT_HEATER = "CH (Comfort heater)"
    HWH_HEATER_HOT_WATER = "HWH (Heater, hot water)"
    HMH_HEATER_HEAT_MEDIUM_FOR_HEAT_EXCHANGE = (
        "HMH (Heater, heat medium for heat exchange)"
    )
    NGLH_HEATER_NATURAL_GAS_LINE = "NGLH (Heater, natural gas line)"
    CATH_HEATER_CATALYTIC = "CatH (Heater,  catalytic)"
    RICE_RECIPROCATING_INTERNAL_COMBUSTION_ENGINE = (
        "RICE (Reciprocating internal combustion engine)"
    )
    SCCT_CT_TURBINE_SIMPLE_CYCLE_COMBUSTION = (
        "SCCT (CT (Turbine, simple cycle combustion))"
    )
    CCCT_CC_TURBINE_COMBINED_CYCLE = "CCCT (CC (Turbine, combined cycle))"
    IGCC_INTEGRATED_GASIFICATION_COMBINED_CYCLE = (
        "IGCC (Integrated gasification combined cycle)"
    )
    F_FURNACE = "F (Furnace)"
    K_KILN = "K (Kiln)"
    C_CALCINER = "C (Calciner)"
    O_OVEN = "O (Oven)"
    PD_PRODUCT_OR_INTERMEDIATE_PRODUCT_DRYER = (
        "PD (Product or intermediate product dryer)"
    )
    IFCE_DIRECT_FIRED_INDUSTRIAL_FOOD_COOKING_EQUIPMENT = (
        "IFCE (Direct fired industrial food cooking equipment)"
    )
    MWC_MUNICIPAL_WASTE_COMBUSTOR = "MWC (Municipal waste combustor)"
    ICI_INCINERATOR_COMMERCIAL_AND_INDUSTRIAL = (
        "ICI (Incinerator, commercial and industrial)"
    )
    II_INCINERATOR_INSTITUTIONAL = "II (Incinerator, institutional)"
    TODF_THERMAL_OXIDIZER_DIRECT_FIRED_NO_HEAT_RECOVERY = (
        "TODF (Thermal oxidizer, direct fired, no heat recovery)"
    )
    RTO_REGENERATIVE_THERMAL_OXIDIZER = "RTO (Regenerative thermal oxidizer)"
    RCO_REGENERATIVE_CATALYTIC_OXIDIZER = "RCO (Regenerative catalytic oxidizer)"
    FLR_FLARE = "FLR (Flare)"
    HPPU_HYDROGEN_PRODUCTION_PROCESS_UNITS = "HPPU (hydrogen production process units)"
    COB_BY_PRODUCT_RECOVERY_COKE_OVEN_BATTERY_COMBUSTION_STACKS_98_172 = (
        "COB (By-product recovery coke oven battery combustion stacks (\xa798.172))"
    )
    FEFL_SUBPART_Q_LADLE_REHEATER = "FeFL (Subpart Q - ladle reheater)"
    FEFS_SUBPART_Q_FLAME_SUPPRESSION = "FeFS (Subpart Q - flame suppression)"
    Q_OTHER_SUBPART_Q_COMBUSTION_SOURCES_NOT_OTHERWISE_LISTED = (
        "Q (Other Subpart Q combustion sources not otherwise listed.)"
    )
    OCS_OTHER_COMBUSTION_SOURCE = "OCS (Other combustion source)"


@_xml.aliases
class _InCommonPipeDetails:
    __slots__ = ()
    UseIvtIndicator: TypeAlias = "_subpart_c.IvtUse"
    HighestMaxRatedHeatInputCapacity: TypeAlias = "_common.MeasuredHeatingValue"
    CumulativeMaxRatedHeatInputCapacity: TypeAlias = "_common.MeasuredHeatingValue"


@dataclass(slots=True, kw_only=True, repr=False)
class CommonPipeDetails(_xml.Model, _InCommonPipeDetails):
    """Units that share a fuel supply line.

    Attributes:
        use_ivt_indicator: Y if the equations' inputs go to EPA's Inputs Verification
            Tool (IVT), N if they are in this report.
        highest_max_rated_heat_input_capacity: The rated heat input of the largest
            unit, in mmBtu/hr (98.36(c)(3)(iii)).
        cumulative_max_rated_heat_input_capacity: The rated heat inputs added up, in
            mmBtu/hr, without units below 10 (98.36(c)(3)(ii)).
    """

    use_ivt_indicator: IvtUse | None = field(
        default=None, metadata=_xml.element("UseIvtIndicator")
    )
    highest_max_rated_heat_input_capacity: _common.MeasuredHeatingValue | None = field(
        default=None, metadata=_xml.element("HighestMaxRatedHeatInputCapacity")
    )
    cumulative_max_rated_heat_input_capacity: _common.MeasuredHeatingValue | None = (
        field(
            default=None, metadata=_xml.element("CumulativeMaxRatedHeatInputCapacity")
        )
    )


@_xml.aliases
class _InCommonStackDetails:
    __slots__ = ()
    UseIvtIndicator: TypeAlias = "_subpart_c.IvtUse"
    CombinedMaxRatedHeatInputCapacity: TypeAlias = "_common.MeasuredHeatingValue"


@dataclass(slots=True, kw_only=True, repr=False)
class CommonStackDetails(_xml.Model, _InCommonStackDetails):
    """Units that share a monitored stack or duct.

    Attributes:
        use_ivt_indicator: Y if the equations' inputs go to EPA's Inputs Verification
            Tool (IVT), N if they are in this report.
        number_of_units: How many units exhaust through it (98.36(c)(2)(ii)).
        combined_max_rated_heat_input_capacity: Their rated heat inputs added up, in
            mmBtu/hr (98.36(c)(2)(iii)).
    """

    use_ivt_indicator: IvtUse | None = field(
        default=None, metadata=_xml.element("UseIvtIndicator")
    )
    number_of_units: int | None = field(
        default=None, metadata=_xml.element("NumberofUnits", kind="integer")
    )
    combined_max_rated_heat_input_capacity: _common.MeasuredHeatingValue | None = field(
        default=None, metadata=_xml.element("CombinedMaxRatedHeatInputCapacity")
    )


@_xml.aliases
class _InDuration:
    __slots__ = ()
    TimeUOM: TypeAlias = "_subpart_c.DurationUnit"


@dataclass(slots=True, kw_only=True, repr=False)
class Duration(_xml.Model, _InDuration):
    """A length of time."""

    value: int = field(metadata=_xml.text(kind="integer"))
    time_uom: DurationUnit | None = field(
        default=None, metadata=_xml.attribute("timeUOM")
    )


class DurationUnit(StrEnum):
    """Unit of time."""

    HOURS = "Hours"
    SECONDS = "Seconds"
    MINUTES = "Minutes"
    DAYS = "Days"
    YEARS = "Years"


@_xml.aliases
class _InEquationC10Inputs:
    __slots__ = ()
    AnnualHeatInput: TypeAlias = "_subpart_c.HeatInput"


@dataclass(slots=True, kw_only=True, repr=False)
class EquationC10Inputs(_xml.Model, _InEquationC10Inputs):
    """CH4 and N2O from the heat input of a fuel under Tier 4.

    Attributes:
        annual_heat_input: The year's heat input from this fuel, in mmBtu.
        use_default_ch4_ef: True for Table C-2's CH4 factor; false for the 0.001
            kg/mmBtu that the energy industry may use for coal.
    """

    annual_heat_input: HeatInput = field(metadata=_xml.element("AnnualHeatInput"))
    use_default_ch4_ef: bool | None = field(
        default=None, metadata=_xml.element("UseDefaultCh4Ef", kind="boolean")
    )


@_xml.aliases
class _InEquationC13Inputs:
    __slots__ = ()
    FuelQuantity: TypeAlias = "_subpart_c.FossilFuelPerYear"
    HighHeatValue: TypeAlias = "_subpart_c.FossilFuelHeatingValue"
    CarbonFFactor: TypeAlias = "_subpart_c.CarbonFFactor"
    Vff: TypeAlias = "_subpart_c.FossilCO2Volume"


@dataclass(slots=True, kw_only=True, repr=False)
class EquationC13Inputs(_xml.Model, _InEquationC13Inputs):
    """The volume of CO2 from a fossil fuel that is burned with biomass under a CEMS
    (98.33(e)(2)).

    Attributes:
        fuel_quantity: The fuel burned in the year: pounds of a solid, gallons of a
            liquid, scf of a gas.
        high_heat_value: Its heating value, in Btu per pound, gallon or scf.
        carbon_f_factor: Its carbon-based F-factor, in scf of CO2 per mmBtu.
        vff: The resulting volume of CO2, in scf.
    """

    fuel_quantity: FossilFuelPerYear = field(metadata=_xml.element("FuelQuantity"))
    high_heat_value: FossilFuelHeatingValue = field(
        metadata=_xml.element("HighHeatValue")
    )
    carbon_f_factor: CarbonFFactor = field(metadata=_xml.element("CarbonFFactor"))
    vff: FossilCO2Volume = field(metadata=_xml.element("Vff"))


@_xml.aliases
class _InEquationC1C8Inputs:
    __slots__ = ()
    FuelQuantity: TypeAlias = "_subpart_c.FuelPerYearWithUnit"
    MoistureContent: TypeAlias = "_subpart_c.Moisture"
    MoistureAdjustedHighHeatValue: TypeAlias = "_subpart_c.FuelHeatingValue"


@dataclass(slots=True, kw_only=True, repr=False)
class EquationC1C8Inputs(_xml.Model, _InEquationC1C8Inputs):
    """Tier 1 from a mass or volume of fuel.

    Attributes:
        fuel_quantity: The fuel burned in the year: short tons of a solid, gallons of
            a liquid, scf of a gas.
        use_default_hhv: True for Table C-1's heating value; false for
            MoistureAdjustedHighHeatValue.
        moisture_content: The water in wood as burned, in percent; it lowers Table
            C-1's dry heating value.
        moisture_adjusted_high_heat_value: The heating value of wood as burned, in
            mmBtu/short ton.
        use_default_ch4_ef: True for Table C-2's CH4 factor; false for the 0.001
            kg/mmBtu that the energy industry may use for coal.
    """

    class Meta:
        content = _xml.group(
            "sequence",
            "fuel_quantity",
            _xml.group("choice", "use_default_hhv", "moisture_content"),
            "moisture_adjusted_high_heat_value",
            "use_default_ch4_ef",
        )

    fuel_quantity: FuelPerYearWithUnit = field(metadata=_xml.element("FuelQuantity"))
    use_default_hhv: bool | None = field(
        default=None, metadata=_xml.element("UseDefaultHHV", kind="boolean")
    )
    moisture_content: Moisture | None = field(
        default=None, metadata=_xml.element("MoistureContent")
    )
    moisture_adjusted_high_heat_value: FuelHeatingValue | None = field(
        default=None, metadata=_xml.element("MoistureAdjustedHighHeatValue")
    )
    use_default_ch4_ef: bool | None = field(
        default=None, metadata=_xml.element("UseDefaultCh4Ef", kind="boolean")
    )


@_xml.aliases
class _InEquationC1aC8aInputs:
    __slots__ = ()
    NaturalGasUsage: TypeAlias = "_subpart_c.GasInTherms"


@dataclass(slots=True, kw_only=True, repr=False)
class EquationC1aC8aInputs(_xml.Model, _InEquationC1aC8aInputs):
    """Tier 1 from natural gas bills in therms.

    Attributes:
        natural_gas_usage: The gas billed for the year, in therms.
    """

    natural_gas_usage: GasInTherms = field(metadata=_xml.element("NaturalGasUsage"))


@_xml.aliases
class _InEquationC1bC8bInputs:
    __slots__ = ()
    NaturalGasUsage: TypeAlias = "_subpart_c.GasInMmBtu"


@dataclass(slots=True, kw_only=True, repr=False)
class EquationC1bC8bInputs(_xml.Model, _InEquationC1bC8bInputs):
    """Tier 1 from natural gas bills in mmBtu.

    Attributes:
        natural_gas_usage: The gas billed for the year, in mmBtu.
    """

    natural_gas_usage: GasInMmBtu = field(metadata=_xml.element("NaturalGasUsage"))


@_xml.aliases
class _InEquationC2aC9aInputs:
    __slots__ = ()
    FuelQuantity: TypeAlias = "_subpart_c.FuelPerYear"
    HighHeatValue: TypeAlias = "_subpart_c.FuelHeatingValue"
    EquationC2bInputs: TypeAlias = "_subpart_c.EquationC2bInputs"


@dataclass(slots=True, kw_only=True, repr=False)
class EquationC2aC9aInputs(_xml.Model, _InEquationC2aC9aInputs):
    """Tier 2 from a quantity of fuel and its measured heating value.

    Attributes:
        fuel_quantity: The fuel burned in the year: short tons of a solid, gallons of
            a liquid, scf of a gas.
        use_user_hhv: True if HighHeatValue is given for the year, false if it is
            weighted from the months.
        high_heat_value: The year's average heating value, in mmBtu per short ton,
            gallon or scf.
        equation_c2b_inputs: Each month's fuel and heating value.
        use_default_ch4_ef: True for Table C-2's CH4 factor; false for the 0.001
            kg/mmBtu that the energy industry may use for coal.
    """

    class Meta:
        content = _xml.group(
            "sequence",
            "fuel_quantity",
            "use_user_hhv",
            _xml.group("choice", "high_heat_value", "equation_c2b_inputs"),
            "use_default_ch4_ef",
        )

    fuel_quantity: FuelPerYear = field(metadata=_xml.element("FuelQuantity"))
    use_user_hhv: bool | None = field(
        default=None, metadata=_xml.element("UseUserHHV", kind="boolean")
    )
    high_heat_value: FuelHeatingValue | None = field(
        default=None, metadata=_xml.element("HighHeatValue")
    )
    equation_c2b_inputs: EquationC2bInputs | None = field(
        default=None,
        metadata=_xml.element(
            "EquationC2bInputs", unique=(("EquationC2bMonthlyInputs", ("Month",)),)
        ),
    )
    use_default_ch4_ef: bool | None = field(
        default=None, metadata=_xml.element("UseDefaultCh4Ef", kind="boolean")
    )


@_xml.aliases
class _InEquationC2bInputs:
    __slots__ = ()
    EquationC2bMonthlyInputs: TypeAlias = "_subpart_c.EquationC2bMonthlyInputs"


@dataclass(slots=True, kw_only=True, repr=False)
class EquationC2bInputs(_xml.Model, _InEquationC2bInputs):
    """Monthly samples, which Equation C-2b weights by the fuel burned."""

    equation_c2b_monthly_inputs: list[EquationC2bMonthlyInputs] = field(
        default_factory=list,
        metadata=_xml.element("EquationC2bMonthlyInputs", max_occurs=12),
    )


@_xml.aliases
class _InEquationC2bMonthlyInputs:
    __slots__ = ()
    Month: TypeAlias = "_common.Month"
    Values: TypeAlias = "_subpart_c.MonthlyFuelValues"


@dataclass(slots=True, kw_only=True, repr=False)
class EquationC2bMonthlyInputs(_xml.Model, _InEquationC2bMonthlyInputs):
    """One month of a sampled fuel."""

    month: _common.Month = field(metadata=_xml.element("Month"))
    values: MonthlyFuelValues = field(metadata=_xml.element("Values"))


@_xml.aliases
class _InEquationC2cC9bInputs:
    __slots__ = ()
    EquationC2cInputs: TypeAlias = "_subpart_c.EquationC2cInputs"
    BoilerHeat: TypeAlias = "_subpart_c.BoilerHeat"


@dataclass(slots=True, kw_only=True, repr=False)
class EquationC2cC9bInputs(_xml.Model, _InEquationC2cC9bInputs):
    """Tier 2 from the steam that a solid fuel raised.

    Attributes:
        boiler_heat: The boiler's rated heat input over its rated steam output, in
            mmBtu per pound of steam.
        use_default_ch4_ef: True for Table C-2's CH4 factor; false for the 0.001
            kg/mmBtu that the energy industry may use for coal.
    """

    equation_c2c_inputs: EquationC2cInputs | None = field(
        default=None,
        metadata=_xml.element(
            "EquationC2cInputs", unique=(("EquationC2cMonthlyInputs", ("Month",)),)
        ),
    )
    boiler_heat: BoilerHeat = field(metadata=_xml.element("BoilerHeat"))
    use_default_ch4_ef: bool | None = field(
        default=None, metadata=_xml.element("UseDefaultCh4Ef", kind="boolean")
    )


@_xml.aliases
class _InEquationC2cInputs:
    __slots__ = ()
    EquationC2cMonthlyInputs: TypeAlias = "_subpart_c.EquationC2cMonthlyInputs"


@dataclass(slots=True, kw_only=True, repr=False)
class EquationC2cInputs(_xml.Model, _InEquationC2cInputs):
    """The steam of each month."""

    equation_c2c_monthly_inputs: list[EquationC2cMonthlyInputs] = field(
        default_factory=list,
        metadata=_xml.element("EquationC2cMonthlyInputs", max_occurs=12),
    )


@_xml.aliases
class _InEquationC2cMonthlyInputs:
    __slots__ = ()
    Month: TypeAlias = "_common.Month"
    Values: TypeAlias = "_subpart_c.MonthlySteamValues"


@dataclass(slots=True, kw_only=True, repr=False)
class EquationC2cMonthlyInputs(_xml.Model, _InEquationC2cMonthlyInputs):
    """One month of a boiler."""

    month: _common.Month = field(metadata=_xml.element("Month"))
    values: MonthlySteamValues = field(metadata=_xml.element("Values"))


@_xml.aliases
class _InEquationC3C8Inputs:
    __slots__ = ()
    FuelQuantity: TypeAlias = "_subpart_c.SolidFuelPerYear"
    CarbonContent: TypeAlias = "_subpart_c.FuelCarbonContent"
    HighHeatValue: TypeAlias = "_subpart_c.FuelHeatingValue"
    EquationC2bInputs: TypeAlias = "_subpart_c.EquationC2bInputs"


@dataclass(slots=True, kw_only=True, repr=False)
class EquationC3C8Inputs(_xml.Model, _InEquationC3C8Inputs):
    """Tier 3 for a solid fuel.

    Attributes:
        fuel_quantity: The fuel burned in the year, in short tons.
        use_user_carbon_content: True if CarbonContent is given for the year, false
            if it is weighted from the months.
        carbon_content: The year's average carbon content, as a fraction of the
            weight, from 0 to 1.
        use_default_hhv: True if CH4 and N2O use Table C-1's heating value, false if
            they use HighHeatValue.
        high_heat_value: The year's average measured heating value, in mmBtu/short
            ton.
        use_default_ch4_ef: True for Table C-2's CH4 factor; false for the 0.001
            kg/mmBtu that the energy industry may use for coal.
        equation_c2b_inputs: Each month's fuel and carbon content.
    """

    fuel_quantity: SolidFuelPerYear = field(metadata=_xml.element("FuelQuantity"))
    use_user_carbon_content: bool | None = field(
        default=None, metadata=_xml.element("UseUserCarbonContent", kind="boolean")
    )
    carbon_content: FuelCarbonContent | None = field(
        default=None, metadata=_xml.element("CarbonContent")
    )
    use_default_hhv: bool | None = field(
        default=None, metadata=_xml.element("UseDefaultHHV", kind="boolean")
    )
    high_heat_value: FuelHeatingValue | None = field(
        default=None, metadata=_xml.element("HighHeatValue")
    )
    use_default_ch4_ef: bool | None = field(
        default=None, metadata=_xml.element("UseDefaultCh4Ef", kind="boolean")
    )
    equation_c2b_inputs: EquationC2bInputs | None = field(
        default=None,
        metadata=_xml.element(
            "EquationC2bInputs", unique=(("EquationC2bMonthlyInputs", ("Month",)),)
        ),
    )


@_xml.aliases
class _InEquationC4C8Inputs:
    __slots__ = ()
    FuelQuantity: TypeAlias = "_subpart_c.LiquidFuelPerYear"
    CarbonContent: TypeAlias = "_subpart_c.FuelCarbonContent"
    HighHeatValue: TypeAlias = "_subpart_c.FuelHeatingValue"
    EquationC2bInputs: TypeAlias = "_subpart_c.EquationC2bInputs"


@dataclass(slots=True, kw_only=True, repr=False)
class EquationC4C8Inputs(_xml.Model, _InEquationC4C8Inputs):
    """Tier 3 for a liquid fuel.

    Attributes:
        fuel_quantity: The fuel burned in the year, in gallons.
        use_user_carbon_content: True if CarbonContent is given for the year, false
            if it is weighted from the months.
        carbon_content: The year's average carbon content, in kg of carbon per
            gallon.
        use_default_hhv: True if CH4 and N2O use Table C-1's heating value, false if
            they use HighHeatValue.
        high_heat_value: The year's average measured heating value, in mmBtu/gallon.
        equation_c2b_inputs: Each month's fuel and carbon content.
    """

    fuel_quantity: LiquidFuelPerYear = field(metadata=_xml.element("FuelQuantity"))
    use_user_carbon_content: bool | None = field(
        default=None, metadata=_xml.element("UseUserCarbonContent", kind="boolean")
    )
    carbon_content: FuelCarbonContent | None = field(
        default=None, metadata=_xml.element("CarbonContent")
    )
    use_default_hhv: bool | None = field(
        default=None, metadata=_xml.element("UseDefaultHHV", kind="boolean")
    )
    high_heat_value: FuelHeatingValue | None = field(
        default=None, metadata=_xml.element("HighHeatValue")
    )
    equation_c2b_inputs: EquationC2bInputs | None = field(
        default=None,
        metadata=_xml.element(
            "EquationC2bInputs", unique=(("EquationC2bMonthlyInputs", ("Month",)),)
        ),
    )


@_xml.aliases
class _InEquationC5C8Inputs:
    __slots__ = ()
    FuelQuantity: TypeAlias = "_subpart_c.GaseousFuelPerYear"
    CarbonContent: TypeAlias = "_subpart_c.FuelCarbonContent"
    MolecularWeight: TypeAlias = "_subpart_c.FuelMolecularWeight"
    HighHeatValue: TypeAlias = "_subpart_c.FuelHeatingValue"
    EquationC2bInputs: TypeAlias = "_subpart_c.EquationC2bInputs"


@dataclass(slots=True, kw_only=True, repr=False)
class EquationC5C8Inputs(_xml.Model, _InEquationC5C8Inputs):
    """Tier 3 for a gaseous fuel.

    Attributes:
        fuel_quantity: The fuel burned in the year, in scf.
        use_user_carbon_content: True if CarbonContent is given for the year, false
            if it is weighted from the months.
        carbon_content: The year's average carbon content, in kg of carbon per kg of
            fuel.
        use_user_molecular_weight: True if MolecularWeight is given for the year,
            false if it is weighted from the months.
        molecular_weight: The year's average molecular weight, in kg/kg-mole.
        use_default_hhv: True if CH4 and N2O use Table C-1's heating value, false if
            they use HighHeatValue.
        high_heat_value: The year's average measured heating value, in mmBtu/scf.
        equation_c2b_inputs: Each month's fuel, carbon content and molecular weight.
    """

    fuel_quantity: GaseousFuelPerYear = field(metadata=_xml.element("FuelQuantity"))
    use_user_carbon_content: bool | None = field(
        default=None, metadata=_xml.element("UseUserCarbonContent", kind="boolean")
    )
    carbon_content: FuelCarbonContent | None = field(
        default=None, metadata=_xml.element("CarbonContent")
    )
    use_user_molecular_weight: bool | None = field(
        default=None, metadata=_xml.element("UseUserMolecularWeight", kind="boolean")
    )
    molecular_weight: FuelMolecularWeight | None = field(
        default=None, metadata=_xml.element("MolecularWeight")
    )
    use_default_hhv: bool | None = field(
        default=None, metadata=_xml.element("UseDefaultHHV", kind="boolean")
    )
    high_heat_value: FuelHeatingValue | None = field(
        default=None, metadata=_xml.element("HighHeatValue")
    )
    equation_c2b_inputs: EquationC2bInputs | None = field(
        default=None,
        metadata=_xml.element(
            "EquationC2bInputs", unique=(("EquationC2bMonthlyInputs", ("Month",)),)
        ),
    )


@_xml.aliases
class _InFossilCO2Volume:
    __slots__ = ()
    UOM: TypeAlias = "_subpart_c.FossilCO2VolumeUnit"


@dataclass(slots=True, kw_only=True, repr=False)
class FossilCO2Volume(_xml.Model, _InFossilCO2Volume):
    """A volume of CO2 from a fossil fuel."""

    value: Decimal = field(metadata=_xml.text(kind="decimal"))
    uom: FossilCO2VolumeUnit | None = field(
        default=None, metadata=_xml.attribute("UOM")
    )


class FossilCO2VolumeUnit(StrEnum):
    """The allowed values of FossilCO2VolumeUnit."""

    SCF = "scf"


@_xml.aliases
class _InFossilFuelHeatingValue:
    __slots__ = ()
    UOM: TypeAlias = "_subpart_c.FossilFuelHeatingValueUnit"


@dataclass(slots=True, kw_only=True, repr=False)
class FossilFuelHeatingValue(_xml.Model, _InFossilFuelHeatingValue):
    """A heating value as Equation C-13 takes it."""

    value: Decimal = field(metadata=_xml.text(kind="decimal"))
    uom: FossilFuelHeatingValueUnit | None = field(
        default=None, metadata=_xml.attribute("UOM")
    )


class FossilFuelHeatingValueUnit(StrEnum):
    """Unit of the heating value of a solid, a liquid or a gas in Equation C-13."""

    BTU_POUND = "Btu/pound"
    BTU_GALLON = "Btu/gallon"
    BTU_SCF = "Btu/scf"


@_xml.aliases
class _InFossilFuelPerYear:
    __slots__ = ()
    UOM: TypeAlias = "_subpart_c.FossilFuelPerYearUnit"


@dataclass(slots=True, kw_only=True, repr=False)
class FossilFuelPerYear(_xml.Model, _InFossilFuelPerYear):
    """A year's fuel as Equation C-13 takes it."""

    value: Decimal = field(metadata=_xml.text(kind="decimal"))
    uom: FossilFuelPerYearUnit | None = field(
        default=None, metadata=_xml.attribute("UOM")
    )


class FossilFuelPerYearUnit(StrEnum):
    """Unit of a year's solid, liquid or gaseous fuel in Equation C-13."""

    POUNDS_YEAR = "pounds/year"
    GALLONS_YEAR = "gallons/year"
    SCF_YEAR = "scf/year"


@_xml.aliases
class _InFuelCarbonContent:
    __slots__ = ()
    UOM: TypeAlias = "_subpart_c.FuelCarbonContentUnit"


@dataclass(slots=True, kw_only=True, repr=False)
class FuelCarbonContent(_xml.Model, _InFuelCarbonContent):
    """A fuel's carbon content."""

    value: Decimal = field(metadata=_xml.text(kind="decimal"))
    uom: FuelCarbonContentUnit | None = field(
        default=None, metadata=_xml.attribute("UOM")
    )


class FuelCarbonContentUnit(StrEnum):
    """Unit of the carbon content of a solid, a liquid or a gas."""

    PERCENT_BY_WEIGHT_EXPRESSED_AS_A_DECIMAL_FRACTION = (
        "percent by weight, expressed as a decimal fraction"
    )
    KG_C_PER_GALLON = "kg C per gallon"
    KG_C_PER_KG = "kg C per kg"


@_xml.aliases
class _InFuelEmissions:
    __slots__ = ()
    TotalCO2CombustionEmissions: TypeAlias = "_common.CalculatedMass"
    TotalCH4CombustionEmissions: TypeAlias = "_common.CalculatedMass"
    TotalN2OCombustionEmissions: TypeAlias = "_common.CalculatedMass"
    CH4EmissionsCO2Equivalent: TypeAlias = "_common.CalculatedMass"
    N2OEmissionsCO2Equivalent: TypeAlias = "_common.CalculatedMass"


@dataclass(slots=True, kw_only=True, repr=False)
class FuelEmissions(_xml.Model, _InFuelEmissions):
    """The year's emissions of a fuel under Tier 1, 2 or 3 (98.36(b)(8)(i)).

    Attributes:
        total_co2_combustion_emissions: The fuel's CO2, biogenic CO2 included, in
            metric tons.
        total_ch4_combustion_emissions: The fuel's CH4, in metric tons of CH4; for
            Table C-2 fuels.
        total_n2o_combustion_emissions: The fuel's N2O, in metric tons of N2O; for
            Table C-2 fuels.
        ch4_emissions_co2_equivalent: The fuel's CH4, in metric tons of CO2e.
        n2o_emissions_co2_equivalent: The fuel's N2O, in metric tons of CO2e.
    """

    total_co2_combustion_emissions: _common.CalculatedMass | None = field(
        default=None, metadata=_xml.element("TotalCO2CombustionEmissions")
    )
    total_ch4_combustion_emissions: _common.CalculatedMass | None = field(
        default=None, metadata=_xml.element("TotalCH4CombustionEmissions")
    )
    total_n2o_combustion_emissions: _common.CalculatedMass | None = field(
        default=None, metadata=_xml.element("TotalN2OCombustionEmissions")
    )
    ch4_emissions_co2_equivalent: _common.CalculatedMass | None = field(
        default=None, metadata=_xml.element("CH4EmissionsCO2Equivalent")
    )
    n2o_emissions_co2_equivalent: _common.CalculatedMass | None = field(
        default=None, metadata=_xml.element("N2OEmissionsCO2Equivalent")
    )


@_xml.aliases
class _InFuelHeatingValue:
    __slots__ = ()
    UOM: TypeAlias = "_subpart_c.FuelHeatingValueUnit"


@dataclass(slots=True, kw_only=True, repr=False)
class FuelHeatingValue(_xml.Model, _InFuelHeatingValue):
    """A fuel's high heating value."""

    value: Decimal = field(metadata=_xml.text(kind="decimal"))
    uom: FuelHeatingValueUnit | None = field(
        default=None, metadata=_xml.attribute("UOM")
    )


class FuelHeatingValueUnit(StrEnum):
    """Unit of the heating value of a solid, a liquid or a gas."""

    MMBTU_SHORT_TON = "mmBtu/short ton"
    MMBTU_GALLON = "mmBtu/gallon"
    MMBTU_SCF = "mmBtu/scf"


@_xml.aliases
class _InFuelMolecularWeight:
    __slots__ = ()
    UOM: TypeAlias = "_common.MolecularWeightUnit"


@dataclass(slots=True, kw_only=True, repr=False)
class FuelMolecularWeight(_xml.Model, _InFuelMolecularWeight):
    """A gaseous fuel's molecular weight."""

    value: Decimal = field(metadata=_xml.text(kind="decimal"))
    uom: _common.MolecularWeightUnit | None = field(
        default=None, metadata=_xml.attribute("UOM")
    )


@_xml.aliases
class _InFuelPerMonth:
    __slots__ = ()
    UOM: TypeAlias = "_subpart_c.FuelPerMonthUnit"


@dataclass(slots=True, kw_only=True, repr=False)
class FuelPerMonth(_xml.Model, _InFuelPerMonth):
    """A month's fuel."""

    value: Decimal = field(metadata=_xml.text(kind="decimal"))
    uom: FuelPerMonthUnit | None = field(default=None, metadata=_xml.attribute("UOM"))


class FuelPerMonthUnit(StrEnum):
    """Unit of a month's solid, liquid or gaseous fuel."""

    SHORT_TONS_MONTH = "short tons/month"
    GALLONS_MONTH = "gallons/month"
    SCF_MONTH = "scf/month"


@_xml.aliases
class _InFuelPerYear:
    __slots__ = ()
    UOM: TypeAlias = "_subpart_c.FuelPerYearUnit"


@dataclass(slots=True, kw_only=True, repr=False)
class FuelPerYear(_xml.Model, _InFuelPerYear):
    """A year's fuel."""

    value: Decimal = field(metadata=_xml.text(kind="decimal"))
    uom: FuelPerYearUnit | None = field(default=None, metadata=_xml.attribute("UOM"))


class FuelPerYearUnit(StrEnum):
    """Unit of a year's solid, liquid or gaseous fuel."""

    SHORT_TONS_YEAR = "short tons/year"
    GALLONS_YEAR = "gallons/year"
    SCF_YEAR = "scf/year"


@_xml.aliases
class _InFuelPerYearWithUnit:
    __slots__ = ()
    UOM: TypeAlias = "_subpart_c.FuelPerYearUnit"


@dataclass(slots=True, kw_only=True, repr=False)
class FuelPerYearWithUnit(_xml.Model, _InFuelPerYearWithUnit):
    """A year's fuel that must state its unit."""

    value: Decimal = field(metadata=_xml.text(kind="decimal"))
    uom: FuelPerYearUnit = field(metadata=_xml.attribute("UOM"))


@_xml.aliases
class _InGasInMmBtu:
    __slots__ = ()
    UOM: TypeAlias = "_subpart_c.GasInMmBtuUnit"


@dataclass(slots=True, kw_only=True, repr=False)
class GasInMmBtu(_xml.Model, _InGasInMmBtu):
    """A year's natural gas in mmBtu."""

    value: Decimal = field(metadata=_xml.text(kind="decimal"))
    uom: GasInMmBtuUnit | None = field(default=None, metadata=_xml.attribute("UOM"))


class GasInMmBtuUnit(StrEnum):
    """The allowed values of GasInMmBtuUnit."""

    MMBTU_YEAR = "mmBtu/year"


@_xml.aliases
class _InGasInTherms:
    __slots__ = ()
    UOM: TypeAlias = "_subpart_c.GasInThermsUnit"


@dataclass(slots=True, kw_only=True, repr=False)
class GasInTherms(_xml.Model, _InGasInTherms):
    """A year's natural gas in therms."""

    value: Decimal = field(metadata=_xml.text(kind="decimal"))
    uom: GasInThermsUnit | None = field(default=None, metadata=_xml.attribute("UOM"))


class GasInThermsUnit(StrEnum):
    """The allowed values of GasInThermsUnit."""

    THERMS_YEAR = "therms/year"


@_xml.aliases
class _InGaseousFuelPerYear:
    __slots__ = ()
    UOM: TypeAlias = "_subpart_c.GaseousFuelPerYearUnit"


@dataclass(slots=True, kw_only=True, repr=False)
class GaseousFuelPerYear(_xml.Model, _InGaseousFuelPerYear):
    """A year's gaseous fuel."""

    value: Decimal = field(metadata=_xml.text(kind="decimal"))
    uom: GaseousFuelPerYearUnit | None = field(
        default=None, metadata=_xml.attribute("UOM")
    )


class GaseousFuelPerYearUnit(StrEnum):
    """The allowed values of GaseousFuelPerYearUnit."""

    SCF_YEAR = "scf/year"


@_xml.aliases
class _InHeatInput:
    __slots__ = ()
    UOM: TypeAlias = "_subpart_c.HeatInputUnit"


@dataclass(slots=True, kw_only=True, repr=False)
class HeatInput(_xml.Model, _InHeatInput):
    """The heat that a fuel gave."""

    value: Decimal = field(metadata=_xml.text(kind="decimal"))
    uom: HeatInputUnit | None = field(default=None, metadata=_xml.attribute("UOM"))


class HeatInputUnit(StrEnum):
    """The allowed values of HeatInputUnit."""

    MMBTU = "mmBtu"


class HeatRateUnit(StrEnum):
    """Unit of a rate of heat input."""

    MMBTU_HR = "mmBtu/hr"


@_xml.aliases
class _InIndividualUnitDetails:
    __slots__ = ()
    UseIvtIndicator: TypeAlias = "_subpart_c.IvtUse"
    MaxRatedheatInputCapacity: TypeAlias = "_subpart_c.UnitCapacity"


@dataclass(slots=True, kw_only=True, repr=False)
class IndividualUnitDetails(_xml.Model, _InIndividualUnitDetails):
    """A unit that reports on its own.

    Attributes:
        use_ivt_indicator: Y if the equations' inputs go to EPA's Inputs Verification
            Tool (IVT), N if they are in this report.
        max_ratedheat_input_capacity: The maximum rated heat input, in mmBtu/hr
            (98.36(b)(3)).
    """

    use_ivt_indicator: IvtUse | None = field(
        default=None, metadata=_xml.element("UseIvtIndicator")
    )
    max_ratedheat_input_capacity: UnitCapacity | None = field(
        default=None, metadata=_xml.element("MaxRatedheatInputCapacity")
    )


class IvtUse(StrEnum):
    """Whether the equations' inputs go to IVT. N (EGU) is for an electricity
    generator, which may not use it.
    """

    Y = "Y"
    N = "N"
    N_EGU = "N (EGU)"


@_xml.aliases
class _InLiquidFuelPerYear:
    __slots__ = ()
    UOM: TypeAlias = "_subpart_c.LiquidFuelPerYearUnit"


@dataclass(slots=True, kw_only=True, repr=False)
class LiquidFuelPerYear(_xml.Model, _InLiquidFuelPerYear):
    """A year's liquid fuel."""

    value: Decimal = field(metadata=_xml.text(kind="decimal"))
    uom: LiquidFuelPerYearUnit | None = field(
        default=None, metadata=_xml.attribute("UOM")
    )


class LiquidFuelPerYearUnit(StrEnum):
    """The allowed values of LiquidFuelPerYearUnit."""

    GALLONS_YEAR = "gallons/year"


@dataclass(slots=True, kw_only=True, repr=False)
class Moisture(_xml.Model):
    """The water in a fuel, in percent."""

    value: Decimal = field(metadata=_xml.text(kind="decimal"))
    uom: str | None = field(default=None, metadata=_xml.attribute("UOM"))


@_xml.aliases
class _InMolarVolume:
    __slots__ = ()
    Value: TypeAlias = "_subpart_c.MolarVolumeConstant"
    FactorUOM: TypeAlias = "_subpart_c.MolarVolumeUnit"


@dataclass(slots=True, kw_only=True, repr=False)
class MolarVolume(_xml.Model, _InMolarVolume):
    """The volume of a kg-mole of gas at standard conditions."""

    value: MolarVolumeConstant = field(metadata=_xml.text())
    factor_uom: MolarVolumeUnit | None = field(
        default=None, metadata=_xml.attribute("factorUOM")
    )


class MolarVolumeConstant(StrEnum):
    """scf per kg-mole at 68 °F and at 60 °F."""

    VALUE_849_5 = "849.5"
    VALUE_836_6 = "836.6"


class MolarVolumeUnit(StrEnum):
    """Unit of a factor; a molar volume takes the first."""

    SCF_KG_MOLE = "scf/kg-mole"
    POUNDS_TON = "Pounds/ton"


@_xml.aliases
class _InMonthlyFuelValues:
    __slots__ = ()
    FuelCombusted: TypeAlias = "_subpart_c.FuelPerMonth"
    CarbonContent: TypeAlias = "_subpart_c.FuelCarbonContent"
    HighHeatValue: TypeAlias = "_subpart_c.FuelHeatingValue"
    MolecularWeight: TypeAlias = "_subpart_c.FuelMolecularWeight"


@dataclass(slots=True, kw_only=True, repr=False)
class MonthlyFuelValues(_xml.Model, _InMonthlyFuelValues):
    """A month's fuel and what its samples showed.

    Attributes:
        fuel_combusted: The fuel burned in the month: short tons of a solid, gallons
            of a liquid, scf of a gas.
        carbon_content: Under Tier 3: a fraction for a solid, kg per gallon for a
            liquid, kg per kg for a gas.
        high_heat_value: Under Tier 2: mmBtu per short ton, gallon or scf.
        molecular_weight: For a gas under Tier 3, in kg/kg-mole.
        month_applicable: False for a month that does not count, as when the fuel was
            not burned.
    """

    fuel_combusted: FuelPerMonth | None = field(
        default=None, metadata=_xml.element("FuelCombusted")
    )
    carbon_content: FuelCarbonContent | None = field(
        default=None, metadata=_xml.element("CarbonContent")
    )
    high_heat_value: FuelHeatingValue | None = field(
        default=None, metadata=_xml.element("HighHeatValue")
    )
    molecular_weight: FuelMolecularWeight | None = field(
        default=None, metadata=_xml.element("MolecularWeight")
    )
    month_applicable: bool | None = field(
        default=None, metadata=_xml.element("MonthApplicable", kind="boolean")
    )


@_xml.aliases
class _InMonthlySteamValues:
    __slots__ = ()
    MassOfSteam: TypeAlias = "_subpart_c.SteamMass"


@dataclass(slots=True, kw_only=True, repr=False)
class MonthlySteamValues(_xml.Model, _InMonthlySteamValues):
    """A month's steam.

    Attributes:
        mass_of_steam: The steam raised with this fuel in the month, in pounds.
        month_applicable: False for a month that does not count, as when the fuel was
            not burned.
    """

    mass_of_steam: SteamMass | None = field(
        default=None, metadata=_xml.element("MassOfSteam")
    )
    month_applicable: bool | None = field(
        default=None, metadata=_xml.element("MonthApplicable", kind="boolean")
    )


@_xml.aliases
class _InNonOperationalUnitsCDetails:
    __slots__ = ()
    UnitIdentification: TypeAlias = "_subpart_c.CombustionUnitIdentification"


@dataclass(slots=True, kw_only=True, repr=False)
class NonOperationalUnitsCDetails(_xml.Model, _InNonOperationalUnitsCDetails):
    """A unit that did not run in the year."""

    unit_identification: CombustionUnitIdentification = field(
        metadata=_xml.element("UnitIdentification")
    )


class Part75CO2Method(StrEnum):
    """A method of 98.33(a)(5) for CO2 mass."""

    APPENDIX_D_AND_G_CALCULATION_METHOD_98_33_A_5_I = (
        "Appendix D and G calculation method--- \xa7 98.33(a)(5)(i)"
    )
    LME_CALCULATION_METHOD_IN_40_CFR_75_19_98_33_A_5_II = (
        "LME calculation method in 40 CFR 75.19--- \xa7 98.33(a)(5)(ii)"
    )
    CEMS_CALCULATION_METHOD_98_33_A_5_III = (
        "CEMS calculation method--- \xa7 98.33(a)(5)(iii)"
    )


@_xml.aliases
class _InPart75Details:
    __slots__ = ()
    AnnualCO2EmissionsMeasuredByPart75Method: TypeAlias = "_common.CalculatedMass"
    Part75HeatInputMethod: TypeAlias = "_subpart_c.Part75HeatInputMethod"
    PartCO2Method: TypeAlias = "_subpart_c.Part75CO2Method"
    AppendixDGMethodDetails: TypeAlias = "_common.AppendixGEquationG4"
    CEMSDetails: TypeAlias = "_common.OperatingHoursDetails"


@dataclass(slots=True, kw_only=True, repr=False)
class Part75Details(_xml.Model, _InPart75Details):
    """CO2 from the data that a unit reports all year under Part 75 (98.33(a)(5)).

    Attributes:
        annual_co2_emissions_measured_by_part75_method: The year's CO2, biogenic CO2
            included, in metric tons (98.36(d)(2)(ii)(F), (iii)(F)).
        tier_methodology_start_date: First day on this method (98.36(b)(6)).
        tier_methodology_end_date: Last day on this method (98.36(b)(7)).
        part75_heat_input_method: How the heat input was determined
            (98.36(d)(2)(ii)(E), (iii)(E)).
        part_co2_method: How the CO2 mass was determined (98.36(d)(2)(ii)(B),
            (iii)(B)).
        appendix_dg_method_details: Substitute-data hours; only with the method of
            Appendices D and G.
        cems_details: Substitute-data hours; only with the CEMS method.
    """

    annual_co2_emissions_measured_by_part75_method: _common.CalculatedMass | None = (
        field(
            default=None,
            metadata=_xml.element("AnnualCO2EmissionsMeasuredByPart75Method"),
        )
    )
    tier_methodology_start_date: XmlDate | None = field(
        default=None, metadata=_xml.element("TierMethodologyStartDate", kind="date")
    )
    tier_methodology_end_date: XmlDate | None = field(
        default=None, metadata=_xml.element("TierMethodologyEndDate", kind="date")
    )
    part75_heat_input_method: Part75HeatInputMethod | None = field(
        default=None, metadata=_xml.element("Part75HeatInputMethod")
    )
    part_co2_method: Part75CO2Method | None = field(
        default=None, metadata=_xml.element("PartCO2Method")
    )
    appendix_dg_method_details: _common.AppendixGEquationG4 | None = field(
        default=None, metadata=_xml.element("AppendixDGMethodDetails")
    )
    cems_details: _common.OperatingHoursDetails | None = field(
        default=None, metadata=_xml.element("CEMSDetails")
    )


@_xml.aliases
class _InPart75FuelDetails:
    __slots__ = ()
    CH4EmissionsCO2Equivalent: TypeAlias = "_common.CalculatedMass"
    N2OEmissionsCO2Equivalent: TypeAlias = "_common.CalculatedMass"


@dataclass(slots=True, kw_only=True, repr=False)
class Part75FuelDetails(_xml.Model, _InPart75FuelDetails):
    """A fuel of a unit that uses Part 75's methods.

    Attributes:
        annual_heat_combustion_input: The year's heat input from this fuel, in mmBtu
            (98.36(d)(2)(ii)(G), (iii)(G)).
        ch4_emissions_co2_equivalent: The fuel's CH4, in metric tons of CO2e.
        n2o_emissions_co2_equivalent: The fuel's N2O, in metric tons of CO2e.
    """

    annual_heat_combustion_input: Decimal | None = field(
        default=None, metadata=_xml.element("AnnualHeatCombustionInput", kind="decimal")
    )
    ch4_emissions_co2_equivalent: _common.CalculatedMass | None = field(
        default=None, metadata=_xml.element("CH4EmissionsCO2Equivalent")
    )
    n2o_emissions_co2_equivalent: _common.CalculatedMass | None = field(
        default=None, metadata=_xml.element("N2OEmissionsCO2Equivalent")
    )


class Part75HeatInputMethod(StrEnum):
    """A Part 75 method for heat input. LME is the one for low mass emissions units."""

    CEMS = "CEMS"
    APPENDIX_D = "Appendix D"
    LME_40_CFR_75_19 = "LME---40 CFR 75.19"


class SamplingFrequency(StrEnum):
    """How often a fuel is sampled (98.34)."""

    HOURLY = "Hourly"
    DAILY = "Daily"
    WEEKLY = "Weekly"
    MONTHLY = "Monthly"
    QUARTERLY = "Quarterly"
    SEMIANNUALLY = "Semiannually"
    ONCE_PER_FUEL_LOT = "Once per fuel lot"
    UPON_ADDITION_OF_OIL_TO_THE_STORAGE_TANK = (
        "Upon addition of oil to the storage tank"
    )
    OTHER_SPECIFY = "Other (specify)"


@_xml.aliases
class _InSmallUnitAggregationDetails:
    __slots__ = ()
    UseIvtIndicator: TypeAlias = "_subpart_c.IvtUse"
    HighestMaxRatedheatInputCapacity: TypeAlias = "_common.MeasuredHeatingValue"
    CumulativeMaxRatedHeatInputCapacity: TypeAlias = "_common.MeasuredHeatingValue"


@dataclass(slots=True, kw_only=True, repr=False)
class SmallUnitAggregationDetails(_xml.Model, _InSmallUnitAggregationDetails):
    """Small units that report as a group.

    Attributes:
        use_ivt_indicator: Y if the equations' inputs go to EPA's Inputs Verification
            Tool (IVT), N if they are in this report.
        highest_max_ratedheat_input_capacity: The rated heat input of the largest
            unit, in mmBtu/hr (98.36(c)(1)(iv)).
        cumulative_max_rated_heat_input_capacity: The rated heat inputs added up, in
            mmBtu/hr, without units below 10 (98.36(c)(1)(iii)).
    """

    use_ivt_indicator: IvtUse | None = field(
        default=None, metadata=_xml.element("UseIvtIndicator")
    )
    highest_max_ratedheat_input_capacity: _common.MeasuredHeatingValue | None = field(
        default=None, metadata=_xml.element("HighestMaxRatedheatInputCapacity")
    )
    cumulative_max_rated_heat_input_capacity: _common.MeasuredHeatingValue | None = (
        field(
            default=None, metadata=_xml.element("CumulativeMaxRatedHeatInputCapacity")
        )
    )


@_xml.aliases
class _InSolidFuelPerYear:
    __slots__ = ()
    UOM: TypeAlias = "_subpart_c.SolidFuelPerYearUnit"


@dataclass(slots=True, kw_only=True, repr=False)
class SolidFuelPerYear(_xml.Model, _InSolidFuelPerYear):
    """A year's solid fuel."""

    value: Decimal = field(metadata=_xml.text(kind="decimal"))
    uom: SolidFuelPerYearUnit | None = field(
        default=None, metadata=_xml.attribute("UOM")
    )


class SolidFuelPerYearUnit(StrEnum):
    """The allowed values of SolidFuelPerYearUnit."""

    SHORT_TONS_YEAR = "short tons/year"


@_xml.aliases
class _InSorbentDetails:
    __slots__ = ()
    TotalAmountOfSorbentUsed: TypeAlias = "_common.Mass"


@dataclass(slots=True, kw_only=True, repr=False)
class SorbentDetails(_xml.Model, _InSorbentDetails):
    """The inputs of Equation C-11, for a sorbent that gives off CO2
    (98.36(e)(2)(viii)).

    Attributes:
        total_amount_of_sorbent_used: Sorbent used in the year, in short tons.
        sorbent_molecular_weight: The sorbent's molecular weight; 100 for calcium
            carbonate.
        sorbent_ratio: Moles of CO2 released for each mole of acid gas captured; 1.00
            for calcium carbonate and SO2.
    """

    total_amount_of_sorbent_used: _common.Mass | None = field(
        default=None, metadata=_xml.element("TotalAmountOfSorbentUsed")
    )
    sorbent_molecular_weight: Decimal | None = field(
        default=None, metadata=_xml.element("SorbentMolecularWeight", kind="decimal")
    )
    sorbent_ratio: Decimal | None = field(
        default=None, metadata=_xml.element("SorbentRatio", kind="decimal")
    )


@_xml.aliases
class _InSteamMass:
    __slots__ = ()
    UOM: TypeAlias = "_subpart_c.SteamMassUnit"


@dataclass(slots=True, kw_only=True, repr=False)
class SteamMass(_xml.Model, _InSteamMass):
    """A mass of steam."""

    value: Decimal = field(metadata=_xml.text(kind="decimal"))
    uom: SteamMassUnit | None = field(default=None, metadata=_xml.attribute("UOM"))


class SteamMassUnit(StrEnum):
    """The allowed values of SteamMassUnit."""

    POUNDS_STEAM = "pounds steam"


@_xml.aliases
class _InSubPartC:
    __slots__ = ()
    GHGasInfoDetails: TypeAlias = "_common.GHGasInfoDetails"
    UnitsCDetails: TypeAlias = "_subpart_c.UnitsCDetails"
    NonOperationalUnitsCDetails: TypeAlias = "_subpart_c.NonOperationalUnitsCDetails"


@dataclass(slots=True, kw_only=True, repr=False)
class SubPartC(_xml.OnceCarried, _InSubPartC):
    """Stationary fuel combustion: boilers, heaters, turbines, engines and the like."""

    class Meta:
        stand_in = "OtherSubpart"

    gh_gas_info_details: list[_common.GHGasInfoDetails] = field(
        default_factory=list, metadata=_xml.element("GHGasInfoDetails", min_occurs=1)
    )
    units_c_details: list[UnitsCDetails] = field(
        default_factory=list,
        metadata=_xml.element(
            "UnitsCDetails", unique=(("TierFuelDetails", ("FuelInputsId",)),)
        ),
    )
    non_operational_units_c_details: list[NonOperationalUnitsCDetails] = field(
        default_factory=list, metadata=_xml.element("NonOperationalUnitsCDetails")
    )


@_xml.aliases
class _InTier1FuelDetails:
    __slots__ = ()
    TierName: TypeAlias = "_subpart_c.TierName"
    EmissionsDetailsNode: TypeAlias = "_subpart_c.FuelEmissions"
    EquationC1C8Inputs: TypeAlias = "_subpart_c.EquationC1C8Inputs"
    EquationC1aC8aInputs: TypeAlias = "_subpart_c.EquationC1aC8aInputs"
    EquationC1bC8bInputs: TypeAlias = "_subpart_c.EquationC1bC8bInputs"


@dataclass(slots=True, kw_only=True, repr=False)
class Tier1FuelDetails(_xml.Model, _InTier1FuelDetails):
    """Tier 1: the fuel's quantity, with Table C-1's heating value and emission
    factor (98.33(a)(1)).

    Attributes:
        tier_name: The tier and its equation for CO2 (98.36(b)(5)).
        tier_methodology_start_date: First day on this method (98.36(b)(6)).
        tier_methodology_end_date: Last day on this method (98.36(b)(7)).
    """

    class Meta:
        content = _xml.group(
            "sequence",
            "tier_name",
            "tier_methodology_start_date",
            "tier_methodology_end_date",
            "emissions_details_node",
            _xml.group(
                "choice",
                "equation_c1_c8_inputs",
                "equation_c1a_c8a_inputs",
                "equation_c1b_c8b_inputs",
            ),
        )

    tier_name: TierName | None = field(default=None, metadata=_xml.element("TierName"))
    tier_methodology_start_date: XmlDate | None = field(
        default=None, metadata=_xml.element("TierMethodologyStartDate", kind="date")
    )
    tier_methodology_end_date: XmlDate | None = field(
        default=None, metadata=_xml.element("TierMethodologyEndDate", kind="date")
    )
    emissions_details_node: FuelEmissions | None = field(
        default=None, metadata=_xml.element("EmissionsDetailsNode")
    )
    equation_c1_c8_inputs: EquationC1C8Inputs | None = field(
        default=None, metadata=_xml.element("EquationC1C8Inputs")
    )
    equation_c1a_c8a_inputs: EquationC1aC8aInputs | None = field(
        default=None, metadata=_xml.element("EquationC1aC8aInputs")
    )
    equation_c1b_c8b_inputs: EquationC1bC8bInputs | None = field(
        default=None, metadata=_xml.element("EquationC1bC8bInputs")
    )


@_xml.aliases
class _InTier2FuelDetails:
    __slots__ = ()
    TierName: TypeAlias = "_subpart_c.TierName"
    Tier2MonthlyHHVDetails: TypeAlias = "_subpart_c.Tier2MonthlyHHVDetails"
    FrequencyofHighHeatValueDetermination: TypeAlias = "_subpart_c.SamplingFrequency"
    EmissionsDetailsNode: TypeAlias = "_subpart_c.FuelEmissions"
    EquationC2aC9aInputs: TypeAlias = "_subpart_c.EquationC2aC9aInputs"
    EquationC2cC9bInputs: TypeAlias = "_subpart_c.EquationC2cC9bInputs"


@dataclass(slots=True, kw_only=True, repr=False)
class Tier2FuelDetails(_xml.Model, _InTier2FuelDetails):
    """Tier 2: a measured heating value or steam output, with Table C-1's emission
    factor (98.33(a)(2)).

    Attributes:
        tier_name: The tier and its equation for CO2 (98.36(b)(5)).
        tier_methodology_start_date: First day on this method (98.36(b)(6)).
        tier_methodology_end_date: Last day on this method (98.36(b)(7)).
        frequency_of_high_heat_value_determination: How often the heating value was
            determined (98.36(e)(2)(ii)(B)).
        other_frequency_of_high_heat_value_determination: That frequency in words, if
            it is Other.
    """

    class Meta:
        content = _xml.group(
            "sequence",
            "tier_name",
            "tier_methodology_start_date",
            "tier_methodology_end_date",
            "tier2_monthly_hhv_details",
            "frequency_of_high_heat_value_determination",
            "other_frequency_of_high_heat_value_determination",
            "emissions_details_node",
            _xml.group("choice", "equation_c2a_c9a_inputs", "equation_c2c_c9b_inputs"),
        )

    tier_name: TierName | None = field(default=None, metadata=_xml.element("TierName"))
    tier_methodology_start_date: XmlDate | None = field(
        default=None, metadata=_xml.element("TierMethodologyStartDate", kind="date")
    )
    tier_methodology_end_date: XmlDate | None = field(
        default=None, metadata=_xml.element("TierMethodologyEndDate", kind="date")
    )
    tier2_monthly_hhv_details: list[Tier2MonthlyHHVDetails] = field(
        default_factory=list, metadata=_xml.element("Tier2MonthlyHHVDetails")
    )
    frequency_of_high_heat_value_determination: SamplingFrequency | None = field(
        default=None, metadata=_xml.element("FrequencyofHighHeatValueDetermination")
    )
    other_frequency_of_high_heat_value_determination: str | None = field(
        default=None,
        metadata=_xml.element("OtherFrequencyofHighHeatValueDetermination"),
    )
    emissions_details_node: FuelEmissions | None = field(
        default=None, metadata=_xml.element("EmissionsDetailsNode")
    )
    equation_c2a_c9a_inputs: EquationC2aC9aInputs | None = field(
        default=None, metadata=_xml.element("EquationC2aC9aInputs")
    )
    equation_c2c_c9b_inputs: EquationC2cC9bInputs | None = field(
        default=None, metadata=_xml.element("EquationC2cC9bInputs")
    )


@_xml.aliases
class _InTier2MonthlyHHVDetails:
    __slots__ = ()
    MonthName: TypeAlias = "_common.Month"
    HighHeatValue: TypeAlias = "_common.Substitution"


@dataclass(slots=True, kw_only=True, repr=False)
class Tier2MonthlyHHVDetails(_xml.Model, _InTier2MonthlyHHVDetails):
    """Whether a month's heating value was measured or substituted
    (98.36(e)(2)(ii)(C)).
    """

    month_name: _common.Month | None = field(
        default=None, metadata=_xml.element("MonthName")
    )
    high_heat_value: _common.Substitution | None = field(
        default=None, metadata=_xml.element("HighHeatValue")
    )


@_xml.aliases
class _InTier3FuelDetails:
    __slots__ = ()
    TierName: TypeAlias = "_subpart_c.TierName"
    EmissionsDetailsNode: TypeAlias = "_subpart_c.FuelEmissions"
    EquationC3C8Inputs: TypeAlias = "_subpart_c.EquationC3C8Inputs"
    EquationC4C8Inputs: TypeAlias = "_subpart_c.EquationC4C8Inputs"
    EquationC5C8Inputs: TypeAlias = "_subpart_c.EquationC5C8Inputs"
    MolarVolumeConstantValue: TypeAlias = "_subpart_c.MolarVolume"
    FrequencyofCarbonContentDetermination: TypeAlias = "_subpart_c.SamplingFrequency"
    FrequencyofMolecularWeightDetermination: TypeAlias = "_subpart_c.SamplingFrequency"
    NumberofOperatingHoursSubstitutedFuelUsage: TypeAlias = "_subpart_c.Duration"


@dataclass(slots=True, kw_only=True, repr=False)
class Tier3FuelDetails(_xml.Model, _InTier3FuelDetails):
    """Tier 3: a measured carbon content, and for a gas its molecular weight
    (98.33(a)(3)).

    Attributes:
        tier_name: The tier and its equation for CO2 (98.36(b)(5)).
        tier_methodology_start_date: First day on this method (98.36(b)(6)).
        tier_methodology_end_date: Last day on this method (98.36(b)(7)).
        molar_volume_constant_value: For a gas, in scf/kg-mole: 849.5 at 68 °F, or
            836.6 at 60 °F (98.36(e)(2)(iv)(G)).
        frequency_of_carbon_content_determination: How often the carbon content was
            determined (98.36(e)(2)(iv)(B)).
        other_frequency_of_carbon_content_determination: That frequency in words, if
            it is Other.
        total_number_carbon_content_determinations: How many substitute values of
            carbon content were used (98.36(e)(2)(iv)(E)).
        number_valid_carbon_content_determinations: How many valid determinations of
            carbon content were made (98.36(e)(2)(iv)(D)).
        frequency_of_molecular_weight_determination: How often the molecular weight
            was determined (98.36(e)(2)(iv)(B)).
        other_frequency_of_molecular_weight_determination: That frequency in words,
            if it is Other.
        total_number_molecular_weight_determinations: How many substitute values of
            molecular weight were used (98.36(e)(2)(iv)(E)).
        number_valid_molecular_weight_determinations: How many valid determinations
            of molecular weight were made (98.36(e)(2)(iv)(D)).
        number_of_operating_hours_substituted_fuel_usage: Operating hours in which
            the fuel's use was a substitute value (98.3(c)(8)).
    """

    class Meta:
        content = _xml.group(
            "sequence",
            "tier_name",
            "tier_methodology_start_date",
            "tier_methodology_end_date",
            "emissions_details_node",
            _xml.group(
                "choice",
                "equation_c3_c8_inputs",
                "equation_c4_c8_inputs",
                "equation_c5_c8_inputs",
            ),
            "molar_volume_constant_value",
            "frequency_of_carbon_content_determination",
            "other_frequency_of_carbon_content_determination",
            "total_number_carbon_content_determinations",
            "number_valid_carbon_content_determinations",
            "frequency_of_molecular_weight_determination",
            "other_frequency_of_molecular_weight_determination",
            "total_number_molecular_weight_determinations",
            "number_valid_molecular_weight_determinations",
            "number_of_operating_hours_substituted_fuel_usage",
        )

    tier_name: TierName | None = field(default=None, metadata=_xml.element("TierName"))
    tier_methodology_start_date: XmlDate | None = field(
        default=None, metadata=_xml.element("TierMethodologyStartDate", kind="date")
    )
    tier_methodology_end_date: XmlDate | None = field(
        default=None, metadata=_xml.element("TierMethodologyEndDate", kind="date")
    )
    emissions_details_node: FuelEmissions | None = field(
        default=None, metadata=_xml.element("EmissionsDetailsNode")
    )
    equation_c3_c8_inputs: EquationC3C8Inputs | None = field(
        default=None, metadata=_xml.element("EquationC3C8Inputs")
    )
    equation_c4_c8_inputs: EquationC4C8Inputs | None = field(
        default=None, metadata=_xml.element("EquationC4C8Inputs")
    )
    equation_c5_c8_inputs: EquationC5C8Inputs | None = field(
        default=None, metadata=_xml.element("EquationC5C8Inputs")
    )
    molar_volume_constant_value: MolarVolume | None = field(
        default=None, metadata=_xml.element("MolarVolumeConstantValue")
    )
    frequency_of_carbon_content_determination: SamplingFrequency | None = field(
        default=None, metadata=_xml.element("FrequencyofCarbonContentDetermination")
    )
    other_frequency_of_carbon_content_determination: str | None = field(
        default=None,
        metadata=_xml.element("OtherFrequencyofCarbonContentDetermination"),
    )
    total_number_carbon_content_determinations: int | None = field(
        default=None,
        metadata=_xml.element("TotalNumberCarbonContentDeterminations", kind="integer"),
    )
    number_valid_carbon_content_determinations: int | None = field(
        default=None,
        metadata=_xml.element("NumberValidCarbonContentDeterminations", kind="integer"),
    )
    frequency_of_molecular_weight_determination: SamplingFrequency | None = field(
        default=None, metadata=_xml.element("FrequencyofMolecularWeightDetermination")
    )
    other_frequency_of_molecular_weight_determination: str | None = field(
        default=None,
        metadata=_xml.element("OtherFrequencyofMolecularWeightDetermination"),
    )
    total_number_molecular_weight_determinations: int | None = field(
        default=None,
        metadata=_xml.element(
            "TotalNumberMolecularWeightDeterminations", kind="integer"
        ),
    )
    number_valid_molecular_weight_determinations: int | None = field(
        default=None,
        metadata=_xml.element(
            "NumberValidMolecularWeightDeterminations", kind="integer"
        ),
    )
    number_of_operating_hours_substituted_fuel_usage: Duration | None = field(
        default=None,
        metadata=_xml.element("NumberofOperatingHoursSubstitutedFuelUsage"),
    )


@_xml.aliases
class _InTier4Details:
    __slots__ = ()
    SlipStreamIndicator: TypeAlias = "_common.YesNo"
    Tier4QuarterFuelDetails: TypeAlias = "_common.Tier4QuarterDetails"
    OperatingHoursDetails: TypeAlias = "_common.OperatingHoursDetails"
    CO2EmissionsNonBiogenic: TypeAlias = "_common.CalculatedMass"
    CO2EmissionsBiogenic: TypeAlias = "_common.CalculatedMass"
    AnnualCO2EmissionsMeasuredByCEMS: TypeAlias = "_common.CalculatedMass"
    BiogenicPortionDetails: TypeAlias = "_subpart_c.BiogenicPortionDetails"


@dataclass(slots=True, kw_only=True, repr=False)
class Tier4Details(_xml.Model, _InTier4Details):
    """CO2 measured by a CEMS (Tier 4).

    Attributes:
        slip_stream_indicator: Whether the emissions include a slipstream that
            bypassed the CEMS (98.33(a)(4)(viii)).
        total_source_operating_hours: Hours that the source ran in the year
            (98.36(e)(2)(vi)(A)).
        co2_emissions_non_biogenic: The measured CO2 from fossil fuel, sorbent and
            any process, in metric tons (98.36(b)(9)(ii)).
        co2_emissions_biogenic: The measured CO2 that is biogenic, in metric tons
            (98.36(b)(9)(ii)).
        annual_co2_emissions_measured_by_cems: All CO2 that the CEMS measured in the
            year, in metric tons (98.36(b)(9)(i)).
        tier_methodology_start_date: First day on this method (98.36(b)(6)).
        tier_methodology_end_date: Last day on this method (98.36(b)(7)).
    """

    slip_stream_indicator: _common.YesNo | None = field(
        default=None, metadata=_xml.element("SlipStreamIndicator")
    )
    tier4_quarter_fuel_details: list[_common.Tier4QuarterDetails] = field(
        default_factory=list, metadata=_xml.element("Tier4QuarterFuelDetails")
    )
    total_source_operating_hours: Decimal | None = field(
        default=None, metadata=_xml.element("TotalSourceOperatingHours", kind="decimal")
    )
    operating_hours_details: _common.OperatingHoursDetails | None = field(
        default=None, metadata=_xml.element("OperatingHoursDetails")
    )
    co2_emissions_non_biogenic: _common.CalculatedMass | None = field(
        default=None, metadata=_xml.element("CO2EmissionsNonBiogenic")
    )
    co2_emissions_biogenic: _common.CalculatedMass | None = field(
        default=None, metadata=_xml.element("CO2EmissionsBiogenic")
    )
    annual_co2_emissions_measured_by_cems: _common.CalculatedMass | None = field(
        default=None, metadata=_xml.element("AnnualCO2EmissionsMeasuredByCEMS")
    )
    tier_methodology_start_date: XmlDate | None = field(
        default=None, metadata=_xml.element("TierMethodologyStartDate", kind="date")
    )
    tier_methodology_end_date: XmlDate | None = field(
        default=None, metadata=_xml.element("TierMethodologyEndDate", kind="date")
    )
    biogenic_portion_details: BiogenicPortionDetails | None = field(
        default=None, metadata=_xml.element("BiogenicPortionDetails")
    )


@_xml.aliases
class _InTier4FuelDetails:
    __slots__ = ()
    EmissionsNodeDetails: TypeAlias = "_subpart_c.Tier4FuelEmissions"
    EquationC10Inputs: TypeAlias = "_subpart_c.EquationC10Inputs"
    EquationC13Inputs: TypeAlias = "_subpart_c.EquationC13Inputs"


@dataclass(slots=True, kw_only=True, repr=False)
class Tier4FuelDetails(_xml.Model, _InTier4FuelDetails):
    """A fuel whose CO2 a CEMS measures, so that only its CH4 and N2O are calculated."""

    emissions_node_details: Tier4FuelEmissions | None = field(
        default=None, metadata=_xml.element("EmissionsNodeDetails")
    )
    equation_c10_inputs: EquationC10Inputs | None = field(
        default=None, metadata=_xml.element("EquationC10Inputs")
    )
    equation_c13_inputs: EquationC13Inputs | None = field(
        default=None, metadata=_xml.element("EquationC13Inputs")
    )


@_xml.aliases
class _InTier4FuelEmissions:
    __slots__ = ()
    TotalCH4CombustionEmissions: TypeAlias = "_common.CalculatedMass"
    TotalN2OCombustionEmissions: TypeAlias = "_common.CalculatedMass"
    CH4EmissionsCO2Equivalent: TypeAlias = "_common.CalculatedMass"
    N2OEmissionsCO2Equivalent: TypeAlias = "_common.CalculatedMass"


@dataclass(slots=True, kw_only=True, repr=False)
class Tier4FuelEmissions(_xml.Model, _InTier4FuelEmissions):
    """The year's CH4 and N2O of a fuel under Tier 4 (98.36(b)(9)(iii)).

    Attributes:
        total_ch4_combustion_emissions: The fuel's CH4, in metric tons of CH4; for
            Table C-2 fuels.
        total_n2o_combustion_emissions: The fuel's N2O, in metric tons of N2O; for
            Table C-2 fuels.
        ch4_emissions_co2_equivalent: The fuel's CH4, in metric tons of CO2e.
        n2o_emissions_co2_equivalent: The fuel's N2O, in metric tons of CO2e.
    """

    total_ch4_combustion_emissions: _common.CalculatedMass | None = field(
        default=None, metadata=_xml.element("TotalCH4CombustionEmissions")
    )
    total_n2o_combustion_emissions: _common.CalculatedMass | None = field(
        default=None, metadata=_xml.element("TotalN2OCombustionEmissions")
    )
    ch4_emissions_co2_equivalent: _common.CalculatedMass | None = field(
        default=None, metadata=_xml.element("CH4EmissionsCO2Equivalent")
    )
    n2o_emissions_co2_equivalent: _common.CalculatedMass | None = field(
        default=None, metadata=_xml.element("N2OEmissionsCO2Equivalent")
    )


@_xml.aliases
class _InTierFuelDetails:
    __slots__ = ()
    FuelType: TypeAlias = "_common.FuelType"
    OtherBlendFuelType: TypeAlias = "_common.OtherBlendFuelType"
    Tier1FuelDetails: TypeAlias = "_subpart_c.Tier1FuelDetails"
    Tier2FuelDetails: TypeAlias = "_subpart_c.Tier2FuelDetails"
    Tier3FuelDetails: TypeAlias = "_subpart_c.Tier3FuelDetails"
    Tier4FuelDetails: TypeAlias = "_subpart_c.Tier4FuelDetails"
    Part75FuelDetails: TypeAlias = "_subpart_c.Part75FuelDetails"


@dataclass(slots=True, kw_only=True, repr=False)
class TierFuelDetails(_xml.Model, _InTierFuelDetails):
    """A fuel that the unit burned, under one method. A fuel whose tier changed in
    the year is listed once for each.

    Attributes:
        fuel_inputs_id: The ID that this fuel has in the inputs file for IVT.
        fuel_type: The fuel, if Table C-1 lists it.
        other_fuel_name: Name of a fuel that Table C-1 does not list.
        blend_fuel_name: Name of a blend whose components are not measured one by
            one.
        other_blend_fuel_type: Physical state of the unlisted fuel or the blend.
    """

    class Meta:
        content = _xml.group(
            "sequence",
            "fuel_inputs_id",
            _xml.group("choice", "fuel_type", "other_fuel_name", "blend_fuel_name"),
            "other_blend_fuel_type",
            _xml.group(
                "choice",
                "tier1_fuel_details",
                "tier2_fuel_details",
                "tier3_fuel_details",
                "tier4_fuel_details",
                "part75_fuel_details",
                optional=True,
            ),
        )

    fuel_inputs_id: str | None = field(
        default=None, metadata=_xml.element("FuelInputsId")
    )
    fuel_type: _common.FuelType | None = field(
        default=None, metadata=_xml.element("FuelType", min_occurs=1)
    )
    other_fuel_name: str | None = field(
        default=None, metadata=_xml.element("OtherFuelName", min_occurs=1)
    )
    blend_fuel_name: str | None = field(
        default=None, metadata=_xml.element("BlendFuelName", min_occurs=1)
    )
    other_blend_fuel_type: _common.OtherBlendFuelType | None = field(
        default=None, metadata=_xml.element("OtherBlendFuelType")
    )
    tier1_fuel_details: Tier1FuelDetails | None = field(
        default=None, metadata=_xml.element("Tier1FuelDetails", min_occurs=1)
    )
    tier2_fuel_details: Tier2FuelDetails | None = field(
        default=None, metadata=_xml.element("Tier2FuelDetails", min_occurs=1)
    )
    tier3_fuel_details: Tier3FuelDetails | None = field(
        default=None, metadata=_xml.element("Tier3FuelDetails", min_occurs=1)
    )
    tier4_fuel_details: Tier4FuelDetails | None = field(
        default=None, metadata=_xml.element("Tier4FuelDetails", min_occurs=1)
    )
    part75_fuel_details: Part75FuelDetails | None = field(
        default=None, metadata=_xml.element("Part75FuelDetails", min_occurs=1)
    )


class TierName(StrEnum):
    """A tier with one of its equations for CO2."""

    TIER_1_EQUATION_C_1 = "Tier 1 (Equation C-1)"
    TIER_1_EQUATION_C_1A_NATURAL_GAS_BILLING_IN_THERMS = (
        "Tier 1 (Equation C-1a, natural gas billing in therms)"
    )
    TIER_1_EQUATION_C_1B_NATURAL_GAS_BILLING_IN_MMBTU = (
        "Tier 1 (Equation C-1b, natural gas billing in mmBtu)"
    )
    TIER_2_EQUATION_C_2A = "Tier 2 (Equation C-2a)"
    TIER_2_EQUATION_C_2C_STEAM_GENERATION = "Tier 2 (Equation C-2c, steam generation)"
    TIER_3_EQUATION_C_3_SOLID_FUEL = "Tier 3 (Equation C-3, solid fuel)"
    TIER_3_EQUATION_C_4_LIQUID_FUEL = "Tier 3 (Equation C-4, liquid fuel)"
    TIER_3_EQUATION_C_5_GASEOUS_FUEL = "Tier 3 (Equation C-5, gaseous fuel)"


@_xml.aliases
class _InUnitCapacity:
    __slots__ = ()
    IsSubstitutedIndicator: TypeAlias = "_common.YesNo"
    HeatUOM: TypeAlias = "_subpart_c.HeatRateUnit"


@dataclass(slots=True, kw_only=True, repr=False)
class UnitCapacity(_xml.Model, _InUnitCapacity):
    """The rated heat input of one unit.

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
    heat_uom: HeatRateUnit | None = field(
        default=None, metadata=_xml.attribute("heatUOM")
    )


@_xml.aliases
class _InUnitsCDetails:
    __slots__ = ()
    UnitIdentification: TypeAlias = "_subpart_c.CombustionUnitIdentification"
    IndividualUnitDetails: TypeAlias = "_subpart_c.IndividualUnitDetails"
    SmallUnitAggregationDetails: TypeAlias = "_subpart_c.SmallUnitAggregationDetails"
    CommonPipeDetails: TypeAlias = "_subpart_c.CommonPipeDetails"
    CommonStackDetails: TypeAlias = "_subpart_c.CommonStackDetails"
    Part75Details: TypeAlias = "_subpart_c.Part75Details"
    CO2EmissionsGeneratedUsingSorbentInjectionDetails: TypeAlias = (
        "_subpart_c.SorbentDetails"
    )
    SorbentCO2EmissionsQuantity: TypeAlias = "_common.CalculatedMass"
    CO2EmissionsAllBiomassFuelsCombined: TypeAlias = "_common.CalculatedMass"
    CO2EmissionsAllFossilFuelsCombined: TypeAlias = "_common.CalculatedMass"
    TierFuelDetails: TypeAlias = "_subpart_c.TierFuelDetails"
    BioGenicCO2VerificationDetails: TypeAlias = (
        "_subpart_c.BioGenicCO2VerificationDetails"
    )
    Tier4Details: TypeAlias = "_subpart_c.Tier4Details"


@dataclass(slots=True, kw_only=True, repr=False)
class UnitsCDetails(_xml.Model, _InUnitsCDetails):
    """A unit, or several that report as one. It holds the details of exactly one
    configuration.

    Attributes:
        individual_unit_details: One unit, with or without a CEMS (98.36(b)).
        small_unit_aggregation_details: A group of units of at most 250 mmBtu/hr each
            (98.36(c)(1)).
        common_pipe_details: Units whose liquid or gaseous fuel is metered at one
            supply line (98.36(c)(3)).
        common_stack_details: Units whose flue gas passes one CEMS (98.36(c)(2)).
        part75_details: A unit, stack or pipe outside Subpart D that uses Part 75's
            methods (98.36(d)(2)).
        plant_code: The plant code of 98.6, for a unit that generates electricity
            (98.36(b)(11)).
        sorbent_co2_emissions_quantity: CO2 from sorbent that no CEMS measures, by
            Equation C-11, in metric tons (98.36(b)(10)).
        co2_emissions_all_biomass_fuels_combined: The year's biogenic CO2 from all
            fuels, in metric tons (98.36(b)(8)(ii)).
        co2_emissions_all_fossil_fuels_combined: The year's CO2 from all fossil fuels
            of a group or common pipe, in metric tons (98.36(c)(1)(vi), (c)(3)(vi)).
        tier4_details: The CEMS of a single unit or a common stack.
    """

    class Meta:
        content = _xml.group(
            "sequence",
            "unit_identification",
            _xml.group(
                "choice",
                "individual_unit_details",
                "small_unit_aggregation_details",
                "common_pipe_details",
                "common_stack_details",
                "part75_details",
            ),
            "plant_code",
            "co2_emissions_generated_using_sorbent_injection_details",
            "sorbent_co2_emissions_quantity",
            "co2_emissions_all_biomass_fuels_combined",
            "co2_emissions_all_fossil_fuels_combined",
            "tier_fuel_details",
            "bio_genic_co2_verification_details",
            "tier4_details",
        )

    unit_identification: CombustionUnitIdentification = field(
        metadata=_xml.element("UnitIdentification")
    )
    individual_unit_details: IndividualUnitDetails | None = field(
        default=None, metadata=_xml.element("IndividualUnitDetails", min_occurs=1)
    )
    small_unit_aggregation_details: SmallUnitAggregationDetails | None = field(
        default=None, metadata=_xml.element("SmallUnitAggregationDetails", min_occurs=1)
    )
    common_pipe_details: CommonPipeDetails | None = field(
        default=None, metadata=_xml.element("CommonPipeDetails", min_occurs=1)
    )
    common_stack_details: CommonStackDetails | None = field(
        default=None, metadata=_xml.element("CommonStackDetails", min_occurs=1)
    )
    part75_details: Part75Details | None = field(
        default=None, metadata=_xml.element("Part75Details", min_occurs=1)
    )
    plant_code: list[str] = field(
        default_factory=list, metadata=_xml.element("PlantCode")
    )
    co2_emissions_generated_using_sorbent_injection_details: SorbentDetails | None = (
        field(
            default=None,
            metadata=_xml.element("CO2EmissionsGeneratedUsingSorbentInjectionDetails"),
        )
    )
    sorbent_co2_emissions_quantity: _common.CalculatedMass | None = field(
        default=None, metadata=_xml.element("SorbentCO2EmissionsQuantity")
    )
    co2_emissions_all_biomass_fuels_combined: _common.CalculatedMass | None = field(
        default=None, metadata=_xml.element("CO2EmissionsAllBiomassFuelsCombined")
    )
    co2_emissions_all_fossil_fuels_combined: _common.CalculatedMass | None = field(
        default=None, metadata=_xml.element("CO2EmissionsAllFossilFuelsCombined")
    )
    tier_fuel_details: list[TierFuelDetails] = field(
        default_factory=list, metadata=_xml.element("TierFuelDetails")
    )
    bio_genic_co2_verification_details: BioGenicCO2VerificationDetails | None = field(
        default=None, metadata=_xml.element("BioGenicCO2VerificationDetails")
    )
    tier4_details: Tier4Details | None = field(
        default=None, metadata=_xml.element("Tier4Details")
    )
