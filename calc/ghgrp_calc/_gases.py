"""Gases: their decimals, their warming potentials, and sums of them."""

import warnings
from collections.abc import Iterable, Mapping
from dataclasses import replace
from decimal import Decimal
from functools import lru_cache

from ghgrp_calc._arithmetic import ZERO, round_half_up, show
from ghgrp_calc._editions import edition, later_year_caution, unconfirmed, years_of
from ghgrp_calc._errors import CalculationError, CalculationWarning
from ghgrp_calc._figure import AnyTerm, Figure, Term, equation, new_figure, new_term
from ghgrp_calc._inputs import (
    AMOUNT,
    SIGNED,
    Bounds,
    Number,
    given,
    listed,
    nearest,
    number,
)

CO2, BIOGENIC_CO2, CH4, N2O, CO2E = "CO2", "biogenic CO2", "CH4", "N2O", "CO2e"
TONS = "t"
ROUNDING_RULES = "EPA's XML reporting instructions, Table 1"

# A report's names for the gases that have a formula here.
XML_NAMES = {
    CO2: "Carbon Dioxide",
    BIOGENIC_CO2: "Biogenic Carbon dioxide",
    CH4: "Methane",
    N2O: "Nitrous Oxide",
    "SF6": "Sulfur hexafluoride",
}
_BY_FOLDED_NAME = {CO2E.casefold(): CO2E} | {
    name.casefold(): gas for gas in XML_NAMES for name in (gas, XML_NAMES[gas])
}
_PLACES = {CO2: 1, BIOGENIC_CO2: 1, CO2E: 1, CH4: 2, N2O: 3}
_OTHER_PLACES = 4

# Table A-1 of Part 98, but for the other fluorinated gases.
POTENTIAL_YEARS = (2010, 2013, 2024)
_POTENTIALS = {
    CO2: (1, 1, 1),
    CH4: (21, 25, 28),
    N2O: (310, 298, 265),
    "SF6": (23900, 22800, 23500),
}


def gas_key(name: object) -> str:
    """A gas's formula if it has one here, else its name as given."""
    text = str(name).strip()
    return _BY_FOLDED_NAME.get(text.casefold(), text)


@lru_cache(maxsize=256)
def places_of(gas: str) -> int:
    return _PLACES.get(gas, _OTHER_PLACES)


def round_emissions(metric_tons: Number, gas: str) -> Decimal:
    """Round half up, as Table 1 of EPA's XML reporting instructions directs.

    CO2 and CO2e keep 1 decimal, CH4 2, N2O 3 and any other gas 4. A gas goes by its
    formula or by its name in a report.
    """
    value = number("metric_tons", metric_tons, SIGNED)
    return round_half_up(value, places_of(gas_key(gas)))


class GroupedGas(str):
    """A gas's name in a report that also names its group in Table A-1."""

    group: str


def potential(gas: str, year: int) -> Term[Decimal]:
    if found := known_potential(gas, year):
        return found
    if gas_key(gas) == BIOGENIC_CO2:
        raise CalculationError("gas: biogenic CO2 is reported apart, never as CO2e")
    from ghgrp_calc._fluorinated import names

    known = [name for key in _POTENTIALS for name in (key, XML_NAMES[key])] + names()
    raise CalculationError(
        f"gas: expected one with a warming potential in Table A-1 for {year},"
        f" got {gas!r}{'' if gas in known else nearest(gas, known)}"
    )


def known_potential(
    gas: str, year: int, supplied: Term[Decimal] | None = None
) -> Term[Decimal] | None:
    """Table A-1's potential, if it has one. A supplied one goes before it."""
    if type(year) is not int:
        edition(year, POTENTIAL_YEARS)  # refuses what is no year, and may not be hashed
    listed = _potential(str(gas), getattr(gas, "group", None), year)
    if supplied and listed and supplied.value != listed.value:
        caution = (
            f"{gas} is weighed with the supplied potential of {show(supplied.value)},"
            f" but Table A-1 gives {listed.value} for {year}; leave it out to use that"
        )
        return replace(supplied, caution=caution)
    return supplied or listed


@lru_cache(maxsize=512)
def _potential(gas: str, group: str | None, year: int) -> Term[Decimal] | None:
    key, index = gas_key(gas), edition(year, POTENTIAL_YEARS)
    if key == BIOGENIC_CO2:
        return None
    if key not in _POTENTIALS:
        from ghgrp_calc._fluorinated import find

        return find(key, year, group)
    years = years_of(index, POTENTIAL_YEARS)
    caution = "" if key == CO2 else later_year_caution(year)
    if key == "SF6" and index == 0:
        caution = unconfirmed("Table A-1, SF6", years)
    value = Decimal(_POTENTIALS[key][index])
    return Term(
        f"GWP of {key}", value, "", f"Table A-1, reporting years {years}", caution
    )


def potentials_in_words(year: int) -> str:
    return " and ".join(f"{potential(gas, year).value} for {gas}" for gas in (CH4, N2O))


def has_potential(gas: str) -> bool:
    """Whether the year alone decides the potential, so that none may be supplied."""
    return gas in _POTENTIALS


def warming_potential(gas: str, year: int) -> Decimal:
    """Table A-1's potential of a gas, or a group's default, for a reporting year."""
    factor = potential(gas, year)
    if factor.caution:
        warnings.warn(factor.caution, CalculationWarning, stacklevel=2)
    return factor.value


@equation
def co2e(*, metric_tons: Mapping[str, Number], year: int) -> Figure:
    """Equation A-1, 40 CFR 98.2(b)(4): the CO2 equivalent of masses by gas.

    The masses enter as given: unrounded for a fuel, rounded for a roll-up.
    """
    if not isinstance(metric_tons, Mapping) or not metric_tons:
        raise CalculationError(
            "metric_tons: expected masses by gas, such as {'CH4': '1.25'},"
            f" got {metric_tons!r:.60}"
        )
    return weigh(
        (given(f"metric_tons of {gas}", mass, TONS), potential(gas, year))
        for gas, mass in metric_tons.items()
    )


def weigh(
    masses: Iterable[tuple[Term[Decimal], Term[Decimal]]], name: str = CO2E
) -> Figure:
    """Equation A-1 on pairs of a mass and its warming potential."""
    pairs = list(masses)
    return new_figure(
        name=name,
        equation="Equation A-1",
        citation="40 CFR 98.2(b)(4)",
        formula="sum of mass x GWP",
        unrounded=sum((mass.value * gwp.value for mass, gwp in pairs), ZERO),
        unit=TONS,
        places=places_of(CO2E),
        inputs=tuple(mass for mass, _ in pairs),
        factors=tuple(gwp for _, gwp in pairs),
    )


def as_co2e(mass: Figure, year: int) -> Figure:
    """An equation's unrounded CH4 or N2O as CO2e, as e-GGRT works it out for a fuel."""
    term = new_term(mass.name, mass.unrounded, TONS, figure=mass)
    return weigh([(term, potential(mass.name, year))], f"{mass.name} as CO2e")


def emissions(
    gas: str,
    equation: str,
    citation: str,
    formula: str,
    unrounded: Decimal,
    inputs: Iterable[AnyTerm],
    factors: Iterable[AnyTerm] = (),
) -> Figure:
    """A figure in metric tons of a gas, which is reported with that gas's decimals."""
    return new_figure(
        name=gas,
        equation=equation,
        citation=citation,
        formula=formula,
        unrounded=unrounded,
        unit=TONS,
        places=places_of(gas),
        inputs=tuple(inputs),
        factors=tuple(factors),
    )


def rounded_parts(
    name: str, parts: Iterable[Number], gas: str, bounds: Bounds = AMOUNT
) -> list[Term[Decimal]]:
    """The terms of a roll-up, each rounded first."""
    terms = []
    for index, part in enumerate(listed(name, parts), 1):
        label = f"{name}, item {index}"
        term = given(label, part, TONS, bounds)
        value = round_half_up(term.value, places_of(gas))
        terms.append(Term(label, value, TONS, figure=term.figure))
    return terms


def add(terms: Iterable[Term[Decimal]]) -> Decimal:
    total = ZERO
    for term in terms:
        total += term.value
    return total


@equation
def roll_up(*, gas: str, metric_tons: Iterable[Number]) -> Figure:
    """The total of a gas over fuels, units or subparts: each rounded, then added."""
    key = gas_key(gas)
    parts = rounded_parts("metric_tons", metric_tons, key, SIGNED)
    formula = "sum of the rounded values"
    return emissions(key, "Roll-up", ROUNDING_RULES, formula, add(parts), parts)
