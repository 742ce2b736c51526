"""From a fuel's inputs to its figures. Each result is the arithmetic in its comment."""

from decimal import Decimal

import pytest

from ghgrp_calc import CalculationError
from ghgrp_calc._surface import FuelUse, fuel_figures
from tests.calc.cases import GAS, OIL, WOOD

COAL = "Bituminous"
COALS = {COAL: "0.6", "Subbituminous": "0.4"}
FUEL_GAS = {
    "fuel": "Fuel Gas",
    "quantity": [849_500, 1_699_000],
    "carbon": ["0.6", "0.75"],
    "molecular_weight": [10, 20],
    "standard_temperature_f": 68,
}


def figures(equation, year=2024, **inputs):
    return fuel_figures(FuelUse(equation=equation, **inputs), year)


def rounded(found):
    names = ("co2", "biogenic_co2", "ch4", "n2o", "ch4_co2e", "n2o_co2e")
    return " ".join(str(f.rounded) if (f := getattr(found, n)) else "-" for n in names)


# fmt: off
@pytest.mark.parametrize(("equation", "inputs", "expected"), [
    # 41,250 mmBtu at 53.06, 0.001 and 0.0001 kg, then x 28 and x 265
    ("C-1a", {"fuel": GAS, "quantity": 412500}, "2188.7 - 0.04 0.004 1.2 1.1"),
    ("C-1b", {"fuel": GAS, "quantity": 41250}, "2188.7 - 0.04 0.004 1.2 1.1"),
    # 18200 x 0.138 = 2511.6 mmBtu at 73.96, 0.003, 0.0006
    ("C-1", {"fuel": OIL, "quantity": 18200}, "185.8 - 0.01 0.002 0.2 0.4"),
    # 1000 x 17.48 x 0.5 = 8740 mmBtu at 93.80, 0.0072, 0.0036
    ("C-1", {"fuel": WOOD, "quantity": 1000, "moisture_percent": 50},
     "819.8 819.8 0.06 0.031 1.8 8.3"),
    ("C-1", {"fuel": WOOD, "quantity": 1000, "hhv": "8.74"},
     "819.8 819.8 0.06 0.031 1.8 8.3"),
    # 28,000 mmBtu at 85.97, 0.032, 0.0042; a fifth is biogenic, or 0.24 from 2025
    ("C-1", {"fuel": "Tires", "quantity": 1000}, "2407.2 481.4 0.90 0.118 25.1 31.2"),
    ("C-1", {"fuel": "Tires", "quantity": 1000, "year": 2025},
     "2407.2 577.7 0.90 0.118 25.1 31.2"),
    ("C-1", {"fuel": "Tires", "quantity": 1000, "biogenic_fraction": 0},
     "2407.2 0.0 0.90 0.118 25.1 31.2"),
    # 84,000 mmBtu at 68.44, with the factors of petroleum or of liquid biomass
    ("C-1", {"fuel": "Ethanol (100%)", "quantity": 10**6},
     "5749.0 - 0.25 0.050 7.1 13.4"),
    ("C-1", {"fuel": "Ethanol", "quantity": 10**6}, "5749.0 5749.0 0.09 0.009 2.6 2.4"),
    # 1000 x 20 + 3000 x 24 = 92,000 mmBtu at 93.28, 0.011, 0.0016
    ("C-2a", {"fuel": COAL, "quantity": [1000, 0, 3000], "hhv": [20, None, 24]},
     "8581.8 - 1.01 0.147 28.3 39.0"),
    # 4000 x (20 + 24)/2 = 88,000 mmBtu, and CH4 at 0.001
    ("C-2a", {"fuel": COAL, "quantity": 4000, "hhv": [20, 24], "coal_option": True},
     "8208.6 - 0.09 0.141 2.5 37.3"),
    # 2e8 x 0.0015 = 300,000 mmBtu at 90.7, 0.032, 0.0042; 0.60 is biogenic
    ("C-2c", {"fuel": "Municipal Solid Waste", "quantity": [10**8, 10**8],
              "mmbtu_per_lb": "0.0015"}, "27210.0 16326.0 9.60 1.260 268.8 333.9"),
    # 44/12 x 1200 x 0.7 x 0.91; 29,916 mmBtu by the default HHV, 30,000 by its own
    ("C-3", {"fuel": COAL, "quantity": 1200, "carbon": "0.7"},
     "2802.8 - 0.33 0.048 9.2 12.7"),
    ("C-3", {"fuel": COAL, "quantity": 1200, "carbon": "0.7", "hhv": 30},
     "2802.8 - 0.40 0.058 11.1 15.3"),
    # 44/12 x 3000 x 2.8 x 0.001, of a fuel that Table C-1 does not list
    ("C-4", {"quantity": 3000, "carbon": "2.8"}, "30.8 - - - - -"),
    # 3000 kg-mole x 0.70 x 50/3 = 35,000 kg C; by mass, 6000 + 30,000 kg C
    ("C-5", FUEL_GAS, "128.3 - 0.01 0.002 0.3 0.6"),
    ("C-5", FUEL_GAS | {"year": 2025}, "132.0 - 0.01 0.002 0.3 0.6"),
    # 100,000 mmBtu of wood
    ("C-10", {"fuel": WOOD, "quantity": 10**5}, "- 9380.0 0.72 0.360 20.2 95.4"),
    # 14,958 mmBtu at 93.28 and 6900 at 97.17; a measured HHV cancels in Equation C-16
    ("C-1", {"blend": COALS, "quantity": 1000}, "2065.8 - 0.24 0.035 6.7 9.3"),
    ("C-2a", {"blend": COALS, "quantity": 1000, "hhv": 22},
     "2065.8 - 0.24 0.035 6.7 9.3"),
    # 96,600 mmBtu of oil at 73.96, 25,600 of biodiesel at 73.84, a tenth unlisted
    ("C-1", {"blend": {OIL: "0.7", "Biodiesel (100%)": "0.2"}, "quantity": 10**6},
     "9034.8 1890.3 0.32 0.061 8.9 16.1"),
    # 50,000 mmBtu each of coal and wood, the wood at 93.80
    ("C-10", {"blend": {COAL: "0.5", WOOD: "0.5"}, "quantity": 10**5},
     "- 4690.0 0.91 0.260 25.5 68.9"),
    ("C-5", {"fuel": GAS, "quantity": [0] * 12}, "0.0 - 0.00 0.000 0.0 0.0"),
])
def test_a_fuels_figures(equation, inputs, expected):
    assert rounded(figures(equation, **inputs)) == expected


@pytest.mark.parametrize(("equation", "inputs", "message"), [
    ("C-2b", {"fuel": GAS}, "equation: expected one of C-1,"),
    ("C-1", {"fuel": WOOD}, "moisture_percent: expected for wood"),
    ("C-1", {"fuel": OIL, "moisture_percent": 5}, "for no other fuel"),
    ("C-1", {"fuel": OIL, "hhv": "0.14"}, "belongs to Tier 2"),
    ("C-1", {"fuel": OIL, "carbon": "2.8"}, "carbon: Equation C-1 does not use it"),
    ("C-1", {}, "any other fuel takes Tier 3"),
    ("C-1a", {"fuel": OIL}, "is for natural gas"),
    ("C-2a", {"fuel": OIL}, "hhv: Equation C-2a needs it"),
    ("C-2a", {"fuel": OIL, "hhv": [None]}, "hhv: expected at least one valid value"),
    ("C-3", {"fuel": GAS, "carbon": "0.7"}, "measured in short tons, got 'Natural"),
    ("C-3", {"fuel": COAL, "carbon": ["0.7", 71]}, "carbon, period 2: expected a frac"),
    ("C-1", {"blend": {COAL: "0.7", "Lignite": "0.4"}}, "up to 1, got 1.1"),
    ("C-1", {"blend": {COAL: "0.5", OIL: "0.5"}}, "one state of matter"),
    ("C-1", {"blend": {"Bitumenous": 1}}, "did you mean 'Bituminous'"),
    ("C-2a", {"blend": {COAL: "0.7"}, "hhv": 22}, "it takes Tier 1"),
])
def test_inputs_that_do_not_fit_the_equation(equation, inputs, message):
    with pytest.raises(CalculationError, match=message):
        figures(equation, quantity=100, **inputs)
# fmt: on


def test_a_missed_sample_is_substituted_and_named():
    found = figures(
        "C-3", fuel=COAL, quantity=[100, 200, 100], carbon=["0.70", None, "0.74"]
    )
    assert (found.quantity, found.carbon) == (400, Decimal("0.72"))
    assert "substituted by 40 CFR 98.35(b)(1) in periods 2" in found.co2.explain()
