"""`ghgrp check`."""

import json
from collections import Counter
from pathlib import Path
from typing import Annotated

import typer

from ghgrp._base.findings import Finding, counted, has_errors
from ghgrp._cli.common import (
    Format,
    FormatOption,
    IgnoreOption,
    SchemaOption,
    bindings_for,
    bundle_argument,
    ignored_codes,
    progress_bar,
)


def command(
    files: Annotated[
        list[Path], typer.Argument(help="Reports, upload zips, or folders of them.")
    ],
    schema: SchemaOption = None,
    output_format: FormatOption = Format.TEXT,
    ignore: IgnoreOption = None,
    strict: Annotated[
        bool, typer.Option("--strict", help="Fail on warnings too.")
    ] = False,
) -> None:
    """Find a report's faults: schema, rules and arithmetic."""
    from ghgrp._operations.batch import UNREADABLE, check_files, report_files

    ignored = ignored_codes(ignore)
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
            failed += bool(findings) if strict else has_errors(findings)
            unreadable += any(found.code == UNREADABLE for found in findings)
            if len(reports) > 1:
                progress("Checking", done, len(reports))
    if as_json:
        print("\n]" if severities else "[]")
    typer.echo(
        f"Checked {counted(len(reports), 'file')}: {len(reports) - failed} passed, "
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
