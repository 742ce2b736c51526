"""Columns and sheets that the XML does not carry: settings and equation inputs."""

from enum import StrEnum
from typing import Any

from ghgrp._model import Value

from ._grid import Need
from ._table import TEXT, Column, Table

FORMAT_VERSION = 1
_DECIMAL = Value({"kind": "decimal"}, None, "number")
_WHOLE = Value({"kind": "integer"}, None, "number")


def _number(label: str, unit: str, note: str, value: Value = _DECIMAL) -> Column:
    return Column(label, label, "input", value, unit, note=note)


def _choice(label: str, choices: tuple[str, ...], note: str) -> Column:
    members: Any = {choice: choice for choice in choices}
    value = Value({}, StrEnum("Choice", members), label.lower())  # type: ignore[arg-type]
    return Column(label, label, "input", value, note=note, choices=choices)


ABOUT = Table("About", is_form=True)
ABOUT.columns = [
    _number("Format version", "", "Leave this as it is.", _WHOLE),
    Column("Subparts", "Subparts", "input", note="The subparts of this report."),
    _choice(
        "Decimal mark",
        ("point", "comma"),
        "Needed only for numbers like 1,234 in CSV files split by semicolons.",
    ),
    _choice(
        "Wrong figures",
        ("stop", "correct"),
        "What the build does when a figure differs from the one its inputs give. "
        "Blank means stop. Each correction is listed.",
    ),
]
PASSED_THROUGH = Table("Other subparts")
PASSED_THROUGH.columns = [
    Column(
        "XML",
        "XML",
        "input",
        need=Need.DERIVED,
        note="Subparts that the built-in schema only passes through. Leave as is.",
    )
]

COAL_OPTION = "Energy-industry CH4 factor"
# A Subpart X stream's physical state, and the unit of its monthly quantities.
MEASURES = {
    "Gas in scf": ("Gaseous", "scf"),
    "Gas in kg": ("Gaseous", "kg"),
    "Liquid in gallons": ("Liquid", "gallons"),
    "Liquid in kg": ("Liquid", "kg"),
    "Solid in kg": ("Solid", "kg"),
}
_IDLE = "Enter 0 for an idle month."
_GAP = "Leave a missed sample blank: it is substituted as the rule says."
_CARBON = _number(
    "Carbon content",
    "kg C per kg or per gallon",
    f"Per gallon for a liquid measured in gallons, otherwise per kg. {_GAP}",
)
_OXIDES = (
    _number("CaO", "fraction", "Calcium oxide by mass. A missed sample needs a test."),
    _number("MgO", "fraction", "Magnesium oxide by mass."),
)

# By sheet. They follow the column that is named, or come first.
COLUMNS: dict[str, tuple[str, tuple[Column, ...]]] = {
    "D Fuels": (
        "TotalHeatCombustionInput",
        (
            _choice(
                COAL_OPTION,
                ("Y", "N"),
                "Y if this coal takes 0.001 kg CH4/mmBtu, which the note to Table C-2 "
                "allows the energy industry. Blank means N.",
            ),
        ),
    ),
    "G Months": (
        "NoCEMSFeedStockDetails/FeedStockType",
        (
            _number(
                "Quantity",
                "scf, gallons or kg",
                f"Gas in scf at 68 F, liquid in gallons, solid in kg. {_IDLE}",
            ),
            _CARBON,
            _number("Molecular weight", "kg/kg-mole", "For a gas."),
        ),
    ),
    "Subpart S": (
        "",
        (
            _number(
                "Process CO2",
                "metric tons",
                "Equation S-4. Leave blank if the monthly quantities are given.",
            ),
        ),
    ),
    "S Product months": (
        "MonthName",
        (_number("Lime produced", "short tons", _IDLE), *_OXIDES),
    ),
    "S Byproduct months": (
        "MonthName",
        (_number("Amount sold", "short tons", _IDLE), *_OXIDES),
    ),
    "S Byproducts": (
        "isByProductSoldIndicator",
        (
            _number("Unsold: quantity", "short tons", "For the year, if not sold."),
            _number("Unsold: CaO", "fraction", "Calcium oxide by mass, if not sold."),
            _number("Unsold: MgO", "fraction", "Magnesium oxide by mass, if not sold."),
        ),
    ),
    "X Streams": (
        "OtherType",
        (
            _choice(
                "Measured as",
                tuple(MEASURES),
                "The state of the stream, and the unit of its monthly quantities.",
            ),
        ),
    ),
    "X Stream months": (
        "MonthName",
        (
            _number("Quantity", "scf, gallons or kg", f"As on X Streams. {_IDLE}"),
            _CARBON,
            _number("Molecular weight", "kg/kg-mole", f"For a gas in scf. {_GAP}"),
        ),
    ),
    "X Flares": (
        "OtherFlareGasCarbonFractionBasis",
        (
            _number(
                "Methane carbon fraction",
                "fraction",
                "For Equation Y-4. Blank where the basis is 'Default Value' (0.4).",
            ),
            _choice(
                "Standard temperature",
                ("60 degrees Fahrenheit", "68 degrees Fahrenheit"),
                "Of the volumes in Equations Y-1a and Y-1b, and of Y-3's events.",
            ),
            _number("Normal volume", "MMscf", "For Equation Y-3: the year's flow."),
            _number("Normal heating value", "Btu/scf", "For Equation Y-3."),
        ),
    ),
    "X Flare compounds": (
        "",
        (
            Column("Compound", "Compound", "input", TEXT, note="Any name but CO2."),
            _number("Carbon atoms", "", "In one molecule: 2 for ethane.", _WHOLE),
        ),
    ),
}

_PERIOD = _number("Period", "", "The day of the year or the week, from 1.", _WHOLE)
# By the sheet that they belong to.
SHEETS: dict[str, dict[str, tuple[Column, ...]]] = {
    "X Flares": {
        "X Flare periods": (
            _PERIOD,
            _number("Volume", "scf", "Enter 0 for a period without flow."),
            _number("Mass", "kg", "Instead of the volume, for Y-1a on a mass basis."),
            _number("Molecular weight", "kg/kg-mole", f"For Y-1a by volume. {_GAP}"),
            _number("Carbon content", "fraction", f"By mass, for Y-1a. {_GAP}"),
            _number("CO2", "percent", "By volume or mole, for Y-1b."),
            _number("Heating value", "Btu/scf", f"For Y-2. {_GAP}"),
        ),
        "X Flare events": (
            Column("Event", "Event", "input", TEXT, note="A date or a name."),
            _number("Volume", "scf", "For Y-3: each event above 500,000 scf a day."),
            _number("Molecular weight", "kg/kg-mole", ""),
            _number("Carbon content", "fraction", "By mass."),
        ),
    },
    "X Flare compounds": {
        "X Flare compound periods": (
            _PERIOD,
            _number("Concentration", "percent", "By volume or mole, for Y-1b."),
        )
    },
}
