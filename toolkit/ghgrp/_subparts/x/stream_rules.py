"""Subpart X: a unit's streams against each other, their averages and their months."""

from collections.abc import Iterator

from ghgrp._rules.node import Node
from ghgrp._rules.rule import Fault, Rule, Years
from ghgrp._rules.wording import either, quoted, series
from ghgrp._subparts.x.materials import MIXTURES
from ghgrp._subparts.x.rules import EDC
from ghgrp._subparts.x.streams import (
    AVERAGES,
    MONTHS,
    STREAMS,
    counterparts,
    state_of,
)

SIDE = "ProductOrFeedstockIndicator"
STREAMS_OF = {
    "MassBalanceDetails": STREAMS,
    "CEMSUnitDetails": "CEMSProductFeedStockDetails",
}
_CARBON_METHOD = "CarbonContentMethod"
_BY_VOLUME = ("MolecularWeightMethod", "VolumeTemperatureBasis")
# The types of stream in which a petrochemical leaves. From an integrated process,
# ethylene dichloride need not leave at all.
_LEAVES_AS = {
    "Acrylonitrile": ("Acrylonitrile",),
    "Carbon Black": ("Carbon Black",),
    "Ethylene": ("Ethylene",),
    f"{EDC} (stand-alone EDC process)": (EDC,),
    "Ethylene oxide": ("Ethylene oxide", "Ethylene oxide and water solution"),
    "Methanol": ("Methanol",),
}

STREAM_AVERAGES = Rule(
    "x-stream-averages",
    "Each stream has its annual averages, which also give its physical state, and each "
    "set of averages has its stream.",
    "X Table 11, Figure 18",
    "warning",
    Years(2017),
)
MONTHLY_METHOD = Rule(
    "x-stream-method",
    "A stream that is sampled, or metered by volume, says how in every month.",
    "X Tables 11 and 13",
    "warning",
)


def _streams(unit: Node) -> list[Node]:
    return list(unit.each(STREAMS_OF[unit.name]))


def _types_of_petrochemical(unit: Node) -> tuple[str, ...]:
    if (
        unit.get("XProductDetails/EthyleneDichlorideProduced")
        == "Stand-alone EDC Process"
    ):
        return (EDC,)
    return _LEAVES_AS.get(
        unit.text("XProductDetails/PetroChemicalProductType") or "", ()
    )


def petrochemical_streams(unit: Node) -> list[Node]:
    types = _types_of_petrochemical(unit)
    return [
        s
        for s in unit.once(_streams)
        if s.get(SIDE) == "Product" and s.get("Type") in types
    ]


@Rule(
    "x-streams", "A unit has a feedstock and a product.", "X Table 7, section 3.0"
).at(*STREAMS_OF)
def both_sides(unit: Node) -> Iterator[Fault]:
    element = STREAMS_OF[unit.name]
    sides = {stream.text(SIDE) for stream in unit.once(_streams)}
    if len(sides) == 1 and None not in sides and not unit.has_lost(element):
        lacking = "product" if "Feedstock" in sides else "feedstock"
        yield Fault(
            unit,
            f"The unit has no {lacking}. Add {element} for each carbon-containing {lacking}.",
        )


@Rule(
    "x-product-stream",
    "A unit's petrochemical is among its product streams.",
    "X Tables 7 and 12",
    "warning",
).at(*STREAMS_OF)
def product_stream(unit: Node) -> Iterator[Fault]:
    wanted = _types_of_petrochemical(unit)
    made = {s.text("Type") for s in unit.once(_streams) if s.get(SIDE) == "Product"}
    # "Other" may be what the unit makes of it, such as glycol.
    if not wanted or not made or made & {*wanted, "Other", None}:
        return
    if not unit.is_damaged(STREAMS_OF[unit.name]):
        yield Fault(
            unit,
            f"The unit makes {either(wanted[:1])}, but its product streams are "
            f"{series(sorted(map(quoted, made)))}. Add the stream, or correct "
            "PetroChemicalProductType.",
            element="XProductDetails/PetroChemicalProductType",
        )


@STREAM_AVERAGES.at("MassBalanceDetails")
def stream_averages(unit: Node) -> Iterator[Fault]:
    if not unit.has(AVERAGES) or unit.is_damaged(AVERAGES):
        return
    streams = [s for s in unit.once(_streams) if s.has(SIDE) and s.has("Type")]
    bare = [stream for stream in streams if not counterparts(stream)]
    for stream in bare:
        yield Fault(
            stream,
            f"The {_called(stream)} has no {AVERAGES}. Add one whose Name is the "
            "stream's Type and whose UnqiueIdentifier is its Name.",
        )
    # Otherwise, averages that are left over are probably those streams'.
    if bare or len(streams) < len(unit.once(_streams)) or unit.is_damaged(STREAMS):
        return
    for averages in unit.each(AVERAGES):
        if averages.has(SIDE) and averages.has("Name") and not counterparts(averages):
            yield Fault(
                averages,
                f"These averages are for the {averages.get(SIDE).lower()} "
                f"{quoted(averages.get('Name'))}, but the unit has no such stream. Add "
                f"its {STREAMS}, or correct the Name.",
                element="Name",
            )
    if nameless := [stream for stream in streams if not stream.has("Name")]:
        yield Fault(
            nameless[0],
            f"No Name ties the {series(map(_called, nameless))} to the averages. Give "
            f"each stream the UnqiueIdentifier of its {AVERAGES} as its Name.",
            element="Name",
        )


def _called(stream: Node) -> str:
    name = f" ({quoted(stream.get('Name'))})" if stream.has("Name") else ""
    return f"{str(stream.get(SIDE) or 'stream').lower()} {quoted(stream.get('Type'))}{name}"


def _months(stream: Node) -> list[Node]:
    """None of a stream that never flowed, as nothing of it was measured."""
    if stream.number("AnnualQuantity") == 0 or stream.is_damaged("MonthlyDetails"):
        return []
    return list(stream.each(MONTHS))


def _own_averages(stream: Node) -> Node | None:
    found = counterparts(stream)
    return found[0] if len(found) == 1 else None


def _is_substituted(month: Node) -> bool:
    return bool(month.get("CarbonContent/IsSubstitutedIndicator") == "Y")


def _is_wrongly_taken_as_pure(stream: Node) -> bool:
    """A mixture with no sign of sampling. That is the slip, and its flags are not."""
    averages = _own_averages(stream)
    return (
        stream.get("Type") in MIXTURES
        and not (averages and averages.has("AverageCarbonContentValue"))
        and not any(month.has(_CARBON_METHOD) for month in stream.once(_months))
    )


def _named(months: list[Node]) -> str:
    return series(
        str(month.above("MonthlyDetails").get("MonthName")) for month in months
    )


@Rule(
    "x-substituted-carbon",
    "A carbon content without a method is that of the pure compound, and not substituted.",
    "X Table 13, 98.243(c)(4)",
).at(STREAMS)
def substituted_carbon(stream: Node) -> Iterator[Fault]:
    months = [
        m
        for m in stream.once(_months)
        if not m.has(_CARBON_METHOD) and _is_substituted(m)
    ]
    if months and not _is_wrongly_taken_as_pure(stream):
        yield Fault(
            months[0],
            f"The carbon content is marked as substituted in {_named(months)}, but has no "
            f"{_CARBON_METHOD}. Add the method or, for a stream taken as 99.5% pure, set "
            "IsSubstitutedIndicator to N.",
            element=_CARBON_METHOD,
        )


@MONTHLY_METHOD.at(STREAMS)
def carbon_method(stream: Node) -> Iterator[Fault]:
    months = stream.once(_months)
    lacking = [month for month in months if not month.has(_CARBON_METHOD)]
    if not lacking or any(substituted_carbon.test(stream)):
        return
    if stream.get("Type") in MIXTURES:
        reason = f"{quoted(stream.get('Type'))} is a mixture"
    elif (
        len(lacking) == len(months)
        or stream.has("ProcessChangeDates")
        or stream.number("NumberofDaysOffSpecProductProduced")
    ):
        return  # A stream taken as pure is sampled only in months in which it was not.
    else:
        reason = "this one is sampled in other months"
    yield Fault(
        lacking[0],
        f"There is no {_CARBON_METHOD} for {_named(lacking)}. Only a stream that is 99.5% "
        f"one compound goes without, and {reason}. Add the method.",
        element=_CARBON_METHOD,
    )


@MONTHLY_METHOD.at(STREAMS)
def volume_basis(stream: Node) -> Iterator[Fault]:
    if stream.once(state_of) != "Gaseous":
        return
    months, averages = stream.once(_months), _own_averages(stream)
    lacking = [month for month in months if not any(map(month.has, _BY_VOLUME))]
    if len(lacking) < len(months):
        reason = "its other months"
    elif averages and averages.has("AverageMolecularWeightValue"):
        reason = "its AverageMolecularWeightValue"
    else:
        return
    if lacking:
        yield Fault(
            lacking[0],
            f"There is no {series(_BY_VOLUME, 'or')} for {_named(lacking)}, though the "
            f"gas is metered by volume according to {reason}. Add both.",
            element=_BY_VOLUME[1],
        )


@STREAM_AVERAGES.at(STREAMS)
def average_carbon(stream: Node) -> Iterator[Fault]:
    averages, element = _own_averages(stream), "AverageCarbonContentValue"
    if averages is None or averages.has(element) or averages.is_damaged(element):
        return
    if any(month.has(_CARBON_METHOD) for month in stream.once(_months)):
        yield Fault(
            averages,
            f"The {_called(stream)} is sampled, but has no {element}. X Table 11 does not "
            "say when it may be left out, so add it.",
            element=element,
        )
