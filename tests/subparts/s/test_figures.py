"""Subpart S from raw inputs. The arithmetic beside each figure is the regulation's."""

import ghgrp
from tests.workbook.sheets import (
    MONTHS,
    error_of,
    gases,
    plant,
    texts,
    xml_of,
)

DIRECT = "TotalNonBiogenicCO2eFacilitySubpartsCtoJJ"


def lime():
    tests = {
        "CaO method": "ASTM C25-06",
        "MgO method": "ASTM C25-06",
        "Amount sold method": "Truck scales",
    }
    made = tests | {
        "Lime produced": 2205,
        "CaO": "95%",
        "MgO": 0.02,
        "Lime produced method": "Weigh feeders",
    }
    sold = tests | {
        "Byproduct": "Dust",
        "Amount sold": "220.5",
        "CaO": 0.5,
        "MgO": 0.01,
    }
    stock = {"Begin year inventory": "1,200", "End year inventory": 900}
    return plant() | {
        "Subpart S": {
            "Annual lime production capacity": 40000,
            "CO2 used on site": "No",
        },
        "S Products": [
            {"Product type": "High calcium lime", "Product name": "Pebble"} | stock
        ],
        "S Product months": [made | {"Month": month} for month in MONTHS],
        "S Byproducts": [
            {"Byproduct name": "Dust", "Byproduct sold": "Y"}
            | {f"Sold: {k}": v for k, v in stock.items()},
            {
                "Byproduct name": "Sludge",
                "Byproduct sold": "N",
                "Unsold: quantity": 441,
                "Unsold: CaO": 0.25,
                "Unsold: MgO": 0,
            },
        ],
        "S Byproduct months": [sold | {"Month": month} for month in MONTHS],
    }


def test_subpart_s():
    xml = xml_of(lime())
    # Lime: 24000 x (0.7848 x 0.95 + 1.0918 x 0.02) = 18417.504
    # Sold: 2400 x (0.7848 x 0.5 + 1.0918 x 0.01) = 967.9632
    # Unsold: 400 x 0.7848 x 0.25 = 78.48
    assert gases(xml) == {"Carbon Dioxide": "19463.9"}
    assert texts(xml, DIRECT) == ["19463.9"]
    assert texts(xml, "BeginYearInventory") == ["1200", "1200"]
    assert texts(xml, "AverageCalciumOxideContentValue/CalculatedValue") == [
        "0.95",
        "0.5",
    ]
    # 0.767396 and, for the sold dust, 0.403318, x 2000 / 2205
    assert texts(xml, "AverageEmissionFactorValue/CalculatedValue") == [
        "0.696051",
        "0.365821",
    ]


def test_a_missing_oxide_content_needs_a_new_test():
    book = lime()
    book["S Product months"][2]["CaO"] = None
    error = error_of(book)
    assert error.path == "S Product months[3] (CaO)"
    assert "new composition test" in error.message


def test_unsold_figures_of_a_sold_byproduct_are_not_dropped():
    book = lime()
    book["S Byproducts"][0]["Unsold: quantity"] = 10
    assert error_of(book).path == "S Byproducts[1] (Byproduct sold)"


def test_subpart_s_without_inputs_takes_its_total_directly():
    book = lime()
    del book["S Byproducts"], book["S Byproduct months"]
    for month in book["S Product months"]:
        del month["Lime produced"], month["CaO"], month["MgO"]
        month |= {
            f"{x}: substituted": "N"
            for x in ("CaO", "MgO", "Lime produced", "Lime sold")
        }
    assert error_of(book).path.endswith("(Process CO2)")
    book["Subpart S"]["Process CO2"] = "18417.504"
    assert gases(xml_of(book)) == {"Carbon Dioxide": "18417.5"}


def test_a_typed_average_is_held_against_the_months():
    book = lime()
    heading = "Average calcium oxide content value"
    book["S Averages"] = [{"Product name": "dust", heading: "0.5"}]
    assert texts(xml_of(book), "AverageCalciumOxideContentValue/*") == ["0.5", "0.95"]
    book["S Averages"][0][heading] = "0.6"
    assert error_of(book).path == f"S Averages[1] ({heading})"
    book["S Averages"][0]["Product name"] = "Kiln dust"
    (warning,) = ghgrp.build(book).findings
    assert "unchecked" in warning.message
