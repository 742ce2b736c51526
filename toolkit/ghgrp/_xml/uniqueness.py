"""Find the elements that break a schema's unique constraints."""

from collections.abc import Iterator

from lxml import etree

from ghgrp._schemas.model.lexical import quoted
from ghgrp._schemas.model.shape import Unique


def repeats(
    scope: etree._Element, constraints: Unique
) -> Iterator[tuple[etree._Element, str]]:
    """Yield the element that holds each repeated key, and a message."""
    for selector, keys in constraints:
        seen = set()
        for node in _select(scope, selector):
            found = [key for path in keys if (key := _key(node, path))]
            if len(found) < len(keys):
                continue
            values = tuple(value for _, value in found)
            if values in seen:
                shown = " and ".join(
                    f"{path.rpartition('/')[2]} {quoted(value)}"
                    for path, value in zip(keys, values, strict=True)
                )
                message = f"{shown} appears more than once. Give each its own, or remove a copy."
                yield found[0][0], message
            seen.add(values)


def _select(element: etree._Element, path: str) -> list[etree._Element]:
    nodes: dict[etree._Element, None] = {}  # two branches may find the same one
    for branch in path.split("|"):
        steps = (s if s in ("", ".") else f"{{*}}{s}" for s in branch.split("/"))
        nodes |= dict.fromkeys(element.iterfind("/".join(steps)))
    return list(nodes)


def _key(node: etree._Element, path: str) -> tuple[etree._Element, str] | None:
    path, _, attribute = path.partition("@")
    for holder in _select(node, path.rstrip("/") or "."):
        value = holder.get(attribute) if attribute else holder.text or ""
        return None if value is None else (holder, value)
    return None
