"""`ghgrp template`."""

from pathlib import Path
from typing import Annotated

import typer

from ghgrp._cli.common import SchemaOption, bindings_for, print_findings

WorkbookOption = Annotated[
    Path,
    typer.Option(
        "--output",
        "-o",
        help="An .xlsx or .json file, a folder for CSV files, or - to print JSON.",
    ),
]
ForceOption = Annotated[
    bool, typer.Option("--force", help="Replace a workbook that exists.")
]


def command(
    year: Annotated[int, typer.Option(help="The reporting year.")],
    subparts: Annotated[
        list[str], typer.Option(metavar="D,PP", help="The subparts to report.")
    ],
    output: WorkbookOption,
    schema: SchemaOption = None,
    force: ForceOption = False,
) -> None:
    """Write a workbook to fill in."""
    from ghgrp._base.findings import ReportError
    from ghgrp._operations.workbooks.export import template

    bindings = bindings_for(schema)
    try:
        warnings = template(
            output, year=year, subparts=subparts, bindings=bindings, overwrite=force
        )
    except ReportError as error:
        print_findings(error.findings)
        raise typer.Exit(2) from None  # there is no report to blame, only the options
    print_findings(warnings)
    typer.echo(f"Wrote {output}. Fill it in, then run `ghgrp build` on it.")
