"""Reports of any size, grown from the Subpart X example."""

import copy
from decimal import Decimal
from pathlib import Path
from typing import Any

import ghgrp
import ghgrp_calc

EXAMPLES = Path(__file__).resolve().parent.parent / "examples"


def grown(size: int, bindings: Any) -> bytes:
    """A report of about `size` bytes, with more mass-balance units and right totals."""
    report = ghgrp.read(EXAMPLES / "subpart_x.xml", bindings)
    details = report.facility_site_information[0].facility_site_details
    units = details.sub_part_information.sub_part_x.mass_balance_details
    base = len(ghgrp.dumps(report))
    units.append(_another(units[0], 0))
    each = len(ghgrp.dumps(report)) - base
    units.pop()
    units += [_another(units[0], number) for number in range((size - base) // each)]
    return ghgrp.dumps(ghgrp_calc.fill_totals(report))


def against_the_schema(xml: bytes) -> bytes:
    return xml.replace(b"<ghg:MonthName>", b"<ghg:MonthName>1 ")


def against_the_rules(xml: bytes) -> bytes:
    return xml.replace(b"PhysicalState>Gaseous<", b"PhysicalState>Solid<")


def _another(unit: Any, number: int) -> Any:
    """With a name and a figure of its own, or the check would take it for a slip."""
    twin = copy.deepcopy(unit)
    twin.unit_identification.unit_name += f" train {number}"
    twin.annual_co2_emissions.calculated_value += Decimal(number + 1) / 10
    return twin
