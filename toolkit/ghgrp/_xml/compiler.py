"""Assemble one small function from lines of source."""

from collections.abc import Callable
from typing import Any


class Function:
    """Schema text enters the source only through `ascii`; all else is bound by name."""

    def __init__(self, signature: str) -> None:
        self._lines = [f"def function({signature}):"]
        self._names: dict[str, Any] = {}

    def add(self, depth: int, *lines: str) -> None:
        self._lines += ["    " * depth + line for line in lines]

    def bind(self, value: object) -> str:
        name = f"_{len(self._names)}"
        self._names[name] = value
        return name

    def bind_lazily(self, make: Callable[[], Callable[..., Any]]) -> str:
        """Bind a function that is made on its first call, as most never get one."""

        def first_call(*arguments: object) -> object:
            function = self._names[name] = make()
            return function(*arguments)

        name = self.bind(first_call)
        return name

    def compile(self, label: str) -> Callable[..., Any]:
        exec(compile("\n".join(self._lines), f"<{label}>", "exec"), self._names)
        function: Callable[..., Any] = self._names["function"]
        return function
