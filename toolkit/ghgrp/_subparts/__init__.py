"""All that the toolkit knows of each subpart, a folder for each.

A folder declares `RULES` in its `__init__.py`, `SHEETS` in `sheets.py` and `RETIRED`
in `retired.py`. `common/`, `cems/` and `fuels/` hold what several of them share.
"""

from functools import cache
from importlib import import_module
from importlib.util import find_spec
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from ghgrp._rules.rulebook import Rulebook
    from ghgrp._schemas.retired import Retired
    from ghgrp._workbook.layout.catalog import Catalog

FOLDERS = ("facility", "c", "d", "g", "s", "x", "pp")


def _declared(module: str, name: str) -> list[Any]:
    """Each part is imported when it is needed: a check loads no sheets."""
    homes = (f"{__name__}.{folder}{module}" for folder in FOLDERS)
    return [getattr(import_module(home), name) for home in homes if find_spec(home)]


@cache
def rulebook() -> "Rulebook":
    from ghgrp._rules.rulebook import Rulebook

    return Rulebook(_declared("", "RULES"))


@cache
def catalog() -> "Catalog":
    from ghgrp._workbook.layout.catalog import Catalog

    return Catalog(_declared(".sheets", "SHEETS"), rulebook())


@cache
def retired() -> "list[Retired]":
    return _declared(".retired", "RETIRED")
