"""A unit, group, pipe or stack: the CO2 of its fuels, monitors and sorbent."""

from decimal import Decimal
from typing import Any

from ghgrp_calc._errors import CalculationError
from ghgrp_calc._figure import Term, new_term
from ghgrp_calc._gases import CO2, TONS, add, emissions
from ghgrp_calc._inputs import POSITIVE
from ghgrp_calc._report import elements
from ghgrp_calc._report.derive import (
    attempt,
    computed,
    half_place,
    required,
    unit_value,
)
from ghgrp_calc._report.monitoring import measured_co2
from ghgrp_calc._report.results import Total
from ghgrp_calc._report.roll_up import CoalOption
from ghgrp_calc._report.subparts.c.fuels import PART_75, Fuel
from ghgrp_calc.combustion import sorbent_co2

SORBENT = "sorbent_co2_emissions_quantity"
_PART_75_CO2 = "annual_co2_emissions_measured_by_part75_method"


def summed(label: str, terms: list[Term[Decimal]]) -> Term[Decimal]:
    if len(terms) == 1:
        return terms[0]
    figure = emissions(CO2, "Sum", "40 CFR 98.33(d)(2)", label, add(terms), terms)
    return new_term(label, figure.rounded, TONS, figure=figure)


class Source:
    """Fuels under Tiers 1 to 3 beside a monitor are those of another part of the year."""

    def __init__(
        self, unit: Any, position: int, year: int, coal_option: CoalOption = None
    ) -> None:
        self.unit, self.year = unit, year
        self.name = elements.unit_name(unit, "unit", position)
        self.fuels = [
            Fuel(row, unit, self.name, year, coal_option)
            for row in unit.tier_fuel_details
        ]
        self.cems, self.part75 = unit.tier4_details, unit.part75_details
        has_monitor = bool(self.cems or self.part75 or unit.common_stack_details)
        # A fuel that names no tier goes with its unit's monitor, if there is one.
        self.tiered = [
            fuel
            for fuel in self.fuels
            if not (fuel.is_monitored or (has_monitor and not fuel.tier))
        ]
        self.monitored = [fuel for fuel in self.fuels if fuel not in self.tiered]
        self.is_monitored = has_monitor or bool(self.monitored)

    def monitored_co2(self) -> list[Term[Decimal]]:
        """What the monitors measured, with its biogenic part."""
        terms = []
        if self.part75 or any(fuel.tier == PART_75 for fuel in self.fuels):
            label = f"Part 75 CO2 of {self.name}"
            mass = unit_value(self.part75, _PART_75_CO2, label, CO2)
            terms.append(required(mass, label))
        if self.cems or (self.is_monitored and not terms):
            quarters = self.cems.tier4_quarter_fuel_details if self.cems else ()
            mass = measured_co2(self.name, self.cems, quarters)
            terms.append(required(mass, f"measured CO2 of {self.name}", "its quarters"))
        return terms

    def sorbent_from_inputs(self) -> Total | None:
        inputs = self.unit.co2_emissions_generated_using_sorbent_injection_details
        if inputs is None:
            return None
        label = f"CO2 from the sorbent of {self.name}"

        def compute() -> Total | None:
            used = f"the sorbent of {self.name}"
            tons = elements.read(
                inputs, "total_amount_of_sorbent_used", used, elements.SHORT_TONS
            )
            weight, ratio = (
                (
                    elements.read(inputs, field, f"{what} of {used}", bounds=POSITIVE)
                    if tons
                    else Decimal(1)
                )
                for field, what in (
                    ("sorbent_molecular_weight", "the molecular weight"),
                    ("sorbent_ratio", "the ratio"),
                )
            )
            if tons is None or weight is None or ratio is None:
                raise CalculationError(
                    f"{used} lacks its amount, molecular weight or ratio; state all"
                    " three"
                )
            figure = sorbent_co2(
                sorbent_short_tons=tons,
                moles_co2_per_mole=ratio,
                sorbent_molecular_weight=weight,
            )
            return computed(label, figure, half_place(CO2))

        return attempt(label, compute)

    def sorbent(self) -> Term[Decimal] | None:
        label = f"CO2 from the sorbent of {self.name}"
        return unit_value(self.unit, SORBENT, label, CO2, self.sorbent_from_inputs)

    def combustion_co2(self) -> list[Term[Decimal]]:
        return [fuel.co2() for fuel in self.tiered] + self.monitored_co2()
