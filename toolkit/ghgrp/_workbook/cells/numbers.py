"""Numbers as people type them and as spreadsheets store them."""

import re
from decimal import Context, Decimal

from ghgrp._base.limits import MAX_DIGITS

_PLAIN = re.compile(r"[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d{1,4})?", re.ASCII | re.I)
_SPACED = re.compile(r"[+-]?\d{1,3}([ \xa0\u2009\u202f'’]\d{3})+([.,]\d+)?")
_GROUPED = {
    ".": re.compile(r"[+-]?[1-9]\d{0,2}(,\d{3})+(\.\d*)?"),
    ",": re.compile(r"[+-]?[1-9]\d{0,2}(\.\d{3})+(,\d*)?"),
}
# What binary arithmetic leaves behind: a run of zeros or nines, then stray digits.
_NOISE = re.compile(r"\.(\d*?)(0{6}\d*[1-9]|9{6}\d*)$")
_EXCEL_DIGITS = Context(prec=15)
_WIDE = Context(prec=2 * MAX_DIGITS)


def parse(text: str, decimal_mark: str | None) -> Decimal:
    """Read typed digits. With no decimal mark given, only a clear case is read."""
    typed = text.replace("−", "-")
    if _SPACED.fullmatch(typed):
        typed = re.sub(r"[^\d.,+-]", "", typed)
    marks = decimal_mark or ".,"
    readings = [n for mark in marks if (n := _reading(typed, mark)) is not None]
    if len(set(readings)) > 1:
        raise ValueError(
            f"{text!r} could mean {readings[0]} or {readings[1]} in a file that is "
            "not split by commas; set 'Decimal mark' on the About sheet to "
            "'point' or 'comma'"
        )
    if readings:
        return without_noise(within_limit(readings[0]))
    other = "," if decimal_mark == "." else "."
    if _reading(typed, other) is not None:
        raise ValueError(
            f"{text!r} is not a number with {decimal_mark!r} as its decimal mark; "
            "retype it, or set 'Decimal mark' on the About sheet"
        )
    raise ValueError(
        f"{text[:60]!r} is not a number; enter digits only, or leave the cell blank"
    )


def _reading(text: str, mark: str) -> Decimal | None:
    separator = "," if mark == "." else "."
    if _GROUPED[mark].fullmatch(text):
        text = text.replace(separator, "")
    elif separator in text:
        return None
    text = text.replace(mark, ".")
    return Decimal(text) if _PLAIN.fullmatch(text) else None


def within_limit(number: Decimal) -> Decimal:
    """The number without an exponent, unless that takes too many digits."""
    _, digits, exponent = number.as_tuple()
    if not isinstance(exponent, int):
        raise ValueError(f"{number} is not a number; enter digits only")
    if max(len(digits) + max(exponent, 0), -exponent) > MAX_DIGITS:
        raise ValueError(f"the number has more than {MAX_DIGITS} digits; shorten it")
    return Decimal(format(number, "f")) if exponent > 0 else number


def from_float(number: float) -> Decimal:
    """The figure that a spreadsheet shows for a binary number."""
    shortest = within_limit(Decimal(repr(number)))
    if shortest == shortest.to_integral_value():
        return shortest.to_integral_value()
    cleaned = _EXCEL_DIGITS.normalize(without_noise(shortest))
    return within_limit(cleaned)


def without_noise(number: Decimal) -> Decimal:
    """0.3 for 0.30000000000000004. Only numbers as long as a float's can change."""
    if not 15 <= len(number.as_tuple().digits) <= 17:
        return number
    noise = _NOISE.search(format(number, "f"))
    if noise is None:
        return number
    clean = _WIDE.quantize(number, Decimal((0, (1,), -len(noise[1]))))
    is_slight = _WIDE.subtract(clean, number).adjusted() < number.adjusted() - 8
    return clean if is_slight else number


def shifted(number: Decimal, places: int) -> Decimal:
    """The number times a power of ten, exactly."""
    return within_limit(number.scaleb(places, _WIDE))
