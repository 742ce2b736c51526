"""The energy industry's CH4 factor for coal, which a report does not state."""

from typing import Any

from ghgrp._workbook.layout.inputs import choice_column
from ghgrp._workbook.table import Record
from ghgrp_calc import derived_values

COAL_OPTION = "Energy-industry CH4 factor"
COLUMN = choice_column(
    COAL_OPTION,
    ("Y", "N"),
    "Y if this coal takes 0.001 kg CH4/mmBtu, which the note to Table C-2 "
    "allows the energy industry. Blank means N.",
)


def coal_option(records: dict[int, Record], fuel: Any) -> bool | None:
    chosen = records[id(fuel)].get(COAL_OPTION) if id(fuel) in records else None
    return None if chosen is None else bool(chosen == "Y")


def mark_coal_option(report: Any, records: dict[int, Record]) -> None:
    """Write Y beside each coal whose CH4 fits only the energy industry's factor."""
    fits_either, fits_default = (
        {
            id(derived.owner)
            for derived in derived_values(report, coal_option=option)
            if derived.field.startswith("ch4_") and derived.agrees
        }
        for option in (None, False)
    )
    for fuel in (fits_either - fits_default) & records.keys():
        records[fuel].fill(COAL_OPTION, "Y")
