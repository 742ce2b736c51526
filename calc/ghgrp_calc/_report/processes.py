"""Subparts G, S and X: what their units, flares and monitoring locations add up to."""

from collections.abc import Sequence
from dataclasses import replace

from .._gases import CH4, CO2, N2O
from .._inputs import SIGNED
from .derive import required, unit_value
from .elements import unit_name
from .ledger import Ledger
from .monitoring import count_locations
from .protocols import Location, SubpartG, SubpartS, SubpartX

_FLARE_FIELDS = {CO2: "co2_emissions", CH4: "ch4_emissions", N2O: "n2o_emissions"}
_NO_UNITS = "the report lists no units"


def petrochemical_locations(subpart: SubpartX) -> Sequence[Location]:
    return subpart.cems_details.x_tier4_cems_details if subpart.cems_details else ()


def _count_monitored(
    ledger: Ledger, units: Sequence[object], locations: Sequence[Location]
) -> None:
    if units and not locations:
        ledger.fail(
            "units are monitored by CEMS, but no monitoring location gives their"
            " emissions; add one"
        )
    count_locations(ledger, locations)


def roll_up_ammonia(subpart: SubpartG) -> Ledger:
    unmonitored = subpart.no_cems_ammonia_details
    units = unmonitored.no_cems_ammonia_unit_details if unmonitored else ()
    if not (units or subpart.tier4_cems_details or subpart.cems_ammonia_details):
        return Ledger.as_stated("G", _NO_UNITS)
    ledger = Ledger("G")
    for position, unit in enumerate(units, 1):
        name = unit_name(unit, "unit", position)
        with ledger.counting(CO2):
            mass = unit_value(unit, "annual_co2_emission", f"CO2 of {name}", CO2)
            ledger.add(name, CO2, required(mass, f"CO2 of {name}"))
    _count_monitored(ledger, subpart.cems_ammonia_details, subpart.tier4_cems_details)
    return ledger


def roll_up_lime(subpart: SubpartS) -> Ledger:
    if subpart.no_cems_lime_unit_details or not subpart.tier4_cems_details:
        return Ledger.as_stated(
            "S", "a report holds neither the inputs of Equation S-4 nor any kiln's CO2"
        )
    ledger = Ledger("S", citation="40 CFR 98.193(a) and (b)(1)")
    count_locations(ledger, subpart.tier4_cems_details)
    return ledger


def roll_up_petrochemicals(subpart: SubpartX) -> Ledger:
    monitored = subpart.cems_details.cems_unit_details if subpart.cems_details else ()
    locations = petrochemical_locations(subpart)
    flares = [
        f for group in subpart.flare_gas_details for f in group.flare_gas_unit_details
    ]
    ethylene = subpart.stationary_combust_ethylene_details
    if not any((monitored, locations, subpart.mass_balance_details, ethylene, flares)):
        return Ledger.as_stated("X", _NO_UNITS)
    ledger = Ledger("X")
    ledger.citation = ledger.instructions(6)
    _count_monitored(ledger, monitored, locations)
    for position, unit in enumerate(subpart.mass_balance_details, 1):
        name = unit_name(unit, "unit", position)
        label = f"CO2 of {name}"
        with ledger.counting(CO2):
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
            with ledger.counting(gas):
                mass = unit_value(flare.emissions_details, field, label, gas)
                ledger.add(name, gas, required(mass, label))
    if ethylene:
        ledger.note("the off-gas that ethylene units burn counts under Subpart C")
    return ledger
