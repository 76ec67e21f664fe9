import os
import pathlib
import signal
import subprocess
import sys
import textwrap

import pytest

import eonsim

SOURCE = pathlib.Path(__file__).parents[2]

# AddressSanitizer's malloc can deadlock in a process that was forked from several threads.
CAN_FORK = "address" not in os.environ.get("EONSIM_SANITIZE", "")
forks = pytest.mark.skipif(not CAN_FORK, reason="AddressSanitizer does not survive a fork")

BRIEF = {"run.requests": 400, "run.warmup": 1200, "run.replications": 2,
         "output.log_requests": "all"}


class Study:
    """A shipped config made small, busy and single, whose first strategy is ksp with first fit."""

    def __init__(self, name, **settings):
        self.config = SOURCE / "config" / name
        self.set = {**BRIEF, **{key.replace("__", "."): value for key, value in settings.items()}}

    def run(self, set={}, **options):
        return eonsim.run(self.config, "out.db", set={**self.set, **set}, **options)

    def simulation(self, set={}, **options):
        return eonsim.Simulation(self.config, set={**self.set, **set}, **options)


PLAIN = Study("benchmark.ini", network__slots=70, **{"strategy.ksp-ff.path_order": "km"})
CORES = {"network__slots": 20, "traffic__loads": 330, "strategy__ksp__core_order": "spread"}
STUDIES = {
    "plain": PLAIN,
    "shared": Study("benchmark.ini", network__spectrum="shared", network__slots=600,
                    traffic__loads=1500, run__warmup=4000, **{"strategy.ksp-ff.path_order": "km"}),
    "bands": Study("multi-band.ini", band__C__slots=8, band__L__slots=12, band__S__slots=19,
                   traffic__loads=500),
    "cores": Study("multi-core.ini", crosstalk__check="all", **CORES),
    "switching": Study("multi-core.ini", crosstalk__check="new", network__core_switching=True,
                       **CORES),
    "snr": Study("snr.ini", band__C__slots=80, traffic__loads=250, snr__check="all"),
    "ports": Study("wavebands-retuning.ini", traffic__loads=500, strategy__ff__retuning="none",
                   strategy__ff__k=3, strategy__ff__path_order="km"),
}


@pytest.fixture(autouse=True)
def in_an_empty_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


@pytest.fixture(autouse=not CAN_FORK)
def in_one_process(monkeypatch):
    run = eonsim.run
    monkeypatch.setattr(eonsim, "run", lambda *given, **named: run(*given, **{**named, "jobs": 0}))


@pytest.fixture(params=STUDIES)
def study(request):
    return STUDIES[request.param]


def lowest(sim):
    found = sim.mask.nonzero()
    return (found[0][0], found[1][0]) if len(found[0]) else None


def logged(results, strategy, replication=1):
    return results.query(
        "SELECT arrival, source, target, gbps, outcome, path, first_slot, slots, band, cores,"
        " modulation, snr_db FROM requests JOIN runs ON id = run_id"
        " WHERE strategy = ? AND replication = ? ORDER BY seq", (strategy, replication))


def start_script(text):
    """In a session of its own, so that it can be interrupted as a terminal would."""
    head = f"import eonsim\nCONFIG = {str(PLAIN.config)!r}\n"
    return subprocess.Popen([sys.executable, "-u", "-c", head + textwrap.dedent(text)], text=True,
                            stdout=subprocess.PIPE, stderr=subprocess.PIPE, start_new_session=True,
                            preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL))


def run_script(text):
    output, errors = start_script(text).communicate(timeout=300)
    assert errors == ""
    return output


def program(*arguments):
    """The output of the command line, or its errors."""
    done = subprocess.run([os.environ["EONSIM"], *map(str, arguments)], text=True,
                          capture_output=True)
    return done.stderr if done.returncode else done.stdout
