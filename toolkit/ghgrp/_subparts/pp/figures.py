"""Subpart PP: quantities in the report's units, and the end uses that go unsaid."""

from decimal import Decimal

from ghgrp._subparts.common.inputs import convert
from ghgrp._workbook.table import Record
from ghgrp._workbook.worksheet import Worksheet, has_any

_USES = "PP End uses"
# By sheet: the quantity that a `Quantity unit` speaks of, and the report's unit.
QUANTITIES = {
    "PP Quarters by mass": ("MassofCO2/MeasureValue", "metric tons"),
    "PP Quarters by volume": (
        "VolumetricFlowofCO2/MeasureValue",
        "standard cubic meters",
    ),
    _USES: ("QuantityofCO2/MeasureValue", "metric tons"),
    "PP Sequestration sites": ("Co2Quantity/MeasureValue", "metric tons"),
}


def complete(form: Record, work: Worksheet) -> None:
    for row in form.walk():
        if row.table.name in QUANTITIES:
            with work.computing(row):
                convert([row], *QUANTITIES[row.table.name], work)
    _complete_uses(form, work)


def _complete_uses(form: Record, work: Worksheet) -> None:
    """EPA wants every end use, so a listed one that was left blank is given as 0."""
    uses = form.rows(_USES)
    untouched = [row for row in form.untouched if row.table.name == _USES]
    tons = QUANTITIES[_USES][0]
    # What an exported report left out stays out.
    if not has_any(uses, tons) or (work.corrects and not untouched):
        return
    table = uses[0].table
    trader = form.get("ImporterExporterType") or ""
    ways = [way for way in ("Import", "Export") if way in trader] or ["All"]
    directions = [table.by_key["ImportExport"].value.parse(way) for way in ways]
    for row in uses:
        row.fill(tons, Decimal(0))
        row.fill("ImportExport", None if directions[1:] else directions[0])
    given = {(row.get("ApplicationName"), row.get("ImportExport")) for row in uses}
    for name in dict.fromkeys(row.get("ApplicationName") for row in untouched):
        for direction in directions:
            if (name, direction) not in given:
                row = form.add(table)
                row.fill("ApplicationName", name)
                row.fill("ImportExport", direction)
                row.fill(tons, Decimal(0))
