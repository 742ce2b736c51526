"""Find the way from a class to each element below it."""

import copy
import math
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from ghgrp._base.memo import memoized
from ghgrp._schemas.bindings import root_of
from ghgrp._schemas.model import Field, Group, Shape, describe
from ghgrp._schemas.model.content import Particle
from ghgrp._schemas.model.shape import Unique
from ghgrp.testing._values import values

Route = tuple[str, ...]  # element names


def routes_below(
    cls: type[Any], start: Route = (), without: frozenset[Field] = frozenset()
) -> list[Route]:
    """`start`, and each element below it. A type is not followed into itself.

    This also imports the modules and sets up the strategies that a draw may need,
    since Hypothesis's health check would count that as time spent drawing.
    """

    def walk(route: Route, stack: tuple[type[Any], ...]) -> Iterator[Route]:
        for field in describe(stack[-1]).fields:
            if field in without:
                continue
            if field.value:
                values(field)
            if field.role == "element":
                yield (here := (*route, field.xml_name))
                if field.target and field.target not in stack:
                    yield from walk(here, (*stack, field.target))

    return [start, *walk(start, (cls,))]


def follow(cls: type[Any], route: Route) -> Field:
    for field in describe(cls).elements:
        if field.xml_name == route[0]:
            return follow(field.model, route[1:]) if route[1:] else field
    raise ValueError(
        f"{cls.__name__} has no element {route[0]}, so this is no schema of e-GGRT "
        "reports. Use instances(GHG) instead."
    )


def constraints_on(cls: type[Any]) -> Unique:
    """A constraint belongs to an element, so a class must meet those of all its uses."""
    root = root_of(cls)
    if cls is root:
        return describe(root).unique
    return tuple(
        constraint
        for field in _constrained_fields(root)
        if field.target is cls
        for constraint in field.unique
    )


@memoized
def _constrained_fields(root: type[Any]) -> list[Field]:
    classes, found = [root], {root}
    for cls in classes:
        for field in describe(cls).elements:
            if field.target and field.target not in found:
                found.add(field.target)
                classes.append(field.target)
    return [field for cls in classes for field in describe(cls).fields if field.unique]


@dataclass(frozen=True, eq=False)
class _Repeating(Group):
    max_occurs: int | None


@memoized
def exact_content(shape: Shape) -> Group:
    """Unlike `shape.content`, it may repeat, and hold a field's copies in several places."""

    def exact(part: Particle) -> Any:
        if part.items is not None:
            items = tuple(map(exact, part.items))
            return _Repeating(part.name, part.min_occurs, items, part.max_occurs)
        place = copy.copy(shape.by_name[part.name])
        place.min_occurs, place.max_occurs = part.min_occurs, part.max_occurs
        return place

    content: Group = exact(shape.order) if shape.order else shape.content
    return content


@memoized
def arms_by_size(choice: Group) -> list[Field | Group]:
    """Smallest first: it is the one to shrink to, and it ends any recursion."""
    return sorted(choice.items, key=lambda arm: _least_size(arm, ()))


def _least_size(item: Field | Group, stack: tuple[type, ...]) -> float:
    if not item.min_occurs:
        return 0
    if isinstance(item, Group):
        sizes = [_least_size(part, stack) for part in item.items]
        return min(sizes, default=0) if item.kind == "choice" else sum(sizes)
    if item.target is None:
        return item.min_occurs
    if item.target in stack:
        return math.inf
    below = _least_size(exact_content(describe(item.target)), (*stack, item.target))
    return item.min_occurs * (1 + below)
