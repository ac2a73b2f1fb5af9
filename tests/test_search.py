"""What the adaptive parts of the search must achieve, and keep, on models that trigger them."""

import itertools

import numpy as np
import pytest
import scipy.sparse as sp
from eagerness import EAGER
from reference import agrees, by_highs
from trees import solve, solve_tuned

from scipbenders import Problem
from scipbenders.algorithms import root
from scipbenders.benchmarks import generators, networks, textbook
from scipbenders.benchmarks.builder import Builder
from scipbenders.benders.cuts import Cuts, Origin
from scipbenders.benders.plugins.heuristics.local_search import LocalSearchParameters
from scipbenders.benders.plugins.separators.rounded_cuts import RoundedCutParameters
from scipbenders.benders.pool import CutPool, LevelOne, Newest, RecentlyUsed, UpToAge
from scipbenders.benders.store import CutStore
from scipbenders.benders.tree import StoreParameters
from scipbenders.model.rounding import MixedIntegerRounding
from scipbenders.model.scenario_set import ScenarioSet
from scipbenders.structure.dominance import dominated_columns
from scipbenders.structure.split import labels_by_columns, split_into_families
from scipbenders.subproblems.linear.dual_simplex import Bases, Columns, DualSimplex
from scipbenders.util import arrays
from scipbenders.util.backoff import Backoff
from scipbenders.util.clock import Clock


def assert_optimal(result, problem):
    assert result.status == "optimal"
    assert result.objective == pytest.approx(by_highs(problem)[1], rel=2e-6)


@pytest.mark.parametrize("seed", range(4))
def test_a_rounded_row_asks_no_more_at_any_whole_point(seed):
    """`s + a @ x >= b` with s >= 0 allows s = max(b - a @ x, 0), so its rounding must allow that too."""
    rng = np.random.default_rng(seed)
    lower, upper, integer = np.array([0, -2, 1, 0.5]), np.array([1, 2, 4, 3.0]), np.array([1, 1, 1, 0], bool)
    a, b = rng.normal(0, 5, (300, 4)) * (rng.random((300, 4)) < 0.8), rng.normal(0, 8, 300)
    x = rng.uniform(lower, upper)
    rounded, side = MixedIntegerRounding(lower, upper, integer, x).deepest(sp.csr_array(a), b)
    for point in map(np.array, itertools.product([0, 1], range(-2, 3), range(1, 5), [0.5, 1.7, 3])):
        assert (side - rounded @ point <= np.maximum(b - a @ point, 0) + 1e-9).all()
    assert (side - rounded @ x > np.maximum(b - a @ x, 0) + 1e-3).any()


@pytest.mark.parametrize("workers", [1, 2])
def test_block_cuts_close_most_of_the_gap_of_lot_sizing_at_the_root(workers):
    problem = textbook.lot_sizing(items=2, periods=8, scenarios=6)
    optimum, relaxed = by_highs(problem)[1], by_highs(problem.replace(integer=problem.integer & False))[1]
    bound = solve(problem, node_limit=1, workers=workers, time_limit=60).bound
    assert relaxed + 0.9 * (optimum - relaxed) < bound <= optimum * (1 + 1e-6)


@pytest.mark.parametrize("seed", range(2))
@pytest.mark.parametrize("family", [textbook.lot_sizing, networks.unit_commitment, networks.transmission_expansion])
def test_block_cuts_keep_the_optimum_under_the_cut_checker(family, seed):
    problem = family(seed=seed)
    best = solve(problem, method="direct", time_limit=60)
    assert_optimal(solve_tuned(problem, check_cuts=best.values, time_limit=60, parameters=EAGER), problem)


def test_the_tree_takes_fewer_thetas_where_the_cuts_are_dense():
    def count_thetas(search, point):
        counts.append(len(point.theta))

    counts, problem = [], textbook.cvar_portfolio(assets=10, held=3, scenarios=600)
    assert_optimal(solve(problem, heuristic=count_thetas, time_limit=60), problem)
    assert counts[0] > 200 and counts[-1] < 40


def test_equal_blocks_are_solved_once_and_still_counted():
    problem = textbook.maximal_covering(demands=2000)
    result = solve(problem, disable=["presolve"], time_limit=60)
    assert result.statistics.techniques["equal-blocks"] > 1000
    assert result.blocks == 2000
    assert problem.violation(result.x) is None
    assert_optimal(result, problem)


@pytest.mark.parametrize("links", [7, 14])
def test_lockstep_leaves_infeasible_blocks_to_the_lp_solver(links):
    problem = networks.route_design(links=links, commodities=120)
    result = solve(problem, disable=["equal-blocks", "cutsets", "presolve"], time_limit=60)
    assert result.statistics.techniques["lockstep"] > 100
    assert result.feasibility_cuts > 0
    assert_optimal(result, problem)


@pytest.mark.parametrize("rows", [3, 40])
def test_the_dual_simplex_method_in_lockstep_agrees_with_highs_on_each_lp(rows):
    """Some columns are free or fixed, some rows are equations, and the last LP is infeasible."""
    rng, width, count = np.random.default_rng(rows), 2 * rows, 6
    W = rng.integers(-3, 6, (rows, width)) * (rng.random((rows, width)) < 0.6) + np.eye(rows, width)
    W[0] = np.arange(width) > 0
    W[1, 0] = 1
    cost = np.c_[np.zeros(count), rng.integers(-2, 9, (count, width - 1)), np.zeros((count, rows))]
    activity = np.where(np.arange(width) == 1, 1, rng.uniform(1, 2, (count, width))) @ W.T
    room = np.where(np.arange(rows) % 3, np.inf, 0.0)
    lower = np.c_[np.tile(np.r_[-np.inf, 1, np.zeros(width - 2)], (count, 1)), activity]
    upper = np.c_[np.tile(np.r_[np.inf, 1, np.full(width - 2, 4.0)], (count, 1)), activity + room]
    lower[-1, width] = upper[-1, width] = -1
    columns = Columns(sp.csr_array(np.r_[W.T, -np.eye(rows)]), np.arange(width + rows)[None])
    simplex = DualSimplex(columns, cost, lower, upper, Bases.of_slacks(rows, width + rows).take(np.zeros(count, int)))
    simplex.run(Clock(30))
    z, _, _, is_optimal = simplex.checked_solutions()
    for k in range(count):
        sides, bounds = (lower[k, width:], upper[k, width:]), (lower[k, :width], upper[k, :width])
        status, optimum, *_ = by_highs(Problem(cost[k, :width], constraints=(W, *sides), bounds=bounds))
        assert is_optimal[k] == (status == "optimal") == (k < count - 1)
        assert not is_optimal[k] or cost[k] @ z[k] == pytest.approx(optimum)


def test_a_long_root_has_a_plan_before_it_ends(monkeypatch):
    def round_of_first_plan():
        events = []
        assert_optimal(solve(problem, callback=events.append, time_limit=60), problem)
        first = next(event for event in events if event.objective is not None)
        return first.iteration

    problem = textbook.lot_sizing(items=2, periods=5, scenarios=4)
    usual = round_of_first_plan()
    monkeypatch.setattr(root, "_WORK_BEFORE_ROUNDING", 0.0)
    assert round_of_first_plan() < usual


def test_a_backoff_doubles_its_pause_up_to_a_limit_until_a_success():
    backoff, tries = Backoff(longest_pause=7), []
    for chance in range(32):
        if backoff.is_due():
            tries.append(chance)
            backoff.note(has_succeeded=chance > 25)
    assert tries == [0, 2, 6, 14, 22, 30, 31]


def blocks_of_routes(flaw):
    """Each route uses a site and perhaps a depot. Without the flaw, one with no depot can stand in for the others."""
    rng, count = np.random.default_rng(0), 36
    site, depot = np.divmod(np.arange(12), 4)
    W = np.r_[[np.ones(12)], site == np.arange(3)[:, None], depot == np.arange(1, 4)[:, None]]
    T, lower, upper = np.r_[np.zeros((1, 6)), -np.eye(6)], np.zeros(12), np.full(12, np.inf)
    row_lower, row_upper, direct = np.r_[1, np.full(6, -np.inf)], np.r_[1, np.zeros(6)], depot == 0
    if flaw == "a bound":
        upper[direct] = 0.2
    elif flaw == "a row that is a bound":
        W, T = np.r_[W, np.eye(12)[direct]], np.r_[T, np.zeros((3, 6))]
        row_lower, row_upper = np.r_[row_lower, np.full(3, -np.inf)], np.r_[row_upper, np.full(3, 0.2)]
    elif flaw == "bounds that cross":
        W, T = np.r_[W, np.eye(12)[depot == 1]], np.r_[T, np.tile(-1.0 * (np.arange(6) > 3), (3, 1))]
        row_lower, row_upper = np.r_[row_lower, np.full(3, -np.inf)], np.r_[row_upper, np.full(3, -1.0)]
    elif flaw == "a larger load":
        W[1:4, direct] *= 4
    elif flaw == "a smaller share":
        W[0, direct] = 0.25
    elif flaw == "a least use of depots":
        row_lower[4:] = -0.9
    elif flaw == "a least use of routes":
        lower[~direct] = 0.01
    return Problem(
        np.r_[rng.uniform(1, 3, 6), rng.uniform(1, 2, 12 * count)],
        constraints=(
            np.c_[np.tile(T, (count, 1)), np.kron(np.eye(count), W)],
            np.tile(row_lower, count),
            np.tile(row_upper, count),
        ),
        integrality=np.arange(6 + 12 * count) < 6,
        bounds=(np.r_[np.zeros(6), np.tile(lower, count)], np.r_[np.ones(6), np.tile(upper, count)]),
    )


@pytest.mark.parametrize(
    "flaw",
    [
        None,
        "a bound",
        "a row that is a bound",
        "a larger load",
        "a smaller share",
        "a least use of depots",
        "a least use of routes",
    ],
)
def test_lockstep_leaves_out_a_column_only_if_a_cheaper_one_can_stand_in(flaw):
    problem = blocks_of_routes(flaw)
    result = solve_tuned(problem, disable=["presolve", "implied-bounds", "block-cuts"], time_limit=30, parameters=EAGER)
    assert_optimal(result, problem)
    assert result.statistics.techniques["lockstep"] > 0
    blocks = labels_by_columns(problem, np.r_[np.full(6, -1), np.arange(12 * 36) // 12])
    (family,) = split_into_families(problem, blocks, Clock()).families
    assert dominated_columns(family).any() == (flaw is None)


def test_a_column_that_lockstep_leaves_out_can_still_make_its_block_infeasible():
    problem = blocks_of_routes("bounds that cross")
    dearer = np.r_[0, 0, 0, 0, 100, 100, np.tile(np.arange(12) % 4 == 1, 36)]  # the depots that help, and those routes
    problem = problem.replace(cost=problem.cost + dearer)
    result = solve_tuned(problem, disable=["presolve", "implied-bounds", "block-cuts"], time_limit=30, parameters=EAGER)
    assert_optimal(result, problem)
    assert not result.notes


@pytest.mark.parametrize(
    "problem",
    [
        textbook.lot_sizing(items=2, periods=4, scenarios=12),
        textbook.lot_sizing(items=2, periods=5, scenarios=2),
        ScenarioSet(
            generators.stochastic_network_design(nodes=6, arcs=20, commodities=5, scenarios=10)
        ).extensive_form(),
    ],
    ids=["many θ", "few θ", "feasibility cuts"],
)
def test_cuts_from_inner_points_of_nodes_keep_the_optimum(problem):
    best = solve(problem, method="direct", time_limit=60)
    options = {"check_cuts": best.values, "disable": ["presolve", "block-cuts", "cutsets", "implied-bounds"]}
    at_root, result = solve(problem, node_limit=1, time_limit=60, **options), solve(problem, time_limit=60, **options)
    assert_optimal(result, problem)
    assert result.statistics.techniques["in-out"] > at_root.statistics.techniques["in-out"]


def test_stored_cuts_do_not_keep_the_blocks_from_being_asked():
    """Beside a large fixed cost, every round of stored cuts looks to SCIP like a stall."""
    plain, asked = textbook.lot_sizing(items=2, periods=7, scenarios=12), set()
    always = np.flatnonzero(plain.integer)[0] == np.arange(len(plain.cost))
    problem = plain.replace(cost=plain.cost + 1e7 * always, lower=np.where(always, 1, plain.lower))
    result = solve(
        problem,
        disable=["presolve", "block-cuts"],
        separator=lambda search, x: asked.add(search.node and search.node.number),
        time_limit=60,
    )
    assert_optimal(result, problem)
    assert len(asked) > 0.6 * result.nodes > 20


@pytest.mark.parametrize("kinds", [1, 3, 12])
def test_blocks_with_their_own_costs_and_a_few_sets_of_bounds(kinds):
    """With 3 kinds, a basis is tried only on the blocks of its own kind. 1 and 12 are the near misses."""
    rng, count = np.random.default_rng(kinds), 36
    W, T = np.array([[1, 1, 1, 0], [0, 1, 2, 1], [1, 0, 1, 2]]), np.array([[4, 0], [0, 5], [2, 2]])
    upper = rng.uniform(3, 9, (kinds, 4))[np.arange(count) % kinds]
    problem = Problem(
        np.r_[150, 170, rng.uniform(1, 2, 4 * count)],
        constraints=(np.c_[np.tile(T, (count, 1)), np.kron(np.eye(count), W)], rng.uniform(7, 8, 3 * count), np.inf),
        integrality=np.arange(2 + 4 * count) < 2,
        bounds=(0, np.r_[1, 1, upper.ravel()]),
    )
    result = solve(problem, time_limit=30)
    assert result.blocks == count
    assert_optimal(result, problem)


def test_rows_are_sought_in_the_few_scenarios_that_hold_the_gap():
    problem = networks.unit_commitment(units=4, hours=12, scenarios=20)
    optimum, relaxed = by_highs(problem)[1], by_highs(problem.replace(integer=problem.integer & False))[1]
    bound = solve(problem, node_limit=1, time_limit=60).bound
    assert relaxed + 0.9 * (optimum - relaxed) < bound <= optimum * (1 + 1e-6)


@pytest.mark.parametrize("room", [300_000, 150, 1])
def test_a_store_of_any_size_keeps_the_optimum(room):
    parameters = [
        StoreParameters(most_nonzeros=room),
        RoundedCutParameters(nonzeros=room),
        LocalSearchParameters(table_size=room),
    ]
    problem = networks.transmission_expansion(buses=10, candidates=10, cases=12)
    best = solve(problem, method="direct", time_limit=60)
    assert_optimal(
        solve_tuned(problem, check_cuts=best.values, disable=["presolve"], time_limit=60, parameters=parameters),
        problem,
    )


def test_the_store_gives_back_the_highest_cuts_and_drops_those_out_of_use():
    def cut(theta, constant, slope):
        return Cuts.of(np.array([theta]), np.array([constant], float), sp.csr_array([[slope]], dtype=float), False)

    store, x = CutStore(np.arange(2), 1), np.ones(1)
    store.select = RecentlyUsed(room=8)
    store.add(cut(0, -5, 1), for_good=True)
    store.add(cut(1, 100, 1))
    for k in range(20):
        store.add(cut(0, k, 2))
        assert store.highest(x).at(x).tolist() in ([k + 2, 101], [101, k + 2])
    assert len(store.cuts) < 8 and -5 in store.cuts.constant


@pytest.mark.parametrize(
    ("rule", "kept"), [(RecentlyUsed(room=6), [0, 3]), (Newest(nonzeros=4), [2, 3]), (UpToAge(1), [0, 2, 3])], ids=repr
)
def test_a_pool_keeps_the_cuts_that_its_rule_selects_with_their_multipliers(rule, kept):
    """Four cuts of two nonzeros each come one after another, and at last the first is used again."""
    width = 5000
    pool = CutPool(width, rule)
    for k in range(4):
        gradient = sp.csr_array(([1.0, 2.0], [k, width - 1], [0, 2]), shape=(1, width))
        pool.advance()
        pool.add(Cuts.of(np.array([k]), np.zeros(1), gradient, False, Origin.of([k], np.array([[10.0 * k]]))))
    pool.mark_used(np.array([0]))
    pool.purge()
    assert [cut.theta for cut in pool.cuts] == kept
    for cut in pool.cuts:
        assert cut.multipliers[cut.theta] == [10 * cut.theta]
        assert np.flatnonzero(cut.gradient).tolist() == [cut.theta, width - 1]


def test_level_one_selection_keeps_the_cuts_that_are_highest_at_some_point():
    rng, width = np.random.default_rng(0), 3
    constants, slopes, points = rng.normal(size=60), rng.normal(size=(60, width)), rng.normal(size=(60, width))
    rule = LevelOne(np.zeros((0, width)), np.zeros(0), np.zeros(0, int))
    pool = CutPool(width, rule)
    pool.add(Cuts.of(np.zeros(1, int), np.array([1e9]), sp.csr_array((1, width)), True))
    for batch in np.arange(60).reshape(-1, 6):
        known = np.r_[pool.numbers[1:] - 1, batch]
        pool.add(Cuts.of(np.zeros(6, int), constants[batch], sp.csr_array(slopes[batch]), False))
        rule.add_points(points[batch])
        pool.purge()
        highest = known[(constants[known] + points[: batch[-1] + 1] @ slopes[known].T).argmax(axis=1)]
        assert pool.cuts.constant.tolist() == [1e9, *constants[np.unique(highest)]]


@pytest.mark.parametrize("shape", [(0, 3), (7, 5), (1500, 4), (40, 30_000)], ids=str)
def test_the_quick_matrix_helpers_agree_with_scipy(shape):
    """The last two shapes take the other branch of the helpers that have two."""
    rng = np.random.default_rng(0)
    dense = rng.normal(size=shape) * (rng.random(shape) < 2 / shape[1])
    matrix, rows, groups = sp.csr_array(dense), rng.permutation(shape[0])[::2], rng.integers(0, 6, shape[0])
    for quick, expected in (
        (arrays.sparse_rows(dense), dense),
        (arrays.take_rows(matrix, rows), dense[rows]),
        (arrays.stacked_rows([matrix, matrix[rows]]), np.r_[dense, dense[rows]]),
        (arrays.summed_rows(matrix, groups, 6), np.eye(6)[groups].T @ dense),
        (arrays.entries_where(matrix, matrix.data > 0), np.maximum(dense, 0)),
    ):
        quick.check_format()
        np.testing.assert_allclose(quick.toarray(), expected, atol=1e-12)
    right = rng.normal(size=(shape[1], 60))
    np.testing.assert_allclose(arrays.product(dense, right), dense @ right, atol=1e-12)


@pytest.mark.parametrize("costs_differ", [False, True])
def test_one_basis_serves_hundreds_of_small_blocks(costs_differ):
    rng, model, count = np.random.default_rng(0), Builder(), 400
    size = model.columns("size", 3, 1, cost=rng.integers(2, 5, (3, 1)) * count)
    prices = np.array([[1], [3], [8]]) + costs_differ * rng.uniform(0, 4, (3, count))
    output, sold = model.columns("output", 3, count, cost=prices), model.columns("sold", count, cost=-2, upper=9)
    model.rows("most", (3, count), (1, output), (0.1, np.roll(output, 1, axis=0)), (-1, size), most=0)
    model.rows("load", (count,), (1, output), (-1, sold), least=rng.uniform(20, 60, count))
    result = solve(problem := model.problem(), disable=["lockstep", "shared-duals"], time_limit=60)
    assert agrees(result, *by_highs(problem)) and result.statistics.techniques["bunching"] > count
