"""The sheets of Subpart PP."""

from ghgrp._subparts.common.inputs import unit_column
from ghgrp._subparts.pp.figures import QUANTITIES, complete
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
    inputs={
        sheet: (key, (unit_column(unit),)) for sheet, (key, unit) in QUANTITIES.items()
    },
    listed={"PP End uses": "ApplicationName"},
    figures=complete,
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
        "ImportExport": "Needed only from a supplier that both imports and exports.",
        "ConcentrationofCO2VolumePercent/MeasureValue": "From 0 to 1.",
        "ConcentrationofCO2WeightPercent/MeasureValue": "From 0 to 1.",
    },
    implied_units={
        "BiogenicStreamPercent": "percent",
    },
)
