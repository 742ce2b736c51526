"""XML Schema's spelling of numbers, dates and text, strictly, in both directions."""

import datetime
import re
from collections.abc import Callable
from contextlib import suppress
from decimal import Decimal
from functools import lru_cache
from typing import Any, NamedTuple

from xsdata.models.datatype import XmlDate, XmlDateTime, XmlPeriod, XmlTime
from xsdata.utils.dates import validate_date

from ghgrp._base.limits import MAX_DIGITS
from ghgrp._schemas.model import calendar

XML_SPACE = " \t\r\n"

_NUMBER = r"[+-]?(?:[0-9]+(?:\.[0-9]*)?|\.[0-9]+)"
_DECIMAL = re.compile(_NUMBER)
_DOUBLE = re.compile(rf"{_NUMBER}(?:[eE][+-]?[0-9]{{1,4}})?")
_INTEGER = re.compile(r"[+-]?[0-9]+")
_GROUPED = re.compile(r"[+-]?[1-9][0-9]{0,2}(?:,[0-9]{3})+(?:\.[0-9]*)?")
_YEAR = r"-?(?!0000)(?:[1-9][0-9]{4,8}|[0-9]{4})"
_DAY = rf"{_YEAR}-[0-9]{{2}}-[0-9]{{2}}"
_TIME = r"[0-9]{2}:[0-9]{2}:[0-9]{2}(?:\.[0-9]{1,9})?"
_ZONE = r"(?:Z|[+-](?:(?:0[0-9]|1[0-3]):[0-5][0-9]|14:00))?"
_NOT_XML = re.compile("[\0-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
_BOOLEANS = {"true": True, "1": True, "false": False, "0": False}
_TOO_LONG = f"The number has more than {MAX_DIGITS} digits, the limit. Round it."


class Codec(NamedTuple):
    parse: Callable[[str], Any]
    format: Callable[[Any], str]


def quoted(text: str) -> str:
    return repr(text if len(text) <= 80 else f"{text[:77]}...")


def _wrong_type(value: object, expected: str) -> ValueError:
    return ValueError(f"Expected {expected}, not {type(value).__name__}.")


def _format_text(value: object) -> str:
    if not isinstance(value, str):
        raise _wrong_type(value, "a str")
    if found := _NOT_XML.search(value):
        raise ValueError(
            f"The text holds the character U+{ord(found[0]):04X}, which XML cannot "
            "carry. Remove it."
        )
    return str.__str__(value)  # an enum member's value, not its name


def _number_parser(pattern: re.Pattern[str], noun: str) -> Callable[[str], Decimal]:
    write = _format_double if pattern is _DOUBLE else _format_decimal

    def parse(text: str) -> Decimal:
        number = text.strip(XML_SPACE)
        if not pattern.fullmatch(number):
            raise ValueError(_not_a_number(number, noun))
        value = Decimal(number)
        write(value)  # what is read must be within the limit to be written
        return value

    return parse


def _not_a_number(text: str, noun: str) -> str:
    if not text:
        return f"The value is empty. Give {noun}, or leave the element out."
    if _GROUPED.fullmatch(text):
        fix = f"drop the thousands separators, as in {text.replace(',', '')[:80]}"
    elif "," in text:
        fix = "use a point for decimals, and no commas or thousands separators"
    elif _DECIMAL.fullmatch(text):
        fix = "write it without a decimal point"
    elif _DOUBLE.fullmatch(text):
        fix = "write out its digits, without an exponent"
    else:
        fix = "write digits only, without units, signs such as % or spaces"
    return f"{quoted(text)} is not {noun}; {fix}."


def _format_decimal(value: object) -> str:
    if isinstance(value, float):
        raise ValueError(
            f"{value!r} is a float, whose digits are not exact. "
            f"Use Decimal('{value!r}')."
        )
    if isinstance(value, bool) or not isinstance(value, Decimal | int):
        raise _wrong_type(value, "a Decimal")
    number = Decimal(value)
    if not number.is_finite():
        raise ValueError(f"{number} is not a quantity. Give a finite Decimal.")
    if abs(number.adjusted()) > MAX_DIGITS:  # before its zeros are written out
        raise ValueError(_TOO_LONG)
    text = f"{number:f}"
    if len(text.lstrip("-").replace(".", "")) > MAX_DIGITS:
        raise ValueError(_TOO_LONG)
    return text


def _format_double(value: object) -> str:
    if isinstance(value, Decimal) and value.is_finite():
        _, digits, exponent = value.as_tuple()
        if len(digits) <= MAX_DIGITS < len(digits) + abs(int(exponent)):
            return f"{value:E}"
    return _format_decimal(value)


def _format_integer(value: object) -> str:
    if isinstance(value, bool) or not isinstance(value, int):
        raise _wrong_type(value, "an int")
    return _format_decimal(value)


def _parse_boolean(text: str) -> bool:
    try:
        return _BOOLEANS[text.strip(XML_SPACE)]
    except KeyError:
        raise ValueError(f"{quoted(text)} is not allowed; use true or false.") from None


def _format_boolean(value: object) -> str:
    if not isinstance(value, bool):
        raise _wrong_type(value, "True or False")
    return "true" if value else "false"


def _calendar(
    noun: str,
    example: str,
    pattern: str,
    from_string: Callable[[str], object],
    types: tuple[type, type],
) -> Codec:
    """`types` are xsdata's class and the standard one that may stand in for it."""
    form = re.compile(pattern + _ZONE)

    @lru_cache(maxsize=256)  # a report repeats a few dates, and xsdata parses slowly
    def parse(text: str) -> object:
        text = text.strip(XML_SPACE)
        if not form.fullmatch(text):
            fix = _as_iso_date(text) if noun == "date" else None
            raise ValueError(
                f"{quoted(text)} is not a {noun} as XML spells it; "
                f"write {fix or f'it like {example}'}."
            )
        try:
            value: Any = from_string(text)
            if noun == "date":  # older versions of xsdata leave this out
                validate_date(value.year, value.month, value.day)
            return value
        except ValueError:
            raise ValueError(
                f"{quoted(text)} is not a {noun} that exists. Check its parts."
            ) from None

    def format_(value: Any) -> str:
        if isinstance(value, types[0]):
            return str(value)
        if type(value) in types:  # exactly: a datetime is a date too
            return f"{value:04}" if isinstance(value, int) else str(value.isoformat())
        raise _wrong_type(value, " or ".join(kind.__name__ for kind in types))

    return Codec(parse, format_)


def _as_iso_date(text: str) -> str | None:
    with suppress(ValueError):
        day = datetime.datetime.strptime(text, "%m/%d/%Y").date()
        if day.day > 12 or day.day == day.month:
            return day.isoformat()
        return f"YYYY-MM-DD: {day.isoformat()} if the month came first"
    return None


_whole_number = _number_parser(_INTEGER, "a whole number")

TEXT = Codec(str, _format_text)
CODECS = {
    "decimal": Codec(_number_parser(_DECIMAL, "a decimal number"), _format_decimal),
    "double": Codec(_number_parser(_DOUBLE, "a number"), _format_double),
    "integer": Codec(lambda text: int(_whole_number(text)), _format_integer),
    "boolean": Codec(_parse_boolean, _format_boolean),
    "gYear": _calendar("year", "2024", _YEAR, calendar.XmlPeriod, (XmlPeriod, int)),
    "date": _calendar(
        "date",
        "2024-12-31",
        _DAY,
        calendar.XmlDate.from_string,
        (XmlDate, datetime.date),
    ),
    "time": _calendar(
        "time",
        "17:30:00",
        _TIME,
        calendar.XmlTime.from_string,
        (XmlTime, datetime.time),
    ),
    "dateTime": _calendar(
        "date and time",
        "2024-12-31T17:30:00",
        f"{_DAY}T{_TIME}",
        calendar.XmlDateTime.from_string,
        (XmlDateTime, datetime.datetime),
    ),
}
