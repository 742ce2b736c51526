"""What a rule is, and the two ways to declare one: a function or a table row."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from dataclasses import KW_ONLY, dataclass
from decimal import Decimal
from typing import TYPE_CHECKING, Literal

if TYPE_CHECKING:
    from ghgrp._rules.node import Node


@dataclass(frozen=True)
class Years:
    """A span of reporting years. An unknown year lies only in the unbounded span."""

    first: int | None = None
    last: int | None = None

    def __contains__(self, year: int | None) -> bool:
        if year is None:
            return self.first is None and self.last is None
        return (self.first or year) <= year <= (self.last or year)

    def __str__(self) -> str:
        if self.first and self.last:
            return f"{self.first} to {self.last}"
        if self.first:
            return f"from {self.first}"
        return f"up to {self.last}" if self.last else "all"


ALL_YEARS = Years()


@dataclass(frozen=True)
class Rule:
    """One code that `ghgrp check` can report.

    A source such as "D Table 6" is a table of EPA's XML Reporting Instructions for
    that subpart; "98.3(c)" is a paragraph of 40 CFR.
    """

    code: str
    summary: str
    source: str
    severity: Literal["error", "warning"] = "error"
    years: Years = ALL_YEARS

    def at(self, *patterns: str) -> Callable[[Test], Check]:
        """Decorate a function to run on each element that matches a pattern."""
        return lambda test: Check(self, patterns, test)


@dataclass(slots=True)
class Fault:
    """What is wrong with an element, or with its child `element`."""

    node: Node
    message: str
    _: KW_ONLY
    element: str | None = None
    index: int | None = None
    stated: Decimal | None = None
    expected: Decimal | None = None


Test = Callable[["Node"], Iterable[Fault]]


@dataclass(frozen=True)
class Check:
    """A rule written as a function, and where in a report it runs."""

    rule: Rule
    patterns: tuple[str, ...]
    test: Test
