"""The table's rows as a CSV or Parquet file, written as they come."""

import csv
import errno
import io
from collections.abc import Iterable, Iterator
from decimal import ROUND_HALF_UP, Context, Decimal
from importlib import import_module
from importlib.util import find_spec
from itertools import islice
from pathlib import Path
from typing import IO, Any

from ghgrp._base.kinds import Kind
from ghgrp._base.output import is_stream, open_output
from ghgrp._operations.table.rows import COLUMNS

Rows = Iterable[tuple[Any, ...]]

_FORMULA = tuple("=+-@\t\r")
_ROW_GROUP = 20_000
_DIGITS, _PLACES = 38, 18  # of Parquet's decimal
_FITTING, _STEP = Context(_DIGITS, ROUND_HALF_UP), Decimal(f"1e-{_PLACES}")


def write_table(rows: Rows, path: Path) -> None:
    suffix = path.suffix.lower()
    if suffix == ".parquet" and not find_spec("pyarrow"):
        cause = "Parquet needs pyarrow. Install ghgrp's extra `parquet`, or name a .csv"
        raise OSError(errno.ENOTSUP, cause, str(path))
    if suffix not in (".csv", ".parquet") and not is_stream(path):
        raise OSError(errno.EINVAL, "Name a .csv or .parquet file", str(path))
    with open_output(path, Kind.TABLE) as stream:
        (_write_parquet if suffix == ".parquet" else _write_csv)(rows, stream)


def _groups(rows: Rows, size: int) -> Iterator[list[tuple[Any, ...]]]:
    remaining = iter(rows)
    while group := list(islice(remaining, size)):
        yield group


def _write_csv(rows: Rows, stream: IO[bytes]) -> None:
    stream.write(",".join(COLUMNS).encode() + b"\r\n")
    for group in _groups(rows, 1000):
        text = io.StringIO()
        csv.writer(text).writerows(_as_cells(group))
        stream.write(text.getvalue().encode(errors="backslashreplace"))


def _as_cells(rows: list[tuple[Any, ...]]) -> Iterator[tuple[object, ...]]:
    """A spreadsheet would run a text like =A1, and show Decimal's 0E-7 as it is."""
    *texts, tons, co2e = zip(*rows, strict=True)
    columns: list[Iterable[object]] = []
    for column in texts:  # in which few texts differ, so each is looked at once
        quoted = {
            text: f"'{text}"
            for text in set(column)
            if type(text) is str and text.startswith(_FORMULA)
        }
        columns.append(map(quoted.get, column, column))
    for column in tons, co2e:
        columns.append([None if number is None else f"{number:f}" for number in column])
    return zip(*columns, strict=True)


def _write_parquet(rows: Rows, stream: IO[bytes]) -> None:
    arrow, parquet = import_module("pyarrow"), import_module("pyarrow.parquet")
    number = arrow.decimal128(_DIGITS, _PLACES)
    types = {
        "year": arrow.int32(),
        "faults": arrow.int32(),
        "metric_tons": number,
        "co2e": arrow.decimal128(_DIGITS, 1),
    }
    schema = arrow.schema((name, types.get(name, arrow.string())) for name in COLUMNS)
    with parquet.ParquetWriter(stream, schema) as writer:
        for group in _groups(rows, _ROW_GROUP):
            files, *middle, tons, co2e = zip(*group, strict=True)
            # A file's name need not be Unicode.
            names = [file.encode(errors="backslashreplace") for file in files]
            fitted = [n if n is None else _FITTING.quantize(n, _STEP) for n in tons]
            columns = [names, *middle, fitted, co2e]
            writer.write_table(arrow.table(columns, schema=schema))
