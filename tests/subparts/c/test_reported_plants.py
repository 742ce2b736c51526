"""How often Subpart C's rules fall on real plants, and on slips put into them.

docs/rules.md quotes the counts asserted here.
"""

import io
from decimal import Decimal

import pytest

import ghgrp
from ghgrp._rules.walk import facilities, visit
from ghgrp._subparts import rulebook
from ghgrp._xml.places import Places
from tests.rules.editing import drop, edited, put, swap, tag
from tests.subparts.c import plants
from tests.subparts.c.cases import COAL, GROUP, PIPE

# The first is the reporters' habit. The second follows from the made-up use of IVT.
BESIDE_THE_POINT = ["decimal-places", "c-ivt-reminder"]
MONTHS = ("January", "February", "March", "April", "May", "June", "July", "August")
MONTHS += ("September", "October", "November", "December")


@pytest.fixture(scope="module")
def reported(shared):
    return shared / "part98" / "reported"


@pytest.fixture(scope="module")
def reports(reported):
    return plants.reports(reported)


def codes(xml):
    return {f.code for f in ghgrp.check(io.BytesIO(xml), ignore=BESIDE_THE_POINT)}


def test_few_plants_get_a_finding(reported, reports):
    found = {key: codes(xml) for key, xml in reports.items()}
    sums = [
        key
        for key, rows in plants.plants(reported).items()
        if abs(plants.unexplained_co2(*rows)) <= Decimal("0.25")
    ]
    arithmetic = {kind.rule.code for kind in rulebook().recomputed.values()}
    miscounted = sum(bool(found[key] & arithmetic) for key in sums)
    flagged = sum(map(bool, found.values()))
    assert miscounted < 0.03 * len(sums)
    assert flagged < 0.05 * len(found)
    assert (miscounted, len(sums), flagged, len(found)) == (8, 543, 21, 570)


@pytest.mark.parametrize(("times", "expected"), [("10", 111), ("0.1", 110)])
def test_a_slipped_digit_is_caught_at_its_fuel(reports, times, expected):
    """In the largest CO2 of every fifth plant."""
    caught = tried = 0
    for xml in list(reports.values())[::5]:
        stated = [part.partition(b"</")[0] for part in xml.split(CO2)[1:]]
        if largest := max(stated, key=lambda text: Decimal(text.decode()), default=b""):
            slipped = f"{Decimal(largest.decode()) * Decimal(times):f}".encode()
            found = codes(xml.replace(CO2 + largest, CO2 + slipped, 1))
            tried += 1
            caught += bool(found & {"figures-disagree", "c-fuel-emissions"})
    assert (caught, tried) == (expected, 114)


CO2 = b'<TotalCO2CombustionEmissions massUOM="Metric Tons"><CalculatedValue>'
COLUMNS = {
    "FuelCombusted": "monthly_fuel",
    "CarbonContent": "monthly_cc",
    "HighHeatValue": "monthly_hhv",
    "MolecularWeight": "monthly_mw",
}


def codes_of_the_walk(xml):
    """Without the arithmetic, which takes most of the time."""
    report, found = ghgrp.loads(xml), []
    for facility in facilities(rulebook(), report, Places(report), None):
        visit(rulebook(), facility, ("facility_site_information",), found.append)
    return {finding.code for finding in found}


def with_months(row, unit, inputs):
    """The example, with a real fuel and its months in place of one unit's."""
    series = {e: row[key].split(";") for e, key in COLUMNS.items() if key in row}
    months = "".join(
        tag(
            "EquationC2bMonthlyInputs",
            tag("Month", month)
            + tag("Values", "".join(tag(e, s[n]) for e, s in series.items() if s[n])),
        )
        for n, month in enumerate(MONTHS)
    )
    total = sum(Decimal(amount or 0) for amount in series["FuelCombusted"])
    content = tag("FuelQuantity", total) + tag("EquationC2bInputs", months)
    return edited(
        "c",
        put(f"{unit}//FuelType", row["fuel"]),
        swap(f"{unit}//{inputs}", tag(inputs, content)),
        drop(f"UnitsCDetails[not(.//{inputs})]", every=True),
    )


@pytest.mark.parametrize(
    ("name", "unit", "inputs", "expected"),
    [
        # The 11 are one plant's natural gas, at a tenth of its heating value.
        ("c_tier2_hhv_ry2017", GROUP, "EquationC2aC9aInputs", (11, 3, 200)),
        ("c_tier3_gas_ry2017", PIPE, "EquationC5C8Inputs", (2, 6, 158)),
        ("c_tier3_solid_ry2017", COAL, "EquationC3C8Inputs", (2, 0, 24)),
    ],
)
def test_few_sampled_fuels_are_doubted(reported, name, unit, inputs, expected):
    rows = plants.read(reported / f"{name}.csv")
    found = [codes_of_the_walk(with_months(row, unit, inputs)) for row in rows]
    doubts = (
        sum(c in each for each in found)
        for c in ("implausible-value", "period-outlier")
    )
    assert (*doubts, len(rows)) == expected
