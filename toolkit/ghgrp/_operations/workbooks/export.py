"""From a report to a workbook, and a workbook to start from."""

from collections.abc import Iterable
from datetime import date
from os import PathLike, fspath
from pathlib import Path
from typing import Any

from ghgrp._base.files import StrPath
from ghgrp._base.findings import Finding, ReportError, has_errors
from ghgrp._base.output import require_other
from ghgrp._base.sources import named, naming, read_file
from ghgrp._operations.common.lost import LOST_CHECK, losses, lost_checks
from ghgrp._schemas.bindings import Bindings, bindings_of, built_in_year
from ghgrp._subparts import catalog
from ghgrp._workbook.formats import storage
from ghgrp._workbook.grid import Spot, refusal
from ghgrp._workbook.layout.inputs import ABOUT
from ghgrp._workbook.objects import other_subparts, shortening
from ghgrp._workbook.objects.assembly import Flattening
from ghgrp._workbook.objects.fitting import misfit
from ghgrp._workbook.rows import following_year
from ghgrp._workbook.rows.pages import pages
from ghgrp._workbook.rows.reading import (
    YEAR,
    Book,
    blank,
    layout_of,
    subpart_letters,
    why_not,
)
from ghgrp._xml.document import load
from ghgrp._xml.places import Places
from ghgrp._xml.report import dumps


def template(
    path: StrPath,
    *,
    year: int,
    subparts: Iterable[str],
    bindings: Bindings[Any] | None = None,
    overwrite: bool = False,
) -> list[Finding]:
    """Write a workbook to fill in: an .xlsx or .json file, or a folder of CSV files.

    `subparts` are letters, such as `["D", "PP"]`. Returns any warnings.
    """
    target = _target(path, overwrite)
    layout, warnings = layout_of(year, bindings, catalog(), Spot(None))
    book = Book(None, layout, blank(ABOUT), blank(layout.facility))
    wanted = subpart_letters(
        subparts if isinstance(subparts, str) else ",".join(subparts)
    )
    reasons = [why_not(letters, layout) for letters in wanted]
    if not wanted or any(reasons):
        reasons = reasons or ["Name at least one subpart, such as D"]
        raise ReportError(Spot(None).error("workbook-subpart", r) for r in reasons if r)
    book.subparts = {letters: blank(layout.subpart(letters)) for letters in wanted}
    book.facility.fill(YEAR, year)
    book.facility.fill("FacilitySiteInformation/StartDate", date(year, 1, 1))
    book.facility.fill("FacilitySiteInformation/EndDate", date(year, 12, 31))
    _write(book, target, to_fill_in=True)
    lost = lost_checks(layout.bindings, wanted)
    return warnings + [Spot(None).warning(LOST_CHECK, text) for text in lost]


def export(
    report: StrPath | object,
    path: StrPath,
    *,
    bindings: Bindings[Any] | None = None,
    next_year: bool = False,
    overwrite: bool = False,
    lenient: bool = False,
) -> list[Finding]:
    """Write a report, given as a file or an object, as a workbook that loses nothing.

    With `next_year` the workbook keeps the facility and its units, and no measurement.
    Returns any warnings. With `lenient`, a file that breaks the schema is written as far
    as it can be read, and its errors are returned too: what they name is left out.
    """
    file = fspath(report) if isinstance(report, str | PathLike) else None
    require_other(Path(path), filter(None, [file]))
    target = _target(path, overwrite)
    copy, warnings = _copy_of(report, file, bindings, lenient)
    faults = [f for f in warnings if f.severity == "error"] + losses(
        Places(copy)
    ).findings
    warnings = [f for f in warnings if f.severity != "error"]
    if len(copy.facility_site_information) > 1:
        cause = "The report holds several facilities, and a workbook holds one"
        raise refusal(file, f"{cause}. EPA also wants a file for each; split it")
    if not _has_year(copy):
        cause = "The report has no reporting year or no facility details"
        raise refusal(file, f"{cause}, so its sheets are not known. Add them")
    year = copy.facility_site_information[0].reporting_year.year
    layout, _ = layout_of(year, bindings_of(copy), catalog(), Spot(file))
    assert layout.facility.part is not None
    if not next_year and (where := misfit(copy, layout.facility.part)) is not None:
        cause = f"Sheets cannot hold all that is in {where or 'GHG'}"
        raise refusal(file, f"{cause}. Edit this report as XML or from Python")
    apart = other_subparts.without_sheets(copy, layout)
    if next_year:  # It is no copy, so sheets need not hold everything.
        apart = [letters for letters in apart if layout.passes_through(letters)]
    passed_through = other_subparts.as_rows(copy, layout, apart)
    flattening = Flattening(copy, layout, apart)
    book = flattening.book
    for letters in book.subparts:
        if on_export := catalog().of(letters).on_export:
            on_export(copy, flattening.records)
    shortening.shorten(book, copy, exactly=not next_year)
    if next_year:
        own = bindings_of(copy)
        chosen = bindings or (None if built_in_year(own) else own)
        following, warnings = layout_of(year + 1, chosen, catalog(), Spot(file))
        warnings += following_year.left_behind(copy, layout, Spot(file))
        book = following_year.carried_over(book, following, warnings)
    else:
        book.passed_through = passed_through
        book.about.fill("Wrong figures", "correct")
    _write(book, target, to_fill_in=next_year)
    return faults + warnings


def _copy_of(
    report: object, file: str | None, bindings: Bindings[Any] | None, lenient: bool
) -> tuple[Any, list[Finding]]:
    if file is None:
        document = load(dumps(report), bindings or bindings_of(report))
        if document.findings:
            raise ReportError(document.findings)
        return document.report, []
    with naming(file):
        document = load(read_file(file), bindings)
        if has_errors(document.findings) and not (
            lenient and _has_year(document.report)
        ):
            raise ReportError(document.findings)
    return document.report, named(document.findings, file)


def _has_year(report: Any) -> bool:
    """Without one, there is no telling which sheets the report has."""
    site = next(iter(report.facility_site_information), None)
    year = getattr(getattr(site, "reporting_year", None), "year", None)
    return bool(year and getattr(site, "facility_site_details", None))


def _target(path: StrPath, overwrite: bool) -> Path:
    target = Path(path)
    storage.format_of(target)
    storage.require_free(target, overwrite=overwrite)
    return target


def _write(book: Book, target: Path, *, to_fill_in: bool) -> None:
    for_csv = storage.format_of(target) == "csv"
    storage.write(target, pages(book, for_csv=for_csv, to_fill_in=to_fill_in))
