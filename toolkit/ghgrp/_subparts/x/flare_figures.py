"""Subpart X: a flare's CO2, CH4 and N2O, by the equations of 40 CFR 98.253(b)."""

import calendar
import re
from collections.abc import Callable
from decimal import Decimal

from ghgrp._subparts.common.inputs import convert
from ghgrp._subparts.x import input_doubts
from ghgrp._subparts.x.figures import fahrenheit
from ghgrp._workbook.table import Record
from ghgrp._workbook.worksheet import Samples, Worksheet, has_any, in_use, plain
from ghgrp_calc import Figure, flares

_METHOD = "EmissionsDetails/CO2EmissionsCalculationMethod"
_CO2, _CH4, _N2O = (
    f"EmissionsDetails/{gas}Emissions/CalculatedValue" for gas in ("CO2", "CH4", "N2O")
)
_FRACTION = "Methane carbon fraction"
_NORMAL = ("Normal volume", "Normal heating value")
_WEEKS = 52
# In scf a day: the events that Equation Y-3 takes singly, and that X Table 21 counts.
_LARGE_EVENT = 500_000
_LARGEST_FLARE = 100_000  # MMscf; a blast furnace's reported 58,766


def emissions(flare: Record, work: Worksheet) -> None:
    periods, events = flare.rows("X Flare periods"), flare.rows("X Flare events")
    is_estimated = bool(events) or has_any([flare], *_NORMAL)
    with work.computing(flare):
        co2: Figure | Decimal | None = flare.get(_CO2)
        if periods or is_estimated:
            equation = re.findall(r"Y-\w+", work.need(flare, _METHOD))[0]
            if periods if equation == "Y-3" else is_estimated:
                message = f"The flare has inputs that Equation {equation} does not use"
                raise work.stop(flare, _METHOD, message)
            co2 = _EQUATIONS[equation](flare, work)
            work.settle(flare, _CO2, co2)
        units = (
            flare.get(key.replace("CalculatedValue", "massUOM"))
            for key in (_CO2, _CH4, _N2O)
        )
        if co2 is not None and all(unit in (None, "Metric Tons") for unit in units):
            _other_gases(flare, co2, work)


def _other_gases(flare: Record, co2: Figure | Decimal, work: Worksheet) -> None:
    if isinstance(co2, Decimal) and not 0 <= co2 < 10**12:
        return  # a fault that the rules report
    work.settle(flare, _N2O, flares.n2o(co2_metric_tons=co2))
    fraction, default = flare.get(_FRACTION), flares.DEFAULT_METHANE_CARBON_FRACTION
    if flare.get("FlareGasCarbonFractionBasis") == "Default Value":
        if fraction not in (None, default):
            message = f"The basis is 'Default Value', which is {default}. Change either"
            raise work.stop(flare, _FRACTION, message)
        fraction = default
    if fraction is None and flare.get(_CH4) is None:
        work.need(flare, _FRACTION)
    if fraction is not None:
        figure = flares.ch4(co2_metric_tons=co2, methane_carbon_fraction=fraction)
        work.settle(flare, _CH4, figure)


class _Periods:
    """A flare's days or weeks, and the annual figures that its report takes."""

    def __init__(self, flare: Record, details: str, work: Worksheet) -> None:
        self.flare, self.details, self.work = flare, details, work
        rows = flare.rows("X Flare periods")
        is_daily = work.need(flare, f"{details}/MeasurementPeriod") == "Daily"
        self.days = 1 if is_daily else 7
        has_last_week = any(row.get("Period") == _WEEKS + 1 for row in rows)
        count = 365 + calendar.isleap(work.year) if is_daily else _WEEKS + has_last_week
        self.numbers = range(1, count + 1)
        self.rows = work.in_order(flare, rows, "Period", self.numbers)
        self.flows: list[Decimal] = []

    def flow(self, key: str, element: str, scale: int = 0) -> list[Decimal]:
        convert(self.rows, key, "kg" if key == "Mass" else "scf", self.work)
        self.flows = [n.scaleb(scale) for n in self.work.amounts(self.rows, key)]
        input_doubts.of_flare_periods(self.rows, key, self.work)
        place = f"{self.details}/{element}"
        total = plain(sum(self.flows, Decimal(0)))
        self.work.put(
            self.flare, f"{place}/MeasureValue", total, "the sum of the periods"
        )
        self.flare.fill(f"{place}/NumberofTimesSubstituted", 0)
        return self.flows

    def sampled(self, key: str, element: str) -> Samples:
        samples, gaps = self.work.sampled(self.rows, key, self.flows, "Y")
        place = f"{self.details}/{element}"
        days = self.flare.get(f"{place}/NumberofTimesSubstituted")
        if days == 0 and gaps:
            message = f"The sample of {gaps} periods is substituted. Leave this blank"
            raise self.work.stop(
                self.flare, f"{place}/NumberofTimesSubstituted", message
            )
        self.average(self.flare, place, samples, gaps)
        return samples

    def average(self, row: Record, place: str, samples: Samples, gaps: int = 0) -> None:
        self.work.average(row, f"{place}/MeasureValue", in_use(samples, self.flows))
        row.fill(f"{place}/NumberofTimesSubstituted", gaps * self.days)


def _temperature(flare: Record, work: Worksheet) -> int:
    return fahrenheit(work.need(flare, "Standard temperature"))


def _by_carbon_content(flare: Record, work: Worksheet) -> Figure:
    details = "Y1aEquationDetails"
    periods = _Periods(flare, details, work)
    has_masses = has_any(periods.rows, "Mass")
    basis = f"{details}/EquationY1aInputsMethod"
    flare.fill(basis, "Mass basis" if has_masses else "Volumetric basis")
    if has_masses and has_any(periods.rows, "Volume"):
        raise work.stop(
            flare, None, "Give the periods' volumes or their masses, not both"
        )
    flows = (
        periods.flow("Mass", "AnnualMassofFlareGas")
        if flare.get(basis) == "Mass basis"
        else periods.flow("Volume", "AnnualVolumeofFlareGas")
    )
    carbon = periods.sampled("Carbon content", "AnnualAverageCarbonContent")
    unit = "decimal fraction; kg carbon/kg flare gas"
    flare.fill(f"{details}/AnnualAverageCarbonContent/carboncontentUOM", unit)
    if has_masses:
        return flares.carbon_content_co2_by_mass(mass_kg=flows, carbon_fraction=carbon)
    return flares.carbon_content_co2(
        volume_scf=flows,
        molecular_weight=periods.sampled(
            "Molecular weight", "AnnualAverageMolecularWeight"
        ),
        carbon_fraction=carbon,
        standard_temperature_f=_temperature(flare, work),
    )


def _by_composition(flare: Record, work: Worksheet) -> Figure:
    details = "Y1bEquationDetails"
    periods = _Periods(flare, details, work)
    flows = periods.flow("Volume", "AnnualVolumeofFlareGas")
    estimate = "The rule asks for your best estimate"
    co2 = work.measured(periods.rows, "CO2", flows, estimate)
    periods.average(flare, f"{details}/AnnualAverageCarbonDioxideConcentration", co2)
    compounds = []
    for row in flare.rows("X Flare compounds"):
        own = row.rows("X Flare compound periods")
        own = work.in_order(row, own, "Period", periods.numbers)
        percents = work.measured(own, "Concentration", flows, estimate)
        periods.average(row, "AnnualAverageConcentration", percents)
        if row.get("Carbon atoms") == 0:
            message = (
                "Only compounds with carbon count. Delete this one and its periods"
            )
            raise work.stop(row, "Carbon atoms", message)
        compounds.append(
            flares.Compound(
                name=row.name or "an unnamed compound",
                carbon_atoms=work.need(row, "Carbon atoms"),
                mole_percent=percents,
            )
        )
    if not compounds:
        message = (
            "Equation Y-1b needs the gas's carbon compounds. Add X Flare compounds"
        )
        raise work.stop(flare, None, message)
    input_doubts.of_composition(flare, work)
    count = Decimal(len(compounds))
    work.put(
        flare,
        f"{details}/TotalNumberofCarbonCompounds",
        count,
        "their count",
        exactly=True,
    )
    return flares.composition_co2(
        volume_scf=flows,
        co2_percent=co2,
        compounds=compounds,
        standard_temperature_f=_temperature(flare, work),
    )


def _by_heat_content(flare: Record, work: Worksheet) -> Figure:
    details = "Y2EquationDetails"
    conditions = f"{details}/HeatingValueConditions"
    both = {flare.get(conditions), flare.get(f"{details}/FlareGasConditions")}
    if len(both - {None}) > 1:
        message = (
            "The volumes and the heating values are at different temperatures. Equation "
            "Y-2 multiplies them as they are; at one temperature the CO2 would differ "
            "by 1.5%"
        )
        work.caution(flare, conditions, message)
    periods = _Periods(flare, details, work)
    return flares.heat_content_co2(
        volume_million_scf=periods.flow("Volume", "AnnualVolumeofFlareGas", -6),
        hhv_btu_per_scf=periods.sampled(
            "Heating value", "AnnualAverageHigherHeatingValue"
        ),
    )


def _by_estimate(flare: Record, work: Worksheet) -> Figure:
    events = flare.rows("X Flare events")
    convert(events, "Volume", "scf", work)
    volumes = work.each(events, "Volume")
    if work.need(flare, _NORMAL[0]) > _LARGEST_FLARE:
        message = "This is too much for a flare. Give it in millions of scf"
        raise work.stop(flare, _NORMAL[0], message)
    input_doubts.of_flare_gas([flare, *events], work)
    for event, volume in zip(events, volumes, strict=True):
        if volume <= _LARGE_EVENT:
            message = (
                f"{volume:f} scf is not above {_LARGE_EVENT:,} scf a day, so this event "
                "counts in the emissions but not in the number of events. Check its "
                "unit, and that the normal volume does not hold it too"
            )
            work.caution(event, "Volume", message)
    count = Decimal(sum(volume > _LARGE_EVENT for volume in volumes))
    work.put(
        flare,
        "Y3EquationDetails/TotalNumberofSSMEvents",
        count,
        f"those above {_LARGE_EVENT:,} scf",
        exactly=True,
    )
    for key in "Molecular weight", "Carbon content":
        work.check_zeros(events, key, volumes)
    return flares.estimated_co2(
        normal_volume_million_scf=work.need(flare, _NORMAL[0]),
        hhv_btu_per_scf=work.need(flare, _NORMAL[1]),
        event_volume_scf=volumes,
        event_molecular_weight=work.each(events, "Molecular weight"),
        event_carbon_fraction=work.each(events, "Carbon content"),
        standard_temperature_f=_temperature(flare, work) if events else None,
    )


_EQUATIONS: dict[str, Callable[[Record, Worksheet], Figure]] = {
    "Y-1a": _by_carbon_content,
    "Y-1b": _by_composition,
    "Y-2": _by_heat_content,
    "Y-3": _by_estimate,
}
