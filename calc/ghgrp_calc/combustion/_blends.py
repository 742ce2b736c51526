"""Blends whose components are not measured apart: 40 CFR 98.34(a)(3), 98.33(c)(6).

`shares` gives the estimated fraction of each Table C-1 fuel, by mass or volume. What
is short of 1 is fuel that the table does not list.
"""

from collections.abc import Mapping
from decimal import Decimal
from typing import NamedTuple

from ghgrp_calc._arithmetic import ZERO, show
from ghgrp_calc._errors import CalculationError
from ghgrp_calc._figure import Figure, Term, equation
from ghgrp_calc._fuel_tables import WOOD
from ghgrp_calc._fuels import co2_factor, heat_value, measured_row
from ghgrp_calc._gases import add
from ghgrp_calc._inputs import FRACTION, PERCENT, POSITIVE, Number, given


class Component(NamedTuple):
    fuel: str
    share: Term[Decimal]
    hhv: Term[Decimal]
    co2_factor: Term[Decimal]

    @property
    def heat(self) -> Decimal:
        """Its mmBtu in one unit of the blend."""
        return self.share.value * self.hhv.value


def components(
    shares: Mapping[str, Number], year: int, moisture_percent: Number | None
) -> list[Component]:
    """The checked parts of a blend. The moisture is that of its wood."""
    if not isinstance(shares, Mapping):
        raise CalculationError(
            "shares: expected fractions by fuel, such as {'Bituminous': '0.6'},"
            f" got {shares!r:.60}"
        )
    rows = {fuel: measured_row(fuel, year) for fuel in shares}
    if len(units := {row.fuel.unit for row in rows.values()}) > 1:
        raise CalculationError(
            "shares: expected fuels in one state of matter, got ones measured in"
            f" {' and '.join(sorted(units))}"
        )
    if any(row.group is WOOD for row in rows.values()) == (moisture_percent is None):
        raise CalculationError(
            "moisture_percent: expected for a blend with wood (0 if it is dry) and for"
            f" no other, got {moisture_percent!r}"
        )
    parts = []
    for fuel, row in rows.items():
        hhv = heat_value(row, year)
        if row.group is WOOD:
            wet = given("moisture_percent", moisture_percent, "%", PERCENT).value
            source = f"{hhv.source}, at {show(wet)}% moisture"
            value = hhv.value * (100 - wet) / 100
            hhv = Term(hhv.name, value, hhv.unit, source, hhv.caution)
        share = given(f"share of {fuel}", shares[fuel], "", FRACTION)
        parts.append(Component(fuel, share, hhv, co2_factor(fuel, year)))
    if not 0 < (listed := listed_share(parts)) <= 1:
        raise CalculationError(
            f"shares: expected a sum above 0 and up to 1, got {show(listed)}"
        )
    return parts


def listed_share(parts: list[Component]) -> Decimal:
    return add(part.share for part in parts)


@equation
def blend_heat_value(
    *, shares: Mapping[str, Number], year: int, moisture_percent: Number | None = None
) -> Figure:
    """Equation C-17, 40 CFR 98.34(a)(3)(iii) and (iv): the default HHV of a blend."""
    parts = components(shares, year, moisture_percent)
    return Figure(
        name="HHV of the blend",
        equation="Equation C-17",
        citation="40 CFR 98.34(a)(3)(iii)",
        formula="sum of HHV x share / sum of shares",
        unrounded=sum((part.heat for part in parts), ZERO) / listed_share(parts),
        unit="mmBtu/unit",
        inputs=tuple(part.share for part in parts),
        factors=tuple(part.hhv for part in parts),
    )


@equation
def blend_co2_factor(
    *,
    shares: Mapping[str, Number],
    hhv_mmbtu_per_unit: Number,
    year: int,
    moisture_percent: Number | None = None,
) -> Figure:
    """Equation C-16, 40 CFR 98.34(a)(3)(ii), with the measured HHV or Equation C-17's."""
    parts = components(shares, year, moisture_percent)
    hhv = given("hhv_mmbtu_per_unit", hhv_mmbtu_per_unit, "mmBtu/unit", POSITIVE)
    co2 = sum((part.heat * part.co2_factor.value for part in parts), ZERO)
    return Figure(
        name="EF of the blend",
        equation="Equation C-16",
        citation="40 CFR 98.34(a)(3)(ii)",
        formula="sum of HHV x share x EF / sum of shares / hhv_mmbtu_per_unit",
        unrounded=co2 / (listed_share(parts) * hhv.value),
        unit="kg CO2/mmBtu",
        inputs=(*(part.share for part in parts), hhv),
        factors=tuple(term for part in parts for term in (part.hhv, part.co2_factor)),
    )
