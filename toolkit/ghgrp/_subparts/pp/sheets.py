"""The sheets of Subpart PP."""

from ghgrp._workbook.layout.catalog import Sheets

SHEETS = Sheets(
    letters="PP",
    names={
        "MeterDetails": ("Meters", "Meter"),
        "MassDetails": ("Quarters by mass", ""),
        "VolumeDetails": ("Quarters by volume", ""),
        "CO2EndUseDetails": ("End uses", ""),
        "EquipmentCalibrationDetails": ("Equipment", ""),
        "ElectricityGeneratingUnitsWithCapturedCo2StreamsDetails": ("Power plants", ""),
        "RRFacilitiesWhereCo2TransferredToDetails": ("Sequestration sites", ""),
    },
    folded=("PP4CO2Details",),
    wrappers=("FlowMeterEquipmentLocationDetails", "PP4CO2Details"),
    words={
        "ConcentrationofCO2VolumePercent": "CO2 concentration by volume",
        "ConcentrationofCO2WeightPercent": "CO2 concentration by weight",
        "ConcentrationofCO2": "CO2 concentration",
        "BiogenicStreamPercent": "biogenic share",
        "DensityofCO2": "density",
        "Ghgrpid": "GHGRP ID",
        "MassofCO2": "mass of stream",
        "VolumetricFlowofCO2": "volume of stream",
    },
    notes={
        "ConcentrationofCO2VolumePercent/MeasureValue": "From 0 to 1.",
        "ConcentrationofCO2WeightPercent/MeasureValue": "From 0 to 1.",
    },
    implied_units={
        "BiogenicStreamPercent": "percent",
    },
)
