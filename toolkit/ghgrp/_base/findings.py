"""What is wrong with a report, as data."""

from collections.abc import Iterable
from dataclasses import dataclass
from decimal import Decimal
from typing import Literal

from ghgrp._base.terminal import printable

_SHOWN = 20


@dataclass(frozen=True, slots=True)
class Finding:
    """One fault or doubt: where it is, its cause and its fix.

    `stated` and `expected` are set for a wrong number.
    """

    code: str
    message: str
    severity: Literal["error", "warning"] = "error"
    file: str | None = None
    line: int | None = None
    path: str | None = None
    stated: Decimal | None = None
    expected: Decimal | None = None

    def __str__(self) -> str:
        line = self.line and (self.line if self.file else f"line {self.line}")
        place = ":".join(str(part) for part in (self.file, line) if part)
        place = place.replace("\n", "\\n")  # or a file's name could forge a line
        parts = (place, self.severity, self.path, f"{self.message} [{self.code}]")
        return printable(": ".join(part for part in parts if part))


class ReportError(ValueError):
    """A report or workbook has faults. `findings` lists all of them."""

    def __init__(self, findings: Iterable[Finding]) -> None:
        self.findings = list(findings)
        super().__init__(self.findings)

    def __str__(self) -> str:
        lines = [str(finding) for finding in self.findings[:_SHOWN]]
        if len(self.findings) > _SHOWN:
            lines.append(f"and {len(self.findings) - _SHOWN} more")
        return "\n".join(lines)


def has_errors(findings: Iterable[Finding]) -> bool:
    return any(finding.severity == "error" for finding in findings)


def counted(number: int, noun: str) -> str:
    return f"{number or 'no'} {noun}{'' if number == 1 else 's'}"


def refusal(code: str, message: str, line: int | None = None) -> ReportError:
    return ReportError([Finding(code, message, line=line)])
