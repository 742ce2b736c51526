"""Looking up a fuel's default factors for a reporting year."""

from collections.abc import Callable
from dataclasses import dataclass
from decimal import Decimal
from functools import cache, lru_cache

from ghgrp_calc import _fuel_tables as tables
from ghgrp_calc._editions import edition, later_year_caution, unconfirmed, years_of
from ghgrp_calc._errors import CalculationError
from ghgrp_calc._figure import Term
from ghgrp_calc._gases import CH4, N2O, gas_key
from ghgrp_calc._inputs import nearest


@dataclass(frozen=True, slots=True, kw_only=True)
class Fuel:
    """A fuel's defaults in Tables C-1 and C-2. Table C-2 does not cover every fuel."""

    name: str
    unit: str
    hhv_mmbtu_per_unit: Decimal
    co2_kg_per_mmbtu: Decimal
    ch4_kg_per_mmbtu: Decimal | None
    n2o_kg_per_mmbtu: Decimal | None


@dataclass(frozen=True, slots=True)
class Row:
    fuel: Fuel
    group: tables.Group | None


@cache
def _edition_rows(index: int) -> dict[str, Row]:
    rows = {}
    for unit, groups, members in tables.FAMILIES:
        group = groups[index]
        for name, history in members.items():
            if pair := history[min(index, len(history) - 1)]:
                hhv, co2 = map(Decimal, pair.split())
                fuel = Fuel(
                    name=name,
                    unit=unit,
                    hhv_mmbtu_per_unit=hhv,
                    co2_kg_per_mmbtu=co2,
                    ch4_kg_per_mmbtu=Decimal(group.ch4) if group else None,
                    n2o_kg_per_mmbtu=Decimal(group.n2o) if group else None,
                )
                rows[name] = Row(fuel, group)
    return rows


def fuels(year: int) -> dict[str, Fuel]:
    """The fuels of Table C-1 in a reporting year, by name."""
    rows = _edition_rows(edition(year, tables.EDITION_YEARS))
    return {name: row.fuel for name, row in rows.items()}


@lru_cache(maxsize=1024, typed=True)
def rows_named(fuel: str, year: int) -> tuple[Row, ...]:
    """The rows that a name may mean: none, one, or two for a fuel listed twice."""
    rows = _edition_rows(edition(year, tables.EDITION_YEARS))
    return tuple(
        rows[name] for name in tables.OTHER_NAMES.get(fuel, (fuel,)) if name in rows
    )


def listed_name(fuel: str) -> str:
    """The name in Table C-1 for one in Subpart C's list of fuels."""
    return tables.ETHANOLS.get(fuel, str(fuel))


@lru_cache(maxsize=1024)
def is_biomass(fuel: str, year: int) -> bool:
    """Whether the fuel is sure to be biogenic, wholly or in large part."""
    groups = {row.group for row in rows_named(fuel, year)}
    is_waste = fuel == tables.MUNICIPAL_WASTE
    return is_waste or (bool(groups) and groups <= set(tables.BIOMASS))


def no_factor_note(fuel: str, year: int) -> str:
    """What to say of a fuel that Table C-1 lists, and Table C-2 does not."""
    return (
        f"{fuel} adds no CH4 or N2O, since Table C-2 is not known to have covered it"
        f" in {year}; many reporters stated them all the same, with the factors of"
        " petroleum"
    )


def _row(fuel: str, year: int, needed: Callable[[Row], object]) -> Row:
    """A name's row. Of two, either will do if they agree on what is needed."""
    if type(year) is not int:
        edition(year, tables.EDITION_YEARS)  # refuses what may not even be hashed
    rows = rows_named(str(fuel), year)
    if not rows:
        raise CalculationError(
            f"fuel: expected a fuel of Table C-1 for {year},"
            f" got {str(fuel)!r}{nearest(fuel, fuels(year))}"
        )
    if len(rows) > 1 and len(set(map(needed, rows))) > 1:
        names = " or ".join(repr(row.fuel.name) for row in rows)
        raise CalculationError(
            f"fuel: Table C-1 for {year} lists {str(fuel)!r} twice, with different"
            f" factors; expected {names}"
        )
    return rows[0]


@lru_cache(maxsize=1024)
def _factor(
    name: str, value: Decimal, unit: str, source: str, year: int, *, doubtful: bool
) -> Term[Decimal]:
    """A table's value. `doubtful` applies to the first edition, not seen in full."""
    index = edition(year, tables.EDITION_YEARS)
    years = years_of(index, tables.EDITION_YEARS)
    caution = later_year_caution(year)
    if doubtful and index == 0:
        caution = unconfirmed(source, years)
    return Term(name, value, unit, f"{source}, reporting years {years}", caution)


def _from_table_c1(
    name: str, value: Decimal, unit: str, row: Row, year: int
) -> Term[Decimal]:
    source = f"Table C-1, {row.fuel.name}"
    doubtful = row.fuel.unit != tables.SHORT_TONS
    return _factor(name, value, unit, source, year, doubtful=doubtful)


def measured_row(fuel: str, year: int) -> Row:
    """The row whose unit and heat value apply to a quantity of the fuel."""
    return _row(fuel, year, lambda row: row.fuel.unit)


def table_c2_row(fuel: str, year: int) -> tables.Group | None:
    return _row(fuel, year, lambda row: row.group).group


def heat_value(row: Row, year: int) -> Term[Decimal]:
    unit = f"mmBtu/{row.fuel.unit.removesuffix('s')}"
    return _from_table_c1("HHV", row.fuel.hhv_mmbtu_per_unit, unit, row, year)


def co2_factor(fuel: str, year: int) -> Term[Decimal]:
    row = _row(fuel, year, lambda row: row.fuel.co2_kg_per_mmbtu)
    return _from_table_c1("EF", row.fuel.co2_kg_per_mmbtu, "kg CO2/mmBtu", row, year)


def ch4_or_n2o_factor(
    gas: str, fuel: str, year: int, coal_option: bool
) -> tuple[str, Term[Decimal]]:
    """The gas's formula and its factor. The coal option leaves other fuels alone."""
    key = gas_key(gas)
    if key not in (CH4, N2O):
        raise CalculationError(f"gas: expected 'CH4' or 'N2O', got {gas!r}")
    if coal_option not in (True, False):
        raise CalculationError(
            f"coal_option: expected True or False, got {coal_option!r}"
        )
    group = table_c2_row(fuel, year)
    if group is None:
        raise CalculationError(
            f"fuel: expected one that Table C-2 covers in {year}, got {str(fuel)!r},"
            " for which the rule asks no CH4 or N2O"
        )
    value, source = group.ch4 if key == CH4 else group.n2o, f"Table C-2, {group.name}"
    if coal_option and key == CH4 and group is tables.COAL:
        value, source = tables.COAL_OPTION_CH4, "note to Table C-2, energy industry"
    doubtful = group in tables.UNCONFIRMED_TO_2012
    unit = f"kg {key}/mmBtu"
    return key, _factor("EF", Decimal(value), unit, source, year, doubtful=doubtful)
