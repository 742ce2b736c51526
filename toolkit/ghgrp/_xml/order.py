"""Match children to fields and back, where the fields' own order does not tell."""

from collections import Counter
from collections.abc import Iterator
from typing import Any

from lxml import etree

from ghgrp._schemas.model import Field, Shape
from ghgrp._schemas.model.content import Particle


def fields_of(element: etree._Element, shape: Shape) -> list[Field | None]:
    """The field that takes each child, if one does."""
    found = [shape.by_tag.get(str(child.tag)) for child in element]
    if shape.overlaps:
        found = list(_by_position(found, shape))
    return [
        field or (shape.wildcard if shape.passes_through(str(child.tag)) else None)
        for field, child in zip(found, element, strict=True)
    ]


def _by_position(named: list[Field | None], shape: Shape) -> Iterator[Field | None]:
    """The wildcard takes a known name that stands where its field no longer can."""
    assert shape.wildcard is not None
    ranks = {field: rank for rank, field in enumerate(shape.content.fields())}
    counts: Counter[Field] = Counter()
    wildcard, reached = shape.wildcard, 0
    closed: set[Field] = set()
    for field in named:
        taker = wildcard
        if field and field not in closed and ranks[field] >= reached:
            owed = counts[wildcard] < wildcard.min_occurs and shape.content.needs(
                wildcard
            )
            taker = wildcard if owed and ranks[field] > ranks[wildcard] else field
        if not counts[taker]:
            closed |= shape.content.rivals(taker)
        counts[taker] += 1
        if counts[taker] == taker.max_occurs:
            closed.add(taker)
        reached = max(reached, ranks[taker])
        yield field and taker


def items_of(obj: Any, field: Field, shape: Shape) -> list[Any]:
    """What a field holds, one item for each element. None is a nil element."""
    value = getattr(obj, field.name)
    if field.is_list:
        require_list(value)
        return list(value)
    return [value] if value is not None or stands_for_nil(obj, field, shape) else []


def stands_for_nil(obj: Any, field: Field, shape: Shape) -> bool:
    """Whether None in this field stands for a nil element, rather than for none."""
    if not field.nillable or field.is_required:
        return field.nillable
    return bool(shape.nil_field) and field.name in getattr(obj, shape.nil_field)


def require_list(value: object) -> None:
    if not isinstance(value, list | tuple):
        raise TypeError(f"Expected a list, not {type(value).__name__}.")


def in_order(obj: Any, shape: Shape) -> list[tuple[str, Any]]:
    """Each child's field and value: as recorded, with any further ones where they fit."""
    assert shape.order is not None
    items = {f.name: items_of(obj, f, shape) for f in shape.content.fields()}
    left = {name: len(values) for name, values in items.items()}
    require_list(recorded := getattr(obj, shape.order_field))
    names = []
    for name in recorded:
        if left.get(name):
            left[name] -= 1
            names.append(name)
        elif name not in left or name in shape.order.loosely_paired():
            raise ValueError(
                f"{shape.order_field} lists {name!r} more often than it occurs, so it "
                "is unclear which elements belong together. Remove that entry too."
            )
    further = _take(shape.order, left)
    further += [name for name, count in left.items() for _ in range(count)]
    ranks = list(shape.order.ranks())
    first, last = dict(reversed(ranks)), dict(ranks)
    if names:
        for name in further:
            at = len(names)
            while at and first[names[at - 1]] > last[name]:
                at -= 1
            names.insert(at, name)
    queues = {name: iter(values) for name, values in items.items()}
    return [(name, next(queues[name])) for name in names or further]


def _take(particle: Particle, left: dict[str, int]) -> list[str]:
    """As many of the children left as the particle can take, in its order."""
    most = particle.max_occurs
    if particle.items is None:
        count = left[particle.name] if most is None else min(left[particle.name], most)
        left[particle.name] -= count
        return [particle.name] * count
    taken: list[str] = []
    while most is None or (most := most - 1) >= 0:
        parts = particle.items
        if particle.name == "choice" and parts:
            parts = (max(parts, key=lambda arm: len(_take(arm, dict(left)))),)
        if not (round_ := [name for part in parts for name in _take(part, left)]):
            break
        taken += round_
    return taken
