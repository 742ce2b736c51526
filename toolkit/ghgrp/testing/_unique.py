"""Make a drawn object meet its xs:unique constraints."""

from collections.abc import Iterator
from typing import Any, NamedTuple

from hypothesis import strategies as st

from ghgrp._schemas.model import Field, describe, is_model
from ghgrp._schemas.model.shape import Unique
from ghgrp.testing._values import values


class _Slot(NamedTuple):
    """Where an element or attribute sits in its owner."""

    owner: Any
    field: Field
    position: int | None = None

    def get(self) -> Any:
        held = getattr(self.owner, self.field.name)
        return held if self.position is None else held[self.position]

    def set(self, value: object) -> None:
        if self.position is None:
            setattr(self.owner, self.field.name, value)
        else:
            getattr(self.owner, self.field.name)[self.position] = value


_Trail = tuple[_Slot, ...]  # from the constraint's element down


def make_unique(draw: st.DrawFn, holder: object, constraints: Unique) -> None:
    """Drop an entry that repeats a key. Where it is required, draw another key."""
    for selector, paths in constraints:
        while repeat := _first_repeat(holder, selector, paths):
            trail, keys, taken = repeat
            if not any(_drop(slot) for slot in reversed(trail)):
                for key, value in zip(keys, draw(_other(keys, taken)), strict=True):
                    key.set(value)


def _first_repeat(
    holder: object, selector: str, paths: tuple[str, ...]
) -> tuple[_Trail, list[_Slot], list[tuple[Any, ...]]] | None:
    taken: list[tuple[Any, ...]] = []
    visited = set()  # the branches of a selector may overlap
    for trail in _select(holder, (), selector):
        ends = [next(_select(holder, trail, path), None) for path in paths]
        keys = [_text_of(end[-1]) for end in ends if end]
        place = tuple((id(slot.owner), *slot[1:]) for slot in trail)
        if len(keys) < len(paths) or place in visited:
            continue
        visited.add(place)
        if (key := tuple(slot.get() for slot in keys)) in taken:
            return trail, keys, taken
        taken.append(key)
    return None


def _select(holder: object, start: _Trail, xpath: str) -> Iterator[_Trail]:
    for branch in xpath.split("|"):
        yield from _descend(holder, start, branch.split("/"))


def _descend(holder: object, trail: _Trail, steps: list[str]) -> Iterator[_Trail]:
    if not steps:
        yield trail
        return
    step, *rest = steps
    if step in (".", ""):
        yield from _descend(holder, trail, rest)
    node = trail[-1].get() if trail else holder
    if step == "." or not is_model(node):
        return
    shape = describe(type(node))
    for field in shape.attributes if step.startswith("@") else shape.elements:
        if step.removeprefix("@") in ("", "*", field.xml_name):
            for slot in _slots(node, field):
                # The empty step of ".//" goes on to any depth.
                yield from _descend(holder, (*trail, slot), rest if step else steps)


def _slots(owner: object, field: Field) -> list[_Slot]:
    held = getattr(owner, field.name)
    if field.is_list:
        return [_Slot(owner, field, position) for position in range(len(held))]
    return [] if held is None else [_Slot(owner, field)]


def _text_of(slot: _Slot) -> _Slot:
    text = describe(slot.field.target).text if slot.field.target else None
    return _Slot(slot.get(), text) if text else slot


def _drop(slot: _Slot) -> bool:
    held = getattr(slot.owner, slot.field.name)
    if slot.position is not None and len(held) > slot.field.min_occurs:
        del held[slot.position]
        _forget(slot)
    elif slot.position is None and not slot.field.min_occurs:
        slot.set(None)
        _forget(slot)
    else:
        return False
    return True


def _forget(slot: _Slot) -> None:
    name = describe(type(slot.owner)).order_field
    order = getattr(slot.owner, name) if name else []
    if places := [at for at, one in enumerate(order) if one == slot.field.name]:
        del order[places[slot.position or 0]]


def _other(
    keys: list[_Slot], taken: list[tuple[Any, ...]]
) -> st.SearchStrategy[tuple[Any, ...]]:
    first, *rest = (values(key.field) for key in keys)
    # For one key from a list of values, Hypothesis picks among those that are left.
    drawn = st.tuples(first, *rest) if rest else first.map(lambda value: (value,))
    return drawn.filter(lambda key: key not in taken)
