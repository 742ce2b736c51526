"""Write a package of typed classes for a schema bundle."""

from collections.abc import Callable
from pathlib import Path

from ghgrp._base.files import StrPath
from ghgrp_generator._surface import (
    check_replaceable,
    open_bundle,
    package_folder,
    render,
    write_package,
)


def generate(
    bundle: StrPath,
    out: StrPath,
    package: str,
    *,
    progress: Callable[[str, int, int], None] | None = None,
) -> Path:
    """Write `package` into the folder `out`, and return the package's folder.

    `bundle` is EPA's zip, its folder or its master XSD. `progress` is told each
    step's name, the steps done and the steps in all. On a `BundleError` any
    previous package is left whole.
    """
    folder = package_folder(Path(out), package)
    check_replaceable(folder)  # now, rather than after half a minute's work
    files = render(open_bundle(Path(bundle)), progress or (lambda *_: None))
    write_package(files, folder)
    return folder
