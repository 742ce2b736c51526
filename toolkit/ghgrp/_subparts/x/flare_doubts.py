"""A flare's CO2 against the annual inputs that the report gives for it.

The equations take each day or week apart, so they do not follow from annual means.
"""

from collections.abc import Iterator
from decimal import Decimal

from ghgrp._rules.conditions import not_zero
from ghgrp._rules.doubts import against, entered_once
from ghgrp._rules.node import Node
from ghgrp._rules.plausible import PERCENTAGE, POUNDS_FOR_METRIC_TONS, USUAL, Ratio
from ghgrp._rules.rule import Fault, Rule
from ghgrp._rules.wording import figure
from ghgrp._subparts.common.ranges import CARBON_BY_MASS, MOLECULAR_WEIGHT
from ghgrp._subparts.x.flares import CARBON_FRACTION, HEATING_VALUE

_FLARE = "FlareGasUnitDetails"
_CO2 = "EmissionsDetails/CO2Emissions"
_VOLUME = "AnnualVolumeofFlareGas"
_SLIPS = USUAL + POUNDS_FOR_METRIC_TONS
# 98.253(b)(1): the share that burns, scf to the kg-mole, and kg of CO2 to the mmBtu.
_BURNT, _MOLAR_VOLUME, _PER_MMBTU = Decimal("0.98"), Decimal("849.5"), 60
# Real flares differ from their annual means by up to a quarter.
_BY_MEANS = Ratio("0.4", "2.5", slack="5", slips=_SLIPS)


def _by_y1a(flare: Node) -> Decimal | None:
    for inputs in flare.each("Y1aEquationDetails"):
        carbon = inputs.number("AnnualAverageCarbonContent")
        unit = inputs.get("AnnualAverageCarbonContent/carboncontentUOM")
        volume, mass = inputs.number(_VOLUME), inputs.number("AnnualMassofFlareGas")
        weight = inputs.number("AnnualAverageMolecularWeight")
        if unit == "kgC/scf":
            mass = volume
        elif unit != CARBON_FRACTION or carbon is None or carbon not in CARBON_BY_MASS:
            return None
        elif mass is None and volume is not None and weight is not None:
            mass = (
                volume * weight / _MOLAR_VOLUME if weight in MOLECULAR_WEIGHT else None
            )
        if mass is not None and carbon is not None:
            return _BURNT * mass * carbon * 44 / 12000
    return None


def _percent_of_carbon_gases(inputs: Node) -> Decimal | None:
    compounds = list(inputs.each("CompoundIdentifierDetails"))
    shares = [
        inputs.number("AnnualAverageCarbonDioxideConcentration"),
        *(compound.number("AnnualAverageConcentration") for compound in compounds),
    ]
    known = [share for share in shares if share is not None and 0 <= share <= 100]
    if len(known) < len(shares) or inputs.number("TotalNumberofCarbonCompounds") != len(
        compounds
    ):
        return None
    return sum(known, Decimal(0))


def _by_y1b(flare: Node) -> Decimal | None:
    """The report does not name the compounds, so each is given two carbon atoms."""
    for inputs in flare.each("Y1bEquationDetails"):
        volume, percent = inputs.number(_VOLUME), inputs.once(_percent_of_carbon_gases)
        if volume is not None and percent is not None and percent <= 100:
            return volume / _MOLAR_VOLUME * percent / 100 * 2 * 44 / 1000
    return None


def _by_y2(flare: Node) -> Decimal | None:
    volume = flare.number(f"Y2EquationDetails/{_VOLUME}")
    heat = flare.number("Y2EquationDetails/AnnualAverageHigherHeatingValue")
    if volume is None or heat is None or heat not in HEATING_VALUE:
        return None
    return _BURNT * volume * heat * _PER_MMBTU / 1000


CHECKS = (
    against(
        _FLARE,
        _CO2,
        "the annual flow and the averages of its gas give about",
        _by_y1a,
        _BY_MEANS,
    ),
    # From methane to hexane, with the same room for the means.
    against(
        _FLARE,
        _CO2,
        "the annual volume and concentrations, at two carbon atoms a molecule, give about",
        _by_y1b,
        Ratio("0.3", "4", slack="5", slips=_SLIPS + PERCENTAGE),
    ),
    against(
        _FLARE,
        _CO2,
        "the annual volume and average heating value give about",
        _by_y2,
        _BY_MEANS,
    ),
    entered_once(
        "SubPartX",
        f"FlareGasDetails/{_FLARE}",
        _CO2,
        *(f"Y{equation}EquationDetails" for equation in ("1a", "1b", "2", "3")),
        when=not_zero(_CO2),
    ),
)


@Rule(
    "x-flare-concentrations",
    "A flare gas's concentrations add up to at most 100%.",
    "X Table 19",
).at("Y1bEquationDetails")
def flare_concentrations(inputs: Node) -> Iterator[Fault]:
    percent = inputs.once(_percent_of_carbon_gases)
    # Each of the averages may have been rounded up.
    if percent is not None and percent > 101:
        yield Fault(
            inputs,
            f"The concentrations of CO2 and the other compounds add up to {figure(percent)}%. "
            "Correct them so that the sum is at most 100.",
            stated=percent,
            expected=Decimal(100),
        )
