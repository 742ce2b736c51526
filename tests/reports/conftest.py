import pytest

from ghgrp_bindings import ry2024


@pytest.fixture(params=["built-in", "v15.1"])
def bindings(request):
    return ry2024 if request.param == "built-in" else request.getfixturevalue("epa")
