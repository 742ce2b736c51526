"""The Python expressions for what the schema says of a field or a class."""

from collections.abc import Iterator

from ghgrp_generator._fields import fields
from ghgrp_generator._schema import (
    Attribute,
    ComplexType,
    Element,
    Group,
    SimpleType,
    Wildcard,
)
from ghgrp_generator._text import literal


def of_field(part: Element | Attribute, required: bool, home: str) -> Iterator[str]:
    """`home` is the package's own namespace."""
    yield literal(part.name)
    if isinstance(part.type, SimpleType):
        yield from of_value(part.type)
    if isinstance(part, Element):
        yield from _occurrence(part, implied=int(required))
        if part.unique:
            yield f"unique={literal(part.unique)}"
        if part.keyed:
            yield "keyed=True"
        if part.nillable:
            yield "nillable=True"
    if part.namespace not in ("", home):
        yield f"namespace={literal(part.namespace)}"
    elif home and part.qualified != isinstance(part, Element):
        yield f"qualified={part.qualified}"
    if part.default is not None:
        yield f"schema_default={literal(part.default)}"
    if part.fixed is not None:
        yield f"fixed={literal(part.fixed)}"


def of_wildcard(part: Wildcard) -> Iterator[str]:
    yield from _occurrence(part, implied=0)
    limits = {"only": part.only, "but": part.but or None, "strict": part.strict or None}
    yield from (f"{k}={literal(v)}" for k, v in limits.items() if v is not None)


def of_value(type_: SimpleType) -> Iterator[str]:
    for name, value in _value_options(type_, has_enum=True).items():
        yield f"{name}={literal(value)}"


def of_content(owner: ComplexType) -> dict[str, str]:
    """What the fields in their order do not tell of the content model."""
    if owner.generic:
        return {}
    parts = fields(owner).items()
    names = {p.tag: name for name, p in parts if isinstance(p, Element | Wildcard)}

    def grouped(item: Element | Wildcard | Group) -> str:
        if not isinstance(item, Group):
            return literal(names[item.tag])
        arguments = [literal(item.kind), *map(grouped, item.items)]
        arguments += [] if item.min_occurs else ["optional=True"]
        return f"_xml.group({', '.join(arguments)})"

    def counted(item: Element | Wildcard | Group) -> tuple[object, ...]:
        counts = item.min_occurs, item.max_occurs
        if isinstance(item, Group):
            return item.kind, *counts, tuple(map(counted, item.items))
        return names[item.tag], *counts

    content, found = owner.content, {}
    if content.is_regular and any(isinstance(item, Group) for item in content.items):
        found["content"] = grouped(content)
    if not content.has_fixed_order:
        found["order"] = literal(counted(content))
    if content.overlaps:
        found["overlaps"] = "True"
    return found


def interleaved(owner: ComplexType) -> dict[str, int]:
    """xsdata's number for the outermost repeating group that each tag stands in."""
    repeating = [group for group in owner.content.groups() if group.max_occurs != 1]
    numbered = reversed(list(enumerate(repeating, 1)))
    return {leaf.tag: number for number, group in numbered for leaf in group.leaves()}


def _occurrence(part: Element | Wildcard, implied: int) -> Iterator[str]:
    if part.min_occurs != implied:
        yield f"min_occurs={part.min_occurs}"
    if part.max_occurs is not None and (
        part.max_occurs > 1 or isinstance(part, Wildcard)
    ):
        yield f"max_occurs={part.max_occurs}"


def _value_options(type_: SimpleType, has_enum: bool) -> dict[str, object]:
    options: dict[str, object] = {
        "kind": None if type_.kind == "string" else type_.kind,
        "allowed": None if has_enum and type_.is_enum else tuple(type_.values),
        **dict(sorted(type_.facets.items())),
        "patterns": type_.patterns,
        "members": tuple(_value_options(member, False) for member in type_.members),
        "item": type_.item and _value_options(type_.item, has_enum),
        "tokens": has_enum and type_.kind == "list",
        "untyped": type_.untyped,
    }
    return {name: value for name, value in options.items() if value}
