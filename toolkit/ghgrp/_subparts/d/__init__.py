"""Subpart D, electricity generation."""

from ghgrp._rules.declaration import Rules
from ghgrp._subparts.d import arithmetic, fuel_doubts, rules, unit_ids

RULES = Rules(
    modules=(rules, unit_ids, fuel_doubts, arithmetic),
    element="SubPartD",
    units=rules.UNITS,
    adds_up="UnitDDetails|ElectricityFuelDetails",
)
