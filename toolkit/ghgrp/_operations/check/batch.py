"""Check many reports on all cores."""

from collections.abc import Generator, Iterable
from functools import cache, partial
from pathlib import Path
from typing import NamedTuple

from ghgrp._base.files import StrPath
from ghgrp._base.findings import Finding
from ghgrp._base.pool import in_order
from ghgrp._operations.check import Options, check_listed
from ghgrp._operations.common.coverage import coverage
from ghgrp._operations.common.listing import Listed, reports_under
from ghgrp._schemas.bindings import load_bindings

# Of more reports than this, nobody reads a line on each.
FEW = 20

Schema = Path | int | None

_bindings = cache(load_bindings)


class Outcome(NamedTuple):
    name: str
    findings: list[Finding]
    coverage: str = ""  # only for the first few


def check_files(
    paths: Iterable[StrPath], schema: Schema, options: Options
) -> Generator[Outcome, None, None]:
    """Yield each report's outcome, in the order of the files."""
    return in_order(
        partial(_check_one, schema, options),
        enumerate(reports_under(paths)),
        size=lambda item: item[1].size(),
        failed=lambda item, cause: Outcome(item[1].name, [item[1].unchecked(cause)]),
    )


def _check_one(schema: Schema, options: Options, item: tuple[int, Listed]) -> Outcome:
    number, listed = item
    bindings = None if schema is None else _bindings(schema)
    findings, totals = check_listed(listed, bindings, options)
    return Outcome(listed.name, findings, coverage(totals) if number < FEW else "")
