"""Python's strategies in a sweep, and its results."""

import functools
import json
import os
import random
import signal
import sqlite3
import subprocess

import numpy as np
import pytest

import eonsim
from conftest import PLAIN, SOURCE, forks, logged, lowest, program, run_script


def count_runs():
    return eonsim.Results("out.db").query("SELECT count(*) AS n FROM runs")[0]["n"]


def test_first_fit_in_python_makes_the_built_in_ones_runs(study):
    sim = study.simulation()
    keys = {key.split(".")[2]: value for key, value in study.set.items()
            if key.endswith("core_order")}
    k = 3 if len(sim.nodes) == 24 or study.config.stem == "snr" else 5
    results = study.run(strategies={"lowest": eonsim.Strategy(lowest, k=k, **keys)})
    for replication in (1, 2):
        assert logged(results, "lowest", replication) == logged(results, sim.strategy, replication)
    for metric in ("bbp", "utilization"):
        row, = (row for row in results.compare(sim.strategy, metric) if row["strategy"] == "lowest")
        assert (row["difference"], row["replications"]) == (0, 2) and row["value"] > 0


BUSY = {"network.slots": 40, "traffic.loads": 70, "failures.mttf": 3, "failures.mttr": 0.05}


def same_runs(results, *strategies):
    rows = [results.query("SELECT bbp, moves, unavailability, restored, backup_overhead"
                          " FROM runs WHERE strategy = ? ORDER BY replication", (name,))
            for name in strategies]
    return len(rows[0]) == 2 and rows[0] == rows[1]


@pytest.mark.parametrize("keys", [{"protection": "shared", "restoration": True},
                                  {"protection": "dedicated"}, {"defragmentation": "push-pull"}])
def test_a_strategy_in_python_is_protected_and_defragmented_as_ksp_is(keys):
    results = PLAIN.run({**BUSY, **{f"strategy.ksp-ff.{key}": keys[key] for key in keys}},
                        strategies={"mine": eonsim.Strategy(lowest, k=5, **keys)})
    assert same_runs(results, "ksp-ff", "mine")


def test_compaction_written_in_python_is_the_built_in_one():
    def compacting(sim):
        lightpaths = sim.lightpaths if sim.sequence % 100 == 0 else ()
        for each in sorted(lightpaths, key=lambda each: each.first_slot):
            any(sim.move(each, slot) for slot in range(each.first_slot))
        return sim.suggest()

    results = PLAIN.run({**BUSY, "strategy.ksp-ff.defragmentation": "compact"},
                        strategies={"mine": eonsim.Strategy(compacting, k=5)})
    assert same_runs(results, "ksp-ff", "mine") and results.summary[0]["moves"] > 20
    events = [results.query("SELECT time, event, first_slot FROM events JOIN runs ON id = run_id"
                            " WHERE strategy = ? ORDER BY replication, seq, number", (name,))
              for name in ("ksp-ff", "mine")]
    assert events[0] == events[1] != []


def test_a_sweep_of_scenarios_and_keys_reaches_the_strategy():
    def last_path(sim):
        sim.record("paths", len(sim.candidates))
        sim.record("width", sim.slots + sim.load)
        return sim.suggest()

    results = eonsim.run(PLAIN.config, strategies={"mine": eonsim.Strategy(last_path, k=[1, 2])},
                         set={"sweep.network.slots": (40, 50), "traffic.loads": "100:200:100",
                              "run.requests": 50, "run.warmup": 10, "run.replications": 1})
    assert results.database.samefile("results/benchmark.db")
    assert sorted((row["width"], row["paths"]) for row in results.summary if row["paths"]) == [
        (width, paths) for width in (140, 150, 240, 250) for paths in (1, 2)]


def test_results_are_the_command_lines():
    def recording(sim):
        sim.record("order", sim.sequence)
        return lowest(sim)

    results = PLAIN.run(strategies={"a": recording, "b": eonsim.Strategy(recording, k=1)})
    assert results.summary == json.loads(program("show", "out.db", "--json"))
    assert [row["order"] for row in results.summary] == [None, 199.5, 199.5]
    assert results.compare("a", "order") == json.loads(
        program("compare", "out.db", "--json", "--baseline=a", "--metric=order"))
    results.plot("mine.svg", "order")
    program("plot", "out.db", "-o", "theirs.svg", "--metric=order")
    assert open("mine.svg").read() == open("theirs.svg").read()
    for wrong in (lambda: results.compare("c"), lambda: results.plot("a.txt"),
                  lambda: results.query("DELETE FROM runs"), lambda: eonsim.Results("none.db")):
        with pytest.raises(eonsim.InputError):
            wrong()


def test_results_are_of_their_own_study():
    pytest.importorskip("pandas")
    PLAIN.run({"traffic.loads": 100})
    results = PLAIN.run({"strategy.ksp-ff.k": 1}, strategies={"lowest": lowest})
    assert len(results.frame()) == 2 and len(eonsim.Results("out.db").frame()) == 3
    assert len(results.frame("runs")) == 4
    assert results.frame("requests").groupby("strategy").size().to_dict() == {
        "ksp-ff #2": 800, "lowest": 800}
    assert [row["baseline"] for row in results.compare("ksp-ff")] == ["ksp-ff #2"]
    with pytest.raises(eonsim.InputError, match="no table"):
        results.frame('runs"; --')


@forks
@pytest.mark.filterwarnings("ignore:.*changes values")
def test_results_do_not_depend_on_the_jobs():
    calls = []

    def chancy(sim):
        calls.append(os.getpid())
        starts = np.argwhere(sim.mask)
        sim.record("draw", random.random() + np.random.rand())
        return starts[int(sim.random() * len(starts))] if len(starts) else None

    state, found = random.getstate(), []
    for jobs in (1, 3, 0):
        assert not calls
        results = eonsim.run(PLAIN.config, f"{jobs}.db", set=PLAIN.set, jobs=jobs,
                             strategies={"chancy": chancy})
        found.append((logged(results, "chancy", 2),
                      results.query("SELECT value FROM own_metrics ORDER BY value")))
    assert found[0] == found[1] == found[2]
    assert len({row["value"] for row in found[0][1]}) == 2
    assert calls == [os.getpid()] * 3200 and random.getstate() == state


@forks
def test_changed_code_or_weights_get_new_runs_and_the_same_get_none(tmp_path):
    script = """
        import numpy, helper
        from random import random
        WEIGHTS = numpy.array([1.0, %s])
        class Agent:
            names = {"a", "b", "c"}
            def __call__(self, sim):
                import late
                return helper.choose(sim) if WEIGHTS[0] + %s + late.MORE > random() else None
        results = eonsim.run(CONFIG, "out.db", strategies={"mine": Agent()},
                             set={"run.requests": 5, "run.warmup": 0, "run.replications": 1})
        print(results.summary[-1]["strategy"])"""

    def name_of(weight=2, constant=0, helper="sim.suggest()", more=0):
        (tmp_path / "helper.py").write_text(f"def choose(sim): return {helper}")
        (tmp_path / "late.py").write_text(f"MORE = {more}")
        return run_script(script % (weight, constant)).strip()

    assert [name_of(), name_of(weight=3), name_of(constant=1), name_of(helper="None"),
            name_of(more=1), name_of()] == ["mine", *(f"mine #{n}" for n in range(2, 6)), "mine"]
    assert count_runs() == 2 + 5


def limited(sim, k):
    choice = sim.suggest()
    return choice if choice and choice[0] < k else None


def unlimited(sim, k):
    return sim.suggest()


def test_wrappers_lookups_and_the_environment_count_too(monkeypatch):
    def name_of(function):
        return PLAIN.run({"run.requests": 5, "run.warmup": 0},
                         strategies={"a": function}).summary[-1]["strategy"]

    names = [name_of(functools.update_wrapper(functools.partial(limited, k=k), limited))
             for k in (1, 2)]
    for k in "12":
        monkeypatch.setenv("MOST_PATHS", k)
        names.append(name_of(lambda sim: limited(sim, int(os.environ["MOST_PATHS"]))))
    for target in (unlimited, limited):
        monkeypatch.setitem(globals(), "unlimited", target)
        names.append(name_of(lambda sim: globals()["unlimited"](sim, 1)))
    assert len(set(names)) == 6


def test_state_that_passes_from_run_to_run_is_warned_of():
    calls = []
    with pytest.warns(eonsim.InputWarning, match="changes values") as warned:
        PLAIN.run(jobs=0, strategies={"mine": lambda sim: calls.append(1)})
    assert "eonsim/" not in warned[-1].filename.replace(str(SOURCE), "")


@pytest.mark.filterwarnings("ignore:.*allocator has no effect")
def test_a_plug_in_that_is_built_anew_runs_its_new_code():
    blocking = []
    for answer in ("-1", "__builtin_ctzll(*r->starts)", "-1"):
        subprocess.run(["cc", "-shared", "-fPIC", "-I", SOURCE / "include", "-xc", "-", "-oa.so"],
                       check=True, text=True, input=f"""#include "eonsim.h"
            int f(void *c, const eonsim_request *q, const eonsim_route *r) {{ return {answer}; }}
            const eonsim_strategy eonsim_plugin = {{EONSIM_API_VERSION, .allocate = f}};""")
        results = PLAIN.run({"strategy.ksp-ff.plugin": "a.so", "network.slots": 60})
        blocking.append(results.summary[0]["rbp"])
    assert blocking[0] == blocking[2] == 1 > blocking[1]


def test_a_version_stands_for_the_code():
    for function, version, runs in [(lowest, 1, 4), (lambda sim: None, 1, 4), (lowest, 2, 6)]:
        PLAIN.run(strategies={"mine": eonsim.Strategy(function, version=version)})
        assert count_runs() == runs


def test_a_strategy_that_cannot_be_read_is_never_resumed():
    opaque = sqlite3.connect(":memory:")
    for runs in (4, 6):
        with pytest.warns(eonsim.InputWarning, match="give Strategy a version"):
            PLAIN.run(strategies={"mine": lambda sim: opaque and None})
        assert count_runs() == runs


@pytest.mark.parametrize("jobs", [1, 0])
def test_an_exception_ends_the_study_and_it_resumes(jobs):
    def fragile(sim):
        return 1 // 0 if sim.replication == 4 and sim.sequence == 7 else lowest(sim)

    descriptors = len(os.listdir("/proc/self/fd"))
    with pytest.raises(ZeroDivisionError) as raised:
        PLAIN.run({"run.replications": 5}, jobs=jobs,
                  strategies={"mine": eonsim.Strategy(fragile, version=1)})
    assert "1 // 0" in str(raised.value.__cause__ or raised.getrepr())
    assert len(os.listdir("/proc/self/fd")) == descriptors
    assert 4 <= count_runs() < 10
    PLAIN.run({"run.replications": 5}, strategies={"mine": eonsim.Strategy(lowest, version=1)})
    assert count_runs() == 10


class Unpicklable(Exception):
    def __init__(self, first, second):
        super().__init__(first)


def throw(error):
    raise error


@forks
@pytest.mark.parametrize("function, kind, message", [
    (lambda sim: (0, 0), eonsim.InputError, "no free block"),
    (lambda sim: "first", eonsim.InputError, "is no choice"),
    (lambda sim: sim.step(None), eonsim.InputError, "step a copy"),
    (lambda sim: sim.close(), eonsim.SimulationError, "closed"),
    (lambda sim: throw(SystemExit(0)), eonsim.SimulationError, "raised SystemExit"),
    (lambda sim: throw(Unpicklable(1, 2)), eonsim.SimulationError, "raised Unpicklable"),
    (lambda sim: os._exit(0), eonsim.SimulationError, "process ended"),
    (lambda sim: os.kill(os.getpid(), signal.SIGKILL), eonsim.SimulationError, "Killed"),
])
def test_a_strategy_that_misbehaves_stores_nothing(function, kind, message):
    with pytest.raises(kind, match=message):
        PLAIN.run(strategies={"mine": function})
    assert eonsim.Results("out.db").query("SELECT * FROM runs WHERE strategy = 'mine'") == []


@pytest.mark.parametrize("strategies", [{"ksp-ff": lowest}, {" a": lowest}, {"a=b": lowest},
                                        {"": lowest}, {"a": 3}, [lowest],
                                        {"a": eonsim.Strategy(lowest, kk=3)}])
def test_a_wrong_strategy_is_refused_before_anything_is_written(strategies):
    with pytest.raises(eonsim.InputError):
        PLAIN.run(strategies=strategies)
    assert not os.path.exists("out.db")


def test_a_plug_in_finds_the_headers_functions():
    source = SOURCE / "examples" / "snug.c"
    assert os.spawnlp(os.P_WAIT, "cc", "cc", "-shared", "-fPIC", "-I", SOURCE / "include", source,
                      "-o", "snug.so") == 0
    settings = {"strategy.snug.plugin": os.path.abspath("snug.so")}
    stored, = PLAIN.run(settings).query(
        "SELECT sfr FROM runs WHERE strategy = 'snug' AND replication = 1")
    sim = PLAIN.simulation(settings, strategy="snug").copy()
    while not sim.done:
        sim.step(sim.suggest())
    assert sim.metrics["sfr"] == stored["sfr"]
