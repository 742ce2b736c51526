"""Check many reports on all cores."""

from collections.abc import Generator, Iterable
from dataclasses import replace
from functools import cache, partial
from pathlib import Path

from ghgrp._base.files import StrPath
from ghgrp._base.findings import Finding, ReportError
from ghgrp._base.pool import in_order
from ghgrp._operations.check import _check_bytes
from ghgrp._operations.listing import Listed, reports_under
from ghgrp._schemas.bindings import load_bindings

Schema = Path | int | None

_bindings = cache(load_bindings)


def check_files(
    paths: Iterable[StrPath], schema: Schema, ignore: frozenset[str]
) -> Generator[list[Finding], None, None]:
    """Yield each report's findings, in the order of the files."""
    return in_order(
        partial(_check_one, schema, ignore),
        reports_under(paths),
        size=Listed.size,
        failed=lambda listed, cause: [listed.unchecked(cause)],
    )


def _check_one(schema: Schema, ignore: frozenset[str], listed: Listed) -> list[Finding]:
    bindings = None if schema is None else _bindings(schema)
    try:
        findings = _check_bytes(listed.read(), bindings, ignore)
    except ReportError as error:
        findings = error.findings
    return [replace(f, file=listed.name) for f in findings if f.code not in ignore]
