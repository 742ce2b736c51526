"""Everything that is wrong with a report: schema, rules and arithmetic."""

from collections.abc import Iterable
from dataclasses import replace
from os import fspath
from typing import Any

from ghgrp._base.collector import collector_paused
from ghgrp._base.files import StrPath
from ghgrp._base.findings import Finding, ReportError
from ghgrp._operations.passed_through import passed_through
from ghgrp._rules.walk import apply
from ghgrp._schemas.bindings import Bindings, bindings_of
from ghgrp._schemas.model import is_model
from ghgrp._schemas.model.suggestions import nearest_spelling
from ghgrp._subparts import rulebook
from ghgrp._xml.document import dump, load, read_file
from ghgrp._xml.places import Places

Codes = frozenset[str]

_WARNING_CODES = ("schema-newer-year", "schema-passed-through")


def check(
    source: StrPath | object,
    bindings: Bindings[Any] | None = None,
    *,
    ignore: Iterable[str] = (),
) -> list[Finding]:
    """List the faults of a report file, an upload zip or a report object.

    `bindings` is as for `read`. `ignore` holds the codes of rules to leave out.
    Only a file that cannot be opened raises an error.
    """
    ignored = ignorable(ignore)
    if not is_model(source):
        findings = _check_file(source, bindings, ignored)  # type: ignore[arg-type]
    elif bindings is None or bindings is bindings_of(source):
        findings = check_object(source, Places(source), ignored)
    else:
        findings = _check_under(source, bindings, ignored)
    return [finding for finding in findings if finding.code not in ignored]


def check_object(report: Any, places: Places, ignored: Codes) -> list[Finding]:
    xml, findings = dump(report, places)
    return findings if xml is None else _with_rules(findings, places, None, ignored)


def ignorable(codes: Iterable[str]) -> Codes:
    """A mistyped code is refused, and so is one for a file that e-GGRT cannot read."""
    wanted = frozenset([codes] if isinstance(codes, str) else codes)
    known = (*(rule.code for rule in rulebook().rules), *_WARNING_CODES)
    for code in sorted(wanted.difference(known)):
        if code.startswith(("file-", "xml-", "schema-")):
            raise ValueError(f"{code!r} cannot be ignored: e-GGRT refuses such a file.")
        meant = nearest_spelling(code, known)
        fix = f"Did you mean {meant!r}?" if meant else "docs/rules.md lists the codes."
        raise ValueError(f"There is no rule {code!r}. {fix}")
    return wanted


def _check_file(
    path: StrPath, bindings: Bindings[Any] | None, ignored: Codes
) -> list[Finding]:
    try:
        findings = _check_bytes(read_file(path), bindings, ignored)
    except ReportError as error:
        findings = error.findings
    return [replace(finding, file=fspath(path)) for finding in findings]


def _check_under(
    report: object, bindings: Bindings[Any], ignored: Codes
) -> list[Finding]:
    xml, findings = dump(report, Places(report))
    if xml is None:
        return findings
    findings = _check_bytes(xml, bindings, ignored)
    return [replace(finding, line=None) for finding in findings]


@collector_paused()
def _check_bytes(
    data: bytes, bindings: Bindings[Any] | None, ignored: Codes
) -> list[Finding]:
    _, places, faults, attachments = load(data, bindings)
    findings = _with_rules(faults, places, attachments, ignored)
    return sorted(findings, key=lambda found: found.line or 0)


def _with_rules(
    faults: list[Finding],
    places: Places,
    attachments: tuple[str, ...] | None,
    ignored: Codes,
) -> list[Finding]:
    # The rules want unique names too, and the same fault is told once.
    told = {(f.line, f.path) for f in faults if f.code == "schema-unique"}
    broken = apply(rulebook(), places.report, places, attachments, ignored)
    further = (found for found in broken if (found.line, found.path) not in told)
    return [*faults, *further, *passed_through(places)]
