"""A row of C Fuels as the report's TierFuelDetails, with its figures."""

import re
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace

from ghgrp._subparts.c.burned import TIRES, WASTE
from ghgrp._subparts.c.sheets import columns as c
from ghgrp._subparts.c.sheets import fuel_inputs
from ghgrp._subparts.c.sheets.equations import ARGUMENTS, INPUTS, places
from ghgrp._subparts.c.sheets.fuel_row import (
    Burned,
    choose,
    default_dates,
    measured_in,
    refuse,
    required,
)
from ghgrp._subparts.c.sheets.samples import doubt_unreported, read_samples
from ghgrp._subparts.common.quantity_units import UNIT
from ghgrp._subparts.fuels.coal_option import COAL_OPTION
from ghgrp._workbook.layout.short import counterparts, enter, spread
from ghgrp._workbook.table import Record
from ghgrp._workbook.worksheet import Worksheet, has_any
from ghgrp_calc import CalculationError
from ghgrp_calc._surface import (
    COAL,
    FuelFigures,
    fuel_figures,
    molar_volume,
    rows_named,
)

_NEEDS = {
    "C-2a": (c.HHV,),
    "C-2c": (c.BOILER,),
    "C-3": (c.CARBON,),
    "C-4": (c.CARBON,),
    "C-5": (c.CARBON, c.WEIGHT, c.TEMPERATURE),
}
# The cell that each argument of the calculation comes from.
_CELLS = {argument: key for key, argument in ARGUMENTS.items()} | {
    "fuel": c.FUEL,
    "quantity": c.QUANTITY,
    "moisture_percent": c.MOISTURE,
    "mmbtu_per_lb": c.BOILER,
    "biogenic_fraction": c.FRACTION,
}
_TIRES_APART_FROM = 2025
_BIOMASS = re.compile(r"(?i)bio|wood|bark|sludge|liquor|paper|bagasse|hull|manure")
_FAULT = re.compile(r"(\w+)(?:, period (\d+)|, \w+)?: (.*)")


def add_fuel(
    row: Record, fuel: Record, usual_tier: str | None, work: Worksheet
) -> tuple[Burned, FuelFigures | None]:
    """There are no figures where the row states its emissions in place of inputs."""
    _name(row, fuel, work)
    tier = row.get(c.TIER) or (None if row.is_filled(c.TIER) else usual_tier)
    tier = str(tier or required(work, row, c.TIER, "Choose 1, 2 or 3"))
    tier = tier.removeprefix("Tier ")
    block = c.TIERS[tier]
    own = (c.FUEL, c.NAME, c.TIER, c.QUANTITY, COAL_OPTION, *INPUTS)
    # A monitored fuel's dates are its monitor's.
    dates = (c.START, c.END) if usual_tier == tier else ()
    placeless = spread(row, fuel, places(tier), but=(*own, *dates))
    why = "The report has no place for this under the row's tier. Leave it blank"
    refuse(work, [row], placeless, why)
    default_dates(fuel, block, work.year)
    fuel.fill(COAL_OPTION, row.get(COAL_OPTION))
    burned = choose(row, tier, work)
    enter(fuel, f"{block}/TierName", burned.equation.tier_name)
    if temperature := row.get(c.TEMPERATURE):
        volume = molar_volume(int(temperature)).value
        enter(fuel, f"{block}/MolarVolumeConstantValue", str(volume))
    read_samples(burned, work)
    doubt_unreported(burned, work)
    figures = _figures(burned, work)
    fuel_inputs.add(burned, figures, fuel, work)
    if figures:
        _add_figures(burned, figures, fuel, work)
    return burned, figures


def _name(row: Record, fuel: Record, work: Worksheet) -> None:
    kind = str(required(work, row, c.FUEL, "Choose one from the list"))
    if not kind.startswith("Blend") and row.rows(c.BLENDS):
        message = f"{kind!r} is no blend. Change its {c.FUEL}, or delete this row"
        raise work.stop(row.rows(c.BLENDS)[0], None, message)
    is_coal = any(found.group is COAL for found in rows_named(kind, work.year))
    if row.get(COAL_OPTION) == "Y" and not (is_coal or kind.startswith("Blend")):
        raise work.stop(row, COAL_OPTION, "This is for coal. Leave it blank")
    if kind in c.UNLISTED:
        enter(fuel, "OtherBlendFuelType", kind)
        fuel.fill(
            f"{kind.split()[0]}FuelName", required(work, row, c.NAME, "Name the fuel")
        )
        is_burned_apart = kind.startswith("Other") and row.get(c.TIER) in (
            "3",
            "Tier 3",
        )
        if is_burned_apart and _BIOMASS.search(row.name) and row.get(c.QUANTITY) != 0:
            _ask_for_fraction(row, work)
    else:
        enter(fuel, "FuelType", kind)
        why = "A fuel of Table C-1 takes no name. Leave it blank, or choose Other"
        refuse(work, [row], [c.NAME], why)
        if (kind, row.get(c.FRACTION)) != (TIRES, 0) or work.year >= _TIRES_APART_FROM:
            why = (
                "A fuel of Table C-1 takes its default share. Leave this blank, or give "
                f"flue gas samples on {c.QUARTERS}"
            )
            refuse(work, [row], [c.FRACTION], why)


def _ask_for_fraction(row: Record, work: Worksheet) -> None:
    assert row.parent is not None
    others = row.parent.is_filled(c.BIOGENIC_CO2), has_any(
        row.parent.rows(c.QUARTERS), c.FRACTION
    )
    if not (row.is_filled(c.FRACTION) or any(others)):
        message = (
            "This sounds like biomass, but all its CO2 counts as fossil. Give its "
            f"{c.FRACTION}, in a column of that name: 0 if it has none"
        )
        work.caution(row, c.NAME, message)


def _figures(burned: Burned, work: Worksheet) -> FuelFigures | None:
    row, equation = burned.row, burned.equation
    parts = row.rows(c.BLENDS)
    if burned.quantity is None:
        why = f"This is of no use without a {c.QUANTITY}. Enter that, or leave it blank"
        refuse(work, [row], [key for key in INPUTS if key != c.TEMPERATURE], why)
        refuse(work, burned.months, [*ARGUMENTS], why)
        return None
    if str(row.get(c.FUEL)).startswith("Blend") and not parts:
        if any(map(row.is_filled, c.FIGURES)):
            return None
        message = f"A blend needs its components. Add a row on {c.BLENDS} for each"
        raise work.stop(row, c.FUEL, message)
    if parts:
        _check_blend(burned, parts, work)
    for key in _NEEDS.get(equation.label, ()) if burned.quantity else ():
        if key not in burned.samples:
            monthly = f"Enter the year's average, or the samples on {c.MONTHS}"
            work.each([row], key, monthly if key in ARGUMENTS else "")
    is_wood = equation.label == "C-1" and str(burned.listed).startswith("Wood")
    if is_wood and burned.quantity and not row.is_filled(c.HHV):
        work.each([row], c.MOISTURE, "Enter the wood's, or 0 if its quantity is dry")
    with _blaming_its_cell(burned, work):
        if equation.is_monitored:
            return _monitored(burned, work)
        return fuel_figures(burned.use(), work.year)


def _check_blend(burned: Burned, parts: list[Record], work: Worksheet) -> None:
    row, names = burned.row, work.each(parts, "Component")
    whole = sum(work.each(parts, "Share"))
    work.in_order(row, parts, "Component", [*dict.fromkeys(names)])
    if burned.equation.label == "C-2c":
        message = "Steam is for a single fuel. Give the blend's mass (98.34(a)(3))"
        raise work.stop(row, UNIT, message)
    own = c.UNLISTED[row.get(c.FUEL)]
    for part, name in zip(parts, names, strict=True):
        if (unit := measured_in(name, work.year)) not in (own, None):
            message = (
                f"{name} is measured in {unit}, and a {row.get(c.FUEL)} in {own}. "
                f"Correct this or the blend's {c.FUEL}"
            )
            raise work.stop(part, "Component", message)
    if whole > 1:
        message = f"The shares add up to {whole:f}, more than 1. Correct them"
        raise work.stop(parts[-1], "Share", message)
    if whole < 1:
        message = (
            f"The shares add up to {whole:f}, and the rest counts as no fuel. Correct "
            f"them, or give what Table C-1 does not list as the component {c.NOT_LISTED}"
        )
        work.doubt(parts[-1], "Share", message)


@contextmanager
def _blaming_its_cell(burned: Burned, work: Worksheet) -> Iterator[None]:
    try:
        yield
    except CalculationError as error:
        row, fault = burned.row, _FAULT.fullmatch(str(error))
        if fault is None or fault[1] not in _CELLS:
            parts = row.rows(c.BLENDS)
            row, key = (parts[-1], "Share") if parts else (row, None)
            raise work.stop(row, key, fault[3] if fault else str(error)) from None
        key = _CELLS[fault[1]]
        if fault[2]:
            months = [m for m in burned.months if burned.is_weighted or m.get(key)]
            row = months[int(fault[2]) - 1]
        message = fault[3]
        for argument, cell in _CELLS.items():
            message = message.replace(argument, cell) if "_" in argument else message
        raise work.stop(row, key, message) from None


def _monitored(burned: Burned, work: Worksheet) -> FuelFigures:
    """CH4 and N2O go by the heat input, which a mass or volume is turned into."""
    row, fuel, amount = burned.row, burned.listed or "", burned.quantity
    assert amount is not None
    use = replace(burned.use(), hhv=None)
    default = next(
        (r.fuel.hhv_mmbtu_per_unit for r in rows_named(fuel, work.year)), None
    )
    if burned.unit == "mmBtu":
        why = "This goes with a mass or volume. Give the quantity so, or leave it blank"
        refuse(work, [row], [c.HHV, c.F_FACTOR], why)
        heat, amount = amount, amount / (default or 1)
    elif default and not (fuel.startswith("Wood") or has_any([row], c.HHV, c.F_FACTOR)):
        heat = amount * default
    else:
        fix = "Enter that of the fuel as burned, or give the quantity in mmBtu"
        heat = amount * work.each([row], c.HHV, fix)[0]
    figures = fuel_figures(replace(use, quantity=heat), work.year)
    if fuel in (TIRES, WASTE):  # 98.33(e)(3)(iv)(A)
        tier_1 = fuel_figures(replace(use, equation="C-1", quantity=amount), work.year)
        return replace(figures, biogenic_co2=tier_1.biogenic_co2)
    return figures


def _add_figures(
    burned: Burned, figures: FuelFigures, fuel: Record, work: Worksheet
) -> None:
    found = (figures.co2, figures.ch4, figures.n2o, figures.ch4_co2e, figures.n2o_co2e)
    pairs = counterparts(burned.row.table, fuel.table, places(burned.equation.tier))
    targets = {column.key: target for column, target in pairs}
    for key, figure in zip(c.FIGURES, found, strict=True):
        if figure and not key.endswith("CO2e"):
            work.keep(burned.row, figure)
        if figure and (target := targets[key]):
            # The report's own inputs judge a typed figure, within honest rounding.
            if burned.listed and fuel_inputs.fit_the_report(burned):
                # A typed CH4 may be an engine's own, which its CO2e then follows.
                if key != "CH4 as CO2e" or not burned.row.is_filled("CH4"):
                    fuel.fill(target.key, figure.rounded)
            else:
                work.put(fuel, target.key, figure.rounded, figure.equation)
