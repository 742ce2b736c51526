"""Workbooks: a template to fill in, the report built from it, and the way back.

    files -> sheets (_storage) -> records (_reading) -> equations -> objects (_objects)
    -> totals -> checks, with each finding on its cell (_cell_places)

The sheets and columns come from the bindings (_layout).
"""

from ._build import Built, build
from ._export import export, template

__all__ = ["Built", "build", "export", "template"]
