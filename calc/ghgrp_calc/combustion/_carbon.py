"""CO2 from measured carbon (Tier 3), from a CEMS (Tier 4) and from sorbent."""

from decimal import Decimal

from ghgrp_calc._constants import co2_of_carbon, molar_volume
from ghgrp_calc._figure import Figure, Term, equation
from ghgrp_calc._gases import CO2, emissions
from ghgrp_calc._inputs import (
    CARBON_PER_GALLON,
    FRACTION,
    HOURS,
    PERCENT,
    POSITIVE,
    Number,
    Series,
    given,
    periods,
    sampled,
    sum_of_products,
)

# Coarser than Table A-2's 0.90718, but it is what these equations prescribe.
_TONS_PER_SHORT_TON = Term("conversion", Decimal("0.91"), "t/short ton")
_CEMS_CONVERSION = Term("conversion", Decimal("5.18e-7"), "t/scf/%")


@equation
def solid_fuel_co2(*, mass_short_tons: Number, carbon_fraction: Number) -> Figure:
    """Equation C-3, 40 CFR 98.33(a)(3)(i)."""
    mass = given("mass_short_tons", mass_short_tons, "short tons")
    carbon = given("carbon_fraction", carbon_fraction, "kg C/kg", FRACTION)
    return emissions(
        CO2,
        "Equation C-3",
        "40 CFR 98.33(a)(3)(i)",
        "44/12 x mass_short_tons x carbon_fraction x 0.91",
        44 * mass.value * carbon.value * _TONS_PER_SHORT_TON.value / 12,
        (mass, carbon),
        (_TONS_PER_SHORT_TON,),
    )


@equation
def liquid_fuel_co2(*, volume_gallons: Number, carbon_kg_per_gallon: Number) -> Figure:
    """Equation C-4, 40 CFR 98.33(a)(3)(ii)."""
    volume = given("volume_gallons", volume_gallons, "gallons")
    carbon = given(
        "carbon_kg_per_gallon", carbon_kg_per_gallon, "kg C/gallon", CARBON_PER_GALLON
    )
    return emissions(
        CO2,
        "Equation C-4",
        "40 CFR 98.33(a)(3)(ii)",
        "44/12 x volume_gallons x carbon_kg_per_gallon x 0.001",
        co2_of_carbon(volume.value * carbon.value),
        (volume, carbon),
    )


@equation
def gaseous_fuel_co2(
    *,
    volume_scf: Number,
    carbon_fraction: Number,
    molecular_weight: Number,
    standard_temperature_f: Number,
) -> Figure:
    """Equation C-5, 40 CFR 98.33(a)(3)(iii), for volumes stated at 60 or 68 F."""
    volume = given("volume_scf", volume_scf, "scf")
    carbon = given("carbon_fraction", carbon_fraction, "kg C/kg", FRACTION)
    weight = given("molecular_weight", molecular_weight, "kg/kg-mole", POSITIVE)
    mvc = molar_volume(standard_temperature_f)
    return emissions(
        CO2,
        "Equation C-5",
        "40 CFR 98.33(a)(3)(iii)",
        "44/12 x volume_scf x carbon_fraction x molecular_weight/MVC x 0.001",
        co2_of_carbon(volume.value * carbon.value * weight.value / mvc.value),
        (volume, carbon, weight),
        (mvc,),
    )


@equation
def cems_co2_rate(*, co2_percent: Number, flow_scf_per_hour: Number) -> Figure:
    """Equation C-6, 40 CFR 98.33(a)(4)(ii): metric tons per hour, not rounded."""
    concentration = given("co2_percent", co2_percent, "%", PERCENT)
    flow = given("flow_scf_per_hour", flow_scf_per_hour, "scf/h")
    return Figure(
        name="CO2 rate",
        equation="Equation C-6",
        citation="40 CFR 98.33(a)(4)(ii)",
        formula="5.18e-7 x co2_percent x flow_scf_per_hour",
        unrounded=_CEMS_CONVERSION.value * concentration.value * flow.value,
        unit="t/h",
        inputs=(concentration, flow),
        factors=(_CEMS_CONVERSION,),
    )


@equation
def moisture_corrected_rate(
    *, metric_tons_per_hour: Number, moisture_percent: Number
) -> Figure:
    """Equation C-7, 40 CFR 98.33(a)(4)(iii), for CO2 measured on a dry basis."""
    rate = given("metric_tons_per_hour", metric_tons_per_hour, "t/h")
    moisture = given("moisture_percent", moisture_percent, "%", PERCENT)
    return Figure(
        name="CO2 rate",
        equation="Equation C-7",
        citation="40 CFR 98.33(a)(4)(iii)",
        formula="metric_tons_per_hour x (100 - moisture_percent)/100",
        unrounded=rate.value * (100 - moisture.value) / 100,
        unit="t/h",
        inputs=(rate, moisture),
    )


@equation
def cems_co2(
    *, metric_tons_per_hour: Series, operating_fraction: Series | Number
) -> Figure:
    """A quarter's or a year's CO2 from hourly rates, 40 CFR 98.33(a)(4)(v) and (vi)."""
    rates = periods("metric_tons_per_hour", metric_tons_per_hour, "t/h", HOURS)
    time = sampled("operating_fraction", operating_fraction, "h", FRACTION, of=rates)
    return emissions(
        CO2,
        "Tier 4 sum",
        "40 CFR 98.33(a)(4)(v) and (vi)",
        "sum of metric_tons_per_hour x operating_fraction",
        sum_of_products(rates, time),
        (rates, time),
    )


@equation
def sorbent_co2(
    *,
    sorbent_short_tons: Number,
    moles_co2_per_mole: Number,
    sorbent_molecular_weight: Number,
) -> Figure:
    """Equation C-11, 40 CFR 98.33(d)(1). For CaCO3 with SO2, give 1 and 100."""
    sorbent = given("sorbent_short_tons", sorbent_short_tons, "short tons")
    ratio = given("moles_co2_per_mole", moles_co2_per_mole, "", POSITIVE)
    weight = given(
        "sorbent_molecular_weight", sorbent_molecular_weight, "kg/kg-mole", POSITIVE
    )
    return emissions(
        CO2,
        "Equation C-11",
        "40 CFR 98.33(d)(1)",
        "0.91 x sorbent_short_tons x moles_co2_per_mole x 44/sorbent_molecular_weight",
        _TONS_PER_SHORT_TON.value * sorbent.value * ratio.value * 44 / weight.value,
        (sorbent, ratio, weight),
        (_TONS_PER_SHORT_TON,),
    )
