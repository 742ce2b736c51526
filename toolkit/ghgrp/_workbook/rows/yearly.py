"""Let a method that is given in the first period alone hold for the whole year."""

from collections.abc import Collection

from ghgrp._workbook.layout.listed import is_period, is_yearly
from ghgrp._workbook.table import Column, Record


def spread(rows: list[Record], idle: Collection[str]) -> None:
    """`rows` are one owner's. `idle` choices speak of their own period alone."""
    table = rows[0].table
    if not is_period(table.listed):
        return
    yearly = [column for column in table.columns if is_yearly(column)]
    for column in yearly:
        running = [row for row in rows if str(row.get(column.key)) not in idle]
        _fill_down(running, column)

    def methods(row: Record) -> list[object]:
        return [row.get(column.key) for column in yearly]

    # The text that describes a method goes where that method went.
    spread_to = [row for row in rows[1:] if row.values.keys() - row.raw.keys()]
    alike = [rows[0], *(row for row in spread_to if methods(row) == methods(rows[0]))]
    for column in table.columns:
        is_text = column.value.kind == "string" and not column.holds_number
        if column.role == "value" and is_text and not column.choices:
            _fill_down(alike, column)


def _fill_down(rows: list[Record], column: Column) -> None:
    if rows and not any(column in row.raw for row in rows[1:]):
        for row in rows[1:]:
            row.fill(column.key, rows[0].get(column.key))
            row.faulty |= rows[0].faulty & {column}
