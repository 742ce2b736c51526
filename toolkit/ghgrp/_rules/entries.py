"""Lists in which each month, quarter or name appears once."""

from collections.abc import Iterable, Iterator

from ghgrp._rules.node import Node, as_day
from ghgrp._rules.rule import Fault, Rule
from ghgrp._rules.wording import quoted, series

_MONTHS = (
    *("January", "February", "March", "April", "May", "June", "July"),
    *("August", "September", "October", "November", "December"),
)
QUARTERS = ("First Quarter", "Second Quarter", "Third Quarter", "Fourth Quarter")

# Each list of periods by its parent, with the element that names the period.
_PERIODS = {
    "Tier4CEMSDetails": (("Tier4QuarterDetails",), "QuarterName"),
    "XTier4CEMSDetails": (("Tier4QuarterDetails",), "QuarterName"),
    "MeterDetails": (("MassDetails", "VolumeDetails"), "QuarterName"),
    "NoCemsAmmoniaUnitDetails": (("MonthlyNoCEMSFeedStockDetails",), "MonthName"),
    "LimeProductDataDetails": (("MonthlyLimeProductDetails",), "MonthName"),
    "ByProductSoldDetails": (("MonthlyByProductDetails",), "MonthName"),
    "ProductFeedStockDetails": (("MonthlyDetails",), "MonthName"),
}
_PERIOD_SOURCES = "G Tables 8, 11; S Tables 9, 12; X Tables 9, 13; PP Tables 9, 10"

UNIT_NAME = "UnitIdentification/UnitName"
_LOCATION_NAME = "CEMSMonitoringLocation/Name"
_D_UNITS = ("UnitDDetails",)
_G_UNITS = ("CemsAmmoniaDetails", "NoCemsAmmoniaDetails/NoCemsAmmoniaUnitDetails")
_X_PROCESS_UNITS = (
    "CEMSDetails/CEMSUnitDetails",
    "MassBalanceDetails",
    "StationaryCombustEthyleneDetails/StationaryCombustEthyleneUnitDetails",
)
_X_UNITS = (*_X_PROCESS_UNITS, "FlareGasDetails/FlareGasUnitDetails")
_LIME = "NoCemsLimeUnitDetails"
# Within a subpart: what is named, the element with the name, and where they all are.
_NAMES: dict[str, list[tuple[str, str, tuple[str, ...]]]] = {
    "SubPartD": [("unit", UNIT_NAME, _D_UNITS)],
    "SubPartG": [
        ("unit", UNIT_NAME, _G_UNITS),
        ("monitoring location", _LOCATION_NAME, ("Tier4CEMSDetails",)),
    ],
    "SubPartS": [
        ("product", "ProductName", (f"{_LIME}/LimeProductDataDetails",)),
        ("byproduct", "ByProductName", (f"{_LIME}/ByProductDataDetails",)),
    ],
    "SubPartX": [
        ("unit", UNIT_NAME, _X_UNITS),
        ("monitoring location", _LOCATION_NAME, ("CEMSDetails/XTier4CEMSDetails",)),
    ],
    "SubPartPP": [("meter", UNIT_NAME, ("MeterDetails",))],
}


def repeats(nodes: Iterable[Node], key: str, *qualifiers: str) -> Iterator[Node]:
    """The nodes whose key, and any qualifiers, an earlier one had."""
    seen = set()
    for node in nodes:
        identity = tuple(node.text(path) for path in (key, *qualifiers))
        if identity[0] is not None and identity in seen:
            yield node
        seen.add(identity)


def _all_at(node: Node, paths: Iterable[str]) -> Iterator[Node]:
    for path in paths:
        yield from node.each(path)


def _months_covered(facility: Node) -> tuple[str, ...]:
    """A facility's first report may start in mid-year (98.3(b)(2))."""
    start, end = as_day(facility.get("StartDate")), as_day(facility.get("EndDate"))
    if start and end and start[0] == end[0] and start <= end:
        return _MONTHS[start[1] - 1 : end[1]]
    return _MONTHS


@Rule(
    "period-missing",
    "Each quarter, and each month from StartDate to EndDate, has its entry.",
    _PERIOD_SOURCES,
).at(*_PERIODS)
def period_missing(node: Node) -> Iterator[Fault]:
    elements, key = _PERIODS[node.name]
    wanted: tuple[str, ...] = QUARTERS
    if key == "MonthName":
        wanted = node.above("FacilitySiteInformation").once(_months_covered)
    for element in elements:
        stated = [entry.get(key) for entry in node.each(element)]
        missing = [period for period in wanted if period not in stated]
        # An empty list, or an entry without a name, has a finding of its own.
        if stated and len(missing) > stated.count(None) and not node.has_lost(element):
            yield Fault(
                node,
                f"{node.name} has no {element} for {series(missing)}. Add an entry for "
                "each, even if nothing ran.",
            )


@Rule("period-repeated", "No month or quarter is given twice.", _PERIOD_SOURCES).at(
    # The schema itself refuses a repeated month in Subpart X.
    *(parent for parent in _PERIODS if parent != "ProductFeedStockDetails")
)
def period_repeated(node: Node) -> Iterator[Fault]:
    elements, key = _PERIODS[node.name]
    for element in elements:
        # An ammonia unit repeats a month for a second type of feedstock.
        feedstock = "NoCEMSFeedStockDetails/FeedStockType"
        for entry in repeats(node.each(element), key, feedstock):
            yield Fault(
                entry,
                f"There is a second {element} for {entry.get(key)}. Correct its {key}, "
                "or merge the two.",
                element=key,
            )


@Rule(
    "name-repeated",
    "Units, locations, meters and lime products have names of their own within a "
    "subpart; a Subpart X unit within the facility.",
    "Table 4, G Table 7, S sections 3.0 and 4.0, X Tables 7, 8, 11, 15, PP Table 7",
).at(*_NAMES)
def name_repeated(subpart: Node) -> Iterator[Fault]:
    for noun, name, paths in _NAMES[subpart.name]:
        for node in repeats(_all_at(subpart, paths), name):
            yield _name_taken(node, name, f"Another {noun} of {subpart.name}")
    if subpart.name != "SubPartX":
        return
    for other, paths in (("SubPartD", _D_UNITS), ("SubPartG", _G_UNITS)):
        units = _all_at(
            subpart.above("SubPartInformation"), (f"{other}/{p}" for p in paths)
        )
        taken = {unit.text(UNIT_NAME) for unit in units} - {None}
        for unit in _all_at(subpart, _X_PROCESS_UNITS):
            if unit.text(UNIT_NAME) in taken:
                yield _name_taken(unit, UNIT_NAME, f"A unit of {other}")


def _name_taken(node: Node, name: str, holder: str) -> Fault:
    return Fault(
        node,
        f"{holder} is also named {quoted(node.text(name))}. Give each a name of its own.",
        element=name,
    )


@Rule(
    "no-units",
    "Subparts G and X describe at least one process unit.",
    "G sections 3.0 and 4.0, X sections 2.0 to 4.0",
).at("SubPartG", "SubPartX")
def no_units(subpart: Node) -> Iterator[Fault]:
    paths = _G_UNITS if subpart.name == "SubPartG" else _X_PROCESS_UNITS
    if not any(_all_at(subpart, paths)) and not any(map(subpart.is_damaged, paths)):
        kinds = series((path.rpartition("/")[2] for path in paths), "or")
        message = f"{subpart.name} has no process unit. Add {kinds} for each."
        yield Fault(subpart, message)
