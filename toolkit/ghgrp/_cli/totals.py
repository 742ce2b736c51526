"""`ghgrp totals`."""

from __future__ import annotations

import json
from collections.abc import Iterator
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from ghgrp._cli.common import Format, FormatOption, SchemaOption, bindings_for

if TYPE_CHECKING:
    from ghgrp_calc import Derived, Total, Totals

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

_JSON_GASES = {"co2": "CO2", "biogenic_co2": "biogenic CO2", "ch4": "CH4", "n2o": "N2O"}


def command(
    file: Annotated[Path, typer.Argument(help="A report, or its upload zip.")],
    schema: SchemaOption = None,
    output_format: FormatOption = Format.TEXT,
    explain: Annotated[
        bool, typer.Option("--explain", help="Show how each figure was derived.")
    ] = False,
    gwp: GwpOption = None,
) -> None:
    """Recompute the totals, and show them beside the stated ones.

    Exits with 1 if a total cannot be computed. To fail on a wrong one, use `check`.
    """
    from ghgrp._operations.summary import review
    from ghgrp._xml.document import naming
    from ghgrp._xml.report import read

    potentials = potentials_of(gwp)
    report = read(file, bindings_for(schema))
    with naming(file):
        totals = review.totals_of(report, potentials)
    units = review.unit_values(report)
    trail = "\n\n".join(_trail(totals, units)) if explain else ""
    as_json = output_format is Format.JSON
    if as_json:
        print(
            json.dumps(_json(totals) | ({"trail": trail} if explain else {}), indent=2)
        )
    else:
        print(*_table(totals), *(["", trail] if explain else []), sep="\n")
    if notes := review.notes_on(totals, units):
        lines = "\n".join(f"note: {note}" for note in notes)
        typer.echo(lines if as_json else f"\n{lines}", err=as_json)
    for problem in totals.problems:
        typer.echo(f"{file}: error: A total cannot be computed. {problem}.", err=True)
    raise typer.Exit(1 if totals.problems else 0)


def potentials_of(options: list[str] | None) -> dict[str, str]:
    from ghgrp_calc import CalculationError
    from ghgrp_calc._surface import supplied_potentials

    pairs = [option.rpartition("=") for option in options or ()]
    potentials = {gas.strip(): value for gas, _, value in pairs}
    try:
        if "" in potentials or len(potentials) < len(pairs):
            raise CalculationError("expected each gas once, like HFC-23=12400")
        supplied_potentials(potentials)
    except CalculationError as error:
        raise typer.BadParameter(str(error), param_hint="--gwp") from None
    return potentials


def counts_in_of(options: list[str] | None) -> dict[str, str]:
    from ghgrp_calc import CalculationError
    from ghgrp_calc._surface import supplied_sides

    pairs = [option.rpartition("=") for option in options or ()]
    sides = {subpart.strip(): side.strip().lower() for subpart, _, side in pairs}
    try:
        if "" in sides or len(sides) < len(pairs):
            raise CalculationError("expected each subpart once, like ZZ=direct")
        supplied_sides(sides)
    except CalculationError as error:
        cause = str(error).removeprefix("counts_in: ")
        raise typer.BadParameter(cause, param_hint="--counts-in") from None
    return sides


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
    widths = [max(len(cells[column]) for cells in rows) for column in range(3)]
    for label, value, stated, remark in rows:
        line = f"{label:{widths[0]}}  {value:>{widths[1]}}  {stated:>{widths[2]}}"
        yield f"{line}  {remark}".rstrip()


def _trail(totals: Totals, units: list[Derived]) -> Iterator[str]:
    from ghgrp._operations.summary.review import plain, trail, verdict

    for heading, steps in trail(totals, units).items():
        yield f"== {heading} =="
        for total, figure, nested in steps:
            text = figure.explain(nested=nested)
            if total.stated is not None:
                text += f"\n  stated {plain(total.stated)}: {verdict(total) or 'equal'}"
            yield text
