"""Decide which class each type becomes, and in which module."""

from __future__ import annotations

import hashlib
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field

from ghgrp_generator._fields import (
    Part,
    Type,
    class_of,
    fields,
    local,
    members,
    named_apart,
    own_fields,
    spellings,
)
from ghgrp_generator._names import class_name, distinct_names, full_class_name
from ghgrp_generator._schema import (
    SUBPART_ELEMENT,
    Attribute,
    ComplexType,
    Element,
    Schema,
    SimpleType,
)

__all__ = ["COMMON", "DERIVED", "ENVELOPE", "Class", "Layout", "Type"]

ENVELOPE = "facility"
COMMON = "common"
DERIVED = "derived"  # what only xsi:type reaches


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

    def __init__(self, schema: Schema, splits_common: bool = False) -> None:
        """`splits_common` gives up a tidy package for one that loads less at a time."""
        self.schema = schema
        self._splits_common = splits_common
        self.classes: dict[Type, Class] = {}
        self.modules: dict[str, list[Class]] = defaultdict(list)
        users = _modules_using([schema.root.type], ENVELOPE)
        # The root and a subpart go by their element: SubPartD, not DUnitDataType.
        subparts = _subparts(users)
        uses = Counter(subparts.values())
        given = {type_: name for name, type_ in subparts.items() if uses[type_] == 1}
        given[schema.root.type] = full_class_name(schema.root.name)
        self._place(users, given)
        # These come second, so that they change nobody's name or module.
        derived = [one for base in users for one in getattr(base, "derived", ())]
        further = _modules_using(derived, DERIVED)
        self._place({one: {DERIVED} for one in further if one not in users}, {})
        top = {entry.path for entry in self.classes.values()}
        # Further names at the package's top.
        self.aliases = {
            name: self.classes[type_]
            for name, type_ in sorted((subparts | {"GHG": schema.root.type}).items())
            if (name,) not in top and len(self.classes[type_].path) == 1
        }

    def _place(self, users: dict[Type, set[str]], given: dict[Type, str]) -> None:
        taken = ["GHG", *(entry.path[0] for entry in self.classes.values())]
        names = _top_level_names(users, given, taken, self.schema.namespace)
        for type_, name in sorted(names.items(), key=lambda entry: entry[1]):
            module = self._module_for(users[type_])
            self.classes[type_] = Class(type_, module, (name,), type_.doc)
            self.modules[module].append(self.classes[type_])
        for type_ in sorted(names, key=names.__getitem__):
            self._nest(self.classes[type_])

    def _module_for(self, users: set[str]) -> str:
        if len(users) == 1:
            return min(users)
        if ENVELOPE in users or not self._splits_common:
            return COMMON
        mark = hashlib.sha256(" ".join(sorted(users)).encode()).hexdigest()[:8]
        return f"{COMMON}_{mark}"

    def _nest(self, outer: Class) -> None:
        if not isinstance(outer.type, ComplexType):
            return
        anonymous = {
            spelling: part
            for spelling, part in _spelled(outer.type).items()
            if class_of(part) not in self.classes
        }
        names = distinct_names(anonymous, _class_name)
        inner = {names[spelling]: part for spelling, part in anonymous.items()}
        outline = outer.type.outline
        for name, part in (inner | ({"_Outline": outline} if outline else {})).items():
            type_ = class_of(part)
            assert type_ is not None
            if type_ not in self.classes:  # substitutes may share one
                doc = type_.doc or getattr(part, "doc", "")
                self.classes[type_] = Class(
                    type_, outer.module, (*outer.path, name), doc
                )
                outer.nested.append(self.classes[type_])
                self._nest(self.classes[type_])

    def places(self, owner: Type) -> dict[str, Class]:
        """The classes of a class's own fields, named after their XML.

        That is `SubPartD.UnitDDetails` in any package, whatever its types are called.
        """
        if not isinstance(owner, ComplexType):
            return {}
        entry = self.classes[owner]
        found = {inner.path[-1]: inner for inner in entry.nested}
        targets = {
            spelling: self.classes[class_of(part) or owner]
            for spelling, part in _spelled(owner).items()
        }
        others = [
            spelling
            for spelling, target in targets.items()
            if target.path[:-1] != entry.path
            or not target.path[-1].startswith(_class_name(spelling))
        ]
        taken, base = set(found), owner.base
        while base:
            taken, base = taken | self.places(base).keys(), base.base
        names = distinct_names(others, _class_name, taken)
        return found | {names[spelling]: targets[spelling] for spelling in others}

    def public_names(self) -> dict[str, str]:
        """Each dotted name that a program can use, with the XML it stands for."""
        names = {}
        for entry in self.classes.values():
            owner = ".".join(entry.path)
            names[owner] = ""
            if isinstance(entry.type, ComplexType):
                parts = fields(entry.type).items()
                inner = {name: _xml_name(part) for name, part in parts}
            else:
                inner = members(entry.type)
            names |= {f"{owner}.{name}": xml for name, xml in inner.items()}
        return names

    def generic_elements(self) -> dict[str, str]:
        """The first path to each type that is carried as generic content, and why."""
        root = self.schema.root
        pending, seen, found = [(root.name, root.type)], {root.type}, {}
        for path, type_ in pending:
            if not isinstance(type_, ComplexType):
                continue
            if type_.generic:
                found[path] = type_.generic
                continue
            below = [(f"{path}/{one.name}", one.type) for one in type_.elements]
            below += [(f"{path}[xsi:type={one.name}]", one) for one in type_.derived]
            for step in below:
                pending += [step] * (step[1] not in seen)
                seen.add(step[1])
        return found


def _xml_name(part: Part) -> str:
    return part.name if isinstance(part, Element | Attribute) else ""


def _spelled(owner: ComplexType) -> dict[str, Part | Type]:
    """The own fields that hold a class, by the spelling that names that class."""
    parts = [*filter(class_of, own_fields(owner).values())]
    elements = spellings([p for p in parts if isinstance(p, Element)], owner.namespace)
    attributes = spellings([p for p in parts if isinstance(p, Attribute)], "")
    # An element is the plainer of two with one name.
    known: dict[object, str] = {p: f"@{s}" for p, s in attributes.items()}
    known.update(elements.items())
    return {known.get(part, "Value"): part for part in parts}


def _class_name(spelling: str) -> str:
    return full_class_name(local(spelling))


def _modules_using(roots: Iterable[Type], home: str) -> dict[Type, set[str]]:
    users: dict[Type, set[str]] = defaultdict(set)
    pending: list[tuple[Type | None, str]] = [(root, home) for root in roots]
    while pending:
        used, module = pending.pop()
        type_ = class_of(used)
        if type_ is None or module in users[type_]:
            continue
        users[type_].add(module)
        if isinstance(type_, SimpleType):
            continue
        uses = [type_.base, type_.text, *(item.type for item in type_.attributes)]
        uses += type_.derived if home == DERIVED else []
        pending += [(used, module) for used in uses]
        for element in type_.elements:
            subpart = module == ENVELOPE and SUBPART_ELEMENT.fullmatch(element.name)
            if subpart and isinstance(element.type, ComplexType):
                pending.append((element.type, f"subpart_{subpart[1].lower()}"))
            else:
                pending.append((element.type, module))
    return users


def _subparts(types: Iterable[Type]) -> dict[str, Type]:
    """The type of each subpart's element, if its name stands for only one."""
    found: dict[str, set[Type]] = defaultdict(set)
    for owner in types:
        for element in getattr(owner, "elements", ()):
            if SUBPART_ELEMENT.fullmatch(element.name) and (type_ := class_of(element)):
                found[element.name].add(type_)
    return {name: kinds.pop() for name, kinds in found.items() if len(kinds) == 1}


def _top_level_names(
    types: Iterable[Type], given: dict[Type, str], taken: list[str], home: str
) -> dict[Type, str]:
    named = [item for item in types if item.name and item not in given]
    taken = [*given.values(), *taken]
    short = Counter([*(class_name(item.name or "") for item in named), *set(taken)])

    def name_of(spelling: str) -> str:
        unrivalled = short[class_name(spelling)] == 1
        return class_name(spelling) if unrivalled else full_class_name(spelling)

    return given | named_apart(named, home, name_of, taken)
