"""What was probably meant by a value that is not allowed."""

import difflib
from functools import lru_cache

from ghgrp._schemas.model.lexical import XML_SPACE, quoted

_LISTED = 8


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
    if nearest := nearest_spelling(text, allowed):
        return f"{cause}; did you mean {nearest!r}?"
    shown = ", ".join(map(quoted, allowed[:_LISTED]))
    if len(allowed) <= _LISTED:
        return f"{cause}; use one of {shown}."
    shown = ", ".join(map(quoted, allowed[:3]))
    return f"{cause}; use one of the schema's {len(allowed)} values, such as {shown}."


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
    close = longer or difflib.get_close_matches(wanted, folded, n=1, cutoff=0.75)
    return folded[close[0]] if len(close) == 1 else None
