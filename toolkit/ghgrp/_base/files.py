"""Read and write whole files safely."""

import errno
import os
import shutil
import uuid
from pathlib import Path
from typing import IO

from ghgrp._base.findings import ReportError, refusal

StrPath = str | os.PathLike[str]


def read_limited(stream: IO[bytes], limit: int, what: str = "The file") -> bytes:
    pieces = []
    room = limit
    while piece := stream.read(2**17):
        pieces.append(piece)
        room -= len(piece)
        if room < 0:
            raise too_large(what, limit)
    return b"".join(pieces)


def too_large(what: str, limit: int) -> ReportError:
    return refusal(
        "file-too-large",
        f"{what} is larger than the limit of {limit // 2**20} MiB, far more than any "
        "real report. Check that it is the right file.",
    )


def write_atomically(path: StrPath, data: bytes) -> None:
    """Leave either the previous file or the new one, never a part of it."""
    if Path(path).is_char_device() or Path(path).is_fifo():
        Path(path).write_bytes(data)
        return
    if Path(path).is_file() and not os.access(path, os.W_OK):
        # Renaming over it would succeed, but it was made read-only for a reason.
        raise PermissionError(errno.EACCES, "The file is read-only", os.fspath(path))
    target = Path(path).resolve()  # through a link, not over it
    temporary = target.parent / f".ghgrp-{uuid.uuid4().hex}.tmp"
    try:
        try:
            with temporary.open("xb") as stream:
                if target.is_file():
                    shutil.copymode(target, temporary)
                stream.write(data)
                stream.flush()
                os.fsync(stream.fileno())
            temporary.replace(target)
        finally:
            temporary.unlink(missing_ok=True)
    except OSError as error:
        raise OSError(error.errno, error.strerror, os.fspath(path)) from None
