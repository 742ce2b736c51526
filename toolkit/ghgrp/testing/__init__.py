"""Hypothesis strategies for any generated package. See docs/testing.md."""

from importlib.util import find_spec as _find_spec

for _name in ("hypothesis", "elementpath"):
    if _find_spec(_name) is None:
        raise ModuleNotFoundError(
            f"ghgrp.testing needs {_name}. Install ghgrp with its `testing` extra; "
            'in a checkout: pip install ".[testing]"',
            name=_name,
        )

from ghgrp.testing._strategies import instances, reports  # noqa: E402

__all__ = ["instances", "reports"]
