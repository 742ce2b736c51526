"""List the comments of a document, which the objects have no place for."""

import re
from collections.abc import Iterator
from typing import Any

from lxml import etree

from ghgrp._operations.upgrade.change import ReportChange
from ghgrp._xml.syntax import SETTINGS

_MARKUP = re.compile(
    rb"<!\[CDATA\[.*?\]\]>|<\?xml\s.*?\?>|(<!--.*?-->|<\?.*?\?>)", re.DOTALL
)


def _lines(xml: bytes) -> Iterator[int]:
    """Where each begins. libxml2 knows only where it ends, and only to line 65,535."""
    line, position = 1, 0
    for found in _MARKUP.finditer(xml):
        if found.lastindex:
            line += xml.count(b"\n", position, found.start())
            position = found.start()
            yield line


def dropped_comments(xml: bytes) -> Iterator[ReportChange]:
    """`xml` is known to be well-formed."""
    if b"<!--" not in xml and xml.find(b"<?", 1) < 0 and xml.startswith(b"<?xml "):
        return
    keeping: dict[str, Any] = SETTINGS | {"remove_comments": False, "remove_pis": False}
    root = etree.fromstring(xml, etree.XMLParser(**keeping))
    before = reversed(list(root.itersiblings(preceding=True)))
    nodes = (*before, *root.iter(etree.Comment, etree.PI), *root.itersiblings())
    for node, line in zip(nodes, _lines(xml), strict=True):
        parent = node.getparent()
        text = etree.tostring(node, encoding="unicode", with_tail=False)
        yield ReportChange(
            kind="dropped",
            line=line,
            path="GHG" if parent is None else etree.QName(parent).localname,
            message="Dropped a comment or processing instruction.",
            old=text,
        )
