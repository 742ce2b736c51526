"""The rules for the figures that a report's own data determine."""

from collections.abc import Callable
from dataclasses import dataclass
from decimal import Decimal

from ghgrp._rules.node import Node
from ghgrp._rules.rule import Rule


@dataclass(frozen=True)
class Recomputed:
    """The rule for one kind of derived value. `origin` leads up to the right figure.

    `is_a_sum` marks one that would count a lost element as 0. `lesser` is a milder rule, with
    a function that gives its advice for the wrong figures that fall under it.
    """

    kind: str
    rule: Rule
    origin: str
    is_a_sum: bool = False
    # Its inputs lie outside its own element, so any that the subpart lost may be one.
    inputs_apart: bool = False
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
BLOCKED = Rule(
    "total-blocked",
    "No figure that a total needs is missing or unusable.",
    "98.3(c)(4) and (5)",
)
CONFLICT = Rule(
    "texts-conflict",
    "A figure does not follow one of EPA's texts where another governs: CO2 in whole "
    "tons, or Subparts RR and UU in the facility's total.",
    "Table 1, X section 6.0, D section 5.0, EPA's FAQ 322",
    "warning",
)
RULES = (UNCHECKED, UNCONFIRMED, BLOCKED, CONFLICT)
# For a kind that a roll-up derives before its subpart's folder has a rule for it.
ANY_FIGURE = Recomputed(
    "",
    Rule("derived-figure", "A figure follows from its inputs.", "98.3(c)(4)"),
    "its inputs give",
)
