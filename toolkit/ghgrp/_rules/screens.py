"""Quick tests that spare most values the requirements' own, slower ones.

A screen passes only what no requirement could complain of, whatever the conditions.
It decides no finding: all else goes to the requirements, as does any kind unknown here.
"""

from collections.abc import Callable, Sequence
from decimal import Decimal
from typing import Any

from ghgrp._rules.doubts import Plausible
from ghgrp._rules.requirements import (
    DAYS_PER_YEAR,
    DateInYear,
    InRange,
    OneOf,
    Renamed,
    Requirement,
    Rounded,
    Single,
)
from ghgrp._schemas.model import Field

Screen = Callable[[Any], object]

_VAST = Decimal("1e30")
_NUMBERS = (Decimal, int)


def of_text(
    field: Field, requirements: Sequence[Requirement], year: int | None
) -> Screen | None:
    """For an element or attribute that holds one value, and is present."""
    own = [each for each in requirements if type(each) is not Single]
    kinds = set(map(type, own))
    if field.is_list or field.value is None:
        return None
    if not own:
        return _is_written
    if kinds <= {InRange, Rounded, Plausible}:
        return _of_number(own)
    if kinds == {DateInYear}:
        return lambda value: year and getattr(value, "year", None) == year
    if kinds <= {OneOf, Renamed} and field.value.kind == "string":
        lists = [set(each.values) for each in own if isinstance(each, OneOf)]
        fine = set.intersection(*lists) if lists else set(field.value.allowed)
        for each in own:
            if isinstance(each, Renamed):
                fine.difference_update(each.replacements(year))
        return lambda value: isinstance(value, str) and value in fine
    return None


def _is_written(value: object) -> object:
    return type(value) is not str or value.strip()


def _of_number(requirements: Sequence[Requirement]) -> Screen:
    low, high, step = Decimal(0), _VAST, None
    for each in requirements:
        if isinstance(each, InRange):
            most = each.per_day * DAYS_PER_YEAR if each.per_day else each.most
            high = high if most is None else min(high, Decimal(most))
        elif isinstance(each, Plausible):
            low, high = max(low, each.bounds.low), min(high, each.bounds.high)
        elif isinstance(each, Rounded):
            step = max(step or 0, Decimal(1).scaleb(-each.places))
    if step is None:
        return lambda value: type(value) in _NUMBERS and low <= value <= high
    return lambda v: type(v) in _NUMBERS and low <= v <= high and not v % step


def of_parts(cls: type, parts: Sequence[tuple[str, Screen | None, bool]]) -> Screen:
    """For an element of plain values: each field, its screen, and whether it is needed."""

    def passes(element: Any) -> bool:
        if type(element) is not cls:
            return False
        for name, screen, is_needed in parts:
            value = getattr(element, name)
            if is_needed if value is None else not (screen and screen(value)):
                return False
        return True

    return passes
