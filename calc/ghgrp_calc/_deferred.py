"""Results whose costly fields are worked out when they are first read."""

from collections.abc import Callable, Mapping
from dataclasses import fields
from functools import cache
from typing import Any, TypeVar

from ghgrp_calc._arithmetic import own_context

Result = TypeVar("Result")


@cache
def _deferring(cls: Any) -> Any:
    """A subclass of a dataclass with slots: reading an empty one calls `__getattr__`."""

    names = [field.name for field in fields(cls)]

    def fill(self: Any, name: str) -> object:
        if name not in names:
            raise AttributeError(name=name, obj=self)
        with own_context():
            for field, value in self._rest().items():
                object.__setattr__(self, field, value)
        return object.__getattribute__(self, name)

    def whole(self: object) -> Any:
        return cls(**{name: getattr(self, name) for name in names})

    members = {
        "__slots__": ("_rest",),
        "__getattr__": fill,
        # It compares, copies and pickles as the plain class does.
        "__eq__": lambda self, other: whole(self) == other,
        "__hash__": lambda self: hash(whole(self)),
        "__reduce_ex__": lambda self, _: (_itself, (whole(self),)),
    }
    return type(cls.__name__, (cls,), members)


def _itself(result: Result) -> Result:
    return result


def deferred(
    cls: type[Result], rest: Callable[[], Mapping[str, object]], **known: object
) -> Result:
    """An instance with the `known` fields, and with the `rest` once one is asked for.

    `rest` must not look at a report, which may have changed by then.
    """
    result: Result = object.__new__(_deferring(cls))  # type: ignore[arg-type]
    put = object.__setattr__
    put(result, "_rest", rest)
    for name, value in known.items():
        put(result, name, value)
    return result


def is_deferred(result: object) -> bool:
    """Whether `deferred` made it."""
    return hasattr(result, "_rest")
