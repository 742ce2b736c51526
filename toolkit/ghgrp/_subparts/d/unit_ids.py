"""Subpart D: a unit's name is its Part 75 ID, which need not be unique."""

from collections.abc import Iterator

from ghgrp._rules.node import Node, as_day
from ghgrp._rules.rule import Fault, Rule
from ghgrp._rules.wording import quoted
from ghgrp._subparts.common.names import UNIT_NAME, name_rule


def _difference(unit: Node, other: Node) -> str | None:
    """Why two entries may rightly have one ID."""
    codes, theirs = (
        {code.strip() for entry in u.each("PlantCode") for code in entry.obj.split(",")}
        for u in (unit, other)
    )
    if codes and theirs and codes != theirs:
        return "another plant code"
    for first, second in ((unit, other), (other, unit)):
        end = as_day(first.get("TierMethodologyEndDate"))
        start = as_day(second.get("TierMethodologyStartDate"))
        if end and start and end <= start:
            return "another part of the year"
    return None


def _namesakes(subpart: Node) -> list[tuple[Node, str | None]]:
    """Each unit named like an earlier one, and how it differs from all of those."""
    found = []
    by_name: dict[str, list[Node]] = {}
    for unit in subpart.each("UnitDDetails"):
        if (name := unit.text(UNIT_NAME)) is not None:
            earlier = by_name.setdefault(name, [])
            if earlier:
                is_distinct = all(_difference(unit, other) for other in earlier)
                found.append(
                    (unit, _difference(unit, earlier[0]) if is_distinct else None)
                )
            earlier.append(unit)
    return found


@name_rule("D Table 4").at("SubPartD")
def name_repeated(subpart: Node) -> Iterator[Fault]:
    for unit, difference in subpart.once(_namesakes):
        if difference is None:
            yield Fault(
                unit,
                f"Another unit of SubPartD is also named {quoted(unit.text(UNIT_NAME))}, "
                "for the same plant and days. Give each its own Part 75 ID or, if one "
                "unit was entered twice, keep one entry.",
                element=UNIT_NAME,
            )


@Rule(
    "d-unit-id",
    "A Part 75 ID does not come again for another period or plant code.",
    "D Tables 4 and 6",
    "warning",
).at("SubPartD")
def id_repeated(subpart: Node) -> Iterator[Fault]:
    for unit, difference in subpart.once(_namesakes):
        if difference:
            yield Fault(
                unit,
                f"The ID {quoted(unit.text(UNIT_NAME))} is also that of an entry for "
                f"{difference}. EPA's texts conflict here: D Table 4 wants unique names, "
                "and D Table 6 the exact Part 75 ID. Both entries count in the totals; "
                "if e-GGRT refuses them, ask EPA's help desk.",
                element=UNIT_NAME,
            )
