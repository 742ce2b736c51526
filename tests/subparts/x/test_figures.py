"""Subpart X from raw inputs. The arithmetic beside each figure is the regulation's."""

import ghgrp
from tests.workbook.sheets import (
    error_of,
    plant,
    texts,
    xml_of,
)

DIRECT = "TotalNonBiogenicCO2eFacilitySubpartsCtoJJ"


def mass_balance():
    book = plant("X")
    book["X Mass balance units"][0]["Product quantity"] = 24000
    for row in book["X Stream months"]:
        is_gas = row["Stream"] == "Pipeline gas"
        row["Quantity"] = 83_660_000 if is_gas else 2_000_000
        row["Carbon content"] = 0.75 if is_gas else 0.375
        row["Molecular weight"] = 16 if is_gas else None
    return book


def test_subpart_x_by_mass_balance():
    xml = xml_of(mass_balance())
    # 12 x 44/12 x (1e5 kg-mole at 60 F x 16 x 0.75 - 2e6 x 0.375) / 1000
    assert texts(xml, "AnnualCO2Emissions/CalculatedValue") == ["19800.0"]
    assert texts(xml, "AnnualQuantity/MeasureValue") == ["19200.0", "24000.0"]
    assert texts(xml, "AverageCarbonContentValue/CalculatedValue") == ["0.75", "0.375"]
    assert texts(xml, "PhysicalState") == ["Gaseous", "Liquid"]


def test_a_liquid_in_gallons():
    book = mass_balance()
    book["X Streams"][1] |= {
        "Measured as": "Liquid in gallons",
        "Annual quantity": 18000,
    }
    for row in book["X Stream months"][12:]:
        row |= {"Quantity": 500_000, "Carbon content": "1.125"}
    # 44 x (1.2e6 - 562500) / 1000
    assert texts(xml_of(book), DIRECT) == ["28050.0"]
    book["X Stream months"][12]["Carbon content"] = "37.5%"
    assert "per gallon" in error_of(book).message


def test_a_stream_without_inputs_is_not_left_out_of_the_balance():
    book = mass_balance()
    for row in book["X Stream months"][12:]:
        row["Quantity"] = row["Carbon content"] = None
    error = error_of(book)
    assert error.path == "X Stream months[13] (Quantity)"
    assert error.message.endswith("Likewise in row 14 to row 24.")


def test_before_2017_the_state_stands_on_the_stream():
    book = mass_balance()
    book["Facility"] |= {
        "Reporting year": 2015,
        "Start date": "2015-01-01",
        "End date": "2015-12-31",
    }
    report = ghgrp.build(book, draft=True).report
    xml = ghgrp.dumps(report)
    assert texts(xml, "ProductFeedStockDetails/PhysicalState") == ["Gaseous", "Liquid"]
    assert texts(xml, "AnnualAverageXIvtDetails") == []
    assert texts(xml, DIRECT) == ["19800.0"]
