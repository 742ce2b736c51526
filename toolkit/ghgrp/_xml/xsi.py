"""What xsi:type and xsi:nil say of an element."""

from typing import Any

from lxml import etree

from ghgrp._schemas.model import Field, describe
from ghgrp._schemas.model.lexical import XML_SPACE
from ghgrp._schemas.model.namespaces import XSI, XSI_NIL, XSI_TYPE

_XSI_BYTES = XSI.encode()


def may_use_xsi(xml: bytes) -> bool:
    # The first test is the quick one: their namespace is spelled out, or escaped.
    if _XSI_BYTES not in xml and b"&" not in xml:
        return False
    return b":type" in xml or b":nil" in xml


def is_nil(element: etree._Element) -> bool:
    return element.get(XSI_NIL, "").strip(XML_SPACE) in ("true", "1")


def type_named(element: etree._Element) -> str | None:
    """The element's xsi:type, as `{namespace}name`."""
    text = element.get(XSI_TYPE)
    if text is None:
        return None
    prefix, _, name = text.strip(XML_SPACE).rpartition(":")
    if namespace := element.nsmap.get(prefix or None):
        return f"{{{namespace}}}{name}"
    return text if prefix else name


def class_for(declared: type[Any], element: etree._Element) -> type[Any]:
    """The derived class that the element's xsi:type names, or else the declared one."""
    name = type_named(element)
    return describe(declared).derived.get(name, declared) if name else declared


def fill_in(element: etree._Element, field: Field) -> etree._Element:
    """Give an empty element the value that it stands for, if its class holds one."""
    if field.target and describe(field.target).text and not is_nil(element):
        element.text = element.text or field.implied
    return element
