"""Sheets as people keep them read like clean ones, or the message names the cell."""

from datetime import date, datetime
from decimal import Decimal, localcontext

import pytest
from openpyxl.utils.datetime import MAC_EPOCH

import ghgrp
from tests.workbook.sheets import (
    error_of,
    errors_of,
    grids,
    patch,
    plant,
    save_csv,
    save_xlsx,
    texts,
    xml_of,
)


@pytest.fixture(scope="module")
def clean():
    return xml_of(plant("D", "PP"))


def untidy(sheets):
    """A title, empty rows, reversed columns, other letter case and stray spaces."""
    found = {}
    for name, (header, *rows) in sheets.items():
        header = [f" {heading.upper()}\u00a0" for heading in header]
        padded = [[f" {cell} " if cell else None for cell in row] for row in rows]
        body = [[None, *reversed(row)] for row in (header, *padded)]
        found[f"{name.lower()} "] = [
            ["Bluestem works, 2024; draft"],
            [],
            *body[:2],
            [],
            *body[2:],
            [None, " "],
        ]
    return found


def test_untidy_sheets(clean, tmp_path):
    sheets = untidy(grids(plant("D", "PP")))
    assert xml_of(save_xlsx(sheets, tmp_path / "book.xlsx")) == clean
    assert xml_of(save_csv(sheets, tmp_path / "book")) == clean


@pytest.mark.parametrize("delimiter", [",", ";", "\t"])
@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "cp1252", "utf-16"])
def test_csv_dialects(delimiter, encoding, tmp_path):
    book = plant("D")
    book["D Units"][0]["Unit description"] = "Turbine n° 1 – “Société”; east, west"
    assert xml_of(save_csv(grids(book), tmp_path, delimiter, encoding)) == xml_of(book)


def test_another_code_page_is_not_guessed_at(tmp_path):
    book = plant("D")
    book["D Units"][0]["Unit description"] = "Société"
    error = error_of(save_csv(grids(book), tmp_path, encoding="mac_roman"))
    assert (error.file, error.line) == (str(tmp_path / "D Units.csv"), 2)
    assert "CSV UTF-8" in error.message


@pytest.mark.parametrize(
    ("sheet", "heading", "typed"),
    [
        ("D Units", "Acid rain program", "Yes"),
        ("D Units", "Acid rain program", True),
        ("D Units", "Part 75 methodology", "appendix g,  equation g–4"),
        ("D Units", "Part 75 CO2", "218,731.6"),
        ("D Units", "Part 75 CO2", "218 731.6"),
        ("D Units", "Part 75 CO2", "2.187316E+05"),
        ("D Units", "Part 75 CO2", 218731.60000000003),
        ("D Units", "Part 75 CO2", "218731.60000000003"),
        ("D Units", "Plant code", 990533.0),
        ("D Units", "Plant code", "990533.0"),
        ("D Units", "G-4: hours fuel flow substituted", "6.0"),
        ("D Units", "Methodology start date", "1/1/2024"),
        ("D Units", "Methodology start date", date(2024, 1, 1)),
        ("D Units", "Methodology end date", datetime(2024, 12, 31, 23, 59)),
        *(
            ("D Units", "Methodology end date", text)
            for text in (
                "12/31/2024",
                "12/31/24",
                "31.12.2024",
                "31-Dec-24",
                "December 31, 2024",
                "2024/12/31 0:00",
                "20241231",
            )
        ),
        ("D Fuels", "Unit", "COGEN  1"),
        ("D Fuels", "Unit", None),
        *(
            ("PP Quarters by mass", "Quarter", q)
            for q in ("Q1", 1, "1st quarter", "Q1 2024")
        ),
        ("PP Quarters by mass", "CO2 concentration", "99.9 %"),
        ("PP Meters", "Meter import export", "n/a"),
        ("Parent companies", "Ownership", "80%"),
    ],
)
def test_other_spellings(sheet, heading, typed, clean):
    book = plant("D", "PP")
    book[sheet][0][heading] = typed
    assert xml_of(book) == clean


@pytest.mark.parametrize(
    "typed", ["Jan", "JAN.", 1, "Jan-24", "2024-01", date(2024, 1, 31)]
)
def test_months(typed):
    book = plant("G")
    book["G Months"][0]["Month"] = typed
    assert texts(xml_of(book), "MonthName")[0] == "January"


@pytest.mark.parametrize(
    ("typed", "code"),
    [
        (2134, "02134"),
        (601, "00601"),
        ("2134-1234", "02134-1234"),
        ('="02134"', "02134"),
    ],
)
def test_a_zip_code_gets_its_zero_back(typed, code):
    book = plant("D")
    book["Facility"]["ZIP code"] = book["Parent companies"][0]["ZIP code"] = typed
    xml = xml_of(book)
    assert texts(xml, "AddressPostalCode")[0] == texts(xml, "Zip")[0] == code


@pytest.mark.parametrize(
    ("typed", "number"),
    [
        (0.1 + 0.2, "0.3"),
        (1000000.1 - 1000000, "0.1"),
        (1.1 * 1.1 * 1000, "1210"),
        (10000000.1234567, "10000000.1234567"),
        (1e-7, "0.0000001"),
        (Decimal("1E+3"), "1000"),
    ],
)
def test_no_float_noise_reaches_the_report(typed, number):
    book = plant("D")
    book["D Fuels"][0]["Heat input"] = typed
    assert texts(xml_of(book), "TotalHeatCombustionInput")[0] == number


def test_the_callers_decimal_context_has_no_say():
    expected = xml_of(plant("D", "G", "X", "PP"))
    with localcontext(prec=3):
        assert xml_of(plant("D", "G", "X", "PP")) == expected


@pytest.mark.parametrize(
    ("heading", "typed", "cause"),
    [
        ("Part 75 CO2", "218731,6", "decimal mark"),
        ("Part 75 CO2", "21,87,31", "not a number"),
        ("Part 75 CO2", "12 tons", "not a number"),
        ("Part 75 CO2", "5%", "percentage"),
        ("Part 75 CO2", float("nan"), "not a number"),
        ("Part 75 CO2", "1e5000", "more than 100 digits"),
        ("Part 75 CO2", 10**5000, "more than 100 digits"),
        ("Part 75 CO2", date(2024, 1, 2), "holds a date"),
        ("Part 75 CO2", {"a": 1}, "no cell value"),
        ("Part 75 CO2", -1, "negative"),
        ("Part 75 CO2", None, "This is required. Fill it in."),
        ("G-4: hours fuel flow substituted", 1.5, "whole number"),
        ("Methodology end date", "01/02/2024", "2024-01-02 or 2024-02-01"),
        ("Methodology end date", "2024-02-30", "not a date"),
        ("Methodology end date", 45657, "format it as a date"),
        ("Methodology end date", None, "required"),
        ("Part 75 methodology", "CMES", "'CEMS'"),
        ("Biogenic CO2", None, "This is required"),
        ("Plant code", "\x1b[0m", "U+001B"),
        ("Unit description", "bell\a", "U+0007"),
    ],
    ids=lambda value: "huge" if isinstance(value, int) and value > 1e9 else None,
)
def test_a_faulty_cell_is_named_once(heading, typed, cause):
    book = plant("D")
    book["D Units"][0][heading] = typed
    error = error_of(book)
    assert error.path == f"D Units[1] ({heading})"
    assert cause in error.message


def test_findings_name_the_file_sheet_and_cell(tmp_path):
    book = plant("D")
    book["D Fuels"][1]["Heat input"] = -5
    book["Facility"]["End date"] = "2025-12-31"
    found = errors_of(save_xlsx(grids(book), tmp_path / "book.xlsx"))
    assert {(f.file, f.path) for f in found} == {
        (str(tmp_path / "book.xlsx"), path)
        for path in ("D Fuels!C3 (Heat input)", "Facility!B14 (End date)")
    }
    found = errors_of(save_csv(grids(book), tmp_path / "csv"))
    assert {(f.file, f.line) for f in found} == {
        (str(tmp_path / "csv" / "D Fuels.csv"), 3),
        (str(tmp_path / "csv" / "Facility.csv"), 14),
    }


@pytest.mark.parametrize(
    ("typed", "mark", "number"),
    [
        ("1234,5", None, "1234.5"),
        ("1.234,5", None, "1234.5"),
        ("1,234.5", None, "1234.5"),
        ("0,125", None, "0.125"),
        ("1.234.567", None, "1234567"),
        ("1,234", "comma", "1.234"),
        ("1,234", "point", "1234"),
    ],
)
def test_numbers_in_a_semicolon_file(typed, mark, number, tmp_path):
    book = plant("D") | {"About": {"Decimal mark": mark}}
    book["D Units"][0]["Part 75 CO2"] = "218731,6" if mark == "comma" else "218731.6"
    book["D Fuels"][0]["Heat input"] = typed
    xml = xml_of(save_csv(grids(book), tmp_path, ";"))
    assert texts(xml, "TotalHeatCombustionInput")[0] == number


@pytest.mark.parametrize("typed", ["1,234", "1.234"])
def test_an_ambiguous_number_in_a_semicolon_file(typed, tmp_path):
    book = plant("D")
    book["D Fuels"][0]["Heat input"] = typed
    error = error_of(save_csv(grids(book), tmp_path, ";"))
    assert error.path == "D Fuels!C2 (Heat input)"
    assert "could mean" in error.message


def formatted(tmp_path, sheet, cell, value, code):
    def edit(workbook):
        workbook[sheet][cell] = value
        workbook[sheet][cell].number_format = code

    return save_xlsx(grids(plant("D", "PP")), tmp_path / "book.xlsx", edit)


@pytest.mark.parametrize(
    ("sheet", "cell", "value", "code"),
    [
        ("PP Quarters by mass", "D2", 0.999, "0.0%"),
        ("Parent companies", "F2", 0.8, "0%"),
        ("Parent companies", "F2", 80, '0"%"'),
        ("Parent companies", "F2", 80, "0\\%"),
        ("D Fuels", "C2", 3663900, "#,##0.00"),
        ("D Units", "F2", 45657, "m/d/yyyy"),
    ],
)
def test_number_formats(sheet, cell, value, code, clean, tmp_path):
    assert xml_of(formatted(tmp_path, sheet, cell, value, code)) == clean


def test_dates_from_a_mac(clean, tmp_path):
    book = plant("D", "PP")
    book["Facility"]["End date"] = date(2024, 12, 31)
    path = save_xlsx(
        grids(book), tmp_path / "book.xlsx", lambda w: setattr(w, "epoch", MAC_EPOCH)
    )
    assert xml_of(path) == clean


def test_formulas(clean, tmp_path):
    def saved_as(result):
        path = formatted(tmp_path, "D Fuels", "C2", "=3663899+1", "General")
        return patch(path, rb'(<c r="C2")>(<f>.*?</f>)<v ?/?>(</v>)?', result)

    assert xml_of(saved_as(rb"\1>\2<v>3663900.0000000005</v>")) == clean
    for result, cause in (
        (rb"\1>\2", "no saved result"),
        (rb"\1>\2<v>0</v>", "no saved result"),  # from a library that cannot calculate
        (rb'\1 t="e">\2<v>#DIV/0!</v>', "#DIV/0!"),
    ):
        error = error_of(saved_as(result))
        assert error.path == "D Fuels!C2 (Heat input)"
        assert cause in error.message


def test_merged_cells(tmp_path):
    sheets = grids(plant("G"))
    path = save_xlsx(
        sheets, tmp_path / "a.xlsx", lambda w: w["G Months"].merge_cells("A2:A13")
    )
    assert xml_of(path) == xml_of(plant("G"))
    sheets["G Months"][1][3] = 5
    path = save_xlsx(
        sheets, tmp_path / "b.xlsx", lambda w: w["G Months"].merge_cells("D2:D3")
    )
    assert error_of(path).path == "G Months!D3 (Quantity)"


@pytest.mark.parametrize(
    ("heading", "cause"),
    [
        ("Heat imput (mmBtu)", "Did you mean 'Heat input (mmBtu)'"),
        ("Heat input (GJ)", "not this column's unit"),
        ("Fuel type", "twice"),
        (None, "no heading"),
    ],
)
def test_a_column_is_never_dropped_in_silence(heading, cause, tmp_path):
    sheets = grids(plant("D"))
    sheets["D Fuels"][0][2] = heading
    error = errors_of(save_xlsx(sheets, tmp_path / "book.xlsx"))[0]
    assert error.path.startswith("D Fuels!C")
    assert cause in error.message


def test_a_heading_and_a_row_that_disagree_on_the_unit():
    book = plant("D")
    unit = book["D Units"][0]
    unit["Part 75 CO2 (short tons)"] = unit.pop("Part 75 CO2")
    unit["Part 75 CO2: unit of measure"] = "Pounds"
    assert "heading says short tons" in errors_of(book)[0].message


def test_the_users_own_sheets_and_columns(clean, tmp_path):
    book = plant("D", "PP")
    book["D Fuels"][0] |= {"# Invoice": "=A1", "Notes": "checked"}
    sheets = grids(book) | {"# D Fuels 2023": [[1]]}
    assert xml_of(save_xlsx(sheets, tmp_path / "book.xlsx")) == clean
    (warning,) = ghgrp.build(
        save_xlsx(sheets | {"Scratch": [[1]]}, tmp_path / "book.xlsx")
    ).findings
    assert (warning.severity, warning.path) == ("warning", "Scratch")


@pytest.mark.parametrize("name", ["D Fuel", "D Fuels (2)", "Parent company", "C Units"])
def test_a_sheet_that_looks_like_ours_is_an_error(name, tmp_path):
    sheets = grids(plant("D")) | {name: [["Unit"], ["Cogen 1"]]}
    assert error_of(save_xlsx(sheets, tmp_path / "book.xlsx")).path == name


def test_a_row_sorted_above_the_headings(tmp_path):
    sheets = grids(plant("D"))
    sheets["D Fuels"].insert(0, sheets["D Fuels"].pop())
    assert error_of(save_xlsx(sheets, tmp_path / "book.xlsx")).path == "D Fuels!1:1"


@pytest.mark.parametrize(
    ("name", "cause"),
    [("Amonia 2", "Did you mean 'Ammonia 2'"), (None, "Name the row")],
)
def test_a_row_without_its_unit(name, cause):
    book = plant("G")
    book["G Months"][20]["Unit"] = name
    error = errors_of(book)[0]
    assert error.path == "G Months[21] (Unit)"
    assert cause in error.message


def test_two_units_of_one_name():
    book = plant("D")
    book["D Units"] *= 2
    assert "2 rows of D Units are called" in errors_of(book)[0].message
