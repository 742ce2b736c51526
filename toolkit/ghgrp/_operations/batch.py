"""Check many files on all cores, holding only a few results at a time."""

import multiprocessing
import os
import signal
from collections import deque
from collections.abc import Iterable, Iterator, Sequence
from concurrent.futures import Future, ProcessPoolExecutor
from functools import cache
from pathlib import Path

from ghgrp._base.findings import Finding
from ghgrp._operations.check import check
from ghgrp._schemas.bindings import load_bindings

UNREADABLE = "file-unreadable"

# Below this much XML, starting other processes costs more than it saves.
_PARALLEL_BYTES = 4 * 2**20
_BATCH = 8

Schema = Path | int | None


def report_files(paths: Iterable[Path]) -> list[Path]:
    """The paths, with each folder replaced by the XML and zip files below it."""
    files: list[Path] = []
    for path in paths:
        below = [
            file
            for file in sorted(path.rglob("*"))
            if file.suffix.lower() in (".xml", ".zip")
            and not file.is_dir()
            and not any(part.startswith(".") for part in file.relative_to(path).parts)
        ]
        files += below or [path]  # an empty folder is reported, not passed
    return list(dict.fromkeys(files))


def check_files(
    files: Sequence[Path], schema: Schema, ignore: frozenset[str]
) -> Iterator[list[Finding]]:
    """Yield each file's findings, in the order of the files."""
    workers = min(os.cpu_count() or 1, len(files))
    if workers < 2 or sum(map(_size, files)) < _PARALLEL_BYTES:
        for file in files:
            yield _check_one(file, schema, ignore)
        return
    step = max(1, min(_BATCH, len(files) // (4 * workers)))
    # Not fork: the progress bar runs in a thread.
    context = multiprocessing.get_context("spawn")
    quiet = (signal.SIGINT, signal.SIG_IGN)
    with ProcessPoolExecutor(workers, context, signal.signal, quiet) as pool:
        pending: deque[Future[list[list[Finding]]]] = deque()
        for start in range(0, len(files), step):
            batch = files[start : start + step]
            pending.append(pool.submit(_check_some, batch, schema, ignore))
            if len(pending) > 2 * workers:
                yield from pending.popleft().result()
        for future in pending:
            yield from future.result()


def _size(file: Path) -> int:
    try:
        return file.stat().st_size
    except OSError:
        return 0  # its own check will say why


def _check_some(
    files: Sequence[Path], schema: Schema, ignore: frozenset[str]
) -> list[list[Finding]]:
    return [_check_one(file, schema, ignore) for file in files]


_bindings = cache(load_bindings)


def _check_one(file: Path, schema: Schema, ignore: frozenset[str]) -> list[Finding]:
    bindings = None if schema is None else _bindings(schema)
    try:
        return check(file, bindings, ignore=ignore)
    except OSError as error:
        cause = "The folder holds no XML or zip file"
        cause = cause if isinstance(error, IsADirectoryError) else str(error.strerror)
        return [Finding(UNREADABLE, f"{cause}. Check the path.", file=str(file))]
    except Exception as error:  # a fault of ours must not stop the other files
        message = f"ghgrp failed on this file ({error!r}). Please report this."
        return [Finding("file-unchecked", message, file=str(file))]
