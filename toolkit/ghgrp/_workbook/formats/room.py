"""The limit on a workbook's rows and cells, which cost far more than their bytes."""

from pathlib import Path

from ghgrp._base.findings import Finding, ReportError
from ghgrp._base.limits import MAX_CELLS, MAX_ROWS


class Room:
    """What is left for the filled rows of all of a workbook's sheets."""

    def __init__(self) -> None:
        self._rows, self._cells = MAX_ROWS, MAX_CELLS

    def take_row(self, cells: int, path: Path) -> None:
        self._rows -= bool(cells)
        self._cells -= cells
        if self._rows < 0 or self._cells < 0:
            limit = f"{MAX_ROWS:,} filled rows and {MAX_CELLS:,} filled cells"
            raise too_large(path, f"it is past the limit of {limit}")


def too_large(path: Path, why: str) -> ReportError:
    message = (
        f"The workbook is too large: {why}. Delete the sheets and rows that the report "
        "does not need."
    )
    return ReportError([Finding("file-too-large", message, file=str(path))])
