"""One field of a generated class."""

from __future__ import annotations

import dataclasses
import re
import sys
from collections.abc import Mapping
from enum import Enum
from functools import cached_property
from typing import Any

from ghgrp._schemas.model.namespaces import namespaces_of
from ghgrp._schemas.model.value import Value

# Each constraint is a selector and its fields: XPaths without prefixes.
Unique = tuple[tuple[str, tuple[str, ...]], ...]

_ITEM_TYPE = re.compile(r"(?:list\[)*([\w.]+)")


class Field:
    """A child element, an attribute, an element's own text, or a wildcard."""

    def __init__(self, owner: type[Any], field: dataclasses.Field[Any]) -> None:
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
        self.is_required = field.default is dataclasses.MISSING and not self.is_list
        # Inside a choice or an optional group, these hold once that arm is taken.
        self.min_occurs: int = rules.get("min_occurs", int(self.is_required))
        self.max_occurs: int | None = rules.get("max_occurs") if self.is_list else 1
        self.unique: Unique = rules.get("unique", ())
        self.takes_nil = "nillable" in rules
        self.is_keyed = "keyed" in rules  # it has constraints beyond `unique`
        # What an empty element stands for.
        self.implied: str | None = rules.get("fixed", rules.get("schema_default"))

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
        is_lazy = self._annotation.startswith("_subpart_") and not self._is_in_subpart
        return not is_lazy and self.value is not None

    @property
    def _is_in_subpart(self) -> bool:
        return self._owner.__module__.rpartition(".")[2] not in ("facility", "common")

    @cached_property
    def nillable(self) -> bool:
        """Whether None can stand for a nil element. A class has its own `nil`."""
        return self.takes_nil and self.holds_text

    def open_namespaces(self, foreign: str) -> list[str]:
        """Some namespaces in which a wildcard takes elements that nothing declares."""
        own = namespaces_of(self._owner.__bindings__).own
        listed = (
            () if "strict" in self._rules else self._rules.get("only", (own, foreign))
        )
        return [one for one in listed if one not in self._rules.get("but", ())]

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


def _noun(field_name: str) -> str:
    """What a message calls the field's value."""
    words = field_name.replace("gh_gas", "gas").strip("_").split("_")
    if words[-1] == "uom":
        return "unit of measure"
    reads_well = len(words) <= 3 and words[0] != "is" and words[-1] != "indicator"
    return " ".join(words) if reads_well else "value"
