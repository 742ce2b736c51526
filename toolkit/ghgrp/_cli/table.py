"""`ghgrp table`."""

import sys
from collections.abc import Iterator
from contextlib import closing
from enum import StrEnum
from pathlib import Path
from typing import Annotated, Any

import typer

from ghgrp._base.findings import counted
from ghgrp._cli.common import SchemaOption, bindings_for, progress_bar


class By(StrEnum):
    SUBPART = "subpart"
    UNIT = "unit"


def command(
    files: Annotated[
        list[Path],
        typer.Argument(readable=False, help="Reports, or folders or zips of them."),
    ],
    output: Annotated[
        Path, typer.Option("--output", "-o", help="A .csv or .parquet file.")
    ],
    by: Annotated[
        By, typer.Option(help="A row for each gas of a subpart, or of a unit and fuel.")
    ] = By.SUBPART,
    gwp_year: Annotated[
        int | None,
        typer.Option(
            metavar="YEAR", help="Use this reporting year's warming potentials for all."
        ),
    ] = None,
    schema: SchemaOption = None,
) -> None:
    """Write the emissions of many reports as one table.

    A file that cannot be read is listed and left out. The exit status is then 1, or 2 if
    it could not be opened.
    """
    from ghgrp._operations.common.listing import UNREADABLE, estimate
    from ghgrp._operations.table import rows_by_report
    from ghgrp._operations.table.writers import write_table

    bindings = bindings_for(schema)
    try:
        found = rows_by_report(files, by.value, gwp_year, bindings)
    except ValueError as error:
        raise typer.BadParameter(str(error), param_hint="--gwp-year") from None
    expected = estimate(files) if sys.stderr.isatty() else 0
    reports = written = refused = status = 0

    def rows() -> Iterator[tuple[Any, ...]]:
        nonlocal reports, written, refused, status
        for done, report in enumerate(found, 1):
            if report.refusal:
                print(report.refusal, file=sys.stderr)
                status = max(status, 2 if report.refusal.code == UNREADABLE else 1)
                refused += 1
            reports, written = done - refused, written + len(report.rows)
            if expected > 1 and not done % (1 + expected // 1000):
                progress("Reading", done, max(done, expected))
            yield from report.rows
        if not reports:  # an empty table must not take a good one's place
            typer.echo(
                f"No report could be read, so {output} was not written.", err=True
            )
            raise typer.Exit(status or 1)

    with progress_bar() as progress, closing(found):
        write_table(rows(), output)
    left_out = f" {counted(refused, 'file')} could not be read." if refused else ""
    typer.echo(
        f"Wrote {output}: {counted(written, 'row')} from {counted(reports, 'report')}.{left_out}"
    )
    raise typer.Exit(status)
