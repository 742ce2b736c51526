"""Generate a bundle's package once, and import it from the user's cache."""

import hashlib
import importlib.util
import os
import sys
import tempfile
import threading
import uuid
from collections.abc import Callable
from contextlib import suppress
from functools import cache
from importlib.machinery import ModuleSpec
from pathlib import Path
from types import ModuleType

import platformdirs

import ghgrp_generator
from ghgrp._base.files import StrPath
from ghgrp_generator._surface import Bundle, is_intact, open_bundle, write_package

# The cached packages are imported below this module, so that unpickling finds them.
__path__: list[str] = []

_ALWAYS_IMPORTED = {"__init__.py", "_xml.py", "common.py", "facility.py"}

_lock = threading.Lock()
# Unlike a user's bundle, a loaded package's own copy need not be read again.
_by_own_schema: dict[tuple[Path, str], str] = {}


def cached_bindings(
    source: StrPath,
    before_generating: Callable[[], None] = lambda: None,
    root: str = "GHG",
) -> ModuleType:
    if loaded := sys.modules.get(_by_own_schema.get((Path(source), root), "")):
        return loaded
    bundle = open_bundle(Path(source), root)
    key = hashlib.sha256(f"{bundle.digest} {bundle.master} {root}".encode()).hexdigest()
    name = f"{__name__}.bundle_{key[:24]}"
    with _lock:
        if name not in sys.modules:
            folder = _folder_of(name, _generator_digest())
            if not is_intact(folder):
                before_generating()
                _fill(folder, bundle)
            _by_own_schema[imported(folder, name).SCHEMA_PATH, root] = name
        return sys.modules[name]


class _Finder:
    """Finds a package by its name alone, even one that an earlier ghgrp generated."""

    def find_spec(self, name: str, *_: object) -> ModuleSpec | None:
        if name.rpartition(".")[0] != __name__ or ".bundle_" not in name:
            return None
        current, pattern = _folder_of(name, _generator_digest()), _folder_of(name, "*")
        for folder in (current, *sorted(pattern.parent.glob(pattern.name))):
            if is_intact(folder):
                return _spec(name, folder)
        raise ModuleNotFoundError(
            f"These objects' classes are not in the cache {pattern.parent}. "
            "Call ghgrp.load_bindings with their bundle first.",
            name=name,
        )


sys.meta_path.append(_Finder())


def _folder_of(name: str, generator: str) -> Path:
    return _cache_folder() / f"{name.rpartition('.')[2]}_{generator}"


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
    import py_compile

    from ghgrp_generator._surface import render_unformatted

    files = render_unformatted(bundle)
    with tempfile.TemporaryDirectory(dir=folder.parent, prefix=".") as staging:
        fresh = Path(staging, "fresh")
        write_package(files, fresh)
        # Compiled now, since Python may be told not to keep what it compiles.
        for name in _ALWAYS_IMPORTED & files.keys():
            py_compile.compile(str(fresh / name))
        # Another run may have got there meanwhile, and may be using its copy.
        if folder.exists() and not is_intact(folder):
            with suppress(FileNotFoundError):
                folder.rename(Path(staging, "damaged"))
        try:
            fresh.rename(folder)
        except OSError:
            if not is_intact(folder):
                raise


def _spec(name: str, folder: Path) -> ModuleSpec:
    spec = importlib.util.spec_from_file_location(name, folder / "__init__.py")
    assert spec is not None
    return spec


def imported(folder: Path, name: str = "") -> ModuleType:
    spec = _spec(name or f"ghgrp_generated_{uuid.uuid4().hex}", folder)
    assert spec.loader is not None
    package = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(package)
    sys.modules[spec.name] = package
    return package
