"""A fuel's samples by the month: how they are averaged, and which are missing."""

from decimal import Decimal

from ghgrp._rules.plausible import PROPERTIES
from ghgrp._subparts.c.sheets import columns as c
from ghgrp._subparts.c.sheets.equations import (
    ARGUMENTS,
)
from ghgrp._subparts.c.sheets.fuel_row import Burned, months_in_order, refuse, required
from ghgrp._subparts.common import ranges
from ghgrp._subparts.common.inputs import require_carbon_unit
from ghgrp._workbook import doubts
from ghgrp._workbook.cells.dates import MONTHS
from ghgrp._workbook.table import Record
from ghgrp._workbook.worksheet import IncompleteError, Worksheet, has_any
from ghgrp_calc._surface import rows_named

_FREQUENT = ("Hourly", "Daily", "Weekly", "Monthly")
_MONTHS_TO_A_SAMPLE = {"Quarterly": 3, "Semiannually": 6}
# From this rating, in mmBtu/hr, monthly samples must be weighted: 98.33(a)(2)(ii).
_WEIGHTED_FROM = 100


def read_samples(burned: Burned, work: Worksheet) -> None:
    """Take each property from the fuel's row or its months, and fill missed samples."""
    row, rows, amounts = burned.row, burned.months, burned.amounts
    if any(r.faulty for r in (row, *rows)):
        raise IncompleteError
    keys = [key for key in ARGUMENTS if has_any(rows, key)]
    why = f"This is on {c.MONTHS} too. Give the year's average or the samples, not both"
    refuse(work, [row], keys, why)
    require_carbon_unit([row, *rows], burned.unit, work)
    if not (keys and burned.quantity):
        return
    is_frequent = required(work, row, c.FREQUENCY, "Choose one") in _FREQUENT
    used = [r for r, amount in zip(rows, amounts, strict=False) if amount]
    is_complete = all(r.get(key) is not None for r in used for key in keys)
    average = row.get(c.AVERAGE)
    burned.is_weighted = bool(amounts) and (
        average == "Weighted" if average else is_frequent or is_complete
    )
    assert row.parent is not None
    is_large = (row.parent.get(c.CAPACITY) or 0) >= _WEIGHTED_FROM
    if not burned.is_weighted and (average == "Weighted" or (is_frequent and is_large)):
        message = (
            f"From {_WEIGHTED_FROM} mmBtu/hr, monthly samples are weighted by each "
            f"month's quantity (98.33(a)(2)(ii)). Give those on {c.MONTHS}, and leave "
            f"{c.AVERAGE} blank"
        )
        raise work.stop(row, c.AVERAGE if average else c.QUANTITY, message)
    for key in keys:
        if is_frequent:
            if not amounts:
                rows = burned.months = months_in_order(row, rows, work)
            running = amounts or [Decimal(1)] * len(rows)
            burned.samples[key], _ = work.sampled(rows, key, running, "C", c.FLAGS[key])
        elif burned.is_weighted:
            fix = "To weight the samples, repeat each in all the months that it covers"
            burned.samples[key] = work.measured(rows, key, amounts, fix)
        else:
            burned.samples[key] = [month.get(key) for month in rows]
            _note_missed_periods(burned, used, key, work)


def doubt_months(burned: Burned, work: Worksheet) -> None:
    """For months that do not go into the report, whose rules judge those that do."""
    rows = [month for month in burned.months if month.get(c.QUANTITY) != 0]
    listed = rows_named(burned.listed or "", work.year)
    is_liquid, is_usual = burned.unit == "gallons", burned.listed != "Fuel Gas"
    if burned.samples:
        bounds = {
            c.HHV: (
                ranges.heating_value(listed[0].fuel)
                if listed and is_usual
                else ranges.HEATING_VALUES[burned.unit]
            ),
            c.CARBON: ranges.CARBON_PER_GALLON if is_liquid else ranges.CARBON_BY_MASS,
            c.WEIGHT: ranges.MOLECULAR_WEIGHT,
        }
        doubts.in_range(work, rows, bounds)
    for key in burned.samples:
        doubts.steady(work, rows, key, PROPERTIES)
    doubts.steady(work, burned.months, c.QUANTITY)


def _note_missed_periods(
    burned: Burned, used: list[Record], key: str, work: Worksheet
) -> None:
    frequency = str(burned.row.get(c.FREQUENCY))
    length = _MONTHS_TO_A_SAMPLE.get(frequency, 12)

    def period(month: Record) -> int:
        return MONTHS.index(month.get("Month")) // length

    sampled = {period(month) for month in burned.months if month.get(key)}
    missed = {period(month): month for month in used if period(month) not in sampled}
    for month in missed.values():
        message = (
            f"Sampling is {frequency.lower()}, and the period that holds this month has "
            "no sample. Enter the mean of those before and after it, and mark it as "
            "substituted (98.35(b)(1))"
        )
        work.caution(month, key, message)
