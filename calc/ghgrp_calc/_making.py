"""Quicker ways to make the frozen results, of which one report needs hundreds.

On real plants, `quickly` saves 8 to 16% of `check`, and each use of `deferring` 5 to 18%.
"""

from collections.abc import Callable, Mapping
from dataclasses import MISSING, fields
from functools import cache
from typing import Any, ParamSpec, TypeVar

from ghgrp_calc._arithmetic import own_context

Result = TypeVar("Result")
Fields = ParamSpec("Fields")


def _maker(cls: Any, parameters: Mapping[str, object]) -> Any:
    """A function that fills the slots of a thawed twin, and then gives it the class.

    A frozen dataclass calls `object.__setattr__` for each field, at five times the cost.
    """
    thawed = {"__setattr__": object.__setattr__, "__delattr__": object.__delattr__}
    scope = {
        "__name__": __name__,
        "new": object.__new__,
        "twin": type(cls.__name__, (cls,), {"__slots__": (), **thawed}),
        "cls": cls,
        "defaults": parameters,
    }
    listed = (
        n if v is MISSING else f"{n}=defaults[{n!r}]" for n, v in parameters.items()
    )
    by_name = "*, " * any(field.kw_only for field in fields(cls))
    lines = (
        f"def make({by_name}{', '.join(listed)}):",
        "self = new(twin)",
        *(f"self.{name} = {name}" for name in parameters),
        "self.__class__ = cls",
        "return self",
    )
    exec("\n    ".join(lines), scope)
    return scope["make"]


def quickly(cls: Callable[Fields, Result]) -> Callable[Fields, Result]:
    """The same as calling the class, a frozen dataclass with slots."""
    known: Any = cls
    make: Callable[Fields, Result] = _maker(
        known, {f.name: f.default for f in fields(known)}
    )
    return make


def deferring(cls: type[Result], *later: str) -> Callable[..., Result]:
    """A maker that takes `rest` in place of the `later` fields.

    `rest()` gives those by name when one is first read. It must not look at a report,
    which may have changed by then.
    """
    known: Any = cls
    now = {f.name: f.default for f in fields(known) if f.name not in later}
    make: Callable[..., Result] = _maker(_lazy(known), now | {"rest": MISSING})
    return make


class Deferred:
    """Reading an empty slot calls `__getattr__`, which fills them all."""

    __slots__ = ()
    rest: Callable[[], Mapping[str, object]]

    def __getattr__(self, name: str) -> object:
        if name in type(self).__dict__.get("__names__", ()):
            with own_context():
                for field, value in self.rest().items():
                    object.__setattr__(self, field, value)
        return object.__getattribute__(self, name)

    def _plain(self) -> object:
        """It compares, copies and pickles as an instance of the plain class does."""
        cls = type(self).__bases__[-1]
        return cls(**{field.name: getattr(self, field.name) for field in fields(cls)})

    def __eq__(self, other: object) -> bool:
        return self._plain() == other

    def __hash__(self) -> int:
        return hash(self._plain())

    def __reduce_ex__(self, _: object) -> Any:
        return _itself, (self._plain(),)


@cache
def _lazy(cls: Any) -> type:
    names = frozenset(field.name for field in fields(cls))
    return type(
        cls.__name__, (Deferred, cls), {"__slots__": ("rest",), "__names__": names}
    )


def _itself(result: Result) -> Result:
    return result
