"""`ghgrp summary`."""

from pathlib import Path
from typing import Annotated

import typer

from ghgrp._cli.common import SchemaOption, bindings_for
from ghgrp._cli.totals import GwpOption, potentials_of


def command(
    file: Annotated[Path, typer.Argument(help="A report, or its upload zip.")],
    output: Annotated[Path, typer.Option("--output", "-o", help="The HTML to write.")],
    compare: Annotated[
        Path | None,
        typer.Option(metavar="FILE", help="An earlier report, to show the change."),
    ] = None,
    schema: SchemaOption = None,
    gwp: GwpOption = None,
) -> None:
    """Write a printable page for the person who signs.

    The page shows the report's faults. To fail on them, use `check`.
    """
    from ghgrp._operations.summary.page import outcome, summary

    findings = summary(
        file,
        output,
        compare=compare,
        potentials=potentials_of(gwp),
        bindings=bindings_for(schema),
    )
    typer.echo(f"Wrote {output}. The check found {outcome(findings)}.")
