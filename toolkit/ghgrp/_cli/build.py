"""`ghgrp build`."""

from pathlib import Path
from typing import Annotated

import typer

from .._findings import ReportError
from .common import SchemaOption, bindings_for, print_findings


def command(
    workbook: Annotated[
        Path, typer.Argument(help="An .xlsx or .json file, or a folder of CSV files.")
    ],
    output: Annotated[Path, typer.Option("--output", "-o", help="The XML report.")],
    schema: SchemaOption = None,
    merge: Annotated[
        Path | None,
        typer.Option(metavar="REPORT", help="Add this report's further subparts."),
    ] = None,
    draft: Annotated[
        bool, typer.Option("--draft", help="Write the report even if it has errors.")
    ] = False,
    ignore: Annotated[
        list[str] | None,
        typer.Option(metavar="CODE", help="Leave out this rule. May be repeated."),
    ] = None,
) -> None:
    """Turn a workbook into a checked report."""
    from .._check import ignorable
    from .._workbook import build

    try:
        ignored = ignorable(code for text in ignore or () for code in text.split(","))
    except ValueError as error:
        raise typer.BadParameter(str(error), param_hint="--ignore") from None
    bindings = bindings_for(schema)
    try:
        findings = build(
            workbook,
            output,
            bindings=bindings,
            merge=merge,
            draft=draft,
            ignore=ignored,
        ).findings
    except ReportError as error:
        print_findings(error.findings)
        typer.echo(f"{output} was not written.", err=True)
        raise typer.Exit(1) from None
    print_findings(findings)
    if any(finding.severity == "error" for finding in findings):
        typer.echo(f"Wrote {output} as a draft. It has errors: do not upload it.")
        raise typer.Exit(1)
    count = f"{len(findings) or 'no'} warning{'' if len(findings) == 1 else 's'}"
    typer.echo(f"Wrote {output}, with no errors and {count}.")
