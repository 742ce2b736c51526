"""Judge one value against its facets, with libxml2 since XSD patterns are not Python's."""

from collections.abc import Mapping, Sequence
from types import SimpleNamespace
from typing import Protocol

from lxml import etree

from ghgrp._schemas.model.lexical import CODECS, quoted
from ghgrp._schemas.model.long_numbers import LONG_NUMBER, meets

_XS = "http://www.w3.org/2001/XMLSchema"
_WORDS = {
    "min_inclusive": "at least {}",
    "min_exclusive": "more than {}",
    "max_inclusive": "at most {}",
    "max_exclusive": "less than {}",
    "length": "{} characters long",
    "min_length": "at least {} characters long",
    "max_length": "at most {} characters long",
    "total_digits": "at most {} digits long",
    "fraction_digits": "rounded to {} decimal places",
}
NAMES = (*_WORDS, "white_space")


class SimpleType(Protocol):
    kind: str
    allowed: tuple[str, ...]
    patterns: tuple[str, ...]

    @property
    def facets(self) -> Mapping[str, str]: ...

    @property
    def members(self) -> Sequence["SimpleType"]: ...

    @property
    def item(self) -> "SimpleType | None": ...


class Restriction:
    def __init__(self, value: SimpleType) -> None:
        schema = etree.Element(f"{{{_XS}}}schema", nsmap={"xs": _XS})
        _declare(_add(schema, "element", name="value"), value)
        self._schema = etree.XMLSchema(schema)
        self._value = value

    def allows(self, text: str) -> bool:
        value = self._value
        is_numeric = value.kind in ("decimal", "integer")
        if (is_numeric or value.kind == "union") and LONG_NUMBER.fullmatch(text):
            spelling = SimpleNamespace(
                kind="token",
                allowed=(),
                patterns=value.patterns,
                facets={},
                members=(),
                item=None,
            )
            if not Restriction(spelling).allows(text):
                return False
            if is_numeric:
                is_spelt_right = value.kind == "decimal" or "." not in text
                return is_spelt_right and meets(text, value.facets, value.allowed)
            if not value.allowed:
                return any(Restriction(one).allows(text) for one in value.members)
        element = etree.Element("value")
        element.text = text
        return self._schema.validate(element)


def in_words(value: SimpleType) -> str:
    parts = [_WORDS[k].format(v) for k, v in value.facets.items() if k in _WORDS]
    if value.item:
        parts = [part.replace("characters", "items") for part in parts]
    parts += [f"of the form {pattern}" for pattern in value.patterns]
    if value.allowed:
        more = ", ..." if len(value.allowed) > 8 else ""
        parts.append(f"one of {', '.join(map(quoted, value.allowed[:8]))}{more}")
    if value.members:
        parts.append(", or ".join(map(in_words, value.members)))
    elif value.item:
        parts.insert(0, f"a list whose items are each {in_words(value.item)}")
    elif not parts or value.kind not in (*CODECS, "string"):
        parts.insert(0, f"a valid {value.kind}")
    return " and ".join(parts)


def _declare(parent: etree._Element, value: SimpleType) -> None:
    # Patterns in one restriction would be alternatives, so each gets its own.
    for pattern in value.patterns:
        parent = _add(_add(parent, "simpleType"), "restriction")
        _add(parent, "pattern", value=pattern)
    restriction = _add(_add(parent, "simpleType"), "restriction")
    if value.members:
        union = _add(_add(restriction, "simpleType"), "union")
        for member in value.members:
            _declare(union, member)
    elif value.item:
        _declare(_add(_add(restriction, "simpleType"), "list"), value.item)
    else:
        # The prefixes of these two are not declared here.
        kind = "token" if value.kind in ("QName", "NOTATION") else value.kind
        restriction.set("base", f"xs:{kind}")
    for name, limit in value.facets.items():
        first, _, second = name.partition("_")
        _add(restriction, first + second.title(), value=limit)
    for allowed in value.allowed:
        _add(restriction, "enumeration", value=allowed)


def _add(parent: etree._Element, tag: str, **attributes: str) -> etree._Element:
    child = etree.SubElement(parent, f"{{{_XS}}}{tag}", attributes)
    if tag == "simpleType":
        parent.insert(0, child)  # a base comes before the facets
    return child
