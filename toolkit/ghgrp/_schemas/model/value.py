"""A text value: its Python form, its XML form, and what the schema allows of it."""

from __future__ import annotations

import re
from collections.abc import Mapping
from decimal import Decimal
from enum import Enum
from functools import cached_property
from typing import Any

from ghgrp._schemas.model import calendar
from ghgrp._schemas.model import facets as _facets
from ghgrp._schemas.model.lexical import CODECS, TEXT, Codec, quoted
from ghgrp._schemas.model.spelling import under_patterns
from ghgrp._schemas.model.suggestions import not_allowed

_TOKEN = re.compile(r"[^ \t\r\n]+")
_PYTHON_TYPES = {
    "boolean": bool,
    "date": calendar.XmlDate,
    "decimal": Decimal,
    "double": Decimal,
    "integer": int,
}


class Value:
    """`parse` and `format` raise ValueError with the cause and the fix."""

    def __init__(
        self,
        rules: Mapping[str, Any],
        enum: type[Enum] | None,
        noun: str,
        in_pattern: bool = False,
    ) -> None:
        # The built-in XSD type ("decimal", "gYear", ...), "union" or "list".
        self.kind: str = rules.get("kind", "string")
        self.untyped = "untyped" in rules  # it may also hold an AnyElement
        self.patterns: tuple[str, ...] = rules.get("patterns", ())  # all must match
        self.item: Value | None = None
        if self.kind == "list":
            self.item = Value(rules.get("item", {}), enum, noun, bool(self.patterns))
            enum = None
        self.enum = enum
        # What a value most likely is.
        self.python_type = enum or _PYTHON_TYPES.get(self.kind, str)
        self.by_text = {str(member.value): member for member in enum or ()}
        self.allowed: tuple[str, ...] = (*self.by_text,) or rules.get("allowed", ())
        self.facets: dict[str, str] = {
            name: rules[name] for name in _facets.NAMES if name in rules
        }
        self.members = tuple(Value(one, None, noun) for one in rules.get("members", ()))
        self.fixed: str | None = rules.get("fixed")
        self.default: str | None = rules.get("schema_default")
        self.codec = CODECS.get(self.kind, TEXT)
        self.keeps_spelling = self.kind in CODECS and (
            in_pattern or bool(self.patterns)
        )
        if self.keeps_spelling:
            self.codec = under_patterns(self.codec, self.kind, self._allows)
        elif self.item:
            self.codec = _list_of(self.item)
        self._noun = noun
        self._is_element = rules.get("type") == "Element"

    def of_element(self, text: str | None) -> str:
        """An empty element stands for its fixed or default value."""
        return text or self.fixed or self.default or ""

    def convert(self, text: str) -> Any:
        """The Python value, whether or not it meets the facets."""
        if self.enum is None:
            return self.codec.parse(text)
        if space := self.facets.get("white_space"):
            text = re.sub(r"[\t\r\n]", " ", text) if space != "preserve" else text
            text = re.sub(" +", " ", text).strip(" ") if space == "collapse" else text
        if text not in self.by_text:
            raise ValueError(not_allowed(text, self._noun, self.allowed))
        return self.by_text[text]

    def parse(self, text: str) -> Any:
        value = self.convert(text)
        if self.fixed is not None and not self._is_fixed(text):
            raise ValueError(_not_fixed(text, self.fixed))
        if not self._allows(text):
            raise ValueError(
                f"{quoted(text)} is not allowed here: it must be "
                f"{_facets.in_words(self)}."
            )
        return value

    def format(self, value: object) -> str:
        text = self.codec.format(value)
        if self.enum is not None and text not in self.by_text:
            raise ValueError(not_allowed(text, self._noun, self.allowed))
        if self.fixed and self.codec is not TEXT and self._is_fixed(text):
            return self.fixed  # to libxml2, a fixed 0.50 is not 0.5
        if not text and self._is_element and self.of_element(text):
            raise ValueError(
                f"An empty element would stand for {quoted(self.of_element(text))}. "
                "Give a text, or leave the element out."
            )
        return text

    def _is_fixed(self, text: str) -> bool:
        texts = [text, self.fixed or ""]
        if self.kind != "string" or self.facets.get("white_space") == "collapse":
            texts = [" ".join(_TOKEN.findall(one)) for one in texts]
        return bool(self.convert(texts[0]) == self.convert(texts[1]))

    def _allows(self, text: str) -> bool:
        return not self._restriction or self._restriction.allows(text)

    @cached_property
    def _restriction(self) -> _facets.Restriction | None:
        opaque = self.kind not in (*CODECS, "string")
        listed = self.allowed and self.enum is None
        needed = self.facets or self.patterns or opaque or listed
        return _facets.Restriction(self) if needed else None


def _list_of(item: Value) -> Codec:
    def format_(values: object) -> str:
        if not isinstance(values, list | tuple):
            raise ValueError(f"Expected a list, not {type(values).__name__}.")
        texts = [*map(item.format, values)]
        for text in texts:
            if not _TOKEN.fullmatch(text):
                raise ValueError(
                    f"{quoted(text)} cannot be one item, as spaces part this list."
                )
        return " ".join(texts)

    return Codec(lambda text: [*map(item.convert, _TOKEN.findall(text))], format_)


def _not_fixed(text: str, fixed: str) -> str:
    if len(fixed) <= 60:
        return f"{quoted(text)} is not allowed: the schema fixes this at {fixed!r}."
    how = " in its spaces" if text.split() == fixed.split() else ""
    return (
        f"The text differs{how} from the one that the schema fixes. "
        "`ghgrp upgrade` puts in the exact text."
    )
