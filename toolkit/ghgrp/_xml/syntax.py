"""Parse strictly, and say in plain words why a file is not XML."""

import re
from typing import Any

from lxml import etree

from ghgrp._base.findings import ReportError, refusal
from ghgrp._base.kinds import PROLOG, root_name
from ghgrp._base.limits import MAX_DEPTH, MAX_ELEMENTS, MAX_TEXT_BYTES
from ghgrp._xml.encoding import to_utf8
from ghgrp._xml.lines import Parser, mend_lines

_PROLOG = re.compile(PROLOG, re.DOTALL)
_HTML = re.compile(rb"<(?:!doctype\s+)?html[\s>]", re.IGNORECASE)
_BARE_AMPERSAND = re.compile(rb"&(?!#?\w+;)")
# Each release of libxml2 has its own words and code for this.
TOO_LONG = re.compile("[Hh]uge (?:text|input)|too big|length too long|limit exceeded")
_SHORTEN = "One text is longer than the limit of 10 MB. Shorten it."
_NAMESPACE = "http://www.ccdsupport.com/schema/ghg"
XSI = "http://www.w3.org/2001/XMLSchema-instance"
SCHEMA_HINTS = (f"{{{XSI}}}schemaLocation", f"{{{XSI}}}noNamespaceSchemaLocation")

# With no DOCTYPE there is no entity to resolve; these settings are a second guard.
SETTINGS: dict[str, Any] = {
    "encoding": "utf-8",
    "resolve_entities": False,
    "no_network": True,
    "load_dtd": False,
    "remove_comments": True,
    "remove_pis": True,
    "collect_ids": False,
}


def prepare(data: bytes) -> bytes:
    """The document as UTF-8, once it is known to be safe to parse."""
    xml = to_utf8(data)
    prolog = _PROLOG.match(xml)
    start = prolog.end() if prolog else 0
    line = xml.count(b"\n", 0, start) + 1
    if start == len(xml):
        raise refusal("file-empty", "The file is empty. Save or download it again.")
    if _HTML.match(xml, start):
        raise refusal(
            "file-not-xml",
            "This is not XML but an HTML page, perhaps a saved view or a login page. "
            "Download the report's XML file itself.",
        )
    if xml[start : start + 9].upper() == b"<!DOCTYPE":
        raise refusal(
            "xml-doctype",
            "A DOCTYPE and its entities are never resolved. Remove the DOCTYPE and "
            "write out the entities' text.",
            line,
        )
    if xml[start : start + 1] != b"<":
        shown = xml[start : start + 30].decode(errors="ignore")
        raise refusal(
            "file-not-xml",
            f"This is not XML: it begins with {shown!r}. Remove what stands before "
            "the first tag, or use `ghgrp build` for CSV and JSON.",
            line,
        )
    if (zero := xml.find(b"\0")) >= 0:  # where libxml2 2.9 would just stop reading
        raise refusal(
            "xml-syntax",
            "A control character is not allowed in XML (a zero byte). Remove it.",
            xml.count(b"\n", 0, zero) + 1,
        )
    for at in range(MAX_TEXT_BYTES, len(xml), MAX_TEXT_BYTES):  # 2.9 lets some through
        before = xml.rfind(b"<", 0, at)
        if xml.find(b"<", at) - before > MAX_TEXT_BYTES:
            raise refusal("xml-syntax", _SHORTEN, xml.count(b"\n", 0, before) + 1)
    # Tiny elements cost far more memory than their bytes suggest.
    tags = xml.count(b"<") if len(xml) > 4 * MAX_ELEMENTS else 0
    if tags > MAX_ELEMENTS and tags - xml.count(b"</") > MAX_ELEMENTS:
        raise refusal(
            "file-too-large",
            f"The file has more elements than the limit of {MAX_ELEMENTS:,}, far more "
            "than any real report. Check that it is the right file.",
        )
    return xml


def parse(xml: bytes) -> etree._Element:
    """The tree of a prepared document, not yet validated."""
    parser: Parser = Parser(**SETTINGS)
    try:
        root = parser.tree(xml)
    except etree.XMLSyntaxError as error:
        first = next(iter(parser.error_log.filter_from_errors()), None)
        if first is None:
            raise refusal("xml-syntax", f"Not well-formed XML: {error.msg}") from None
        raise _explain(
            first.type_name, first.message.strip(), first.line, xml
        ) from None
    mend_lines(root)
    return root


def _explain(kind: str, said: str, line: int, xml: bytes) -> ReportError:
    text = b"".join(xml.split(b"\n", line)[line - 1 : line])
    prefix = re.search(r"prefix (\S+)", said)
    if kind == "NS_ERR_UNDEFINED_NAMESPACE" and prefix:
        uri = XSI if prefix[1] == "xsi" else _NAMESPACE
        message = (
            f"The prefix '{prefix[1]}:' is not declared. "
            f'Add xmlns:{prefix[1]}="{uri}" to the first tag.'
        )
    elif kind == "ERR_RESERVED_XML_NAME":
        message = (
            "The XML declaration must be the very first thing in the file. Remove "
            "the blank line, space or other text before <?xml."
        )
    elif "Entity" in said and _BARE_AMPERSAND.search(text):
        message = "A bare ampersand (&) is not allowed in XML. Write &amp; instead."
    elif kind == "ERR_UNDECLARED_ENTITY":
        message = f"{said}. XML has no such names: write the character itself."
    elif said.startswith("Excessive depth"):
        message = (
            f"Elements are nested deeper than the limit of {MAX_DEPTH}. "
            "Look for closing tags that are missing."
        )
    elif TOO_LONG.search(said):
        message = _SHORTEN
    elif kind == "ERR_NO_MEMORY":
        raise MemoryError
    elif kind == "ERR_INVALID_CHAR":
        message = f"A control character is not allowed in XML ({said}). Remove it."
    elif kind == "ERR_DOCUMENT_END":
        message = "Something follows the report's closing tag. Remove it."
    elif not xml.rstrip().endswith(root_name(xml) + b">") and line > xml.rstrip().count(
        b"\n"
    ):
        message = (
            "The file ends before the report does, so it was probably cut off. "
            "Save or download it again."
        )
    elif kind == "ERR_NAME_REQUIRED":
        message = "A bare < is not allowed in text. Write &lt; instead."
    else:
        message = f"Not well-formed XML: {said}. Mend the tags on or before this line."
    return refusal("xml-syntax", message, line)
