"""Options, progress and error handling that the commands share."""

import errno
import functools
import os
import re
import sys
import warnings
from collections.abc import Callable, Iterable, Iterator
from contextlib import ExitStack, contextmanager
from enum import StrEnum
from pathlib import Path
from typing import Annotated, Any

import typer

from ghgrp._base.findings import Finding, ReportError
from ghgrp._base.terminal import unscreened
from ghgrp._cli.process import screening


class Format(StrEnum):
    TEXT = "text"
    JSON = "json"


FormatOption = Annotated[Format, typer.Option("--format", help="Form of the output.")]
SchemaOption = Annotated[
    str | None,
    typer.Option(
        "--schema",
        metavar="BUNDLE",
        help="EPA's schema (zip, folder or master XSD), or a built-in year. "
        "By default, the built-in schema of the reporting year.",
    ),
]
IgnoreOption = Annotated[
    list[str] | None,
    typer.Option(metavar="CODE", help="Leave out this rule. May be repeated."),
]
GwpOption = Annotated[
    list[str] | None,
    typer.Option(
        metavar="GAS=VALUE",
        help="The warming potential of a gas that Table A-1 has none for. "
        "May be repeated.",
    ),
]
CountsInOption = Annotated[
    list[str] | None,
    typer.Option(
        metavar="SUBPART=TOTAL",
        help="Which total a subpart that ghgrp does not know counts in: direct, "
        "supplier or neither. May be repeated.",
    ),
]
LenientOption = Annotated[
    bool,
    typer.Option("--lenient", help="Go on with what can be read of a faulty file."),
]


def ignored_codes(options: list[str] | None) -> frozenset[str]:
    from ghgrp._operations.check import ignorable

    try:
        return ignorable(code for text in options or () for code in text.split(","))
    except ValueError as error:
        raise typer.BadParameter(str(error), param_hint="--ignore") from None


def potentials_of(options: list[str] | None) -> dict[str, str]:
    from ghgrp_calc._surface import supplied_potentials

    expected = "each gas once, like HFC-23=12400"
    return _pairs(options, "--gwp", expected, supplied_potentials)


def counts_in_of(options: list[str] | None) -> dict[str, str]:
    from ghgrp_calc._surface import supplied_sides

    expected = "each subpart once, like ZZ=direct"
    return _pairs(options, "--counts-in", expected, supplied_sides)


def _pairs(
    options: list[str] | None,
    flag: str,
    expected: str,
    verify: Callable[[dict[str, str]], object],
) -> dict[str, str]:
    pairs = [option.rpartition("=") for option in options or ()]
    found = {name.strip(): value.strip().lower() for name, _, value in pairs}
    try:
        if "" in found or len(found) < len(pairs):
            raise ValueError(f"expected {expected}")
        verify(found)
    except ValueError as error:
        cause = str(error).removeprefix("counts_in: ")
        raise typer.BadParameter(cause, param_hint=flag) from None
    return found


def bundle_argument(text: str) -> Path | int:
    """A built-in year (2024 or ry2024), unless a file has that name."""
    year = re.fullmatch(r"(?:ry)?([0-9]{4})", text)
    return int(year[1]) if year and not Path(text).exists() else Path(text)


def bindings_for(schema: str | None) -> Any:
    """The package that --schema names, or None for the built-in ones."""
    if schema is None:
        return None
    from ghgrp._schemas.bindings import load_bindings

    bundle = bundle_argument(schema)
    if isinstance(bundle, int):
        return load_bindings(bundle)
    from ghgrp._schemas.cache import cached_bindings

    notice = f"Generating bindings for {schema}, on this first use only."
    return cached_bindings(bundle, lambda: typer.echo(notice, err=True))


@contextmanager
def progress_bar(notice: str = "") -> Iterator[Callable[[str, int, int], None]]:
    """Show a bar from the first step on. Off a terminal, print only the notice."""
    with ExitStack() as stack:

        @functools.cache
        def start() -> Callable[..., None]:
            if notice:
                typer.echo(notice, err=True)
            if not sys.stderr.isatty():
                return lambda **_: None
            from rich.console import Console
            from rich.progress import Progress

            bar = Progress(
                console=Console(file=unscreened(sys.stderr)),
                transient=True,
                redirect_stdout=sys.stdout.isatty(),
            )
            stack.enter_context(bar)
            stack.enter_context(screening())  # the bar has taken over the streams
            return functools.partial(bar.update, bar.add_task(""))

        yield lambda step, done, total: start()(
            description=step, completed=done, total=total
        )


def print_findings(findings: Iterable[Finding]) -> None:
    for finding in findings:
        typer.echo(str(finding), err=True)


def reporting_errors(command: Callable[..., None]) -> Callable[..., None]:
    """Turn bad input into a message and an exit status, and warnings into lines."""

    @functools.wraps(command)
    def run(**arguments: Any) -> None:
        from ghgrp._base.output import is_standard_output
        from ghgrp_generator._surface import BundleError

        aside = is_standard_output(arguments.get("output") or "")
        try:
            with warnings.catch_warnings(), screening(messages_aside=aside):
                warnings.showwarning = _show_warning
                try:
                    command(**arguments)
                finally:
                    sys.stdout.flush()  # while a failure can still be told
        except ReportError as error:
            print_findings(error.findings)
            raise typer.Exit(1) from None
        except BundleError as error:
            typer.echo(f"error: {error}", err=True)
            raise typer.Exit(1) from None
        except MemoryError:
            typer.echo(
                "error: The input is too large for the memory at hand.", err=True
            )
            raise typer.Exit(2) from None
        except OSError as error:
            if _is_closed_pipe(error):
                raise typer.Exit(1) from None  # quietly, as `| head` expects
            cause = f"{error.filename}: {error.strerror}" if error.filename else error
            typer.echo(f"error: {cause}", err=True)
            raise typer.Exit(2) from None

    return run


def _is_closed_pipe(error: OSError) -> bool:
    on_windows = os.name == "nt" and error.errno == errno.EINVAL and not error.filename
    return on_windows or isinstance(error, BrokenPipeError)


def _show_warning(message: Warning | str, *_: object, **__: object) -> None:
    typer.echo(f"warning: {message}", err=True)
