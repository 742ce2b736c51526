"""Subpart S, lime manufacturing."""

from ghgrp._rules.declaration import Rules
from ghgrp._subparts.s import doubts, rules

RULES = Rules(
    modules=(rules, doubts),
    element="SubPartS",
)
