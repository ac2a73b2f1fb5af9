"""Every door, through edits and solves, against the same library's HiGHS. SEQUENCES sets their number."""

import os
import runpy
from pathlib import Path

import pytest
from sequences import run_sequence

IN_CI = {"pyomo": 8, "pulp": 8, "cvxpy": 6, "linopy": 3, "pypsa": 1, "mpisppy": 4}
CASES = [(library, seed) for library, count in IN_CI.items() for seed in range(int(os.environ.get("SEQUENCES", count)))]


@pytest.mark.parametrize(("library", "seed"), CASES)
def test_edits_and_solves_end_as_with_highs(library, seed):
    assert run_sequence(library, seed)


@pytest.mark.filterwarnings("ignore::FutureWarning", "ignore::DeprecationWarning")
@pytest.mark.parametrize("script", sorted(Path(__file__).with_name("door_faults").glob("*.py")), ids=lambda s: s.stem)
def test_a_fault_that_a_door_could_have(script):
    """Each script holds its own assertions."""
    status = 0
    try:
        runpy.run_path(str(script))
    except SystemExit as leaving:
        status = leaving.code
    assert status == 0
