"""What docs/performance.md promises of a run that fails, is interrupted or is killed.

Each job is cut short at every one of its changes to the disk in turn.
"""

import contextlib
import itertools
import os
import shutil
import sys
from pathlib import Path

import pytest

import ghgrp
from ghgrp._base.folders import UNFINISHED
from ghgrp_generator import _package, _swap
from tests.small_bundles import files_of

OLD, NEW = (Path(f"examples/subpart_{name}.xml").absolute() for name in ("pp", "d"))
STEPS = ("rename", "replace", "unlink", "mkdir", "fsync")

needs_fork = pytest.mark.skipif(not hasattr(os, "fork"), reason="it forks")


def workbook(name):
    """Rendering is done once, since only the writing is tried."""
    from ghgrp._workbook.formats import storage

    pages = []
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(storage, "write", lambda _, given: pages.append(given))
        for report in OLD, NEW:
            ghgrp.export(report, name)
    return lambda home, version: storage.write(home / name, pages[version])


def package(home, version):
    files = {"__init__.py": b"%d" % version, f"schema/{version}.xsd": b""}
    _package.write_package(files, home / "package")


@pytest.fixture
def job(request, monkeypatch):
    if request.param == "two renames":
        monkeypatch.setattr(_swap, "_exchanged", lambda *_: False)
    is_workbook = request.param in ("a.json", "csv")
    return workbook(request.param) if is_workbook else package


def cut_short(patch, number, fault):
    count = itertools.count()

    def wrapped(real):
        return lambda *a, **k: fault() if next(count) == number else real(*a, **k)

    for step in STEPS:
        patch.setattr(os, step, wrapped(getattr(os, step)))


def visible(home):
    files = files_of(home).items()
    return {name: data for name, data in files if "/." not in f"/{name}"}


def versions(job, tmp_path):
    for version in 0, 1:
        (tmp_path / str(version)).mkdir()
        job(tmp_path / str(version), version)
    return files_of(tmp_path / "0"), files_of(tmp_path / "1")


def killed_runs(job, tmp_path):
    for number in itertools.count():
        home = shutil.copytree(tmp_path / "0", tmp_path / f"run {number}")
        if not (child := os.fork()):
            try:
                cut_short(pytest.MonkeyPatch(), number, lambda: os._exit(9))
                job(home, 1)
            finally:
                os._exit(0)
        if os.waitpid(child, 0)[1] == 0:
            assert number > 1
            return
        yield home


@pytest.mark.parametrize("error", [OSError(28, "No space left"), KeyboardInterrupt()])
@pytest.mark.parametrize(
    "job", ["a.json", "csv", "package", "two renames"], indirect=True
)
def test_an_error_or_ctrl_c_leaves_the_old_files_or_the_new(job, error, tmp_path):
    old, new = versions(job, tmp_path)
    for number in itertools.count():
        home, faults = shutil.copytree(tmp_path / "0", tmp_path / f"run {number}"), []

        def fault(faults=faults):
            faults.append(error)
            raise error

        with pytest.MonkeyPatch.context() as patch, contextlib.suppress(type(error)):
            cut_short(patch, number, fault)
            job(home, 1)
        # Only a fault in the last tidying up can leave anything more.
        assert files_of(home) == old or new.items() <= files_of(home).items()
        if not faults:
            break
    assert number > 1 and files_of(home) == new


@needs_fork
@pytest.mark.parametrize("job", ["a.json", "package"], indirect=True)
def test_a_kill_leaves_the_old_file_or_the_new(job, tmp_path):
    if job is package and sys.platform != "linux":
        pytest.skip("only Linux exchanges two folders")
    either = versions(job, tmp_path)
    assert all(visible(home) in either for home in killed_runs(job, tmp_path))


@needs_fork
@pytest.mark.parametrize("job", ["two renames"], indirect=True)
def test_a_kill_between_two_renames_leaves_the_old_package_in_sight(job, tmp_path):
    old, new = versions(job, tmp_path)
    previous = files_of(tmp_path / "0" / "package")
    gaps = 0
    for home in killed_runs(job, tmp_path):
        if not (home / "package").exists():
            gaps += 1
            assert files_of(home / "package.ghgrp-previous") == previous
        job(home, 1)
        assert visible(home) == new != old
    assert gaps == 1


@needs_fork
@pytest.mark.parametrize("job", ["csv"], indirect=True)
def test_sheets_mixed_by_a_kill_are_never_built(job, tmp_path):
    old, new = versions(job, tmp_path)
    mixed = [
        run for run in killed_runs(job, tmp_path) if visible(run) not in (old, new)
    ]
    assert mixed
    for home in mixed:
        assert files_of(home / "csv" / UNFINISHED) == files_of(tmp_path / "0" / "csv")
        with pytest.raises(ghgrp.ReportError, match=f"old ones are in {UNFINISHED}"):
            ghgrp.build(home / "csv")
    ghgrp.export(NEW, mixed[-1] / "csv", overwrite=True)
    assert visible(mixed[-1]) == new
