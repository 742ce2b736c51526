"""A report that fails, and a like one that passes, for the rules across subparts."""

from tests.rules.case import case
from tests.rules.editing import drop, put, with_subpart

IDENTIFIERS, NAME_IN_C = "CombustionUnitIdentifiers", "SubPartC//UnitName"
NO_C, NO_ETHYLENE = drop("SubPartC"), drop("StationaryCombustEthyleneDetails")

CASES = [
    case("name-repeated", "x", "A unit of SubPartC", put(NAME_IN_C, "Methanol unit")),
    case(
        "name-shared",
        "d",
        "counts twice",
        (),
        [put(f"UnitDDetails[{n}]//UnitName", f"Unit {n}") for n in (1, 2, 3, 4)],
        with_subpart("c"),
    ),
    case(
        "name-shared",
        "g",
        "of its own",
        put(NAME_IN_C, "Train 1"),
        (),
        with_subpart("c"),
    ),
    case("x-without-subpart-c", "x", "ethylene unit's off-gas", NO_C),
    case(
        "x-without-subpart-c",
        "x",
        "Add Subpart C with 'Reformer furnace F-201'",
        (),
        put(IDENTIFIERS, "none"),
        [NO_C, NO_ETHYLENE],
    ),
    case(
        "x-unit-not-in-c",
        "x",
        "there ('Boiler B-1')",
        put("CombustionUnitID", "Boiler B1"),
    ),
    case(
        "x-unit-not-in-c",
        "x",
        "names 'Boiler B-10'",
        put(IDENTIFIERS, "Reformer furnace F-201; Boiler B-10"),
        [
            put("SubPartC/UnitsCDetails[3]//UnitName", "Reformer, north and south"),
            put(IDENTIFIERS, "Reformer, north and south and Boiler B-1."),
        ],
    ),
]
