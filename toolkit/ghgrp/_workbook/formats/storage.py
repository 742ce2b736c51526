"""Read and write a workbook as an .xlsx file, a JSON file or a folder of CSV files."""

import errno
import os
import shutil
import uuid
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import Literal

from ghgrp._base.files import StrPath, read_limited, too_large, write_atomically
from ghgrp._base.limits import MAX_FILE_BYTES
from ghgrp._workbook.formats import text_formats
from ghgrp._workbook.grid import Page, Sheet, refusal
from ghgrp._xml.document import naming

Format = Literal["xlsx", "json", "csv"]
_CSV = (".csv", ".tsv")
_FORMS = "an .xlsx or .json file, or a folder for CSV files"


def csv_files(folder: Path) -> list[Path]:
    """Not the lock files and hidden copies that Excel and macOS leave."""
    return sorted(
        path
        for path in folder.iterdir()
        if path.suffix.lower() in _CSV and not path.name.startswith((".", "~"))
    )


def read(path: Path) -> list[Sheet]:
    if not path.is_dir():
        return _read_file(path, _bytes(path))
    files = csv_files(path)
    if not files:
        raise refusal(path, f"The folder holds no CSV files. Give {_FORMS}")
    _refuse_other_saves(files)
    if sum(file.stat().st_size for file in files) > MAX_FILE_BYTES:
        with naming(path):
            raise too_large("The folder", MAX_FILE_BYTES)
    return [text_formats.read_csv(file, _bytes(file)) for file in files]


def _refuse_other_saves(files: list[Path]) -> None:
    """Excel offers to save an edited CSV file as .xlsx, which leaves the CSV stale."""
    for file in files:
        for twin in map(file.with_suffix, (".xlsx", ".xls", ".ods", ".txt")):
            if twin.is_file():
                raise refusal(
                    twin,
                    f"Only {file.name} is read, so edits in this file would be missed. "
                    "Save it as CSV over that one, and move it out of the folder",
                )


def _bytes(path: Path) -> bytes:
    with naming(path), path.open("rb") as stream:
        return read_limited(stream, MAX_FILE_BYTES)


def _read_file(path: Path, data: bytes) -> list[Sheet]:
    if not data:
        raise refusal(path, "The file is empty. Save the workbook again")
    if path.suffix.lower() == ".json":
        return text_formats.read_json(path, data)
    if path.suffix.lower() in _CSV:
        raise refusal(path, "A CSV file is one sheet. Give the folder of all of them")
    if data.lstrip(b"\xef\xbb\xbf \t\r\n").startswith(b"<"):
        raise refusal(
            path,
            "The file is XML or HTML, not a workbook. Save it as .xlsx, or if it is a "
            "report, turn it into a workbook with `ghgrp export`",
        )
    from ghgrp._workbook.formats import xlsx_reader  # openpyxl is slow to import

    return xlsx_reader.read(path, data)


def format_of(path: Path) -> Format:
    suffix = "" if path.is_dir() else path.suffix.lower()
    if suffix in (".xlsx", ".json"):
        return "xlsx" if suffix == ".xlsx" else "json"
    if suffix[1:].isalpha():
        raise OSError(errno.EINVAL, f"Name {_FORMS}", str(path))
    return "csv"


def require_other(output: Path, inputs: Iterable[StrPath]) -> None:
    for source in map(Path, inputs):
        if output.exists() and source.exists() and output.samefile(source):
            cause = "The output would replace its own input. Give it another name"
            raise OSError(errno.EINVAL, cause, str(output))


def require_free(path: Path, *, overwrite: bool) -> None:
    """A workbook holds inputs that no report does, so none is replaced unasked."""
    held = list(path.iterdir()) if path.is_dir() else [path] * path.exists()
    if held and not overwrite:
        cause = "It exists already. Give another name, or pass --force to replace it"
        raise FileExistsError(errno.EEXIST, cause, str(path))
    if path.is_dir() or (held and format_of(path) == "csv"):
        for file in held:
            if file.suffix.lower() not in _CSV or not file.is_file():
                cause = f"It would be replaced whole, but {file.name} is no CSV file"
                raise FileExistsError(errno.EEXIST, cause, str(path))


def write(path: Path, pages: Sequence[Page]) -> None:
    form = format_of(path)
    if form == "json":
        write_atomically(path, text_formats.render_json(pages))
    elif form == "xlsx":
        from ghgrp._workbook.formats import xlsx_writer  # openpyxl is slow to import

        with naming(path):
            write_atomically(path, xlsx_writer.render(pages))
    else:
        try:
            _write_folder(path.resolve(), pages)
        except OSError as error:
            raise OSError(error.errno, error.strerror, os.fspath(path)) from None


def _write_folder(folder: Path, pages: Sequence[Page]) -> None:
    """Leave either the previous files or the new ones, never a mixture."""
    new, old = (folder.parent / f".ghgrp-{uuid.uuid4().hex}.tmp" for _ in range(2))
    new.mkdir()
    try:
        for page in pages:
            name = page.name.replace(",", "").replace(" ", "_")
            write_atomically(new / f"{name}.csv", text_formats.render_csv(page))
        if folder.exists():
            folder.rename(old)
        new.rename(folder)
    finally:
        if old.exists() and not folder.exists():
            old.rename(folder)
        for leftover in new, old:
            shutil.rmtree(leftover, ignore_errors=True)
