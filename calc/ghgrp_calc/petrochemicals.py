"""Subpart X, petrochemicals: the mass balance, Equations X-1 to X-4 of 40 CFR 98.243(c).

Flares have a module of their own.
"""

from collections.abc import Iterable
from dataclasses import dataclass
from decimal import Decimal

from ghgrp_calc._arithmetic import ZERO, round_half_up, show
from ghgrp_calc._constants import co2_of_carbon, molar_volume
from ghgrp_calc._errors import CalculationError
from ghgrp_calc._figure import Figure, Term, equation
from ghgrp_calc._gases import CO2, add, emissions
from ghgrp_calc._inputs import (
    CARBON_PER_GALLON,
    FRACTION,
    MONTHS,
    POSITIVE,
    SIGNED,
    Number,
    Periods,
    Series,
    given,
    periods,
    sampled,
    sum_of_products,
)

__all__ = [
    "Stream",
    "gaseous_net_carbon",
    "liquid_net_carbon",
    "mass_balance_co2",
    "solid_net_carbon",
]

_CARBON = "kg C"


@dataclass(frozen=True, slots=True, kw_only=True)
class Stream:
    """Twelve months of one feedstock or product.

    `unit` is "scf", "gallons" or "kg". `carbon_content` is kg per gallon for gallons,
    and a mass fraction otherwise. Only a stream in scf needs its molecular weight and
    the temperature of its volumes, 60 or 68 F.
    """

    name: str
    unit: str
    quantity: Series
    carbon_content: Series | Number
    molecular_weight: Series | Number | None = None
    standard_temperature_f: Series | Number | None = None


def _molar_volumes(stream: Stream, volume: Periods) -> Periods:
    name = f"{stream.name}: standard_temperature_f"
    degrees = sampled(name, stream.standard_temperature_f, "F", POSITIVE, of=volume)
    # An idle month has no temperature, and adds nothing under either.
    volumes = (molar_volume(month or 68, name).value for month in degrees.value)
    return Term("MVC", tuple(volumes), "scf/kg-mole", "849.5 at 68 F, 836.6 at 60 F")


def _stream_carbon(
    stream: Stream, role: str, units: tuple[str, ...], label: str, citation: str
) -> Term[Decimal]:
    name = stream.name
    if stream.unit not in units:
        raise CalculationError(
            f"{name}: unit: expected {' or '.join(map(repr, units))} in Equation"
            f" {label}, got {stream.unit!r}"
        )
    amount = periods(f"{name}: quantity", stream.quantity, stream.unit, MONTHS)
    by_gallon = stream.unit == "gallons"
    carbon = sampled(
        f"{name}: carbon_content",
        stream.carbon_content,
        "kg C/gallon" if by_gallon else "kg C/kg",
        CARBON_PER_GALLON if by_gallon else FRACTION,
        of=amount,
    )
    inputs: tuple[Periods, ...] = (amount, carbon)
    factors: tuple[Periods, ...] = ()
    formula, total = "sum of quantity x carbon_content", sum_of_products(*inputs)
    if stream.unit == "scf":
        weight = sampled(
            f"{name}: molecular_weight",
            stream.molecular_weight,
            "kg/kg-mole",
            POSITIVE,
            of=amount,
        )
        mvc = _molar_volumes(stream, amount)
        inputs, factors = (*inputs, weight), (mvc,)
        formula += " x molecular_weight/MVC"
        months = zip(amount.value, carbon.value, weight.value, mvc.value, strict=True)
        total = sum((scf * cc * mw / volume for scf, cc, mw, volume in months), ZERO)
    figure = Figure(
        name=f"carbon in {name}",
        equation=f"Equation {label}",
        citation=citation,
        formula=formula,
        unrounded=total,
        unit=_CARBON,
        inputs=inputs,
        factors=factors,
    )
    return Term(f"{role} {name}", total, _CARBON, figure=figure)


def _net_carbon(
    feedstocks: Iterable[Stream],
    products: Iterable[Stream],
    units: tuple[str, ...],
    label: str,
    citation: str,
) -> Figure:
    fed = [_stream_carbon(s, "feedstock", units, label, citation) for s in feedstocks]
    made = [_stream_carbon(s, "product", units, label, citation) for s in products]
    return Figure(
        name="net carbon",
        equation=f"Equation {label}",
        citation=citation,
        formula="carbon in feedstocks - carbon in products",
        unrounded=add(fed) - add(made),
        unit=_CARBON,
        inputs=(*fed, *made),
    )


@equation
def gaseous_net_carbon(
    *, feedstocks: Iterable[Stream] = (), products: Iterable[Stream] = ()
) -> Figure:
    """Equation X-1, 40 CFR 98.243(c)(5)(i), for streams in scf or kg."""
    citation = "40 CFR 98.243(c)(5)(i)"
    return _net_carbon(feedstocks, products, ("scf", "kg"), "X-1", citation)


@equation
def liquid_net_carbon(
    *, feedstocks: Iterable[Stream] = (), products: Iterable[Stream] = ()
) -> Figure:
    """Equation X-2, 40 CFR 98.243(c)(5)(ii), for streams in gallons or kg."""
    citation = "40 CFR 98.243(c)(5)(ii)"
    return _net_carbon(feedstocks, products, ("gallons", "kg"), "X-2", citation)


@equation
def solid_net_carbon(
    *, feedstocks: Iterable[Stream] = (), products: Iterable[Stream] = ()
) -> Figure:
    """Equation X-3, 40 CFR 98.243(c)(5)(iii), for streams in kg."""
    citation = "40 CFR 98.243(c)(5)(iii)"
    return _net_carbon(feedstocks, products, ("kg",), "X-3", citation)


@equation
def mass_balance_co2(
    *,
    gaseous_carbon_kg: Number = 0,
    liquid_carbon_kg: Number = 0,
    solid_carbon_kg: Number = 0,
) -> Figure:
    """Equation X-4, 40 CFR 98.243(c)(5)(iv).

    Each state's net carbon may be negative. So may the result, which then warns.
    """
    parts = (
        given("gaseous_carbon_kg", gaseous_carbon_kg, _CARBON, SIGNED),
        given("liquid_carbon_kg", liquid_carbon_kg, _CARBON, SIGNED),
        given("solid_carbon_kg", solid_carbon_kg, _CARBON, SIGNED),
    )
    net = add(parts)
    caution = (
        f"the products hold {show(round_half_up(-net, 1))} kg more carbon than the"
        " feedstocks, so the CO2 is negative; check the streams and their units"
    )
    return emissions(
        CO2,
        "Equation X-4",
        "40 CFR 98.243(c)(5)(iv)",
        "0.001 x 44/12 x (gaseous_carbon_kg + liquid_carbon_kg + solid_carbon_kg)",
        co2_of_carbon(net),
        (*parts, Term("net carbon", net, _CARBON, caution=caution if net < 0 else "")),
    )
