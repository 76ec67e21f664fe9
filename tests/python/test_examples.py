"""The examples, and the tutorial as it is written."""

import re
import runpy
import subprocess
import sys

import pytest

import eonsim
from conftest import SOURCE


def write_config(tmp_path):
    text = (SOURCE / "config" / "benchmark.ini").read_text()
    (tmp_path / "brief.ini").write_text(text.replace("replications = 10", "replications = 2"))


def run_example(monkeypatch, capsys, name, *arguments):
    monkeypatch.setattr(sys, "argv", [name, *arguments])
    runpy.run_path(str(SOURCE / "examples" / name), run_name="__main__")
    return capsys.readouterr().out


def test_the_heuristic_beats_first_fit(tmp_path, monkeypatch, capsys):
    write_config(tmp_path)
    output = run_example(monkeypatch, capsys, "thrifty.py", "brief.ini")
    first_fit, _, thrifty = map(float, re.findall(r"BBP (\S+)", output))
    assert thrifty < 0.9 * first_fit


def test_the_agent_learns_and_is_judged(tmp_path, monkeypatch, capsys):
    write_config(tmp_path)
    output = run_example(monkeypatch, capsys, "agent.py", "brief.ini", "3")
    before, after = map(float, re.findall(r"generation \d+: RBP (\S+)", output))
    assert after < before
    assert len(re.findall(r"agent is (better than|worse than|no different from)", output)) == 2


def test_no_released_name_or_parameter_has_gone():
    folder = SOURCE / "tests" / "compatibility"
    promised = {line for file in folder.glob("*/python.txt")
                for line in file.read_text().splitlines()}
    assert "run" in promised
    # In a process of its own, since a fixture may have wrapped `run`.
    now = subprocess.check_output([sys.executable, folder / "python_interface.py"], text=True)
    assert promised - set(now.splitlines()) == set()


def test_the_tutorial_works_as_written(tmp_path, monkeypatch):
    pytest.importorskip("pandas")
    pytest.importorskip("matplotlib")
    page = (SOURCE / "docs" / "python.md").read_text()
    config, = re.findall(r"```ini\n(.*?)```", page, re.DOTALL)
    (tmp_path / "mine.ini").write_text(config.replace("requests = 20000", "requests = 1000"))
    scope = {"__name__": "__main__"}
    for block in re.findall(r"```python\n(.*?)```", page, re.DOTALL):
        exec(block, scope)
    assert {row["strategy"] for row in eonsim.Results("mine.db").summary} >= {"ksp-ff", "lowest"}
    assert (tmp_path / "blocking.svg").exists() and (tmp_path / "hops.png").exists()
