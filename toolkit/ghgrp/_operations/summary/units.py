"""A subpart's tons as a table: a row for each unit and fuel, a column for each gas."""

from collections import defaultdict
from collections.abc import Iterator
from decimal import Decimal
from typing import NamedTuple

import ghgrp_calc as calc

GASES = ("CO2", "biogenic CO2", "CH4", "N2O")
_BASES = {"recomputed": "recomputed", "stated": "as stated", "unchecked": "unchecked"}


class Row(NamedTuple):
    """`tons` leaves out a gas that has no figure here; a missing figure is None."""

    unit: str
    fuel: str
    tons: dict[str, Decimal | None]
    basis: str


def rows_of(subpart: calc.SubpartTotals) -> Iterator[Row]:
    units: defaultdict[str, defaultdict[str, list[calc.Contribution]]]
    units = defaultdict(lambda: defaultdict(list))
    for part in subpart.breakdown:
        if part.unit is not None:
            units[part.unit][part.fuel or ""].append(part)
    for unit, fuels in units.items():
        for fuel, parts in fuels.items():
            tons: dict[str, Decimal | None] = {}
            for part in parts:
                before, mass = tons.get(part.gas, Decimal(0)), part.metric_tons
                tons[part.gas] = (
                    None if before is None or mass is None else before + mass
                )
            yield Row(unit, fuel, tons, _basis(parts))


def _basis(parts: list[calc.Contribution]) -> str:
    """A stated 0, such as a fossil unit's biogenic CO2, does not make a row mixed."""
    telling = [part for part in parts if part.metric_tons != 0] or parts
    found = {part.basis for part in telling}
    return ", partly ".join(words for basis, words in _BASES.items() if basis in found)


def tables(totals: calc.Totals) -> dict[str, list[Row]]:
    by_subpart = {name: list(rows_of(each)) for name, each in totals.subparts.items()}
    return {name: rows for name, rows in by_subpart.items() if rows}
