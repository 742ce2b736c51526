"""Stated figures against those that the report's own data determine.

`ghgrp_calc.derived_values` computes them and knows how far honest rounding reaches.
"""

import re
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass
from decimal import Decimal
from types import SimpleNamespace

from ghgrp._rules.node import Node
from ghgrp._rules.rule import Fault, Rule
from ghgrp._rules.wording import figure
from ghgrp._schemas.model import describe, is_model
from ghgrp_calc import Derived, Figure, derived_values


@dataclass(frozen=True)
class Recomputed:
    """The rule for one kind of derived value. `origin` leads up to the right figure.

    `takes_factors` marks a figure whose doubtful factors are to be told, and
    `is_a_sum` one that would count a lost element as 0. `lesser` is a milder rule, with
    a function that gives its advice for the wrong figures that fall under it.
    """

    kind: str
    rule: Rule
    origin: str
    takes_factors: bool = False
    is_a_sum: bool = False
    lesser: tuple[Rule, Callable[[Node, Decimal], str | None]] | None = None

    @property
    def rules(self) -> tuple[Rule, ...]:
        return (self.rule, self.lesser[0]) if self.lesser else (self.rule,)


UNCHECKED = Rule(
    "total-unchecked",
    "Each stated figure can be recomputed, unless an error already says why not.",
    "98.3(c)(4) and (5)",
    "warning",
)
UNCONFIRMED = Rule(
    "factor-unconfirmed",
    "The factors that the figures were checked with are confirmed for the year.",
    "Tables A-1 and C-2 of Part 98",
    "warning",
)
ANY_FIGURE = Recomputed(
    "",
    Rule(
        "derived-figure",
        "Any other figure that the report's own data determine follows from them.",
        "98.3(c)(4)",
    ),
    "its inputs give",
    takes_factors=True,
)
RULES = (UNCHECKED, UNCONFIRMED, ANY_FIGURE.rule)


def wrong_figures(
    facility: Node,
    kinds: Mapping[str, Recomputed],
    adds_up: re.Pattern[str],
    has_errors: bool,
) -> Iterator[tuple[Rule, Fault]]:
    """`has_errors` says that other rules have found the report incomplete or wrong."""
    subparts = list(_subparts(facility))
    gases_of_damaged = {
        id(total.obj)
        for subpart in subparts
        if _lost_an_input(subpart, adds_up)
        for total in subpart.each("GHGasInfoDetails")
    }
    doubts: dict[str, None] = {}
    for derived in derived_values(
        SimpleNamespace(facility_site_information=[facility.obj])
    ):
        kind = kinds.get(derived.kind, ANY_FIGURE)
        if derived.figure and kind.takes_factors:
            doubts |= dict.fromkeys(_doubts_about_factors(derived.figure))
        if (
            derived.stated is None
            or derived.agrees
            or id(derived.owner) in gases_of_damaged
        ):
            continue
        owner = Node(derived.owner, "", facility, facility.run)
        if kind.is_a_sum and _lost_an_input(owner, adds_up):
            continue
        element = describe(type(owner.obj)).by_name[derived.field].xml_name
        if derived.value is not None:
            yield _disagreement(
                kind, derived, derived.stated, derived.value, owner, element
            )
        elif derived.kind != "subpart_total" and not has_errors:
            message = f"{element} could not be checked. {derived.problems[0]}."
            yield UNCHECKED, Fault(owner, message, element=element)
    for doubt in doubts:
        yield UNCONFIRMED, Fault(facility, f"{doubt}.", element="ReportingYear")


def _doubts_about_factors(result: Figure) -> Iterator[str]:
    """Cautions about inputs are left to the rules that can name their element."""
    yield from (factor.caution for factor in result.factors if factor.caution)
    for term in result.inputs:
        if term.figure:
            yield from _doubts_about_factors(term.figure)


def _disagreement(
    kind: Recomputed,
    derived: Derived,
    stated: Decimal,
    expected: Decimal,
    owner: Node,
    element: str,
) -> tuple[Rule, Fault]:
    rule = kind.rule
    advice = derived.hint or "Correct it, or the figures that it comes from."
    if kind.lesser and (milder := kind.lesser[1](owner, stated)):
        rule, advice = kind.lesser[0], milder
    name = element
    if derived.kind == "subpart_total":
        name = f"The total of {owner.get('GHGasName')}"
    message = (
        f"{name} is {figure(stated)}, but {kind.origin} {figure(expected)}. {advice}"
    )
    return rule, Fault(
        owner, message, element=element, stated=stated, expected=expected
    )


def _subparts(facility: Node) -> Iterator[Node]:
    for holder in facility.each("FacilitySiteDetails/SubPartInformation"):
        for field in describe(type(holder.obj)).elements:
            yield from holder.each(field.xml_name)


def _lost_an_input(node: Node, adds_up: re.Pattern[str]) -> bool:
    """Whether something that adds to a figure was in the file, but unreadable."""
    return any(
        node.has_lost(field.xml_name)
        or any(
            _lost_an_input(c, adds_up)
            for c in node.each(field.xml_name)
            if is_model(c.obj)
        )
        for field in describe(type(node.obj)).fields
        if node.run.places.is_damaged(node.obj, field.name)
        and adds_up.search(field.xml_name)
    )
