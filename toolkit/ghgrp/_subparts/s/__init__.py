"""Subpart S, lime manufacturing."""

from ghgrp._rules.declaration import Rules
from ghgrp._subparts.s import rules

RULES = Rules(
    modules=(rules,),
    element="SubPartS",
)
