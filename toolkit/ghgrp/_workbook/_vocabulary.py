"""Every departure from the plain rules for sheets and headings, in one place.

All of it is part of the workbook format: changing an entry breaks users' workbooks.
"""

# Elements that may repeat but hardly ever do. The first is laid out on its parent's
# sheet, and only further ones get a sheet of their own.
FOLDED = {
    "": {"FacilitySiteInformation"},
    "PP": {"PP4CO2Details"},
    "S": {"NoCemsLimeUnitDetails"},
    "X": {"FlareGasDetails", "OtherProductFeedStockDetails"},
}

# By subpart and the end of an element's path: its sheet, and what one row is called.
SHEETS = {
    "": {
        "OwnerOperator": ("Owners and operators", ""),
        "ParentCompany": ("Parent companies", ""),
    },
    "D": {
        "UnitDDetails": ("Units", "Unit"),
        "ElectricityFuelDetails": ("Fuels", ""),
    },
    "G": {
        "Tier4CEMSDetails": ("CEMS locations", "Location"),
        "Tier4QuarterDetails": ("CEMS quarters", ""),
        "CemsAmmoniaDetails": ("CEMS units", ""),
        "NoCemsAmmoniaUnitDetails": ("Units", "Unit"),
        "MonthlyNoCEMSFeedStockDetails": ("Months", ""),
    },
    "PP": {
        "MeterDetails": ("Meters", "Meter"),
        "MassDetails": ("Quarters by mass", ""),
        "VolumeDetails": ("Quarters by volume", ""),
        "CO2EndUseDetails": ("End uses", ""),
        "EquipmentCalibrationDetails": ("Equipment", ""),
        "ElectricityGeneratingUnitsWithCapturedCo2StreamsDetails": ("Power plants", ""),
        "RRFacilitiesWhereCo2TransferredToDetails": ("Sequestration sites", ""),
    },
    "S": {
        "NoCemsLimeUnitDetails/LimeProductDataDetails": ("Products", "Product"),
        "MonthlyLimeProductDetails": ("Product months", ""),
        "NoCemsLimeUnitDetails/ByProductDataDetails": ("Byproducts", "Byproduct"),
        "MonthlyByProductDetails": ("Byproduct months", ""),
        "AnnualAverageSIvtDetails": ("Averages", ""),
    },
    "X": {
        "CEMSUnitDetails": ("CEMS units", "Unit"),
        "CEMSProductFeedStockDetails": ("CEMS streams", ""),
        "XTier4CEMSDetails": ("CEMS locations", "Location"),
        "Tier4QuarterDetails": ("CEMS quarters", ""),
        "XProcessUnits": ("CEMS shares", ""),
        "CombustionUnitIDDetails": ("CEMS combustion units", ""),
        "MassBalanceDetails": ("Mass balance units", "Unit"),
        "ProductFeedStockDetails": ("Streams", "Stream"),
        "MonthlyDetails": ("Stream months", "Month"),
        "AnnualAverageXIvtDetails": ("Stream averages", ""),
        "StationaryCombustEthyleneDetails": ("Ethylene units", "Unit"),
        "OffGasCombustionUnitDetails": ("Ethylene off-gas", ""),
        "FeedStockNameQuantityDetails": ("Ethylene feedstocks", ""),
        "FlareGasUnitDetails": ("Flares", "Flare"),
        "CompoundIdentifierDetails": ("Flare compounds", "Compound"),
    },
}

# The columns that name a row, best first, where the plain rule would miss them.
NAMED_BY = {
    "S Products": ("ProductName", "OtherProductType", "ProductType"),
    "S Byproducts": ("ByProductName", "OtherByProductType", "ByProductType"),
    "X Streams": ("Name", "OtherType", "Type"),
    "X Stream months": ("MonthName",),
    "X Flare compounds": ("Compound",),
}

# What an element adds to a heading. Those that only wrap others add nothing.
WORDS = {
    **dict.fromkeys(
        (
            *("AdditionalDetails", "AdditionalNAICSCodes", "CalculatedValue"),
            *("AnnualAverageConcentrationMethods", "EmissionsDetails", "FacilitySite"),
            *("FacilitySiteDetails", "FacilitySiteInformation", "FeedStockDetails"),
            *("FlowMeterDetails", "FlowMeterEquipmentLocationDetails", "MeasureValue"),
            *("GaseousFeedStockDetails", "LocationAddress", "NoCEMSFeedStockDetails"),
            *("NoCemsLimeUnitDetails", "OperatingHoursDetails", "PP4CO2Details"),
            *("OtherProductFeedStockDetails", "ProcessUnitName", "ProcessUnitNames"),
            *("StateIdentity", "StationaryCombustEthyleneUnitDetails", "CO2UseDetails"),
            *("UnitIdentification", "XProductDetails"),
        ),
        "",
    ),
    "AdditionalNAICSCode": "additional NAICS codes",
    "AddressPostalCode": "ZIP code",
    "AnnualAverageGIvtDetails": "annual",
    "AnnualAverageWasteWaterFlow": "total wastewater flow",
    "AnnualCO2Emission": "annual CO2",
    "AnnualCO2Emissions": "annual CO2",
    "AnnualCO2EmissionsAllBiomassFuelsCombined": "biogenic CO2",
    "AnnualCO2EmissionsMeasuredByCEMS": "annual CO2",
    "AnnualCO2EmissionsMonitoredLocationMetricTons": "annual CO2",
    "AnnualCO2EmissionsMonitoredLocationShortTons": "Part 75 CO2",
    "AppendixGEquationG1": "G-1",
    "AppendixGEquationG4": "G-4",
    "ByProductNotSoldDetails": "unsold",
    "ByProductQuantity": "quantity",
    "ByProductSoldDetails": "sold",
    "CEMSMonitoringLocation": "location",
    "CH4EmissionsCO2Equivalent": "CH4 as CO2e",
    "CO2EmissionsAllBiomassFuelsCombined": "biogenic CO2",
    "CO2EmissionsNonBiogenic": "non-biogenic CO2",
    "CaOChemicalCompositionAnalysis": "CaO",
    "CaOMethodUsedtoDetermineChemicalComposition": "CaO method",
    "AnnualCaOChemicalCompositionAnalysis": "CaO",
    "AnnualMgOChemicalCompositionAnalysis": "MgO",
    "CarbonContentofFeedStock": "carbon content of sample",
    "CogenerationUnitEmissionsIndicator": "cogeneration",
    "ConcentrationofCO2VolumePercent": "CO2 concentration by volume",
    "ConcentrationofCO2WeightPercent": "CO2 concentration by weight",
    "ConcentrationofCO2": "CO2 concentration",
    "CumulativeCO2MassEmissions": "CO2 in the quarter",
    "AverageCarbonContentValue": "average carbon content",
    "AverageMolecularWeightValue": "average molecular weight",
    "BiogenicStreamPercent": "biogenic share",
    "DensityofCO2": "density",
    "EquationY1aInputsMethod": "inputs method",
    "FacilitySiteIdentifier": "GHGRP ID",
    "FacilitySiteName": "facility name",
    "GHGasName": "gas",
    "GHGasQuantity": "quantity",
    "Ghgrpid": "GHGRP ID",
    "IsSubstitutedIndicator": "substituted",
    "IsTheFlareServicedByFlareGasRecoverySystem": "flare gas recovery",
    "LocalityName": "city",
    "LocationAddressText": "street address",
    "LocationDescriptionText": "location description",
    "MassProduced": "lime produced",
    "MassSoldAnalysis": "lime sold",
    "MassofCO2": "mass of stream",
    "MethodUsedtoDetermineAmountSold": "amount sold method",
    "MethodUsedtoDetermineMassProduced": "lime produced method",
    "MgOChemicalCompositionAnalysis": "MgO",
    "MgOMethodUsedtoDetermineChemicalComposition": "MgO method",
    "MonthName": "month",
    "N2OEmissionsCO2Equivalent": "N2O as CO2e",
    "NoCemsAnnualMethanolProduced": "methanol produced",
    "NumberofTimesSubstituted": "times substituted",
    "OperatingHoursCO2ConcentrationSubstituted": "hours CO2 concentration substituted",
    "OperatingHoursCarbonContentSubstituted": "hours carbon content substituted",
    "OperatingHoursFuelFlowRate": "hours fuel flow substituted",
    "OperatingHoursHHVSubstituted": "hours HHV substituted",
    "OperatingHoursStackGasFlowRateSubstituted": "hours stack flow substituted",
    "OperatingHoursStackGasMoistureContentSubstituted": "hours moisture substituted",
    "OtherCaOMethodUsedtoDetermineChemicalComposition": "other CaO method",
    "OtherMethodUsedtoDetermineAmountSold": "other amount sold method",
    "OtherMethodUsedtoDetermineMassProduced": "other lime produced method",
    "OtherMgOMethodUsedtoDetermineChemicalComposition": "other MgO method",
    "OtherVolumeorMassMethod": "other quantity method",
    "ParentCompanyLegalName": "legal name",
    "Part75Methodology": "Part 75 methodology",
    "PercentOwnershipInterest": "ownership",
    "PlantCodeIndicator": "has a plant code",
    "QuarterName": "quarter",
    "StateCode": "state",
    "SupplementalLocationText": "second address line",
    "TierMethodologyEndDate": "methodology end date",
    "TierMethodologyStartDate": "methodology start date",
    "TotalBiogenicCO2FacilitySubpartsCtoJJ": "total biogenic CO2",
    "TotalCO2eSupplierSubpartsKKtoPP": "total supplier CO2e",
    "TotalHeatCombustionInput": "heat input",
    "TotalNonBiogenicCO2eFacilitySubpartsCtoJJ": "total non-biogenic CO2e",
    "UnqiueIdentifier": "stream name",
    "VolumeorMass": "quantity",
    "VolumeorMassMethod": "quantity method",
    "VolumetricFlowofCO2": "volume of stream",
    "Y1aEquationDetails": "Y-1a",
    "Y1bEquationDetails": "Y-1b",
    "Y2EquationDetails": "Y-2",
    "Y3EquationDetails": "Y-3",
    "Zip": "ZIP code",
}

# Words of an element's name that keep their capitals, or are spelt as one.
SPELLINGS = {
    word.lower(): word
    for word in (
        *("BAMM", "CAS", "CEMS", "CH4", "CO2", "CO2e", "CaO", "GHG", "HHV", "ID"),
        *("LNG", "MgO", "N2O", "NAICS", "SSM", "TiO2"),
    )
}
JOINED = {
    "by product": "byproduct",
    "down stream": "downstream",
    "feed stock": "feedstock",
    "gh gas": "gas",
    "petro chemical": "petrochemical",
    "up stream": "upstream",
    "waste water": "wastewater",
}

# By a column's key, where the schema's annotation would leave the reader in doubt.
NOTES = {
    "CarbonContentofFeedStock/MeasureValue": "Per gallon for a liquid, otherwise per kg.",
    "FeedStockDetails/Quantity/MeasureValue": "Gas in scf, liquid in gallons, solid in kg.",
    "AdditionalDetails/AnnualAverageWasteWaterFlow/MeasureValue": "The year's total, in "
    "kg or gal; goes with the carbon content.",
    "ConcentrationofCO2VolumePercent/MeasureValue": "From 0 to 1.",
    "ConcentrationofCO2WeightPercent/MeasureValue": "From 0 to 1.",
    "UnqiueIdentifier": "A name that no other stream has.",
    "OtherFuelName": "For a fuel outside Table C-1. Its emissions are not derived: if it "
    "has any, add the columns 'CH4 as CO2e' and 'N2O as CO2e'.",
    "BlendFuelName": "Its emissions are not derived: add the columns 'CH4 as CO2e' and "
    "'N2O as CO2e'.",
}

# Units of elements that have no attribute for one.
IMPLIED_UNITS = {
    "BiogenicStreamPercent": "percent",
    "PercentOwnershipInterest": "percent",
    "TotalHeatCombustionInput": "mmBtu",
}
SHORT_UNITS = {
    "Gallons": "gallons",
    "Kilograms": "kg",
    "Metric Tons": "metric tons",
    "Short Tons": "short tons",
    "Standard Cubic Meters": "standard cubic meters",
    "decimal fraction": "fraction",
    "fraction (number between 0 and 1)": "fraction",
    "mton/scm": "metric tons per standard cubic meter",
    "percent by volume or mole": "percent",
}

# Headings of a column that is the user's own.
OWN_NOTES = {"note", "notes", "comment", "comments", "remarks"}
