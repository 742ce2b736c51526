"""Say whether two objects, or two documents, hold the same data."""

import dataclasses
from decimal import Decimal
from enum import Enum

from lxml import etree

_XSI = "{http://www.w3.org/2001/XMLSchema-instance}"
_ABSENT = (None, None)


def leaves(value, path=""):
    """An object as a flat dict. Unlike `==`, it tells 1.0 from 1.00, and 1 from True."""
    if dataclasses.is_dataclass(value):
        found = {path: (type(value), type(value).__qualname__)}
        for field in dataclasses.fields(value):
            if field.compare:  # stock xsdata keeps no element_order
                found |= leaves(getattr(value, field.name), f"{path}.{field.name}")
        return found
    if isinstance(value, list):
        parts = (leaves(item, f"{path}[{i}]") for i, item in enumerate(value))
        return {key: leaf for part in parts for key, leaf in part.items()}
    if value is None:
        return {}
    exact = value if isinstance(value, Enum | str | dict) else repr(value)
    # Our dates are subclasses of xsdata's, under the same names.
    kind = type(value).__name__ if hasattr(value, "offset") else type(value)
    return {path: (kind, exact)}


def differences(first, second):
    """The two values at each path where they differ."""
    first, second = leaves(first), leaves(second)
    return {
        path: (first.get(path, _ABSENT)[1], second.get(path, _ABSENT)[1])
        for path in first | second
        if first.get(path) != second.get(path)
    }


def content(element, declarations, route=()):
    """What a valid element says, by xmlschema's types and whatever its spelling."""
    declared = declarations.get(route)
    attributes = {
        name: _typed(text, declared.attributes.get(name) if declared else None)
        for name, text in element.items()
        if not name.startswith(_XSI)
    }
    texts = [element.text or "", *(child.tail or "" for child in element)]
    if declared is None:
        is_indentation = len(element) and not "".join(texts).strip(" \t\r\n")
        text = None if is_indentation else texts
    elif declared.type.has_simple_content():
        text = _typed(texts[0] or declared.value_constraint or "", declared)
    else:
        text = None
    # xs:all leaves open the order of children that differ in name.
    children = [
        content(child, declarations, (*route, etree.QName(child).localname))
        for child in sorted(element, key=lambda child: child.tag)
    ]
    return element.tag, attributes, text, children


def _typed(text, declared):
    if declared is None:
        return text
    kind = declared.type if declared.type.is_simple() else declared.type.content
    value = kind.decode(text, datetime_types=True)
    return value.as_tuple() if isinstance(value, Decimal) else value
