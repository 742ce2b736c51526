"""Where Subpart C only passes through, none of its rules speaks."""

import io

import pytest

import ghgrp
from ghgrp_bindings import ry2018, ry2024
from tests.rules.editing import drop, edited, in_year

# Its ethylene unit names combustion units, and its Subpart C holds only gas totals.
NO_UNITS = drop("UnitsCDetails", every=True)
OF_SUBPART_C = {"no-units", "x-unit-not-in-c", "x-without-subpart-c"}


def subparts(report):
    return report.facility_site_information[
        0
    ].facility_site_details.sub_part_information


@pytest.mark.parametrize(("year", "expected"), [(2018, set()), (2019, {"no-units"})])
def test_by_year(year, expected, check):
    found = check(edited("x", NO_UNITS, in_year(year)))
    assert {finding.code for finding in found} & OF_SUBPART_C == expected


def test_units_of_2018_are_not_judged(check):
    found = check(edited("c", in_year(2018), drop("TierName", every=True)), ry2018)
    assert found
    assert [f for f in found if "UnitsCDetails" in (f.path or "")] == []


def test_an_other_subpart_in_its_place_is_judged_as_its_file_is():
    report = ghgrp.loads(edited("x"))
    mass = ry2024.CalculatedMass(calculated_value=5, mass_uom="Metric Tons")
    total = ry2024.OtherSubpartGas(gh_gas_name="Carbon Dioxide", gh_gas_quantity=mass)
    subparts(report).sub_part_c = ry2024.OtherSubpart(gh_gas_info_details=[total])
    codes = {finding.code for finding in ghgrp.check(report)}
    assert {"facility-total", "no-units"} <= codes
    assert codes == {f.code for f in ghgrp.check(io.BytesIO(ghgrp.dumps(report)))}
