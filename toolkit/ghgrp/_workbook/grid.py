"""Sheets as plain cells: what the three file formats are read into and written from."""

import json
import re
from collections.abc import Sequence
from dataclasses import dataclass, field
from datetime import date
from decimal import Decimal
from enum import Enum
from pathlib import PurePath
from typing import Literal, NamedTuple

from ghgrp._base.findings import Finding, ReportError

FORM_HEADINGS = ("Item", "Value", "Notes")
LISTS_SHEET = "Lists"
# A cell that is taken letter for letter: text:" padded\r\n"
EXACT = re.compile(r'text:"(?:[^"\\\0-\x1f]|\\["\\/bfnrt]|\\u[0-9a-fA-F]{4})*+"')


def exact(text: str) -> str:
    # Excel would decode _x000D_.
    return "text:" + json.dumps(text).replace("_x", "\\u005fx")


def _sentence(message: str) -> str:
    ending = "" if message.endswith((".", "?")) else "."
    return message[:1].upper() + message[1:] + ending


@dataclass(frozen=True, slots=True)
class Percent:
    """A number that its cell shows as a percentage: 0.5 for 50%."""

    fraction: Decimal


@dataclass(frozen=True, slots=True)
class Unreadable:
    """A cell with no usable value, which is a fault only if the cell is needed."""

    cause: str


Raw = str | Decimal | bool | date | Percent | Unreadable
Row = tuple[int, dict[int, Raw]]
"""A row's number, from 1, and its filled cells by column, from 0."""


class Spot(NamedTuple):
    """Where a finding points."""

    file: str | None
    line: int | None = None
    path: str | None = None

    def error(self, code: str, message: str) -> Finding:
        return Finding(code, _sentence(message), "error", *self)

    def warning(self, code: str, message: str) -> Finding:
        return Finding(code, _sentence(message), "warning", *self)


def refusal(file: object, message: str, line: int | None = None) -> ReportError:
    """The error for a file that cannot be used at all."""
    spot = Spot(None if file is None else str(file), line)
    return ReportError([spot.error("workbook-file", message)])


def letters(column: int) -> str:
    """A column's name as spreadsheets show it: A for 0, AA for 26."""
    rest, last = divmod(column, 26)
    return (letters(rest - 1) if rest else "") + chr(ord("A") + last)


@dataclass(slots=True)
class Sheet:
    """A sheet as it was read, without its empty rows and cells."""

    name: str
    file: str | None
    rows: list[Row] = field(default_factory=list)
    source: Literal["xlsx", "csv", "data"] = "xlsx"
    # Files split by semicolons or tabs often come from places that write 1,5.
    may_use_decimal_comma: bool = False

    @property
    def book(self) -> str | None:
        """The workbook's file or folder."""
        is_apart = self.source == "csv" and self.file
        return str(PurePath(self.file or "").parent) if is_apart else self.file

    def spot(
        self, row: int | None = None, column: int | None = None, heading: str = ""
    ) -> Spot:
        if row is None:
            cell = ""
        elif self.source == "data":
            cell = f"[{row}]" if row else ""
        else:
            cell = f"!{row}:{row}" if column is None else f"!{letters(column)}{row}"
        line = row if self.source == "csv" else None
        path = self.name + cell + (f" ({heading})" if heading else "")
        return Spot(self.file, line, path)


class Need(Enum):
    """Whether a column has to be filled in."""

    REQUIRED = "required"
    OPTIONAL = "optional"
    DERIVED = "derived"


@dataclass(frozen=True, slots=True)
class Heading:
    """A column of a sheet to write, or an item of a form."""

    text: str
    note: str = ""
    need: Need = Need.OPTIONAL
    holds: Literal["text", "number", "date"] = "text"
    choices: Sequence[str] = ()
    only_choices: bool = True
    # The sheet and heading whose entries this column's drop-down offers.
    names_from: tuple[str, str] | None = None


Written = str | Decimal | date | None


@dataclass(slots=True)
class Page:
    """A sheet to write. A form has one row, and is laid out an item to a line."""

    name: str
    headings: list[Heading]
    rows: list[list[Written]]
    is_form: bool = False
    remarks: Sequence[str] = ()


def as_text(value: Written) -> str:
    if value is None:
        return ""
    return format(value, "f") if isinstance(value, Decimal) else str(value)
