"""Turning arguments into checked terms."""

import re
from collections.abc import Iterable, Mapping, Set
from dataclasses import dataclass
from decimal import Decimal
from numbers import Integral
from typing import TypeAlias

from ghgrp_calc._arithmetic import ZERO, show
from ghgrp_calc._errors import CalculationError
from ghgrp_calc._figure import Figure, Term, new_term

Number: TypeAlias = Decimal | int | float | str | Figure
Series: TypeAlias = Iterable[Number | None]
Periods: TypeAlias = Term[tuple[Decimal, ...]]

_DECIMAL = re.compile(r"[+-]?(\d+\.?\d*|\.\d+)([eE][+-]?\d{1,4})?", re.ASCII)
_EXPONENTS = range(-200, 30)
_LEAST, _MOST = Decimal(f"1e{_EXPONENTS.start}"), Decimal(f"1e{_EXPONENTS.stop}")


@dataclass(frozen=True, slots=True)
class Bounds:
    """The values that an argument may take, and the words for them."""

    expected: str
    low: int | None = 0
    high: int | None = None
    zero: bool = True

    def admit(self, value: Decimal) -> bool:
        return (
            (self.low is None or value >= self.low)
            and (self.high is None or value <= self.high)
            and (self.zero or bool(value))
        )


SIGNED = Bounds("a number", low=None)
AMOUNT = Bounds("an amount of zero or more")
POSITIVE = Bounds("a number above zero", zero=False)
FRACTION = Bounds("a fraction from 0 to 1 (85% is 0.85)", high=1)
PERCENT = Bounds("a percentage from 0 to 100", high=100)
# No liquid holds 10 kg of carbon in a gallon: such a value is a percentage.
CARBON_PER_GALLON = Bounds("kg of carbon per gallon, from 0 to 10", high=10)

# How many periods a series may have, and the words for that.
Count: TypeAlias = tuple[range, str]
MONTHS: Count = range(12, 13), "12 monthly values (0 for an idle month)"
QUARTERS: Count = range(4, 5), "4 quarterly values (0 for an idle quarter)"
DAYS: Count = range(1, 367), "1 to 366 daily or weekly values"
HOURS: Count = range(1, 8785), "1 to 8784 values, at most one for each hour"


def number(name: str, value: object, bounds: Bounds = AMOUNT) -> Decimal:
    """The Decimal that a value stands for; a float counts by its shortest form."""
    if isinstance(value, Decimal):
        if bounds is AMOUNT and value.is_finite() and _LEAST <= value < _MOST:
            return value  # as nearly all are
        result = value
    elif isinstance(value, Figure):
        result = value.unrounded
    elif isinstance(value, Integral) and not isinstance(value, bool):
        result = Decimal(int(value))
    elif isinstance(value, float):
        result = Decimal(float.__repr__(value))
    elif isinstance(value, str) and _DECIMAL.fullmatch(value.strip()):
        result = Decimal(value.strip())
    else:
        raise CalculationError(
            f"{name}: expected {bounds.expected}, written like 1234.5, got {value!r:.60}"
        )
    if not result.is_finite():
        raise CalculationError(f"{name}: expected {bounds.expected}, got {result}")
    if result.adjusted() not in _EXPONENTS:
        if result:
            raise CalculationError(
                f"{name}: expected a size from 1e-200 to under 1e30, got {result:.3e}"
            )
        result = ZERO
    if not bounds.admit(result):
        raise CalculationError(
            f"{name}: expected {bounds.expected}, got {show(result)}"
        )
    return result


def _in_unit(name: str, value: object, unit: str, bounds: Bounds) -> Decimal:
    """A number, unless it is another equation's result in a different unit."""
    if isinstance(value, Figure) and unit and value.unit not in ("", unit):
        raise CalculationError(
            f"{name}: expected a figure in {unit}, got the result of {value.equation},"
            f" which is in {value.unit}; convert it"
        )
    return number(name, value, bounds)


def given(
    name: str, value: object, unit: str, bounds: Bounds = AMOUNT
) -> Term[Decimal]:
    """One checked number."""
    figure = value if isinstance(value, Figure) else None
    return new_term(name, _in_unit(name, value, unit, bounds), unit, figure=figure)


def listed(name: str, values: object) -> list[object]:
    """The items of a series. Text and unordered collections are not series."""
    if not isinstance(values, Iterable) or isinstance(
        values, str | bytes | Mapping | Set
    ):
        raise CalculationError(
            f"{name}: expected a list with a value for each period, got {values!r:.60}"
        )
    return list(values)


def periods(
    name: str, values: Series, unit: str, count: Count | None, bounds: Bounds = AMOUNT
) -> Periods:
    """The amount in each period."""
    items = listed(name, values)
    if count and len(items) not in count[0]:
        raise CalculationError(f"{name}: expected {count[1]}, got {len(items)}")
    amounts = (
        _in_unit(f"{name}, period {n}", item, unit, bounds)
        for n, item in enumerate(items, 1)
    )
    return Term(name, tuple(amounts), unit)


def sampled(
    name: str, values: Series | Number | None, unit: str, bounds: Bounds, *, of: Periods
) -> Periods:
    """A property of the amounts `of`: one value for each period, or one for all.

    A period with no amount needs no sample.
    """
    if not isinstance(values, Iterable) or isinstance(values, str):
        single = given(name, values, unit, bounds)
        return Term(name, (single.value,) * len(of.value), unit, figure=single.figure)
    items = listed(name, values)
    if len(items) != len(of.value):
        raise CalculationError(
            f"{name}: expected {len(of.value)} values, one for each of {of.name},"
            f" got {len(items)}"
        )
    samples = []
    for period, (item, amount) in enumerate(zip(items, of.value, strict=True), 1):
        place = f"{name}, period {period}"
        if not amount and (item is None or not number(place, item, SIGNED)):
            samples.append(ZERO)
        elif item is None:
            raise CalculationError(
                f"{place}: expected {bounds.expected}, got none;"
                " measure it or substitute it as the subpart prescribes"
            )
        else:
            samples.append(_in_unit(place, item, unit, bounds))
    return Term(name, tuple(samples), unit, source=getattr(values, "remark", ""))


def sum_of_products(*series: Periods) -> Decimal:
    """The sum over all periods of the product of each period's values."""
    total = ZERO
    for first, *others in zip(*(term.value for term in series), strict=True):
        for other in others:
            first *= other
        total += first
    return total


def nearest(word: object, choices: Iterable[str]) -> str:
    """The end of a message that suggests the choice most like a mistyped word."""
    from difflib import get_close_matches

    typed = str(word).casefold().strip()
    by_folded = {choice.casefold(): choice for choice in choices}
    close = [key for key in by_folded if f" {typed} " in f" {key} "]
    close = close or get_close_matches(typed, by_folded, n=1, cutoff=0.4)
    return f"; did you mean {by_folded[min(close, key=len)]!r}?" if close else ""
