"""The sheets of Subpart S."""

from ghgrp._subparts.common.inputs import IDLE, unit_column
from ghgrp._subparts.s.figures import NOT_OPERATED, process_co2
from ghgrp._workbook.layout.catalog import Sheets
from ghgrp._workbook.layout.inputs import number_column

_UNIT = unit_column("short tons")
_OXIDES = (
    number_column(
        "CaO",
        "fraction",
        "Calcium oxide by mass. A missed sample needs a test.",
        never_zero=True,
    ),
    number_column("MgO", "fraction", "Magnesium oxide by mass."),
)

SHEETS = Sheets(
    letters="S",
    names={
        "NoCemsLimeUnitDetails/LimeProductDataDetails": ("Products", "Product"),
        "MonthlyLimeProductDetails": ("Product months", ""),
        "NoCemsLimeUnitDetails/ByProductDataDetails": ("Byproducts", "Byproduct"),
        "MonthlyByProductDetails": ("Byproduct months", ""),
        "AnnualAverageSIvtDetails": ("Averages", ""),
    },
    folded=("NoCemsLimeUnitDetails",),
    named_by={
        "S Products": ("ProductName", "OtherProductType", "ProductType"),
        "S Byproducts": ("ByProductName", "OtherByProductType", "ByProductType"),
    },
    inputs={
        "Subpart S": (
            "",
            (
                number_column(
                    "Process CO2",
                    "metric tons",
                    "Equation S-4. Leave blank if the monthly quantities are given.",
                ),
            ),
        ),
        "S Product months": (
            "MonthName",
            (number_column("Lime produced", "short tons", IDLE), _UNIT, *_OXIDES),
        ),
        "S Byproduct months": (
            "MonthName",
            (number_column("Amount sold", "short tons", IDLE), _UNIT, *_OXIDES),
        ),
        "S Byproducts": (
            "isByProductSoldIndicator",
            (
                number_column(
                    "Unsold: quantity", "short tons", "For the year, if not sold."
                ),
                _UNIT,
                number_column(
                    "Unsold: CaO",
                    "fraction",
                    "Calcium oxide by mass, if not sold.",
                    never_zero=True,
                ),
                number_column(
                    "Unsold: MgO", "fraction", "Magnesium oxide by mass, if not sold."
                ),
            ),
        ),
    },
    fills_flags=True,
    figures=process_co2,
    derived=("AnnualAverageSIvtDetails", "SubPartS/GHGasInfoDetails"),
    lasting=("Capacity/MeasureValue",),
    idle=(NOT_OPERATED,),
    carried={
        f"{within}EndYearInventory": f"{within}BeginYearInventory"
        for within in ("", "ByProductSoldDetails/")
    },
    wrappers=("CO2UseDetails", "NoCemsLimeUnitDetails"),
    words={
        "ByProductNotSoldDetails": "unsold",
        "ByProductQuantity": "quantity",
        "ByProductSoldDetails": "sold",
        "CaOChemicalCompositionAnalysis": "CaO",
        "CaOMethodUsedtoDetermineChemicalComposition": "CaO method",
        "AnnualCaOChemicalCompositionAnalysis": "CaO",
        "AnnualMgOChemicalCompositionAnalysis": "MgO",
        "MassProduced": "lime produced",
        "MassSoldAnalysis": "lime sold",
        "MethodUsedtoDetermineAmountSold": "amount sold method",
        "MethodUsedtoDetermineMassProduced": "lime produced method",
        "MgOChemicalCompositionAnalysis": "MgO",
        "MgOMethodUsedtoDetermineChemicalComposition": "MgO method",
        "OtherCaOMethodUsedtoDetermineChemicalComposition": "other CaO method",
        "OtherMethodUsedtoDetermineAmountSold": "other amount sold method",
        "OtherMethodUsedtoDetermineMassProduced": "other lime produced method",
        "OtherMgOMethodUsedtoDetermineChemicalComposition": "other MgO method",
    },
)
