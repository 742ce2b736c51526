"""A forgiving view of a report's objects, addressed by XML element names.

Any element may be absent from older bindings, and in a report salvaged from a faulty
file any value may be None. Every accessor here answers None or nothing for both.
"""

from __future__ import annotations

import re
import sys
from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from decimal import MAX_EMAX, MIN_EMIN, ROUND_HALF_UP, Context, Decimal
from functools import cache
from pathlib import PureWindowsPath
from typing import Any, TypeVar

from ghgrp._schemas.model import is_model
from ghgrp._xml.places import Places
from ghgrp_generator._surface import field_name

T = TypeVar("T")
Day = tuple[int, int, int]

LISTS = (list, tuple)
# Where an element with a unit of measure keeps its number.
AMOUNT_FIELDS = ("calculated_value", "measure_value", "value")
# Wide enough for any number that a report may hold, and the caller's has no say.
EXACT = Context(200, ROUND_HALF_UP, MIN_EMIN, MAX_EMAX, traps=[])
_DECIMAL = re.compile(r"[+-]?([0-9]+\.?[0-9]*|\.[0-9]+)")


@cache
def fields_of(path: str) -> tuple[str, ...]:
    """The field names of a path of element names such as "UnitIdentification/UnitName"."""
    return tuple(sys.intern(field_name(name)) for name in path.split("/"))


@cache
def _steps(path: str) -> tuple[tuple[str, str], ...]:
    return tuple(zip(path.split("/"), fields_of(path), strict=True))


def is_blank(value: Any) -> bool:
    if isinstance(value, str):
        return not value.strip()
    return value is None or (type(value) in LISTS and not value)


def as_number(value: object) -> Decimal | None:
    """The number in a value. EPA types a few quantities as text."""
    if isinstance(value, Decimal):
        return value if value.is_finite() else None
    if isinstance(value, int):
        return Decimal(value)
    if isinstance(value, str) and _DECIMAL.fullmatch(value.strip()):
        return Decimal(value)
    return None


def as_day(value: Any) -> Day | None:
    return (value.year, value.month, value.day) if hasattr(value, "day") else None


def base_name(path: str) -> str:
    """A file's name without its folders, whichever way the slashes lean."""
    return PureWindowsPath(path).name


@dataclass(slots=True)
class Run:
    """What the rules know besides the element at hand, for one facility's report."""

    year: int | None
    places: Places
    attachments: frozenset[str] | None
    # The paths of the process units of each subpart that has rules, by its element.
    units: Mapping[str, tuple[str, ...]]
    memo: dict[tuple[int, object], Any] = field(default_factory=dict)


class Node:
    """An element of a report, with its way back to the root."""

    __slots__ = ("name", "obj", "parent", "run")

    def __init__(self, obj: Any, name: str, parent: Node | None, run: Run) -> None:
        self.obj = obj
        self.name = name
        self.parent = parent
        self.run = run

    def get(self, path: str) -> Any:
        """The value at a path of elements that do not repeat."""
        value = self.obj
        for name in fields_of(path):
            if (value := getattr(value, name, None)) is None:
                break
        return value

    def has(self, path: str) -> bool:
        value = self.get(path)
        return value is not None and not is_blank(value)

    def text(self, path: str) -> str | None:
        value = self.get(path)
        return value.strip() or None if isinstance(value, str) else None

    def number(self, path: str) -> Decimal | None:
        """The number of a plain element, or of one with a unit of measure."""
        value = self.get(path)
        if value is None:
            return None
        for name in () if type(value) is Decimal else AMOUNT_FIELDS:
            if (amount := getattr(value, name, value)) is not value:
                return as_number(amount)
        return as_number(value)

    def each(self, path: str) -> Iterator[Node]:
        """Every element at a path, through any that repeat."""
        nodes, run = [self], self.run
        for element, name in _steps(path):
            children = []
            for node in nodes:
                value: Any = getattr(node.obj, name, None)
                if type(value) in LISTS:
                    for item in value:
                        if item is not None:
                            children.append(Node(item, element, node, run))
                elif value is not None:
                    children.append(Node(value, element, node, run))
            nodes = children
        return iter(nodes)

    def each_of(self, paths: Iterable[str]) -> Iterator[Node]:
        for path in paths:
            if getattr(self.obj, fields_of(path)[0], None) is not None:
                yield from self.each(path)

    def above(self, name: str) -> Node:
        """The nearest element of that name, from this one upwards, or else the root."""
        node = self
        while node.name != name and node.parent is not None:
            node = node.parent
        return node

    def is_damaged(self, path: str) -> bool:
        """Whether the file has something unreadable on the way to a path, or below it."""
        is_damaged = self.run.places.is_damaged
        if not is_damaged(self.obj):
            return False
        name, _, rest = path.partition("/")
        return is_damaged(self.obj, fields_of(name)[0]) or any(
            child.is_damaged(rest) if rest else is_damaged(child.obj)
            for child in self.each(name)
            if is_model(child.obj)
        )

    def has_lost(self, element: str) -> bool:
        """Whether that child itself, or one of several, had to be dropped."""
        return self.run.places.was_lost(self.obj, fields_of(element)[0])

    def once(self, compute: Callable[[Node], T]) -> T:
        """A fact about this element that many others ask for."""
        key, memo = (id(self.obj), compute), self.run.memo
        result: T = memo.get(key, memo)
        if result is memo:
            result = memo[key] = compute(self)
        return result
