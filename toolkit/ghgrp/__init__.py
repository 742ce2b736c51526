"""Read, check and write the XML reports of EPA's Greenhouse Gas Reporting Program."""

import importlib as _importlib
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from ghgrp_generator._diff.results import NameChange, SchemaChange, SchemaDiff
    from ghgrp_generator._errors import BundleError

    from ._bindings import load_bindings
    from ._check import check
    from ._diff import diff
    from ._findings import Finding, ReportError
    from ._generate import generate
    from ._report import dumps, loads, read, write
    from ._summary.page import summary
    from ._upgrade import ReportChange, upgrade
    from ._workbook import Built, build, export, template
else:
    # Each name's module is loaded on first use, to keep start-up short.
    _HOMES = {
        "Built": "._workbook",
        "BundleError": "ghgrp_generator._errors",
        "Finding": "._findings",
        "NameChange": "ghgrp_generator._diff.results",
        "ReportChange": "._upgrade",
        "ReportError": "._findings",
        "SchemaChange": "ghgrp_generator._diff.results",
        "SchemaDiff": "ghgrp_generator._diff.results",
        "build": "._workbook",
        "check": "._check",
        "diff": "._diff",
        "dumps": "._report",
        "export": "._workbook",
        "generate": "._generate",
        "load_bindings": "._bindings",
        "loads": "._report",
        "read": "._report",
        "summary": "._summary.page",
        "template": "._workbook",
        "upgrade": "._upgrade",
        "write": "._report",
    }

    def __getattr__(name: str) -> object:
        if name not in _HOMES:
            raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
        return getattr(_importlib.import_module(_HOMES[name], __name__), name)

    def __dir__() -> list[str]:
        return sorted({*globals(), *_HOMES})


__all__ = [
    "Built",
    "BundleError",
    "Finding",
    "NameChange",
    "ReportChange",
    "ReportError",
    "SchemaChange",
    "SchemaDiff",
    "build",
    "check",
    "diff",
    "dumps",
    "export",
    "generate",
    "load_bindings",
    "loads",
    "read",
    "summary",
    "template",
    "upgrade",
    "write",
]
