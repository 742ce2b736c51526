"""Turn a workbook's rows into a report's objects, and the objects into rows."""

from collections.abc import Collection, Iterator
from typing import Any

from ghgrp._rules.guidance import fill_prescribed
from ghgrp._schemas.model import Field, Shape
from ghgrp._workbook.layout.derive import Layout
from ghgrp._workbook.layout.inputs import ABOUT
from ghgrp._workbook.objects.fitting import fits_a_cell
from ghgrp._workbook.rows.reading import Book, blank
from ghgrp._workbook.table import Column, Mark, Part, Record

# An object's field, and the cell that it comes from or goes to.
Link = tuple[Any, Field, Record, Column]


def details_of(report: Any) -> Any:
    return report.facility_site_information[0].facility_site_details


def holder_of(report: Any, layout: Layout) -> Any:
    """The report's SubPartInformation, which is created if need be."""
    assert layout.facility.part is not None
    part, obj = layout.facility.part, report
    for name in (
        "facility_site_information",
        "facility_site_details",
        "sub_part_information",
    ):
        field = part.shape.by_name[name]
        part = part.parts[field]
        if not getattr(obj, name):
            setattr(
                obj, name, [part.shape.new()] if field.is_list else part.shape.new()
            )
        obj = getattr(obj, name)[0] if field.is_list else getattr(obj, name)
    return obj


class Assembly:
    """A report made from rows, which remembers the row of each repeating element."""

    def __init__(self, book: Book) -> None:
        self.records: dict[int, Record] = {}
        self.faulty: list[tuple[Any, str]] = []
        self.made: list[tuple[Any, Shape]] = []
        self._left_out: list[tuple[Any, str]] = []
        self.report = self._row(book.facility)
        for letters, form in book.subparts.items():
            name = book.layout.subparts[letters].name
            setattr(holder_of(self.report, book.layout), name, self._row(form))
        fill_prescribed(book.layout.catalog.rulebook, self.report)
        for obj, name in self._left_out:
            setattr(obj, name, None)

    def _row(self, record: Record) -> Any:
        part = record.table.part
        assert part is not None
        obj = self._element(part, record, is_row=True)
        self.records[id(obj)] = record
        return obj

    def _element(self, part: Part, record: Record, *, is_row: bool = False) -> Any:
        """The element, or None if no cell speaks of it."""
        values: dict[str, Any] = {}
        faulty = [f.name for f, c in part.columns.items() if c in record.faulty]
        for field, column in part.columns.items():
            value = record.values.get(column)
            if value is not None and not isinstance(value, Mark):
                values[field.name] = value
        for field, inner in part.parts.items():
            text = inner.shape.text
            if text and record.get(inner.columns[text].key) is None:
                # A unit of measure alone makes no element.
                faulty += [field.name] * (inner.columns[text] in record.faulty)
            elif (obj := self._element(inner, record)) is not None:
                values[field.name] = [obj] if field.is_list else obj
        for field, table in part.tables.items():
            if rows := record.children.get(table):
                values.setdefault(field.name, []).extend(map(self._row, rows))
        is_kept = is_row or record.values.get(part.presence) is Mark.EMPTY
        if not (values or faulty or is_kept):
            return None
        obj = part.shape.new(**values)
        self.made.append((obj, part.shape))
        self.faulty += [(obj, name) for name in faulty]
        self._left_out += [
            (obj, field.name)
            for field, column in part.columns.items()
            if column.is_prescribed and record.values.get(column) is Mark.NONE
        ]
        return obj


class Flattening:
    """The rows of a report, which is used up: pass a copy. `apart` are left out."""

    def __init__(self, report: Any, layout: Layout, apart: Collection[str]) -> None:
        self.records: dict[int, Record] = {}
        self._prescribed: list[Link] = []
        self.book = Book(None, layout, blank(ABOUT), blank(layout.facility))
        self._row(report, self.book.facility)
        for letters, subpart in subparts_of(report, layout):
            if letters not in apart:
                form = self.book.subparts[letters] = blank(layout.subpart(letters))
                self._row(subpart, form)
        self._blank_what_is_prescribed(report)

    def _row(self, obj: Any, record: Record) -> None:
        assert record.table.part is not None
        self.records[id(obj)] = record
        has_cells = self._element(obj, record.table.part, record)
        # A row with its month or the like alone would be read as a prefilled one.
        is_bare = not has_cells or record.values.keys() == {record.table.listed}
        if is_bare and not (record.table.is_form or record.table.references):
            record.values[record.table.part.presence] = Mark.EMPTY

    def _element(self, obj: Any, part: Part, record: Record) -> bool:
        """Fill the row. Returns whether any cell or row now speaks of the element."""
        spoken = False
        for field, column in part.columns.items():
            value = getattr(obj, field.name)
            if column.is_prescribed:
                self._prescribed.append((obj, field, record, column))
            items = value if field.is_list else [value]
            if items and all(fits_a_cell(item, column) for item in items):
                record.values[column] = value
                spoken |= not column.is_prescribed
        for field, inner in part.parts.items():
            child = getattr(obj, field.name)
            child = next(iter(child), None) if field.is_list else child
            if child is None:
                continue
            spoken = True
            if not self._element(child, inner, record) and not _has_subpart(child):
                record.values[inner.presence] = Mark.EMPTY
        for field, table in part.tables.items():
            for item in getattr(obj, field.name)[field in part.parts :]:
                self._row(item, record.add(table))
                spoken = True
        return spoken

    def _blank_what_is_prescribed(self, report: Any) -> None:
        """A column of units is kept only if the build would fill it in otherwise."""
        for obj, field, _, _ in self._prescribed:
            setattr(obj, field.name, None)
        fill_prescribed(self.book.layout.catalog.rulebook, report)
        unusual = {
            column
            for obj, field, record, column in self._prescribed
            if getattr(obj, field.name) != record.values.get(column)
        }
        for obj, field, record, column in self._prescribed:
            setattr(obj, field.name, record.values.get(column))
            if column in unusual:
                record.values.setdefault(column, Mark.NONE)
            else:
                record.values.pop(column, None)


def subparts_of(report: Any, layout: Layout) -> Iterator[tuple[str, Any]]:
    holder = getattr(details_of(report), "sub_part_information", None)
    for letters, field in layout.subparts.items():
        if (subpart := getattr(holder, field.name, None)) not in (None, []):
            yield letters, subpart


def _has_subpart(obj: Any) -> bool:
    slots = getattr(obj, "__slots__", ())
    return any(name.startswith("sub_part_") and getattr(obj, name) for name in slots)
