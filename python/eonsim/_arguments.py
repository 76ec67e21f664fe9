"""Python's arguments, as the engine takes them."""

from __future__ import annotations

import operator
import os
from typing import Any, Iterable, Mapping, Optional, Union

import numpy as np

from .errors import InputError

Path = Union[str, "os.PathLike[str]"]
Settings = Optional[Mapping[str, Any]]

MOST_INT = 2**31 - 1
MOST_SEED = 2**64 - 1


def _is_list(value: Any) -> bool:
    return (isinstance(value, Iterable) and not isinstance(value, (str, bytes))
            and getattr(value, "ndim", 1) > 0)


def as_text(value: Any) -> str:
    """A value as a config would write it."""
    if isinstance(value, (bool, np.bool_)):
        return "yes" if value else "no"
    if isinstance(value, (str, bytes, os.PathLike)):
        return os.fsdecode(value)
    if _is_list(value):
        items = list(value)
        if any(map(_is_list, items)):
            raise InputError(f"cannot set a list of lists, {value!r}; write it as in a config, "
                             "such as '1, 2 | 3, 4'")
        return ", ".join(map(as_text, items))
    return str(value)


def as_overrides(settings: Settings) -> list[bytes]:
    if not isinstance(settings, (Mapping, type(None))):
        raise InputError(f"set cannot be {settings!r}; write {{'SECTION.KEY': VALUE}}")
    overrides = []
    for key, value in (settings or {}).items():
        text = f"{key}={as_text(value)}"
        if value is None or "=" in str(key) or "\0" in text:
            raise InputError(f"cannot set {key!r} to {value!r}; write {{'SECTION.KEY': VALUE}}")
        overrides.append(os.fsencode(text))
    return overrides


def whole_number(name: str, value: Any, least: int, most: int) -> int:
    number = operator.index(value) if hasattr(value, "__index__") else None
    if number is None or not least <= number <= most:
        raise InputError(f"{name} cannot be {value!r}; give a whole number from {least} to {most}")
    return number


def is_second(name: str, value: str, first: str, second: str) -> bool:
    if value not in (first, second):
        raise InputError(f"{name} cannot be {value!r}; write {first!r} or {second!r}")
    return value == second
