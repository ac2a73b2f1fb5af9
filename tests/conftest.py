import os
import re
import shutil
import subprocess
import sys
from importlib.util import find_spec
from pathlib import Path

import pytest
from hypothesis import HealthCheck, settings

import scipbenders
from scipbenders.cli import main
from scipbenders.experiments import textbook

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
    """The processes that one has started and not yet collected. None are seen where there is no /proc."""
    files = Path(f"/proc/{pid or os.getpid()}/task").glob("*/children")
    found = [int(child) for file in files for child in file.read_text().split()]
    helpers = re.compile("multiprocessing.(forkserver|resource_tracker)")  # they stay once any test has used a pool
    return [child for child in found if not helpers.search(Path(f"/proc/{child}/cmdline").read_text())]


@pytest.fixture
def here(tmp_path, monkeypatch):
    """An empty working folder, apart from a copy of the shipped instances."""
    shutil.copytree(ROOT / "instances", tmp_path / "instances")
    monkeypatch.chdir(tmp_path)
    return tmp_path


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
