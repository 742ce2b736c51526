"""xsdata's dates and times, made to compare with the standard library's and with ints.

Each keeps the name of its base, so that it prints the same. It hashes like the
standard value that it equals.
"""

import datetime
import operator
from collections.abc import Callable
from numbers import Integral
from typing import Any, TypeVar

from xsdata.models import datatype

Class = TypeVar("Class", bound=type)


def _like(
    standard: type, convert: Callable[[Any], object], unlike: type = bool
) -> Callable[[Class], Class]:
    def comparison(base: type, name: str) -> Callable[[Any, object], object]:
        inherited, plain = getattr(base, name), getattr(operator, name)

        def compare(self: Any, other: object) -> object:
            if isinstance(other, base) or not isinstance(other, standard):
                return inherited(self, other)
            try:
                own = convert(self)
            except (ValueError, OverflowError):  # such as the year 10000
                return NotImplemented
            return NotImplemented if isinstance(other, unlike) else plain(own, other)

        return compare

    def hash_(self: Any) -> int:
        try:
            return hash(convert(self))
        except (ValueError, OverflowError):
            return hash(tuple(self))

    def decorate(cls: Class) -> Class:
        for name in ("eq", "ne", "lt", "le", "gt", "ge"):
            setattr(cls, f"__{name}__", comparison(cls.__bases__[0], f"__{name}__"))
        cls.__hash__ = hash_  # type: ignore[assignment]
        return cls

    return decorate


@_like(Integral, operator.attrgetter("year"))
class XmlPeriod(datatype.XmlPeriod):
    pass


@_like(datetime.date, datatype.XmlDate.to_date, unlike=datetime.datetime)
class XmlDate(datatype.XmlDate):
    __slots__ = ()


@_like(datetime.datetime, datatype.XmlDateTime.to_datetime)
class XmlDateTime(datatype.XmlDateTime):
    __slots__ = ()


@_like(datetime.time, datatype.XmlTime.to_time)
class XmlTime(datatype.XmlTime):
    __slots__ = ()
