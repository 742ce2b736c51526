"""Values as they appear in messages: short, and on one line."""

from collections.abc import Iterable
from decimal import Decimal

from ghgrp._rules.node import Day

_LONGEST_TEXT = 120
_LONGEST_NUMBER = 30
_GROUPED_FROM = 10_000


def quoted(text: object) -> str:
    line = " ".join(str(text).splitlines())
    return f"'{line}'" if len(line) <= _LONGEST_TEXT else f"'{line[:_LONGEST_TEXT]}...'"


def figure(number: Decimal) -> str:
    _, digits, exponent = number.as_tuple()
    if max(len(digits), abs(int(exponent))) > _LONGEST_NUMBER:
        return f"{number:.6E}"
    return f"{number:f}"


def grouped(number: Decimal) -> str:
    """For a figure that is to be compared by eye, not copied."""
    text = figure(number)
    return text if "E" in text or abs(number) < _GROUPED_FROM else f"{number:,f}"


def about(number: Decimal) -> str:
    """An estimate: to a tenth, or to four digits if that is finer."""
    if not number or abs(number.adjusted()) > _LONGEST_NUMBER:
        return f"{number:.3E}" if number else "0"
    text = f"{number:.{max(1, 3 - number.adjusted())}f}".rstrip("0").rstrip(".")
    return grouped(Decimal(text))


def iso(day: Day) -> str:
    return "{:04}-{:02}-{:02}".format(*day)


def series(words: Iterable[str], conjunction: str = "and", most: int = 4) -> str:
    """Join as "a, b and c", counting those past the first few."""
    items = list(words)
    if len(items) > most:
        items[most - 1 :] = [f"{len(items) - most + 1} more"]
    if len(items) < 2:
        return "".join(items)
    return f"{', '.join(items[:-1])} {conjunction} {items[-1]}"


def either(values: Iterable[str]) -> str:
    return series(map(quoted, values), "or", most=7)
