"""A heuristic: of the paths that have room, take the one that uses the fewest slots in all.

usage: python thrifty.py CONFIG
"""

import sys

import eonsim


def thrifty(sim: eonsim.Simulation) -> int | None:
    fits = sim.mask.any(axis=1)
    costs = [(each.slots * len(each.fibres), number)
             for number, each in enumerate(sim.candidates) if fits[number]]
    return min(costs)[1] if costs else None


if __name__ == "__main__":
    results = eonsim.run(sys.argv[1], strategies={"thrifty": eonsim.Strategy(thrifty, k=5)},
                         set={"run.requests": 20_000})
    for row in results.summary:
        print(f"{row['strategy']:24} {row['load']:6g} Erlang   BBP {row['bbp']:.4f}")
