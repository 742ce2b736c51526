"""Fill in the values that a report's own data determine, from the units upwards."""

from collections.abc import Callable, Mapping
from typing import Any

from ghgrp._base.findings import Finding
from ghgrp._workbook.objects.cell_places import CellPlaces
from ghgrp._workbook.worksheet import Worksheet
from ghgrp_calc import Derived, derived_values


def settle(
    places: CellPlaces,
    work: Worksheet,
    *,
    coal_option: Callable[[Any], bool | None],
    merged: bool,
    counts_in: Mapping[str, str] | None,
) -> list[tuple[Derived, Finding]]:
    """Keep each figure that is right, and write the others.

    Returns those that cannot be worked out, each with the finding that says why.
    """

    stuck = []
    has_no_emitter = False
    for derived in derived_values(
        places.report, coal_option=coal_option, counts_in=counts_in
    ):
        is_total = derived.kind == "facility_total"
        if derived.figure is None:
            # A total that was exported before the merge is no longer the whole.
            if derived.stated is None or (is_total and merged and work.corrects):
                stuck.append((derived, _why(derived, places)))
            continue
        if is_total and "non_biogenic" in derived.field:
            has_no_emitter = not derived.figure.inputs
        is_moot = (
            is_total
            and not derived.figure.inputs
            and (has_no_emitter or "supplier" in derived.field)
        )
        if derived.agrees or (is_moot and work.corrects and derived.stated is None):
            continue
        if derived.conflict and not work.corrects:
            continue  # it follows another of EPA's texts, and a rule warns of that
        if derived.stated is not None or work.corrects:
            spot = places.spot_of(derived.owner, derived.field)
            origin = derived.label
            work.differs(
                spot, derived.stated, derived.figure.rounded, origin, derived.hint
            )
        derived.write()
    return stuck


def _why(derived: Derived, places: CellPlaces) -> Finding:
    spot = places.spot_of(derived.owner, derived.field)
    message = f"{derived.label} cannot be worked out: {'; '.join(derived.problems[:5])}"
    if derived.kind == "facility_total":
        message += ". If need be, add this item to the sheet with your own figure"
    return spot.error("workbook-input", message)
