"""Where a report comes from: a path, or a file that the caller has opened."""

import codecs
import io
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from dataclasses import replace
from os import PathLike, fspath
from typing import IO, Any

from ghgrp._base.files import StrPath, read_limited
from ghgrp._base.findings import Finding, ReportError
from ghgrp._base.limits import MAX_FILE_BYTES

Source = StrPath | IO[bytes] | IO[str]


def name_of(source: Source) -> str | None:
    name = (
        source if isinstance(source, str | PathLike) else getattr(source, "name", None)
    )
    return fspath(name) if isinstance(name, str | PathLike) else None


def read_file(source: Source) -> bytes:
    if isinstance(source, str | PathLike):
        if fspath(source).lstrip().startswith("<"):
            raise TypeError(
                "Expected the path of a file. For XML itself, use ghgrp.loads."
            )
        # Path and a buffer would add a tenth to the time of reading a small report.
        with open(source, "rb", buffering=0) as file:  # noqa: PTH123
            return read_limited(file, MAX_FILE_BYTES)
    if not hasattr(source, "read"):
        raise TypeError(
            "Expected the path of a file, or an open file. For XML itself, use ghgrp.loads."
        )
    # The file's own bytes: open() in text mode guesses an encoding, and XML declares it.
    stream: Any = getattr(source, "buffer", source)
    if isinstance(stream.read(0), str):
        text = stream.read(MAX_FILE_BYTES + 1).removeprefix("\ufeff")
        stream = io.BytesIO(codecs.BOM_UTF8 + text.encode(errors="surrogatepass"))
    return read_limited(stream, MAX_FILE_BYTES)


def named(findings: Iterable[Finding], source: Source) -> list[Finding]:
    return [replace(finding, file=name_of(source)) for finding in findings]


@contextmanager
def naming(source: Source) -> Iterator[None]:
    """Put the file's name on the findings of any ReportError."""
    try:
        yield
    except ReportError as error:
        raise ReportError(named(error.findings, source)) from None
