"""Prefilled rows, a method for the year, periods across, units, and the next year."""

import csv
import json

import pytest

import ghgrp
from tests.subparts.g.test_figures import ammonia
from tests.subparts.s.test_figures import lime
from tests.subparts.x.test_figures import mass_balance
from tests.subparts.x.test_flare_figures import by_heat
from tests.workbook.sheets import (
    MONTHS,
    error_of,
    gases,
    grids,
    plant,
    save_csv,
    save_xlsx,
    texts,
    xml_of,
)


def template(folder, subparts):
    ghgrp.template(folder / "new.json", year=2024, subparts=subparts)
    return json.loads((folder / "new.json").read_text())


def test_untouched_rows_are_no_data(tmp_path):
    new = template(tmp_path, "G,X,PP")
    assert [row["Month"] for row in new["G Months"]] == MONTHS
    assert len(new["PP Quarters by volume"]) == len(new["G CEMS quarters"]) == 4
    book = plant("G", "X", "PP")
    assert xml_of(new | book) == xml_of(book)


def test_an_untouched_month_among_others_is_missing():
    book = ammonia()
    book["G Months"][6] = {"Month": "July"}
    assert "for July, or only a blank one" in error_of(book).message


def test_end_uses_that_are_left_blank_are_zero(tmp_path):
    book = plant("PP")
    tons = {u["Application name"]: u["Quantity of CO2"] for u in book["PP End uses"]}
    uses = template(tmp_path, "PP")["PP End uses"]
    for use in uses:
        if float(tons[use["Application name"]]):
            use["Quantity of CO2 (metric tons)"] = tons[use["Application name"]]
    xml = xml_of(book | {"PP End uses": uses})
    names, amounts = texts(xml, "ApplicationName"), texts(xml, "QuantityofCO2/*")
    assert dict(zip(names, map(float, amounts), strict=True)) == {
        name: float(amount) for name, amount in tons.items()
    }
    assert set(texts(xml, "ImportExport")) == {"All"}


def given_once(rows, *headings):
    for row in rows[1:]:
        for heading in headings:
            del row[heading]


def test_a_method_in_the_first_period_holds_for_the_year():
    other = {"Quantity determination method": "Other"}
    other["Other quantity determination method"] = "Bills"
    book = ammonia(**other) | {k: v for k, v in plant("PP").items() if "PP" in k}
    clean = xml_of(book)
    given_once(book["G Months"], *other, "Feedstock type", "Basis for carbon content")
    given_once(book["PP Quarters by mass"], "Standard of measure for CO2")
    assert xml_of(book) == clean


def test_neither_a_change_of_method_nor_a_flag_is_spread():
    book = ammonia()
    book["G Months"][0]["Quantity: substituted"] = "Y"
    assert texts(xml_of(book), "Quantity/IsSubstitutedIndicator") == ["Y"] + ["N"] * 11
    given_once(book["G Months"], "Basis for carbon content")
    book["G Months"][6]["Basis for carbon content"] = "ASTM D1946-90 (Reapproved 2006)"
    assert error_of(book).path == "G Months[2] (Basis for carbon content)"


def test_an_idle_month_needs_only_its_zero():
    book = lime()
    months = book["S Product months"]
    methods = [heading for heading in months[0] if "method" in heading]
    given_once(months, *methods)
    months[6] = {"Month": "July", "Lime produced": 0}
    found = texts(xml_of(book), "MethodUsedtoDetermineMassProduced")
    assert found == ["Weigh feeders"] * 6 + ["Did not operate"] + ["Weigh feeders"] * 5


def test_an_idle_month_takes_the_methods_that_the_others_agree_on():
    book = mass_balance()
    names = ("Unit", "Stream", "Month")
    for at in 0, 12:
        row = book["X Stream months"][at]
        book["X Stream months"][at] = {name: row[name] for name in names} | {
            "Quantity": 0
        }
    assert texts(xml_of(book), "VolumeorMassMethod") == ["Flow meter"] * 24


def by_item(rows, beside):
    """Unit, Item, Jan to Dec and a total, with the unit named in its first row only."""
    header, *body = rows
    found = [[*header[:beside], "Item", *(month[:3] for month in MONTHS), "Total"]]
    for start in range(0, len(body), 12):
        year = list(zip(*body[start : start + 12], strict=True))
        for at in range(beside + 1, len(header)):
            names = body[start][:beside] if at == beside + 1 else [None] * beside
            found.append([*names, header[at], *year[at], 1])
    return found


def test_months_across(tmp_path):
    book = plant("G", "X", "PP")
    clean, sheets = xml_of(book), grids(book)
    transposed = {
        name: list(map(list, zip(*sheets[name], strict=True)))
        for name in ("G Months", "X Stream months", "PP Quarters by mass")
    }
    assert xml_of(save_xlsx(sheets | transposed, tmp_path / "a.xlsx")) == clean
    sheets["G Months"] = [["Feed, 2024"], *by_item(sheets["G Months"], 1)]
    sheets["X Stream months"] = by_item(sheets["X Stream months"], 2)
    assert xml_of(save_csv(sheets, tmp_path / "b")) == clean
    sheets["G Months"][3][4] = "n/a"
    assert error_of(save_csv(sheets, tmp_path / "b")).path == "G Months!E4 (Quantity)"


def test_months_across_without_items(tmp_path):
    sheets = grids(ammonia())
    sheets["G Months"] = [["Unit", *MONTHS], ["A", *[5] * 12]]
    assert "a column Item" in error_of(save_csv(sheets, tmp_path)).message


@pytest.mark.parametrize(
    ("make", "sheet", "heading", "typed", "unit"),
    [
        (ammonia, "G Months", "Quantity", "849.5", "MMscf"),
        (lime, "S Product months", "Lime produced", 4_410_000, "lb"),
        (by_heat, "X Flare periods", "Volume", 2000, "Mscf"),
    ],
)
def test_a_quantity_unit(make, sheet, heading, typed, unit):
    book = make()
    for row in book[sheet]:
        row |= {heading: typed, "Quantity unit": unit}
    assert xml_of(book) == xml_of(make())
    for row in book[sheet]:
        row["Quantity unit"] = "tons"
    assert error_of(book).path == f"{sheet}[1] (Quantity unit)"


def test_a_quantity_unit_holds_for_its_own_stream():
    book = mass_balance()
    for row in book["X Stream months"][12:]:
        row["Quantity"] = 2000
    book["X Stream months"][12]["Quantity unit"] = "metric tons"
    assert xml_of(book) == xml_of(mass_balance())


def test_a_meter_in_short_tons():
    book = plant("PP")
    for row in book["PP Quarters by mass"]:
        row |= {"Mass of stream": 25000, "CO2 concentration": 1}
    book["PP Quarters by mass"][0]["Quantity unit"] = "short tons"
    xml = ghgrp.dumps(ghgrp.build(book).report)
    assert gases(xml) == {"Carbon Dioxide": "90718.5"}  # 100,000 x 0.90718474


def test_next_year_opens_with_the_closing_stock_and_no_idle_month(tmp_path):
    book = lime()
    book["S Product months"][6] = {"Month": "July", "Lime produced": 0}
    book["S Product months"][6]["Amount sold method"] = "Did not operate"
    ghgrp.export(ghgrp.build(book).report, tmp_path, next_year=True)

    def rows(name):
        with (tmp_path / name).open(encoding="utf-8-sig", newline="") as stream:
            return list(csv.DictReader(stream))

    product, dust = rows("S_Products.csv")[0], rows("S_Byproducts.csv")[0]
    assert product["Begin year inventory (short tons) *"] == "900"
    assert product["End year inventory (short tons) *"] == ""
    assert dust["Sold: begin year inventory (short tons)"] == "900"
    methods = [row["CaO method *"] for row in rows("S_Product_months.csv")]
    assert methods == ["ASTM C25-06"] * 6 + [""] + ["ASTM C25-06"] * 5
