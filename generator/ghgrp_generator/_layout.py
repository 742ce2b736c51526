"""Decide which class each type becomes, and in which module."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field

from ghgrp_generator._names import (
    class_name,
    distinct_names,
    field_name,
    full_class_name,
    member_name,
)
from ghgrp_generator._schema import (
    SUBPART_ELEMENT,
    Attribute,
    ComplexType,
    Element,
    Schema,
    SimpleType,
    Wildcard,
)

ENVELOPE = "facility"
COMMON = "common"

Type = SimpleType | ComplexType
Part = Element | Attribute | Wildcard | SimpleType  # the last: an element's own text


@dataclass(eq=False)
class Class:
    type: Type
    module: str
    path: tuple[str, ...]  # the outer classes' names, then its own
    doc: str
    nested: list[Class] = field(default_factory=list)

    def walk(self) -> Iterator[Class]:
        yield self
        for inner in self.nested:
            yield from inner.walk()


class Layout:
    """Named types are top-level classes; anonymous ones nest where they are used."""

    def __init__(self, schema: Schema) -> None:
        self.schema = schema
        self.classes: dict[Type, Class] = {}
        self.modules: dict[str, list[Class]] = defaultdict(list)
        users = _modules_using(schema.root.type)
        names = _top_level_names(schema, list(users))
        for type_, name in sorted(names.items(), key=lambda entry: entry[1]):
            module = COMMON if len(users[type_]) > 1 else min(users[type_])
            self.classes[type_] = Class(type_, module, (name,), type_.doc)
            self.modules[module].append(self.classes[type_])
        for outer in list(self.classes.values()):
            self._nest(outer)

    def _nest(self, outer: Class) -> None:
        if not isinstance(outer.type, ComplexType):
            return
        anonymous = {
            name: part
            for name, part in own_fields(outer.type).items()
            if _is_class(inner := type_of(part)) and inner not in self.classes
        }
        spellings = {name: _spelling(part) for name, part in anonymous.items()}
        names = distinct_names(spellings.values(), full_class_name)
        for name, part in anonymous.items():
            type_ = type_of(part)
            assert type_ is not None
            doc = type_.doc or getattr(part, "doc", "")
            path = (*outer.path, names[spellings[name]])
            inner_class = self.classes[type_] = Class(type_, outer.module, path, doc)
            outer.nested.append(inner_class)
            self._nest(inner_class)

    def public_names(self) -> dict[str, str]:
        """Each dotted name that a program can use, with the XML it stands for."""
        names = {}
        for entry in self.classes.values():
            owner = ".".join(entry.path)
            names[owner] = ""
            if isinstance(entry.type, ComplexType):
                parts = fields(entry.type).items()
                inner = {name: getattr(part, "name", "") or "" for name, part in parts}
            else:
                inner = members(entry.type)
            names |= {f"{owner}.{name}": xml for name, xml in inner.items()}
        return names


def members(enum: SimpleType) -> dict[str, str]:
    names = distinct_names(enum.values, member_name)
    return {names[value]: value for value in enum.values}


def fields(owner: ComplexType) -> dict[str, Part]:
    """Every field by its Python name, inherited ones first."""
    inherited = fields(owner.base) if owner.base else {}
    known = set(inherited.values())
    own: dict[str, Part] = {}
    if owner.text and owner.text not in known:
        own["value"] = owner.text
    leaves = [leaf for leaf in owner.content.leaves() if leaf not in known]
    spellings = (leaf.name for leaf in leaves if isinstance(leaf, Element))
    names = distinct_names(spellings, field_name, [*inherited, "other_elements"])
    for leaf in leaves:
        own[names[leaf.name] if isinstance(leaf, Element) else "other_elements"] = leaf
    attributes = [item for item in owner.attributes if item not in known]
    spellings = (item.name for item in attributes)
    names = distinct_names(spellings, field_name, [*inherited, *own])
    return inherited | own | {names[item.name]: item for item in attributes}


def own_fields(owner: ComplexType) -> dict[str, Part]:
    inherited = fields(owner.base) if owner.base else {}
    return {name: part for name, part in fields(owner).items() if name not in inherited}


def type_of(part: Part) -> Type | None:
    if isinstance(part, Wildcard):
        return None
    return part if isinstance(part, SimpleType) else part.type


def _spelling(part: Part) -> str:
    if isinstance(part, Attribute):
        return f"@{part.name}"  # an element of the same name is the plainer
    return part.name if isinstance(part, Element) else "Value"


def _is_class(type_: Type | None) -> bool:
    return isinstance(type_, ComplexType) or bool(type_ and type_.is_enum)


def _modules_using(root: Type) -> dict[Type, set[str]]:
    users: dict[Type, set[str]] = defaultdict(set)
    pending = [(root, ENVELOPE)]
    while pending:
        type_, module = pending.pop()
        if not _is_class(type_) or module in users[type_]:
            continue
        users[type_].add(module)
        if isinstance(type_, SimpleType):
            continue
        uses = [type_.base, type_.text, *(item.type for item in type_.attributes)]
        pending += [(used, module) for used in uses if used]
        for element in type_.elements:
            subpart = module == ENVELOPE and SUBPART_ELEMENT.fullmatch(element.name)
            inner = f"subpart_{subpart[1].lower()}" if subpart else module
            pending.append((element.type, inner))
    return users


def _top_level_names(schema: Schema, types: list[Type]) -> dict[Type, str]:
    # The root and a subpart go by their element: SubPartD, not DUnitDataType.
    subparts = {
        element
        for owner in types
        if isinstance(owner, ComplexType)
        for element in owner.elements
        if SUBPART_ELEMENT.fullmatch(element.name) and _is_class(element.type)
    }
    type_uses = Counter(element.type for element in subparts)
    name_uses = Counter(element.name for element in subparts)
    names: dict[Type, str] = {
        element.type: element.name
        for element in subparts
        if type_uses[element.type] == name_uses[element.name] == 1
    }
    names[schema.root.type] = schema.root.name

    spellings = {item: item.name for item in types if item.name and item not in names}
    short = Counter([*map(class_name, spellings.values()), *names.values()])

    def name_of(spelling: str) -> str:
        unrivalled = short[class_name(spelling)] == 1
        return class_name(spelling) if unrivalled else full_class_name(spelling)

    chosen = distinct_names(spellings.values(), name_of, names.values())
    return names | {type_: chosen[spelling] for type_, spelling in spellings.items()}
