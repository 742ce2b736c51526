"""The differences between two schemas, as data."""

from dataclasses import dataclass
from typing import NamedTuple


@dataclass(frozen=True, slots=True, kw_only=True)
class SchemaChange:
    """One change, with every place where it applies.

    It is `breaking` if the new schema may refuse a report that the old one accepts.
    `subparts` holds letters, and "facility" for the rest of a report. `values` holds
    the allowed values that came or went.
    """

    kind: str
    breaking: bool
    message: str
    values: tuple[str, ...]
    subparts: tuple[str, ...]
    paths: tuple[str, ...]


@dataclass(frozen=True, slots=True, kw_only=True)
class NameChange:
    """A class, field or enum member that a program can no longer use as it did.

    `kind` is "removed", "replaced" (another class took some of its places) or
    "rebound" (the name now stands for other XML). A class that only changed its name,
    as its type did, has the new one in `renamed_to`.
    """

    kind: str
    name: str
    message: str
    renamed_to: str | None = None


@dataclass(frozen=True, slots=True)
class SchemaDiff:
    """What changes for reports, and what changes for programs.

    `lost_checks` has a sentence for each element that ghgrp's checks rely on, and that
    the new schema takes away or changes.
    """

    old_version: str
    new_version: str
    changes: tuple[SchemaChange, ...]
    names: tuple[NameChange, ...]
    lost_checks: tuple[str, ...] = ()


class Delta(NamedTuple):
    """A change without its place. Equal ones are told once."""

    kind: str
    breaking: bool
    message: str
    values: tuple[str, ...] = ()
