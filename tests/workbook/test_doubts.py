"""Inputs that cannot be right, and one finding for one slip."""

from decimal import Decimal

import pytest

import ghgrp
from tests.subparts.s.test_figures import lime
from tests.subparts.x.test_flare_figures import by_carbon, by_composition, by_heat
from tests.workbook.sheets import error_of, grids, plant, save_csv, texts, xml_of

G, S, X, FLARE = "G Months", "S Product months", "X Stream months", "X Flare periods"
YEAR, SECOND_YEAR = range(12), range(12, 24)


def ammonia():
    return plant("G")


def power():
    return plant("D")


def methanol():
    return plant("X")


def findings_of(book, **options):
    try:
        return ghgrp.build(book, **options).findings
    except ghgrp.ReportError as error:
        return error.findings


def times(factor):
    return lambda value: Decimal(value) * Decimal(factor)


@pytest.mark.parametrize(
    ("make", "sheet", "rows", "heading", "slip", "told"),
    [
        (ammonia, G, [2], "Molecular weight", times(10), "factor of 10 "),
        (ammonia, G, YEAR, "Molecular weight", "0.585", "2 to 28"),
        (ammonia, G, YEAR, "Molecular weight", "44", "2 to 28"),
        (ammonia, G, [2], "Quantity", 0, "0 in March alone"),
        (ammonia, G, SECOND_YEAR, "Quantity", times("0.001"), "Mscf"),
        (ammonia, G, YEAR, "Carbon content", 0, "little or nothing"),
        (lime, S, [2], "Lime produced", 0, "0 in March alone"),
        (lime, S, YEAR, "MgO", "0.0002", "0.002 to 0.07"),
        (lime, "S Byproduct months", YEAR, "Amount sold", times(9), "all the lime"),
        (power, "D Units", [0], "Part 75 CO2", "198431.8", "short and metric tons"),
        (ammonia, G, [2], "Carbon content", "0.3705", "in March"),
        (ammonia, G, YEAR, "Carbon content", "0.95", "0.1 to 0.86"),
        (ammonia, G, YEAR, "Carbon content", times(100), "row 2 to row 12"),
        (ammonia, G, [2], "Quantity", times(1000), "factor of 1,000 "),
        (ammonia, G, [2], "Feedstock type", "Liquid", "count as gallons"),
        (ammonia, G, [3], "Month", "March", "given twice"),
        (lime, S, YEAR, "Lime produced", times(2000), "pounds and short tons"),
        (lime, S, [2], "Lime produced", times(10), "in March"),
        (lime, S, [2], "CaO", "0.59", "0.59"),
        (lime, S, [2], "Lime produced method", "Did not operate", "2205 short tons"),
        (lime, "S Byproduct months", YEAR, "Amount sold", times(2000), "pounds"),
        (lime, "S Products", [0], "End year inventory", times(2000), "opening stock"),
        (methanol, X, SECOND_YEAR, "Quantity", times("0.001"), "factor of 1,000 "),
        (methanol, X, SECOND_YEAR, "Quantity", times("2.2046"), "pounds and kg"),
        (methanol, X, SECOND_YEAR, "Carbon content", "0.998", "of 'Methanol'"),
        (methanol, X, [14], "Quantity", 0, "no product in March"),
        (methanol, X, [3], "Quantity", 0, "no feedstock in April"),
        (methanol, X, YEAR, "Molecular weight", "28.96", "of natural gas"),
        (methanol, "X Streams", [0], "Measured as", "Gas in kg", "'Gas in scf'"),
        (by_carbon, FLARE, [4], "Volume", times(1000), "in period 5"),
        (by_heat, FLARE, range(52), "Volume", 2, "MMscf"),
        (by_heat, FLARE, range(52), "Heating value", "0.001", "1,000,000"),
        (by_composition, "X Flare compound periods", range(52), "Concentration", 0.5, "85"),
    ],
)  # fmt: skip
def test_a_slip_is_told_once_at_its_cell(make, sheet, rows, heading, slip, told):
    book = make()
    for row in (book[sheet][n] for n in rows):
        row[heading] = slip(row[heading]) if callable(slip) else slip
    (finding,) = findings_of(book)
    assert finding.path == f"{sheet}[{rows[0] + 1}] ({heading})"
    assert told in finding.message


@pytest.mark.parametrize(
    ("make", "sheet", "one", "other"),
    [(lime, S, "CaO", "MgO"), (ammonia, G, "Carbon content", "Molecular weight")],
)
def test_swapped_columns(make, sheet, one, other):
    book = make()
    for row in book[sheet]:
        row[one], row[other] = row[other], row[one]
    assert all("swapped" in finding.message for finding in findings_of(book))
    assert len(findings_of(book)) == 1


def test_coal_named_for_gas():
    book = power()
    book["D Fuels"][0]["Fuel type"] = "Bituminous"
    (finding,) = findings_of(book)
    assert "coal and gas are mixed up" in finding.message


@pytest.mark.parametrize(
    ("kind", "count"), [("High calcium lime", 1), ("High-Calcium, Hydrated", 0)]
)
def test_lime_in_metric_tons_against_sales_in_short_tons(kind, count):
    book = lime()
    sold = {"Product type": kind, "Annual quantity lime product sold": 12 * 2205 + 300}
    book["S Products"][0] |= sold
    assert findings_of(book) == []
    for row in book[S]:
        row["Lime produced"] = 2000
    assert ["1.1023" in f.message for f in findings_of(book)] == [True] * count


def test_one_of_two_units_at_a_tenth():
    book = ammonia()
    for row in book[G][:12]:
        row["Quantity"] = times("0.1")(row["Quantity"])
    (finding,) = findings_of(book)
    assert "ammonia produced would give" in finding.message


def test_half_a_year_in_another_unit():
    book = ammonia()
    for row in book[G][6:12]:
        row["Quantity"] = times("0.001")(row["Quantity"])
    (finding,) = findings_of(book)
    assert finding.message.startswith("6 periods have at most")


def test_one_units_months_pasted_for_another():
    book = ammonia()
    book[G][12:] = [row | {"Unit": "Ammonia 2"} for row in book[G][:12]]
    (finding,) = findings_of(book)
    assert (finding.code, finding.path) == ("entered-twice", f"{G}[13] (Quantity)")


def test_an_ignored_doubt_hides_nothing():
    book = methanol()
    book[X][14]["Quantity"] = times(10)(book[X][14]["Quantity"])
    assert [f.code for f in findings_of(book)] == ["period-outlier"]
    assert "figures-disagree" in [
        f.code for f in findings_of(book, ignore="period-outlier")
    ]


@pytest.mark.parametrize(
    ("first", "count", "step", "cell", "side"),
    [(3, 3, 1, "E2", "right"), (3, 3, -1, "C2", "left"), (0, 8, 1, "B2", "right")],
)
def test_a_shifted_block(first, count, step, cell, side, tmp_path):
    sheets = grids(ammonia())
    for row in sheets[G][1:13]:
        block, row[first : first + count] = row[first : first + count], [None] * count
        row[first + step : first + step + count] = block
    error = error_of(save_csv(sheets, tmp_path))
    assert error.path == f"{G}!{cell}"
    assert f"too far to the {side}" in error.message


def test_a_renamed_unit_is_missed_once():
    book = methanol()
    book["X Mass balance units"][0]["Unit name"] = "MeOH"
    (finding,) = findings_of(book)
    assert "called 'Methanol 1'. It has only 'MeOH'" in finding.message


def test_a_missing_month_is_named_with_its_own_sheet():
    book = lime()
    del book[S][6]
    assert f"no row on {S} for July" in error_of(book).message


def test_a_state_by_its_name():
    book = plant("D")
    book["Facility"]["State"] = book["Parent companies"][0]["State"] = "Texas"
    xml = xml_of(book)
    assert (texts(xml, "StateCode"), texts(xml, "State")[0]) == (["TX"], "TX")
