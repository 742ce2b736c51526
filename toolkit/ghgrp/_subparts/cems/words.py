"""What a monitoring location's elements add to a heading."""

WORDS = {
    "OperatingHoursDetails": "",
    "ProcessUnitNames": "",
    "AnnualCO2EmissionsMeasuredByCEMS": "annual CO2",
    "CEMSMonitoringLocation": "location",
    "CO2EmissionsAllBiomassFuelsCombined": "biogenic CO2",
    "CO2EmissionsNonBiogenic": "non-biogenic CO2",
    "CumulativeCO2MassEmissions": "CO2 in the quarter",
    "OperatingHoursCO2ConcentrationSubstituted": "hours CO2 concentration substituted",
    "OperatingHoursStackGasFlowRateSubstituted": "hours stack flow substituted",
    "OperatingHoursStackGasMoistureContentSubstituted": "hours moisture substituted",
    "QuarterName": "quarter",
    "TierMethodologyEndDate": "methodology end date",
    "TierMethodologyStartDate": "methodology start date",
}
