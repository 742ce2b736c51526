"""The one way out: a file is replaced whole, and only by another of its kind."""

import errno
import io
import os
import re
import shutil
import stat
import sys
import uuid
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import IO

from ghgrp._base.files import StrPath
from ghgrp._base.kinds import (
    DAMAGED_ZIP,
    PLAIN_TEXT,
    ROOT,
    Kind,
    attachments_of,
    kind_of,
    root_name,
)
from ghgrp._base.terminal import printable, unscreened

# Content that says nothing of its kind is taken for a broken file of its name's.
_BROKEN = {
    (PLAIN_TEXT, ".xml"): Kind.REPORT,
    (PLAIN_TEXT, ".html"): Kind.PAGE,
    (PLAIN_TEXT, ".htm"): Kind.PAGE,
    (PLAIN_TEXT, ".json"): Kind.WORKBOOK,
    (PLAIN_TEXT, ".xlsx"): Kind.WORKBOOK,
    (DAMAGED_ZIP, ".xlsx"): Kind.WORKBOOK,
    (DAMAGED_ZIP, ".zip"): Kind.UPLOAD,
}
_STANDARD_NAMES = {"-": 1, "/dev/stdout": 1, "/dev/stderr": 2}
_ON_WINDOWS = os.name == "nt"
_ANOTHER_NAME = "Give the output another name, or delete the file first"
_IN_USE = "If it is open in Excel or another program, close it and try again"


def write_output(path: StrPath, data: bytes, kind: Kind) -> None:
    # A package may have been generated for another root than EPA's.
    root = kind is Kind.REPORT and root_name(data)
    with open_output(path, kind, root or ROOT) as stream:
        if kind is Kind.UPLOAD and not is_stream(path):
            _require_same_attachments(path, data)
        stream.write(data)


@contextmanager
def open_output(path: StrPath, kind: Kind, root: bytes = ROOT) -> Iterator[IO[bytes]]:
    """A stream whose bytes take the file's place once the block ends without an error.

    Standard output, a pipe or a device gets them as they come.
    """
    require_replaceable(path, kind, root=root)
    descriptor = _descriptor(path)
    with blaming(path):
        if descriptor == 1:
            with _standard_output() as stream:
                yield stream
        elif descriptor is not None:  # opening its name anew would truncate `>> log`
            with os.fdopen(descriptor, "wb", closefd=False) as stream:
                yield stream
        elif is_stream(path):
            with Path(path).open("wb") as stream:
                yield stream
        else:
            with _replacing(Path(os.path.realpath(path))) as stream:  # through a link
                yield stream


def require_replaceable(
    path: StrPath, kind: Kind, inputs: Iterable[StrPath] = (), root: bytes = ROOT
) -> None:
    """Raise OSError if writing would lose a file. Worth asking before long work."""
    if is_stream(path):
        return
    require_other(path, inputs)
    try:
        with blaming(path), Path(path).open("rb") as stream:
            found = kind_of(stream, root)
    except FileNotFoundError:
        return
    if found and _BROKEN.get((found, Path(path).suffix.lower()), found) != kind:
        cause = f"This is {found}, and would be lost if {kind} took its place"
        cause += f". {_ANOTHER_NAME}"
        raise FileExistsError(errno.EEXIST, cause, os.fspath(path))
    require_writable(path)


def require_other(path: StrPath, inputs: Iterable[StrPath]) -> None:
    output = Path(path)
    for source in map(Path, inputs):
        if output.exists() and source.exists() and output.samefile(source):
            cause = "The output would replace its own input. Give it another name"
            raise OSError(errno.EINVAL, cause, os.fspath(path))


def require_writable(path: StrPath) -> None:
    """Renaming over it would succeed, but it was made read-only for a reason."""
    if not (os.access(path, os.W_OK) and Path(path).stat().st_mode & 0o222):
        raise PermissionError(errno.EACCES, "It is read-only", os.fspath(path))


def _require_same_attachments(path: StrPath, upload: bytes) -> None:
    """A zip may hold the only copy of a file that was added to it by hand."""
    try:
        with Path(path).open("rb") as stream:
            lost = attachments_of(stream) - attachments_of(io.BytesIO(upload))
    except FileNotFoundError:
        return
    if lost:
        cause = f"It holds {min(lost)}, which the new upload lacks. {_ANOTHER_NAME}"
        raise FileExistsError(errno.EEXIST, cause, os.fspath(path))


def is_standard_output(path: StrPath) -> bool:
    return _descriptor(path) == 1


@contextmanager
def blaming(path: StrPath) -> Iterator[None]:
    """Name the user's output in an OSError, and not the temporary file behind it."""
    try:
        yield
    except OSError as error:
        cause = str(error.strerror)
        is_ours = not error.filename or ".ghgrp-" in str(error.filename)
        # Windows denies access to a file that another program has open.
        if _ON_WINDOWS and isinstance(error, PermissionError) and _IN_USE not in cause:
            cause = f"{cause.rstrip('.')}. {_IN_USE}"
        elif not (error.errno and is_ours):
            raise
        raise OSError(error.errno, cause, os.fspath(path)) from None


def temporary_in(folder: Path) -> Path:
    return folder / f".ghgrp-{uuid.uuid4().hex}.tmp"


@contextmanager
def creating(path: Path, like: Path) -> Iterator[IO[bytes]]:
    """A new file, with the mode of `like` if that exists, on disk when the block ends."""
    with path.open("xb") as stream:
        with suppress(OSError):  # nor does every file system have modes
            shutil.copymode(like, path)
        yield stream
        stream.flush()
        os.fsync(stream.fileno())


@contextmanager
def _replacing(target: Path) -> Iterator[IO[bytes]]:
    temporary = temporary_in(target.parent)
    try:
        with creating(temporary, target) as stream:
            yield stream
        temporary.replace(target)
    finally:
        temporary.unlink(missing_ok=True)


@contextmanager
def _standard_output() -> Iterator[IO[bytes]]:
    stdout = unscreened(sys.stdout)
    stdout.flush()
    if hasattr(stdout, "buffer") and not stdout.isatty():
        yield stdout.buffer
    else:  # a terminal or a notebook
        yield (held := io.BytesIO())
        try:
            stdout.write(printable(held.getvalue().decode().replace("\r\n", "\n")))
        except UnicodeDecodeError:
            cause = "The output is not text. Send it to a file or a pipe"
            raise OSError(errno.ENOTSUP, cause) from None
    stdout.flush()


def _descriptor(path: StrPath) -> int | None:
    """The open file of this process that the name stands for, if any."""
    name = os.fspath(path)
    if number := re.fullmatch(r"/(?:dev|proc/self)/fd/([0-9]{1,9})", name):
        return int(number[1])
    with suppress(OSError):  # a link to /dev/stdout
        name = name if name in _STANDARD_NAMES else str(Path(path).readlink())
    return _STANDARD_NAMES.get(name)


def is_stream(path: StrPath) -> bool:
    with suppress(FileNotFoundError):
        mode = Path(path).stat().st_mode
        if stat.S_ISCHR(mode) or stat.S_ISFIFO(mode):
            return True
    return _descriptor(path) is not None
