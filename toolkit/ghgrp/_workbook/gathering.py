"""Gather an equation's inputs from their rows, and say what is wrong with them."""

from collections.abc import Collection, Iterator, Sequence
from contextlib import contextmanager
from decimal import Decimal
from typing import Any

from ghgrp._base.findings import Finding
from ghgrp._rules.doubts import DISAGREE
from ghgrp._rules.rule import Rule
from ghgrp._rules.wording import series
from ghgrp._workbook.cells.dates import MONTHS
from ghgrp._workbook.table import Record
from ghgrp_calc import CalculationError, substitute_missing

Samples = list[Decimal | None]


class IncompleteError(Exception):
    """An input is missing or wrong, and has been reported."""


class Gathering:
    def __init__(self, findings: list[Finding], ignored: Collection[str]) -> None:
        self.findings, self.ignored = findings, ignored
        # The rows with a doubtful input, and all above them.
        self.doubted: set[Record] = set()
        # The places of results that are blank because an equation could not run.
        self.excused: set[str | None] = set()

    def stop(self, row: Record, key: str | None, message: str) -> IncompleteError:
        column = row.table.by_key[key] if key else None
        if column not in row.faulty:
            self.findings.append(row.spot(column).error("workbook-input", message))
        if column:
            row.faulty.add(column)
        else:
            self.excused.add(row.spot().path)
        return IncompleteError()

    def caution(self, row: Record, key: str, message: str) -> None:
        spot = row.spot(row.table.by_key[key])
        self.findings.append(spot.warning("workbook-caution", message))

    def doubt(
        self, row: Record, key: str | None, message: str, rule: Rule = DISAGREE
    ) -> None:
        """Warn of an input. The figures that follow from it are not doubted again."""
        if rule.code not in self.ignored:
            spot = row.spot(row.table.by_key[key] if key else None)
            self.findings.append(spot.warning(rule.code, message))
            self.doubted.update(row.lineage())

    @contextmanager
    def computing(self, row: Record) -> Iterator[None]:
        """If the inputs fail, the results are not reported as missing as well."""
        try:
            yield
        except (CalculationError, IncompleteError) as error:
            if isinstance(error, CalculationError):
                self.stop(row, None, f"The equation cannot use its input {error}")
            self.excuse(row)

    def excuse(self, row: Record) -> None:
        for record in row.walk():
            blank = (c for c in record.table.columns if c not in record.values)
            spots = [record.spot(column) for column in blank if column.is_result]
            for table in record.table.children:
                if any(column.is_result for column in table.columns):
                    spots.append(record.spot_of_rows(table))
            self.excused.update(spot.path for spot in spots)

    @staticmethod
    def require(is_complete: bool) -> None:
        if not is_complete:
            raise IncompleteError

    def need(self, row: Record, key: str) -> Any:
        return self.each([row], key)[0]

    def each(self, rows: Sequence[Record], key: str, fix: str = "") -> list[Any]:
        """A value from every row. The rule has no formula for a missing one."""
        lacking = [row for row in rows if row.get(key) is None]
        for row in lacking:
            self.stop(row, key, f"The equation needs this value. {fix or 'Enter it'}")
        if lacking:
            raise IncompleteError
        return [row.get(key) for row in rows]

    def amounts(self, rows: Sequence[Record], key: str) -> list[Decimal]:
        fix = "Enter 0 if there was none, or else your best estimate"
        return self.each(rows, key, fix)

    def measured(
        self,
        rows: Sequence[Record],
        key: str,
        amounts: Sequence[Decimal],
        fix: str = "",
    ) -> Samples:
        """A sample from every period with an amount."""
        self.each([r for r, a in zip(rows, amounts, strict=True) if a], key, fix)
        self.check_zeros(rows, key, amounts)
        return [row.get(key) for row in rows]

    def check_zeros(
        self, rows: Sequence[Record], key: str, amounts: Sequence[Decimal]
    ) -> None:
        stopped = None
        for row, amount in zip(rows, amounts, strict=True):
            if not amount or row.get(key) != 0:
                continue
            if key == "Molecular weight":
                stopped = self.stop(row, key, "No gas has a weight of 0. Correct it")
            elif row.table.by_key[key].never_zero:
                message = (
                    "With 0 here, this row's quantity counts for little or nothing. "
                    "If the sample was missed, leave the cell blank"
                )
                self.caution(row, key, message)
                self.doubted.update(row.lineage())
        if stopped:
            raise stopped

    def sampled(
        self,
        rows: Sequence[Record],
        key: str,
        amounts: Sequence[Decimal],
        subpart: str,
        flag: str = "",
    ) -> tuple[Samples, int]:
        """Samples with their gaps substituted, and the number of gaps."""
        if any(row.table.by_key[key] in row.faulty for row in rows):
            raise IncompleteError
        self.check_zeros(rows, key, amounts)
        samples: Samples = [row.get(key) for row in rows]
        # What the user substituted is no sample to substitute from.
        own = [row.get(flag) == "Y" and row.get(key) is not None for row in rows]
        try:
            filled = substitute_missing(
                samples=[None if o else s for o, s in zip(own, samples, strict=True)],
                quantity=[0 if o else a for o, a in zip(own, amounts, strict=True)],
                subpart=subpart,
            )
        except CalculationError:
            running = zip(rows, own, amounts, strict=True)
            sampled = [row for row, is_own, amount in running if amount and not is_own]
            if not sampled or sampled[-1].get(key) is not None:
                raise
            message = (
                "There is no later sample to substitute this one from. Enter the mean "
                "of the samples before and after it, and mark it as substituted"
            )
            raise self.stop(sampled[-1], key, message) from None
        for period in filled.periods:
            row, value = rows[period - 1], filled.values[period - 1]
            samples[period - 1] = value
            message = (
                f"The missing sample is substituted with {value:f}, by "
                f"{filled.citation} from this year's samples"
            )
            if flag:
                row.values[row.table.by_key[flag]] = "Y"
                message += ", and marked as substituted"
            spot = row.spot(row.table.by_key[key])
            self.findings.append(spot.warning("workbook-substituted", message))
        return samples, len(filled.periods)

    def in_order(
        self, owner: Record, rows: Sequence[Record], key: str, periods: Sequence[object]
    ) -> list[Record]:
        """Exactly one row for each period, in the order of the periods."""
        found: dict[object, Record] = {}
        expected, stopped = set(periods), None
        for row, period in zip(rows, self.each(rows, key), strict=True):
            if period in found or period not in expected:
                cause = "twice" if period in found else "outside the year"
                fix = "Correct it or its row's names, or delete the row if it is a copy"
                stopped = self.stop(row, key, f"{period} is given {cause}. {fix}")
            found[period] = row
        if stopped:
            self.excused.add(owner.spot().path)  # the period that it was meant to be
            raise stopped
        if lacking := [str(period) for period in periods if period not in found]:
            sheets = (t for t in owner.table.children if key in t.by_key)
            sheet = rows[0].table if rows else next(sheets)
            listed = series(lacking, most=12) if rows else "any period"
            message = (
                f"There is no row on {sheet.name} for {listed}, or only a blank one. "
                f"Give {repr(owner.name) if owner.name else 'this'} a row for each, "
                "with 0 if idle"
            )
            raise self.stop(owner, None, message)
        return [found[period] for period in periods]

    def months(self, owner: Record, rows: Sequence[Record]) -> list[Record]:
        return self.in_order(owner, rows, "MonthName", MONTHS)
