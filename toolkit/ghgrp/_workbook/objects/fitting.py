"""Whether sheets can hold all that an element of a report has in it."""

from typing import Any

from ghgrp._schemas.model import Field, describe
from ghgrp._workbook.layout.derive import HOLDER
from ghgrp._workbook.table import Column, Part


def misfit(obj: Any, part: Part) -> str | None:
    """The path of the first thing that no cell could say, which is empty for `obj`.

    Such are a wildcard's content, nil, xsi:type, and the order in a repeating group.
    """
    shape = part.shape
    notes = shape.attributes_field, shape.nil_field, shape.order_field
    if describe(type(obj)) is not shape or any(getattr(obj, n) for n in notes if n):
        return ""
    for field in shape.fields:
        value = getattr(obj, field.name)
        for item in value if field.is_list else [value] * (value is not None):
            below = _item_misfit(item, field, part)
            if below is not None:
                return f"{field.xml_name}/{below}".strip("/")
    return None


def _item_misfit(item: Any, field: Field, part: Part) -> str | None:
    if field.name == HOLDER:
        return None  # Each subpart is asked about on its own.
    inner = part.tables[field].part if field in part.tables else part.parts.get(field)
    if item is not None and inner is not None:
        return misfit(item, inner)
    return (
        None if field in part.columns and fits_a_cell(item, part.columns[field]) else ""
    )


def fits_a_cell(item: Any, column: Column) -> bool:
    value = column.value
    if item is None or item == [] or value.kind in ("QName", "NOTATION"):
        return False
    return isinstance(item, str) or not value.untyped
