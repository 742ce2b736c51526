import itertools
import os
import subprocess
import sys
from contextlib import closing

import pytest

from ghgrp._base import pool

LARGE = 2**16  # four to a batch, and 64 are worth the workers


@pytest.fixture(autouse=True)
def two_cores(monkeypatch):
    monkeypatch.setattr(os, "sched_getaffinity", lambda _: {0, 1}, raising=False)


def halve(number):
    print("noise")
    if number == 13:
        os._exit(7)
    return 1 / 0 if number == 21 else (number // 2, os.getpid())


def run(items, work=halve):
    return pool.in_order(work, items, size=lambda _: LARGE, failed=lambda *why: why)


def test_a_dead_worker_or_an_error_costs_one_item():
    results = list(run(range(100)))
    assert results.pop(21) == (21, "ZeroDivisionError('division by zero')")
    assert results.pop(13) == (13, "its process ended with status 7")
    halves, processes = zip(*results, strict=True)
    assert list(halves) == [n // 2 for n in range(100) if n not in (13, 21)]
    assert os.getpid() not in processes


@pytest.mark.skipif(os.name == "nt", reason="it asks for processes with signal 0")
def test_it_reads_little_ahead_and_closing_ends_the_workers():
    endless = itertools.count(100)
    with closing(run(endless)) as results:
        processes = {process for _, process in itertools.islice(results, 500)}
    assert next(endless) < 700
    for process in processes:
        with pytest.raises(ProcessLookupError):
            os.kill(process, 0)


def test_little_work_starts_no_process():
    assert {process for _, process in run(range(12))} == {os.getpid()}


def test_the_work_is_done_even_if_no_process_can_start(monkeypatch):
    monkeypatch.setattr(sys, "executable", "absent")
    assert list(run(range(100), str)) == list(map(str, range(100)))


def test_at_most_61_workers(monkeypatch):
    monkeypatch.delattr(os, "sched_getaffinity")
    monkeypatch.setattr(os, "cpu_count", lambda: 128)
    assert pool._worker_count() == 61


def test_a_script_needs_no_main_guard(tmp_path):
    (tmp_path / "script.py").write_text(
        "from ghgrp._base.pool import in_order\n"
        "print('once')\n"
        "print(sum(in_order(abs, range(-9999, 0), size=abs, failed=print)))"
    )
    printed = subprocess.check_output([sys.executable, tmp_path / "script.py"])
    assert printed.split() == [b"once", b"49995000"]
