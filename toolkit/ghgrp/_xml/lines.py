"""True line numbers in long files: libxml2 keeps them to 65,535, and then guesses."""

import re
import sys
from collections.abc import Iterator

from lxml import etree

LAST_KEPT = 65534
_MARKUP = re.compile(
    rb"""<!--.*?-->|<!\[CDATA\[.*?\]\]>|<\?.*?\?>|(<[^/](?:[^>"']++|"[^"]*"|'[^']*')*+>)""",
    re.DOTALL,
)


class Parser(etree.XMLParser):
    """Keeps the document, so that lines are counted only if a finding needs one."""

    xml = b""

    def tree(self, xml: bytes) -> etree._Element:
        self.xml = xml
        return etree.fromstring(xml, self)


def mend_lines(root: etree._Element) -> None:
    """Make `sourceline` true below `root`. The tree must still be as it was parsed."""
    parser = root.getroottree().parser
    if not isinstance(parser, Parser):
        return
    xml, parser.xml = parser.xml, b""
    if len(xml) < LAST_KEPT or xml.count(b"\n") < LAST_KEPT:
        return
    lines: dict[etree._Element, int] = {}

    class Numbered(etree.ElementBase):
        __slots__ = ()

        @property
        def sourceline(self) -> int | None:
            return lines.get(self) or super().sourceline

    parser.set_element_class_lookup(etree.ElementDefaultClassLookup(Numbered))
    for element, line in zip(root.iter(), _lines_of_tags(xml), strict=True):
        if line > LAST_KEPT:
            lines[element] = line
            # Or each would keep its own copy of its name, which is twice its size.
            element.tag = sys.intern(str(element.tag))


def _lines_of_tags(xml: bytes) -> Iterator[int]:
    """As libxml2 counts: the line on which each opening tag ends."""
    line, position = 1, 0
    for found in _MARKUP.finditer(xml):
        if found.lastindex:
            line += xml.count(b"\n", position, found.end())
            position = found.end()
            yield line
