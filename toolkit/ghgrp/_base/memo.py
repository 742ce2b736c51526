"""`functools.cache` that keeps the signature, since mypy finds classes unhashable."""

import functools
from collections.abc import Callable
from typing import Any, TypeVar, cast

Function = TypeVar("Function", bound=Callable[..., Any])


def memoized(function: Function) -> Function:
    return cast(Function, functools.cache(function))
