"""Subpart PP: each meter's CO2, and the supplier's total by classification and method."""

from collections.abc import Iterator, Sequence
from decimal import Decimal
from functools import partial
from typing import Protocol

from ghgrp_calc._errors import CalculationError
from ghgrp_calc._figure import Figure
from ghgrp_calc._gases import CO2, add
from ghgrp_calc._inputs import AMOUNT, FRACTION, Bounds
from ghgrp_calc._report import elements
from ghgrp_calc._report.derive import (
    attempt,
    computed,
    half_place,
    placed,
    required,
    unit_value,
)
from ghgrp_calc._report.elements import (
    CUBIC_METERS,
    DENSITY,
    METRIC_TONS,
    SHARE,
    Measure,
)
from ghgrp_calc._report.ledger import Ledger
from ghgrp_calc._report.protocols import Quarter, Subpart, Unit
from ghgrp_calc._report.results import Derived, Total
from ghgrp_calc._report.roll_up import GAS_TOTALS, CoalOption, RollUp
from ghgrp_calc.suppliers import mass_meter_co2, volume_meter_co2

ANNUAL_MASS = "annual_mass_of_co2"
_IMPORT_EXPORT = "import/export 98.420(a)(3)"
_BY_VOLUME = "Volumetric - concentration in volume percentage"
_CONCENTRATIONS = {
    _BY_VOLUME: "concentration_of_co2_volume_percent",
    "Volumetric - concentration in weight percentage": (
        "concentration_of_co2_weight_percent"
    ),
}


class Meter(Unit, Protocol):
    mass_or_volume: str | None
    meter_segregation_location: str | None
    meter_import_export: str | None
    mass_details: Sequence[Quarter]
    volume_details: Sequence[Quarter]


class SubpartPP(Subpart, Protocol):
    facility_classification: str | None
    calculation_methodology: str | None
    importer_exporter_type: str | None
    meter_details: Sequence[Meter]
    pp4_co2_details: Sequence[object]


def _meters(subpart: SubpartPP) -> Iterator[tuple[str, Meter]]:
    for position, meter in enumerate(subpart.meter_details, 1):
        yield elements.unit_name(meter, "meter", position), meter


def _quarterly(
    quarters: Sequence[Quarter],
    field: str,
    label: str,
    measure: Measure,
    bounds: Bounds = AMOUNT,
    *,
    flows: Sequence[Decimal | None] | None = None,
) -> list[Decimal | None]:
    """A value for each quarter. One with no flow needs no concentration or density."""
    values = []
    for index, quarter in enumerate(quarters):
        what = f"{quarter.quarter_name} {label}"
        values.append(elements.read(quarter, field, what, measure, bounds))
        if values[-1] is None and (flows is None or flows[index]):
            required(None, what)
    return values


def _by_mass(name: str, meter: Meter) -> Figure:
    quarters = elements.in_order(meter.mass_details, name)
    flows = _quarterly(quarters, "mass_of_co2", f"mass of {name}", METRIC_TONS)
    label = f"concentration of {name}"
    shares = _quarterly(
        quarters, "concentration_of_co2", label, SHARE, FRACTION, flows=flows
    )
    return mass_meter_co2(mass_metric_tons=flows, co2_fraction=shares)


def _by_volume(name: str, meter: Meter) -> Figure:
    field = _CONCENTRATIONS.get(str(meter.mass_or_volume))
    if field is None:
        raise CalculationError(
            f"{name} has volumes, but MassorVolume does not say whether its"
            " concentrations are by weight or by volume; set it"
        )
    quarters = elements.in_order(meter.volume_details, name)
    label = f"volume of {name}"
    flows = _quarterly(quarters, "volumetric_flow_of_co2", label, CUBIC_METERS)
    label = f"concentration of {name}"
    shares = _quarterly(quarters, field, label, SHARE, FRACTION, flows=flows)
    label = f"density of {name}"
    densities = _quarterly(quarters, "density_of_co2", label, DENSITY, flows=flows)
    for quarter, flow, density in zip(quarters, flows, densities, strict=True):
        if flow and not density:
            raise CalculationError(
                f"{quarter.quarter_name} {label} is 0, though gas flowed; correct it"
            )
    return volume_meter_co2(
        volume_scm=flows, density_metric_tons_per_scm=densities, co2_fraction=shares
    )


def _meter_co2(name: str, meter: Meter) -> Total | None:
    if not (meter.mass_details or meter.volume_details):
        return None
    label = f"CO2 of {name}"
    equation = _by_mass if meter.mass_details else _by_volume
    # Each quarter's product may have been rounded before the sum was.
    slack = 4 * half_place(CO2)
    return attempt(label, lambda: computed(label, equation(name, meter), slack))


def _unit_values(
    subpart: SubpartPP, year: int, coal_option: CoalOption
) -> Iterator[Derived]:
    for name, meter in _meters(subpart):
        if total := _meter_co2(name, meter):
            yield placed(total, "meter", meter, ANNUAL_MASS)


def _counts_against(subpart: SubpartPP, name: str, meter: Meter) -> bool:
    """Whether a meter's CO2 is exported or used on site, and so is subtracted."""
    if subpart.facility_classification == _IMPORT_EXPORT:
        element, value = "MeterImportExport", meter.meter_import_export
        adds, subtracts = "Import", "Export"
    elif subpart.calculation_methodology == "Flow Meters 2":
        element, value = "MeterSegregationLocation", meter.meter_segregation_location
        adds, subtracts = "UpStream", "DownStream"
    else:
        return False
    if value not in (adds, subtracts):
        raise CalculationError(
            f"nothing says whether {name} adds to the total or is subtracted;"
            f" set its {element} to {adds!r} or {subtracts!r}"
        )
    return value == subtracts


def _count_meters(ledger: Ledger, subpart: SubpartPP) -> None:
    for name, meter in _meters(subpart):
        label = f"CO2 of {name}"
        with ledger.counting(CO2, unit=name):
            derive = partial(_meter_co2, name, meter)
            mass = unit_value(meter, ANNUAL_MASS, label, CO2, derive)
            against = _counts_against(subpart, name, meter)
            count = ledger.subtract if against else ledger.add
            count(name, CO2, required(mass, label, "its quarters"))


def _count_containers(ledger: Ledger, subpart: SubpartPP) -> None:
    with ledger.counting(CO2):
        for containers in subpart.pp4_co2_details:
            for direction, trader, count in (
                ("imported", "Importer", ledger.add),
                ("exported", "Exporter", ledger.subtract),
            ):
                field = f"annual_mass_of_co2_{direction}"
                label = f"CO2 {direction} in containers"
                mass = unit_value(containers, field, label, CO2)
                if mass or trader in str(subpart.importer_exporter_type):
                    count(f"Containers {direction}", CO2, required(mass, label))
        if not ledger.entries[CO2]:
            required(None, "the CO2 imported or exported in containers")


def _ledger(subpart: SubpartPP, year: int) -> Ledger:
    if not (subpart.meter_details or subpart.pp4_co2_details):
        return Ledger.as_stated("PP", "the report lists no meters or containers")
    ledger = Ledger("PP", gases=(CO2,), may_subtract=True)
    ledger.citation = ledger.instructions(10)
    method = subpart.calculation_methodology
    in_containers = method == "Containers"
    if method is None or subpart.facility_classification is None:
        ledger.fail(
            "FacilityClassification and CalculationMethodology decide how the total is"
            " formed; state both"
        )
    elif subpart.meter_details if in_containers else subpart.pp4_co2_details:
        extra = "MeterDetails" if in_containers else "PP4CO2Details"
        ledger.fail(
            f"the method {str(method)!r} would leave out the CO2 in {extra};"
            " correct the method or remove them"
        )
    elif in_containers:
        ledger.equation = "Equation PP-4, imports less exports"
        _count_containers(ledger, subpart)
    else:
        _count_meters(ledger, subpart)
        if subpart.facility_classification == _IMPORT_EXPORT:
            ledger.equation = "Imports less exports"
        elif method == "Flow Meters 2":
            ledger.equation = "Equation PP-3b"
            if add(entry.mass for entry in ledger.entries[CO2]) < 0:
                ledger.note(
                    "the downstream meters show more CO2 than the upstream ones"
                )
        elif method != "Flow Meters 3":
            ledger.equation = "Equation PP-3a"
    return ledger


ROLL_UP = RollUp(
    letters="PP",
    ledger=_ledger,
    unit_values=_unit_values,
    derived_fields={GAS_TOTALS: True, ("meter_details", ANNUAL_MASS): False},
)
