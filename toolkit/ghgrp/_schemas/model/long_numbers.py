"""Judge the numbers that libxml2 before 2.13 refuses for having over 24 digits."""

import operator
import re
from collections.abc import Mapping, Sequence
from decimal import Decimal

LONG_NUMBER = re.compile(r"[ \t\r\n]*[+-]?(?=[0-9.]{25})[0-9]*\.?[0-9]*[ \t\r\n]*")

_BOUNDS = {
    "min_inclusive": operator.ge,
    "min_exclusive": operator.gt,
    "max_inclusive": operator.le,
    "max_exclusive": operator.lt,
}


def meets(text: str, facets: Mapping[str, str], allowed: Sequence[str]) -> bool:
    """Whether a number meets every facet that is about its value."""
    number = Decimal(text)
    whole, _, fraction = f"{number.copy_abs():f}".partition(".")
    decimals = len(fraction.rstrip("0"))
    digits = {
        "fraction_digits": decimals,
        "total_digits": len(whole.lstrip("0")) + decimals,
    }
    return (
        all(_BOUNDS[k](number, Decimal(v)) for k, v in facets.items() if k in _BOUNDS)
        and all(digits[k] <= int(v) for k, v in facets.items() if k in digits)
        and (not allowed or number in map(Decimal, allowed))
    )
