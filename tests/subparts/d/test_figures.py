"""Subpart D from raw inputs. The arithmetic beside each figure is the regulation's."""

import ghgrp
from tests.workbook.sheets import (
    gases,
    plant,
    texts,
    xml_of,
)

DIRECT = "TotalNonBiogenicCO2eFacilitySubpartsCtoJJ"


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
