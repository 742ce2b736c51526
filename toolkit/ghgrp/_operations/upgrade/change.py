"""What an upgrade did to a report, as data."""

from dataclasses import dataclass


@dataclass(frozen=True, slots=True, kw_only=True)
class ReportChange:
    """One edit. `line` is in the input, and `old` is never shortened.

    `kind` is "fixed-text", "padding", "case", "renamed", "spelling", "order",
    "namespace" or "dropped". `old` and `new` are None where there is no such text.
    """

    kind: str
    line: int | None
    path: str
    message: str
    old: str | None = None
    new: str | None = None

    def __str__(self) -> str:
        texts = {"was": self.old, "now": self.new}
        shown = (
            f"\n    {k}: {text!r}" for k, text in texts.items() if text is not None
        )
        return f"line {self.line}: {self.path}: {self.message}{''.join(shown)}"
