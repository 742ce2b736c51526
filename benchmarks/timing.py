"""Timing, and tables of the results."""

import subprocess
import sys
import time
from collections.abc import Callable, Iterable, Sequence
from statistics import median, quantiles
from typing import Any


def timed(
    jobs: dict[str, Callable[[], object]], rounds: int, turn: float
) -> dict[str, float]:
    """Median seconds for a call of each job."""
    return {name: median(each) for name, each in by_round(jobs, rounds, turn).items()}


def by_round(
    jobs: dict[str, Callable[[], object]], rounds: int, turn: float
) -> dict[str, list[float]]:
    """Seconds for a call of each job, in each round.

    The jobs take turns, and a short one repeats for `turn` seconds. So a machine whose
    speed drifts treats them alike, which a best-of-several would not.
    """
    times: dict[str, list[float]] = {name: [] for name in jobs}
    for _ in range(rounds):
        for name, job in jobs.items():
            if turn and min(times[name], default=turn + 1) < turn:
                job()  # untimed, as it tidies up the heap that the last job left
            start, calls = time.perf_counter(), 0
            while not calls or time.perf_counter() - start < turn:
                job()
                calls += 1
            times[name].append((time.perf_counter() - start) / calls)
    return times


def ratio(above: Sequence[float], below: Sequence[float], places: int = 1) -> str:
    """The median of the rounds' own ratios, and the range of their middle half."""
    ratios = [a / b for a, b in zip(above, below, strict=True)]
    low, middle, high = quantiles(ratios, method="inclusive")
    return f"{middle:.{places}f} ({low:.{places}f} to {high:.{places}f})"


def python(*arguments: object, **options: Any) -> str:
    command = [sys.executable, *map(str, arguments)]
    return subprocess.check_output(command, text=True, **options)


def table(title: str, header: Sequence[str], rows: Iterable[Sequence[object]]) -> None:
    print(f"\n## {title}\n")
    for row in (header, ["---"] * len(header), *rows):
        print(f"| {' | '.join(map(str, row))} |", flush=True)


def milliseconds(seconds: float) -> str:
    return f"{seconds * 1000:,.{1 if seconds < 0.1 else 0}f}"
