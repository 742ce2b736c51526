"""The column `Quantity unit`, and conversions between the units that it takes.

The factors are the definitions of the units, not the rounded ones of the rule's equations.
"""

import re
from collections.abc import Sequence
from decimal import Context, Decimal
from fractions import Fraction

from ghgrp._schemas.model.lexical import quoted
from ghgrp._workbook.layout.naming import fold
from ghgrp._workbook.table import Column, Record
from ghgrp._workbook.worksheet import IncompleteError, Worksheet

UNIT = "Quantity unit"
_POUND = Fraction("0.45359237")
_CUBIC_FOOT = Fraction("0.028316846592")
_GALLON = Fraction("0.003785411784")

# Each kind of quantity, with the size of its units. A cubic meter is of two kinds.
_KINDS: tuple[dict[str, Fraction | int], ...] = (
    {
        "scf": 1,
        "ccf": 100,
        "Mscf": 10**3,
        "MMscf": 10**6,
        "standard cubic meters": 1 / _CUBIC_FOOT,
        "cubic meters": 1 / _CUBIC_FOOT,
    },
    {"therms": 1, "dekatherms": 10, "mmBtu": 10},
    {
        "gallons": 1,
        "thousand gallons": 10**3,
        "barrels": 42,
        "liters": 1 / _GALLON / 1000,
        "cubic meters": 1 / _GALLON,
    },
    {"short tons": 2000 * _POUND, "pounds": _POUND, "kg": 1, "metric tons": 1000},
    {"pounds of steam": 1, "thousand pounds of steam": 10**3},
)
_SPELLINGS = {
    "scf": "standard cubic feet, cubic feet, cf, ft3",
    "ccf": "hundred cubic feet, hcf",
    # On every US gas bill, M is a thousand.
    "Mscf": "Mcf, kscf, thousand scf, thousand cubic feet, 1000 scf",
    "MMscf": "MMcf, million scf, million cubic feet",
    "standard cubic meters": "scm, Sm3, standard cubic metres",
    "cubic meters": "m3, cubic metres",
    "therms": "thm",
    "dekatherms": "Dth, decatherms",
    "mmBtu": "million Btu",
    "gallons": "gal, US gallons",
    "thousand gallons": "kgal, 1000 gallons, 1000 gal",
    "barrels": "bbl",
    "liters": "litres, l",
    "short tons": "US tons, tons (short)",
    "pounds": "lb",
    "kg": "kilograms",
    "metric tons": "tonnes, metric tonnes, tons (metric)",
    "pounds of steam": "lb of steam, lb steam, pounds steam",
    "thousand pounds of steam": "klb of steam, klb steam, 1000 lb steam",
}
_AMBIGUOUS = {
    "ton": "short tons or metric tons",
    "t": "short tons or metric tons",
    "mt": "metric tons, or thousands or millions of tons",
    "mgal": "thousands or millions of gallons",
    "mbtu": "thousands or millions of Btu",
    "nm3": "a volume at 0 C, which is not the rule's standard temperature",
}
_DIGITS = Context(prec=20)


def _key(text: str) -> str:
    return fold(re.sub(r"(?i)s\b", "", text))


_NAMES = {
    _key(spelling): name
    for name, others in _SPELLINGS.items()
    for spelling in (name, *others.split(", "))
}


def units_like(*wanted: str) -> tuple[str, ...]:
    """The units that can be converted to one of these."""
    kinds = (kind for unit in wanted for kind in _KINDS if unit in kind)
    return tuple(dict.fromkeys(name for kind in kinds for name in kind))


def unit_column(wanted: Sequence[str], note: str, label: str = UNIT) -> Column:
    """A text column, since `unit_in` reads more spellings than its drop-down offers."""
    return Column(label, label, "input", note=note, choices=units_like(*wanted))


def unit_named(text: str) -> str | None:
    return _NAMES.get(_key(text))


def convert(amount: Decimal, unit: str, wanted: str) -> Decimal:
    """Exact, or to 20 digits where the quotient does not end."""
    if unit == wanted:
        return amount
    kind = next(kind for kind in _KINDS if unit in kind and wanted in kind)
    exact = Fraction(amount) * kind[unit] / kind[wanted]
    return _DIGITS.divide(exact.numerator, exact.denominator)


def unit_in(
    row: Record, work: Worksheet, *wanted: str, what: str, key: str = UNIT
) -> str | None:
    """The row's unit, or None if blank. It must suit `what`, such as "a gas"."""
    if row.table.by_key[key] in row.faulty:
        raise IncompleteError
    text = row.get(key)
    if text is None:
        return None
    unit, fitting = unit_named(text), units_like(*wanted)
    if unit in fitting:
        return unit
    if _key(text) in _AMBIGUOUS:
        cause = f"{quoted(text)} may mean {_AMBIGUOUS[_key(text)]}"
    elif unit:
        cause = f"{unit!r} is no unit for {what}"
    else:
        cause = f"{quoted(text)} is not a known unit"
    raise work.stop(row, key, f"{cause}. Enter one of: {', '.join(fitting)}")
