"""Bindings for the same bundle from stock xsdata and from generateDS."""

import importlib
import os
import subprocess
import sys
from pathlib import Path
from types import ModuleType

SCRIPTS = Path(sys.executable).parent


def generate_stock(master: Path, folder: Path) -> None:
    """As one module: the default layout stops on EPA's circular includes."""
    folder.mkdir(parents=True, exist_ok=True)
    style = ["--structure-style", "single-package"]
    subprocess.run(
        [SCRIPTS / "xsdata", "generate", master, "--package", "stock", *style],
        cwd=folder,
        env=os.environ | {"PATH": f"{SCRIPTS}{os.pathsep}{os.environ['PATH']}"},
        check=True,
        capture_output=True,
    )


def generate_ds(master: Path, folder: Path) -> None:
    """It takes minutes, so an earlier run's module is kept."""
    module, partial = folder / "generate_ds.py", folder / "partial.py"
    if not module.exists():
        folder.mkdir(parents=True, exist_ok=True)
        command = [SCRIPTS / "generateDS", "-q", "-f", "-o", partial, master]
        subprocess.run(command, check=True, capture_output=True)
        partial.rename(module)


def load(name: str, folder: Path) -> ModuleType:
    sys.path.insert(0, str(folder))
    return importlib.import_module(name)
