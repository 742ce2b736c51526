"""What the equations accept, what they refuse, and substitute values."""

import re
from decimal import Decimal

import pytest

import ghgrp_calc as calc
from ghgrp_calc import ammonia, combustion, electricity, flares, lime, petrochemicals
from ghgrp_calc.suppliers import volume_meter_co2
from tests.calc.cases import CASES, WOOD, months, stream

NAMES = {"fuel", "gas", "year", "coal_option"}
SIGNED = {"gaseous_carbon_kg", "liquid_carbon_kg", "solid_carbon_kg"}


def numeric_arguments():
    """Each equation's plain numbers and series, with a way to replace one value."""
    for case in CASES:
        for name, value in case.arguments.items():
            first = value[0] if isinstance(value, list) else value
            if name not in NAMES and isinstance(first, int | str | Decimal):
                yield pytest.param(case, name, id=f"{case.function.__name__}-{name}")


def with_value(case, name, bad):
    old = case.arguments[name]
    return case.arguments | {name: [bad, *old[1:]] if isinstance(old, list) else bad}


@pytest.mark.parametrize(("case", "name"), list(numeric_arguments()))
def test_every_number_is_checked_and_named(case, name):
    refused = [float("nan"), Decimal("sNaN"), float("inf"), "NaN", "1,234", "", True]
    refused += ["1_000", "١٢", "1e400", b"1"]
    refused += [] if name in SIGNED else [-1]
    refused += [85] if name.endswith(("fraction", "per_gallon")) else []
    refused += [101] if name.endswith("percent") else []
    refused += [2_500_000] if name.endswith("million_scf") else []
    for bad in refused:
        with pytest.raises(calc.CalculationError, match=rf"^{name}\b.*expected"):
            case.function(**with_value(case, name, bad))


@pytest.mark.parametrize("value", [1.1023, "1.1023", " 1.1023 ", Decimal("11023e-4")])
def test_a_number_may_come_in_any_exact_form(value):
    assert electricity.metric_tons_co2(short_tons=value).unrounded == 1


def test_a_figure_in_another_unit_is_refused():
    short_tons = electricity.low_mass_emissions_co2(fuel="oil", heat_input_mmbtu=1000)
    assert str(electricity.metric_tons_co2(short_tons=short_tons).rounded) == "73.5"
    with pytest.raises(calc.CalculationError, match=r"item 1: .* in t, .* short tons"):
        calc.roll_up(gas="CO2", metric_tons=[short_tons])
    rate = electricity.wet_cems_co2_rate(co2_percent=10, flow_scf_per_hour=10**6)
    with pytest.raises(calc.CalculationError, match=r"in t/h, .* in short tons/h"):
        combustion.cems_co2(metric_tons_per_hour=[rate], operating_fraction=1)


def test_a_density_in_kilograms_warns():
    with pytest.warns(calc.CalculationWarning, match="divide it by 1000"):
        volume_meter_co2(
            volume_scm=[1] * 4, density_metric_tons_per_scm="1.868", co2_fraction=1
        )


def refusal(message, function, **arguments):
    return pytest.param(message, function, arguments, id=message[:50])


COAL = {"fuel": "Bituminous", "quantity": 1, "year": 2020}
HEAT = {"gas": "CH4", "heat_input_mmbtu": 1}
GAS_STREAM = stream("Ethane", "scf", [1], "0.8", molecular_weight=30)

# fmt: off
REFUSALS = [
    refusal("carbon_fraction: expected a fraction from 0 to 1 (85% is 0.85), got 85",
            combustion.solid_fuel_co2, mass_short_tons=1, carbon_fraction=85),
    refusal("samples: expected 3 values, one for each of quantity, got 2",
            combustion.weighted_mean, samples=[1, 2], quantity=[1, 2, 3]),
    refusal("quantity: expected some fuel",
            combustion.weighted_mean, samples=[1], quantity=[0]),
    refusal("mass_kg: expected 12 monthly values (0 for an idle month), got 11",
            ammonia.solid_feedstock_co2, mass_kg=[1] * 11, carbon_fraction=1),
    refusal("mass_kg: expected a list", ammonia.solid_feedstock_co2,
            mass_kg="123456789012", carbon_fraction=1),
    refusal("mass_kg: expected a list", ammonia.solid_feedstock_co2,
            mass_kg=dict.fromkeys(range(12), 5), carbon_fraction=1),
    refusal("mass_kg, period 2: expected an amount", ammonia.solid_feedstock_co2,
            mass_kg=months(1, None), carbon_fraction=1),
    refusal("carbon_fraction, period 2: expected a fraction", ammonia.solid_feedstock_co2,
            mass_kg=months(1, 1), carbon_fraction=months(1, None)),
    refusal("molecular_weight, period 1: expected a number above zero",
            ammonia.gaseous_feedstock_co2, volume_scf=months(1), carbon_fraction=1,
            molecular_weight=months()),
    refusal("expected at least one", ammonia.unit_co2),
    refusal("got 'bituminous'; did you mean 'Bituminous'?",
            combustion.default_heat_co2, **COAL | {"fuel": "bituminous"}),
    refusal("did you mean 'Subbituminous'?",
            combustion.default_heat_co2, **COAL | {"fuel": "Sub-bituminous"}),
    refusal("did you mean 'Natural Gas (Weighted U.S. Average)'?",
            combustion.default_heat_co2, **COAL | {"fuel": "natural gas"}),
    refusal("Table C-1 for 2020, got 'Coke'; did you mean 'Coal Coke'?",
            combustion.default_heat_co2, **COAL | {"fuel": "Coke"}),
    refusal("year: expected a reporting year from 2010 on",
            combustion.default_heat_co2, **COAL | {"year": 2009}),
    refusal("year: expected a reporting year from 2010 on",
            combustion.default_heat_co2, **COAL | {"year": 2020.5}),
    refusal("expected 'Petroleum Coke (solid)' or 'Petroleum Coke (liquid)'",
            combustion.default_heat_co2, fuel="Petroleum Coke", quantity=1, year=2016),
    refusal("expected 'Ethanol (biomass)' or 'Ethanol (petroleum)'",
            combustion.heat_input_ch4_or_n2o, **HEAT, fuel="Ethanol", year=2020),
    refusal("fuel: expected one that Table C-2 covers in 2016",
            combustion.heat_input_ch4_or_n2o, **HEAT, fuel="Plastics", year=2016),
    refusal("coal_option: expected True or False", combustion.heat_input_ch4_or_n2o,
            **HEAT, fuel="Lignite", year=2020, coal_option="N"),
    refusal("gas: expected 'CH4' or 'N2O'", combustion.billed_gas_ch4_or_n2o,
            gas="CO2", therms=1, year=2020),
    refusal("moisture_percent: expected for wood",
            combustion.default_heat_co2, **COAL | {"fuel": WOOD}),
    refusal("moisture_percent: expected for wood",
            combustion.default_heat_co2, **COAL, moisture_percent=5),
    refusal("exactly one", combustion.billed_gas_co2, year=2020, therms=1, mmbtu=1),
    refusal("exactly one", combustion.billed_gas_co2, year=2020),
    refusal("fuel: expected one of 'natural gas', 'oil'",
            electricity.low_mass_emissions_co2, fuel="coal", heat_input_mmbtu=1),
    refusal("gas: expected one with a warming potential",
            calc.co2e, metric_tons={"Ozone": 1}, year=2020),
    refusal("biogenic CO2 is reported apart",
            calc.co2e, metric_tons={"Biogenic Carbon dioxide": 1}, year=2020),
    refusal("cao_fraction + mgo_fraction: expected at most 1 together, got 1.1",
            lime.lime_emission_factor, cao_fraction="0.7", mgo_fraction="0.4"),
    refusal("lime: expected at least one", lime.facility_co2, lime=[]),
    refusal("Ethane: standard_temperature_f: expected",
            petrochemicals.gaseous_net_carbon, feedstocks=[GAS_STREAM]),
    refusal("Ethane: unit: expected 'kg' in Equation X-3, got 'scf'",
            petrochemicals.solid_net_carbon, products=[GAS_STREAM]),
    refusal("Oil: carbon_content: expected a fraction", petrochemicals.liquid_net_carbon,
            feedstocks=[stream("Oil", "kg", [1], "3.2")]),
    refusal("standard_temperature_f: expected 60 or 68", flares.estimated_co2,
            normal_volume_million_scf=1, hhv_btu_per_scf=1, event_volume_scf=[1],
            event_molecular_weight=16, event_carbon_fraction=1),
    refusal("period 1: expected at most 100% together, got 120", flares.composition_co2,
            volume_scf=[1], co2_percent=30, standard_temperature_f=68,
            compounds=[flares.Compound(name="CH4", carbon_atoms=1, mole_percent=90)]),
    refusal("needs a valid sample after the gap",
            calc.substitute_missing, samples=[1, None], subpart="G"),
    refusal("Subpart S requires a new composition test",
            calc.substitute_missing, samples=[1, None, 3], subpart="S"),
    refusal("samples: expected at least one valid value",
            calc.substitute_missing, samples=[None], subpart="C"),
    refusal("quantity: expected 2 values",
            calc.substitute_missing, samples=[1, None], quantity=[1], subpart="C"),
]
# fmt: on


@pytest.mark.parametrize(("message", "function", "arguments"), REFUSALS)
def test_refusal(message, function, arguments):
    with pytest.raises(calc.CalculationError, match=re.escape(message)):
        function(**arguments)


@pytest.mark.parametrize(
    ("samples", "options", "values", "periods"),
    [
        ([10, None, None, 20], {}, [10, 15, 15, 20], (2, 3)),
        ([None, 8, 9], {}, [8, 8, 9], (1,)),
        ([7, 8, None], {}, [7, 8, 8], (3,)),
        ([None, 8, None], {"before": 4, "after": 10}, [6, 8, 9], (1, 3)),
        ([8, None], {"subpart": "G", "after": 10}, [8, 9], (2,)),
        ([4, None, None, 8], {"quantity": [1, 0, 1, 1]}, [4, None, 6, 8], (3,)),
        ([4, 0, None, 8], {"quantity": [1, 0, 1, 1]}, [4, 0, 6, 8], (3,)),
        ([1, 2], {}, [1, 2], ()),
    ],
)
def test_substitution(samples, options, values, periods):
    result = calc.substitute_missing(samples=samples, **{"subpart": "X"} | options)
    assert list(result) == values
    assert result.periods == periods


def test_the_trail_names_the_substituted_periods():
    mass = months(1000, 1000, 1000)
    carbon = calc.substitute_missing(
        samples=months("0.8", None, "1", rest=None), quantity=mass, subpart="G"
    )
    figure = ammonia.solid_feedstock_co2(mass_kg=mass, carbon_fraction=carbon)
    assert str(figure.rounded) == "9.9"
    assert "substituted by 40 CFR 98.75(a) in periods 2)" in figure.explain()
