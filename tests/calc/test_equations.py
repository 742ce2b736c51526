"""Every equation against its worked case, and what holds for all of them."""

import decimal
import inspect
import random
import subprocess
import sys
from decimal import Decimal
from fractions import Fraction

import pytest
from hypothesis import given
from hypothesis import strategies as st

import ghgrp_calc as calc
from tests.calc.cases import CASES, months

MODULES = [m for name in calc.__all__ if inspect.ismodule(m := getattr(calc, name))]


def over(cases):
    ids = [f"{case.label} {case.function.__name__}" for case in cases]
    return pytest.mark.parametrize("case", cases, ids=ids)


def scaled(value, factor):
    if isinstance(value, list):
        return [scaled(item, factor) for item in value]
    if isinstance(value, dict):
        return {key: scaled(item, factor) for key, item in value.items()}
    return Decimal(value) * factor


def same(first, second):
    return abs(first - second) < Decimal("1e-20")


@over(CASES)
def test_worked_case(case):
    figure = case.function(**case.arguments)
    assert round(figure.unrounded, 6) == Decimal(case.unrounded)
    if case.rounded:
        assert str(figure.rounded) == case.rounded
    else:
        assert figure.rounded == figure.unrounded
    assert figure.equation.removeprefix("Equation ") == case.label


def test_every_equation_has_a_case():
    members = {getattr(module, name) for module in MODULES for name in module.__all__}
    functions = set(filter(inspect.isfunction, members))
    assert len(functions) > 40
    assert functions <= {case.function for case in CASES}


@over(CASES)
def test_the_callers_context_is_neither_used_nor_changed(case):
    expected = case.function(**case.arguments)
    traps = [decimal.Inexact, decimal.Rounded, decimal.FloatOperation]
    with decimal.localcontext(prec=2, rounding=decimal.ROUND_DOWN, traps=traps) as own:
        figure = case.function(**case.arguments)
        assert figure.explain() == expected.explain()
        assert decimal.getcontext() is own
    assert figure == expected


@over([case for case in CASES if case.amounts])
def test_scaling_the_amounts_scales_the_result(case):
    base = case.function(**case.arguments).unrounded
    for factor in (Decimal(7), Decimal("0.003")):
        changed = {name: scaled(case.arguments[name], factor) for name in case.amounts}
        assert same(case.function(**case.arguments | changed).unrounded, base * factor)


@over([c for c in CASES if any(isinstance(v, list) for v in c.arguments.values())])
def test_the_order_of_periods_does_not_matter(case):
    base = case.function(**case.arguments).unrounded
    for seed in range(5):
        arguments = dict(case.arguments)
        for name, values in arguments.items():
            # A compound's own periods would have to move along.
            if isinstance(values, list) and ("compounds" in arguments) <= (
                name == "compounds"
            ):
                arguments[name] = random.Random(seed).sample(values, len(values))
        assert same(case.function(**arguments).unrounded, base)


@over(CASES)
def test_a_figure_explains_itself(case):
    figure = case.function(**case.arguments)
    text = figure.explain()
    assert figure.citation.startswith("40 CFR")
    assert figure.inputs
    for part in (figure.equation, figure.citation, figure.formula, case.rounded or ""):
        assert part in text
    for term in figure.inputs + figure.factors:
        assert f"{term.name} = " in text


def test_the_trail_of_a_chain():
    figure = calc.electricity.fuel_co2e(
        gas="CH4", fuel="Lignite", heat_input_mmbtu=123456, year=2024, coal_option=True
    )
    assert figure.explain().splitlines() == [
        "CH4 as CO2e = 3.5 t",
        "  Equation A-1 (40 CFR 98.2(b)(4)): sum of mass x GWP",
        "  input: CH4 = 0.123456 t",
        "    Equation C-10 (40 CFR 98.33(c)(4)): 0.001 x heat_input_mmbtu x EF",
        "    input: heat_input_mmbtu = 123456 mmBtu",
        "    factor: EF = 0.001 kg CH4/mmBtu"
        " (note to Table C-2, energy industry, reporting years 2017 on)",
        "    unrounded 0.123456, rounded half up to 0.12",
        "  factor: GWP of CH4 = 28 (Table A-1, reporting years 2024 on)",
        "  unrounded 3.456768, rounded half up to 3.5",
    ]
    assert "C-10" not in figure.explain(nested=False)


@pytest.mark.parametrize(
    ("tons", "gas", "expected"),
    [
        ("0.05", "CO2", "0.1"),
        ("0.25", "Carbon Dioxide", "0.3"),
        ("0.0499", "CO2e", "0.0"),
        ("2.45", "Biogenic Carbon dioxide", "2.5"),
        (1.005, "CH4", "1.01"),
        ("0.0025", "Nitrous Oxide", "0.003"),
        ("0.00005", "SF6", "0.0001"),
        (3, "HFC-23", "3.0000"),
        ("-0.25", "CO2", "-0.3"),
        ("-0.04", "CO2", "0.0"),
        ("1e20", "CO2", "100000000000000000000.0"),
    ],
)
def test_rounding(tons, gas, expected):
    assert str(calc.round_emissions(tons, gas)) == expected


MASSES = st.decimals(0, 10**9, places=6)
PLACES = {"CO2": 1, "CH4": 2, "N2O": 3, "SF6": 4}


@given(MASSES, st.sampled_from(list(PLACES)))
def test_rounding_is_half_up_and_twice_changes_nothing(tons, gas):
    scale = 10 ** PLACES[gas]
    once = calc.round_emissions(tons, gas)
    assert once == Fraction(int(Fraction(tons) * scale + Fraction(1, 2)), scale)
    assert str(calc.round_emissions(once, gas)) == str(once)


@given(st.lists(MASSES, max_size=8), st.sampled_from(list(PLACES)))
def test_a_roll_up_adds_rounded_values_in_any_order(parts, gas):
    expected = sum(calc.round_emissions(part, gas) for part in parts)
    assert calc.roll_up(gas=gas, metric_tons=parts).rounded == expected
    assert calc.roll_up(gas=gas, metric_tons=parts[::-1]).rounded == expected


def test_a_tie_survives_a_division():
    # The mean is 70/3, which no decimal holds; 0.001 x 70 x 75.00 is exactly 5.25.
    mean = calc.combustion.weighted_mean(samples=[20, 25], quantity=[1, 2])
    co2 = calc.combustion.measured_heat_co2(
        fuel="Plastics", quantity=3, hhv_mmbtu_per_unit=mean, year=2020
    )
    assert str(co2.rounded) == "5.3"


def test_a_negative_mass_balance_is_returned_with_a_warning():
    with pytest.warns(calc.CalculationWarning, match="1200.0 kg more carbon"):
        figure = calc.petrochemicals.mass_balance_co2(solid_carbon_kg=-1200)
    assert str(figure.rounded) == "-4.4"


def test_a_series_may_be_any_iterable():
    figure = calc.ammonia.solid_feedstock_co2(
        mass_kg=iter(months(3000)), carbon_fraction=(1 for _ in range(12))
    )
    assert figure.rounded == 11


def test_importing_loads_no_other_package():
    script = (
        "import sys; before = set(sys.modules); import ghgrp_calc;"
        "print(*{m.split('.')[0] for m in set(sys.modules) - before}"
        " - set(sys.stdlib_module_names))"
    )
    run = subprocess.run([sys.executable, "-c", script], capture_output=True, text=True)
    assert run.stdout.split() == ["ghgrp_calc"]
