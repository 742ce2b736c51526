"""A fuel's inputs, and the year's quantity and means that follow from them."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from decimal import Decimal

from ghgrp_calc._editions import AMENDED_FROM
from ghgrp_calc._errors import CalculationError
from ghgrp_calc._figure import Figure
from ghgrp_calc._inputs import (
    CARBON_PER_GALLON,
    FRACTION,
    HOURS,
    POSITIVE,
    Number,
    Periods,
    Series,
    number,
    periods,
    sum_of_products,
)
from ghgrp_calc._missing import Substitution, substitute_missing
from ghgrp_calc.combustion._means import (
    arithmetic_mean,
    mean_carbon_content,
    mean_molecular_weight,
    weighted_mean,
)


@dataclass(frozen=True, slots=True, kw_only=True)
class FuelUse:
    """What a unit burned of one fuel under one of the equations C-1 to C-5, or C-10.

    `fuel` is None for a `blend`, and for a fuel that Table C-1 does not list.
    `quantity` is in the equation's unit: Table C-1's, but therms for C-1a, mmBtu for
    C-1b and C-10, and lb of steam for C-2c. It and the three sampled properties are
    each one number for the year, or a series in which None is a missed sample. Their
    mean is weighted only where the quantity is a series too. Beside a `total` for the
    year, that series gives only the weights.
    """

    equation: str
    quantity: Series | Number
    total: Number | None = None
    fuel: str | None = None
    blend: Mapping[str, Number] | None = None
    hhv: Series | Number | None = None
    carbon: Series | Number | None = None
    molecular_weight: Series | Number | None = None
    moisture_percent: Number | None = None
    mmbtu_per_lb: Number | None = None
    standard_temperature_f: Number | None = None
    coal_option: bool = False
    biogenic_fraction: Number | None = None


class Annual:
    """The year's quantity, and the `means` of the properties that are given."""

    def __init__(self, use: FuelUse, year: int) -> None:
        self._amounts: Periods | None = None
        if isinstance(use.quantity, Iterable) and not isinstance(use.quantity, str):
            self._amounts = periods("quantity", use.quantity, "", HOURS)
            self.quantity = sum_of_products(self._amounts)
        else:
            self.quantity = number("quantity", use.quantity)
        if use.total is not None:
            self.quantity = number("total", use.total)
        self.samples: dict[str, Substitution] = {}
        self.means: dict[str, Figure | Decimal] = {}
        carbon = CARBON_PER_GALLON if use.equation == "C-4" else FRACTION
        sampled = {"hhv": POSITIVE, "molecular_weight": POSITIVE, "carbon": carbon}
        for name, bounds in sampled.items():
            values = getattr(use, name)
            if values is None or not self.quantity:
                continue
            if isinstance(values, str) or not isinstance(values, Iterable):
                self.means[name] = number(name, values, bounds)
                continue
            taken = self._taken(name, values)
            for period, value in taken.items():
                number(f"{name}, period {period}", value, bounds)
            if self._amounts:
                by_mass = use.equation == "C-5" and year >= AMENDED_FROM
                self.means[name] = self._weighted(name, self._amounts, by_mass)
            else:
                self.means[name] = arithmetic_mean(samples=taken.values())

    def _taken(self, name: str, values: Series) -> dict[int, Decimal]:
        """The samples and substitutes by period, without the fillers of idle ones."""
        amounts = self._amounts.value if self._amounts else None
        try:
            filled = substitute_missing(samples=values, subpart="C", quantity=amounts)
        except CalculationError as error:
            raise CalculationError(str(error).replace("samples", name, 1)) from None
        self.samples[name] = filled
        return {
            at + 1: value
            for at, value in enumerate(filled)
            if value is not None and (value or amounts is None or amounts[at])
        }

    def _weighted(self, name: str, amounts: Periods, by_mass: bool) -> Figure:
        samples = self.samples[name]
        if by_mass and name == "molecular_weight":
            return mean_molecular_weight(
                molecular_weight=samples, volume_scf=amounts.value
            )
        if by_mass and name == "carbon" and "molecular_weight" in self.samples:
            return mean_carbon_content(
                carbon_fraction=samples,
                molecular_weight=self.samples["molecular_weight"],
                volume_scf=amounts.value,
            )
        return weighted_mean(samples=samples, quantity=amounts.value)

    def value(self, name: str) -> Decimal | None:
        mean = self.means.get(name)
        return mean.unrounded if isinstance(mean, Figure) else mean
