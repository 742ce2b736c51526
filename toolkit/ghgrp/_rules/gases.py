"""A subpart's gas totals, and the data types that every subpart uses."""

from collections.abc import Iterator

from ghgrp._rules.conditions import equals
from ghgrp._rules.entries import repeats
from ghgrp._rules.node import Node
from ghgrp._rules.rule import Fault, Rule
from ghgrp._rules.subpart_pp import DOES_NOT_TRADE
from ghgrp._rules.table import Table
from ghgrp._rules.vocabulary import (
    IN_METRIC_TONS,
    NOT_APPLICABLE,
    NOT_NEGATIVE,
    REQUIRED,
    amount,
    forbidden,
    inside,
    one_of,
    rounded,
)
from ghgrp._rules.wording import figure, quoted, series
from ghgrp_calc._report.subparts import side_of

CO2, BIOGENIC_CO2 = "Carbon Dioxide", "Biogenic Carbon dioxide"
CH4, N2O = "Methane", "Nitrous Oxide"
_FOUR_GASES = (CO2, BIOGENIC_CO2, CH4, N2O)
# The gases that each subpart reports, and the table that says so.
_GASES = {
    "SubPartD": (_FOUR_GASES, "D Table 5"),
    "SubPartG": (_FOUR_GASES, "G Table 6"),
    "SubPartS": ((CO2,), "S Table 6"),
    "SubPartX": (_FOUR_GASES, "X Table 6"),
    "SubPartPP": ((CO2,), "PP Table 5"),
}
SUBPARTS = tuple(_GASES)
_SOURCES = ", ".join(source for _, source in _GASES.values())

WRONG_GAS = Rule("gas-not-reported", "A subpart lists only its own gases.", _SOURCES)
OVERRIDE = Rule("override-indicator", "OverrideIndicator is left out.", "Table 2")

_OTHER_GASES_ONLY = forbidden("it is for gases other than CO2, CH4 and N2O")
_NOT_ASKED = forbidden("the instructions do not ask for it here", NOT_APPLICABLE)
_ANOTHER_GAS = equals("GHGasName", *_FOUR_GASES).negated("it is another gas")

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
        f"Table 1, {_SOURCES}",
        GHGasQuantity=IN_METRIC_TONS
        + amount(
            REQUIRED
            + rounded(1, equals("GHGasName", CO2, BIOGENIC_CO2))
            + rounded(2, equals("GHGasName", CH4))
            + rounded(3, equals("GHGasName", N2O))
            + rounded(4, _ANOTHER_GAS)
        ),
    ),
    *(
        Table(
            subpart,
            source,
            GHGasInfoDetails=inside("GHGasName", one_of(*gases, rule=WRONG_GAS))
            + inside("GHGasCASRegistryNumber", _OTHER_GASES_ONLY)
            + inside("GHGasLinearChemicalFormula", _OTHER_GASES_ONLY)
            + inside("OtherGHGasName", _OTHER_GASES_ONLY)
            + inside("OtherGHGasCASRegistryNumber", _OTHER_GASES_ONLY)
            + inside("OtherGHGasLinearChemicalFormula", _OTHER_GASES_ONLY)
            + inside("OtherGasGHGGroup", _OTHER_GASES_ONLY),
        )
        for subpart, (gases, source) in _GASES.items()
    ),
    # The other totals are checked against their units; this one has none.
    Table("SubPartS/GHGasInfoDetails", "S Table 6", GHGasQuantity=amount(NOT_NEGATIVE)),
)


@Rule("gas-missing", "A subpart has a total for each of its gases.", _SOURCES).at(
    *SUBPARTS
)
def gas_missing(subpart: Node) -> Iterator[Fault]:
    stated = [total.get("GHGasName") for total in subpart.each("GHGasInfoDetails")]
    missing = [gas for gas in _GASES[subpart.name][0] if gas not in stated]
    # With no total at all, or one without a name, the schema has objected already.
    if (
        missing
        and stated
        and None not in stated
        and not subpart.has_lost("GHGasInfoDetails")
    ):
        yield Fault(
            subpart,
            f"{subpart.name} has no total for {series(map(quoted, missing))}. Add "
            "GHGasInfoDetails for each gas, with 0 if there was none.",
        )


@Rule("gas-repeated", "A subpart has one total a gas.", _SOURCES).at(*SUBPARTS)
def gas_repeated(subpart: Node) -> Iterator[Fault]:
    for total in repeats(subpart.each("GHGasInfoDetails"), "GHGasName"):
        yield Fault(
            total,
            f"{subpart.name} has a second total for {quoted(total.get('GHGasName'))}. "
            "Keep one GHGasInfoDetails for each gas.",
            element="GHGasName",
        )


@Rule(
    "negative-total",
    "The total of another emitting subpart, or of CO2 captured or extracted, is not "
    "negative.",
    "98.3(c)(4), Equation PP-3b",
    "warning",
).at("GHGasInfoDetails")
def negative_total(total: Node) -> Iterator[Fault]:
    mass, subpart = total.number("GHGasQuantity"), total.parent
    if mass is None or mass >= 0 or subpart is None:
        return
    if subpart.name == "SubPartPP" and DOES_NOT_TRADE.holds(subpart):
        advice = "Check the meters, and which of them are 'DownStream'"
    elif (
        subpart.name not in SUBPARTS
        and side_of(subpart.name.removeprefix("SubPart")) == "direct"
    ):
        advice = "Check its sign, and the figures that it comes from"
    else:
        return
    yield Fault(
        total,
        f"The total of {total.get('GHGasName')} is {figure(mass)}, which lowers the "
        f"facility's total. {advice}.",
        element="GHGasQuantity",
    )
