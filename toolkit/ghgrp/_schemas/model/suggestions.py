"""What was probably meant by a value that is not allowed."""

import difflib
import re
from collections.abc import Iterable, Mapping
from functools import lru_cache
from unicodedata import normalize

from ghgrp._schemas.model.common_names import LIKELY, SYNONYMS, UNLISTED
from ghgrp._schemas.model.lexical import XML_SPACE, quoted

_LISTED = 8
_LONGEST_LIST = 300
_SUGGESTED = 5
_MARK = re.compile("co2|ch4|n2o|[0-9]+")
_AFTERTHOUGHT = re.compile(r"(?i) *(\(.*| coal| fuel)$")


@lru_cache(maxsize=1024)
def not_allowed(text: str, noun: str, allowed: tuple[str, ...]) -> str:
    if not text.strip(XML_SPACE):
        cause = f"The {noun} is empty"
    else:
        cause = f"{quoted(text)} is not an allowed {noun}"
    for one in allowed:
        if text.strip() and one.split() == text.split():
            return (
                f"{cause} because of its spaces or line breaks; "
                f"did you mean {one!r}?"
            )
    if meant := values_meant(text, allowed):
        return f"{cause}; did you mean {' or '.join(map(repr, meant))}?"
    shown = ", ".join(map(repr, allowed))
    if len(allowed) <= _LISTED or len(shown) <= _LONGEST_LIST:
        return f"{cause}; use {'one of ' * (len(allowed) > 1)}{shown}."
    # A few values picked from a long list would only mislead.
    other = next((f", or {way}" for v, way in UNLISTED.items() if v in allowed), "")
    return (
        f"{cause}; use one of the {len(allowed)} values that a workbook from `ghgrp "
        f"template` lists{other}."
    )


def _words(text: str) -> list[str]:
    return re.findall(r"[a-z]+|[0-9]+", normalize("NFKC", text[:300]).casefold())


def _bare(text: str) -> str:
    return "".join(_words(text))


def _called(text: str, allowed: Iterable[str], names: Mapping[str, str]) -> list[str]:
    wanted = _bare(text)
    return [
        value
        for value in allowed
        if value in names and wanted in map(_bare, names[value].split(","))
    ]


@lru_cache(maxsize=1024)
def synonym(text: str, allowed: tuple[str, ...]) -> str | None:
    """The value that is beyond doubt the same thing, as 'TX' is 'Texas'."""
    return next(iter(_called(text, allowed, SYNONYMS)), None)


@lru_cache(maxsize=1024)
def values_meant(
    text: str, allowed: tuple[str, ...], *, guess: bool = True
) -> tuple[str, ...]:
    """The few values that a name may stand for. Without `guess`, by known names only."""
    words = _words(text)
    if not words:
        return ()
    found = _named(text, allowed) or _named(_AFTERTHOUGHT.sub("", text[:300]), allowed)
    if not found and guess and not "".join(words).isdigit():
        # A short list is better shown whole.
        long = allowed if len(allowed) > _LISTED else ()
        found = (
            [value for value in long if set(words) <= set(_words(value))]
            or _misspelt(text, allowed)
            or [v for v in long if len(text) > 2 and _bare(v).startswith(_bare(text))]
        )
    return tuple(found) if len(found) <= _SUGGESTED else ()


def _named(text: str, allowed: tuple[str, ...]) -> list[str]:
    wanted = _bare(text) or None
    return (
        [value for value in allowed if _bare(value) == wanted]
        or _called(text, allowed, SYNONYMS)
        or _called(text, allowed, LIKELY)
        or [value for value in allowed if _bare(value.partition(" (")[0]) == wanted]
    )


def _misspelt(text: str, allowed: tuple[str, ...]) -> list[str]:
    """A name with another number, or another first letter, is another thing."""
    numbers, initial = re.findall("[0-9]+", text), _words(text)[0][0]
    spellings = {
        name.strip(): value
        for value in allowed
        for name in (
            value.partition(" (")[0],
            *SYNONYMS.get(value, "").split(","),
            value,
        )
        if len(name) > 4  # a short code that looks alike means something else
        and name.strip()[:1].casefold() == initial
        and re.findall("[0-9]+", name)[: len(numbers)] == numbers
    }
    nearest = nearest_spelling(text, tuple(spellings))
    return [spellings[nearest]] if nearest else []


def _means_otherwise(text: str, spelling: str) -> bool:
    """Whether the two differ by a negation, or name different gases or numbers."""
    # A zero for the letter O is a misspelling.
    ours, theirs = (
        re.sub("c02", "co2", _bare(name)).replace("n20", "n2o")
        for name in (text, spelling)
    )
    shorter, longer = sorted((ours, theirs), key=len)
    if any(
        longer[: found.start()] + longer[found.start() + len(word) :] == shorter
        for word in ("non", "not", "no", "un")
        for found in re.finditer(word, longer)
    ):
        return True
    marks = [set(_MARK.findall(name)) for name in (ours, theirs)]
    return all(marks) and not (marks[0] <= marks[1] or marks[1] <= marks[0])


@lru_cache(maxsize=1024)
def nearest_spelling(text: str, spellings: tuple[str, ...]) -> str | None:
    """The spelling that was probably meant."""
    folded = {spelling.casefold(): spelling for spelling in reversed(spellings)}
    wanted = text.strip().casefold()[:300]
    if not wanted or wanted in folded:
        return folded.get(wanted)
    if wanted.isdigit():  # a code that looks alike means something else
        return None
    longer = [key for key in folded if key.startswith(f"{wanted} (")]
    close = (
        longer
        or [
            key
            for key in difflib.get_close_matches(wanted, folded, n=3, cutoff=0.75)
            if not _means_otherwise(text[:300], folded[key])
        ][:1]
    )
    return folded[close[0]] if len(close) == 1 else None
