"""Write pages as an Excel workbook that is pleasant to fill in."""

import errno
from collections.abc import Sequence
from contextlib import suppress
from datetime import date
from decimal import Decimal
from io import BytesIO
from typing import Any
from zipfile import ZipFile

from lxml import etree
from openpyxl import Workbook
from openpyxl.cell import WriteOnlyCell
from openpyxl.comments import Comment
from openpyxl.styles import Alignment, Border, Font, PatternFill, Side
from openpyxl.utils import quote_sheetname
from openpyxl.workbook.defined_name import DefinedName
from openpyxl.worksheet.datavalidation import DataValidation

from ghgrp._workbook.grid import (
    FORM_HEADINGS,
    LISTS_SHEET,
    Heading,
    Need,
    Page,
    Written,
    as_text,
    letters,
    refusal,
)

_LONGEST_TEXT = 32767
_LAST_ROW = 1048576
# A longer number is written as text, so that every digit comes back.
_SAFE_DIGITS = 14
_FORMATS = {"text": "@", "number": "General", "date": "yyyy-mm-dd"}
_COLOURS = {
    Need.REQUIRED: ("1F4E79", "FFFFFF"),
    Need.OPTIONAL: ("DDEBF7", "000000"),
    Need.DERIVED: ("E0E0E0", "505050"),
}
_RULED = Border(bottom=Side("thin", color="BFBFBF"))
_WRAPPED = Alignment(wrap_text=True, vertical="top")


def render(pages: Sequence[Page]) -> bytes:
    for page in pages:
        texts = (cell for row in page.rows for cell in row if isinstance(cell, str))
        if len(page.rows) >= _LAST_ROW or any(len(t) > _LONGEST_TEXT for t in texts):
            raise refusal(
                None,
                f"The sheet {page.name} has more rows or a longer text than Excel "
                "holds. Write JSON or a folder of CSV files instead",
            )
    book = _Book(pages)
    try:
        for page in pages:
            if page.is_form:
                book.add_form(page)
            else:
                book.add_table(page)
        return book.finish()
    except (OSError, etree.SerialisationError) as error:
        cause = (
            f"A temporary file could not be written ({error}). Make room in the "
            "system's temporary folder, or name another in the variable TMPDIR"
        )
        raise OSError(errno.EIO, cause) from None
    finally:
        book.abandon()


def _cell(sheet: Any, value: Written, holds: str = "text") -> Any:
    cell: Any = WriteOnlyCell(sheet)
    if isinstance(value, Decimal):
        _, digits, exponent = value.as_tuple()
        is_minus_zero = value.is_zero() and value.is_signed()
        if max(len(digits), -int(exponent)) <= _SAFE_DIGITS and not is_minus_zero:
            cell.value = value
            if int(exponent) < 0 and digits[-1] == 0:
                cell.number_format = "0." + "0" * -int(exponent) + "######"
            return cell
    elif value is None or (isinstance(value, date) and value.year > 1900):
        cell.value = value
        cell.number_format = _FORMATS[holds]
        return cell
    cell.value = as_text(value)
    cell.data_type = "s"  # openpyxl takes =A1 for a formula and #N/A for an error
    cell.number_format = "@"
    return cell


def _label(sheet: Any, text: str, need: Need) -> Any:
    cell = _cell(sheet, text)
    fill, ink = _COLOURS[need]
    cell.fill = PatternFill("solid", fgColor=fill)
    cell.font = Font(name="Calibri", size=11, bold=True, color=ink)
    cell.alignment = _WRAPPED
    return cell


def _prose(sheet: Any, text: str) -> Any:
    cell = _cell(sheet, text)
    # Excel shows a long text as #### under the text format.
    cell.number_format = "General"
    cell.alignment = _WRAPPED
    return cell


def _width(heading: Heading, values: Sequence[Written]) -> int:
    entries = [*map(as_text, values[:200]), *heading.choices]
    longest = max(map(len, entries), default=20 if heading.holds == "text" else 0)
    return min(max(14, longest + 3, len(heading.text) // 3 + 6), 42)


def _height(*texts: tuple[str, int]) -> int:
    """In points, for texts that wrap after the given numbers of characters."""
    return min(400, 4 + 15 * max(1 + len(text) // width for text, width in texts))


class _Book:
    def __init__(self, pages: Sequence[Page]) -> None:
        self.book = Workbook(write_only=True)
        self.book.properties.creator = "ghgrp"
        self.lists: dict[tuple[str, ...], str] = {}
        self.columns = {
            (page.name, heading.text): letters(position)
            for page in pages
            for position, heading in enumerate(page.headings)
        }

    def _sheet(self, page: Page) -> Any:
        sheet = self.book.create_sheet(page.name)
        sheet.page_setup.orientation = "landscape"
        return sheet

    def add_table(self, page: Page) -> None:
        sheet = self._sheet(page)
        sheet.freeze_panes = "B2"
        sheet.row_dimensions[1].height = 64
        labels = []
        for position, heading in enumerate(page.headings):
            name = letters(position)
            column = sheet.column_dimensions[name]
            column.width = _width(heading, [row[position] for row in page.rows[:200]])
            column.number_format = _FORMATS[heading.holds]
            self._offer(sheet, heading, f"{name}2:{name}{_LAST_ROW}")
            labels.append(_label(sheet, heading.text, heading.need))
            if heading.note:
                height = 60 + 20 * (len(heading.note) // 40)
                labels[-1].comment = Comment(heading.note, "ghgrp", height, 340)
        sheet.append(labels)
        for row in page.rows:
            sheet.append(
                [
                    None if value is None else _cell(sheet, value, heading.holds)
                    for heading, value in zip(page.headings, row, strict=True)
                ]
            )
        sheet.close()  # each open sheet holds a file open

    def add_form(self, page: Page) -> None:
        sheet = self._sheet(page)
        for name, width in zip("ABC", (46, 36, 70), strict=True):
            sheet.column_dimensions[name].width = width
        sheet.sheet_properties.pageSetUpPr.fitToPage = True
        sheet.page_setup.fitToHeight = 0
        sheet.freeze_panes = "A2"
        sheet.append([_label(sheet, text, Need.DERIVED) for text in FORM_HEADINGS])
        items = zip(page.headings, page.rows[0], strict=True)
        for number, (heading, value) in enumerate(items, 2):
            self._offer(sheet, heading, f"B{number}")
            entry = _cell(sheet, value, heading.holds)
            entry.alignment = Alignment("left", "top", wrap_text=True)
            label = _label(sheet, heading.text, heading.need)
            entry.border = label.border = _RULED
            sheet.row_dimensions[number].height = _height(
                (heading.text, 40), (as_text(value), 32), (heading.note, 64)
            )
            sheet.append([label, entry, _prose(sheet, heading.note)])
        for number, remark in enumerate(page.remarks, len(page.headings) + 2):
            sheet.row_dimensions[number].height = _height((remark, 64))
            sheet.append([None, None, _prose(sheet, remark)])
        sheet.close()

    def _offer(self, sheet: Any, heading: Heading, cells: str) -> None:
        """Add a drop-down. A list typed into one may have no comma, so none is."""
        if heading.choices:
            name = f"choices_{len(self.lists) + 1}"
            source = self.lists.setdefault(tuple(heading.choices), name)
        elif heading.names_from in self.columns:
            column = self.columns[heading.names_from]
            other = quote_sheetname(heading.names_from[0])
            source = f"{other}!${column}$2:${column}$200"
        else:
            return
        rule = DataValidation(type="list", formula1=source, allow_blank=True)
        rule.showErrorMessage = bool(heading.choices) and heading.only_choices
        rule.errorStyle = "warning"
        rule.error = "This is not in the list of allowed values."
        rule.add(cells)
        sheet.data_validations.append(rule)

    def abandon(self) -> None:
        """A sheet that is left open complains when Python frees it."""
        sheet: Any
        for sheet in self.book.worksheets:
            if not sheet.closed:
                with suppress(Exception):
                    sheet.close()

    def finish(self) -> bytes:
        sheet = self.book.create_sheet(LISTS_SHEET)
        sheet.sheet_state = "hidden"
        first = 1
        for choices, name in self.lists.items():
            for choice in choices:
                sheet.append([_cell(sheet, choice)])
            cells = f"{LISTS_SHEET}!$A${first}:$A${first + len(choices) - 1}"
            self.book.defined_names[name] = DefinedName(name, attr_text=cells)
            first += len(choices)
        stream = BytesIO()
        self.book.save(stream)
        # lxml says nothing if the last bytes of a sheet's temporary file find no room.
        with ZipFile(stream) as archive:
            for part in self.book.worksheets:
                if not archive.read(part.path[1:]).endswith(b"</worksheet>"):
                    raise OSError("it was cut off")
        return stream.getvalue()
