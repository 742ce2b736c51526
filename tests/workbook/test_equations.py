"""Each subpart from raw inputs. The arithmetic beside each figure is the regulation's."""

from decimal import Decimal

import pytest
from lxml import etree

import ghgrp

from .sheets import MONTHS, PLANT, error_of, errors_of, gases, plant, texts, xml_of

GASES = "GHGasQuantity/CalculatedValue"
DIRECT = "TotalNonBiogenicCO2eFacilitySubpartsCtoJJ"


def test_example_plant_is_clean_under_both_schemas(epa, epa_schema, tmp_path):
    output = tmp_path / "report.xml"
    assert ghgrp.build(PLANT, output).findings == []
    epa_schema.assertValid(etree.parse(output))
    assert ghgrp.check(output, epa) == []
    assert xml_of(PLANT, bindings=epa) == output.read_bytes()


def power():
    book = plant("D")
    book["D Units"][0]["Part 75 CO2"] = 110230
    book["D Fuels"] = [{"Fuel type": "Bituminous", "Heat input": 1_000_000}]
    return book


def test_subpart_d():
    xml = xml_of(power())
    # 110230 / 1.1023; 1e6 mmBtu x 0.011 and x 0.0016 kg; warming potentials 28 and 265
    assert texts(xml, "CH4EmissionsCO2Equivalent/CalculatedValue") == ["308.0"]
    assert texts(xml, "N2OEmissionsCO2Equivalent/CalculatedValue") == ["424.0"]
    assert gases(xml) == {
        "Carbon Dioxide": "100000.0",
        "Biogenic Carbon dioxide": "0.0",
        "Methane": "11.00",
        "Nitrous Oxide": "1.600",
    }
    assert texts(xml, DIRECT) == ["100732.0"]
    assert texts(xml, "UnitType") == ["Electricity Generator"]


def test_coal_option():
    book = power()
    book["D Fuels"][0]["Energy-industry CH4 factor"] = "Yes"
    assert gases(xml_of(book))["Methane"] == "1.00"


def test_coal_option_leaves_other_fuels_alone():
    book = plant("D")
    book["D Fuels"][0]["Energy-industry CH4 factor"] = "Y"
    assert xml_of(book) == xml_of(plant("D"))


def test_a_blend_takes_its_figures_directly():
    book = power()
    blend = {"Blend fuel name": "Mix", "Other blend fuel type": "Blend (Solid)"}
    book["D Fuels"] = [blend | {"Heat input": 5, "CH4 as CO2e": 56, "N2O as CO2e": 53}]
    report = ghgrp.build(book, draft=True).report
    assert texts(ghgrp.dumps(report), DIRECT) == ["100109.0"]


def ammonia(**changes):
    book = plant("G")
    book["G Units"] = [{"Unit name": "A"}]
    month = {
        "Feedstock type": "Gas",
        "Quantity": 849_500_000,
        "Carbon content": "0.75",
        "Molecular weight": 16,
        "Quantity determination method": "Flow meter",
        "Basis for carbon content": "ASTM D1945-03",
    }
    book["G Months"] = [month | {"Month": name} | changes for name in MONTHS]
    return book


@pytest.mark.parametrize(
    ("changes", "tons"),
    [
        # 12 x 44/12 x 1e6 kg-mole x 16 x 0.75 / 1000
        ({}, "528000.0"),
        # 12 x 44/12 x 10000 gallons x 2.5 / 1000
        (
            {"Feedstock type": "Liquid", "Quantity": 10000, "Carbon content": 2.5},
            "1100.0",
        ),
        # 12 x 44/12 x 12345 kg x 0.75 / 1000 = 407.385
        (
            {
                "Feedstock type": "Solid",
                "Quantity": 12345,
                "Quantity determination method": "Company records",
            },
            "407.4",
        ),
    ],
)
def test_subpart_g(changes, tons):
    xml = xml_of(ammonia(**changes))
    assert texts(xml, "AnnualCO2Emission/CalculatedValue") == [tons]
    assert texts(xml, DIRECT) == [tons]


def test_a_unit_that_changes_its_feedstock():
    book = ammonia()
    book["G Months"][0] |= {
        "Feedstock type": "Liquid",
        "Quantity": 3000,
        "Carbon content": 2,
    }
    # 11 x 44000 + 44/12 x 3000 x 2 / 1000
    assert gases(xml_of(book))["Carbon Dioxide"] == "484022.0"


def test_missing_carbon_content_is_substituted_and_reported():
    book = ammonia()
    book["G Months"][3]["Carbon content"] = None
    book["G Months"][4]["Carbon content"] = "0.69"
    book["G Months"].reverse()
    built = ghgrp.build(book)
    (note,) = built.findings
    assert (note.code, note.path) == (
        "workbook-substituted",
        "G Months[9] (Carbon content)",
    )
    assert "0.72" in note.message
    xml = ghgrp.dumps(built.report)
    # 44/12 x 16000 x (10 x 0.75 + 0.72 + 0.69)
    assert gases(xml)["Carbon Dioxide"] == "522720.0"
    flags = texts(xml, "CarbonContent/IsSubstitutedIndicator")
    assert [
        m for m, flag in zip(texts(xml, "MonthName"), flags, strict=True) if flag == "Y"
    ] == ["April"]


def test_the_users_own_substitute_is_not_a_sample():
    book = ammonia()
    book["G Months"][3]["Carbon content"] = None
    book["G Months"][4] |= {"Carbon content": "0.5", "Carbon content: substituted": "Y"}
    (note,) = ghgrp.build(book).findings
    assert "with 0.75," in note.message


@pytest.mark.parametrize(
    ("month", "heading", "value", "cause"),
    [
        (5, "Quantity", None, "best estimate"),
        (5, "Quantity", -1, "negative"),
        (5, "Quantity", "n/a", "not a number"),
        (5, "Molecular weight", None, "no formula"),
        (5, "Carbon content", 75, "85% as 0.85"),
        (12, "Carbon content", None, "no later sample"),
    ],
)
def test_what_has_no_formula_is_not_guessed(month, heading, value, cause):
    book = ammonia()
    book["G Months"][month - 1][heading] = value
    error = error_of(book)
    assert error.path == f"G Months[{month}] ({heading})"
    assert cause in error.message


def test_a_month_without_a_row_or_with_two():
    book = ammonia()
    book["G Months"].append(book["G Months"][0])
    assert "January is given twice" in errors_of(book)[0].message
    book["G Months"] = book["G Months"][2:]
    assert "no row on G Months for February" in errors_of(book)[0].message


def test_a_figure_is_given_directly_where_its_inputs_are_not():
    flags = ("Quantity", "Carbon content", "Molecular weight")
    book = ammonia(**dict.fromkeys(flags), **{f"{f}: substituted": "N" for f in flags})
    assert error_of(book).path == "G Units[1] (Annual CO2)"
    book["G Units"][0]["Annual CO2"] = "1234.5"
    assert texts(xml_of(book), DIRECT) == ["1234.5"]


@pytest.mark.parametrize(
    ("book", "sheet", "heading", "expected"),
    [
        (ammonia(), "G Units", "Annual CO2", "528000.0"),
        (power(), "D Units", "Annual CO2", "100000.0"),
    ],
)
def test_a_figure_that_contradicts_its_inputs(book, sheet, heading, expected):
    book[sheet][0][heading] = expected
    assert texts(xml_of(book), GASES)[0] == expected
    book[sheet][0][heading] = 99
    error = error_of(book)
    assert (error.code, error.path) == (
        "workbook-contradicted",
        f"{sheet}[1] ({heading})",
    )
    assert (error.stated, error.expected) == (99, Decimal(expected))
    built = ghgrp.build(book | {"About": {"Wrong figures": "correct"}})
    assert built.findings[0].code == "workbook-corrected"
    assert texts(ghgrp.dumps(built.report), GASES)[0] == expected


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
    assert texts(xml, "AverageCalciumOxideContentValue/CalculatedValue") == ["0.95"]
    # 0.767396 x 2000 / 2205
    assert texts(xml, "AverageEmissionFactorValue/CalculatedValue") == ["0.696051"]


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


def mass_balance():
    book = plant("X")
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
    assert [e.path for e in errors_of(book)] == [
        f"X Stream months[{n}] (Quantity)" for n in range(13, 25)
    ]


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


def test_subpart_pp():
    book = plant("PP")
    for row, tons in zip(
        book["PP Quarters by mass"], (1000, 2000, 3000, 4001), strict=True
    ):
        row |= {"Mass of stream": tons, "CO2 concentration": "95%"}
    for row in book["PP End uses"]:
        row["Quantity of CO2"] = 9501 if row is book["PP End uses"][0] else 0
    xml = xml_of(book)
    # 10001 x 0.95 = 9500.95, half up
    assert texts(xml, "AnnualMassofCO2/MeasureValue") == ["9501.0"]
    assert texts(xml, "TotalCO2eSupplierSubpartsKKtoPP") == ["9501.0"]
    assert texts(xml, "UnitType") == ["CO2 Flow Meter"]


def test_a_percentage_in_a_fraction_column_is_named_once():
    book = plant("PP")
    book["PP Quarters by mass"][1]["CO2 concentration"] = 99.8
    assert error_of(book).path == "PP Quarters by mass[2] (CO2 concentration)"
