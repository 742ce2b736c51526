"""Everything that is wrong with a report: schema, rules and arithmetic."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from decimal import Decimal
from functools import partial
from os import PathLike
from typing import Any, NamedTuple

from ghgrp._base.collector import collector_paused
from ghgrp._base.findings import Finding, ReportError
from ghgrp._base.sources import Source, named, read_file
from ghgrp._operations.check.passed_through import PASSED_THROUGH, passed_through
from ghgrp._operations.common.listing import Listed, reports_of
from ghgrp._operations.common.lost import LOST_CHECK, losses
from ghgrp._rules.arithmetic import ANY_FIGURE
from ghgrp._rules.guidance import refusal
from ghgrp._rules.walk import apply_all
from ghgrp._schemas.bindings import Bindings, bindings_of, checked
from ghgrp._schemas.model import is_model
from ghgrp._schemas.model.suggestions import nearest_spelling
from ghgrp._subparts import rulebook
from ghgrp._xml.carried import has_stand_ins
from ghgrp._xml.document import Document, dump, load
from ghgrp._xml.places import Places
from ghgrp_calc import Totals, totals
from ghgrp_calc._surface import supplied_sides

Codes = frozenset[str]

_OTHER_CODES = ("schema-newer-year", PASSED_THROUGH, LOST_CHECK, ANY_FIGURE.rule.code)


class Options(NamedTuple):
    """The codes to leave out, and the keywords of `ghgrp_calc.totals`."""

    ignored: Codes = frozenset()
    counts_in: Mapping[str, str] | None = None
    potentials: Mapping[str, Decimal | int | str] | None = None


class Checked(NamedTuple):
    """`totals` has each facility's. One that lost an unreadable input has no value."""

    findings: list[Finding]
    totals: Sequence[Totals] = ()


def check(
    source: Source | object,
    bindings: Bindings[Any] | None = None,
    *,
    ignore: Iterable[str] = (),
    counts_in: Mapping[str, str] | None = None,
) -> list[Finding]:
    """List the faults of a report file, an upload zip, a zip of many, or an object.

    `bindings` is as for `read`, and `counts_in` as for `ghgrp_calc.totals`. `ignore`
    holds the codes of rules to leave out. Only a file that cannot be opened raises an
    error.
    """
    supplied_sides(counts_in)
    bindings = bindings and checked(bindings)
    options = Options(ignorable(ignore), counts_in)
    if isinstance(source, str | PathLike) and not str(source).lstrip().startswith("<"):
        return [
            f for one in reports_of(source) for f in _findings(one, bindings, options)
        ]
    if is_model(source):
        return check_report(source, bindings, options).findings
    opened: Any = source
    try:
        findings = check_bytes(read_file(opened), bindings, options).findings
    except ReportError as error:
        findings = error.findings
    return named(findings, opened)


def _findings(
    listed: Listed, bindings: Bindings[Any] | None, options: Options
) -> list[Finding]:
    with collector_paused():  # until the report is freed, or it would be searched
        return check_listed(listed, bindings, options).findings


def ignorable(codes: Iterable[str]) -> Codes:
    """A mistyped code is refused, and so is one for a file that e-GGRT cannot read."""
    wanted = frozenset([codes] if isinstance(codes, str) else codes)
    if not wanted:
        return wanted
    known = (*(rule.code for rule in rulebook().rules), *_OTHER_CODES)
    for code in sorted(wanted.difference(known)):
        if code.startswith(("file-", "xml-", "schema-")):
            raise ValueError(f"{code!r} cannot be ignored: e-GGRT refuses such a file.")
        meant = nearest_spelling(code, known)
        fix = f"Did you mean {meant!r}?" if meant else "docs/rules.md lists the codes."
        raise ValueError(f"There is no rule {code!r}. {fix}")
    return wanted


def check_listed(
    listed: Listed, bindings: Bindings[Any] | None, options: Options
) -> Checked:
    try:
        findings, rolled_up = check_bytes(listed.read(), bindings, options)
    except ReportError as error:
        findings, rolled_up = error.findings, ()
    return Checked([replace(f, file=listed.name) for f in findings], rolled_up)


def check_bytes(
    data: bytes, bindings: Bindings[Any] | None, options: Options
) -> Checked:
    """Raises ReportError if nothing at all can be read."""
    with collector_paused():
        return check_document(read_document(data, bindings), options)


def read_document(data: bytes, bindings: Bindings[Any] | None) -> Document:
    """What can be read, with messages that offer only values that the rules accept."""
    return load(data, bindings, partial(refusal, rulebook()))


def check_document(document: Document, options: Options) -> Checked:
    _, places, faults, attachments = document
    checked = _with_rules(faults, places, attachments, options)
    checked.findings.sort(key=lambda found: found.line or 0)
    return checked


def check_report(
    report: object, bindings: Bindings[Any] | None, options: Options
) -> Checked:
    """An object, under its own bindings or as others read it."""
    own = bindings_of(report)
    bindings = bindings or own
    if bindings is own and not has_stand_ins(report):
        return check_places(Places(report), options)
    xml, findings = dump(report, Places(report))
    if xml is None:
        return Checked(findings)
    findings, rolled_up = check_bytes(xml, bindings, options)
    return Checked([replace(finding, line=None) for finding in findings], rolled_up)


def check_places(places: Places, options: Options) -> Checked:
    xml, faults = dump(places.report, places)
    return (
        Checked(faults) if xml is None else _with_rules(faults, places, None, options)
    )


def _with_rules(
    faults: list[Finding],
    places: Places,
    attachments: tuple[str, ...] | None,
    options: Options,
) -> Checked:
    # The rules want unique names too, and the same fault is told once.
    told = {(f.line, f.path) for f in faults if f.code == "schema-unique"}
    roll_up = partial(
        totals, potentials=options.potentials, counts_in=options.counts_in
    )
    lost, book, misfits = losses(places)
    broken, rolled_up = apply_all(
        book, places.report, places, attachments, options.ignored, roll_up, misfits
    )
    further = (found for found in broken if (found.line, found.path) not in told)
    findings = (*faults, *lost, *further, *passed_through(places))
    return Checked([f for f in findings if f.code not in options.ignored], rolled_up)
