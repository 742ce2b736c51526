"""Subpart C: doubts about a fuel's sampled properties and its months."""

from collections.abc import Iterator
from decimal import Decimal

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
from ghgrp._subparts.c.burned import (
    GAS,
    INPUTS,
    LIQUID,
    SOLID,
    TIER_1,
    TIER_2,
    TIER_3,
    Burned,
    burned,
)
from ghgrp._subparts.common import ranges

_MONTHS = "EquationC2bInputs/EquationC2bMonthlyInputs"
_UNITS_OF = {SOLID: "short tons", LIQUID: "gallons", GAS: "scf"}
_PROPERTIES = ("HighHeatValue", "CarbonContent", "MolecularWeight")
_SAMPLED = (INPUTS[TIER_2]["C-2a"], *INPUTS[TIER_3].values())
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


def _range(fuel: Burned, element: str) -> Bounds | None:
    if not (fuel.state and fuel.suits_equation):
        return None
    if element == "MolecularWeight":
        return ranges.MOLECULAR_WEIGHT
    if element == "CarbonContent":
        return (
            ranges.CARBON_PER_GALLON if fuel.state == LIQUID else ranges.CARBON_BY_MASS
        )
    # Fuel gas is whatever a process gives off.
    if fuel.row and fuel.name != "Fuel Gas":
        return ranges.heating_value(fuel.row)
    return ranges.HEATING_VALUES[_UNITS_OF[fuel.state]]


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


def has_odd_input(inputs: Node) -> bool:
    """Whether one of the two checks above has a finding on an equation's inputs."""
    series = inputs.each_of(("EquationC2bInputs", "EquationC2cInputs"))
    return any(out_of_its_range.test(inputs)) or any(
        any(month_apart.test(months)) for months in series
    )
