"""Subpart PP, suppliers of CO2: Equations PP-1 to PP-4 of 40 CFR 98.423.

Each series holds four quarters. The rule calls a concentration a percentage, but it
enters the equations, and the report, as a fraction.
"""

from collections.abc import Iterable
from dataclasses import replace
from decimal import Decimal
from typing import Final

from ghgrp_calc._constants import HEAVIEST_CO2_STREAM
from ghgrp_calc._figure import Figure, equation
from ghgrp_calc._gases import CO2, TONS, add, emissions, rounded_parts
from ghgrp_calc._inputs import (
    FRACTION,
    POSITIVE,
    QUARTERS,
    Number,
    Series,
    periods,
    sampled,
    sum_of_products,
)

__all__ = [
    "CO2_DENSITY",
    "container_co2",
    "mass_meter_co2",
    "segregated_co2",
    "total_co2",
    "volume_meter_co2",
]

# Metric tons per standard cubic meter, at 60 F and 1 atmosphere: 40 CFR 98.424(c).
CO2_DENSITY: Final = Decimal("0.001868")


@equation
def mass_meter_co2(
    *, mass_metric_tons: Series, co2_fraction: Series | Number
) -> Figure:
    """Equation PP-1, 40 CFR 98.423(a)(1)."""
    mass = periods("mass_metric_tons", mass_metric_tons, TONS, QUARTERS)
    share = sampled("co2_fraction", co2_fraction, "", FRACTION, of=mass)
    return emissions(
        CO2,
        "Equation PP-1",
        "40 CFR 98.423(a)(1)",
        "sum of mass_metric_tons x co2_fraction",
        sum_of_products(mass, share),
        (mass, share),
    )


@equation
def volume_meter_co2(
    *,
    volume_scm: Series,
    density_metric_tons_per_scm: Series | Number,
    co2_fraction: Series | Number,
) -> Figure:
    """Equation PP-2, 40 CFR 98.423(a)(2), in standard cubic meters.

    With a fraction by volume the density is `CO2_DENSITY`; with one by weight it is
    the whole stream's.
    """
    volume = periods("volume_scm", volume_scm, "scm", QUARTERS)
    name = "density_metric_tons_per_scm"
    density = sampled(name, density_metric_tons_per_scm, "t/scm", POSITIVE, of=volume)
    if max(density.value) > HEAVIEST_CO2_STREAM:
        caution = (
            f"a density above {HEAVIEST_CO2_STREAM} t/scm is too high for a gas at"
            " standard conditions; if it is in kg/scm, divide it by 1000"
        )
        density = replace(density, caution=caution)
    share = sampled("co2_fraction", co2_fraction, "", FRACTION, of=volume)
    return emissions(
        CO2,
        "Equation PP-2",
        "40 CFR 98.423(a)(2)",
        "sum of volume_scm x density_metric_tons_per_scm x co2_fraction",
        sum_of_products(volume, density, share),
        (volume, density, share),
    )


@equation
def total_co2(*, meters_metric_tons: Iterable[Number]) -> Figure:
    """Equation PP-3a, 40 CFR 98.423(a)(3)(i): the meters' rounded CO2, added."""
    meters = rounded_parts("meters_metric_tons", meters_metric_tons, CO2)
    formula = "sum of the meters' rounded CO2"
    return emissions(
        CO2, "Equation PP-3a", "40 CFR 98.423(a)(3)(i)", formula, add(meters), meters
    )


@equation
def segregated_co2(
    *, main_metric_tons: Iterable[Number], on_site_metric_tons: Iterable[Number]
) -> Figure:
    """Equation PP-3b, 40 CFR 98.423(a)(3)(ii), on each meter's rounded CO2.

    Main meters lie upstream of segregation; those for on-site use lie downstream.
    """
    main = rounded_parts("main_metric_tons", main_metric_tons, CO2)
    on_site = rounded_parts("on_site_metric_tons", on_site_metric_tons, CO2)
    return emissions(
        CO2,
        "Equation PP-3b",
        "40 CFR 98.423(a)(3)(ii)",
        "sum of main_metric_tons - sum of on_site_metric_tons",
        add(main) - add(on_site),
        main + on_site,
    )


@equation
def container_co2(*, mass_metric_tons: Series) -> Figure:
    """Equation PP-4, 40 CFR 98.423(c): CO2 imported, or exported, in containers.

    `mass_metric_tons` may list containers, shipments or quarters.
    """
    mass = periods("mass_metric_tons", mass_metric_tons, TONS, None)
    return emissions(
        CO2,
        "Equation PP-4",
        "40 CFR 98.423(c)",
        "sum of mass_metric_tons",
        sum_of_products(mass),
        (mass,),
    )
