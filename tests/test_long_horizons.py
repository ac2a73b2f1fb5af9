"""A long horizon on a grid: its pieces, the band of its master, its coarse start and its log. Set EXAMPLES for more."""

import logging
import os
import re
from itertools import pairwise

import numpy as np
import pytest
import scipy.sparse as sp
from eagerness import EAGER
from planning_models import grid, shuffled, weighted_weeks
from reference import agrees, by_highs
from trees import solve, solve_tuned

from scipbenders import Problem, inspect
from scipbenders.algorithms import tree
from scipbenders.benders.cut_rows import cut_rows
from scipbenders.benders.cuts import Cuts
from scipbenders.benders.master import Master
from scipbenders.benders.plugins.stabilisation.level import LevelParameters
from scipbenders.benders.relaxation import Relaxation
from scipbenders.solvers import Outcome
from scipbenders.solvers.band import IN_BORDER, BorderedBand
from scipbenders.solvers.centre import Polyhedron, analytic_centre
from scipbenders.structure.influence import Influence
from scipbenders.util.clock import Clock

FIRST, COUNT = int(os.environ.get("FIRST_SEED", 0)), int(os.environ.get("EXAMPLES", 8))


def in_pieces(problem, hours):
    """The master of a planner who cuts the horizon by hand, after every so many hours."""
    at_cut = re.compile(r"(level|gas)_(\d+)_")
    has_ramping = any(name.startswith("ramp") for name in problem.row_names)
    matches = [(name, at_cut.match(name)) for name in problem.names]
    levels = [name for name, m in matches if m and int(m[2]) % hours == hours - 1 and (has_ramping or m[1] == "level")]
    return ["build_*", *levels]


@pytest.mark.parametrize("shard", range(2))
def test_seeded_grids_agree_with_highs(shard):
    used = set()
    for seed in range(FIRST + shard, FIRST + COUNT, 2):
        rng = np.random.default_rng(seed)
        features = {
            "caps": rng.integers(0, 4),
            "is_cyclic": rng.random() < 0.6,
            "has_ramping": rng.random() < 0.3,
            "is_whole": rng.random() < 0.25,
            "shedding": rng.choice([0, 500, 500, 1e6]),
        }
        problem = grid(rng, nodes=rng.integers(2, 4), hours=rng.integers(24, 49), **features)
        if rng.random() < 0.3:
            problem = problem.replace(cost=-problem.cost, sense="maximize")
        master = in_pieces(problem, hours=rng.integers(3, 6))
        result = solve_tuned(problem, master=master, workers=1 + (seed % 4 == 3), time_limit=60, parameters=EAGER)
        assert agrees(result, *by_highs(problem)), seed
        used |= result.statistics.techniques.keys()
    assert used >= {"coarse-start", "batches"}


def test_weeks_that_trade_their_shares_agree_with_highs():
    traded = 0
    for seed in range(FIRST, FIRST + COUNT):
        rng = np.random.default_rng(seed)
        problem = weighted_weeks(rng)
        if rng.random() < 0.3:
            problem = problem.replace(cost=-problem.cost, sense="maximize")
        result = solve_tuned(problem, master="build_*", workers=1 + (seed % 8 == 3), time_limit=60, parameters=EAGER)
        assert agrees(result, *by_highs(problem)), seed
        traded += "share-trading" in result.statistics.techniques
    assert traded > COUNT / 2


@pytest.mark.parametrize("seed", [19, 31])
def test_steep_cuts_on_shares_do_not_lose_the_optimum_in_the_tree(seed):
    problem = weighted_weeks(np.random.default_rng(seed), chance_of_whole=1, penalties=(1e5, 1e7, 1e6))
    result = solve(problem, master="build_*", time_limit=60)
    assert agrees(result, *by_highs(problem)) and not result.notes


def test_the_row_of_a_very_steep_cut_allows_a_negative_theta():
    problem = Problem(np.ones(1), bounds=(0, np.inf))
    master = Master(problem, np.array([-np.inf]), Influence(problem, np.array([False]), np.array([True])))
    cut = Cuts.of(np.zeros(1, int), np.array([-1e4]), sp.csr_array([[-1e14]]), False)
    rows, sides = cut_rows(master, cut, width=2)
    assert rows @ np.array([0.0, -1e4]) == pytest.approx(sides)


def sales(rng, plants=4, markets=6):
    """Plants without a largest size sell at a profit. Only rows limit the sales, so no θ has a floor."""
    W = np.r_[np.eye(plants), [np.ones(plants)], [rng.uniform(0.5, 1, plants)]]
    yields = rng.uniform(0.3, 1, (markets, plants)) * np.where(rng.random((markets, plants)) < 0.4, 1e5, 1)
    T = np.vstack([np.r_[-np.diag(of_market), np.zeros((2, plants))] for of_market in yields])
    least = rng.uniform(0.5, 2, markets)
    lower = np.c_[np.full((markets, plants), -np.inf), least, np.full(markets, -np.inf)]
    upper = np.c_[np.zeros((markets, plants)), np.full(markets, np.inf), least * rng.uniform(1, 3, markets)]
    return Problem(
        np.r_[rng.uniform(5, 9, plants), -rng.uniform(1, 4, markets * plants)],
        constraints=(sp.hstack([T, sp.block_diag([W] * markets)]), lower.ravel(), upper.ravel()),
        integrality=np.arange(plants * (markets + 1)) < 2,
        bounds=(0, np.inf),
    )


def test_the_cuts_that_stay_after_a_rounding_keep_the_lp_of_the_tree_bounded(monkeypatch):
    outcomes = []
    branch_and_cut = tree.branch_and_cut

    def after_a_look_at_the_lp(search, cuts, *others):
        relaxation = Relaxation(search)
        relaxation.remember(cuts)
        outcomes.append(relaxation.lp.solve())
        branch_and_cut(search, cuts, *others)

    monkeypatch.setattr(tree, "branch_and_cut", after_a_look_at_the_lp)
    problem = sales(np.random.default_rng(1))
    few_cuts = [LevelParameters(cuts_of_theta=1)]
    result = solve_tuned(problem, master=["x0", "x1", "x2", "x3"], time_limit=30, parameters=few_cuts)
    assert outcomes == [Outcome.OPTIMAL]
    assert agrees(result, *by_highs(problem))


@pytest.mark.parametrize(("is_cyclic", "has_ramping"), [(True, False), (False, True)])
def test_the_time_axis_of_a_wide_grid_is_found_in_any_order(is_cyclic, has_ramping):
    nodes, rng = 20, np.random.default_rng(0)
    problem = grid(rng, nodes, hours=600, caps=2, is_cyclic=is_cyclic, has_ramping=has_ramping)
    structure = inspect(shuffled(problem, rng))
    sizes = np.bincount(structure.column_blocks[structure.column_blocks >= 0])
    cuts = structure.blocks - (not is_cyclic)
    assert structure.blocks >= 6 and sizes.max() < 1.5 * sizes.mean()
    # Each node has four capacities. A cut needs its level, and with ramping its output too.
    assert (structure.column_blocks < 0).sum() == 4 * nodes + cuts * nodes * (1 + has_ramping)


def test_whole_units_get_a_good_plan_before_the_tree():
    problem = grid(np.random.default_rng(0), nodes=4, hours=60, is_whole=True)
    result = solve(problem, master=in_pieces(problem, hours=10), node_limit=1, time_limit=60)
    before_tree = [event.objective for event in result.history if event.objective and event.nodes <= 1]
    assert min(before_tree) <= 1.01 * by_highs(problem)[1]


@pytest.mark.parametrize("web", [None, "of links", "of rows", "of long rows"])
def test_a_web_is_too_wide_for_the_level_method_though_a_ring_is_not(web):
    """Towns trade along links. Each link is seen by two blocks, however the links or the master's rows tie them."""
    rng, towns, links = np.random.default_rng(0), 40, 200
    tails = np.arange(links) % towns
    heads = (tails + (rng.integers(1, towns, links) if web == "of links" else 1)) % towns
    limits = np.zeros((150 * (web in ("of rows", "of long rows")), links + 2 * towns))
    for row in limits:
        row[rng.choice(links, 2 if web == "of rows" else 8, replace=False)] = 1
    balances = np.c_[np.eye(towns)[:, tails] - np.eye(towns)[:, heads], np.eye(towns), np.eye(towns)]
    problem = Problem(
        np.r_[np.full(links, 0.1), rng.uniform(1, 5, towns), np.full(towns, 20)],
        constraints=(
            np.r_[balances, -limits],
            np.r_[rng.uniform(5, 15, towns), np.full(len(limits), -1.5)],
            np.inf,
        ),
        bounds=(0, np.r_[np.ones(links), np.full(towns, 12), np.full(towns, np.inf)]),
    )
    narrow = [LevelParameters(widest_system=30)]
    result = solve_tuned(problem, master=list(problem.names)[:links], time_limit=60, parameters=narrow)
    assert agrees(result, *by_highs(problem))
    assert ("level-set" in result.statistics.techniques) == (web is None)


def test_a_sample_learns_from_a_proof_that_names_another_block():
    """All days fail for want of capacity. Only the first of them is named, and no sample holds that one."""
    days = 27
    limits = np.c_[-np.ones((2 * days, 1)), np.eye(2 * days)]
    demands = np.c_[np.zeros(days), np.kron(np.eye(days), np.ones(2))]
    sides = np.r_[np.full(2 * days, -np.inf), np.full(days, 10)], np.r_[np.zeros(2 * days), np.full(days, np.inf)]
    cost = np.r_[10 * days, np.random.default_rng(0).uniform(1, 2, 2 * days)]
    problem = Problem(cost, constraints=(np.r_[limits, demands], *sides))
    options = {"master": list(problem.names)[:1], "disable": ["presolve", "mean-scenario"], "time_limit": 60}
    result = solve_tuned(problem, parameters=EAGER, **options)
    assert agrees(result, *by_highs(problem))
    assert 0 < result.statistics.techniques["coarse-start"] < 16


def test_the_log_names_its_phase_and_repeats_no_row(caplog):
    problem = grid(np.random.default_rng(0), nodes=3, hours=48)
    with caplog.at_level(logging.INFO):
        solve_tuned(problem, master=in_pieces(problem, hours=4), time_limit=60, parameters=EAGER)
    rows = [line[1:].split()[1:] for line in caplog.messages if re.match(r"[ *] +\d+\.\d\d ", line)]
    assert rows[-1][-1] == "root"
    assert all(row != before for before, row in pairwise(rows))


@pytest.mark.parametrize("steps_of_band", [0, 1, 6])
def test_a_band_with_a_border_is_solved_like_the_dense_system(steps_of_band):
    rng, width, height = np.random.default_rng(steps_of_band), 30, 60
    steps = np.where((np.arange(width) < 24) & (steps_of_band > 0), np.arange(width) * steps_of_band // 24, IN_BORDER)
    steps = rng.permutation(steps)
    own = rng.integers(max(steps_of_band, 1), size=(height, 1))
    is_entry = (steps == IN_BORDER) | (steps == own) | (steps == (own + 1) % max(steps_of_band, 1))
    rows, long_rows = rng.normal(size=(height, width)) * is_entry, rng.normal(size=(2, width))
    weights, diagonal, softness = rng.uniform(0.1, 10, height), rng.uniform(0.1, 1, width), np.array([0, 0.5])
    sides = rng.normal(size=width + 2)

    hessian = rows.T @ (weights[:, None] * rows) + np.diag(diagonal)
    expected = np.linalg.solve(np.block([[hessian, long_rows.T], [long_rows, -np.diag(softness)]]), sides)[:width]
    band = BorderedBand(sp.csr_array(rows), long_rows, steps)
    assert band.solve(weights, diagonal, softness, sides[:width], sides[width:]) == pytest.approx(expected, abs=1e-8)


@pytest.mark.parametrize("is_equality", [False, True])
def test_the_centre_of_a_simplex_has_equal_parts(is_equality):
    """With n columns and the slack of their sum, the product is highest where all n + 1 are equal."""
    width, total = 12, np.array([6.0])
    lower_side = total if is_equality else np.array([-np.inf])
    simplex = Polyhedron(sp.csr_array(np.ones((1, width))), lower_side, total, np.zeros(width), np.full(width, np.inf))
    centre = analytic_centre(simplex, np.arange(1.0, width + 1), np.arange(width) // 2, Clock(60))
    assert centre.point == pytest.approx(np.full(width, 6 / (width + (not is_equality))), rel=0.2)
