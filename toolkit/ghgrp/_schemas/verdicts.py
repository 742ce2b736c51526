"""Remember from run to run that a cached package has passed a slow test."""

import hashlib
from collections.abc import Callable, Iterable
from contextlib import suppress
from pathlib import Path
from typing import Any

from ghgrp._schemas.bindings import Bindings

_CACHED = "ghgrp._schemas.cache."


def passes(
    bindings: Bindings[Any], test: Callable[[], bool], name: str, files: Iterable[Path]
) -> bool:
    """`name` and `files` are all else that the result depends on. No failure is kept."""
    if not bindings.GHG.__bindings__.startswith(_CACHED):
        return test()  # a user's own package is not ours to write to
    digest = hashlib.sha256(name.encode())
    for file in files:
        digest.update(hashlib.sha256(file.read_bytes()).digest())
    # There it goes with the package, and does not count as a change to it.
    folder = bindings.SCHEMA_PATH.parent.with_name("__pycache__")
    mark = folder / f"passed-{digest.hexdigest()[:32]}"
    if mark.exists():
        return True
    if has_passed := test():
        with suppress(OSError):
            folder.mkdir(exist_ok=True)
            mark.touch()
    return has_passed
