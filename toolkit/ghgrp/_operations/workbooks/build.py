"""From a workbook to a checked report."""

import errno
from collections.abc import Iterable, Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass, field
from functools import partial
from os import fspath
from pathlib import Path
from typing import Any

from ghgrp._base.files import StrPath
from ghgrp._base.findings import Finding, ReportError, has_errors
from ghgrp._base.kinds import Kind
from ghgrp._base.output import require_other, require_replaceable, write_output
from ghgrp._operations.check import Checked, Options, check_places, ignorable
from ghgrp._operations.common.coverage import coverage
from ghgrp._operations.common.lost import LOST_CHECK, lost_checks
from ghgrp._operations.workbooks import upload
from ghgrp._rules.arithmetic import BLOCKED
from ghgrp._rules.wording import quoted, series
from ghgrp._schemas.bindings import Bindings
from ghgrp._subparts import catalog
from ghgrp._subparts.fuels.coal_option import coal_option
from ghgrp._workbook import telling
from ghgrp._workbook.formats import storage, text_formats
from ghgrp._workbook.objects import other_subparts, shortening, totals
from ghgrp._workbook.objects.assembly import Assembly
from ghgrp._workbook.objects.cell_places import CellPlaces
from ghgrp._workbook.rows.reading import Book, BookReader
from ghgrp._workbook.worksheet import Worked, Worksheet
from ghgrp._xml.report import dumps
from ghgrp._xml.writer import render
from ghgrp_calc import Totals
from ghgrp_calc._surface import calculation, supplied_sides

_DRAFT = b"\n<!-- DRAFT: built with errors. Do not upload. -->\n"


@dataclass(frozen=True, slots=True)
class Built:
    """A report made from a workbook, and its warnings. Only a draft has errors.

    `notes` say what is still to be done, though nothing is wrong, and `coverage` how
    much of the `totals` was recomputed. A draft may have no totals.
    """

    report: Any
    findings: list[Finding]
    notes: list[str] = field(default_factory=list)
    totals: Totals | None = None
    coverage: str = ""


@dataclass(frozen=True, slots=True)
class WorkedOut:
    """A report with all its findings, errors too, and the figures from its inputs."""

    report: Any
    findings: list[Finding]
    figures: list[Worked]
    notes: list[str]
    book: Book
    totals: Totals | None


def work_out(
    source: StrPath | Mapping[str, object],
    *,
    bindings: Bindings[Any] | None = None,
    merge: StrPath | None = None,
    ignore: Iterable[str] = (),
    counts_in: Mapping[str, str] | None = None,
) -> WorkedOut:
    """Build without writing. Raises `ReportError` only if no report can be made."""
    ignored = ignorable(ignore)
    supplied_sides(counts_in)
    file = None if isinstance(source, Mapping) else fspath(source)
    sheets = storage.read(Path(file)) if file else text_formats.read_data(source, None)
    findings: list[Finding] = []
    book = BookReader(sheets, file, findings).read(bindings, catalog())
    work = Worksheet([], book.layout.year, corrects=book.corrects, ignored=ignored)
    report, (gaps, rolled_up) = _make(book, work, merge, Options(ignored, counts_in))
    findings += list(telling.after_reading(findings, work.findings))
    if has_errors([*findings, *gaps]):
        # A lost check may be what they come from, so they must not hide it.
        lost = lost_checks(book.layout.bindings, book.subparts)
        findings = [f for f in findings if f.code != LOST_CHECK]
        findings[:0] = (Finding(LOST_CHECK, text, "warning", file) for text in lost)
    findings = [f for f in dict.fromkeys(findings) if f.code not in ignored]
    # A figure that could not be worked out nearly always has its cause listed already.
    if not has_errors(findings):
        findings += [f for f in dict.fromkeys(gaps) if f.code not in ignored]
    findings, own = telling.in_short(findings), next(iter(rolled_up), None)
    return WorkedOut(report, findings, work.figures, work.notes, book, own)


def build(
    source: StrPath | Mapping[str, object],
    output: StrPath | None = None,
    *,
    bindings: Bindings[Any] | None = None,
    merge: StrPath | None = None,
    draft: bool = False,
    ignore: Iterable[str] = (),
    counts_in: Mapping[str, str] | None = None,
) -> Built:
    """Run a workbook's equations, fill in the totals, check, and write `output`.

    `source` is an .xlsx or .json file, a folder of CSV files, or the sheets as plain
    data: `{"Facility": {heading: value}, "D Units": [{heading: value}, ...]}`.
    An `output` that ends in .zip also gets the files that the report names, from the
    workbook's folder. `merge` is a report whose further subparts are added. With errors,
    `ReportError` is raised and nothing is written, unless `draft` is set.
    """
    is_zip = output is not None and Path(output).suffix.lower() == ".zip"
    kind = Kind.UPLOAD if is_zip else Kind.REPORT
    if output is not None:
        inputs = (None if isinstance(source, Mapping) else source, merge)
        _require_report_name(output, kind, filter(None, inputs))
    made = work_out(
        source, bindings=bindings, merge=merge, ignore=ignore, counts_in=counts_in
    )
    findings = [f for f in made.findings if not (is_zip and f.code == upload.UNZIPPED)]
    data = None if has_errors(findings) else dumps(made.report)
    if data is None and draft:
        with suppress(TypeError, ValueError):  # as a finding has said
            data = render(made.report).replace(b"\n", _DRAFT, 1)
    if data is not None and output is not None and is_zip:
        data = upload.zipped(data, Path(output), made.book, findings)
    if data is None or (has_errors(findings) and not draft):
        raise ReportError(findings)
    if output is not None:
        write_output(output, data, kind)
    return Built(made.report, findings, made.notes, made.totals, _coverage(made))


def _coverage(made: WorkedOut) -> str:
    """What a report merely states may well have been worked out here."""
    units: dict[str, dict[str, None]] = {}
    for worked in made.figures:
        units.setdefault(worked.subpart, {})[worked.unit] = None
    named = (
        f"Subpart {letters}" + (f" ({series(map(quoted, own))})" if all(own) else "")
        for letters, own in units.items()
    )
    here = (
        f"Worked out from the workbook's inputs: {', '.join(named)}." if units else ""
    )
    return f"{coverage(filter(None, [made.totals]))}\n{here}".strip()


def _require_report_name(
    output: StrPath, kind: Kind, inputs: Iterable[StrPath]
) -> None:
    require_other(output, inputs)
    if Path(output).suffix.lower() in (".xlsx", ".json", ".csv", ".tsv"):
        cause = "This is the name of a workbook. Give one that ends in .xml or .zip"
        raise OSError(errno.EINVAL, cause, fspath(output))
    require_replaceable(output, kind)


def _make(
    book: Book, work: Worksheet, merge: StrPath | None, options: Options
) -> tuple[Any, Checked]:
    """The report, its totals, and the findings on figures that were not worked out."""
    findings = work.findings
    with calculation():
        for letters, sheets in catalog().known.items():
            if sheets.figures and letters in book.subparts:
                sheets.figures(book.subparts[letters], work)
    assembly = Assembly(book)
    report = assembly.report
    foreign = other_subparts.restore(report, book, findings)
    if merge is not None:
        foreign |= other_subparts.merge(report, merge, book.layout, findings)
    places = CellPlaces(report, book, foreign)
    stuck = totals.settle(
        places,
        work,
        coal_option=partial(coal_option, assembly.records),
        merged=merge is not None,
        counts_in=options.counts_in,
    )

    # The objects have changed, and places remember them as they first saw them.
    places = CellPlaces(report, book, foreign)
    explained = [*assembly.faulty, *((d.owner, d.field) for d, _ in stuck)]
    last = [finding for _, finding in stuck[:1]]
    repeats = telling.Consequences(work.doubted)
    shortened = shortening.in_use(book, report)
    ignored = options.ignored.union(*(short.withheld_codes for short, _ in shortened))
    checked = _check(
        places, assembly, explained, work.excused, options._replace(ignored=ignored)
    )
    for finding in checked.findings:
        is_gap = finding.severity == "error" and (
            finding.path in places.underived or finding.code == BLOCKED.code
        )
        if finding not in repeats and finding.path not in places.unjudged:
            (last if is_gap else findings).append(finding)
    for short, subpart in shortened:
        short.withhold(subpart)
    return report, Checked(last, checked.totals)


def _check(
    places: CellPlaces,
    assembly: Assembly,
    explained: list[tuple[Any, str]],
    excused: set[str | None],
    options: Options,
) -> Checked:
    """Check the report, without blaming again the gaps that known faults left in it."""
    known = [places.of(obj, name) for obj, name in explained if places.holds(obj)]
    places.mark_damaged(place.address for place in known)
    silent = excused | {place.path for place in known}
    incomplete = set()
    findings = []
    for obj, name in _lacking(assembly):
        if not places.holds(obj):
            continue
        incomplete.add(places.of(obj).path)
        place = places.of(obj, name)
        if place.path not in silent:
            silent.add(place.path)
            spot = places.spot_of(obj, name)
            findings.append(
                spot.error("schema-missing", "This is required. Fill it in")
            )
    checked = check_places(places, options)
    for finding in checked.findings:
        is_repeat = finding.code == "schema-missing" and finding.path in incomplete
        if not (is_repeat or finding.path in silent):
            findings.append(places.for_sheets(finding))
    return Checked(findings, checked.totals)


def _lacking(assembly: Assembly) -> Iterator[tuple[Any, str]]:
    """What the schema requires, by its own cell rather than by its parent's."""
    for obj, shape in assembly.made:
        for child in (*shape.elements, *filter(None, [shape.text])):
            if getattr(obj, child.name) not in (None, []) or child.nillable:
                continue
            if child is shape.text or (child.min_occurs and shape.content.needs(child)):
                yield obj, child.name
