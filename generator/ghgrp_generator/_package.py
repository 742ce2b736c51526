"""Put a package on disk whole or not at all, and never over somebody else's files."""

import errno
import hashlib
import json
import keyword
import os
import shutil
import uuid
from pathlib import Path

from ghgrp_generator._errors import BundleError
from ghgrp_generator._swap import swap_in

MANIFEST = "ghgrp-manifest.json"


def package_folder(out: str | Path, package: str) -> Path:
    parts = package.split(".")
    if not all(part.isidentifier() and not keyword.iskeyword(part) for part in parts):
        raise BundleError(
            f"{package!r} cannot be imported as a Python package. "
            "Use letters, digits and underscores, such as epa_v15_1."
        )
    return Path(out).joinpath(*parts)


def with_manifest(files: dict[str, bytes]) -> dict[str, bytes]:
    digests = {name: _digest(data) for name, data in sorted(files.items())}
    return files | {MANIFEST: (json.dumps(digests, indent=1) + "\n").encode()}


def read_folder(folder: Path) -> dict[str, bytes]:
    return {name: (folder / name).read_bytes() for name in _file_names(folder)}


def is_intact(folder: Path) -> bool:
    """Whether `folder` holds a package exactly as it was written."""
    try:
        files = read_folder(folder)
    except OSError:
        return False
    manifest = files.pop(MANIFEST, None)
    return manifest == with_manifest(files)[MANIFEST]


def check_replaceable(folder: Path) -> None:
    if not folder.exists() and not folder.is_symlink():
        return
    if folder.is_symlink() or not folder.is_dir():
        raise BundleError(
            f"{folder} exists and is not a package that ghgrp wrote. "
            "Choose another --out or --package."
        )
    try:
        ours = {MANIFEST, *json.loads((folder / MANIFEST).read_bytes())}
    except (OSError, ValueError, TypeError):
        ours = set()
    if foreign := sorted(set(_file_names(folder)) - ours):
        raise BundleError(
            f"{folder} holds files that ghgrp did not write ({foreign[0]}), so it is "
            "left as it is. Move them, or choose another --out or --package."
        )
    if Path.cwd().is_relative_to(folder.resolve()):
        cause = "It is replaced whole, so run this from a folder outside it"
        raise OSError(errno.EBUSY, cause, str(folder))
    for path in (folder, *(folder / name for name in _file_names(folder))):
        if not (os.access(path, os.W_OK) and path.stat().st_mode & 0o222):
            raise PermissionError(errno.EACCES, "It is read-only", str(path))


def write_package(files: dict[str, bytes], folder: Path) -> None:
    check_replaceable(folder)
    folder.parent.mkdir(parents=True, exist_ok=True)
    fresh = folder.parent / f".{folder.name}.{uuid.uuid4().hex}.new"
    try:
        for name, data in with_manifest(files).items():
            (fresh / name).parent.mkdir(parents=True, exist_ok=True)
            (fresh / name).write_bytes(data)
        swap_in(fresh, folder, _previous(folder))
    except OSError as error:
        cause = error.strerror
        if hasattr(error, "winerror") and isinstance(error, PermissionError):
            cause = f"{cause}. Close any program or window that has the folder open"
        raise OSError(error.errno, cause, str(folder)) from None
    finally:
        shutil.rmtree(fresh, ignore_errors=True)


def _previous(folder: Path) -> Path:
    return folder.with_name(f"{folder.name}.ghgrp-previous")


def _file_names(folder: Path) -> list[str]:
    paths = (path.relative_to(folder) for path in folder.rglob("*") if path.is_file())
    return [
        path.as_posix()
        for path in paths
        if "__pycache__" not in path.parts and path.name != ".DS_Store"
    ]


def _digest(data: bytes) -> str:
    return hashlib.sha256(data).hexdigest()
