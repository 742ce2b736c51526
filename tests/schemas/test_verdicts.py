"""A cached package keeps the tests that it has passed, and no others."""

import uuid

import pytest

import ghgrp
from ghgrp._schemas.verdicts import passes
from ghgrp_bindings import ry2024
from ghgrp_generator._surface import is_intact


@pytest.fixture
def name():
    return uuid.uuid4().hex  # the tests' cache outlives a run


@pytest.fixture(scope="module")
def cached():
    return ghgrp.load_bindings(ry2024.SCHEMA_PATH)


def test_a_pass_is_kept_and_a_failure_is_not(cached, name):
    assert not passes(cached, lambda: False, name, [])
    assert passes(cached, lambda: True, name, [])
    assert passes(cached, lambda: False, name, [])
    assert is_intact(cached.SCHEMA_PATH.parent.parent)


def test_another_name_or_a_changed_file_is_tested_anew(cached, name, tmp_path):
    code = tmp_path / "code.py"
    code.write_text("old")
    assert passes(cached, lambda: True, name, [code])
    assert not passes(cached, lambda: False, f"{name} too", [code])
    code.write_text("new")
    assert not passes(cached, lambda: False, name, [code])


def test_nothing_is_kept_for_a_package_outside_the_cache(name):
    assert passes(ry2024, lambda: True, name, [])
    assert not passes(ry2024, lambda: False, name, [])
