"""What a bundle allows, with every reference resolved.

Types compare by identity: elements that share a type share the object.
"""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass, field

SUBPART_ELEMENT = re.compile(r"SubPart([A-Z]{1,3})")


@dataclass(eq=False)
class SimpleType:
    """A text value. `kind` is the built-in XSD type it derives from, or "union"."""

    kind: str
    name: str | None = None
    doc: str = ""
    values: dict[str, str] = field(default_factory=dict)  # allowed value -> its doc
    facets: dict[str, str] = field(default_factory=dict)
    patterns: tuple[str, ...] = ()  # all must match
    members: tuple[SimpleType, ...] = ()

    @property
    def is_enum(self) -> bool:
        # Numbers stay numbers: an enum would turn 0.7 into its own 0.70.
        return bool(self.values) and self.kind == "string"


@dataclass(eq=False)
class ComplexType:
    """An element's attributes and content, those of its base included."""

    name: str | None = None
    doc: str = ""
    base: ComplexType | None = None
    attributes: list[Attribute] = field(default_factory=list)
    text: SimpleType | None = None
    content: Group = field(default_factory=lambda: Group("sequence", []))

    @property
    def elements(self) -> list[Element]:
        return [item for item in self.content.leaves() if isinstance(item, Element)]


@dataclass(eq=False)
class Attribute:
    name: str
    type: SimpleType
    qualified: bool
    required: bool
    default: str | None
    fixed: str | None
    doc: str


@dataclass(eq=False)
class Element:
    name: str
    type: SimpleType | ComplexType
    qualified: bool
    min_occurs: int
    max_occurs: int | None  # None: unbounded
    default: str | None
    fixed: str | None
    doc: str
    # Each constraint is a selector and its fields: XPaths without prefixes.
    unique: tuple[tuple[str, tuple[str, ...]], ...]


@dataclass(eq=False)
class Wildcard:
    min_occurs: int
    max_occurs: int | None


@dataclass(eq=False)
class Group:
    """A "sequence", "choice" or "all" that occurs at most once."""

    kind: str
    items: list[Element | Wildcard | Group]
    min_occurs: int = 1

    def leaves(self) -> Iterator[Element | Wildcard]:
        for item in self.items:
            if isinstance(item, Group):
                yield from item.leaves()
            else:
                yield item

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
