"""Making a `Derived` value, and the ranges that rounding allows around it."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass, field, replace
from decimal import Decimal
from functools import lru_cache, partial
from typing import TypeVar

from ghgrp_calc._arithmetic import round_half_up
from ghgrp_calc._editions import edition, years_of
from ghgrp_calc._errors import CalculationError
from ghgrp_calc._figure import Figure, Term, renamed
from ghgrp_calc._gases import (
    CO2E,
    POTENTIAL_YEARS,
    TONS,
    places_of,
    potential,
    potentials_in_words,
)
from ghgrp_calc._inputs import AMOUNT, Bounds
from ghgrp_calc._making import quickly
from ghgrp_calc._report import elements
from ghgrp_calc._report.conflicts import WHOLE_TONS, fits_whole_tons
from ghgrp_calc._report.results import (
    Derived,
    Kind,
    Range,
    Total,
    fits_any,
    new_derived,
    new_total,
)

AnyTotal = TypeVar("AnyTotal", bound=Total)

# From here on, half a ton is at most 0.1%.
_LARGE_CO2E = Decimal("499.5")


@dataclass(frozen=True, slots=True)
class Reported(Term[Decimal]):
    """A mass as stated. `element` is the identity of its owner, and its field."""

    element: tuple[int, str] = field(default=(0, ""), repr=False, compare=False)


new_reported = quickly(Reported)


@lru_cache(maxsize=256)
def half_place(gas: str) -> Decimal:
    """The most that rounding changes a mass of the gas."""
    return Decimal((0, (5,), -places_of(gas) - 1))


def around(value: Decimal, slack: Decimal) -> Range:
    return value - slack, value + slack


def honest_co2e(mass: Decimal, gas: str, year: int) -> list[Range]:
    """What reporters make of a fuel's mass, as their real reports show."""
    gwp, slack = _weighing(gas, year)
    co2e = mass * gwp
    # Some round the mass first, and some give a large CO2e in whole tons.
    if co2e < _LARGE_CO2E:
        return [(co2e - slack, co2e + slack)]
    whole = round_half_up(co2e, 0)
    return [(co2e - slack, co2e + slack), (whole, whole)]


@lru_cache(maxsize=256)
def _weighing(gas: str, year: int) -> tuple[Decimal, Decimal]:
    gwp = potential(gas, year).value
    return gwp, half_place(gas) * gwp + half_place(CO2E)


def computed(label: str, figure: Figure, slack: Decimal) -> Total:
    """A figure that a stated value may miss by `slack`."""
    return new_total(
        label=label,
        figure=renamed(figure, label),
        accepted=((figure.unrounded - slack, figure.unrounded + slack),),
    )


def attempt(label: str, compute: Callable[[], Total | None]) -> Total | None:
    """A unit's total: None without inputs, and one with a problem for unusable ones."""
    try:
        return compute()
    except CalculationError as error:
        return Total(label=label, problems=(str(error),))


def placed(
    total: Total,
    kind: Kind,
    owner: object,
    field: str,
    write: Callable[[Decimal], None] | None = None,
) -> Derived:
    """A total, tied to its element."""
    stated = elements.stated(owner, field)
    conflict = total.conflict
    if not (stated is None or conflict or fits_any(stated, total.accepted)):
        conflict = WHOLE_TONS if fits_whole_tons(total, stated) else ""
    return new_derived(
        label=total.label,
        stated=stated,
        figure=total.figure,
        problems=total.problems,
        accepted=total.accepted,
        hint=total.hint,
        conflict=conflict,
        at_least=total.at_least,
        kind=kind,
        owner=owner,
        field=field,
        _write=write or partial(elements.write_metric_tons, owner, field),
    )


def other_potentials_hint(
    total: AnyTotal, year: int, ranges_in: Callable[[int], Iterable[Range]]
) -> AnyTotal:
    """Add a hint if a wrong stated value is one that another year's potentials give."""
    if total.stated is None or total.figure is None or total.agrees:
        return total
    # A small figure may fit two editions, and the later is the likelier.
    for index, other in reversed(list(enumerate(POTENTIAL_YEARS))):
        is_other = index != edition(year, POTENTIAL_YEARS)
        if is_other and fits_any(total.stated, ranges_in(other)):
            return replace(
                total,
                hint="It fits the warming potentials of reporting years"
                f" {years_of(index, POTENTIAL_YEARS)} ({potentials_in_words(other)}),"
                f" but {year} takes {potentials_in_words(year)}.",
            )
    return total


def unit_value(
    owner: object,
    field: str,
    label: str,
    gas: str,
    fallback: Callable[[], Total | None] | None = None,
    bounds: Bounds = AMOUNT,
) -> Term[Decimal] | None:
    """A unit's rounded mass for a roll-up: as stated, else as its inputs give it."""
    value = elements.read(owner, field, label, bounds=bounds)
    if value is not None:
        rounded = round_half_up(value, places_of(gas))
        return new_reported(label, rounded, TONS, "", "", None, (id(owner), field))
    total = fallback() if fallback else None
    if total is None:
        return None
    if total.figure is None:
        raise CalculationError(total.problems[0])
    source = "not stated, so derived"
    return Term(label, total.figure.rounded, TONS, source, figure=total.figure)


def required(term: Term[Decimal] | None, label: str, inputs: str = "") -> Term[Decimal]:
    if term is None:
        remedy = f"state it or {inputs}" if inputs else "state it, as 0 if none"
        raise CalculationError(f"{label} is missing; {remedy}")
    return term
