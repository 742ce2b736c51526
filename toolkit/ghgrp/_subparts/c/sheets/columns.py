"""The names, headings and choices of Subpart C's short sheets: part of the format."""

from collections.abc import Sequence

from ghgrp._workbook.cells.dates import MONTHS as MONTH_NAMES
from ghgrp._workbook.layout.short import borrowed
from ghgrp._workbook.table import Column, Record, Table

SOURCES, FUELS, MONTHS, BLENDS = "C Sources", "C Fuels", "C Months", "C Blends"
CEMS, QUARTERS, PART_75, SORBENT = "C CEMS", "C Quarters", "C Part 75", "C Sorbent"

CONFIGURATION, INPUTS_GO_TO = "Configuration", "Inputs go to"
CAPACITY, BIOGENIC_CO2 = "Max heat input", "Biogenic CO2"
FUEL, NAME, TIER, QUANTITY = "Fuel type", "Fuel name", "Tier", "Quantity"
HHV, CARBON, WEIGHT = "High heat value", "Carbon content", "Molecular weight"
MOISTURE, TEMPERATURE, BOILER = "Moisture", "Standard temperature", "Boiler ratio"
FREQUENCY, AVERAGE, F_FACTOR = "Sampling frequency", "Average", "Carbon F-factor"
VALID, SUBSTITUTES, FRACTION = "Valid samples", "Substitutes", "Biogenic fraction"
START, END, CO2, SHORT_TONS = "Start date", "End date", "CO2", "Part 75 CO2"
OTHER_FREQUENCY, VOLUME, STEAM = "Other frequency", "CO2 volume", "pounds of steam"

WITH_CEMS, UNDER_PART_75, NOT_OPERATED = (
    "Single unit with CEMS",
    "Part 75",
    "Did not operate",
)
CONFIGURATIONS = {
    "Single unit": "IndividualUnitDetails",
    WITH_CEMS: "IndividualUnitDetails",
    "Group": "SmallUnitAggregationDetails",
    "Common pipe": "CommonPipeDetails",
    "Common stack": "CommonStackDetails",
    UNDER_PART_75: "Part75Details",
}
DESTINATIONS = {"Report": "N", "IVT": "Y", "Report (regulated generator)": "N (EGU)"}
TIERS = {f"{tier}": f"Tier{tier}FuelDetails" for tier in range(1, 5)}
TIERS[UNDER_PART_75] = "Part75FuelDetails"
STATES = {"gas": "scf", "liquid": "gallons", "solid": "short tons"}
# The fuels outside Table C-1, each with the unit that it is measured in.
UNLISTED = {
    f"{kind} ({state})": unit
    for kind in ("Other", "Blend")
    for state, unit in STATES.items()
}
NOT_LISTED = "Other"
FIGURES = {
    CO2: "TotalCO2CombustionEmissions",
    "CH4": "TotalCH4CombustionEmissions",
    "N2O": "TotalN2OCombustionEmissions",
    "CH4 as CO2e": "CH4EmissionsCO2Equivalent",
    "N2O as CO2e": "N2OEmissionsCO2Equivalent",
}
FLAGS = {key: f"{key}: substituted" for key in (HHV, CARBON, WEIGHT)}

# What Tier 3 reports of the sampling of carbon content, and of molecular weight.
SAMPLING = {
    FREQUENCY: "Frequencyof{}Determination",
    OTHER_FREQUENCY: "OtherFrequencyof{}Determination",
    VALID: "NumberValid{}Determinations",
    SUBSTITUTES: "TotalNumber{}Determinations",
}
_WHOLE_YEAR = "Blank means the whole year. Needed only if the method changed."


def dates(long: Table) -> list[Column]:
    return [
        borrowed(long, START, "TierMethodologyStartDate", note=_WHOLE_YEAR),
        borrowed(long, END, "TierMethodologyEndDate", note=_WHOLE_YEAR),
    ]


def months_of(row: Record) -> Sequence[str]:
    """From a fuel's or a monitor's start date to its end date."""
    first, last = (getattr(row.get(key), "month", None) for key in (START, END))
    return MONTH_NAMES[(first or 1) - 1 : last]
