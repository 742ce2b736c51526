"""The fields and content model of a generated class."""

from __future__ import annotations

import dataclasses
import sys
from difflib import get_close_matches
from functools import cached_property
from typing import Any

from ghgrp._base.memo import memoized
from ghgrp._schemas.model.content import Group, Particle
from ghgrp._schemas.model.field import Field, Unique
from ghgrp._schemas.model.namespaces import XSI_NIL, namespaces_of

__all__ = ["Shape", "Unique", "describe", "is_model"]

_GAS_TOTALS = "ghgasinfodetails"


class Shape:
    """`fields` are those that stand for an element, an attribute, text or a wildcard."""

    def __init__(self, cls: type[Any]) -> None:
        self.cls = cls
        self.namespaces = namespaces_of(cls.__bindings__)
        self.namespace = self.namespaces.own
        notes, fields = {}, []
        self.is_generic = False  # all that it holds is in its wildcard
        for field in dataclasses.fields(cls):
            if field.metadata["type"] in ("Ignore", "Attributes"):
                notes[field.metadata.get("note")] = field.name
            else:
                fields.append(Field(_declaring(cls, field.name), field))
                self.is_generic |= "mixed" in field.metadata
        # The names of `other_attributes`, `element_order` and `nil_elements`, or "".
        self.attributes_field: str = notes.get(None, "")
        self.order_field: str = notes.get("order", "")
        self.nil_field: str = notes.get("nil", "")

        self.fields = tuple(fields)
        self.by_name = {field.name: field for field in self.fields}
        self.elements = self._with_role("element")
        self.attributes = self._with_role("attribute")
        self.text = next(iter(self._with_role("text")), None)
        self.wildcard = next(iter(self._with_role("wildcard")), None)
        self.nil = next((one for one in self.attributes if one.tag == XSI_NIL), None)
        self.by_tag = {field.tag: field for field in self.elements}

        meta = self._meta = vars(vars(cls)["Meta"]) if "Meta" in vars(cls) else {}
        self.root_name: str = meta.get("name", "")  # these three are the root's own
        self.unique: Unique = meta.get("unique", ())
        self.is_keyed = "keyed" in meta
        self.is_abstract = "abstract" in meta
        self.overlaps = "overlaps" in meta  # the wildcard admits its neighbours' names
        self.order = Particle.of(*meta["order"]) if "order" in meta else None
        names = [field.name for field in self._with_role("element", "wildcard")]
        # With an `order`, this tells only how many of each there may be.
        items = [("all", 1, names)] if self.order and names else names
        self.content = self._group(*meta.get("content", ("sequence", 1, items)))
        # Whether its fields tell all. In an xs:all, the order means nothing.
        is_irregular = self.order and "content" not in meta
        self.is_plain = not (self.wildcard or self.attributes_field or is_irregular)

    def _with_role(self, *roles: str) -> tuple[Field, ...]:
        return tuple(field for field in self.fields if field.role in roles)

    def _group(self, kind: str, min_occurs: int, items: Any) -> Group:
        parts = (
            self.by_name[item] if isinstance(item, str) else self._group(*item)
            for item in items
        )
        return Group(kind, min_occurs, tuple(parts))

    @cached_property
    def derived(self) -> dict[str, type[Any]]:
        """The class for each type that xsi:type may name, as `{namespace}name`."""
        names = self._meta.get("derived", {}) if self.namespaces.takes_xsi else {}
        return {type_: self._class(name) for type_, name in names.items()}

    @cached_property
    def stand_in(self) -> type[Any] | None:
        """The class that programs have used here, while the subpart passed through."""
        return self._class(name) if (name := self._meta.get("stand_in")) else None

    def swaps_with(self, other: Shape) -> bool:
        return self.stand_in is other.cls or other.stand_in is self.cls

    def _class(self, name: str) -> type[Any]:
        cls: type[Any] = getattr(sys.modules[self.cls.__bindings__], name)
        return cls

    def passes_through(self, tag: str) -> bool:
        """Whether the wildcard takes this element.

        It takes no misspelling of the gas totals, which would hide a gas from the sums.
        """
        name = tag.rpartition("}")[2].casefold()
        known = {field.xml_name.casefold() for field in self.elements} & {_GAS_TOTALS}
        return bool(self.wildcard) and not get_close_matches(name, known, cutoff=0.9)

    def new(self, **values: object) -> Any:
        """An instance in which even required fields may be left out."""
        blank = {field.name: None for field in self.fields if not field.is_list}
        return self.cls(**(blank | values))


@memoized
def describe(cls: type[Any]) -> Shape:
    """Describe a generated class, or the one that a user's class derives from."""
    for base in cls.__mro__:
        if base.__module__.rpartition(".")[0] == getattr(cls, "__bindings__", None):
            return Shape(cls) if base is cls else describe(base)
    raise TypeError(f"{cls.__name__} is not a class of a package that ghgrp generated")


def is_model(value: object) -> bool:
    """Whether `value` is an instance of a generated class."""
    return hasattr(type(value), "__bindings__")


def _declaring(cls: type, name: str) -> type:
    return next(base for base in cls.__mro__ if name in vars(base).get("__slots__", ()))
