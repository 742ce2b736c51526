"""The facility's details against each other, and against what its subparts say."""

import re
from collections.abc import Iterator
from decimal import Decimal

from ghgrp._rules.doubts import DISAGREE, total
from ghgrp._rules.node import Node
from ghgrp._rules.rule import Fault, Rule
from ghgrp._rules.wording import figure, quoted
from ghgrp._schemas.model import describe
from ghgrp._schemas.model.common_names import STATES
from ghgrp._schemas.model.suggestions import values_meant
from ghgrp._subparts.facility.rules import FACILITY_DETAILS

_BAMM = "BestAvailableMonitoringMethodsUsed"
_NAMES_BAMM = re.compile(r"(?i)\bBAMM\b|best available monitoring")


@DISAGREE.at("ParentCompanyDetails")
def small_ownership(parents: Node) -> Iterator[Fault]:
    """Some owners may be unknown or abroad, so only a sum under half is doubted."""
    share = total(parents.each("ParentCompany"), "PercentOwnershipInterest")
    if share is not None and share < 50 and not parents.is_damaged("ParentCompany"):
        advice = "List every parent company"
        if 0 < share <= Decimal("1.01"):
            advice = "The shares look like fractions: write 100 for the whole"
        yield Fault(
            parents,
            f"The parent companies' ownership adds up to {figure(share)}%, not to 100%. "
            f"{advice}.",
            element="ParentCompany/PercentOwnershipInterest",
        )


@Rule(
    "state-code", "StateCode is a two-letter postal code.", "98.3(c)(1)", "warning"
).at("LocationAddress/StateIdentity")
def state_code(state: Node) -> Iterator[Fault]:
    code = state.text("StateCode")
    if code is not None and code not in STATES:
        meant = values_meant(code, tuple(STATES))
        advice = quoted(meant[0]) if len(meant) == 1 else "the state's two letters"
        yield Fault(
            state,
            f"StateCode is {quoted(code)}, which is no postal code. Write {advice}.",
            element="StateCode",
        )


@Rule(
    "plant-code-indicator",
    "PlantCodeIndicator is not N where a unit has a plant code.",
    "98.3(c)(13)",
    "warning",
).at("FacilitySiteDetails")
def plant_code_indicator(facility: Node) -> Iterator[Fault]:
    if facility.get("PlantCodeIndicator") != "N":
        return
    for subpart, units in facility.run.units.items():
        paths = (f"SubPartInformation/{subpart}/{unit}/PlantCode" for unit in units)
        for code in facility.each_of(paths):
            yield Fault(
                facility,
                f"PlantCodeIndicator is N, but a unit of {subpart} has the plant code "
                f"{quoted(code.obj)}. Set it to Y.",
                element="PlantCodeIndicator",
            )
            return


def _naming_bamm(node: Node) -> Iterator[Node]:
    for field in describe(type(node.obj)).elements:
        if field.target and not field.holds_text:
            for child in node.each(field.xml_name):
                yield from _naming_bamm(child)
        elif field.name.startswith("other_"):
            yield from (
                n for n in node.each(field.xml_name) if _NAMES_BAMM.search(str(n.obj))
            )


@FACILITY_DETAILS.at("FacilitySiteInformation")
def undeclared_bamm(facility: Node) -> Iterator[Fault]:
    """Only the schemas up to 2018 have the element."""
    if (
        "best_available_monitoring_methods_used"
        not in describe(type(facility.obj)).by_name
    ):
        return
    if facility.has(_BAMM) or facility.is_damaged(_BAMM):
        return
    for subpart in ("G", "S", "X"):
        for node in facility.each(
            f"FacilitySiteDetails/SubPartInformation/SubPart{subpart}"
        ):
            for method in _naming_bamm(node):
                yield Fault(
                    facility,
                    f"{method.name} of Subpart {subpart} is {quoted(method.obj)}, but the "
                    f"report has no {_BAMM}. Describe the methods there (98.3(c)(7)).",
                    element=_BAMM,
                )
                return
