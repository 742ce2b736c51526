import pytest

import ghgrp
from ghgrp_bindings import ry2024


@pytest.fixture(params=["built-in", "epa"])
def bindings(request):
    return request.getfixturevalue("epa") if request.param == "epa" else ry2024


@pytest.fixture
def check(tmp_path):
    """The findings for a report's bytes, as a user would get them from a file."""

    def run(data, bindings=None):
        path = tmp_path / "report.xml"
        path.write_bytes(data)
        return ghgrp.check(path, bindings)

    return run
