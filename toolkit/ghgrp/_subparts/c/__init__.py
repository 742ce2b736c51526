"""Subpart C, stationary fuel combustion."""

from ghgrp._rules.declaration import Rules

RULES = Rules(modules=())
