"""Ask libxml2 whether a document is valid, and get the reasons if it is not."""

import re
from typing import Any

from lxml import etree

from ghgrp._base.findings import refusal
from ghgrp._schemas.bindings import Bindings, validator
from ghgrp._schemas.model import describe
from ghgrp._xml.diagnosis import Fault, diagnose, local_name
from ghgrp._xml.syntax import SETTINGS, XSI

_XSI_BYTES = XSI.encode()

# Both validate while parsing. Validating a finished tree makes lxml work out a path
# for each fault, which takes quadratic time.


def valid_tree(xml: bytes, bindings: Bindings[Any]) -> etree._Element | None:
    try:
        root = etree.fromstring(xml, _parser(bindings))
    except etree.XMLSyntaxError:
        return None
    return root if root.tag == _root_tag(bindings) and not _may_use_xsi(xml) else None


def is_valid(xml: bytes, bindings: Bindings[Any]) -> bool:
    parser = _parser(bindings, target=_Discard())
    try:
        etree.fromstring(xml, parser)
    except etree.XMLSyntaxError:
        return False
    return not parser.error_log.filter_from_errors()


def faults_of(root: etree._Element, bindings: Bindings[Any]) -> list[Fault]:
    """Every fault of a tree, which is left pruned to what can be read."""
    _require_root(root, bindings)
    if faults := diagnose(root, bindings.GHG):
        return faults
    if is_valid(etree.tostring(root, encoding="utf-8"), bindings):
        return []
    # What the diagnosis does not look into: wildcards, key references.
    schema = etree.XMLSchema(file=str(bindings.SCHEMA_PATH))  # its log is ours alone
    schema.validate(root)
    return [
        Fault("schema-other", _plain(entry.message), entry.line, ())
        for entry in schema.error_log
    ]


def _may_use_xsi(xml: bytes) -> bool:
    """xsi:type and xsi:nil are valid, but the objects have no place for them."""
    # The first test is the quick one: their namespace is spelled out, or escaped.
    if _XSI_BYTES not in xml and b"&" not in xml:
        return False
    return b":type" in xml or b":nil" in xml


class _Discard:
    def close(self) -> None:
        """A parser's target needs this method and no other."""


def _parser(bindings: Bindings[Any], **options: Any) -> etree.XMLParser:
    settings: dict[str, Any] = SETTINGS | options | {"schema": validator(bindings)}
    parser: etree.XMLParser = etree.XMLParser(**settings)
    return parser


def _root_tag(bindings: Bindings[Any]) -> str:
    return etree.QName(describe(bindings.GHG).namespace or None, "GHG").text


def _require_root(root: etree._Element, bindings: Bindings[Any]) -> None:
    if root.tag == _root_tag(bindings):
        return
    name = local_name(root.tag)
    if name == "GHG":
        namespace = describe(bindings.GHG).namespace
        prefix = f":{root.prefix}" if root.prefix else ""
        fix = f'Give it xmlns{prefix}="{namespace}".'
        message = f"GHG is not in EPA's namespace. {fix}"
    elif name == "Workbook":
        message = "This is an Excel workbook. Save it as .xlsx and use `ghgrp build`."
    else:
        message = f"The root element is {name}, not GHG. Give a whole e-GGRT report."
    raise refusal("schema-root", message, root.sourceline)


def _plain(message: str) -> str:
    return re.sub(r"\{[^{}\s]*:[^{}\s]*\}", "", message).strip()[:300]
