"""Simplify content models as they are resolved."""

from dataclasses import replace

from xsdata.models import xsd
from xsdata.models.enums import ProcessType

from ghgrp_generator._errors import Unbindable
from ghgrp_generator._schema import Element, Group, Wildcard

Item = Element | Wildcard | Group
Particle = xsd.Sequence | xsd.Choice | xsd.All | xsd.Group | xsd.Element | xsd.Any

_UNBOUNDED = 2**31  # xsdata stores "unbounded" as sys.maxsize


def limit_of(node: Particle) -> int | None:
    limit = int(node.max_occurs)
    return None if limit >= _UNBOUNDED else limit


def sequence(items: list[Item], low: int = 1) -> Group:
    flat: list[Item] = []
    for item in items:
        plain = isinstance(item, Group) and item.min_occurs == item.max_occurs == 1
        if isinstance(item, Group) and plain and item.kind == "sequence":
            flat += item.items
        else:
            flat.append(item)
    return Group("sequence", flat, low)


def group(kind: str, items: list[Item], low: int, high: int | None) -> Item:
    result = sequence(items, low) if kind == "sequence" else Group(kind, items, low)
    only = result.items[0] if len(result.items) == 1 else None
    if high == 1 or not isinstance(only, Element | Wildcard) or only.min_occurs > 1:
        return replace(result, max_occurs=high)
    # A repeating group of one element is that element, repeating.
    most = None if high is None or only.max_occurs is None else high * only.max_occurs
    return replace(only, min_occurs=low * only.min_occurs, max_occurs=most)


def wildcard(node: xsd.Any, own: str) -> Wildcard:
    strict = node.process_contents in (None, ProcessType.STRICT)
    result = Wildcard(node.min_occurs, limit_of(node), strict=strict)
    words = node.namespace.split()
    if "##other" in words:
        result.but = tuple(sorted({own, ""}))
    elif "##any" not in words:
        meanings = {"##targetNamespace": own, "##local": ""}
        result.only = tuple(sorted({meanings.get(word, word) for word in words}))
    return result


def repeats_through(node: Particle, following: Particle | None) -> bool:
    """A validating wildcard admits further copies of the global element before it."""
    return (
        isinstance(node, xsd.Element)
        and bool(node.ref)
        and limit_of(node) != 0
        and isinstance(following, xsd.Any)
        and following.process_contents != ProcessType.SKIP
        and following.namespace in ("##any", "##targetNamespace")
        and limit_of(following) is None
    )


def require_one_field_for_each_tag(content: Group) -> None:
    if content.overlaps and not content.is_regular:
        raise Unbindable("a wildcard that admits its repeating neighbours")
    first: dict[str, Element] = {}
    for leaf in content.leaves():
        if isinstance(leaf, Element):
            other = first.setdefault(leaf.tag, leaf)
            if leaf.declaration != other.declaration and _terms(leaf) != _terms(other):
                raise Unbindable(f"{leaf.name} in two places, declared differently")


def _terms(element: Element) -> tuple[object, ...]:
    return element.type, element.default, element.fixed, element.nillable
