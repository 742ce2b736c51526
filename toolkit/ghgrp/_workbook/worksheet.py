"""What every subpart's equations need: complete inputs, and a place for results."""

from collections.abc import Collection, Iterable, Sequence
from dataclasses import replace
from decimal import MAX_PREC, ROUND_HALF_UP, Context, Decimal
from typing import Any, NamedTuple

from ghgrp._base.findings import Finding
from ghgrp._workbook.cells.cell_values import comparable
from ghgrp._workbook.gathering import Gathering
from ghgrp._workbook.gathering import IncompleteError as IncompleteError
from ghgrp._workbook.gathering import Samples as Samples
from ghgrp._workbook.grid import Spot
from ghgrp._workbook.table import Record, Table
from ghgrp_calc import Figure

FLAG = "IsSubstitutedIndicator"
_WIDE = Context(prec=MAX_PREC)


class Worked(NamedTuple):
    """A figure from a workbook's inputs. `unit` is empty for a whole subpart's."""

    subpart: str
    unit: str
    figure: Figure


def has_any(rows: Iterable[Record], *keys: str) -> bool:
    return any(row.is_filled(key) for row in rows for key in keys)


def round_to(value: Decimal, places: int) -> Decimal:
    return value.quantize(Decimal(1).scaleb(-places), ROUND_HALF_UP, _WIDE)


def plain(value: Decimal) -> Decimal:
    """Without trailing zeros or an exponent."""
    return Decimal(f"{value.normalize(_WIDE):f}")


def in_use(samples: Samples, amounts: Sequence[Decimal]) -> Samples:
    return [sample for sample, amount in zip(samples, amounts, strict=True) if amount]


class Worksheet(Gathering):
    """`corrects` says whether a figure that its inputs contradict is just replaced."""

    def __init__(
        self,
        findings: list[Finding],
        year: int,
        *,
        corrects: bool,
        ignored: Collection[str] = (),
    ) -> None:
        super().__init__(findings, ignored)
        self.year, self.corrects = year, corrects
        self.figures: list[Worked] = []
        # What the user must still know or do, though nothing is wrong.
        self.notes: list[str] = []
        self._begun: dict[tuple[Record, Table], list[Record]] = {}

    def row_for(self, owner: Record, table: Table, identity: dict[str, Any]) -> Record:
        """The row of results that the user began with these values, or a new one."""
        begun = self.unclaimed(owner, table)

        def likeness(row: Record) -> int:
            """The count of cells that agree; 0 if one differs. A blank does neither."""
            agree = [
                comparable(str(row.get(key))) == comparable(str(value))
                for key, value in identity.items()
                if None not in (row.get(key), value)
            ]
            return len(agree) * all(agree)

        row = max(begun, key=likeness, default=None)
        if row is not None and likeness(row):
            begun.remove(row)
        else:
            row = owner.add(table)
        for key, value in identity.items():
            row.fill(key, value)
        return row

    def unclaimed(self, owner: Record, table: Table) -> list[Record]:
        """The user's rows of results that `row_for` has not given out."""
        if (owner, table) not in self._begun:
            self._begun[owner, table] = list(owner.children.get(table, []))
        return self._begun[owner, table]

    def settle(self, row: Record, key: str, figure: Figure) -> None:
        for caution in figure.cautions:
            self.caution(row, key, caution)
        self.put(row, key, figure.rounded, figure.equation)
        self.keep(row, figure)

    def keep(self, row: Record, figure: Figure) -> None:
        """Remember a figure's working, for the summary."""
        form, *rows = row.lineage()
        unit = ", ".join(filter(None, (above.name for above in rows)))
        self.figures.append(Worked(form.table.name.split()[-1], unit, figure))

    def put(
        self,
        row: Record,
        key: str,
        value: Decimal,
        origin: str,
        *,
        exactly: bool = False,
    ) -> None:
        """Fill in a result. Unless `exactly`, a typed one may be off by a last digit."""
        column = row.table.by_key.get(key)
        if column is None or column.is_omitted or column in row.faulty:
            return
        stated = row.get(key)
        slack = 0 if exactly else Decimal(1).scaleb(int(value.as_tuple().exponent))
        if stated is not None:
            if abs(stated - value) <= slack:
                return
            self.differs(row.spot(column), Decimal(stated), value, origin)
        row.values[column] = int(value) if column.value.kind == "integer" else value

    def average(self, row: Record, key: str, samples: Iterable[Decimal | None]) -> None:
        """Fill in the arithmetic mean, to six decimal places.

        One that was typed may be weighted, so it stays if it lies among the samples.
        A year without flow has no samples, and its mean is given as 0.
        """
        values = [sample for sample in samples if sample is not None]
        if not values:
            row.fill(key, Decimal(0))
            return
        stated = row.get(key)
        if stated is not None:
            places = -int(stated.as_tuple().exponent)
            if round_to(min(values), places) <= stated <= round_to(max(values), places):
                return
        mean = round_to(sum(values, Decimal(0)) / len(values), 6)
        self.put(row, key, plain(mean), "their mean", exactly=True)

    def differs(
        self,
        spot: Spot,
        stated: Decimal | None,
        value: Decimal,
        origin: str,
        hint: str = "",
    ) -> None:
        if self.corrects:
            change = (
                "Filled in as" if stated is None else f"Corrected from {stated:f} to"
            )
            message = f"{change} {value:f} ({origin}). {hint}"
            finding = spot.warning("workbook-corrected", message.strip())
        else:
            message = (
                f"The figure is {stated:f}, but its inputs give {value:f} ({origin}). "
                f"{hint} Leave it blank, or correct it or its inputs"
            )
            finding = spot.error("workbook-contradicted", " ".join(message.split()))
        self.findings.append(replace(finding, stated=stated, expected=value))
