"""Walk two schemas side by side, matching elements by their place in a report."""

from collections import Counter, defaultdict, deque
from functools import cache
from typing import NamedTuple

from ghgrp_generator._diff.elements import as_complex, element_changes
from ghgrp_generator._diff.irregular import children_of, derived_pairs
from ghgrp_generator._diff.results import Delta, SchemaChange
from ghgrp_generator._layout import ENVELOPE
from ghgrp_generator._schema import (
    SUBPART_ELEMENT,
    ComplexType,
    Element,
    Schema,
    SimpleType,
)

# Types that share types could have paths without number. In EPA's v15.1, no
# declaration is reached along a tenth as many in one subpart.
_MOST_PATHS = 1000
_RETYPED = "[xsi:type="

Pair = tuple[Element, Element]


class Place(NamedTuple):
    subpart: str
    path: str

    def below(self, step: str) -> "Place":
        # As in findings, a path inside a subpart starts there.
        if self.subpart == ENVELOPE and (found := SUBPART_ELEMENT.fullmatch(step)):
            return Place(found[1], step)
        return Place(self.subpart, "/".join(filter(None, (self.path, step))))


class Pairs:
    """`places` has each element that both schemas declare, and where it occurs."""

    def __init__(self, old: Schema, new: Schema) -> None:
        self.old, self.new = old, new
        self.places: dict[Pair, list[Place]] = defaultdict(list)
        below = cache(_below)  # so that a child is the same object on each visit
        visits: Counter[tuple[Pair, str]] = Counter()
        pending: deque[tuple[Pair, Place, frozenset[object]]] = deque()
        pending.append(((old.root, new.root), Place(ENVELOPE, ""), frozenset()))
        while pending:
            pair, place, outer = pending.popleft()
            visits[pair, place.subpart] += 1
            if visits[pair, place.subpart] > _MOST_PATHS or pair in outer:
                continue
            self.places[pair].append(place)
            for child in below(pair[0].type, pair[1].type):
                pending.append((child, place.below(child[0].name), outer | {pair}))

    def changes(self) -> tuple[SchemaChange, ...]:
        where: dict[tuple[Delta, str], set[Place]] = defaultdict(set)
        if self.old.namespace != self.new.namespace:
            message = f"The namespace is now {self.new.namespace!r}, not {self.old.namespace!r}."
            where[Delta("namespace", True, message), ""].add(Place(ENVELOPE, ""))
        for pair, places in self.places.items():
            for step, delta in element_changes(
                *pair, (self.old.namespace, self.new.namespace)
            ):
                where[delta, step].update(place.below(step) for place in places)
        changes = (_placed(delta, places) for (delta, _), places in where.items())
        return tuple(sorted(changes, key=_reading_order))


def _below(old: SimpleType | ComplexType, new: SimpleType | ComplexType) -> list[Pair]:
    """The children of both, and as further ones the types that xsi:type may name."""
    types = as_complex(old), as_complex(new)
    before, after = (
        {
            child.name: child
            for child in children_of(type_)
            if isinstance(child, Element)
        }
        for type_ in types
    )
    pairs = [(child, after[name]) for name, child in before.items() if name in after]
    return pairs + [(_retyped(a), _retyped(b)) for a, b in derived_pairs(*types)]


def _retyped(type_: ComplexType) -> Element:
    return Element(f"{_RETYPED}{type_.name}]", type_, "", 1, 1, None, None, "", ())


def _rank(subpart: str) -> tuple[int, str]:
    """The facility, then C to Z, then AA onward, as in Part 98."""
    return 0 if subpart == ENVELOPE else len(subpart), subpart


def _placed(delta: Delta, places: set[Place]) -> SchemaChange:
    # What a derived type shares with its base is told at the base alone.
    plain = [place for place in places if _RETYPED not in place.path]
    ordered = sorted(
        plain or places, key=lambda place: (_rank(place.subpart), place.path)
    )
    return SchemaChange(
        **delta._asdict(),
        subparts=tuple(dict.fromkeys(place.subpart for place in ordered)),
        paths=tuple(place.path or "GHG" for place in ordered),
    )


def _reading_order(change: SchemaChange) -> tuple[object, ...]:
    section = (0, "") if len(change.subparts) > 1 else _rank(change.subparts[0])
    return section, not change.breaking, change.paths, change.message, change.values
