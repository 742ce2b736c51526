"""Short sheets: a subpart's own tables, whose rows expand into those of the schema's.

A short column names the elements that it stands for. That copies its values both ways,
leads a finding on such an element to the user's cell, and words the finding.
"""

from collections.abc import Callable, Collection, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, replace
from typing import Any

from ghgrp._workbook.grid import Need
from ghgrp._workbook.table import Column, Record, Table
from ghgrp._workbook.worksheet import IncompleteError, Worksheet
from ghgrp_calc import CalculationError

_AMOUNTS = ("", "/CalculatedValue", "/MeasureValue")


@dataclass(frozen=True, kw_only=True)
class Short:
    """The subpart's `figures` expands the rows. The schema's sheets are still read."""

    # From the subpart's form, its short tables, with their children and columns.
    tables: Callable[[Table], list[Table]]
    # Adds to the second form the short rows for the first, of a year. They may say less.
    condense: Callable[[Record, Record, int], None]
    # Takes from the subpart's object the inputs that were there only to be checked,
    # which the findings with these codes object to.
    withhold: Callable[[Any], None]
    withheld_codes: Collection[str] = ()
    # Takes from the condensed rows what would mislead in the following year.
    outdate: Callable[[Record], None] = lambda form: None


def standing_for(column: Column, *elements: str, **changes: Any) -> Column:
    return replace(column, **{"stands_for": elements, **changes})


def borrowed(table: Table, label: str, *elements: str, **changes: Any) -> Column:
    """A short column with the type and the choices of the first of its elements."""
    endings = tuple(f"/{elements[0]}{amount}" for amount in _AMOUNTS)
    found = (c for c in table.columns if f"/{c.key}".endswith(endings))
    model = next(found, None) or Column(label, label, "input")
    column = Column(label, label, model.role, model.value, choices=model.choices)
    if column.holds_number:
        column.role = "input"
    return standing_for(column, *elements, **changes)


def required(column: Column) -> Column:
    return replace(column, need=Need.REQUIRED)


def figure(long: Table, label: str, element: str, unit: str = "metric tons") -> Column:
    """A column for a result, which only an export shows."""
    return borrowed(
        long,
        label,
        element,
        unit=unit,
        need=Need.DERIVED,
        note="Worked out by the build.",
        in_template=False,
        is_result=True,
    )


def short_table(
    name: str, parent: Table, elements: str, *columns: Column, noun: str = ""
) -> Table:
    """`elements` are the repeating ones that its rows give, with spaces between."""
    table = Table(
        name, parent, noun, columns=[*columns], stands_for=(*elements.split(),)
    )
    if not parent.is_form:
        parent.children.append(table)
    return table


def counterparts(
    short: Table, long: Table, within: Sequence[str]
) -> Iterator[tuple[Column, Column | None]]:
    """Each short column that stands for elements, and theirs below one of `within`."""
    for column in short.columns:
        keys = (
            f"{path}/{element}{amount}".lstrip("/")
            for element in column.stands_for
            for path in within
            for amount in _AMOUNTS
        )
        if column.stands_for:
            yield column, next(filter(None, map(long.by_key.get, keys)), None)


def spread(
    row: Record, long: Record, within: Sequence[str], but: Collection[str] = ()
) -> list[str]:
    """Copy a short row's cells. Returns the filled ones that have no place there."""
    placeless = []
    for column, target in counterparts(row.table, long.table, within):
        if column.key in but or not row.is_filled(column.key):
            continue
        if target is None or target.is_omitted:
            placeless.append(column.key)
        elif column in row.faulty:
            long.faulty.add(target)
        else:
            long.values[target] = row.values[column]
    return placeless


def gather(
    row: Record, long: Record, within: Sequence[str], but: Collection[str] = ()
) -> None:
    """The reverse of `spread`."""
    for column, source in counterparts(row.table, long.table, within):
        if source is not None and column.key not in but:
            row.fill(column.key, long.get(source.key))


@contextmanager
def expanding(long: Record, work: Worksheet) -> Iterator[None]:
    """A fault leaves the row half made, so the rules are not to judge what it holds."""
    try:
        yield
    except (CalculationError, IncompleteError) as error:
        if isinstance(error, CalculationError):
            work.stop(long, None, f"The equation cannot use its input {error}")
        assert long.table.part is not None
        long.faulty.add(long.table.part.presence)


def is_half_made(row: Record) -> bool:
    """Whether a fault stopped `expanding` at this row."""
    part = row.table.part
    return bool(row.origins and part and part.presence in row.faulty)


def enter(row: Record, key: str, value: object) -> None:
    """Fill a blank cell with a number, a date, or a choice given as its text."""
    column = row.table.by_key.get(key)
    if column and isinstance(value, str):
        value = column.value.parse(str(value))
    row.fill(key, value)


def table_of(form: Table, path: str) -> Table | None:
    """The schema's table for a repeating element, by its path below a table's row."""
    *steps, last = path.split("/")
    part = form.part
    for step in steps:
        inner = part.parts.items() if part else ()
        part = next((p for field, p in inner if field.xml_name == step), None)
    tables = part.tables.items() if part else ()
    return next((table for field, table in tables if field.xml_name == last), None)


def short_terms(form: Table) -> dict[str, str]:
    """What the short sheets call each element."""
    terms: dict[str, str] = {}
    for table in (table for table in form.walk() if table.part is None):
        for column in table.columns:
            for element in column.stands_for:
                terms.setdefault(element.rpartition("/")[2], column.label)
        terms |= dict.fromkeys(table.stands_for, f"row on {table.name}")
    return terms


def is_short(form: Record) -> bool:
    """Whether a subpart was entered on its short sheets."""
    return any(table.part is None and table.stands_for for table in form.children)
