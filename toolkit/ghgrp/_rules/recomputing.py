"""Stated figures against those that the report's own data determine.

`ghgrp_calc.totals` computes them and knows how far honest rounding reaches.
"""

import re
from collections import Counter
from collections.abc import Callable, Container, Iterator, Mapping, Sequence
from dataclasses import replace
from decimal import Decimal
from functools import cached_property
from types import SimpleNamespace
from typing import Any

from ghgrp._rules.arithmetic import (
    ANY_FIGURE,
    BLOCKED,
    CONFLICT,
    UNCHECKED,
    UNCONFIRMED,
    Recomputed,
)
from ghgrp._rules.node import Node
from ghgrp._rules.rule import Fault, Rule
from ghgrp._rules.unreadable import lost_an_input, without_short
from ghgrp._rules.wording import figure
from ghgrp._schemas.model import describe, is_model
from ghgrp_calc import (
    CalculationError,
    Derived,
    SubpartTotals,
    Totals,
    derived_values,
)
from ghgrp_calc._surface import copy_of, has_roll_up

_SUMS = ("subpart_total", "facility_total")
_ADVICE = "Correct it, or the figures that it comes from."
# How far a stated total may lie under its known part: any rounding stays within this.
_NEARLY, _A_TON = Decimal("0.999"), 1

Found = Iterator[tuple[Rule, Fault]]
RollUp = Callable[[Any], Totals]


class Arithmetic:
    """One facility's figures.

    `errors` has the paths of other rules' errors, each with whether it will be shown.
    `misfits` are the subparts, by their fields, that the schema does not fit.
    """

    def __init__(
        self,
        facility: Node,
        kinds: Mapping[str, Recomputed],
        adds_up: re.Pattern[str],
        roll_up: RollUp,
        errors: Sequence[tuple[str, bool]],
        misfits: Container[str] = (),
    ) -> None:
        self.facility = facility
        self.kinds = kinds
        self.adds_up = adds_up
        self.roll_up = roll_up
        self.errors = errors
        self.misfits = misfits
        self.is_damaged = facility.run.places.is_damaged(facility.obj)
        # Set by `faults`. One that lost an unreadable input has no value.
        self.totals: Totals | None = None

    def faults(self) -> Found:
        try:
            totals = self.roll_up(_alone(self.facility.obj))
        except CalculationError as error:
            if not (self.is_damaged or any(shown for _, shown in self.errors)):
                message = f"The totals could not be checked: {error}."
                yield UNCHECKED, Fault(self.facility, message)
            return
        self.totals = totals
        if self.is_damaged:
            nodes = {name: self._node(each) for name, each in totals.subparts.items()}
            self.totals = without_short(totals, self.facility, nodes, self.adds_up)
        values = _values(totals)
        for _, value in values:
            if not value.agrees and (value.problems or value.stated is not None):
                yield from self._wrong(values)
                yield from self._blocked(totals)
                break
        for subpart in totals.subparts.values():
            if subpart.unchecked:
                yield from self._unchecked(subpart)
        for doubt in totals.doubts:
            yield UNCONFIRMED, Fault(
                self.facility, f"{doubt}.", element="ReportingYear"
            )

    def _kind(self, value: Derived) -> Recomputed:
        return self.kinds.get(value.kind, ANY_FIGURE)

    def _wrong(self, values: "list[Placed]") -> Found:
        corrected = self._corrected(values)
        conflicts: dict[str, list[Derived]] = {}
        for key, (subpart, value) in zip(_keys(values), values, strict=True):
            other = corrected.get(key, value)
            # What is right once an earlier figure is merely follows from that one.
            if value.stated is None or value.agrees or other.agrees:
                continue
            if self.is_damaged and self._is_short(value, subpart):
                continue
            if value.value is None:
                yield from self._without_figure(value, other, subpart)
            elif conflict := value.conflict or other.conflict:
                conflicts.setdefault(conflict, []).append(value)
            else:
                yield self._disagreement(value, other)
        for conflict, (first, *more) in conflicts.items():
            others = f" So do {len(more)} more figures." if len(more) > 1 else ""
            others = others or " So does one more figure." * len(more)
            advice = (
                f"{conflict}{others} Correct it, unless EPA has told you otherwise."
            )
            yield CONFLICT, self._fault(first, self._kind(first).origin, advice)

    def _corrected(self, values: "list[Placed]") -> "dict[Key, Derived]":
        """The values as they would be, if the units' wrong figures were put right."""
        if not any(v.kind not in _SUMS and _is_wrong(v) for _, v in values):
            return {}
        report = _alone(copy_of(self.facility.obj))
        for value in derived_values(report):
            if value.kind in _SUMS:
                break
            if _is_wrong(value):
                value.write()
        after = _values(self.roll_up(report))
        stated = {
            key: v.stated for key, (_, v) in zip(_keys(values), values, strict=True)
        }
        return {
            key: replace(value, stated=stated.get(key))
            for key, (_, value) in zip(_keys(after), after, strict=True)
        }

    def _disagreement(self, value: Derived, corrected: Derived) -> tuple[Rule, Fault]:
        kind = self._kind(value)
        rule, advice = kind.rule, value.hint or _ADVICE
        assert value.stated is not None
        if kind.lesser and (milder := kind.lesser[1](self._owner(value), value.stated)):
            rule, advice = kind.lesser[0], milder
        if corrected.value is not None and corrected.value != value.value:
            advice = (
                f"With the units' other wrong figures corrected, that is "
                f"{figure(corrected.value)}. {advice}"
            )
        return rule, self._fault(value, kind.origin, advice)

    def _without_figure(
        self, value: Derived, corrected: Derived, subpart: SubpartTotals | None
    ) -> Found:
        if value.kind not in _SUMS:
            if subpart and not self._is_explained(subpart):
                yield self._not_checked(value, value.problems[0])
        elif value.at_least is not None and value.stated is not None:
            least = min(value.at_least, corrected.at_least or value.at_least)
            if 0 <= value.stated < least * _NEARLY - _A_TON:
                origin = "even without the figures that are lacking it comes to"
                advice = "Supply those, and then correct it."
                yield self._kind(value).rule, self._fault(value, origin, advice, least)

    def _blocked(self, totals: Totals) -> Found:
        """Say why a total has no value, unless another finding has."""
        told: set[str] = set()
        for subpart in totals.subparts.values():
            of_gases = [p for total in subpart.gases.values() for p in total.problems]
            if not (of_gases or subpart.co2e.problems):
                continue
            # Others are no fault of the report's, such as an unknown potential.
            lacking = of_gases if subpart.from_units else []
            if not subpart.gases and subpart.side in ("direct", "supplier"):
                lacking = list(subpart.co2e.problems)
            if self._is_explained(subpart):
                told.update(of_gases, subpart.co2e.problems)
            # An error that the user chose to ignore does not come back as another.
            elif lacking and not self._errors_in(subpart):
                told.update(lacking)
                causes = ". ".join(list(dict.fromkeys(lacking))[:3])
                message = f"The totals cannot be computed. {causes}."
                yield BLOCKED, Fault(self._node(subpart), message)
        for _, value in _values(totals):
            untold = [problem for problem in value.problems if problem not in told]
            if value.kind == "facility_total" and untold:
                told.update(untold)
                yield self._not_checked(value, ". ".join(untold[:3]))

    def _unchecked(self, subpart: SubpartTotals) -> Found:
        # That a whole subpart has no roll-up is said with those that pass through.
        node = self._node(subpart)
        if has_roll_up(subpart.name, node.obj) and not self._is_explained(subpart):
            for reason in subpart.unchecked:
                yield UNCHECKED, Fault(node, f"{reason}. Check the figures yourself.")

    def _errors_in(self, subpart: SubpartTotals) -> list[bool]:
        step = f"/{self._node(subpart).name}/"
        return [shown for path, shown in self.errors if step in f"/{path}/"]

    def _is_explained(self, subpart: SubpartTotals) -> bool:
        return (
            subpart.field in self.misfits
            or any(self._errors_in(subpart))
            or self.facility.run.places.is_damaged(self._holder.obj, subpart.field)
        )

    @cached_property
    def _holder(self) -> Node:
        return next(self.facility.each("FacilitySiteDetails/SubPartInformation"))

    def _node(self, subpart: SubpartTotals) -> Node:
        """The subpart, or its parent if it is no single element with children."""
        holder = self._holder
        obj = getattr(holder.obj, subpart.field)
        if not is_model(obj):
            return holder
        name = describe(type(holder.obj)).by_name[subpart.field].xml_name
        return Node(obj, name, holder, holder.run)

    def _owner(self, value: Derived) -> Node:
        return Node(value.owner, "", self.facility, self.facility.run)

    def _not_checked(self, value: Derived, cause: str) -> tuple[Rule, Fault]:
        element = _element(value)
        message = f"{element or value.label} could not be checked. {cause}."
        return UNCHECKED, Fault(self._owner(value), message, element=element)

    def _fault(
        self, value: Derived, origin: str, advice: str, least: Decimal | None = None
    ) -> Fault:
        owner, stated = self._owner(value), value.stated
        name = element = _element(value)
        if value.kind == "subpart_total":
            name = f"The total of {owner.get('GHGasName')}"
        right = value.value if least is None else least
        assert stated is not None
        assert right is not None
        message = f"{name} is {figure(stated)}, but {origin} {figure(right)}. {advice}"
        return Fault(
            owner, message, element=element, stated=stated, expected=value.value
        )

    def _is_short(self, value: Derived, subpart: SubpartTotals | None) -> bool:
        """Whether the figure was computed without something that could not be read."""
        kind = self._kind(value)
        if subpart and (value.kind == "subpart_total" or kind.inputs_apart):
            return lost_an_input(self._node(subpart), self.adds_up)
        return kind.is_a_sum and lost_an_input(self._owner(value), self.adds_up)


Placed = tuple[SubpartTotals | None, Derived]
Key = tuple[str, str, int]


def _alone(facility: object) -> Any:
    return SimpleNamespace(facility_site_information=[facility])


def _values(totals: Totals) -> list[Placed]:
    """Each derived value with its subpart, from the units up."""
    of_subparts: list[Placed] = [
        (subpart, total)
        for subpart in totals.subparts.values()
        for total in (*subpart.unit_values, *subpart.gases.values())
        if isinstance(total, Derived)
    ]
    three = totals.non_biogenic_co2e, totals.biogenic_co2, totals.supplier_co2e
    return of_subparts + [(None, t) for t in three if isinstance(t, Derived)]


def _keys(values: list[Placed]) -> Iterator[Key]:
    """What finds a value again in a copy of the report, where names may repeat."""
    seen: Counter[tuple[str, str]] = Counter()
    for _, value in values:
        seen[value.kind, value.label] += 1
        yield value.kind, value.label, seen[value.kind, value.label]


def _is_wrong(value: Derived) -> bool:
    is_comparable = value.stated is not None and value.value is not None
    return is_comparable and not value.agrees


def _element(value: Derived) -> str | None:
    field = describe(type(value.owner)).by_name.get(value.field)
    return field.xml_name if field else None
