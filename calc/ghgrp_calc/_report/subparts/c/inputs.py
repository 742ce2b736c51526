"""Reading the inputs of a fuel's equations from a report."""

from collections.abc import Iterable
from decimal import Decimal
from typing import Any

from ghgrp_calc._errors import CalculationError
from ghgrp_calc._fuel_tables import GALLONS, SCF, SHORT_TONS, WOOD
from ghgrp_calc._fuels import measured_row
from ghgrp_calc._report.elements import Measure, read
from ghgrp_calc.combustion._annual import FuelUse

# The block of each tier, and in it the inputs of each equation.
TIERS = {
    "tier1_fuel_details": {
        "equation_c1_c8_inputs": "C-1",
        "equation_c1a_c8a_inputs": "C-1a",
        "equation_c1b_c8b_inputs": "C-1b",
    },
    "tier2_fuel_details": {
        "equation_c2a_c9a_inputs": "C-2a",
        "equation_c2c_c9b_inputs": "C-2c",
    },
    "tier3_fuel_details": {
        "equation_c3_c8_inputs": "C-3",
        "equation_c4_c8_inputs": "C-4",
        "equation_c5_c8_inputs": "C-5",
    },
    "tier4_fuel_details": {"equation_c10_inputs": "C-10"},
    "part75_fuel_details": {"annual_heat_combustion_input": "C-10"},
}
# Tier 3's equations, with the units of the fuel and of its carbon content.
_BY_CARBON = {
    "C-3": (SHORT_TONS, "percent by weight, expressed as a decimal fraction"),
    "C-4": (GALLONS, "kg C per gallon"),
    "C-5": (SCF, "kg C per kg"),
}
_BILLED = {"C-1a": "therms/year", "C-1b": "mmBtu/year"}
_TEMPERATURES = {"836.6": 60, "849.5": 68}
_MONTHS = (
    *("January", "February", "March", "April", "May", "June"),
    *("July", "August", "September", "October", "November", "December"),
)
Samples = Decimal | list[Decimal | None]


def _value(owner: object, field: str, unit: str) -> Decimal | None:
    return read(owner, field, field.replace("_", " "), Measure("uom", unit))


def needed(owner: object, field: str, unit: str) -> Decimal:
    value = _value(owner, field, unit)
    if value is None:
        raise CalculationError(f"{field.replace('_', ' ')} is missing; state it")
    return value


def _by_month(rows: Iterable[Any]) -> list[Any]:
    """The values of January to December; None for a month that does not apply."""
    found = {}
    for row in rows:
        month = str(row.month)
        if month in found or month not in _MONTHS or row.values is None:
            raise CalculationError("expected each month at most once, with its values")
        found[month] = None if row.values.month_applicable is False else row.values
    return [found.get(month) for month in _MONTHS]


def _amounts(months: list[Any], field: str, unit: str) -> list[Decimal]:
    amounts = []
    for name, values in zip(_MONTHS, months, strict=True):
        amount = _value(values, field, unit)
        if values and amount is None:
            raise CalculationError(
                f"{field.replace('_', ' ')} of {name} is missing; state it, as 0 if none"
            )
        amounts.append(amount or Decimal(0))
    return amounts


def _property(
    inputs: Any, months: list[Any], field: str, unit: str, is_annual: bool | None
) -> Samples | None:
    """A property's annual value or its months, whichever the indicator chooses."""
    annual = _value(inputs, field, unit)
    if annual is not None and is_annual is not False:
        return annual
    samples = [_value(values, field, unit) for values in months]
    return samples if any(samples) else annual


def _sampled(equation: str, block: Any, inputs: Any, unit: str) -> dict[str, Any]:
    """The quantity and properties of Equations C-2a and C-3 to C-5."""
    monthly = inputs.equation_c2b_inputs
    months = _by_month(monthly.equation_c2b_monthly_inputs) if monthly else []
    heat = "high_heat_value", f"mmBtu/{unit.removesuffix('s')}"
    found: dict[str, Any] = {}
    if equation == "C-2a":
        found["hhv"] = _property(inputs, months, *heat, inputs.use_user_hhv)
    else:
        carbon = "carbon_content", _BY_CARBON[equation][1]
        found["carbon"] = _property(
            inputs, months, *carbon, inputs.use_user_carbon_content
        )
        if not inputs.use_default_hhv:
            found["hhv"] = _property(inputs, months, *heat, None)
        if inputs.use_default_hhv is False and found["hhv"] is None:
            needed(inputs, *heat)
    if equation == "C-5":
        weight = "molecular_weight", "kg/kg-mole"
        found["molecular_weight"] = _property(
            inputs, months, *weight, inputs.use_user_molecular_weight
        )
        volume = block.molar_volume_constant_value
        constant = str(getattr(volume, "value", None))
        if constant not in _TEMPERATURES:
            raise CalculationError("the molar volume constant is missing; state it")
        found["standard_temperature_f"] = _TEMPERATURES[constant]
    found["quantity"] = needed(inputs, "fuel_quantity", f"{unit}/year")
    if any(isinstance(values, list) for values in found.values()):
        found["total"] = found["quantity"]
        found["quantity"] = _amounts(months, "fuel_combusted", f"{unit}/month")
    return found


def _default_heat(inputs: Any, unit: str, is_wood: bool) -> dict[str, Any]:
    found = {"quantity": needed(inputs, "fuel_quantity", f"{unit}/year")}
    if not is_wood:
        return found
    moisture = _value(inputs, "moisture_content", "percent")
    if moisture is not None or inputs.use_default_hhv:
        return found | {"moisture_percent": moisture or Decimal(0)}
    wet = _value(inputs, "moisture_adjusted_high_heat_value", "mmBtu/short ton")
    if wet is None:
        raise CalculationError(
            "the moisture content is missing; state it, as 0 if the quantity is dry"
        )
    return found | {"hhv": wet}


def _steam(inputs: Any) -> dict[str, Any]:
    monthly = inputs.equation_c2c_inputs
    if not (monthly and monthly.equation_c2c_monthly_inputs):
        raise CalculationError("the steam of each month is missing; state it")
    months = _by_month(monthly.equation_c2c_monthly_inputs)
    return {
        "quantity": _amounts(months, "mass_of_steam", "pounds steam"),
        "mmbtu_per_lb": needed(inputs, "boiler_heat", "mmBtu/pounds steam"),
    }


def fuel_use(
    fuel: str | None, tier: str, block: Any, year: int
) -> tuple[FuelUse, bool | None] | None:
    """A fuel's inputs, and whether it claims the coal option; None without them.

    A report has no room for the components of a blend, so of a fuel that Table C-1
    does not list only Tier 3's carbon tells anything.
    """
    for field, equation in TIERS[tier].items():  # noqa: B007
        if (inputs := getattr(block, field)) is not None:
            break
    else:
        return None
    found: dict[str, Any]
    if equation in _BY_CARBON:
        found = _sampled(equation, block, inputs, _BY_CARBON[equation][0])
    elif fuel is None:
        return None
    elif tier == "part75_fuel_details":
        found = {"quantity": needed(block, field, "mmBtu")}
    elif equation == "C-10":
        found = {"quantity": needed(inputs, "annual_heat_input", "mmBtu")}
    elif equation in _BILLED:
        found = {"quantity": needed(inputs, "natural_gas_usage", _BILLED[equation])}
    elif equation == "C-2c":
        found = _steam(inputs)
    elif equation == "C-2a":
        found = _sampled(equation, block, inputs, measured_row(fuel, year).fuel.unit)
    else:
        row = measured_row(fuel, year)
        found = _default_heat(inputs, row.fuel.unit, row.group is WOOD)
    default = getattr(inputs, "use_default_ch4_ef", None)
    use = FuelUse(equation=equation, fuel=fuel, **found)
    return use, None if default is None else not default
