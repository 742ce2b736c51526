"""Python names for elements, types and allowed values.

A name depends on its XML spelling, never on its position, so that inserting
something in the schema leaves its neighbours' names alone.
"""

import hashlib
import keyword
import re
from collections import defaultdict
from collections.abc import Callable, Iterable
from unicodedata import ucd_3_2_0 as unicode  # the same table in every Python

from ghgrp_generator._vocabulary import (
    GLUED,
    RESERVED_CLASSES,
    RESERVED_FIELDS,
    SIGNS,
    WORDS,
)


def _any_of(words: Iterable[str]) -> str:
    return "|".join(map(re.escape, sorted(words, key=len, reverse=True)))


_SPELLINGS = {
    stem + small: f"{stem}_{small}"
    for small, stems in GLUED.items()
    for stem in stems.split()
}
_WORD = re.compile(
    rf"(?:{_any_of(WORDS)})(?![a-z])"
    r"|[A-Z]+[0-9]+[a-z](?![a-z])"  # an equation: Y1a
    r"|[A-Z]?[a-z]+[0-9]*"
    r"|[A-Z]+[0-9]+"
    r"|[A-Z]+(?![a-z])"
    r"|[0-9]+"
)
_SIGN = re.compile(_any_of(SIGNS))
_PRIME = re.compile(r"['\N{PRIME}\N{RIGHT SINGLE QUOTATION MARK}](?![A-Za-z])")


def field_name(xml_name: str) -> str:
    """``UnitDDetails`` -> ``unit_d_details``."""
    words = (
        WORDS.get(word) or _SPELLINGS.get(word.lower(), word.lower())
        for word in _WORD.findall(_without_accents(xml_name))
    )
    name = _starting_with_letter("_".join(words), "value")
    return f"{name}_" if keyword.iskeyword(name) or name in RESERVED_FIELDS else name


def class_name(xml_name: str) -> str:
    """``UnitDDetailsDataType`` -> ``UnitDDetails``."""
    return full_class_name(re.sub(r"(?<=.)DataType(?=[0-9]*$)", "", xml_name))


def full_class_name(xml_name: str) -> str:
    parts = re.findall(r"[A-Za-z0-9_]+", _without_accents(xml_name))
    joined = "".join(part[0].upper() + part[1:] for part in parts).lstrip("_")
    name = _starting_with_letter(joined[:1].upper() + joined[1:], "Type")
    taken = keyword.iskeyword(name) or name in RESERVED_CLASSES
    return f"{name}Type" if taken else name


def member_name(value: str) -> str:
    """``Natural Gas`` -> ``NATURAL_GAS``."""
    if not value.strip():
        return "EMPTY"
    spelled = _SIGN.sub(lambda sign: f" {SIGNS[sign[0]]} ", value)
    spelled = _without_accents(_PRIME.sub(" prime ", spelled))
    words = re.findall(r"[A-Za-z0-9]+", spelled)
    return _starting_with_letter("_".join(words).upper(), "VALUE")


def distinct_names(
    spellings: Iterable[str],
    name_of: Callable[[str], str],
    taken: Iterable[str] = (),
) -> dict[str, str]:
    """Name each spelling. Of those that collide, the plainest keeps the name."""
    rivals: dict[str, list[str]] = defaultdict(list)
    for spelling in dict.fromkeys(spellings):
        rivals[name_of(spelling)].append(spelling)
    reserved = set(taken)
    names = {}
    for name, group in rivals.items():
        plainest = None if name in reserved else min(group, key=_oddness)
        for spelling in group:
            mark = hashlib.sha256(spelling.encode()).hexdigest()[:6]
            mark = mark if name.islower() else mark.upper()
            names[spelling] = name if spelling == plainest else f"{name}_{mark}"
    return names


def _oddness(spelling: str) -> tuple[bool, int, bool, bool, int, str]:
    return (
        spelling != " ".join(spelling.split()),
        len(re.findall(r"[^A-Za-z0-9 ]", spelling)),
        spelling[:1].islower(),
        bool(re.search(r"[A-Z]{4}", spelling)),
        len(spelling),
        spelling,
    )


def _without_accents(text: str) -> str:
    letters = unicode.normalize("NFKD", text)
    return "".join(letter for letter in letters if not unicode.combining(letter))


def _starting_with_letter(name: str, prefix: str) -> str:
    return name if name[:1].isalpha() else f"{prefix}_{name}".rstrip("_")
