"""Changes to an element's unique constraints, judged by what they select."""

from collections.abc import Iterator
from contextlib import suppress

from ghgrp_generator._diff.results import Delta
from ghgrp_generator._schema import ComplexType, Element, Wildcard

Constraint = tuple[str, tuple[str, ...]]
Path = tuple[Element, ...]

_MOST_PATHS = 10_000


class _Unknowable(Exception):
    """A wildcard or a recursive type gives a selector no end of matches."""


def unique_changes(old: Element, new: Element) -> Iterator[Delta]:
    for constraint in new.unique:
        if _adds(constraint, old.unique, new):
            breaking = _adds(constraint, old.unique, old)
            yield Delta("unique", breaking, _in_words(constraint, "must now"))
    for constraint in old.unique:
        if _adds(constraint, new.unique, new):
            yield Delta("unique", False, _in_words(constraint, "need no longer"))


def _in_words(constraint: Constraint, verb: str) -> str:
    selector, fields = constraint
    return f"{' with '.join(fields)} {verb} be unique among {selector}."


def _adds(constraint: Constraint, others: tuple[Constraint, ...], at: Element) -> bool:
    """Whether content of `at` can meet `others` and yet fail `constraint`."""
    selector, fields = constraint
    # What is unique in some fields is unique in more.
    stricter = [other for other, keys in others if set(keys).issubset(fields)]
    if selector in stricter:
        return False
    with suppress(_Unknowable):
        paths = {
            path
            for path in _select(at, selector)
            if all(_has(path[-1] if path else at, field) for field in fields)
        }
        steps = (step for path in paths for step in path)
        several = len(paths) > 1 or any(step.max_occurs != 1 for step in steps)
        return several and not any(paths <= _select(at, other) for other in stricter)
    return True


def _has(element: Element, field: str) -> bool:
    if "|" in field or "*" in field:
        raise _Unknowable
    route, _, attribute = field.partition("@")
    paths = _select(element, route.removesuffix("/") or ".")
    types = [(element, *path)[-1].type for path in paths]
    if not attribute:
        return bool(types)
    owners = (type_ for type_ in types if isinstance(type_, ComplexType))
    return any(one.name == attribute for owner in owners for one in owner.attributes)


def _select(start: Element, xpath: str) -> set[Path]:
    selected: set[Path] = set()
    for branch in xpath.split("|"):
        paths: list[Path] = [()]
        for step in branch.split("/"):
            if not step:  # the gap in .//
                for path in paths:  # which grows as it is walked
                    paths += _below(start, path)
                    if len(paths) > _MOST_PATHS or len(set(path)) < len(path):
                        raise _Unknowable
            elif step != ".":
                inner = (longer for path in paths for longer in _below(start, path))
                paths = [path for path in inner if step in ("*", path[-1].name)]
        selected.update(paths)
    return selected


def _below(start: Element, path: Path) -> list[Path]:
    type_ = (start, *path)[-1].type
    if not isinstance(type_, ComplexType):
        return []
    if any(isinstance(leaf, Wildcard) for leaf in type_.content.leaves()):
        raise _Unknowable
    return [(*path, child) for child in type_.elements]
