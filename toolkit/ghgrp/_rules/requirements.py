"""The kinds of requirement that the instructions' tables put on one element."""

from __future__ import annotations

import calendar
import re
from collections.abc import Mapping
from dataclasses import dataclass
from decimal import Decimal
from functools import cached_property
from typing import Any

from ghgrp._rules.conditions import ALWAYS, Condition
from ghgrp._rules.node import (
    AMOUNT_FIELDS,
    LISTS,
    Node,
    as_day,
    as_number,
    fields_of,
    is_blank,
)
from ghgrp._rules.rule import ALL_YEARS, Rule, Years
from ghgrp._rules.wording import either, figure, iso, quoted
from ghgrp._schemas.model import Field, describe, is_model

DAYS_PER_YEAR = 365


def label_of(node: Node, field: Field) -> str:
    """What an engineer calls the field: numbers and units go by their element."""
    if field.name in AMOUNT_FIELDS:
        return node.name
    if field.role == "attribute":
        return f"{field.xml_name} of {node.name}"
    return field.xml_name


def _when(condition: Condition) -> str:
    return f" when {condition.text}" if condition.text else ""


@dataclass(frozen=True, kw_only=True)
class Requirement:
    rule: Rule
    years: Years = ALL_YEARS

    def applies_in(self, year: int | None) -> bool:
        return year in self.years and year in self.rule.years

    def complaint(self, node: Node, field: Field, value: object) -> str | None:
        """The cause and the fix, if the value of this field of the node is wrong."""
        raise NotImplementedError


@dataclass(frozen=True, kw_only=True)
class Required(Requirement):
    """The one kind that is asked about absent elements, and about no others."""

    when: Condition = ALWAYS
    hint: str = ""

    def complaint(self, node: Node, field: Field, value: object) -> str | None:
        if not self.when.holds(node):
            return None
        is_empty = isinstance(value, str)
        if not is_empty and field.min_occurs:
            return None  # The schema demands it too, and has said so.
        if node.run.places.is_damaged(node.obj, field.name):
            return None
        reason = f", which is required when {self.when.text}" if self.when.text else ""
        if is_empty:
            name = label_of(node, field)
            return f"Nothing is written in {name}{reason}. {self.hint or 'Fill it in'}."
        return f"{node.name} has no {field.xml_name}{reason}. {self.hint or 'Add it'}."


@dataclass(frozen=True, kw_only=True)
class Forbidden(Requirement):
    unless: Condition | None = None
    reason: str = "the instructions leave it out here"
    hint: str = "Remove it"

    def complaint(self, node: Node, field: Field, value: object) -> str | None:
        if self.unless is None:
            return f"{label_of(node, field)} is not to be reported: {self.reason}. {self.hint}."
        if self.unless.holds(node) is not False:
            return None
        return (
            f"{label_of(node, field)} is reported only when {self.unless.text}, which is "
            "not so here. Correct what it depends on or, if it does not belong, remove it."
        )


@dataclass(frozen=True, kw_only=True)
class Filled(Requirement):
    """An element with children has something in at least one of them."""

    hint: str = "Fill it in, or leave it out"

    def complaint(self, node: Node, field: Field, value: object) -> str | None:
        if _has_content(value) or node.run.places.is_damaged(node.obj, field.name):
            return None
        return f"Nothing is written in {field.xml_name}. {self.hint}."


def _has_content(value: Any) -> bool:
    if is_model(value):
        fields = describe(type(value)).fields
        return any(_has_content(getattr(value, field.name)) for field in fields)
    return (
        any(map(_has_content, value)) if type(value) in LISTS else not is_blank(value)
    )


@dataclass(frozen=True, kw_only=True)
class Single(Requirement):
    """The schema refuses a second one, and `hint` says where that goes instead."""

    hint: str

    def complaint(self, node: Node, field: Field, value: object) -> str | None:
        return None


@dataclass(frozen=True, kw_only=True)
class OnlyInYears(Requirement):
    valid: Years

    def applies_in(self, year: int | None) -> bool:
        return year is not None and year not in self.valid

    def complaint(self, node: Node, field: Field, value: object) -> str | None:
        return (
            f"{field.xml_name} is for reporting years {self.valid}, and this report is "
            f"for {node.run.year}. Remove it, or correct ReportingYear."
        )


@dataclass(frozen=True, kw_only=True)
class OneOf(Requirement):
    """Fewer values than the schema allows."""

    values: tuple[str, ...]
    when: Condition = ALWAYS
    hint: str = "Correct it"

    def complaint(self, node: Node, field: Field, value: object) -> str | None:
        if value in self.values or not self.when.holds(node):
            return None
        return (
            f"{label_of(node, field)} is {quoted(value)}, but must be "
            f"{either(self.values)}{_when(self.when)}. {self.hint}."
        )


@dataclass(frozen=True, kw_only=True)
class Renamed(Requirement):
    """Values that gave way to others in the year `since`."""

    since: int
    successors: Mapping[str, tuple[str, ...]]
    note: str = ""

    def applies_in(self, year: int | None) -> bool:
        return year is not None and year in self.rule.years and year in self.years

    def replacements(self, year: int | None) -> dict[str, tuple[str, ...]]:
        """The values that do not apply in a year, each with those that do."""
        if year is None or year >= self.since:
            return dict(self.successors)
        return {new: (old,) for old, news in self.successors.items() for new in news}

    def complaint(self, node: Node, field: Field, value: object) -> str | None:
        instead = self.replacements(node.run.year).get(str(value))
        if instead is None:
            return None
        retired = value in self.successors
        valid = Years(last=self.since - 1) if retired else Years(self.since)
        return (
            f"{field.xml_name} {quoted(value)} is for reporting years {valid}. "
            f"For {node.run.year} use {either(instead)}{self.note}."
        )


@dataclass(frozen=True, kw_only=True)
class InRange(Requirement):
    """A number from 0 up to `most`, or up to `per_day` for each day of the year."""

    what: str
    most: int | None = None
    per_day: int | None = None
    when: Condition = ALWAYS
    hint: str = "Correct it"

    def complaint(self, node: Node, field: Field, value: object) -> str | None:
        number = as_number(value)
        if number is None:
            return (
                f"{label_of(node, field)} is {quoted(value)}, which is not a number. "
                "Write digits and a decimal point only."
            )
        most = self.most
        if self.per_day:
            year = node.run.year
            is_leap = year is None or calendar.isleap(year)
            most = self.per_day * (DAYS_PER_YEAR + is_leap)
        if 0 <= number <= (number if most is None else most):
            return None
        if not self.when.holds(node):
            return None
        limit = "cannot be negative" if most is None else f"lies between 0 and {most}"
        hint = "Correct it" if number < 0 and most else self.hint
        name = label_of(node, field)
        return f"{name} is {figure(number)}, but {self.what} {limit}. {hint}."


@dataclass(frozen=True, kw_only=True)
class Rounded(Requirement):
    places: int
    when: Condition = ALWAYS

    def complaint(self, node: Node, field: Field, value: object) -> str | None:
        number = as_number(value)
        if number is None or not self.when.holds(node):
            return None
        shifted = number.scaleb(self.places)
        if shifted == shifted.to_integral_value():
            return None
        rounded = shifted.to_integral_value("ROUND_HALF_UP").scaleb(-self.places)
        return (
            f"{label_of(node, field)} is {figure(number)}, but EPA takes it to the nearest "
            f"{Decimal(1).scaleb(-self.places)}. Round it to {figure(rounded)}."
        )


def year_of_dates(facility: Node) -> int | None:
    """The year of both StartDate and EndDate, if they agree."""
    start, end = as_day(facility.get("StartDate")), as_day(facility.get("EndDate"))
    return start[0] if start and end and start[0] == end[0] else None


@dataclass(frozen=True, kw_only=True)
class DateInYear(Requirement):
    """A date that is not before, or not after, the reporting year."""

    before: bool = True
    after: bool = True
    hint: str = "Give a date in {year}, or correct ReportingYear"

    def complaint(self, node: Node, field: Field, value: object) -> str | None:
        day, year = as_day(value), node.run.year
        if day is None or year is None:
            return None
        if not ((self.before and day[0] < year) or (self.after and day[0] > year)):
            return None
        if day[0] == node.above("FacilitySiteInformation").once(year_of_dates):
            return None  # It is ReportingYear that stands apart, which is told there.
        start = as_day(node.get(field.xml_name.replace("EndDate", "StartDate")))
        if start and day < start and start[0] == year:
            return None  # An end before its start has a finding of its own.
        return (
            f"{field.xml_name} is {iso(day)}, outside reporting year {year}. "
            f"{self.hint.format(year=year)}."
        )


@dataclass(frozen=True, kw_only=True)
class Written(Requirement):
    """Text of a given form, whatever its letter case and the space around it."""

    pattern: str
    form: str
    when: Condition = ALWAYS

    @cached_property
    def _compiled(self) -> re.Pattern[str]:
        return re.compile(self.pattern, re.IGNORECASE)

    def complaint(self, node: Node, field: Field, value: object) -> str | None:
        if self._compiled.fullmatch(str(value).strip()) or not self.when.holds(node):
            return None
        form = self.form + _when(self.when)
        return f"{field.xml_name} is {quoted(value)}, but should be {form}. Correct it."


@dataclass(frozen=True)
class Inside:
    """Requirements on a child or attribute of the element, or on its number."""

    element: str | None
    row: Row

    @property
    def fields(self) -> tuple[str, ...]:
        return AMOUNT_FIELDS if self.element is None else fields_of(self.element)


Row = tuple[Requirement | Inside, ...]
