"""Carry elements that the schema does not describe, as xsdata's AnyElement."""

from functools import cache
from typing import TYPE_CHECKING

from lxml import etree

from ghgrp._schemas.model.lexical import TEXT, XML_SPACE
from ghgrp._xml.escape import INDENT, PREFIX, escape_attribute, escape_text

if TYPE_CHECKING:
    from xsdata.formats.dataclass.models.generics import AnyElement

_XML = "http://www.w3.org/XML/1998/namespace"


@cache
def _any_element() -> "type[AnyElement]":
    # Its module takes as long to import as a small report takes to read.
    from xsdata.formats.dataclass.models.generics import AnyElement

    return AnyElement


def read_any(element: etree._Element) -> "AnyElement":
    children = [read_any(child) for child in element]
    text = element.text or ""
    tails = [child.tail for child in element]
    if children and not "".join([text, *filter(None, tails)]).strip(XML_SPACE):
        text = ""  # only indentation
    else:
        for child, tail in zip(children, tails, strict=True):
            child.tail = tail
    attributes = dict(element.items())
    return _any_element()(str(element.tag), text, None, list(children), attributes)


def write_any(value: object, out: list[str], depth: int, namespace: str) -> None:
    if getattr(value, "tail", None):
        raise ValueError("Text cannot stand between these elements. Remove the tail.")
    _write(value, out, depth, {namespace: PREFIX, _XML: "xml"})


def _write(
    value: object, out: list[str], depth: int | None, prefixes: dict[str, str]
) -> None:
    """`depth` is None inside mixed content, where added spaces would be text."""
    if not isinstance(value, _any_element()) or not value.qname:
        raise TypeError(f"Expected a named AnyElement, not {type(value).__name__}.")
    known = len(prefixes)
    prefixes = dict(prefixes)

    def name_of(tag: str) -> str:
        name = etree.QName(tag)  # refuses what is no XML name
        if not name.namespace:
            return name.localname
        prefix = prefixes.setdefault(name.namespace, f"other{len(prefixes)}")
        return f"{prefix}:{name.localname}"

    name = name_of(value.qname)
    attributes = {name_of(key): text for key, text in value.attributes.items()}
    attributes |= {f"xmlns:{p}": uri for uri, p in list(prefixes.items())[known:]}
    margin = "" if depth is None else "\n" + INDENT * depth
    out.append(f"{margin}<{name}")
    out += [f' {k}="{escape_attribute(TEXT.format(v))}"' for k, v in attributes.items()]
    out.append(f">{escape_text(TEXT.format(value.text or ''))}")
    tails = [getattr(child, "tail", None) or "" for child in value.children]
    inner = None if depth is None or value.text or any(tails) else depth + 1
    for child, tail in zip(value.children, tails, strict=True):
        _write(child, out, inner, prefixes)
        out.append(escape_text(TEXT.format(tail)))
    out.append(f"{margin if value.children and inner else ''}</{name}>")
