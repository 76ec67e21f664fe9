"""Nothing crashes the interpreter, or leaks."""

import concurrent.futures
import gc
import os
import signal
import time

import numpy as np
import pytest

import eonsim
from conftest import PLAIN, forks, lowest, start_script
from eonsim.gym import Env, VectorEnv

LONG_WORK = {
    "built-in": "eonsim.run(CONFIG, set={'run.requests': 1e12}, progress=ready)",
    "forked": "eonsim.run(CONFIG, set={'run.requests': 9}, strategies={'a': stuck})",
    "in-process": "eonsim.run(CONFIG, set={'run.requests': 9}, strategies={'a': stuck}, jobs=0)",
    "warm-up": "ready(); eonsim.Simulation(CONFIG, set={'run.warmup': 1e12})",
    "reset": "ready(); eonsim.gym.VectorEnv(CONFIG, 2, set={'run.warmup': 1e12}).reset()",
}


def start_long_work(name):
    script = start_script(f"""
        import os, time
        def ready(*_): os.write(1, b"ready\\n")
        def stuck(sim): ready(); time.sleep(1000)
        try:
            {LONG_WORK[name]}
        except KeyboardInterrupt:
            print("goes on at", eonsim.Simulation(CONFIG).sequence)""")
    assert script.stdout.readline() == "ready\n"
    return script


@pytest.mark.parametrize("name", [pytest.param(name, marks=forks if name == "forked" else ())
                                  for name in LONG_WORK])
def test_ctrl_c_raises_and_leaves_no_process(name):
    script = start_long_work(name)
    time.sleep(0.2)
    os.killpg(script.pid, signal.SIGINT)
    output, errors = script.communicate(timeout=60)
    assert (output.splitlines()[-1], errors, script.returncode) == ("goes on at 0", "", 0)
    with pytest.raises(ProcessLookupError):
        os.killpg(script.pid, 0)


@forks
def test_workers_end_with_a_parent_that_is_killed():
    script = start_long_work("forked")
    script.kill()
    assert script.communicate(timeout=60)[1] == ""  # It returns when none holds the pipes.


def test_arrays_outlast_steps_and_close():
    sim, env = PLAIN.simulation(), Env(PLAIN.config, set=PLAIN.set)
    envs = VectorEnv(PLAIN.config, 2, observation="spectrum", set=PLAIN.set)
    arrays = [sim.mask, sim.free, sim.observe(), env.reset()[0], env.action_masks(),
              env.step(0)[0], env.action_masks(), envs.reset()[0], envs.action_masks()]
    *stepped, info = envs.step([0, 0])
    arrays += [*stepped, *info.values(), envs.action_masks()]
    saved, kept = [each.copy() for each in arrays], env.simulation
    for _ in range(50):
        sim.step(lowest(sim))
        env.step(env.action_masks().argmax())
        envs.step(envs.action_masks().argmax(1))
    for each in (sim, env, envs) * 2:
        each.close()
    for use in (lambda: sim.mask, lambda: sim.candidates, sim.copy, kept.suggest, env.reset,
                env.action_masks, lambda: env.step(0), lambda: envs.step([0, 0]), envs.reset):
        with pytest.raises(eonsim.SimulationError, match="closed"):
            use()
    gc.collect()
    assert all(map(np.array_equal, arrays, saved))


def play(envs, steps):
    return [envs.step(envs.action_masks().argmax(1))[0].tobytes() for _ in range(steps)]


def test_threads_with_their_own_get_the_same_results():
    def work(number):
        envs = VectorEnv(PLAIN.config, 8, threads=1 + number % 2, requests=60, set=PLAIN.set)
        envs.reset()
        results = eonsim.run(PLAIN.config, f"{number}.db", set=PLAIN.set, strategies={"a": lowest})
        return play(envs, 200), [row["bbp"] for row in results.summary]

    with concurrent.futures.ThreadPoolExecutor(3) as pool:
        assert list(pool.map(work, range(3))) == [work(3)] * 3


def test_threads_that_share_one_take_turns_or_are_refused():
    envs = VectorEnv(PLAIN.config, 32, requests=10**6, set=PLAIN.set)
    envs.reset()
    first = envs.simulations[0]

    def attempts(step, count=1000):
        done = 0
        for _ in range(count):
            try:
                step()
                done += 1
            except eonsim.SimulationError as error:
                assert "another thread" in str(error) or "closed" in str(error)
        return done

    steps = [lambda: play(envs, 1), lambda: play(envs, 1), lambda: first.step(None)]
    with concurrent.futures.ThreadPoolExecutor(3) as pool:
        assert sum(pool.map(attempts, steps)) == first.served
        list(pool.map(attempts, [*steps[:2], envs.close]))


def resident_megabytes():
    with open("/proc/self/statm") as sizes:
        return int(sizes.read().split()[1]) * os.sysconf("SC_PAGE_SIZE") / 1e6


@pytest.mark.skipif(os.environ.get("EONSIM_SANITIZE", "none") != "none",
                    reason="the sanitizer keeps what is freed")
def test_memory_is_flat_over_ten_million_steps():
    sim = PLAIN.simulation({"run.requests": 10**7})
    env = Env(PLAIN.config, requests=1000, set=PLAIN.set)
    envs = VectorEnv(PLAIN.config, 256, requests=1000, set=PLAIN.set)
    envs.reset()
    sizes = []
    for _ in range(5):
        for _ in range(8000):
            envs.step(envs.action_masks().argmax(1))
        for _ in range(100):
            env.reset()
            for _ in range(1000):
                env.step(env.action_masks().argmax())
            assert sim.copy(seed=1).lightpaths and sim.copy().observe("spectrum").any()
            for _ in range(300):
                assert sim.request and sim.candidates and sim.free.size and sim.mask.size
                sim.step(sim.suggest())
        sizes.append(resident_megabytes())
    assert sizes[-1] - sizes[0] < 2
