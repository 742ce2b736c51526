"""Subpart G, ammonia manufacturing: Equations G-1 to G-5 of 40 CFR 98.73(b).

Each series holds twelve months. CO2 used for urea is not subtracted.
"""

from collections.abc import Iterable

from ghgrp_calc._constants import co2_of_carbon, molar_volume
from ghgrp_calc._errors import CalculationError
from ghgrp_calc._figure import Figure, equation
from ghgrp_calc._gases import CO2, TONS, add, emissions, rounded_parts
from ghgrp_calc._inputs import (
    CARBON_PER_GALLON,
    FRACTION,
    MONTHS,
    POSITIVE,
    Number,
    Series,
    given,
    periods,
    sampled,
    sum_of_products,
)

__all__ = [
    "facility_co2",
    "gaseous_feedstock_co2",
    "liquid_feedstock_co2",
    "solid_feedstock_co2",
    "unit_co2",
]


@equation
def gaseous_feedstock_co2(
    *,
    volume_scf: Series,
    carbon_fraction: Series | Number,
    molecular_weight: Series | Number,
) -> Figure:
    """Equation G-1, 40 CFR 98.73(b)(1). The rule takes volumes at 68 F only."""
    volume = periods("volume_scf", volume_scf, "scf", MONTHS)
    carbon = sampled("carbon_fraction", carbon_fraction, "kg C/kg", FRACTION, of=volume)
    weight = sampled(
        "molecular_weight", molecular_weight, "kg/kg-mole", POSITIVE, of=volume
    )
    mvc = molar_volume(68)
    return emissions(
        CO2,
        "Equation G-1",
        "40 CFR 98.73(b)(1)",
        "sum of 44/12 x volume_scf x carbon_fraction x molecular_weight/MVC x 0.001",
        co2_of_carbon(sum_of_products(volume, carbon, weight) / mvc.value),
        (volume, carbon, weight),
        (mvc,),
    )


@equation
def liquid_feedstock_co2(
    *, volume_gallons: Series, carbon_kg_per_gallon: Series | Number
) -> Figure:
    """Equation G-2, 40 CFR 98.73(b)(2)."""
    volume = periods("volume_gallons", volume_gallons, "gallons", MONTHS)
    carbon = sampled(
        "carbon_kg_per_gallon",
        carbon_kg_per_gallon,
        "kg C/gallon",
        CARBON_PER_GALLON,
        of=volume,
    )
    return emissions(
        CO2,
        "Equation G-2",
        "40 CFR 98.73(b)(2)",
        "sum of 44/12 x volume_gallons x carbon_kg_per_gallon x 0.001",
        co2_of_carbon(sum_of_products(volume, carbon)),
        (volume, carbon),
    )


@equation
def solid_feedstock_co2(*, mass_kg: Series, carbon_fraction: Series | Number) -> Figure:
    """Equation G-3, 40 CFR 98.73(b)(3)."""
    mass = periods("mass_kg", mass_kg, "kg", MONTHS)
    carbon = sampled("carbon_fraction", carbon_fraction, "kg C/kg", FRACTION, of=mass)
    return emissions(
        CO2,
        "Equation G-3",
        "40 CFR 98.73(b)(3)",
        "sum of 44/12 x mass_kg x carbon_fraction x 0.001",
        co2_of_carbon(sum_of_products(mass, carbon)),
        (mass, carbon),
    )


@equation
def unit_co2(
    *,
    gaseous_metric_tons: Number | None = None,
    liquid_metric_tons: Number | None = None,
    solid_metric_tons: Number | None = None,
) -> Figure:
    """Equation G-4, 40 CFR 98.73(b)(4): the unrounded results of G-1 to G-3, added."""
    arguments = {
        "gaseous_metric_tons": gaseous_metric_tons,
        "liquid_metric_tons": liquid_metric_tons,
        "solid_metric_tons": solid_metric_tons,
    }
    parts = [given(name, v, TONS) for name, v in arguments.items() if v is not None]
    if not parts:
        raise CalculationError(f"{', '.join(arguments)}: expected at least one")
    formula = " + ".join(part.name for part in parts)
    return emissions(
        CO2, "Equation G-4", "40 CFR 98.73(b)(4)", formula, add(parts), parts
    )


@equation
def facility_co2(*, units_metric_tons: Iterable[Number]) -> Figure:
    """Equation G-5, 40 CFR 98.73(b)(5): the units' rounded CO2, added."""
    parts = rounded_parts("units_metric_tons", units_metric_tons, CO2)
    formula = "sum of the units' rounded CO2"
    return emissions(
        CO2, "Equation G-5", "40 CFR 98.73(b)(5)", formula, add(parts), parts
    )
