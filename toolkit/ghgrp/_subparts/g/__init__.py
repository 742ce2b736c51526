"""Subpart G, ammonia manufacturing."""

from ghgrp._rules.declaration import Rules
from ghgrp._subparts.cems import rules as cems
from ghgrp._subparts.g import doubts, rules

RULES = Rules(
    modules=(rules, doubts, cems),
    element="SubPartG",
    units=rules.UNITS,
    adds_up="NoCemsAmmonia",
)
