"""Generate a bundle's package once, and import it from the user's cache."""

import hashlib
import importlib.util
import os
import sys
import tempfile
import threading
from collections.abc import Callable
from contextlib import suppress
from functools import cache
from pathlib import Path
from types import ModuleType

import platformdirs

import ghgrp_generator
from ghgrp._base.files import StrPath
from ghgrp_generator._surface import Bundle, is_intact, open_bundle, write_package

_lock = threading.Lock()


def cached_bindings(
    source: StrPath, before_generating: Callable[[], None] = lambda: None
) -> ModuleType:
    bundle = open_bundle(Path(source))
    name = f"ghgrp_cached_{bundle.digest[:24]}"
    with _lock:
        if name not in sys.modules:
            folder = _cache_folder() / f"{name}_{_generator_digest()}"
            if not is_intact(folder):
                before_generating()
                _fill(folder, bundle)
            _import(name, folder)
        return sys.modules[name]


def _cache_folder() -> Path:
    chosen = os.environ.get("GHGRP_CACHE_DIR")
    folder = Path(chosen or platformdirs.user_cache_dir("ghgrp")).absolute()
    try:
        folder.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        hint = f"{error.strerror}; set GHGRP_CACHE_DIR to a folder you can write to"
        raise OSError(error.errno, hint, str(folder)) from None
    return folder


@cache
def _generator_digest() -> str:
    """A changed generator makes what it wrote before stale."""
    home = Path(ghgrp_generator.__file__).parent
    files = sorted([*home.glob("*.py"), *home.glob("templates/*.jinja")])
    return hashlib.sha256(b"".join(map(Path.read_bytes, files))).hexdigest()[:12]


def _fill(folder: Path, bundle: Bundle) -> None:
    from ghgrp_generator._surface import render_unformatted

    files = render_unformatted(bundle)
    with tempfile.TemporaryDirectory(dir=folder.parent, prefix=".") as staging:
        fresh = Path(staging, "fresh")
        write_package(files, fresh)
        # Another run may have got there meanwhile, and may be using its copy.
        if folder.exists() and not is_intact(folder):
            with suppress(FileNotFoundError):
                folder.rename(Path(staging, "damaged"))
        try:
            fresh.rename(folder)
        except OSError:
            if not is_intact(folder):
                raise


def _import(name: str, folder: Path) -> None:
    spec = importlib.util.spec_from_file_location(name, folder / "__init__.py")
    assert spec is not None and spec.loader is not None
    package = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(package)
    sys.modules[name] = package
