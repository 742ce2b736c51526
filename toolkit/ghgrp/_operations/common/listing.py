"""The reports under files, folders and zips, read one at a time. None goes unnamed."""

import errno
import io
import os
import stat
import zipfile
from collections.abc import Iterable, Iterator
from contextlib import suppress
from dataclasses import replace
from pathlib import Path
from typing import IO, NamedTuple

from ghgrp._base.files import StrPath, read_limited
from ghgrp._base.findings import Finding, ReportError, refusal
from ghgrp._base.kinds import ZIP_MARKS, entries, holds_many_reports, is_litter
from ghgrp._base.limits import MAX_FILE_BYTES, MAX_UNZIPPED_BYTES, MAX_ZIP_DEPTH
from ghgrp._xml.container import reading_zip
from ghgrp_generator._surface import ZIP_FAULTS, open_zip

UNREADABLE = "file-unreadable"

_SUFFIXES = (".xml", ".zip")


class Listed(NamedTuple):
    """One report or upload zip, or the reason why it cannot be had."""

    name: str  # such as TX.zip/123.xml
    data: bytes = b""
    fault: Finding | None = None

    def read(self) -> bytes:
        if self.fault:
            raise ReportError([self.fault])
        return self.data

    def size(self) -> int:
        return len(self.data)

    def unchecked(self, cause: str) -> Finding:
        message = (
            f"ghgrp failed on this file ({cause}). "
            "Unless the machine ran out of memory, please report this."
        )
        return Finding("file-unchecked", message, file=self.name)


def reports_under(paths: Iterable[StrPath]) -> Iterator[Listed]:
    for name, error in _files(paths):
        try:
            if error:
                raise error
            yield from reports_of(name)
        except OSError as cause:
            what = "its permissions" if cause.errno == errno.EACCES else "the path"
            message = f"{cause.strerror or cause}. Check {what}."
            yield Listed(name, fault=Finding(UNREADABLE, message, file=name))


def reports_of(file: StrPath) -> Iterator[Listed]:
    """The file itself or, if it is a zip of many, its reports. May raise OSError."""
    with open(file, "rb") as stream:  # noqa: PTH123 (Path is slow for 100,000)
        yield from _unpacked(os.fspath(file), stream, 0)


def estimate(paths: Iterable[StrPath]) -> int:
    """About how many reports there are, for a progress bar. No pipe is read."""
    count = 0
    for name, error in _files(paths):
        count += 1
        if not error and name.lower().endswith(".zip") and Path(name).is_file():
            with suppress(*ZIP_FAULTS), Path(name).open("rb") as stream:
                archive = open_zip(stream, as_a_whole=False)
                if holds_many_reports(archive):
                    count += sum(1 for _ in entries(archive, *_SUFFIXES)) - 1
    return count


def _unpacked(name: str, stream: IO[bytes], depth: int) -> Iterator[Listed]:
    try:
        if not stream.seekable():
            stream = io.BytesIO(read_limited(stream, MAX_FILE_BYTES))
        if stream.read(4) in ZIP_MARKS:
            with reading_zip(), open_zip(stream, as_a_whole=False) as archive:
                if holds_many_reports(archive):
                    yield from _members(name, archive, depth + 1)
                    return
        stream.seek(0)
        yield Listed(name, read_limited(stream, MAX_FILE_BYTES))
    except ReportError as error:
        yield _refused(name, error)


def _members(name: str, archive: zipfile.ZipFile, depth: int) -> Iterator[Listed]:
    if depth > MAX_ZIP_DEPTH:
        cause = f"Zips are nested deeper than the limit of {MAX_ZIP_DEPTH}"
        raise refusal("file-zip", f"{cause}. Unpack the outer one first.")
    for entry in entries(archive, *_SUFFIXES):
        member = f"{name}/{entry.filename}"
        try:
            with reading_zip(), archive.open(entry) as stream:
                data = read_limited(stream, MAX_UNZIPPED_BYTES, "Unzipped, the file")
        except ReportError as error:
            yield _refused(member, error)
            continue
        if data.startswith(ZIP_MARKS):
            yield from _unpacked(member, io.BytesIO(data), depth)
        else:
            yield Listed(member, data)


def _refused(name: str, error: ReportError) -> Listed:
    return Listed(name, fault=replace(error.findings[0], file=name))


def _files(paths: Iterable[StrPath]) -> Iterator[tuple[str, OSError | None]]:
    """Each file once, and each folder that cannot be listed or holds none."""
    given = dict.fromkeys((str(Path(path)) for path in paths), False)
    visited: set[str] = set()
    for top in given:
        if not os.path.isdir(top):  # noqa: PTH112 (Path's raises if it is denied)
            found: Iterable[tuple[str, OSError | None]] = [(top, None)]
        else:
            found = _below(top, visited)
        for name, error in found:
            if not given.get(name):
                yield name, error
            if name in given:
                given[name] = True


def _below(top: str, visited: set[str]) -> Iterator[tuple[str, OSError | None]]:
    """Links are followed, and a folder that is reached again is passed over."""
    pending, is_empty = [top], True
    while pending:
        name, error = pending.pop(), None
        try:
            mode = os.stat(name).st_mode  # noqa: PTH116 (Path is slow for 100,000)
            if stat.S_ISDIR(mode):
                if (real := os.path.realpath(name)) in visited:
                    is_empty &= name != top
                    continue
                inside = sorted(os.listdir(name), reverse=True)  # noqa: PTH208
                visited.add(real)
                prefix = "" if name == "." else name.rstrip(os.sep) + os.sep
                pending += [prefix + each for each in inside if not is_litter(each)]
                continue
            if not name.lower().endswith(_SUFFIXES):
                continue
            if not stat.S_ISREG(mode):  # reading a pipe could wait for ever
                error = OSError(errno.EINVAL, "This is not an ordinary file")
        except OSError as cause:
            error = cause
        is_empty = False
        yield name, error
    if is_empty:
        yield top, OSError(errno.ENOENT, "The folder holds no XML or zip file")
