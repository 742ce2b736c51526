"""Dates, months and quarters as people type them."""

import re
from datetime import date, datetime

MONTHS = (
    *("January", "February", "March", "April", "May", "June", "July"),
    *("August", "September", "October", "November", "December"),
)
QUARTERS = ("First Quarter", "Second Quarter", "Third Quarter", "Fourth Quarter")
_ORDINALS = {"first": "1", "second": "2", "third": "3", "fourth": "4"}
_TIME = re.compile(r"[ T](\d{1,2}):(\d\d)(?::(\d\d)(?:\.0+)?)? ?([AP]M)?$", re.I)


def _words(text: str) -> list[str]:
    bare = re.sub(r"(?<=\d)(st|nd|rd|th)\b", "", text.casefold())
    return re.findall(r"[0-9]+|[^\W\d]+", bare[:100])


def _month_named(word: str) -> int | None:
    for number, name in enumerate(MONTHS, 1):
        if len(word) >= 3 and name.casefold().startswith(word):
            return number
    return None


def parse_moment(text: str, year: int | None) -> datetime:
    """A typed date, with or without a time. `year` settles two-digit years."""
    clock = _TIME.search(text)
    day = _parse_day(text[: clock.start()] if clock else text, year)
    if clock is None:
        return day
    hour = int(clock[1])
    if clock[4]:
        hour = hour % 12 + (12 if clock[4].upper() == "PM" else 0)
    return day.replace(hour=hour, minute=int(clock[2]), second=int(clock[3] or 0))


def _parse_day(text: str, year: int | None) -> datetime:
    words = _words(text)
    if len(words) == 1 and len(words[0]) == 8:
        words = [words[0][:4], words[0][4:6], words[0][6:]]
    readings: set[datetime] = set()
    if len(words) == 3:
        a, b, c = words
        orders = [(a, b, c)] if len(a) == 4 and a.isdigit() else [(c, a, b), (c, b, a)]
        for y, m, d in orders:
            if year is not None and y == f"{year % 100:02}":
                y = str(year)
            try:
                if len(y) == 4:
                    readings.add(datetime(int(y), _month_named(m) or int(m), int(d)))
            except (ValueError, OverflowError):
                continue
    if len(readings) == 1:
        return readings.pop()
    if readings:
        either = " or ".join(sorted(str(day.date()) for day in readings))
        raise ValueError(f"{text!r} could mean {either}; type it in that form")
    raise ValueError(f"{text[:60]!r} is not a date; type it as year-month-day")


def month_name(typed: str | date, year: int | None) -> str | None:
    """January for Jan, 1, Jan-24, 2024-01 or a date in January of the year."""
    if isinstance(typed, str) and len(_words(typed)) >= 3:
        typed = parse_moment(typed, year)
    if isinstance(typed, date):
        if year not in (None, typed.year):
            raise ValueError(
                f"the cell holds the date {typed:%Y-%m-%d}, which is not in {year}; "
                "enter the month's name"
            )
        return MONTHS[typed.month - 1]
    word = _without_year(_words(typed), year)
    number = int(word) if word.isascii() and word.isdigit() else _month_named(word)
    return MONTHS[number - 1] if number and number <= 12 else None


def quarter_name(typed: str, year: int | None) -> str | None:
    """First Quarter for Q1, 1, 1st quarter or Q1 2024."""
    words = [w for w in _words(typed) if w not in ("q", "qtr", "quarter")]
    word = _without_year([_ORDINALS.get(w, w) for w in words], year)
    return QUARTERS[int(word) - 1] if word in ("1", "2", "3", "4") else None


def _without_year(words: list[str], year: int | None) -> str:
    """The one word that is left beside the reporting year, or nothing."""
    if len(words) == 2 and year is not None:
        for position, spelling in (1, year), (0, year), (1, year % 100):
            if words[position] == str(spelling):
                return words[1 - position]
    return words[0] if len(words) == 1 else ""
