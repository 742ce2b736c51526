"""The volumes of CO2 from which 40 CFR 98.33(e)(2) finds a monitor's biogenic part."""

from collections.abc import Callable, Iterator
from decimal import Decimal
from functools import partial
from typing import Any

from ghgrp_calc._arithmetic import show
from ghgrp_calc._errors import CalculationError
from ghgrp_calc._figure import Figure, Term
from ghgrp_calc._gases import add
from ghgrp_calc._report import elements
from ghgrp_calc._report.derive import attempt, computed, placed
from ghgrp_calc._report.elements import Measure
from ghgrp_calc._report.results import Derived, Total
from ghgrp_calc._report.subparts.c.fuels import TIER_4
from ghgrp_calc._report.subparts.c.inputs import needed
from ghgrp_calc._report.subparts.c.sources import Source
from ghgrp_calc.combustion import biogenic_fraction, fossil_co2_volume

_SCF = "scf"
_OF_FUEL, _OF_UNIT = Measure("uom", _SCF), Measure("vol_uom", _SCF)
# The unit of the heat value that goes with each of a quantity's.
_HEAT_UNITS = {
    "pounds/year": "Btu/pound",
    "gallons/year": "Btu/gallon",
    "scf/year": "Btu/scf",
}


def _total(label: str, figure: Figure) -> Total:
    # Whole scf, or the six digits that a spreadsheet shows of a large number.
    return computed(label, figure, max(Decimal(1), figure.unrounded / 200_000))


def _fossil_fuels(source: Source) -> Iterator[tuple[str, Any]]:
    for fuel in source.fuels:
        if fuel.tier == TIER_4 and fuel.block.equation_c13_inputs:
            yield f"CO2 volume of {fuel.label}", fuel.block.equation_c13_inputs


def _of_fuel(label: str, inputs: Any) -> Total:
    units = [
        getattr(q, "uom", None) for q in (inputs.fuel_quantity, inputs.high_heat_value)
    ]
    amount, heat = next(
        (pair for pair in _HEAT_UNITS.items() if units[0] == pair[0]),
        ("", str(units[1])),
    )
    try:
        figure = fossil_co2_volume(
            quantity=needed(inputs, "fuel_quantity", amount),
            f_factor_scf_per_mmbtu=needed(inputs, "carbon_f_factor", "scf CO2/mmBtu"),
            hhv_btu_per_unit=needed(inputs, "high_heat_value", heat),
        )
    except CalculationError as error:
        raise CalculationError(f"the inputs of {label} are unusable: {error}") from None
    return _total(label, figure)


def _volume(
    paragraph: str, formula: str, value: Decimal, *terms: Term[Decimal]
) -> Figure:
    return Figure(
        name="CO2 volume",
        equation="Volumes of CO2",
        citation=f"40 CFR 98.33(e)(2){paragraph}",
        formula=formula,
        unrounded=value,
        unit=_SCF,
        inputs=terms,
    )


def _stated(
    owner: object, field: str, label: str, measure: Measure
) -> Term[Decimal] | None:
    value = elements.read(owner, field, label, measure)
    return None if value is None else Term(label, value, _SCF)


def _fossil(source: Source, label: str) -> Total | None:
    terms = []
    for name, inputs in _fossil_fuels(source):
        term = _stated(inputs, "vff", name, _OF_FUEL)
        terms.append(
            term or Term(name, _of_fuel(name, inputs).value or Decimal(0), _SCF)
        )
    if not terms:
        return None
    return _total(
        label, _volume("(iii)", "sum of the fossil fuels", add(terms), *terms)
    )


def _parts(source: Source) -> tuple[Term[Decimal], Term[Decimal]] | None:
    """Vtotal and Vff."""
    details = source.cems and source.cems.biogenic_portion_details
    whole = _stated(details, "v_total", f"Vtotal of {source.name}", _OF_UNIT)
    if whole is None:
        return None
    label = f"Vff of {source.name}"
    fossil = _stated(details, "vff", label, _OF_UNIT)
    if fossil is None and (total := _fossil(source, label)) and total.figure:
        fossil = Term(label, total.figure.unrounded, _SCF, figure=total.figure)
    if fossil is None:
        return None
    if fossil.value > whole.value:
        raise CalculationError(
            f"{label} ({show(fossil.value)}) is more than Vtotal"
            f" ({show(whole.value)}), of which it is a part; correct one of them"
        )
    return whole, fossil


def _biogenic(source: Source, label: str) -> Total | None:
    if (parts := _parts(source)) is None:
        return None
    difference = parts[0].value - parts[1].value
    return _total(label, _volume("(iv)", "Vtotal - Vff", difference, *parts))


def biogenic_share(source: Source) -> Figure | None:
    parts = _parts(source)
    if parts is None or not parts[0].value:
        return None
    whole, fossil = parts
    return biogenic_fraction(
        total_scf=whole.value, fossil_scf=fossil.figure or fossil.value
    )


def values(source: Source) -> Iterator[Derived]:
    steps: list[tuple[str, Callable[[], Total | None], object, str, Measure]] = [
        (label, partial(_of_fuel, label, inputs), inputs, "vff", _OF_FUEL)
        for label, inputs in _fossil_fuels(source)
    ]
    if details := source.cems and source.cems.biogenic_portion_details:
        for name, field, compute in ("Vff", "vff", _fossil), (
            "Vbio",
            "v_bio",
            _biogenic,
        ):
            label = f"{name} of {source.name}"
            steps.append(
                (label, partial(compute, source, label), details, field, _OF_UNIT)
            )
    for label, step, owner, field, measure in steps:
        if total := attempt(label, step):
            write = partial(elements.write_quantity, owner, field, measure)
            yield placed(total, "co2_volume", owner, field, write)
