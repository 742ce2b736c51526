"""One self-contained HTML page for the person who signs a report."""

from collections import Counter, defaultdict
from collections.abc import Mapping
from decimal import Decimal
from importlib.metadata import version
from os import PathLike
from pathlib import Path
from typing import Any

import jinja2

from ghgrp._base.files import StrPath
from ghgrp._base.findings import Finding, counted
from ghgrp._base.kinds import Kind
from ghgrp._base.output import require_replaceable, write_output
from ghgrp._base.sources import Source
from ghgrp._operations.check import Options
from ghgrp._operations.common.coverage import coverage
from ghgrp._operations.summary import review, units
from ghgrp._operations.summary.change import change
from ghgrp._operations.summary.chart import panels
from ghgrp._operations.summary.facility import facility_of
from ghgrp._operations.summary.review import Potentials
from ghgrp._operations.summary.sources import Subject, subject_of
from ghgrp._schemas.bindings import Bindings, bindings_of
from ghgrp_calc._surface import own_context, round_half_up, show, supplied_sides


def summary(
    source: Source | object,
    output: StrPath,
    *,
    compare: Source | object | None = None,
    bindings: Bindings[Any] | None = None,
    potentials: Potentials = None,
    counts_in: Mapping[str, str] | None = None,
) -> list[Finding]:
    """Write a printable page about a report or a workbook, and return its findings.

    The page holds the facility, its totals, charts, what `check` or `build` finds, and
    how each figure was derived. `compare` is an earlier report or workbook, whose
    difference is added. `potentials` and `counts_in` are as for `ghgrp_calc.totals`;
    `potentials` serves this report's year only. Raises `ReportError` unless both are
    valid under their schema.
    """
    supplied_sides(counts_in)
    paths = [each for each in (source, compare) if isinstance(each, str | PathLike)]
    require_replaceable(output, Kind.PAGE, paths)
    options = Options(counts_in=counts_in)
    current = subject_of(source, options._replace(potentials=potentials), bindings)
    # This year's bundle need not accept a report filed under an earlier one.
    earlier = None if compare is None else subject_of(compare, options, bindings, None)
    with own_context():
        page = _render(current, earlier)
    # A file's name may hold bytes that are no text.
    write_output(output, page.encode(errors="replace"), Kind.PAGE)
    return current.findings


def outcome(findings: list[Finding]) -> str:
    """The number of errors and warnings, in words."""
    counts = Counter(finding.severity for finding in findings)
    return " and ".join(counted(counts[kind], kind) for kind in ("error", "warning"))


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


def _render(current: Subject, earlier: Subject | None) -> str:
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
    findings = current.findings
    worked = defaultdict(list)
    for each in current.worked or ():
        worked[each.subpart].append(each)
    return environment.get_template("summary.html").render(
        source=current,
        facility=facility,
        totals=totals,
        facility_totals=review.facility_totals(totals),
        notes=[*review.notes_on(totals), *current.notes],
        coverage=coverage([totals]),
        units=units.tables(totals),
        gases=units.GASES,
        worked=worked,
        panels=list(panels(totals)),
        earlier=earlier,
        change=earlier
        and change(facility, totals, facility_of(earlier.report), earlier.totals),
        findings=sorted(findings, key=lambda finding: finding.severity != "error"),
        outcome=outcome(findings),
        trail=review.trail(totals),
        schema=bindings_of(current.report).SCHEMA_VERSION,
        version=version("ghgrp"),
    )
