"""Carry a facility and its units into the following year, without the measurements."""

from collections.abc import Iterator
from datetime import date
from typing import Any

from ghgrp._base.findings import Finding
from ghgrp._workbook.grid import Spot
from ghgrp._workbook.layout.derive import Layout
from ghgrp._workbook.layout.inputs import ABOUT
from ghgrp._workbook.objects.assembly import subparts_of
from ghgrp._workbook.rows.reading import YEAR, Book, blank
from ghgrp._workbook.table import Column, Mark, Record


def left_behind(report: Any, layout: Layout, spot: Spot) -> Iterator[Finding]:
    for letters, _ in subparts_of(report, layout):
        if layout.passes_through(letters):
            message = (
                f"Subpart {letters} is not carried over, as the built-in schema cannot "
                "tell its units from its measurements. Pass EPA's bundle with --schema, "
                "or add it next year with build --merge"
            )
            yield spot.warning("workbook-not-carried", message)


def carried_over(book: Book, layout: Layout, warnings: list[Finding]) -> Book:
    new = Book(None, layout, blank(ABOUT), blank(layout.facility))
    new.subparts = {
        letters: blank(layout.subpart(letters)) for letters in book.subparts
    }
    for old_form, form in zip(book.forms(), new.forms(), strict=True):
        _carry(old_form, form, layout, warnings)
    new.facility.fill(YEAR, layout.year)
    for key, day in ("StartDate", (1, 1)), ("EndDate", (12, 31)):
        new.facility.fill(f"FacilitySiteInformation/{key}", date(layout.year, *day))
    warnings[:] = dict.fromkeys(warnings)
    return new


def _carry(old: Record, new: Record, layout: Layout, warnings: list[Finding]) -> None:
    for column, value in old.values.items():
        target = new.table.by_key.get(column.key)
        if column.key in layout.catalog.carried and not isinstance(value, Mark):
            new.fill(layout.catalog.carried[column.key], value)
        value = _lasting(column, value, layout)
        if value is None:
            continue
        if target is None or target.is_omitted or not _is_allowed(value, target):
            message = (
                f"{str(value)[:80]!r} is left out: it is not reported for {layout.year}"
            )
            spot = new.spot(target or column)
            warnings.append(spot.warning("workbook-not-carried", message))
        elif target.in_template:
            new.values[target] = value
    tables = {table.name: table for table in new.table.children}
    for table, rows in old.children.items():
        if table.name in tables and not table.is_derived:
            for row in rows:
                _carry(row, new.add(tables[table.name]), layout, warnings)


def _lasting(column: Column, value: Any, layout: Layout) -> Any:
    """The value that still holds in the new year, if any."""
    year, catalog = layout.year, layout.catalog
    if (
        isinstance(value, Mark)
        or column.key == YEAR
        or (column.choices and str(value) in catalog.idle)
        or catalog.passing.search(column.key)
    ):
        return None
    if column.value.kind == "date" and column.role == "value":
        is_whole_year = (value.month, value.day) in ((1, 1), (12, 31))
        moves = is_whole_year and value.year == year - 1 and "Date" in column.key
        return date(year, value.month, value.day) if moves else None
    is_measured = column.holds_number or column.value.kind in ("date", "dateTime")
    return None if is_measured and not catalog.lasting.search(column.key) else value


def _is_allowed(value: Any, column: Column) -> bool:
    items = value if isinstance(value, list) else [value]
    return not column.value.allowed or all(item in column.choices for item in items)
