"""`ghgrp totals`."""

import json

import pytest

from tests.calc import documents as d
from tests.calc.documents import GAS, fuel, gas, generator, subpart

UNIT = generator("Boiler 1", fuel(GAS, 10**6, 28, "26.5"), short="1102.3", metric=1000)


@pytest.fixture
def totals(run_cli, tmp_path):
    def run(site, *options):
        path = tmp_path / "report.xml"
        path.write_bytes(d.xml(site))
        return run_cli("totals", path, *options)

    return run


def test_json(totals):
    site = d.site(subpart("D", UNIT), subpart("NN", co2=7))
    result = totals(site, "--format", "json")
    assert result.exit_code == 0
    names = ("co2", "biogenic_co2", "ch4", "n2o", "co2e")
    assert json.loads(result.stdout) == {
        "reporting_year": 2024,
        "subparts": {
            "D": dict(
                zip(names, ["1000.0", "0.0", "1.00", "0.100", "1054.5"], strict=True)
            ),
            "NN": dict(zip(names, ["7.0", "0.0", "0.00", "0.000", "7.0"], strict=True)),
        },
        "non_biogenic_co2e": "1054.5",
        "biogenic_co2": "0.0",
        "supplier_co2e": "7.0",
    }
    assert "note: Subpart NN" in result.stderr


def test_the_table_shows_computed_beside_stated(totals):
    result = totals(d.site(subpart("D", UNIT, co2="1000.04"), total="1054.8"))
    lines = [" ".join(line.split()) for line in result.stdout.splitlines()]
    assert "CO2 1000.0 1000.04 within rounding" in lines
    assert "CH4 1.00 - not stated" in lines
    wrong = totals(d.site(subpart("D", UNIT), total=5))
    assert "1054.5 5 differs" in " ".join(wrong.stdout.split())
    assert result.exit_code == wrong.exit_code == 0


def test_a_unit_value_that_its_inputs_contradict_is_noted(totals):
    unit = generator("Boiler 1", fuel(GAS, 0), short="1102.3", metric=5)
    result = totals(d.site(subpart("D", unit)))
    assert "do not follow from their inputs (CO2 of Boiler 1)" in result.stdout


def test_explain(totals):
    site = d.site(subpart("D", UNIT))
    text = totals(site, "--explain").stdout
    for part in (
        "Equation C-10 (40 CFR 98.33(c)(4))",
        "input: heat_input_mmbtu = 1000000 mmBtu",
        "factor: EF = 0.0001 kg N2O/mmBtu (Table C-2, natural gas",
        "factor: GWP of N2O = 265",
        "short_tons / 1.1023",
        "unrounded 1054.5, rounded half up to 1054.5",
    ):
        assert part in text
    trail = json.loads(totals(site, "--explain", "--format", "json").stdout)["trail"]
    assert "Equation C-10" in trail


def test_an_unknown_potential_is_an_error_until_it_is_given(totals):
    site = d.site(subpart("O", gas("HFE-71DA", 2)))
    result = totals(site, "--format", "json")
    assert result.exit_code == 1
    assert json.loads(result.stdout)["non_biogenic_co2e"] is None
    assert "cannot be computed" in result.stderr
    assert "'HFE-71DA'" in result.stderr
    result = totals(site, "--format", "json", "--gwp", "HFE-71DA=12400")
    assert json.loads(result.stdout)["non_biogenic_co2e"] == "24800.0"


@pytest.mark.parametrize("option", ["HFC-23", "HFC-23=12,400", "CH4=21", "HFC-23=-1"])
def test_a_bad_potential_is_wrong_usage(totals, option):
    result = totals(d.site(), "--gwp", option)
    assert result.exit_code == 2
    assert "expected" in result.stderr


def test_bad_files(totals, run_cli, tmp_path):
    two = totals(d.site() * 2)
    assert (two.exit_code, two.stdout) == (1, "")
    assert "report.xml: error: The totals cannot be computed" in two.stderr
    assert totals(d.site(subpart("C", co2="1,5"))).exit_code == 1
    assert run_cli("totals", tmp_path / "absent.xml").exit_code == 2


def test_with_epas_schema(run_cli, shared, epa_bundle, epa):
    path = shared / "samples" / "v15.1" / "pp03.xml"
    result = run_cli("totals", path, "--schema", epa_bundle, "--format", "json")
    assert json.loads(result.stdout)["supplier_co2e"] == "2200000.3"


def test_lenient_keeps_what_is_whole_and_gives_no_total_that_is_short(
    run_cli, tmp_path
):
    site = d.site(
        d.subpart("G", d.ammonia_units(one="1,5", two=7)), d.subpart("H", co2=30)
    )
    (tmp_path / "r.xml").write_bytes(d.xml(site))
    assert run_cli("totals", tmp_path / "r.xml").stdout == ""
    result = run_cli("totals", tmp_path / "r.xml", "--lenient", "--format", "json")
    shown = json.loads(result.stdout)
    assert [shown["subparts"][name]["co2"] for name in "GH"] == [None, "30.0"]
    assert (result.exit_code, shown["non_biogenic_co2e"]) == (1, None)
    assert "schema-value" in result.stderr
