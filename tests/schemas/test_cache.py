"""The bindings that `--schema` generates once and keeps."""

import os
import pickle
import subprocess
import sys

import pytest

import ghgrp
from tests.small_bundles import (
    MASTER,
    document,
    element,
    files_of,
    root,
    write_folder,
    xsd,
)

PROGRAM = "import ghgrp, sys; print(*ghgrp.load_bindings(sys.argv[1]).GHG.__slots__)"


@pytest.fixture
def cache(tmp_path):
    return tmp_path / "cache"


@pytest.fixture
def start(tmp_path, cache):
    def start(name="Name"):
        bundle = tmp_path / name
        if not bundle.exists():
            write_folder(bundle, {MASTER: xsd(root(element(name)))})
        return subprocess.Popen(
            [sys.executable, "-c", PROGRAM, bundle],
            env=os.environ | {"GHGRP_CACHE_DIR": str(cache)},
            stdout=subprocess.PIPE,
            text=True,
        )

    return start


def printed(process):
    return process.communicate()[0].strip()


def test_a_bundle_is_generated_once_and_keyed_by_its_content(start, cache):
    assert printed(start()) == "name"
    (folder,) = cache.iterdir()
    first = (folder / "facility.py").stat().st_mtime_ns
    assert printed(start()) == "name"
    assert (folder / "facility.py").stat().st_mtime_ns == first
    assert printed(start("Other")) == "other"


def test_a_damaged_cache_is_rebuilt(start, cache):
    printed(start())
    whole = files_of(cache)
    (folder,) = cache.iterdir()
    for damage in (
        lambda: (folder / "facility.py").write_text("class GHG: __slots__ = ('x',)"),
        lambda: (folder / "schema" / MASTER).unlink(),
        lambda: (folder / "ghgrp-manifest.json").write_text("{"),
    ):
        damage()
        assert printed(start()) == "name"
        assert files_of(cache) == whole


def test_runs_that_fill_it_at_once_leave_one_whole_package(start, cache):
    printed(start())
    whole = files_of(cache)
    cache.rename(cache.with_name("earlier"))
    runs = [start() for _ in range(3)]
    assert [printed(run) for run in runs] == ["name"] * 3
    assert files_of(cache) == whole


def test_a_year_without_a_built_in_schema():
    with pytest.raises(ghgrp.BundleError, match="no built-in schema for 1999"):
        ghgrp.load_bindings(1999)


def test_a_report_unpickles_in_a_new_process(tmp_path, cache, monkeypatch):
    monkeypatch.setenv("GHGRP_CACHE_DIR", str(cache))
    bundle = write_folder(tmp_path / "C#", {MASTER: xsd(root(element("Pickled")))})
    report = ghgrp.loads(document("<Pickled>x</Pickled>"), ghgrp.load_bindings(bundle))
    program = (
        "import pickle, sys; report = pickle.load(sys.stdin.buffer);"
        "import ghgrp; sys.stdout.buffer.write(ghgrp.dumps(report))"
    )

    def unpickled():
        command = [sys.executable, "-c", program]
        return subprocess.run(command, input=pickle.dumps(report), capture_output=True)

    (folder,) = cache.iterdir()
    folder = folder.rename(f"{folder}0")  # as if an earlier ghgrp had generated it
    assert unpickled().stdout == ghgrp.dumps(report)
    (folder / "facility.py").unlink()
    assert b"Call ghgrp.load_bindings with their bundle first" in unpickled().stderr
