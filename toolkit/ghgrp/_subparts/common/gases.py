"""A subpart's gas totals."""

from collections.abc import Iterator
from decimal import Decimal

from ghgrp._rules.conditions import ALWAYS, Condition
from ghgrp._rules.node import Node
from ghgrp._rules.requirements import OneOf
from ghgrp._rules.rule import Check, Fault, Rule
from ghgrp._rules.table import Table
from ghgrp._rules.vocabulary import forbidden, inside
from ghgrp._rules.wording import figure, quoted, series
from ghgrp._subparts.common.names import repeats

CO2, BIOGENIC_CO2 = "Carbon Dioxide", "Biogenic Carbon dioxide"
CH4, N2O = "Methane", "Nitrous Oxide"
FOUR_GASES = (CO2, BIOGENIC_CO2, CH4, N2O)

_OTHER_GASES_ONLY = forbidden("it is for gases other than CO2, CH4 and N2O")


def reports_gases(
    element: str,
    source: str,
    gases: tuple[str, ...] = FOUR_GASES,
    when: Condition = ALWAYS,
) -> tuple[Table, Check, Check]:
    """The subpart has one total for each of these gases, and for no other."""

    def gas_missing(subpart: Node) -> Iterator[Fault]:
        stated = [total.get("GHGasName") for total in subpart.each("GHGasInfoDetails")]
        missing = [gas for gas in gases if gas not in stated]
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

    wrong = Rule("gas-not-reported", "A subpart lists only its own gases.", source)
    missing = Rule(
        "gas-missing", "A subpart has a total for each of its gases.", source
    )
    repeated = Rule("gas-repeated", "A subpart has one total a gas.", source)
    elsewhere = "Correct the name, or move the gas to the subpart that it comes under"
    own_gas = OneOf(rule=wrong, values=gases, when=when, hint=elsewhere)
    table = Table(
        element,
        source,
        GHGasInfoDetails=inside("GHGasName", (own_gas,))
        + inside("GHGasCASRegistryNumber", _OTHER_GASES_ONLY)
        + inside("GHGasLinearChemicalFormula", _OTHER_GASES_ONLY)
        + inside("OtherGHGasName", _OTHER_GASES_ONLY)
        + inside("OtherGHGasCASRegistryNumber", _OTHER_GASES_ONLY)
        + inside("OtherGHGasLinearChemicalFormula", _OTHER_GASES_ONLY)
        + inside("OtherGasGHGGroup", _OTHER_GASES_ONLY),
    )
    return table, missing.at(element)(gas_missing), repeated.at(element)(_gas_repeated)


def _gas_repeated(subpart: Node) -> Iterator[Fault]:
    for total in repeats(subpart.each("GHGasInfoDetails"), "GHGasName"):
        yield Fault(
            total,
            f"{subpart.name} has a second total for {quoted(total.get('GHGasName'))}. "
            "Give each gas one GHGasInfoDetails, with its whole quantity.",
            element="GHGasName",
        )


def stated_co2(subpart: Node) -> Decimal | None:
    for total in subpart.each("GHGasInfoDetails"):
        if total.get("GHGasName") == CO2:
            return total.number("GHGasQuantity")
    return None


def negative_rule(source: str) -> Rule:
    return Rule(
        "negative-total",
        "The total of another emitting subpart, or of CO2 captured or extracted, is not "
        "negative.",
        source,
        "warning",
    )


def if_negative(total: Node, advice: str) -> Iterator[Fault]:
    mass = total.number("GHGasQuantity")
    if mass is not None and mass < 0:
        yield Fault(
            total,
            f"The total of {total.get('GHGasName')} is {figure(mass)}, which lowers the "
            f"facility's total. {advice}.",
            element="GHGasQuantity",
        )
