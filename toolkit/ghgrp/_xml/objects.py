"""Find the values in a tree of objects that cannot be written."""

from collections.abc import Iterator
from typing import Any

from ghgrp._base.limits import MAX_DEPTH
from ghgrp._schemas.model import Field, describe
from ghgrp._xml.diagnosis import Fault
from ghgrp._xml.places import Address
from ghgrp._xml.wildcard import write_any
from ghgrp._xml.writer import require_instance, require_list


def unwritable(obj: Any, address: Address = ()) -> Iterator[Fault]:
    for field in describe(type(obj)).fields:
        here = (*address, field.name)
        value = getattr(obj, field.name)
        if (
            value is None
            and field.role in ("element", "attribute")
            and not field.is_list
        ):
            continue
        if not field.is_list:
            yield from _item(value, field, here)
            continue
        try:
            require_list(value)
        except TypeError as error:
            yield _fault(error, here)
            continue
        for index, item in enumerate(value):
            yield from _item(item, field, (*here, index))


def _item(value: object, field: Field, address: Address) -> Iterator[Fault]:
    try:
        if field.target:
            require_instance(value, field.target)
            if len(address) > MAX_DEPTH:
                raise ValueError("This object contains itself. Use a copy.")
        elif field.value:
            field.value.format(value)
        else:
            write_any(value, [], 0, "")
    except (TypeError, ValueError, RecursionError) as error:
        yield _fault(error, address)
    else:
        if field.target:
            yield from unwritable(value, address)


def _fault(error: Exception, address: Address) -> Fault:
    return Fault("schema-value", str(error), None, address, lost=address)
