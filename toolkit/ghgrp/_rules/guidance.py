"""The tables as advice for someone who is still entering the data."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Literal

from ghgrp._rules.node import Node, fields_of
from ghgrp._rules.requirements import (
    Forbidden,
    OneOf,
    OnlyInYears,
    Renamed,
    Required,
    Single,
)
from ghgrp._rules.rulebook import Rulebook
from ghgrp._rules.table import Path
from ghgrp._rules.vocabulary import UNIT, UNIT_TYPE
from ghgrp._rules.walk import FACILITY, facilities
from ghgrp._schemas.model import describe
from ghgrp._schemas.model.suggestions import not_allowed
from ghgrp._xml.places import Address, Places


@dataclass(frozen=True)
class Guidance:
    """What the instructions say about an element or attribute, beyond the schema.

    `condition` completes "when ...". `values` is empty unless the instructions allow
    fewer than the schema; `excluded` are values of other years. `is_prescribed` means
    that `fill_prescribed` supplies the value, so nobody needs to enter it.
    """

    need: Literal["required", "conditional", "optional", "omit"] = "optional"
    condition: str = ""
    values: tuple[str, ...] = ()
    excluded: tuple[str, ...] = ()
    is_prescribed: bool = False


def guidance(book: Rulebook, path: Iterable[str], year: int) -> Guidance:
    """Look up a path of field names, from the root of a report."""
    names = tuple(path)
    requirements = book.requirements_on(names, year) if book.is_examined(names) else ()
    required = [r.when for r in requirements if isinstance(r, Required)]
    allowed = [r.unless for r in requirements if isinstance(r, Forbidden)]
    if None in allowed or any(isinstance(r, OnlyInYears) for r in requirements):
        return Guidance("omit")
    conditions = [c.text for c in (*required, *allowed) if c is not None]
    lists = [r for r in requirements if isinstance(r, OneOf)]
    always = [r for r in lists if not r.when.text]
    units = [r for r in lists if r.rule in (UNIT, UNIT_TYPE)]
    return Guidance(
        "required" if "" in conditions else "conditional" if conditions else "optional",
        (
            ""
            if "" in conditions
            else " or ".join(dict.fromkeys(conditions[: len(required) or 1]))
        ),
        tuple(dict.fromkeys(value for r in always or units for value in r.values)),
        tuple(
            value
            for r in requirements
            if isinstance(r, Renamed)
            for value in r.replacements(year)
        ),
        bool(units) and all(len(r.values) == 1 for r in units),
    )


def refusal(book: Rulebook, places: Places, address: Address, text: str) -> str | None:
    """Why the schema refused a text, offering only values that the rules accept there.

    The text is empty for a surplus element. None if the rules have nothing to add to the schema's own message.
    """
    path = tuple(step for step in address if isinstance(step, str))
    node = _node_at(book, places, address[:-1])
    if node is None or not book.is_examined(path):
        return None
    field = describe(type(node.obj)).by_name[path[-1]]
    for r in book.requirements_on(path, node.run.year):
        if isinstance(r, Single):
            return f"{field.xml_name} may appear only once here. {r.hint}."
    offered = allowed = field.value.allowed if field.value else ()
    for r in book.requirements_on(path, node.run.year) if allowed else ():
        if isinstance(r, Renamed):
            if message := r.complaint(node, field, text):
                return message
            other_years = r.replacements(node.run.year)
            offered = tuple(value for value in offered if value not in other_years)
        elif isinstance(r, OneOf) and r.when.holds(node):
            offered = tuple(value for value in offered if value in r.values)
    if not offered or offered == allowed:
        return None
    return not_allowed(text, f"value of {field.xml_name}", offered)


def _node_at(book: Rulebook, places: Places, address: Address) -> Node | None:
    """An element inside a facility."""
    if len(address) < 2 or address[0] != fields_of(FACILITY)[0]:
        return None
    node = list(facilities(book, places.report, places, None))[int(address[1])]
    for name, index in zip(address[2:], (*address[3:], None), strict=False):
        if isinstance(name, str):
            value = getattr(node.obj, name)
            element = describe(type(node.obj)).by_name[name].xml_name
            obj = value[index] if isinstance(index, int) else value
            node = Node(obj, element, node, node.run)
    return node


def fill_prescribed(book: Rulebook, report: object) -> None:
    """Set each absent unit of measure and unit type that has only one right value."""
    for facility in facilities(book, report, Places(report), None):
        _fill(book, facility, fields_of(FACILITY))


def _fill(book: Rulebook, node: Node, path: Path) -> None:
    for step in book.plan(node.obj.__class__, path, node.run.year).steps:
        if step.path:
            for child in node.each(step.field.xml_name):
                _fill(book, child, step.path)
        elif step.field.value and getattr(node.obj, step.name) is None:
            for r in step.if_present:
                is_unit = r.rule in (UNIT, UNIT_TYPE)
                if (
                    is_unit
                    and isinstance(r, OneOf)
                    and len(r.values) == 1
                    and r.when.holds(node)
                ):
                    setattr(node.obj, step.name, step.field.value.parse(r.values[0]))
