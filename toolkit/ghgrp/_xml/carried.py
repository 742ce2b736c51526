"""Keep `other_elements` working on a subpart that no longer only passes through.

Once a program has the list, it may change it at any depth. So the subpart's typed
fields are put aside, and each use of either form first takes over the other's changes.
"""

from contextlib import suppress
from copy import deepcopy
from typing import Any

from ghgrp._base.findings import Finding, ReportError, refusal
from ghgrp._schemas.model import Shape, describe, is_model
from ghgrp._xml.diagnosis import diagnose
from ghgrp._xml.reader import reader
from ghgrp._xml.syntax import parse
from ghgrp._xml.writer import as_document


class Carried:
    def __init__(self, subpart: Any) -> None:
        self.cls: type[Any] = describe(type(subpart)).cls
        self.typed: dict[str, Any] = {}
        self.elements: list[object] = []
        # Each form as generic elements, when the two last agreed.
        self._typed_before: list[object] = []
        self._elements_before: list[object] = []

    @property
    def _stand_in(self) -> Shape:
        cls = describe(self.cls).stand_in
        assert cls is not None
        return describe(cls)

    def refresh(self, subpart: Any) -> None:
        """Bring the list up to date with the typed fields."""
        for name in describe(self.cls).by_name.keys() - self._stand_in.by_name:
            with suppress(AttributeError):  # it is put aside already
                self.typed[name] = object.__getattribute__(subpart, name)
                delattr(subpart, name)
        if (now := self._typed_as_elements()) == self._typed_before:
            return
        if self.elements != self._elements_before:
            raise refusal(
                "schema-value",
                f"{self.cls.__name__} was changed both in other_elements and in its "
                "typed fields, and one would undo the other. Use only one of them.",
            )
        self.elements[:] = deepcopy(now)
        self._typed_before = self._elements_before = now

    def adopt(self) -> None:
        """Bring the typed fields up to date with the list."""
        if self.elements == self._elements_before:
            return
        holder = self._stand_in.new(other_elements=self.elements)
        tree = parse(as_document(holder, self._stand_in.cls, self.cls.__name__))
        shared = self._stand_in.by_name
        faults = [
            fault.message
            for fault in diagnose(tree, self.cls)
            if not (fault.address and fault.address[0] in shared)
        ]
        read = reader(self.cls)(tree)
        misplaced = (
            field for field in self._stand_in.elements if getattr(read, field.name)
        )
        faults += [
            f"Move {f.xml_name} from other_elements to {f.name}." for f in misplaced
        ]
        if faults:
            path = f"{self.cls.__name__}.other_elements"
            raise ReportError([Finding("schema-value", m, path=path) for m in faults])
        self.typed = {name: getattr(read, name) for name in self.typed}
        self._typed_before = self._typed_as_elements()
        self._elements_before = deepcopy(self.elements)

    def as_stand_in(self, subpart: Any) -> Any:
        self.refresh(subpart)
        shared = {f.name: getattr(subpart, f.name) for f in self._stand_in.elements}
        return self._stand_in.new(**shared, other_elements=self.elements)

    def _typed_as_elements(self) -> list[object]:
        typed = describe(self.cls).new(**self.typed)
        tree = parse(as_document(typed, self.cls, self.cls.__name__))
        elements: list[object] = reader(self._stand_in.cls)(tree).other_elements
        return elements


def other_elements(subpart: Any, new: list[object] | None = None) -> list[object]:
    carried = subpart._carried = subpart._carried or Carried(subpart)
    carried.refresh(subpart)
    if new is not None:
        carried.elements = new
    elements: list[object] = carried.elements
    return elements


def typed_field(subpart: Any, name: str) -> Any:
    subpart._carried.refresh(subpart)
    subpart._carried.adopt()
    return subpart._carried.typed[name]


def has_stand_ins(report: Any) -> bool:
    """Whether its file would read as other classes than those that it holds."""
    for site in getattr(report, "facility_site_information", None) or ():
        details = getattr(site, "facility_site_details", None)
        if is_model(holder := getattr(details, "sub_part_information", None)):
            for field in describe(type(holder)).elements:
                subpart = getattr(holder, field.name)
                if is_model(subpart) and _stands_in(subpart, field.target):
                    return True
    return False


def _stands_in(value: Any, declared: type[Any] | None) -> bool:
    if declared is None or describe(declared).stand_in is None:
        return False
    if not isinstance(value, declared) or getattr(value, "_carried", None):
        return True
    return any(
        _stands_in(item, field.target)
        for field in describe(declared).elements
        if isinstance(items := getattr(value, field.name), list)
        for item in items
    )
