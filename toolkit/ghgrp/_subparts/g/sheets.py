"""The sheets of Subpart G."""

from ghgrp._subparts.cems import words as cems
from ghgrp._subparts.common.inputs import CARBON, IDLE, unit_column
from ghgrp._subparts.g.figures import units_co2
from ghgrp._workbook.layout.catalog import Sheets
from ghgrp._workbook.layout.inputs import number_column

SHEETS = Sheets(
    letters="G",
    names={
        "Tier4CEMSDetails": ("CEMS locations", "Location"),
        "Tier4QuarterDetails": ("CEMS quarters", ""),
        "CemsAmmoniaDetails": ("CEMS units", ""),
        "NoCemsAmmoniaUnitDetails": ("Units", "Unit"),
        "MonthlyNoCEMSFeedStockDetails": ("Months", ""),
    },
    inputs={
        "G CEMS units": (
            "FeedStockDetails/Quantity/MeasureValue",
            (unit_column("scf", "gallons", "kg"),),
        ),
        "G Months": (
            "NoCEMSFeedStockDetails/FeedStockType",
            (
                number_column(
                    "Quantity",
                    "scf, gallons or kg",
                    f"Gas in scf at 68 F, liquid in gallons, solid in kg. {IDLE}",
                ),
                unit_column("scf", "gallons", "kg"),
                CARBON,
                number_column("Molecular weight", "kg/kg-mole", "For a gas."),
            ),
        ),
    },
    fills_flags=True,
    figures=units_co2,
    derived=("AnnualAverageGIvtDetails",),
    direct=("NoCemsAmmoniaUnitDetails/AnnualCO2Emission/CalculatedValue$",),
    wrappers=("FeedStockDetails", "GaseousFeedStockDetails", "NoCEMSFeedStockDetails"),
    words={
        "AnnualAverageGIvtDetails": "annual",
        "AnnualCO2Emission": "annual CO2",
        "CarbonContentofFeedStock": "carbon content of sample",
        "NoCemsAnnualMethanolProduced": "methanol produced",
        **cems.WORDS,
    },
    notes={
        "CarbonContentofFeedStock/MeasureValue": "Per gallon for a liquid, otherwise per kg.",
        "FeedStockDetails/Quantity/MeasureValue": "Gas in scf, liquid in gallons, solid in kg.",
    },
)
