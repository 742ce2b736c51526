"""The parts of a report that the roll-ups navigate, by field name.

Quantities are read by name through `elements`, since the same name also locates a
derived value for its readers.
"""

from collections.abc import Sequence
from typing import Protocol


class Report(Protocol):
    """The root object of any generated package."""

    @property
    def facility_site_information(self) -> Sequence[object]: ...


class GasTotal(Protocol):
    gh_gas_name: str | None


class Subpart(Protocol):
    gh_gas_info_details: list[GasTotal]


class Details(Protocol):
    sub_part_information: object | None


class Facility(Protocol):
    reporting_year: object
    facility_site_details: Details | None


class Identification(Protocol):
    unit_name: str | None


class Unit(Protocol):
    unit_identification: Identification | None


class Quarter(Protocol):
    quarter_name: str | None


class Stack(Protocol):
    name: str | None
    type: str | None


class Location(Protocol):
    cems_monitoring_location: Stack | None
    tier4_quarter_details: Sequence[Quarter]
    slip_stream_indicator: str | None
