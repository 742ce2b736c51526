"""Subpart C on real plants. Each count is the one that docs/calculations.md states."""

from collections import defaultdict
from decimal import Decimal

import ghgrp_calc as calc
from ghgrp_calc._surface import FuelUse, fuel_figures
from tests.calc import combustion_documents as c
from tests.calc import documents as doc
from tests.calc.test_reported import amounts, exact, monthly, rate


def grouped(table, *columns):
    groups = defaultdict(list)
    for row in table:
        groups[tuple(row[column] for column in columns)].append(row)
    return groups


def facility_masses(table, use):
    """Each facility and year's computed CH4 and N2O, beside the reported ones."""
    for (_, year), fuels in grouped(table, "facility_id", "year").items():
        figures = [fuel_figures(use(row), year) for row in fuels]
        yield [
            (
                calc.roll_up(gas=gas, metric_tons=filter(None, masses)).rounded,
                Decimal(fuels[0][f"facility_{gas.lower()}_t"] or 0),
            )
            for gas, masses in (
                ("CH4", [found.ch4 for found in figures]),
                ("N2O", [found.n2o for found in figures]),
            )
        ]


def test_c9a(rows):
    def use(row):
        return FuelUse(
            equation="C-2a",
            fuel=row["fuel"],
            quantity=amounts(row["quantity"]),
            hhv=monthly(row["hhv_or_b"]),
        )

    found = facility_masses(rows("c9a_tier2_facilities"), use)
    assert rate(all(ours == theirs for ours, theirs in f) for f in found) == (511, 519)


def test_c9b(rows):
    def use(row):
        return FuelUse(
            equation="C-2c",
            fuel=row["fuel"],
            quantity=amounts(row["quantity"]),
            mmbtu_per_lb=max(amounts(row["hhv_or_b"])),
        )

    # The reported totals also hold auxiliary fuel.
    assert rate(
        all(abs(ours - theirs) <= theirs / 500 for ours, theirs in gases)
        for gases in facility_masses(rows("c9b_steam_facilities"), use)
    ) == (59, 73)


def test_a_monitors_quarters_are_not_running_totals(rows):
    table = [
        [Decimal(row[f"q{n}_t"] or 0) for n in "1234"]
        for row in rows("c_cems_quarters_ry2015")
    ]
    assert rate(quarters == sorted(quarters) for quarters in table) == (12, 148)
    # Many state them unrounded, and the year's figure is then rounded only once.
    units = [
        c.unit(
            str(n), c.cems(quarters, annual=calc.round_emissions(sum(quarters), "CO2"))
        )
        for n, quarters in enumerate(table)
    ]
    annual = [
        v for v in calc.derived_values(c.report(*units)) if v.kind == "cems_annual"
    ]
    assert rate(value.agrees for value in annual) == (148, 148)


def test_which_row_of_table_c2_a_fuel_took(rows):
    def fits(row, fuel):
        """Within 2%, since some round the mass first."""
        heat, year = row["total_annual_heat_input"], int(row["reporting_year"])
        found = fuel_figures(FuelUse(equation="C-10", fuel=fuel, quantity=heat), year)
        return all(
            abs(figure.rounded - Decimal(row[column])) <= figure.rounded / 50
            for figure, column in (
                (found.ch4_co2e, "ch4_emissions_co2e"),
                (found.n2o_co2e, "n2o_emissions_co2e"),
            )
        )

    def of(fuel, first, last):
        table = rows("d_fuel_table_c2_rows")
        return [
            row
            for row in table
            if row["fuel_type"] == fuel and first <= int(row["reporting_year"]) <= last
        ]

    coke = "Petroleum Coke"
    assert rate(fits(row, coke) for row in of(coke, 2017, 2017)) == (7, 7)
    uncovered = of(coke, 2014, 2016)
    assert rate(not Decimal(row["ch4_emissions_co2e"]) for row in uncovered) == (18, 21)
    assert calc.fuels(2016)["Petroleum Coke (solid)"].ch4_kg_per_mmbtu is None
    assert rate(fits(row, "Kerosene") for row in of("Fuel Gas", 2010, 2012)) == (15, 19)
    assert rate(fits(row, "Biodiesel") for row in of("Biodiesel", 2012, 2012)) == (2, 2)


def plants(rows):
    fuels = grouped(rows("plants_c_fuels_ry2023"), "facility_id")
    for totals in rows("plants_c_totals_ry2023"):
        yield totals, fuels[totals["facility_id"],]


def tons(row, column):
    return Decimal(row[f"{column}_t"] or 0)


def plant_report(totals, fuels):
    """The data name no tier, so each fuel goes as one whose inputs went to IVT."""
    units = (
        c.unit(
            name,
            *(
                c.fuel(
                    row["fuel"] or "unlisted",
                    3,
                    element="FuelType" if row["fuel"] else "OtherFuelName",
                    **{column: tons(row, column) for column in c.FIGURES},
                )
                for row in own
            ),
        )
        for (name,), own in grouped(fuels, "unit").items()
    )
    gases = (
        doc.gas("Biogenic Carbon dioxide", tons(totals, "biogenic_co2")),
        doc.gas("Methane", tons(totals, "ch4")),
        doc.gas("Nitrous Oxide", tons(totals, "n2o")),
    )
    subpart = doc.subpart("C", *gases, *units, co2=tons(totals, "co2"))
    return doc.report(subpart, year=2023)


def test_few_whole_plants_have_a_figure_that_disagrees(rows):
    def adds_up(totals, fuels):
        whole = tons(totals, "co2") + tons(totals, "biogenic_co2")
        return abs(whole - sum(tons(row, "co2") for row in fuels)) <= Decimal("0.25")

    def disagrees(plant):
        values = calc.derived_values(plant_report(*plant))
        return any(
            v.problems or (v.stated is not None and not v.agrees) for v in values
        )

    whole = grouped(({"ok": adds_up(*p), "plant": p} for p in plants(rows)), "ok")
    assert rate(disagrees(row["plant"]) for row in whole[True,]) == (11, 543)
    # Here the CO2 of a monitor is in the total, but in none of the rows.
    assert rate(disagrees(row["plant"]) for row in whole[False,]) == (27, 27)


def test_tier_1_plants_from_their_quantities_alone(rows):
    def figures(row):
        dry = 0 if "dry basis" in row["fuel"] else None
        inputs = {"fuel": row["fuel"], "quantity": row["quantity"]}
        return fuel_figures(
            FuelUse(equation="C-1", moisture_percent=dry, **inputs), 2023
        )

    def fits(row):
        return row["quantity"] and row["fuel"] and exact(figures(row).co2, row["co2_t"])

    def fuel(row):
        amount = c.quantity(row["quantity"], calc.fuels(2023)[row["fuel"]].unit)
        inputs = c.inputs("C1C8", amount, doc.tag("UseDefaultHHV", "true"))
        return c.fuel(row["fuel"], 1, inputs)

    def matches(totals, fuels):
        report = c.report(c.unit("All", *map(fuel, fuels)), year=2023)
        gases = calc.totals(report).subparts["C"].gases
        return all(
            total.value == tons(totals, gas.lower().replace(" ", "_"))
            for gas, total in gases.items()
        )

    tier_1 = [plant for plant in plants(rows) if plant[1] and all(map(fits, plant[1]))]
    assert rate(matches(*plant) for plant in tier_1) == (57, 57)
