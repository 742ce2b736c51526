"""Tell what EPA has retired from what is misspelt, renamed, moved or too new."""

from typing import Any

from ghgrp._base.memo import memoized
from ghgrp._schemas.bindings import (
    Bindings,
    built_in_year,
    built_in_years,
    load_bindings,
)
from ghgrp._schemas.model import Shape, describe
from ghgrp._subparts import retired
from ghgrp_generator._surface import SUBPART_ELEMENT

Path = tuple[str, ...]  # element names, from below the root


@memoized
def retirement(target: Bindings[Any], parent: Path, name: str) -> str | None:
    """The source by which the element or @attribute `name` is retired, if any."""
    if name in _children(_shape_at(target, parent)):
        return None  # only its namespace is wrong
    subpart = next(filter(SUBPART_ELEMENT.fullmatch, parent), "")
    for known in retired():
        for place in (subpart, "".join(parent[-1:]), name), (None, None, name):
            if place in known.elements:
                return known.elements[place]
    if name.startswith("@") or SUBPART_ELEMENT.fullmatch(name):
        return None
    years = [
        year
        for year in built_in_years()
        if name in _children(_shape_at(load_bindings(year), parent))
    ]
    if not years or not _is_later(target, years):
        return None
    if _may_have_moved(load_bindings(years[-1]), target, parent, name):
        return None
    return f"last in the built-in schema of {years[-1]}"


def _is_later(target: Bindings[Any], years: list[int]) -> bool:
    """Whether a schema without the element comes after it, rather than before."""
    if year := built_in_year(target):
        return year > years[0]
    return years[0] == built_in_years()[0] or years[-1] < built_in_years()[-1]


def _may_have_moved(
    last: Bindings[Any], target: Bindings[Any], parent: Path, name: str
) -> bool:
    """A new sibling may be its new name, and its name elsewhere its new place."""
    successor = _shape_at(load_bindings(built_in_years()[-1]), parent)
    if name not in _children(successor):
        return False  # the built-in schemas know what became of it
    if _children(_shape_at(target, parent)) - _children(successor):
        return True
    ends = (i for i, step in enumerate(parent, 1) if SUBPART_ELEMENT.fullmatch(step))
    top = parent[: next(ends, 0)]
    before, after = (_declarations(_shape_at(one, top)) for one in (last, target))
    return any(child == name for _, child in after - before)


def _shape_at(bindings: Bindings[Any], path: Path) -> Shape | None:
    shape = describe(bindings.GHG)
    for name in path:
        field = next((one for one in shape.elements if one.xml_name == name), None)
        if field is None or field.target is None:
            return None
        shape = describe(field.target)
    return shape


def _children(shape: Shape | None) -> set[str]:
    return {field.xml_name for field in shape.elements} if shape else set()


@memoized
def _declarations(top: Shape | None) -> set[tuple[str, str]]:
    """Each parent's and child's name below `top`, but not within other subparts."""
    found = set()
    pending = [("", top)] if top else []
    seen = set(pending)
    while pending:
        parent, shape = pending.pop()
        for field in shape.elements:
            found.add((parent, field.xml_name))
            if SUBPART_ELEMENT.fullmatch(field.xml_name) or not field.target:
                continue
            if (inner := (field.xml_name, describe(field.target))) not in seen:
                seen.add(inner)
                pending.append(inner)
    return found
