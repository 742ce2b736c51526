"""The sheets of Subpart D."""

from ghgrp._subparts.fuels import coal_option
from ghgrp._workbook.layout.catalog import Sheets

SHEETS = Sheets(
    letters="D",
    names={
        "UnitDDetails": ("Units", "Unit"),
        "ElectricityFuelDetails": ("Fuels", ""),
    },
    inputs={"D Fuels": ("TotalHeatCombustionInput", (coal_option.COLUMN,))},
    on_export=coal_option.mark_coal_option,
    words={
        "AnnualCO2EmissionsAllBiomassFuelsCombined": "biogenic CO2",
        "AnnualCO2EmissionsMonitoredLocationMetricTons": "annual CO2",
        "AnnualCO2EmissionsMonitoredLocationShortTons": "Part 75 CO2",
        "AppendixGEquationG1": "G-1",
        "AppendixGEquationG4": "G-4",
        "CH4EmissionsCO2Equivalent": "CH4 as CO2e",
        "N2OEmissionsCO2Equivalent": "N2O as CO2e",
        "OperatingHoursCarbonContentSubstituted": "hours carbon content substituted",
        "OperatingHoursFuelFlowRate": "hours fuel flow substituted",
        "OperatingHoursHHVSubstituted": "hours HHV substituted",
        "Part75Methodology": "Part 75 methodology",
        "TotalHeatCombustionInput": "heat input",
    },
    notes={
        "OtherFuelName": "For a fuel outside Table C-1. Its emissions are not derived: if it has any, add the columns 'CH4 as CO2e' and 'N2O as CO2e'.",
        "BlendFuelName": "Its emissions are not derived: add the columns 'CH4 as CO2e' and 'N2O as CO2e'.",
    },
    implied_units={
        "TotalHeatCombustionInput": "mmBtu",
    },
)
