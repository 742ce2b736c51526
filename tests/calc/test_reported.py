"""Match rates on figures that facilities reported to EPA.

The rows were sampled without regard to whether they match, so they hold reporters' own
deviations. Each count is pinned to the one that docs/calculations.md states.
"""

from decimal import Decimal
from itertools import product

import pytest

import ghgrp_calc as calc
from ghgrp_calc import ammonia, combustion, electricity, flares

GASES = {"CH4": "ch4", "N2O": "n2o"}


def rate(matches):
    matches = list(matches)
    return sum(matches), len(matches)


def exact(figure, reported):
    return figure.rounded == Decimal(reported)


def monthly(text):
    return [value or None for value in text.split(";")]


def amounts(text):
    return [Decimal(value or 0) for value in text.split(";")]


def filled(row, column, quantity="monthly_fuel"):
    return calc.substitute_missing(
        samples=monthly(row[column]), quantity=amounts(row[quantity]), subpart="C"
    )


def mean(row, column, quantity="monthly_fuel"):
    samples = filled(row, column, quantity)
    return combustion.weighted_mean(samples=samples, quantity=amounts(row[quantity]))


def test_c10_as_co2e(rows):
    def matches(row, option):
        return all(
            exact(
                electricity.fuel_co2e(
                    gas=gas,
                    fuel=row["fuel"],
                    heat_input_mmbtu=row["heat_input_mmbtu"],
                    year=row["year"],
                    coal_option=option,
                ),
                row[f"{column}_co2e_t"],
            )
            for gas, column in GASES.items()
        )

    table = rows("d_fuel_c10")
    assert rate(matches(row, False) for row in table) == (253, 295)
    assert rate(matches(r, False) or matches(r, True) for r in table) == (259, 295)


def test_subpart_d_adds_rounded_masses(rows):
    def matches(row, gas):
        fuels = zip(
            row["fuels"].split(";"), amounts(row["heat_inputs_mmbtu"]), strict=True
        )
        masses = [
            combustion.heat_input_ch4_or_n2o(
                gas=gas, fuel=fuel, heat_input_mmbtu=heat, year=row["year"]
            )
            for fuel, heat in fuels
        ]
        total = calc.roll_up(gas=gas, metric_tons=masses)
        return exact(total, row[f"subpart_{GASES[gas]}_t"])

    table = rows("d_rollup_ry2016")
    assert rate(all(matches(row, gas) for gas in GASES) for row in table) == (190, 200)


def test_short_to_metric_tons(rows):
    def miss(row):
        figure = electricity.metric_tons_co2(short_tons=row["egrid_co2_short_tons"])
        return abs(figure.rounded - Decimal(row["subpart_d_co2_t"]))

    table = rows("d_short_tons_ry2016")
    assert rate(not miss(row) for row in table if row["n_units"] == "1") == (28, 59)
    assert rate(miss(r) <= Decimal(r["n_units"]) / 10 for r in table) == (210, 300)


def tier_1(row):
    dry = {"moisture_percent": 0} if "dry basis" in row["fuel"] else {}
    return {name: row[name] for name in ("fuel", "quantity", "year")} | dry


def test_tier_1(rows):
    def others(row):
        for gas, column in GASES.items():
            mass = combustion.default_heat_ch4_or_n2o(gas=gas, **tier_1(row))
            co2e = calc.co2e(metric_tons={gas: mass}, year=row["year"])
            yield exact(mass, row[f"{column}_t"]), exact(co2e, row[f"{column}_co2e_t"])

    table = rows("c_fuel_quantity_ry2023")
    fit = [
        r for r in table if exact(combustion.default_heat_co2(**tier_1(r)), r["co2_t"])
    ]
    assert (len(fit), len(table)) == (159, 300)
    assert rate(all(mass for mass, _ in others(row)) for row in fit) == (159, 159)
    assert rate(all(co2e for _, co2e in others(row)) for row in fit) == (150, 159)


def test_subpart_c_adds_rounded_masses(rows):
    assert rate(
        all(
            exact(
                calc.roll_up(gas=gas, metric_tons=amounts(row[f"fuel_{column}_t"])),
                row[f"subpart_{column}_t"],
            )
            for gas, column in GASES.items()
        )
        for row in rows("c_rollup_ry2023")
    ) == (292, 300)


def tier_2(row):
    yield combustion.measured_heat_co2(
        fuel=row["fuel"],
        quantity=sum(amounts(row["monthly_fuel"])),
        hhv_mmbtu_per_unit=mean(row, "monthly_hhv"),
        year=row["year"],
    )


def steam(row):
    yield combustion.steam_co2(
        fuel=row["fuel"],
        steam_lb=sum(amounts(row["monthly_steam_lb"])),
        mmbtu_per_lb=mean(row, "monthly_b", "monthly_steam_lb"),
        year=row["year"],
    )


def solid(row):
    yield combustion.solid_fuel_co2(
        mass_short_tons=sum(amounts(row["monthly_fuel"])),
        carbon_fraction=mean(row, "monthly_cc"),
    )


def liquid(row):
    yield combustion.liquid_fuel_co2(
        volume_gallons=sum(amounts(row["monthly_fuel"])),
        carbon_kg_per_gallon=mean(row, "monthly_cc"),
    )


def gaseous(row):
    """The data give neither the standard temperature nor the kind of mean."""
    columns = "monthly_cc", "monthly_mw"
    carbon, weight = (monthly(row[column]) for column in columns)
    if not any(weight):
        return
    volume = amounts(row["monthly_fuel"])
    by_volume = [mean(row, column) for column in columns]
    plain = [
        combustion.arithmetic_mean(samples=filter(None, s)) for s in (carbon, weight)
    ]
    series = {"molecular_weight": filled(row, "monthly_mw"), "volume_scf": volume}
    by_mass = [
        combustion.mean_carbon_content(
            carbon_fraction=filled(row, "monthly_cc"), **series
        ),
        combustion.mean_molecular_weight(**series),
    ]
    for degrees, (cc, mw) in product((60, 68), (by_volume, plain, by_mass)):
        yield combustion.gaseous_fuel_co2(
            volume_scf=sum(volume),
            carbon_fraction=cc,
            molecular_weight=mw,
            standard_temperature_f=degrees,
        )


@pytest.mark.parametrize(
    ("name", "equation", "equal", "close", "count"),
    [
        ("c_tier2_hhv_ry2017", tier_2, 173, 189, 200),
        ("c_tier2_steam_ry2017", steam, 8, 8, 8),
        ("c_tier3_solid_ry2017", solid, 17, 24, 24),
        ("c_tier3_liquid_ry2017", liquid, 5, 5, 5),
        ("c_tier3_gas_ry2017", gaseous, 132, 152, 158),
    ],
)
def test_tiers_2_and_3(rows, name, equation, equal, close, count):
    results = [(list(equation(row)), Decimal(row["co2_t"])) for row in rows(name)]
    assert rate(any(exact(f, co2) for f in fs) for fs, co2 in results) == (equal, count)
    assert rate(
        any(abs(f.rounded - co2) <= co2 / 1000 for f in fs) for fs, co2 in results
    ) == (close, count)


def test_flare_methane_with_the_default_fraction(rows):
    def miss(row):
        figure = flares.ch4(
            co2_metric_tons=row["co2_t"],
            methane_carbon_fraction=flares.DEFAULT_METHANE_CARBON_FRACTION,
        )
        return abs(figure.rounded - Decimal(row["ch4_t"]))

    table = rows("x_flare_only")
    assert rate(not miss(row) for row in table) == (48, 167)
    assert rate(miss(row) <= Decimal("0.02") for row in table) == (63, 167)


def misses(figure, reported):
    return abs(figure.unrounded / Decimal(reported) - 1)


def test_flare_co2_from_annual_means(rows):
    def by_carbon(row):
        """The data give no standard temperature, and the rule sums over periods."""
        return min(
            misses(
                flares.carbon_content_co2(
                    volume_scf=[row["volume_scf"]],
                    molecular_weight=row["mean_molecular_weight"],
                    carbon_fraction=row["mean_carbon_fraction"],
                    standard_temperature_f=degrees,
                ),
                row["co2_t"],
            )
            for degrees in (60, 68)
        )

    def by_heat(row):
        figure = flares.heat_content_co2(
            volume_million_scf=[row["volume_million_scf"]],
            hhv_btu_per_scf=row["mean_hhv_btu_per_scf"],
        )
        return misses(figure, row["co2_t"])

    found = [by_carbon(row) for row in rows("y1a_flares")]
    assert rate(miss <= Decimal("0.004") for miss in found) == (8, 12)
    assert rate(miss <= Decimal("0.035") for miss in found) == (10, 12)
    assert rate(by_heat(row) <= Decimal("0.0001") for row in rows("y2_flares")) == (
        2,
        2,
    )


def test_flare_nitrous_oxide(rows):
    assert rate(
        exact(flares.n2o(co2_metric_tons=row["co2_t"]), row["n2o_t"])
        for row in rows("x_flares_ry2023")
    ) == (76, 82)


def test_subpart_g_adds_its_units(rows):
    assert rate(
        exact(
            ammonia.facility_co2(units_metric_tons=amounts(row["units_co2_t"])),
            row["subpart_co2_t"],
        )
        for row in rows("g5_units_ry2015")
    ) == (21, 22)


def test_published_co2e(rows):
    # EPA restated 2010's figures with the potentials of 2013, and did not round them.
    assert rate(
        calc.co2e(metric_tons={row["gas"]: row["quantity_t"]}, year=2013).unrounded
        == Decimal(row["published_co2e_t"])
        for row in rows("gas_co2e_ry2010")
    ) == (150, 150)


def test_two_facility_pages(rows):
    def values(text):
        return dict(pair.split("=") for pair in text.split(";"))

    unit, facility = rows("flight_pages_ry2020")
    fuel = {"fuel": "Fuel Gas", "quantity": values(unit["inputs"])["scf"], "year": 2020}
    computed = {"co2_t": combustion.default_heat_co2(**fuel)}
    for gas, column in GASES.items():
        mass = combustion.default_heat_ch4_or_n2o(gas=gas, **fuel)
        computed[f"{column}_t"] = mass
        computed[f"{column}_co2e_t"] = calc.co2e(metric_tons={gas: mass}, year=2020)
    assert {k: str(f.rounded) for k, f in computed.items()} == values(unit["published"])

    masses = {
        column.removesuffix("_t"): calc.roll_up(
            gas=column[:3], metric_tons=parts.split("+")
        )
        for column, parts in values(facility["inputs"]).items()
    }
    total = calc.co2e(metric_tons=masses, year=2020)
    assert str(total.rounded) == values(facility["published"])["co2e_t"]
