"""Each way to report builds to the regulation's figures, and comes back from export."""

import copy
import json
from fractions import Fraction

import pytest
from lxml import etree

import ghgrp
from tests.subparts.c.sheets.books import GAS, OIL, WOOD, book, fuel, gases_of, months
from tests.subparts.c.sheets.cases import CASES, COAL, MONTHLY, SEMIANNUAL
from tests.workbook.sheets import EXAMPLES, texts, xml_of

# Each fuel's figure is rounded before the sum, and no case has more than two.
SLACK = [Fraction(text) for text in ("0.1", "0.1", "0.01", "0.001")]
OF_2025 = {"schema-newer-year"}


def codes(findings):
    return {finding.code for finding in findings} - OF_2025


@pytest.mark.parametrize("name", CASES)
def test_the_figures_are_the_regulations(name):
    source, expected = CASES[name]
    built = ghgrp.build(source)
    assert codes(built.findings) == set(), built.findings
    for stated, right, slack in zip(
        gases_of(built.report), expected, SLACK, strict=True
    ):
        assert abs(Fraction(stated) - right) <= slack, (stated, float(right))


def through_ivt(name):
    source = copy.deepcopy(CASES[name][0])
    source["C Sources"][0]["Inputs go to"] = "IVT"
    return ghgrp.build(source)


WITH_IVT = [name for name in CASES if "Part 75" not in name]


@pytest.mark.parametrize("name", WITH_IVT)
def test_ivt_keeps_the_inputs_out_and_changes_no_figure(name):
    built = through_ivt(name)
    assert gases_of(built.report) == gases_of(ghgrp.build(CASES[name][0]).report)
    assert b"<ghg:Equation" not in ghgrp.dumps(built.report)
    assert codes(built.findings) == set()
    assert codes(ghgrp.check(built.report)) <= {"c-ivt-reminder"}
    assert "must still be entered" in built.notes[0]


def test_the_inputs_for_ivt_are_listed_in_its_units():
    (note,) = through_ivt("gas by carbon").notes
    assert (
        "Fuel Gas, Equation C-5: 240000000 scf; mean carbon content 0.675; "
        "mean molecular weight 19; standard temperature 60; each month's values"
    ) in note
    assert f"100000 gallons; {OIL} 0.80 of it" in through_ivt("blend").notes[0]
    assert "energy industry's CH4 factor" in through_ivt("coal option").notes[0]


def test_a_stated_fuel_leaves_the_others_biogenic_co2():
    source = copy.deepcopy(CASES["unlisted biomass"][0])
    source["C Sources"][0]["Inputs go to"] = "IVT"
    source["C Fuels"].append(fuel(WOOD, 1, CO2=938, CH4="0.07", N2O="0.036"))
    assert gases_of(ghgrp.build(source).report)[:2] == ("333.7", "3941.0")


def test_an_engines_own_ch4_gives_its_co2e():
    engine = {"Unit type": "RICE (Reciprocating internal combustion engine)"}
    source = book(fuel(GAS, 1, 100_000, "mmBtu", CH4=52), year=2025, source=engine)
    xml = ghgrp.dumps(ghgrp.build(source).report)
    assert b">1456.0<" in xml.partition(b"CH4EmissionsCO2Equivalent")[2][:200]


def test_a_sample_that_is_repeated_to_be_weighted_counts_once():
    rows = months(Quantity=1000, Carbon_content=["0.7"] * 6 + ["0.72"] * 6)
    source = book(fuel(COAL, 3, None, "short tons", **SEMIANNUAL), C_Months=rows)
    assert texts(xml_of(source), "NumberValidCarbonContentDeterminations") == ["2"]


@pytest.mark.parametrize(
    ("name", "has_ivt"), [(n, False) for n in CASES] + [(n, True) for n in WITH_IVT]
)
def test_export_gives_the_short_sheets_and_the_same_report(name, has_ivt, tmp_path):
    built = through_ivt(name) if has_ivt else ghgrp.build(CASES[name][0])
    path = tmp_path / "book.json"
    ghgrp.export(built.report, path)
    assert {"C Sources", "C Units"} & json.loads(path.read_text()).keys() == {
        "C Sources"
    }
    again = ghgrp.build(path)
    assert ghgrp.dumps(again.report) == ghgrp.dumps(built.report)
    assert codes(again.findings) <= {"c-ivt-reminder"}


def test_every_case_is_the_same_under_epas_schema(epa, epa_schema):
    for source, _ in CASES.values():
        xml = ghgrp.dumps(ghgrp.build(source).report)
        epa_schema.assertValid(etree.fromstring(xml))
        assert ghgrp.dumps(ghgrp.build(source, bindings=epa).report) == xml


def test_what_the_short_sheets_cannot_say_goes_on_the_long_ones(tmp_path):
    xml = xml_of(EXAMPLES / "boilers").replace(
        b"72</ghg:MeasureValue>",
        b"72</ghg:MeasureValue><ghg:IsSubstitutedIndicator>N</ghg:IsSubstitutedIndicator>",
    )
    report, path = ghgrp.loads(xml), tmp_path / "book.json"
    ghgrp.export(report, path)
    assert "C Units" in json.loads(path.read_text())
    assert ghgrp.dumps(ghgrp.build(path).report) == ghgrp.dumps(report)


@pytest.mark.parametrize(
    ("tier", "column", "values", "element", "expected"),
    [
        (2, "High_heat_value", (24, 26), "IsSubstitutedIndicator", [*"NY", *"N" * 10]),
        (
            3,
            "Carbon_content",
            (0.7, 0.8),
            "TotalNumberCarbonContentDeterminations",
            ["1"],
        ),
        (
            3,
            "Carbon_content",
            (0.7, 0.8),
            "NumberValidCarbonContentDeterminations",
            ["11"],
        ),
        (
            3,
            "Carbon_content",
            (0.7, 0.8),
            "CarbonContent",
            ["0.7", "0.75", *["0.8"] * 10],
        ),
    ],
)
def test_a_missed_sample_is_substituted(tier, column, values, element, expected):
    rows = months(Quantity=1000, **{column: [values[0], None, *[values[1]] * 10]})
    built = ghgrp.build(
        book(fuel(COAL, tier, None, "short tons", **MONTHLY), C_Months=rows)
    )
    assert [(f.code, f.path[:11]) for f in built.findings] == [
        ("workbook-substituted", "C Months[2]")
    ]
    assert texts(ghgrp.dumps(built.report), element) == expected


def test_next_year_keeps_sources_and_methods_and_asks_for_the_rest(tmp_path):
    report = ghgrp.loads(xml_of(EXAMPLES / "boilers").replace(b">2024", b">2023"))
    path = tmp_path / "next.json"
    assert ghgrp.export(report, path, next_year=True) == []
    with pytest.raises(ghgrp.ReportError) as caught:
        ghgrp.build(path)
    assert [f.path for f in caught.value.findings if f.severity == "error"] == [
        "C Fuels[1] (Quantity)"
    ]
    sheets = json.loads(path.read_text())
    rows = sheets["C Fuels"]
    assert [row.get("Quantity unit") for row in rows] == ["therms", None, None, "mmBtu"]
    for row, quantity in zip(rows, (3184600, 21400, 176300, 41250), strict=True):
        row["Quantity"] = quantity
    rows[1]["Quantity unit"], rows[2]["Quantity unit"] = "gallons", "Mscf"
    (heading,) = (h for h in sheets["C Fuels"][2] if h.startswith("High heat"))
    sheets["C Fuels"][2][heading] = "0.001034"
    assert xml_of(sheets) == xml_of(EXAMPLES / "boilers")


@pytest.mark.parametrize(
    ("name", "tier", "monitors"),
    [
        ("change of tier", "2", 0),
        ("change to a CEMS", "4", 1),
        ("end of a CEMS", "1", 0),
    ],
)
def test_next_year_keeps_the_last_method(name, tier, monitors, tmp_path):
    path = tmp_path / "next.json"
    ghgrp.export(ghgrp.build(CASES[name][0]).report, path, next_year=True)
    sheets = json.loads(path.read_text())
    assert [row["Tier"] for row in sheets["C Fuels"]] == [tier]
    assert len(sheets["C Months"]) == 12
    assert sum(bool(row.get("Unit")) for row in sheets["C CEMS"]) == monitors


def test_the_template_has_only_the_short_sheets(tmp_path):
    ghgrp.template(tmp_path / "book.json", year=2024, subparts="C")
    sheets = json.loads((tmp_path / "book.json").read_text())
    widths = {name: len(rows[0]) for name, rows in sheets.items() if name[:2] == "C "}
    assert [*widths][:3] == ["C Sources", "C Fuels", "C Months"]
    assert len(widths) == 8
    assert sum(widths.values()) < 75
