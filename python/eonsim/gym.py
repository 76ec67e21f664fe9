"""Environments for agents, with Gymnasium's interface. They work without Gymnasium too."""

from __future__ import annotations

import copy
import functools
from typing import TYPE_CHECKING, Any, Sequence

import numpy as np
from numpy.typing import ArrayLike, NDArray

from . import _native
from ._arguments import MOST_INT, MOST_SEED, Path, Settings, is_second, whole_number
from .errors import InputError, SimulationError
from .simulation import Simulation, load_study

try:
    import gymnasium
except ImportError:
    gymnasium = None

if TYPE_CHECKING or not gymnasium:
    from . import _without_gymnasium as _spaces
    from ._without_gymnasium import Env as _Env, Env as _VectorEnv
else:
    from gymnasium import Env as _Env, spaces as _spaces
    from gymnasium.vector import VectorEnv as _VectorEnv

__all__ = ["Env", "VectorEnv"]

_MOST_ENVIRONMENTS = 1_000_000
_MODES = gymnasium and getattr(gymnasium.vector, "AutoresetMode", None)

Vectors = NDArray[np.float32]
Flags = NDArray[np.bool_]


class _Episodes:
    """The simulations of either environment."""

    def __init__(self, count: int | None, threads: int, config: Path, *,
                 observation: str = "deeprmsa", action: str = "slot", reward: str = "count",
                 requests: int | None = None, strategy: str | None = None,
                 load: float | None = None, scenario: str | None = None, set: Settings = None,
                 render_mode: None = None, **unknown: object):
        for name in unknown:
            raise InputError(f"there is no option {name!r}; give a key of the config as in "
                             "set={'strategy.NAME.k': 5}")
        if render_mode is not None:
            raise InputError("the environment draws nothing; leave render_mode out")
        self.is_spectrum = is_second("observation", observation, "deeprmsa", "spectrum")
        self.style = (count is None, self.is_spectrum, is_second("action", action, "path", "slot"),
                      is_second("reward", reward, "count", "bitrate"), threads)
        settings = set if requests is None else {**(set or {}), "run.requests": requests}
        study, combination = load_study(config, settings, scenario, strategy, load, 2)
        self.runs = tuple(study.simulation(combination, strategy, load, 1)
                          for _ in range(count or 1))
        self.batch = _native.Batch(self.runs, *self.style)
        self.first_seed = self.runs[0].progress[3]
        self.episodes: list[tuple[int, int] | None] = [None] * len(self.runs)
        self.is_ready = False

    def observation_space(self, *rows: int) -> _spaces.Box:
        slots = Simulation._of(self.runs[0]).slots
        low, high = (0, 1) if self.is_spectrum else (-2, max(1, slots / 3.5))
        return _spaces.Box(low, high, (*rows, self.batch.sizes()[0]), np.float32)

    def reset(self, index: int, seed: int | None) -> None:
        """Without a seed, to its next replication; a batch may have moved that on."""
        run, last = self.runs[index], self.episodes[index]
        if seed is None and last:
            try:
                last = run.progress[3:]
            except SimulationError:
                pass  # It has failed, or is closed, which rewinding will say.
            episode = last[0], last[1] % MOST_INT + 1
        else:
            episode = (self.first_seed + index if seed is None else seed), 1
        self.episodes[index] = episode
        run.rewind(*episode)
        run.begin(True)

    def close(self) -> None:
        for run in self.runs:
            run.close()

    def __deepcopy__(self, memo: object) -> _Episodes:
        other = copy.copy(self)
        other.runs = tuple(run.copy(None) for run in self.runs)
        other.batch = _native.Batch(other.runs, *self.style)
        other.episodes = list(self.episodes)
        return other


def _read_seed(seed: Any) -> int | None:
    return None if seed is None else whole_number("seed", seed, 0, MOST_SEED)


class Env(_Env):
    """A step serves one request, and an episode is one run after its warm-up.

    observation  "deeprmsa" or "spectrum"
    action       "slot" for candidate * slots + first_slot, or "path" for a candidate's first fit.
                 The last action declines, and so does an illegal one.
    reward       "count" for 1 or -1, or "bitrate" for that times the rate's share of the highest
    requests     the length of an episode, in place of run.requests

    `strategy`, `load`, `scenario` and `set` are as for a Simulation.
    """

    metadata: dict[str, Any] = {"render_modes": []}

    def __init__(self, config: Path, **options: Any):
        self._episodes = _Episodes(None, 1, config, **options)
        self.observation_space = self._episodes.observation_space()
        self.action_space = _spaces.Discrete(self._episodes.batch.sizes()[1])

    def reset(self, *, seed: int | None = None,
              options: object = None) -> tuple[Vectors, dict[str, Any]]:
        """With a seed, starts replication 1 of that run.seed; without, the next replication."""
        seed = _read_seed(seed)
        super().reset(seed=seed)
        self._episodes.reset(0, seed)
        return self._episodes.batch.observe(), {"rbp": 0.0, "bbp": 0.0}

    def step(self, action: Any) -> tuple[Vectors, float, bool, bool, dict[str, Any]]:
        """Returns observation, reward, terminated, truncated, and the blocking so far."""
        return self._episodes.batch.step_one(action)

    def action_masks(self) -> Flags:
        """Which actions are legal. The last always is."""
        return self._episodes.batch.masks()

    @property
    def simulation(self) -> Simulation:
        """The one that is being stepped, to look at or to copy."""
        return Simulation._of(self._episodes.runs[0])

    def close(self) -> None:
        self._episodes.close()


class VectorEnv(_VectorEnv):
    """Many of `Env`, with its options, stepped in one call on `threads` threads.

    The step after an episode's end ignores its action, and starts the next replication.
    """

    metadata: dict[str, Any] = {"render_modes": [],
                                "autoreset_mode": _MODES.NEXT_STEP if _MODES else "NextStep"}

    def __init__(self, config: Path, num_envs: int = 1, *, threads: int = 1, **options: Any):
        self.num_envs = whole_number("num_envs", num_envs, 1, _MOST_ENVIRONMENTS)
        threads = whole_number("threads", threads, 1, _native.MOST_THREADS)
        self._episodes = _Episodes(self.num_envs, threads, config, **options)
        self._all = np.ones(self.num_envs, bool)
        actions = self._episodes.batch.sizes()[1]
        self.single_observation_space = self._episodes.observation_space()
        self.single_action_space = _spaces.Discrete(actions)
        self.action_space = _spaces.MultiDiscrete(np.full(self.num_envs, actions))

    @functools.cached_property
    def observation_space(self) -> _spaces.Box:
        """Made when it is asked for, as its bounds are larger than an observation."""
        return self._episodes.observation_space(self.num_envs)

    def _info(self, rbp: NDArray[Any], bbp: NDArray[Any], known: Flags) -> dict[str, Any]:
        return {"rbp": rbp, "_rbp": known.copy(), "bbp": bbp, "_bbp": known.copy()}

    def reset(self, *, seed: int | Sequence[int | None] | None = None,
              options: Any = None) -> tuple[Vectors, dict[str, Any]]:
        """Seed s gives s + i to environment i. options["reset_mask"] may choose which are reset."""
        if not isinstance(seed, (Sequence, np.ndarray)):
            first = _read_seed(seed)
            super().reset(seed=first)
            seeds = [None if first is None else _read_seed(first + i) for i in range(self.num_envs)]
        else:
            seeds = [_read_seed(each) for each in seed]
        chosen = np.asarray((options or {}).get("reset_mask", self._all), bool)
        if len(seeds) != self.num_envs or chosen.shape != self._all.shape:
            raise InputError(f"give a seed and a flag for each of the {self.num_envs} environments")
        was_ready, self._episodes.is_ready = self._episodes.is_ready, False
        for index in np.flatnonzero(chosen):
            self._episodes.reset(int(index), seeds[index])
        self._episodes.is_ready = was_ready or bool(chosen.all())
        return (self._episodes.batch.observe(),
                self._info(np.zeros(self.num_envs), np.zeros(self.num_envs), chosen))

    def step(self, actions: ArrayLike
             ) -> tuple[Vectors, NDArray[np.float64], Flags, Flags, dict[str, Any]]:
        if not self._episodes.is_ready:
            raise SimulationError("no request is waiting; call reset")
        numbers = np.asarray(actions)
        if numbers.dtype.kind not in "iu" or numbers.squeeze().ndim > 1:
            raise InputError(f"the actions are {numbers.dtype} of shape {numbers.shape}; give "
                             "a row of whole numbers")
        vectors, rewards, terminated, truncated, rbp, bbp = self._episodes.batch.step(
            np.ascontiguousarray(numbers, np.int64))
        return vectors, rewards, terminated, truncated, self._info(rbp, bbp, self._all)

    def action_masks(self) -> Flags:
        """[environment, action]."""
        return self._episodes.batch.masks()

    @property
    def simulations(self) -> tuple[Simulation, ...]:
        return tuple(map(Simulation._of, self._episodes.runs))

    def close(self, **options: Any) -> None:
        if hasattr(self, "_episodes"):  # Gymnasium also closes one that failed to start.
            self._episodes.close()
        self.closed = True


if gymnasium:
    gymnasium.register("eonsim/RSA-v0", entry_point="eonsim.gym:Env",
                       vector_entry_point="eonsim.gym:VectorEnv")
