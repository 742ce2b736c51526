"""Subpart G from raw inputs. The arithmetic beside each figure is the regulation's."""

import pytest

import ghgrp
from tests.workbook.sheets import (
    MONTHS,
    error_of,
    errors_of,
    gases,
    plant,
    texts,
    xml_of,
)

DIRECT = "TotalNonBiogenicCO2eFacilitySubpartsCtoJJ"


def ammonia(**changes):
    book = plant("G")
    book["G Units"] = [{"Unit name": "A"}]
    book["Subpart G"]["Total annual ammonia produced"] = 440_000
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
            {
                "Feedstock type": "Liquid",
                "Quantity": 10000,
                "Carbon content": 2.5,
                "Molecular weight": None,
            },
            "1100.0",
        ),
        # 12 x 44/12 x 12345 kg x 0.75 / 1000 = 407.385
        (
            {
                "Feedstock type": "Solid",
                "Molecular weight": None,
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
        "Molecular weight": None,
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
    book["G Months"][4] |= {"Carbon content": "0.7", "Carbon content: substituted": "Y"}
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
