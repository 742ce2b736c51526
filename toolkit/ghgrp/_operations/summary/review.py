"""A report's totals with their trail, as `totals` and `summary` both show them."""

from collections.abc import Mapping, Sequence
from decimal import Decimal
from typing import Any, NamedTuple, TypeAlias

import ghgrp_calc as calc
from ghgrp._base.findings import Finding, ReportError
from ghgrp._operations.check import Options
from ghgrp._operations.common.lost import losses
from ghgrp._xml.places import Places

Potentials: TypeAlias = Mapping[str, Decimal | int | str] | None


class Step(NamedTuple):
    """A figure to explain. It is not `nested` if its inputs are steps of their own."""

    total: calc.Total
    figure: calc.Figure
    nested: bool


def totals_of(
    report: Any, options: Options, checked: Sequence[calc.Totals] = ()
) -> calc.Totals:
    """`checked` are those that a check has computed already."""
    if len(checked) == 1 == len(report.facility_site_information):
        return checked[0]
    try:
        return calc.totals(
            report, potentials=options.potentials, counts_in=options.counts_in
        )
    except calc.CalculationError as error:
        message = f"The totals cannot be computed: {error}."
        lost = losses(Places(report)).findings
        raise ReportError([*lost, Finding("totals-not-computable", message)]) from None


def unit_values(totals: calc.Totals) -> list[calc.Derived]:
    return [value for each in totals.subparts.values() for value in each.unit_values]


def facility_totals(totals: calc.Totals) -> list[calc.Total]:
    return [totals.non_biogenic_co2e, totals.biogenic_co2, totals.supplier_co2e]


def trail(totals: calc.Totals) -> dict[str, list[Step]]:
    """Every derived figure under a heading, from the facility down to the units."""

    def steps(members: list[calc.Total], *, nested: bool) -> list[Step]:
        return [Step(total, total.figure, nested) for total in members if total.figure]

    sections = {"Facility": steps(facility_totals(totals), nested=False)}
    for name, subpart in totals.subparts.items():
        gases = [t for t in subpart.gases.values() if isinstance(t, calc.Derived)]
        sections[f"Subpart {name}"] = [
            *steps([subpart.co2e], nested=False),
            *steps(list(gases), nested=True),
        ]
    sections["Unit-level values"] = steps([*unit_values(totals)], nested=True)
    return {heading: members for heading, members in sections.items() if members}


def verdict(total: calc.Total) -> str:
    """How a stated value compares with the computed one; empty if nothing is amiss."""
    if total.value is None:
        return "cannot be computed"
    if not isinstance(total, calc.Derived) or total.stated == total.value:
        return ""
    if total.stated is None:
        return "not stated"
    return "within rounding" if total.agrees else "differs"


def notes_on(totals: calc.Totals) -> list[str]:
    units = unit_values(totals)
    notes = [*totals.notes, *(c for v in units if v.figure for c in v.figure.cautions)]
    doubtful = [v for v in units if v.stated is not None and not v.agrees]
    if doubtful:
        which = "; ".join(value.label for value in doubtful[:3])
        more = f"; and {len(doubtful) - 3} more" if len(doubtful) > 3 else ""
        notes.append(
            "The totals take unit-level values as stated, though some do not follow"
            f" from their inputs ({which}{more})"
        )
    return [f"{note}." for note in dict.fromkeys(notes)]


def plain(value: Decimal | None) -> str | None:
    return None if value is None else format(value, "f")
