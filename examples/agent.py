"""Trains an agent on the CPU with NumPy alone, and then judges it against first fit.

The agent scores each path from DeepRMSA's five numbers, its rank and its ends, and takes first fit
on the best that has room. An evolution strategy fits the scores: each environment plays another
variation of the weights on the same traffic, and the weights move towards the better ones.

usage: python agent.py CONFIG [GENERATIONS]
"""

import sys
from typing import Any

import numpy as np
from numpy.typing import NDArray

import eonsim

Array = NDArray[Any]

K = 5
POPULATION = 256
EPISODE = 2000
SPREAD = 0.3
LEARNING_RATE = 1.0
TRAINING_SEEDS = 1_000_000  # and up, so that the verdict's traffic is new to the agent
FIRST_FIT = {"routing": "ksp", "allocator": "ff", "k": K}


def section(name: str, **keys: object) -> dict[str, object]:
    return {f"strategy.{name}.{key}": value for key, value in keys.items()}


def act(weights: Array, observations: Array, masks: Array) -> Array:
    """For weights of [environment, row, K]: five rows for the numbers, and one for each end."""
    ends = observations[:, :-5 * K]
    paths = observations[:, -5 * K:].reshape(-1, K, 5)
    scores = (np.einsum("epn,en->ep", paths, weights[:, :5, 0]) + weights[:, 5]
              + 0.3 * np.einsum("en,enp->ep", ends, weights[:, 6:]))
    best = np.where(masks[:, :K], scores, -np.inf).argmax(axis=1)
    return np.where(masks[:, :K].any(axis=1), best, K)


def train(config: str, generations: int) -> Array:
    envs = eonsim.gym.VectorEnv(config, POPULATION, action="path", requests=EPISODE,
                                strategy="first-fit", set=section("first-fit", **FIRST_FIT))
    random = np.random.default_rng(1)
    weights = np.zeros((6 + envs.single_observation_space.shape[0] - 5 * K, K), np.float32)
    for generation in range(generations):
        half = random.standard_normal((POPULATION // 2, *weights.shape), np.float32)
        noise = np.concatenate([half, -half])
        variations = weights + SPREAD * noise
        observations, info = envs.reset(seed=[TRAINING_SEEDS + generation] * POPULATION)
        for _ in range(EPISODE):
            observations, _, _, _, info = envs.step(
                act(variations, observations, envs.action_masks()))
        merits = 0.5 - info["rbp"].argsort().argsort() / (POPULATION - 1)
        weights += LEARNING_RATE / (POPULATION * SPREAD) * np.tensordot(merits, noise, 1)
        if generation % 10 == 0 or generation == generations - 1:
            print(f"generation {generation}: RBP {info['rbp'].mean():.4f}", flush=True)
    envs.close()
    return weights


def judge(config: str, weights: Array) -> None:
    def agent(sim: eonsim.Simulation) -> int | None:
        masks = np.zeros((1, K), bool)
        masks[0, :len(sim.candidates)] = sim.mask.any(axis=1)
        path = int(act(weights[None], sim.observe()[None], masks)[0])
        return path if path < K else None

    # Many papers beat only the first baseline, whose paths the agent has. The second is free.
    results = eonsim.run(config, "results/agent.db",
                         strategies={"agent": eonsim.Strategy(agent, K)},
                         set={**section("first-fit", **FIRST_FIT),
                              **section("first-fit-by-hops", **FIRST_FIT, path_order="hops"),
                              "run.requests": 20_000})
    for baseline in ("first-fit", "first-fit-by-hops"):
        for row in results.compare(baseline, metric="rbp"):
            if row["strategy"].startswith("agent"):
                verdict = ("no different from" if not row["significant"] else
                           "better than" if row["difference"] < 0 else "worse than")
                print(f"At {row['load']:g} Erlang the agent is {verdict} {baseline}: RBP "
                      f"{row['value']:.4f} against {row['baseline_value']:.4f}")


if __name__ == "__main__":
    judge(sys.argv[1], train(sys.argv[1], int(sys.argv[2]) if len(sys.argv) > 2 else 100))
