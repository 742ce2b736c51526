"""Subpart C: what a unit's other figures do not rule out, but make unlikely."""

from collections.abc import Iterator
from decimal import Decimal

from ghgrp._rules.doubts import (
    DISAGREE,
    TWICE,
    against,
)
from ghgrp._rules.node import Node
from ghgrp._rules.plausible import (
    POUNDS_FOR_SHORT_TONS,
    USUAL,
    Ratio,
)
from ghgrp._rules.rule import Fault, Rule
from ghgrp._rules.wording import about, figure, quoted
from ghgrp._subparts.c.burned import (
    CALCULATED,
    FUEL,
    GAS,
    INPUTS,
    NATURAL_GAS,
    SOLID,
    TIER_2,
    TIER_3,
    UNIT,
    Burned,
    burned,
    fuels_of,
)
from ghgrp._subparts.c.rules import (
    COMBINED,
    GROUP,
    LARGEST,
    MEASURED_CO2,
    PIPE,
    SINGLE,
    SMALL_UNIT,
)
from ghgrp._subparts.c.sample_doubts import has_odd_input
from ghgrp._subparts.c.tier_rules import overlap
from ghgrp._subparts.common.names import UNIT_NAME
from ghgrp_calc._surface import KG_PER_TON, potential

_HOURS = 8784
_CO2 = "TotalCO2CombustionEmissions"
# Few units run flat out, so a factor of 100 would nearly always fit where 1,000 is right.
_SLIPS = tuple(slip for slip in USUAL if slip[0] != "100")
_INPUTS = tuple(element for tier in INPUTS.values() for element in tier.values())
_QUANTITIES = (
    "FuelQuantity",
    "NaturalGasUsage",
    "AnnualHeatInput",
    "AnnualHeatCombustionInput",
)

# A unit may run a little above its nameplate.
_FULL_LOAD = Ratio("0", "1.2", slips=_SLIPS)
_FULL_OF_SOLID = Ratio("0", "1.2", slips=_SLIPS + POUNDS_FOR_SHORT_TONS)
# mmBtu/hr for the units below 10, which a cumulative capacity leaves out.
_SMALL_UNITS = 50
_TWINS_UP_TO = 20_000  # mmBtu, about 1,000 t of CO2
_HARDLY_RAN = Decimal("0.001")
# Wider above, as a monitor also sees CO2 from sorbent and from a process.
_MEASURED = Ratio("0.5", "4", slack="100")
# CO2 over what the heat input behind the CH4 or N2O gives. Tiers 1 and 2 use one heat
# input for all three. Reported under any tier: 0.4 to 2, but 0.02 to 4.4 for fuel
# gas, which may be mostly hydrogen.
_SAME_HEAT = Ratio("0.9", "1.1")
_SAMPLED_CARBON = Ratio("0.4", "2.5")
_FUEL_GAS = Ratio("0.02", "6")
# Limestone for a coal with 5% of sulfur gives about 0.07 of the coal's CO2.
_SORBENT = Ratio("0", "0.5", slack="10", slips=_FULL_OF_SOLID.slips)
_SAMPLED_GAS = {"C-2a": INPUTS[TIER_2]["C-2a"], "C-5": INPUTS[TIER_3]["C-5"]}
_COAL_CH4, _COAL_OPTION_CH4 = Decimal("0.011"), Decimal("0.001")
# Each gas's factor in Table C-2, its element for CO2e, and what rounding can change.
_GASES = {
    "CH4": ("ch4_kg_per_mmbtu", "CH4EmissionsCO2Equivalent", Decimal("0.005")),
    "N2O": ("n2o_kg_per_mmbtu", "N2OEmissionsCO2Equivalent", Decimal("0.0005")),
}


def _least_heat(unit: Node) -> Decimal | None:
    """Unless the measured CO2 contradicts it, which has a finding of its own."""
    for monitor in unit.each_of(MEASURED_CO2):
        measured = monitor.number(MEASURED_CO2[monitor.name])
        implied = co2_of_fuels(monitor)
        if measured and implied and not _MEASURED.holds(measured, implied):
            return None
    heat = sum((fuel.heat[0] for fuel in fuels_of(unit) if fuel.heat), Decimal(0))
    return heat.to_integral_value()


def _full_load(unit: Node) -> Decimal | None:
    """The mmBtu that the unit burns in a year at its rated capacity."""
    for details in unit.each_of(COMBINED):
        rated = details.number(COMBINED[details.name])
        if details.name in (GROUP, PIPE):
            if (details.number(LARGEST[details.name]) or SMALL_UNIT) < SMALL_UNIT:
                rated = rated or Decimal(0)
            return None if rated is None else (rated + _SMALL_UNITS) * _HOURS
        return rated * _HOURS if rated else None
    return None


def co2_of_fuels(monitor: Node) -> Decimal | None:
    unit, co2 = monitor.above(UNIT), Decimal(0)
    fuels = [fuel for fuel in fuels_of(unit) if fuel.kind not in CALCULATED]
    for fuel in fuels:
        if not (fuel.row and fuel.heat) or fuel.heat[0] < 0:
            return None
        co2 += fuel.heat[0] * fuel.row.co2_kg_per_mmbtu / KG_PER_TON
    return co2 if fuels and not unit.has_lost(FUEL) else None


AGAINST = tuple(
    against(
        f"{UNIT}/{monitor}",
        element,
        "the fuels' heat input gives about",
        co2_of_fuels,
        _MEASURED,
    )
    for monitor, element in MEASURED_CO2.items()
)


@DISAGREE.at(UNIT)
def over_capacity(unit: Node) -> Iterator[Fault]:
    """At the largest fuel's quantity, unless another of its inputs is in doubt."""
    heat, full = _least_heat(unit), _full_load(unit)
    if heat is None or full is None or full < 0 or _FULL_LOAD.holds(heat, full):
        return
    largest = max(fuels_of(unit), key=lambda fuel: fuel.heat or (0, 0))
    ratio, block = (
        _FULL_OF_SOLID if largest.state == SOLID else _FULL_LOAD
    ), largest.block
    origin = "a whole year at the rated capacity takes"
    doubt = ratio.doubt("The fuels' heat input in mmBtu", heat, origin, full)
    inputs = [block, *block.each_of(_INPUTS)] if block else []
    if not any(map(has_odd_input, inputs[1:])):
        places = (
            (n, element) for n in inputs for element in _QUANTITIES if n.has(element)
        )
        node, element = next(places, (unit, None))
        yield Fault(node, f"{doubt}.", element=element)


def _hardly_ran(units: list[Node], whose: str) -> str | None:
    details = (each for unit in units for each in unit.each_of(COMBINED))
    rated = sum(each.number(COMBINED[each.name]) or 0 for each in details)
    heats = [fuel.heat for unit in units for fuel in fuels_of(unit)]
    heat = sum((heat[1] for heat in heats if heat), Decimal(0))
    if not (0 < heat < rated * _HOURS * _HARDLY_RAN and all(heats)):
        return None
    return (
        f"{whose} give about {about(heat)} mmBtu, which units of {rated} mmBtu/hr burn "
        f"in {about(heat / rated)} hours. Unless they stood by all year, a unit is "
        "mistaken, such as Mscf for scf. Check both."
    )


@DISAGREE.at("SubPartC")
def hardly_ran(subpart: Node) -> Iterator[Fault]:
    """One unit may stand by all year, but its gas is then seldom sampled."""
    units = list(subpart.each(UNIT))
    if doubt := _hardly_ran(units, "All fuels together"):
        yield Fault(subpart, doubt)
        return
    for unit in units:
        for fuel in fuels_of(unit):
            inputs = _SAMPLED_GAS.get(fuel.equation_of_inputs or "")
            if inputs and fuel.block and fuel.state == GAS and unit.has(SINGLE):
                node = next(fuel.block.each(inputs))
                doubt = _hardly_ran([unit], "This unit's fuels")
                if doubt and node.number("FuelQuantity") and not has_odd_input(node):
                    yield Fault(node, doubt, element="FuelQuantity")


@DISAGREE.at("SorbentCO2EmissionsQuantity")
def sorbent_beyond_fuels(sorbent: Node) -> Iterator[Fault]:
    unit = sorbent.above(UNIT)
    masses = [fuel.co2 for fuel in fuels_of(unit)]
    stated, co2 = unit.number(sorbent.name), sum(filter(None, masses), Decimal(0))
    if stated and co2 > 0 and None not in masses:
        origin = "the unit's fuels give only"
        if doubt := _SORBENT.doubt("The sorbent's CO2", stated, origin, co2):
            yield Fault(sorbent, f"{doubt}.")


def _co2_behind(fuel: Burned, gas: str, year: int) -> list[Decimal]:
    """The least and the most CO2 of the heat input that a gas's mass or CO2e stands for."""
    row, least = fuel.row, fuel.mass(gas)
    field, as_co2e, rounding = _GASES[gas]
    factor = getattr(row, field, None)
    if not (row and factor and fuel.emissions) or least is None:
        return []
    most = least
    if (co2e := fuel.emissions.number(as_co2e)) is not None:
        mass = co2e / potential(gas, year).value
        least, most = min(least, mass), max(most, mass)
    lowest = _COAL_OPTION_CH4 if factor == _COAL_CH4 else factor
    return [
        (least - rounding) / factor * row.co2_kg_per_mmbtu,
        (most + rounding) / lowest * row.co2_kg_per_mmbtu,
    ]


@DISAGREE.at(*CALCULATED)
def gases_disagree(block: Node) -> Iterator[Fault]:
    """Without inputs, the three gases can only vouch for each other."""
    fuel, year = burned(block), block.run.year
    co2 = fuel.co2
    if fuel.equation_of_inputs or not (year and fuel.emissions) or co2 is None:
        return
    ratio = _SAME_HEAT
    if fuel.kind == TIER_3:
        ratio = _FUEL_GAS if fuel.name == "Fuel Gas" else _SAMPLED_CARBON
    # From 2025 engines at Subpart W facilities have their own CH4 factors.
    is_own = year >= 2025 and block.above("SubPartInformation").has("SubPartW")
    for gas in ("N2O",) if is_own and fuel.name == NATURAL_GAS else ("N2O", "CH4"):
        if behind := _co2_behind(fuel, gas, year):
            nearest = min(max(co2, behind[0]), behind[1])
            if not ratio.holds(co2, nearest):
                mass = figure(fuel.mass(gas) or Decimal(0))
                origin = f"the {mass} t of {gas} go with about"
                doubt = ratio.doubt(_CO2, co2, origin, nearest)
                yield Fault(fuel.emissions, f"{doubt}.", element=_CO2)
                return


@TWICE.at("SubPartC")
def unit_twice(subpart: Node) -> Iterator[Fault]:
    """Small twins, such as standby engines, are often given equal shares."""
    seen: dict[object, Node] = {}
    for unit in subpart.each(UNIT):
        fuels = [(fuel.name, fuel.heat) for fuel in fuels_of(unit)]
        if any(heat and heat[0] > _TWINS_UP_TO for _, heat in fuels):
            first = seen.setdefault(tuple(fuels), unit)
            if first is not unit and first.text(UNIT_NAME) != unit.text(UNIT_NAME):
                yield Fault(
                    unit,
                    f"The unit has the very fuels and figures of "
                    f"{quoted(first.text(UNIT_NAME))}. If it was entered twice, keep one; "
                    "otherwise check that each has its own data.",
                )


@TWICE.at(UNIT)
def fuel_twice(unit: Node) -> Iterator[Fault]:
    seen: dict[str, list[Burned]] = {}
    for fuel in fuels_of(unit):
        name = (
            fuel.name
            or fuel.node.text("OtherFuelName")
            or fuel.node.text("BlendFuelName")
        )
        if not (name and fuel.block):
            continue
        for earlier in seen.setdefault(name, []):
            if earlier.block and (
                overlap(earlier.block, fuel.block)
                or (earlier.kind == fuel.kind and fuel.kind not in CALCULATED)
            ):
                yield Fault(
                    fuel.node,
                    f"The unit lists {quoted(name)} twice for the same time, and both "
                    "count in the totals. If it was entered twice, keep one; otherwise "
                    "add the two up, or give each method its own dates.",
                )
                break
        seen[name].append(fuel)


@Rule(
    "c-pipe-fuel",
    "A common pipe carries liquid or gaseous fuel.",
    "98.36(c)(3)",
    "warning",
).at(PIPE)
def pipe_fuel(pipe: Node) -> Iterator[Fault]:
    for fuel in fuels_of(pipe.above(UNIT)):
        if fuel.state == SOLID:
            yield Fault(
                fuel.node,
                "A common pipe is for liquid or gaseous fuel, and this one is a solid. "
                "Report it under the unit or group that burns it.",
            )
