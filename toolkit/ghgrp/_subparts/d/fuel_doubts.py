"""Subpart D: what a unit's fuels do not rule out, but make unlikely."""

from collections.abc import Iterator
from decimal import Decimal
from functools import lru_cache

from ghgrp._rules.conditions import not_zero
from ghgrp._rules.doubts import DISAGREE, against, entered_once
from ghgrp._rules.node import Node
from ghgrp._rules.plausible import (
    POUNDS_FOR_SHORT_TONS,
    SHORT_FOR_METRIC_TONS,
    USUAL,
    Ratio,
)
from ghgrp._rules.rule import Fault, Rule, Years
from ghgrp._rules.wording import either, figure, quoted
from ghgrp._schemas.model import describe
from ghgrp._schemas.model.suggestions import values_meant
from ghgrp._subparts.d.rules import HEAT, heat_carriers, needs_heat_input
from ghgrp_calc import CalculationError, fuels, round_emissions
from ghgrp_calc._surface import (
    BIOMASS,
    FIRST_YEAR,
    KG_PER_TON,
    is_biomass,
    potential,
    rows_named,
)

_BIOGENIC = "AnnualCO2EmissionsAllBiomassFuelsCombined"
_CO2 = "AnnualCO2EmissionsMonitoredLocation"
_PARTLY_BIOGENIC = ("Municipal Solid Waste", "Tires")
# Room for a figure in whole tons.
_SLACK = Decimal("0.5")


@Rule(
    "d-fuel-listed",
    "OtherFuelName and BlendFuelName are for fuels that are not listed.",
    "D Table 7",
    "warning",
).at("ElectricityFuelDetails")
def fuel_listed(fuel: Node) -> Iterator[Fault]:
    if fuel.has("FuelType"):
        return
    field = describe(type(fuel.obj)).by_name.get("fuel_type")
    listed = field.value.allowed if field and field.value else ()
    for element in ("OtherFuelName", "BlendFuelName"):
        name = fuel.text(element)
        meant = values_meant(name, listed, guess=False) if name else ()
        # A vague name such as "coal" may be an unlisted kind, if it has its gases.
        if len(meant) == 1 or (meant and not fuel.has("CH4EmissionsCO2Equivalent")):
            yield Fault(
                fuel,
                f"{element} is {quoted(name)}, so the fuel's CH4 and N2O are neither "
                f"required nor recomputed. Report it as FuelType {either(meant)}.",
                element=element,
            )


@lru_cache(maxsize=512)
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
    heat, year = fuel.number(HEAT), fuel.run.year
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
        (fuel.text("FuelType"), fuel.number(HEAT) or 0)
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
        and (
            unit.get("Part75Methodology") not in ("CEMS", None)
            or sum(map(bool, unit.once(heat_carriers))) > 1
        )
    ):
        yield Fault(
            unit,
            f"{_BIOGENIC} is {figure(biogenic)} and lowers the facility's total, but the "
            "unit lists only fossil fuels. Add the biomass fuel, or report 0.",
            element=_BIOGENIC,
        )


# Of real units, 98% lie between 0.7 and 1.4 times what Table C-1 gives.
_BY_HEAT = Ratio(
    "0.6",
    "1.6",
    slack="20",
    slips=(
        *USUAL,
        *POUNDS_FOR_SHORT_TONS,
        ("1.75", "coal and gas are mixed up in a fuel's name"),
        ("10", "a digit has slipped, or the heat input is in therms"),
        ("1000", "one of the two is in another unit"),
    ),
)
_SHORT_TONS_PER_TON = Decimal("1.1023")
# In kg/mmBtu. An unlisted fuel may be anything from hydrogen to agricultural waste.
_MOST_CO2 = 120
# Part 75 ties CO2 to heat input by factors of its own, so most real units on one fuel
# have the same ratio to Table C-1. Only a figure just 1.1023 off that is doubted.
_GAS, _SUBBITUMINOUS, _OTHER = Decimal("1.013"), Decimal("0.979"), Decimal("0.997")
_CLOSE = Decimal("0.005")
_BY_TONS = Ratio("0.95", "1.05", slips=SHORT_FOR_METRIC_TONS)


def _short_tons_of_heat(unit: Node, stated: Decimal, year: int) -> Decimal | None:
    listed = unlisted = Decimal(0)
    is_known, is_whole = False, True
    for fuel in unit.each("ElectricityFuelDetails"):
        heat, rows = fuel.number(HEAT), rows_named(fuel.text("FuelType") or "", year)
        if heat is None:
            if needs_heat_input(fuel):
                return None
            is_whole = is_whole and bool(rows)
        elif heat < 0:
            return None
        else:
            is_known = True
            listed += heat * rows[0].fuel.co2_kg_per_mmbtu if rows else 0
            unlisted += 0 if rows else heat * _MOST_CO2
    scale = _SHORT_TONS_PER_TON / KG_PER_TON
    implied = max(listed * scale, min(stated, (listed + unlisted) * scale))
    return implied if is_known and (is_whole or stated < implied) else None


def _is_in_metric_tons(unit: Node, stated: Decimal, implied: Decimal) -> bool:
    if implied < 1000 or stated > implied * Decimal("0.93"):
        return False
    heats = [
        (fuel.number(HEAT) or 0, fuel.text("FuelType") or "")
        for fuel in unit.each("ElectricityFuelDetails")
    ]
    most, name = max(heats)
    if most * 10 < sum(heat for heat, _ in heats) * 9:
        return False
    usual = _SUBBITUMINOUS if name == "Subbituminous" else _OTHER
    usual = _GAS if name.startswith("Natural Gas") else usual
    return abs(stated * _SHORT_TONS_PER_TON / implied - usual) <= _CLOSE


@DISAGREE.at("UnitDDetails")
def co2_against_heat(unit: Node) -> Iterator[Fault]:
    name = f"{_CO2}ShortTons"
    year, stated = unit.run.year, unit.number(name)
    if year is None or year < FIRST_YEAR or stated is None:
        return
    if (implied := _short_tons_of_heat(unit, stated, year)) is None:
        return
    ratio = _BY_TONS if _is_in_metric_tons(unit, stated, implied) else _BY_HEAT
    doubt = ratio.doubt(name, stated, "the fuels' heat input gives about", implied)
    if doubt and not unit.is_damaged("ElectricityFuelDetails"):
        # If the metric tons fit, the fault lies between the two, and is told there.
        metric = unit.number(f"{_CO2}MetricTons")
        if metric is None or not ratio.holds(metric * _SHORT_TONS_PER_TON, implied):
            yield Fault(unit, f"{doubt}.", element=name)


def _co2_of_biomass(unit: Node) -> Decimal | None:
    """Only where every fuel is either fossil, or biomass with its heat input."""
    year, kg = unit.run.year, Decimal(0)
    if year is None or year < FIRST_YEAR or not unit.number(_BIOGENIC):
        return None
    for fuel in unit.each("ElectricityFuelDetails"):
        name, heat = fuel.text("FuelType") or "", fuel.number(HEAT)
        if is_biomass(name, year) and heat:
            kg += heat * rows_named(name, year)[0].fuel.co2_kg_per_mmbtu
        elif not _is_fossil(name, year):
            return None
    is_told = unit.is_damaged("ElectricityFuelDetails") or any(
        co2_against_heat.test(unit)
    )
    return None if is_told or not kg else kg / KG_PER_TON


# Landfill gas also carries about as much CO2 as its methane gives.
BIOGENIC_AGAINST_HEAT = against(
    "UnitDDetails",
    _BIOGENIC,
    "the biomass fuels' heat input gives about",
    _co2_of_biomass,
    Ratio("0.4", "2.5", slack="20"),
)
UNITS_ONCE = entered_once(
    "SubPartD",
    "UnitDDetails",
    f"{_CO2}ShortTons",
    "ElectricityFuelDetails",
    when=not_zero(f"{_CO2}ShortTons"),
)
