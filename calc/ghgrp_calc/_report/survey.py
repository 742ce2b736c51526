"""Which subparts a report holds, and which facility total each counts in."""

import dataclasses
import re
from collections.abc import Iterator, Mapping
from functools import lru_cache
from types import SimpleNamespace
from typing import Any, NamedTuple

from ghgrp_calc._errors import CalculationError
from ghgrp_calc._report.results import Side

# e-GGRT's roll-up. JJ and KK were never collected, but bound its totals' names.
_SIDES: dict[Side, str] = {
    "direct": "C D E F G H I J K L M N O P Q R S T U V W X Y Z"
    " AA BB CC DD EE FF GG HH II JJ SS TT",
    "supplier": "KK LL MM NN OO PP QQ",
    "neither": "RR UU",
}
_SIDE_OF = {name: side for side, names in _SIDES.items() for name in names.split()}
_LETTERS = re.compile(r"sub_?part_?([a-z]{1,3})", re.IGNORECASE)
_OF_A_GAS = re.compile(r"gh_?gas|co2|ch4|n2o|sf6|methane|emission", re.IGNORECASE)


class Held(NamedTuple):
    """A child of SubPartInformation. `side` is None if it is unknown and has no gas."""

    name: str
    field: str
    subpart: Any
    side: Side | None


def side_of(subpart: str) -> Side:
    return _SIDE_OF.get(subpart, "unknown")


def _name_of(element: str) -> str:
    match = _LETTERS.fullmatch(element)
    return match[1].upper() if match else element


def supplied_sides(counts_in: Mapping[str, str] | None) -> dict[str, Side]:
    """The user's word on subparts that are not known here, by their folded names."""
    sides: dict[str, Side] = {}
    for element, word in (counts_in or {}).items():
        name = _name_of(element.strip())
        side = next((side for side in _SIDES if side == word), None)
        if side is None:
            raise CalculationError(
                f"counts_in: expected 'direct', 'supplier' or 'neither' for {name},"
                f" got {word!r}"
            )
        if (known := side_of(name.upper())) not in ("unknown", side):
            raise CalculationError(
                f"counts_in: e-GGRT counts Subpart {name} as {known!r}, not {side!r}"
            )
        sides[name.casefold()] = side
    return sides


@lru_cache(maxsize=64)
def _children(cls: type) -> tuple[tuple[str, str], ...]:
    """Each field that holds elements, with its subpart's letters or else its name."""
    return tuple(
        (field.name, _name_of(field.metadata.get("name") or field.name))
        for field in dataclasses.fields(cls)
        if field.metadata.get("type") in ("Element", "Wildcard")
        or field.name.startswith("sub_part_")
    )


def _holds_gases(name: str, value: object) -> bool:
    """Whether anything here is named for a gas. In doubt, it is."""
    if isinstance(value, list | tuple):
        return any(_holds_gases(name, item) for item in value)
    if value is None:
        return False
    if _OF_A_GAS.search(f"{name} {getattr(value, 'qname', '')}"):
        return True
    fields = getattr(type(value), "__dataclass_fields__", ())
    return any(_holds_gases(field, getattr(value, field)) for field in fields)


def held(information: object, sides: Mapping[str, Side]) -> Iterator[Held]:
    cls: type = type(information)
    for field, name in _children(cls) if information else ():
        subpart = getattr(information, field)
        if subpart is None:
            continue
        side: Side | None = _SIDE_OF.get(name)
        if side is None and _holds_gases(name, subpart):
            side = sides.get(name.casefold(), "unknown")
        if not isinstance(subpart, list):
            yield Held(name, field, subpart, side)
        elif len(subpart) == 1:
            yield Held(name, field, subpart[0], side)
        elif subpart:
            gases = [g for s in subpart for g in getattr(s, "gh_gas_info_details", ())]
            yield Held(name, field, SimpleNamespace(gh_gas_info_details=gases), side)
