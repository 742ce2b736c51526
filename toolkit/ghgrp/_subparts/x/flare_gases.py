"""A flare's CH4 and N2O, which Equations Y-4 and Y-5 derive from its CO2."""

from collections.abc import Iterator
from decimal import Decimal

from ghgrp._rules.node import Node
from ghgrp._rules.rule import Fault, Rule
from ghgrp._rules.wording import figure
from ghgrp_calc import CalculationError, flares
from ghgrp_calc._surface import calculation

# Room for rounding, also of parts that were added up: under 1 t of CO2e each.
_CH4_SLACK, _N2O_SLACK = Decimal("0.01"), Decimal("0.003")


@Rule(
    "x-flare-gases",
    "A flare's N2O follows from its CO2. So does its CH4: exactly with the default "
    "methane fraction, and else within what a fraction of 0 to 1 gives.",
    "X Table 17, Equations Y-4 and Y-5",
    "warning",
).at("FlareGasUnitDetails/EmissionsDetails")
def flare_gases(emissions: Node) -> Iterator[Fault]:
    co2 = emissions.number("CO2Emissions")
    if co2 is None or emissions.get("CO2Emissions/massUOM") != "Metric Tons":
        return
    basis = emissions.above("FlareGasUnitDetails").get("FlareGasCarbonFractionBasis")
    shares = (
        [flares.DEFAULT_METHANE_CARBON_FRACTION]
        if basis == "Default Value"
        else [Decimal(0), Decimal(1)]
    )
    try:
        with calculation():
            ch4 = [
                flares.ch4(co2_metric_tons=co2, methane_carbon_fraction=s)
                for s in shares
            ]
            n2o = [flares.n2o(co2_metric_tons=co2)]
    except CalculationError:
        return  # A negative amount, which has a finding of its own.
    for element, bounds, slack in (
        ("CH4Emissions", ch4, _CH4_SLACK),
        ("N2OEmissions", n2o, _N2O_SLACK),
    ):
        stated, low, high = emissions.number(element), bounds[0], bounds[-1]
        if stated is None or low.unrounded - slack <= stated <= high.unrounded + slack:
            continue
        nearest, limit = (
            (low, "at least ") if stated < low.unrounded else (high, "at most ")
        )
        yield Fault(
            emissions,
            f"{element} is {figure(stated)}, but the flare's CO2 gives "
            f"{'' if low is high else limit}{figure(nearest.rounded)} by {low.equation}. "
            "Correct one of them.",
            element=element,
            stated=stated,
            expected=nearest.rounded,
        )
