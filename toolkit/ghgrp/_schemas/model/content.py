"""The two forms of a class's content model."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from ghgrp._schemas.model.field import Field


@dataclass(frozen=True, eq=False)
class Group:
    """A "sequence", "choice" or "all". It never repeats, and holds each field once."""

    kind: str
    min_occurs: int
    items: tuple[Field | Group, ...]

    def fields(self) -> Iterator[Field]:
        for item in self.items:
            yield from item.fields() if isinstance(item, Group) else (item,)

    @property
    def may_be_empty(self) -> bool:
        empty = (
            item.may_be_empty if isinstance(item, Group) else not item.min_occurs
            for item in self.items
        )
        return not self.min_occurs or (any if self.kind == "choice" else all)(empty)

    def rivals(self, field: Field) -> set[Field]:
        """The fields of the arms that are given up by taking this one."""
        for item in self.items:
            own = set(item.fields()) if isinstance(item, Group) else {item}
            if field in own:
                inner = item.rivals(field) if isinstance(item, Group) else set()
                return inner | (
                    set(self.fields()) - own if self.kind == "choice" else inner
                )
        return set()

    def needs(self, field: Field) -> bool:
        """Whether no choice or optional group lets a document do without its place."""
        if not self.min_occurs or (self.kind == "choice" and len(self.items) > 1):
            return False
        return any(
            item.needs(field) if isinstance(item, Group) else item is field
            for item in self.items
        )


@dataclass(frozen=True, eq=False)
class Particle:
    """Content as the schema has it, where groups repeat or a name stands twice."""

    name: str  # a group's kind, or a field's name
    min_occurs: int
    max_occurs: int | None
    items: tuple[Particle, ...] | None = None  # None for a field

    @classmethod
    def of(cls, name: str, low: int, high: int | None, items: Any = None) -> Particle:
        parts = None if items is None else tuple(cls.of(*item) for item in items)
        return cls(name, low, high, parts)

    def walk(self) -> Iterator[Particle]:
        yield self
        for item in self.items or ():
            yield from item.walk()

    def names(self) -> list[str]:
        return [part.name for part in self.walk() if part.items is None]

    def ranks(self) -> Iterator[tuple[str, int]]:
        """Each place of a field. Those that may come in any order share a rank."""
        for rank, names in enumerate(self._runs()):
            yield from ((name, rank) for name in names)

    def _runs(self) -> Iterator[list[str]]:
        if self.items is None or self.max_occurs != 1 or self.name == "all":
            yield self.names()
        else:
            for item in self.items:
                yield from item._runs()

    def loosely_paired(self) -> set[str]:
        """The fields of repeating sequences, whose counts do not tell which go together."""
        return {
            name
            for group in self.walk()
            if group.items and group.max_occurs != 1
            for run in group.walk()
            if run.name == "sequence" and len(run.items or ()) > 1
            if any(map(_varies, list(run.walk())[1:]))
            for name in run.names()
        }


def _varies(part: Particle) -> bool:
    is_choice = part.items is not None and part.name == "choice"
    return is_choice or part.min_occurs != part.max_occurs
