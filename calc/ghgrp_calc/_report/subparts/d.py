"""Subpart D: each unit's derived values, and what the units add up to."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from decimal import Decimal
from functools import lru_cache, partial
from typing import NamedTuple, Protocol

from ghgrp_calc._arithmetic import show
from ghgrp_calc._errors import CalculationError
from ghgrp_calc._figure import Figure, renamed, without_trail
from ghgrp_calc._fuel_tables import COAL, COAL_OPTION_CH4, Group
from ghgrp_calc._fuels import is_biomass, no_factor_note, rows_named
from ghgrp_calc._gases import (
    BIOGENIC_CO2,
    CH4,
    CO2,
    CO2E,
    N2O,
    POTENTIAL_YEARS,
    places_of,
    potential,
)
from ghgrp_calc._inputs import number
from ghgrp_calc._report import elements
from ghgrp_calc._report.derive import (
    attempt,
    computed,
    half_place,
    honest_co2e,
    other_potentials_hint,
    placed,
    required,
    unit_value,
)
from ghgrp_calc._report.ledger import Ledger, mass_of
from ghgrp_calc._report.protocols import Subpart, Unit
from ghgrp_calc._report.results import Derived, Range, Total, fits_any, new_total
from ghgrp_calc._report.roll_up import GAS_TOTALS, NO_UNITS, CoalOption, RollUp
from ghgrp_calc.electricity import fuel_co2e, metric_tons_co2

METRIC_CO2 = "annual_co2_emissions_monitored_location_metric_tons"
FUEL_CO2E = {CH4: "ch4_emissions_co2_equivalent", N2O: "n2o_emissions_co2_equivalent"}
_SHORT_CO2 = "annual_co2_emissions_monitored_location_short_tons"
_BIOGENIC = "annual_co2_emissions_all_biomass_fuels_combined"


class FuelRow(Protocol):
    fuel_type: str | None
    other_fuel_name: str | None
    blend_fuel_name: str | None
    total_heat_combustion_input: object


class GeneratingUnit(Unit, Protocol):
    part75_methodology: str | None
    electricity_fuel_details: Sequence[FuelRow]


class SubpartD(Subpart, Protocol):
    unit_d_details: Sequence[GeneratingUnit]


def _units(subpart: SubpartD) -> Iterator[tuple[str, GeneratingUnit]]:
    for position, unit in enumerate(subpart.unit_d_details, 1):
        yield elements.unit_name(unit, "unit", position), unit


def _fuel_name(row: FuelRow) -> str:
    return str(
        row.fuel_type or row.other_fuel_name or row.blend_fuel_name or "unnamed fuel"
    )


def _fuel_label(unit: str, row: FuelRow, gas: str) -> str:
    return f"{gas} as CO2e of {_fuel_name(row)} in {unit}"


@lru_cache(maxsize=1024)
def _groups(fuel: str | None, year: int) -> frozenset[Group | None]:
    """The rows of Table C-2 that the fuel may belong to."""
    return frozenset(found.group for found in rows_named(str(fuel), year))


class _Rate(NamedTuple):
    """What 1 mmBtu gives, and the equation for any heat input."""

    mass: Decimal
    co2e: Decimal
    has_cautions: bool
    equation: Callable[..., Figure]

    def of(self, label: str, heat: Decimal) -> Figure:
        work_out = partial(self.equation, heat_input_mmbtu=heat)
        if self.has_cautions:
            return renamed(work_out(), label)
        return without_trail(label, heat * self.co2e, places_of(CO2E), work_out)


@lru_cache(maxsize=1024)
def _rates(
    fuel: str | None, gas: str, year: int, option: bool | None
) -> tuple[_Rate, ...]:
    """None if the name selects no single row; two for coal whose option is open."""
    groups = _groups(fuel, year)
    if len(groups) != 1 or None in groups:
        return ()
    either = option is None and gas == CH4 and COAL in groups
    rates = []
    for each in (False, True) if either else (option or False,):
        equation = partial(
            fuel_co2e, gas=gas, fuel=str(fuel), year=year, coal_option=each
        )
        one = equation(heat_input_mmbtu=1)
        mass = one.unrounded / potential(gas, year).value
        rates.append(_Rate(mass, one.unrounded, bool(one.cautions), equation))
    return tuple(rates)


def _metric_tons(name: str, unit: GeneratingUnit) -> Total | None:
    label = f"CO2 of {name}"

    def convert() -> Total | None:
        what = f"{label} in short tons"
        short_tons = elements.read(unit, _SHORT_CO2, what, elements.SHORT_TONS)
        if short_tons is None:
            return None
        figure = metric_tons_co2(short_tons=short_tons)
        # Both may be rounded from one unrounded figure. Real reports of large units
        # are further off, as if converted and rounded by the quarter.
        by_quarter = min(5 * half_place(CO2), figure.unrounded / 100_000)
        return computed(label, figure, max(2 * half_place(CO2), by_quarter))

    return attempt(label, convert)


def _fuel_co2e(
    name: str, row: FuelRow, gas: str, year: int, coal_option: CoalOption = None
) -> Total | None:
    if row.total_heat_combustion_input is None:
        return None
    label = _fuel_label(name, row, gas)
    option = coal_option(row) if callable(coal_option) else coal_option
    try:
        rates = _rates(row.fuel_type, gas, year, option)
        if not rates:
            return None
        heat = number(f"heat input for {label}", row.total_heat_combustion_input)
    except CalculationError as error:
        return Total(label=label, problems=(str(error),))
    stated = elements.stated(row, FUEL_CO2E[gas])
    accepted = honest_co2e(heat * rates[0].mass, gas, year)
    if len(rates) == 1 and (stated is None or fits_any(stated, accepted)):
        figure = rates[0].of(label, heat)
        return new_total(label=label, figure=figure, accepted=tuple(accepted))
    return _by_any_rate(label, heat, stated, rates, gas, year)


def _by_any_rate(
    label: str,
    heat: Decimal,
    stated: Decimal | None,
    rates: Sequence[_Rate],
    gas: str,
    year: int,
) -> Total:
    def ranges_in(tried: int) -> list[Range]:
        return [r for rate in rates for r in honest_co2e(heat * rate.mass, gas, tried)]

    # The coal option is taken only on evidence: the stated value fits it alone,
    # if need be with the potentials of another year.
    fitting = (
        rate
        for tried in (year, *POTENTIAL_YEARS)
        for rate in rates
        if fits_any(stated, honest_co2e(heat * rate.mass, gas, tried))
    )
    total = new_total(
        label=label,
        stated=stated,
        figure=next(fitting, rates[0]).of(label, heat),
        accepted=tuple(ranges_in(year)),
    )
    if len(rates) > 1 and stated is not None and not total.agrees:
        hint = (
            f"With the {COAL_OPTION_CH4} kg/mmBtu that the energy industry may use for"
            f" coal, it is {show(rates[1].of(label, heat).rounded)}. Correct it, or the"
            " heat input."
        )
        total = replace(total, hint=hint)
    return other_potentials_hint(total, year, ranges_in)


def _unit_values(
    subpart: SubpartD, year: int, coal_option: CoalOption
) -> Iterator[Derived]:
    for name, unit in _units(subpart):
        if total := _metric_tons(name, unit):
            yield placed(total, "metric_tons", unit, METRIC_CO2)
        for row in unit.electricity_fuel_details:
            for gas, field in FUEL_CO2E.items():
                if total := _fuel_co2e(name, row, gas, year, coal_option):
                    yield placed(total, "fuel_co2e", row, field)


def _count_co2(ledger: Ledger, name: str, unit: GeneratingUnit, year: int) -> None:
    biogenic = None
    with ledger.counting(CO2, BIOGENIC_CO2, unit=name):
        label = f"biogenic CO2 of {name}"
        biogenic = unit_value(unit, _BIOGENIC, label, BIOGENIC_CO2)
        burns_biomass = biogenic is None and any(
            is_biomass(str(row.fuel_type), year)
            for row in unit.electricity_fuel_details
        )
        if biogenic is not None:
            ledger.add(name, BIOGENIC_CO2, biogenic)
        elif burns_biomass and year == 2010:
            ledger.note(
                f"{name} states no biogenic CO2, so any stays in the CO2 total,"
                " as 40 CFR 98.3(c)(12) allows for 2010"
            )
        elif burns_biomass:
            required(None, f"{label}, which burns biomass,")
    with ledger.counting(CO2, unit=name):
        label = f"CO2 of {name}"
        whole = unit_value(
            unit, METRIC_CO2, label, CO2, partial(_metric_tons, name, unit)
        )
        ledger.add_co2(name, required(whole, label, "the short tons"), biogenic)


def _is_attributed(unit: GeneratingUnit, gas: str, year: int) -> bool:
    """With a CEMS, one fuel of Table C-2 may carry all the heat input.

    40 CFR 98.33(c)(4)(ii)(B). Where two carry some, each has only its own.
    """
    carriers = [
        row
        for row in unit.electricity_fuel_details
        if any(_groups(row.fuel_type, year))
        and not (
            row.total_heat_combustion_input is None
            and elements.stated(row, FUEL_CO2E[gas]) is None
        )
    ]
    return unit.part75_methodology == "CEMS" and len(carriers) == 1


def _count_fuels(
    ledger: Ledger, name: str, unit: GeneratingUnit, gas: str, year: int
) -> None:
    for row in unit.electricity_fuel_details:
        fuel, label = _fuel_name(row), _fuel_label(name, row, gas)
        with ledger.counting(gas, unit=name, fuel=fuel):
            derive = partial(_fuel_co2e, name, row, gas, year)
            if co2e := unit_value(row, FUEL_CO2E[gas], label, CO2E, derive):
                entry = mass_of(name, fuel, gas, co2e, year, ledger.citation)
                ledger.entries[gas].append(entry)
                continue
            groups = _groups(row.fuel_type, year)
            if row.fuel_type is None or groups == {None}:
                if gas == CH4 and fuel == "Fuel Gas":
                    ledger.leave_unchecked(f"in {name}, {no_factor_note(fuel, year)}")
            elif row.total_heat_combustion_input is not None:
                raise CalculationError(
                    f"{label} is missing, and the fuel's name does not select one row"
                    f" of Table C-2 for {year}; state it"
                )
            elif not _is_attributed(unit, gas, year):
                required(None, label, "the heat input" if len(groups) == 1 else "")


def _without_fuel(ledger: Ledger, name: str, unit: GeneratingUnit) -> None:
    if elements.stated(unit, _SHORT_CO2):
        problem = f"{name} has CO2, but lists no fuel for its CH4 and N2O; add it"
        ledger.fail(problem, *FUEL_CO2E, unit=name)
    else:
        ledger.note(f"{name} lists no fuel, so it adds no CH4 or N2O")


def _ledger(subpart: SubpartD, year: int) -> Ledger:
    if not subpart.unit_d_details:
        return Ledger.as_stated("D", NO_UNITS)
    ledger = Ledger("D")
    ledger.citation = ledger.instructions(1)
    for name, unit in _units(subpart):
        _count_co2(ledger, name, unit, year)
        if not unit.electricity_fuel_details:
            _without_fuel(ledger, name, unit)
        for gas in FUEL_CO2E:
            _count_fuels(ledger, name, unit, gas, year)
    return ledger


ROLL_UP = RollUp(
    letters="D",
    ledger=_ledger,
    unit_values=_unit_values,
    derived_fields={
        GAS_TOTALS: True,
        ("unit_d_details", METRIC_CO2): False,
        **{
            ("unit_d_details", "electricity_fuel_details", field): False
            for field in FUEL_CO2E.values()
        },
    },
)
