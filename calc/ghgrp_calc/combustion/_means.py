"""Annual means of sampled fuel properties."""

from decimal import Decimal

from ghgrp_calc._errors import CalculationError
from ghgrp_calc._figure import Figure, equation
from ghgrp_calc._inputs import (
    AMOUNT,
    FRACTION,
    HOURS,
    POSITIVE,
    Periods,
    Series,
    periods,
    sampled,
    sum_of_products,
)


def _mean(samples: Periods, *weights: Periods) -> Decimal:
    total = sum_of_products(*weights)
    if not total:
        raise CalculationError(
            f"{weights[0].name}: expected some fuel to weight the mean by, got only zeros"
        )
    return sum_of_products(samples, *weights) / total


@equation
def weighted_mean(*, samples: Series, quantity: Series) -> Figure:
    """Equation C-2b, 40 CFR 98.33(a)(2)(ii)(A): a mean weighted by each period's fuel.

    It serves for heat values and, under Tier 3, for carbon contents.
    """
    fuel = periods("quantity", quantity, "", HOURS)
    values = sampled("samples", samples, "", AMOUNT, of=fuel)
    return Figure(
        name="annual mean",
        equation="Equation C-2b",
        citation="40 CFR 98.33(a)(2)(ii)(A)",
        formula="sum of samples x quantity / sum of quantity",
        unrounded=_mean(values, fuel),
        unit="",
        inputs=(values, fuel),
    )


@equation
def arithmetic_mean(*, samples: Series) -> Figure:
    """The plain mean that 40 CFR 98.33(a)(2)(ii)(B) allows in place of Equation C-2b.

    That is for units under 100 mmBtu/h, and for results less frequent than monthly.
    """
    values = periods("samples", samples, "", HOURS)
    return Figure(
        name="annual mean",
        equation="Arithmetic mean",
        citation="40 CFR 98.33(a)(2)(ii)(B)",
        formula="sum of samples / their number",
        unrounded=sum_of_products(values) / len(values.value),
        unit="",
        inputs=(values,),
    )


@equation
def mean_carbon_content(
    *, carbon_fraction: Series, molecular_weight: Series, volume_scf: Series
) -> Figure:
    """Equation C-5A, 40 CFR 98.33(a)(3)(iii)(A): a gas's carbon, weighted by mass.

    It applies from 2025; earlier years use `weighted_mean`. The rule's MVC cancels.
    """
    volume = periods("volume_scf", volume_scf, "scf", HOURS)
    carbon = sampled("carbon_fraction", carbon_fraction, "kg C/kg", FRACTION, of=volume)
    weight = sampled(
        "molecular_weight", molecular_weight, "kg/kg-mole", POSITIVE, of=volume
    )
    return Figure(
        name="annual carbon content",
        equation="Equation C-5A",
        citation="40 CFR 98.33(a)(3)(iii)(A)",
        formula="sum of carbon_fraction x volume_scf x molecular_weight"
        " / sum of volume_scf x molecular_weight",
        unrounded=_mean(carbon, volume, weight),
        unit=carbon.unit,
        inputs=(carbon, volume, weight),
    )


@equation
def mean_molecular_weight(*, molecular_weight: Series, volume_scf: Series) -> Figure:
    """Equation C-5B, 40 CFR 98.33(a)(3)(iii)(B). The rule's MVC cancels."""
    volume = periods("volume_scf", volume_scf, "scf", HOURS)
    weight = sampled(
        "molecular_weight", molecular_weight, "kg/kg-mole", POSITIVE, of=volume
    )
    return Figure(
        name="annual molecular weight",
        equation="Equation C-5B",
        citation="40 CFR 98.33(a)(3)(iii)(B)",
        formula="sum of molecular_weight x volume_scf / sum of volume_scf",
        unrounded=_mean(weight, volume),
        unit=weight.unit,
        inputs=(weight, volume),
    )
