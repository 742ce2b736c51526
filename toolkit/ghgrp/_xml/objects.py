"""Find the values in a tree of objects that cannot be written."""

from collections.abc import Iterator
from typing import Any

from ghgrp._base.limits import MAX_DEPTH
from ghgrp._schemas.model import Field, Shape, describe
from ghgrp._xml.diagnosis import Fault
from ghgrp._xml.order import in_order, require_list
from ghgrp._xml.places import Address
from ghgrp._xml.wildcard import attribute_markup, write_any, write_content
from ghgrp._xml.writer import element_text, written_as

_FAULTS = (TypeError, ValueError, RecursionError)


def unwritable(obj: Any, address: Address = ()) -> Iterator[Fault]:
    shape = describe(type(obj))
    for field in shape.fields:
        here = (*address, field.name)
        value = getattr(obj, field.name)
        may_be_none = field.role != "text" or (
            shape.nil and getattr(obj, shape.nil.name)
        )
        if value is None and may_be_none and not field.is_list:
            continue
        if not field.is_list:
            yield from _item(value, field, shape, here)
            continue
        try:
            require_list(value)
        except TypeError as error:
            yield _fault(error, here)
            continue
        for index, item in enumerate(value):
            yield from _item(item, field, shape, (*here, index))
    try:
        if shape.attributes_field:
            attribute_markup(
                getattr(obj, shape.attributes_field), shape.namespaces.scope
            )
        if shape.order:
            in_order(obj, shape)
    except _FAULTS as error:
        yield _fault(error, address)


def _item(
    value: object, field: Field, shape: Shape, address: Address
) -> Iterator[Fault]:
    scope = shape.namespaces.scope
    try:
        if field.target:
            written_as(value, field.target)
            if len(address) > MAX_DEPTH:
                raise ValueError("This object contains itself. Use a copy.")
        elif field.value:
            element_text(field, scope, value)
        elif shape.is_generic:
            write_content([value], [], scope)
        else:
            write_any(value, [], 0, scope)
    except _FAULTS as error:
        yield _fault(error, address)
    else:
        if field.target:
            yield from unwritable(value, address)


def _fault(error: Exception, address: Address) -> Fault:
    return Fault("schema-value", str(error), None, address, lost=address)
