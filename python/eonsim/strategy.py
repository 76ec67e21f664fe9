"""A strategy that is written in Python."""

from __future__ import annotations

from typing import Any, Callable

from ._identity import identify
from .errors import InputError
from .simulation import Choice, Simulation


class Strategy:
    """A function that is given a `Simulation` at each request, and returns a choice for it.

    The other keywords are keys of a [strategy.NAME] section: `k` and `path_order` give its
    candidates, and `routing` and `allocator` what `suggest` answers (by default, ksp and ff).

    Its runs are identified by its code and the values that this refers to, so changed code is never
    averaged with the old. A `version` takes the place of that. Give one if the function reads a
    file as it goes, and change it with the file.
    """

    def __init__(self, function: Callable[[Simulation], Choice], k: Any = None, *,
                 version: object = None, **settings: Any):
        if not callable(function):
            raise InputError(f"{function!r} is no strategy; give a function of a Simulation")
        self.function = function
        self.version = version
        self.settings = {"routing": "ksp", **({} if k is None else {"k": k}), **settings}

    def _identify(self, name: str) -> str:
        return identify(self.function, name) if self.version is None else f"version {self.version}"
