"""Flares: Equations Y-1a to Y-5 of 40 CFR 98.253(b), which Subpart X refers to.

A series holds the days or weeks of the year. Mind the volumes: some equations take
scf, and some million scf.
"""

from collections.abc import Iterable
from dataclasses import dataclass
from decimal import Decimal
from typing import Final

from ghgrp_calc._arithmetic import ZERO, show
from ghgrp_calc._constants import KG_PER_TON, co2_of_carbon, molar_volume
from ghgrp_calc._errors import CalculationError
from ghgrp_calc._figure import Figure, Term, equation
from ghgrp_calc._fuel_tables import FUEL_GAS
from ghgrp_calc._gases import CH4, CO2, N2O, TONS, emissions
from ghgrp_calc._inputs import (
    AMOUNT,
    DAYS,
    FRACTION,
    PERCENT,
    POSITIVE,
    Bounds,
    Number,
    Periods,
    Series,
    given,
    periods,
    sampled,
    sum_of_products,
)

__all__ = [
    "DEFAULT_METHANE_CARBON_FRACTION",
    "Compound",
    "carbon_content_co2",
    "carbon_content_co2_by_mass",
    "ch4",
    "composition_co2",
    "estimated_co2",
    "heat_content_co2",
    "n2o",
]

DEFAULT_METHANE_CARBON_FRACTION: Final = Decimal("0.4")

_MONITORED = "40 CFR 98.253(b)(1)(ii)(A)"
_EFFICIENCY = Term("efficiency", Decimal("0.98"))
_CO2_FACTOR = Term("EmF", Decimal(60), "kg CO2/mmBtu", "the rule's default for flares")
_CH4_FACTOR = Term("EF", Decimal(FUEL_GAS.ch4), "kg CH4/mmBtu", "Table C-2, fuel gas")
_N2O_FACTOR = Term("EF", Decimal(FUEL_GAS.n2o), "kg N2O/mmBtu", "Table C-2, fuel gas")
# An analysis that was not normalised may add up to a little over 100%.
_MOST_PERCENT = 101
# No flare burns this much in a year: such a value is in scf.
_MILLION_SCF = Bounds("million scf (not scf), from 0 to 100000", high=100_000)


@dataclass(frozen=True, slots=True, kw_only=True)
class Compound:
    """A carbon compound in the flare gas, other than CO2, in each period."""

    name: str
    carbon_atoms: Number
    mole_percent: Series | Number


def _gas_carbon(
    prefix: str,
    volume: Periods,
    molecular_weight: Series | Number | None,
    carbon_fraction: Series | Number | None,
) -> tuple[Periods, Periods, Periods]:
    name = f"{prefix}molecular_weight"
    weight = sampled(name, molecular_weight, "kg/kg-mole", POSITIVE, of=volume)
    name = f"{prefix}carbon_fraction"
    carbon = sampled(name, carbon_fraction, "kg C/kg", FRACTION, of=volume)
    return volume, weight, carbon


@equation
def carbon_content_co2(
    *,
    volume_scf: Series,
    molecular_weight: Series | Number,
    carbon_fraction: Series | Number,
    standard_temperature_f: Number,
) -> Figure:
    """Equation Y-1a, 40 CFR 98.253(b)(1)(ii)(A), with a volumetric meter."""
    volume = periods("volume_scf", volume_scf, "scf", DAYS)
    inputs = _gas_carbon("", volume, molecular_weight, carbon_fraction)
    mvc = molar_volume(standard_temperature_f)
    return emissions(
        CO2,
        "Equation Y-1a",
        _MONITORED,
        "0.98 x 0.001 x sum of 44/12 x volume_scf x molecular_weight/MVC"
        " x carbon_fraction",
        co2_of_carbon(_EFFICIENCY.value * sum_of_products(*inputs) / mvc.value),
        inputs,
        (_EFFICIENCY, mvc),
    )


@equation
def carbon_content_co2_by_mass(
    *, mass_kg: Series, carbon_fraction: Series | Number
) -> Figure:
    """Equation Y-1a, 40 CFR 98.253(b)(1)(ii)(A), with a mass meter."""
    mass = periods("mass_kg", mass_kg, "kg", DAYS)
    carbon = sampled("carbon_fraction", carbon_fraction, "kg C/kg", FRACTION, of=mass)
    return emissions(
        CO2,
        "Equation Y-1a",
        _MONITORED,
        "0.98 x 0.001 x sum of 44/12 x mass_kg x carbon_fraction",
        co2_of_carbon(_EFFICIENCY.value * sum_of_products(mass, carbon)),
        (mass, carbon),
        (_EFFICIENCY,),
    )


@equation
def composition_co2(
    *,
    volume_scf: Series,
    co2_percent: Series | Number,
    compounds: Iterable[Compound],
    standard_temperature_f: Number,
) -> Figure:
    """Equation Y-1b, 40 CFR 98.253(b)(1)(ii)(A), from each compound's mole percent."""
    volume = periods("volume_scf", volume_scf, "scf", DAYS)
    co2 = sampled("co2_percent", co2_percent, "mole %", PERCENT, of=volume)
    mvc = molar_volume(standard_temperature_f)
    shares, atoms, burnt = [co2], [], ZERO
    for compound in compounds:
        name = f"{compound.name}: mole_percent"
        shares.append(
            sampled(name, compound.mole_percent, "mole %", PERCENT, of=volume)
        )
        name = f"{compound.name}: carbon_atoms"
        atoms.append(given(name, compound.carbon_atoms, "", POSITIVE))
        burnt += sum_of_products(volume, shares[-1]) * atoms[-1].value
    for period, analysis in enumerate(zip(*(s.value for s in shares), strict=True), 1):
        if (whole := sum(analysis, ZERO)) > _MOST_PERCENT:
            raise CalculationError(
                f"co2_percent and compounds, period {period}: expected at most 100%"
                f" together, got {show(whole)}"
            )
    co2_scf = (sum_of_products(volume, co2) + _EFFICIENCY.value * burnt) / 100
    return emissions(
        CO2,
        "Equation Y-1b",
        _MONITORED,
        "sum of volume_scf x 44/MVC x 0.001"
        " x (co2_percent/100 + sum of 0.98 x mole_percent/100 x carbon_atoms)",
        co2_scf * 44 / (mvc.value * KG_PER_TON),
        (volume, *shares, *atoms),
        (_EFFICIENCY, mvc),
    )


@equation
def heat_content_co2(
    *, volume_million_scf: Series, hhv_btu_per_scf: Series | Number
) -> Figure:
    """Equation Y-2, 40 CFR 98.253(b)(1)(ii)(B)."""
    volume = periods(
        "volume_million_scf", volume_million_scf, "million scf", DAYS, _MILLION_SCF
    )
    hhv = sampled("hhv_btu_per_scf", hhv_btu_per_scf, "Btu/scf", AMOUNT, of=volume)
    mmbtu = sum_of_products(volume, hhv)
    return emissions(
        CO2,
        "Equation Y-2",
        "40 CFR 98.253(b)(1)(ii)(B)",
        "0.98 x 0.001 x sum of volume_million_scf x hhv_btu_per_scf x EmF",
        _EFFICIENCY.value * mmbtu * _CO2_FACTOR.value / KG_PER_TON,
        (volume, hhv),
        (_EFFICIENCY, _CO2_FACTOR),
    )


@equation
def estimated_co2(
    *,
    normal_volume_million_scf: Number,
    hhv_btu_per_scf: Number,
    event_volume_scf: Series = (),
    event_molecular_weight: Series | Number = (),
    event_carbon_fraction: Series | Number = (),
    standard_temperature_f: Number | None = None,
) -> Figure:
    """Equation Y-3, 40 CFR 98.253(b)(1)(iii): a year's normal flow, and events.

    An event is a start-up, shutdown or malfunction above 500,000 scf a day. Only
    events need `standard_temperature_f`.
    """
    normal = given(
        "normal_volume_million_scf",
        normal_volume_million_scf,
        "million scf",
        _MILLION_SCF,
    )
    hhv = given("hhv_btu_per_scf", hhv_btu_per_scf, "Btu/scf")
    volume = periods("event_volume_scf", event_volume_scf, "scf", None)
    events = _gas_carbon(
        "event_", volume, event_molecular_weight, event_carbon_fraction
    )
    if_all_burnt = normal.value * hhv.value * _CO2_FACTOR.value / KG_PER_TON
    factors = [_EFFICIENCY, _CO2_FACTOR]
    if volume.value:
        mvc = molar_volume(standard_temperature_f)
        factors.append(mvc)
        if_all_burnt += co2_of_carbon(sum_of_products(*events) / mvc.value)
    return emissions(
        CO2,
        "Equation Y-3",
        "40 CFR 98.253(b)(1)(iii)",
        "0.98 x 0.001 x (normal_volume_million_scf x hhv_btu_per_scf x EmF + sum of"
        " 44/12 x event_volume_scf x event_molecular_weight/MVC"
        " x event_carbon_fraction)",
        _EFFICIENCY.value * if_all_burnt,
        (normal, hhv, *events),
        factors,
    )


@equation
def ch4(*, co2_metric_tons: Number, methane_carbon_fraction: Number) -> Figure:
    """Equation Y-4, 40 CFR 98.253(b)(2).

    `methane_carbon_fraction` is the share of the gas's carbon that is in methane. The
    rule's default is `DEFAULT_METHANE_CARBON_FRACTION`.
    """
    co2 = given("co2_metric_tons", co2_metric_tons, TONS)
    share = given("methane_carbon_fraction", methane_carbon_fraction, "", FRACTION)
    from_burning = co2.value * _CH4_FACTOR.value / _CO2_FACTOR.value
    unburnt = co2.value * (1 - _EFFICIENCY.value) * 16 * share.value
    return emissions(
        CH4,
        "Equation Y-4",
        "40 CFR 98.253(b)(2)",
        "co2_metric_tons x EF/EmF"
        " + co2_metric_tons x 0.02/0.98 x 16/44 x methane_carbon_fraction",
        from_burning + unburnt / (_EFFICIENCY.value * 44),
        (co2, share),
        (_CH4_FACTOR, _CO2_FACTOR, _EFFICIENCY),
    )


@equation
def n2o(*, co2_metric_tons: Number) -> Figure:
    """Equation Y-5, 40 CFR 98.253(b)(3)."""
    co2 = given("co2_metric_tons", co2_metric_tons, TONS)
    return emissions(
        N2O,
        "Equation Y-5",
        "40 CFR 98.253(b)(3)",
        "co2_metric_tons x EF/EmF",
        co2.value * _N2O_FACTOR.value / _CO2_FACTOR.value,
        (co2,),
        (_N2O_FACTOR, _CO2_FACTOR),
    )
