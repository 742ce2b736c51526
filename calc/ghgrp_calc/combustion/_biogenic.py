"""Biogenic CO2: Equations C-12 to C-15a and the shares of 40 CFR 98.33(e)."""

from collections.abc import Iterable
from dataclasses import replace
from decimal import Decimal

from ghgrp_calc._arithmetic import show
from ghgrp_calc._editions import AMENDED_FROM
from ghgrp_calc._errors import CalculationError
from ghgrp_calc._figure import Figure, Term, equation
from ghgrp_calc._fuel_tables import MUNICIPAL_WASTE, TIRES
from ghgrp_calc._fuels import co2_factor, is_biomass
from ghgrp_calc._gases import BIOGENIC_CO2, TONS, emissions
from ghgrp_calc._inputs import (
    FRACTION,
    HOURS,
    PERCENT,
    POSITIVE,
    Bounds,
    Number,
    Series,
    given,
    periods,
    sampled,
    sum_of_products,
)
from ghgrp_calc.combustion._heat import stated_heat
from ghgrp_calc.combustion._means import arithmetic_mean

_EFFICIENCY = Bounds("a fraction above 0 and up to 1 (70% is 0.7)", high=1, zero=False)


def default_share(fuel: str, year: int) -> Term[Decimal] | None:
    """The biogenic part of a listed fuel's CO2; None for a fossil fuel."""
    if fuel == MUNICIPAL_WASTE:
        share = "0.60"
    elif fuel == TIRES:
        share = "0.24" if year >= AMENDED_FROM else "0.20"
    elif is_biomass(fuel, year):
        return Term("biogenic_fraction", Decimal(1), source="biomass in Table C-1")
    else:
        return None
    source = f"default of 40 CFR 98.33(e)(3)(iv) for {year}"
    return Term("biogenic_fraction", Decimal(share), source=source)


def share_of(co2: Term[Decimal], share: Term[Decimal]) -> Figure:
    return emissions(
        BIOGENIC_CO2,
        "Biogenic share",
        "40 CFR 98.33(e)",
        "CO2 x biogenic_fraction",
        co2.value * share.value,
        (co2, share),
    )


@equation
def biogenic_co2(
    *, co2_metric_tons: Number, biogenic_fraction: Series | Number
) -> Figure:
    """The biogenic part of a unit's CO2, 40 CFR 98.33(e)(2)(vi) and (e)(3)(iii).

    The fraction is Equation C-14's, or the flue gas samples of 98.34(d) and (e), of
    which the plain mean counts.
    """
    if isinstance(biogenic_fraction, Iterable) and not isinstance(
        biogenic_fraction, str
    ):
        samples = periods("biogenic_fraction", biogenic_fraction, "", HOURS, FRACTION)
        mean = arithmetic_mean(samples=samples.value)
        biogenic_fraction = replace(mean, citation="40 CFR 98.34(d)")
    return share_of(
        given("co2_metric_tons", co2_metric_tons, TONS),
        given("biogenic_fraction", biogenic_fraction, "", FRACTION),
    )


@equation
def cems_co2_volume(
    *,
    co2_percent: Series | Number,
    flow_scf_per_hour: Series,
    operating_fraction: Series | Number,
) -> Figure:
    """Equation C-12, 40 CFR 98.33(e)(2)(i), summed over the hours: Vtotal."""
    flow = periods("flow_scf_per_hour", flow_scf_per_hour, "scf/h", HOURS)
    concentration = sampled("co2_percent", co2_percent, "%", PERCENT, of=flow)
    time = sampled("operating_fraction", operating_fraction, "h", FRACTION, of=flow)
    return Figure(
        name="CO2 volume",
        equation="Equation C-12",
        citation="40 CFR 98.33(e)(2)(i) and (ii)",
        formula="sum of co2_percent x flow_scf_per_hour x operating_fraction / 100",
        unrounded=sum_of_products(concentration, flow, time) / 100,
        unit="scf",
        inputs=(concentration, flow, time),
    )


@equation
def fossil_co2_volume(
    *, quantity: Number, f_factor_scf_per_mmbtu: Number, hhv_btu_per_unit: Number
) -> Figure:
    """Equation C-13, 40 CFR 98.33(e)(2)(iii): Vff. The unit is lb, gallons or scf."""
    amount = given("quantity", quantity, "units of fuel")
    f_factor = given(
        "f_factor_scf_per_mmbtu", f_factor_scf_per_mmbtu, "scf CO2/mmBtu", POSITIVE
    )
    hhv = given("hhv_btu_per_unit", hhv_btu_per_unit, "Btu/unit", POSITIVE)
    return Figure(
        name="fossil CO2 volume",
        equation="Equation C-13",
        citation="40 CFR 98.33(e)(2)(iii)",
        formula="quantity x f_factor_scf_per_mmbtu x hhv_btu_per_unit / 1e6",
        unrounded=amount.value * f_factor.value * hhv.value / 10**6,
        unit="scf",
        inputs=(amount, f_factor, hhv),
    )


@equation
def biogenic_fraction(*, total_scf: Number, fossil_scf: Number) -> Figure:
    """Equation C-14, 40 CFR 98.33(e)(2)(iv) and (v): Vbio over Vtotal."""
    total = given("total_scf", total_scf, "scf", POSITIVE)
    fossil = given("fossil_scf", fossil_scf, "scf")
    if fossil.value > total.value:
        raise CalculationError(
            f"fossil_scf: expected a part of the {show(total.value)} scf of all CO2,"
            f" got {show(fossil.value)}"
        )
    return Figure(
        name="biogenic fraction",
        equation="Equation C-14",
        citation="40 CFR 98.33(e)(2)(v)",
        formula="(total_scf - fossil_scf) / total_scf",
        unrounded=(total.value - fossil.value) / total.value,
        unit="",
        inputs=(total, fossil),
    )


@equation
def biomass_from_steam(
    *,
    steam_lb: Number,
    enthalpy_btu_per_lb: Number,
    other_heat_input_btu: Number,
    hhv_btu_per_lb: Number,
    efficiency: Number,
) -> Figure:
    """Equation C-15, 40 CFR 98.33(e)(4): the short tons of solid biomass burned."""
    steam = given("steam_lb", steam_lb, "lb")
    enthalpy = given("enthalpy_btu_per_lb", enthalpy_btu_per_lb, "Btu/lb", POSITIVE)
    other = given("other_heat_input_btu", other_heat_input_btu, "Btu")
    hhv = given("hhv_btu_per_lb", hhv_btu_per_lb, "Btu/lb", POSITIVE)
    share = given("efficiency", efficiency, "", _EFFICIENCY)
    heat = enthalpy.value * steam.value
    if other.value > heat:
        raise CalculationError(
            f"other_heat_input_btu: expected at most the steam's {show(heat)} Btu,"
            f" got {show(other.value)}"
        )
    return Figure(
        name="biomass",
        equation="Equation C-15",
        citation="40 CFR 98.33(e)(4)",
        formula="(enthalpy_btu_per_lb x steam_lb - other_heat_input_btu)"
        " / (2000 x hhv_btu_per_lb x efficiency)",
        unrounded=(heat - other.value) / (2000 * hhv.value * share.value),
        unit="short tons",
        inputs=(steam, enthalpy, other, hhv, share),
    )


@equation
def heat_input_co2(*, fuel: str, heat_input_mmbtu: Number, year: int) -> Figure:
    """Equation C-15a, 40 CFR 98.33(e)(5): a Part 75 unit's CO2 from listed biomass."""
    factor = co2_factor(fuel, year)
    if fuel == MUNICIPAL_WASTE or not is_biomass(fuel, year):
        raise CalculationError(
            f"fuel: expected one that Table C-1 lists as biomass, got {str(fuel)!r}"
        )
    return stated_heat(heat_input_mmbtu).emits(BIOGENIC_CO2, factor, "C-15a")
