"""Which cores a solve takes, and how its blocks are divided among them."""

import os
from collections import Counter

import numpy as np
import pytest
import tuning
from conftest import children
from reference import agrees, by_highs
from test_parallel import PROGRAMS

from scipbenders import solve
from scipbenders.algorithms.layout import ThetaParameters
from scipbenders.benchmarks import generators, textbook
from scipbenders.driver import request
from scipbenders.driver.spare_cores import SpareCoreParameters
from scipbenders.model.scenario_set import ScenarioSet
from scipbenders.subproblems.distributed.oracle import DistributedOracle
from scipbenders.subproblems.distributed.placement import Placement, balancing_moves
from scipbenders.subproblems.linear.lockstep import LockstepParameters
from scipbenders.util import cores


@pytest.mark.parametrize(
    ("files", "variables", "expected"),
    [
        ({}, {}, 16),
        ({"job/step/cpu.max": "max 100000", "job/cpu.max": "350000 100000"}, {}, 3),
        ({"cpu/cpu.cfs_quota_us": "50000", "cpu/cpu.cfs_period_us": "100000"}, {}, 1),
        ({"cpu/cpu.cfs_quota_us": "-1", "cpu/cpu.cfs_period_us": "100000"}, {"SLURM_CPUS_PER_TASK": "6"}, 6),
        ({}, {"SLURM_CPUS_PER_TASK": "6", "SLURM_NTASKS": "2"}, 1),
        ({}, {"NSLOTS": "64"}, 16),
    ],
)
def test_the_affinity_the_cgroup_and_the_batch_system_limit_the_cores(
    files, variables, expected, tmp_path, monkeypatch
):
    monkeypatch.setattr(os, "sched_getaffinity", lambda _: range(16), raising=False)
    for name in (*cores._GRANTS, *cores._SIBLINGS):
        monkeypatch.setenv(name, variables.get(name, ""))
    for name, text in (files | {"own": "0::/job/step\n"}).items():
        (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
        (tmp_path / name).write_text(text)
    assert cores.allowed_cores(tmp_path, tmp_path / "own") == expected


@pytest.fixture
def spare_cores_at_once(monkeypatch):
    monkeypatch.setattr(request, "allowed_cores", lambda: 3)
    return [SpareCoreParameters(delay=0.0, long_round=0.0, relearning=0.0)]


def test_a_long_solve_takes_the_spare_cores_and_says_so(spare_cores_at_once):
    problem = textbook.lot_sizing(scenarios=8)
    result = tuning.solve(problem, parameters=spare_cores_at_once, time_limit=60)
    assert any("spare cores" in note for note in result.notes)
    assert agrees(result, *by_highs(problem)) and children() == []


@pytest.mark.parametrize("options", [{"workers": 1}, {"method": "tree"}, {"node_limit": 10**6}])
def test_stated_workers_and_repeatable_searches_take_none(options, spare_cores_at_once):
    assert tuning.solve(PROGRAMS["network"], parameters=spare_cores_at_once, **options).notes == []


def test_a_short_solve_starts_no_process(monkeypatch):
    monkeypatch.setattr(request, "allowed_cores", lambda: 3)
    monkeypatch.setattr(os, "fork", None)
    monkeypatch.setattr("subprocess.Popen", None)
    assert tuning.solve(PROGRAMS["continuous"], parameters=[SpareCoreParameters(delay=60.0)]).status == "optimal"


def test_a_tree_with_workers_repeats():
    first, second = (solve(PROGRAMS["network"], method="tree", workers=2) for _ in range(2))
    assert (first.nodes, first.optimality_cuts, first.objective) == (
        second.nodes,
        second.optimality_cuts,
        second.objective,
    )


def test_chunks_move_until_the_measured_work_is_even():
    works = [8, 7, 6, 5, 1, 1, 1, 1]
    places = {k: Placement(k // 4, np.array([k]), size=1, work=work) for k, work in enumerate(works)}
    workers = {k: place.worker for k, place in places.items()} | balancing_moves(places, 2, np.inf)
    assert max(np.bincount(list(workers.values()), works)) <= 16
    assert balancing_moves(places, 2, most_size=1.0) == {}  # neither may hold more than half


def test_more_processes_than_thetas_all_have_work(monkeypatch):
    def evaluate(oracle, query):
        seen[len(oracle._workers), len(oracle._holders)] += 1
        return usual(oracle, query)

    seen, usual = Counter(), DistributedOracle.evaluate
    monkeypatch.setattr(DistributedOracle, "evaluate", evaluate)
    program = PROGRAMS["continuous"]
    result = tuning.solve(program, workers=4, method="tree", parameters=[ThetaParameters(at_root=4)])
    assert list(seen) == [(4, 2)]
    assert agrees(result, *by_highs(ScenarioSet(program).extensive_form()))


def test_the_parameters_of_a_solve_reach_its_workers_and_no_later_solve():
    def solved_in_lockstep(*parameters):
        result = tuning.solve(program, workers=2, method="tree", time_limit=60, parameters=parameters)
        return result.statistics.techniques.get("lockstep", 0)

    program = generators.capacity_expansion(scenarios=400)
    assert solved_in_lockstep(LockstepParameters(most_rows=0)) == 0 < solved_in_lockstep()
