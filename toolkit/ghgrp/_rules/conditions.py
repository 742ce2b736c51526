"""The conditions of "conditionally required".

A condition holds, fails, or is unknown (None) because what it depends on is missing or
unreadable. Nothing is reported on an unknown condition: its cause has its own finding.
"""

from collections.abc import Callable
from dataclasses import dataclass

from ghgrp._rules.node import LISTS, Node, fields_of
from ghgrp._rules.wording import either


@dataclass(frozen=True)
class Condition:
    text: str
    holds: Callable[[Node], bool | None]

    def __and__(self, other: "Condition") -> "Condition":
        def holds(node: Node) -> bool | None:
            first = self.holds(node)
            if first is False:
                return False
            second = other.holds(node)
            return second and first

        return Condition(f"{self.text} and {other.text}", holds)

    def negated(self, text: str) -> "Condition":
        def holds(node: Node) -> bool | None:
            result = self.holds(node)
            return None if result is None else not result

        return Condition(text, holds)


ALWAYS = Condition("", lambda node: True)


def equals(path: str, *values: str, text: str | None = None) -> Condition:
    """The element, beside this one or else further up, has one of the values."""
    first, *rest = fields_of(path)

    def holds(node: Node) -> bool | None:
        while not hasattr(node.obj, first):
            if node.parent is None:
                return None
            node = node.parent
        value = getattr(node.obj, first)
        for name in rest:
            value = getattr(value, name, None)
        if type(value) in LISTS:
            if any(item in values for item in value):
                return True
            return None if not value or node.is_damaged(path) else False
        return None if value is None else value in values

    return Condition(text or f"{path.rpartition('/')[2]} is {either(values)}", holds)


def given(element: str) -> Condition:
    """The element beside this one is reported."""

    def holds(node: Node) -> bool | None:
        if node.has(element):
            return True
        return None if node.is_damaged(element) else False

    return Condition(f"{element} is reported", holds)


def not_zero(element: str) -> Condition:
    def holds(node: Node) -> bool | None:
        number = node.number(element)
        return None if number is None else number != 0

    return Condition(f"{element} is not 0", holds)
