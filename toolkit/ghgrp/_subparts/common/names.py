"""Units and the like, each of which has a name of its own."""

from collections.abc import Iterable, Iterator

from ghgrp._rules.node import Node
from ghgrp._rules.rule import Check, Fault, Rule
from ghgrp._rules.wording import quoted, series

UNIT_NAME = "UnitIdentification/UnitName"
LOCATION_NAME = "CEMSMonitoringLocation/Name"


def repeats(nodes: Iterable[Node], key: str, *qualifiers: str) -> Iterator[Node]:
    """The nodes whose key, and any qualifiers, an earlier one had."""
    seen = set()
    for node in nodes:
        if (name := node.text(key)) is not None:
            identity = (name, *map(node.text, qualifiers))
            if identity in seen:
                yield node
            seen.add(identity)


def name_rule(source: str) -> Rule:
    return Rule(
        "name-repeated",
        "Units, locations, meters and lime products have names of their own within a "
        "subpart; a Subpart X unit within the facility.",
        source,
    )


def name_taken(node: Node, name: str, holder: str) -> Fault:
    return Fault(
        node,
        f"{holder} is also named {quoted(node.text(name))}. Give each a name of its own.",
        element=name,
    )


def own_names(
    element: str, source: str, *named: tuple[str, str, tuple[str, ...]]
) -> Check:
    """Each of `named` is a noun, the element with the name, and where they all are."""

    def name_repeated(subpart: Node) -> Iterator[Fault]:
        for noun, name, paths in named:
            for node in repeats(subpart.each_of(paths), name):
                yield name_taken(node, name, f"Another {noun} of {element}")

    return name_rule(source).at(element)(name_repeated)


def some_unit(element: str, source: str, paths: tuple[str, ...]) -> Check:
    def no_units(subpart: Node) -> Iterator[Fault]:
        if not any(subpart.each_of(paths)) and not any(map(subpart.is_damaged, paths)):
            kinds = series((path.rpartition("/")[2] for path in paths), "or")
            yield Fault(
                subpart, f"{element} has no process unit. Add {kinds} for each."
            )

    rule = Rule("no-units", "The subpart describes at least one process unit.", source)
    return rule.at(element)(no_units)
