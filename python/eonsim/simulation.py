"""One run, in which Python decides."""

from __future__ import annotations

import enum
import functools
import numbers
import operator
import os
from typing import Any, NamedTuple, Optional, SupportsIndex, Tuple, Union

import numpy as np
from numpy.typing import NDArray

from . import _native
from ._arguments import MOST_INT, MOST_SEED, Path, Settings, as_overrides, is_second, whole_number
from .errors import InputError, warn_of

Choice = Optional[Union[Tuple[SupportsIndex, SupportsIndex], SupportsIndex]]

DECLINE = FIRST_FIT = -1


class Outcome(str, enum.Enum):
    """What became of a request. It equals its word in the log, and is true only if accepted."""

    ACCEPTED = "accepted"
    SPECTRUM = "spectrum"
    REACH = "reach"
    PORTS = "ports"
    CROSSTALK = "crosstalk"
    SNR = "snr"
    BACKUP = "backup"

    def __bool__(self) -> bool:
        return self is Outcome.ACCEPTED

    def __str__(self) -> str:
        return str(self.value)


_OUTCOMES = [Outcome(word) for word in _native.OUTCOMES]


class Fibre(NamedTuple):
    source: int
    target: int
    km: float


class Band(NamedTuple):
    name: str | None
    slots: int


def read_choice(choice: Any) -> tuple[int, int]:
    """As the engine numbers it. A negative number is refused, as it would mean something there."""
    if choice is None:
        return DECLINE, 0
    try:
        if isinstance(choice, (tuple, list)) or getattr(choice, "ndim", 0) == 1:
            candidate, first_slot = map(operator.index, choice)
            if 0 <= candidate <= MOST_INT and 0 <= first_slot <= MOST_INT:
                return candidate, first_slot
        elif not isinstance(choice, (bool, np.bool_)) and 0 <= operator.index(choice) <= MOST_INT:
            return operator.index(choice), FIRST_FIT
    except (TypeError, ValueError):
        pass
    raise InputError(f"{choice!r} is no choice; give (candidate, first_slot) as whole numbers "
                     "from 0, a candidate alone for its first fit, or None to block")


def load_study(config: Path, settings: Settings, scenario: str | None, strategy: str | None,
               load: float | None, depth: int) -> tuple[_native.Study, int]:
    """With the number of that scenario. `depth` is for the warnings."""
    for name, value in (("scenario", scenario), ("strategy", strategy)):
        if not isinstance(value, (str, type(None))):
            raise InputError(f"{name} cannot be {value!r}; give the name of one in the config")
    if not isinstance(load, (numbers.Real, type(None))):
        raise InputError(f"load cannot be {load!r}; give a number of Erlang")
    study = _native.Study(os.fsencode(config), as_overrides(settings), load is not None)
    warn_of(study.warnings(), depth + 1)
    return study, study.find(scenario)


class Simulation:
    """One run of a config, waiting at a request for a choice.

    It meets the requests of the sweep's run of that load and replication, and starts after the
    warm-up, which the section's strategy serves. The scenario, strategy and load default to the
    config's first. `set` overrides keys, as `--set` does.

    Nodes, fibres, candidates and slots count from 0. Every array is a copy, which stays as it is.
    """

    def __init__(self, config: Path, strategy: str | None = None, load: float | None = None,
                 replication: int = 1, *, scenario: str | None = None, set: Settings = None):
        replication = whole_number("replication", replication, 1, MOST_INT)
        study, combination = load_study(config, set, scenario, strategy, load, 1)
        self._run = study.simulation(combination, strategy, load, replication)
        self._run.begin(True)

    @staticmethod
    def _of(run: _native.Simulation) -> Simulation:
        self = Simulation.__new__(Simulation)
        self._run = run
        return self

    @property
    def request(self) -> _native.Request | None:
        """The one that is waiting; None after the last."""
        return self._run.request

    @property
    def done(self) -> bool:
        """Whether the last request has been served."""
        return not self._run.is_waiting

    @property
    def candidates(self) -> tuple[_native.Candidate, ...]:
        """The request's paths; with bands, cores or SNR, each path's bands, modes and cores."""
        return self._run.candidates

    @property
    def mask(self) -> NDArray[np.bool_]:
        """[candidate, slot]: where a block may start, within reach and every constraint."""
        return self._run.mask

    @property
    def free(self) -> NDArray[np.bool_]:
        """[fibre, slot]; with several bands or cores, [band, core, fibre, slot]."""
        return self._run.free

    @property
    def lightpaths(self) -> tuple[_native.Lightpath, ...]:
        """Those that are lit, the oldest first."""
        return self._run.lightpaths

    def observe(self, observation: str = "deeprmsa") -> NDArray[np.float32]:
        """What an environment would show an agent: "deeprmsa" or "spectrum"."""
        return self._run.observe(is_second("observation", observation, "deeprmsa", "spectrum"))

    def suggest(self) -> tuple[int, int] | None:
        """What the section's strategy would do. A path that is no candidate has the next number."""
        return self._run.suggest()

    def step(self, choice: Choice) -> Outcome:
        """Serves the request, and goes on to the next.

        A choice is (candidate, first_slot), a candidate alone for its first fit, or None to block.
        An illegal one raises InputError, and changes nothing.
        """
        candidate, first_slot = read_choice(choice)
        return _OUTCOMES[self._run.step(candidate, first_slot, True)]

    def move(self, lightpath: _native.Lightpath, first_slot: SupportsIndex) -> bool:
        """Moves one of `lightpaths` at once, if it may lie there. Returns whether it does now."""
        if not isinstance(lightpath, _native.Lightpath):
            raise InputError(f"{lightpath!r} is no lightpath; give one of sim.lightpaths")
        return self._run.move(lightpath.sequence,
                              whole_number("first_slot", first_slot, -MOST_INT, MOST_INT))

    def copy(self, seed: int | None = None) -> Simulation:
        """One that goes on exactly as this would.

        With a seed it has another future: other requests after the present one, and other times
        of departure. It then counts `served` and `blocked` from here, and has run.requests more.
        """
        seed = None if seed is None else whole_number("seed", seed, 0, MOST_SEED)
        return Simulation._of(self._run.copy(seed))

    def record(self, name: str, value: float) -> None:
        """Adds a value to a metric of your own, which is the mean of those after the warm-up."""
        self._run.record(name, value)

    def random(self) -> float:
        """Uniform from 0 to 1, from a stream that the seed fixes and the traffic does not use."""
        return self._run.random()

    def share(self, source: int, target: int, rate: int) -> float:
        """The chance that a request is between those nodes, at `rates[rate]`."""
        return self._run.share(source, target, rate)

    @property
    def sequence(self) -> int:
        """The number of the waiting request: from 0, and negative in the warm-up."""
        return self._run.progress[0]

    @property
    def served(self) -> int:
        """The requests since the warm-up, accepted or not."""
        return self._run.progress[1]

    @property
    def blocked(self) -> int:
        """Of those."""
        return self._run.progress[2]

    @property
    def seed(self) -> int:
        return self._run.progress[3]

    @property
    def replication(self) -> int:
        return self._run.progress[4]

    @property
    def metrics(self) -> dict[str, float]:
        """After the last request: its figures, by their names in the table `runs`. No timings."""
        return self._run.metrics

    @functools.cached_property
    def _description(self) -> tuple[Any, ...]:
        return self._run.description

    @functools.cached_property
    def nodes(self) -> tuple[str, ...]:
        """Their names."""
        return tuple(self._description[0])

    @functools.cached_property
    def fibres(self) -> tuple[Fibre, ...]:
        return tuple(Fibre(*each) for each in self._description[1])

    @functools.cached_property
    def rates(self) -> tuple[float, ...]:
        """In Gb/s."""
        return tuple(self._description[2])

    @functools.cached_property
    def bands(self) -> tuple[Band, ...]:
        return tuple(Band(*each) for each in self._description[3])

    @property
    def cores(self) -> int:
        return int(self._description[4])

    @property
    def slots(self) -> int:
        """Of the widest band."""
        return int(self._description[5])

    @property
    def strategy(self) -> str:
        return str(self._description[6])

    @property
    def load(self) -> float:
        return float(self._description[7])

    def close(self) -> None:
        """Frees it now, rather than when it is collected."""
        self._run.close()

    def __enter__(self) -> Simulation:
        return self

    def __exit__(self, *exception: object) -> None:
        self.close()

    def __copy__(self) -> Simulation:
        return self.copy()

    def __deepcopy__(self, memo: object) -> Simulation:
        return self.copy()
