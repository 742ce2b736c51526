"""Reading and writing a report's quantities, whatever its classes are called."""

import dataclasses
import typing
from collections.abc import Sequence
from decimal import Decimal
from enum import Enum
from functools import lru_cache
from typing import Any, NamedTuple, TypeVar

from ghgrp_calc._errors import CalculationError
from ghgrp_calc._inputs import AMOUNT, SIGNED, Bounds, number
from ghgrp_calc._report.protocols import Quarter, Unit

Anything = TypeVar("Anything")

_NUMBER_FIELDS = ("calculated_value", "measure_value", "value")
_QUARTERS = ("First Quarter", "Second Quarter", "Third Quarter", "Fourth Quarter")


class Measure(NamedTuple):
    """The unit that EPA prescribes for a quantity, and its other spellings."""

    attribute: str
    prescribed: str
    synonyms: tuple[str, ...] = ()


METRIC_TONS = Measure("mass_uom", "Metric Tons", ("mtons",))
SHORT_TONS = Measure("mass_uom", "Short Tons")
CUBIC_METERS = Measure("vol_uom", "Standard Cubic Meters")
DENSITY = Measure("density_uom", "mton/scm")
SHARE = Measure(
    "fraction_uom",
    "fraction (number between 0 and 1)",
    (
        "decimal fraction",
        "mass fraction",
        "volumetric fraction",
        "weight fraction",
        "weight fraction, decimal",
    ),
)


def _number_in(quantity: object) -> object:
    if quantity is None:
        return None
    for name in _NUMBER_FIELDS:
        if (value := getattr(quantity, name, quantity)) is not quantity:
            return value
    return quantity


def stated(owner: object, field: str) -> Decimal | None:
    """The number in a quantity element, in whatever unit; None if it holds none."""
    value = _number_in(getattr(owner, field, None))
    if isinstance(value, Decimal) and value.is_finite():
        return value  # even one too large to calculate with
    try:
        return None if value is None else number(field, value, SIGNED)
    except CalculationError:
        return None


def read(
    owner: object,
    field: str,
    label: str,
    measure: Measure = METRIC_TONS,
    bounds: Bounds = AMOUNT,
) -> Decimal | None:
    """A quantity to calculate with, or None if it is absent.

    One without a unit is taken in the prescribed unit. One in another unit is refused,
    not converted: nothing says whether the number or its label is the mistake.
    """
    quantity = None if owner is None else getattr(owner, field)
    value = _number_in(quantity)
    if value is None:
        return None
    if type(value) is not Decimal and dataclasses.is_dataclass(value):
        raise AttributeError(name="calculated_value", obj=value)
    unit = getattr(quantity, measure.attribute, None)
    if unit is not None and unit != measure.prescribed and unit not in measure.synonyms:
        raise CalculationError(
            f"{label} is in {str(unit)!r}; state it in {measure.prescribed!r}"
        )
    return number(label, value, bounds)


@lru_cache(maxsize=256)
def passes_through(cls: type) -> bool:
    """Whether a subpart's class binds its gas totals, and only carries the rest."""
    fields = getattr(cls, "__dataclass_fields__", {})
    rest = [field for name, field in fields.items() if name != "gh_gas_info_details"]
    return bool(rest) and all(f.metadata.get("type") == "Wildcard" for f in rest)


def unit_name(unit: Unit, kind: str, position: int) -> str:
    identification = unit.unit_identification
    return (identification and identification.unit_name) or f"{kind} {position}"


def in_order(quarters: Sequence[Quarter], label: str) -> list[Quarter]:
    """The four quarters of a year, first to last."""
    by_name = {str(quarter.quarter_name): quarter for quarter in quarters}
    if len(quarters) != len(_QUARTERS) or by_name.keys() != set(_QUARTERS):
        raise CalculationError(
            f"{label} does not list each of the four quarters once;"
            " give 0 for an idle quarter"
        )
    return [by_name[name] for name in _QUARTERS]


@lru_cache(maxsize=256)
def _field_classes(owner: type) -> dict[str, Any]:
    """The class of each field's values, without the list or the None around it."""
    hints = typing.get_type_hints(owner).items()
    return {name: (*typing.get_args(hint), hint)[0] for name, hint in hints}


def _build(cls: type, old: Any, **values: object) -> Any:
    """An object with these values, keeping whatever else an old one held."""
    classes = _field_classes(cls)
    for name, value in values.items():
        if issubclass(classes[name], Enum):
            values[name] = classes[name](value)
    if isinstance(old, cls):
        return dataclasses.replace(typing.cast(Any, old), **values)
    return cls(**values)


def _quantity(
    owner: type, field: str, old: object, value: Decimal, measure: Measure = METRIC_TONS
) -> object:
    cls = _field_classes(owner)[field]
    if not hasattr(cls, "__dataclass_fields__"):
        return value
    known = _field_classes(cls)
    name = next((name for name in _NUMBER_FIELDS if name in known), None)
    if name is None:
        raise CalculationError(f"this schema has no place for the number of {field!r}")
    values: dict[str, object] = {name: value}
    if measure.attribute in known:
        values[measure.attribute] = measure.prescribed
    return _build(cls, old, **values)


@lru_cache(maxsize=256)
def takes_a_number(owner: type, field: str) -> bool:
    """Whether the schema has the element, and a known place for its number."""
    cls = _field_classes(owner).get(field)
    names = getattr(cls, "__dataclass_fields__", ())
    if "gh_gas_quantity" in names:
        return takes_a_number(cls, "gh_gas_quantity")
    is_quantity = any(name.endswith("_uom") for name in names)
    return any(n in names for n in _NUMBER_FIELDS) if is_quantity else cls is not None


def write_quantity(owner: object, field: str, measure: Measure, value: Decimal) -> None:
    old = getattr(owner, field)
    setattr(owner, field, _quantity(type(owner), field, old, value, measure))


def write_metric_tons(owner: object, field: str, value: Decimal) -> None:
    write_quantity(owner, field, METRIC_TONS, value)


def require_inside(owner: object, group: str, field: str) -> None:
    """Raise AttributeError unless a number could be written into the absent group."""
    cls: type = type(owner)
    if not takes_a_number(_field_classes(cls)[group], field):
        raise AttributeError(name=field, obj=owner)


def opened(owner: object, field: str) -> object:
    """A group of optional elements, which is added if the report lacks it."""
    if getattr(owner, field) is None:
        cls: type = type(owner)
        setattr(owner, field, _field_classes(cls)[field]())
    return getattr(owner, field)


def new_gas_total(subpart: object, name: str, value: Decimal) -> Any:
    owner: type = type(subpart)
    cls = _field_classes(owner)["gh_gas_info_details"]
    quantity = _quantity(cls, "gh_gas_quantity", None, value)
    return _build(cls, None, gh_gas_name=name, gh_gas_quantity=quantity)


def copy_of(item: Anything) -> Anything:
    """A deep copy of typed objects, several times as fast as the standard library's."""
    copy: Any = item
    if isinstance(item, list):
        copy = [copy_of(member) for member in item]
    elif isinstance(item, dict):
        copy = dict(item)
    elif fields := getattr(type(item), "__dataclass_fields__", None):
        copy = object.__new__(type(item))
        for name in fields:
            value = getattr(item, name)
            setattr(copy, name, None if value is None else copy_of(value))
    return typing.cast(Anything, copy)
