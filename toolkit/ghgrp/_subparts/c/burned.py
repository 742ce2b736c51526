"""What the rules need to know of a unit's fuel, worked out once."""

from collections.abc import Callable
from decimal import Decimal
from functools import lru_cache

from ghgrp._rules.conditions import Condition
from ghgrp._rules.node import Node, as_day
from ghgrp._workbook.cells.dates import MONTHS
from ghgrp_calc import Fuel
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
_MASSES = {gas: f"Total{gas}CombustionEmissions" for gas in ("CO2", "CH4", "N2O")}
_HEAT_INPUT = {
    TIER_4: "EquationC10Inputs/AnnualHeatInput",
    PART_75: "AnnualHeatCombustionInput",
}
# kg of CO2 per mmBtu of an unlisted fuel: blast furnace gas, and a gas rich in hydrogen.
_ANY_FUEL = Decimal(275), Decimal(20)
_LAST_PLACE_OF_N2O = Decimal("0.001")


@lru_cache(maxsize=1024)
def _defaults(name: str | None, year: int | None) -> tuple[Fuel | None, bool, bool]:
    rows = rows_named(name, year) if name and year and year >= FIRST_YEAR else ()
    in_table_c2 = bool(rows) and all(row.group for row in rows)
    may_be_biomass = any(row.group in BIOMASS for row in rows)
    return rows[0].fuel if rows else None, in_table_c2, may_be_biomass


class Burned:
    """A TierFuelDetails. `kind` names its tier's block, and `row` has its defaults.

    `named_equation` is that of TierName, such as "C-2a". `equation` is None unless the
    block, its TierName and its inputs agree on one. `emissions` holds the fuel's figures,
    and `heat` is the least and the most mmBtu that they can stand for.
    """

    def __init__(self, node: Node) -> None:
        self.node = node
        self.name = name = node.text("FuelType")
        self.row, self.in_table_c2, self.may_be_biomass = _defaults(name, node.run.year)
        self.block = block = next(node.each_of(BLOCKS), None)
        self.kind = block.name if block else None
        inputs = INPUTS.get(self.kind or "", {})
        named = used = None
        self.emissions = block
        if block:
            if named := block.text("TierName"):
                named = named.partition("Equation ")[2].rstrip(")").partition(",")[0]
            used = next((e for e in inputs if block.has(inputs[e])), None)
            if element := _EMISSIONS.get(block.name, "EmissionsDetailsNode"):
                self.emissions = next(block.each(element), None)
        self.named_equation, self.equation_of_inputs = named, used
        disagree = named and (used not in (None, named) or named not in inputs)
        self.equation = None if disagree else named or used
        self.co2 = self.mass("CO2")
        self.heat = self._heat()

    @property
    def state(self) -> str | None:
        if self.row:
            return _STATES[self.row.unit]
        stated = self.node.text("OtherBlendFuelType") or ""
        return stated.partition("(")[2].rstrip(")") or None

    @property
    def suits_equation(self) -> bool:
        """Whether its state, if known, is one that its equation takes."""
        state = self.state
        return state is None or state == STATE_OF.get(self.equation or "", state)

    def mass(self, gas: str) -> Decimal | None:
        return self.emissions.number(_MASSES[gas]) if self.emissions else None

    def _heat(self) -> tuple[Decimal, Decimal] | None:
        path = _HEAT_INPUT.get(self.kind or "")
        if self.block and path and (stated := self.block.number(path)) is not None:
            return stated, stated
        co2, n2o = self.co2, self.mass("N2O")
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
