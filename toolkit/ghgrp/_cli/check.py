"""`ghgrp check`."""

import json
import sys
from collections import Counter
from contextlib import closing
from pathlib import Path
from typing import Annotated

import typer

from ghgrp._base.findings import Finding, counted, has_errors
from ghgrp._cli.common import (
    CountsInOption,
    Format,
    FormatOption,
    IgnoreOption,
    SchemaOption,
    bindings_for,
    counts_in_of,
    ignored_codes,
    progress_bar,
)


def command(
    files: Annotated[
        list[Path],
        typer.Argument(
            readable=False, help="Reports, upload zips, or folders or zips of them."
        ),
    ],
    schema: SchemaOption = None,
    output_format: FormatOption = Format.TEXT,
    ignore: IgnoreOption = None,
    strict: Annotated[
        bool, typer.Option("--strict", help="Fail on warnings too.")
    ] = False,
    counts_in: CountsInOption = None,
) -> None:
    """Find a report's faults: schema, rules and arithmetic."""
    from ghgrp._operations.check import Options
    from ghgrp._operations.check.batch import FEW, check_files
    from ghgrp._operations.common.listing import UNREADABLE, estimate
    from ghgrp._schemas.bindings import origin_of

    options = Options(ignored_codes(ignore), counts_in_of(counts_in))
    bindings = bindings_for(schema)  # fill the cache once, before any worker needs it
    origin = bindings and origin_of(bindings)
    expected = estimate(files) if sys.stderr.isatty() else 0

    as_json = output_format is Format.JSON
    severities: Counter[str] = Counter()
    covered = []
    done = failed = unreadable = 0
    with (
        progress_bar() as progress,
        closing(check_files(files, origin, options)) as results,
    ):
        for done, (name, findings, coverage) in enumerate(results, 1):
            for finding in findings:
                if as_json:
                    print("," if severities else "[", _json(finding), sep="\n ", end="")
                else:
                    print(finding)
                severities[finding.severity] += 1
            failed += bool(findings) if strict else has_errors(findings)
            unreadable += any(found.code == UNREADABLE for found in findings)
            if coverage:
                covered.append(f"{name}: {coverage}")
            if expected > 1:
                progress("Checking", done, max(done, expected))
    if as_json:
        print("\n]" if severities else "[]")
    for line in covered if done <= FEW else ():
        typer.echo(line, err=as_json)
    typer.echo(
        f"Checked {counted(done, 'file')}: {done - failed} passed, "
        f"{failed} failed; {counted(severities['error'], 'error')}, "
        f"{counted(severities['warning'], 'warning')}.",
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
