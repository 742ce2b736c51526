"""A fuel's samples by the month: how they are averaged, and which are missing."""

from decimal import Decimal
from itertools import groupby

from ghgrp._rules.plausible import PROPERTIES
from ghgrp._subparts.c.sample_doubts import usual
from ghgrp._subparts.c.sheets import columns as c
from ghgrp._subparts.c.sheets.equations import ARGUMENTS, ELEMENTS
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


def doubt_unreported(burned: Burned, work: Worksheet) -> None:
    """For inputs that do not go into the report, whose rules judge those that do."""
    if burned.reports_months:
        return
    rows = [month for month in burned.months if month.get(c.QUANTITY) != 0]
    is_monitored = burned.equation.is_monitored and not burned.row.get(c.F_FACTOR)
    if burned.unit in ranges.HEATING_VALUES and (burned.samples or is_monitored):
        found = rows_named(burned.listed or "", work.year)
        fuel = found[0].fuel if found else None
        bounds = {k: usual(fuel, burned.unit, name) for k, name in ELEMENTS.items()}
        doubts.in_range(work, [burned.row] if is_monitored else rows, bounds)
    for key in burned.samples:
        doubts.steady(work, rows, key, PROPERTIES)
    doubts.steady(work, burned.months, c.QUANTITY)


def _period(burned: Burned, month: str) -> int:
    length = _MONTHS_TO_A_SAMPLE.get(str(burned.row.get(c.FREQUENCY)), 12)
    return MONTHS.index(month) // length


def count_samples(burned: Burned, months: list[Record], key: str) -> int:
    """To be weighted, a quarter's or half-year's sample is repeated in its months."""
    if not (burned.is_weighted and burned.row.get(c.FREQUENCY) in _MONTHS_TO_A_SAMPLE):
        return len(months)
    values = [value for value, _ in groupby(month.get(key) for month in months)]
    return max(len(values), len({_period(burned, m.get("Month")) for m in months}))


def _note_missed_periods(
    burned: Burned, used: list[Record], key: str, work: Worksheet
) -> None:
    row, rows = burned.row, burned.months
    # Without the months' quantities, none is known to have been idle.
    places = dict.fromkeys(() if burned.amounts else c.months_of(row), row)
    places |= {month.get("Month"): month for month in used}
    missed = {_period(burned, name): (name, place) for name, place in places.items()}
    for name in work.each([month for month in rows if month.get(key)], "Month"):
        missed.pop(_period(burned, name), None)
    for name, place in missed.values():
        message = (
            f"Sampling is {str(row.get(c.FREQUENCY)).lower()}, and the period that holds "
            f"{name} has no sample. If fuel was burned in it, enter the mean of those "
            "before and after it, and mark it as substituted (98.35(b)(1))"
        )
        work.caution(place, key, message)
