"""Best-of-several timing, and tables of the results."""

import subprocess
import sys
import time
from collections.abc import Callable, Iterable, Sequence
from typing import Any


def best(jobs: dict[str, Callable[[], object]], rounds: int) -> dict[str, float]:
    """Seconds for each job. They take turns, so that noise falls on all alike."""
    times: dict[str, list[float]] = {name: [] for name in jobs}
    for _ in range(rounds):
        for name, job in jobs.items():
            start = time.perf_counter()
            result = job()
            times[name].append(time.perf_counter() - start)
            del result
    return {name: min(seconds) for name, seconds in times.items()}


def python(*arguments: object, **options: Any) -> str:
    command = [sys.executable, *map(str, arguments)]
    return subprocess.check_output(command, text=True, **options)


def table(title: str, header: Sequence[str], rows: Iterable[Sequence[object]]) -> None:
    print(f"\n## {title}\n")
    for row in (header, ["---"] * len(header), *rows):
        print(f"| {' | '.join(map(str, row))} |", flush=True)


def milliseconds(seconds: float) -> str:
    return f"{seconds * 1000:,.{1 if seconds < 0.1 else 0}f}"
