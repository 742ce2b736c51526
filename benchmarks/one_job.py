"""Run one job on each report. Prints seconds, added peak MiB and findings. Linux only."""

import ctypes
import gc
import re
import sys
from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import Any

import ghgrp
from benchmarks import rivals
from benchmarks.inputs import against_the_rules, against_the_schema
from benchmarks.timing import timed


def prepare(job: str, report: Path, faulty: bool, bindings: Any) -> Callable[[], Any]:
    source, workbook = report, report.with_suffix(f".{faulty}.xlsx")
    if faulty:
        xml = against_the_rules(report.read_bytes())
        source = report.with_suffix(".faulty.xml")
        source.write_bytes(against_the_schema(xml) if job in ("read", "check") else xml)
    if job == "write":
        read = ghgrp.read(report, bindings)
        details = read.facility_site_information[0].facility_site_details
        for unit in (
            details.sub_part_information.sub_part_x.mass_balance_details * faulty
        ):
            for stream in unit.product_feed_stock_details:
                for month in stream.monthly_details:
                    month.month_name = "Someday"
        return partial(ghgrp.write, read, report.with_suffix(".out.xml"))
    if job == "export":
        return partial(
            ghgrp.export, source, workbook, bindings=bindings, overwrite=True
        )
    if job == "build":  # from what the export job left
        out = report.with_suffix(".out.xml")
        return lambda: ghgrp.build(workbook, out, bindings=bindings).findings
    return partial(getattr(ghgrp, job), source, bindings)


def findings_of(run: Callable[[], Any]) -> int:
    try:
        result = run()
    except ghgrp.ReportError as error:
        return len(error.findings)
    return len(result) if isinstance(result, list) else 0


def mebibytes(name: str) -> float:
    found = re.search(rf"{name}:\s*(\d+)", Path("/proc/self/status").read_text())
    assert found
    return int(found[1]) / 1024


def added_memory(run: Callable[[], Any]) -> tuple[float, int]:
    # Give back what was freed before, or the job would reuse it unseen.
    gc.collect()
    ctypes.CDLL(None).malloc_trim(0)
    Path("/proc/self/clear_refs").write_text("5")  # resets the peak
    before = mebibytes("VmRSS")
    findings = findings_of(run)
    return mebibytes("VmHWM") - before, findings


def main(work: str, job: str, faulty: str, *reports: str) -> None:
    bindings = rivals.load("ours", Path(work))
    runs = {name: prepare(job, Path(name), faulty == "1", bindings) for name in reports}
    findings_of(runs.pop(reports[0]))  # the smallest only warms up
    memory = {name: added_memory(run) for name, run in runs.items()}
    jobs = {name: partial(findings_of, run) for name, run in runs.items()}
    longest = timed({"": jobs[reports[-1]]}, rounds=1, turn=0)[""]
    seconds = timed(jobs, rounds=3 if longest > 3 else 9, turn=longest / 2)
    for name in runs:
        print(seconds[name], *memory[name])


if __name__ == "__main__":
    main(*sys.argv[1:])
