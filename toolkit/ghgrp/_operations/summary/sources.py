"""What a page is about: a report or a workbook, read once and checked."""

import hashlib
import io
from collections.abc import Mapping, Sequence
from contextlib import suppress
from os import PathLike
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import TYPE_CHECKING, Any, NamedTuple

import ghgrp_calc as calc
from ghgrp._base.findings import Finding, ReportError, has_errors
from ghgrp._base.kinds import ZIP_MARKS, Kind, kind_of
from ghgrp._base.sources import name_of, named, naming, read_file
from ghgrp._operations.check import Options, check_document, check_report, read_document
from ghgrp._operations.summary.review import totals_of
from ghgrp._schemas.bindings import Bindings
from ghgrp._schemas.model import is_model
from ghgrp._xml.report import dumps

if TYPE_CHECKING:
    from ghgrp._workbook.worksheet import Worked

_WORKBOOKS = (".xlsx", ".xlsm", ".xls", ".ods", ".json", ".csv", ".tsv")


class Subject(NamedTuple):
    """`worked` is None for a report, and holds a workbook's figures from its inputs."""

    report: Any
    totals: calc.Totals
    findings: list[Finding]
    file: str | None
    digest: str
    worked: "Sequence[Worked] | None" = None
    notes: Sequence[str] = ()


def subject_of(
    source: Any, options: Options, *schemas: Bindings[Any] | None
) -> Subject:
    """Under the first of the `schemas` that takes it."""
    data = None if _is_whole(source) else _read(source)
    try:
        return _subject(source, data, schemas[0], options)
    except ReportError:
        for bindings in schemas[1:]:
            with suppress(ReportError):
                return _subject(source, data, bindings, options)
        raise


def _is_whole(source: object) -> bool:
    """Whether it is an object, or a workbook that its own reader must open."""
    if isinstance(source, str | PathLike):
        path = Path(source)
        return path.suffix.lower() in _WORKBOOKS or path.is_dir()
    return is_model(source) or isinstance(source, Mapping)


def _read(source: Any) -> bytes:
    with naming(source):
        return read_file(source)


def _subject(
    source: Any, data: bytes | None, bindings: Bindings[Any] | None, options: Options
) -> Subject:
    if is_model(source):
        digest = _digest(dumps(source))
        checked = check_report(source, bindings, options)
        totals = totals_of(source, options, checked.totals)
        return Subject(source, totals, checked.findings, None, digest)
    name = name_of(source)
    file = name and Path(name).absolute().name
    if data is None:
        return _from_workbook(source, file, bindings, options)
    if kind_of(io.BytesIO(data)) == Kind.WORKBOOK:  # piped, or under another name
        with TemporaryDirectory() as folder, naming(source):
            copy = Path(folder, "in.xlsx" if data.startswith(ZIP_MARKS) else "in.json")
            copy.write_bytes(data)
            made = _from_workbook(copy, file, bindings, options)
        return made._replace(findings=named(made.findings, source))
    with naming(source):
        document = read_document(data, bindings)
        if has_errors(document.findings):
            raise ReportError(document.findings)
        checked = check_document(document, options)
        totals = totals_of(document.report, options, checked.totals)
    findings = named(checked.findings, source)
    return Subject(document.report, totals, findings, file, _digest(data))


def _from_workbook(
    source: Any, file: str | None, bindings: Bindings[Any] | None, options: Options
) -> Subject:
    from ghgrp._operations.workbooks.build import work_out

    made = work_out(source, bindings=bindings, counts_in=options.counts_in)
    # A cell that could not be used leaves a report whose totals cannot be trusted.
    if has_errors(
        f for f in made.findings if f.code.startswith(("workbook-", "schema-"))
    ):
        raise ReportError(made.findings)
    try:
        digest = _digest(dumps(made.report))
    except ReportError:
        raise ReportError(made.findings) from None
    built = [made.totals] if made.totals and not options.potentials else []
    totals = totals_of(made.report, options, built)
    return Subject(
        made.report, totals, made.findings, file, digest, made.figures, made.notes
    )


def _digest(data: bytes) -> str:
    return hashlib.sha256(data).hexdigest()
