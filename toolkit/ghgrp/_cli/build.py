"""`ghgrp build`."""

from pathlib import Path
from typing import Annotated

import typer

from ghgrp._base.findings import ReportError, counted, has_errors
from ghgrp._cli.common import (
    IgnoreOption,
    SchemaOption,
    bindings_for,
    ignored_codes,
    print_findings,
)


def command(
    workbook: Annotated[
        Path, typer.Argument(help="An .xlsx or .json file, or a folder of CSV files.")
    ],
    output: Annotated[
        Path,
        typer.Option(
            "--output", "-o", help="The XML report, or a .zip with its attachments."
        ),
    ],
    schema: SchemaOption = None,
    merge: Annotated[
        Path | None,
        typer.Option(metavar="REPORT", help="Add this report's further subparts."),
    ] = None,
    draft: Annotated[
        bool, typer.Option("--draft", help="Write the report even if it has errors.")
    ] = False,
    ignore: IgnoreOption = None,
) -> None:
    """Turn a workbook into a checked report."""
    from ghgrp._operations.build import build

    ignored = ignored_codes(ignore)
    bindings = bindings_for(schema)
    try:
        built = build(
            workbook,
            output,
            bindings=bindings,
            merge=merge,
            draft=draft,
            ignore=ignored,
        )
    except ReportError as error:
        print_findings(error.findings)
        typer.echo(f"{output} was not written.", err=True)
        raise typer.Exit(1) from None
    findings = built.findings
    print_findings(findings)
    for note in built.notes:
        typer.echo(f"note: {note}")
    if has_errors(findings):
        typer.echo(f"Wrote {output} as a draft. It has errors: do not upload it.")
        raise typer.Exit(1)
    count = counted(len(findings), "warning")
    typer.echo(f"Wrote {output}, with no errors and {count}.")
