"""The folder `benders/` alone is the textbook algorithm, and it solves."""

import math
from contextlib import suppress

import numpy as np
import pytest
from conftest import ROOT
from random_models import random_model
from reference import by_scip, optimum_of_file
from trees import solve

from scipbenders.backends import make_engine
from scipbenders.base.clock import Clock, Stop
from scipbenders.base.options import Options, Technique
from scipbenders.base.progress import Incumbent, Progress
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
from scipbenders.border.border import Pattern
from scipbenders.decomposition.split import partition_by_columns, split_into_families
from scipbenders.oracles.combined import CombinedOracle


def by_textbook(problem):
    clock, problem = Clock(30), problem.normalised()
    labels = Pattern(problem.binding_matrix(), problem.integer).border(problem.integer).blocks
    parts = split_into_families(problem, partition_by_columns(problem, labels), clock)

    def blocks_of(family):
        slacks = Slacks.needed_by(family, parts.master.lower, parts.master.upper)
        return LpBlocks(family, BigMSolver(lambda: ElasticLp(family, slacks, lambda: make_engine("scip", clock))))

    def certify(x, solutions):
        point = parts.assemble(x, solutions)
        return Incumbent(point, problem.objective(point), problem.magnitude(point))

    thetas, progress = np.arange(parts.block_count), Progress(clock, 1e-6, 1.0, 0.0)
    oracle = CombinedOracle(list(map(blocks_of, parts.families)), thetas, clock, progress.techniques.copy())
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
