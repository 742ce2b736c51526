"""What a package's classes share: their namespaces, and the prefixes written for them."""

import sys
from collections.abc import Mapping
from typing import NamedTuple

from ghgrp._base.memo import memoized

PREFIX = "ghg"
XSI = "http://www.w3.org/2001/XMLSchema-instance"
XSI_NIL, XSI_TYPE = f"{{{XSI}}}nil", f"{{{XSI}}}type"
_XML = "http://www.w3.org/XML/1998/namespace"

Scope = Mapping[str, str]  # the namespace of each prefix


class Namespaces(NamedTuple):
    own: str
    scope: Scope  # the root declares these
    values_use_prefixes: bool
    takes_xsi: bool  # whether its classes can keep xsi:type and xsi:nil


@memoized
def namespaces_of(package: str) -> Namespaces:
    facts = vars(sys.modules[f"{package}._xml"])  # format 1 has only the first
    own, others = facts["NAMESPACE"], facts.get("OTHER_NAMESPACES", ())
    scope = {PREFIX: own} if own else {}
    for number, namespace in enumerate(others, 2):
        usual = {XSI: "xsi", _XML: "xml"}.get(namespace)
        scope[usual or f"{PREFIX}{number}"] = namespace
    # The built-in types' names are this project's, so e-GGRT would not know them.
    takes_xsi = "USES_PREFIXES" in facts and not package.startswith("ghgrp_bindings.")
    prefixes = facts.get("USES_PREFIXES", False)
    return Namespaces(own, scope | {"xml": _XML}, prefixes, takes_xsi)
