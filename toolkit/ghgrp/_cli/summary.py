"""`ghgrp summary`."""

from pathlib import Path
from typing import Annotated

import typer

from ghgrp._cli.common import (
    CountsInOption,
    GwpOption,
    SchemaOption,
    bindings_for,
    counts_in_of,
    potentials_of,
    print_findings,
)


def command(
    file: Annotated[
        Path, typer.Argument(help="A report, its upload zip, or a workbook.")
    ],
    output: Annotated[
        Path,
        typer.Option(
            "--output", "-o", help="The HTML to write, or - for standard output."
        ),
    ],
    compare: Annotated[
        Path | None,
        typer.Option(
            metavar="FILE", help="An earlier report or workbook, to show the change."
        ),
    ] = None,
    schema: SchemaOption = None,
    gwp: GwpOption = None,
    counts_in: CountsInOption = None,
) -> None:
    """Write a printable page for the person who signs.

    The page shows the report's faults. To fail on them, use `check`.
    """
    from ghgrp._operations.common.lost import LOST_CHECK
    from ghgrp._operations.summary.page import outcome, summary

    findings = summary(
        file,
        output,
        compare=compare,
        potentials=potentials_of(gwp),
        counts_in=counts_in_of(counts_in),
        bindings=bindings_for(schema),
    )
    print_findings(found for found in findings if found.code == LOST_CHECK)
    typer.echo(f"Wrote {output}. The check found {outcome(findings)}.")
