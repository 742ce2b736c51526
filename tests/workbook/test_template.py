"""The workbook that people fill in, and the names that it promises."""

import json
import re
from pathlib import Path

import pytest
from openpyxl import load_workbook

import ghgrp
from ghgrp._subparts import catalog
from ghgrp._workbook.layout.derive import layout_for
from ghgrp._workbook.layout.naming import fold
from ghgrp_bindings import YEARS
from tests.workbook.sheets import (
    EXAMPLES,
    PLANT,
    error_of,
    errors_of,
    plant,
    texts,
    xml_of,
)

SIX = ["C", "D", "G", "S", "X", "PP"]


@pytest.fixture(scope="module")
def path(tmp_path_factory):
    path = tmp_path_factory.mktemp("template") / "plant.xlsx"
    ghgrp.template(path, year=2024, subparts=["D", "PP"])
    return path


def headings(sheet):
    return {cell.value.removesuffix(" *"): cell for cell in sheet[1]}


def drop_down(workbook, sheet, heading):
    cell = headings(workbook[sheet])[heading].offset(row=1).coordinate
    (rule,) = (r for r in workbook[sheet].data_validations.dataValidation if cell in r)
    if rule.formula1 not in workbook.defined_names:
        return rule.formula1
    ((source, cells),) = workbook.defined_names[rule.formula1].destinations
    return [row[0].value for row in workbook[source][cells]]


def test_plain_headings_and_nothing_derived(path):
    workbook = load_workbook(path)
    assert workbook.sheetnames[:2] == ["About", "Facility"]
    assert workbook["Lists"].sheet_state == "hidden"
    units = headings(workbook["D Units"])
    assert units["Part 75 CO2 (short tons)"].value.endswith(" *")
    assert "Applies when" in units["CEMS: hours stack flow substituted"].comment.text
    assert workbook["D Units"].freeze_panes == "B2"
    assert (
        workbook["D Units"]
        .column_dimensions[units["Plant code"].column_letter]
        .number_format
        == "@"
    )
    first = [
        cell.value for s in workbook for cell in (*s[1], *s["A"]) if s.title != "Lists"
    ]
    derived = re.compile(
        "CO2e|^Total|^Annual CO2|unit of measure|^Gas|^Annual mass of CO2 \\("
    )
    assert [text for text in first if derived.search(text or "")] == []


def test_drop_downs_hold_the_years_values(path, tmp_path):
    workbook = load_workbook(path)
    ghgrp.template(tmp_path / "old.xlsx", year=2012, subparts=["D"])
    old, new = (
        drop_down(w, "D Fuels", "Fuel type")
        for w in (load_workbook(tmp_path / "old.xlsx"), workbook)
    )
    retired, added = "Biogas (Captured methane)", "Landfill Gas"
    assert (retired in old, added in old, retired in new, added in new) == (
        True,
        False,
        False,
        True,
    )
    assert "Appendix G, Equation G-4" in drop_down(
        workbook, "D Units", "Part 75 methodology"
    )
    assert drop_down(workbook, "D Fuels", "Unit").startswith("'D Units'!$A$2")


def test_a_filled_in_template_builds(path, tmp_path):
    workbook, book = load_workbook(path), plant("D", "PP")
    for name, rows in book.items():
        sheet = workbook[name]
        if isinstance(rows, dict):
            for item, value, _ in sheet.iter_rows(min_row=2):
                value.value = rows.get(re.sub(r" \(.*| \*", "", item.value))
        else:
            labels = [re.sub(r" \(.*", "", text) for text in headings(sheet)]
            for row in rows:
                sheet.append([row.get(label) for label in labels])
    workbook.save(tmp_path / "filled.xlsx")
    assert xml_of(tmp_path / "filled.xlsx") == xml_of(book)


@pytest.mark.parametrize("form", ["book.xlsx", "book.json", "folder"])
def test_a_blank_template_says_what_to_fill_in(form, tmp_path):
    ghgrp.template(tmp_path / form, year=2024, subparts=SIX)
    errors = errors_of(tmp_path / form)
    assert not any("Gas totals" in error.path for error in errors)
    assert any(error.path.endswith("(GHGRP ID)") for error in errors)
    assert not {"workbook-column", "workbook-sheet", "workbook-cell"} & {
        e.code for e in errors
    }


def test_text_that_starts_with_an_equals_sign_stays_text(tmp_path):
    report = ghgrp.read(EXAMPLES / "subpart_d.xml")
    report.submittal_comment = '=HYPERLINK("x")'
    ghgrp.export(report, tmp_path / "book.xlsx")
    cell = load_workbook(tmp_path / "book.xlsx")["Facility"]["B2"]
    assert (cell.value, cell.data_type) == (report.submittal_comment, "s")
    ghgrp.export(report, tmp_path / "csv")
    assert (
        'Submittal comment,"text:""=' in (tmp_path / "csv" / "Facility.csv").read_text()
    )


@pytest.mark.parametrize("version", [2, "2.1"])
def test_a_newer_format_is_refused(version):
    error = error_of(
        {"About": {"Format version": version, "New item": 1}, "New sheet": []}
    )
    assert f"format version {version}" in error.message


def test_every_form_records_its_version(path, tmp_path):
    assert [cell.value for cell in load_workbook(path)["About"][2]][:2] == [
        "Format version",
        1,
    ]
    for form in ("book.json", "csv"):
        ghgrp.template(tmp_path / form, year=2024, subparts=["D"])
    assert (
        json.loads((tmp_path / "book.json").read_text())["About"]["Format version"]
        == "1"
    )
    assert "Format version,1," in (tmp_path / "csv" / "About.csv").read_text()


def names_of(layout, subparts):
    forms = [layout.facility, *map(layout.subpart, subparts)]
    return [table for form in forms for table in form.walk()]


def test_no_promised_heading_disappears():
    """Add lines to the list freely. Removing one breaks the workbooks that use it."""
    offered = {
        f"{table.name} | {column.heading}"
        for year, subparts in ((YEARS[0], SIX[1:]), (YEARS[-1], SIX))
        for table in names_of(
            layout_for(ghgrp.load_bindings(year), year, catalog()), subparts
        )
        for column in table.columns
    }
    promised = Path(__file__).with_name("format_1.txt").read_text().splitlines()
    assert len(promised) > 300
    assert set(promised) - offered == set()


def test_all_of_epas_subparts_have_sound_names(epa):
    layout = layout_for(epa, 2024, catalog())
    tables = names_of(layout, layout.subparts)
    assert len(layout.subparts) == 41
    assert len({fold(table.name) for table in tables}) == len(tables)
    for table in tables:
        assert re.fullmatch(r"[^\\/?*:\[\]']{1,31}", table.name)
        labels = [fold(column.label) for column in table.columns]
        assert len(set(labels)) == len(labels), table.name
        assert len(table.by_key) == len(labels), table.name


def test_a_name_means_the_same_under_both_schemas(epa):
    theirs = {t.name: t for t in names_of(layout_for(epa, 2024, catalog()), SIX)}
    for table in names_of(layout_for(ghgrp.load_bindings(2024), 2024, catalog()), SIX):
        other = theirs[table.name].by_key
        assert {c.key: c.heading for c in table.columns} == {
            c.key: other[c.key].heading for c in table.columns
        }


def test_another_subpart_can_be_entered_with_epas_schema(epa, tmp_path):
    ghgrp.template(tmp_path / "book.json", year=2024, subparts="e", bindings=epa)
    book = json.loads((tmp_path / "book.json").read_text()) | plant()
    book["E Gas totals"][0] |= {"Gas": "methane", "Quantity (metric tons)": 2}
    xml = ghgrp.dumps(ghgrp.build(book, bindings=epa).report)
    assert texts(xml, "TotalNonBiogenicCO2eFacilitySubpartsCtoJJ") == ["56.0"]
    assert "--schema" in errors_of(book)[0].message


@pytest.mark.parametrize(
    ("year", "subparts", "cause"),
    [
        (2024, "D,E", "--schema"),
        (2018, "C", "--schema"),
        (2024, "QZ", "no Subpart QZ"),
        (24, "D", "began with 2010"),
        (2024, "", "at least one"),
    ],
)
def test_wrong_options(year, subparts, cause, run_cli, tmp_path):
    result = run_cli(
        "template", "--year", year, "--subparts", subparts, "-o", tmp_path / "a.xlsx"
    )
    assert (result.exit_code, list(tmp_path.iterdir())) == (2, [])
    assert cause in result.stderr


def test_the_example_names_its_files_like_a_template(tmp_path):
    ghgrp.template(tmp_path / "blank", year=2024, subparts=SIX)
    assert {p.name for p in PLANT.iterdir()} <= {
        p.name for p in (tmp_path / "blank").iterdir()
    }
