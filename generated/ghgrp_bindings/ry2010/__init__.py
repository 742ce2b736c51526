# Written by `ghgrp generate`. To change it, change the schema and generate again.
"""Typed classes for e-GGRT reports. The root is `GHG`.

Import any class from here: its module is loaded on first use.
"""

import importlib as _importlib
import pathlib as _pathlib
from typing import TYPE_CHECKING

BINDINGS_FORMAT = 2
SCHEMA_VERSION = "builtin-2010"
SCHEMA_DIGEST = "5e8edbf94413ffb19b933dd653d706d69dbb70e9d1f599f9e78fbdc18136fe22"
SCHEMA_PATH = _pathlib.Path(__file__).parent / "schema" / "GHG_Final_2010.xsd"

_CLASSES = {
    "common": (
        "CEMSMonitoringLocation",
        "CalculatedMass",
        "CarbonContentUnit",
        "FluorinatedGasGroup",
        "FractionUnit",
        "GHGasInfoDetails",
        "GasName",
        "Mass",
        "MassUnit",
        "MeasuredCarbonContent",
        "MeasuredFraction",
        "MeasuredMass",
        "MeasuredMassWithUnit",
        "MeasuredVolume",
        "Month",
        "OperatingHoursDetails",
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
    "subpart_d": (
        "AppendixGEquationG1",
        "AppendixGEquationG4",
        "ElectricityFuelDetails",
        "FuelType",
        "OtherBlendFuelType",
        "Part75Methodology",
        "SubPartD",
        "UnitDDetails",
    ),
    "subpart_g": (
        "AnnualAverageGIvtDetails",
        "CO2ConsumedMethod",
        "CalculatedCarbonContent",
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
        "AnnualQuantity",
        "CEMSDetails",
        "CEMSProductFeedStockDetails",
        "CEMSUnitDetails",
        "CalculatedMassWithUnit",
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
        "HeatingValueUnit",
        "MassBalanceDetails",
        "MassBalanceProductDetails",
        "MeasuredConcentration",
        "MeasuredHeatingValue",
        "MeasuredMolecularWeight",
        "MeasuredWastewater",
        "MeasurementPeriod",
        "MolecularWeightMethod",
        "MolecularWeightSubstitution",
        "MolecularWeightUnit",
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
    "SubPartC": "OtherSubpart",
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
    from . import subpart_d as subpart_d
    from . import subpart_g as subpart_g
    from . import subpart_pp as subpart_pp
    from . import subpart_s as subpart_s
    from . import subpart_x as subpart_x
    from .common import CEMSMonitoringLocation as CEMSMonitoringLocation
    from .common import CalculatedMass as CalculatedMass
    from .common import CarbonContentUnit as CarbonContentUnit
    from .common import FluorinatedGasGroup as FluorinatedGasGroup
    from .common import FractionUnit as FractionUnit
    from .common import GHGasInfoDetails as GHGasInfoDetails
    from .common import GasName as GasName
    from .common import Mass as Mass
    from .common import MassUnit as MassUnit
    from .common import MeasuredCarbonContent as MeasuredCarbonContent
    from .common import MeasuredFraction as MeasuredFraction
    from .common import MeasuredMass as MeasuredMass
    from .common import MeasuredMassWithUnit as MeasuredMassWithUnit
    from .common import MeasuredVolume as MeasuredVolume
    from .common import Month as Month
    from .common import OperatingHoursDetails as OperatingHoursDetails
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
    from .subpart_d import AppendixGEquationG1 as AppendixGEquationG1
    from .subpart_d import AppendixGEquationG4 as AppendixGEquationG4
    from .subpart_d import ElectricityFuelDetails as ElectricityFuelDetails
    from .subpart_d import FuelType as FuelType
    from .subpart_d import OtherBlendFuelType as OtherBlendFuelType
    from .subpart_d import Part75Methodology as Part75Methodology
    from .subpart_d import SubPartD as SubPartD
    from .subpart_d import UnitDDetails as UnitDDetails
    from .subpart_g import AnnualAverageGIvtDetails as AnnualAverageGIvtDetails
    from .subpart_g import CO2ConsumedMethod as CO2ConsumedMethod
    from .subpart_g import CalculatedCarbonContent as CalculatedCarbonContent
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
    from .subpart_x import AnnualQuantity as AnnualQuantity
    from .subpart_x import CEMSDetails as CEMSDetails
    from .subpart_x import CEMSProductFeedStockDetails as CEMSProductFeedStockDetails
    from .subpart_x import CEMSUnitDetails as CEMSUnitDetails
    from .subpart_x import CalculatedMassWithUnit as CalculatedMassWithUnit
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
    from .subpart_x import HeatingValueUnit as HeatingValueUnit
    from .subpart_x import MassBalanceDetails as MassBalanceDetails
    from .subpart_x import MassBalanceProductDetails as MassBalanceProductDetails
    from .subpart_x import MeasuredConcentration as MeasuredConcentration
    from .subpart_x import MeasuredHeatingValue as MeasuredHeatingValue
    from .subpart_x import MeasuredMolecularWeight as MeasuredMolecularWeight
    from .subpart_x import MeasuredWastewater as MeasuredWastewater
    from .subpart_x import MeasurementPeriod as MeasurementPeriod
    from .subpart_x import MolecularWeightMethod as MolecularWeightMethod
    from .subpart_x import MolecularWeightSubstitution as MolecularWeightSubstitution
    from .subpart_x import MolecularWeightUnit as MolecularWeightUnit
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
    SubPartC = OtherSubpart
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
