"""A table of the instructions: what each child of one element must be."""

from collections.abc import Iterator
from dataclasses import dataclass

from ghgrp._rules.node import fields_of
from ghgrp._rules.requirements import Inside, Requirement, Row

Path = tuple[str, ...]


def matches(pattern: Path, path: Path) -> bool:
    """Whether the path ends as the pattern does, and passes its other names in order.

    The empty pattern matches everywhere.
    """
    if not pattern:
        return True
    if path[-1:] != pattern[-1:]:
        return False
    remaining = iter(path)
    return all(name in remaining for name in pattern)


@dataclass(frozen=True)
class Entry:
    """One requirement, on the field `name` of the elements that match `parent`."""

    parent: Path
    name: str
    requirement: Requirement


class Table:
    """`pattern` is a path of element names that may skip levels: "SubPartZ/UnitName"."""

    def __init__(self, pattern: str, source: str, /, **rows: Row) -> None:
        self.pattern = pattern
        self.source = source
        self.rows = rows

    def entries(self) -> Iterator[Entry]:
        parent = fields_of(self.pattern) if self.pattern else ()
        for element, row in self.rows.items():
            yield from _entries(parent, fields_of(element)[0], row)


def _entries(parent: Path, name: str, row: Row) -> Iterator[Entry]:
    for item in row:
        if isinstance(item, Inside):
            for child in item.fields:
                yield from _entries((*parent, name), child, item.row)
        else:
            yield Entry(parent, name, item)
