"""Replace a set of files inside a folder, which itself stays as it is.

Swapping the folder would strand a shell that stands in it, and Windows refuses to.
"""

import shutil
from collections.abc import Collection, Mapping
from contextlib import suppress
from pathlib import Path

from ghgrp._base.output import blaming, creating, require_writable, temporary_in

# Exists only while old and new files are mixed, and holds all of the old ones.
UNFINISHED = "ghgrp-previous-files"


def replace_files(folder: Path, old: Collection[str], new: Mapping[str, bytes]) -> None:
    """After any error or interruption that Python sees, the old files are back."""
    is_new = not folder.exists()
    for path in [] if is_new else [folder, *(folder / name for name in old)]:
        require_writable(path)
    staging = temporary_in(folder.parent if is_new else folder)
    with blaming(folder):
        try:
            staging.mkdir()
            for name, data in new.items():
                with creating(staging / name, folder / name) as stream:
                    stream.write(data)
            if is_new:
                staging.rename(folder)
            else:
                _move_in(staging, folder, old, new)
        finally:
            shutil.rmtree(staging, ignore_errors=True)


def _move_in(
    staging: Path, folder: Path, old: Collection[str], new: Collection[str]
) -> None:
    copies, kept = staging / "old", folder / UNFINISHED
    copies.mkdir()
    for name in old:
        shutil.copy2(folder / name, copies / name, follow_symlinks=False)
    was_mixed = (
        kept.exists()
    )  # by a run that was killed, whose copies are the true ones
    try:
        if not was_mixed:
            copies.rename(kept)
        for name in set(old).difference(new):
            (folder / name).unlink()
        for name in new:
            (staging / name).replace(folder / name)
        kept.rename(staging / "spent")
    except BaseException:
        if not was_mixed and kept.exists():
            with suppress(OSError):  # then the copies stay in sight
                _put_back(staging, folder, old, new)
                kept.rename(staging / "spent")
        raise


def _put_back(
    staging: Path, folder: Path, old: Collection[str], new: Collection[str]
) -> None:
    """Only what was changed is touched, since the rest may be locked."""
    for name in new:
        if not (staging / name).exists():
            (folder / name).unlink()
    for name in old:
        if not (folder / name).exists():
            copy = folder / UNFINISHED / name
            shutil.copy2(copy, folder / name, follow_symlinks=False)
