"""What ten times the input, or a thousand files, cost in time and memory."""

import os
import shutil
import subprocess
import sys
import time
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple

from benchmarks.timing import python, table

JOBS = ["read", "write", "check", "export", "build"]


class Measured(NamedTuple):
    seconds: float
    cores: float
    mebibytes: float


def measured(*arguments: object) -> Measured:
    """Run Python. Memory is the peak of its own and its workers' together."""
    before, start, peak = os.times(), time.perf_counter(), 0.0
    command = [sys.executable, *map(str, arguments)]
    with subprocess.Popen(command, stdout=subprocess.DEVNULL) as process:
        while process.poll() is None:
            peak = max(peak, _resident(process.pid))
            with suppress(subprocess.TimeoutExpired):
                process.wait(0.25)
    if process.returncode:
        raise subprocess.CalledProcessError(process.returncode, command)
    seconds, after = time.perf_counter() - start, os.times()
    busy = sum(after[2:4]) - sum(before[2:4])
    return Measured(seconds, busy / seconds, peak)


def _resident(pid: int) -> float:
    """Of a process and its children."""
    pages = 0
    for process in Path("/proc").glob("[0-9]*"):
        with suppress(OSError):  # it has just ended
            parent = (process / "stat").read_text().rpartition(")")[2].split()[1]
            if str(pid) in (process.name, parent):
                pages += int((process / "statm").read_text().split()[1])
    return pages * os.sysconf("SC_PAGE_SIZE") / 2**20


def tenfold(work: Path, reports: dict[str, Path]) -> None:
    def row(job: str, faulty: bool) -> list[str]:
        arguments = (work, job, int(faulty), *reports.values())
        printed = python("-m", "benchmarks.one_job", *arguments).split()
        took, memory, found, took_10, memory_10, found_10 = map(float, printed)
        return [
            f"{job}, faulty" if faulty else job,
            f"{found:,.0f} to {found_10:,.0f}" if found else "none",
            f"{took:.2f} to {took_10:.2f}",
            f"{took_10 / took:.1f}",
            f"{memory:.0f} to {memory_10:.0f}",
            f"{memory_10 / memory:.1f}",
        ]

    rows = [row(job, faulty) for faulty in (False, True) for job in JOBS]
    header = ["", "Findings", "Seconds", "Ratio", "MiB", "Ratio"]
    table("Ten times the input", header, rows)


def many_files(work: Path, master: Path, report: Path) -> None:
    rows = []
    folder = work / "many"
    for count in (250, 1000):
        shutil.rmtree(folder, ignore_errors=True)
        folder.mkdir()
        for number in range(count):
            shutil.copy(report, folder / f"{number}.xml")
        command = ("-m", "ghgrp", "check", folder, "--schema", master)
        wall, cores, memory = measured(*command)
        rows.append([count, f"{wall:.1f}", f"{cores:.1f}", f"{memory:.0f}"])
    header = ["Files", "Seconds", "Cores busy", "MiB, all processes"]
    table("Checking many typical reports", header, rows)
