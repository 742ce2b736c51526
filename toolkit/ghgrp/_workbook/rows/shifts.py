"""Recognise cells that were pasted a column or two beside their headings."""

from collections.abc import Callable, Mapping

from ghgrp._workbook.grid import Raw, letters
from ghgrp._workbook.table import Column


def shift_in(
    cells: Mapping[int, Raw],
    columns: Mapping[int, Column],
    misfits: list[int],
    fits: Callable[[Raw, Column], bool],
) -> tuple[int, str] | None:
    """Where a row's shifted cells start, and the message. `misfits` are in order."""
    for step in (-1, 1, -2, 2):
        first, last = misfits[0], misfits[-1]
        # The block reaches as far as the gap that it left.
        while step < 0 and first - 1 in cells:
            first -= 1
        while step > 0 and last + 1 in cells:
            last += 1
        moved = {at + step: cells[at] for at in cells if first <= at <= last}
        if not all(
            at in columns
            and (at not in cells or first <= at <= last)
            and fits(raw, columns[at])
            for at, raw in moved.items()
        ):
            continue
        # Anything fits a column of text, so those prove nothing.
        proof = {at for at in moved if _is_particular(columns[at])}
        if len(proof) > 1 and any(at + step in proof for at in misfits):
            distance = "one column" if abs(step) == 1 else "two columns"
            side = "right" if step < 0 else "left"
            return first, (
                f"The cells from column {letters(first)} on fit their headings only if "
                f"they were pasted {distance} too far to the {side}. Move them back, so "
                f"that this one is under {columns[first + step].label!r}"
            )
    return None


def _is_particular(column: Column) -> bool:
    return bool(
        column.holds_number or column.value.allowed or column.value.kind == "date"
    )
