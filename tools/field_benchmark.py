"""For tools/field-benchmark: runs a config with Python strategies beside its own.

usage: field_benchmark.py CONFIG DATABASE FILE.py:NAME... -- KEY=VALUE...
"""

import importlib
import sys
from pathlib import Path

import eonsim


def load(address: str, keys: dict[str, str]) -> tuple[str, eonsim.Strategy]:
    """A function gets the benchmark's candidates, and the keys of its section out of `keys`."""
    file, _, name = address.rpartition(":")
    path = Path(file).resolve()
    sys.path.insert(0, str(path.parent))
    found = getattr(importlib.import_module(path.stem), name, None)
    if found is None:
        sys.exit(f"field-benchmark: {file} has no '{name}'")
    if isinstance(found, eonsim.Strategy):
        return name, found
    prefix = f"strategy.{name}."
    own = {key[len(prefix):]: keys.pop(key) for key in list(keys) if key.startswith(prefix)}
    return name, eonsim.Strategy(found, **{"k": "50", "path_order": "hops", **own})


def main(config: str, database: str, *rest: str) -> None:
    split = rest.index("--")
    keys = {key: value for key, _, value in (each.partition("=") for each in rest[split + 1:])}
    strategies = dict(load(address, keys) for address in rest[:split])
    try:
        eonsim.run(config, database=database, set=keys, strategies=strategies)
    except (eonsim.InputError, eonsim.SimulationError) as error:
        sys.exit(f"field-benchmark: {error}")


if __name__ == "__main__":
    main(*sys.argv[1:])
