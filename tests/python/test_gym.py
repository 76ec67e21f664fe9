"""The environments, against the log, a plain reference, and Gymnasium where it is installed."""

import copy
import itertools
import warnings

import numpy as np
import pytest

import eonsim
from conftest import PLAIN, SOURCE, STUDIES, logged
from eonsim.gym import Env, VectorEnv

STYLES = [{"observation": "deeprmsa", "action": "slot"},
          {"observation": "spectrum", "action": "path", "reward": "bitrate"}]


@pytest.fixture
def gymnasium():
    return pytest.importorskip("gymnasium", "1.1")


def decision_of(sim, action):
    candidate, slot = divmod(int(action), sim.slots)
    return ((sim.candidates[candidate].modulation, slot) if candidate < len(sim.candidates)
            else (None, None))


def test_first_fit_through_both_environments_makes_the_logged_decisions(study):
    results = study.run({"run.seed": 8})
    env = Env(study.config, set=study.set)
    envs = VectorEnv(study.config, 3, threads=2, action="path", set=study.set)
    envs.reset(seed=7)
    for replication in (1, 2):
        env.reset(seed=8 if replication == 1 else None)
        log = logged(results, env.simulation.strategy, replication)
        for number, row in enumerate(log, 1):
            action = env.action_masks().argmax()
            assert decision_of(env.simulation, action) == (row["modulation"], row["first_slot"])
            seen, reward, terminated, truncated, info = env.step(action)
            all_seen, rewards, _, all_truncated, infos = envs.step(envs.action_masks().argmax(1))
            assert reward == rewards[1] == (1 if row["outcome"] == "accepted" else -1)
            assert np.array_equal(seen, all_seen[1]) and seen in env.observation_space
            assert truncated == all_truncated[1] == (number == len(log)) and not terminated
        stored, = results.query("SELECT rbp, bbp FROM runs WHERE strategy = ? AND replication = ?",
                                (env.simulation.strategy, replication))
        assert info["rbp"] == infos["rbp"][1] == stored["rbp"]
        assert info["bbp"] == infos["bbp"][1] == pytest.approx(stored["bbp"])
        assert env.simulation.lightpaths == envs.simulations[1].lightpaths
        with pytest.raises(eonsim.SimulationError, match="call reset"):
            env.step(0)
        assert not envs.step([0, 0, 0])[1].any()


def deeprmsa(sim):
    ends = np.zeros((2, len(sim.nodes)))
    ends[0, sim.request.source] = ends[1, sim.request.target] = 1
    numbers, slots = list(ends.flat), sim.slots
    for each in sim.candidates:
        free = sim.free[list(each.fibres)].all(axis=0)
        groups = itertools.groupby(range(slots), free.__getitem__)
        runs = [list(run) for is_free, run in groups if is_free]
        run = next((run for run in runs if len(run) >= each.slots), None)
        numbers += [(each.slots - 5.5) / 3.5, 2 * (run[0] - slots / 2) / slots, (len(run) - 8) / 8,
                    2 * (free.sum() - slots / 2) / slots,
                    (free.sum() / len(runs) - 4) / 4] if run else [-1] * 5
    return numbers


@pytest.mark.parametrize("cpu", ["portable", "avx2", "avx512"])
@pytest.mark.parametrize("name", ["plain", "shared"])
def test_observations_follow_their_definitions(name, cpu, monkeypatch):
    monkeypatch.setenv("EONSIM_CPU", cpu)
    study = STUDIES[name]
    env, plain = (Env(study.config, set=study.set, observation=kind)
                  for kind in ("deeprmsa", "spectrum"))
    seen, plainly = env.reset()[0], plain.reset()[0]
    assert seen.shape == (53,)
    for _ in range(100):
        sim = env.simulation
        np.testing.assert_allclose(seen, deeprmsa(sim), atol=1e-5)
        assert np.array_equal(plainly, np.float32([*seen[:28], sim.request.gbps / 100,
                                                   *sim.free.flat]))
        assert np.array_equal(sim.observe(), seen)
        assert np.array_equal(sim.observe("spectrum"), plainly)
        assert np.array_equal(env.action_masks(), [*sim.mask.flat, True])
        action = env.action_space.sample(env.action_masks().astype(np.int8))
        seen, plainly = env.step(action)[0], plain.step(action)[0]


def test_an_illegal_action_blocks_and_rewards_may_go_by_bit_rate():
    env = Env(PLAIN.config, set=PLAIN.set, reward="bitrate")
    env.reset()
    for action in (-1, 10**30, env.action_space.n - 1, None):
        gbps = env.simulation.request.gbps
        action = env.action_masks().argmin() if action is None else action
        assert env.step(action)[1:] == (-gbps / 100, False, False, {"rbp": 1, "bbp": 1})
    with pytest.raises(TypeError):
        env.step(0.5)


def test_bbp_goes_by_width_where_that_is_not_by_bit_rate():
    keys = {"run.requests": 500, "run.replications": 1, "traffic.loads": 900}
    config = SOURCE / "config" / "quickstart.ini"
    row = eonsim.run(config, "out.db", set=keys).summary[0]
    env = Env(config, set=keys)
    env.reset()
    for _ in range(500):
        info = env.step(env.action_masks().argmax())[-1]
    assert info["bbp"] == pytest.approx(row["bbp"]) != row["bitrate_bp"]


def test_a_limit_on_blocks_terminates():
    env = Env(PLAIN.config, action="path",
              set={"traffic.holding": "infinite", "run.stop_after_blocks": 2})
    env.reset()
    assert [env.step(5)[2:4] for _ in range(2)] == [(False, False), (True, False)]


def test_masks_follow_a_simulation_that_is_stepped_directly_and_a_copy_is_apart():
    env = Env(PLAIN.config, set=PLAIN.set)
    env.reset()
    env.step(env.action_masks().argmax())
    other = copy.deepcopy(env)
    before = other.action_masks()
    env.simulation.step(None)
    assert np.array_equal(env.action_masks()[:-1], env.simulation.mask.flat)
    assert np.array_equal(other.action_masks(), before) and other.simulation.served == 1


def test_wrong_use_is_refused():
    for options in [{"observation": "x"}, {"action": "x"}, {"reward": "x"}, {"requests": 0},
                    {"num_envs": 0}, {"threads": 0}, {"render_mode": "human"}]:
        with pytest.raises(eonsim.InputError):
            VectorEnv(PLAIN.config, **options)
    envs = VectorEnv(PLAIN.config, 2, set=PLAIN.set)
    with pytest.raises(eonsim.SimulationError, match="call reset"):
        envs.step([0, 0])
    envs.reset()
    for wrong in (lambda: envs.step([0]), lambda: envs.step([0.5, 1]), lambda: envs.reset(seed=[1]),
                  lambda: envs.reset(seed=-1)):
        with pytest.raises(eonsim.InputError):
            wrong()


@pytest.mark.parametrize("style", STYLES)
def test_gymnasiums_checker_passes(gymnasium, study, style):
    from gymnasium.utils.env_checker import check_env
    env = gymnasium.make("eonsim/RSA-v0", config=study.config, set=study.set, **style)
    with warnings.catch_warnings():
        warnings.simplefilter("error")
        check_env(env.unwrapped)


@pytest.mark.parametrize("style", STYLES)
def test_the_vector_environment_agrees_with_gymnasiums(gymnasium, study, style):
    from gymnasium.utils.env_checker import data_equivalence
    options = {"config": study.config, "set": study.set, "requests": 30, **style}
    ours = gymnasium.make_vec("eonsim/RSA-v0", 3, **options)
    theirs = gymnasium.vector.SyncVectorEnv([lambda: Env(**options)] * 3)
    assert isinstance(ours, VectorEnv)
    assert (ours.observation_space, ours.action_space, ours.metadata["autoreset_mode"]) == (
        theirs.observation_space, theirs.action_space, theirs.metadata["autoreset_mode"])
    random = np.random.default_rng(1)
    for reset in ({"seed": 5}, {}, {"seed": [9, None, 2]},
                  {"options": {"reset_mask": np.array([False, True, False])}}):
        assert data_equivalence(ours.reset(**copy.deepcopy(reset)), theirs.reset(**reset), True)
        for _ in range(70):
            masks = ours.action_masks()
            assert np.array_equal(masks, theirs.call("action_masks"))
            actions = (random.random(masks.shape) + 0.99 * masks).argmax(1)
            assert data_equivalence(ours.step(actions), theirs.step(actions), True)
