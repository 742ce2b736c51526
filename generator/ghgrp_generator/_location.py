"""Name a schema's file for libxml2."""

from pathlib import Path


def location(path: Path) -> str:
    """Before its 2.13, these two signs would end the path."""
    return path.absolute().as_uri() if {"#", "?"} & set(str(path)) else str(path)
