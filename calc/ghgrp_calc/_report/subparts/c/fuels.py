"""One fuel of a unit: its derived values, and its masses for the roll-up."""

from collections.abc import Iterator
from dataclasses import replace
from decimal import Decimal
from functools import cache, cached_property, lru_cache, partial
from typing import Any

from ghgrp_calc._editions import AMENDED_FROM
from ghgrp_calc._errors import CalculationError
from ghgrp_calc._figure import Figure, Term, renamed
from ghgrp_calc._fuel_tables import COAL, COAL_OPTION_CH4, NATURAL_GAS, Group
from ghgrp_calc._fuels import listed_name, rows_named
from ghgrp_calc._gases import CH4, CO2, CO2E, N2O, potential, weigh
from ghgrp_calc._report import elements
from ghgrp_calc._report.derive import (
    around,
    attempt,
    half_place,
    honest_co2e,
    other_potentials_hint,
    placed,
    required,
    unit_value,
)
from ghgrp_calc._report.results import Derived, Range, Total, fits_any, new_total
from ghgrp_calc._report.roll_up import CoalOption
from ghgrp_calc._report.subparts.c.inputs import TIERS, fuel_use
from ghgrp_calc.combustion._annual import FuelUse
from ghgrp_calc.combustion._biogenic import default_share
from ghgrp_calc.combustion._fuel_use import FuelFigures, fuel_figures

TIER_4, PART_75 = "tier4_fuel_details", "part75_fuel_details"
MASSES = {gas: f"total_{gas.lower()}_combustion_emissions" for gas in (CO2, CH4, N2O)}
AS_CO2E = {gas: f"{gas.lower()}_emissions_co2_equivalent" for gas in (CH4, N2O)}
# The element of each tier that holds its figures. Part 75's block holds them itself.
NODES = {
    **dict.fromkeys(TIERS, "emissions_details_node"),
    TIER_4: "emissions_node_details",
    PART_75: "",
}
_ENGINES = ("RICE", "CCCT", "SCCT")


@cache
def masses_of(tier: str) -> dict[str, str]:
    """The gases that a tier states as a mass, with their fields."""
    gases = {PART_75: (), TIER_4: (CH4, N2O)}.get(tier, (CO2, CH4, N2O))
    return {gas: MASSES[gas] for gas in gases}


@lru_cache(maxsize=1024)
def _in_tables(
    fuel: str | None, year: int
) -> tuple[str | None, Term[Decimal] | None, frozenset[Group | None]]:
    if not fuel:
        return None, None, frozenset()
    listed = listed_name(fuel)
    groups = frozenset(row.group for row in rows_named(listed, year))
    return listed, default_share(listed, year), groups


class Fuel:
    """`listed` is the name in Table C-1, and None for a blend or another fuel.

    `share` is the biogenic part of a listed fuel's CO2.
    """

    def __init__(
        self, row: Any, unit: Any, unit_name: str, year: int, coal_option: CoalOption
    ) -> None:
        self.row, self.year = row, year
        self._unit, self._coal_option = unit, coal_option
        self.name = str(
            row.fuel_type
            or row.other_fuel_name
            or row.blend_fuel_name
            or "unnamed fuel"
        )
        self.label = f"{self.name} in {unit_name}"
        self.listed, self.share, self._groups = _in_tables(row.fuel_type, year)
        self.tier = next(filter(partial(getattr, row), TIERS), "")
        self.block: Any = getattr(row, self.tier, None)
        self.is_monitored = self.tier in (TIER_4, PART_75)

    @property
    def _node(self) -> Any:
        field = NODES.get(self.tier)
        return getattr(self.block, field) if field else self.block

    @property
    def needs_ch4_and_n2o(self) -> bool:
        """40 CFR 98.33(c): for the fuels of Table C-2, and for blends of them."""
        return self._groups != {None} if self.listed else not self.row.other_fuel_name

    @cached_property
    def _computed(self) -> tuple[FuelFigures, str] | CalculationError | None:
        """The figures from the inputs, with advice on a stated CH4 that differs."""
        if not self.tier:
            return None
        try:
            found = fuel_use(self.listed, self.tier, self.block, self.year)
            if found and COAL in self._groups:
                return self._of_coal(*found)
            return found and (fuel_figures(found[0], self.year), "")
        except CalculationError as error:
            return CalculationError(f"the inputs of {self.label} are unusable: {error}")

    def _of_coal(self, use: FuelUse, chosen: bool | None) -> tuple[FuelFigures, str]:
        """Unless it is chosen, the coal option is taken only on evidence."""
        if chosen is None:
            asked = self._coal_option
            chosen = asked(self.row) if callable(asked) else asked
        figures = fuel_figures(replace(use, coal_option=chosen or False), self.year)
        if chosen or self._fits(figures, CH4):
            return figures, ""
        option = fuel_figures(replace(use, coal_option=True), self.year)
        if not self._fits(option, CH4):
            return figures, ""
        if chosen is None:
            return option, ""
        return figures, (
            f"It fits the {COAL_OPTION_CH4} kg/mmBtu that the energy industry may use"
            " for coal; set UseDefaultCh4Ef to false for that, or correct it."
        )

    def _fits(self, figures: FuelFigures, gas: str) -> bool:
        """Whether the stated mass, or without one the stated CO2e, is the computed."""
        mass = _mass(figures, gas)
        if mass is None:
            return False
        stated = elements.stated(self._node, MASSES[gas])
        if stated is not None or gas == CO2:
            return fits_any(stated, [around(mass.unrounded, half_place(gas))])
        co2e = elements.stated(self._node, AS_CO2E[gas])
        return fits_any(co2e, honest_co2e(mass.unrounded, gas, self.year))

    @property
    def figures(self) -> FuelFigures | None:
        if isinstance(self._computed, CalculationError):
            raise self._computed
        return self._computed[0] if self._computed else None

    @cached_property
    def has_own_ch4_factor(self) -> bool:
        """Whether the CH4 alone differs, where Subpart W's factor may be the reason."""
        if self.year < AMENDED_FROM or self.listed != NATURAL_GAS:
            return False
        identification = self._unit.unit_identification
        kind = str(identification and identification.unit_type)
        if self._unit.individual_unit_details and not kind.startswith(_ENGINES):
            return False
        if not isinstance(self._computed, tuple):
            return False
        figures, node = self._computed[0], self._node
        return (
            any(elements.stated(node, f[CH4]) is not None for f in (MASSES, AS_CO2E))
            and not self._fits(figures, CH4)
            and all(
                elements.stated(node, MASSES[gas]) is None or self._fits(figures, gas)
                for gas in (CO2, N2O)
            )
        )

    def _from_inputs(self, gas: str, *, as_co2e: bool = False) -> Total | None:
        if self._computed is None:
            return None
        label = f"{gas}{' as CO2e' * as_co2e} of {self.label}"
        if isinstance(self._computed, CalculationError):
            return Total(label=label, problems=(str(self._computed),))
        if gas == CH4 and self.has_own_ch4_factor:
            return None
        figures, advice = self._computed
        mass = _mass(figures, gas)
        if mass is None:
            return None
        hint = advice if gas == CH4 else ""
        if as_co2e:
            co2e = figures.ch4_co2e if gas == CH4 else figures.n2o_co2e
            return self._co2e(label, gas, mass.unrounded, co2e, hint)
        return new_total(
            label=label,
            figure=renamed(mass, label),
            accepted=(around(mass.unrounded, half_place(gas)),),
            hint=hint,
        )

    def _co2e(
        self, label: str, gas: str, mass: Decimal, co2e: Figure | None, hint: str = ""
    ) -> Total:
        def ranges_in(year: int) -> list[Range]:
            return honest_co2e(mass, gas, year)

        total = new_total(
            label=label,
            stated=elements.stated(self._node, AS_CO2E[gas]),
            figure=co2e and renamed(co2e, label),
            accepted=tuple(ranges_in(self.year)),
            hint=hint,
        )
        return other_potentials_hint(total, self.year, ranges_in)

    def _from_mass(self, gas: str) -> Total | None:
        """A CO2e that fits the rounded mass is left alone: it is the more exact."""
        if self.tier == PART_75:
            return None
        label = f"{gas} as CO2e of {self.label}"

        def compute() -> Total | None:
            mass = elements.read(self._node, MASSES[gas], f"{gas} of {self.label}")
            stated = elements.stated(self._node, AS_CO2E[gas])
            if mass is None or fits_any(stated, honest_co2e(mass, gas, self.year)):
                return None
            co2e = weigh([(Term(gas, mass, "t"), potential(gas, self.year))])
            return self._co2e(label, gas, mass, co2e)

        return attempt(label, compute)

    def values(self) -> Iterator[Derived]:
        if not self.tier:
            return
        # Decided before any figure is written.
        self.has_own_ch4_factor  # noqa: B018
        for gas, field in masses_of(self.tier).items() if self._computed else ():
            if total := self._from_inputs(gas):
                yield self._placed(total, "fuel_emissions", field)
        for gas, field in AS_CO2E.items():
            if total := self._from_inputs(gas, as_co2e=True):
                yield self._placed(total, "fuel_emissions", field)
            elif total := self._from_mass(gas):
                yield self._placed(total, "mass_co2e", field)

    def _placed(self, total: Total, kind: str, field: str) -> Derived:
        if self._node is not None:
            return placed(total, kind, self._node, field)

        elements.require_inside(self.block, NODES[self.tier], field)

        def write(value: Decimal) -> None:
            node = elements.opened(self.block, NODES[self.tier])
            elements.write_metric_tons(node, field, value)

        return placed(total, kind, self.block, NODES[self.tier], write)

    def mass(self, gas: str) -> Term[Decimal] | None:
        """As stated, else as the inputs give it."""
        if gas not in masses_of(self.tier):
            return None
        derive = partial(self._from_inputs, gas)
        label = f"{gas} of {self.label}"
        return unit_value(self._node, MASSES[gas], label, gas, derive)

    def co2(self) -> Term[Decimal]:
        label = f"CO2 of {self.label}"
        return required(self.mass(CO2), label, "the inputs of its equation")

    def co2e(self, gas: str) -> Term[Decimal] | None:
        derive = partial(self._from_inputs, gas, as_co2e=True)
        label = f"{gas} as CO2e of {self.label}"
        return unit_value(self._node, AS_CO2E[gas], label, CO2E, derive)


def _mass(figures: FuelFigures, gas: str) -> Figure | None:
    return {CO2: figures.co2, CH4: figures.ch4, N2O: figures.n2o}[gas]
