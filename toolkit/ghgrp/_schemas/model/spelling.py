"""Values that remember how they were written, where their plain form would not do."""

import re
from collections.abc import Callable, Iterator, Mapping
from enum import Enum
from itertools import product
from typing import Any

from ghgrp._base.memo import memoized
from ghgrp._schemas.model.lexical import XML_SPACE, Codec

_NUMBER = re.compile(r"(-?)0*([0-9]*)(?:\.([0-9]*?)0*)?")
_MOMENT = re.compile(r"(.*?)(?:\.([0-9]*?)0*)?(Z|[+-][0-9]{2}:[0-9]{2})?")
_MOST_ZEROS = 20


class Spelled:
    """Mixed into a value's own class, so that it is used like any other."""

    __slots__ = ()
    xml_text: str | None = None
    xml_attributes: Mapping[str, str] = {}  # such as xsi:type

    def __reduce_ex__(self, _: object) -> tuple[Any, ...]:
        base = type(self).__bases__[1]
        return spelled, (_copy(self, base), self.xml_text, self.xml_attributes)


def spelled(value: Any, text: str | None, attributes: Mapping[str, str]) -> Any:
    # Nothing can derive from an enum or from bool.
    base = str if isinstance(value, Enum) else type(value)
    result = _copy(value, _spelled_class(int if base is bool else base))
    result.xml_text = None if isinstance(value, list) else text  # a list can change
    result.xml_attributes = attributes
    return result


@memoized
def _spelled_class(base: type) -> type:
    if issubclass(base, Spelled):
        return base
    return type(base.__name__, (Spelled, base), {"__module__": __name__})


def _copy(value: Any, cls: type[Any]) -> Any:
    if fields := getattr(value, "__dataclass_fields__", None):
        return cls(**{name: getattr(value, name) for name in fields})
    if isinstance(value, tuple):
        return cls(*value)
    return cls(str(value) if hasattr(value, "year") else value)


def under_patterns(codec: Codec, kind: str, allows: Callable[[str], bool]) -> Codec:
    """A pattern judges the text, so 2134 may have to be written 02134."""

    def parse(text: str) -> Any:
        value, text = codec.parse(text), text.strip(XML_SPACE)
        if kind == "boolean" or codec.format(value) == text:
            return value
        return spelled(value, text, {})

    def format_(value: Any) -> str:
        plain = codec.format(value)
        known = filter(None, [getattr(value, "xml_text", None), plain])
        found = next(filter(allows, known), None)
        return found or next(filter(allows, _other_spellings(plain, kind)), plain)

    return Codec(parse, format_)


def _other_spellings(text: str, kind: str) -> Iterator[str]:
    if kind == "boolean":
        yield "1" if text == "true" else "0"
    elif kind != "gYear" and (number := _NUMBER.fullmatch(text)):
        sign, whole, fraction = number.groups("")
        zeros = ["0" * count for count in range(_MOST_ZEROS)]
        for after, before, mark in product(zeros, zeros, {sign: 0, sign or "+": 0}):
            yield f"{mark}{before}{whole}.{fraction}{after}".removesuffix(".")
    elif moment := _MOMENT.fullmatch(text):
        start, fraction, zone = moment.groups("")
        zones = ("Z", "+00:00") if zone in ("Z", "+00:00") else (zone,)
        for count, end in product(range(10), zones):
            yield f"{start}.{fraction}{'0' * count}".removesuffix(".") + end
