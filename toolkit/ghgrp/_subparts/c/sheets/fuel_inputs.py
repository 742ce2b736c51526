"""Put a fuel's inputs, and what is said of its samples, into the report's elements."""

from ghgrp._subparts.c.sheets import columns as c
from ghgrp._subparts.c.sheets.equations import (
    ARGUMENTS,
    ELEMENTS,
    FOSSIL_VOLUME,
    IS_ANNUAL,
)
from ghgrp._subparts.c.sheets.fuel_row import Burned
from ghgrp._subparts.c.sheets.samples import count_samples
from ghgrp._subparts.common.quantity_units import convert
from ghgrp._subparts.fuels.coal_option import COAL_OPTION
from ghgrp._workbook.layout.short import enter, table_of
from ghgrp._workbook.table import Record
from ghgrp._workbook.worksheet import FLAG, Worksheet, plain, round_to
from ghgrp_calc._surface import FuelFigures
from ghgrp_calc.combustion import fossil_co2_volume

HHV_MONTHS = "Tier2FuelDetails/Tier2MonthlyHHVDetails"
# Equation C-13 takes pounds and Btu.
BTU_PER_MMBTU = 10**6
_PLACES_OF_A_MEAN = 15


def fit_the_report(burned: Burned) -> bool:
    """The report holds steam by the month only."""
    return burned.equation.label != "C-2c" or bool(burned.amounts)


def add(
    burned: Burned, figures: FuelFigures | None, fuel: Record, work: Worksheet
) -> None:
    row, equation = burned.row, burned.equation
    _add_sampling(burned, fuel)
    if burned.quantity is None:
        return
    if not fit_the_report(burned):
        if not burned.goes_to_ivt:
            message = f"The report takes each month's steam. Give it on {c.MONTHS}"
            raise work.stop(row, c.QUANTITY, message)
        return

    def put(element: str, value: object, unit: str | None = None) -> None:
        _put(fuel, f"{equation.path}/{element}", value, unit)

    if row.get(COAL_OPTION):
        put("UseDefaultCh4Ef", row.get(COAL_OPTION) == "N")
    if equation.is_monitored:
        heat = figures.quantity if figures else burned.quantity
        put("AnnualHeatInput", heat)
        put("AnnualHeatCombustionInput", heat)
        if row.get(c.F_FACTOR) is not None:
            _add_fossil_volume(burned, fuel)
        return
    put("NaturalGasUsage", burned.quantity)
    put("FuelQuantity", burned.quantity, f"{burned.unit}/year")
    put("BoilerHeat", row.get(c.BOILER))
    if equation.tier == "1":
        put("MoistureContent", row.get(c.MOISTURE))
        put("MoistureAdjustedHighHeatValue", row.get(c.HHV), "mmBtu/short ton")
        if row.get(c.MOISTURE) is None:
            put("UseDefaultHHV", row.get(c.HHV) is None)
        return
    by_month = burned.samples if burned.is_weighted else {}
    for key, element in ELEMENTS.items():
        value = row.get(key)
        if key in burned.samples and figures:
            value = plain(round_to(getattr(figures, ARGUMENTS[key]), _PLACES_OF_A_MEAN))
        # Tier 3 reports the year's heat value in any case: 98.36(e)(2)(iv)(F).
        is_tier_3_heat = key == c.HHV and equation.tier == "3"
        if is_tier_3_heat:
            put("UseDefaultHHV", value is None)
        elif value is not None or key in by_month:
            put(IS_ANNUAL[key], key not in by_month)
        if is_tier_3_heat or key not in by_month:
            put(element, value, _unit_of(key, burned.unit))
    if burned.reports_months:
        _add_months(burned, fuel)


def _put(row: Record, key: str, value: object, unit: str | None = None) -> None:
    """Each equation has only some of the elements."""
    row.fill(key, value)
    if value is not None:
        enter(row, f"{key}/UOM", unit)


def _unit_of(key: str, unit: str) -> str:
    if key == c.CARBON:
        by_weight = "percent by weight, expressed as a decimal fraction"
        return {"gallons": "kg C per gallon", "scf": "kg C per kg"}.get(unit, by_weight)
    return "kg/kg-mole" if key == c.WEIGHT else f"mmBtu/{unit.removesuffix('s')}"


def _add_months(burned: Burned, fuel: Record) -> None:
    table = table_of(fuel.table, burned.equation.months)
    for at, row in enumerate(burned.months if table else ()):
        assert table is not None
        month, amount = fuel.add(table, row), burned.amounts[at]
        enter(month, "Month", row.get("Month"))
        month.fill("Values/MonthApplicable", bool(amount))
        if not amount:
            continue
        _put(month, "Values/MassOfSteam", amount)
        _put(month, "Values/FuelCombusted", amount, f"{burned.unit}/month")
        for key, samples in burned.samples.items():
            unit = _unit_of(key, burned.unit)
            _put(month, f"Values/{ELEMENTS[key]}", samples[at], unit)


def _add_sampling(burned: Burned, fuel: Record) -> None:
    """What is reported even where the inputs go to IVT."""
    row, label = burned.row, burned.equation.label
    if label == "C-2a" and (table := table_of(fuel.table, HHV_MONTHS)):
        for month in burned.months:
            is_sampled = month.get(c.HHV) and month.get(c.QUANTITY) != 0
            if flag := month.get(c.FLAGS[c.HHV]) or (is_sampled and "N"):
                detail = fuel.add(table, month)
                enter(detail, "MonthName", month.get("Month"))
                enter(detail, f"HighHeatValue/{FLAG}", flag)
    if burned.equation.tier != "3":
        return
    for key in (c.CARBON, c.WEIGHT) if label == "C-5" else (c.CARBON,):
        said = {own: row.get(own) for own in c.SAMPLING}
        if key in burned.samples:
            flag = c.FLAGS[key]
            valid = [m for m in burned.months if m.get(key) and m.get(flag) != "Y"]
            substitutes = [m for m in burned.months if m.get(flag) == "Y"]
            counted = {c.SUBSTITUTES: count_samples(burned, substitutes, key)}
            # A month's value is one sample only if there are no more than that.
            if said[c.FREQUENCY] not in ("Hourly", "Daily", "Weekly"):
                counted[c.VALID] = count_samples(burned, valid, key)
            said = counted | {k: v for k, v in said.items() if v is not None}
        elif burned.quantity is not None and said[c.SUBSTITUTES] is None:
            said[c.SUBSTITUTES] = 0
        for own, value in said.items():
            element = c.SAMPLING[own].format(ELEMENTS[key])
            fuel.fill(f"Tier3FuelDetails/{element}", value)


def _add_fossil_volume(burned: Burned, fuel: Record) -> None:
    """The inputs of Equation C-13."""
    assert burned.quantity is not None
    unit = "pounds" if burned.unit == "short tons" else burned.unit
    hhv = convert(burned.row.get(c.HHV) * BTU_PER_MMBTU, unit, burned.unit)
    quantity = convert(burned.quantity, burned.unit, unit)
    _put(fuel, f"{FOSSIL_VOLUME}/FuelQuantity", quantity, f"{unit}/year")
    _put(fuel, f"{FOSSIL_VOLUME}/HighHeatValue", hhv, f"Btu/{unit.removesuffix('s')}")
    f_factor = burned.row.get(c.F_FACTOR)
    _put(fuel, f"{FOSSIL_VOLUME}/CarbonFFactor", f_factor)
    volume = fossil_co2_volume(
        quantity=quantity, f_factor_scf_per_mmbtu=f_factor, hhv_btu_per_unit=hhv
    )
    _put(fuel, f"{FOSSIL_VOLUME}/Vff", round_to(volume.unrounded, 0))
