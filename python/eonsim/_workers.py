"""A process for each run of a Python strategy.

It is forked, so the strategy need not be picklable, and every run finds it as the caller left it.
"""

from __future__ import annotations

import contextlib
import os
import pickle
import signal
import sys
import traceback
from typing import Callable, NoReturn

from . import _native
from .errors import SimulationError


class RemoteTraceback(Exception):
    """The cause of an exception that was raised in another process: its traceback there."""


def _flush_output() -> None:
    for stream in (sys.stdout, sys.stderr):
        with contextlib.suppress(AttributeError, OSError, ValueError):
            stream.flush()


def _describe(error: BaseException) -> bytes:
    text = "".join(traceback.format_exception(error))
    pickled = b""
    if isinstance(error, (Exception, KeyboardInterrupt)):
        with contextlib.suppress(Exception):
            pickled = pickle.dumps(error)
    return pickle.dumps((pickled, repr(error), text))


def _work(job: Callable[[], None], report: int, parent: int) -> NoReturn:
    try:
        signal.signal(signal.SIGINT, signal.SIG_IGN)  # The parent hears it, and ends this.
        _native.end_with_parent()
        if torch := sys.modules.get("torch"):
            torch.set_num_threads(1)  # Its pool of threads does not survive a fork.
        if os.getppid() == parent:
            job()
        os.write(report, b"done")
    except BaseException as error:
        with open(report, "wb") as pipe:
            pipe.write(_describe(error))
    finally:
        _flush_output()
        os._exit(0)


class Workers:
    """Each is known by a descriptor, which becomes readable when it ends."""

    def __init__(self) -> None:
        self.running: dict[int, tuple[int, str]] = {}

    def start(self, job: Callable[[], None], name: str) -> None:
        _flush_output()
        parent = os.getpid()
        reading, writing = os.pipe()
        mask = signal.pthread_sigmask(signal.SIG_BLOCK, [signal.SIGINT])
        try:
            process = os.fork()
            if process == 0:
                _work(job, writing, parent)
            self.running[reading] = process, name
        finally:
            os.close(writing)
            if reading not in self.running:
                os.close(reading)
            signal.pthread_sigmask(signal.SIG_SETMASK, mask)

    def _reap(self, descriptor: int) -> int:
        process, _ = self.running.pop(descriptor)
        os.close(descriptor)
        try:
            return os.waitstatus_to_exitcode(os.waitpid(process, 0)[1])
        except ChildProcessError:  # The caller ignores SIGCHLD.
            return 0

    def collect(self, descriptor: int) -> None:
        """Raises what the job raised."""
        _, name = self.running[descriptor]
        with open(descriptor, "rb", closefd=False) as pipe:
            report = pipe.read()
        status = self._reap(descriptor)
        if report == b"done":
            return
        if not report or status != 0:
            end = signal.strsignal(-status) if status < 0 else f"status {status}"
            raise SimulationError(f"{name}: its process ended ({end}); debug it with jobs=0")
        pickled, summary, text = pickle.loads(report)
        error: BaseException = SimulationError(f"{name}: it raised {summary}")
        with contextlib.suppress(Exception):
            error = pickle.loads(pickled)
        raise error from RemoteTraceback(f"in {name}:\n{text}")

    def end_all(self) -> None:
        for process, _ in self.running.values():
            with contextlib.suppress(ProcessLookupError):
                os.kill(process, signal.SIGKILL)
        for descriptor in list(self.running):
            self._reap(descriptor)
