"""One pass over a report's objects, with what to do for each class worked out once."""

from collections.abc import Callable, Iterator
from dataclasses import replace
from functools import lru_cache
from typing import Any, NamedTuple

from ghgrp._findings import Finding
from ghgrp._model import Field, describe
from ghgrp._places import Places
from ghgrp._rules.catalog import checks_on, requirements_on
from ghgrp._rules.gases import SUBPARTS
from ghgrp._rules.node import LISTS, Node, Run, fields_of
from ghgrp._rules.requirements import Required, Requirement
from ghgrp._rules.rule import Check, Fault, Rule
from ghgrp._rules.table import Path

FACILITY = "FacilitySiteInformation"
_KNOWN_SUBPARTS = frozenset(fields_of(name)[0] for name in SUBPARTS)


class Step(NamedTuple):
    name: str
    field: Field
    if_absent: tuple[Requirement, ...]
    if_present: tuple[Requirement, ...]
    path: Path | None  # Given if the field holds elements with children or attributes.


class Plan(NamedTuple):
    steps: tuple[Step, ...]
    checks: tuple[Check, ...]


def is_examined(path: Path) -> bool:
    """Of any other subpart only the gas totals are, as the built-in bindings see no more."""
    if "sub_part_information" not in path[:-2]:
        return True
    subpart, child = path[path.index("sub_part_information") + 1 :][:2]
    return subpart in _KNOWN_SUBPARTS or child == "gh_gas_info_details"


@lru_cache(maxsize=4096)
def plan(cls: type, path: Path, year: int | None) -> Plan:
    if not hasattr(cls, "__bindings__"):
        return Plan((), ())
    steps = []
    for field in describe(cls).fields:
        own = (*path, field.name)
        if not is_examined(own):
            continue
        requirements = requirements_on(own, year)
        if_absent = tuple(r for r in requirements if isinstance(r, Required))
        if_present = tuple(r for r in requirements if not isinstance(r, Required))
        has_parts = field.role == "element" and not field.holds_text
        if requirements or has_parts:
            below = own if has_parts else None
            steps.append(Step(field.name, field, if_absent, if_present, below))
    return Plan(tuple(steps), tuple(checks_on(path, year)))


def facilities(
    report: object, places: Places, attachments: frozenset[str] | None
) -> Iterator[Node]:
    """Each facility of a report, as a node that knows its reporting year."""
    root = Node(report, "GHG", None, Run(None, places, attachments))
    for facility in root.each(FACILITY):
        stated = facility.get("ReportingYear")
        year = stated if isinstance(stated, int) else getattr(stated, "year", None)
        yield Node(facility.obj, FACILITY, root, Run(year, places, attachments))


def visit(node: Node, path: Path, report: Callable[[Finding], None]) -> None:
    """Report what is wrong with an element and all below it."""
    obj, run = node.obj, node.run
    steps, checks = plan(obj.__class__, path, run.year)
    for name, field, if_absent, if_present, below in steps:
        value: Any = getattr(obj, name)
        if value is None and not if_absent:
            continue  # most elements are optional and absent
        kind = type(value)
        if kind in LISTS and value:
            for index, item in enumerate(value):
                _visit_value(node, field, if_present, below, item, index, report)
        elif value is None or kind in LISTS or (kind is str and not value.strip()):
            for requirement in if_absent:
                if message := requirement.complaint(node, field, value):
                    report(_finding(requirement.rule, message, node, name))
                    break
        elif if_present:
            _visit_value(node, field, if_present, below, value, None, report)
        elif below:
            visit(Node(value, field.xml_name, node, run), below, report)
    for check in checks:
        for fault in check.test(node):
            report(finding_of(check.rule, fault))


def _visit_value(
    node: Node,
    field: Field,
    requirements: tuple[Requirement, ...],
    below: Path | None,
    value: object,
    index: int | None,
    report: Callable[[Finding], None],
) -> None:
    for requirement in requirements:
        if message := requirement.complaint(node, field, value):
            report(_finding(requirement.rule, message, node, field.name, index))
            if requirement.rule.severity == "error":
                return  # Whatever is inside has to go with it.
    if below:
        visit(Node(value, field.xml_name, node, node.run), below, report)


def _finding(
    rule: Rule, message: str, node: Node, name: str | None, index: int | None = None
) -> Finding:
    place = node.run.places.of(node.obj, name, index)
    return Finding(rule.code, message, rule.severity, line=place.line, path=place.path)


def finding_of(rule: Rule, fault: Fault) -> Finding:
    node, name = fault.node, None
    if fault.element:
        parent, _, element = fault.element.rpartition("/")
        node = next(node.each(parent), node) if parent else node
        (name,) = fields_of(element)
    finding = _finding(rule, fault.message, node, name, fault.index)
    return replace(finding, stated=fault.stated, expected=fault.expected)
