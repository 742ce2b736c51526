"""Say which sheet and cell each part of a built report came from."""

import re
from dataclasses import replace
from typing import Any

from ghgrp._base.findings import Finding
from ghgrp._workbook.grid import Need, Spot
from ghgrp._workbook.layout.naming import spoken
from ghgrp._workbook.layout.short import is_half_made, is_short
from ghgrp._workbook.objects.terms import in_sheet_terms
from ghgrp._workbook.rows.reading import Book
from ghgrp._workbook.table import Column, Part, Record, Table
from ghgrp._xml.places import Address, Place, Places

_GAP = re.compile(
    r"\w+ (?:has no \w+(?:, which is required( when .*))?|is required but missing)"
    r"\. Add it\."
)


class CellPlaces(Places):
    """`foreign` holds the origin of each subpart that has no sheets."""

    def __init__(self, report: Any, book: Book, foreign: dict[str, Spot]) -> None:
        super().__init__(report)
        self._book, self._foreign = book, foreign
        self._letters = {f.name: letters for letters, f in book.layout.subparts.items()}
        # The places asked about that the build, and not the user, was to fill in.
        self.underived: set[str | None] = set()
        # Those in rows that short sheets could not complete, for a known reason.
        self.unjudged: set[str | None] = set()
        self._fixes: dict[str | None, str] = {}
        self._forms: dict[str | None, Record] = {}
        self._files: dict[str | None, str | None] = {}

    def of(
        self, obj: object, field_name: str | None = None, index: int | None = None
    ) -> Place:
        place = super().of(obj, field_name, index)
        spot = self._spot(place.address, place.path)
        self._files[spot.path] = spot.file
        return Place(spot.line, spot.path or "", place.address)

    def for_sheets(self, finding: Finding) -> Finding:
        """A finding of the checks with its file, and in a workbook's terms."""
        file, message = self._files.get(finding.path, self._book.file), finding.message
        catalog = self._book.layout.catalog
        if finding.path in self._fixes and (gap := _GAP.fullmatch(message)):
            when, form = gap[1] or "", self._forms.get(finding.path)
            if form and is_short(form):
                when = in_sheet_terms(when, form.table, catalog, is_short=True)
            message = self._fixes[finding.path].format(spoken(when, catalog))
        elif finding.path in self._forms:
            for form in self._forms[finding.path], self._book.facility:
                message = in_sheet_terms(
                    message, form.table, catalog, is_short=is_short(form)
                )
        return replace(finding, file=file, message=message)

    def holds(self, obj: object) -> bool:
        """Not so for a repeated gas total that gave way to the computed one."""
        return id(obj) in self._addresses

    def spot_of(self, obj: object, field_name: str) -> Spot:
        return self._spot((*self._addresses[id(obj)], field_name))

    def _spot(self, steps: Address, xml_path: str = "") -> Spot:
        record = self._book.facility
        for position, step in enumerate(steps):
            if letters := self._letters.get(str(step)):
                if letters not in self._book.subparts:
                    origin = self._foreign.get(letters, record.spot())
                    path = " ".join(
                        filter(None, (origin.path, xml_path or f"Subpart {letters}"))
                    )
                    return origin._replace(path=path)
                record, steps = self._book.subparts[letters], steps[position + 1 :]
                break
        spot = self._within(record, record.table.part, steps)
        self._forms[spot.path] = record
        return spot

    def _cell(self, record: Record, column: Column | None) -> Spot:
        spot = record.spot(column)
        record, column = record.origin(column)
        if column:
            self._fixes[spot.path] = "This is required{}. Fill it in."
        if column and column.need is Need.DERIVED and column not in record.values:
            self.underived.add(spot.path)
        return spot

    def _within(self, record: Record, part: Part | None, steps: Address) -> Spot:
        spot = self._below(record, part, steps)
        if is_half_made(record):
            self.unjudged.add(spot.path)
        return spot

    def _below(self, record: Record, part: Part | None, steps: Address) -> Spot:
        assert part is not None
        if not steps:
            is_row = part is record.table.part
            if not (is_row or _columns(part)) and len(part.tables) == 1:
                return self._rows(record, *part.tables.values())
            return self._cell(record, None if is_row else _foremost(part, record))
        field, rest = part.shape.by_name.get(str(steps[0])), steps[1:]
        if field in part.columns:
            return self._cell(record, part.columns[field])
        index = rest[0] if rest and isinstance(rest[0], int) else None
        rest = rest if index is None else rest[1:]
        if field in part.parts and not index:
            return self._within(record, part.parts[field], rest)
        if field not in part.tables:
            return record.spot()
        table = part.tables[field]
        rows = record.children.get(table, [])
        at = len(rows) if index is None else index - (field in part.parts)
        if at < len(rows):
            return self._within(rows[at], table.part, rest)
        return self._rows(record, table)

    def _rows(self, record: Record, table: Table) -> Spot:
        spot = record.spot_of_rows(table)
        self._fixes[spot.path] = "A row is required{}. Add one."
        if table.is_derived:
            self.underived.add(spot.path)
        return spot


def _foremost(part: Part, record: Record) -> Column | None:
    """The column that stands for an element: the first of it, if possible a filled one."""
    columns = list(_columns(part))
    # A unit of measure is filled in beside a blank amount too, and is never its fault.
    units = {unit for column in columns for unit in column.unit_columns}
    columns = [column for column in columns if column not in units]
    usual = [c for c in columns if c in record.raw] or [
        c for c in columns if c.in_template
    ]
    return next(iter(usual or columns), None)


def _columns(part: Part) -> list[Column]:
    inner = [column for child in part.parts.values() for column in _columns(child)]
    return [*part.columns.values(), *inner]
