"""Numbers within their bounds and digits, built from a count of decimal places."""

import math
from decimal import Decimal
from fractions import Fraction
from typing import Any

from hypothesis import strategies as st

from ghgrp._base.limits import MAX_DIGITS
from ghgrp._schemas.model import Value

KINDS = ("decimal", "double", "integer")

_FLOAT_DIGITS = 6  # what xs:float can tell from a bound
_EVERYDAY_DIGITS = 9
_EVERYDAY_PLACES = 5
_AWKWARD = (
    "0",
    "-1",
    "0.0000000",  # str() gives 0E-7
    "-0.0",
    "0.0000001",
    "0.1",
    "1.500",
    "100.00",
    str(2**63),
    "0.30000000000000004",
    "1234567890123456789012345678.95",  # past Decimal's default precision
    "9" * MAX_DIGITS,
    "0." + "1".zfill(MAX_DIGITS - 1),
)


def awkward(value: Value) -> list[str]:
    """Spellings worth trying, whether or not the type allows them."""
    bounds = [at for name, at in value.facets.items() if name.endswith("clusive")]
    # Validators disagree on zeros past the last place allowed.
    places = _most_places(value)
    return [*bounds, *(t for t in _AWKWARD if len(t.partition(".")[2]) <= places)]


def _most_digits(value: Value) -> int:
    if value.kind == "double" and value.facets:
        return _FLOAT_DIGITS
    return min(int(value.facets.get("total_digits", MAX_DIGITS)), MAX_DIGITS)


def _most_places(value: Value) -> int:
    if value.kind == "integer":
        return 0
    allowed = int(value.facets.get("fraction_digits", MAX_DIGITS))
    # The zero before the point counts towards our own limit.
    return min(allowed, _most_digits(value), MAX_DIGITS - 1)


def numbers(value: Value) -> st.SearchStrategy[Any]:
    digits, most_places = _most_digits(value), _most_places(value)

    def scaled(most_digits: int, places: int, signed: bool) -> st.SearchStrategy[Any]:
        options = [
            _with_places(value, count, min(digits, most_digits), signed)
            for count in range(min(most_places, places) + 1)
        ]
        # A flat one_of would give this as much weight as it has options.
        found = [option for option in options if not option.is_empty]
        return st.sampled_from(found).flatmap(lambda s: s) if found else st.nothing()

    everyday = scaled(_EVERYDAY_DIGITS, _EVERYDAY_PLACES, signed=False)
    return everyday | scaled(MAX_DIGITS, MAX_DIGITS, signed=True)


def _with_places(
    value: Value, places: int, digits: int, signed: bool
) -> st.SearchStrategy[Any]:
    high = 10**digits - 1
    low = -high if signed else 0
    for name, text in value.facets.items():
        if not name.endswith("clusive") or not Decimal(text).is_finite():
            continue
        bound = Fraction(Decimal(text)) * 10**places
        if name == "min_inclusive":
            low = max(low, math.ceil(bound))
        elif name == "min_exclusive":
            low = max(low, math.floor(bound) + 1)
        elif name == "max_inclusive":
            high = min(high, math.floor(bound))
        else:
            high = min(high, math.ceil(bound) - 1)
    if low > high:
        return st.nothing()
    whole = st.integers(low, high)
    if value.kind == "integer":
        return whole
    return whole.map(
        lambda units: Decimal(f"{units}E-{places}")
    )  # exact in any context
