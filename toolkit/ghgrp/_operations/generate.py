"""Write a package of typed classes for a schema bundle."""

import warnings
from collections.abc import Callable
from pathlib import Path

from ghgrp._base.files import StrPath
from ghgrp._operations.common.lost import lost_checks
from ghgrp._schemas.cache import imported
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
    root: str = "GHG",
    progress: Callable[[str, int, int], None] | None = None,
) -> Path:
    """Write `package` into the folder `out`, and return the package's folder.

    `bundle` is EPA's zip, its folder or its master XSD, and `root` the documents' root
    element. `progress` is told each step's name, the steps done and the steps in all.
    A warning names each element that gets no typed fields, and each lost check.
    On a `BundleError`
    any previous package is left whole.
    """
    folder = package_folder(Path(out), package)
    check_replaceable(folder)  # now, rather than after half a minute's work
    files = render(open_bundle(Path(bundle), root), progress or (lambda *_: None))
    write_package(files, folder)
    for message in lost_checks(imported(folder)) if root == "GHG" else ():
        warnings.warn(message, stacklevel=2)
    return folder
