"""Subpart D: what a unit's fuels do not rule out, but make unlikely."""

from collections.abc import Iterator
from decimal import Decimal

from ghgrp._rules.node import Node
from ghgrp._rules.rule import Fault, Rule, Years
from ghgrp._rules.wording import figure, quoted
from ghgrp._schemas.model import describe
from ghgrp_calc import CalculationError, fuels, round_emissions
from ghgrp_calc._surface import (
    BIOMASS,
    FIRST_YEAR,
    KG_PER_TON,
    is_biomass,
    potential,
    rows_named,
)

_HEAT, _BIOGENIC = (
    "TotalHeatCombustionInput",
    "AnnualCO2EmissionsAllBiomassFuelsCombined",
)
_PARTLY_BIOGENIC = ("Municipal Solid Waste", "Tires")
# Room for a figure in whole tons.
_SLACK = Decimal("0.5")


@Rule(
    "d-fuel-listed",
    "OtherFuelName is for fuels that are not listed.",
    "D Table 7",
    "warning",
).at("ElectricityFuelDetails")
def fuel_listed(fuel: Node) -> Iterator[Fault]:
    name = fuel.text("OtherFuelName")
    if name is None or fuel.has("FuelType"):
        return
    field = describe(type(fuel.obj)).by_name.get("fuel_type")
    listed = field.value.allowed if field and field.value else ()
    # People leave out a qualifier such as "(Weighted U.S. Average)".
    meant = [n for n in listed if n.casefold() == name.casefold()] or [
        n for n in listed if n.casefold().startswith(f"{name.casefold()} (")
    ]
    if len(meant) == 1:
        yield Fault(
            fuel,
            f"OtherFuelName is {quoted(name)}, so the fuel's CH4 and N2O are neither "
            f"required nor recomputed. Report it as FuelType {quoted(meant[0])}.",
            element="OtherFuelName",
        )


def _factors(name: str, gas: str, year: int) -> set[Decimal]:
    """The factors of the fuel's rows or, if it may have none, 0 and all of Table C-2."""
    field = f"{gas.lower()}_kg_per_mmbtu"
    own = {getattr(row.fuel, field) for row in rows_named(name, year)}
    if own and None not in own:
        return own
    return {getattr(fuel, field) or Decimal(0) for fuel in fuels(year).values()} | {
        Decimal(0)
    }


@Rule(
    "d-fuel-factor",
    "Where a fuel's name selects no single row of Table C-2, its CH4 and N2O lie "
    "within what the possible rows give.",
    "D Table 7, Equation C-10",
    "warning",
    Years(FIRST_YEAR),
).at("ElectricityFuelDetails")
def fuel_factor(fuel: Node) -> Iterator[Fault]:
    heat, year = fuel.number(_HEAT), fuel.run.year
    if heat is None or heat < 0 or year is None or fuel.is_damaged("FuelType"):
        return
    for gas in ("CH4", "N2O"):
        element = f"{gas}EmissionsCO2Equivalent"
        stated = fuel.number(element)
        factors = _factors(fuel.text("FuelType") or "", gas, year)
        if stated is None or len(factors) == 1:
            continue
        per_factor = heat * potential(gas, year).value / KG_PER_TON
        low, high = min(factors) * per_factor, max(factors) * per_factor
        if low - _SLACK <= stated <= high + _SLACK:
            continue
        nearest, limit = (low, "least") if stated < low else (high, "most")
        try:
            expected = round_emissions(nearest, "CO2e")
        except CalculationError:
            return  # Far beyond any real heat input.
        yield Fault(
            fuel,
            f"{element} is {figure(stated)}, but the heat input gives at {limit} "
            f"{figure(expected)} with any factor of Table C-2 that the fuel may take. "
            "Correct one of them.",
            element=element,
            stated=stated,
            expected=expected,
        )


def _is_fossil(name: str | None, year: int) -> bool:
    rows = rows_named(name or "", year)
    return (
        bool(rows)
        and name not in _PARTLY_BIOGENIC
        and not any(row.group in BIOMASS for row in rows)
    )


@Rule(
    "d-biogenic-fuel",
    "A unit has biogenic CO2 if it burns biomass, and none if it burns only fossil fuel.",
    "D section 2.0, 98.3(c)(12)",
    "warning",
    Years(2011),
).at("UnitDDetails")
def biogenic_fuel(unit: Node) -> Iterator[Fault]:
    biogenic, year = unit.number(_BIOGENIC), unit.run.year
    if biogenic is None or year is None or unit.has_lost("ElectricityFuelDetails"):
        return
    burned = [
        (fuel.text("FuelType"), fuel.number(_HEAT) or 0)
        for fuel in unit.each("ElectricityFuelDetails")
    ]
    # Under 1 mmBtu, the CO2 may round to 0.
    biomass = [
        name for name, heat in burned if heat >= 1 and is_biomass(name or "", year)
    ]
    if biomass and biogenic == 0:
        yield Fault(
            unit,
            f"{_BIOGENIC} is 0, but the unit burns {quoted(biomass[0])}, whose biogenic "
            "CO2 then counts as fossil. Calculate it by 40 CFR 98.33(e).",
            element=_BIOGENIC,
        )
    elif (
        biogenic > 0
        and burned
        and all(_is_fossil(name, year) for name, _ in burned)
        # A CEMS unit may list just the fuel that carries all its heat input.
        and unit.get("Part75Methodology") not in ("CEMS", None)
    ):
        yield Fault(
            unit,
            f"{_BIOGENIC} is {figure(biogenic)} and lowers the facility's total, but the "
            "unit lists only fossil fuels. Add the biomass fuel, or report 0.",
            element=_BIOGENIC,
        )
