"""As much of Gymnasium's classes as the environments need where it is not installed."""

from __future__ import annotations

from typing import Any

import numpy as np
from numpy.typing import NDArray


class Space:
    shape: tuple[int, ...] = ()
    dtype: np.dtype[Any] = np.dtype(np.int64)

    def __init__(self) -> None:
        self.seed()

    def seed(self, seed: int | None = None) -> None:
        self.np_random = np.random.default_rng(seed)

    def contains(self, value: Any) -> bool:
        raise NotImplementedError

    def __contains__(self, value: Any) -> bool:
        return self.contains(value)


class Box(Space):
    def __init__(self, low: float, high: float, shape: tuple[int, ...], dtype: Any):
        super().__init__()
        self.shape, self.dtype = shape, np.dtype(dtype)
        self.low, self.high = (np.broadcast_to(self.dtype.type(end), shape) for end in (low, high))

    def contains(self, value: Any) -> bool:
        return np.shape(value) == self.shape and bool(
            np.all((self.low <= value) & (value <= self.high)))

    def sample(self) -> NDArray[Any]:
        return self.np_random.uniform(self.low, self.high).astype(self.dtype)


class Discrete(Space):
    def __init__(self, n: int):
        super().__init__()
        self.n = n

    def contains(self, value: Any) -> bool:
        return isinstance(value, (int, np.integer)) and bool(0 <= value < self.n)

    def sample(self, mask: Any = None) -> int:
        return int(self.np_random.choice(self.n if mask is None else np.flatnonzero(mask)))


class MultiDiscrete(Space):
    def __init__(self, nvec: NDArray[Any]):
        super().__init__()
        self.nvec, self.shape = nvec, nvec.shape

    def contains(self, value: Any) -> bool:
        value = np.asarray(value)
        return value.shape == self.shape and bool(np.all((value >= 0) & (value < self.nvec)))

    def sample(self) -> NDArray[np.int64]:
        return self.np_random.integers(self.nvec)


class Env:
    def reset(self, *, seed: int | None = None, options: object = None) -> Any:
        """Gymnasium's seeds a generator, which no simulation uses."""

    def close(self) -> None:
        """Each environment has its own."""

    @property
    def unwrapped(self) -> Env:
        return self

    def __enter__(self) -> Env:
        return self

    def __exit__(self, *exception: object) -> None:
        self.close()
