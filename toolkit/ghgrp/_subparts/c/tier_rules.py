"""Subpart C: which method a fuel may use, and where its inputs go."""

from collections.abc import Iterator

from ghgrp._rules.node import Node
from ghgrp._rules.rule import Fault, Rule
from ghgrp._rules.vocabulary import MISSING
from ghgrp._rules.wording import quoted, series
from ghgrp._schemas.model import describe
from ghgrp._schemas.model.suggestions import values_meant
from ghgrp._subparts.c.burned import (
    BLOCKS,
    CALCULATED,
    FUEL,
    INPUTS,
    NATURAL_GAS,
    PART_75,
    STATE_OF,
    TIER_1,
    TIER_2,
    TIER_3,
    TIER_4,
    UNIT,
    WASTE,
    Burned,
    burned,
    dates_of,
    fuels_of,
)
from ghgrp._subparts.c.rules import (
    CEMS,
    COMBINED,
    CONFIGURATION,
    EXPECTED,
    LARGE_UNIT,
    LARGEST,
    MEASURED_CO2,
    PART_75_UNIT,
    PIPE,
    SINGLE,
    STACK,
)
from ghgrp._subparts.common.names import UNIT_NAME

_BILLED = ("C-1a", "C-1b")
_ONLY_WITH = {(TIER_4, CEMS): (SINGLE, STACK), (PART_75,): (PART_75_UNIT,)}
_IVT = "UseIvtIndicator"


@CONFIGURATION.at(UNIT)
def method_of_another_configuration(unit: Node) -> Iterator[Fault]:
    """Once for each method, since it is the configuration that is likely wrong."""
    blocks = [f.block for f in fuels_of(unit) if f.block and f.kind not in CALCULATED]
    blocks += unit.each(CEMS)
    if not blocks:
        return
    configuration = next(filter(unit.has, (*COMBINED, PART_75_UNIT)), None)
    for elements, allowed in _ONLY_WITH.items():
        found = next((block for block in blocks if block.name in elements), None)
        if found and configuration and configuration not in allowed:
            yield Fault(
                found,
                f"{found.name} needs a unit with {series(allowed, 'or')}, and this one "
                f"has {configuration}. Correct the configuration or the method.",
            )


@MISSING.at(FUEL)
def no_tier(node: Node) -> Iterator[Fault]:
    fuel, unit = burned(node), node.above(UNIT)
    if fuel.block or any(map(node.is_damaged, BLOCKS)):
        return
    # A monitor measures the CO2 of an unlisted fuel, which has nothing else to report.
    if not (node.has("OtherFuelName") and any(map(unit.has, MEASURED_CO2))):
        yield Fault(
            node,
            f"{FUEL} has neither a tier nor emissions. Add {series(BLOCKS, 'or', 5)}.",
        )


@Rule(
    "c-tier-name",
    "A fuel's TierName, its tier's block and its equation's inputs agree.",
    "98.36(b)(5)",
).at(*CALCULATED)
def tier_name(block: Node) -> Iterator[Fault]:
    fuel, inputs = burned(block), INPUTS[block.name]
    if fuel.named_equation and not fuel.equation:
        other = f"it stands in {block.name}"
        if fuel.named_equation in inputs:
            other = f"the inputs are {inputs[fuel.equation_of_inputs or '']}"
        yield Fault(
            block,
            f"TierName is {quoted(block.get('TierName'))}, but {other}. Correct one of "
            "them.",
            element="TierName",
        )


@Rule(
    "c-fuel-listed",
    "OtherFuelName is for fuels that Table C-1 does not list.",
    "98.33(c), 98.36(b)(4)",
    "warning",
).at(FUEL)
def fuel_listed(node: Node) -> Iterator[Fault]:
    name = node.text("OtherFuelName")
    field = describe(type(node.obj)).by_name.get("fuel_type") if name else None
    if not (name and field and field.value) or burned(node).kind in (TIER_1, TIER_2):
        return
    if len(meant := values_meant(name, field.value.allowed, guess=False)) == 1:
        yield Fault(
            node,
            f"OtherFuelName is {quoted(name)}, so the fuel's CH4 and N2O are neither "
            f"required nor recomputed. Report it as FuelType {quoted(meant[0])}.",
            element="OtherFuelName",
        )


def _why_not(fuel: Burned) -> str | None:
    equation, state = fuel.equation, fuel.state
    if fuel.node.has("OtherFuelName") and fuel.kind != TIER_3:
        return (
            "Tiers 1 and 2 have no factors for an unlisted fuel. Name it in FuelType if "
            "Table C-1 lists it, or use Tier 3"
        )
    if fuel.name == WASTE and fuel.kind == TIER_3:
        return "Tier 3 is not for municipal solid waste. Use Tier 1, 2 or 4"
    is_named = fuel.name or fuel.node.has("BlendFuelName")
    if equation in _BILLED and is_named and fuel.name != NATURAL_GAS:
        return f"Equation {equation} is for natural gas alone. Use Equation C-1"
    if not fuel.suits_equation:
        return (
            f"Equation {equation} is for a {STATE_OF[equation or '']}, and this fuel "
            f"is a {state}. Correct the equation or the fuel"
        )
    return None


@Rule(
    "c-tier-fuel", "A fuel's tier and equation are meant for it.", "98.33(a), (b)"
).at(*CALCULATED)
def tier_for_fuel(block: Node) -> Iterator[Fault]:
    if reason := _why_not(burned(block)):
        yield Fault(block, f"{reason}.", element="TierName")


def _suits_any_size(fuel: Burned) -> bool:
    """Whatever may use Tier 1 may use Tier 2 as well (98.33(b)(6))."""
    if fuel.name == NATURAL_GAS:
        return fuel.equation != "C-1"
    if fuel.kind == TIER_2 and str(fuel.name).startswith("Distillate"):
        return True
    return fuel.may_be_biomass or fuel.name == WASTE


@Rule(
    "c-tier-size",
    "Above 250 mmBtu/hr, Tiers 1 and 2 are only for the fuels that may use them.",
    "98.33(b)(1) to (3), 98.36(c)(3)",
).at(TIER_1, TIER_2)
def tier_for_size(block: Node) -> Iterator[Fault]:
    fuel, unit = burned(block), block.above(UNIT)
    size = max(unit.number(f"{c}/{LARGEST[c]}") or 0 for c in (SINGLE, PIPE))
    if size <= LARGE_UNIT or not fuel.row or _suits_any_size(fuel):
        return
    if fuel.exceeds_a_tenth():
        instead = "Tier 3"
        if fuel.name == NATURAL_GAS:
            instead = "its bills in therms or mmBtu, or Tier 2 or 3"
        elif str(fuel.name).startswith("Distillate"):
            instead = "Tier 2 or 3"
        yield Fault(
            block,
            f"Tier {block.name[4]} is not allowed for {quoted(fuel.name)}, which gives "
            f"over 10% of the heat where a unit has {size} mmBtu/hr, more than "
            f"{LARGE_UNIT}. Use {instead}, or correct the capacity.",
            element="TierName",
        )


def overlap(first: Node, second: Node) -> bool:
    """Whether two methods are known to share more than the day of a changeover."""
    starts, ends = zip(dates_of(first), dates_of(second), strict=True)
    if None in starts or None in ends:
        return False
    return max(filter(None, starts)) < min(filter(None, ends))


@Rule(
    "c-tier-overlap",
    "No fuel's CO2 is calculated for a time in which it is also measured.",
    "98.33(b)(6)",
).at(*CALCULATED)
def measured_too(block: Node) -> Iterator[Fault]:
    for monitor in block.above(UNIT).each_of(MEASURED_CO2):
        if overlap(block, monitor):
            kind = TIER_4 if monitor.name == CEMS else PART_75
            yield Fault(
                block,
                f"The dates of {block.name} overlap those of {monitor.name}, which "
                "holds the CO2 of every fuel, so this fuel counts twice. Report it "
                f"under {kind}, or correct the dates if the method changed.",
                element="TierMethodologyEndDate",
            )


def _configuration(unit: Node) -> Node | None:
    """Of those that can use IVT."""
    return next(unit.each_of(COMBINED), None)


def _without_inputs(unit: Node) -> Iterator[Node]:
    for fuel in fuels_of(unit):
        has_some = fuel.kind in CALCULATED or (fuel.kind == TIER_4 and fuel.in_table_c2)
        if not (has_some and fuel.block) or fuel.equation_of_inputs:
            continue
        if not any(map(fuel.block.is_damaged, INPUTS[fuel.block.name].values())):
            yield fuel.block


@Rule(
    "c-inputs-missing",
    "A unit that does not use IVT has its equations' inputs in the report.",
    "98.36(a), (e)(2)",
).at(*COMBINED)
def inputs_missing(details: Node) -> Iterator[Fault]:
    if (choice := details.get(_IVT)) not in ("N", "N (EGU)"):
        return
    for block in _without_inputs(details.above(UNIT)):
        inputs = INPUTS[block.name]
        wanted = inputs.get(burned(block).equation or "")
        or_ivt = f", or set {_IVT} to 'Y' and enter them in IVT" * (choice == "N")
        yield Fault(
            block,
            f"{block.name} has no inputs, and {_IVT} is {quoted(choice)}. Add "
            f"{wanted or series(inputs.values(), 'or')}{or_ivt}.",
        )


@EXPECTED.at(*COMBINED)
def inputs_nowhere(details: Node) -> Iterator[Fault]:
    if details.has(_IVT) or details.is_damaged(_IVT):
        return
    if any(_without_inputs(details.above(UNIT))):
        yield Fault(
            details,
            f"{details.name} has no {_IVT}, and a fuel has no inputs. Set it to 'Y' if "
            "they go to IVT, or add them and set it to 'N'.",
        )


@Rule(
    "c-ivt-inputs",
    "A unit that uses IVT leaves its inputs out of the report, which may be published.",
    "98.36(a), 98.5(b)",
    "warning",
).at(*COMBINED)
def inputs_disclosed(details: Node) -> Iterator[Fault]:
    if details.get(_IVT) == "Y" and any(
        fuel.equation_of_inputs for fuel in fuels_of(details.above(UNIT))
    ):
        yield Fault(
            details,
            f"{_IVT} is 'Y', yet a fuel's inputs are in the report, where they may be "
            "published. Take them out and enter them in IVT, or set it to 'N'.",
            element=_IVT,
        )


@Rule(
    "c-ivt-reminder",
    "Inputs that go to IVT must be entered there; no report shows whether they were.",
    "98.36(a), 98.5(b)",
    "warning",
).at("SubPartC")
def ivt_reminder(subpart: Node) -> Iterator[Fault]:
    units = {
        quoted(unit.text(UNIT_NAME)): details
        for unit in subpart.each(UNIT)
        if (details := _configuration(unit))
        and details.get(_IVT) == "Y"
        and any(_without_inputs(unit))
    }
    if units:
        yield Fault(
            next(iter(units.values())),
            f"The inputs of {series(units)} are not in this report, so the fuels' "
            "figures cannot be recomputed. Enter them in EPA's Inputs Verification Tool "
            "(IVT) too, before the report is submitted.",
            element=_IVT,
        )
