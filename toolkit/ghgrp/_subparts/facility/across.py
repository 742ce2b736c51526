"""Rules that look from one subpart into another."""

from collections.abc import Iterator

from ghgrp._rules.node import Node
from ghgrp._rules.rule import Fault
from ghgrp._subparts.common.names import UNIT_NAME, name_rule, name_taken


@name_rule("X Tables 7, 11 and 15").at("SubPartX")
def name_of_another_subpart(subpart: Node) -> Iterator[Fault]:
    units = subpart.run.units
    for other, paths in units.items():
        if other == subpart.name:
            continue
        theirs = subpart.above("SubPartInformation").each_of(
            f"{other}/{path}" for path in paths
        )
        taken = {unit.text(UNIT_NAME) for unit in theirs} - {None}
        for unit in subpart.each_of(units[subpart.name]):
            if unit.text(UNIT_NAME) in taken:
                yield name_taken(unit, UNIT_NAME, f"A unit of {other}")
