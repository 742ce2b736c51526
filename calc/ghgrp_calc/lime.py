"""Subpart S, lime manufacturing: Equations S-1 to S-4 of 40 CFR 98.193(b)(2).

Masses are short tons, and oxide contents are mass fractions.
"""

from collections.abc import Iterable
from dataclasses import dataclass, replace
from decimal import Decimal

from ghgrp_calc._arithmetic import show
from ghgrp_calc._errors import CalculationError
from ghgrp_calc._figure import Figure, Term, equation
from ghgrp_calc._gases import CO2, TONS, add, emissions
from ghgrp_calc._inputs import (
    FRACTION,
    MONTHS,
    Number,
    Series,
    given,
    listed,
    periods,
    sampled,
    sum_of_products,
)

__all__ = [
    "Product",
    "byproduct_emission_factor",
    "facility_co2",
    "lime_emission_factor",
    "unsold_byproduct_co2",
]

_RATIOS = (
    Term("SR_CaO", Decimal("0.7848"), "t CO2/t CaO", "Table S-1"),
    Term("SR_MgO", Decimal("1.0918"), "t CO2/t MgO", "Table S-1"),
)
_FACTOR = "(SR_CaO x cao_fraction + SR_MgO x mgo_fraction) x 2000/2205"
_FACTOR_UNIT = "t CO2/short ton"


@dataclass(frozen=True, slots=True, kw_only=True)
class Product:
    """Twelve months of one type of lime produced, or of one byproduct sold."""

    name: str
    mass_short_tons: Series
    cao_fraction: Series | Number
    mgo_fraction: Series | Number


def _factor(cao: Decimal, mgo: Decimal, place: str = "") -> Decimal:
    if cao + mgo > 1:
        raise CalculationError(
            f"{place}cao_fraction + mgo_fraction: expected at most 1 together,"
            f" got {show(cao + mgo)}"
        )
    return (_RATIOS[0].value * cao + _RATIOS[1].value * mgo) * 2000 / 2205


@equation
def lime_emission_factor(*, cao_fraction: Number, mgo_fraction: Number) -> Figure:
    """Equation S-1, 40 CFR 98.193(b)(2)(i): one month's factor for a type of lime."""
    cao = given("cao_fraction", cao_fraction, "t/t", FRACTION)
    mgo = given("mgo_fraction", mgo_fraction, "t/t", FRACTION)
    return Figure(
        name="emission factor",
        equation="Equation S-1",
        citation="40 CFR 98.193(b)(2)(i)",
        formula=_FACTOR,
        unrounded=_factor(cao.value, mgo.value),
        unit=_FACTOR_UNIT,
        inputs=(cao, mgo),
        factors=_RATIOS,
    )


@equation
def byproduct_emission_factor(*, cao_fraction: Number, mgo_fraction: Number) -> Figure:
    """Equation S-2, 40 CFR 98.193(b)(2)(ii): one month's factor for a sold byproduct."""
    factor = lime_emission_factor(cao_fraction=cao_fraction, mgo_fraction=mgo_fraction)
    return replace(factor, equation="Equation S-2", citation="40 CFR 98.193(b)(2)(ii)")


@equation
def unsold_byproduct_co2(
    *, mass_short_tons: Number, cao_fraction: Number, mgo_fraction: Number
) -> Figure:
    """Equation S-3, 40 CFR 98.193(b)(2)(iii): a year's unsold byproduct or waste."""
    factor = lime_emission_factor(cao_fraction=cao_fraction, mgo_fraction=mgo_fraction)
    mass = given("mass_short_tons", mass_short_tons, "short tons")
    return emissions(
        CO2,
        "Equation S-3",
        "40 CFR 98.193(b)(2)(iii)",
        f"{_FACTOR} x mass_short_tons",
        factor.unrounded * mass.value,
        (*factor.inputs, mass),
        _RATIOS,
    )


def _product_co2(product: Product, label: str) -> Term[Decimal]:
    name = product.name
    mass = periods(
        f"{name}: mass_short_tons", product.mass_short_tons, "short tons", MONTHS
    )
    cao, mgo = (
        sampled(f"{name}: {field}", getattr(product, field), "t/t", FRACTION, of=mass)
        for field in ("cao_fraction", "mgo_fraction")
    )
    monthly = (
        _factor(*oxides, f"{name}, period {month}: ")
        for month, oxides in enumerate(zip(cao.value, mgo.value, strict=True), 1)
    )
    factors = Term("EF", tuple(monthly), _FACTOR_UNIT, f"Equation {label}")
    figure = emissions(
        CO2,
        f"Equations {label} and S-4",
        "40 CFR 98.193(b)(2)",
        f"sum of EF x mass_short_tons, where EF = {_FACTOR}",
        sum_of_products(factors, mass),
        (mass, cao, mgo),
        (*_RATIOS, factors),
    )
    return Term(name, figure.unrounded, TONS, figure=figure)


@equation
def facility_co2(
    *,
    lime: Iterable[Product],
    sold_byproducts: Iterable[Product] = (),
    unsold_metric_tons: Iterable[Number] = (),
) -> Figure:
    """Equation S-4, 40 CFR 98.193(b)(2)(iv): process CO2 from all kilns.

    `unsold_metric_tons` holds the result of Equation S-3 for each unsold byproduct.
    The report states only the total, so nothing is rounded before it.
    """
    parts = [_product_co2(product, "S-1") for product in lime]
    parts += [_product_co2(product, "S-2") for product in sold_byproducts]
    parts += [
        given(f"unsold_metric_tons, item {index}", part, TONS)
        for index, part in enumerate(
            listed("unsold_metric_tons", unsold_metric_tons), 1
        )
    ]
    if not parts:
        raise CalculationError("lime: expected at least one product, got none")
    formula = "CO2 of lime + CO2 of sold byproducts + CO2 of unsold byproducts"
    return emissions(
        CO2, "Equation S-4", "40 CFR 98.193(b)(2)(iv)", formula, add(parts), parts
    )
