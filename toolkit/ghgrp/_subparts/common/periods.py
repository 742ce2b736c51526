"""Dates in order, and lists in which each month or quarter appears once."""

from collections.abc import Iterator

from ghgrp._rules.node import Node, as_day
from ghgrp._rules.rule import Check, Fault, Rule
from ghgrp._rules.wording import iso, series
from ghgrp._subparts.common.names import repeats

_MONTHS = (
    *("January", "February", "March", "April", "May", "June", "July"),
    *("August", "September", "October", "November", "December"),
)
QUARTERS = ("First Quarter", "Second Quarter", "Third Quarter", "Fourth Quarter")
_PERIODS = (
    ("StartDate", "EndDate"),
    ("TierMethodologyStartDate", "TierMethodologyEndDate"),
)
_IDLE = "give its amounts as 0"
IDLE_FLAGS = "repeat the other months' methods, with each IsSubstitutedIndicator N"


def _months_covered(facility: Node) -> tuple[str, ...]:
    """A facility's first report may start in mid-year (98.3(b)(2))."""
    start, end = as_day(facility.get("StartDate")), as_day(facility.get("EndDate"))
    if start and end and start[0] == end[0] and start <= end:
        return _MONTHS[start[1] - 1 : end[1]]
    return _MONTHS


def _quarters_on_the_method(node: Node) -> tuple[str, ...]:
    start, end = (as_day(node.get(f"TierMethodology{e}Date")) for e in ("Start", "End"))
    if start and end and start[0] == end[0] and start <= end:
        return QUARTERS[(start[1] - 1) // 3 : (end[1] + 2) // 3]
    return QUARTERS


def _date_order(node: Node) -> Iterator[Fault]:
    for first, last in _PERIODS:
        start = as_day(node.get(first))
        end = start and as_day(node.get(last))
        if start and end and end < start:
            yield Fault(
                node,
                f"{last}, {iso(end)}, is before {first}, {iso(start)}. Correct one of "
                "them.",
                element=last,
            )


def dates_in_order(pattern: str, source: str) -> Check:
    rule = Rule("date-order", "A period does not end before it starts.", source)
    return rule.at(pattern)(_date_order)


def every_period(
    parent: str,
    source: str,
    key: str,
    *elements: str,
    idle: str = _IDLE,
    all_year: bool = True,
) -> Check:
    """`elements` are the lists, and `key` is MonthName or QuarterName.

    `idle` says what to enter for a period in which nothing ran.
    """

    def period_missing(node: Node) -> Iterator[Fault]:
        wanted = QUARTERS if all_year else _quarters_on_the_method(node)
        if key == "MonthName":
            wanted = node.above("FacilitySiteInformation").once(_months_covered)
        for element in elements:
            stated = [entry.get(key) for entry in node.each(element)]
            missing = [period for period in wanted if period not in stated]
            # An empty list, or an entry without a name, has a finding of its own.
            if (
                stated
                and len(missing) > stated.count(None)
                and not node.has_lost(element)
            ):
                yield Fault(
                    node,
                    f"{node.name} has no {element} for {series(missing)}. Add an entry "
                    f"for each. If nothing ran, {idle}.",
                )

    summary = "Each quarter, and each month from StartDate to EndDate, has its entry."
    return Rule("period-missing", summary, source).at(parent)(period_missing)


def each_period_once(
    parent: str,
    source: str,
    key: str,
    *elements: str,
    per: tuple[str, ...] = (),
    idle: str = _IDLE,
    all_year: bool = True,
) -> tuple[Check, Check]:
    """Like `every_period`, and none twice, unless it differs in an element of `per`."""

    def period_repeated(node: Node) -> Iterator[Fault]:
        for element in elements:
            for entry in repeats(node.each(element), key, *per):
                yield Fault(
                    entry,
                    f"There is a second {element} for {entry.get(key)}. Correct its "
                    f"{key}, or merge the two.",
                    element=key,
                )

    rule = Rule("period-repeated", "No month or quarter is given twice.", source)
    return every_period(
        parent, source, key, *elements, idle=idle, all_year=all_year
    ), rule.at(parent)(period_repeated)
