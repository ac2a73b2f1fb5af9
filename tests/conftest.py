import os
import re
import shutil
import subprocess
import sys
from contextlib import suppress
from importlib.util import find_spec
from pathlib import Path

import pytest
from hypothesis import HealthCheck, settings

import scipbenders
from scipbenders.benchmarks import textbook
from scipbenders.cli import main

settings.register_profile(
    "seeded", derandomize=True, deadline=None, database=None, suppress_health_check=list(HealthCheck)
)
settings.load_profile("seeded")

ROOT = Path(__file__).parents[1]
AWKWARD = ROOT / "tests" / "awkward"  # its expected.tsv says why each file is easy to get wrong
COMMAND = [sys.executable, "-m", "scipbenders"]
MPIEXEC = shutil.which("mpiexec", path=f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}")
has_mpi = bool(os.environ.get("CI") or (MPIEXEC and find_spec("mpi4py")))  # in CI it must be there


def children(pid=None):
    """The workers and solvers that a process has started and not yet collected. None are seen without /proc."""
    helpers = re.compile("multiprocessing.(forkserver|resource_tracker)")  # they stay once any test has used a pool
    found = []
    for child in direct_children(pid or os.getpid()):
        command = Path(f"/proc/{child}/cmdline").read_text()
        if "fork_server" in command:
            found += [served for supervisor in direct_children(child) for served in direct_children(supervisor)]
        elif not helpers.search(command):
            found.append(child)
    return found


def direct_children(pid):
    found = []
    with suppress(FileNotFoundError, ProcessLookupError):
        for file in Path(f"/proc/{pid}/task").glob("*/children"):
            with suppress(FileNotFoundError, ProcessLookupError):  # that thread has just ended
                found += map(int, file.read_text().split())
    return found


@pytest.fixture
def here(tmp_path, monkeypatch):
    """An empty working folder, apart from a copy of the shipped instances."""
    shutil.copytree(ROOT / "instances", tmp_path / "instances")
    monkeypatch.chdir(tmp_path)
    return tmp_path


@pytest.fixture
def forks(monkeypatch):
    """Children are forks, as in a plain script, although the test runner may have an idle thread."""
    monkeypatch.setattr("scipbenders.parallel.isolation.child.is_safe_to_fork", lambda: True)


@pytest.fixture
def cli(here, capfd):
    def run(*arguments):
        status = main([str(argument) for argument in arguments])
        return subprocess.CompletedProcess(arguments, status, *capfd.readouterr())

    return run


@pytest.fixture(scope="session")
def hard_problem():
    """It has an incumbent within a second, and takes minutes to prove."""
    return textbook.cvar_portfolio(assets=100, held=10, scenarios=300)


@pytest.fixture(scope="session")
def hard_file(hard_problem, tmp_path_factory):
    path = tmp_path_factory.mktemp("hard") / "hard.mps"
    scipbenders.write(hard_problem, path)
    return path
