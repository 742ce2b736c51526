"""Read and write a workbook as an .xlsx file, a JSON file or a folder of CSV files."""

import errno
import re
from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path
from typing import Literal

from ghgrp._base.files import read_limited, too_large
from ghgrp._base.folders import UNFINISHED, replace_files
from ghgrp._base.kinds import CSV_FILE, PLAIN_TEXT, Kind, is_litter, kind_of
from ghgrp._base.limits import MAX_FILE_BYTES
from ghgrp._base.output import blaming, is_stream, require_replaceable, write_output
from ghgrp._base.sources import naming
from ghgrp._workbook.formats import room, text_formats
from ghgrp._workbook.grid import Page, Sheet, refusal
from ghgrp._workbook.layout.naming import fold

Format = Literal["xlsx", "json", "csv"]
_CSV = (".csv", ".tsv")
_ALWAYS_THERE = ("about", "facility")
_OPTIONAL_SHEET = re.compile(
    r"(([A-Z])\2?|Subpart) |(Other subparts|Owners and operators|Parent companies)$"
)
_FORMS = "an .xlsx or .json file, or a folder for CSV files"


def csv_files(folder: Path) -> list[Path]:
    """Not the lock files and hidden copies that Excel and macOS leave."""
    return sorted(
        path
        for path in folder.iterdir()
        if path.suffix.lower() in _CSV and not path.name.startswith((".", "~"))
    )


def read(path: Path) -> list[Sheet]:
    with suppress(MemoryError):  # leaving the block frees what was read
        return _read_folder(path) if path.is_dir() else _read_file(path, _bytes(path))
    raise room.too_large(path, "it does not fit in memory")


def _read_folder(path: Path) -> list[Sheet]:
    if (path / UNFINISHED).exists():
        raise refusal(
            path,
            "A run was killed while it replaced these files, so old and new sheets "
            f"may be mixed. Run it again with --force; the old ones are in {UNFINISHED}",
        )
    files = csv_files(path)
    if not files:
        raise refusal(path, f"The folder holds no CSV files. Give {_FORMS}")
    _refuse_other_saves(files)
    if sum(file.stat().st_size for file in files) > MAX_FILE_BYTES:
        with naming(path):
            raise too_large("The folder", MAX_FILE_BYTES)
    left = room.Room()
    return [text_formats.read_csv(file, _bytes(file), left) for file in files]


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
    """A stream has no name to go by, and gets JSON."""
    suffix = "" if path.is_dir() else path.suffix.lower()
    if suffix == ".xlsx":
        return "xlsx"
    if suffix == ".json" or is_stream(path):
        return "json"
    if suffix[1:].isalpha():
        raise OSError(errno.EINVAL, f"Name {_FORMS}", str(path))
    return "csv"


def require_free(path: Path, *, overwrite: bool) -> None:
    """A workbook holds inputs that no report does, so none is replaced unasked."""
    if is_stream(path):
        return
    if format_of(path) == "csv":
        is_taken = path.exists() and _holds_sheets(path)
    else:
        require_replaceable(path, Kind.WORKBOOK)
        is_taken = path.exists() and path.stat().st_size > 0
    if is_taken and not overwrite:
        cause = "It exists already. Give another name, or pass --force to replace it"
        raise FileExistsError(errno.EEXIST, cause, str(path))


def _holds_sheets(folder: Path) -> bool:
    """Raises OSError unless the folder is a workbook or as good as empty."""
    if not folder.is_dir():
        cause = "This is a file. Give the folder for CSV files another name"
        raise FileExistsError(errno.EEXIST, cause, str(folder))
    held = sorted(path.name for path in folder.iterdir() if not is_litter(path.name))
    sheets = {file.stem.lower() for file in csv_files(folder)}
    if held and UNFINISHED not in held and sheets.isdisjoint(_ALWAYS_THERE):
        cause = f"It holds {held[0]} and is no workbook. Name a new or empty folder"
        raise FileExistsError(errno.EEXIST, cause, str(folder))
    return bool(held)


def write(path: Path, pages: Sequence[Page]) -> None:
    form = format_of(path)
    if form == "json":
        write_output(path, text_formats.render_json(pages), Kind.WORKBOOK)
    elif form == "xlsx":
        from ghgrp._workbook.formats import xlsx_writer  # openpyxl is slow to import

        with naming(path), blaming(path):
            write_output(path, xlsx_writer.render(pages), Kind.WORKBOOK)
    else:
        _write_folder(path, pages)


def _write_folder(folder: Path, pages: Sequence[Page]) -> None:
    """Only sheets are replaced or removed. The user's own files stay."""
    files = {
        f"{page.name.replace(',', '').replace(' ', '_')}.csv": text_formats.render_csv(
            page
        )
        for page in pages
    }
    names = {fold(page.name) for page in pages}
    held = csv_files(folder) if folder.is_dir() else []
    previous = [file for file in held if not file.name.startswith("#")]
    for file in previous:
        name = file.stem.replace("_", " ")
        with file.open("rb") as stream:
            is_text = kind_of(stream) in (None, CSV_FILE, PLAIN_TEXT)
        if not (is_text and (fold(name) in names or _OPTIONAL_SHEET.match(name))):
            cause = "It is no sheet that ghgrp would replace. Move it, or start its name with #"
            raise FileExistsError(errno.EEXIST, cause, str(file))
    replace_files(folder, [file.name for file in previous], files)
