"""Which children an element may have together, and in what order.

A name stands once in a content model and no group repeats. So a model is fully
told by each child's count, the pairs that may follow each other, and its needs.
"""

from collections.abc import Iterator
from itertools import combinations, product
from typing import NamedTuple

from ghgrp_generator._schema import Element, Group, Wildcard

ANY = "*"  # the wildcard, as a path names it

Item = Element | Wildcard | Group
Names = tuple[str, ...]


class Need(NamedTuple):
    """Whoever has one of `given` must have one of `wanted`. No `given`: everyone."""

    given: Names
    wanted: Names


class Model:
    """`absorbed` are names from the other schema that this one's wildcard takes."""

    def __init__(self, content: Group, absorbed: Names = ()) -> None:
        self._content = content
        self._absorbed = absorbed
        self.leaves = {
            name: leaf for leaf in content.leaves() for name in self.names(leaf)
        }
        self.successions = set(self._successions(content))

    def names(self, item: Item) -> Names:
        if isinstance(item, Group):
            return tuple(name for inner in item.items for name in self.names(inner))
        return (item.name,) if isinstance(item, Element) else (ANY, *self._absorbed)

    def allows_both(self, first: str, second: str) -> bool:
        return not self.successions.isdisjoint([(first, second), (second, first)])

    def rivals(self, name: str) -> Names:
        return tuple(
            other
            for other in self.leaves
            if other != name and not self.allows_both(name, other)
        )

    def needs(self) -> Iterator[Need]:
        return self._needs(self._content, ())

    def can_lack(self, need: Need, without: Names) -> bool:
        """Whether some valid content fails the need, and has none of `without`."""
        barred = {*need.wanted, *without}
        if not need.given:
            return self._can_avoid(self._content, barred)
        return self._can_have(self._content, set(need.given) - barred, barred)

    def _successions(self, item: Item) -> Iterator[tuple[str, str]]:
        if not isinstance(item, Group):
            yield from product(self.names(item), repeat=2)
            return
        for inner in item.items:
            yield from self._successions(inner)
        if item.kind != "choice":
            for earlier, later in combinations(map(self.names, item.items), 2):
                yield from product(earlier, later)
                yield from product(later, earlier) if item.kind == "all" else ()

    def _needs(self, item: Item, given: Names) -> Iterator[Need]:
        names = self.names(item)
        if not item.min_occurs:
            given = names
        if isinstance(item, Group) and (item.kind != "choice" or len(item.items) == 1):
            for inner in item.items:
                yield from self._needs(inner, given)
            return
        if given != names and not self._can_avoid(item, set(names)):
            yield Need(tuple(name for name in given if name not in names), names)
        for arm in item.items if isinstance(item, Group) else ():
            yield from self._needs(arm, self.names(arm))

    def _can_avoid(self, item: Item, barred: set[str]) -> bool:
        if not item.min_occurs:
            return True
        if not isinstance(item, Group):
            return not barred.issuperset(self.names(item))
        verdicts = (self._can_avoid(inner, barred) for inner in item.items)
        return any(verdicts) if item.kind == "choice" else all(verdicts)

    def _can_have(self, item: Item, sought: set[str], barred: set[str]) -> bool:
        if not isinstance(item, Group):
            return not sought.isdisjoint(self.names(item))
        return any(self._can_have(inner, sought, barred) for inner in item.items) and (
            item.kind == "choice"
            or all(self._can_avoid(inner, barred) for inner in item.items)
        )
