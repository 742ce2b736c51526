"""Put one folder in another's place, so that a kill at any moment loses neither."""

import os
import shutil
import sys
from pathlib import Path

_AT_FDCWD, _RENAME_EXCHANGE = -100, 2


def swap_in(fresh: Path, folder: Path, previous: Path) -> None:
    """What is left at `fresh` is the caller's to remove.

    Where it takes two renames, the old folder waits in plain sight at `previous`.
    """
    try:
        if folder.exists():
            shutil.copymode(folder, fresh)
            if _exchanged(fresh, folder):
                return
            shutil.rmtree(previous, ignore_errors=True)
            folder.rename(previous)
        fresh.rename(folder)
    finally:
        if previous.exists() and not folder.exists():
            previous.rename(folder)
        shutil.rmtree(previous, ignore_errors=True)


def _exchanged(one: Path, other: Path) -> bool:
    """In a single step, which most of Linux's file systems can do."""
    import ctypes  # a check that finds its package in the cache has no need of it

    rename = sys.platform == "linux" and getattr(ctypes.CDLL(None), "renameat2", None)
    here, there = (_AT_FDCWD, os.fsencode(one)), (_AT_FDCWD, os.fsencode(other))
    return bool(rename and rename(*here, *there, _RENAME_EXCHANGE) == 0)
