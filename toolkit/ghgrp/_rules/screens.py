"""Quick tests that spare most values the requirements' own, slower ones.

A screen passes only what no requirement could complain of, whatever the conditions.
It decides no finding: all else goes to the requirements, as does any kind unknown here.
"""

from collections.abc import Callable, Iterable, Sequence
from decimal import Decimal
from typing import Any, TypeVar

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
from ghgrp._xml.compiler import Function

Key = TypeVar("Key")
# Gives the source of an expression that is true if `value`, which is present, passes.
Screen = Callable[[Function], str]

_VAST = Decimal("1e30")
_NUMBERS = (Decimal, int)


def combined(
    fields: Iterable[tuple[Key, Field, Screen | None, bool]], label: str
) -> Callable[[Any], list[tuple[Key, Any]]]:
    """One function that lists those of an object's values that do not pass.

    Each field comes with the key to list it by, its screen, and whether it is needed.
    """
    function = Function("obj")
    function.add(1, "left = []")
    for key, field, screen, is_needed in fields:
        passes = [] if is_needed else ["value is None"]
        if field.is_list and not is_needed:
            passes.append("value == []")
        if screen and not field.takes_nil:
            passes.append(f"value is not None and {screen(function)}")
        function.add(
            1,
            f"value = obj.{field.name}",
            f"if not ({' or '.join(passes) or False}):",
            f"    left.append(({function.bind(key)}, value))",
        )
    function.add(1, "return left")
    return function.compile(f"screen {label}")


def of_text(
    field: Field, requirements: Sequence[Requirement], year: int | None
) -> Screen | None:
    """For an element or attribute that holds one value."""
    own = [each for each in requirements if type(each) is not Single]
    kinds = set(map(type, own))
    if field.is_list or field.value is None:
        return None
    if not own:
        return lambda _: "(type(value) is not str or value.strip())"
    if kinds <= {InRange, Rounded, Plausible}:
        return _of_number(own)
    if kinds == {DateInYear} and year:
        return lambda f: f"getattr(value, 'year', None) == {f.bind(year)}"
    if kinds <= {OneOf, Renamed} and field.value.kind == "string":
        lists = [set(each.values) for each in own if isinstance(each, OneOf)]
        fine = set.intersection(*lists) if lists else set(field.value.allowed)
        for each in own:
            if isinstance(each, Renamed):
                fine.difference_update(each.replacements(year))
        return lambda f: f"isinstance(value, str) and value in {f.bind(fine)}"
    return None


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
    return lambda f: (
        f"type(value) in {f.bind(_NUMBERS)} and {f.bind(low)} <= value <= {f.bind(high)}"
        + (f" and not value % {f.bind(step)}" if step else "")
    )


def of_parts(cls: type, screened: Callable[[], Callable[[Any], object]]) -> Screen:
    """For an element that passes if all its values do. `screened` gives its `combined`."""
    return lambda f: (
        f"type(value) is {f.bind(cls)} and not {f.bind_lazily(screened)}(value)"
    )
