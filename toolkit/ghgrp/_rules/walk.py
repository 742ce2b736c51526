"""One pass over a report's objects, which applies a rulebook."""

from collections.abc import Callable, Container, Iterable, Iterator
from dataclasses import replace
from decimal import localcontext
from itertools import starmap
from typing import Any, NamedTuple

from ghgrp._base.findings import Finding
from ghgrp._rules.months import merge_months
from ghgrp._rules.node import EXACT, LISTS, Node, Run, base_name, fields_of
from ghgrp._rules.recomputing import Arithmetic, RollUp
from ghgrp._rules.rule import Fault, Rule
from ghgrp._rules.rulebook import Plan, Rulebook, Step
from ghgrp._rules.table import Path
from ghgrp._xml.places import Address, Places
from ghgrp_calc import Totals, totals

FACILITY = "FacilitySiteInformation"
_FEW = 50


class Applied(NamedTuple):
    """`totals` has each facility's. One that lost an unreadable input has no value."""

    findings: list[Finding]
    totals: list[Totals]


def apply(book: Rulebook, report: object, places: Places) -> list[Finding]:
    """Every finding of every rule."""
    return apply_all(book, report, places).findings


def apply_all(
    book: Rulebook,
    report: object,
    places: Places,
    attachments: Iterable[str] | None = None,
    ignored: Container[str] = (),
    roll_up: RollUp = totals,
    misfits: Container[str] = (),
) -> Applied:
    """`attachments` names the files in the upload zip.

    `ignored` holds the codes that the caller will drop. Such an error cannot stand in
    for the warning that a figure went unchecked. `misfits` is as for `Arithmetic`.
    """
    names = None if attachments is None else frozenset(map(base_name, attachments))
    applied = Applied([], [])
    with localcontext(EXACT):
        for facility in facilities(book, report, places, names):
            found: list[Finding] = []
            visit(book, facility, fields_of(FACILITY), found.append)
            errors = [
                (finding.path or "", finding.code not in ignored)
                for finding in found
                if finding.severity == "error"
            ]
            figures = Arithmetic(
                facility, book.recomputed, book.adds_up, roll_up, errors, misfits
            )
            applied.findings.extend(
                (*merge_months(found), *starmap(finding_of, figures.faults()))
            )
            if figures.totals:
                applied.totals.append(figures.totals)
            # It holds nodes, which hold it: the cycle would keep the whole report alive.
            facility.run.memo.clear()
    return applied


def facilities(
    book: Rulebook, report: object, places: Places, attachments: frozenset[str] | None
) -> Iterator[Node]:
    """Each facility of a report, as a node that knows its reporting year."""
    root = Node(report, "GHG", None, Run(None, places, attachments, book.units))
    for facility in root.each(FACILITY):
        stated = facility.get("ReportingYear")
        year = stated if isinstance(stated, int) else getattr(stated, "year", None)
        yield Node(
            facility.obj, FACILITY, root, Run(year, places, attachments, book.units)
        )


def visit(
    book: Rulebook, node: Node, path: Path, report: Callable[[Finding], None]
) -> None:
    """Report what is wrong with an element and all below it."""
    _visit(node, book.plan(node.obj.__class__, path, node.run.year), report)


def _visit(node: Node, plan: Plan, report: Callable[[Finding], None]) -> None:
    for step, held in plan.unscreened(node.obj):
        # A nil quantity is as missing as an absent one.
        is_nil = step.field.takes_nil and getattr(held, "nil", None)
        value: Any = None if is_nil else held
        kind = type(value)
        if kind in LISTS and value:
            for index, item in enumerate(value):
                _visit_value(node, step, item, index, report)
        elif value is None or kind in LISTS or (kind is str and not value.strip()):
            for requirement in step.if_absent:
                if message := requirement.complaint(node, step.field, value):
                    report(_finding(requirement.rule, message, node, step.name))
                    break
        else:
            _visit_value(node, step, value, None, report)
    for check in plan.checks:
        for fault in check.test(node):
            report(finding_of(check.rule, fault))


def _visit_value(
    node: Node,
    step: Step,
    value: object,
    index: int | None,
    report: Callable[[Finding], None],
) -> None:
    field = step.field
    for requirement in step.if_present:
        if message := requirement.complaint(node, field, value):
            report(_finding(requirement.rule, message, node, field.name, index))
            if requirement.rule.severity == "error":
                return  # Whatever is inside has to go with it.
    if step.plan_for:
        child = Node(value, field.xml_name, node, node.run)
        _visit(child, step.plan_for(value.__class__), report)


def _finding(
    rule: Rule, message: str, node: Node, name: str | None, index: int | None = None
) -> Finding:
    if address := _address(node):
        node.run.places.tell(node.obj, address)
    place = node.run.places.of(node.obj, name, index)
    return Finding(rule.code, message, rule.severity, line=place.line, path=place.path)


def _address(node: Node) -> Address | None:
    """None for a node that was not reached step by step."""
    if node.parent is None:
        return ()
    above = _address(node.parent) if node.name else None
    if above is None:
        return None
    (name,) = fields_of(node.name)
    value = getattr(node.parent.obj, name, None)
    if value is node.obj:
        return (*above, name)
    # To search a long list for each finding would cost more than the index does.
    items = enumerate(value[:_FEW]) if isinstance(value, LISTS) else ()
    return next(((*above, name, i) for i, item in items if item is node.obj), None)


def finding_of(rule: Rule, fault: Fault) -> Finding:
    node, name = fault.node, None
    if fault.element:
        parent, _, element = fault.element.rpartition("/")
        node = next(node.each(parent), node) if parent else node
        (name,) = fields_of(element)
    finding = _finding(rule, fault.message, node, name, fault.index)
    if fault.stated is None and fault.expected is None:
        return finding
    return replace(finding, stated=fault.stated, expected=fault.expected)
