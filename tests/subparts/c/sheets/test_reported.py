"""Real plants' inputs, built from the short sheets, against what they reported.

Reporters' own deviations are in the data, so each test asserts a rate. Those to reach
are the ones of shared/part98/reported/RESULTS.txt, which plain formulas gave.
"""

import csv
from collections import defaultdict
from decimal import Decimal

import pytest

import ghgrp
import ghgrp_calc
from tests.subparts.c.sheets.books import book, fuel, months


@pytest.fixture(scope="module")
def rows_of(shared):
    def read(name):
        with (shared / "part98" / "reported" / name).open(newline="") as stream:
            return list(csv.DictReader(stream))

    return read


def subpart_of(report):
    details = report.facility_site_information[0].facility_site_details
    return details.sub_part_information.sub_part_c


def build(units, year, rating):
    """One workbook for all: each unit is its fuels, and the months of the first."""
    source = book(year=year)
    (model,) = source["C Sources"]
    model |= {"Max heat input": rating, "Inputs go to": "IVT"}
    source |= {"C Sources": [], "C Months": []}
    for number, (fuels, rows) in enumerate(units):
        source["C Sources"].append(model | {"Unit name": f"U{number}"})
        source["C Fuels"] += [row | {"Unit": f"U{number}"} for row in fuels]
        source["C Months"] += [row | {"Unit": f"U{number}"} for row in rows]
    # The data give no ratings, and reporters did not always keep to their tiers.
    return ghgrp.build(source, draft=True).report


def fits_tier_1(row, table):
    """The data give no tier. Equation C-1 gives this fuel's CO2, if it was Tier 1."""
    if not row["quantity"] or row["fuel"] not in table or not row["co2_t"]:
        return False
    hhv, factor, _ = table[row["fuel"]]
    co2 = Decimal(row["quantity"]) * hhv * factor / 1000
    return abs(co2 - Decimal(row["co2_t"])) <= Decimal("0.05")


def test_plants_under_tier_1_build_to_their_totals_from_quantities(rows_of):
    table = {
        row["fuel"]: (
            Decimal(row["hhv"]),
            Decimal(row["co2_kg_per_mmbtu"]),
            row["hhv_unit"].removeprefix("mmBtu/"),
        )
        for row in rows_of("../table_c1.csv")
        if int(row["first_ry"]) <= 2023 <= int(row["last_ry"] or 2023)
    }
    plants = defaultdict(list)
    for row in rows_of("plants_c_fuels_ry2023.csv"):
        plants[row["facility_id"]].append(row)
    results = []
    for total in rows_of("plants_c_totals_ry2023.csv"):
        rows = plants[total["facility_id"]]
        if not (rows and all(fits_tier_1(row, table) for row in rows)):
            continue
        units = defaultdict(list)
        for row in rows:
            entered = fuel(row["fuel"], 1, row["quantity"], table[row["fuel"]][2])
            units[row["unit"]].append(
                entered | {"Moisture": 0} if "Wood" in row["fuel"] else entered
            )
        report = build([(fuels, []) for fuels in units.values()], 2023, 250)
        gases = ghgrp_calc.totals(report).subparts["C"].gases
        ours = [gases[gas].stated for gas in ("CO2", "biogenic CO2", "CH4", "N2O")]
        theirs = [total[k] for k in ("co2_t", "biogenic_co2_t", "ch4_t", "n2o_t")]
        results.append(ours == [Decimal(figure or 0) for figure in theirs])
    assert len(results) > 50
    assert sum(results) / len(results) >= 0.95


def series(text):
    return [item or None for item in text.split(";")]


def unit_of(row, tier, unit, **more):
    columns = {
        "Quantity": row.get("monthly_fuel") or row["monthly_steam_lb"],
        "High heat value": row.get("monthly_hhv"),
        "Carbon content": row.get("monthly_cc"),
        "Molecular weight": row.get("monthly_mw"),
    }
    values = {heading: series(text) for heading, text in columns.items() if text}
    values["Quantity"] = [amount or 0 for amount in values["Quantity"]]
    if "monthly_b" in row:
        more["Boiler ratio"] = max(filter(None, series(row["monthly_b"])))
    else:
        more["Sampling frequency"] = "Monthly"
    listed = ghgrp_calc.fuels(2019).get(row["fuel"])
    kind = row["fuel"]
    if listed is None or (tier == 3 and listed.unit != unit):
        state = {"scf": "gas", "gallons": "liquid"}.get(unit, "solid")
        kind, more["Fuel name"] = f"Other ({state})", row["fuel"]
    return [fuel(kind, tier, None, unit or listed.unit, **more)], months(**values)


def co2_of(unit):
    (row,) = unit.tier_fuel_details
    block = row.tier2_fuel_details or row.tier3_fuel_details
    emissions = block and block.emissions_details_node
    return emissions and emissions.total_co2_combustion_emissions.calculated_value


# The data do not say at which temperature a gas was measured.
GASES = [{"Standard temperature": degrees} for degrees in (68, 60)]


@pytest.mark.parametrize(
    ("name", "tier", "unit", "variants", "matches"),
    [
        ("tier2_hhv", 2, None, [{}], 173),
        ("tier2_steam", 2, "pounds of steam", [{}], 8),
        ("tier3_solid", 3, "short tons", [{}], 17),
        ("tier3_liquid", 3, "gallons", [{}], 5),
        ("tier3_gas", 3, "scf", GASES, 132),
    ],
)
def test_tiers_2_and_3_match_as_often_as_the_formulas(
    name, tier, unit, variants, matches, rows_of
):
    left = rows = rows_of(f"c_{name}_ry2017.csv")
    for cells in variants:
        # The tables of 2017 still held in 2019, the first year with sheets for C.
        report = build([unit_of(row, tier, unit, **cells) for row in left], 2019, 99)
        built = zip(left, subpart_of(report).units_c_details, strict=True)
        left = [row for row, made in built if co2_of(made) != Decimal(row["co2_t"])]
    assert len(rows) - len(left) >= matches
