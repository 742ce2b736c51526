"""The change in a facility's totals from an earlier report."""

from collections import defaultdict
from decimal import Decimal
from typing import NamedTuple

import ghgrp_calc as calc
from ghgrp._operations.summary.chart import unit_label
from ghgrp._operations.summary.facility import Facility
from ghgrp._operations.summary.review import facility_totals, verdict
from ghgrp_calc._surface import potentials_in_words

# None is a value that cannot be computed. One that a report lacks has no key.
Values = dict[str, Decimal | None]


class Row(NamedTuple):
    label: str
    before: Decimal | None
    now: Decimal | None
    change: Decimal | None
    percent: Decimal | None
    remark: str


class Change(NamedTuple):
    year: int
    cautions: list[str]
    sections: dict[str, list[Row]]


def _row(label: str, earlier: Values, current: Values) -> Row:
    before, now = earlier.get(label, Decimal()), current.get(label, Decimal())
    if before is None or now is None:
        return Row(label, before, now, None, None, "cannot be computed")
    if label not in earlier:
        return Row(label, None, now, now, None, "new")
    if label not in current:
        return Row(label, before, None, -before, None, "no longer reported")
    percent = 100 * (now - before) / abs(before) if before else None
    return Row(label, before, now, now - before, percent, "")


def _sections(totals: calc.Totals) -> dict[str, Values]:
    sections = {"Facility": {t.label: t.value for t in facility_totals(totals)}}
    for name, subpart in totals.subparts.items():
        gases = {gas: total.value for gas, total in subpart.gases.items()}
        sections[f"Subpart {name}"] = {"CO2e": subpart.co2e.value} | gases
    return sections


def _units(totals: calc.Totals, left_out: set[str]) -> Values:
    units: defaultdict[str, Decimal] = defaultdict(Decimal)
    for name, subpart in totals.subparts.items():
        for share in subpart.contributions:
            if share.unit is not None and name not in left_out:
                units[unit_label(name, share)] += share.co2e
    return {unit: calc.round_emissions(co2e, "CO2e") for unit, co2e in units.items()}


def change(
    facility: Facility, totals: calc.Totals, other: Facility, earlier: calc.Totals
) -> Change:
    year, then = totals.reporting_year, earlier.reporting_year
    cautions = []
    if other.identifier != facility.identifier:
        cautions.append(
            f"The other report is of another facility: {other.name}"
            f" (ID {other.identifier})."
        )
    if then != year - 1:
        cautions.append(f"The other report is for {then}, not for {year - 1}.")
    if potentials_in_words(then) != potentials_in_words(year):
        cautions.append(
            f"Part of the change in CO2e comes from the warming potentials:"
            f" {potentials_in_words(then)} in {then}, {potentials_in_words(year)} in {year}."
        )
    if any(verdict(total) == "differs" for total in facility_totals(earlier)):
        cautions.append(
            "The other report states facility totals that its own data do not give;"
            " the computed ones are shown."
        )
    # A subpart without a CO2e has no units to show, which is not to say they closed.
    unknown = {
        name
        for report in (totals, earlier)
        for name, subpart in report.subparts.items()
        if subpart.co2e.value is None
    }
    before, now = (
        _sections(report) | {"CO2e by unit": _units(report, unknown)}
        for report in (earlier, totals)
    )
    sections = {}
    for heading in sorted(now | before, key=lambda heading: heading == "CO2e by unit"):
        old, new = before.get(heading, {}), now.get(heading, {})
        if old or new:
            sections[heading] = [_row(label, old, new) for label in new | old]
    return Change(then, cautions, sections)
