"""Routing and spectrum allocation in elastic optical networks.

`run` sweeps a study into a database, with strategies written in Python beside the built-in ones.
A `Simulation` is one run that you step yourself, and `gym` has environments for agents.
docs/python.md is the manual.
"""

from . import _native, gym
from ._native import Candidate, Lightpath, Request
from .errors import InputError, InputWarning, SimulationError
from .results import Results
from .simulation import Band, Fibre, Outcome, Simulation
from .strategy import Strategy
from .sweep import run

__version__ = _native.VERSION

__all__ = [
    "Band", "Candidate", "Fibre", "InputError", "InputWarning", "Lightpath", "Outcome", "Request",
    "Results", "Simulation", "SimulationError", "Strategy", "gym", "run",
]
