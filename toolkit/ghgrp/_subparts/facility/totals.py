"""The totals of any subpart and of the facility, and the data types that all use."""

from collections.abc import Iterator

from ghgrp._rules.arithmetic import Recomputed
from ghgrp._rules.conditions import equals
from ghgrp._rules.node import Node
from ghgrp._rules.rule import Fault, Rule
from ghgrp._rules.table import Table
from ghgrp._rules.vocabulary import (
    IN_METRIC_TONS,
    NOT_APPLICABLE,
    REQUIRED,
    amount,
    forbidden,
    rounded,
)
from ghgrp._subparts.common.gases import (
    BIOGENIC_CO2,
    CH4,
    CO2,
    FOUR_GASES,
    N2O,
    if_negative,
    negative_rule,
)
from ghgrp_calc._surface import passes_through, side_of

OVERRIDE = Rule("override-indicator", "OverrideIndicator is left out.", "Table 2")

_NOT_ASKED = forbidden("the instructions do not ask for it here", NOT_APPLICABLE)
_ANOTHER_GAS = equals("GHGasName", *FOUR_GASES).negated("it is another gas")

TABLES = (
    Table(
        "",
        "Tables 2 and 3",
        OverrideIndicator=forbidden("only e-GGRT's web forms set it", OVERRIDE),
        IsSubstitutedIndicator=_NOT_ASKED,
        NumberofTimesSubstituted=_NOT_ASKED,
    ),
    Table(
        "GHGasInfoDetails",
        "Table 1",
        GHGasQuantity=IN_METRIC_TONS
        + amount(
            REQUIRED
            + rounded(1, equals("GHGasName", CO2, BIOGENIC_CO2))
            + rounded(2, equals("GHGasName", CH4))
            + rounded(3, equals("GHGasName", N2O))
            + rounded(4, _ANOTHER_GAS)
        ),
    ),
)

RECOMPUTED = (
    Recomputed(
        "subpart_total",
        Rule(
            "subpart-total",
            "A subpart's gas totals follow from its units.",
            "Section 1.0 of D, G and X, PP section 10.0",
        ),
        "the subpart's units add up to",
    ),
    Recomputed(
        "facility_total",
        Rule(
            "facility-total",
            "The three facility totals follow from the subparts.",
            "D section 5.0, G section 6.0, S section 6.0, X section 6.0, PP section 10.0",
        ),
        "the subparts, rolled up from their units, give",
        is_a_sum=True,
    ),
)


@negative_rule("98.3(c)(4)").at("GHGasInfoDetails")
def negative_total(total: Node) -> Iterator[Fault]:
    subpart = total.parent or total
    cls: type = type(subpart.obj)
    has_own_rules = subpart.name in total.run.units and not passes_through(cls)
    if side_of(subpart.name.removeprefix("SubPart")) == "direct" and not has_own_rules:
        advice = "Check its sign, and the figures that it comes from"
        yield from if_negative(total, advice)
