"""What ten times the input, or a thousand files, cost in time and memory."""

import os
import shutil
import subprocess
import sys
import time
from pathlib import Path

from .timing import python, table

JOBS = ["read", "write", "check", "export", "build"]


def tenfold(work: Path, reports: dict[str, Path]) -> None:
    rows = []
    for faulty in (False, True):
        for job in JOBS:
            costs = []
            for size in ("large", "tenfold"):
                arguments = (work, job, reports["typical"], reports[size], int(faulty))
                costs.append(
                    [
                        *map(
                            float,
                            python("-m", "benchmarks.one_job", *arguments).split(),
                        )
                    ]
                )
            (time_1, memory_1, faults_1), (time_10, memory_10, faults_10) = costs
            name = (
                f"{job}, {faults_1:,.0f} and {faults_10:,.0f} faults" if faulty else job
            )
            rows.append(
                [
                    name,
                    *(f"{time_1:.2f}", f"{time_10:.2f}", f"{time_10 / time_1:.1f}"),
                    *(
                        f"{memory_1:.0f}",
                        f"{memory_10:.0f}",
                        f"{memory_10 / memory_1:.1f}",
                    ),
                ]
            )
    header = ["", "s", "s at 10x", "ratio", "MiB", "MiB at 10x", "ratio"]
    table("Ten times the input", header, rows)


def many_files(work: Path, master: Path, report: Path) -> None:
    rows = []
    for count in (1, 250, 1000):  # the first run fills the cache
        folder = work / "many"
        shutil.rmtree(folder, ignore_errors=True)
        folder.mkdir()
        for number in range(count):
            shutil.copy(report, folder / f"{number}.xml")
        command = [sys.executable, "-m", "ghgrp", "check", folder, "--schema", master]
        start = time.perf_counter()
        process = subprocess.Popen(command, stdout=subprocess.DEVNULL)
        _, status, usage = os.wait4(process.pid, 0)
        wall = time.perf_counter() - start
        assert status == 0
        cores = (usage.ru_utime + usage.ru_stime) / wall
        rows.append([count, f"{wall:.1f}", f"{cores:.1f}", usage.ru_maxrss // 1024])
    header = ["files", "s", "cores busy", "largest process, MiB"]
    table("Checking many typical reports", header, rows[1:])
