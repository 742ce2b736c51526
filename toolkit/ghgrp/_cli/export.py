"""`ghgrp export`."""

from pathlib import Path
from typing import Annotated

import typer

from ghgrp._cli.common import SchemaOption, bindings_for, print_findings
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
) -> None:
    """Write a report as a workbook."""
    from ghgrp._operations.export import export

    bindings = bindings_for(schema)
    print_findings(
        export(file, output, bindings=bindings, next_year=next_year, overwrite=force)
    )
    typer.echo(f"Wrote {output}.")
