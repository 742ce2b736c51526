"""The sheets of Subpart X."""

from ghgrp._subparts.cems import words as cems
from ghgrp._subparts.common.inputs import CARBON, GAP, IDLE, unit_column
from ghgrp._subparts.x import figures, flare_figures
from ghgrp._subparts.x.figures import MEASURES
from ghgrp._workbook.layout.catalog import Sheets
from ghgrp._workbook.layout.inputs import WHOLE, choice_column, number_column
from ghgrp._workbook.table import TEXT, Column, Record
from ghgrp._workbook.worksheet import Worksheet

_PERIOD = number_column("Period", "", "The day of the year or the week, from 1.", WHOLE)


def _figures(form: Record, work: Worksheet) -> None:
    figures.units_co2(form, work)
    for flare in form.rows("X Flares"):
        flare_figures.emissions(flare, work)


SHEETS = Sheets(
    letters="X",
    names={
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
    folded=("FlareGasDetails", "OtherProductFeedStockDetails"),
    named_by={
        "X Streams": ("Name", "OtherType", "Type"),
        "X Stream months": ("MonthName",),
        "X Flare compounds": ("Compound",),
    },
    inputs={
        "X Streams": (
            "OtherType",
            (
                choice_column(
                    "Measured as",
                    tuple(MEASURES),
                    "The state of the stream, and the unit of its monthly quantities.",
                ),
            ),
        ),
        "X Stream months": (
            "MonthName",
            (
                number_column(
                    "Quantity", "scf, gallons or kg", f"As on X Streams. {IDLE}"
                ),
                unit_column("scf", "gallons", "kg"),
                CARBON,
                number_column(
                    "Molecular weight", "kg/kg-mole", f"For a gas in scf. {GAP}"
                ),
            ),
        ),
        "X Flares": (
            "OtherFlareGasCarbonFractionBasis",
            (
                number_column(
                    "Methane carbon fraction",
                    "fraction",
                    "For Equation Y-4. Blank where the basis is 'Default Value' (0.4).",
                ),
                choice_column(
                    "Standard temperature",
                    ("60 degrees Fahrenheit", "68 degrees Fahrenheit"),
                    "Of the volumes in Equations Y-1a and Y-1b, and of Y-3's events.",
                ),
                number_column(
                    "Normal volume", "MMscf", "For Equation Y-3: the year's flow."
                ),
                number_column("Normal heating value", "Btu/scf", "For Equation Y-3."),
            ),
        ),
        "X Flare compounds": (
            "",
            (
                Column("Compound", "Compound", "input", TEXT, note="Any name but CO2."),
                number_column(
                    "Carbon atoms", "", "In one molecule: 2 for ethane.", WHOLE
                ),
            ),
        ),
    },
    input_sheets={
        "X Flares": {
            "X Flare periods": (
                _PERIOD,
                number_column("Volume", "scf", "Enter 0 for a period without flow."),
                number_column(
                    "Mass", "kg", "Instead of the volume, for Y-1a on a mass basis."
                ),
                unit_column("scf", "kg"),
                number_column(
                    "Molecular weight", "kg/kg-mole", f"For Y-1a by volume. {GAP}"
                ),
                number_column(
                    "Carbon content",
                    "fraction",
                    f"By mass, for Y-1a. {GAP}",
                    never_zero=True,
                ),
                number_column("CO2", "percent", "By volume or mole, for Y-1b."),
                number_column(
                    "Heating value", "Btu/scf", f"For Y-2. {GAP}", never_zero=True
                ),
            ),
            "X Flare events": (
                Column("Event", "Event", "input", TEXT, note="A date or a name."),
                number_column(
                    "Volume", "scf", "For Y-3: each event above 500,000 scf a day."
                ),
                unit_column("scf"),
                number_column("Molecular weight", "kg/kg-mole", ""),
                number_column(
                    "Carbon content", "fraction", "By mass.", never_zero=True
                ),
            ),
        },
        "X Flare compounds": {
            "X Flare compound periods": (
                _PERIOD,
                number_column(
                    "Concentration", "percent", "By volume or mole, for Y-1b."
                ),
            )
        },
    },
    fills_flags=True,
    counts={"FlareGasUnitDetails": "The days with substitute data: 7 for each week."},
    figures=_figures,
    direct=(
        r"(MassBalanceDetails/AnnualCO2Emissions|/ProductFeedStockDetails/AnnualQuantity"
        r"|FlareGasUnitDetails/EmissionsDetails/\w+"
        r"|(Y\w+Equation|CompoundIdentifier)Details/\w+)/(Calculated|Measure)Value$",
        r"Y\w+EquationDetails/TotalNumber",
        "AnnualAverageXIvtDetails/",
        "EquationY1aInputsMethod",
        "AnnualAverageCarbonContent/carboncontentUOM",
    ),
    passing=("FileName",),
    wrappers=(
        "AdditionalDetails",
        "AnnualAverageConcentrationMethods",
        "EmissionsDetails",
        "FlowMeterDetails",
        "OtherProductFeedStockDetails",
        "ProcessUnitName",
        "StationaryCombustEthyleneUnitDetails",
        "XProductDetails",
    ),
    words={
        "AnnualAverageWasteWaterFlow": "total wastewater flow",
        "AnnualCO2Emissions": "annual CO2",
        "AverageMolecularWeightValue": "average molecular weight",
        "EquationY1aInputsMethod": "inputs method",
        "IsTheFlareServicedByFlareGasRecoverySystem": "flare gas recovery",
        "OtherVolumeorMassMethod": "other quantity method",
        "UnqiueIdentifier": "stream name",
        "VolumeorMass": "quantity",
        "VolumeorMassMethod": "quantity method",
        "Y1aEquationDetails": "Y-1a",
        "Y1bEquationDetails": "Y-1b",
        "Y2EquationDetails": "Y-2",
        "Y3EquationDetails": "Y-3",
        **cems.WORDS,
    },
    notes={
        "AdditionalDetails/AnnualAverageWasteWaterFlow/MeasureValue": "The year's total, in kg or gal; goes with the carbon content.",
        "UnqiueIdentifier": "A name that no other stream has.",
    },
)
