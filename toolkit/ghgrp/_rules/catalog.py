"""Every table, check and rule, gathered from the modules that declare them."""

from collections.abc import Iterator
from functools import cache, lru_cache

from ghgrp._rules import (
    arithmetic,
    attachments,
    end_uses,
    entries,
    envelope,
    flare_gases,
    flares,
    fuel_doubts,
    gases,
    mass_balance,
    monitoring,
    subpart_d,
    subpart_g,
    subpart_pp,
    subpart_s,
    subpart_x,
)
from ghgrp._rules.node import fields_of
from ghgrp._rules.requirements import Requirement
from ghgrp._rules.rule import Check, Rule
from ghgrp._rules.table import Entry, Path, Table, matches

_MODULES = (
    *(envelope, gases, entries, monitoring, subpart_d, fuel_doubts, subpart_g),
    *(subpart_s, subpart_x, mass_balance, attachments, flares, flare_gases),
    *(subpart_pp, end_uses),
)

TABLES: tuple[Table, ...] = tuple(
    table for module in _MODULES for table in getattr(module, "TABLES", ())
)
CHECKS: tuple[Check, ...] = tuple(
    value
    for module in _MODULES
    for value in vars(module).values()
    if isinstance(value, Check)
)
ENTRIES: tuple[Entry, ...] = tuple(e for table in TABLES for e in table.entries())
RULES: tuple[Rule, ...] = tuple(
    sorted(
        {
            *(e.requirement.rule for e in ENTRIES),
            *(check.rule for check in CHECKS),
            *arithmetic.RULES,
        },
        key=lambda rule: rule.code,
    )
)


@cache
def _entries_by_name() -> dict[str, list[Entry]]:
    index: dict[str, list[Entry]] = {}
    for entry in ENTRIES:
        index.setdefault(entry.name, []).append(entry)
    return index


@lru_cache(maxsize=4096)
def requirements_on(path: Path, year: int | None) -> tuple[Requirement, ...]:
    """What holds for the field at a path of field names, in a reporting year."""
    *parent, name = path
    found = [
        e for e in _entries_by_name().get(name, ()) if matches(e.parent, (*parent,))
    ]
    # What is said of an element everywhere gives way to what is said of it here.
    own = [entry for entry in found if entry.parent] or found
    return tuple(e.requirement for e in own if e.requirement.applies_in(year))


def checks_on(path: Path, year: int | None) -> Iterator[Check]:
    for check in CHECKS:
        patterns = map(fields_of, check.patterns)
        if year in check.rule.years and any(matches(p, path) for p in patterns):
            yield check
