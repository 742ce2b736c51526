"""Read a file, up to a limit."""

import os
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
