"""`ghgrp check`."""

import json
from collections import Counter
from pathlib import Path
from typing import Annotated

import typer

from .._findings import Finding
from .common import (
    Format,
    FormatOption,
    SchemaOption,
    bindings_for,
    bundle_argument,
    progress_bar,
)


def command(
    files: Annotated[
        list[Path], typer.Argument(help="Reports, upload zips, or folders of them.")
    ],
    schema: SchemaOption = None,
    output_format: FormatOption = Format.TEXT,
    ignore: Annotated[
        list[str] | None,
        typer.Option(metavar="CODE", help="Leave out this rule. May be repeated."),
    ] = None,
    strict: Annotated[
        bool, typer.Option("--strict", help="Fail on warnings too.")
    ] = False,
) -> None:
    """Find a report's faults: schema, rules and arithmetic."""
    from .._batch import UNREADABLE, check_files, report_files
    from .._check import ignorable

    try:
        ignored = ignorable(code for text in ignore or () for code in text.split(","))
    except ValueError as error:
        raise typer.BadParameter(str(error), param_hint="--ignore") from None
    bindings_for(schema)  # fill the cache once, before any worker needs it
    bundle = None if schema is None else bundle_argument(schema)
    reports = report_files(files)

    as_json = output_format is Format.JSON
    severities: Counter[str] = Counter()
    failed = unreadable = 0
    with progress_bar() as progress:
        for done, findings in enumerate(check_files(reports, bundle, ignored), 1):
            for finding in findings:
                if as_json:
                    print("," if severities else "[", _json(finding), sep="\n ", end="")
                else:
                    print(finding)
                severities[finding.severity] += 1
            failed += any(strict or found.severity == "error" for found in findings)
            unreadable += any(found.code == UNREADABLE for found in findings)
            if len(reports) > 1:
                progress("Checking", done, len(reports))
    if as_json:
        print("\n]" if severities else "[]")
    typer.echo(
        f"Checked {_count(len(reports), 'file')}: {len(reports) - failed} passed, "
        f"{failed} failed; {_count(severities['error'], 'error')}, "
        f"{_count(severities['warning'], 'warning')}.",
        err=as_json,
    )
    raise typer.Exit(2 if unreadable else 1 if failed else 0)


def _json(finding: Finding) -> str:
    names = ("file", "line", "path", "code", "severity", "message")
    entry = {name: getattr(finding, name) for name in names}
    numbers = {"stated": finding.stated, "expected": finding.expected}
    return json.dumps(
        entry | {k: f"{v:f}" for k, v in numbers.items() if v is not None}
    )


def _count(number: int, noun: str) -> str:
    return f"{number} {noun}{'' if number == 1 else 's'}"
