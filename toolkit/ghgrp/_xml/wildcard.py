"""Carry elements and attributes that have no fields, as xsdata's AnyElement and dicts.

A prefix that a value may depend on is kept among the attributes, as `xmlns:p`.
The value of xsi:type is kept as `{namespace}name`.
"""

import re
from collections.abc import Container, Iterable, Mapping
from functools import cache
from typing import TYPE_CHECKING

from lxml import etree

from ghgrp._schemas.model.lexical import TEXT, XML_SPACE
from ghgrp._schemas.model.namespaces import XSI, XSI_TYPE, Scope
from ghgrp._xml.escape import INDENT, escape_attribute, escape_text
from ghgrp._xml.xsi import type_named

if TYPE_CHECKING:
    from xsdata.formats.dataclass.models.generics import AnyElement

_QNAME = "{http://www.w3.org/2001/XMLSchema}QName"
_PREFIX = re.compile(r"([^\s:]+):")


@cache
def _any_element() -> "type[AnyElement]":
    # Its module takes as long to import as a small report takes to read.
    from xsdata.formats.dataclass.models.generics import AnyElement

    return AnyElement


def read_attributes(
    element: etree._Element, prefixes: bool, but: Container[str] = (), outer: str = ""
) -> dict[str, str]:
    """`prefixes`: whether to keep them. `outer` is the default namespace kept so far."""
    found = {name: text for name, text in element.items() if name not in but}
    if XSI_TYPE in found:
        found[XSI_TYPE] = type_named(element) or ""
    if prefixes or found.get(XSI_TYPE) == _QNAME:
        values = (text for name, text in element.items() if name != XSI_TYPE)
        used = _PREFIX.findall(" ".join([element.text or "", *values]))
        known = element.nsmap
        found |= {
            f"xmlns:{prefix}": known[prefix] for prefix in used if prefix in known
        }
        if (default := known.get(None) or "") != outer:
            found["xmlns"] = default
    return found


def read_any(
    element: etree._Element, prefixes: bool, exact: bool = False, outer: str = ""
) -> "AnyElement":
    """Unless `exact`, blank text between children is taken for indentation."""
    attributes = read_attributes(element, prefixes, (), outer)
    default = attributes.get("xmlns", outer)
    children = [read_any(child, prefixes, exact, default) for child in element]
    text = element.text or ""
    tails = [child.tail for child in element]
    is_blank = not "".join([text, *filter(None, tails)]).strip(XML_SPACE)
    if children and is_blank and not exact:
        text = ""
    else:
        for child, tail in zip(children, tails, strict=True):
            child.tail = tail
    return _any_element()(str(element.tag), text, None, list(children), attributes)


def read_content(element: etree._Element, prefixes: bool) -> list[object]:
    outer = (element.nsmap.get(None) or "") if prefixes else ""
    content: list[object] = [element.text]
    for child in element:
        content += [read_any(child, prefixes, True, outer), child.tail]
    return list(filter(None, content))


class Tag:
    """The attributes of one opening tag, and the prefixes in force inside it."""

    def __init__(self, attributes: Mapping[str, str], scope: Scope) -> None:
        if not isinstance(attributes, Mapping):
            raise TypeError(f"Expected a dict, not {type(attributes).__name__}.")
        self._outer, self.scope = scope, dict(scope)
        self._attributes = {}
        for name, text in attributes.items():
            if name.partition(":")[0] == "xmlns":
                prefix = name.partition(":")[2]
                self.scope[prefix and etree.QName(prefix).text] = text
            else:
                self._attributes[name] = text

    def name_of(self, tag: str) -> str:
        name = etree.QName(tag)  # refuses what is no XML name
        if not name.namespace:
            return name.localname
        known = (p for p, uri in self.scope.items() if p and uri == name.namespace)
        prefix = next(known, None) or ("xsi" if name.namespace == XSI else "")
        number = len(self.scope)
        while not prefix or self.scope.get(prefix, name.namespace) != name.namespace:
            prefix, number = f"other{number}", number + 1
        self.scope[prefix] = name.namespace
        return f"{prefix}:{name.localname}"

    def markup(self) -> str:
        spelled = {
            self.name_of(name): (
                self.name_of(text) if name == XSI_TYPE and text[:1] == "{" else text
            )
            for name, text in self._attributes.items()
        }
        for prefix, uri in self.scope.items():
            if self._outer.get(prefix, "") != uri:
                spelled[f"xmlns:{prefix}".removesuffix(":")] = uri
        texts = map(escape_attribute, map(TEXT.format, spelled.values()))
        return "".join(f' {k}="{v}"' for k, v in zip(spelled, texts, strict=True))


def attribute_markup(attributes: Mapping[str, str], scope: Scope) -> tuple[str, Scope]:
    """For a tag whose name is written already."""
    tag = Tag(attributes, scope)
    if taken := [prefix for prefix in scope if tag.scope[prefix] != scope[prefix]]:
        raise ValueError(
            f"The prefix {taken[0]} is in use. Give its namespace another."
        )
    return tag.markup(), tag.scope


def write_any(value: object, out: list[str], depth: int | None, scope: Scope) -> None:
    if getattr(value, "tail", None):
        raise ValueError("Text cannot stand between these elements. Remove the tail.")
    _write(value, out, depth, scope)


def write_content(content: Iterable[object], out: list[str], scope: Scope) -> None:
    for item in content:
        if not isinstance(item, str):
            _write(item, out, None, scope)
            item = getattr(item, "tail", None) or ""
        out.append(escape_text(TEXT.format(item)))


def _write(value: object, out: list[str], depth: int | None, scope: Scope) -> None:
    """`depth` is None inside mixed content, where added spaces would be text."""
    if not isinstance(value, _any_element()) or not value.qname:
        raise TypeError(f"Expected a named AnyElement, not {type(value).__name__}.")
    tag = Tag(value.attributes, scope)
    name = tag.name_of(value.qname)
    if ":" not in name and tag.scope.get(""):
        tag.scope[""] = ""
    margin = "" if depth is None else "\n" + INDENT * depth
    text = escape_text(TEXT.format(value.text or ""))
    out.append(f"{margin}<{name}{tag.markup()}>{text}")
    tails = [getattr(child, "tail", None) or "" for child in value.children]
    inner = None if depth is None or value.text or any(tails) else depth + 1
    for child, tail in zip(value.children, tails, strict=True):
        _write(child, out, inner, tag.scope)
        out.append(escape_text(TEXT.format(tail)))
    out.append(f"{margin if value.children and inner else ''}</{name}>")
