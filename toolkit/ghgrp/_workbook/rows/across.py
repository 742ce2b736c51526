"""Read a sheet whose months or quarters run across, with an item in each row."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, field

from ghgrp._workbook.grid import Need, Raw, Row
from ghgrp._workbook.layout.listed import is_period
from ghgrp._workbook.rows.records import HEADER_WITHIN, SheetReader, find
from ghgrp._workbook.rows.sums import is_sum_heading
from ghgrp._workbook.table import Column, Record, Source


@dataclass
class _Block:
    """The rows of one unit: its items, and the cells that hold for all its periods."""

    items: dict[Column, Row] = field(default_factory=dict)
    fixed: dict[Column, tuple[int, int, Raw]] = field(default_factory=dict)


class AcrossReader(SheetReader):
    """Leaves a sheet to `SheetReader` unless a row of periods heads it."""

    def _table(self) -> Iterator[Record]:
        found = self._header()
        if found is None:
            yield from super()._table()
            return
        (top, header), periods = found
        rows = [row for row in self.sheet.rows if row[1] != header]
        named = Counter(
            at for _, cells in rows for at in cells if find(self.table, cells[at])
        )
        if not named:
            message = (
                "With periods across, a column Item must say what each row holds. Add "
                "it, or give each period a row as the template does"
            )
            self._fault(self.sheet.spot(top), message)
            return
        ((item, _),) = named.most_common(1)
        # Above the periods, only the rows of a transposed table are no titles.
        rows = [r for r in rows if r[0] > top or find(self.table, r[1].get(item, ""))]
        spare = {item, *periods, *(a for a in header if is_sum_heading(header[a]))}
        columns = self._columns(top, header, rows, spare)
        self._require_headings(header.keys() | spare, rows)
        blocks = list(self._blocks(rows, item, columns, periods))
        for block in blocks:
            yield from self._periods(block, top, {at: header[at] for at in periods})
        self._require_items(top, blocks)

    def _header(self) -> tuple[Row, list[int]] | None:
        listed = self.table.listed
        if listed is None or not is_period(listed):
            return None
        for row in self.sheet.rows[:HEADER_WITHIN]:
            cells = row[1]
            periods = [at for at in sorted(cells) if self._fits(cells[at], listed)]
            if len({str(cells[at]) for at in periods}) > 2:
                return row, periods
            known = {find(self.table, raw) for raw in cells.values()} - {None}
            if listed in known and len(known) > 1:
                break
        return None

    def _blocks(
        self, rows: list[Row], item: int, columns: dict[int, Column], periods: list[int]
    ) -> Iterator[_Block]:
        """A block ends where an item comes again, or a cell beside the items changes."""
        block = _Block()
        for number, cells in rows:
            is_used = not cells.keys().isdisjoint(periods)
            column = None
            if item in cells:
                column = self._claim(cells[item], number, item, is_used)
            elif is_used:
                message = "This row has no item. Name what it holds"
                self._fault(self.sheet.spot(number, item), message)
            fixed = {c: (number, a, cells[a]) for a, c in columns.items() if a in cells}
            if column in block.items or any(
                block.fixed.get(c, cell)[2] != cell[2] and c.role == "parent"
                for c, cell in fixed.items()
            ):
                yield block
                block = _Block()
            for beside, cell in fixed.items():
                if block.fixed.setdefault(beside, cell)[2] != cell[2]:
                    message = "This differs from the cell above it. Give one value"
                    self._fault(self.sheet.spot(*cell[:2], beside.label), message)
            if column is not None:
                block.items[column] = number, cells
        yield block

    def _periods(
        self, block: _Block, top: int, periods: dict[int, Raw]
    ) -> Iterator[Record]:
        assert self.table.listed is not None
        names = dict(block.fixed)
        first = min((number for number, _ in block.items.values()), default=top)
        for at, period in periods.items():
            found = {self.table.listed: (top, at, period)}
            source = Source(self.sheet)
            for column, (number, cells) in block.items.items():
                source.positions[column] = number, at
                if at in cells:
                    # A unit's name holds until the next one.
                    holder = names if column.role == "parent" else found
                    holder[column] = number, at, cells[at]
            found |= names
            source.positions |= {column: cell[:2] for column, cell in found.items()}
            raw = {column: cell[2] for column, cell in found.items()}
            yield self._record(first, raw, source)

    def _require_items(self, top: int, blocks: list[_Block]) -> None:
        given = {column for b in blocks for column in (*b.items, *b.fixed)}
        lacking = ", ".join(
            repr(column.label)
            for column in self.table.columns
            if column.need is Need.REQUIRED and column.in_template
            if column.role != "parent" and column not in (*given, self.table.listed)
        )
        if lacking:
            message = (
                f"The periods run across, which is fine, but the sheet lacks {lacking}. "
                "Add a row for each; a value in the first period holds for the year"
            )
            self._fault(self.sheet.spot(top), message)
