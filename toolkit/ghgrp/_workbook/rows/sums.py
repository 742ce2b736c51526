"""Recognise the rows in which people add up a sheet's figures."""

import re
from collections import defaultdict
from contextlib import suppress
from decimal import MAX_PREC, Context, Decimal

from ghgrp._workbook.cells import cell_values
from ghgrp._workbook.cells.cell_values import Habits
from ghgrp._workbook.grid import Raw
from ghgrp._workbook.table import Column, Record

_LABEL = re.compile(r"(?i)\s*((grand|annual|sub)[ -]?)?(totals?|sum)\s*:?\s*")
_YEARLY = re.compile(r"(?i)year|annual|ytd|average|mean")
_EXACT = Context(prec=MAX_PREC)


def is_sum_heading(raw: Raw) -> bool:
    """A column beside the months, such as Total or Year."""
    text = str(raw).strip()
    return bool(_LABEL.fullmatch(text) or _YEARLY.fullmatch(text))


class RunningSums:
    """Each column's sum from the top of the sheet, and since the last row of totals."""

    def __init__(self, habits: Habits) -> None:
        self._habits = habits
        self._whole: dict[Column, Decimal] = defaultdict(Decimal)
        self._before: dict[Column, Decimal] = {}

    def add(self, record: Record) -> None:
        for column, value in record.values.items():
            if isinstance(value, Decimal):
                self._whole[column] = _EXACT.add(self._whole[column], value)

    def takes_as_total(self, cells: dict[Column, Raw]) -> bool:
        """A unit may be called Total too, so a figure has to bear the label out."""
        texts = [raw for column, raw in cells.items() if not column.holds_number]
        if len(texts) != 1 or not _LABEL.fullmatch(str(texts[0])):
            return False
        if not any(self._is_sum(cells[c], c) for c in cells if c in self._whole):
            return False
        self._before = dict(self._whole)
        return True

    def _is_sum(self, raw: Raw, column: Column) -> bool:
        """A CSV file holds the figure as it was shown, so perhaps rounded."""
        stated = None
        with suppress(ValueError):
            stated = cell_values.parse(raw, column, self._habits)
        if not (isinstance(stated, Decimal) and stated):
            return False
        whole = self._whole[column]
        slack = Decimal((0, (5,), int(stated.as_tuple().exponent) - 1))
        return any(
            _EXACT.subtract(stated, total).copy_abs() <= slack
            for total in (whole, _EXACT.subtract(whole, self._before.get(column, 0)))
        )
