"""What changed from one schema to another."""

import re
from dataclasses import replace
from pathlib import Path

from ghgrp._base.files import StrPath
from ghgrp._schemas.bindings import built_in_years, load_bindings
from ghgrp_calc._surface import ROLL_UPS
from ghgrp_generator._surface import Bundle, SchemaDiff, compare, open_bundle

_MAY_COST_CHECKS = (
    "element-removed",
    "attribute-removed",
    "type-changed",
    "type-widened",
    "type-narrowed",
    "occurrence",
    "pass-through",
)


def diff(old: StrPath | int, new: StrPath | int) -> SchemaDiff:
    """Compare two bundles or built-in reporting years.

    A bundle is EPA's zip, its folder or its master XSD. Raises `BundleError` for
    one that cannot be used.
    """
    found = compare(_bundle(old), _bundle(new))
    return replace(found, lost_checks=_lost(old, new) if _may_lose(found) else ())


def _may_lose(found: SchemaDiff) -> bool:
    """Only then is it worth generating the bindings, which alone can tell."""
    ours = b"".join(_bundle(built_in_years()[-1]).files.values()).decode()
    names = set(re.findall(r'name="(\w+)"', ours))
    return any(
        path.rpartition("/")[2].removeprefix("@") in names
        for change in found.changes
        if change.kind in _MAY_COST_CHECKS
        and not {"facility", *ROLL_UPS}.isdisjoint(change.subparts)
        for path in change.paths
    )


def _lost(old: StrPath | int, new: StrPath | int) -> tuple[str, ...]:
    from ghgrp._operations.common.lost import lost_checks

    lost = lost_checks(load_bindings(new))
    before = lost_checks(load_bindings(old)) if lost else []
    return tuple(sentence for sentence in lost if sentence not in before)


def _bundle(source: StrPath | int) -> Bundle:
    if isinstance(source, int):
        return open_bundle(load_bindings(source).SCHEMA_PATH)
    return open_bundle(Path(source))
