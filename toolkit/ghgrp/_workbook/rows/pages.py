"""Arrange a workbook's rows as pages to write."""

from collections import defaultdict
from collections.abc import Iterator
from typing import Literal

from ghgrp._workbook.cells import cell_values
from ghgrp._workbook.grid import Heading, Need, Page, Written
from ghgrp._workbook.layout.inputs import ABOUT, FORMAT_VERSION, PASSED_THROUGH
from ghgrp._workbook.layout.listed import note_of, prefilled
from ghgrp._workbook.rows.reading import Book
from ghgrp._workbook.table import Column, Record, Table

_HOW_TO = (
    "Fill in the sheets, then run: ghgrp build THIS-WORKBOOK -o report.xml",
    "A heading with * is required in every row that you fill. Its note says more. "
    "Leave a sheet empty if it does not apply.",
    "A row is tied to its unit by the unit's name. Units of measure, unit types and "
    "totals are filled in for you.",
    "You may add sheets and columns of your own: start their names with #.",
)


def pages(book: Book, *, for_csv: bool, to_fill_in: bool) -> list[Page]:
    """A workbook to fill in has all its usual sheets; any other, those in use."""
    book.about.fill("Format version", FORMAT_VERSION)
    book.about.fill("Subparts", ", ".join(book.subparts) or None)
    rows: dict[Table, list[Record]] = defaultdict(list)
    for form in book.forms():
        _name_parents(form)
        for record in form.walk():
            rows[record.table].append(record)
    rows[ABOUT], rows[PASSED_THROUGH] = [book.about], book.passed_through
    tables = [table for form in book.forms() for table in form.table.walk()]
    shown = {
        table: columns
        for table in (ABOUT, *tables, PASSED_THROUGH)
        if rows[table] or (to_fill_in and _is_in_template(table))
        if (columns := _columns(table, rows[table]))
    }
    if to_fill_in:
        rows |= {table: prefilled(table) for table in shown if not rows[table]}
    found = [_page(table, rows[table], shown, for_csv) for table in shown]
    found[0].remarks = _HOW_TO
    return found


def _is_in_template(table: Table) -> bool:
    above = (
        table.parent is None or table.parent.is_form or _is_in_template(table.parent)
    )
    own = (c for c in table.columns if c.role not in ("parent", "label"))
    has_entries = any(c.in_template for c in own) or any(
        child.in_template and not _is_unused(child) for child in table.children
    )
    return table is not PASSED_THROUGH and table.in_template and above and has_entries


def _is_unused(table: Table) -> bool:
    return all(c.is_omitted for c in table.columns if c.role in ("value", "list"))


def _name_parents(form: Record) -> None:
    """Tie each row to its parents, and label those that no name tells apart."""
    for record in form.walk():
        for table, siblings in record.children.items():
            names = [cell_values.comparable(row.name) for row in siblings]
            is_unclear = "" in names or len(set(names)) < len(names)
            if is_unclear and any(row.children for row in siblings):
                for number, row in enumerate(siblings, 1):
                    row.values[table.names[0]] = (
                        f"{number} {names[number - 1][:40]}".strip()
                    )
            for row in siblings:
                for above, column in table.references.items():
                    row.values[column] = (
                        record.name.strip()
                        if above is record.table
                        else record.values[record.table.references[above]]
                    )


def _columns(table: Table, records: list[Record]) -> list[Column]:
    used = {column for record in records for column in record.values}
    return [c for c in table.columns if c.in_template or c in used]


def _page(
    table: Table, records: list[Record], shown: dict[Table, list[Column]], for_csv: bool
) -> Page:
    columns = shown[table]

    def cells(record: Record) -> Iterator[Written]:
        for column in columns:
            value = record.values.get(column)
            yield (
                None
                if value is None
                else cell_values.write(value, column, for_csv=for_csv)
            )

    sources = {
        column: (above.name, _text(name, shown[above]))
        for above, column in table.references.items()
        if (name := _naming_column(above, shown.get(above, [])))
    }
    headings = [
        Heading(
            _text(column, columns),
            note_of(column, table),
            column.need,
            _holds(column),
            column.choices,
            column.role != "list",
            sources.get(column),
        )
        for column in columns
    ]
    return Page(table.name, headings, [[*cells(r)] for r in records], table.is_form)


def _naming_column(table: Table, shown: list[Column]) -> Column | None:
    """The one that a drop-down lists: a label, or else a name that every row has."""
    names = [column for column in table.names if column in shown]
    sure = (c for c in names if c.role == "label" or c.need is Need.REQUIRED)
    return next(sure, names[0] if names else None)


def _text(column: Column, beside: list[Column]) -> str:
    has_unit_column = any(unit in beside for unit in column.unit_columns)
    text = column.label if has_unit_column else column.heading
    return f"{text} *" if column.need is Need.REQUIRED else text


def _holds(column: Column) -> Literal["text", "number", "date"]:
    if column.role == "list":
        return "text"
    if column.holds_number:
        return "number"
    return "date" if column.value.kind == "date" else "text"
