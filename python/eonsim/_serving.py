"""Serves one run of a sweep with a Python strategy. native/relay.h has the other end."""

from __future__ import annotations

import contextlib
import hashlib
import random
import struct
import sys
import time
from typing import BinaryIO, Callable, Iterator, NamedTuple, NoReturn, SupportsIndex

import numpy as np

from . import _native
from .errors import InputError
from .simulation import Choice, Simulation, read_choice

TASK = struct.Struct("d4i256s")
_ANSWER = struct.Struct("2id")
_METRIC, _MOVE = -2, -3
_FLUSH_NS = 20_000_000


class Task(NamedTuple):
    load: float
    hosted: int
    combination: int
    replication: int
    descriptor: int
    label: str

    @staticmethod
    def read(message: bytes) -> Task:
        *numbers, label = TASK.unpack(message)
        return Task._make((*numbers, label.rstrip(b"\0").decode(errors="replace")))

    def __str__(self) -> str:
        return f"{self.label} at {self.load:g} Erlang, replication {self.replication}"


class _Served(Simulation):
    """What the strategy is given. Its copies are plain simulations."""

    def __init__(self, run: _native.Simulation):
        self._run = run
        self._answers = bytearray()

    def step(self, choice: Choice) -> NoReturn:
        raise InputError("a strategy must return its choice; to look ahead, step a copy")

    def move(self, lightpath: _native.Lightpath, first_slot: SupportsIndex) -> bool:
        is_moved = super().move(lightpath, first_slot)
        if is_moved:
            self._answers += _ANSWER.pack(_MOVE, first_slot, lightpath.sequence)
        return is_moved

    def record(self, name: str, value: float) -> None:
        super().record(name, value)
        self._answers += _ANSWER.pack(_METRIC, len(name), value) + name.encode()


@contextlib.contextmanager
def _seeded(seed: int, replication: int) -> Iterator[None]:
    """Makes the global generators repeatable, and different in each replication."""
    digest = hashlib.sha256(f"{seed} {replication}".encode()).digest()
    number = int.from_bytes(digest[:4], "little")
    with contextlib.ExitStack() as restoring:
        restoring.callback(random.setstate, random.getstate())
        restoring.callback(np.random.set_state, np.random.get_state())
        random.seed(number)
        np.random.seed(number)
        if torch := sys.modules.get("torch"):
            restoring.callback(torch.set_rng_state, torch.get_rng_state())
            torch.default_generator.manual_seed(number)
        yield


def serve(run: _native.Simulation, function: Callable[[Simulation], Choice], pipe: BinaryIO,
          on_flush: Callable[[], None]) -> None:
    """From the start of the warm-up. It ends early if the sweep stops listening."""
    simulation = _Served(run)
    answers, clock, flushed = simulation._answers, time.perf_counter_ns, 0
    run.begin(False)
    with _seeded(simulation.seed, simulation.replication):
        while run.is_waiting:
            started = clock()
            choice = function(simulation)
            ended = clock()
            candidate, first_slot = read_choice(choice)
            # The sweep has only the numbers, so a suggestion must work as any other choice.
            run.step(candidate, first_slot, False)
            answers += _ANSWER.pack(candidate, first_slot, ended - started)
            if ended - flushed > _FLUSH_NS or not run.is_waiting:
                if not _send(answers, pipe):
                    return
                flushed = ended
                on_flush()


def _send(answers: bytearray, pipe: BinaryIO) -> bool:
    try:
        while answers:
            del answers[:pipe.write(answers)]
    except BrokenPipeError:
        return False
    return True
