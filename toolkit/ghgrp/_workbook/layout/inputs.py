"""Columns that the XML does not carry, and the two sheets of the engine's own."""

from enum import StrEnum
from typing import Any

from ghgrp._schemas.model import Value
from ghgrp._workbook.grid import Need
from ghgrp._workbook.table import Column, Table

FORMAT_VERSION = 1
_DECIMAL = Value({"kind": "decimal"}, None, "number")
WHOLE = Value({"kind": "integer"}, None, "number")


def number_column(
    label: str,
    unit: str,
    note: str,
    value: Value = _DECIMAL,
    *,
    never_zero: bool = False,
) -> Column:
    return Column(label, label, "input", value, unit, note=note, never_zero=never_zero)


def choice_column(label: str, choices: tuple[str, ...], note: str) -> Column:
    members: Any = {choice: choice for choice in choices}
    value = Value({}, StrEnum("Choice", members), label.lower())  # type: ignore[arg-type]
    return Column(label, label, "input", value, note=note, choices=choices)


ABOUT = Table("About", is_form=True)
ABOUT.columns = [
    number_column("Format version", "", "Leave this as it is.", WHOLE),
    Column("Subparts", "Subparts", "input", note="The subparts of this report."),
    choice_column(
        "Decimal mark",
        ("point", "comma"),
        "Needed only for numbers like 1,234 in CSV files split by semicolons.",
    ),
    choice_column(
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
        note="Subparts that sheets cannot hold. Leave as is.",
    )
]
