"""Read and write whole reports."""

import warnings
from typing import Any, Generic, NamedTuple, TypeVar, overload

from ghgrp._base.files import StrPath
from ghgrp._base.findings import Finding, ReportError, has_errors
from ghgrp._base.kinds import Kind
from ghgrp._base.output import write_output
from ghgrp._base.sources import Source, named, naming, read_file
from ghgrp._schemas.bindings import Bindings
from ghgrp._xml.document import dump, load
from ghgrp._xml.places import Places

Report = TypeVar("Report")


@overload
def read(path: Source, bindings: Bindings[Report]) -> Report: ...
@overload
def read(path: Source, bindings: None = None) -> Any: ...
def read(path: Source, bindings: Bindings[Any] | None = None) -> Any:
    """Read an XML report, or the upload zip that holds it, by its path or as an open file.

    `bindings` is any generated package; by default, the built-in one for the report's
    year. Raises `ReportError` unless the report is valid under its schema.
    """
    with naming(path):
        return _load_strictly(read_file(path), bindings)


class Salvaged(NamedTuple, Generic[Report]):
    """What could be read of a report, and the findings that say what could not."""

    report: Report
    findings: list[Finding]


@overload
def read_leniently(path: Source, bindings: Bindings[Report]) -> Salvaged[Report]: ...
@overload
def read_leniently(path: Source, bindings: None = None) -> Salvaged[Any]: ...
def read_leniently(
    path: Source, bindings: Bindings[Any] | None = None
) -> Salvaged[Any]:
    """Like `read`, but what breaks the schema is left out and listed, never altered.

    So even a required field may be None. Raises `ReportError` only if the file is no
    report at all, or not well-formed.
    """
    with naming(path):
        document = load(read_file(path), bindings)
    return Salvaged(document.report, named(document.findings, path))


@overload
def loads(data: bytes, bindings: Bindings[Report]) -> Report: ...
@overload
def loads(data: bytes, bindings: None = None) -> Any: ...
def loads(data: bytes, bindings: Bindings[Any] | None = None) -> Any:
    """Like `read`, for the bytes of a file."""
    if not isinstance(data, bytes | bytearray | memoryview):
        raise TypeError(
            f"Expected bytes, not {type(data).__name__}. "
            "Encode text first, or use ghgrp.read for a path."
        )
    return _load_strictly(bytes(data), bindings)


def dumps(report: object) -> bytes:
    """The report as UTF-8 XML. Raises `ReportError` unless its schema accepts it."""
    xml, findings = dump(report, Places(report))
    if xml is None or findings:
        raise ReportError(findings)
    return xml


def write(report: object, path: StrPath) -> None:
    """Like `dumps`, to a file that is replaced whole or not at all."""
    write_output(path, dumps(report), Kind.REPORT)


def _load_strictly(data: bytes, bindings: Bindings[Any] | None) -> Any:
    document = load(data, bindings)
    if has_errors(document.findings):
        raise ReportError(document.findings)
    for finding in document.findings:
        warnings.warn(finding.message, stacklevel=3)
    return document.report
