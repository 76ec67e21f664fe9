from typing import Any, Container, NamedTuple

import numpy as np
from numpy.typing import NDArray

MOST_THREADS: int
OUTCOMES: list[str]
VERSION: str


class Request(NamedTuple):
    source: int
    target: int
    gbps: float
    arrival: float
    holding: float
    rate: int


class Candidate(NamedTuple):
    nodes: tuple[int, ...]
    fibres: tuple[int, ...]
    km: float
    slots: int
    modulation: str | None
    band: int
    core: int | None


class Lightpath(NamedTuple):
    source: int
    target: int
    gbps: float
    arrival: float
    fibres: tuple[int, ...]
    first_slot: int
    slots: int
    modulation: str
    band: int
    cores: tuple[int, ...]
    sequence: int


class Simulation:
    request: Request | None
    candidates: tuple[Candidate, ...]
    mask: NDArray[np.bool_]
    free: NDArray[np.bool_]
    lightpaths: tuple[Lightpath, ...]
    description: tuple[Any, ...]
    metrics: dict[str, float]
    progress: tuple[int, int, int, int, int]
    is_waiting: bool
    def begin(self, warms_up: bool, /) -> None: ...
    def rewind(self, seed: int, replication: int, /) -> None: ...
    def step(self, candidate: int, first_slot: int, takes_suggestion: bool, /) -> int: ...
    def suggest(self) -> tuple[int, int] | None: ...
    def copy(self, seed: int | None, /) -> Simulation: ...
    def observe(self, is_spectrum: bool, /) -> NDArray[np.float32]: ...
    def record(self, name: str, value: float, /) -> None: ...
    def move(self, sequence: int, first_slot: int, /) -> bool: ...
    def random(self) -> float: ...
    def share(self, source: int, target: int, rate: int, /) -> float: ...
    def close(self) -> None: ...


class Study:
    def __init__(self, config: bytes, overrides: list[bytes], has_own_load: bool, /) -> None: ...
    def warnings(self) -> str: ...
    def find(self, scenario: str | None, /) -> int: ...

    def simulation(self, combination: int, strategy: str | None, load: float | None,
                   replication: int, /) -> Simulation: ...


class Batch:
    def __init__(self, members: tuple[Simulation, ...], is_single: bool, is_spectrum: bool,
                 by_slot: bool, by_bitrate: bool, threads: int, /) -> None: ...

    def sizes(self) -> tuple[int, int]: ...
    def observe(self) -> NDArray[np.float32]: ...
    def masks(self) -> NDArray[np.bool_]: ...
    def step(self, actions: NDArray[np.int64], /) -> list[NDArray[Any]]: ...

    def step_one(self, action: Any, /
                 ) -> tuple[NDArray[np.float32], float, bool, bool, dict[str, Any]]: ...


class Sweep:
    def __init__(self, config: bytes, overrides: list[bytes], hosted: list[tuple[str, str]],
                 tasks: int, /) -> None: ...

    def warnings(self) -> str: ...
    def run(self, database: bytes, threads: int, /) -> list[tuple[str, str, float, str]]: ...
    def cancel(self) -> None: ...
    def fraction(self) -> float: ...


def read_results(database: bytes, points: Container[tuple[str, str, float]] | None, task: str,
                 metric: str | None = ..., baseline: str | None = ..., image: bytes = ...,
                 x_key: str | None = ..., /) -> tuple[list[dict[str, Any]], str]: ...


def end_with_parent() -> None: ...
