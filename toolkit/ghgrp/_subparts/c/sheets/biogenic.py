"""A source's biogenic CO2 from its fuels, whose inputs the report may not hold."""

from collections.abc import Sequence
from decimal import Decimal

from ghgrp._subparts.c.sheets import columns as c
from ghgrp._subparts.c.sheets.fuel_row import Burned
from ghgrp._workbook.table import Record
from ghgrp._workbook.worksheet import Worksheet, has_any, round_to
from ghgrp_calc._surface import FuelFigures, default_share

PART_75_CO2 = "Part75Details/AnnualCO2EmissionsMeasuredByPart75Method/CalculatedValue"
_BIOGENIC = "CO2EmissionsAllBiomassFuelsCombined/CalculatedValue"


def add_biogenic(
    source: Record,
    unit: Record,
    fuels: Sequence[tuple[Burned, FuelFigures | None]],
    work: Worksheet,
) -> None:
    """The sum of the fuels', unless flue gas samples or volumes give the share."""
    cems, quarters = source.rows(c.CEMS), source.rows(c.QUARTERS)
    parts = [(b.row, f.biogenic_co2) for b, f in fuels if f and f.biogenic_co2]
    if not parts or has_any(quarters, c.FRACTION) or has_any(cems, c.VOLUME):
        return
    # 98.33(e) offers a monitored unit several methods, and a stated CO2 shows none.
    is_open = any(b.equation.is_monitored or not figures for b, figures in fuels)
    if is_open and has_any([source, *cems], c.BIOGENIC_CO2):
        return
    total = sum((figure.rounded for _, figure in parts), Decimal(0))
    for burned, figures in fuels:
        if not figures:
            total += round_to((burned.row.get(c.CO2) or 0) * _share(burned, work), 1)
    if all(b.equation.is_monitored and _share(b, work) == 1 for b, _ in fuels):
        measured = unit.get(PART_75_CO2) or sum(q.get(c.CO2) or 0 for q in quarters)
        if total < measured:
            message = (
                f"The unit burns only biomass, whose heat input gives {total} of the "
                f"{measured} t of CO2 measured, so the rest counts as fossil. Unless "
                f"that is from sorbent or a process, enter {measured} as {c.BIOGENIC_CO2}"
            )
            work.caution(source, c.BIOGENIC_CO2, message)
        elif measured:
            total, parts = round_to(measured, 1), []
    for row, figure in parts:
        work.keep(row, figure)
    work.put(unit, _BIOGENIC, total, "the sum of its fuels' biogenic CO2")


def _share(burned: Burned, work: Worksheet) -> Decimal:
    share = default_share(burned.listed, work.year) if burned.listed else None
    return share.value if share else Decimal(0)
