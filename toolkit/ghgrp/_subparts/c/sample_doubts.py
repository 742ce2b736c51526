"""Subpart C: doubts about a fuel's sampled properties and its months."""

from collections.abc import Iterator
from decimal import Context, Decimal

from ghgrp._rules.doubts import (
    IMPLAUSIBLE,
    OUTLIER,
    against,
    total,
)
from ghgrp._rules.node import Node
from ghgrp._rules.plausible import (
    AMOUNTS,
    POUNDS_FOR_SHORT_TONS,
    PROPERTIES,
    USUAL,
    Bounds,
    Ratio,
)
from ghgrp._rules.rule import Fault
from ghgrp._rules.wording import series as listing
from ghgrp._subparts.c.burned import (
    GAS,
    INPUTS,
    LIQUID,
    NATURAL_GAS,
    SOLID,
    TIER_1,
    TIER_2,
    TIER_3,
    Burned,
    burned,
    months_covered,
)
from ghgrp._subparts.c.rules import EXPECTED
from ghgrp._subparts.common import ranges
from ghgrp_calc import Fuel
from ghgrp_calc._surface import KG_PER_TON

_MONTHS = "EquationC2bInputs/EquationC2bMonthlyInputs"
_UNITS_OF = {SOLID: "short tons", LIQUID: "gallons", GAS: "scf"}
_PROPERTIES = ("HighHeatValue", "CarbonContent", "MolecularWeight")
_SAMPLED = (INPUTS[TIER_2]["C-2a"], *INPUTS[TIER_3].values())
# Methane is 16, and gas from an oil well up to about 30.
_NATURAL_GAS = Bounds("natural gas's molecular weight", "14", "32", "kg/kg-mole")
# From half the least of Table C-1, as a part may be unlisted, to above its most.
_BLENDS = {
    SOLID: Bounds("that of a solid blend", "400", "3700", "kg per short ton"),
    LIQUID: Bounds("that of a liquid blend", "2", "15", "kg per gallon"),
    GAS: Bounds("that of a gaseous blend", "0.01", "0.2", "kg per scf"),
}
_THREE_DIGITS = Context(prec=3)
# Twelve months may each be rounded to a whole number.
_NEARLY_EQUAL = Ratio("0.995", "1.005", slack="6", slips=USUAL + POUNDS_FOR_SHORT_TONS)


def _months(inputs: Node, path: str = _MONTHS) -> dict[str, Node]:
    return {
        str(month.get("Month")): values
        for month in inputs.each(path)
        for values in month.each("Values")
        if values.get("MonthApplicable") is not False
    }


def _sum_of_months(inputs: Node) -> Decimal | None:
    """Unless one month is far off, which is then the slip to name."""
    months = _months(inputs)
    if inputs.is_damaged(_MONTHS) or any(
        AMOUNTS.doubts("", _numbers(months, "FuelCombusted"))
    ):
        return None
    return total(months.values(), "FuelCombusted")


AGAINST = tuple(
    against(
        inputs, "FuelQuantity", "the months add up to", _sum_of_months, _NEARLY_EQUAL
    )
    for inputs in _SAMPLED
)


def usual(fuel: Fuel | None, unit: str, element: str) -> Bounds:
    """The range of a sampled property. `fuel` is the row of Table C-1, if any."""
    if element == "MolecularWeight":
        is_natural_gas = fuel and fuel.name == NATURAL_GAS
        return _NATURAL_GAS if is_natural_gas else ranges.MOLECULAR_WEIGHT
    if element == "CarbonContent":
        return ranges.CARBON_PER_GALLON if unit == "gallons" else ranges.CARBON_BY_MASS
    # Fuel gas is whatever a process gives off.
    if fuel and fuel.name != "Fuel Gas":
        return ranges.heating_value(fuel)
    return ranges.HEATING_VALUES[unit]


def _range(fuel: Burned, element: str) -> Bounds | None:
    if fuel.state and fuel.suits_equation:
        return usual(fuel.row, _UNITS_OF[fuel.state], element)
    return None


def _numbers(months: dict[str, Node], element: str) -> dict[str, Decimal]:
    numbers = {month: values.number(element) for month, values in months.items()}
    return {month: number for month, number in numbers.items() if number is not None}


@IMPLAUSIBLE.at(*_SAMPLED, INPUTS[TIER_1]["C-1"])
def out_of_its_range(inputs: Node) -> Iterator[Fault]:
    """The first of each property: a wrong unit would repeat in every month."""
    nodes = (inputs, *_months(inputs).values())
    for element in (*_PROPERTIES, "MoistureAdjustedHighHeatValue"):
        values = [(node, value) for node in nodes if (value := node.number(element))]
        bounds = _range(burned(inputs), element) if values else None
        for node, value in values:
            if bounds is ranges.CARBON_BY_MASS and value > 1:
                break  # It is no fraction, which is an error.
            if bounds and (doubt := bounds.doubt(element, value)):
                yield Fault(node, f"{doubt}.", element=element)
                break


@IMPLAUSIBLE.at(INPUTS[TIER_1]["C-1"], INPUTS[TIER_2]["C-2a"])
def blend_out_of_range(inputs: Node) -> Iterator[Fault]:
    """A report has no room for the components, so the CO2 cannot be recomputed."""
    fuel = burned(inputs)
    if fuel.name or fuel.state not in _BLENDS:
        return
    co2, quantity = fuel.co2, inputs.number("FuelQuantity")
    if co2 and quantity and co2 > 1:
        rate = (co2 * KG_PER_TON / quantity).normalize(_THREE_DIGITS)
        if doubt := _BLENDS[fuel.state].doubt("The kg of CO2 for each unit", rate):
            yield Fault(inputs, f"{doubt}.", element="FuelQuantity")


@OUTLIER.at("EquationC2bInputs", "EquationC2cInputs")
def month_apart(series: Node) -> Iterator[Fault]:
    months = _months(series, series.name.replace("Inputs", "MonthlyInputs"))
    for element in ("FuelCombusted", "MassOfSteam", *_PROPERTIES):
        numbers = _numbers(months, element)
        spread = PROPERTIES if element in _PROPERTIES else AMOUNTS
        for month, doubt in spread.doubts(element, numbers):
            bounds = _range(burned(series), element) if spread is PROPERTIES else None
            if bounds is None or numbers[month] in bounds:
                yield Fault(months[month], f"{doubt}.", element=element)


@EXPECTED.at("EquationC2cInputs")
def steam_left_out(series: Node) -> Iterator[Fault]:
    """No total for the year stands beside the months to show that one is lost."""
    entries = list(series.each("EquationC2cMonthlyInputs"))
    given = {entry.get("Month") for entry in entries}
    if not entries or None in given or series.has_lost("EquationC2cMonthlyInputs"):
        return
    lacking = [m for m in months_covered(series.above(TIER_2)) if m not in given]
    if lacking:
        yield Fault(
            series,
            f"There is no steam for {listing(lacking, most=12)}, which counts as 0. Add "
            "each month, with MonthApplicable false if the unit stood idle.",
        )
    for values in series.each("EquationC2cMonthlyInputs/Values"):
        if values.get("MonthApplicable") is False and values.number("MassOfSteam"):
            yield Fault(
                values,
                "MonthApplicable is false, so this month's MassOfSteam counts as 0. "
                "Correct one of them.",
                element="MonthApplicable",
            )


def has_odd_input(inputs: Node) -> bool:
    """Whether one of the two checks above has a finding on an equation's inputs."""
    series = inputs.each_of(("EquationC2bInputs", "EquationC2cInputs"))
    return any(out_of_its_range.test(inputs)) or any(
        any(month_apart.test(months)) for months in series
    )
