"""Subpart C: doubts about a monitor's quarters, and about flue gas samples."""

from collections.abc import Iterator
from decimal import Decimal

from ghgrp._rules.doubts import DISAGREE
from ghgrp._rules.node import Node
from ghgrp._rules.plausible import Ratio
from ghgrp._rules.rule import Fault
from ghgrp._rules.wording import about, figure
from ghgrp._subparts.c.burned import UNIT, fuels_of, months_covered
from ghgrp._subparts.c.doubts import co2_of_fuels
from ghgrp._subparts.c.monitor_rules import SAMPLES, VERIFICATION
from ghgrp._subparts.c.rules import CEMS
from ghgrp._subparts.common.periods import QUARTERS
from ghgrp._workbook.cells.dates import MONTHS
from ghgrp_calc._surface import default_share

_CO2, _RESULT = "CumulativeCO2MassEmissions", "SampleAnalysisResults"
_THE_YEARS = Ratio("0.8", "1.2")
# Heat inputs are estimates, and the biogenic part of waste and tires varies.
_FAR_FROM_THE_FUELS = Decimal("0.25")


def _quarters(unit: Node) -> dict[str, Node]:
    entries = unit.each(f"{CEMS}/Tier4QuarterFuelDetails")
    return {str(entry.get("QuarterName")): entry for entry in entries}


@DISAGREE.at(f"{UNIT}/{CEMS}")
def counted_twice(cems: Node) -> Iterator[Fault]:
    quarters, covered = _quarters(cems.above(UNIT)), months_covered(cems)
    masses = [
        (name in quarters and quarters[name].number(_CO2)) or 0 for name in QUARTERS
    ]
    for at, name in enumerate(QUARTERS):
        if masses[at] and not {*covered} & {*MONTHS[3 * at : 3 * at + 3]}:
            yield Fault(
                quarters[name],
                f"The {name} has CO2, but lies outside the dates of the CEMS, so its "
                "fuel may count twice. Correct the dates, or report 0.",
                element=_CO2,
            )
            return
    last = Decimal(masses[-1])
    if masses == sorted(masses) and sum(masses) > 2 * last > 0:
        implied = co2_of_fuels(cems)
        if implied and _THE_YEARS.holds(last, implied):
            yield Fault(
                quarters[QUARTERS[-1]],
                f"The quarters only rise, and the last alone is near the {about(implied)}"
                " t that the year's fuels give. If they are running totals, report each "
                "quarter's own CO2.",
                element=_CO2,
            )


def _share_by_fuels(unit: Node) -> Decimal | None:
    whole = biogenic = Decimal(0)
    for fuel in fuels_of(unit):
        if not (fuel.row and fuel.name and fuel.heat and unit.run.year):
            return None
        whole += (co2 := fuel.heat[0] * fuel.row.co2_kg_per_mmbtu)
        if share := default_share(fuel.name, unit.run.year):
            biogenic += co2 * share.value
    return biogenic / whole if whole > 0 and biogenic else None


@DISAGREE.at(VERIFICATION)
def samples_against_fuels(details: Node) -> Iterator[Fault]:
    """Their plain mean divides the whole year's CO2, so each one weighs much."""
    unit = details.above(UNIT)
    samples = {
        s: n for s in details.each_of(SAMPLES) if (n := s.number(_RESULT)) is not None
    }
    if not samples or not all(0 <= share <= 1 for share in samples.values()):
        return
    is_waste, expected = details.has(SAMPLES[0]), _share_by_fuels(unit)
    sampled = {str(sample.get("Quarter")): sample for sample in samples}
    for name, quarter in _quarters(unit).items():
        co2 = quarter.number(_CO2)
        if co2 == 0 and name in sampled:
            message = f"The {name} has no CO2, yet its sample counts in the mean."
            yield Fault(sampled[name], f"{message} Leave it out.", element=_RESULT)
            return
        if co2 and is_waste and name not in sampled:
            yield Fault(
                quarter,
                f"The {name} has CO2 and no flue gas sample, which each quarter needs in "
                "which waste is burned (98.34(d)). Add it, unless none was.",
            )
    if expected is None:
        return
    odd = max(samples, key=lambda sample: abs(samples[sample] - expected))
    # Waste is burned steadily, but other biomass may be seasonal.
    share = (
        samples[odd] if is_waste else sum(samples.values(), Decimal(0)) / len(samples)
    )
    if abs(share - expected) > _FAR_FROM_THE_FUELS:
        yield Fault(
            odd,
            f"The biogenic fraction is {figure(samples[odd])} here, but the unit's fuels "
            f"give about {expected:.2f} for the year. Check the samples and the fuels.",
            element=_RESULT,
        )
