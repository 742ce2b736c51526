"""Subpart PP, suppliers of carbon dioxide: where the CO2 came from and went."""

from collections.abc import Iterator

from ghgrp._rules.conditions import Condition, equals, given, not_zero
from ghgrp._rules.node import Node
from ghgrp._rules.requirements import Renamed, Written
from ghgrp._rules.rule import Fault, Rule, Years
from ghgrp._rules.table import Table
from ghgrp._rules.vocabulary import (
    METRIC_TONS,
    OTHER,
    REQUIRED,
    one_of,
    only_if,
    only_in,
    required,
)
from ghgrp._rules.wording import quoted, series
from ghgrp._subparts.common.names import repeats
from ghgrp._subparts.pp.rules import CAPTURES, DOES_NOT_TRADE, TRADE, TRADES

USES = "CO2EndUseDetails"
GENERATORS = "ElectricityGeneratingUnitsWithCapturedCo2StreamsDetails"
RR_FACILITIES = "RRFacilitiesWhereCo2TransferredToDetails"
_FROM_2016 = Years(2016)

SEQUESTRATION = (
    "Geologic sequestration of carbon dioxide that is covered by 40 CFR Part 98, "
    "Subpart RR"
)
_OIL_RECOVERY = (
    "Injection of CO2 for enhanced oil and natural gas recovery that is covered by "
    "40 CFR Part 98, Subpart UU"
)
OTHER_USE = "Other (if other please provide a short description of the use)"
_USES_OF_EVERY_YEAR = (
    "Food and beverage",
    "Industrial and municipal water/wastewater treatment",
    "Metal fabrication, including welding and cutting",
    "Greenhouse uses for plant growth",
    "Fumigants (e.g., grain storage) and herbicides",
    "Pulp and paper",
    "Cleaning and solvent use",
    "Fire fighting",
    "Transportation and storage of explosives",
    "Research and Development",
)
USES_OF_2013 = Renamed(
    rule=Rule("pp-end-use-year", "End uses are those of the year.", "PP section 5.0"),
    since=2013,
    successors={
        "Enhanced oil and natural gas recovery": (_OIL_RECOVERY,),
        "Long-term storage (sequestration)": (SEQUESTRATION,),
        "Other/unknown": (OTHER_USE, "Unknown"),
    },
)
_DIRECTIONS = {
    None: ("All",),
    "Importer": ("Import",),
    "Exporter": ("Export",),
    "Importer and Exporter": ("Import", "Export"),
}

TRANSFERS = Rule(
    "pp-transfers",
    "CO2 captured at a Subpart D unit and sequestered names the Subpart RR facilities.",
    "PP Table 15",
    years=_FROM_2016,
)
_SIX_DIGITS = Written(
    rule=Rule(
        "pp-facility-id",
        "Another facility's identification number has six digits.",
        "PP Tables 14 and 15",
        "warning",
        _FROM_2016,
    ),
    pattern="[0-9]{6}",
    form="the facility's six-digit e-GGRT number",
)


def _is_sequestered(subpart: Node) -> bool:
    return any(
        use.get("ApplicationName") == SEQUESTRATION and use.number("QuantityofCO2")
        for use in subpart.each(USES)
    )


# Older bundles spell it plainly.
_IS_OTHER = equals("ApplicationName", OTHER_USE, "Other", text="the end use is 'Other'")
_SENT_TO_RR = Condition(
    "CO2 from a generating unit goes to geologic sequestration",
    (given(GENERATORS) & Condition("", _is_sequestered)).holds,
)
_FACILITY = {"Ghgrpid": (*REQUIRED, _SIX_DIGITS), "FacilityName": REQUIRED}

TABLES = (
    Table(
        "SubPartPP",
        "PP Tables 12, 14 and 15",
        **{
            USES: REQUIRED,
            GENERATORS: only_in(_FROM_2016) + only_if(CAPTURES),
            RR_FACILITIES: only_in(_FROM_2016) + required(_SENT_TO_RR, TRANSFERS),
        },
    ),
    Table(
        USES,
        "PP Table 12",
        ApplicationName=(*REQUIRED, USES_OF_2013),
        OtherApplicationName=only_if(_IS_OTHER)
        + required(_IS_OTHER & not_zero("QuantityofCO2"), OTHER),
        ImportExport=REQUIRED
        + one_of("Import", "Export", when=TRADES, rule=TRADE)
        + one_of("All", when=DOES_NOT_TRADE, rule=TRADE),
        QuantityofCO2=REQUIRED + METRIC_TONS,
    ),
    Table(GENERATORS, "PP Table 14", **_FACILITY),
    Table(
        RR_FACILITIES, "PP Table 15", **_FACILITY, Co2Quantity=REQUIRED + METRIC_TONS
    ),
)


@Rule(
    "pp-end-use-missing",
    "Every end use is listed, with 0 where no CO2 went.",
    "PP Table 12",
    "warning",
).at("SubPartPP")
def end_use_missing(subpart: Node) -> Iterator[Fault]:
    year = subpart.run.year
    stated = {
        (u.text("ApplicationName"), u.text("ImportExport")) for u in subpart.each(USES)
    }
    if year is None or not stated or any(None in pair for pair in stated):
        return
    if subpart.has_lost(USES):
        return
    # Each name is known here by its value of the reporting year.
    same_as = {**USES_OF_2013.replacements(year), "Other": (OTHER_USE,)}
    listed = {(n, way) for name, way in stated for n in same_as.get(str(name), (name,))}
    renamed = (n for names in USES_OF_2013.replacements(year).values() for n in names)
    wanted = dict.fromkeys((*_USES_OF_EVERY_YEAR, *renamed))
    for direction in _DIRECTIONS.get(subpart.text("ImporterExporterType"), ()):
        missing = [name for name in wanted if (name, direction) not in listed]
        # An entry with the wrong direction has a finding of its own.
        if direction == "All":
            missing = [n for n in missing if all(n != name for name, _ in listed)]
        if missing:
            which = "" if direction == "All" else f" with ImportExport '{direction}'"
            yield Fault(
                subpart,
                f"There is no {USES}{which} for {series(map(quoted, missing), most=3)}. "
                "List every end use, with 0 where no CO2 went.",
            )


@Rule("pp-end-use-repeated", "An end use is listed once.", "PP Table 12").at(
    "SubPartPP"
)
def end_use_repeated(subpart: Node) -> Iterator[Fault]:
    keys = ("ApplicationName", "ImportExport", "OtherApplicationName")
    for use in repeats(subpart.each(USES), *keys):
        yield Fault(
            use,
            f"The end use {quoted(use.get('ApplicationName'))} is listed twice. Keep one "
            "entry with the year's whole quantity.",
            element="ApplicationName",
        )


@Rule(
    "pp-trader-type",
    "A supplier that calls itself only an importer reports no exports, and the reverse.",
    "PP Table 6",
    "warning",
).at("SubPartPP")
def trader_type(subpart: Node) -> Iterator[Fault]:
    kind = subpart.text("ImporterExporterType")
    if kind not in ("Importer", "Exporter"):
        return
    other = "Export" if kind == "Importer" else "Import"
    flows = [
        *(d.number(f"AnnualMassofCO2{other}ed") for d in subpart.each("PP4CO2Details")),
        *(
            entry.number(quantity)
            for element, direction, quantity in (
                ("MeterDetails", "MeterImportExport", "AnnualMassofCO2"),
                (USES, "ImportExport", "QuantityofCO2"),
            )
            for entry in subpart.each(element)
            if entry.get(direction) == other
        ),
    ]
    if any(flows):
        yield Fault(
            subpart,
            f"ImporterExporterType is '{kind}', but the report has {other.lower()}s too. "
            "Make it 'Importer and Exporter', or correct the direction.",
            element="ImporterExporterType",
        )
