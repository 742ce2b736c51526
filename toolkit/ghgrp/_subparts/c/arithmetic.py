"""The figures of a combustion unit that its own data determine."""

from ghgrp._rules.arithmetic import Recomputed
from ghgrp._rules.rule import Rule

RECOMPUTED = (
    Recomputed(
        "fuel_emissions",
        Rule(
            "c-fuel-emissions",
            "A fuel's CO2, CH4 and N2O follow from its equation's inputs.",
            "98.33(a), (c)",
        ),
        "the fuel's inputs give",
        inputs_apart=True,
    ),
    Recomputed(
        "mass_co2e",
        Rule(
            "c-fuel-co2e",
            "A fuel's CO2e is its CH4 or N2O times the year's warming potential.",
            "98.36(b)(8)(i), Table A-1 of Part 98",
        ),
        "the gas's mass times its warming potential is",
    ),
    Recomputed(
        "sorbent",
        Rule("c-sorbent", "CO2 from sorbent follows from Equation C-11.", "98.33(d)"),
        "Equation C-11 gives",
    ),
    Recomputed(
        "biogenic",
        Rule(
            "c-biogenic",
            "A unit's biogenic CO2 follows from its fuels, samples or volumes.",
            "98.33(e)",
        ),
        "the unit's fuels and samples give",
        inputs_apart=True,
    ),
    Recomputed(
        "fossil",
        Rule(
            "c-fossil",
            "A unit's fossil CO2 is that of its fuels less the biogenic.",
            "98.36(c)(1)(vi), (c)(3)(vi)",
        ),
        "the fuels' CO2 less the biogenic is",
        inputs_apart=True,
    ),
    Recomputed(
        "co2_volume",
        Rule(
            "c-co2-volume",
            "The fossil and biogenic volumes of CO2 follow from Equation C-13.",
            "98.33(e)(2)",
        ),
        "Equation C-13 and the total volume give",
        inputs_apart=True,
    ),
)
