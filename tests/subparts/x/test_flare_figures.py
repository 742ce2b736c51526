"""Flares from their periods. The arithmetic beside each figure is the regulation's."""

import pytest

import ghgrp
from tests.workbook.sheets import error_of, gases, plant, texts, xml_of

METHODS = {
    "Y-1a": "98.253(b)(1)(ii)(A) - Equation Y-1a Gas Composition Monitored",
    "Y-1b": "98.253(b)(1)(ii)(A) - Equation Y-1b Gas Composition Monitored",
    "Y-2": "98.253(b)(1)(ii)(B) - Equation Y-2 Heat Content Monitored",
    "Y-3": "98.253(b)(1)(iii) - Equation Y-3 Start-up, Shutdown, Malfunction",
}
LAB = "ASTM D1945-03"
AT_68 = "68 degrees F and 14.7 psia"


def flare(equation, details, period=None, **cells):
    row = {
        "Unit name": "Main",
        "Flare type": "Unassisted",
        "Flare service": "Unit flare",
        "CO2 emissions calculation method": METHODS[equation],
        "Flare gas carbon fraction basis": "Default Value",
        "Standard temperature": "68 degrees Fahrenheit",
        "Flare gas recovery": "N",
    }
    if period:
        details = details | {"measurement period": "Weekly"}
    row |= {f"{equation}: {k}": v for k, v in details.items()} | cells
    furnace = {
        "Unit name": "F1",
        "Configuration": "Single unit",
        "Inputs go to": "Report",
    }
    furnace |= {"Unit type": "PRH (Process Heater)", "Max heat input": 100}
    idle = {"Fuel type": "Fuel Gas", "Tier": 1, "Quantity": 0, "Quantity unit": "scf"}
    return plant() | {
        "C Sources": [furnace],
        "C Fuels": [idle],
        "X Ethylene units": [
            {
                "Unit name": "Cracker",
                "Petrochemical product type": "Ethylene",
                "Product quantity": 9,
            }
        ],
        "X Ethylene off-gas": [
            {"Combustion unit ID": "F1", "Process off gas fraction": 1}
        ],
        "X Ethylene feedstocks": [
            {"Feedstock name": "Ethane", "Feedstock quantity": 11}
        ],
        "X Flares": [row],
        "X Flare periods": [period | {"Period": n} for n in range(1, 53) if period],
    }


def by_carbon():
    details = {
        "annual volume of flare gas method": "Ultrasonic",
        "annual average molecular weight method": LAB,
        "annual average carbon content method": LAB,
    }
    return flare(
        "Y-1a",
        details,
        {"Volume": 849_500, "Molecular weight": 30, "Carbon content": 0.8},
    )


def by_mass():
    details = {
        "annual average carbon content method": LAB,
        "annual mass of flare gas method": "Coriolis",
    }
    return flare("Y-1a", details, {"Mass": 30000, "Carbon content": 0.8})


def by_composition():
    details = {
        "annual volume of flare gas method": "Ultrasonic",
        "annual average carbon dioxide concentration method": LAB,
    }
    return flare("Y-1b", details, {"Volume": 849_500, "CO2": "2%"}) | {
        "X Flare compounds": [
            {
                "Compound": "Ethane",
                "Carbon atoms": 2,
                "Annual average concentration method": LAB,
            }
        ],
        "X Flare compound periods": [
            {"Period": n, "Concentration": 50} for n in range(1, 53)
        ],
    }


def by_heat():
    details = {
        "annual volume of flare gas method": "Ultrasonic",
        "annual average higher heating value method": "ASTM D4809-06",
        "flare gas conditions": AT_68,
        "heating value conditions": AT_68,
    }
    return flare("Y-2", details, {"Volume": 2_000_000, "Heating value": 1000})


def by_estimate():
    event = {
        "Event": "Trip",
        "Volume": 849_500,
        "Molecular weight": 30,
        "Carbon content": 0.8,
    }
    normal = {"Normal volume": 10, "Normal heating value": 1000}
    return flare("Y-3", {}, **normal) | {"X Flare events": [event]}


# CH4 = CO2 x (0.003/60 + 0.02/0.98 x 16/44 x 0.4) = CO2 x 0.00301846; N2O = CO2 x 1e-5
@pytest.mark.parametrize(
    ("book", "co2", "ch4", "n2o"),
    [
        (by_carbon, "4484.5", "13.54", "0.045"),  # 0.98 x 52 x 44/12 x 30 x 0.8
        (by_mass, "4484.5", "13.54", "0.045"),
        (
            by_composition,
            "2288.0",
            "6.91",
            "0.023",
        ),  # 52 x 44 x (0.02 + 0.98 x 0.5 x 2)
        (by_heat, "6115.2", "18.46", "0.061"),  # 0.98 x 52 x 2 x 60
        (by_estimate, "674.2", "2.04", "0.007"),  # 0.98 x (600 + 88)
    ],
)
def test_flares(book, co2, ch4, n2o):
    found = gases(xml_of(book()))
    assert (found["Carbon Dioxide"], found["Methane"], found["Nitrous Oxide"]) == (
        co2,
        ch4,
        n2o,
    )


def test_a_flares_annual_figures_follow_from_its_periods():
    book = by_heat()
    book["X Flare periods"][9]["Heating value"] = None
    book["X Flare periods"][10]["Heating value"] = 1104
    built = ghgrp.build(book)
    assert [f.code for f in built.findings] == ["workbook-substituted"]
    xml = ghgrp.dumps(built.report)
    assert texts(xml, "AnnualVolumeofFlareGas/MeasureValue") == ["104"]
    # 1000 + (52 + 104) / 52
    assert texts(xml, "AnnualAverageHigherHeatingValue/MeasureValue") == ["1003"]
    assert texts(xml, "NumberofTimesSubstituted") == ["0", "7"]


@pytest.mark.parametrize(
    ("book", "heading", "value", "cause"),
    [
        (by_carbon, "Standard temperature", None, "needs this value"),
        (
            by_carbon,
            "Y-1a: measurement period",
            "Daily",
            "no row on X Flare periods for 53,",
        ),
        (by_carbon, "Methane carbon fraction", 0.2, "'Default Value'"),
        (by_carbon, "Flare gas carbon fraction basis", LAB, "needs this value"),
        (by_carbon, "Normal volume", 1, "does not use"),
        (by_carbon, "Y-1a: annual volume of flare gas", 5, "give 44174000"),
    ],
)
def test_a_flares_open_questions(book, heading, value, cause):
    sheets = book()
    sheets["X Flares"][0][heading] = value
    assert cause in error_of(sheets).message


def test_a_typed_average_may_be_weighted_but_not_impossible():
    book = by_heat()
    book["X Flare periods"][0]["Heating value"] = 1200
    heading = "Y-2: annual average higher heating value"
    book["X Flares"][0][heading] = 1100
    path = "AnnualAverageHigherHeatingValue/MeasureValue"
    assert texts(xml_of(book), path) == ["1100"]
    book["X Flares"][0][heading] = 999
    assert error_of(book).code == "workbook-contradicted"


def test_a_flare_that_was_idle_all_year():
    book = by_carbon()
    book["X Flare periods"] = [{"Period": n, "Volume": 0} for n in range(1, 53)]
    xml = xml_of(book)
    assert texts(xml, "CO2Emissions/CalculatedValue") == ["0.0"]
    assert texts(xml, "AnnualAverageMolecularWeight/MeasureValue") == ["0"]


def test_a_small_event_counts_in_the_emissions_only():
    book = by_estimate()
    book["X Flare events"][0]["Volume"] = 84_950
    built = ghgrp.build(book)
    assert [f.path for f in built.findings] == ["X Flare events[1] (Volume)"]
    xml = ghgrp.dumps(built.report)
    assert texts(xml, "TotalNumberofSSMEvents") == ["0"]
    assert gases(xml)["Carbon Dioxide"] == "596.6"  # 0.98 x (600 + 8.8)


def test_volumes_and_heating_values_at_two_temperatures():
    book = by_heat()
    book["X Flares"][0]["Y-2: flare gas conditions"] = "60 degrees F and 14.7 psia"
    built = ghgrp.build(book)
    assert [f.code for f in built.findings] == ["workbook-caution"]
    assert gases(ghgrp.dumps(built.report))["Carbon Dioxide"] == "6115.2"
