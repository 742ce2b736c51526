"""Subpart D, electricity generation (40 CFR 98.43), and Part 75's CO2 equations.

Part 75 works in short tons, to one decimal.
"""

from collections.abc import Mapping
from dataclasses import replace
from decimal import Decimal

from ghgrp_calc._errors import CalculationError
from ghgrp_calc._figure import Figure, Term, equation
from ghgrp_calc._gases import CO2, as_co2e, emissions
from ghgrp_calc._inputs import PERCENT, Number, given, nearest
from ghgrp_calc.combustion import heat_input_ch4_or_n2o

__all__ = [
    "carbon_burned_co2",
    "dry_cems_co2_rate",
    "fuel_co2e",
    "heat_input_co2_rate",
    "low_mass_emissions_co2",
    "metric_tons_co2",
    "wet_cems_co2_rate",
]

_SHORT_TONS_PER_TON = Term("conversion", Decimal("1.1023"), "short tons/t")
_CEMS_CONVERSION = Term("K", Decimal("5.7e-7"), "short tons/scf/%")
_F_FACTORS = {"natural gas": "1040", "propane": "1190", "butane": "1250", "oil": "1420"}
_LOW_MASS_FACTORS = {"natural gas": "0.059", "oil": "0.081"}


@equation
def metric_tons_co2(*, short_tons: Number) -> Figure:
    """A unit's Part 75 CO2 in metric tons, 40 CFR 98.43(a)."""
    mass = given("short_tons", short_tons, "short tons")
    return emissions(
        CO2,
        "Conversion to metric tons",
        "40 CFR 98.43(a)",
        "short_tons / 1.1023",
        mass.value / _SHORT_TONS_PER_TON.value,
        (mass,),
        (_SHORT_TONS_PER_TON,),
    )


@equation
def fuel_co2e(
    *,
    gas: str,
    fuel: str,
    heat_input_mmbtu: Number,
    year: int,
    coal_option: bool = False,
) -> Figure:
    """A fuel's CH4 or N2O as CO2e: Equation C-10, unrounded, then Equation A-1.

    40 CFR 98.36(d)(1)(iii).
    """
    mass = heat_input_ch4_or_n2o(
        gas=gas,
        fuel=fuel,
        heat_input_mmbtu=heat_input_mmbtu,
        year=year,
        coal_option=coal_option,
    )
    return as_co2e(mass, year)


def _part75(
    label: str,
    citation: str,
    formula: str,
    unrounded: Decimal,
    unit: str,
    inputs: tuple[Term[Decimal], ...],
    *factors: Term[Decimal],
) -> Figure:
    return Figure(
        name=CO2,
        equation=f"Equation {label}",
        citation=f"40 CFR 75{citation}",
        formula=formula,
        unrounded=unrounded,
        unit=unit,
        places=1,
        inputs=inputs,
        factors=factors,
    )


def _fuel_factor(table: Mapping[str, str], fuel: str) -> Decimal:
    key = str(fuel).casefold()
    if key not in table:
        raise CalculationError(
            f"fuel: expected one of {', '.join(map(repr, table))},"
            f" got {fuel!r}{nearest(fuel, table)}"
        )
    return Decimal(table[key])


@equation
def carbon_burned_co2(*, carbon_lb_per_day: Number) -> Figure:
    """Equation G-1 of Part 75, Appendix G, section 2.1: short tons per day."""
    carbon = given("carbon_lb_per_day", carbon_lb_per_day, "lb/day")
    return _part75(
        "G-1",
        ", Appendix G, 2.1",
        "(12.0 + 32.0) x carbon_lb_per_day / (2000 x 12.0)",
        44 * carbon.value / (2000 * 12),
        "short tons/day",
        (carbon,),
    )


@equation
def heat_input_co2_rate(*, fuel: str, heat_input_mmbtu_per_hour: Number) -> Figure:
    """Equation G-4 of Part 75, Appendix G, section 2.3: short tons per hour.

    `fuel` is "natural gas", "propane", "butane" or "oil".
    """
    heat = given("heat_input_mmbtu_per_hour", heat_input_mmbtu_per_hour, "mmBtu/h")
    source = f"40 CFR 75, Appendix F, Table 1, {fuel}"
    f_factor = Term("Fc", _fuel_factor(_F_FACTORS, fuel), "scf CO2/mmBtu", source)
    return _part75(
        "G-4",
        ", Appendix G, 2.3",
        "Fc x heat_input_mmbtu_per_hour x 1/385 x 44.0 / 2000",
        f_factor.value * heat.value * 44 / (385 * 2000),
        "short tons/h",
        (heat,),
        f_factor,
    )


@equation
def wet_cems_co2_rate(*, co2_percent: Number, flow_scf_per_hour: Number) -> Figure:
    """Equation F-11 of Part 75, Appendix F, section 4.1: short tons per hour."""
    concentration = given("co2_percent", co2_percent, "%", PERCENT)
    flow = given("flow_scf_per_hour", flow_scf_per_hour, "scf/h")
    return _part75(
        "F-11",
        ", Appendix F, 4.1",
        "K x co2_percent x flow_scf_per_hour",
        _CEMS_CONVERSION.value * concentration.value * flow.value,
        "short tons/h",
        (concentration, flow),
        _CEMS_CONVERSION,
    )


@equation
def dry_cems_co2_rate(
    *, co2_percent: Number, flow_scf_per_hour: Number, moisture_percent: Number
) -> Figure:
    """Equation F-2 of Part 75 as Appendix F, section 4.2 applies it to dry CO2."""
    wet = wet_cems_co2_rate(
        co2_percent=co2_percent, flow_scf_per_hour=flow_scf_per_hour
    )
    moisture = given("moisture_percent", moisture_percent, "%", PERCENT)
    return replace(
        wet,
        equation="Equation F-2",
        citation="40 CFR 75, Appendix F, 4.2",
        formula=f"{wet.formula} x (100 - moisture_percent)/100",
        unrounded=wet.unrounded * (100 - moisture.value) / 100,
        inputs=(*wet.inputs, moisture),
    )


@equation
def low_mass_emissions_co2(*, fuel: str, heat_input_mmbtu: Number) -> Figure:
    """Equation LM-11, 40 CFR 75.19(c)(4)(iii): short tons.

    `fuel` is "natural gas" or "oil". An hour in which both burn counts as oil.
    """
    heat = given("heat_input_mmbtu", heat_input_mmbtu, "mmBtu")
    value = _fuel_factor(_LOW_MASS_FACTORS, fuel)
    factor = Term("EF", value, "short tons/mmBtu", f"Table LM-3, {fuel}")
    return _part75(
        "LM-11",
        ".19(c)(4)(iii)",
        "EF x heat_input_mmbtu",
        factor.value * heat.value,
        "short tons",
        (heat,),
        factor,
    )
