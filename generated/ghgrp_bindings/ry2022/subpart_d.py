# Written by `ghgrp generate`. To change it, change the schema and generate again.
"""The classes of Subpart D."""

from __future__ import annotations

from dataclasses import dataclass, field
from decimal import Decimal
from enum import StrEnum
from typing import TYPE_CHECKING, TypeAlias

from . import _xml
from . import common as _common
from . import subpart_d as _subpart_d
from ._xml import XmlDate

if not TYPE_CHECKING:
    __getattr__ = _xml.moved


@dataclass(slots=True, kw_only=True, repr=False)
class AppendixGEquationG1(_xml.Model):
    """Missing data under Equation G-1 of Part 75, Appendix G (98.3(c)(8)).

    Attributes:
        operating_hours_carbon_content_substituted: Operating hours without a
            measured carbon content.
    """

    operating_hours_carbon_content_substituted: int | None = field(
        default=None,
        metadata=_xml.element("OperatingHoursCarbonContentSubstituted", kind="integer"),
    )


@_xml.aliases
class _InElectricityFuelDetails:
    __slots__ = ()
    FuelType: TypeAlias = "_common.FuelType"
    OtherBlendFuelType: TypeAlias = "_common.OtherBlendFuelType"
    CH4EmissionsCO2Equivalent: TypeAlias = "_common.CalculatedMass"
    N2OEmissionsCO2Equivalent: TypeAlias = "_common.CalculatedMass"


@dataclass(slots=True, kw_only=True, repr=False)
class ElectricityFuelDetails(_xml.Model, _InElectricityFuelDetails):
    """A fuel that the unit burned, named by one of FuelType, OtherFuelName and
    BlendFuelName.

    Attributes:
        fuel_type: The fuel, if EPA lists it.
        other_fuel_name: Name of a fuel that EPA does not list.
        blend_fuel_name: Name of a blend whose components cannot be reported one by
            one.
        other_blend_fuel_type: Physical state of the blend named in BlendFuelName.
        total_heat_combustion_input: The year's heat input from this fuel, in mmBtu;
            for Table C-2 fuels (98.36(d)(1)(iv)).
        ch4_emissions_co2_equivalent: CH4 by Equation C-10, in metric tons of CO2e;
            for Table C-2 fuels (98.36(d)(1)(iii)).
        n2o_emissions_co2_equivalent: N2O by Equation C-10, in metric tons of CO2e;
            for Table C-2 fuels (98.36(d)(1)(iii)).
    """

    fuel_type: _common.FuelType | None = field(
        default=None, metadata=_xml.element("FuelType")
    )
    other_fuel_name: str | None = field(
        default=None, metadata=_xml.element("OtherFuelName")
    )
    blend_fuel_name: str | None = field(
        default=None, metadata=_xml.element("BlendFuelName")
    )
    other_blend_fuel_type: _common.OtherBlendFuelType | None = field(
        default=None, metadata=_xml.element("OtherBlendFuelType")
    )
    total_heat_combustion_input: Decimal | None = field(
        default=None, metadata=_xml.element("TotalHeatCombustionInput", kind="decimal")
    )
    ch4_emissions_co2_equivalent: _common.CalculatedMass | None = field(
        default=None, metadata=_xml.element("CH4EmissionsCO2Equivalent")
    )
    n2o_emissions_co2_equivalent: _common.CalculatedMass | None = field(
        default=None, metadata=_xml.element("N2OEmissionsCO2Equivalent")
    )


class Part75Methodology(StrEnum):
    """A Part 75 method for CO2 mass. LME is the one for low mass emissions units."""

    CEMS = "CEMS"
    APPENDIX_G_EQUATION_G_1 = "Appendix G, Equation G-1"
    APPENDIX_G_EQUATION_G_4 = "Appendix G, Equation G-4"
    LME_75_19_C_4_III = "LME (\xa775.19(c)(4)(iii))"


@_xml.aliases
class _InSubPartD:
    __slots__ = ()
    GHGasInfoDetails: TypeAlias = "_common.GHGasInfoDetails"
    UnitDDetails: TypeAlias = "_subpart_d.UnitDDetails"


@dataclass(slots=True, kw_only=True, repr=False)
class SubPartD(_xml.Model, _InSubPartD):
    """Electricity generation: units that report CO2 under 40 CFR Part 75."""

    gh_gas_info_details: list[_common.GHGasInfoDetails] = field(
        default_factory=list, metadata=_xml.element("GHGasInfoDetails", min_occurs=1)
    )
    unit_d_details: list[UnitDDetails] = field(
        default_factory=list, metadata=_xml.element("UnitDDetails")
    )


@_xml.aliases
class _InUnitDDetails:
    __slots__ = ()
    UnitIdentification: TypeAlias = "_common.UnitIdentification"
    Part75Methodology: TypeAlias = "_subpart_d.Part75Methodology"
    IsAcidRainProgramIndicator: TypeAlias = "_common.YesNo"
    AnnualCO2EmissionsMonitoredLocationShortTons: TypeAlias = "_common.CalculatedMass"
    AnnualCO2EmissionsMonitoredLocationMetricTons: TypeAlias = "_common.CalculatedMass"
    AnnualCO2EmissionsAllBiomassFuelsCombined: TypeAlias = "_common.CalculatedMass"
    ElectricityFuelDetails: TypeAlias = "_subpart_d.ElectricityFuelDetails"
    CEMSDetails: TypeAlias = "_common.OperatingHoursDetails"
    AppendixGEquationG4: TypeAlias = "_common.AppendixGEquationG4"
    AppendixGEquationG1: TypeAlias = "_subpart_d.AppendixGEquationG1"


@dataclass(slots=True, kw_only=True, repr=False)
class UnitDDetails(_xml.Model, _InUnitDDetails):
    """A unit, stack or pipe monitored under Part 75 (98.36(d)(1)).

    Attributes:
        unit_identification: Use the ID reported under 75.64, and the type
            Electricity Generator.
        plant_code: The plant code of 98.6; several may be separated by commas
            (98.36(d)(1)(x)).
        part75_methodology: How the CO2 mass was determined (98.36(d)(1)(v)).
        tier_methodology_start_date: First day on this method (98.36(d)(1)(vi)).
        tier_methodology_end_date: Last day on this method (98.36(d)(1)(vii)).
        is_acid_rain_program_indicator: Whether the unit is in the Acid Rain Program
            (98.36(d)(1)(viii)).
        annual_co2_emissions_monitored_location_short_tons: The year's CO2 in short
            tons, the same figure as under Part 75 (98.36(d)(1)(ii)).
        annual_co2_emissions_monitored_location_metric_tons: The year's CO2 in metric
            tons: short tons divided by 1.1023 (98.36(d)(1)(ii)).
        annual_co2_emissions_all_biomass_fuels_combined: The biogenic part of the
            year's CO2, in metric tons (98.36(d)(1)(ix)).
        cems_details: Substitute-data hours; only when the method is CEMS.
        appendix_g_equation_g4: Substitute-data hours; only when the method is
            Equation G-4.
        appendix_g_equation_g1: Substitute-data hours; only when the method is
            Equation G-1.
    """

    class Meta:
        content = _xml.group(
            "sequence",
            "unit_identification",
            "plant_code",
            "part75_methodology",
            "tier_methodology_start_date",
            "tier_methodology_end_date",
            "is_acid_rain_program_indicator",
            "annual_co2_emissions_monitored_location_short_tons",
            "annual_co2_emissions_monitored_location_metric_tons",
            "annual_co2_emissions_all_biomass_fuels_combined",
            "electricity_fuel_details",
            _xml.group(
                "choice",
                "cems_details",
                "appendix_g_equation_g4",
                "appendix_g_equation_g1",
            ),
        )

    unit_identification: _common.UnitIdentification | None = field(
        default=None, metadata=_xml.element("UnitIdentification")
    )
    plant_code: list[str] = field(
        default_factory=list, metadata=_xml.element("PlantCode")
    )
    part75_methodology: Part75Methodology | None = field(
        default=None, metadata=_xml.element("Part75Methodology")
    )
    tier_methodology_start_date: XmlDate = field(
        metadata=_xml.element("TierMethodologyStartDate", kind="date")
    )
    tier_methodology_end_date: XmlDate = field(
        metadata=_xml.element("TierMethodologyEndDate", kind="date")
    )
    is_acid_rain_program_indicator: _common.YesNo = field(
        metadata=_xml.element("isAcidRainProgramIndicator")
    )
    annual_co2_emissions_monitored_location_short_tons: (
        _common.CalculatedMass | None
    ) = field(
        default=None,
        metadata=_xml.element("AnnualCO2EmissionsMonitoredLocationShortTons"),
    )
    annual_co2_emissions_monitored_location_metric_tons: (
        _common.CalculatedMass | None
    ) = field(
        default=None,
        metadata=_xml.element("AnnualCO2EmissionsMonitoredLocationMetricTons"),
    )
    annual_co2_emissions_all_biomass_fuels_combined: _common.CalculatedMass | None = (
        field(
            default=None,
            metadata=_xml.element("AnnualCO2EmissionsAllBiomassFuelsCombined"),
        )
    )
    electricity_fuel_details: list[ElectricityFuelDetails] = field(
        default_factory=list, metadata=_xml.element("ElectricityFuelDetails")
    )
    cems_details: _common.OperatingHoursDetails | None = field(
        default=None, metadata=_xml.element("CEMSDetails")
    )
    appendix_g_equation_g4: _common.AppendixGEquationG4 | None = field(
        default=None, metadata=_xml.element("AppendixGEquationG4")
    )
    appendix_g_equation_g1: AppendixGEquationG1 | None = field(
        default=None, metadata=_xml.element("AppendixGEquationG1")
    )
