"""Find the subparts that earlier built-in bindings pass through and these describe."""

from collections.abc import Collection, Iterator
from typing import NamedTuple

from ghgrp_generator._fields import class_of, fields
from ghgrp_generator._layout import Layout
from ghgrp_generator._schema import SUBPART_ELEMENT, ComplexType, Element, Wildcard


class OnceCarried(NamedTuple):
    """What keeps the programs working that were written while they passed through."""

    subparts: set[ComplexType]
    stand_ins: dict[
        ComplexType, ComplexType
    ]  # the earlier types of these and their parts
    absent: dict[
        ComplexType, list[str]
    ]  # the fields that only the stand-in's parts have


def carried(layout: Layout) -> dict[str, ComplexType]:
    """The type of each subpart that passes through."""
    return {
        name: type_
        for name, type_ in _subparts(layout)
        if any(isinstance(leaf, Wildcard) for leaf in type_.children)
    }


def once_carried(layout: Layout, earlier: Collection[str]) -> OnceCarried:
    found = OnceCarried(set(), {}, {})
    still = carried(layout)
    for name, type_ in _subparts(layout):
        if still and name in earlier and name not in still:
            stand_in = found.stand_ins[type_] = next(iter(still.values()))
            found.subparts.add(type_)
            own = fields(type_)
            for shared, part in fields(stand_in).items():
                old, new = class_of(part), class_of(own.get(shared))
                if isinstance(old, ComplexType) and isinstance(new, ComplexType):
                    found.stand_ins[new] = old
                    found.absent[new] = [f for f in fields(old) if f not in fields(new)]
    return found


def _subparts(layout: Layout) -> Iterator[tuple[str, ComplexType]]:
    for owner in layout.classes:
        elements: list[Element] = getattr(owner, "elements", [])
        for one in elements:
            if SUBPART_ELEMENT.fullmatch(one.name) and isinstance(
                one.type, ComplexType
            ):
                yield one.name, one.type
