"""Draw one object tree of bounded size.

Hypothesis allows an example a few kilobytes of choices, and a schema has thousands of
elements. So a draw aims at a few of them. It builds the way there, spends an allowance
of optional elements on their neighbourhood, and beyond that adds what is required.
"""

from collections.abc import Callable, Mapping, Sequence
from typing import Any, NamedTuple, TypeVar

from hypothesis import strategies as st

from ghgrp._schemas.model import Field, Group, describe
from ghgrp.testing._routes import Route, arms_by_size
from ghgrp.testing._unique import make_unique
from ghgrp.testing._values import values
from ghgrp.testing._wildcards import any_elements

T = TypeVar("T")

_ALLOWANCES = st.sampled_from((0, 10, 40, 80, 120, 120, 160, 160))
_FRESH_VALUES = 250  # past these, required fields repeat earlier values
_LONGEST_FULL_LIST = 60
_DIE = st.integers(0, 11)
# The least throw that says yes, so that every answer shrinks to no.
_USUALLY, _SOMETIMES, _RARELY = 3, 8, 11


class Overrides(NamedTuple):
    counts: Mapping[Field, int]
    values: Mapping[Field, st.SearchStrategy[Any]]


class Builder:
    def __init__(self, draw: st.DrawFn, overrides: Overrides) -> None:
        self._draw = draw
        self._overrides = overrides
        self._share = self._allowance = self._drawn = 0
        self._namespace = ""
        self._latest: dict[st.SearchStrategy[Any], Any] = {}

    def build(self, cls: type[T], aims: Sequence[Route]) -> T:
        aims = aims or [()]
        self._namespace = describe(cls).namespace
        self._share = self._draw(_ALLOWANCES) // len(aims)
        self._allowance = self._share * aims.count(())
        return self._instance(cls, aims)

    def _instance(self, cls: type[T], aims: Sequence[Route]) -> T:
        shape = describe(cls)
        below: dict[str, list[Route]] = {}
        for route in filter(None, aims):
            below.setdefault(route[0], []).append(route[1:])
        found = self._group(shape.content, below)
        for field in shape.attributes:
            if field.min_occurs or self._chance(_USUALLY):
                found[field.name] = self._value(field)
        if shape.text:
            found[shape.text.name] = self._value(shape.text)
        return cls(**found)

    def _group(self, group: Group, aims: Mapping[str, list[Route]]) -> dict[str, Any]:
        aimed = [item for item in group.items if aims and _leads_to(item, aims)]
        if not (aimed or group.min_occurs or self._chance(_USUALLY)):
            return {}
        if group.kind == "choice":
            items = aimed[:1] or self._arm(group)
        else:  # the aim comes first, so that the allowance is spent outward from it
            items = [*aimed, *(item for item in group.items if item not in aimed)]
        found: dict[str, Any] = {}
        for item in items:
            if isinstance(item, Group):
                found |= self._group(item, aims)
            elif entries := self._entries(item, aims.get(item.xml_name, [])):
                found[item.name] = entries if item.is_list else entries[0]
        return found

    def _arm(self, choice: Group) -> list[Field | Group]:
        arms = arms_by_size(choice)
        if self._allowance > 0 and arms:
            return [self._draw(st.sampled_from(arms))]
        return arms[:1]

    def _entries(self, field: Field, aims: list[Route]) -> list[Any]:
        self._allowance = max(self._allowance, 0) + self._share * aims.count(())
        least, most = max(field.min_occurs, bool(aims)), field.max_occurs
        if field in self._overrides.counts:
            least = most = self._overrides.counts[field]
        elif most and 2 < most <= _LONGEST_FULL_LIST and self._chance(_RARELY):
            least = most
        entries = [self._entry(field, [] if n else aims) for n in range(least)]
        while len(entries) != most and self._allowance > 0:
            least_throw = _SOMETIMES if entries else _USUALLY
            entry = self._draw(_perhaps(least_throw, lambda: self._entry(field, [])))
            if entry is None:
                break
            entries.append(entry)
        return entries

    def _entry(self, field: Field, aims: list[Route]) -> Any:
        self._allowance -= 1
        if field.role == "wildcard":
            self._allowance -= 3  # it may have children
            return self._draw(any_elements(self._namespace))
        if field.target is None:
            return self._value(field)
        instance = self._instance(field.target, aims)
        make_unique(self._draw, instance, field.unique)
        return instance

    def _value(self, field: Field) -> Any:
        strategy = self._overrides.values.get(field)
        strategy = values(field) if strategy is None else strategy
        if self._drawn < _FRESH_VALUES or strategy not in self._latest:
            self._drawn += 1
            self._latest[strategy] = self._draw(strategy)
        return self._latest[strategy]

    def _chance(self, least_throw: int) -> bool:
        return self._allowance > 0 and self._draw(_DIE) >= least_throw


@st.composite
def _perhaps(draw: st.DrawFn, least_throw: int, build: Callable[[], Any]) -> Any:
    """The throw and the entry are one draw, so that shrinking can drop them whole."""
    return build() if draw(_DIE) >= least_throw else None


def _leads_to(item: Field | Group, aims: Mapping[str, object]) -> bool:
    fields = item.fields() if isinstance(item, Group) else [item]
    return any(field.xml_name in aims for field in fields)
