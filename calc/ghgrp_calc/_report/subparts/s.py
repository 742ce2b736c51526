"""Subpart S: its stated total, or else what its monitoring locations add up to."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import Protocol

from ghgrp_calc._gases import CO2
from ghgrp_calc._report.ledger import Ledger
from ghgrp_calc._report.monitoring import (
    count_locations,
    location_fields,
    location_values,
)
from ghgrp_calc._report.protocols import Location, Subpart
from ghgrp_calc._report.results import Derived
from ghgrp_calc._report.roll_up import NO_UNITS, CoalOption, RollUp


class SubpartS(Subpart, Protocol):
    tier4_cems_details: Sequence[Location]
    no_cems_lime_unit_details: Sequence[object]


def _ledger(subpart: SubpartS, year: int) -> Ledger:
    if subpart.no_cems_lime_unit_details:
        reason = "a report holds neither the inputs of Equation S-4 nor any kiln's CO2"
        return replace(Ledger.as_stated("S", reason, "stated"), must_state=(CO2,))
    if not subpart.tier4_cems_details:
        return Ledger.as_stated("S", NO_UNITS)
    ledger = Ledger("S", citation="40 CFR 98.193(a) and (b)(1)")
    count_locations(ledger, subpart.tier4_cems_details)
    return ledger


def _unit_values(
    subpart: SubpartS, year: int, coal_option: CoalOption
) -> Iterator[Derived]:
    return location_values(subpart.tier4_cems_details)


ROLL_UP = RollUp(
    letters="S",
    ledger=_ledger,
    unit_values=_unit_values,
    derived_fields=location_fields("tier4_cems_details"),
)
