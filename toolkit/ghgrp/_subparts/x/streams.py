"""What can be told about a mass balance stream from elsewhere in its unit.

From 2017 a stream's physical state stands only in its AnnualAverageXIvtDetails. The
instructions do not say how the two are tied; in EPA's sample the stream's Name is
their UnqiueIdentifier, and its Type their Name.
"""

from collections import defaultdict

from ghgrp._rules.conditions import Condition
from ghgrp._rules.node import Node

STREAMS, AVERAGES = "ProductFeedStockDetails", "AnnualAverageXIvtDetails"
MONTHS = "MonthlyDetails/OtherProductFeedStockDetails"
_DEVICES = ("Flow meter", "Tank level measurements", "Weighing device")

_Key = tuple[str | None, ...]


def _keys(node: Node) -> tuple[_Key, _Key]:
    """What identifies a stream or its averages: exactly, and without the identifier."""
    is_stream = node.name == STREAMS
    material = (
        node.text("ProductOrFeedstockIndicator"),
        node.text("Type" if is_stream else "Name"),
    )
    return (*material, node.text("Name" if is_stream else "UnqiueIdentifier")), material


def _index(unit: Node) -> dict[tuple[str, _Key], list[Node]]:
    index = defaultdict(list)
    for element in (STREAMS, AVERAGES):
        for node in unit.each(element):
            for key in _keys(node):
                index[element, key].append(node)
    return dict(index)


def counterparts(node: Node) -> list[Node]:
    """The averages that may be a stream's, or the streams that averages may be of."""
    index = node.above("MassBalanceDetails").once(_index)
    other = AVERAGES if node.name == STREAMS else STREAMS
    exact, loose = _keys(node)
    if matched := index.get((other, exact)):
        return matched
    # Failing that, those of its material that are nobody else's.
    return [
        candidate
        for candidate in index.get((other, loose), [])
        if (node.name, _keys(candidate)[0]) not in index
    ]


def state_of(stream: Node) -> str | None:
    if stream.has("PhysicalState"):
        return stream.text("PhysicalState")
    averages = counterparts(stream)
    return averages[0].text("PhysicalState") if len(averages) == 1 else None


def stream_is(state: str) -> Condition:
    def holds(node: Node) -> bool | None:
        actual = node.above(STREAMS).once(state_of)
        return None if actual is None else actual == state

    return Condition(f"the stream is {state.lower()}", holds)


def _uses_a_device(stream: Node) -> bool | None:
    if any(m.get("VolumeorMassMethod") in _DEVICES for m in stream.each(MONTHS)):
        return True
    return None  # "Other (specify)" may be a device too.


def _has_temperature_basis(stream: Node) -> bool:
    return any(month.has("VolumeTemperatureBasis") for month in stream.each(MONTHS))


def _is_measured_by_volume(averages: Node) -> bool | None:
    streams = counterparts(averages)
    return streams[0].once(_has_temperature_basis) if len(streams) == 1 else None


USES_A_DEVICE = Condition("a meter, tank level or scale measures it", _uses_a_device)
BY_VOLUME = Condition("the stream is measured by volume", _is_measured_by_volume)
