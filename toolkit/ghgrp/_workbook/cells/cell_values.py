"""Turn one cell into the value of its column, and a value back into a cell."""

import json
import re
from contextlib import suppress
from datetime import date, datetime, time
from decimal import Decimal
from functools import lru_cache
from typing import Any, NamedTuple
from unicodedata import normalize

from ghgrp._schemas.model import Value
from ghgrp._schemas.model.common_names import STATES
from ghgrp._schemas.model.lexical import TEXT as XML_TEXT
from ghgrp._schemas.model.suggestions import not_allowed, synonym
from ghgrp._workbook.cells import dates, numbers
from ghgrp._workbook.grid import (
    EXACT,
    Percent,
    Raw,
    Unreadable,
    Written,
    as_text,
    exact,
)
from ghgrp._workbook.table import Column, Mark

_PADDING = re.compile(r"[\s\u200b\ufeff]*")
_ITEM = re.compile(rf" *({EXACT.pattern}) *(?=[;\n]|$)|([^;\n]+)")
_CODE = re.compile("(Code|Zip|Ghgrpid|SiteIdentifier)$")
_EXCEL_TEXT = re.compile(r'="([0-9]+)"')
# Spreadsheets drop or rewrite these.
_FRAGILE = re.compile(r"[\r\x7f-\x9f]|_x[0-9A-Fa-f]{4}_")
_DASHES = str.maketrans("‐‑–—’", "----'")
_SYNONYMS = ({"y", "yes", "true"}, {"n", "no", "false"}, {"na", "n/a", "n.a."})
_MARKS = {mark.value: mark for mark in Mark}


class Habits(NamedTuple):
    """What is known about how a sheet was typed."""

    decimal_mark: str | None = "."
    year: int | None = None


def comparable(text: str) -> str:
    """A name or a choice without its letter case and stray spaces."""
    return " ".join(normalize("NFKC", text).translate(_DASHES).casefold().split())


def _trim(text: str) -> str:
    start, end = (_PADDING.match(side) for side in (text, text[::-1]))
    assert start and end
    return text[start.end() : len(text) - end.end()].replace("\r\n", "\n")


def parse(raw: Raw, column: Column, habits: Habits, unit: str = "") -> Any:
    """Raises ValueError with the cause and the fix. `unit` is the one in this row."""
    if isinstance(raw, Unreadable):
        raise ValueError(raw.cause)
    if isinstance(raw, str):
        raw = _trim(raw)
        mark = _MARKS.get(raw.lower())
        if mark is Mark.NONE or (mark and column.role == "presence"):
            return mark
        raw = exact("") if mark else raw
    if column.role == "presence":
        raise ValueError(f"This column takes {Mark.EMPTY} or nothing")
    if column.role != "list":
        return _parse_one(raw, column, habits, unit)
    if not isinstance(raw, str):
        return [_parse_one(raw, column, habits, unit)]
    if "NAICS" in column.key and re.fullmatch(r"[0-9]{6}([, ]+[0-9]{6})+", raw):
        raw = re.sub("[, ]+", ";", raw)
    items = (_trim(match[0]) for match in _ITEM.finditer(raw))
    return [_parse_one(item, column, habits, unit) for item in items if item]


def _parse_one(raw: Raw, column: Column, habits: Habits, unit: str) -> Any:
    value = column.value
    if isinstance(raw, str) and EXACT.fullmatch(raw):
        text = json.loads(raw.removeprefix("text:"))
    elif column.holds_number:
        text = _number(raw, column, habits, unit or column.unit)
    elif value.kind in ("date", "dateTime"):
        text = _moment(raw, value, habits)
    elif value.allowed or value.kind == "boolean":
        text = _choice(raw, column, habits)
    else:
        text = _text(raw)
        if _CODE.search(column.key):
            text = re.sub(r"^([0-9]+)\.0$", r"\1", text)  # it went through a float
        if column.key.endswith(("Zip", "PostalCode")):
            text = _with_leading_zeros(text)
        if column.key.endswith(("StateCode", "State")):
            text = synonym(text, tuple(STATES)) or text
    return value.parse(XML_TEXT.format(text))


def _text(raw: Raw) -> str:
    if isinstance(raw, bool):
        return str(raw).upper()
    if isinstance(raw, Percent):
        return f"{numbers.shifted(raw.fraction, 2):f}%"
    if isinstance(raw, datetime) and raw.time() == time():
        return str(raw.date())
    if isinstance(raw, str) and (digits := _EXCEL_TEXT.fullmatch(raw)):
        return digits[1]
    return format(raw, "f") if isinstance(raw, Decimal) else str(raw)


def _with_leading_zeros(code: str) -> str:
    match = re.fullmatch(r"([0-9]{3,4})(-?[0-9]{4})?", code)
    return match[1].zfill(5) + (match[2] or "") if match else code


def is_percent(raw: Raw | None) -> bool:
    return isinstance(raw, Percent) or (isinstance(raw, str) and "%" in raw)


def _number(raw: Raw, column: Column, habits: Habits, unit: str) -> str:
    if isinstance(raw, str):
        number = numbers.parse(raw.removesuffix("%").rstrip(), habits.decimal_mark)
        raw = Percent(numbers.shifted(number, -2)) if is_percent(raw) else number
    if isinstance(raw, Percent):
        raw = numbers.shifted(raw.fraction, _percent_places(unit or column.key))
    if not isinstance(raw, Decimal):
        kind = "a date" if isinstance(raw, date) else _text(raw)
        raise ValueError(f"The cell holds {kind}; format it as a number and retype it")
    if column.role == "input":
        _require_range(raw, column.unit)
    if column.value.kind == "integer" and raw == raw.to_integral_value():
        raw = raw.to_integral_value()
    return format(raw, "f")


def _percent_places(measure: str) -> int:
    """How far the point moves from a fraction to the number that a column wants."""
    is_fraction = re.search(
        r"(?i)fraction|kgC/kg|kg C per kg|/metric ton lime", measure
    )
    if bool(is_fraction) == ("percent" in measure.lower()):
        raise ValueError(
            "The cell is a percentage, and this column is not known to take one; "
            "enter the plain number, in a cell formatted as General"
        )
    return 0 if is_fraction else 2


def _require_range(number: Decimal, unit: str) -> None:
    if number < 0:
        raise ValueError(f"{number} is negative; enter 0 or more")
    if unit == "fraction" and number > 1:
        raise ValueError(f"{number} is not a fraction from 0 to 1; enter 85% as 0.85")
    if unit == "percent" and number > 100:
        raise ValueError(f"{number} is not a percentage from 0 to 100; correct it")


def _moment(raw: Raw, value: Value, habits: Habits) -> str:
    if isinstance(raw, str):
        with suppress(ValueError):
            value.parse(raw)
            return raw
    if isinstance(raw, Decimal) and raw < 10**7:
        raise ValueError(f"The cell holds the number {raw}; format it as a date")
    if not isinstance(raw, date):
        raw = dates.parse_moment(_text(raw), habits.year)
    moment = raw if isinstance(raw, datetime) else datetime.combine(raw, time())
    return (moment.date() if value.kind == "date" else moment).isoformat()


@lru_cache(maxsize=4096)
def _spellings(value: Value) -> dict[str, str]:
    """Each way to type an allowed value. Of two alike, the tidier one is meant."""
    allowed = value.allowed or ("true", "false")
    found = {comparable(text): text for text in sorted(allowed, key=len, reverse=True)}
    for group in _SYNONYMS:
        for known in sorted(group & found.keys()):
            found = dict.fromkeys(group, found[known]) | found
    return found | {text: text for text in allowed}


def _choice(raw: Raw, column: Column, habits: Habits) -> str:
    value = column.value
    spellings, text = _spellings(value), _text(raw)
    found = spellings.get(text) or spellings.get(comparable(text))
    if found is None and "January" in spellings:
        found = dates.month_name(raw if isinstance(raw, date) else text, habits.year)
    if found is None and "First Quarter" in spellings:
        found = dates.quarter_name(text, habits.year)
    # A number that is a choice, such as a tier, may have gone through a float.
    found = found or spellings.get(text.removesuffix(".0"))
    found = found or synonym(text, value.allowed)
    if found is None and 0 < len(column.choices) < len(value.allowed):
        # Offer nothing that the rules would refuse next.
        raise ValueError(not_allowed(text, "value", column.choices))
    return found or text


def write(value: Any, column: Column, *, for_csv: bool) -> Written:
    """The plainest cell that `parse` turns into the same value."""
    if isinstance(value, Mark):
        return str(value)
    if value == "":
        return str(Mark.EMPTY)
    if column.role != "list":
        return _write_one(value, column, for_csv)
    return "; ".join(as_text(_write_one(item, column, for_csv)) for item in value)


def _write_one(value: Any, column: Column, for_csv: bool) -> Written:
    text = column.value.format(value)
    try:
        back = parse(text.strip(), column, Habits())
        (back,) = back if column.role == "list" else (back,)
        is_plain = not isinstance(back, Mark) and column.value.format(back) == text
    except ValueError:
        is_plain = False
    if not is_plain or not _trim(text) or _FRAGILE.search(text):
        return exact(text)
    if column.holds_number and format(Decimal(text), "f") == text:
        return Decimal(text)
    if column.value.kind == "date" and re.fullmatch(r"\d{4}-\d\d-\d\d", text):
        return date.fromisoformat(text)
    # A CSV file has no other way to say that =A1 is text.
    is_formula = for_csv and text.strip().startswith(("=", "+", "-", "@"))
    return exact(text) if is_formula else text.strip()
