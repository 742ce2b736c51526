"""What the toolkit may use of the generator. Nothing here is released."""

import importlib
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from ghgrp_generator._built_in import drift, find_checkout, regenerate
    from ghgrp_generator._bundle import Bundle, open_bundle
    from ghgrp_generator._diff import compare
    from ghgrp_generator._diff.formats import as_json, as_markdown, as_text
    from ghgrp_generator._diff.results import NameChange, SchemaChange, SchemaDiff
    from ghgrp_generator._errors import BundleError
    from ghgrp_generator._location import location
    from ghgrp_generator._names import field_name
    from ghgrp_generator._package import (
        check_replaceable,
        is_intact,
        package_folder,
        write_package,
    )
    from ghgrp_generator._render import render, render_unformatted
    from ghgrp_generator._schema import SUBPART_ELEMENT
    from ghgrp_generator._zip import ZIP_FAULTS, open_zip
else:
    # Loaded on first use: a check must not wait for xsdata's parser or for black.
    _HOMES = {
        "_built_in": ("drift", "find_checkout", "regenerate"),
        "_bundle": ("Bundle", "open_bundle"),
        "_diff": ("compare",),
        "_diff.formats": ("as_json", "as_markdown", "as_text"),
        "_diff.results": ("NameChange", "SchemaChange", "SchemaDiff"),
        "_errors": ("BundleError",),
        "_location": ("location",),
        "_names": ("field_name",),
        "_package": (
            "check_replaceable",
            "is_intact",
            "package_folder",
            "write_package",
        ),
        "_render": ("render", "render_unformatted"),
        "_schema": ("SUBPART_ELEMENT",),
        "_zip": ("ZIP_FAULTS", "open_zip"),
    }

    def __getattr__(name: str) -> object:
        for module, names in _HOMES.items():
            if name in names:
                return getattr(importlib.import_module(f"{__package__}.{module}"), name)
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")


__all__ = [
    "SUBPART_ELEMENT",
    "ZIP_FAULTS",
    "Bundle",
    "BundleError",
    "NameChange",
    "SchemaChange",
    "SchemaDiff",
    "as_json",
    "as_markdown",
    "as_text",
    "check_replaceable",
    "compare",
    "drift",
    "field_name",
    "find_checkout",
    "is_intact",
    "location",
    "open_bundle",
    "open_zip",
    "package_folder",
    "regenerate",
    "render",
    "render_unformatted",
    "write_package",
]
