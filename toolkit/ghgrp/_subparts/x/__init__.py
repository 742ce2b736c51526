"""Subpart X, petrochemical production."""

from ghgrp._rules.declaration import Rules
from ghgrp._subparts.cems import rules as cems
from ghgrp._subparts.x import (
    attachments,
    doubts,
    flare_doubts,
    flare_gases,
    flares,
    mass_balance,
    rules,
    stream_rules,
)

RULES = Rules(
    modules=(
        rules,
        mass_balance,
        stream_rules,
        doubts,
        attachments,
        flares,
        flare_doubts,
        flare_gases,
        cems,
    ),
    element="SubPartX",
    units=rules.UNITS,
    adds_up="MassBalanceDetails|FlareGas(Unit)?Details",
)
