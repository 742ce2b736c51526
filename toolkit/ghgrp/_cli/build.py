"""`ghgrp build`."""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from ghgrp._base.findings import ReportError, counted, has_errors
from ghgrp._cli.common import (
    CountsInOption,
    IgnoreOption,
    SchemaOption,
    bindings_for,
    counts_in_of,
    ignored_codes,
    print_findings,
)

if TYPE_CHECKING:
    from ghgrp_calc import Totals


def command(
    workbook: Annotated[
        Path, typer.Argument(help="An .xlsx or .json file, or a folder of CSV files.")
    ],
    output: Annotated[
        Path,
        typer.Option(
            "--output", "-o", help="The XML report, or a .zip with its attachments."
        ),
    ],
    schema: SchemaOption = None,
    merge: Annotated[
        Path | None,
        typer.Option(metavar="REPORT", help="Add this report's further subparts."),
    ] = None,
    draft: Annotated[
        bool, typer.Option("--draft", help="Write the report even if it has errors.")
    ] = False,
    ignore: IgnoreOption = None,
    counts_in: CountsInOption = None,
) -> None:
    """Turn a workbook into a checked report."""
    from ghgrp._operations.workbooks.build import build

    ignored, sides = ignored_codes(ignore), counts_in_of(counts_in)
    bindings = bindings_for(schema)
    try:
        built = build(
            workbook,
            output,
            bindings=bindings,
            merge=merge,
            draft=draft,
            ignore=ignored,
            counts_in=sides,
        )
    except ReportError as error:
        print_findings(error.findings)
        typer.echo(f"{output} was not written.", err=True)
        raise typer.Exit(1) from None
    findings = built.findings
    print_findings(findings)
    for note in built.notes:
        typer.echo(f"note: {note}")
    if has_errors(findings):
        typer.echo(f"Wrote {output} as a draft. It has errors: do not upload it.")
        raise typer.Exit(1)
    if built.totals is not None:
        typer.echo(f"{_table(built.totals)}\n{built.coverage}")
    count = counted(len(findings), "warning")
    typer.echo(f"Wrote {output}, with no errors and {count}.")


def _table(totals: "Totals") -> str:
    rows = [
        (f"Subpart {name}, CO2e", s.co2e.value) for name, s in totals.subparts.items()
    ]
    facility = (totals.non_biogenic_co2e, totals.biogenic_co2, totals.supplier_co2e)
    rows += [(total.label, total.stated) for total in facility]
    cells = [(label, "-" if tons is None else f"{tons:,f}") for label, tons in rows]
    cells.insert(0, (f"Reporting year {totals.reporting_year}", "metric tons"))
    width = max(len(label + tons) for label, tons in cells) + 2
    return "\n".join(label + tons.rjust(width - len(label)) for label, tons in cells)
