"""What a bundle allows, with every reference resolved.

Types compare by identity: elements that share a type share the object.
"""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from functools import cached_property

SUBPART_ELEMENT = re.compile(r"SubPart([A-Z]{1,3})")
ANY = "*"  # a wildcard's tag


def clark(namespace: str, name: str) -> str:
    return f"{{{namespace}}}{name}" if namespace else name


@dataclass(eq=False)
class SimpleType:
    """A text value. `kind` is the built-in type it derives from, "union" or "list"."""

    kind: str
    name: str | None = None
    doc: str = ""
    values: dict[str, str] = field(default_factory=dict)  # allowed value -> its doc
    facets: dict[str, str] = field(default_factory=dict)
    patterns: tuple[str, ...] = ()  # all must match
    members: tuple[SimpleType, ...] = ()
    item: SimpleType | None = None  # of a list
    untyped: bool = False  # xs:anyType: mostly text, but it may be any XML
    namespace: str = ""  # of its name

    @property
    def is_enum(self) -> bool:
        # Numbers stay numbers: an enum would turn 0.7 into its own 0.70.
        return bool(self.values) and self.kind == "string"

    @property
    def uses_prefixes(self) -> bool:
        """Whether its meaning depends on namespace declarations."""
        inner = (*self.members, *filter(None, [self.item]))
        return self.kind in ("QName", "NOTATION") or any(t.uses_prefixes for t in inner)


@dataclass(eq=False)
class ComplexType:
    """An element's attributes and content, those of its base included."""

    name: str | None = None
    doc: str = ""
    base: ComplexType | None = None  # only if its class can inherit the fields
    attributes: list[Attribute] = field(default_factory=list)
    text: SimpleType | None = None
    content: Group = field(default_factory=lambda: Group("sequence", []))
    namespace: str = ""  # of its name
    any_attribute: bool = False
    abstract: bool = False
    nillable: bool = False  # some element of this type is
    derived: list[ComplexType] = field(default_factory=list)  # what xsi:type may name
    generic: str = ""  # the construct for which it is carried as generic content
    is_known: bool = True  # False: a generic type whose content was not worked out

    @property
    def elements(self) -> list[Element]:
        return [item for item in self.content.leaves() if isinstance(item, Element)]

    @cached_property
    def children(self) -> list[Element | Wildcard]:
        """One leaf for each tag. In irregular content, with its counts in all."""
        leaves = list(self.content.leaves())
        if self.content.is_regular:
            return leaves
        merged: dict[str, Element | Wildcard] = {}
        for leaf in leaves:
            low, high = self.content.count(leaf.tag)
            merged.setdefault(leaf.tag, replace(leaf, min_occurs=low, max_occurs=high))
        return list(merged.values())

    @cached_property
    def outline(self) -> ComplexType | None:
        """A generic type as far as fields can tell it, for drawing test data."""
        if not (self.generic and self.is_known):
            return None
        return replace(self, name=None, doc="", generic="", derived=[], nillable=False)


@dataclass(eq=False)
class Attribute:
    name: str
    type: SimpleType
    namespace: str
    required: bool
    default: str | None
    fixed: str | None
    doc: str

    @property
    def qualified(self) -> bool:
        return bool(self.namespace)

    @property
    def tag(self) -> str:
        return clark(self.namespace, self.name)


@dataclass(eq=False)
class Element:
    name: str
    type: SimpleType | ComplexType
    namespace: str
    min_occurs: int
    max_occurs: int | None  # None: unbounded
    default: str | None
    fixed: str | None
    doc: str
    # Each constraint is a selector and its fields: XPaths without prefixes.
    unique: tuple[tuple[str, tuple[str, ...]], ...]
    nillable: bool = False
    keyed: bool = False  # it has an xs:key or xs:keyref, which `unique` does not tell
    declaration: int = 0  # the same wherever one declaration is used
    fills_wildcard: bool = False  # its repeats are those of the wildcard after it

    @property
    def qualified(self) -> bool:
        return bool(self.namespace)

    @property
    def tag(self) -> str:
        return clark(self.namespace, self.name)


@dataclass(eq=False)
class Wildcard:
    min_occurs: int
    max_occurs: int | None
    only: tuple[str, ...] | None = None  # the namespaces it admits; None for all
    but: tuple[str, ...] = ()
    strict: bool = False  # it admits only what the schema declares
    tag: str = ANY

    def admits(self, element: Element) -> bool:
        listed = self.only is None or element.namespace in self.only
        return listed and element.namespace not in self.but


@dataclass(eq=False)
class Group:
    """A "sequence", "choice" or "all". A substitution group becomes a choice."""

    kind: str
    items: list[Element | Wildcard | Group]
    min_occurs: int = 1
    max_occurs: int | None = 1

    def leaves(self) -> Iterator[Element | Wildcard]:
        for item in self.items:
            if isinstance(item, Group):
                yield from item.leaves()
            else:
                yield item

    def groups(self) -> Iterator[Group]:
        yield self
        for item in self.items:
            yield from item.groups() if isinstance(item, Group) else ()

    @property
    def is_regular(self) -> bool:
        """Whether no group repeats, and no tag stands in two places."""
        tags = [leaf.tag for leaf in self.leaves()]
        once = all(group.max_occurs == 1 for group in self.groups())
        return once and len(set(tags)) == len(tags)

    @property
    def has_fixed_order(self) -> bool:
        # Gas totals that stray among a wildcard's elements are better put first.
        strays = any(
            leaf.fills_wildcard and leaf.name != "GHGasInfoDetails"
            for leaf in self.leaves()
            if isinstance(leaf, Element)
        )
        is_all = any(group.kind == "all" for group in self.groups())
        return self.is_regular and not (strays or is_all)

    @property
    def overlaps(self) -> bool:
        """Whether a wildcard admits an element that is also declared beside it."""
        named = [leaf for leaf in self.leaves() if isinstance(leaf, Element)]
        wildcards = (leaf for leaf in self.leaves() if isinstance(leaf, Wildcard))
        return any(
            wildcard.admits(element) and not element.fills_wildcard
            for wildcard in wildcards
            for element in named
        )

    def count(self, tag: str) -> tuple[int, int | None]:
        """The fewest and the most children with this tag."""
        lows, highs = [], []
        for item in self.items:
            if isinstance(item, Group):
                low, high = item.count(tag)
            else:
                low, high = (item.min_occurs, item.max_occurs)
                low, high = (low, high) if item.tag == tag else (0, 0)
            lows.append(low)
            highs.append(high)
        is_choice = self.kind == "choice"
        low = self.min_occurs * (min(lows, default=0) if is_choice else sum(lows))
        known = [high for high in highs if high is not None]
        most = max(known, default=0) if is_choice else sum(known)
        if None in highs or (most and self.max_occurs is None):
            return low, None
        return low, most * (self.max_occurs or 0)

    def required(self) -> Iterator[Element]:
        """The elements that every document has."""
        if self.min_occurs and (self.kind != "choice" or len(self.items) == 1):
            for item in self.items:
                if isinstance(item, Group):
                    yield from item.required()
                elif isinstance(item, Element) and item.min_occurs:
                    yield item


@dataclass(eq=False)
class Schema:
    namespace: str
    root: Element
    uses_prefixes: bool = False  # some value's meaning may depend on them
