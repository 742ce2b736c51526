"""Workbooks from before the short sheets keep building, and their C is now checked.

Release c20279e wrote those in written_by_release/, from the report of examples/boilers.
"""

import shutil
from decimal import Decimal
from pathlib import Path

import pytest

import ghgrp
import ghgrp_calc
from tests.subparts.c.sheets.books import findings_of
from tests.workbook.sheets import EXAMPLES, error_of, plant, xml_of

RELEASE = Path(__file__).parents[3] / "workbook" / "written_by_release"
BOTH = [
    ("c_on_long_sheets", "C_Units_tier_fuel"),
    ("c_on_other_subparts", "Other_subparts"),
]


@pytest.mark.parametrize(("name", "sheet"), BOTH)
def test_it_gives_the_same_report(name, sheet):
    assert xml_of(RELEASE / name) == xml_of(EXAMPLES / "boilers")


@pytest.mark.parametrize(("name", "sheet"), BOTH)
def test_a_wrong_figure_in_it_is_now_noticed(name, sheet, tmp_path):
    file = shutil.copytree(RELEASE / name, tmp_path / name) / f"{sheet}.csv"
    # 3,184,600 therms x 0.1 x 53.06 kg
    file.write_bytes(file.read_bytes().replace(b"16897.5", b"1689.75"))
    (finding,) = findings_of(file.parent)
    assert (finding.code, finding.expected) == (
        "workbook-corrected",
        Decimal("16897.5"),
    )
    assert finding.file == str(file)


def test_merge_takes_subpart_c_from_a_report_and_checks_it(tmp_path):
    whole, other = plant("C", "D"), tmp_path / "c.xml"
    other.write_bytes(xml_of(whole))
    built = ghgrp.build(plant("D"), merge=other)
    assert ghgrp.dumps(built.report) == xml_of(whole)
    other.write_bytes(other.read_bytes().replace(b"CP-Reformers", b"Reformers"))
    error = error_of(plant("D"), merge=other)
    assert (error.code, error.file) == ("c-name-prefix", str(other))


# What shared/cases/workbooks expects: a total, or an error's code and cell.
CASES = {
    "right/c.xlsx": "6867.6",
    "right/c-from-fuel-use.json": "115072.4",
    "c_co2_row_missing.xlsx": "6867.6",
    "c_gas_CO2.xlsx": "6867.6",
    "c_inputs_only.xlsx": "1469349.6",
    "c_months_by_fuel_name.xlsx": "430250.2",  # 243,432.9 of right/s.xlsx, and its typed C
    "c_dates_2023.xlsx": ("date-order", "AH2"),
    "c_fuel_co2_x10.xlsx": ("workbook-contradicted", "AK2"),
    "c_inputs_only_totals_zero.xlsx": ("workbook-contradicted", "H2"),
    "c_nextyear_no_fuel_emissions.xlsx": ("c-inputs-missing", "G3"),
    "c_nextyear_wrong_cell.xlsx": ("schema-missing", "AU2"),
    "c_no_units.xlsx": ("no-units", "Subpart C"),
    "c_old_gwp.xlsx": ("workbook-contradicted", "AQ2"),
    "c_tier_mismatch.xlsx": ("c-tier-name", "AF2"),
    "c_total_typo.xlsx": ("workbook-contradicted", "H2"),
}


@pytest.mark.parametrize("name", CASES)
def test_the_shared_cases(name, shared):
    expected, path = CASES[name], shared / "cases" / "workbooks" / name
    if isinstance(expected, str):
        built = ghgrp.build(path)
        assert built.findings == []
        assert str(ghgrp_calc.totals(built.report).non_biogenic_co2e.value) == expected
    else:
        errors = [f for f in findings_of(path) if f.severity == "error"]
        assert any(
            f.code == expected[0] and expected[1] in f.path for f in errors
        ), errors
