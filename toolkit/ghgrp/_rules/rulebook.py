"""Every table, check and rule, and what of them applies where."""

import re
from collections import defaultdict
from collections.abc import Callable, Iterable
from dataclasses import dataclass, replace
from functools import cache, cached_property, lru_cache, partial
from typing import Any

from ghgrp._rules import arithmetic, screens
from ghgrp._rules.arithmetic import Recomputed
from ghgrp._rules.declaration import Rules
from ghgrp._rules.node import fields_of
from ghgrp._rules.requirements import Required, Requirement
from ghgrp._rules.rule import Check, Rule
from ghgrp._rules.table import Entry, Path, Table, matches
from ghgrp._schemas.model import Field, describe
from ghgrp_calc._surface import passes_through


@dataclass(frozen=True, slots=True)
class Step:
    name: str
    field: Field
    if_absent: tuple[Requirement, ...]
    if_present: tuple[Requirement, ...]
    path: Path | None  # Given if the field holds elements with children or attributes.
    screen: screens.Screen | None
    plan_for: "Callable[[type], Plan] | None"  # that of such an element, by its class


@dataclass
class Plan:
    label: str
    steps: tuple[Step, ...] = ()
    checks: tuple[Check, ...] = ()

    @cached_property
    def unscreened(self) -> Callable[[Any], list[tuple[Step, Any]]]:
        """Lists the steps that an object needs, each with its value."""
        fields = ((s, s.field, s.screen, bool(s.if_absent)) for s in self.steps)
        return screens.combined(fields, self.label)


class Rulebook:
    def __init__(self, declared: Iterable[Rules]) -> None:
        self.parts = parts = tuple(declared)
        self._dropped: set[int] = set()
        self._retyped: set[Path] = set()
        self.units = {part.element: part.units for part in parts if part.element}
        # What several subparts share is declared by each of them, and counts once.
        self.tables = tuple(dict.fromkeys(t for p in parts for t in p.all(Table)))
        self.checks = tuple(dict.fromkeys(c for p in parts for c in p.all(Check)))
        self.recomputed = {r.kind: r for p in parts for r in p.all(Recomputed)}
        self.adds_up = re.compile("|".join(p.adds_up for p in parts if p.adds_up))
        self.entries = tuple(e for table in self.tables for e in table.entries())
        self._known = frozenset(fields_of(element)[0] for element in self.units)
        self._by_name: dict[str, list[Entry]] = defaultdict(list)
        for entry in self.entries:
            self._by_name[entry.name].append(entry)
        self.requirements_on = lru_cache(maxsize=8192)(self._requirements_on)
        self.plan = lru_cache(maxsize=4096)(self._plan)

    @cached_property
    def rules(self) -> tuple[Rule, ...]:
        """By code. A rule that several subparts state has the sources of all."""
        sources: dict[Rule, list[str]] = defaultdict(list)
        for rule in dict.fromkeys(
            (
                *(entry.requirement.rule for entry in self.entries),
                *(check.rule for check in self.checks),
                *(rule for kind in self.recomputed.values() for rule in kind.rules),
                *arithmetic.RULES,
            )
        ):
            sources[replace(rule, source="")].append(rule.source)
        merged = (replace(rule, source="; ".join(s)) for rule, s in sources.items())
        return tuple(sorted(merged, key=lambda rule: rule.code))

    def without(
        self, dropped: Iterable[Requirement | Check], retyped: Iterable[Path]
    ) -> "Rulebook":
        """For a schema under which these would misread a report."""
        book = Rulebook(self.parts)
        book._dropped, book._retyped = set(map(id, dropped)), set(retyped)
        return book

    def is_examined(self, path: Path) -> bool:
        """Of any other subpart only the gas totals are, as the built-in bindings see no more."""
        if "sub_part_information" not in path[:-2]:
            return True
        subpart, child = path[path.index("sub_part_information") + 1 :][:2]
        return subpart in self._known or child == "gh_gas_info_details"

    def _requirements_on(self, path: Path, year: int | None) -> tuple[Requirement, ...]:
        """What holds for the field at a path of field names, in a reporting year."""
        found = [
            e for e in self._by_name.get(path[-1], ()) if matches(e.parent, path[:-1])
        ]
        # What is said of an element everywhere gives way to what is said of it here.
        own = [entry for entry in found if entry.parent] or found
        kept = (e.requirement for e in own if id(e.requirement) not in self._dropped)
        return tuple(each for each in kept if each.applies_in(year))

    def _plan_at(self, path: Path, year: int | None, cls: Any) -> Plan:
        return self.plan(cls, path, year)

    def _plan(self, cls: Any, path: Path, year: int | None) -> Plan:
        """What to do for each element of a class, worked out once."""
        if not hasattr(cls, "__bindings__"):
            return Plan(cls.__qualname__)
        if path[-2:-1] == ("sub_part_information",) and passes_through(cls):
            path = (*path[:-1], "other_subpart")  # which no subpart's pattern matches
        steps = []
        for field in describe(cls).fields:
            own = (*path, field.name)
            if own in self._retyped or not self.is_examined(own):
                continue
            requirements = self.requirements_on(own, year)
            if_absent = tuple(r for r in requirements if isinstance(r, Required))
            if_present = tuple(r for r in requirements if not isinstance(r, Required))
            has_parts = field.role == "element" and not field.holds_text
            if has_parts:
                screen = None if if_present else self._screen(field, own, year)
                inner = cache(partial(self._plan_at, own, year))
                steps.append(
                    Step(field.name, field, if_absent, if_present, own, screen, inner)
                )
            elif requirements:
                screen = screens.of_text(field, if_present, year)
                steps.append(
                    Step(field.name, field, if_absent, if_present, None, screen, None)
                )
        checks = (
            check
            for check in self.checks
            if year in check.rule.years
            and id(check) not in self._dropped
            and any(matches(fields_of(pattern), path) for pattern in check.patterns)
        )
        return Plan(cls.__qualname__, tuple(steps), tuple(checks))

    def _screen(
        self, field: Field, path: Path, year: int | None
    ) -> screens.Screen | None:
        """For an element of plain values, such as a quantity with its unit."""
        if field.is_list or path[-2] == "sub_part_information" or not field.target:
            return None  # To look at a subpart's class would load it.
        if not all(inner.holds_text for inner in describe(field.model).fields):
            return None
        cls: type = field.model
        plan = self.plan(cls, path, year)
        return None if plan.checks else screens.of_parts(cls, lambda: plan.unscreened)
