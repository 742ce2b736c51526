"""Fixtures for EPA's reference files, which are read in place and never committed."""

import os
from pathlib import Path

import pytest
from lxml import etree

ROOT = Path(__file__).resolve().parent.parent


@pytest.fixture(scope="session", autouse=True)
def private_cache():
    """Keep generated bindings between runs, but out of the user's own cache."""
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("GHGRP_CACHE_DIR", str(ROOT / "build" / "test-cache"))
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

    return ghgrp.load_bindings(epa_bundle)


@pytest.fixture(scope="session")
def run_cli():
    from typer.testing import CliRunner

    from ghgrp._cli import app

    def run(*args):
        return CliRunner().invoke(app, list(map(str, args)), catch_exceptions=False)

    return run
