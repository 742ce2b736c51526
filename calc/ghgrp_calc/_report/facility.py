"""The three facility totals, from the subparts' totals."""

from collections.abc import Iterable, Sequence
from dataclasses import replace

from ghgrp_calc._arithmetic import ZERO
from ghgrp_calc._figure import new_figure, new_term
from ghgrp_calc._gases import BIOGENIC_CO2, CO2E, TONS, add, places_of
from ghgrp_calc._report.conflicts import INJECTION, WHOLE_TONS, fits_section_6
from ghgrp_calc._report.derive import half_place, other_potentials_hint, placed
from ghgrp_calc._report.gas_totals import Potentials, co2e_range
from ghgrp_calc._report.results import (
    Derived,
    Range,
    SubpartTotals,
    Total,
    fits_any,
    new_total,
)
from ghgrp_calc._report.survey import side_of

DIRECT = "total_non_biogenic_co2e_facility_subparts_c_to_jj"
BIOGENIC = "total_biogenic_co2_facility_subparts_c_to_jj"
SUPPLIER = "total_co2e_supplier_subparts_kk_to_pp"
LABELS = {
    DIRECT: "Facility CO2e without biogenic CO2",
    BIOGENIC: "Facility biogenic CO2",
    SUPPLIER: "Supplier CO2e",
}
_CITATIONS = {
    DIRECT: "40 CFR 98.3(c)(4)(i)",
    BIOGENIC: "40 CFR 98.3(c)(4)(ii)",
    SUPPLIER: "40 CFR 98.3(c)(5)(i)",
}


def _added(ranges: Iterable[Range]) -> Range:
    low = high = ZERO
    for least, most in ranges:
        low, high = low + least, high + most
    return low, high


def _sum(field: str, parts: Sequence[Total], unplaced: Sequence[str]) -> Total:
    label = LABELS[field]
    problems, terms, ranges = list(unplaced), [], []
    for part in parts:
        problems += part.problems
        if part.figure:
            terms.append(
                new_term(part.label, part.figure.rounded, TONS, "", "", part.figure)
            )
            ranges.append(part.accepted[0])
    if problems:
        known = [part.at_least if part.value is None else part.value for part in parts]
        # A supplier's missing figure may be an export.
        least = None if field == SUPPLIER else sum(filter(None, known), ZERO)
        return Total(label=label, problems=tuple(problems), at_least=least)
    figure = new_figure(
        name=label,
        equation="Roll-up",
        citation=_CITATIONS[field],
        formula=(
            "sum of the subparts' rounded values" if terms else "no subpart adds to it"
        ),
        unrounded=add(terms),
        unit=TONS,
        places=places_of(CO2E),
        inputs=tuple(terms),
    )
    low, high = _added(ranges)
    slack = half_place(CO2E) if len(parts) > 1 else ZERO
    return new_total(
        label=label, figure=figure, accepted=((low - slack, high + slack),)
    )


def _amount(subpart: SubpartTotals) -> str:
    co2e = subpart.co2e.value
    return "" if co2e is None else f", with its {co2e:f} t of CO2e"


def _with_conflict(total: Derived, subparts: Sequence[SubpartTotals]) -> Derived:
    if total.stated is None or total.figure is None:
        return total
    injected = [s.co2e.value or ZERO for s in subparts if side_of(s.name) == "neither"]
    if fits_any(total.stated - sum(injected), total.accepted):
        return replace(total, conflict=INJECTION)
    if any(
        fits_section_6(total, total.stated, s.co2e) for s in subparts if s.name == "X"
    ):
        return replace(total, conflict=WHOLE_TONS)
    return total


def facility_totals(
    details: object, subparts: Sequence[SubpartTotals], year: int, supplied: Potentials
) -> tuple[Derived, Derived, Derived]:
    """The direct emitter's CO2e, its biogenic CO2, and the supplier's CO2e."""
    unplaced = [
        f"Subpart {subpart.name}: it is not known here which facility total it"
        f" counts in{_amount(subpart)}; say so with --counts-in {subpart.name}=direct, supplier or neither"
        " (in Python, counts_in), by 40 CFR 98.3(c)(4) and (5)"
        for subpart in subparts
        if subpart.side == "unknown"
    ]

    def co2e(field: str, members: Sequence[SubpartTotals]) -> Derived:
        parts = [subpart.co2e for subpart in members]
        total = placed(_sum(field, parts, unplaced), "facility_total", details, field)
        if total.agrees:
            return total
        total = other_potentials_hint(
            total,
            year,
            lambda other: [
                _added(co2e_range(s.gases, other, supplied) for s in members)
            ],
        )
        return _with_conflict(total, subparts) if field == DIRECT else total

    direct = [subpart for subpart in subparts if subpart.side == "direct"]
    biogenic = [s.gases[BIOGENIC_CO2] for s in direct if BIOGENIC_CO2 in s.gases]
    return (
        co2e(DIRECT, direct),
        placed(_sum(BIOGENIC, biogenic, unplaced), "facility_total", details, BIOGENIC),
        co2e(SUPPLIER, [subpart for subpart in subparts if subpart.side == "supplier"]),
    )
