"""The command line: a thin layer over the public functions."""

from typing import Annotated

import typer

from ghgrp._cli import (
    build,
    check,
    diff,
    export,
    generate,
    summary,
    table,
    template,
    totals,
    upgrade,
)
from ghgrp._cli.common import reporting_errors
from ghgrp._cli.process import ScreenedGroup, as_a_process

app = typer.Typer(
    cls=ScreenedGroup,
    no_args_is_help=True,
    add_completion=False,
    pretty_exceptions_enable=False,
    rich_markup_mode=None,
    context_settings={"help_option_names": ["-h", "--help"]},
)

for _module in (
    template,
    build,
    export,
    check,
    totals,
    summary,
    table,
    upgrade,
    generate,
    diff,
):
    app.command(_module.__name__.rpartition(".")[2])(reporting_errors(_module.command))


def _show_version(wanted: bool) -> None:
    if wanted:
        from importlib.metadata import version

        typer.echo(f"ghgrp {version('ghgrp')}")
        raise typer.Exit


@app.callback()
def _options(
    version: Annotated[
        bool,
        typer.Option("--version", callback=_show_version, help="Show the version."),
    ] = False,
) -> None:
    """Read, check and write the XML reports of EPA's Greenhouse Gas Reporting Program.

    Exit status: 0 fine (warnings allowed), 1 faults in the report or bundle, 2 wrong
    usage or a file that cannot be opened.
    """


def main() -> None:
    with as_a_process():
        app(prog_name="ghgrp")
