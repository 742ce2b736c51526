"""Read, check and write the XML reports of EPA's Greenhouse Gas Reporting Program."""

import importlib as _importlib
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from ghgrp._base.findings import Finding, ReportError
    from ghgrp._operations.check import check
    from ghgrp._operations.diff import diff
    from ghgrp._operations.generate import generate
    from ghgrp._operations.summary.page import summary
    from ghgrp._operations.table import table
    from ghgrp._operations.upgrade import ReportChange, upgrade
    from ghgrp._operations.workbooks.build import Built, build
    from ghgrp._operations.workbooks.export import export, template
    from ghgrp._schemas.bindings import load_bindings
    from ghgrp._xml.report import Salvaged, dumps, loads, read, read_leniently, write
    from ghgrp_generator._surface import (
        BundleError,
        NameChange,
        SchemaChange,
        SchemaDiff,
    )
else:
    # Each name's module is loaded on first use, to keep start-up short.
    _HOMES = {
        "Built": "._operations.workbooks.build",
        "BundleError": "ghgrp_generator._surface",
        "Finding": "._base.findings",
        "NameChange": "ghgrp_generator._surface",
        "ReportChange": "._operations.upgrade",
        "ReportError": "._base.findings",
        "Salvaged": "._xml.report",
        "SchemaChange": "ghgrp_generator._surface",
        "SchemaDiff": "ghgrp_generator._surface",
        "build": "._operations.workbooks.build",
        "check": "._operations.check",
        "diff": "._operations.diff",
        "dumps": "._xml.report",
        "export": "._operations.workbooks.export",
        "generate": "._operations.generate",
        "load_bindings": "._schemas.bindings",
        "loads": "._xml.report",
        "read": "._xml.report",
        "read_leniently": "._xml.report",
        "summary": "._operations.summary.page",
        "table": "._operations.table",
        "template": "._operations.workbooks.export",
        "upgrade": "._operations.upgrade",
        "write": "._xml.report",
    }

    def __getattr__(name: str) -> object:
        if name not in _HOMES:
            raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
        home = _importlib.import_module(_HOMES[name], __name__)
        return globals().setdefault(name, getattr(home, name))

    def __dir__() -> list[str]:
        return sorted({*globals(), *_HOMES})


__all__ = [
    "Built",
    "BundleError",
    "Finding",
    "NameChange",
    "ReportChange",
    "ReportError",
    "Salvaged",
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
    "read_leniently",
    "summary",
    "table",
    "template",
    "upgrade",
    "write",
]
