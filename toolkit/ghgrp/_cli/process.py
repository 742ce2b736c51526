"""How a command starts and ends: its streams and its signals."""

import atexit
import gc
import io
import os
import signal
import sys
import time
from collections.abc import Iterator
from contextlib import contextmanager, redirect_stderr, redirect_stdout, suppress
from typing import Any, TextIO, cast

from typer.core import TyperGroup

from ghgrp._base.terminal import Screened

_TIDYING_SECONDS = 2


@contextmanager
def screening(*, messages_aside: bool = False) -> Iterator[None]:
    """Let no control character out. Aside, all that is printed goes to standard error."""
    stdout = Screened(sys.stdout, sys.stderr if messages_aside else None)
    with (
        redirect_stdout(cast(TextIO, stdout)),
        redirect_stderr(cast(TextIO, Screened(sys.stderr))),
    ):
        yield


class ScreenedGroup(TyperGroup):
    def main(self, *arguments: Any, **options: Any) -> Any:
        with screening():
            return super().main(*arguments, **options)


@contextmanager
def as_a_process() -> Iterator[None]:
    for name in "stdout", "stderr":
        stream = getattr(sys, name)
        if stream is None:  # it was closed before we started
            setattr(sys, name, io.StringIO())
        elif isinstance(stream, io.TextIOWrapper):
            # A unit's name may hold letters that the terminal's encoding lacks.
            stream.reconfigure(errors="backslashreplace")
    # Or Python would end by searching every loaded class: a fifth of a short run.
    atexit.register(gc.freeze)
    _stop_tidily_on("SIGINT", "SIGTERM", "SIGHUP", "SIGBREAK")
    try:
        yield
    except OSError as error:  # not even a message or the help could be printed
        with suppress(OSError):
            print(f"error: {error.strerror}", file=sys.stderr)
        raise SystemExit(2) from None
    finally:
        for stream in sys.stdout, sys.stderr:
            try:
                stream.flush()
            except OSError:  # or Python would try again, and complain
                os.dup2(os.open(os.devnull, os.O_WRONLY), stream.fileno())


def _stop_tidily_on(*names: str) -> None:
    """Unwind, so that workers end and temporary files go; a repeat does not cut in."""
    times: list[float] = []

    def stop(number: int, _: object) -> None:
        times.append(time.monotonic())
        if len(times) == 1:
            raise SystemExit(128 + number)
        if times[-1] - times[0] > _TIDYING_SECONDS:
            os._exit(128 + number)

    for number in filter(None, (getattr(signal, name, None) for name in names)):
        if signal.getsignal(number) != signal.SIG_IGN:  # as under nohup
            signal.signal(number, stop)
