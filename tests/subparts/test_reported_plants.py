"""How often the doubts fall on real plants, and on slips put into them.

docs/rules.md quotes the counts asserted here.
"""

import csv
from collections import defaultdict
from copy import deepcopy
from decimal import Decimal

import pytest

import ghgrp
from ghgrp._rules.plausible import AMOUNTS
from ghgrp._rules.walk import apply
from ghgrp._subparts import rulebook
from ghgrp._xml.places import Places
from tests.rules.editing import edited, put
from tests.subparts.d import plants


@pytest.fixture(scope="module")
def reported(shared):
    return shared / "part98" / "reported"


@pytest.fixture(scope="module")
def power_plants(reported):
    return {key: ghgrp.loads(xml) for key, xml in plants.reports(reported).items()}


def rows(folder, name):
    with (folder / f"{name}.csv").open(newline="", encoding="utf-8") as stream:
        return list(csv.DictReader(stream))


def findings(report):
    return apply(rulebook(), report, Places(report))


def doubts(name, *edits):
    codes = ("figures-disagree", "implausible-value", "entered-twice")
    return [f for f in findings(ghgrp.loads(edited(name, *edits))) if f.code in codes]


def test_few_power_plants_get_a_finding(power_plants):
    by_code = defaultdict(set)
    for key, report in power_plants.items():
        for finding in findings(report):
            by_code[finding.code].add(key)
    del by_code["decimal-places"]
    assert len(power_plants) == 594
    assert len(set().union(*by_code.values())) < 594 * 0.05
    assert (len(by_code["figures-disagree"]), len(by_code["entered-twice"])) == (15, 2)


def test_a_tenfold_heat_input_is_caught(reported):
    """In the largest fuel of every third plant, whatever its CH4 and N2O then say."""
    caught = tried = 0
    for xml in list(plants.reports(reported).values())[::3]:
        report = ghgrp.loads(xml)
        site = report.facility_site_information[0].facility_site_details
        units = site.sub_part_information.sub_part_d.unit_d_details
        fuels = [fuel for unit in units for fuel in unit.electricity_fuel_details]
        if fuels:
            largest = max(fuels, key=lambda f: f.total_heat_combustion_input or 0)
            largest.total_heat_combustion_input *= 10
            tried += 1
            caught += any(
                "heat input gives about" in f.message for f in findings(report)
            )
    assert (caught, tried) == (196, 198)


def test_metric_tons_for_short_tons_are_mostly_caught(reported):
    """In the largest unit of every third plant."""
    caught = []
    for xml in list(plants.reports(reported).values())[::3]:
        report = ghgrp.loads(xml)
        site = report.facility_site_information[0].facility_site_details
        unit = max(site.sub_part_information.sub_part_d.unit_d_details, key=short_tons)
        metric = unit.annual_co2_emissions_monitored_location_metric_tons
        short = unit.annual_co2_emissions_monitored_location_short_tons
        short.calculated_value = metric.calculated_value
        metric.calculated_value = round(short.calculated_value / Decimal("1.1023"), 1)
        caught.append(any("and metric tons" in f.message for f in findings(report)))
    assert (sum(caught), len(caught)) == (144, 198)


def short_tons(unit):
    return unit.annual_co2_emissions_monitored_location_short_tons.calculated_value


def test_flares_against_their_annual_means(reported):
    def flare(number, row, times, **inputs):
        own = f"FlareGasUnitDetails[{number}]//"
        edits = [put(own + element, row[key]) for element, key in inputs.items()]
        return doubts(
            "x", put(f"{own}CO2Emissions", Decimal(row["co2_t"]) * times), *edits
        )

    for times, expected in ((1, 0), (10, 14), (Decimal("0.1"), 14)):
        found = [
            flare(
                1,
                row,
                times,
                AnnualVolumeofFlareGas="volume_scf",
                AnnualAverageMolecularWeight="mean_molecular_weight",
                AnnualAverageCarbonContent="mean_carbon_fraction",
            )
            for row in rows(reported, "y1a_flares")
        ] + [
            flare(
                3,
                row,
                times,
                AnnualVolumeofFlareGas="volume_million_scf",
                AnnualAverageHigherHeatingValue="mean_hhv_btu_per_scf",
            )
            for row in rows(reported, "y2_flares")
        ]
        assert (len(found), sum(map(bool, found))) == (14, expected)


def test_quarters_of_monitoring_locations(reported):
    def is_doubted(row, times=1):
        quarters = {q: Decimal(row[f"q{q}_t"] or 0) for q in "1234"}
        quarters["2"] *= times
        return any(AMOUNTS.doubts("CO2", quarters))

    table = rows(reported, "c_cems_quarters_ry2015")
    counts = (sum(is_doubted(row, times) for row in table) for times in (1, 10))
    assert (len(table), *counts) == (148, 2, 122)


def test_ammonia_units_are_not_taken_for_copies(reported):
    """The file has no production, so that is all that it can test."""
    report = ghgrp.loads(edited("g"))
    site = report.facility_site_information[0].facility_site_details
    details = site.sub_part_information.sub_part_g.no_cems_ammonia_details
    model, table = details.no_cems_ammonia_unit_details[0], rows(
        reported, "g5_units_ry2015"
    )
    for row in table:
        details.no_cems_ammonia_unit_details = []
        for tons in row["units_co2_t"].split(";"):
            details.no_cems_ammonia_unit_details.append(unit := deepcopy(model))
            unit.annual_co2_emission.calculated_value = Decimal(tons)
        assert "entered-twice" not in {finding.code for finding in findings(report)}
    assert len(table) == 22
