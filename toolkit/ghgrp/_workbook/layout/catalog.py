"""What a subpart's folder hands to the workbook engine, and all of that together.

Names and words are part of the workbook format: changing one breaks users' workbooks.
"""

import re
from collections.abc import Callable, Collection, Iterable, Mapping
from dataclasses import dataclass, field
from typing import Any

from ghgrp._rules.rulebook import Rulebook
from ghgrp._workbook.layout.short import Short
from ghgrp._workbook.table import Column, Record
from ghgrp._workbook.worksheet import Worksheet


@dataclass(frozen=True, kw_only=True)
class Sheets:
    """A subpart's departures from the plain rules. The facility has no letters."""

    letters: str
    # By the end of an element's path: its sheet, and what one row is called.
    names: Mapping[str, tuple[str, str]] = field(default_factory=dict)
    # Elements that may repeat but hardly ever do. The first is laid out on its parent's
    # sheet, and only further ones get a sheet of their own.
    folded: Collection[str] = ()
    # By sheet: the columns that name a row, best first, where the plain rule misses them.
    named_by: Mapping[str, tuple[str, ...]] = field(default_factory=dict)
    # By sheet: columns that the XML does not carry. They follow the one named, or lead.
    inputs: Mapping[str, tuple[str, tuple[Column, ...]]] = field(default_factory=dict)
    # Whole sheets of such columns, by the sheet that they belong to.
    input_sheets: Mapping[str, Mapping[str, tuple[Column, ...]]] = field(
        default_factory=dict
    )
    # Whether a blank beside a measured input means that nothing was substituted, and
    # by the element that they lie in, what the counts of substitutions count.
    fills_flags: bool = False
    counts: Mapping[str, str] = field(default_factory=dict)
    # By sheet: a column whose choices a template lists, as it does months and quarters.
    listed: Mapping[str, str] = field(default_factory=dict)
    # Runs the equations on the subpart's form, and puts their results into its rows.
    figures: Callable[[Record, Worksheet], None] | None = None
    # Restores inputs that a report's figures give away. Rows go by their object's id.
    on_export: Callable[[Any, dict[int, Record]], None] | None = None
    short: Short | None = None

    # The rest holds wherever its elements stand, since subparts share EPA's types.
    # What an element adds to a heading. Those that only wrap others add nothing.
    words: Mapping[str, str] = field(default_factory=dict)
    wrappers: Collection[str] = ()
    # By a column's key, where the schema's annotation would leave the reader in doubt.
    notes: Mapping[str, str] = field(default_factory=dict)
    # Units of elements that have no attribute for one.
    implied_units: Mapping[str, str] = field(default_factory=dict)
    # Patterns of paths: worked out from the workbook's inputs, and never entered; or
    # entered only where those inputs are not.
    derived: Collection[str] = ()
    direct: Collection[str] = ()
    # Patterns of columns: numbers that describe the plant, texts that describe the year.
    lasting: Collection[str] = ()
    passing: Collection[str] = ()
    # Choices that say that nothing ran: they hold for no other period or year.
    idle: Collection[str] = ()
    # By a column's key: the column that takes its figure in the following year.
    carried: Mapping[str, str] = field(default_factory=dict)


def _any_of(patterns: Iterable[str]) -> re.Pattern[str]:
    return re.compile("|".join(patterns) or "(?!)")


class Catalog:
    def __init__(self, declared: Iterable[Sheets], rulebook: Rulebook) -> None:
        self.rulebook = rulebook
        self.known = {sheets.letters: sheets for sheets in declared}
        every = self.known.values()
        self.words = {k: v for s in every for k, v in s.words.items()}
        self.words |= {name: "" for s in every for name in s.wrappers}
        self.notes = {k: v for s in every for k, v in s.notes.items()}
        self.implied_units = {k: v for s in every for k, v in s.implied_units.items()}
        self.derived = _any_of(p for s in every for p in s.derived)
        self.direct = _any_of(p for s in every for p in s.direct)
        self.lasting = _any_of(p for s in every for p in s.lasting)
        self.passing = _any_of(p for s in every for p in s.passing)
        self.idle = {choice for s in every for choice in s.idle}
        self.carried = {k: v for s in every for k, v in s.carried.items()}

    def of(self, letters: str) -> Sheets:
        return self.known.get(letters) or Sheets(letters=letters)
