"""Serves requests of the NSFNET benchmark from Python, by first fit.

usage: stepping.py CASE REQUESTS, where CASE is env, simulation or a batch's size
"""

import sys

import eonsim

CONFIG = "config/benchmark.ini"


def one_environment(requests: int) -> None:
    env = eonsim.gym.Env(CONFIG, observation="deeprmsa", requests=requests)
    env.reset()
    for _ in range(requests):
        env.step(env.action_masks().argmax())


def batch(size: int, requests: int) -> None:
    envs = eonsim.gym.VectorEnv(CONFIG, size, observation="deeprmsa")
    envs.reset()
    for _ in range(requests // size):
        envs.step(envs.action_masks().argmax(axis=1))


def simulation(requests: int) -> None:
    sim = eonsim.Simulation(CONFIG, set={"run.requests": requests})
    for _ in range(requests):
        sim.step(sim.suggest())


if __name__ == "__main__":
    case, count = sys.argv[1], int(sys.argv[2])
    if case.isdigit():
        batch(int(case), count)
    else:
        {"env": one_environment, "simulation": simulation}[case](count)
