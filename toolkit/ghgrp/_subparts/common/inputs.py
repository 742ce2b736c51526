"""Input columns that several subparts share, with their notes and their checks."""

from collections.abc import Iterable, Sequence

from ghgrp._rules.plausible import Bounds
from ghgrp._subparts.common import quantity_units, ranges
from ghgrp._workbook import doubts
from ghgrp._workbook.cells.cell_values import is_percent
from ghgrp._workbook.layout.inputs import number_column
from ghgrp._workbook.table import Column, Record
from ghgrp._workbook.worksheet import IncompleteError, Worksheet, has_any, plain

# The first year that EPA's schema is known to ask for the annual averages of G and S.
AVERAGES_FROM = 2019

IDLE = "Enter 0 for an idle month."
GAP = "Leave a missed sample blank: it is substituted as the rule says."
CARBON = number_column(
    "Carbon content",
    "kg C per kg or per gallon",
    f"Per gallon for a liquid measured in gallons, otherwise per kg. {GAP}",
    never_zero=True,
)
WEIGHT = "Molecular weight"
_SOLUTION = Bounds("a solution's carbon content", "0", ranges.CARBON_PER_GALLON.high)


def unit_column(*wanted: str) -> Column:
    note = (
        "Only if the quantity is not in its heading's unit. It is converted; no other "
        "column is."
    )
    return quantity_units.unit_column(wanted, note)


def convert(rows: Iterable[Record], key: str, wanted: str, work: Worksheet) -> None:
    """Bring a column to the `wanted` unit from each row's `Quantity unit`."""
    is_complete = True
    for row in rows:
        column = row.table.by_key.get(key)
        if column is None or (number := row.number(key)) is None:
            continue
        try:
            unit = quantity_units.unit_in(
                row, work, wanted, what=f"what is in {wanted}"
            )
        except IncompleteError:
            row.faulty.add(column)
            del row.values[column]
            is_complete = False
            continue
        if unit not in (None, wanted):
            amount = quantity_units.convert(number, str(unit), wanted)
            row.values[column] = plain(amount)
    work.require(is_complete)


def has_months(unit: Record, months: list[Record], key: str, work: Worksheet) -> bool:
    """Whether a unit's CO2 is to be worked out. If not, it must be typed under `key`."""
    if has_any(months, "Quantity", CARBON.key, WEIGHT):
        return True
    # An exported report is left as it was, and the rules say what it lacks.
    if not (unit.is_filled(key) or work.corrects):
        work.stop(unit, key, "Enter the monthly quantities, or else this figure")
        work.excuse(unit)
    return False


def check_material(
    rows: Sequence[Record], unit: str, work: Worksheet, **known: Bounds
) -> None:
    """The months of a material in scf, gallons or kg, before gaps are substituted.

    `known` may hold a `carbon` and a `weight` that are closer than any material's.
    """
    require_carbon_unit(rows, unit, work)
    by_mass = known.get("carbon", ranges.CARBON_BY_MASS)
    # What may be mostly water has no least carbon content, by the gallon either.
    by_gallon = ranges.CARBON_PER_GALLON if by_mass.low else _SOLUTION
    bounds = {CARBON.key: by_gallon if unit == "gallons" else by_mass}
    if unit == "scf":
        bounds[WEIGHT] = known.get("weight", ranges.MOLECULAR_WEIGHT)
    running = [row for row in rows if row.get("Quantity")]
    doubts.in_range(work, running, bounds)
    for key in bounds:
        doubts.steady(work, running, key, doubts.SAMPLES)
    doubts.steady(work, rows, "Quantity")
    doubts.in_one_unit(work, rows, "Quantity")


def require_carbon_unit(rows: Sequence[Record], unit: str, work: Worksheet) -> None:
    """The one column holds fractions, or kg per gallon, by the row's material."""
    stopped = None
    for row in rows:
        carbon, weight = row.get(CARBON.key) or 0, row.get(WEIGHT)
        if unit != "gallons" and carbon > 1:
            message = f"{carbon} is not a fraction from 0 to 1; enter 85% as 0.85"
            if weight and weight <= 1:
                message = (
                    f"Carbon content is {carbon} and Molecular weight is {weight}. The "
                    "two look swapped. Correct them"
                )
            stopped = work.stop(row, CARBON.key, message)
        elif unit == "gallons" and is_percent(row.raw.get(CARBON)):
            message = "This liquid takes kg of carbon per gallon, not a percentage"
            stopped = work.stop(row, CARBON.key, message)
    if stopped:
        raise stopped
