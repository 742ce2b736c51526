"""One slip, one finding: leave out what follows from another, and join what repeats."""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import replace

from ghgrp._base.findings import Finding
from ghgrp._rules.doubts import DISAGREE, IMPLAUSIBLE, OUTLIER
from ghgrp._workbook.cells.dates import MONTHS
from ghgrp._workbook.layout.naming import subpart_of
from ghgrp._workbook.table import Record

_LOSES_DATA = ("workbook-sheet", "workbook-column", "workbook-row")
_CELL = re.compile(r"(.*?)(?:!([A-Z]+\d+)|!(\d+):\d+|\[(\d+)\])( \(.*\))?")
# What differs between the rows of one slip. Quoted text makes it another slip.
_DETAIL = re.compile(rf"('[^']*')|-?\d[\d.,]*|{'|'.join(MONTHS)}")
_LISTED_SINGLY = ("workbook-corrected", "workbook-substituted")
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


def consequences(doubted: set[Record]) -> set[tuple[str, str | None]]:
    """The code and place of each doubt that a doubtful input would only repeat."""
    found = set()
    for above in doubted:
        results = (
            row
            for table, rows in above.children.items()
            for row in rows
            if not row.raw and not table.children
        )
        for row in (above, *results):
            for column in (None, *row.table.columns):
                rules = [DISAGREE] + [IMPLAUSIBLE, OUTLIER] * (column not in row.raw)
                found |= {(rule.code, row.spot(column).path) for rule in rules}
    return found


def joined(findings: Iterable[Finding]) -> Iterator[Finding]:
    """Three or more alike in one column become the first, which names the others."""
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
        if len(others) < 2:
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
