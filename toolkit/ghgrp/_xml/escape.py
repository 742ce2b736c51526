"""How text is laid out and escaped in the XML that we write."""

import re

from ghgrp._schemas.model.namespaces import PREFIX as PREFIX

INDENT = "  "

# A parser would turn a raw carriage return, and any line break or tab in an
# attribute, into something else.
_TEXT = {"&": "&amp;", "<": "&lt;", ">": "&gt;", "\r": "&#13;"}
_ATTRIBUTE = _TEXT | {'"': "&quot;", "\n": "&#10;", "\t": "&#9;"}
_IN_TEXT = re.compile(f"[{''.join(_TEXT)}]")
_IN_ATTRIBUTE = re.compile(f"[{''.join(_ATTRIBUTE)}]")


def _reference(found: re.Match[str]) -> str:
    return _ATTRIBUTE[found[0]]


def escape_text(text: str) -> str:
    return _IN_TEXT.sub(_reference, text)


def escape_attribute(text: str) -> str:
    return _IN_ATTRIBUTE.sub(_reference, text)
