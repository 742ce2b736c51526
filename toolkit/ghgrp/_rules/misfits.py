"""Where a package's classes differ from those that the rules were written against."""

from collections.abc import Iterator
from typing import Any, Literal, NamedTuple

from ghgrp._base.memo import memoized
from ghgrp._rules.node import AMOUNT_FIELDS
from ghgrp._rules.reliance import folded
from ghgrp._rules.table import Path
from ghgrp._schemas.model import Field, Value, describe
from ghgrp_calc._surface import passes_through

HOLDER = "sub_part_information"

_NUMBERS = ("decimal", "double", "integer")
_READ_ALIKE = {
    **dict.fromkeys(_NUMBERS, (*_NUMBERS, "string", "union")),
    "gYear": ("gYear", "integer"),
    "date": ("date", "dateTime"),
}


class Misfit(NamedTuple):
    """`fields` are the reference's, from the class compared down to the one that differs."""

    fields: tuple[Field, ...]
    how: Literal["absent", "retyped", "repeats", "single"]

    @property
    def path(self) -> Path:
        return tuple(field.name for field in self.fields)

    def below(self, *fields: Field) -> "Misfit":
        return Misfit((*fields, *self.fields), self.how)

    def paths(self) -> Iterator[Path]:
        """Its own, and those of all that it holds."""
        return _paths(self.path, self.fields[-1])

    def names(self) -> set[str]:
        """What a rule would call it and its contents. A number goes by its element."""
        names = {folded(self.path[-1])} if self.how == "single" else set()
        for path in self.paths() if self.how != "single" else ():
            is_part = path[-1] in AMOUNT_FIELDS or path[-1].endswith("_uom")
            names.add(folded(path[-2 if is_part else -1]))
        return names


def _paths(path: Path, field: Field) -> Iterator[Path]:
    yield path
    for inner in describe(field.target).fields if field.target else ():
        if inner.role != "wildcard":
            yield from _paths((*path, inner.name), inner)


@memoized
def misfits(reference: Any, actual: Any) -> tuple[Misfit, ...]:
    """Subparts are left to be compared one by one, since few of them are ever loaded."""
    if passes_through(actual):
        return ()  # which has a finding of its own
    theirs = describe(actual).by_name
    return tuple(
        misfit
        for field in describe(reference).fields
        if field.role != "wildcard"
        for misfit in of_field(field, theirs.get(field.name))
    )


def of_field(ours: Field, theirs: Field | None) -> Iterator[Misfit]:
    if theirs is None:
        yield Misfit((ours,), "absent")
    elif not (theirs.target if ours.target else _reads_alike(ours.value, theirs.value)):
        yield Misfit((ours,), "retyped")
    else:
        if ours.is_list != theirs.is_list:
            yield Misfit((ours,), "repeats" if theirs.is_list else "single")
        if ours.target and ours.name != HOLDER:
            yield from (m.below(ours) for m in misfits(ours.target, theirs.target))


def _reads_alike(ours: Value | None, theirs: Value | None) -> bool:
    if ours is None or theirs is None:
        return ours is theirs
    if ours.kind in _READ_ALIKE:
        return theirs.kind in _READ_ALIKE[ours.kind]
    # Free text may be narrowed to numbers, but a choice is compared with its words.
    return theirs.kind in (ours.kind, "string", "union") or (
        not ours.allowed and theirs.kind in _NUMBERS
    )
