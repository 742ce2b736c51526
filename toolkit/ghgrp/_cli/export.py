"""`ghgrp export`."""

from pathlib import Path
from typing import Annotated

import typer

from ghgrp._base.findings import has_errors
from ghgrp._cli.common import LenientOption, SchemaOption, bindings_for, print_findings
from ghgrp._cli.template import ForceOption, WorkbookOption


def command(
    file: Annotated[Path, typer.Argument(help="A report, or its upload zip.")],
    output: WorkbookOption,
    schema: SchemaOption = None,
    next_year: Annotated[
        bool,
        typer.Option(
            "--next-year", help="Keep the facility and its units; blank the figures."
        ),
    ] = False,
    force: ForceOption = False,
    lenient: LenientOption = False,
) -> None:
    """Write a report as a workbook."""
    from ghgrp._operations.workbooks.export import export

    bindings = bindings_for(schema)
    findings = export(
        file,
        output,
        bindings=bindings,
        next_year=next_year,
        overwrite=force,
        lenient=lenient,
    )
    print_findings(findings)
    if has_errors(findings):
        typer.echo(f"Wrote {output}, without what could not be read.")
        raise typer.Exit(1)
    typer.echo(f"Wrote {output}.")
