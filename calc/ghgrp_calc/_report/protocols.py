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


class Stack(Protocol):
    name: str | None
    type: str | None


class Location(Protocol):
    cems_monitoring_location: Stack | None
    tier4_quarter_details: Sequence[Quarter]
    slip_stream_indicator: str | None


class FeedstockUnits(Protocol):
    no_cems_ammonia_unit_details: Sequence[Unit]


class SubpartG(Subpart, Protocol):
    tier4_cems_details: Sequence[Location]
    cems_ammonia_details: Sequence[object]
    no_cems_ammonia_details: FeedstockUnits | None


class SubpartS(Subpart, Protocol):
    tier4_cems_details: Sequence[Location]
    no_cems_lime_unit_details: Sequence[object]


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


class Meter(Unit, Protocol):
    mass_or_volume: str | None
    meter_segregation_location: str | None
    meter_import_export: str | None
    mass_details: Sequence[Quarter]
    volume_details: Sequence[Quarter]


class SubpartPP(Subpart, Protocol):
    facility_classification: str | None
    calculation_methodology: str | None
    meter_details: Sequence[Meter]
    pp4_co2_details: Sequence[object]
