"""What the package raises, and warns of."""

import warnings


class InputError(ValueError):
    """Bad input, or an illegal choice. The message is the command line's."""


class SimulationError(RuntimeError):
    """A run or a file failed, or a simulation cannot be used now."""


class InputWarning(UserWarning):
    """Input that is legal, but may not mean what it seems to."""


def warn_of(lines: str, depth: int) -> None:
    """Warns of each line, in the name of the code that is `depth` calls above the caller."""
    for line in lines.splitlines():
        warnings.warn(line, InputWarning, stacklevel=depth + 2)
