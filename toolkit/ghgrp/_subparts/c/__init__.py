"""Subpart C, stationary fuel combustion."""

from ghgrp._rules.declaration import Rules
from ghgrp._subparts.c import arithmetic

RULES = Rules(
    modules=(arithmetic,),
    adds_up="^UnitsCDetails|FuelDetails|Part75Details|Tier4Details|Equation.*Inputs|Sorbent|(?i:biogenic)",
)
