"""`ghgrp totals`."""

from __future__ import annotations

import json
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from ghgrp._cli.common import (
    CountsInOption,
    Format,
    FormatOption,
    GwpOption,
    LenientOption,
    SchemaOption,
    bindings_for,
    counts_in_of,
    potentials_of,
    print_findings,
)

if TYPE_CHECKING:
    from ghgrp_calc import Total, Totals

_JSON_GASES = {"co2": "CO2", "biogenic_co2": "biogenic CO2", "ch4": "CH4", "n2o": "N2O"}


def command(
    file: Annotated[Path, typer.Argument(help="A report, or its upload zip.")],
    schema: SchemaOption = None,
    output_format: FormatOption = Format.TEXT,
    explain: Annotated[
        bool, typer.Option("--explain", help="Show how each figure was derived.")
    ] = False,
    gwp: GwpOption = None,
    counts_in: CountsInOption = None,
    lenient: LenientOption = False,
) -> None:
    """Recompute the totals, and show them beside the stated ones.

    Exits with 1 if a total cannot be computed. To fail on a wrong one, use `check`.
    """
    from ghgrp._base.findings import ReportError, has_errors
    from ghgrp._base.sources import named, naming, read_file
    from ghgrp._operations.check import Options, check_document, read_document
    from ghgrp._operations.common.lost import LOST_CHECK
    from ghgrp._operations.summary import review

    options = Options(counts_in=counts_in_of(counts_in), potentials=potentials_of(gwp))
    bindings = bindings_for(schema)
    with naming(file):
        document = read_document(read_file(file), bindings)
        is_faulty = has_errors(document.findings)
        if is_faulty and not lenient:
            raise ReportError(document.findings)
        print_findings(named(document.findings, file))
        checked = check_document(document, options)
        totals = review.totals_of(document.report, options, checked.totals)
    print_findings(named((f for f in checked.findings if f.code == LOST_CHECK), file))
    trail = "\n\n".join(_trail(totals)) if explain else ""
    as_json = output_format is Format.JSON
    if as_json:
        print(
            json.dumps(_json(totals) | ({"trail": trail} if explain else {}), indent=2)
        )
    else:
        print(*_table(totals), *(["", trail] if explain else []), sep="\n")
    if notes := review.notes_on(totals):
        lines = "\n".join(f"note: {note}" for note in notes)
        typer.echo(lines if as_json else f"\n{lines}", err=as_json)
    for problem in totals.problems:
        typer.echo(f"{file}: error: A total cannot be computed. {problem}.", err=True)
    raise typer.Exit(1 if totals.problems or is_faulty else 0)


def _json(totals: Totals) -> dict[str, object]:
    from ghgrp._operations.summary.review import plain
    from ghgrp_calc import round_emissions

    subparts = {}
    for name, subpart in totals.subparts.items():
        values = {
            key: (
                subpart.gases[gas].value
                if gas in subpart.gases
                else round_emissions(0, gas)
            )
            for key, gas in _JSON_GASES.items()
        } | {"co2e": subpart.co2e.value}
        subparts[name] = {key: plain(value) for key, value in values.items()}
    return {
        "reporting_year": totals.reporting_year,
        "subparts": subparts,
        "non_biogenic_co2e": plain(totals.non_biogenic_co2e.value),
        "biogenic_co2": plain(totals.biogenic_co2.value),
        "supplier_co2e": plain(totals.supplier_co2e.value),
    }


def _table(totals: Totals) -> Iterator[str]:
    from ghgrp._operations.summary.review import facility_totals, plain, verdict

    def row(label: str, total: Total) -> tuple[str, str, str, str]:
        remark = ". ".join(filter(None, (verdict(total), total.hint)))
        return label, plain(total.value) or "-", plain(total.stated) or "-", remark

    rows = [
        (
            f"Reporting year {totals.reporting_year}, metric tons",
            "Computed",
            "Stated",
            "",
        )
    ]
    for name, subpart in totals.subparts.items():
        rows.append(
            (f"Subpart {name}{'' if subpart.from_units else ', as stated'}", "", "", "")
        )
        rows += [row(f"  {gas}", total) for gas, total in subpart.gases.items()]
        rows.append(row("  CO2e", subpart.co2e))
    rows += [row(total.label, total) for total in facility_totals(totals)]
    return _aligned(rows)


def _by_unit(totals: Totals) -> Iterator[str]:
    from ghgrp._operations.summary.review import plain
    from ghgrp._operations.summary.units import GASES, tables

    lines: list[tuple[str, ...]] = []
    for name, rows in tables(totals).items():
        lines.append((f"Subpart {name}", *GASES, ""))
        for unit, fuel, tons, basis in rows:
            figures = (plain(tons[gas]) or "-" if gas in tons else "" for gas in GASES)
            lines.append(
                (f"  {unit}, {fuel}" if fuel else f"  {unit}", *figures, basis)
            )
    return _aligned(lines)


def _aligned(rows: Sequence[tuple[str, ...]]) -> Iterator[str]:
    """A label, figures to the right, and a remark."""
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    for label, *figures, remark in rows:
        cells = map(str.rjust, figures, widths[1:])
        yield "  ".join((label.ljust(widths[0]), *cells, remark)).rstrip()


def _trail(totals: Totals) -> Iterator[str]:
    from ghgrp._operations.common.coverage import coverage
    from ghgrp._operations.summary.review import plain, trail, verdict

    yield coverage([totals])
    if lines := "\n".join(_by_unit(totals)):
        yield f"== By unit and fuel, metric tons ==\n\n{lines}"
    for heading, steps in trail(totals).items():
        yield f"== {heading} =="
        for total, figure, nested in steps:
            text = figure.explain(nested=nested)
            if total.stated is not None:
                text += f"\n  stated {plain(total.stated)}: {verdict(total) or 'equal'}"
            yield text
