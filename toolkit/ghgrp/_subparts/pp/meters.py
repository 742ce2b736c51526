"""Subpart PP: the meters against the method, and a quarter's figures against each other."""

from collections.abc import Iterator
from decimal import Decimal

from ghgrp._rules.node import Node
from ghgrp._rules.rule import Fault, Rule
from ghgrp._rules.wording import either, figure
from ghgrp._subparts.pp.rules import (
    BOTH,
    BY_VOLUME,
    BY_WEIGHT,
    DENSITY,
    FM1,
    FM2,
    METER,
    SEGREGATION,
    STREAM,
    STREAMS,
)
from ghgrp_calc._surface import HEAVIEST_CO2_STREAM, LIGHTEST_CO2_STREAM
from ghgrp_calc.suppliers import CO2_DENSITY

_EQUIPMENT = {
    "Mass": ("Mass flow meter", "Scale", "Load cell", "Weigh bill"),
    BY_WEIGHT: ("Volumetric flow meter", "Loaded container volume"),
    BY_VOLUME: ("Volumetric flow meter", "Loaded container volume"),
}


@SEGREGATION.at("SubPartPP")
def upstream_meter(subpart: Node) -> Iterator[Fault]:
    sides = {m.text("MeterSegregationLocation") for m in subpart.each("MeterDetails")}
    if (
        subpart.get("CalculationMethodology") == FM2
        and sides == {"DownStream"}
        and not subpart.has_lost("MeterDetails")
    ):
        yield Fault(
            subpart,
            f"'{FM2}' subtracts downstream meters from upstream ones, but none is "
            "'UpStream'. Add the main meter, or correct MeterSegregationLocation.",
            element="CalculationMethodology",
        )


@DENSITY.at("VolumeDetails")
def required_density(quarter: Node) -> Iterator[Fault]:
    basis = quarter.above("MeterDetails").get("MassorVolume")
    density = quarter.number("DensityofCO2")
    if density is None or quarter.number("VolumetricFlowofCO2") == 0:
        return
    if basis == BY_WEIGHT and density == 0:
        yield Fault(
            quarter,
            "DensityofCO2 is 0, though gas flowed in the quarter. Give the stream's "
            "density, and recalculate the meter.",
            element="DensityofCO2",
        )
    elif basis == BY_VOLUME and density != CO2_DENSITY:
        yield Fault(
            quarter,
            f"DensityofCO2 is {figure(density)}, but with concentrations by volume the "
            f"rule requires {CO2_DENSITY}. Use that, and recalculate the meter.",
            element="DensityofCO2",
            stated=density,
            expected=CO2_DENSITY,
        )


@Rule(
    "pp-stream-density",
    "A measured density is that of a gas at standard conditions, in metric tons.",
    "PP Table 10, 98.424(c)",
    "warning",
).at("VolumeDetails")
def stream_density(quarter: Node) -> Iterator[Fault]:
    density = quarter.number("DensityofCO2")
    if (
        density is not None
        and quarter.number("VolumetricFlowofCO2")
        and quarter.above("MeterDetails").get("MassorVolume") == BY_WEIGHT
        and (0 < density < LIGHTEST_CO2_STREAM or density > HEAVIEST_CO2_STREAM)
    ):
        yield Fault(
            quarter,
            f"DensityofCO2 is {figure(density)}, far from the {CO2_DENSITY} of pure CO2. "
            "Give it in metric tons per cubic meter at 60 F and 1 atmosphere, and "
            "recalculate the meter.",
            element="DensityofCO2",
        )


@Rule(
    "pp-idle-quarter",
    "A quarter without supply has 0 for both flow and concentration.",
    "PP section 3.0",
    "warning",
).at("MassDetails", "VolumeDetails")
def idle_quarter(quarter: Node) -> Iterator[Fault]:
    flow = "MassofCO2" if quarter.name == "MassDetails" else "VolumetricFlowofCO2"
    for basis in ("", "WeightPercent", "VolumePercent"):
        element = f"ConcentrationofCO2{basis}"
        amounts = quarter.number(flow), quarter.number(element)
        if None not in amounts and amounts.count(Decimal(0)) == 1:
            yield Fault(
                quarter,
                f"Only one of {flow} and {element} is 0. Report 0 for both if no CO2 "
                "was supplied in the quarter.",
                element=element,
            )


@Rule(
    "pp-meter-kinds",
    "The method and the equipment listed fit the meters and streams that there are.",
    "PP section 2.0, Table 13",
    "warning",
).at("SubPartPP")
def meter_kinds(subpart: Node) -> Iterator[Fault]:
    meters = list(subpart.each("MeterDetails"))
    kinds = {meter.text("UnitIdentification/UnitType") for meter in meters}
    if subpart.has_lost("MeterDetails"):
        return
    if subpart.get("CalculationMethodology") == BOTH and kinds in (
        {METER},
        {STREAM},
    ):
        lacking, method = (STREAM, FM1) if METER in kinds else (METER, STREAMS)
        yield Fault(
            subpart,
            f"CalculationMethodology is '{BOTH}', but there is no '{lacking}'. Add its "
            f"MeterDetails, or choose '{method}'.",
            element="CalculationMethodology",
        )
    equipment = "EquipmentCalibrationDetails"
    listed = {entry.text("MeasuringEquipmentType") for entry in subpart.each(equipment)}
    if not listed or listed & {None, "Other"} or subpart.has_lost(equipment):
        return
    for meter in meters:
        fitting = _EQUIPMENT.get(meter.text("MassorVolume") or "", ())
        if fitting and listed.isdisjoint(fitting):
            yield Fault(
                meter,
                f"MassorVolume is '{meter.get('MassorVolume')}', but no {equipment} has "
                f"the type {either(fitting)}. List each type of equipment that is used.",
                element="MassorVolume",
            )
            listed.update(fitting)
