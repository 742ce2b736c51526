"""Find the headings on a sheet, and read the rows below them."""

import re
from collections.abc import Collection, Iterator
from functools import lru_cache

from ghgrp._base.findings import Finding
from ghgrp._schemas.model.lexical import quoted
from ghgrp._schemas.model.suggestions import nearest_spelling
from ghgrp._workbook.cells import cell_values
from ghgrp._workbook.cells.cell_values import Habits
from ghgrp._workbook.grid import Raw, Row, Sheet, Spot
from ghgrp._workbook.layout.listed import is_period
from ghgrp._workbook.layout.naming import fold
from ghgrp._workbook.layout.vocabulary import OWN_NOTES, SHORT_UNITS
from ghgrp._workbook.rows.shifts import shift_in
from ghgrp._workbook.rows.sums import RunningSums
from ghgrp._workbook.table import Column, Mark, Record, Source, Table

HEADER_WITHIN = 30
_UNIT_IN_HEADING = re.compile(r"([^(\[]+)[(\[](.+)[)\]][\s*]*", re.DOTALL)
_MARK_OWN = "Start its name with # if it is your own"


@lru_cache(maxsize=1024)
def _headings(table: Table) -> dict[str, Column]:
    known = {fold(column.heading): column for column in table.columns}
    known |= {fold(column.label): column for column in table.columns}
    for column in table.references.values():
        known.setdefault(fold(f"{column.label} name"), column)
    return known


def find(table: Table, raw: Raw) -> Column | None:
    is_heading = isinstance(raw, str) and not raw.lstrip().startswith("#")
    return _headings(table).get(fold(str(raw))) if is_heading else None


def _is_users_own(raw: Raw) -> bool:
    text = str(raw)
    return text.lstrip().startswith("#") or fold(text) in OWN_NOTES


@lru_cache(maxsize=1024)
def _unknown(table: Table, text: str) -> str:
    with_unit = _UNIT_IN_HEADING.fullmatch(text)
    if with_unit and (column := find(table, with_unit[1])):
        return (
            f"The heading states {quoted(with_unit[2])}, which is not this column's "
            f"unit. Convert the figures, and head it {column.heading!r}"
        )
    meant = nearest_spelling(text, tuple(column.heading for column in table.columns))
    guess = f"Did you mean {meant!r}? " if meant else ""
    return f"{table.name} has nothing headed {quoted(text)}. {guess}{_MARK_OWN}"


def _require_percent(raw: Raw, unit: str) -> None:
    """Under a heading with %, 0.8 may mean 0.8% as well as 80%."""
    if unit and not (cell_values.is_percent(raw) or re.search("(?i)percent|%", unit)):
        raise ValueError(
            f"The heading says %, but this column's unit is {unit}. Give the cell a % "
            "sign, or convert the figures and take % out of the heading"
        )


class SheetReader:
    def __init__(
        self, sheet: Sheet, table: Table, habits: Habits, findings: list[Finding]
    ) -> None:
        self.sheet, self.table, self.habits = sheet, table, habits
        self.findings = findings
        self.source = Source(sheet)
        self.has_lost_rows = False
        self.with_unit: set[Column] = set()
        self.with_percent_sign: set[Column] = set()

    def records(self) -> list[Record]:
        if not self.sheet.rows:
            return []
        if self.table.is_form and self.sheet.source != "data":
            return list(self._form())
        records = list(self._table())
        if self.table.is_form and len(records) > 1:
            self._fault(records[1].spot(), f"{self.table.name} takes one row only")
        return records

    def _fault(self, spot: Spot, message: str) -> None:
        self.findings.append(spot.error("workbook-column", message))

    def _claim(self, raw: Raw, row: int, position: int, used: bool) -> Column | None:
        """The column that a heading names, unless it is unknown or repeated."""
        column, spot = find(self.table, raw), self.sheet.spot(row, position)
        if column in self.source.positions:
            self._fault(spot, f"{quoted(str(raw))} is here twice. Keep one")
        elif column is not None:
            if fold(str(raw)) != fold(column.label):
                self.with_unit.add(column)
            if column.holds_number and "%" in str(raw):
                self.with_percent_sign.add(column)
            return column
        elif not _is_users_own(raw):
            report = spot.error if used else spot.warning
            self.findings.append(
                report("workbook-column", _unknown(self.table, str(raw)))
            )
        return None

    def _table(self) -> Iterator[Record]:
        def known(row: Row) -> int:
            return len({find(self.table, raw) for raw in row[1].values()} - {None})

        top, header = max(self.sheet.rows[:HEADER_WITHIN], key=known)
        if self.sheet.source == "data":
            top, header = self.sheet.rows[0]
        elif not known((top, header)):
            example = next(c.heading for c in self.table.columns if c.role != "label")
            message = f"No row of headings was found. Add one, such as {example!r}"
            self._fault(self.sheet.spot(), message)
            self.has_lost_rows = True
            return
        rows = [row for row in self.sheet.rows if row[0] > top and row[1] != header]
        columns = self._columns(top, header, rows)
        sums = RunningSums(self.habits)
        aligned = []
        for number, cells in self.sheet.rows:
            own = {columns[at]: raw for at, raw in cells.items() if at in columns}
            if number < top and self._is_data(own):
                message = "This row of data is above the headings. Move it below them"
                self._fault(self.sheet.spot(number), message)
            if number <= top or cells == header:
                continue
            if own and not sums.takes_as_total(own):
                told = len(self.findings)
                record = self._record(number, own)
                if shift := self._shift(record, cells, header, columns):
                    del self.findings[told:]
                    self.has_lost_rows = True
                    self._fault(self.sheet.spot(number, shift[0]), shift[1])
                    continue
                self._require_period(record)
                sums.add(record)
                yield record
            aligned.append((number, cells))
        self._require_headings(header.keys(), aligned)

    def _columns(
        self,
        top: int,
        header: dict[int, Raw],
        rows: list[Row],
        spare: Collection[int] = (),
    ) -> dict[int, Column]:
        used = {at for _, cells in rows for at in cells}
        columns = {}
        for at, raw in header.items():
            if at not in spare and (column := self._claim(raw, top, at, at in used)):
                columns[at] = column
                self.source.positions[column] = None, at
        return columns

    def _require_headings(self, headed: Collection[int], rows: list[Row]) -> None:
        first_use = {at: number for number, cells in reversed(rows) for at in cells}
        for position in sorted(first_use.keys() - headed):
            spot = self.sheet.spot(first_use[position], position)
            self._fault(spot, f"This column has no heading. Add one. {_MARK_OWN}")

    def _require_period(self, record: Record) -> None:
        listed = self.table.listed
        if (
            listed
            and listed not in record.raw
            and is_period(listed)
            and record.has_inputs
        ):
            message = (
                f"This row has figures but no {listed.label.lower()}. Name it or, if "
                "the figures were pasted too low, move them up"
            )
            self.findings.append(record.spot(listed).error("workbook-row", message))

    def _shift(
        self,
        record: Record,
        cells: dict[int, Raw],
        header: dict[int, Raw],
        columns: dict[int, Column],
    ) -> tuple[int, str] | None:
        misfits = [
            a for a in cells if a not in header or columns.get(a) in record.faulty
        ]
        if not misfits or self.sheet.source == "data":
            return None
        return shift_in(cells, columns, sorted(misfits), self._fits)

    def _fits(self, raw: Raw, column: Column) -> bool:
        try:
            cell_values.parse(raw, column, self.habits)
        except ValueError:
            return False
        return True

    def _is_data(self, cells: dict[Column, Raw]) -> bool:
        """Whether a row above the headings fits them, as a title would not."""
        return (
            len(cells) > 1
            and any(column.holds_number or column.choices for column in cells)
            and all(self._fits(raw, column) for column, raw in cells.items())
        )

    def _form(self) -> Iterator[Record]:
        rows = iter(self.sheet.rows)
        for _, header in rows:
            places = {fold(str(raw)): position for position, raw in header.items()}
            if "item" in places and "value" in places:
                break
        else:
            message = "No row of headings was found. Add one with 'Item' and 'Value'"
            self._fault(self.sheet.spot(), message)
            return
        item, value = places["item"], places["value"]
        own = {}
        for number, cells in rows:
            if cells == header:
                continue
            for position in cells.keys() - header.keys():
                message = (
                    "This cell is under no heading. Put text with commas in quotes"
                )
                self._fault(self.sheet.spot(number, position), message)
            if item not in cells:
                if value in cells:
                    spot = self.sheet.spot(number, value)
                    self._fault(spot, "This value has no item beside it. Name one")
            elif column := self._claim(cells[item], number, item, value in cells):
                self.source.positions[column] = number, value
                if value in cells:
                    own[column] = cells[value]
        yield self._record(None, own)

    def _record(
        self, row: int | None, cells: dict[Column, Raw], source: Source | None = None
    ) -> Record:
        record = Record(self.table, source or self.source, row, raw=cells)
        # Quantities last, since the unit in their row says what 50% means.
        for column in sorted(cells, key=lambda column: bool(column.unit_columns)):
            try:
                unit = self._unit(record, column)
                if column in self.with_percent_sign:
                    _require_percent(cells[column], unit or column.unit)
                value = cell_values.parse(cells[column], column, self.habits, unit)
            except ValueError as error:
                record.faulty.add(column)
                spot = record.spot(column)
                self.findings.append(spot.error("workbook-cell", str(error)))
            else:
                record.values[column] = value
        return record

    def _unit(self, record: Record, column: Column) -> str:
        for unit_column in column.unit_columns:
            unit = record.values.get(unit_column, Mark.NONE)
            if not isinstance(unit, Mark):
                short = SHORT_UNITS.get(unit, str(unit))
                if column in self.with_unit and short not in column.unit.split(" or "):
                    raise ValueError(
                        f"The heading says {column.unit}, but the row's unit of "
                        f"measure is {str(unit)!r}. Make them agree"
                    )
                return str(unit)
        return ""
