"""What the figures of all subparts have in common."""

from decimal import Decimal

import pytest
from lxml import etree

import ghgrp
from tests.subparts.d.test_figures import power
from tests.subparts.g.test_figures import ammonia
from tests.workbook.sheets import (
    PLANT,
    error_of,
    plant,
    texts,
    xml_of,
)

GASES = "GHGasQuantity/CalculatedValue"


def test_example_plant_is_clean_under_both_schemas(epa, epa_schema, tmp_path):
    output = tmp_path / "report.xml"
    assert ghgrp.build(PLANT, output).findings == []
    epa_schema.assertValid(etree.parse(output))
    assert ghgrp.check(output, epa) == []
    assert xml_of(PLANT, bindings=epa) == output.read_bytes()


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


def test_a_percentage_in_a_fraction_column_is_named_once():
    book = plant("PP")
    book["PP Quarters by mass"][1]["CO2 concentration"] = 99.8
    assert error_of(book).path == "PP Quarters by mass[2] (CO2 concentration)"
