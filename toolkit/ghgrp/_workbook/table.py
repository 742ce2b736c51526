"""The parts of a workbook's layout: tables, their columns, and the rows in them."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from decimal import Decimal
from enum import StrEnum
from functools import cached_property
from typing import Any, Literal

from ghgrp._rules.node import as_number
from ghgrp._schemas.model import Field, Shape, Value
from ghgrp._workbook.grid import Need, Raw, Sheet, Spot

TEXT = Value({}, None, "text")


class Mark(StrEnum):
    """What a cell says when a blank would mean something else."""

    EMPTY = "(empty)"  # The element is there, with nothing in it.
    NONE = "(none)"  # It is left out, though a blank would have it filled in.


@dataclass(eq=False, slots=True)
class Column:
    """`key` is the path of XML names below the row, or the label of an input."""

    key: str
    label: str
    role: Literal["value", "list", "presence", "input", "parent", "label"] = "value"
    value: Value = TEXT
    unit: str = ""
    need: Need = Need.OPTIONAL
    note: str = ""
    choices: tuple[str, ...] = ()
    in_template: bool = True
    is_prescribed: bool = False
    is_result: bool = False  # that an equation fills in
    is_omitted: bool = False  # from this year's reports
    # A formula that refers to a blank cell gives 0, which no such sample should.
    never_zero: bool = False
    unit_columns: tuple[Column, ...] = ()
    # On a short sheet: the ends of the paths of the elements that it gives.
    stands_for: tuple[str, ...] = ()

    @property
    def heading(self) -> str:
        return f"{self.label} ({self.unit})" if self.unit else self.label

    @property
    def holds_text(self) -> bool:
        return self.value.kind == "string" and not (self.choices or self.holds_number)

    @property
    def holds_number(self) -> bool:
        # EPA types a few quantities as text.
        return self.value.kind in ("decimal", "double", "integer") or bool(
            self.unit_columns
        )


@dataclass(eq=False, slots=True)
class Part:
    """An element that lies within one row, by where each of its fields goes.

    A folded list has both a part, for its first item, and a table for the others.
    """

    shape: Shape
    presence: Column
    columns: dict[Field, Column] = field(default_factory=dict)
    parts: dict[Field, Part] = field(default_factory=dict)
    tables: dict[Field, Table] = field(default_factory=dict)


@dataclass(eq=False)
class Table:
    """A sheet. A form has one row at most, and a table of inputs has no part."""

    name: str
    parent: Table | None = None
    noun: str = ""
    is_form: bool = False
    in_template: bool = True
    part: Part | None = None
    columns: list[Column] = field(default_factory=list)
    children: list[Table] = field(default_factory=list)
    # The column that names each table above this one, from the top down.
    references: dict[Table, Column] = field(default_factory=dict)
    # What a row is known by: the first of these columns that it fills.
    names: tuple[Column, ...] = ()
    # The column that has a row for each of its choices: months, quarters, end uses.
    listed: Column | None = None
    # The repeating element that a table holds, or those that a short one gives.
    stands_for: tuple[str, ...] = ()
    # Whether a row can belong to a parent's row, asked where several have its name.
    fits: Callable[[Record, Record], bool] | None = None

    @cached_property
    def by_key(self) -> dict[str, Column]:
        return {column.key: column for column in self.columns}

    @cached_property
    def is_derived(self) -> bool:
        return {c.need for c in self.columns if c.holds_number} == {Need.DERIVED}

    def child(self, name: str) -> Table | None:
        return next((table for table in self.children if table.name == name), None)

    def walk(self) -> Iterator[Table]:
        yield self
        for child in self.children:
            yield from child.walk()


@dataclass(eq=False, slots=True)
class Source:
    """A sheet, and where each column is on it: for a form, the row and column."""

    sheet: Sheet
    positions: dict[Column, tuple[int | None, int]] = field(default_factory=dict)


@dataclass(eq=False, slots=True)
class Record:
    """A row's values. `faulty` columns have been reported and have no value."""

    table: Table
    source: Source
    row: int | None = None
    values: dict[Column, Any] = field(default_factory=dict)
    children: dict[Table, list[Record]] = field(default_factory=dict)
    faulty: set[Column] = field(default_factory=set)
    raw: dict[Column, Raw] = field(default_factory=dict)
    parent: Record | None = field(default=None, repr=False)
    # A form's prefilled rows that were left as they were.
    untouched: list[Record] = field(default_factory=list)
    # The rows of short sheets that this one was made from, and that findings go to.
    origins: tuple[Record, ...] = field(default=(), repr=False)

    def get(self, key: str) -> Any:
        """The value in a column, which older schemas may lack."""
        column = self.table.by_key.get(key)
        value = self.values.get(column) if column else None
        return None if isinstance(value, Mark) else value

    def number(self, key: str) -> Decimal | None:
        """The value as a finite number, also where EPA types it as text."""
        return as_number(self.get(key))

    def is_filled(self, key: str) -> bool:
        column = self.table.by_key[key]
        return column in self.faulty or self.get(key) is not None

    def fill(self, key: str, value: object) -> None:
        """Give a value to a blank cell, if this schema has its column."""
        column = self.table.by_key.get(key)
        if column and not (value is None or column in self.faulty or column.is_omitted):
            self.values.setdefault(column, value)

    def rows(self, sheet: str) -> list[Record]:
        return next((v for k, v in self.children.items() if k.name == sheet), [])

    def add(self, table: Table, *origins: Record) -> Record:
        """A further row below this one, which stands on no sheet."""
        sheet = Sheet(table.name, self.source.sheet.book)
        return self.adopt(Record(table, Source(sheet), origins=origins))

    def adopt(self, record: Record) -> Record:
        self.children.setdefault(record.table, []).append(record)
        record.parent = self
        return record

    def lineage(self) -> list[Record]:
        """The rows from the subpart's form down to this one."""
        return [*self.parent.lineage(), self] if self.parent else [self]

    @property
    def has_inputs(self) -> bool:
        return any(column.role == "input" for column in self.raw)

    @property
    def is_untouched(self) -> bool:
        return self.raw.keys() == {self.table.listed} and not self.faulty

    @property
    def name(self) -> str:
        values = (self.get(column.key) for column in self.table.names)
        return next((str(value) for value in values if value is not None), "")

    def origin(self, column: Column | None) -> tuple[Record, Column | None]:
        """The cell that stands for the innermost element possible, or else the row."""
        path = f"/{column.key}/" if column else ""
        found = [
            (path.rfind(f"/{element}/") + len(element), row, own)
            for row in self.origins
            for own in row.table.columns
            for element in own.stands_for
            if f"/{element}/" in path
        ]
        if not found:
            return (self.origins[0], None) if self.origins else (self, column)
        return max(found, key=lambda match: match[0])[1:]

    def spot(self, column: Column | None = None) -> Spot:
        if self.origins:
            record, column = self.origin(column)
            return record.spot(column)
        if column is None:
            return self.source.sheet.spot(self.row)
        row, position = self.source.positions.get(column, (None, None))
        return self.source.sheet.spot(row or self.row, position, column.label)

    def spot_of_rows(self, table: Table) -> Spot:
        """Where rows are missing: their sheet, and the row that they belong to."""
        spot = self.spot()
        if self.origins or self.table.is_form:
            tables = self.lineage()[0].table.walk()
            alike = (t for t in tables if {*t.stands_for} & {*table.stands_for})
            table = next((t for t in alike if t.part is None), table)
        if self.table.is_form:
            return Spot(self.source.sheet.book, None, table.name)
        return spot._replace(path=f"{spot.path} (its rows on {table.name})")

    def walk(self) -> Iterator[Record]:
        yield self
        for records in self.children.values():
            for record in records:
                yield from record.walk()
