"""Whether the inputs that only a workbook holds can be right. All give warnings."""

from collections.abc import Iterable, Mapping, Sequence
from decimal import Decimal
from itertools import islice, pairwise

from ghgrp._rules.doubts import IMPLAUSIBLE, OUTLIER, TWICE
from ghgrp._rules.plausible import AMOUNTS, Bounds, Ratio, Spread, out_of_bounds
from ghgrp._rules.wording import grouped
from ghgrp._schemas.model.lexical import quoted
from ghgrp._workbook.table import Record
from ghgrp._workbook.worksheet import Worksheet

# A sample enters its month's CO2 in full, so this is closer than the reports' PROPERTIES.
# It doubts 4 of 266 series of carbon content, molecular weight and heating value
# that were reported to EPA.
SAMPLES = Spread(above=Decimal("1.3"), below=Decimal("1.3"))
# Less than the 1,000 of Mscf or kg, since the periods themselves vary.
_ANOTHER_UNIT = 300


def in_range(
    work: Worksheet, rows: Iterable[Record], bounds: Mapping[str, Bounds]
) -> None:
    """Each column, by its key, lies in its physical range. Two may be swapped."""
    for row in rows:
        if row in work.doubted:
            continue
        keys = {row.table.by_key[k].label: k for k in bounds if row.get(k) is not None}
        readings = ((name, Decimal(row.get(k)), bounds[k]) for name, k in keys.items())
        # Two figures out of range in one row mostly have one cause.
        for name, doubt in islice(out_of_bounds(*readings), 1):
            work.doubt(row, keys[name], doubt, IMPLAUSIBLE)


def steady(
    work: Worksheet, rows: Sequence[Record], key: str, spread: Spread = AMOUNTS
) -> None:
    """No period is far from the others. Call it after `in_range`."""
    periods = {
        _period(row): row
        for row in rows
        if row.get(key) is not None and row not in work.doubted
    }
    numbers = {period: row.get(key) for period, row in periods.items()}
    name = rows[0].table.by_key[key].label if rows else ""
    for period, doubt in spread.doubts(name, numbers):
        work.doubt(periods[period], key, doubt, OUTLIER)


def in_one_unit(work: Worksheet, rows: Sequence[Record], key: str) -> None:
    """`steady` finds one or two stray periods, and this a unit that changes for longer."""
    running = (row for row in rows if row.get(key) and row not in work.doubted)
    ordered = sorted(running, key=lambda row: row.get(key))
    for low, high in pairwise(ordered[1:-1]):
        if high.get(key) > low.get(key) * _ANOTHER_UNIT:
            count = ordered.index(high)
            message = (
                f"{count} periods have at most {grouped(low.get(key))}, and the other "
                f"{len(ordered) - count} at least {grouped(high.get(key))}. Check that "
                "all are in one unit"
            )
            work.doubt(low, key, message, OUTLIER)


def idle_but_sampled(
    work: Worksheet, rows: Sequence[Record], key: str, sample: str
) -> None:
    """The one period of 0 is no outage if it has a sample like all the others."""
    idle = [row for row in rows if not row.get(key)]
    if len(idle) == 1 < len(rows) and idle[0].get(sample):
        message = (
            f"{key} is 0 in {_period(idle[0])} alone, though that has its {sample}. "
            "Enter the quantity or, if nothing ran, leave the samples blank"
        )
        work.doubt(idle[0], key, message, OUTLIER)


def _period(row: Record) -> str:
    listed = row.table.listed
    return str(row.values.get(listed)) if listed else f"period {row.get('Period')}"


def against(
    work: Worksheet,
    row: Record,
    key: str | None,
    stated: tuple[str, Decimal | None],
    implied: tuple[str, Decimal | None],
    ratio: Ratio,
    usual: Ratio | None = None,
) -> None:
    """A named figure against another, unless a doubt in or below the row explains it.

    Where `ratio` is wide, a narrower `usual` one tells better which slip was made.
    """
    (name, number), (origin, other) = stated, implied
    if number is None or other is None or row in work.doubted:
        return
    if not ratio.holds(number, other):
        work.doubt(row, key, str((usual or ratio).doubt(name, number, origin, other)))


def entered_once(
    work: Worksheet, owners: Iterable[Record], sheet: str, key: str
) -> None:
    """No two owners have the same uneven quantities in every period."""
    seen: dict[tuple[Decimal | None, ...], Record] = {}
    for owner in owners:
        rows = owner.rows(sheet)
        series = tuple(row.get(key) for row in rows)
        if len(set(series)) > 3 and seen.setdefault(series, owner) is not owner:
            message = (
                f"{quoted(owner.name)} has the same figures as "
                f"{quoted(seen[series].name)} in every period. Check that each has "
                "its own"
            )
            work.doubt(rows[0], key, message, TWICE)
