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
        _fill([row for row in rows if str(row.get(column.key)) not in idle], column)

    def methods(row: Record) -> list[object]:
        return [row.get(column.key) for column in yearly]

    # The text that describes a method goes where that method went.
    filled = {row for row in rows if row.values.keys() - row.raw.keys()}
    for column in table.columns:
        giver = next((row for row in rows if column in row.raw), None)
        if giver and column.role == "value" and column.holds_text:
            takers = (row for row in rows if row in filled or column in row.raw)
            _fill([row for row in takers if methods(row) == methods(giver)], column)


def _fill(rows: list[Record], column: Column) -> None:
    """A period without flow also takes what all the others agree on."""
    givers = [row for row in rows if column in row.raw]
    if len({str(row.get(column.key)) for row in givers}) != 1:
        return
    first = next(row for row in rows if column in row.raw or not _is_idle(row))
    for row in rows if givers == [first] else filter(_is_idle, rows):
        row.fill(column.key, givers[0].get(column.key))
        row.faulty |= givers[0].faulty & {column}


def _is_idle(row: Record) -> bool:
    return {row.number(c.key) for c in row.raw if c.holds_number} == {0}
