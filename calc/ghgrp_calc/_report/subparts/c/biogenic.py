"""A source's biogenic CO2, by the methods of 40 CFR 98.33(e)."""

from collections.abc import Iterator
from dataclasses import replace
from decimal import Decimal
from functools import partial

from ghgrp_calc._arithmetic import ZERO, round_half_up, show
from ghgrp_calc._editions import AMENDED_FROM
from ghgrp_calc._errors import CalculationError
from ghgrp_calc._figure import Figure, Term, new_term
from ghgrp_calc._fuel_tables import TIRES
from ghgrp_calc._gases import BIOGENIC_CO2, CO2, TONS, add, emissions
from ghgrp_calc._inputs import FRACTION
from ghgrp_calc._report import elements
from ghgrp_calc._report.derive import around, attempt, computed, required, unit_value
from ghgrp_calc._report.monitoring import NON_BIOGENIC
from ghgrp_calc._report.results import Total, fits_any
from ghgrp_calc._report.subparts.c import volumes
from ghgrp_calc._report.subparts.c.fuels import PART_75, Fuel
from ghgrp_calc._report.subparts.c.sources import Source, summed
from ghgrp_calc.combustion import biogenic_co2
from ghgrp_calc.combustion._biogenic import share_of

OF_UNIT = "co2_emissions_all_biomass_fuels_combined"
OF_CEMS = "co2_emissions_biogenic"
OF_VOLUMES = "annual_biogenic_co2_emission"
# Real reports work this figure out apart from the fuels, often in whole tons.
SLACK = Decimal(1)
_NONE = emissions(
    BIOGENIC_CO2, "Sum", "40 CFR 98.33(e)", "no fuel is biogenic", ZERO, ()
)


def _term(label: str, figure: Figure) -> Term[Decimal]:
    return Term(label, figure.rounded, TONS, figure=figure)


def _samples(source: Source) -> list[Decimal]:
    details = source.unit.bio_genic_co2_verification_details
    if details is None:
        return []
    label = f"a biogenic fraction of {source.name}"
    values = (
        elements.read(row, "sample_analysis_results", label, elements.SHARE, FRACTION)
        for row in (
            *details.bio_genic_co2_verification_msw,
            *details.bio_genic_co2_verification_non_msw,
        )
    )
    return [value for value in values if value is not None]


def _by_samples(label: str, samples: list[Decimal], co2: list[Term[Decimal]]) -> Total:
    whole = summed("the unit's CO2", co2)
    figure = biogenic_co2(
        co2_metric_tons=whole.figure or whole.value, biogenic_fraction=samples
    )
    total = computed(label, figure, SLACK if whole.value else ZERO)
    # The rule's example of a mean has two decimals.
    coarse = round_half_up(sum(samples, ZERO) / len(samples), 2) * whole.value
    return replace(total, accepted=(*total.accepted, around(coarse, SLACK)))


def of_monitor(source: Source) -> Total | None:
    """The biogenic part of what a CEMS measured, from samples or from volumes."""
    label = f"biogenic CO2 at the monitor of {source.name}"

    def compute() -> Total | None:
        if samples := _samples(source):
            return _by_samples(label, samples, source.monitored_co2())
        if (fraction := volumes.biogenic_share(source)) is None:
            return None
        figure = biogenic_co2(
            co2_metric_tons=add(source.monitored_co2()), biogenic_fraction=fraction
        )
        return computed(label, figure, SLACK)

    return attempt(label, compute) if source.cems else None


def _at_monitor(source: Source) -> Term[Decimal] | None:
    """The same as the report states it beside the monitor, or else as derived."""
    cems = source.cems
    if cems is None:
        return None
    label = f"biogenic CO2 at the monitor of {source.name}"
    derive = partial(of_monitor, source)
    return unit_value(cems, OF_CEMS, label, BIOGENIC_CO2, derive) or unit_value(
        cems.biogenic_portion_details, OF_VOLUMES, label, BIOGENIC_CO2
    )


def _is_optional(fuel: Fuel) -> bool:
    """Whether the fuel's biogenic CO2 may stay in the CO2 total (98.3(c)(12), 98.33(e))."""
    if fuel.listed == TIRES:
        return fuel.year < AMENDED_FROM
    return fuel.year == 2010 and fuel.tier == PART_75


def _of_fuels(fuels: list[Fuel], *, optional: bool) -> list[Term[Decimal]]:
    terms = []
    for fuel in fuels:
        if fuel.share and (optional or not _is_optional(fuel)):
            co2 = fuel.co2()
            if fuel.share.value < 1:
                co2 = _term(f"biogenic {co2.name}", share_of(co2, fuel.share))
            terms.append(co2)
    return terms


def _estimate(source: Source) -> Iterator[Term[Decimal]]:
    """The biogenic part of monitored CO2, where the report does not state it."""
    label = f"non-biogenic CO2 of {source.name}"
    if rest := unit_value(source.cems, NON_BIOGENIC, label, CO2):
        whole = source.monitored_co2()[-1]
        if whole.value > rest.value:
            yield Term(f"{whole.name} less {label}", whole.value - rest.value, TONS)
            return
    for fuel in source.monitored:
        if fuel.share and not _is_optional(fuel):
            # Equation C-15a is for Part 75 units only.
            figures = fuel.figures if fuel.tier == PART_75 else None
            if not (figures and figures.biogenic_co2):
                what = f"biogenic CO2 of {source.name}, which burns {fuel.name},"
                raise CalculationError(
                    f"{what} is missing; state it or the quarterly samples"
                )
            yield _term(f"biogenic CO2 of {fuel.label}", figures.biogenic_co2)


def _by_fuels(source: Source, label: str, stated: Decimal | None) -> Total | None:
    """None where the stated value rests on something that a report cannot hold."""
    if not stated and _is_fossil(source) and all(f.listed for f in source.fuels):
        return computed(label, _NONE, ZERO)
    # How much CO2 is of fuels whose biogenic part the report leaves open.
    room = add(fuel.co2() for fuel in source.tiered if not fuel.listed)
    monitored = []
    if known := _at_monitor(source):
        monitored = [known]
    elif source.is_monitored and (
        not source.monitored or any(f.share or not f.listed for f in source.monitored)
    ):
        room += add(source.monitored_co2())
        monitored = list(_estimate(source)) if stated is None else []
    choices = [
        _of_fuels(source.tiered, optional=optional) + monitored
        for optional in ((False,) if stated is None else (True, False))
    ]

    def slack(terms: list[Term[Decimal]]) -> Decimal:
        return SLACK if add(terms) else ZERO

    fitting = [t for t in choices if fits_any(stated, [around(add(t), slack(t))])]
    least, most = add(choices[-1]), add(choices[0]) + room
    if room and stated is not None and not (fitting and known):
        if least - SLACK <= stated <= most:
            return None
        if stated > most:
            raise CalculationError(
                f"{label} ({show(stated)}) is more than the {show(most)} that its fuels"
                " can give; correct one of them"
            )
    terms = (fitting or choices)[0]
    formula = "sum of the fuels' biogenic CO2" if terms else "no fuel is biogenic"
    figure = emissions(
        BIOGENIC_CO2, "Sum", "40 CFR 98.33(e)", formula, add(terms), terms
    )
    total = computed(label, figure, slack(terms))
    if not fitting and any(f.share and f.share.value < 1 for f in source.tiered):
        hint = "Correct it, or give the quarterly samples that it comes from."
        return replace(total, hint=hint)
    return total


def _is_fossil(source: Source) -> bool:
    """The common case, which needs no working out."""
    return not (
        source.is_monitored
        or source.unit.bio_genic_co2_verification_details
        or any(fuel.share for fuel in source.fuels)
    )


def of_source(source: Source) -> Total | None:
    label = f"biogenic CO2 of {source.name}"

    def compute() -> Total | None:
        if samples := _samples(source):
            sorbent = source.sorbent()
            co2 = source.combustion_co2() + ([sorbent] if sorbent else [])
            return _by_samples(label, samples, co2)
        return _by_fuels(source, label, elements.stated(source.unit, OF_UNIT))

    return attempt(label, compute)


def counted(source: Source) -> Term[Decimal]:
    """As stated, else as derived."""
    label = f"biogenic CO2 of {source.name}"
    if getattr(source.unit, OF_UNIT) is None and _is_fossil(source):
        return new_term(label, ZERO, TONS)
    derive = partial(of_source, source)
    return required(
        unit_value(source.unit, OF_UNIT, label, BIOGENIC_CO2, derive), label
    )


def monitored_part(source: Source, whole: Term[Decimal]) -> Term[Decimal]:
    """How much of a source's biogenic CO2 went past its monitor."""
    if not source.tiered:
        return whole
    if not source.is_monitored:
        value = ZERO
    elif known := _at_monitor(source):
        value = known.value
    else:
        value = whole.value - add(_of_fuels(source.tiered, optional=False))
    name = f"biogenic CO2 at the monitor of {source.name}"
    return new_term(name, min(max(value, ZERO), whole.value), TONS)


def by_fuel(fuels: list[Fuel], tons: Decimal) -> dict[Fuel, Decimal]:
    """Spread a source's biogenic CO2 over its fuels, for the breakdown only.

    Biomass takes its whole CO2. The rest goes in proportion to the fuels that are
    partly biogenic or unlisted, and failing those to the biomass, or to all.
    """
    if not tons:
        return {}
    weights = {
        fuel: fuel.co2().value * (fuel.share.value if fuel.share else 1)
        for fuel in [f for f in fuels if f.share or not f.listed] or fuels
    }
    parts = {f: co2 for f, co2 in weights.items() if f.share and f.share.value == 1}
    if len(parts) == len(weights) or sum(parts.values()) > tons:
        parts = {}
    tons -= sum(parts.values())
    others = {fuel: weight for fuel, weight in weights.items() if fuel not in parts}
    left = sum(others.values(), ZERO)
    for fuel, weight in others.items():
        parts[fuel] = tons if weight == left else round_half_up(tons * weight / left, 1)
        tons, left = tons - parts[fuel], left - weight
    return parts
