"""Draw one object tree of bounded size.

Hypothesis allows an example a few kilobytes of choices, and a schema has thousands of
elements. So a draw aims at a few of them. It builds the way there, spends an allowance
of optional elements on their neighbourhood, and beyond that adds what is required.
"""

from collections.abc import Callable, Mapping, Sequence
from itertools import count
from typing import Any, NamedTuple, TypeVar

from hypothesis import assume
from hypothesis import strategies as st

from ghgrp._schemas.model import Field, Group, Shape, describe
from ghgrp._xml.reader import reader
from ghgrp._xml.syntax import parse
from ghgrp._xml.writer import as_document
from ghgrp.testing._routes import Route, arms_by_size, exact_content
from ghgrp.testing._unique import make_unique
from ghgrp.testing._values import values
from ghgrp.testing._wildcards import any_elements

T = TypeVar("T")
Children = list[tuple[Field, Any]]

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
        self.is_sure = True  # that what it has built is valid
        self._latest: dict[st.SearchStrategy[Any], Any] = {}

    def build(self, cls: type[T], aims: Sequence[Route]) -> T:
        aims = aims or [()]
        self._share = self._draw(_ALLOWANCES) // len(aims)
        self._allowance = self._share * aims.count(())
        instance: T = self._instance(cls, aims)
        return instance

    def _instance(self, cls: type[Any], aims: Sequence[Route]) -> Any:
        shape = describe(cls)
        unusual = shape.is_abstract or shape.is_generic or shape.is_keyed or shape.order
        self.is_sure &= not unusual
        if shape.is_abstract:
            concrete = [
                c for c in shape.derived.values() if not describe(c).is_abstract
            ]
            assume(concrete)
            shape = describe(self._draw(st.sampled_from(concrete)))
        if shape.is_generic:
            return self._generic(shape.cls)
        below: dict[str, list[Route]] = {}
        for route in filter(None, aims):
            below.setdefault(route[0], []).append(route[1:])
        found: dict[str, Any] = {f.name: [] for f in shape.fields if f.is_list}
        children = self._group(shape, exact_content(shape), below)
        for field, entry in children:
            if field.is_list:
                found[field.name].append(entry)
            else:
                found[field.name] = entry
        if shape.order:
            found[shape.order_field] = [field.name for field, _ in children]
        for field in shape.attributes:
            if field.min_occurs or (field is not shape.nil and self._chance(_USUALLY)):
                found[field.name] = self._value(field)
        if shape.text:
            found[shape.text.name] = self._value(shape.text)
        return shape.new(**found)

    def _generic(self, cls: type[Any]) -> Any:
        """Drawn from what is known of its type, and then read as generic content."""
        if (outline := getattr(cls, "_Outline", None)) is None:
            return cls()
        xml = as_document(self._instance(outline, []), outline, "Outline")
        return reader(cls)(parse(xml))

    def _group(
        self, shape: Shape, group: Group, aims: Mapping[str, list[Route]]
    ) -> Children:
        aimed = [item for item in group.items if aims and _leads_to(item, aims)]
        most = getattr(group, "max_occurs", 1)
        least = max(
            group.min_occurs, len(aimed) if group.kind == "choice" else bool(aimed)
        )
        children: Children = []
        for round_ in count() if most is None else range(most):
            if round_ >= least and not self._chance(_SOMETIMES if round_ else _USUALLY):
                break
            if group.kind == "choice":
                items = aimed[round_ : round_ + 1] or self._arm(group)
            else:  # the aim comes first, so that the allowance is spent outward from it
                items = [*aimed, *(item for item in group.items if item not in aimed)]
            here = (
                aims if round_ < max(len(aimed) * (group.kind == "choice"), 1) else {}
            )
            drawn = {item: self._item(shape, item, here) for item in items}
            children += [child for item in group.items for child in drawn.get(item, ())]
        return children

    def _item(
        self, shape: Shape, item: Field | Group, aims: Mapping[str, list[Route]]
    ) -> Children:
        if isinstance(item, Group):
            return self._group(shape, item, aims)
        field = shape.by_name[item.name]
        entries = self._entries(field, item, aims.get(item.xml_name, []))
        return [(field, entry) for entry in entries]

    def _arm(self, choice: Group) -> list[Field | Group]:
        arms = arms_by_size(choice)
        if self._allowance > 0 and arms:
            return [self._draw(st.sampled_from(arms))]
        return arms[:1]

    def _entries(self, field: Field, place: Field, aims: list[Route]) -> list[Any]:
        self._allowance = max(self._allowance, 0) + self._share * aims.count(())
        least, most = max(place.min_occurs, bool(aims)), place.max_occurs
        if field in self._overrides.counts:
            least = most = self._overrides.counts[field]
        elif field.role == "wildcard" and any_elements(field).is_empty:
            most = least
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
            return self._draw(any_elements(field))
        if field.nillable and field.is_required and self._chance(_RARELY):
            return None
        if field.target is None:
            return self._value(field)
        self.is_sure &= not field.is_keyed
        instance = self._instance(field.target, aims)
        make_unique(self._draw, instance, field.unique)
        return instance

    def _value(self, field: Field) -> Any:
        self.is_sure &= not (field.value and field.value.kind.startswith("ID"))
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
