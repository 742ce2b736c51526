"""Decide whether one simple type accepts every text that another does.

Where that cannot be shown, as for two unrelated patterns, the answer is no.
"""

import re
from collections.abc import Callable, Iterator
from dataclasses import replace
from decimal import Decimal, InvalidOperation
from functools import lru_cache

from lxml import etree
from lxml.builder import ElementMaker

from ghgrp_generator._components import XS
from ghgrp_generator._schema import SimpleType

_SPELLED_ALIKE = {("integer", "decimal"), ("integer", "double"), ("decimal", "double")}
_PATTERN_TOKEN = re.compile(r"\\.|.", re.DOTALL)
_ENDLESS = Decimal("Infinity")
_xs = ElementMaker(namespace=XS, nsmap={"xs": XS})


def signature(type_: SimpleType) -> object:
    """Equal for types that are declared alike."""
    members = tuple(map(signature, type_.members))
    parts = members, type_.item and signature(type_.item), type_.untyped
    return type_.kind, type_.values.keys(), type_.facets, set(type_.patterns), parts


def accepts(type_: SimpleType, text: str) -> bool:
    element = etree.Element("text")
    element.text = text
    return _validator(type_)(element)


def allowed_values(type_: SimpleType) -> list[str]:
    """Those of the listed values that the type's other facets let through."""
    return [value for value in type_.values if accepts(type_, value)]


def limited_to(type_: SimpleType, values: list[str]) -> SimpleType:
    return replace(type_, values=dict.fromkeys(values, ""))


def covers(new: SimpleType, old: SimpleType) -> bool:
    if signature(new) == signature(old) or new.untyped:
        return True
    if old.untyped or _is_any_text(new):
        return not old.untyped
    if old.item and new.item and not covers(new.item, old.item):
        return False
    if old.values and _listed_values_decide(new, old):
        return all(accepts(new, value) for value in allowed_values(old))
    if old.members:
        return all(covers(new, member) for member in old.members)
    if new.values:
        return False
    if new.members:
        return not new.patterns and any(covers(one, old) for one in new.members)
    return (
        _reads_alike(new, old)
        and _patterns_hold(new, old)
        and _lengths_hold(new, old)
        and _bounds_hold(new, old)
    )


def _spacing(type_: SimpleType) -> str:
    usual = "preserve" if type_.kind == "string" else "collapse"
    return type_.facets.get("white_space", usual)


def _is_any_text(type_: SimpleType) -> bool:
    limited = type_.values or type_.patterns or _lengths(type_) != (0, _ENDLESS)
    return type_.kind == "string" and not limited


def _listed_values_decide(new: SimpleType, old: SimpleType) -> bool:
    """A listed 1 also admits 01 and ' 1', which `new` has to take for the same."""
    if old.kind == "string":
        collapses = _spacing(new) == "collapse" and not new.members
        return _spacing(old) == "preserve" or collapses
    return not new.members and _reads_alike(new, old) and _patterns_hold(new, old)


def _reads_alike(new: SimpleType, old: SimpleType) -> bool:
    related = old.kind == new.kind or (old.kind, new.kind) in _SPELLED_ALIKE
    # Collapsing spaces can only shorten a text.
    only_capped = not (new.values or new.patterns or _lengths(new)[0])
    shortened = _spacing(new) == "collapse" and only_capped
    return related and (_spacing(old) == _spacing(new) or shortened)


def _patterns_hold(new: SimpleType, old: SimpleType) -> bool:
    return all(
        any(set(_branches(known)) <= set(_branches(pattern)) for known in old.patterns)
        for pattern in new.patterns
    )


def _branches(pattern: str) -> Iterator[str]:
    branch, groups, classes = "", 0, 0
    for token in _PATTERN_TOKEN.findall(pattern):
        classes += (token == "[") - (token == "]")
        groups += 0 if classes else (token == "(") - (token == ")")
        if token == "|" and not groups and not classes:
            yield branch
            branch = ""
        else:
            branch += token
    yield branch


def _limit(type_: SimpleType, *facets: str) -> Decimal:
    return min(Decimal(type_.facets.get(facet, _ENDLESS)) for facet in facets)


def _lengths(type_: SimpleType) -> tuple[int, Decimal]:
    shortest = max(int(type_.facets.get(name, 0)) for name in ("length", "min_length"))
    return shortest, _limit(type_, "length", "max_length")


def _lengths_hold(new: SimpleType, old: SimpleType) -> bool:
    (new_low, new_high), (old_low, old_high) = _lengths(new), _lengths(old)
    return new_low <= old_low and new_high >= old_high


def _bounds_hold(new: SimpleType, old: SimpleType) -> bool:
    try:
        wide, narrow = _extent(new), _extent(old)
    except InvalidOperation:  # dates and durations, which libxml2 can compare
        return _calendar_bounds_hold(new, old)
    return all(outer >= inner for outer, inner in zip(wide, narrow, strict=True))


def _calendar_bounds_hold(new: SimpleType, old: SimpleType) -> bool:
    def holds(facet: str, limit: str) -> bool:
        side = facet[:3]
        alone = SimpleType(new.kind, facets={facet: limit})
        return any(
            name.startswith(side)
            and ((name, at) == (facet, limit) or accepts(alone, at))
            for name, at in old.facets.items()
        )

    return all(holds(*item) for item in new.facets.items() if "clusive" in item[0])


def _extent(type_: SimpleType) -> list[tuple[Decimal, bool]]:
    """How far down, up, in digits and in decimals numbers go, each with whether the
    limit itself is allowed. The larger of two entries is the wider."""
    whole = type_.kind == "integer"
    digits = _limit(type_, "total_digits")
    decimals = Decimal(0) if whole else _limit(type_, "fraction_digits", "total_digits")
    ends = []
    for side, outward in (("min", -1), ("max", 1)):
        reach = (Decimal(10 ** int(digits) - 1) if digits.is_finite() else digits, True)
        for suffix, closed in (("inclusive", True), ("exclusive", False)):
            if (text := type_.facets.get(f"{side}_{suffix}")) is None:
                continue
            at = Decimal(text) if outward > 0 else Decimal(text).copy_negate()
            end = (Decimal(int(at) - 1), True) if whole and not closed else (at, closed)
            reach = min(reach, end)
        ends.append(reach)
    farthest = max(at.copy_abs() for at, _ in ends)
    if farthest.is_finite():
        digits = min(digits, max(farthest.adjusted() + 1, 1) + decimals)
    return [*ends, (digits, True), (decimals, True)]


@lru_cache(maxsize=64)
def _validator(type_: SimpleType) -> Callable[[etree._Element], bool]:
    if type_.uses_prefixes:  # which mean nothing outside their document
        return lambda element: not type_.values or element.text in type_.values
    schema = _xs.schema(_xs.element(_declaration(type_), name="text"))
    return etree.XMLSchema(schema).validate


def _declaration(type_: SimpleType) -> etree._Element:
    steps = [
        [
            _xs(re.sub("_(.)", lambda found: found[1].upper(), name), value=limit)
            for name, limit in type_.facets.items()
        ],
        *([_xs.pattern(value=pattern)] for pattern in type_.patterns),
    ]
    # Innermost, as libxml2 refuses a listed value that breaks its base's facets.
    steps.insert(0, [_xs.enumeration(value=value) for value in type_.values])
    if type_.item:
        declared = _xs.simpleType(_xs.list(_declaration(type_.item)))
    elif type_.members:
        declared = _xs.simpleType(_xs.union(*map(_declaration, type_.members)))
    else:
        declared = _xs.simpleType(_xs.restriction(base=f"xs:{type_.kind}"))
    for facets in filter(None, steps):
        declared = _xs.simpleType(_xs.restriction(declared, *facets))
    return declared
