"""Many reports as one table of emissions."""

import warnings
from collections.abc import Generator, Iterable, Iterator
from contextlib import closing
from functools import partial
from os import PathLike
from typing import Any, cast, get_args

from ghgrp._base.files import StrPath
from ghgrp._base.pool import in_order
from ghgrp._operations.common.listing import Listed, reports_under
from ghgrp._operations.table.rows import COLUMNS, By, ReportRows, Row, rows_of
from ghgrp._schemas.bindings import Bindings, checked, load_bindings, origin_of
from ghgrp_calc._surface import FIRST_YEAR

__all__ = ["Row", "rows_by_report", "table"]


def table(
    paths: StrPath | Iterable[StrPath],
    *,
    by: By = "subpart",
    gwp_year: int | None = None,
    bindings: Bindings[Any] | None = None,
) -> Iterator[Row]:
    """Yield the stated tons of each report, subpart and gas, or of each unit and fuel.

    `paths` are reports, and folders or zips of them. They are read leniently, on all
    cores. `gwp_year` takes all warming potentials from one reporting year. A file
    that cannot be read gives a warning, and no row.
    """
    return _rows(rows_by_report(paths, by, gwp_year, bindings))


def _rows(found: Generator[ReportRows, None, None]) -> Iterator[Row]:
    with closing(found):
        for report in found:
            if report.refusal:
                warnings.warn(str(report.refusal), stacklevel=2)
            for row in report.rows:
                yield cast(Row, dict(zip(COLUMNS, row, strict=True)))


def rows_by_report(
    paths: StrPath | Iterable[StrPath],
    by: By,
    gwp_year: int | None,
    bindings: Bindings[Any] | None,
) -> Generator[ReportRows, None, None]:
    if by not in get_args(By):
        raise ValueError(f"by is {by!r}, but must be 'subpart' or 'unit'.")
    if gwp_year is not None and not FIRST_YEAR <= gwp_year <= 9999:
        raise ValueError(
            f"{gwp_year} is no reporting year; they began with {FIRST_YEAR}."
        )
    schema = None
    if bindings is not None:
        schema = origin_of(checked(bindings))
        load_bindings(schema)  # fill the cache once, before any worker needs it
    found = in_order(
        partial(rows_of, schema, by, gwp_year),
        reports_under([paths] if isinstance(paths, str | PathLike) else paths),
        size=Listed.size,
        failed=lambda listed, cause: ReportRows([], listed.unchecked(cause)),
    )
    return _with_cautions(found)


def _with_cautions(
    found: Generator[ReportRows, None, None],
) -> Generator[ReportRows, None, None]:
    """Warn of each doubt once, however many reports it touches."""
    told: set[str] = set()
    with closing(found):
        for report in found:
            for caution in report.cautions:
                if caution not in told:
                    told.add(caution)
                    warnings.warn(caution, stacklevel=3)
            yield report
