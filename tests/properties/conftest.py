import importlib
from pathlib import Path

import pytest

import ghgrp
from ghgrp_bindings import YEARS
from tests.properties.subjects import Subject, subparts_of


def pytest_generate_tests(metafunc):
    """`letters` is each subpart of the bundle under test."""
    if "letters" in metafunc.fixturenames:
        # The built-in bundles name v15.1's subparts, so collecting needs no generating.
        bindings = _given(metafunc.config) or ghgrp.load_bindings(YEARS[-1])
        metafunc.parametrize("letters", subparts_of(bindings))


def _given(config):
    name = config.getoption("--bindings")
    return name and importlib.import_module(name)


@pytest.fixture(scope="session")
def bundle(request):
    """The package given with --bindings, or else that of EPA's v15.1."""
    if bindings := _given(request.config):
        return Subject(bindings, bindings.SCHEMA_PATH)
    master = request.getfixturevalue("epa_bundle") / "GHG_Final_v15.1.xsd"
    return Subject(request.getfixturevalue("epa"), master)


@pytest.fixture(scope="session")
def facets(private_cache):
    """Our own bundle of what EPA's does not use."""
    master = Path(__file__).parent / "bundle" / "GHG_Final_facets.xsd"
    return Subject(ghgrp.load_bindings(master), master)
