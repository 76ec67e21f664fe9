"""A digest of a function, and of everything that it refers to.

It is of the compiled code, since the file may have been edited after it was imported. An installed
library counts by its name and version.
"""

from __future__ import annotations

import contextlib
import copyreg
import dis
import functools
import hashlib
import io
import logging
import os
import random
import site
import sys
import sysconfig
import threading
import types
import uuid
from typing import Any, Iterable, Iterator, Mapping

import numpy as np

from .errors import warn_of

_PLAIN = (type(None), type(...), type(NotImplemented), bool, int, float, complex, str, range)
_IDLE = (io.IOBase, logging.Logger, type(threading.Lock()), type(threading.RLock()))
_NOT_BEHAVIOUR = {"__module__", "__doc__", "__dict__", "__weakref__", "__annotations__",
                  "__firstlineno__", "__slotnames__", "__dataclass_fields__",
                  "__dataclass_params__", "__orig_bases__", "_abc_impl"}
_LIBRARIES = (*site.getsitepackages(), site.getusersitepackages(), sysconfig.get_path("stdlib"))


def _names_in(code: types.CodeType) -> set[str]:
    return {name for each in _all_code(code) for name in each.co_names}


def _all_code(code: types.CodeType) -> Iterator[types.CodeType]:
    yield code
    for constant in code.co_consts:
        if isinstance(constant, types.CodeType):
            yield from _all_code(constant)


def _imported_by(function: types.FunctionType) -> Iterator[types.ModuleType]:
    """Imports now what its body would."""
    for code in _all_code(function.__code__):
        steps = [step for step in dis.get_instructions(code) if step.opname != "EXTENDED_ARG"]
        for level, names, step in zip(steps, steps[1:], steps[2:]):
            if step.opname == "IMPORT_NAME":
                with contextlib.suppress(ImportError):
                    yield __import__(step.argval, function.__globals__, None, names.argval,
                                     level.argval)


def _contents_of(cell: types.CellType) -> object:
    try:
        return cell.cell_contents
    except ValueError:
        return None


def _is_idle(value: object) -> bool:
    """The global generators are, since each run seeds them."""
    return (isinstance(value, _IDLE) or value is getattr(random.seed, "__self__")
            or value is getattr(np.random.rand, "__self__"))


def _members_of(scope: Mapping[str, object]) -> list[tuple[str, object]]:
    return [(name, member) for name, member in scope.items()
            if name not in _NOT_BEHAVIOUR and type(member).__name__ != "member_descriptor"]


def _package_of(module_name: str) -> str:
    return module_name.partition(".")[0]


class _Digest:
    def __init__(self, own_package: str) -> None:
        self.own_package = own_package  # the user's, even if it is installed
        self.hash = hashlib.sha256()
        self.seen: dict[int, tuple[int, object]] = {}  # holds them, so that no id is used again
        self.scopes: dict[str, dict[str, Any]] = {}  # of the user's own modules
        self.names: set[str] = set()  # any of which may be an attribute of those
        self.texts: set[str] = set()  # or the key of a lookup

    def is_library(self, module_name: str | None) -> bool:
        if module_name is None or module_name not in sys.modules:
            return False
        package = _package_of(module_name)
        path = getattr(sys.modules[module_name], "__file__", None) or ""
        return package in ("eonsim", *sys.builtin_module_names) or (
            package not in ("__main__", self.own_package) and path.startswith(_LIBRARIES))

    def write(self, *parts: object) -> None:
        self.hash.update(repr(parts).encode(errors="backslashreplace"))

    def add_all(self, values: Iterable[Any]) -> None:
        for value in values:
            self.add(value)
        self.write("end")

    def add(self, value: Any) -> None:
        kind = type(value)
        self.write(kind.__name__)
        if kind is str:
            self.texts.add(value)
        if kind in _PLAIN:
            self.write(value)
        elif kind in (bytes, bytearray):
            self.write(hashlib.sha256(value).digest())
        elif kind is tuple:
            self.add_all(value)
        elif kind in (set, frozenset):
            self.add_all(sorted(value, key=repr))
        elif id(value) in self.seen:
            self.write(self.seen[id(value)][0])
        elif not _is_idle(value):
            self.seen[id(value)] = len(self.seen), value
            self.add_object(value)

    def add_object(self, value: Any) -> None:
        if type(value) is list:
            self.add_all(value)
        elif type(value) in (dict, types.MappingProxyType):
            self.add_all(value.items())
        elif isinstance(value, types.CodeType):
            self.add_code(value)
        elif isinstance(value, types.FunctionType):
            self.add_function(value)
        elif isinstance(value, types.MethodType):
            self.add((value.__func__, value.__self__))
        elif isinstance(value, (staticmethod, classmethod)):
            self.add(value.__func__)
        elif isinstance(value, property):
            self.add((value.fget, value.fset))
        elif isinstance(value, functools.cached_property):
            self.add(value.func)
        elif isinstance(value, types.ModuleType):
            self.add_module(value)
        elif isinstance(value, type):
            self.add_class(value)
        elif type(value) is np.ndarray and not value.dtype.hasobject:
            self.add((str(value.dtype), value.shape, value.tobytes()))
        elif isinstance(value, getattr(sys.modules.get("torch"), "Tensor", ())):
            self.add(value.detach().cpu().double().numpy())
        elif isinstance(value, functools.partial):
            self.add((value.func, value.args, value.keywords))
        elif callable(value) and hasattr(value, "__wrapped__"):
            self.add((value.__wrapped__, type(value), _members_of(getattr(value, "__dict__", {}))))
        else:
            self.add_state(value)

    def add_code(self, code: types.CodeType) -> None:
        self.names.update(code.co_names)
        self.add((code.co_code, getattr(code, "co_exceptiontable", b""), code.co_consts,
                  code.co_names, code.co_varnames, code.co_argcount))

    def add_function(self, function: types.FunctionType) -> None:
        scope = function.__globals__
        if self.is_library(scope.get("__name__")):
            self.add((function.__qualname__, sys.modules[scope["__name__"]]))
        else:
            used = sorted(_names_in(function.__code__) & scope.keys())
            self.add((function.__code__, [(name, scope[name]) for name in used]))
            self.add_all(_imported_by(function))
            if "globals" in _names_in(function.__code__):
                self.scopes[str(scope.get("__name__"))] = scope
        self.add((function.__defaults__, function.__kwdefaults__, function.__dict__))
        for cell in function.__closure__ or ():
            self.add(_contents_of(cell))

    def add_module(self, module: types.ModuleType) -> None:
        self.write(module.__name__)
        package = _package_of(module.__name__)
        if not self.is_library(module.__name__):
            self.scopes[module.__name__] = vars(module)
        elif package != "eonsim":
            self.write(str(vars(sys.modules.get(package, module)).get("__version__")))

    def add_class(self, kind: type) -> None:
        self.write(kind.__qualname__)
        if self.is_library(kind.__module__):
            self.add(sys.modules[kind.__module__])
            return
        self.add((kind.__bases__, _members_of(vars(kind))))

    def add_state(self, value: Any) -> None:
        """As pickle would see it. Raises for one that it could not."""
        reducer = copyreg.dispatch_table.get(type(value))
        parts: Any = reducer(value) if reducer else value.__reduce_ex__(4)
        self.add(parts if isinstance(parts, str) else
                 (type(value), *parts[:3], *(list(items or ()) for items in parts[3:5])))

    def add_attributes_of_modules(self) -> None:
        done: set[tuple[str, str]] = set()
        while True:
            looks_up = self.names & {"getattr", "globals", "vars"}
            names = self.names | self.texts if looks_up else self.names
            wanted = {(module, name) for module, scope in self.scopes.items()
                      for name in names & scope.keys()} - done
            if not wanted:
                return
            done |= wanted
            for module, name in sorted(wanted):
                self.add((module, name, self.scopes[module][name]))

    def add_surroundings(self) -> None:
        if self.names & {"environ", "getenv"}:
            self.add([(key, os.environ[key]) for key in sorted(self.texts & os.environ.keys())])
        if self.names & {"argv", "parse_args"}:
            self.add(sys.argv[1:])


def digest_of(function: object) -> str:
    """Any class may raise anything when it is asked for its state, and so may this."""
    inner = function.func if isinstance(function, functools.partial) else function
    digest = _Digest(_package_of(str(getattr(inner, "__module__", ""))))
    digest.add(function)
    digest.add_attributes_of_modules()
    digest.add_surroundings()
    return digest.hash.hexdigest()[:16]


def identify(function: object, name: str) -> str:
    """If some value cannot be read, it warns, and gives an identity that never recurs."""
    try:
        return digest_of(function)
    except Exception as error:
        warn_of(f"the strategy {name!r} refers to a value that cannot be read ({error!s:.80}), so "
                "its runs are all made anew; to resume them, give Strategy a version", 3)
        return f"once {uuid.uuid4().hex[:16]}"


@contextlib.contextmanager
def warning_of_changes(function: object, name: str) -> Iterator[None]:
    """For a run in the caller's process, which leaves its state to the next."""
    def digest() -> str | None:
        with contextlib.suppress(Exception):
            return digest_of(function)
        return None

    before = digest()
    yield
    if digest() != before:
        warn_of(f"the strategy {name!r} changes values that it refers to, and with jobs=0 each run "
                "starts from what the last one left; if that affects its choices, use jobs=1", 6)
