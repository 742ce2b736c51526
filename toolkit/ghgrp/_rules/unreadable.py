"""Totals of a faulty file: one that lost an input is unknown, and never short."""

import re
from collections.abc import Mapping
from dataclasses import replace

from ghgrp._rules.node import Node
from ghgrp._schemas.model import describe, is_model
from ghgrp_calc import Total, Totals


def lost_an_input(node: Node, adds_up: re.Pattern[str]) -> bool:
    """Whether something that adds to a figure was in the file, but unreadable."""
    return any(
        node.has_lost(field.xml_name)
        or any(
            lost_an_input(child, adds_up)
            for child in node.each(field.xml_name)
            if is_model(child.obj)
        )
        for field in describe(type(node.obj)).fields
        if node.run.places.is_damaged(node.obj, field.name)
        and adds_up.search(field.xml_name)
    )


def _unknown(total: Total, whose: str) -> Total:
    problem = f"{whose}: something that adds to it could not be read"
    return Total(label=total.label, stated=total.stated, problems=(problem,))


def without_short(
    totals: Totals, facility: Node, nodes: Mapping[str, Node], adds_up: re.Pattern[str]
) -> Totals:
    """`nodes` are the subparts, by their names in `totals`."""
    subparts = dict(totals.subparts)
    for name, each in subparts.items():
        if lost_an_input(nodes[name], adds_up):
            whose = f"Subpart {name}"
            gases = {gas: _unknown(total, whose) for gas, total in each.gases.items()}
            subparts[name] = replace(
                each, gases=gases, co2e=_unknown(each.co2e, whose), contributions=()
            )
    totals = replace(totals, subparts=subparts)
    if not any(lost_an_input(n, adds_up) for n in facility.each("FacilitySiteDetails")):
        return totals
    return replace(
        totals,
        non_biogenic_co2e=_unknown(totals.non_biogenic_co2e, "The facility"),
        biogenic_co2=_unknown(totals.biogenic_co2, "The facility"),
        supplier_co2e=_unknown(totals.supplier_co2e, "The facility"),
    )
