"""The fields and content model of a generated class."""

from __future__ import annotations

import dataclasses
import re
import sys
from collections.abc import Iterator, Mapping
from difflib import get_close_matches
from enum import Enum
from functools import cached_property
from typing import Any

from ghgrp._base.memo import memoized
from ghgrp._schemas.model.value import Value

# Each constraint is a selector and its fields: XPaths without prefixes.
Unique = tuple[tuple[str, tuple[str, ...]], ...]

_ITEM_TYPE = re.compile(r"(?:list\[)?([\w.]+)")


class Field:
    """A child element, an attribute, an element's own text, or a wildcard."""

    def __init__(self, owner: type, field: dataclasses.Field[Any]) -> None:
        self._owner = owner
        self._annotation = str(field.type)
        self._rules: Mapping[str, Any] = field.metadata
        rules = self._rules
        self.name = field.name
        self.role: str = rules["type"].lower()
        self.xml_name: str = rules.get("name", "")
        self.namespace: str = rules.get("namespace", "") if self.xml_name else ""
        self.tag = f"{{{self.namespace}}}" * bool(self.namespace) + self.xml_name
        self.is_list = field.default_factory is list
        required = field.default is dataclasses.MISSING and not self.is_list
        # Inside a choice or an optional group, these hold once that arm is taken.
        self.min_occurs: int = rules.get("min_occurs", int(required))
        self.max_occurs: int | None = rules.get("max_occurs") if self.is_list else 1
        self.unique: Unique = rules.get("unique", ())

    def __repr__(self) -> str:
        return f"<Field {self._owner.__qualname__}.{self.name}>"

    @cached_property
    def _type(self) -> type:
        # Not get_type_hints: it would import every subpart to describe one.
        match = _ITEM_TYPE.match(self._annotation)
        assert match is not None
        first, *rest = match[1].split(".")
        found: Any = vars(sys.modules[self._owner.__module__]).get(first, object)
        for name in rest:
            found = getattr(found, name)
        assert isinstance(found, type)
        return found

    @cached_property
    def target(self) -> type[Any] | None:
        """The class of an element that has attributes or children."""
        return self._type if dataclasses.is_dataclass(self._type) else None

    @property
    def holds_text(self) -> bool:
        """Like `value is not None`, but it loads no subpart to find out."""
        return not self._annotation.startswith("_subpart_") and self.value is not None

    @property
    def model(self) -> type[Any]:
        """`target`, for a field that is known to have one."""
        assert self.target is not None
        return self.target

    @cached_property
    def value(self) -> Value | None:
        if self.target or self.role == "wildcard":
            return None
        enum = self._type if issubclass(self._type, Enum) else None
        return Value(self._rules, enum, _noun(self.name))

    @cached_property
    def doc(self) -> str:
        """The schema's annotation, from the class's docstring."""
        entry = rf"^( +){self.name}:((?:.*\n\1 )*.*)"
        match = re.search(entry, self._owner.__doc__ or "", re.MULTILINE)
        return " ".join(match[2].split()) if match else ""


@dataclasses.dataclass(frozen=True, eq=False)
class Group:
    """A "sequence", "choice" or "all". It never repeats."""

    kind: str
    min_occurs: int
    items: tuple[Field | Group, ...]

    def fields(self) -> Iterator[Field]:
        for item in self.items:
            yield from item.fields() if isinstance(item, Group) else (item,)

    @property
    def may_be_empty(self) -> bool:
        empty = (
            item.may_be_empty if isinstance(item, Group) else not item.min_occurs
            for item in self.items
        )
        return not self.min_occurs or (any if self.kind == "choice" else all)(empty)


class Shape:
    def __init__(self, cls: type[Any]) -> None:
        self.cls = cls
        self.namespace: str = sys.modules[f"{cls.__bindings__}._xml"].NAMESPACE
        self.fields = tuple(
            Field(_declaring(cls, field.name), field)
            for field in dataclasses.fields(cls)
        )
        self.by_name = {field.name: field for field in self.fields}
        self.elements = self._with_role("element")
        self.attributes = self._with_role("attribute")
        self.text = next(iter(self._with_role("text")), None)
        self.wildcard = next(iter(self._with_role("wildcard")), None)
        self.by_tag = {field.tag: field for field in self.elements}
        meta = vars(cls).get("Meta")
        self.unique: Unique = getattr(meta, "unique", ())  # the root's own
        names = [field.name for field in self._with_role("element", "wildcard")]
        self.content = self._group(*getattr(meta, "content", ("sequence", 1, names)))

    def _with_role(self, *roles: str) -> tuple[Field, ...]:
        return tuple(field for field in self.fields if field.role in roles)

    def _group(self, kind: str, min_occurs: int, items: Any) -> Group:
        parts = (
            self.by_name[item] if isinstance(item, str) else self._group(*item)
            for item in items
        )
        return Group(kind, min_occurs, tuple(parts))

    def passes_through(self, tag: str) -> bool:
        """Whether the wildcard takes this element.

        It takes no misspelling of a known one, which would hide a gas from the totals.
        """
        name = tag.rpartition("}")[2].casefold()
        known = [field.xml_name.casefold() for field in self.elements]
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


def _noun(field_name: str) -> str:
    """What a message calls the field's value."""
    words = field_name.replace("gh_gas", "gas").strip("_").split("_")
    if words[-1] == "uom":
        return "unit of measure"
    reads_well = len(words) <= 3 and words[0] != "is" and words[-1] != "indicator"
    return " ".join(words) if reads_well else "value"
