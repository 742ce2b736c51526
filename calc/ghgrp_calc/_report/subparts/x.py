"""Subpart X: what its units, flares and monitoring locations add up to."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import Protocol

from ghgrp_calc._gases import CH4, CO2, N2O
from ghgrp_calc._inputs import SIGNED
from ghgrp_calc._report.derive import required, unit_value
from ghgrp_calc._report.elements import unit_name
from ghgrp_calc._report.ledger import Ledger
from ghgrp_calc._report.monitoring import (
    count_monitored,
    location_fields,
    location_values,
)
from ghgrp_calc._report.protocols import Location, Subpart, Unit
from ghgrp_calc._report.results import Derived
from ghgrp_calc._report.roll_up import GAS_TOTALS, NO_UNITS, CoalOption, RollUp

_FLARE_FIELDS = {CO2: "co2_emissions", CH4: "ch4_emissions", N2O: "n2o_emissions"}


class MonitoredUnits(Protocol):
    cems_unit_details: Sequence[object]
    x_tier4_cems_details: Sequence[Location]


class Flare(Unit, Protocol):
    emissions_details: object | None


class Flares(Protocol):
    flare_gas_unit_details: Sequence[Flare]


class SubpartX(Subpart, Protocol):
    cems_details: MonitoredUnits | None
    mass_balance_details: Sequence[Unit]
    stationary_combust_ethylene_details: Sequence[object]
    flare_gas_details: Sequence[Flares]


def _locations(subpart: SubpartX) -> Sequence[Location]:
    return subpart.cems_details.x_tier4_cems_details if subpart.cems_details else ()


def _ledger(subpart: SubpartX, year: int) -> Ledger:
    monitored = subpart.cems_details.cems_unit_details if subpart.cems_details else ()
    locations = _locations(subpart)
    flares = [
        f for group in subpart.flare_gas_details for f in group.flare_gas_unit_details
    ]
    ethylene = subpart.stationary_combust_ethylene_details
    if not any((monitored, locations, subpart.mass_balance_details, ethylene, flares)):
        return Ledger.as_stated("X", NO_UNITS)
    ledger = Ledger("X")
    ledger.citation = ledger.instructions(6)
    ledger.may_subtract = bool(subpart.mass_balance_details)
    count_monitored(ledger, monitored, locations)
    for position, unit in enumerate(subpart.mass_balance_details, 1):
        name = unit_name(unit, "unit", position)
        label = f"CO2 of {name}"
        with ledger.counting(CO2, unit=name):
            mass = unit_value(unit, "annual_co2_emissions", label, CO2, bounds=SIGNED)
            mass = required(mass, label)
            if mass.value < 0:
                caution = (
                    f"Subpart X: the mass balance of {name} is negative and lowers"
                    " the total; check its feedstocks and products"
                )
                mass = replace(mass, caution=caution)
            ledger.add(name, CO2, mass)
    for position, flare in enumerate(flares, 1):
        name = unit_name(flare, "flare", position)
        for gas, field in _FLARE_FIELDS.items():
            label = f"{gas} of {name}"
            with ledger.counting(gas, unit=name):
                mass = unit_value(flare.emissions_details, field, label, gas)
                ledger.add(name, gas, required(mass, label))
    if ethylene:
        ledger.note("the off-gas that ethylene units burn counts under Subpart C")
    return ledger


def _unit_values(
    subpart: SubpartX, year: int, coal_option: CoalOption
) -> Iterator[Derived]:
    return location_values(_locations(subpart))


ROLL_UP = RollUp(
    letters="X",
    ledger=_ledger,
    unit_values=_unit_values,
    derived_fields={
        GAS_TOTALS: True,
        **location_fields("cems_details", "x_tier4_cems_details"),
    },
)
