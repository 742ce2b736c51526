"""Hypothesis profiles, and fixtures for EPA's files, which are read in place."""

import os
from pathlib import Path

import pytest
from filelock import FileLock
from hypothesis import HealthCheck, settings
from lxml import etree

ROOT = Path(__file__).resolve().parent.parent
CACHE = ROOT / "build" / "test-cache"

_UNTIMED = {"deadline": None, "suppress_health_check": [HealthCheck.too_slow]}
settings.register_profile("quick", max_examples=100, derandomize=True, **_UNTIMED)
settings.register_profile(
    "thorough", max_examples=1000, derandomize=False, print_blob=True, **_UNTIMED
)
settings.load_profile("quick")


def pytest_addoption(parser):
    parser.addoption(
        "--bindings",
        metavar="PACKAGE",
        help="check the properties on this generated package instead of EPA's v15.1",
    )


def pytest_terminal_summary(terminalreporter):
    """Print the share of each schema's elements that the properties exercised."""
    totals = {}
    for report in terminalreporter.getreports("passed"):
        if coverage := dict(report.user_properties).get("elements"):
            name, *counts = coverage
            totals.setdefault(name, []).append(counts)
    if totals:
        terminalreporter.section("elements exercised by the properties")
    for name, rows in sorted(totals.items()):
        by_chance, reached, declared = map(sum, zip(*rows, strict=True))
        terminalreporter.line(
            f"{name}: {reached} of {declared} ({reached * 1000 // declared / 10}%)"
            + f", {by_chance} before aiming at the rest" * (by_chance < reached)
        )


@pytest.fixture(scope="session", autouse=True)
def private_cache():
    """Keep generated bindings between runs, but out of the user's own cache."""
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("GHGRP_CACHE_DIR", str(CACHE))
        yield


@pytest.fixture(scope="session")
def shared():
    folder = Path(os.environ.get("GHGRP_SHARED", ROOT.parent / "shared"))
    if not (folder / "epa-schema-v15.1").is_dir():
        reason = "EPA's reference files are absent (see docs/contributing.md)"
        if os.environ.get("GHGRP_REQUIRE_SHARED") == "1":
            pytest.fail(reason)
        pytest.skip(reason)
    return folder


@pytest.fixture(scope="session")
def epa_bundle(shared):
    return shared / "epa-schema-v15.1"


@pytest.fixture(scope="session")
def epa_schema(epa_bundle):
    return etree.XMLSchema(file=str(epa_bundle / "GHG_Final_v15.1.xsd"))


@pytest.fixture(scope="session")
def epa(epa_bundle, private_cache):
    import ghgrp

    with FileLock(CACHE.with_suffix(".lock")):  # one xdist worker generates for all
        return ghgrp.load_bindings(epa_bundle)


@pytest.fixture(scope="session")
def run_cli():
    from typer.testing import CliRunner

    from ghgrp._cli import app

    def run(*args):
        return CliRunner().invoke(app, list(map(str, args)), catch_exceptions=False)

    return run


@pytest.fixture(params=["built-in", "v15.1"])
def bindings(request):
    from ghgrp_bindings import ry2024

    return ry2024 if request.param == "built-in" else request.getfixturevalue("epa")


@pytest.fixture
def check(tmp_path):
    """The findings for a report's bytes, as a user would get them from a file."""
    import ghgrp

    def run(data, bindings=None):
        path = tmp_path / "report.xml"
        path.write_bytes(data)
        return ghgrp.check(path, bindings)

    return run
