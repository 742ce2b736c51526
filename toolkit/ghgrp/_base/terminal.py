"""Keep what users' files say from steering the terminal."""

import io
import re
from typing import Any, TextIO

# All controls but tab and line feed, and the marks that reorder or break a line.
_CONTROLS = re.compile("[\0-\x08\x0b-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069]")


def printable(text: str) -> str:
    """Control characters are spelled out as in JSON, which therefore stays valid."""
    return _CONTROLS.sub(lambda found: f"\\u{ord(found[0]):04x}", text)


def unscreened(stream: TextIO) -> TextIO:
    return getattr(stream, "original", stream)


class Screened(io.TextIOBase):
    """Stands in for `stream`, and passes printable text on to it, or to `instead`."""

    def __init__(self, stream: TextIO, instead: TextIO | None = None) -> None:
        self.original = unscreened(stream)
        self._target = instead or stream

    @property
    def encoding(self) -> Any:  # type: ignore[override]
        return self._target.encoding

    def write(self, text: str) -> int:
        self._target.write(printable(text))
        return len(text)

    def flush(self) -> None:
        self._target.flush()

    def isatty(self) -> bool:
        return self._target.isatty()

    def close(self) -> None:
        """The stream is not ours to close or, once this is dropped, to flush."""
