"""Warming potentials and fuel tables, by year."""

import csv
import warnings
from decimal import Decimal

import pytest

import ghgrp_calc as calc
from ghgrp_calc import combustion
from tests.calc.cases import GAS

YEARS = range(2010, 2026)


def rows_for(path, year):
    with path.open(newline="") as stream:
        return [
            row
            for row in csv.DictReader(stream)
            if int(row["first_ry"]) <= year <= int(row["last_ry"] or year)
        ]


def our_name(row):
    """The table lists two fuels twice; here each row has a name of its own."""
    category = row["category"].lower()
    if row["fuel"] == "Ethanol":
        return f"Ethanol ({'biomass' if 'biomass' in category else 'petroleum'})"
    if row["fuel"] == "Petroleum Coke":
        return f"Petroleum Coke ({'solid' if 'solid' in category else 'liquid'})"
    return row["fuel"]


def warns(function, **arguments):
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        figure = function(**arguments)
    assert [str(warning.message) for warning in caught] == list(figure.cautions)
    return bool(caught)


@pytest.mark.parametrize("year", YEARS)
def test_the_tables_equal_the_reference_and_warn_where_it_is_unconfirmed(shared, year):
    folder = shared / "part98"
    groups = {r["fuel_group"]: r for r in rows_for(folder / "table_c2.csv", year)}
    links = rows_for(folder / "table_c1_to_c2.csv", year)
    group_of = {our_name(row): groups.get(row["fuel_group"]) for row in links}
    reference = {our_name(row): row for row in rows_for(folder / "table_c1.csv", year)}
    assert calc.fuels(year).keys() == reference.keys()
    for name, fuel in calc.fuels(year).items():
        row, group = reference[name], group_of[name]
        assert fuel.hhv_mmbtu_per_unit == Decimal(row["hhv"])
        assert fuel.co2_kg_per_mmbtu == Decimal(row["co2_kg_per_mmbtu"])
        assert f"mmBtu/{fuel.unit}".removesuffix("s") == row["hhv_unit"]
        for factor in ("ch4_kg_per_mmbtu", "n2o_kg_per_mmbtu"):
            assert getattr(fuel, factor) == (group and Decimal(group[factor]))
        common = {"fuel": name, "year": year, "steam_lb": 1, "mmbtu_per_lb": 1}
        assert warns(combustion.steam_co2, **common) == (row["status"] == "RECALLED")
        if group:
            warned = warns(combustion.steam_ch4_or_n2o, gas="N2O", **common)
            assert warned == (group["status"] == "RECALLED")


@pytest.mark.parametrize("year", YEARS)
def test_warming_potentials(year):
    expected = (21, 310) if year <= 2012 else (25, 298) if year <= 2023 else (28, 265)
    assert calc.warming_potential("CH4", year) == expected[0]
    assert calc.warming_potential("Nitrous Oxide", year) == expected[1]


def test_sulfur_hexafluoride():
    assert calc.warming_potential("Sulfur hexafluoride", 2013) == 22800
    assert calc.warming_potential("SF6", 2024) == 23500
    with pytest.warns(calc.CalculationWarning, match="confirmed neither"):
        assert calc.warming_potential("SF6", 2012) == 23900


def test_a_later_year_warns_once_at_the_callers_line():
    with pytest.warns(calc.CalculationWarning, match="known up to .* 2025") as caught:
        figure = calc.electricity.fuel_co2e(
            gas="CH4", fuel=GAS, heat_input_mmbtu=10**6, year=2031
        )
    assert figure.rounded == 28
    assert [warning.filename for warning in caught] == [__file__]


def test_a_twice_listed_fuel_needs_no_choice_where_its_rows_agree():
    # 0.001 x 1000 x 0.084 x 68.44, and 0.001 x 10 x 30.00 x 102.41
    for fuel, quantity, expected in (
        ("Ethanol", 1000, "5.7"),
        ("Petroleum Coke", 10, "30.7"),
    ):
        figure = combustion.default_heat_co2(fuel=fuel, quantity=quantity, year=2017)
        assert str(figure.rounded) == expected
