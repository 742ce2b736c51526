"""Slips and habits that could change a figure without anybody noticing."""

import shutil

import pytest
from openpyxl import load_workbook

import ghgrp
from tests.subparts.g.test_figures import ammonia
from tests.subparts.s.test_figures import lime
from tests.subparts.x.test_flare_figures import (
    by_carbon,
    by_composition,
    by_estimate,
    by_heat,
)
from tests.workbook.sheets import (
    error_of,
    gases,
    grids,
    plant,
    save_csv,
    save_xlsx,
    texts,
    xml_of,
)


def warning_of(book):
    built = ghgrp.build(book)
    (finding,) = built.findings
    return finding, ghgrp.dumps(built.report)


@pytest.mark.parametrize(
    "total", [["Total", None, 3_676_140], [None, "TOTALS:", "3,676,140.0"]]
)
def test_a_row_of_totals_is_not_a_fuel(total, tmp_path):
    sheets = grids(plant("D"))
    sheets["D Fuels"].append(total)  # 3663900 + 12240
    assert xml_of(save_xlsx(sheets, tmp_path / "book.xlsx")) == xml_of(plant("D"))
    assert xml_of(save_csv(sheets, tmp_path / "book")) == xml_of(plant("D"))


def test_subtotals_and_a_rounded_total():
    book = ammonia(Quantity="1000.1")
    clean = xml_of(book)
    months = book["G Months"]
    half = {"Month": "Subtotal", "Quantity": "6000.6"}
    year = {"Month": "Grand total", "Quantity": 12001, "Carbon content": "9.00"}
    book["G Months"] = [*months[:6], half, *months[6:], half, year]
    assert xml_of(book) == clean


def test_a_total_that_is_no_sum_is_not_dropped():
    book = plant("D")
    book["D Fuels"].append({"Unit": "Total", "Heat input": 3_676_141})
    assert error_of(book).path == "D Fuels[3] (Unit)"


def test_a_unit_may_be_called_total():
    book = ammonia()
    book["G Units"] = [{"Unit name": "Total"}]
    assert gases(xml_of(book))["Carbon Dioxide"] == "528000.0"


def test_an_event_pasted_twice():
    book = by_estimate()
    event = book["X Flare events"][0]
    book["X Flare events"].append(event | {"Event": "Restart"})
    assert texts(xml_of(book), "TotalNumberofSSMEvents") == ["2"]
    book["X Flare events"].append(event | {"Flare": "main", "Volume": "849,500.0"})
    finding, _ = warning_of(book)
    assert (finding.code, finding.path) == ("workbook-repeated", "X Flare events[3]")
    assert "row 1" in finding.message


@pytest.mark.parametrize(
    ("make", "sheet", "heading"),
    [
        (ammonia, "G Months", "Carbon content"),
        (lambda: plant("X"), "X Stream months", "Carbon content"),
        (lime, "S Product months", "CaO"),
        (by_carbon, "X Flare periods", "Carbon content"),
        (by_heat, "X Flare periods", "Heating value"),
        (by_estimate, "X Flare events", "Carbon content"),
    ],
)
def test_a_sample_of_zero_beside_a_quantity(make, sheet, heading):
    book = make()
    book[sheet][0][heading] = 0
    finding, _ = warning_of(book)
    assert (finding.code, finding.path) == (
        "workbook-caution",
        f"{sheet}[1] ({heading})",
    )


def test_zeros_across_an_idle_month_are_no_samples():
    book = ammonia()
    book["G Months"][1] |= {"Quantity": 0, "Carbon content": 0, "Molecular weight": 0}
    book["G Months"][2]["Carbon content"] = None
    finding, xml = warning_of(book)
    assert finding.code == "workbook-substituted"
    assert gases(xml)["Carbon Dioxide"] == "484000.0"  # 11 x 44/12 x 1000 x 16 x 0.75


@pytest.mark.parametrize(
    ("make", "sheet", "row", "heading", "value"),
    [
        (ammonia, "G Months", 4, "Molecular weight", 0),
        (by_carbon, "X Flare periods", 9, "Molecular weight", 0),
        (by_estimate, "X Flare events", 1, "Molecular weight", 0),
        (by_composition, "X Flare compounds", 1, "Carbon atoms", 0),
        (lime, "S Product months", 7, "MgO", 0.8),
        (lime, "S Byproducts", 2, "Unsold: MgO", 0.8),
    ],
)
def test_an_impossible_input_is_named_by_its_cell(make, sheet, row, heading, value):
    book = make()
    book[sheet][row - 1][heading] = value
    assert error_of(book).path == f"{sheet}[{row}] ({heading})"


def test_a_percent_sign_in_the_heading_of_a_fraction():
    book = lime()
    sludge = book["S Byproducts"][1]
    sludge["Unsold: MgO"] = "0.005"
    clean = xml_of(book)
    del sludge["Unsold: MgO"]
    sludge["Unsold: MgO (%)"] = 0.5
    assert error_of(book).path == "S Byproducts[2] (Unsold: MgO)"
    sludge["Unsold: MgO (%)"] = "0.5%"
    assert xml_of(book) == clean


def test_a_percent_sign_in_the_heading_of_a_percentage():
    book = plant("D")
    for row in book["Parent companies"]:
        row["Ownership %"] = row.pop("Ownership")
    assert texts(xml_of(book), "PercentOwnershipInterest") == ["80", "20"]


def test_rules_speak_of_headings_and_sheets():
    book = plant("D")
    book["D Fuels"][0]["Heat input"] = -5
    assert error_of(book).message.startswith("Heat input is -5")
    book = plant("PP")
    del book["PP Quarters by mass"][2]
    assert "no row on PP Quarters by mass for Third Quarter" in error_of(book).message


def test_the_users_text_is_not_reworded():
    book = lime()
    book["S Byproducts"][1]["Byproduct name"] = "ProductName"
    book["S Byproducts"].append(book["S Byproducts"][1] | {"Unsold: quantity": 1})
    assert "'ProductName'" in error_of(book).message


def test_a_flares_substitutions_are_asked_for_in_days(tmp_path):
    ghgrp.template(tmp_path / "x.xlsx", year=2024, subparts=["X"])
    headings = load_workbook(tmp_path / "x.xlsx")["X Flares"][1]
    notes = [c.comment.text for c in headings if "times substituted" in c.value]
    assert notes
    assert all("days" in note and "periods used" not in note for note in notes)


def test_a_sheet_saved_as_xlsx_beside_its_stale_csv_is_refused(tmp_path):
    folder = shutil.copytree("examples/plant", tmp_path / "plant")
    (folder / "D_Fuels.xlsx").touch()
    with pytest.raises(ghgrp.ReportError, match=r"Only D_Fuels\.csv is read"):
        ghgrp.build(folder)


def test_an_unquoted_thousands_comma_does_not_spill_into_the_notes(tmp_path):
    folder = shutil.copytree("examples/plant", tmp_path / "plant")
    fuels = folder / "D_Fuels.csv"
    text = fuels.read_text("utf-8").replace("(mmBtu)", "(mmBtu),Notes")
    fuels.write_text(text.replace("12240", '"12,240",240'), "utf-8")
    assert xml_of(folder) == xml_of("examples/plant")
    fuels.write_text(text.replace("12240", "12,240"), "utf-8")
    with pytest.raises(ghgrp.ReportError, match=r"csv:3: .*comma in 12,240"):
        ghgrp.build(folder)
