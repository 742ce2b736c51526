"""The strategy for a field's text, from its type and facets."""

import re
from collections.abc import Iterable
from typing import Any

from hypothesis import strategies as st

from ghgrp._base.memo import memoized
from ghgrp._schemas.model import Field, Value
from ghgrp._schemas.model.lexical import TEXT
from ghgrp.testing import _calendar, _numbers, _text

_BY_DESCRIPTION: dict[object, st.SearchStrategy[Any]] = {}


@memoized
def values(field: Field) -> st.SearchStrategy[Any]:
    """Fields of the same type share one strategy."""
    value = field.value
    assert value is not None
    # An empty element stands for its default, so it cannot carry the empty text.
    may_be_empty = field.role == "attribute" or not value.default
    key = _description(value), may_be_empty
    if key not in _BY_DESCRIPTION:
        _BY_DESCRIPTION[key] = _strategy(value, may_be_empty)
        _BY_DESCRIPTION[key].validate()
    return _BY_DESCRIPTION[key]


def _description(value: Value) -> tuple[object, ...]:
    return (
        value.kind,
        value.enum or value.allowed,
        *value.facets.items(),
        value.patterns,
        value.fixed,
        value.default,
        *map(_description, value.members),
        value.item and _description(value.item),
    )


def _strategy(value: Value, may_be_empty: bool = True) -> st.SearchStrategy[Any]:
    def listed(texts: Iterable[str]) -> st.SearchStrategy[Any]:
        kept = [t for t in texts if (t or may_be_empty) and _survives(value, t)]
        return st.sampled_from([*map(value.convert, kept)]) if kept else st.nothing()

    if value.fixed is not None:
        return listed([value.fixed])
    if value.allowed:
        return listed(value.allowed)
    if value.kind == "boolean":
        return listed(["false", "true", *["0", "1"] * bool(value.patterns)])
    special = [value.default] if value.default else []
    spellings: st.SearchStrategy[str]
    if value.patterns:
        spellings = _text.patterned(value)
    elif value.item:
        words = _strategy(value.item, False).map(value.item.format)
        least, most = _text.lengths(value.facets, 0)
        words = words.map(lambda text: re.sub(r"\s", "_", text))
        spellings = st.lists(words, min_size=least, max_size=min(most, least + 4)).map(
            " ".join
        )
    elif value.members:
        spellings = st.one_of([_strategy(m).map(m.format) for m in value.members])
    elif value.kind in _numbers.KINDS:
        special += _numbers.awkward(value)
        return _numbers.numbers(value) | listed(special)
    elif value.kind in _calendar.KINDS:
        spellings = _calendar.spellings(value)
    elif value.kind == "string":
        return _text.strings(value.facets, may_be_empty) | listed(special)
    else:
        spellings = _text.of_rare_kind(value)
    # No way is known to build a text that meets a pattern and other facets at once.
    valid = spellings.filter(lambda t: (t or may_be_empty) and _survives(value, t))
    return valid.map(value.convert) | listed(special)


def _survives(value: Value, text: str) -> bool:
    """Whether the text is valid, and still is when its value is written again."""
    try:
        parsed = value.parse(text)
        if value.codec is not TEXT:
            value.parse(value.format(parsed))
    except ValueError:
        return False
    return True
