"""Decide which fields a type's class has, and what they are called."""

from collections import Counter
from collections.abc import Callable, Iterable, Sequence
from enum import Enum
from typing import TypeVar

from ghgrp_generator._names import distinct_names, field_name, member_name
from ghgrp_generator._schema import (
    Attribute,
    ComplexType,
    Element,
    SimpleType,
    Wildcard,
)

XSI = "http://www.w3.org/2001/XMLSchema-instance"
NIL = Attribute(
    "nil", SimpleType("boolean"), XSI, False, None, None, "xsi:nil: it has no content."
)


class Extra(Enum):
    """A field that stands for no one declaration: its name and its doc."""

    content = "The text and elements inside it, as str and xsdata AnyElement."
    other_attributes = "Attributes that have no field, by their qualified name."
    element_order = "The field of each child, in document order."
    nil_elements = "The fields that are written as xsi:nil while they are None."


Type = SimpleType | ComplexType
# A SimpleType is the element's own text.
Part = Element | Attribute | Wildcard | SimpleType | Extra
Named = TypeVar("Named", bound=Element | Attribute | SimpleType | ComplexType)


def members(enum: SimpleType) -> dict[str, str]:
    names = distinct_names(enum.values, member_name)
    return {names[value]: value for value in enum.values}


def fields(owner: ComplexType) -> dict[str, Part]:
    """Every field by its Python name, inherited ones first."""
    if owner.generic:
        return {one.name: one for one in (Extra.content, Extra.other_attributes)}
    found = fields(owner.base) if owner.base else {}
    known = set(found.values())
    if owner.text and owner.text not in known:
        found["value"] = owner.text
    leaves = [leaf for leaf in owner.children if leaf not in known]
    elements = [leaf for leaf in leaves if isinstance(leaf, Element)]
    names = named_apart(
        elements, owner.namespace, field_name, [*found, "other_elements"]
    )
    for leaf in leaves:
        found[names[leaf] if isinstance(leaf, Element) else "other_elements"] = leaf
    declared = (*owner.attributes, *[NIL] * owner.nillable)
    attributes = [item for item in declared if item not in known]
    found |= {v: k for k, v in named_apart(attributes, "", field_name, found).items()}
    for extra in _extras(owner):
        name = extra.name
        while found.setdefault(name, extra) is not extra:
            name += "_"
    return found


def own_fields(owner: ComplexType) -> dict[str, Part]:
    inherited = fields(owner.base) if owner.base else {}
    return {name: part for name, part in fields(owner).items() if name not in inherited}


def required(owner: ComplexType) -> set[Part]:
    """The elements that every instance has."""
    if owner.nillable:
        return set()
    if owner.content.is_regular:
        return set(owner.content.required())
    return {leaf for leaf in owner.children if leaf.min_occurs}


def named_apart(
    items: Sequence[Named],
    home: str,
    name_of: Callable[[str], str],
    taken: Iterable[str],
) -> dict[Named, str]:
    spelled = spellings(items, home)
    names = distinct_names(spelled.values(), lambda tag: name_of(local(tag)), taken)
    return {item: names[spelling] for item, spelling in spelled.items()}


def spellings(items: Sequence[Named], home: str) -> dict[Named, str]:
    """A namespace counts only where it tells two names apart. `home` is the plainest."""
    uses = Counter(item.name for item in items)
    return {
        item: f"{{{item.namespace}}}" * (uses[item.name] > 1 and item.namespace != home)
        + (item.name or "")
        for item in items
    }


def local(spelling: str) -> str:
    return spelling.rpartition("}")[2]


def class_of(part: Part | Type | None) -> Type | None:
    """The type that needs a class or an enum for this part, if one does."""
    type_ = part.type if isinstance(part, Element | Attribute) else part
    if isinstance(type_, SimpleType):
        return type_ if type_.is_enum else class_of(type_.item)
    return type_ if isinstance(type_, ComplexType) else None


def _extras(owner: ComplexType) -> list[Extra]:
    always = required(owner)
    wanted = {
        Extra.other_attributes: owner.any_attribute,
        Extra.element_order: not owner.content.has_fixed_order,
        # Elsewhere, None can only mean nil.
        Extra.nil_elements: any(
            leaf.nillable and leaf.max_occurs == 1 and leaf not in always
            for leaf in owner.children
            if isinstance(leaf, Element) and isinstance(leaf.type, SimpleType)
        ),
    }
    return [extra for extra, is_wanted in wanted.items() if is_wanted]
