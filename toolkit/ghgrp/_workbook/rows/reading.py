"""Read all the sheets of a workbook, and tie each row to the one it belongs to."""

import re
from collections import defaultdict
from collections.abc import Hashable, Iterator
from dataclasses import dataclass, field
from decimal import Decimal
from typing import Any, cast

from ghgrp._base.findings import Finding, ReportError
from ghgrp._schemas.bindings import Bindings, built_in_years, checked, load_bindings
from ghgrp._schemas.model.lexical import quoted
from ghgrp._schemas.model.suggestions import nearest_spelling
from ghgrp._workbook.cells.cell_values import Habits, comparable
from ghgrp._workbook.grid import LISTS_SHEET, Sheet, Spot
from ghgrp._workbook.layout.catalog import Catalog
from ghgrp._workbook.layout.derive import LABEL, Layout, layout_for
from ghgrp._workbook.layout.inputs import ABOUT, FORMAT_VERSION, PASSED_THROUGH
from ghgrp._workbook.layout.naming import fold, subpart_of
from ghgrp._workbook.rows import yearly
from ghgrp._workbook.rows.across import AcrossReader
from ghgrp._workbook.table import Column, Record, Source, Table
from ghgrp._xml.year import newer_than_built_in

YEAR = "FacilitySiteInformation/ReportingYear"
_SUGGESTIONS = 20
_NAMES_SHOWN = 5


@dataclass
class Book:
    """A workbook's content. `subparts` holds each one's form, by its letters."""

    file: str | None
    layout: Layout
    about: Record
    facility: Record
    subparts: dict[str, Record] = field(default_factory=dict)
    passed_through: list[Record] = field(default_factory=list)

    @property
    def corrects(self) -> bool:
        """Whether wrong figures are replaced, as in a workbook that was exported."""
        return bool(self.about.get("Wrong figures") == "correct")

    def forms(self) -> list[Record]:
        return [self.facility, *self.subparts.values()]


def blank(table: Table, file: str | None = None) -> Record:
    return Record(table, Source(Sheet(table.name, file)))


def layout_of(
    year: int, bindings: Bindings[Any] | None, catalog: Catalog, spot: Spot
) -> tuple[Layout, list[Finding]]:
    """The layout for a year, with a warning if it is later than the built-in ones."""
    years = built_in_years()
    if not years[0] <= year <= 9998:
        message = f"{year} is no reporting year; they began with {years[0]}"
        raise ReportError([spot.error("schema-year", message)])
    if bindings is not None:
        return layout_for(cast(Hashable, checked(bindings)), year, catalog), []
    known = min(year, years[-1])
    message = newer_than_built_in(year, known)
    warnings = [spot.warning("schema-newer-year", message)] if year > known else []
    return layout_for(load_bindings(known), year, catalog), warnings


def subpart_letters(text: str) -> list[str]:
    bare = re.sub(r"(?i)sub ?parts?|\band\b", " ", text)
    return list(dict.fromkeys(re.findall(r"[^\s,;]+", bare.upper())))


def why_not(letters: str, layout: Layout) -> str | None:
    """The reason that a subpart has no sheets under this schema, if it has none."""
    if letters not in layout.subparts:
        return f"This schema has no Subpart {letters}. Give letters such as D or PP"
    if layout.passes_through(letters):
        return (
            f"The built-in schema does not describe Subpart {letters}. Pass EPA's "
            "bundle with --schema, or take the subpart from a report with build --merge"
        )
    return None


class BookReader:
    def __init__(
        self, sheets: list[Sheet], file: str | None, findings: list[Finding]
    ) -> None:
        self.file, self.findings = file, findings
        self.decimal_mark: str | None = None
        self.year: int | None = None
        self.sheets: dict[str, Sheet] = {}
        for sheet in sheets:
            name = fold(sheet.name)
            if sheet.name.lstrip().startswith("#") or name == fold(LISTS_SHEET):
                continue
            if name in self.sheets:
                message = f"This repeats the sheet {self.sheets[name].name!r}. Keep one"
                findings.append(sheet.spot().error("workbook-sheet", message))
            self.sheets.setdefault(name, sheet)
        self._unread = dict(self.sheets)
        self._names: dict[tuple[Record, Table], dict[str, list[Record]]] = {}
        self._suggested: set[str] = set()
        self._missed: dict[tuple[Record, Table, str | None], Table] = {}
        self._partly_read: set[Table] = set()

    def read(self, bindings: Bindings[Any] | None, catalog: Catalog) -> Book:
        about = self._about()
        layout = self._layout(bindings, catalog)
        book = Book(self.file, layout, about, self._form(layout.facility))
        book.passed_through = self._records(PASSED_THROUGH, self.findings)
        listed = subpart_letters(about.get("Subparts") or "")
        for letters in listed:
            if reason := why_not(letters, layout):
                spot = about.spot(ABOUT.by_key["Subparts"])
                self.findings.append(spot.error("workbook-subpart", reason))
        wanted = {*listed, *(subpart_of(sheet.name) for sheet in self._unread.values())}
        for letters in layout.subparts:
            if letters in wanted and not layout.passes_through(letters):
                form = self._form(layout.subpart(letters))
                if letters in listed or form.raw or form.children:
                    book.subparts[letters] = form
        for sheet in self._unread.values():
            if sheet.rows and self._is_news(sheet, listed, layout):
                self.findings.append(_unknown_sheet(sheet, layout))
        for form in book.forms():
            for rows in (r for above in form.walk() for r in above.children.values()):
                # What an exported report left out stays out.
                if not book.corrects or any(row.has_inputs for row in rows):
                    yearly.spread(rows, catalog.idle)
        return book

    @staticmethod
    def _is_news(sheet: Sheet, listed: list[str], layout: Layout) -> bool:
        letters = subpart_of(sheet.name)
        return not (letters in listed and why_not(letters, layout))

    def _records(self, table: Table, findings: list[Finding]) -> list[Record]:
        self._unread.pop(fold(table.name), None)
        sheet = self.sheets.get(fold(table.name))
        if sheet is None:
            return []
        usual = None if sheet.may_use_decimal_comma else "."
        habits = Habits(self.decimal_mark or usual, self.year)
        reader = AcrossReader(sheet, table, habits, findings)
        records = reader.records()
        if reader.has_lost_rows:
            self._partly_read.add(table)
        return records

    def _about(self) -> Record:
        about = (self._records(ABOUT, self.findings) or [blank(ABOUT, self.file)])[0]
        column = ABOUT.by_key["Format version"]
        version = about.get(column.key)
        if column in about.faulty or (version or 0) > FORMAT_VERSION:
            stated = about.raw[column]
            shown = stated if isinstance(stated, Decimal) else str(stated)[:20]
            message = (
                f"The workbook has format version {shown}, and this ghgrp reads up to "
                f"version {FORMAT_VERSION}. Upgrade ghgrp"
            )
            raise ReportError([about.spot(column).error("workbook-version", message)])
        self.decimal_mark = {"point": ".", "comma": ","}.get(about.get("Decimal mark"))
        return about

    def _layout(self, bindings: Bindings[Any] | None, catalog: Catalog) -> Layout:
        newest = built_in_years()[-1]
        table = layout_of(newest, bindings, catalog, Spot(self.file))[0].facility
        faults: list[Finding] = []
        form = (self._records(table, faults) or [blank(table, self.file)])[0]
        spot = form.spot(table.by_key[YEAR])
        if form.get(YEAR) is None:
            message = (
                "The reporting year was not found. It belongs on the sheet Facility; "
                "`ghgrp template` writes a workbook to start from"
            )
            raise ReportError([*faults, spot.error("workbook-year", message)])
        self.year = int(form.get(YEAR).year)
        layout, warnings = layout_of(self.year, bindings, catalog, spot)
        self.findings += warnings
        return layout

    def _form(self, table: Table) -> Record:
        form = (self._records(table, self.findings) or [blank(table, self.file)])[0]
        for child in list(table.walk())[1:]:
            for record in self._records(child, self.findings):
                if record.is_untouched:
                    form.untouched.append(record)
                elif (parent := self._parent(record, form)) is not None:
                    parent.adopt(record)
        for record in form.walk():
            for rows in record.children.values():
                self.findings += _repeats(rows)
        return form

    def _parent(self, record: Record, form: Record) -> Record | None:
        owner = form
        for table, column in record.table.references.items():
            if column in record.faulty:
                return None
            name = record.get(column.key)
            rows = owner.children.get(table, [])
            found = rows if name is None else self._named(owner, table, name)
            fits = record.table.fits if table is record.table.parent else None
            if fits and name is not None and len(found) > 1:
                found = [row for row in found if fits(record, row)] or found
            if len(found) != 1:
                # A name is missed once, on the first sheet that uses it.
                first = self._missed.setdefault((owner, table, name), record.table)
                if first is record.table and table not in self._partly_read:
                    message = self._no_parent(table, name, rows, len(found))
                    spot = record.spot(column)
                    self.findings.append(spot.error("workbook-row", message))
                return None
            owner = found[0]
        return owner

    def _named(self, owner: Record, table: Table, name: str) -> list[Record]:
        if (owner, table) not in self._names:
            index = self._names[owner, table] = defaultdict(list)
            for row in owner.children.get(table, []):
                index[comparable(row.name)].append(row)
        return self._names[owner, table].get(comparable(name), [])

    def _no_parent(
        self, table: Table, name: str | None, rows: list[Record], matches: int
    ) -> str:
        if not rows:
            return (
                f"This row belongs to one on {table.name}, which has none. Add it there"
            )
        if name is None:
            return f"Name the row of {table.name} that this one belongs to"
        if matches:
            return (
                f"{matches} rows of {table.name} are called {quoted(name)}. Rename "
                f"them, or tell them apart in a column headed {LABEL!r}"
            )
        # Each suggestion looks at every row, so only the first few names get one.
        if len(self._suggested) < _SUGGESTIONS:
            self._suggested.add(name)
        names = tuple(row.name for row in rows) if name in self._suggested else ()
        fix = "Add it there, or use the same name on every sheet"
        if len(rows) > 1 and (meant := nearest_spelling(name, names)):
            fix = f"Did you mean {meant!r}?"
        elif 0 < len(names) <= _NAMES_SHOWN and all(names):
            fix = f"It has only {', '.join(map(quoted, names))}. {fix}"
        return f"{table.name} has no row called {quoted(name)}. {fix}"


def _repeats(rows: list[Record]) -> Iterator[Finding]:
    """Rows pasted twice, which not every sheet has a name or a month to give away."""
    first: dict[frozenset[tuple[Column, object]], Record] = {}
    for row in rows:
        if not any(isinstance(v, Decimal) and v for v in row.values.values()):
            continue
        content = frozenset(
            (column, value if isinstance(value, Decimal) else str(value))
            for column, value in row.values.items()
            if column.role != "parent"
        )
        if (original := first.setdefault(content, row)) is not row:
            message = (
                f"This row is the same as row {original.row}. Delete it if it was "
                "pasted twice"
            )
            yield row.spot().warning("workbook-repeated", message)


def _unknown_sheet(sheet: Sheet, layout: Layout) -> Finding:
    """An error if the sheet looks like one of ours, as its data would be left out."""
    letters, spot = subpart_of(sheet.name), sheet.spot()
    tables = [ABOUT, PASSED_THROUGH, *layout.facility.walk()]
    if letters in layout.subparts:
        if reason := why_not(letters, layout):
            return spot.error("workbook-subpart", reason)
        tables += layout.subpart(letters).walk()
    meant = nearest_spelling(sheet.name, tuple(t.name for t in tables))
    guess = f"Did you mean {meant!r}? " if meant else ""
    message = f"This sheet is not read. {guess}Start its name with # if it is your own"
    is_ours = meant or letters in layout.subparts or sheet.source == "data"
    return (spot.error if is_ours else spot.warning)("workbook-sheet", message)
