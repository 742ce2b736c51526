"""The words in which a subpart declares what is plausible. All give warnings."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, replace
from decimal import Decimal
from itertools import islice

from ghgrp._rules.conditions import ALWAYS, Condition
from ghgrp._rules.node import Node, as_number
from ghgrp._rules.plausible import AMOUNTS, Bounds, Ratio, Spread
from ghgrp._rules.requirements import Requirement, Row, label_of
from ghgrp._rules.rule import Check, Fault, Rule
from ghgrp._rules.wording import figure, quoted
from ghgrp._schemas.model import Field

IMPLAUSIBLE = Rule(
    "implausible-value",
    "A molecular weight, carbon content, heating value, density or oxide content lies "
    "in its physical range.",
    "physics, and figures reported to EPA",
    "warning",
)
DISAGREE = Rule(
    "figures-disagree",
    "A figure is near what the report's other figures imply.",
    "physics, and figures reported to EPA",
    "warning",
)
OUTLIER = Rule(
    "period-outlier",
    "No month or quarter is far from all the others.",
    "figures reported to EPA",
    "warning",
)
TWICE = Rule(
    "entered-twice",
    "No block is entered twice.",
    "the table of each element",
    "warning",
)


@dataclass(frozen=True, kw_only=True)
class Plausible(Requirement):
    bounds: Bounds
    when: Condition = ALWAYS

    def complaint(self, node: Node, field: Field, value: object) -> str | None:
        number = as_number(value)
        if number is None or number in self.bounds or not self.when.holds(node):
            return None
        return f"{self.bounds.doubt(label_of(node, field), number)}."


def plausible(bounds: Bounds, when: Condition = ALWAYS) -> Row:
    """A physical range. Put it last in its row, so that an error comes instead."""
    return (Plausible(rule=IMPLAUSIBLE, bounds=bounds, when=when),)


def total(nodes: Iterable[Node], path: str) -> Decimal | None:
    """The sum of a figure, unless there is none or one of the nodes lacks it."""
    result = None
    for node in nodes:
        number = node.number(path)
        if number is None or number < 0:
            return None
        result = number if result is None else result + number
    return result


Amount = Callable[[Node], Decimal | None]


def against(
    pattern: str,
    element: str,
    origin: str,
    implied: Amount,
    ratio: Ratio,
    stated: tuple[str, Amount] | None = None,
) -> Check:
    """The figure in `element` against what others imply, where both are known.

    `origin` leads up to the implied figure. If the stated one is a sum or the like,
    `stated` names and computes it, and `element` only places the finding.
    """
    name, amount = stated or (element.rpartition("/")[2], lambda n: n.number(element))

    def figures_disagree(node: Node) -> Iterator[Fault]:
        number = amount(node)
        if number is None or (other := implied(node)) is None or other < 0:
            return
        if doubt := ratio.doubt(name, number, origin, other):
            yield Fault(node, f"{doubt}.", element=element or None)

    return DISAGREE.at(pattern)(figures_disagree)


def first_of(*checks: Check) -> Check:
    """Comparisons at one place that share figures, so that one slip upsets several."""

    def first_fault(node: Node) -> Iterator[Fault]:
        return islice((fault for check in checks for fault in check.test(node)), 1)

    return replace(checks[0], test=first_fault)


def steady(
    pattern: str, entries: str, key: str, element: str, spread: Spread = AMOUNTS
) -> Check:
    """No `element` of the `entries`, which `key` names, is far from the others."""
    name = element.rpartition("/")[2]

    def period_outlier(node: Node) -> Iterator[Fault]:
        periods = {str(entry.get(key)): entry for entry in node.each(entries)}
        numbers = {
            period: number
            for period, entry in periods.items()
            if (number := entry.number(element)) is not None
        }
        for period, doubt in spread.doubts(name, numbers):
            yield Fault(periods[period], f"{doubt}.", element=element)

    return OUTLIER.at(pattern)(period_outlier)


def entered_once(
    pattern: str, entries: str, key: str, *others: str, when: Condition = ALWAYS
) -> Check:
    """No two `entries` agree in the name or figure `key`, and in all `others` too.

    `when` is asked of the second, and can exempt those that are rightly alike.
    """

    def entered_twice(node: Node) -> Iterator[Fault]:
        seen: dict[object, list[Node]] = {}
        for entry in node.each(entries):
            value = entry.text(key) or entry.number(key)
            earlier = seen.setdefault(value, [])
            if earlier and value is not None and is_copy(entry, earlier):
                shown = quoted(value) if isinstance(value, str) else figure(value)
                yield Fault(
                    entry,
                    f"This {entry.name} has the {key.rpartition('/')[2]} of an earlier "
                    f"one, {shown}{', and is like it otherwise' * bool(others)}. If it "
                    "was entered twice, keep one; otherwise check that each has its own "
                    "data.",
                )
            else:
                earlier.append(entry)

    def is_copy(entry: Node, earlier: list[Node]) -> bool:
        return bool(when.holds(entry)) and any(
            all(entry.get(path) == other.get(path) for path in others)
            for other in earlier
        )

    return TWICE.at(pattern)(entered_twice)


def one_block(pattern: str, element: str, scope: str) -> Check:
    """The schema lets `element` repeat, though it covers the whole of `scope`."""

    def second_block(node: Node) -> Iterator[Fault]:
        for block in islice(node.each(element), 1, None):
            yield Fault(
                block,
                f"There is a second {element}, but one covers {scope}. If it was "
                "entered twice, keep one; otherwise merge them.",
            )

    return TWICE.at(pattern)(second_block)
