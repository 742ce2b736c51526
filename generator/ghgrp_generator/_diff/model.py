"""Which children an element may have together, and in what order.

A name stands once in a content model and no group repeats. So a model is fully
told by each child's count, the children that may follow each, and its needs.
"""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from ghgrp_generator._schema import Element, Group, Wildcard

ANY = "*"  # the wildcard, as a path names it

Item = Element | Wildcard | Group
Names = tuple[str, ...]


class Need(NamedTuple):
    """Whoever has one of `given` must have one of `wanted`. No `given`: everyone."""

    given: Names
    wanted: Names


class Bits:
    """Sets of names as the bits of a number, since there is a set for each name."""

    def __init__(self) -> None:
        self._places: dict[str, int] = {}
        self._names: list[str] = []

    def of(self, *names: str) -> int:
        found = 0
        for name in names:
            if name not in self._places:
                self._places[name] = len(self._names)
                self._names.append(name)
            found |= 1 << self._places[name]
        return found

    def names(self, bits: int) -> Iterator[str]:
        while bits:
            lowest = bits & -bits
            yield self._names[lowest.bit_length() - 1]
            bits ^= lowest


class Model:
    """`absorbed` are names from the other schema that this one's wildcard takes.

    `later` and `earlier` hold, for each name, those that may come after and before it.
    """

    def __init__(self, content: Group, bits: Bits, absorbed: Names = ()) -> None:
        self._content = content
        self._absorbed = absorbed
        self.bits = bits
        self.leaves = {
            name: leaf for leaf in content.leaves() for name in self.names(leaf)
        }
        self._all = bits.of(*self.leaves)
        self.later: dict[str, int] = {}
        self.earlier: dict[str, int] = {}
        self._parents: dict[Item, Group] = {}
        self._relate(content, 0, 0)

    def names(self, item: Item) -> Names:
        if isinstance(item, Group):
            return tuple(name for inner in item.items for name in self.names(inner))
        return (item.name,) if isinstance(item, Element) else (ANY, *self._absorbed)

    def companions(self, name: str) -> int:
        return self.later[name] | self.earlier[name]

    def rivals(self, name: str) -> int:
        return self._all & ~self.companions(name) if name in self.leaves else 0

    def needs(self) -> Iterator[Need]:
        return self._needs(self._content, ())

    def can_lack(self, need: Need, without: Iterable[str]) -> bool:
        """Whether some valid content fails the need, and has none of `without`."""
        barred = {*need.wanted, *without}
        stuck = self._unavoidable(barred)
        if not need.given:
            return self._content not in stuck
        sought = (name for name in need.given if name not in barred)
        return any(
            self._can_have(name, stuck) for name in sought if name in self.leaves
        )

    def _relate(self, item: Item, earlier: int, later: int) -> None:
        if not isinstance(item, Group):
            own = self.bits.of(*self.names(item))
            for name in self.names(item):
                self.earlier[name], self.later[name] = earlier | own, later | own
            return
        passed, ahead = 0, self.bits.of(*self.names(item))
        for inner in item.items:
            self._parents[inner] = item
            own = self.bits.of(*self.names(inner))
            ahead &= ~own
            sides = {"sequence": (passed, ahead), "choice": (0, 0)}
            before, after = sides.get(item.kind, (passed | ahead,) * 2)
            self._relate(inner, earlier | before, later | after)
            passed |= own

    def _needs(self, item: Item, given: Names) -> Iterator[Need]:
        names = self.names(item)
        if not item.min_occurs:
            given = names
        if isinstance(item, Group) and (item.kind != "choice" or len(item.items) == 1):
            for inner in item.items:
                yield from self._needs(inner, given)
            return
        if given != names and item in self._unavoidable(set(names)):
            own = set(names)
            yield Need(tuple(name for name in given if name not in own), names)
        for arm in item.items if isinstance(item, Group) else ():
            yield from self._needs(arm, self.names(arm))

    def _unavoidable(self, barred: set[str]) -> set[Item]:
        """The items that cannot do without a barred name, found from those upwards."""
        stuck: set[Item] = set()
        arms: dict[Group, int] = defaultdict(int)
        for leaf in {self.leaves[name] for name in barred if name in self.leaves}:
            item: Item | None = leaf if barred.issuperset(self.names(leaf)) else None
            while item is not None and item.min_occurs and item not in stuck:
                stuck.add(item)
                item = group = self._parents.get(item)
                if group is not None and group.kind == "choice":
                    arms[group] += 1
                    item = group if arms[group] == len(group.items) else None
        return stuck

    def _can_have(self, name: str, stuck: set[Item]) -> bool:
        blocked = {self._parents.get(item) for item in stuck}
        group = self._parents.get(self.leaves[name])
        while group is not None:
            if group.kind != "choice" and group in blocked:
                return False
            group = self._parents.get(group)
        return True
