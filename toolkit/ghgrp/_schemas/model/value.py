"""A text value: its Python form, its XML form, and what the schema allows of it."""

from __future__ import annotations

import re
from collections.abc import Mapping
from enum import Enum
from functools import cached_property
from typing import Any

from ghgrp._schemas.model import facets as _facets
from ghgrp._schemas.model.lexical import CODECS, TEXT, quoted
from ghgrp._schemas.model.suggestions import not_allowed


class Value:
    """`parse` and `format` raise ValueError with the cause and the fix."""

    def __init__(
        self, rules: Mapping[str, Any], enum: type[Enum] | None, noun: str
    ) -> None:
        # The built-in XSD type ("decimal", "gYear", ...) or "union".
        self.kind: str = rules.get("kind", "string")
        self.enum = enum
        self.by_text = {str(member.value): member for member in enum or ()}
        self.allowed: tuple[str, ...] = (*self.by_text,) or rules.get("allowed", ())
        self.facets: dict[str, str] = {
            name: rules[name] for name in _facets.NAMES if name in rules
        }
        self.patterns: tuple[str, ...] = rules.get("patterns", ())  # all must match
        self.members = tuple(Value(one, None, noun) for one in rules.get("members", ()))
        self.fixed: str | None = rules.get("fixed")
        self.default: str | None = rules.get("schema_default")
        self.codec = CODECS.get(self.kind, TEXT)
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
        if self.fixed is not None and value != self.convert(self.fixed):
            raise ValueError(_not_fixed(text, self.fixed))
        if self._restriction and not self._restriction.allows(text):
            raise ValueError(
                f"{quoted(text)} is not allowed here: it must be "
                f"{_facets.in_words(self)}."
            )
        return value

    def format(self, value: object) -> str:
        text = self.codec.format(value)
        if self.enum is not None and text not in self.by_text:
            raise ValueError(not_allowed(text, self._noun, self.allowed))
        if not text and self._is_element and self.of_element(text):
            raise ValueError(
                f"An empty element would stand for {quoted(self.of_element(text))}. "
                "Give a text, or leave the element out."
            )
        return text

    @cached_property
    def _restriction(self) -> _facets.Restriction | None:
        opaque = self.codec is TEXT and self.kind != "string"
        listed = self.allowed and self.enum is None
        needed = self.facets or self.patterns or opaque or listed
        return _facets.Restriction(self) if needed else None


def _not_fixed(text: str, fixed: str) -> str:
    if len(fixed) <= 60:
        return f"{quoted(text)} is not allowed: the schema fixes this at {fixed!r}."
    how = " in its spaces" if text.split() == fixed.split() else ""
    return (
        f"The text differs{how} from the one that the schema fixes. "
        "`ghgrp upgrade` puts in the exact text."
    )
