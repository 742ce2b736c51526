"""The equations that multiply a heat input by a factor of Table C-1 or C-2.

Each CO2 equation has a twin for CH4 and N2O, which finds the heat input the same way.
`coal_option` selects the 0.001 kg CH4/mmBtu that the note to Table C-2 allows the
energy industry for coal.
"""

from decimal import Decimal
from typing import NamedTuple

from ghgrp_calc._constants import KG_PER_TON
from ghgrp_calc._errors import CalculationError
from ghgrp_calc._figure import Figure, Term, equation
from ghgrp_calc._fuel_tables import NATURAL_GAS, WOOD
from ghgrp_calc._fuels import ch4_or_n2o_factor, co2_factor, heat_value, measured_row
from ghgrp_calc._gases import CO2, emissions
from ghgrp_calc._inputs import PERCENT, POSITIVE, Number, given

# Where 40 CFR 98.33 gives each equation.
PARAGRAPHS = {
    "C-1": "(a)(1)(i)",
    "C-1a": "(a)(1)(ii)",
    "C-1b": "(a)(1)(iii)",
    "C-2a": "(a)(2)(i)",
    "C-2c": "(a)(2)(iii)",
    "C-3": "(a)(3)(i)",
    "C-4": "(a)(3)(ii)",
    "C-5": "(a)(3)(iii)",
    "C-8": "(c)(1)",
    "C-8a": "(c)(1)(i)",
    "C-8b": "(c)(1)(ii)",
    "C-9a": "(c)(2)",
    "C-9b": "(c)(3)",
    "C-10": "(c)(4)",
    "C-15a": "(e)(5)",
}


class Heat(NamedTuple):
    """A heat input, and how it was found."""

    mmbtu: Decimal
    formula: str
    inputs: tuple[Term[Decimal], ...]
    factors: tuple[Term[Decimal], ...] = ()

    def emits(self, gas: str, factor: Term[Decimal], label: str) -> Figure:
        return emissions(
            gas,
            f"Equation {label}",
            f"40 CFR 98.33{PARAGRAPHS[label]}",
            f"0.001 x {self.formula} x EF",
            self.mmbtu * factor.value / KG_PER_TON,
            self.inputs,
            (*self.factors, factor),
        )


def default_heat(
    fuel: str, quantity: Number, year: int, moisture_percent: Number | None
) -> Heat:
    row = measured_row(fuel, year)
    amount = given("quantity", quantity, row.fuel.unit)
    hhv = heat_value(row, year)
    if (row.group is WOOD) != (moisture_percent is not None):
        raise CalculationError(
            "moisture_percent: expected for wood on a dry basis (0 if the quantity is"
            f" dry) and for no other fuel, got {moisture_percent!r} for {str(fuel)!r}"
        )
    if moisture_percent is None:
        return Heat(amount.value * hhv.value, "quantity x HHV", (amount,), (hhv,))
    moisture = given("moisture_percent", moisture_percent, "%", PERCENT)
    return Heat(
        amount.value * hhv.value * (100 - moisture.value) / 100,
        "quantity x HHV x (100 - moisture_percent)/100",
        (amount, moisture),
        (hhv,),
    )


def billed_heat(therms: Number | None, mmbtu: Number | None) -> Heat:
    if (therms is None) == (mmbtu is None):
        raise CalculationError("therms, mmbtu: expected exactly one of the two")
    if therms is None:
        billed = given("mmbtu", mmbtu, "mmBtu")
        return Heat(billed.value, "mmbtu", (billed,))
    billed = given("therms", therms, "therms")
    return Heat(billed.value / 10, "0.1 x therms", (billed,))


def measured_heat(quantity: Number, hhv_mmbtu_per_unit: Number) -> Heat:
    amount = given("quantity", quantity, "units of fuel")
    hhv = given("hhv_mmbtu_per_unit", hhv_mmbtu_per_unit, "mmBtu/unit", POSITIVE)
    formula = "quantity x hhv_mmbtu_per_unit"
    return Heat(amount.value * hhv.value, formula, (amount, hhv))


def steam_heat(steam_lb: Number, mmbtu_per_lb: Number) -> Heat:
    steam = given("steam_lb", steam_lb, "lb")
    ratio = given("mmbtu_per_lb", mmbtu_per_lb, "mmBtu/lb", POSITIVE)
    return Heat(steam.value * ratio.value, "steam_lb x mmbtu_per_lb", (steam, ratio))


def stated_heat(heat_input_mmbtu: Number) -> Heat:
    heat = given("heat_input_mmbtu", heat_input_mmbtu, "mmBtu")
    return Heat(heat.value, heat.name, (heat,))


@equation
def default_heat_co2(
    *, fuel: str, quantity: Number, year: int, moisture_percent: Number | None = None
) -> Figure:
    """Equation C-1 (Tier 1), 40 CFR 98.33(a)(1)(i).

    `quantity` is in short tons, gallons or scf, as in Table C-1. Wood on a dry basis
    needs `moisture_percent`.
    """
    heat = default_heat(fuel, quantity, year, moisture_percent)
    return heat.emits(CO2, co2_factor(fuel, year), "C-1")


@equation
def billed_gas_co2(
    *, year: int, therms: Number | None = None, mmbtu: Number | None = None
) -> Figure:
    """Equations C-1a and C-1b, 40 CFR 98.33(a)(1)(ii) and (iii): billed natural gas."""
    label = "C-1a" if mmbtu is None else "C-1b"
    heat = billed_heat(therms, mmbtu)
    return heat.emits(CO2, co2_factor(NATURAL_GAS, year), label)


@equation
def measured_heat_co2(
    *, fuel: str, quantity: Number, hhv_mmbtu_per_unit: Number, year: int
) -> Figure:
    """Equation C-2a (Tier 2), 40 CFR 98.33(a)(2)(i), with the year's mean heat value."""
    heat = measured_heat(quantity, hhv_mmbtu_per_unit)
    return heat.emits(CO2, co2_factor(fuel, year), "C-2a")


@equation
def steam_co2(
    *, fuel: str, steam_lb: Number, mmbtu_per_lb: Number, year: int
) -> Figure:
    """Equation C-2c, 40 CFR 98.33(a)(2)(iii).

    `mmbtu_per_lb` is the rule's B: rated heat input over design steam output.
    """
    heat = steam_heat(steam_lb, mmbtu_per_lb)
    return heat.emits(CO2, co2_factor(fuel, year), "C-2c")


@equation
def default_heat_ch4_or_n2o(
    *,
    gas: str,
    fuel: str,
    quantity: Number,
    year: int,
    moisture_percent: Number | None = None,
    coal_option: bool = False,
) -> Figure:
    """Equation C-8, 40 CFR 98.33(c)(1), which goes with Equation C-1 and Tier 3."""
    heat = default_heat(fuel, quantity, year, moisture_percent)
    return heat.emits(*ch4_or_n2o_factor(gas, fuel, year, coal_option), "C-8")


@equation
def billed_gas_ch4_or_n2o(
    *, gas: str, year: int, therms: Number | None = None, mmbtu: Number | None = None
) -> Figure:
    """Equations C-8a and C-8b, 40 CFR 98.33(c)(1)(i) and (ii): billed natural gas."""
    label = "C-8a" if mmbtu is None else "C-8b"
    heat = billed_heat(therms, mmbtu)
    return heat.emits(*ch4_or_n2o_factor(gas, NATURAL_GAS, year, False), label)


@equation
def measured_heat_ch4_or_n2o(
    *,
    gas: str,
    fuel: str,
    quantity: Number,
    hhv_mmbtu_per_unit: Number,
    year: int,
    coal_option: bool = False,
) -> Figure:
    """Equation C-9a, 40 CFR 98.33(c)(2), which goes with Equation C-2a."""
    factor = ch4_or_n2o_factor(gas, fuel, year, coal_option)
    return measured_heat(quantity, hhv_mmbtu_per_unit).emits(*factor, "C-9a")


@equation
def steam_ch4_or_n2o(
    *,
    gas: str,
    fuel: str,
    steam_lb: Number,
    mmbtu_per_lb: Number,
    year: int,
    coal_option: bool = False,
) -> Figure:
    """Equation C-9b, 40 CFR 98.33(c)(3), which goes with Equation C-2c."""
    factor = ch4_or_n2o_factor(gas, fuel, year, coal_option)
    return steam_heat(steam_lb, mmbtu_per_lb).emits(*factor, "C-9b")


@equation
def heat_input_ch4_or_n2o(
    *,
    gas: str,
    fuel: str,
    heat_input_mmbtu: Number,
    year: int,
    coal_option: bool = False,
) -> Figure:
    """Equation C-10, 40 CFR 98.33(c)(4), for Tier 4 and Part 75 units."""
    heat = stated_heat(heat_input_mmbtu)
    return heat.emits(*ch4_or_n2o_factor(gas, fuel, year, coal_option), "C-10")
