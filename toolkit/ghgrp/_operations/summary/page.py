"""One self-contained HTML page for the person who signs a report."""

import errno
import hashlib
from collections import Counter
from contextlib import suppress
from decimal import Decimal
from importlib.metadata import version
from os import fspath
from pathlib import Path
from typing import Any, NamedTuple

import jinja2

import ghgrp_calc as calc
from ghgrp._base.files import StrPath, write_atomically
from ghgrp._base.findings import Finding, ReportError, counted
from ghgrp._operations.check import check
from ghgrp._operations.summary import review
from ghgrp._operations.summary.change import change
from ghgrp._operations.summary.chart import panels
from ghgrp._operations.summary.facility import facility_of
from ghgrp._operations.summary.review import Potentials
from ghgrp._schemas.bindings import Bindings, bindings_of
from ghgrp._schemas.model import is_model
from ghgrp._xml.document import naming, read_file
from ghgrp._xml.report import dumps, loads
from ghgrp_calc._surface import own_context, round_half_up, show


class _Source(NamedTuple):
    report: Any
    totals: calc.Totals
    file: str | None
    digest: str


def summary(
    source: StrPath | object,
    output: StrPath,
    *,
    compare: StrPath | object | None = None,
    bindings: Bindings[Any] | None = None,
    potentials: Potentials = None,
) -> list[Finding]:
    """Write a printable page about a report file or object, and return its findings.

    The page holds the facility, its totals, charts, what `check` finds, and how each
    figure was derived. `compare` is an earlier report, whose difference is added.
    `potentials` is as for `ghgrp_calc.totals`, and serves this report's year only.
    Raises `ReportError` unless both reports are valid under their schema.
    """
    _refuse_to_replace(Path(output), source, compare)
    current = _load(source, bindings, potentials)
    earlier = None if compare is None else _load_earlier(compare, bindings)
    findings = check(source, bindings)
    with own_context():
        page = _render(current, earlier, findings)
    # A file's name may hold bytes that are no text.
    write_atomically(output, page.encode(errors="replace"))
    return findings


def outcome(findings: list[Finding]) -> str:
    """The number of errors and warnings, in words."""
    counts = Counter(finding.severity for finding in findings)
    return " and ".join(counted(counts[kind], kind) for kind in ("error", "warning"))


def _refuse_to_replace(output: Path, *sources: Any) -> None:
    if not output.is_file():
        return
    paths = [each for each in sources if each is not None and not is_model(each)]
    if any(output.samefile(path) for path in paths):
        reason = "this is a report being read"
    elif output.suffix.lower() not in (".html", ".htm") and output.stat().st_size:
        reason = "this file exists and is not named as an HTML page"
    else:
        return
    message = f"{reason}, so it was left alone; choose another name for the page"
    raise FileExistsError(errno.EEXIST, message, fspath(output))


def _load(
    source: Any, bindings: Bindings[Any] | None, potentials: Potentials = None
) -> _Source:
    if is_model(source):
        digest = hashlib.sha256(dumps(source)).hexdigest()
        return _Source(source, review.totals_of(source, potentials), None, digest)
    with naming(source):
        data = read_file(source)
        report = loads(data, bindings)
        digest = hashlib.sha256(data).hexdigest()
        return _Source(
            report, review.totals_of(report, potentials), Path(source).name, digest
        )


def _load_earlier(source: object, bindings: Bindings[Any] | None) -> _Source:
    try:
        return _load(source, bindings)
    except ReportError:
        # This year's bundle need not accept a report filed under an earlier one.
        with suppress(ReportError):
            return _load(source, None)
        raise


def _tons(value: Decimal | None, *, signed: bool = False) -> str:
    if value is None:
        return "–"
    return format(value, "+,f" if signed and value else ",f").replace("-", "−")


def _percent(value: Decimal | None, *, signed: bool = False) -> str:
    if value is None:
        return ""
    rounded = round_half_up(value, 1)
    if value and not rounded:
        return "under 0.1%"
    return f"{_tons(rounded, signed=signed)}%"


def _numbers(value: Decimal | tuple[Decimal, ...]) -> str:
    return ", ".join(map(show, value if isinstance(value, tuple) else (value,)))


def _render(current: _Source, earlier: _Source | None, findings: list[Finding]) -> str:
    environment = jinja2.Environment(
        loader=jinja2.FileSystemLoader(Path(__file__).with_name("templates")),
        autoescape=True,
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    environment.filters.update(
        tons=_tons, percent=_percent, numbers=_numbers, verdict=review.verdict
    )
    totals, facility = current.totals, facility_of(current.report)
    units = review.unit_values(current.report)
    return environment.get_template("summary.html").render(
        source=current,
        facility=facility,
        totals=totals,
        facility_totals=review.facility_totals(totals),
        notes=review.notes_on(totals, units),
        panels=list(panels(totals)),
        earlier=earlier,
        change=earlier
        and change(facility, totals, facility_of(earlier.report), earlier.totals),
        findings=sorted(findings, key=lambda finding: finding.severity != "error"),
        outcome=outcome(findings),
        trail=review.trail(totals, units),
        schema=bindings_of(current.report).SCHEMA_VERSION,
        version=version("ghgrp"),
    )
