"""What ten times the input, or a thousand files, cost in time and memory."""

import shutil
from pathlib import Path

from benchmarks.timing import python, table

JOBS = ["read", "write", "check", "export", "build"]

# A process starts with its parent's peak memory, so a small one stands between.
_MEASURED = """
import resource, subprocess, sys, time
start = time.perf_counter()
subprocess.run([sys.executable, *sys.argv[1:]], stdout=subprocess.DEVNULL, check=True)
used = resource.getrusage(resource.RUSAGE_CHILDREN)
print(time.perf_counter() - start, used.ru_utime + used.ru_stime, used.ru_maxrss / 1024)
"""


def tenfold(work: Path, reports: dict[str, Path]) -> None:
    def row(job: str, faulty: bool) -> list[str]:
        arguments = (work, job, int(faulty), *reports.values())
        printed = python("-m", "benchmarks.one_job", *arguments).split()
        time, memory, found, time_10, memory_10, found_10 = map(float, printed)
        return [
            f"{job}, faulty" if faulty else job,
            f"{found:,.0f} to {found_10:,.0f}" if found else "none",
            f"{time:.2f} to {time_10:.2f}",
            f"{time_10 / time:.1f}",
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
        wall, busy, memory = map(float, python("-c", _MEASURED, *command).split())
        rows.append([count, f"{wall:.1f}", f"{busy / wall:.1f}", f"{memory:.0f}"])
    header = ["Files", "Seconds", "Cores busy", "Largest process, MiB"]
    table("Checking many typical reports", header, rows)
