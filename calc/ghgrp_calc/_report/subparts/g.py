"""Subpart G: what its units and monitoring locations add up to."""

from collections.abc import Iterator, Sequence
from typing import Protocol

from ghgrp_calc._gases import CO2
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


class FeedstockUnits(Protocol):
    no_cems_ammonia_unit_details: Sequence[Unit]


class SubpartG(Subpart, Protocol):
    tier4_cems_details: Sequence[Location]
    cems_ammonia_details: Sequence[object]
    no_cems_ammonia_details: FeedstockUnits | None


def _ledger(subpart: SubpartG, year: int) -> Ledger:
    unmonitored = subpart.no_cems_ammonia_details
    units = unmonitored.no_cems_ammonia_unit_details if unmonitored else ()
    if not (units or subpart.tier4_cems_details or subpart.cems_ammonia_details):
        return Ledger.as_stated("G", NO_UNITS)
    ledger = Ledger("G")
    for position, unit in enumerate(units, 1):
        name = unit_name(unit, "unit", position)
        with ledger.counting(CO2, unit=name):
            mass = unit_value(unit, "annual_co2_emission", f"CO2 of {name}", CO2)
            ledger.add(name, CO2, required(mass, f"CO2 of {name}"))
    count_monitored(ledger, subpart.cems_ammonia_details, subpart.tier4_cems_details)
    return ledger


def _unit_values(
    subpart: SubpartG, year: int, coal_option: CoalOption
) -> Iterator[Derived]:
    return location_values(subpart.tier4_cems_details)


ROLL_UP = RollUp(
    letters="G",
    ledger=_ledger,
    unit_values=_unit_values,
    derived_fields={GAS_TOTALS: True, **location_fields("tier4_cems_details")},
)
