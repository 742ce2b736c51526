"""The Python names that a new schema takes away, or gives another meaning."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import replace

from ghgrp_generator._diff.elements import as_complex
from ghgrp_generator._diff.pairs import Pairs
from ghgrp_generator._diff.results import NameChange
from ghgrp_generator._layout import Layout, Type
from ghgrp_generator._schema import Element

_WORST_FIRST = ("rebound", "removed", "replaced")
_TOLD = 3

# For each old class, the new classes at its places (None: no class), with one place.
Heirs = dict[str, dict[str | None, str]]


def lost_names(pairs: Pairs) -> tuple[NameChange, ...]:
    layouts = Layout(pairs.old), Layout(pairs.new)
    old, new = (layout.public_names() for layout in layouts)
    old_classes, new_classes = (set(_class_names(one).values()) for one in layouts)
    heirs = _heirs(pairs, *layouts)
    inheriting = {heir for found in heirs.values() for heir in found}
    spelled = {
        (name.rpartition(".")[0], xml): name
        for name, xml in new.items()
        if name not in new_classes
    }
    renamed = _renamed(heirs, new_classes)
    changes: list[NameChange] = []
    for name, xml in old.items():
        owner, _, own = name.rpartition(".")
        owner = renamed.get(owner, owner)
        now = f"{owner}.{own}" if owner else own
        if owner and owner not in new_classes:
            continue  # it went with its class
        if name in old_classes:
            if (
                name not in renamed or renamed[name] != now
            ):  # else it moved with its owner
                found = _class(
                    name, heirs.get(name, {}), name in new_classes, name in inheriting
                )
                changes += (replace(c, renamed_to=renamed.get(name)) for c in found)
        elif new.get(now) != xml:
            heir = spelled.get((owner, xml))
            hint = f" {xml!r} is now {heir}." if heir else ""
            if now in new:
                message = f"Now stands for {new[now]!r}, not {xml!r}.{hint}"
                changes.append(NameChange(kind="rebound", name=name, message=message))
            else:
                stood = f" It stood for {xml!r}." if xml and not heir else ""
                message = f"Removed.{stood}{hint}"
                changes.append(NameChange(kind="removed", name=name, message=message))
    return tuple(sorted(changes, key=lambda c: (_WORST_FIRST.index(c.kind), c.name)))


def _renamed(heirs: Heirs, new_classes: set[str]) -> dict[str, str]:
    """The classes whose name is gone, and all of whose places one other class took."""
    return {
        name: heir
        for name, found in heirs.items()
        if name not in new_classes and len(found) == 1 and (heir := next(iter(found)))
    }


def _class(
    name: str, heirs: dict[str | None, str], exists: bool, inherits: bool
) -> Iterator[NameChange]:
    others = [
        f" {path} now takes {heir or 'a plain value'}."
        for heir, path in heirs.items()
        if heir != name
    ]
    moves = "".join(others[:_TOLD])
    if len(others) > _TOLD:
        moves += f" Its places take {len(others)} other classes in all."
    if not exists:
        message = f"Removed, with all names in it.{moves}"
        yield NameChange(kind="removed", name=name, message=message)
    elif name not in heirs and (heirs or inherits):
        message = f"Now the class of other elements.{moves}"
        yield NameChange(kind="rebound", name=name, message=message)
    elif moves:
        message = f"No longer used everywhere it was.{moves}"
        yield NameChange(kind="replaced", name=name, message=message)


def _class_names(layout: Layout) -> dict[Type, str]:
    return {type_: ".".join(entry.path) for type_, entry in layout.classes.items()}


def _heirs(pairs: Pairs, old: Layout, new: Layout) -> Heirs:
    before, after = _class_names(old), _class_names(new)
    heirs: Heirs = defaultdict(dict)
    of_bases: Heirs = defaultdict(dict)  # for those that have no place of their own
    for pair, places in pairs.places.items():
        old_types, new_types = map(_types, pair)
        for step, type_ in old_types.items():
            if type_ in before and step in new_types:
                path = places[0].below(step).path or "GHG"
                heirs[before[type_]].setdefault(after.get(new_types[step]), path)
                lines = _bases(type_), _bases(new_types[step])
                for base, heir in zip(*lines, strict=False):
                    of_bases[before[base]].setdefault(after.get(heir), path)
    return of_bases | heirs


def _bases(type_: Type) -> Iterator[Type]:
    while base := getattr(type_, "base", None):
        yield (type_ := base)


def _types(element: Element) -> dict[str, Type]:
    parts = as_complex(element.type)
    types: dict[str, Type] = {f"@{one.name}": one.type for one in parts.attributes}
    if parts.text and parts is element.type:
        types["text()"] = parts.text
    return {"": element.type} | types
