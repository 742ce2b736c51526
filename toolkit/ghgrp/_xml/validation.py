"""Ask libxml2 whether a document is valid, and get the reasons if it is not."""

import re
import threading
from contextlib import suppress
from typing import Any

from lxml import etree

from ghgrp._base.findings import refusal
from ghgrp._base.limits import MAX_TEXT_BYTES
from ghgrp._base.memo import memoized
from ghgrp._schemas.bindings import Bindings, compiled, validator
from ghgrp._schemas.model import describe
from ghgrp._xml.diagnosis import Fault, diagnose, local_name
from ghgrp._xml.lines import LAST_KEPT, Parser
from ghgrp._xml.syntax import SETTINGS, parse

# Before 2.13 (lxml's wheels for Windows, and most systems' own), libxml2 misjudges
# some documents. The diagnosis then has the last word, so that results are the same.
_IS_OLD = etree.LIBXML_VERSION < (2, 13)
_LONE_SIGN = re.compile(rb"""[+-](?:\s++[<"']|<[!?])""")
_DOUBTFUL_REFUSAL = re.compile(
    r"': '(?:\s*[+-]?[0-9.]{25,}|\s*[+-][0-9]+|\s+[0-9]+|[0-9]+\s)\s*' is not a valid "
    r"value of|No precomputed value available"
)

_this_thread = threading.local()

# Both validate while parsing. Validating a finished tree makes lxml work out a path
# for each fault, which takes quadratic time.


def valid_tree(xml: bytes, bindings: Bindings[Any]) -> etree._Element | None:
    if _IS_OLD and _may_hold_lone_sign(xml):
        return None
    if _IS_OLD and len(xml) > MAX_TEXT_BYTES:
        parse(xml)  # when validating, it drops all after a huge text in silence
    # A long document stays with its parser, for its line numbers.
    spare = vars(_this_thread).setdefault("parsers", {}) if len(xml) < LAST_KEPT else {}
    parser: Parser = spare.pop(bindings, None) or _parser(bindings)
    try:
        root = parser.tree(xml)
    except etree.XMLSyntaxError:
        return None
    spare[bindings] = parser  # a new one adds a twentieth to reading a small report
    return root if root.tag == _root_tag(bindings) else None


def is_valid(xml: bytes, bindings: Bindings[Any]) -> bool:
    return not _refusals(xml, bindings)


def _refusals(xml: bytes, bindings: Bindings[Any]) -> list[str]:
    parser = _parser(bindings, target=_Discard())
    failure = []
    try:
        parser.tree(xml)
    except etree.XMLSyntaxError as error:
        failure = [str(error)]
    return [entry.message for entry in parser.error_log.filter_from_errors()] or failure


def faults_of(root: etree._Element, bindings: Bindings[Any]) -> list[Fault]:
    """Every fault of a tree, which is left pruned to what can be read."""
    _require_root(root, bindings)
    if faults := diagnose(root, bindings.GHG):
        return faults
    if all(
        map(_is_doubtful, _refusals(etree.tostring(root, encoding="utf-8"), bindings))
    ):
        return []
    # What the diagnosis does not look into: wildcards, key references.
    schema = compiled(bindings)  # its log is ours alone
    schema.validate(root)
    return [
        Fault("schema-other", _plain(entry.message), _line(entry, root), ())
        for entry in schema.error_log
        if not _is_doubtful(entry.message)
    ]


def _line(entry: etree._LogEntry, root: etree._Element) -> int | None:
    """The element's own line, which is true in a long file too."""
    prefixes = {prefix: uri for prefix, uri in root.nsmap.items() if prefix}
    with suppress(etree.XPathError, IndexError):
        element: etree._Element = root.xpath(entry.path or "", namespaces=prefixes)[0]
        return element.sourceline
    return entry.line


def _may_hold_lone_sign(xml: bytes) -> bool:
    """It takes "- " for a number, however that is spelled."""
    return b"&#" in xml or b"<![" in xml or bool(_LONE_SIGN.search(xml))


def _is_doubtful(message: str) -> bool:
    """It refuses numbers of over 24 digits, and some whole ones with a sign or space."""
    return _IS_OLD and bool(_DOUBTFUL_REFUSAL.search(message))


class _Discard:
    def close(self) -> None:
        """A parser's target needs this method and no other."""


def _parser(bindings: Bindings[Any], **options: Any) -> Parser:
    parser: Parser = Parser(schema=validator(bindings), **SETTINGS, **options)
    return parser


@memoized
def _root_tag(bindings: Bindings[Any]) -> str:
    shape = describe(bindings.GHG)
    return f"{{{shape.namespace}}}" * bool(shape.namespace) + shape.root_name


def _require_root(root: etree._Element, bindings: Bindings[Any]) -> None:
    if root.tag == _root_tag(bindings):
        return
    name, wanted = local_name(root.tag), describe(bindings.GHG).root_name
    if name == wanted:
        namespace = describe(bindings.GHG).namespace
        prefix = f":{root.prefix}" if root.prefix else ""
        fix = f'Give it xmlns{prefix}="{namespace}".'
        message = f"{name} is not in EPA's namespace. {fix}"
    elif name == "Workbook":
        message = "This is an Excel workbook. Save it as .xlsx and use `ghgrp build`."
    elif wanted != "GHG":
        message = f"The root element is {name}, but these bindings are for {wanted}."
    else:
        message = f"The root element is {name}, not GHG. Give a whole e-GGRT report."
    raise refusal("schema-root", message, root.sourceline)


def _plain(message: str) -> str:
    return re.sub(r"\{[^{}\s]*:[^{}\s]*\}", "", message).strip()[:300]
