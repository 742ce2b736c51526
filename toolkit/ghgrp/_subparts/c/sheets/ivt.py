"""Inputs that go to EPA's Inputs Verification Tool, and so stay out of the report."""

from collections.abc import Sequence
from dataclasses import fields
from decimal import Decimal
from typing import Any

from ghgrp._subparts.c.sheets import columns as c
from ghgrp._subparts.c.sheets.equations import ARGUMENTS
from ghgrp._subparts.c.sheets.fuel_row import Burned
from ghgrp._subparts.fuels.coal_option import COAL_OPTION
from ghgrp._workbook.table import Record
from ghgrp._workbook.worksheet import Worksheet
from ghgrp_calc._surface import FuelFigures, show


def list_inputs(
    source: Record, fuels: Sequence[tuple[Burned, FuelFigures | None]], work: Worksheet
) -> None:
    """For a fuel whose inputs the workbook lacks too, a rule gives the reminder."""
    lines = [
        f"\n  {burned.row.name}, Equation {burned.equation.label}: "
        + "; ".join(_inputs(burned, figures))
        for burned, figures in fuels
        if figures
    ]
    if lines:
        work.notes.append(
            f"The inputs of {source.name} are not in the report. They must still be "
            f"entered in EPA's Inputs Verification Tool (IVT):{''.join(lines)}"
        )


def _inputs(burned: Burned, figures: FuelFigures) -> list[str]:
    row, unit = burned.row, burned.unit
    assert burned.quantity is not None
    found = [f"{show(burned.quantity)} {unit}"]
    if burned.equation.is_monitored and unit != "mmBtu":
        found.append(f"heat input {show(figures.quantity)} mmBtu")
    for key in (*ARGUMENTS, c.MOISTURE, c.TEMPERATURE, c.BOILER, c.F_FACTOR):
        is_mean = key in burned.samples
        value = getattr(figures, ARGUMENTS[key]) if is_mean else row.get(key)
        if value is not None:
            found.append(f"{'mean ' * is_mean}{key.lower()} {show(Decimal(value))}")
    found += [f"{name} {show(share)} of it" for name, share in burned.shares.items()]
    if row.get(COAL_OPTION) == "Y":
        found.append("the energy industry's CH4 factor")
    if burned.amounts and burned.equation.tier in ("2", "3"):
        found.append(f"each month's values on {c.MONTHS}")
    return found


def withhold(subpart: Any) -> None:
    for unit in subpart.units_c_details:
        if any(
            getattr(part, "use_ivt_indicator", None) == "Y" for part in _parts(unit)
        ):
            for fuel in unit.tier_fuel_details:
                for tier in _parts(fuel):
                    for field in fields(tier):
                        if field.name.startswith("equation_"):
                            setattr(tier, field.name, None)


def _parts(obj: Any) -> list[Any]:
    values = (getattr(obj, field.name) for field in fields(obj))
    return [value for value in values if hasattr(value, "__dataclass_fields__")]
