"""What the rules need to know of a unit's fuel, worked out once."""

from collections.abc import Callable
from decimal import Decimal
from functools import cached_property

from ghgrp._rules.conditions import Condition
from ghgrp._rules.node import Node, as_day
from ghgrp._workbook.cells.dates import MONTHS
from ghgrp_calc._surface import BIOMASS, FIRST_YEAR, KG_PER_TON, rows_named

UNIT, FUEL = "UnitsCDetails", "TierFuelDetails"
TIER_1, TIER_2, TIER_3, TIER_4 = (f"Tier{n}FuelDetails" for n in "1234")
PART_75 = "Part75FuelDetails"
CALCULATED = (TIER_1, TIER_2, TIER_3)
BLOCKS = (*CALCULATED, TIER_4, PART_75)

# Each block's elements for inputs, by the equation that TierName goes by.
INPUTS = {
    TIER_1: {
        "C-1": "EquationC1C8Inputs",
        "C-1a": "EquationC1aC8aInputs",
        "C-1b": "EquationC1bC8bInputs",
    },
    TIER_2: {"C-2a": "EquationC2aC9aInputs", "C-2c": "EquationC2cC9bInputs"},
    TIER_3: {
        "C-3": "EquationC3C8Inputs",
        "C-4": "EquationC4C8Inputs",
        "C-5": "EquationC5C8Inputs",
    },
    TIER_4: {"C-10": "EquationC10Inputs"},
}
NATURAL_GAS = "Natural Gas (Weighted U.S. Average)"
WASTE, TIRES = "Municipal Solid Waste", "Tires"
SOLID, LIQUID, GAS = "solid", "liquid", "gas"
_STATES = {"short tons": SOLID, "gallons": LIQUID, "scf": GAS}
STATE_OF = {"C-2c": SOLID, "C-3": SOLID, "C-4": LIQUID, "C-5": GAS}
_EMISSIONS = {TIER_4: "EmissionsNodeDetails", PART_75: ""}
_HEAT_INPUT = {
    TIER_4: "EquationC10Inputs/AnnualHeatInput",
    PART_75: "AnnualHeatCombustionInput",
}
# kg of CO2 per mmBtu of an unlisted fuel: blast furnace gas, and a gas rich in hydrogen.
_ANY_FUEL = Decimal(275), Decimal(20)
_LAST_PLACE_OF_N2O = Decimal("0.001")


class Burned:
    """A TierFuelDetails. `kind` names its tier's block, and `row` has its defaults."""

    def __init__(self, node: Node) -> None:
        self.node, year = node, node.run.year
        self.name = node.text("FuelType")
        is_known = year is not None and year >= FIRST_YEAR
        rows = rows_named(self.name, year) if self.name and year and is_known else ()
        self.row = rows[0].fuel if rows else None
        self.in_table_c2 = bool(rows) and all(row.group for row in rows)
        self.may_be_biomass = any(row.group in BIOMASS for row in rows)
        self.kind = next(filter(node.has, BLOCKS), None)
        self.block = next(node.each(self.kind)) if self.kind else None

    @property
    def state(self) -> str | None:
        if self.row:
            return _STATES[self.row.unit]
        stated = self.node.text("OtherBlendFuelType") or ""
        return stated.partition("(")[2].rstrip(")") or None

    @cached_property
    def named_equation(self) -> str | None:
        """That of TierName, such as "C-2a"."""
        name = self.block.text("TierName") if self.block else None
        return name and name.partition("Equation ")[2].rstrip(")").partition(",")[0]

    @cached_property
    def equation_of_inputs(self) -> str | None:
        inputs = INPUTS.get(self.kind or "", {})
        return next(
            (e for e in inputs if self.block and self.block.has(inputs[e])), None
        )

    @property
    def equation(self) -> str | None:
        """None unless the block, its TierName and its inputs agree on one."""
        named, used = self.named_equation, self.equation_of_inputs
        if named and (
            used not in (None, named) or named not in INPUTS[self.kind or ""]
        ):
            return None
        return named or used

    @property
    def suits_equation(self) -> bool:
        """Whether its state, if known, is one that its equation takes."""
        return self.state is None or self.state == STATE_OF.get(
            self.equation or "", self.state
        )

    @cached_property
    def emissions(self) -> Node | None:
        """The element that holds the fuel's figures."""
        element = _EMISSIONS.get(self.kind or "", "EmissionsDetailsNode")
        if self.block and element:
            return next(self.block.each(element), None)
        return self.block

    def mass(self, gas: str) -> Decimal | None:
        element = f"Total{gas}CombustionEmissions"
        return self.emissions.number(element) if self.emissions else None

    @cached_property
    def heat(self) -> tuple[Decimal, Decimal] | None:
        """The least and the most mmBtu that its figures can stand for."""
        path = _HEAT_INPUT.get(self.kind or "")
        if self.block and path and (stated := self.block.number(path)) is not None:
            return stated, stated
        co2, n2o = self.mass("CO2"), self.mass("N2O")
        tons_by_factor = []
        if co2 is not None:
            factors = (self.row.co2_kg_per_mmbtu,) if self.row else _ANY_FUEL
            tons_by_factor += [co2 / factor for factor in factors]
        if n2o is not None and self.row and (factor := self.row.n2o_kg_per_mmbtu):
            by_n2o = n2o / factor
            # The CO2 is the finer measure, unless it contradicts the N2O.
            slack = _LAST_PLACE_OF_N2O / factor
            if not any(abs(by_co2 - by_n2o) <= slack for by_co2 in tons_by_factor):
                tons_by_factor.append(by_n2o)
        if not tons_by_factor:
            return None
        return min(tons_by_factor) * KG_PER_TON, max(tons_by_factor) * KG_PER_TON

    def exceeds_a_tenth(self) -> bool:
        """Whether it is sure to give over 10% of its unit's heat input."""
        unit = self.node.above(UNIT)
        others = [fuel.heat for fuel in fuels_of(unit) if fuel is not self]
        if not self.heat or None in others or unit.has_lost(FUEL):
            return False
        return 9 * self.heat[0] > sum(heat[1] for heat in others if heat)


def burned(node: Node) -> Burned:
    """The fuel that an element belongs to."""
    return node.above(FUEL).once(Burned)


def _fuels(unit: Node) -> list[Burned]:
    return [fuel.once(Burned) for fuel in unit.each(FUEL)]


def fuels_of(unit: Node) -> list[Burned]:
    return unit.once(_fuels)


def dates_of(method: Node) -> list[tuple[int, int, int] | None]:
    return [as_day(method.get(f"TierMethodology{s}Date")) for s in ("Start", "End")]


def months_covered(method: Node) -> tuple[str, ...]:
    """All twelve, unless a tier's or a monitor's dates are sound and say otherwise."""
    start, end = dates_of(method)
    if start and end and start <= end:
        year = method.run.year
        return MONTHS[
            start[1] - 1 if start[0] == year else 0 : end[1] if end[0] == year else 12
        ]
    return MONTHS


def fuel_is(text: str, holds: Callable[[Burned], bool | None]) -> Condition:
    return Condition(text, lambda node: holds(burned(node)))
