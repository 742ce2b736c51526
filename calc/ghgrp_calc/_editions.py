"""Which edition of a table governs a reporting year."""

from bisect import bisect_right
from collections.abc import Sequence
from numbers import Integral

from ghgrp_calc._errors import CalculationError

FIRST_YEAR = 2010
LAST_KNOWN_YEAR = 2025
# The first reporting year of the changes to Subpart C at 89 FR 31802 and 42220.
AMENDED_FROM = 2025


def edition(year: int, first_years: Sequence[int]) -> int:
    """The index of the edition in force, given the first year of each."""
    if not isinstance(year, (int, Integral)) or year < FIRST_YEAR:
        raise CalculationError(
            f"year: expected a reporting year from {FIRST_YEAR} on, when Part 98's"
            f" factors begin, got {year!r}"
        )
    return bisect_right(first_years, year) - 1


def years_of(index: int, first_years: Sequence[int]) -> str:
    """An edition's reporting years in words."""
    if index + 1 == len(first_years):
        return f"{first_years[index]} on"
    first, last = first_years[index], first_years[index + 1] - 1
    return str(first) if first == last else f"{first} to {last}"


def later_year_caution(year: int) -> str:
    if year <= LAST_KNOWN_YEAR:
        return ""
    return (
        f"Part 98's factors are known up to reporting year {LAST_KNOWN_YEAR}, and"
        f" those were used for {year}; confirm that EPA has not changed them"
    )


def unconfirmed(row: str, years: str) -> str:
    return (
        f"{row}: the row for {years} is confirmed neither by the regulation's text nor"
        " by reported data; compare it with that year's CFR"
    )
