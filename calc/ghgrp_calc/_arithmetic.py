"""The decimal context of every calculation, and rounding half up."""

from contextlib import AbstractContextManager
from decimal import (
    MAX_EMAX,
    MAX_PREC,
    MIN_EMIN,
    ROUND_HALF_EVEN,
    ROUND_HALF_UP,
    Context,
    Decimal,
    DivisionByZero,
    InvalidOperation,
    Overflow,
    localcontext,
)
from functools import cache

ZERO = Decimal(0)


def _context(digits: int, rounding: str = ROUND_HALF_EVEN) -> Context:
    # Every setting is spelled out, since a missing one comes from DefaultContext.
    traps = [InvalidOperation, DivisionByZero, Overflow]
    return Context(digits, rounding, MIN_EMIN, MAX_EMAX, 1, 0, [], list(traps))


_WORKING = _context(60)
_TRUSTED = _context(50)
_HALF_UP = _context(MAX_PREC, ROUND_HALF_UP)


def own_context() -> AbstractContextManager[Context]:
    """Compute with 60 digits, whatever the caller's decimal context is."""
    return localcontext(_WORKING)


@cache
def last_place(places: int) -> Decimal:
    """One unit in the given decimal place: 0.01 for 2."""
    return Decimal((0, (1,), -places))


def round_half_up(value: Decimal, places: int) -> Decimal:
    step = last_place(places)
    if type(value) is Decimal and value and value.same_quantum(step):
        return value  # as a report's own figures are
    # Dropping the last working digits lets a tie that went through a division
    # (1/3 x 0.15) be seen as one.
    rounded = _HALF_UP.quantize(_TRUSTED.plus(value), step)
    return rounded or rounded.copy_abs()


def show(value: Decimal) -> str:
    """A number without an exponent, cut short with "..." after 12 decimals."""
    whole, _, decimals = format(_TRUSTED.plus(value), "f").partition(".")
    if len(decimals) > 12:
        kept = 12 + (len(decimals) - len(decimals.lstrip("0")) if whole == "0" else 0)
        rest = decimals[kept:].strip("0")
        decimals = decimals[:kept] + "..." if rest else decimals.rstrip("0")
    return f"{whole}.{decimals}" if decimals else whole
