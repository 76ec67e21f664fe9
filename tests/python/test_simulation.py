"""Stepping by hand, against the log of the built-in strategy."""

import copy
import json

import numpy as np
import pytest

import eonsim
from conftest import PLAIN, SOURCE, STUDIES, Study, logged, lowest, program


def finish(sim, strategy=eonsim.Simulation.suggest):
    steps = []
    while not sim.done:
        request, choice = sim.request, strategy(sim)
        steps.append((request, choice, sim.step(choice)))
    return steps, sim.metrics, sim.free.tobytes(), sim.lightpaths


def test_first_fit_by_hand_makes_the_logged_decisions(study):
    results = study.run()
    sim = study.simulation(replication=2)
    log = logged(results, sim.strategy, 2)
    assert 0 < sum(row["outcome"] != "accepted" for row in log) < len(log) == 400
    for row in log:
        request, choice = sim.request, lowest(sim)
        assert (request.arrival, sim.nodes[request.source], sim.nodes[request.target],
                request.gbps) == (row["arrival"], row["source"], row["target"], row["gbps"])
        if choice:
            taken = sim.candidates[choice[0]]
            assert [sim.nodes[node] for node in taken.nodes] == json.loads(row["path"])
            assert (choice[1], taken.slots, taken.modulation) == (
                row["first_slot"], row["slots"], row["modulation"])
            assert taken.km == pytest.approx(sum(sim.fibres[each].km for each in taken.fibres))
            assert row["band"] in (None, sim.bands[taken.band].name)
            assert taken.core in (None, json.loads(row["cores"] or "[0]")[0])
        assert sim.step(choice) == row["outcome"]
    assert sim.request is None and sim.candidates == () and sim.mask.shape == (0, sim.slots)
    stored, = results.query("SELECT * FROM runs WHERE strategy = ? AND replication = 2",
                            [sim.strategy])
    assert sim.metrics == {name: stored[name] for name in sim.metrics}
    assert (sim.served, sim.blocked) == (400, stored["blocked"])


def test_free_slots_are_those_that_no_lightpath_has(study):
    sim = study.simulation()
    free = np.zeros((len(sim.bands), sim.cores, len(sim.fibres), sim.slots), bool)
    for number, band in enumerate(sim.bands):
        free[number, ..., :band.slots] = True
    for each in sim.lightpaths:
        for core, fibre in zip(each.cores, each.fibres):
            free[each.band, core, fibre, each.first_slot:each.first_slot + each.slots] = False
    assert np.array_equal(sim.free, free[0, 0] if free.shape[:2] == (1, 1) else free)


def test_exactly_the_starts_of_the_mask_are_legal(study):
    sim = study.simulation(set={"run.warmup": 500})
    random = np.random.default_rng(1)
    for _ in range(200):
        mask, request = sim.mask, sim.request
        for choice in random.permutation(np.argwhere(~mask))[:5]:
            with pytest.raises(eonsim.InputError, match="on the request from .* candidate"):
                sim.step(choice)
        assert sim.request == request
        outcome = sim.step(random.choice(np.argwhere(mask)) if mask.any() else None)
        assert bool(outcome) == mask.any()


@pytest.mark.parametrize("choice", [(5, 0), (0, 70), (0, -1), -1, (-1, 0), (0, 2**40), (0.0, 1),
                                    "ab", (1, 2, 3), True, 0.5, object()])
def test_an_illegal_answer_changes_nothing(choice):
    sim = PLAIN.simulation()
    untouched = sim.copy()
    with pytest.raises(eonsim.InputError):
        sim.step(choice)
    assert finish(sim) == finish(untouched)


def test_a_copy_goes_on_as_its_original(study):
    sim = study.simulation()
    for _ in range(150):
        sim.step(lowest(sim))
    branch, other = sim.copy(), copy.deepcopy(sim)
    other.step(None)
    expected = finish(sim, lowest)
    sim.close()
    assert finish(branch, lowest) == expected


ROUTERS = [{"routing": "sfps", "cost": "lbr", "allocator": "as"}, {"routing": "spv"},
           {"routing": "msp", "allocator": "bf"}, {"routing": "ff-ksp", "allocator": "fs"},
           {"routing": "mscl"}, {"routing": "priced"}, {"routing": "ksp", "allocator": "rf"},
           {"routing": "ksp", "allocator": "mu"}]


def expect_suggestions_to_make_the_run(study, settings, strategy):
    stored, = study.run(settings).query(
        "SELECT * FROM runs WHERE strategy = ? AND replication = 1", [strategy])
    sim = study.simulation(settings, strategy=strategy)
    for _ in range(100):
        sim.step(sim.suggest())
    sim.suggest()
    branch = sim.copy()
    assert finish(sim) == finish(branch)
    assert sim.metrics == {name: stored[name] for name in sim.metrics}


@pytest.mark.parametrize("keys", ROUTERS, ids=lambda keys: "-".join(keys.values()))
@pytest.mark.parametrize("name", ["plain", "bands"])
def test_suggestions_make_the_strategys_run_also_in_a_copy(name, keys):
    settings = {f"strategy.own.{key}": value for key, value in keys.items()}
    expect_suggestions_to_make_the_run(STUDIES[name], settings, "own")


def test_a_suggestion_may_retune():
    expect_suggestions_to_make_the_run(STUDIES["ports"], {"strategy.ff.retuning": "pawr"}, "ff")


def test_a_seeded_copy_has_the_same_present_and_another_future():
    sim = PLAIN.simulation()
    first, again, second = sim.copy(seed=1), sim.copy(seed=1), sim.copy(seed=2)
    assert first.request[:4] == sim.request[:4] and first.lightpaths == sim.lightpaths
    futures = [finish(each) for each in (first, again, second, sim)]
    assert futures[0] == futures[1]
    assert len({future[0][1][0].arrival for future in futures}) == 3


def test_a_move_is_made_only_where_it_is_legal(study):
    sim = study.simulation()
    moves = 0
    for each in sim.lightpaths[:12]:
        for slot in (-1, 0, each.first_slot + 1, sim.slots - each.slots, sim.slots):
            before = {own.sequence: own.first_slot for own in sim.lightpaths}
            suggestion = sim.suggest()
            is_moved = sim.move(each, slot)
            moves += is_moved
            assert ({own.sequence: own.first_slot for own in sim.lightpaths}
                    == {**before, **({each.sequence: slot} if is_moved else {})})
            assert sim.suggest() == lowest(sim) and (is_moved or sim.suggest() == suggestion)
    finish(sim)
    assert moves > 0 and sim.metrics["moves"] <= moves and not sim.move(each, 0)
    assert study is STUDIES["switching"] or not sim.metrics.get("violated")


def test_a_seeded_copy_counts_from_0_and_has_a_whole_run_to_go():
    sim = PLAIN.simulation()
    for _ in range(399):
        sim.step(None)
    branch = sim.copy(seed=1)
    while not branch.done:
        branch.step(None)
    assert (branch.served, branch.blocked, branch.metrics["requests"]) == (400, 400, 799)


def test_seeded_copies_lose_lightpaths_at_the_rate_of_the_holding_time():
    sim = PLAIN.simulation({"traffic.holding": "exponential", "traffic.mean_holding": 10})
    lit, now = set(sim.lightpaths), sim.request.arrival
    left = expected = 0
    for seed in range(40):
        branch = sim.copy(seed=seed)
        for _ in range(200):
            branch.step(None)
        left += len(lit & set(branch.lightpaths))
        expected += len(lit) * np.exp(-(branch.request.arrival - now) / 10)
    assert left == pytest.approx(expected, rel=0.05)


def test_a_trace_is_stepped_and_copied(tmp_path):
    rows = (f"{i},{3 + i % 7},{1 + i % 5},{6 + i % 3},100\n" for i in range(3000))
    (tmp_path / "t.csv").write_text("arrival,holding,source,target,gbps\n" + "".join(rows))
    (tmp_path / "t.ini").write_text("[network]\ntopology = nsfnet\nslots = 4\n"
                                    "[traffic]\ntrace = t.csv\n[rate.100]\nwidth_ghz = 25\n")
    sim = eonsim.Simulation("t.ini")
    for _ in range(1500):
        sim.step(sim.suggest())
    with pytest.raises(eonsim.InputError, match="one future"):
        sim.copy(seed=1)
    assert finish(sim.copy()) == finish(sim)
    assert sim.served == 3000


def test_shares_add_up_and_own_metrics_are_means():
    sim = Study("snr.ini").simulation()
    nodes = range(len(sim.nodes))
    assert sum(sim.share(a, b, rate) for a in nodes for b in nodes for rate in range(3)) == \
        pytest.approx(1)
    with pytest.raises(eonsim.InputError):
        sim.share(0, 14, 0)
    for name, value in [("bbp", 1), ("Two words", 1), ("fine", float("nan"))]:
        with pytest.raises(eonsim.InputError):
            sim.record(name, value)
    sim.record("fine", 1)
    sim.record("fine", 4)
    with pytest.raises(eonsim.SimulationError, match="after the last request"):
        sim.metrics
    assert finish(sim)[1]["fine"] == 2.5
    with pytest.raises(eonsim.SimulationError, match="last request"):
        sim.step(None)


def test_bad_input_has_the_command_lines_message(capfd):
    for start in (eonsim.Simulation, eonsim.run):
        with pytest.raises(eonsim.InputError) as raised:
            start(PLAIN.config, set={"network.slot": 3})
        assert str(raised.value) in program("run", PLAIN.config, "--set", "network.slot=3")
    for options in [{"strategy": "nope"}, {"scenario": "nope"}, {"load": -1}, {"replication": 0},
                    {"load": float("nan")}, {"set": ["a=b"]}, {"set": {"run.seed": None}}]:
        with pytest.raises(eonsim.InputError):
            eonsim.Simulation(PLAIN.config, **options)
    with pytest.raises(eonsim.InputError, match="missing.ini"):
        eonsim.Simulation(SOURCE / "missing.ini")
    assert capfd.readouterr() == ("", "")


def test_traffic_that_is_left_out_is_warned_of():
    with pytest.warns(eonsim.InputWarning, match="never be carried") as caught:
        PLAIN.simulation({"modulation.BPSK.reach_km": 2600})
    assert caught[0].filename.endswith("conftest.py")
