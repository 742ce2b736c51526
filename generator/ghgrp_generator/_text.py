"""Put a schema's text into Python source so that it stays text."""

import textwrap
from collections.abc import Iterable
from unicodedata import ucd_3_2_0 as unicode  # the same table in every Python

_WIDTH = 88


def literal(value: object) -> str:
    """Source for a string, or for tuples and dicts of strings."""
    return ascii(value)


def docstring(summary: str, notes: Iterable[tuple[str, str]], depth: int) -> str:
    """A docstring `depth` levels in, with a note for each documented attribute."""
    margin = "    " * depth
    lines = _wrap(summary, f"{margin}   ", margin)
    if entries := [f"{name}: {note}" for name, note in notes if note]:
        lines += ["", f"{margin}Attributes:"]
        for entry in entries:
            lines += _wrap(entry, margin + " " * 4, margin + " " * 8)
    body = "\n".join(lines).lstrip()
    return f'"""{body}"""' if len(lines) == 1 else f'"""{body}\n{margin}"""'


def _wrap(text: str, first: str, rest: str) -> list[str]:
    return textwrap.wrap(
        "".join(map(_escaped, text)),
        width=_WIDTH - 3,
        initial_indent=first,
        subsequent_indent=rest,
        break_long_words=False,
        break_on_hyphens=False,
    )


def _escaped(character: str) -> str:
    if character in '\\"':
        return f"\\{character}"
    if character == " " or unicode.category(character)[0] in "LNPS":
        return character
    return ascii(character)[1:-1]
