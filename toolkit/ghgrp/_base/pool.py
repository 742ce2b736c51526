"""Work through any number of items on all cores, in order and in bounded memory.

`multiprocessing` would run the caller's script again in each worker, lose the whole
pool with one of them, and leave them behind when the caller is killed. So a worker is a
plain child process that lives only as long as its standard input is open.
"""

import os
import pickle
import subprocess
import sys
import threading
from collections import deque
from collections.abc import Callable, Generator, Iterable, Iterator
from concurrent.futures import Future, wait
from contextlib import suppress
from itertools import chain
from queue import SimpleQueue
from typing import Any, NamedTuple, TypeVar

Item = TypeVar("Item")
Result = TypeVar("Result")

_MOST_WORKERS = 61  # Python's own limit on Windows; one parent feeds no more anywhere
_WORTH_WORKERS = 4 * 2**20  # below this, starting them costs more than it saves
_BATCH_BYTES = 2**18
_LEAST_ITEM_BYTES = 2**11
_MOST_PENDING_BYTES = 2**28
_START = (
    f"import sys; sys.path[:] = sys.argv[1:]; from {__name__} import serve; serve()"
)
_BROKEN_PIPE = (OSError, EOFError, pickle.UnpicklingError)


class _Failure(NamedTuple):
    cause: str


class _Batch(NamedTuple):
    items: list[Any]
    size: int
    results: Future[list[Any]]


def in_order(
    work: Callable[[Item], Result],
    items: Iterable[Item],
    *,
    size: Callable[[Item], int],
    failed: Callable[[Item, str], Result],
) -> Generator[Result, None, None]:
    """Yield `work(item)` for each item. Closing the generator ends the workers.

    `work`, the items and the results must pickle, and `work` must not be of `__main__`.
    `size` gives an item's bytes. If `work` raises or its process dies, the result is
    `failed(item, cause)`.
    """
    batches = _batches(items, size)
    ahead: deque[_Batch] = deque()
    is_worth_it = False
    for batch in batches:
        ahead.append(batch)
        if is_worth_it := len(ahead) > 1 and _bytes(ahead) >= _WORTH_WORKERS:
            break
    batches = chain((ahead.popleft() for _ in range(len(ahead))), batches)
    count = _worker_count() if is_worth_it else 1
    queue: SimpleQueue[_Batch | None] = SimpleQueue()
    workers = [_Worker(work, queue) for _ in range(count)] if count > 1 else []
    try:
        for batch in _sent_ahead(batches, queue, count) if workers else batches:
            results = _awaited(batch) if workers else _attempts(work, batch.items)
            for item, result in zip(batch.items, results, strict=True):
                is_failure = isinstance(result, _Failure)
                yield failed(item, result.cause) if is_failure else result
    finally:
        for worker in workers:
            worker.stop()
            queue.put(None)


def _worker_count() -> int:
    allowed = getattr(os, "sched_getaffinity", None)
    cores = len(allowed(0)) if allowed else os.cpu_count() or 1
    has_python = sys.executable and not getattr(sys, "frozen", False)
    return min(cores, _MOST_WORKERS) if has_python else 1


def _batches(items: Iterable[Item], size: Callable[[Item], int]) -> Iterator[_Batch]:
    some, total = [], 0
    for item in items:
        some.append(item)
        total += max(size(item), _LEAST_ITEM_BYTES)
        if total >= _BATCH_BYTES:
            yield _Batch(some, total, Future())
            some, total = [], 0
    if some:
        yield _Batch(some, total, Future())


def _bytes(batches: Iterable[_Batch]) -> int:
    return sum(batch.size for batch in batches)


def _sent_ahead(
    batches: Iterable[_Batch], queue: SimpleQueue[_Batch | None], workers: int
) -> Iterator[_Batch]:
    pending: deque[_Batch] = deque()
    for batch in batches:
        queue.put(batch)
        pending.append(batch)
        while len(pending) > 3 * workers or _bytes(pending) > _MOST_PENDING_BYTES:
            yield pending.popleft()
    yield from pending


def _awaited(batch: _Batch) -> list[Any]:
    while not batch.results.done():
        wait([batch.results], 0.1)  # on Windows, Ctrl-C does not end an endless wait
    return batch.results.result()


def _attempts(work: Callable[[Any], Any], items: list[Any]) -> Iterator[Any]:
    for item in items:
        try:
            yield work(item)
        except Exception as error:
            is_memory = isinstance(error, MemoryError)
            yield _Failure("out of memory" if is_memory else repr(error))


class _Worker:
    """A child process, started on first need, and the thread that talks to it."""

    def __init__(
        self, work: Callable[[Any], Any], queue: SimpleQueue[_Batch | None]
    ) -> None:
        self._work = work
        self._process: subprocess.Popen[bytes] | None = None
        self._can_start = True
        self._is_stopped = False
        self._starting = threading.Lock()
        threading.Thread(target=self._run, args=[queue], daemon=True).start()

    def stop(self) -> None:
        with self._starting:
            self._is_stopped = True
            if process := self._process:
                process.kill()
                process.wait()

    def _run(self, queue: SimpleQueue[_Batch | None]) -> None:
        while (batch := queue.get()) and not self._is_stopped:
            try:
                batch.results.set_result(self._results(batch.items))
            except Exception as error:
                batch.results.set_exception(error)
        self._bury()

    def _results(self, items: list[Any], is_retry: bool = False) -> list[Any]:
        if not self._process and self._can_start:
            self._start()
        if self._is_stopped:
            return []
        if not self._process:
            return list(_attempts(self._work, items))
        try:
            results: list[Any] = self._ask(items)
            return results
        except _BROKEN_PIPE:
            status = self._bury()
        if is_retry:
            return [_Failure(f"its process ended with status {status}")]
        # Only the item that ends a process a second time is to blame.
        return [result for item in items for result in self._results([item], True)]

    def _start(self) -> None:
        try:
            with self._starting:
                if self._is_stopped:
                    return
                # Off the terminal, Ctrl-C does not reach it: the caller decides.
                self._process = subprocess.Popen(
                    [sys.executable, "-c", _START, *map(str, sys.path)],
                    stdin=subprocess.PIPE,
                    stdout=subprocess.PIPE,
                    stderr=subprocess.DEVNULL,
                    start_new_session=True,
                    creationflags=getattr(subprocess, "CREATE_NO_WINDOW", 0),
                )
            self._ask(self._work)
        except _BROKEN_PIPE:
            self._bury()
            self._can_start = False  # so the thread does the work itself

    def _ask(self, message: object) -> Any:
        assert self._process and self._process.stdin and self._process.stdout
        self._process.stdin.write(pickle.dumps(message))
        self._process.stdin.flush()
        return pickle.load(self._process.stdout)

    def _bury(self) -> int | None:
        process, self._process = self._process, None
        if process is None:
            return None
        with suppress(OSError), process:  # leaving it closes the pipes, and waits
            process.kill()
        return process.wait()


def serve() -> None:
    """A worker's life: take the function, then answer each batch."""
    requests, answers = os.fdopen(os.dup(0), "rb"), os.fdopen(os.dup(1), "wb")
    # A stray print would garble the answers. And on Windows, loading a library can
    # hang while a thread waits on standard input.
    for standard in 0, 1:
        os.dup2(os.open(os.devnull, os.O_RDWR), standard)
    inbox: SimpleQueue[Any] = SimpleQueue()

    def listen() -> None:
        try:
            while True:
                inbox.put(pickle.load(requests))
        finally:
            os._exit(1)  # the parent is gone, however it went

    threading.Thread(target=listen, daemon=True).start()
    work = inbox.get()
    answer: list[Any] = []
    while True:
        answers.write(pickle.dumps(answer))
        answers.flush()
        answer = list(_attempts(work, inbox.get()))
