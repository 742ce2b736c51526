"""One slip, one finding: leave out what follows from another, and join what repeats."""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import replace
from string import ascii_uppercase

from ghgrp._base.findings import Finding
from ghgrp._rules.doubts import DISAGREE, TWICE
from ghgrp._workbook.cells.dates import MONTHS
from ghgrp._workbook.layout.naming import subpart_of
from ghgrp._workbook.table import Record

_LOSES_DATA = ("workbook-sheet", "workbook-column", "workbook-row")
_CELL = re.compile(r"(.*?)(?:!([A-Z]+\d+)|!(\d+):\d+|\[(\d+)\])( \(.*\))?")
# What differs between the rows of one slip. Quoted text makes it another slip.
_DETAIL = re.compile(rf"('[^']*')|-?\d[\d.,]*|{'|'.join(MONTHS)}")
_LISTED_SINGLY = ("workbook-corrected", "workbook-substituted")
_REPEATED = "workbook-repeated"
_NAMED = 12


def after_reading(read: list[Finding], later: Iterable[Finding]) -> Iterator[Finding]:
    """A subpart whose rows or columns were not all read is not judged any further."""
    unread = {
        subpart_of(finding.path or "")
        for finding in read
        if finding.severity == "error" and finding.code in _LOSES_DATA
    }
    for finding in later:
        letters = subpart_of(finding.path or "")
        is_facility_total = not letters and finding.expected is not None
        if letters not in unread and not (unread and is_facility_total):
            yield finding


class Consequences:
    """The warnings that only repeat a doubt on an input in or below these rows."""

    def __init__(self, doubted: set[Record]) -> None:
        self._cells: set[str | None] = set()
        self._results: set[str | None] = set()
        for above in doubted:
            below = (row for rows in above.children.values() for row in rows)
            added = (row for row in below if not (row.raw or row.origins))
            for row in (above, *added):
                self._cells |= {row.spot(c).path for c in (None, *row.table.columns)}
                worked = row.values.keys() - row.raw.keys()
                self._results |= {row.spot(c).path for c in worked if c.holds_number}

    def __contains__(self, finding: Finding) -> bool:
        compares = finding.code in (DISAGREE.code, TWICE.code)
        places = self._cells if compares else self._results
        return finding.severity == "warning" and finding.path in places


def in_short(findings: list[Finding]) -> list[Finding]:
    return list(_joined(_foremost(findings)))


def _foremost(findings: list[Finding]) -> Iterator[Finding]:
    """No warning on a cell that has an error, or on a repeated row that has a finding."""
    errors = {f.path for f in findings if f.severity == "error"}
    told = {_row_of(f) for f in findings if f.code not in (_REPEATED, *_LISTED_SINGLY)}
    for finding in findings:
        if finding.code == _REPEATED:
            is_told = _row_of(finding) in told
        elif finding.code == "workbook-corrected":  # No change goes unlisted.
            is_told = False
        else:
            is_cell = (finding.path or "").endswith(")")
            is_told = (
                is_cell and finding.severity == "warning" and finding.path in errors
            )
        if not is_told:
            yield finding


def _row_of(finding: Finding) -> object:
    at = _CELL.fullmatch(finding.path or "")
    return at and (at[1], (at[2] or at[3] or at[4]).lstrip(ascii_uppercase))


def _joined(findings: Iterable[Finding]) -> Iterator[Finding]:
    """Those alike in one column become the first, which names the others."""
    groups: dict[object, list[tuple[Finding, str]]] = defaultdict(list)
    for finding in findings:
        at = _CELL.fullmatch(finding.path or "")
        if at is None or finding.code in _LISTED_SINGLY:
            groups[finding].append((finding, ""))
            continue
        gist = _DETAIL.sub(lambda match: match[1] or "", finding.message)
        cell = at[2] or f"row {at[3] or at[4]}"
        groups[finding.code, at[1], at[5], gist].append((finding, cell))
    for group in groups.values():
        (first, _), *others = group
        # Two faulty cells may be two slips; two rows out of place hardly are.
        if len(others) < (1 if first.code in _LOSES_DATA else 2):
            yield from (finding for finding, _ in group)
            continue
        cells = _series([cell for _, cell in others])
        yield replace(first, message=f"{first.message} Likewise in {cells}.")


def _series(cells: list[str]) -> str:
    runs: list[list[str]] = []
    for cell in dict.fromkeys(cells):
        name = cell.rstrip("0123456789")
        if runs and runs[-1][-1] == f"{name}{int(cell[len(name):]) - 1}":
            runs[-1].append(cell)
        else:
            runs.append([cell])
    named = [f"{run[0]} to {run[-1]}" if run[1:] else run[0] for run in runs[:_NAMED]]
    more = sum(map(len, runs[_NAMED:]))
    return ", ".join(named) + (f" and {more} more" if more else "")
