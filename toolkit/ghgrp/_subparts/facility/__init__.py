"""The facility around the subparts, and the rules that span several of them."""

from ghgrp._rules.declaration import Rules
from ghgrp._subparts.facility import across, doubts, rules, totals

RULES = Rules(
    modules=(rules, doubts, totals, across),
    adds_up="SubPart|GHGas|Emission(?!sIndicator|sCalculation)|(Calculated|Measure)Value|massUOM|CEMSDetails|SlipStream",
)
