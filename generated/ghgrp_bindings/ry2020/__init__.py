# Written by `ghgrp generate`. To change it, change the schema and generate again.
"""Typed classes for e-GGRT reports. The root is `GHG`.

Import any class from here: its module is loaded on first use.
"""

import importlib as _importlib
import pathlib as _pathlib
from typing import TYPE_CHECKING

BINDINGS_FORMAT = 2
SCHEMA_VERSION = "builtin-2020"
SCHEMA_DIGEST = "012a60b87a52970f3d5c8d2d81e5042b38b64278839c6a237c453848e07c2442"
SCHEMA_PATH = _pathlib.Path(__file__).parent / "schema" / "GHG_Final_2020.xsd"

_CLASSES = {
    "common": (
        "AppendixGEquationG4",
        "CEMSMonitoringLocation",
        "CalculatedCarbonContent",
        "CalculatedMass",
        "CarbonContentUnit",
        "FluorinatedGasGroup",
        "FractionUnit",
        "FuelType",
        "GHGasInfoDetails",
        "GasName",
        "HeatingValueUnit",
        "Mass",
        "MassUnit",
        "MeasuredCarbonContent",
        "MeasuredFraction",
        "MeasuredHeatingValue",
        "MeasuredMass",
        "MeasuredMassWithUnit",
        "MeasuredVolume",
        "MolecularWeightUnit",
        "Month",
        "OperatingHoursDetails",
        "OtherBlendFuelType",
        "OtherSubpart",
        "OtherSubpartGas",
        "ProcessUnitNames",
        "Quarter",
        "StackConfiguration",
        "Substitution",
        "Tier4CEMSDetails",
        "Tier4QuarterDetails",
        "UnitIdentification",
        "UnitType",
        "VolumeUnit",
        "YesNo",
    ),
    "facility": (
        "AdditionalNAICSCodes",
        "AddressPostalCode",
        "FacilitySite",
        "FacilitySiteDetails",
        "FacilitySiteInformation",
        "GHG",
        "LocationAddress",
        "OwnerOperator",
        "OwnerOperatorDetails",
        "ParentCompany",
        "ParentCompanyDetails",
        "State",
        "StateIdentity",
        "SubPartInformation",
        "YesNoNA",
    ),
    "subpart_c": (
        "BioGenicCO2VerificationDetails",
        "BiogenicFraction",
        "BiogenicPortionDetails",
        "BiogenicSample",
        "BoilerHeat",
        "BoilerHeatUnit",
        "CarbonFFactor",
        "CarbonFFactorUnit",
        "CombustionUnitIdentification",
        "CombustionUnitType",
        "CommonPipeDetails",
        "CommonStackDetails",
        "Duration",
        "DurationUnit",
        "EquationC10Inputs",
        "EquationC13Inputs",
        "EquationC1C8Inputs",
        "EquationC1aC8aInputs",
        "EquationC1bC8bInputs",
        "EquationC2aC9aInputs",
        "EquationC2bInputs",
        "EquationC2bMonthlyInputs",
        "EquationC2cC9bInputs",
        "EquationC2cInputs",
        "EquationC2cMonthlyInputs",
        "EquationC3C8Inputs",
        "EquationC4C8Inputs",
        "EquationC5C8Inputs",
        "FossilCO2Volume",
        "FossilCO2VolumeUnit",
        "FossilFuelHeatingValue",
        "FossilFuelHeatingValueUnit",
        "FossilFuelPerYear",
        "FossilFuelPerYearUnit",
        "FuelCarbonContent",
        "FuelCarbonContentUnit",
        "FuelEmissions",
        "FuelHeatingValue",
        "FuelHeatingValueUnit",
        "FuelMolecularWeight",
        "FuelPerMonth",
        "FuelPerMonthUnit",
        "FuelPerYear",
        "FuelPerYearUnit",
        "FuelPerYearWithUnit",
        "GasInMmBtu",
        "GasInMmBtuUnit",
        "GasInTherms",
        "GasInThermsUnit",
        "GaseousFuelPerYear",
        "GaseousFuelPerYearUnit",
        "HeatInput",
        "HeatInputUnit",
        "HeatRateUnit",
        "IndividualUnitDetails",
        "IvtUse",
        "LiquidFuelPerYear",
        "LiquidFuelPerYearUnit",
        "Moisture",
        "MolarVolume",
        "MolarVolumeConstant",
        "MolarVolumeUnit",
        "MonthlyFuelValues",
        "MonthlySteamValues",
        "NonOperationalUnitsCDetails",
        "Part75CO2Method",
        "Part75Details",
        "Part75FuelDetails",
        "Part75HeatInputMethod",
        "SamplingFrequency",
        "SmallUnitAggregationDetails",
        "SolidFuelPerYear",
        "SolidFuelPerYearUnit",
        "SorbentDetails",
        "SteamMass",
        "SteamMassUnit",
        "SubPartC",
        "Tier1FuelDetails",
        "Tier2FuelDetails",
        "Tier2MonthlyHHVDetails",
        "Tier3FuelDetails",
        "Tier4Details",
        "Tier4FuelDetails",
        "Tier4FuelEmissions",
        "TierFuelDetails",
        "TierName",
        "UnitCapacity",
        "UnitsCDetails",
    ),
    "subpart_d": (
        "AppendixGEquationG1",
        "ElectricityFuelDetails",
        "Part75Methodology",
        "SubPartD",
        "UnitDDetails",
    ),
    "subpart_g": (
        "AnnualAverageGIvtDetails",
        "CO2ConsumedMethod",
        "CalculatedMassOrVolume",
        "CarbonContentBasis",
        "CemsAmmoniaDetails",
        "CemsQuantityMethod",
        "FeedStockDetails",
        "FeedStockType",
        "GaseousFeedStockDetails",
        "MeasuredMassOrVolume",
        "MonthlyNoCEMSFeedStockDetails",
        "NoCEMSFeedStockDetails",
        "NoCemsAmmoniaDetails",
        "NoCemsAmmoniaUnitDetails",
        "NoCemsQuantityMethod",
        "SubPartG",
        "UreaMethod",
    ),
    "subpart_pp": (
        "CO2EndUseDetails",
        "CalculationMethodology",
        "DensityUnit",
        "ElectricityGeneratingUnitsWithCapturedCo2StreamsDetails",
        "EndUse",
        "EquipmentCalibrationDetails",
        "FacilityClassification",
        "FlowMeterEquipmentLocationDetails",
        "ImportExport",
        "ImporterExporterType",
        "MassDetails",
        "MeasuredDensity",
        "MeasuredPercent",
        "MeasurementBasis",
        "MeasuringEquipmentType",
        "MeterDetails",
        "MeterImportExport",
        "MeterSegregationLocation",
        "PP4CO2Details",
        "RRFacilitiesWhereCo2TransferredToDetails",
        "SubPartPP",
        "VolumeDetails",
    ),
    "subpart_s": (
        "AnnualAverageSIvtDetails",
        "ByProductDataDetails",
        "ByProductNotSoldDetails",
        "ByProductSoldDetails",
        "CO2UseDetails",
        "CO2UseMethod",
        "CalcinedLimeByproductOrWasteInformationDetails",
        "CalcinedLimeByproductOrWasteInformationRowDetails",
        "CalciumOxideContentUnit",
        "CalculatedCalciumOxideContent",
        "CalculatedEmissionFactor",
        "CalculatedMagnesiumOxideContent",
        "CemsByProductDataDetails",
        "CemsByProductNotSoldDetails",
        "CemsByProductSoldDetails",
        "CemsLimeProductDataDetails",
        "CemsLimeUnitDetails",
        "CemsOnlyDetails",
        "EmissionFactorUnit",
        "FormWeighingMethod",
        "FormYesNo",
        "Inventory",
        "LimeProductDataDetails",
        "LimeProductInformationDetails",
        "LimeProductInformationRowDetails",
        "LimeType",
        "MagnesiumOxideContentUnit",
        "MassSubstitution",
        "MonthlyByProductDetails",
        "MonthlyLimeProductDetails",
        "NoCemsLimeUnitDetails",
        "OxideMethod",
        "SubPartS",
        "SubPartSReportingFormsDetails",
        "WeighingMethod",
    ),
    "subpart_x": (
        "AdditionalDetails",
        "AlternativeMethodDetails",
        "AnnualAverageConcentrationMethods",
        "AnnualAverageXIvtDetails",
        "AnnualQuantity",
        "CEMSDetails",
        "CEMSProductFeedStockDetails",
        "CEMSUnitDetails",
        "CalculatedMassWithUnit",
        "CalculatedMolecularWeight",
        "CarbonContentMethod",
        "CarbonContentSubstitution",
        "CarbonMaterial",
        "CombustionUnitIDDetails",
        "CompoundIdentifierDetails",
        "ConcentrationUnit",
        "EmissionsDetails",
        "EthyleneDichlorideProcess",
        "FeedStockNameQuantityDetails",
        "FlareEquation",
        "FlareGasCarbonFractionBasis",
        "FlareGasDetails",
        "FlareGasFlowBasis",
        "FlareGasUnitDetails",
        "FlareService",
        "FlareType",
        "FlowMeterDetails",
        "GasAnalysisMethod",
        "HeatingValueMethod",
        "MassBalanceDetails",
        "MassBalanceProductDetails",
        "MeasuredConcentration",
        "MeasuredMolecularWeight",
        "MeasuredWastewater",
        "MeasurementPeriod",
        "MolecularWeightMethod",
        "MolecularWeightSubstitution",
        "MonthlyDetails",
        "OffGasCombustionUnitDetails",
        "OtherProductFeedStockDetails",
        "PetroChemicalProductType",
        "PhysicalState",
        "ProductFeedStockDetails",
        "ProductOrFeedstock",
        "StandardConditions",
        "StationaryCombustEthyleneDetails",
        "StationaryCombustEthyleneUnitDetails",
        "SubPartX",
        "VolumeOrMassMethod",
        "VolumeSubstitution",
        "VolumeTemperatureBasis",
        "WastewaterUnit",
        "XProcessUnits",
        "XProductDetails",
        "XTier4CEMSDetails",
        "Y1aEquationDetails",
        "Y1bEquationDetails",
        "Y2EquationDetails",
        "Y3EquationDetails",
    ),
}
_ALIASES: dict[str, str] = {
    "SubPartAA": "OtherSubpart",
    "SubPartBB": "OtherSubpart",
    "SubPartCC": "OtherSubpart",
    "SubPartDD": "OtherSubpart",
    "SubPartE": "OtherSubpart",
    "SubPartEE": "OtherSubpart",
    "SubPartF": "OtherSubpart",
    "SubPartFF": "OtherSubpart",
    "SubPartGG": "OtherSubpart",
    "SubPartH": "OtherSubpart",
    "SubPartHH": "OtherSubpart",
    "SubPartI": "OtherSubpart",
    "SubPartII": "OtherSubpart",
    "SubPartK": "OtherSubpart",
    "SubPartL": "OtherSubpart",
    "SubPartLL": "OtherSubpart",
    "SubPartMM": "OtherSubpart",
    "SubPartN": "OtherSubpart",
    "SubPartNN": "OtherSubpart",
    "SubPartO": "OtherSubpart",
    "SubPartOO": "OtherSubpart",
    "SubPartP": "OtherSubpart",
    "SubPartQ": "OtherSubpart",
    "SubPartQQ": "OtherSubpart",
    "SubPartR": "OtherSubpart",
    "SubPartRR": "OtherSubpart",
    "SubPartSS": "OtherSubpart",
    "SubPartT": "OtherSubpart",
    "SubPartTT": "OtherSubpart",
    "SubPartU": "OtherSubpart",
    "SubPartUU": "OtherSubpart",
    "SubPartV": "OtherSubpart",
    "SubPartW": "OtherSubpart",
    "SubPartY": "OtherSubpart",
    "SubPartZ": "OtherSubpart",
}

if TYPE_CHECKING:
    from . import common as common
    from . import facility as facility
    from . import subpart_c as subpart_c
    from . import subpart_d as subpart_d
    from . import subpart_g as subpart_g
    from . import subpart_pp as subpart_pp
    from . import subpart_s as subpart_s
    from . import subpart_x as subpart_x
    from .common import AppendixGEquationG4 as AppendixGEquationG4
    from .common import CEMSMonitoringLocation as CEMSMonitoringLocation
    from .common import CalculatedCarbonContent as CalculatedCarbonContent
    from .common import CalculatedMass as CalculatedMass
    from .common import CarbonContentUnit as CarbonContentUnit
    from .common import FluorinatedGasGroup as FluorinatedGasGroup
    from .common import FractionUnit as FractionUnit
    from .common import FuelType as FuelType
    from .common import GHGasInfoDetails as GHGasInfoDetails
    from .common import GasName as GasName
    from .common import HeatingValueUnit as HeatingValueUnit
    from .common import Mass as Mass
    from .common import MassUnit as MassUnit
    from .common import MeasuredCarbonContent as MeasuredCarbonContent
    from .common import MeasuredFraction as MeasuredFraction
    from .common import MeasuredHeatingValue as MeasuredHeatingValue
    from .common import MeasuredMass as MeasuredMass
    from .common import MeasuredMassWithUnit as MeasuredMassWithUnit
    from .common import MeasuredVolume as MeasuredVolume
    from .common import MolecularWeightUnit as MolecularWeightUnit
    from .common import Month as Month
    from .common import OperatingHoursDetails as OperatingHoursDetails
    from .common import OtherBlendFuelType as OtherBlendFuelType
    from .common import OtherSubpart as OtherSubpart
    from .common import OtherSubpartGas as OtherSubpartGas
    from .common import ProcessUnitNames as ProcessUnitNames
    from .common import Quarter as Quarter
    from .common import StackConfiguration as StackConfiguration
    from .common import Substitution as Substitution
    from .common import Tier4CEMSDetails as Tier4CEMSDetails
    from .common import Tier4QuarterDetails as Tier4QuarterDetails
    from .common import UnitIdentification as UnitIdentification
    from .common import UnitType as UnitType
    from .common import VolumeUnit as VolumeUnit
    from .common import YesNo as YesNo
    from .facility import AdditionalNAICSCodes as AdditionalNAICSCodes
    from .facility import AddressPostalCode as AddressPostalCode
    from .facility import FacilitySite as FacilitySite
    from .facility import FacilitySiteDetails as FacilitySiteDetails
    from .facility import FacilitySiteInformation as FacilitySiteInformation
    from .facility import GHG as GHG
    from .facility import LocationAddress as LocationAddress
    from .facility import OwnerOperator as OwnerOperator
    from .facility import OwnerOperatorDetails as OwnerOperatorDetails
    from .facility import ParentCompany as ParentCompany
    from .facility import ParentCompanyDetails as ParentCompanyDetails
    from .facility import State as State
    from .facility import StateIdentity as StateIdentity
    from .facility import SubPartInformation as SubPartInformation
    from .facility import YesNoNA as YesNoNA
    from .subpart_c import (
        BioGenicCO2VerificationDetails as BioGenicCO2VerificationDetails,
    )
    from .subpart_c import BiogenicFraction as BiogenicFraction
    from .subpart_c import BiogenicPortionDetails as BiogenicPortionDetails
    from .subpart_c import BiogenicSample as BiogenicSample
    from .subpart_c import BoilerHeat as BoilerHeat
    from .subpart_c import BoilerHeatUnit as BoilerHeatUnit
    from .subpart_c import CarbonFFactor as CarbonFFactor
    from .subpart_c import CarbonFFactorUnit as CarbonFFactorUnit
    from .subpart_c import CombustionUnitIdentification as CombustionUnitIdentification
    from .subpart_c import CombustionUnitType as CombustionUnitType
    from .subpart_c import CommonPipeDetails as CommonPipeDetails
    from .subpart_c import CommonStackDetails as CommonStackDetails
    from .subpart_c import Duration as Duration
    from .subpart_c import DurationUnit as DurationUnit
    from .subpart_c import EquationC10Inputs as EquationC10Inputs
    from .subpart_c import EquationC13Inputs as EquationC13Inputs
    from .subpart_c import EquationC1C8Inputs as EquationC1C8Inputs
    from .subpart_c import EquationC1aC8aInputs as EquationC1aC8aInputs
    from .subpart_c import EquationC1bC8bInputs as EquationC1bC8bInputs
    from .subpart_c import EquationC2aC9aInputs as EquationC2aC9aInputs
    from .subpart_c import EquationC2bInputs as EquationC2bInputs
    from .subpart_c import EquationC2bMonthlyInputs as EquationC2bMonthlyInputs
    from .subpart_c import EquationC2cC9bInputs as EquationC2cC9bInputs
    from .subpart_c import EquationC2cInputs as EquationC2cInputs
    from .subpart_c import EquationC2cMonthlyInputs as EquationC2cMonthlyInputs
    from .subpart_c import EquationC3C8Inputs as EquationC3C8Inputs
    from .subpart_c import EquationC4C8Inputs as EquationC4C8Inputs
    from .subpart_c import EquationC5C8Inputs as EquationC5C8Inputs
    from .subpart_c import FossilCO2Volume as FossilCO2Volume
    from .subpart_c import FossilCO2VolumeUnit as FossilCO2VolumeUnit
    from .subpart_c import FossilFuelHeatingValue as FossilFuelHeatingValue
    from .subpart_c import FossilFuelHeatingValueUnit as FossilFuelHeatingValueUnit
    from .subpart_c import FossilFuelPerYear as FossilFuelPerYear
    from .subpart_c import FossilFuelPerYearUnit as FossilFuelPerYearUnit
    from .subpart_c import FuelCarbonContent as FuelCarbonContent
    from .subpart_c import FuelCarbonContentUnit as FuelCarbonContentUnit
    from .subpart_c import FuelEmissions as FuelEmissions
    from .subpart_c import FuelHeatingValue as FuelHeatingValue
    from .subpart_c import FuelHeatingValueUnit as FuelHeatingValueUnit
    from .subpart_c import FuelMolecularWeight as FuelMolecularWeight
    from .subpart_c import FuelPerMonth as FuelPerMonth
    from .subpart_c import FuelPerMonthUnit as FuelPerMonthUnit
    from .subpart_c import FuelPerYear as FuelPerYear
    from .subpart_c import FuelPerYearUnit as FuelPerYearUnit
    from .subpart_c import FuelPerYearWithUnit as FuelPerYearWithUnit
    from .subpart_c import GasInMmBtu as GasInMmBtu
    from .subpart_c import GasInMmBtuUnit as GasInMmBtuUnit
    from .subpart_c import GasInTherms as GasInTherms
    from .subpart_c import GasInThermsUnit as GasInThermsUnit
    from .subpart_c import GaseousFuelPerYear as GaseousFuelPerYear
    from .subpart_c import GaseousFuelPerYearUnit as GaseousFuelPerYearUnit
    from .subpart_c import HeatInput as HeatInput
    from .subpart_c import HeatInputUnit as HeatInputUnit
    from .subpart_c import HeatRateUnit as HeatRateUnit
    from .subpart_c import IndividualUnitDetails as IndividualUnitDetails
    from .subpart_c import IvtUse as IvtUse
    from .subpart_c import LiquidFuelPerYear as LiquidFuelPerYear
    from .subpart_c import LiquidFuelPerYearUnit as LiquidFuelPerYearUnit
    from .subpart_c import Moisture as Moisture
    from .subpart_c import MolarVolume as MolarVolume
    from .subpart_c import MolarVolumeConstant as MolarVolumeConstant
    from .subpart_c import MolarVolumeUnit as MolarVolumeUnit
    from .subpart_c import MonthlyFuelValues as MonthlyFuelValues
    from .subpart_c import MonthlySteamValues as MonthlySteamValues
    from .subpart_c import NonOperationalUnitsCDetails as NonOperationalUnitsCDetails
    from .subpart_c import Part75CO2Method as Part75CO2Method
    from .subpart_c import Part75Details as Part75Details
    from .subpart_c import Part75FuelDetails as Part75FuelDetails
    from .subpart_c import Part75HeatInputMethod as Part75HeatInputMethod
    from .subpart_c import SamplingFrequency as SamplingFrequency
    from .subpart_c import SmallUnitAggregationDetails as SmallUnitAggregationDetails
    from .subpart_c import SolidFuelPerYear as SolidFuelPerYear
    from .subpart_c import SolidFuelPerYearUnit as SolidFuelPerYearUnit
    from .subpart_c import SorbentDetails as SorbentDetails
    from .subpart_c import SteamMass as SteamMass
    from .subpart_c import SteamMassUnit as SteamMassUnit
    from .subpart_c import SubPartC as SubPartC
    from .subpart_c import Tier1FuelDetails as Tier1FuelDetails
    from .subpart_c import Tier2FuelDetails as Tier2FuelDetails
    from .subpart_c import Tier2MonthlyHHVDetails as Tier2MonthlyHHVDetails
    from .subpart_c import Tier3FuelDetails as Tier3FuelDetails
    from .subpart_c import Tier4Details as Tier4Details
    from .subpart_c import Tier4FuelDetails as Tier4FuelDetails
    from .subpart_c import Tier4FuelEmissions as Tier4FuelEmissions
    from .subpart_c import TierFuelDetails as TierFuelDetails
    from .subpart_c import TierName as TierName
    from .subpart_c import UnitCapacity as UnitCapacity
    from .subpart_c import UnitsCDetails as UnitsCDetails
    from .subpart_d import AppendixGEquationG1 as AppendixGEquationG1
    from .subpart_d import ElectricityFuelDetails as ElectricityFuelDetails
    from .subpart_d import Part75Methodology as Part75Methodology
    from .subpart_d import SubPartD as SubPartD
    from .subpart_d import UnitDDetails as UnitDDetails
    from .subpart_g import AnnualAverageGIvtDetails as AnnualAverageGIvtDetails
    from .subpart_g import CO2ConsumedMethod as CO2ConsumedMethod
    from .subpart_g import CalculatedMassOrVolume as CalculatedMassOrVolume
    from .subpart_g import CarbonContentBasis as CarbonContentBasis
    from .subpart_g import CemsAmmoniaDetails as CemsAmmoniaDetails
    from .subpart_g import CemsQuantityMethod as CemsQuantityMethod
    from .subpart_g import FeedStockDetails as FeedStockDetails
    from .subpart_g import FeedStockType as FeedStockType
    from .subpart_g import GaseousFeedStockDetails as GaseousFeedStockDetails
    from .subpart_g import MeasuredMassOrVolume as MeasuredMassOrVolume
    from .subpart_g import (
        MonthlyNoCEMSFeedStockDetails as MonthlyNoCEMSFeedStockDetails,
    )
    from .subpart_g import NoCEMSFeedStockDetails as NoCEMSFeedStockDetails
    from .subpart_g import NoCemsAmmoniaDetails as NoCemsAmmoniaDetails
    from .subpart_g import NoCemsAmmoniaUnitDetails as NoCemsAmmoniaUnitDetails
    from .subpart_g import NoCemsQuantityMethod as NoCemsQuantityMethod
    from .subpart_g import SubPartG as SubPartG
    from .subpart_g import UreaMethod as UreaMethod
    from .subpart_pp import CO2EndUseDetails as CO2EndUseDetails
    from .subpart_pp import CalculationMethodology as CalculationMethodology
    from .subpart_pp import DensityUnit as DensityUnit
    from .subpart_pp import (
        ElectricityGeneratingUnitsWithCapturedCo2StreamsDetails as ElectricityGeneratingUnitsWithCapturedCo2StreamsDetails,
    )
    from .subpart_pp import EndUse as EndUse
    from .subpart_pp import EquipmentCalibrationDetails as EquipmentCalibrationDetails
    from .subpart_pp import FacilityClassification as FacilityClassification
    from .subpart_pp import (
        FlowMeterEquipmentLocationDetails as FlowMeterEquipmentLocationDetails,
    )
    from .subpart_pp import ImportExport as ImportExport
    from .subpart_pp import ImporterExporterType as ImporterExporterType
    from .subpart_pp import MassDetails as MassDetails
    from .subpart_pp import MeasuredDensity as MeasuredDensity
    from .subpart_pp import MeasuredPercent as MeasuredPercent
    from .subpart_pp import MeasurementBasis as MeasurementBasis
    from .subpart_pp import MeasuringEquipmentType as MeasuringEquipmentType
    from .subpart_pp import MeterDetails as MeterDetails
    from .subpart_pp import MeterImportExport as MeterImportExport
    from .subpart_pp import MeterSegregationLocation as MeterSegregationLocation
    from .subpart_pp import PP4CO2Details as PP4CO2Details
    from .subpart_pp import (
        RRFacilitiesWhereCo2TransferredToDetails as RRFacilitiesWhereCo2TransferredToDetails,
    )
    from .subpart_pp import SubPartPP as SubPartPP
    from .subpart_pp import VolumeDetails as VolumeDetails
    from .subpart_s import AnnualAverageSIvtDetails as AnnualAverageSIvtDetails
    from .subpart_s import ByProductDataDetails as ByProductDataDetails
    from .subpart_s import ByProductNotSoldDetails as ByProductNotSoldDetails
    from .subpart_s import ByProductSoldDetails as ByProductSoldDetails
    from .subpart_s import CO2UseDetails as CO2UseDetails
    from .subpart_s import CO2UseMethod as CO2UseMethod
    from .subpart_s import (
        CalcinedLimeByproductOrWasteInformationDetails as CalcinedLimeByproductOrWasteInformationDetails,
    )
    from .subpart_s import (
        CalcinedLimeByproductOrWasteInformationRowDetails as CalcinedLimeByproductOrWasteInformationRowDetails,
    )
    from .subpart_s import CalciumOxideContentUnit as CalciumOxideContentUnit
    from .subpart_s import (
        CalculatedCalciumOxideContent as CalculatedCalciumOxideContent,
    )
    from .subpart_s import CalculatedEmissionFactor as CalculatedEmissionFactor
    from .subpart_s import (
        CalculatedMagnesiumOxideContent as CalculatedMagnesiumOxideContent,
    )
    from .subpart_s import CemsByProductDataDetails as CemsByProductDataDetails
    from .subpart_s import CemsByProductNotSoldDetails as CemsByProductNotSoldDetails
    from .subpart_s import CemsByProductSoldDetails as CemsByProductSoldDetails
    from .subpart_s import CemsLimeProductDataDetails as CemsLimeProductDataDetails
    from .subpart_s import CemsLimeUnitDetails as CemsLimeUnitDetails
    from .subpart_s import CemsOnlyDetails as CemsOnlyDetails
    from .subpart_s import EmissionFactorUnit as EmissionFactorUnit
    from .subpart_s import FormWeighingMethod as FormWeighingMethod
    from .subpart_s import FormYesNo as FormYesNo
    from .subpart_s import Inventory as Inventory
    from .subpart_s import LimeProductDataDetails as LimeProductDataDetails
    from .subpart_s import (
        LimeProductInformationDetails as LimeProductInformationDetails,
    )
    from .subpart_s import (
        LimeProductInformationRowDetails as LimeProductInformationRowDetails,
    )
    from .subpart_s import LimeType as LimeType
    from .subpart_s import MagnesiumOxideContentUnit as MagnesiumOxideContentUnit
    from .subpart_s import MassSubstitution as MassSubstitution
    from .subpart_s import MonthlyByProductDetails as MonthlyByProductDetails
    from .subpart_s import MonthlyLimeProductDetails as MonthlyLimeProductDetails
    from .subpart_s import NoCemsLimeUnitDetails as NoCemsLimeUnitDetails
    from .subpart_s import OxideMethod as OxideMethod
    from .subpart_s import SubPartS as SubPartS
    from .subpart_s import (
        SubPartSReportingFormsDetails as SubPartSReportingFormsDetails,
    )
    from .subpart_s import WeighingMethod as WeighingMethod
    from .subpart_x import AdditionalDetails as AdditionalDetails
    from .subpart_x import AlternativeMethodDetails as AlternativeMethodDetails
    from .subpart_x import (
        AnnualAverageConcentrationMethods as AnnualAverageConcentrationMethods,
    )
    from .subpart_x import AnnualAverageXIvtDetails as AnnualAverageXIvtDetails
    from .subpart_x import AnnualQuantity as AnnualQuantity
    from .subpart_x import CEMSDetails as CEMSDetails
    from .subpart_x import CEMSProductFeedStockDetails as CEMSProductFeedStockDetails
    from .subpart_x import CEMSUnitDetails as CEMSUnitDetails
    from .subpart_x import CalculatedMassWithUnit as CalculatedMassWithUnit
    from .subpart_x import CalculatedMolecularWeight as CalculatedMolecularWeight
    from .subpart_x import CarbonContentMethod as CarbonContentMethod
    from .subpart_x import CarbonContentSubstitution as CarbonContentSubstitution
    from .subpart_x import CarbonMaterial as CarbonMaterial
    from .subpart_x import CombustionUnitIDDetails as CombustionUnitIDDetails
    from .subpart_x import CompoundIdentifierDetails as CompoundIdentifierDetails
    from .subpart_x import ConcentrationUnit as ConcentrationUnit
    from .subpart_x import EmissionsDetails as EmissionsDetails
    from .subpart_x import EthyleneDichlorideProcess as EthyleneDichlorideProcess
    from .subpart_x import FeedStockNameQuantityDetails as FeedStockNameQuantityDetails
    from .subpart_x import FlareEquation as FlareEquation
    from .subpart_x import FlareGasCarbonFractionBasis as FlareGasCarbonFractionBasis
    from .subpart_x import FlareGasDetails as FlareGasDetails
    from .subpart_x import FlareGasFlowBasis as FlareGasFlowBasis
    from .subpart_x import FlareGasUnitDetails as FlareGasUnitDetails
    from .subpart_x import FlareService as FlareService
    from .subpart_x import FlareType as FlareType
    from .subpart_x import FlowMeterDetails as FlowMeterDetails
    from .subpart_x import GasAnalysisMethod as GasAnalysisMethod
    from .subpart_x import HeatingValueMethod as HeatingValueMethod
    from .subpart_x import MassBalanceDetails as MassBalanceDetails
    from .subpart_x import MassBalanceProductDetails as MassBalanceProductDetails
    from .subpart_x import MeasuredConcentration as MeasuredConcentration
    from .subpart_x import MeasuredMolecularWeight as MeasuredMolecularWeight
    from .subpart_x import MeasuredWastewater as MeasuredWastewater
    from .subpart_x import MeasurementPeriod as MeasurementPeriod
    from .subpart_x import MolecularWeightMethod as MolecularWeightMethod
    from .subpart_x import MolecularWeightSubstitution as MolecularWeightSubstitution
    from .subpart_x import MonthlyDetails as MonthlyDetails
    from .subpart_x import OffGasCombustionUnitDetails as OffGasCombustionUnitDetails
    from .subpart_x import OtherProductFeedStockDetails as OtherProductFeedStockDetails
    from .subpart_x import PetroChemicalProductType as PetroChemicalProductType
    from .subpart_x import PhysicalState as PhysicalState
    from .subpart_x import ProductFeedStockDetails as ProductFeedStockDetails
    from .subpart_x import ProductOrFeedstock as ProductOrFeedstock
    from .subpart_x import StandardConditions as StandardConditions
    from .subpart_x import (
        StationaryCombustEthyleneDetails as StationaryCombustEthyleneDetails,
    )
    from .subpart_x import (
        StationaryCombustEthyleneUnitDetails as StationaryCombustEthyleneUnitDetails,
    )
    from .subpart_x import SubPartX as SubPartX
    from .subpart_x import VolumeOrMassMethod as VolumeOrMassMethod
    from .subpart_x import VolumeSubstitution as VolumeSubstitution
    from .subpart_x import VolumeTemperatureBasis as VolumeTemperatureBasis
    from .subpart_x import WastewaterUnit as WastewaterUnit
    from .subpart_x import XProcessUnits as XProcessUnits
    from .subpart_x import XProductDetails as XProductDetails
    from .subpart_x import XTier4CEMSDetails as XTier4CEMSDetails
    from .subpart_x import Y1aEquationDetails as Y1aEquationDetails
    from .subpart_x import Y1bEquationDetails as Y1bEquationDetails
    from .subpart_x import Y2EquationDetails as Y2EquationDetails
    from .subpart_x import Y3EquationDetails as Y3EquationDetails

    SubPartAA = OtherSubpart
    SubPartBB = OtherSubpart
    SubPartCC = OtherSubpart
    SubPartDD = OtherSubpart
    SubPartE = OtherSubpart
    SubPartEE = OtherSubpart
    SubPartF = OtherSubpart
    SubPartFF = OtherSubpart
    SubPartGG = OtherSubpart
    SubPartH = OtherSubpart
    SubPartHH = OtherSubpart
    SubPartI = OtherSubpart
    SubPartII = OtherSubpart
    SubPartK = OtherSubpart
    SubPartL = OtherSubpart
    SubPartLL = OtherSubpart
    SubPartMM = OtherSubpart
    SubPartN = OtherSubpart
    SubPartNN = OtherSubpart
    SubPartO = OtherSubpart
    SubPartOO = OtherSubpart
    SubPartP = OtherSubpart
    SubPartQ = OtherSubpart
    SubPartQQ = OtherSubpart
    SubPartR = OtherSubpart
    SubPartRR = OtherSubpart
    SubPartSS = OtherSubpart
    SubPartT = OtherSubpart
    SubPartTT = OtherSubpart
    SubPartU = OtherSubpart
    SubPartUU = OtherSubpart
    SubPartV = OtherSubpart
    SubPartW = OtherSubpart
    SubPartY = OtherSubpart
    SubPartZ = OtherSubpart
else:
    _HOMES = {name: module for module, names in _CLASSES.items() for name in names}
    __all__ = sorted(_HOMES)

    def __getattr__(name: str) -> object:
        if name in _CLASSES:
            return _importlib.import_module(f".{name}", __name__)
        own = _ALIASES.get(name, name)
        if own not in _HOMES:
            raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
        globals()[name] = getattr(__getattr__(_HOMES[own]), own)
        return globals()[name]

    def __dir__() -> list[str]:
        return sorted({*globals(), *_CLASSES, *_HOMES, *_ALIASES})
