"""The folder `benders/` alone is the textbook algorithm, and it solves."""

import json
import math
from contextlib import suppress

import numpy as np
import pytest
from conftest import ROOT
from random_models import random_model
from reference import by_scip, optimum_of_file
from scipy.optimize import linprog
from trees import solve

from scipbenders import Problem
from scipbenders.benders.big_m import BigMSolver
from scipbenders.benders.elastic import ElasticLp, Slacks
from scipbenders.benders.loop import cut_loop
from scipbenders.benders.master import Master
from scipbenders.benders.plug_ins import PlugIns
from scipbenders.benders.relaxation import Relaxation
from scipbenders.benders.search import Search
from scipbenders.benders.store import CutStore
from scipbenders.benders.subproblem import LpBlocks
from scipbenders.benders.tree import branch_and_cut
from scipbenders.solvers import make_engine
from scipbenders.structure.partition.partition import Pattern
from scipbenders.structure.split import labels_by_columns, split_into_families
from scipbenders.subproblems.combined import CombinedOracle, Part
from scipbenders.util.clock import Clock, Stop
from scipbenders.util.incumbent import Incumbent
from scipbenders.util.options import Options, Technique
from scipbenders.util.progress import Progress


def by_textbook(problem):
    clock, problem = Clock(30), problem.normalised()
    labels = Pattern(problem.binding_matrix(), problem.integer).partition(problem.integer).blocks
    parts = split_into_families(problem, labels_by_columns(problem, labels), clock)

    def blocks_of(family):
        slacks = Slacks.needed_by(family, parts.master.lower, parts.master.upper)
        return LpBlocks(family, BigMSolver(lambda: ElasticLp(family, slacks, lambda: make_engine("scip", clock))))

    def certify(x, solutions):
        point = parts.assemble(x, solutions)
        return Incumbent(point, problem.objective(point), problem.magnitude(point))

    thetas, progress = np.arange(parts.block_count), Progress(clock, 1e-6, 1.0, 0.0)
    oracles = [Part(blocks_of(family), family.blocks) for family in parts.families]
    oracle = CombinedOracle(oracles, thetas, clock, progress.counts.techniques.copy())
    master = Master(parts.master, np.full(len(thetas), -math.inf), parts.influence)
    search = Search(oracle, master, CutStore(thetas, master.width), progress, Options(), certify)
    with suppress(Stop):
        relaxation = Relaxation.starting_with(search, search.separate(search.core))
        cut_loop(relaxation, PlugIns())
        branch_and_cut(search, relaxation.cuts, PlugIns())
    return progress


def test_the_method_alone_agrees_with_scip():
    solved = 0
    for problem in map(random_model, range(40)):
        status, value, _ = by_scip(problem)
        if status != "unbounded" and problem.integer.any() and not (problem.integer.all() or problem.has_empty_range()):
            progress, solved = by_textbook(problem), solved + 1
            expected = problem.sign * value if status == "optimal" else math.inf
            assert [progress.value, progress.bound] == pytest.approx([expected] * 2, rel=1e-5, abs=1e-5)
    assert solved > 20


@pytest.mark.parametrize("name", ["facility.mps", "network.mps"])
def test_with_every_technique_off_none_is_at_work(name):
    result = solve(ROOT / "instances" / name, disable=list(Technique), cut_rule="standard", time_limit=60)
    assert (result.objective, result.statistics.techniques) == (optimum_of_file(ROOT / "instances" / name), {})


@pytest.mark.parametrize("seed", range(4))
def test_without_any_technique_the_bounds_are_those_of_the_textbook(seed):
    """The loop is written out here. The data are random, so that every LP has one optimal point and one dual."""
    rng = np.random.default_rng(seed)
    c, d = rng.uniform(1, 2, 3), rng.uniform(2, 4, 6)
    T, W, h = rng.uniform(-0.5, 1, (6, 3)), np.eye(6) + rng.uniform(0, 0.1, (6, 6)), rng.uniform(5, 15, 6)
    problem = Problem.two_stage(c=c, d=d, T=T, W=W, lower=h, x_bounds=(0, 10), x_integrality=0)
    x, rows, sides, bounds = np.full(3, 5.0), [], [], []
    while len(bounds) < 2 or bounds[-1] > bounds[-2] + 1e-9:
        duals = -linprog(d, A_ub=-W, b_ub=T @ x - h).ineqlin.marginals
        rows.append(np.r_[-duals @ T, -1])
        sides.append(-duals @ h)
        master = linprog(np.r_[c, 1], A_ub=rows, b_ub=sides, bounds=[(0, 10)] * 3 + [(0, None)])
        x = master.x[:3]
        bounds.append(master.fun)
    result = solve(problem, method="classic", disable="all", time_limit=20)
    assert [step.bound for step in result.history] == pytest.approx(bounds[:-1])
    assert result.statistics.techniques == {}


def test_a_tree_without_any_technique_proves_the_optimum(cli):
    answer = json.loads(cli("solve", "instances/facility.mps", "--disable", "all", "--json").stdout)
    assert (answer["method"], answer["status"]) == ("tree", "optimal")
    assert answer["objective"] == optimum_of_file("instances/facility.mps")
