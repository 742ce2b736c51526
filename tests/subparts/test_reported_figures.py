"""False alarms on figures that facilities really reported, and real errors among them.

docs/rules.md quotes the counts asserted here.
"""

import csv
from copy import deepcopy
from decimal import ROUND_HALF_UP, Decimal

import pytest

import ghgrp
from ghgrp._rules.walk import apply
from ghgrp._subparts import rulebook
from ghgrp._xml.places import Places
from tests.rules.editing import drop, edited, gas, in_year, put, swap, tag

# Table C-2, kg/mmBtu of CH4 and N2O, for the only fuels in the roll-up sample.
GAS, OIL = ("0.001", "0.0001"), ("0.003", "0.0006")


@pytest.fixture
def rows(shared):
    def read(name):
        path = shared / "part98" / "reported" / f"{name}.csv"
        with path.open(newline="", encoding="utf-8") as stream:
            return list(csv.DictReader(stream))

    return read


def loaded(name, *edits):
    report = ghgrp.loads(edited(name, *edits))
    site = report.facility_site_information[0]
    subparts = site.facility_site_details.sub_part_information
    return report, site, getattr(subparts, f"sub_part_{name}")


def found(report, code):
    return [f for f in apply(rulebook(), report, Places(report)) if f.code == code]


def one_unit():
    others = "UnitDDetails[position() > 1] | //ElectricityFuelDetails[position() > 1]"
    return loaded("d", drop(others, every=True))


def set_fuel(fuel, name, heat, ch4, n2o):
    fuel.fuel_type, fuel.total_heat_combustion_input = name, Decimal(heat)
    fuel.ch4_emissions_co2_equivalent.calculated_value = Decimal(ch4)
    fuel.n2o_emissions_co2_equivalent.calculated_value = Decimal(n2o)


def test_fuel_co2e(rows):
    report, site, subpart = one_unit()
    (fuel,) = subpart.unit_d_details[0].electricity_fuel_details
    alarms, sizeable, caught = [], 0, 0
    for row in (table := rows("d_fuel_c10")):
        site.reporting_year = int(row["year"])
        set_fuel(
            fuel,
            row["fuel"],
            row["heat_input_mmbtu"],
            row["ch4_co2e_t"],
            row["n2o_co2e_t"],
        )
        alarms += [(f.stated, f.expected) for f in found(report, "d-fuel-co2e")]
        n2o = fuel.n2o_emissions_co2_equivalent
        if n2o.calculated_value >= 50:
            n2o.calculated_value *= Decimal("1.01")
            sizeable += 1
            caught += any("N2O" in f.path for f in found(report, "d-fuel-co2e"))
    assert len(table) == 295
    # That facility's figure is 9% short: it fits a CH4 factor of 0.010, not 0.011.
    assert alarms == [(Decimal("7152.8"), Decimal("7868.2"))]
    assert caught == sizeable > 100


def test_subpart_totals_of_fuels(rows):
    """The sample lacks each fuel's CO2e, so Equation C-10 stands in for it."""
    report, site, subpart = one_unit()
    site.reporting_year = 2016
    unit = subpart.unit_d_details[0]
    (model,) = unit.electricity_fuel_details
    ch4, n2o = (total.gh_gas_quantity for total in subpart.gh_gas_info_details[2:])
    alarms, missed = [], []
    for row in (table := rows("d_rollup_ry2016")):
        unit.electricity_fuel_details = []
        for name, heat in zip(
            row["fuels"].split(";"), row["heat_inputs_mmbtu"].split(";"), strict=True
        ):
            factors = GAS if name.startswith("Natural Gas (") else OIL
            co2e = (
                (Decimal(heat) * Decimal(factor) * potential / 1000).quantize(
                    Decimal("0.1"), ROUND_HALF_UP
                )
                for factor, potential in zip(factors, (25, 298), strict=True)
            )
            unit.electricity_fuel_details.append(fuel := deepcopy(model))
            set_fuel(fuel, name, heat, *co2e)
        ch4.calculated_value = Decimal(row["subpart_ch4_t"])
        n2o.calculated_value = Decimal(row["subpart_n2o_t"])
        alarms += [f for f in found(report, "subpart-total") if "Carbon" not in f.path]
        ch4.calculated_value += 1
        if not any("Methane" in f.path for f in found(report, "subpart-total")):
            missed.append(row)
    assert (len(table), alarms, missed) == (200, [], [])


def test_short_tons(rows):
    """These short tons are eGRID's, so only plants where both sources agree count."""
    report, _, subpart = one_unit()
    unit = subpart.unit_d_details[0]
    plants, errors, warnings = 0, [], 0
    for row in rows("d_short_tons_ry2016"):
        short, metric = Decimal(row["egrid_co2_short_tons"]), Decimal(
            row["subpart_d_co2_t"]
        )
        if (
            row["n_units"] == "1"
            and abs(short / Decimal("1.1023") - metric) <= metric / 10_000
        ):
            unit.annual_co2_emissions_monitored_location_short_tons.calculated_value = (
                short
            )
            unit.annual_co2_emissions_monitored_location_metric_tons.calculated_value = (
                metric
            )
            plants += 1
            errors += [
                abs(f.stated - f.expected) for f in found(report, "d-metric-tons")
            ]
            warnings += len(found(report, "d-conversion-factor"))
    assert (plants, sorted(errors), warnings) == (43, [Decimal("96.7")], 0)


def test_flares(rows):
    """Each row is a facility's total, here as one flare with a measured fraction."""
    report, _, subpart = loaded("x", drop("MassBalanceDetails"))
    flare = subpart.flare_gas_details[0].flare_gas_unit_details[0].emissions_details
    alarms = []
    for row in (table := rows("x_flare_only")):
        flare.co2_emissions.calculated_value = Decimal(row["co2_t"])
        flare.ch4_emissions.calculated_value = Decimal(row["ch4_t"])
        flare.n2o_emissions.calculated_value = Decimal(row["n2o_t"])
        alarms += [(f.path[-12:], f.stated) for f in found(report, "x-flare-gases")]
    # In these two, more methane escaped than a gas of pure methane would give.
    too_high = [("CH4Emissions", Decimal(tons)) for tons in ("111.02", "186.72")]
    assert (len(table), alarms) == (167, too_high)


@pytest.mark.parametrize(
    ("total", "codes"), [("1242673.5", []), ("1242675.5", ["facility-total"])]
)
def test_a_published_facility_total(total, codes, check):
    """Facility 1007909 in 2020, with its subparts C and X as two that stand as stated."""
    stated = {
        "E": ("854706.6", "57.59", "10.373"),
        "Y": ("379715.2", "143.18", "0.474"),
    }
    names = ("Carbon Dioxide", "Methane", "Nitrous Oxide")
    subparts = "".join(
        tag(f"SubPart{letter}", "".join(map(gas, names, masses)))
        for letter, masses in stated.items()
    )
    data = edited(
        "s",
        in_year(2020),
        swap("SubPartS", subparts),
        put("TotalNonBiogenicCO2eFacilitySubpartsCtoJJ", total),
    )
    assert [f.code for f in check(data) if f.severity == "error"] == codes
