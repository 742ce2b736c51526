"""Subpart PP, suppliers of carbon dioxide."""

from ghgrp._rules.declaration import Rules
from ghgrp._subparts.pp import doubts, end_uses, meters, rules

RULES = Rules(
    modules=(rules, meters, end_uses, doubts),
    element="SubPartPP",
    adds_up="^MeterDetails|PP4CO2Details|AnnualMassofCO2",
)
