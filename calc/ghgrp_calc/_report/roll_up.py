"""What a subpart's module hands to the roll-up."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass
from typing import Any, TypeAlias

from ghgrp_calc._report.ledger import Ledger
from ghgrp_calc._report.results import Derived

CoalOption: TypeAlias = bool | Callable[[Any], bool | None] | None
Path: TypeAlias = tuple[str, ...]

GAS_TOTALS: Path = ("gh_gas_info_details",)
NO_UNITS = "the report lists no units"


@dataclass(frozen=True, kw_only=True)
class RollUp:
    """Both functions take the subpart's object and the reporting year.

    `derived_fields` are its part of `DERIVED_FIELDS`, as paths below the subpart.
    """

    letters: str
    ledger: Callable[[Any, int], Ledger]
    unit_values: Callable[[Any, int, CoalOption], Iterable[Derived]]
    derived_fields: Mapping[Path, bool]
