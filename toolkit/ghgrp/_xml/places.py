"""Where an object of a report is: its line, and a path that people can read."""

from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property
from typing import Any, NamedTuple

from lxml import etree

from ghgrp._schemas.model import describe, is_model
from ghgrp._xml.lines import mend_lines

# Field names and list indexes, from the root.
Address = tuple[str | int, ...]

# What people call one of several like elements, best first.
_LABELS = (
    "unit_name",
    "gh_gas_name",
    "month_name",
    "quarter_name",
    "name",
    "product_name",
    "by_product_name",
    "other_fuel_name",
    "blend_fuel_name",
    "fuel_type",
    "parent_company_legal_name",
    "application_name",
    "feedstock_name",
    "type",
)
_LABEL_HOLDERS = (
    "unit_identification",
    "cems_monitoring_location",
    "stationary_combust_ethylene_unit_details",
)


class Place(NamedTuple):
    line: int | None
    path: str
    address: Address


@dataclass(slots=True)
class _Stop:
    value: Any
    element: etree._Element | None
    line: int | None
    path: str


class Places:
    """Nothing is indexed until the first question, which a clean report never asks."""

    def __init__(
        self,
        report: Any,
        tree: etree._Element | None = None,
        damaged: Iterable[Address] = (),
    ) -> None:
        self.report = report
        line = None if tree is None else tree.sourceline
        self._stops: dict[Address, _Stop] = {(): _Stop(report, tree, line, "")}
        self._children: dict[tuple[Address, str], list[etree._Element]] = {}
        self._told: dict[int, Address] = {}
        self._lost: set[Address] = set()
        self._damaged: set[Address] = set()  # the lost ones, and all above them
        self.mark_damaged(damaged)

    def of(
        self, obj: object, field_name: str | None = None, index: int | None = None
    ) -> Place:
        """The place of `obj` or one of its fields; an absent field has obj's line."""
        steps = (step for step in (field_name, index) if step is not None)
        address = (*(self._told.get(id(obj)) or self._addresses[id(obj)]), *steps)
        stop = self._stop(address)
        path = stop.path or describe(type(self.report)).root_name or "GHG"
        return Place(stop.line, path, address)

    def tell(self, obj: object, address: Address) -> None:
        """From a caller that knows where `obj` is: it saves indexing the whole report."""
        self._told[id(obj)] = address

    def at(self, address: Address) -> Place:
        value = self._stop(address).value
        if is_model(value):
            return self.of(value)
        *owner, last = address
        if isinstance(last, str):
            return self.of(self._stop(tuple(owner)).value, last)
        return self.of(self._stop(tuple(owner[:-1])).value, str(owner[-1]), last)

    def mark_damaged(self, addresses: Iterable[Address]) -> None:
        for address in addresses:
            self._lost.add(address)
            self._damaged.update(address[:end] for end in range(len(address) + 1))

    def is_damaged(self, obj: object, field_name: str | None = None) -> bool:
        """Whether a schema fault was reported at or below this place."""
        if not self._damaged:
            return False
        address = self._addresses[id(obj)]
        return ((*address, field_name) if field_name else address) in self._damaged

    def was_lost(self, obj: object, field_name: str) -> bool:
        """Whether this very element, or one of several like it, could not be read."""
        return (
            bool(self._lost) and (*self._addresses[id(obj)], field_name) in self._lost
        )

    @cached_property
    def _addresses(self) -> dict[int, Address]:
        found: dict[int, Address] = {}
        pending: list[tuple[Any, Address]] = [(self.report, ())]
        while pending:
            obj, address = pending.pop()
            if id(obj) in found or not is_model(obj):
                continue
            found[id(obj)] = address
            for field in describe(type(obj)).elements:
                value = getattr(obj, field.name)
                if value is None or not field.target:
                    continue
                if isinstance(value, list | tuple):
                    here = (*address, field.name)
                    pending += [(item, (*here, i)) for i, item in enumerate(value)]
                else:
                    pending.append((value, (*address, field.name)))
        return found

    def _stop(self, address: Address) -> _Stop:
        if (stop := self._stops.get(address)) is None:
            stop = self._stops[address] = self._walk_to(address)
        return stop

    def _walk_to(self, address: Address) -> _Stop:
        index = address[-1] if isinstance(address[-1], int) else None
        above = address[: -1 if index is None else -2]
        owner = self._stop(above)
        field = describe(type(owner.value)).by_name.get(str(address[len(above)]))
        if field is None or not field.xml_name:
            return _Stop(None, None, owner.line, owner.path)
        value = getattr(owner.value, field.name)
        step = f"@{field.xml_name}" if field.role == "attribute" else field.xml_name
        if index is not None:
            alone = len(value) == 1
            value = value[index]
            label = _label(value) or ("" if alone else str(index + 1))
            step += f"[{label}]" if label else ""
        elements = self._elements(above, owner, field.tag)
        element = elements[index or 0] if len(elements) > (index or 0) else None
        line = owner.line if element is None else element.sourceline
        # The way down to a subpart is always the same.
        known = owner.path.endswith("SubPartInformation") and "[" not in owner.path
        path = step if known or not owner.path else f"{owner.path}/{step}"
        return _Stop(value, element, line, path)

    def _elements(
        self, address: Address, stop: _Stop, tag: str
    ) -> list[etree._Element]:
        if stop.element is None:
            return []
        if not self._children:
            mend_lines(stop.element)
        if (address, tag) not in self._children:
            self._children[address, tag] = list(stop.element.iterchildren(tag))
        return self._children[address, tag]


def _label(value: object) -> str | None:
    for name in _LABEL_HOLDERS:
        if label := (inner := getattr(value, name, None)) and _label(inner):
            return label
    for name in _LABELS if is_model(value) else ():
        text = getattr(value, name, None)
        if isinstance(text, str) and text.strip():
            return " ".join(text.split())[:60]
    return None
