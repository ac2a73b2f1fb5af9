"""A status or a bound is reported only with its evidence."""

import itertools
import logging
import re

import numpy as np
import pyscipopt
import pytest
import trees
import tuning
from conftest import AWKWARD, ROOT
from habits import fault_of
from reference import by_scip, optimum_of_file
from spellings import widened
from twists import twisted

from scipbenders import Problem, SolveError, inspect, read, solve
from scipbenders.benchmarks import generators
from scipbenders.benders.duality import Duality
from scipbenders.driver.phases import presolve
from scipbenders.driver.questions import evidence
from scipbenders.monolithic.race import RaceParameters
from scipbenders.monolithic.runner import RunnerParameters
from scipbenders.solvers.certificates import is_improving_ray, proves_infeasibility
from scipbenders.solvers.highs_mip import solve_by_highs
from scipbenders.transform.step import Step
from scipbenders.util.clock import Clock

INF = np.inf


def projects(rng, size):
    """Two of seven projects raise the whole-numbered sales of five markets. Returns it with the best of all choices."""
    gains = np.round(rng.uniform(0.2, 1, (5, 7)) * size) * (rng.random((5, 7)) < 0.5)
    base = np.round(rng.uniform(0.2, 2, 5) * size)
    most = base + np.round(rng.uniform(0.2, 2, 5) * size)
    rows = [(np.c_[-gains, np.eye(5)], -INF, base), (np.r_[np.ones(7), np.zeros(5)], -INF, 2)]
    box = 0, np.r_[np.ones(7), most]
    problem = Problem(np.r_[np.zeros(7), np.ones(5)], constraints=rows, integrality=1, bounds=box, sense="maximize")
    choices = itertools.combinations(range(7), 2)
    return problem, max(np.minimum(most, base + gains[:, choice].sum(axis=1)).sum() for choice in choices)


@pytest.mark.parametrize("size", [1e7, 2e9, 1e10, 1e11])
@pytest.mark.parametrize("method", ["auto", "tree"])
def test_huge_integer_coefficients_cost_no_optimum(size, method):
    for seed in range(8):
        problem, best = projects(np.random.default_rng(seed), size)
        result = solve(problem, method=method, time_limit=20)
        assert (result.status, result.objective) == ("optimal", pytest.approx(best, rel=3e-6))
        assert any("cutting planes" in note for note in result.notes) == (size > 1e8)


@pytest.mark.parametrize("left_out", [0.5, np.nan], ids=["fractional", "partial"])
def test_highs_reports_no_bound_of_the_mip_that_completes_a_start(left_out):
    """The start packs no item of the first half, though those are worth the most."""
    rng = np.random.default_rng(0)
    weights, profit = rng.integers(10, 100, (5, 60)), np.r_[rng.integers(200, 300, 30), rng.integers(50, 99, 30)]
    problem = Problem(-profit, constraints=(weights, -INF, 700), integrality=1, bounds=(0, 1))
    bounds, points = [], []
    start = np.r_[np.zeros(30), np.full(30, left_out)]
    solve_by_highs(problem, Clock(20), points.append, lambda bound, _: bounds.append(bound), start, mip_rel_gap=0.0)
    optimum = by_scip(problem)[1]
    assert max(bounds) == pytest.approx(optimum) == problem.objective(points[-1])
    assert points[0][:30] == pytest.approx(0)


def contradiction(integer):
    """x + y >= 5, and 2 x + 2 y + z <= 8 with z >= 0."""
    return Problem([1, 1, 1], constraints=([[1, 1, 0], [2, 2, 1]], [5, -INF], [INF, 8]), integrality=[integer, 0, 0])


@pytest.mark.parametrize(
    ("multipliers", "proves"), [([2, -1], True), ([1, -1], False), ([3, -1], False), ([-2, 1], False), ([0, 0], False)]
)
def test_only_true_multipliers_prove_infeasibility(multipliers, proves):
    assert proves_infeasibility(contradiction(0), np.array(multipliers, float)) == proves


def test_a_shortfall_of_a_rounded_constant_proves_nothing():
    problem = Problem([0, 0], constraints=([3, 1], 1, 1), bounds=([0.333333333334, 0], INF))
    assert not proves_infeasibility(problem, np.array([-1.0]))


@pytest.mark.parametrize(
    ("ray", "is_one"), [([1, 2], True), ([1, 2.001], False), ([2, 2], False), ([-1, -2], False), ([0, 0], False)]
)
def test_only_a_true_ray_proves_unboundedness(ray, is_one):
    assert is_improving_ray(Problem([1, -1], constraints=([-2, 1], -INF, 3)), np.array(ray, float)) == is_one


def with_faulty_presolve(monkeypatch, signs=1, **changes):
    """As if a step had left a residue, until the presolve is switched off."""

    def faulty(start, *_, **__):
        step = Step()
        step.model, step.summary = start.problem.replace(cost=signs * start.problem.cost, **changes), ""
        return start.then(step)

    monkeypatch.setattr(presolve, "presolved", faulty)


@pytest.mark.parametrize("integer", [0, 1])
def test_a_false_verdict_of_infeasible_is_never_reported(monkeypatch, integer):
    with_faulty_presolve(monkeypatch, row_upper=np.array([INF, 8.0]))
    feasible = contradiction(integer).replace(row_upper=np.array([INF, 20.0]))
    result = solve(feasible, master="x0", time_limit=20)
    assert (result.status, result.objective) == ("optimal", pytest.approx(5))
    assert "seemed infeasible" in " ".join(result.notes)


def test_nor_is_a_false_verdict_of_unbounded(monkeypatch):
    with_faulty_presolve(monkeypatch, signs=np.array([1, -1, 1]))
    problem = Problem([1, 2, 1], constraints=([[1, 1, 0], [0, 1, 1]], [5, 1], INF), integrality=[1, 0, 0])
    result = solve(problem, method="tree", time_limit=20)
    assert (result.status, result.objective) == ("optimal", pytest.approx(6))
    assert "seemed unbounded" in " ".join(result.notes)


def test_a_verdict_that_cannot_be_confirmed_is_a_failure(monkeypatch):
    monkeypatch.setattr(evidence, "proves_infeasibility", lambda *_: False)
    with pytest.raises(SolveError, match="no sum of its rows proves") as caught:
        solve(contradiction(0), time_limit=20)
    assert (caught.value.result.status, caught.value.result.bound) == ("failed", None)


def test_a_limit_that_only_the_engines_set_aside_does_not_make_the_model_unbounded():
    """The tree's presolve turns 100 v <= 1e9 into a bound that it keeps. The engines take the side for no limit."""
    parameters = [RaceParameters(turn=0.0), RunnerParameters(nonzeros_per_second=1e12)]
    plain = generators.facility_location(uncapacitated=True)
    problem = widened(plain, 1, lower=0, cost=-1e-4, rows=(np.r_[0 * plain.cost, 100], -INF, 1e9))
    assert tuning.solve(problem, time_limit=60, parameters=parameters).objective == pytest.approx(
        by_scip(plain)[1] - 1000
    )


@pytest.mark.parametrize("method", ["auto", "tree", "direct"])
@pytest.mark.parametrize(("most", "status"), [(None, "unbounded"), (4, "optimal")])
def test_a_ray_may_run_through_an_sos(method, most, status):
    model = pyscipopt.Model()
    sales, other = model.addVar(obj=-1), model.addVar(obj=-2, ub=3)
    made = model.addVar(obj=0.5, ub=most)
    model.addCons(sales <= made)
    model.addConsSOS1([sales, other])
    assert solve(model, method=method, time_limit=20).status == status


@pytest.mark.parametrize("method", ["auto", "tree", "direct"])
@pytest.mark.parametrize("spare", [0, -1])
def test_a_knapsack_that_its_best_load_misses_by_one(method, spare):
    weights, gains = np.array([6_457_004_041, 2_501_072_207, 2_381_278_829, 5_003_087_533]), np.array([9, 20, 24, 21])
    loads, room = np.array(list(itertools.product([0, 1], repeat=4))), weights[1:].sum() + spare
    knapsack = Problem(-gains, constraints=([weights], -INF, room), integrality=1, bounds=(0, 1))
    problem = widened(knapsack, 1, lower=0, cost=1, rows=([-1, 0, 0, 0, 1], 0, INF))
    best = min(load[0] - load @ gains for load in loads if load @ weights <= room)
    assert solve(problem, method=method, time_limit=20).objective == pytest.approx(best)


@pytest.mark.parametrize("seed", [920, 1282, 1366, 1400, 1825])
def test_integer_columns_that_count_billions(seed):
    model, options = twisted(seed)
    result = solve(model.source, method="tree", time_limit=20, **options)
    assert (result.status, fault_of(result, model)) == ("optimal", None)
    assert "then rounded" in " ".join(result.notes)


@pytest.mark.parametrize(
    "seed",
    [37, 1262, 2191, 100938, 103606],
    ids=["a flat ray", "a ray that a capped price opens", "no LP", "a slow gain", "a tiny price that matters"],
)
def test_a_master_that_its_lp_solver_cannot_settle(seed):
    model, options = twisted(seed)
    result = solve(model.source, method="tree", time_limit=20, **options)
    assert (result.status, fault_of(result, model)) == (model.status, None)


def test_plain_scip_does_not_leak_through_a_side_that_holds_m():
    assert trees.solve(AWKWARD / "big-m-side-leak.lp", method="direct").objective == 50


@pytest.mark.parametrize(
    ("file", "warning"),
    [
        ("penalty-tree.lp", "costs range .* 'y20'"),
        ("big-m-side-leak.lp", "coefficients of row 'a'"),
        ("huge-bound-wrong-optimum.lp", "column 'y1' has a bound of 1e\\+18"),
    ],
)
def test_risky_ranges_are_named(file, warning, caplog):
    with caplog.at_level(logging.WARNING):
        trees.solve(AWKWARD / file)
    assert re.search(warning, caplog.text)
    assert re.search(warning, str(inspect(AWKWARD / file)))
    assert inspect(AWKWARD / "kilns.mps").warnings == []


@pytest.mark.parametrize("as_row", [False, True])
def test_a_far_limit_that_binds_is_kept(as_row):
    rows = [([[1, 1, 0], [0, -1, 1]], [1.5, -INF], [INF, 0]), ([0, 1, 0], -INF, 1e10 if as_row else INF)]
    bounds = 0, [1, INF if as_row else 1e10, INF]
    problem = Problem([1, 1, -2], constraints=rows, integrality=[1, 0, 0], bounds=bounds)
    assert trees.solve(problem).objective == pytest.approx(-1e10)


def test_a_contradiction_is_never_a_closed_gap(monkeypatch):
    """Cuts that are too high get past the first try, but not past the points that are priced."""
    honest, path = Duality.cuts, ROOT / "instances" / "facility.mps"

    def too_high(self, duals, members, feasibility=False):
        cuts = honest(self, duals, members, feasibility)
        cuts.constant[:] += 0 if feasibility else 500
        return cuts

    monkeypatch.setattr(Duality, "cuts", too_high)
    with pytest.raises(SolveError, match="safer settings") as caught:
        trees.solve(path)
    result = caught.value.result
    assert result.status == "failed"
    assert read(path).violation(result.x) is None
    assert result.bound is None or result.bound <= optimum_of_file(path).expected <= result.objective + 1e-6


def test_huge_values_that_meet_their_rows_exactly_are_kept():
    one_apart = Problem([0, 1], constraints=([[1, -1]], 1, np.inf), bounds=(0, 1e15), sense="maximize")
    assert solve(one_apart, time_limit=20).objective == pytest.approx(1e15 - 1)
    product = np.array([[0, 1, 0], [1, 0, 0], [0, 0, 0]])
    bounds = [0, 0, 2e12], [10, 10, 2e12]
    beside_huge = Problem([1, 1, 0], constraints=([[0, 0, 0]], 1, np.inf), bounds=bounds, row_hessians={0: product})
    assert solve(beside_huge, time_limit=20).objective == pytest.approx(2, rel=1e-5)
