"""Rules that look from one subpart into another."""

import re
from collections.abc import Iterator

from ghgrp._rules.node import Node
from ghgrp._rules.rule import Fault, Rule
from ghgrp._rules.wording import quoted, series
from ghgrp._schemas.model.suggestions import nearest_spelling
from ghgrp._subparts.common.names import UNIT_NAME, name_rule, name_taken
from ghgrp_calc._surface import passes_through

_ETHYLENE = "StationaryCombustEthyleneDetails/StationaryCombustEthyleneUnitDetails"
_BURNERS = f"{_ETHYLENE}/OffGasCombustionUnitDetails"
_ONE_NAME, _NAMES = "CombustionUnitID", "CombustionUnitIdentifiers"
_NO_NAMES = re.compile(r"(?i)(none|n/?a|not applicable)\.?")
_BETWEEN_NAMES = re.compile(r"(?i)[,;&/\n]|\band\b")


def _units(subparts: Node) -> dict[str, dict[str, Node]]:
    """Each subpart's units by name."""
    return {
        subpart.name: {
            name: unit
            for unit in subpart.each_of(subparts.run.units[subpart.name])
            if (name := unit.text(UNIT_NAME))
        }
        for subpart in subparts.each_of(subparts.run.units)
    }


def _shared_names(subparts: Node) -> Iterator[tuple[str, Node, str]]:
    """A subpart, its unit, and another subpart with that name.

    Subpart D's names come first, as Part 75 prescribes them.
    """
    if sum(map(subparts.has, subparts.run.units)) < 2:
        return
    units, first = subparts.once(_units), dict[str, str]()
    for subpart in sorted(units, key=lambda s: (s == "SubPartX", s != "SubPartD")):
        for name, unit in units[subpart].items():
            if first.setdefault(name, subpart) != subpart:
                yield subpart, unit, first[name]


@name_rule("X Tables 7, 11 and 15").at("SubPartInformation")
def name_of_another_subpart(subparts: Node) -> Iterator[Fault]:
    for subpart, unit, other in _shared_names(subparts):
        if subpart == "SubPartX":
            yield name_taken(unit, UNIT_NAME, f"A unit of {other}")


@Rule(
    "name-shared",
    "No unit has the name of a unit in another subpart.",
    "Table 4 of each instruction; only X's says that it holds across subparts",
    "warning",
).at("SubPartInformation")
def name_shared(subparts: Node) -> Iterator[Fault]:
    for subpart, unit, other in _shared_names(subparts):
        if subpart == "SubPartX":
            continue
        advice = (
            "Give each a name of its own, even where one kiln or furnace is in both"
        )
        if (subpart, other) == ("SubPartC", "SubPartD"):
            advice = (
                "If it is the same unit, its fuel counts twice and belongs under Subpart "
                "D alone. Otherwise rename this one"
            )
        name = quoted(unit.text(UNIT_NAME))
        message = f"A unit of {other} is also named {name}. {advice}."
        yield Fault(unit, message, element=UNIT_NAME)


def _references(subpart: Node) -> Iterator[tuple[Node, str, str]]:
    """Each element of Subpart X that names units of Subpart C, with its text."""
    for path, element in ((_BURNERS, _ONE_NAME), ("MassBalanceDetails", _NAMES)):
        for node in subpart.each(path):
            text = node.text(element)
            if text and not (element == _NAMES and _NO_NAMES.fullmatch(text)):
                yield node, element, text


@Rule(
    "x-without-subpart-c",
    "A facility that burns its process off-gas in combustion units reports Subpart C.",
    "X Tables 11 and 15, 98.243(d)",
    "warning",
).at("SubPartX")
def without_subpart_c(subpart: Node) -> Iterator[Fault]:
    subparts = subpart.above("SubPartInformation")
    if subparts.has("SubPartC") or subparts.has_lost("SubPartC"):
        return
    named = series(dict.fromkeys(quoted(text) for *_, text in _references(subpart)))
    advice = f"Add Subpart C{named and ' with '}{named}."
    if ethylene := next(subpart.each(_ETHYLENE), None):
        yield Fault(
            ethylene,
            "The emissions of an ethylene unit's off-gas are reported under Subpart C, "
            f"and the report has none, so they are in no total. {advice}",
        )
    elif named:
        node, element, _ = next(_references(subpart))
        yield Fault(
            node,
            f"{element} names combustion units, but the report has no Subpart C, so "
            f"their supplemental fuel is in no total. {advice}",
            element=element,
        )


def _unknown_in_list(text: str, known: tuple[str, ...]) -> list[str]:
    """EPA prescribes no separator, and a name may hold one: known names go first."""
    for name in sorted(known, key=len, reverse=True):
        text = re.sub(rf"(?<![\w-]){re.escape(name)}(?![\w-])", ",", text)
    parts = (part.strip(" \t\r.") for part in _BETWEEN_NAMES.split(text))
    return [part for part in parts if any(map(str.isalnum, part))]


@Rule(
    "x-unit-not-in-c",
    "The combustion units that Subpart X names are units of Subpart C.",
    "X Tables 11 and 15",
    "warning",
).at("SubPartX")
def unit_not_in_c(subpart: Node) -> Iterator[Fault]:
    subparts = subpart.above("SubPartInformation")
    combustion = subparts.get("SubPartC")
    if combustion is None or passes_through(combustion.__class__):
        return
    known = tuple(subparts.once(_units)["SubPartC"])
    paths = (f"SubPartC/{path}/{UNIT_NAME}" for path in subpart.run.units["SubPartC"])
    if not known or any(map(subparts.is_damaged, paths)):
        return
    for node, element, text in _references(subpart):
        unknown = _unknown_in_list(text, known) if element == _NAMES else [text]
        for name in unknown:
            if name not in known:
                meant = nearest_spelling(name, known)
                choice = series(map(quoted, [meant] if meant else known), "or")
                yield Fault(
                    node,
                    f"{element} names {quoted(name)}, but no unit of Subpart C is called "
                    f"that. Use its name there ({choice}), or add the unit.",
                    element=element,
                )
