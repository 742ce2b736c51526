"""List the comments of a document, which the objects have no place for."""

from collections.abc import Iterator
from typing import Any

from lxml import etree

from ghgrp._operations.upgrade.change import ReportChange
from ghgrp._xml.syntax import SETTINGS


def dropped_comments(xml: bytes) -> Iterator[ReportChange]:
    """`xml` is known to be well-formed."""
    if b"<!--" not in xml and xml.find(b"<?", 1) < 0 and xml.startswith(b"<?xml "):
        return
    keeping: dict[str, Any] = SETTINGS | {"remove_comments": False, "remove_pis": False}
    root = etree.fromstring(xml, etree.XMLParser(**keeping))
    before = reversed(list(root.itersiblings(preceding=True)))
    for node in (*before, *root.iter(etree.Comment, etree.PI), *root.itersiblings()):
        parent = node.getparent()
        text = etree.tostring(node, encoding="unicode", with_tail=False)
        yield ReportChange(
            kind="dropped",
            line=node.sourceline and node.sourceline - text.count("\n"),  # not its last
            path="GHG" if parent is None else etree.QName(parent).localname,
            message="Dropped a comment or processing instruction.",
            old=text,
        )
