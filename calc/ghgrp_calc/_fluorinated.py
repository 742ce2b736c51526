"""Looking up a fluorinated gas's warming potential. Loaded only when one is asked for."""

from dataclasses import replace
from decimal import Decimal
from functools import cache
from typing import NamedTuple

from ghgrp_calc._editions import edition, later_year_caution, unconfirmed, years_of
from ghgrp_calc._figure import Term
from ghgrp_calc._fluorinated_table import GROUPS, Group

_EDITION_YEARS = (2010, 2013, 2014, 2024)
# The editions before this one were not read, but inferred from its footnotes.
_FIRST_READ = 2


class _Gas(NamedTuple):
    name: str
    potentials: str
    group: Group


def _folded(name: str) -> str:
    return "".join(filter(str.isalnum, name.casefold().replace("'", "prime")))


@cache
def _gases() -> dict[str, _Gas]:
    found = {}
    for group in GROUPS:
        for line in group.gases.strip().splitlines():
            names, _, potentials = line.strip().rpartition(": ")
            for name in names.split(" = "):
                found[_folded(name)] = _Gas(name, potentials, group)
    return found


def names() -> list[str]:
    return [gas.name for gas in _gases().values()]


def _term(gas: str, potentials: str, what: str, year: int) -> Term[Decimal] | None:
    values = potentials.split()
    if len(values) == 3:
        values.insert(1, values[1])
    index = edition(year, _EDITION_YEARS)
    value = (["-"] * len(_EDITION_YEARS) + values)[index - len(_EDITION_YEARS)]
    if value == "-":
        return None
    years = years_of(index, _EDITION_YEARS)
    caution = later_year_caution(year)
    if index < _FIRST_READ:
        caution = unconfirmed(f"Table A-1, {gas}", years)
    source = f"Table A-1{what}, reporting years {years}"
    return Term(f"GWP of {gas}", Decimal(value), "", source, caution)


def _default(gas: str, group: Group, year: int) -> Term[Decimal] | None:
    return _term(gas, group.defaults, ", default of its group", year)


def find(gas: str, year: int, group: str | None) -> Term[Decimal] | None:
    """The gas's own potential, else its group's default. A group's name is a gas too."""
    listed = _gases().get(_folded(gas))
    if listed and (own := _term(gas, listed.potentials, "", year)):
        return own
    for named in GROUPS:
        if (group or gas).startswith(named.starts):
            default = _default(gas, named, year)
            # A report's "Other: name" may be a gas that has a value of its own.
            meant = _gases().get(_folded(gas.partition(": ")[2]))
            own = meant and _term(meant.name, meant.potentials, "", year)
            if default and meant and own and own.value != default.value:
                caution = (
                    f"{gas} takes its group's default of {default.value}, but Table"
                    f" A-1 gives {meant.name} {own.value}; report it by that name"
                )
                return replace(default, caution=caution)
            return default
    if listed and (default := _default(gas, listed.group, year)):
        caution = (
            f"Table A-1 does not list {gas} for {year}, so it takes {default.value},"
            " the default of the group that it was later listed in; confirm the group"
        )
        return replace(default, caution=caution)
    return None
