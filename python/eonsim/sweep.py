"""Runs a study into a database."""

from __future__ import annotations

import contextlib
import os
import pathlib
import selectors
import threading
from typing import Callable, Mapping

from . import _native
from ._arguments import Path, Settings, as_overrides, whole_number
from ._identity import warning_of_changes
from ._serving import TASK, Task, serve
from ._workers import Workers
from .errors import InputError, warn_of
from .results import Results
from .simulation import Choice, Simulation
from .strategy import Strategy

_TICK_S = 0.1


class _Sweep:
    """The engine sweeps on a thread, and asks this one for the runs of Python's strategies."""

    def __init__(self, config: bytes, overrides: list[bytes], strategies: dict[str, Strategy],
                 identities: list[tuple[str, str]], pipe: tuple[int, int]):
        self.tasks, self.posting = pipe
        self.engine = _native.Sweep(config, overrides, identities, self.posting)
        self.study = _native.Study(config, overrides, False) if strategies else None
        self.functions = [each.function for each in strategies.values()]
        self.workers = Workers()
        self.points: list[tuple[str, str, float, str]] = []
        self.error: Exception | None = None
        self.has_ended = False

    def sweep(self, database: Path, threads: int) -> None:
        try:
            self.points = self.engine.run(os.fsencode(database), threads)
        except Exception as error:
            self.error = error
        finally:
            self.has_ended = True
            os.close(self.posting)

    def take_task(self, forks: bool, tick: Callable[[], None]) -> None:
        message = os.read(self.tasks, TASK.size)
        if not message or not self.study:
            return
        task = Task.read(message)
        function = self.functions[task.hosted]
        with open(task.descriptor, "wb", buffering=0) as pipe:
            run = self.study.simulation(task.combination, task.label, task.load, task.replication)
            if forks:
                self.workers.start(lambda: serve(run, function, pipe, lambda: None), str(task))
            else:
                with warning_of_changes(function, task.label):
                    serve(run, function, pipe, tick)

    def wait(self, descriptors: list[int]) -> list[int]:
        with selectors.PollSelector() as selector:
            for descriptor in descriptors:
                selector.register(descriptor, selectors.EVENT_READ)
            return [key.fd for key, _ in selector.select(_TICK_S)]

    def attend(self, forks: bool, progress: Callable[[float], object] | None) -> None:
        def tick() -> None:
            if progress:
                progress(self.engine.fraction())

        # Each worker ends soon after the sweep, and its exception says more than the sweep's error.
        while not self.has_ended or (self.workers.running and not self.error):
            listened = [] if self.has_ended else [self.tasks]
            for descriptor in self.wait([*self.workers.running, *listened]):
                if descriptor == self.tasks:
                    self.take_task(forks, tick)
                else:
                    self.workers.collect(descriptor)
            tick()
        for descriptor in self.wait(list(self.workers.running)) if self.workers.running else ():
            self.workers.collect(descriptor)

    def run(self, database: Path, jobs: int | None,
            progress: Callable[[float], object] | None) -> None:
        threads = 0 if jobs is None else max(jobs, 1)
        thread = threading.Thread(target=self.sweep, args=(database, threads), name="eonsim")
        thread.start()
        try:
            self.attend(jobs != 0, progress)
        finally:
            self.engine.cancel()
            self.workers.end_all()
            while message := os.read(self.tasks, TASK.size):
                os.close(Task.read(message).descriptor)
            thread.join()
        if self.error:
            raise self.error


def run(config: Path, database: Path | None = None, *, set: Settings = None,
        strategies: Mapping[str, Strategy | Callable[[Simulation], Choice]] | None = None,
        jobs: int | None = None, progress: Callable[[float], object] | None = None) -> Results:
    """Does what `eonsim run` does, and returns this study's results.

    The database defaults to results/NAME.db. Runs that it has already are not made again, and
    those that have ended are kept after an exception or Ctrl-C. `set` overrides keys of the config.

    `strategies` join the config's own, by name. Each of their runs has a process of its own, `jobs`
    at a time, by default one for each CPU. With `jobs=0` they run in this process, one by one.

    `progress` is called now and then with the fraction that is done.
    """
    jobs = None if jobs is None else whole_number("jobs", jobs, 0, _native.MOST_THREADS)
    database = f"results/{pathlib.Path(config).stem}.db" if database is None else database
    if strategies is not None and not (isinstance(strategies, Mapping)
                                       and all(isinstance(name, str) for name in strategies)):
        raise InputError("the strategies need names; write strategies={'NAME': Strategy(...)}")
    hosted = {name: each if isinstance(each, Strategy) else Strategy(each)
              for name, each in (strategies or {}).items()}
    overrides = as_overrides({f"strategy.{name}.{key}": value for name, each in hosted.items()
                              for key, value in each.settings.items()}) + as_overrides(set)
    identities = []
    for name, each in hosted.items():
        identities.append((name, each._identify(name)))
    with contextlib.ExitStack() as closing, contextlib.ExitStack() as until_started:
        pipe = os.pipe()
        closing.callback(os.close, pipe[0])
        until_started.callback(os.close, pipe[1])
        sweep = _Sweep(os.fsencode(config), overrides, hosted, identities, pipe)
        warn_of(sweep.engine.warnings(), 1)
        until_started.pop_all()
        sweep.run(database, jobs, progress)
    return Results._of_study(database, sweep.points)
