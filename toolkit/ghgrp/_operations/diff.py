"""What changed from one schema to another."""

from pathlib import Path

from ghgrp._base.files import StrPath
from ghgrp._schemas.bindings import load_bindings
from ghgrp_generator._surface import Bundle, SchemaDiff, compare, open_bundle


def diff(old: StrPath | int, new: StrPath | int) -> SchemaDiff:
    """Compare two bundles or built-in reporting years, without generating either.

    A bundle is EPA's zip, its folder or its master XSD. Raises `BundleError` for
    one that cannot be used.
    """
    return compare(_bundle(old), _bundle(new))


def _bundle(source: StrPath | int) -> Bundle:
    if isinstance(source, int):
        return open_bundle(load_bindings(source).SCHEMA_PATH)
    return open_bundle(Path(source))
