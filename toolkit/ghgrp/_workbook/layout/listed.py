"""Sheets with a row for each month, quarter or other item of a fixed list."""

from ghgrp._workbook.cells.dates import MONTHS, QUARTERS
from ghgrp._workbook.grid import Need, Sheet
from ghgrp._workbook.table import Column, Record, Source, Table

_ONCE = "Given in the first period alone, it holds for the year."


def is_period(column: Column | None) -> bool:
    return column is not None and set(column.choices) in ({*MONTHS}, {*QUARTERS})


def is_yearly(column: Column) -> bool:
    """A method or the like. A yes or no speaks of its own period alone."""
    is_flag = bool({"Y", "true"} & {*column.choices})
    is_choice = bool(column.choices) and not (is_flag or is_period(column))
    is_method = is_choice or (column.holds_text and column.need is Need.REQUIRED)
    return is_method and column.role in ("value", "input")


def mark(table: Table, key: str | None) -> None:
    """Find the column of months or quarters, unless `key` names another list."""
    if table.is_form:
        return
    found = (c for c in table.columns if c.key == key or is_period(c))
    table.listed = next(found, None)


def note_of(column: Column, table: Table) -> str:
    is_once = is_period(table.listed) and is_yearly(column)
    return f"{column.note} {_ONCE}".strip() if is_once else column.note


def prefilled(table: Table) -> list[Record]:
    """The rows that an empty sheet starts with. Left as they are, they are no data."""
    column = table.listed
    if column is None or not column.in_template:
        return []
    order = [name for name in (*MONTHS, *QUARTERS) if name in column.choices]
    source = Source(Sheet(table.name, None))
    return [
        Record(table, source, values={column: column.value.parse(name)})
        for name in order or column.choices
    ]
