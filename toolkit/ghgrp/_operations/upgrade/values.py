"""Mend one text, where there is exactly one right answer."""

import re
from collections.abc import Iterable, Iterator
from functools import lru_cache
from typing import NamedTuple

from ghgrp._schemas.model import Value
from ghgrp._schemas.model.lexical import CODECS
from ghgrp._subparts import retired

# Case tells milli from mega.
_METRIC_PREFIX = re.compile(r"\bm(?=(?:g|j|l|pa|wh?)\b)", re.IGNORECASE)


class Mend(NamedTuple):
    kind: str
    message: str
    text: str


class Doubt(ValueError):
    """More than one answer could be right."""


@lru_cache(maxsize=4096)
def mended(name: str, value: Value, text: str) -> Mend | None:
    """How to write `text`; None to leave it, be it right or beyond mending."""
    if not fault_of(value, text):
        return _respelled(value, text)
    if value.fixed is not None and name == "CertificationStatement":
        # Any other fixed value may be a unit or an answer, which is not ours to change.
        return Mend("fixed-text", "Put in the text that the schema fixes.", value.fixed)
    for kind, message, guess in _guesses(name, value, text):
        if not fault_of(value, guess):
            return Mend(kind, message, _written(value, guess))
    for known in retired():
        successors = known.replaced.get((name, _folded(text)), ())
        _doubt(text, "was replaced by", (s for s in successors if s in value.allowed))
    return None


def fault_of(value: Value, text: str) -> str | None:
    try:
        value.parse(text)
    except ValueError as error:
        return str(error)
    return None


def _written(value: Value, text: str) -> str:
    """The writer's spelling of a valid text, such as 0.50 for +.50."""
    return value.format(value.parse(text if value.fixed is None else value.fixed))


def _respelled(value: Value, text: str) -> Mend | None:
    written = _written(value, text)
    if written == text:
        return None
    if written == text.strip():
        return Mend("padding", "Removed the padding.", written)
    return Mend("spelling", "Wrote the same value in its usual form.", written)


def _guesses(name: str, value: Value, text: str) -> Iterator[Mend]:
    choices = _choices(value)
    if value.kind in CODECS or not choices:
        yield Mend("padding", "Removed the padding.", text.strip())
    for kind, message, key in (
        ("padding", "Spaced it as the schema does.", _spaced),
        ("case", "Changed the letter case to the schema's.", _folded),
    ):
        alike = [choice for choice in choices if key(choice) == key(text)]
        alike = [_spaced(text)] if _spaced(text) in alike else alike
        if len(alike) > 1:
            _doubt(text, "could be", alike)
        for choice in alike:
            if _METRIC_PREFIX.findall(choice) != _METRIC_PREFIX.findall(text):
                _doubt(text, "may be another unit than", alike)
            yield Mend(kind, message, choice)
    for known in retired():
        if renamed := known.renamed.get((name, _folded(text))):
            yield Mend("renamed", f"Renamed the value ({renamed[1]}).", renamed[0])


def _choices(value: Value) -> tuple[str, ...]:
    if value.fixed is not None:
        return (value.fixed,)
    inner = (choice for member in value.members for choice in _choices(member))
    own = ("true", "false") if value.kind == "boolean" else value.allowed
    return own or tuple(dict.fromkeys(inner))


def _doubt(text: str, verb: str, choices: Iterable[str]) -> None:
    if listed := " or ".join(map(repr, choices)):
        raise Doubt(
            f"{text!r} {verb} {listed}. That need not mean the same, so it is your "
            "choice: put in the value that applies."
        )


def _spaced(text: str) -> str:
    return " ".join(text.split())


def _folded(text: str) -> str:
    return _spaced(text).lower()
