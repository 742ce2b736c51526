"""The tables, as a workbook asks them."""

import pytest

import ghgrp
from ghgrp._rules.guidance import Guidance, fill_prescribed, guidance
from ghgrp._rules.node import fields_of
from ghgrp._subparts import rulebook
from tests.rules.editing import edited, example, serialized

BELOW = fields_of("FacilitySiteInformation/FacilitySiteDetails/SubPartInformation")
UNIT = "SubPartD/UnitDDetails"
STATE = "SubPartX/MassBalanceDetails/ProductFeedStockDetails/PhysicalState"


@pytest.mark.parametrize(
    ("path", "year", "expected"),
    [
        (f"{UNIT}/Part75Methodology", 2024, Guidance("required")),
        (f"{UNIT}/UnitIdentification/UnitDescription", 2024, Guidance("optional")),
        (
            f"{UNIT}/CEMSDetails",
            2024,
            Guidance("conditional", "Part75Methodology is 'CEMS'"),
        ),
        (
            f"{UNIT}/AnnualCO2EmissionsMonitoredLocationShortTons/massUOM",
            2024,
            Guidance("required", values=("Short Tons",), is_prescribed=True),
        ),
        (
            "SubPartPP/MeterDetails/UnitIdentification/UnitType",
            2024,
            Guidance("required", values=("CO2 Flow Meter", "CO2 Stream")),
        ),
        (STATE, 2016, Guidance("required")),
        (STATE, 2017, Guidance("omit")),
        ("SubPartS/CemsLimeUnitDetails", 2024, Guidance("omit")),
        ("SubPartY/FlareGasDetails/FlareGasUnitDetails/FlareType", 2024, Guidance()),
    ],
)
def test_guidance(path, year, expected):
    assert guidance(rulebook(), (*BELOW, *fields_of(path)), year) == expected


def test_values_of_other_years_are_excluded():
    path = (*BELOW, *fields_of(f"{UNIT}/ElectricityFuelDetails/FuelType"))
    assert {"Coke", "Coal Coke"} & set(guidance(rulebook(), path, 2012).excluded) == {
        "Coal Coke"
    }
    assert {"Coke", "Coal Coke"} & set(guidance(rulebook(), path, 2013).excluded) == {
        "Coke"
    }


@pytest.mark.parametrize("name", ["d", "pp"])
def test_prescribed_units_and_types_are_filled_in(name, bindings):
    root = example(name)
    for element in list(root.iter("*")):
        element.attrib.clear()
        if element.tag == "UnitType":
            element.getparent().remove(element)
    report = ghgrp.loads(serialized(root), bindings)
    fill_prescribed(rulebook(), report)
    assert report == ghgrp.loads(edited(name), bindings)
