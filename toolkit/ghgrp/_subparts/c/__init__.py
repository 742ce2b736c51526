"""Subpart C, stationary fuel combustion."""

from ghgrp._rules.declaration import Rules
from ghgrp._subparts.c import (
    arithmetic,
    doubts,
    fuel_rules,
    monitor_rules,
    quarter_doubts,
    rules,
    sample_doubts,
    tier_rules,
)
from ghgrp._subparts.cems import rules as cems

RULES = Rules(
    modules=(
        rules,
        monitor_rules,
        fuel_rules,
        tier_rules,
        doubts,
        sample_doubts,
        quarter_doubts,
        arithmetic,
        cems,
    ),
    element="SubPartC",
    units=rules.UNITS,
    adds_up="^UnitsCDetails|FuelDetails|Part75Details|Tier4Details|Equation.*Inputs|Sorbent"
    "|(?i:biogenic)|^(Month|MonthApplicable|Values|FuelCombusted|MassOfSteam|Moisture.*"
    "|HighHeatValue|CarbonContent|MolecularWeight|Use(User|Default).*|Sample.*|Quarter)$",
)
