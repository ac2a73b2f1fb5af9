"""Programs of many stages with convex quadratic costs. Set EXAMPLES for more."""

import os
from dataclasses import replace

import highspy
import numpy as np
import pyscipopt
import pytest
import scipy.sparse as sp
from reference import agrees, by_highs, scip_model
from staged_models import cost_of_following, draw, solve

import scipbenders
from scipbenders import InputError, MultiStageProblem, Problem, Scenario, Stage

FIRST, EXAMPLES = int(os.environ.get("FIRST_SEED", 0)), int(os.environ.get("EXAMPLES", 5))


def draw_with_squares(seed):
    """Every column has a square, so that no model is unbounded. Only Python and StochOptFormat can state them."""
    rng = np.random.default_rng([seed, 5])
    models = (draw(3 * seed + 2 * (seed % 2) + 300_000 * k) for k in range(100))
    drawn = next(own for own in models if len(own.paths()) <= 24 and own.layers[0].core.sides.max() < 100)
    layers = []
    for layer in drawn.layers:
        forms = rng.integers(-1, 2, (rng.integers(3), len(layer.is_slack))) * ~layer.is_slack
        hessian = forms.T @ forms + np.diag(rng.choice([0.1, 1, 4], len(layer.is_slack)) * ~layer.is_slack)
        unit = np.abs(layer.core.d[~layer.is_slack]).max() / 4 or 1.0
        layers.append(replace(layer, hessian=(1 if drawn.sense == "minimize" else -1) * unit * hessian))
    return replace(drawn, layers=layers)


def optima(whole, hessian):
    """Yields the optimum by HiGHS if the model is continuous, and then by SCIP."""
    if not whole.integer.any():
        highs, matrix = highspy.Highs(), whole.matrix
        highs.silent()
        highs.setOptionValue("time_limit", 5.0)
        highs.addCols(matrix.shape[1], whole.sign * whole.cost, whole.lower, whole.upper, 0, [], [], [])
        highs.addRows(
            matrix.shape[0], whole.row_lower, whole.row_upper, matrix.nnz, matrix.indptr, matrix.indices, matrix.data
        )
        half = sp.csc_array(sp.tril(whole.sign * hessian))
        highs.passHessian(matrix.shape[1], half.nnz, 1, half.indptr, half.indices, half.data)
        highs.run()
        if highs.getModelStatus() == highspy.HighsModelStatus.kOptimal:
            yield whole.sign * highs.getObjectiveValue()
    model, z = scip_model(whole)
    total = model.addVar(obj=whole.sign / 1e3)
    entries = sp.coo_array(500 * whole.sign * hessian)
    model.addCons(
        pyscipopt.quicksum(a * z[i] * z[j] for i, j, a in zip(*entries.coords, entries.data, strict=True) if a) <= total
    )
    model.setParam("limits/time", 20)
    model.optimize()
    yield model.getObjVal()


@pytest.mark.parametrize("seed", range(FIRST, FIRST + EXAMPLES))
def test_seeded_trees_agree_with_their_extensive_form(seed, here):
    drawn = draw_with_squares(seed)
    whole, hessian = drawn.extensive_form(with_hessian=True)
    result = solve(drawn.source(here), method="nested", time_limit=60)
    if by_highs(whole.replace(cost=0 * whole.cost))[0] == "infeasible":
        assert result.status == "infeasible"
        return
    assert any(agrees(result, "optimal", value) for value in optima(whole, hessian))
    tolerance = 5e-6 * max(abs(result.objective), 1)
    assert cost_of_following(result.policy, result.policy._graph) == pytest.approx(result.objective, abs=tolerance)
    if len(drawn.paths()) > 1:
        sampled = solve(drawn.source(here), max_scenarios=1, time_limit=60)
        assert sampled.status == "gap_open" and whole.sign * (sampled.bound - result.objective) <= tolerance


def smoothing(**more):
    """Making y costs y² in either stage. The demand is 4 or 8, so the best is to make 3 at once."""
    demands = [Scenario(0.5, lower=[amount]) for amount in (4, 8)]
    later = Stage(demands, **{"d": [0], "T": [[1]], "W": [[1]], "hessian": [[2]], "row_names": ["demand"]} | more)
    return MultiStageProblem(Problem([0], hessian=[[2]]), [later])


@pytest.mark.parametrize("method", ["nested", "tree"])
def test_the_extensive_form_has_the_squares_too(method):
    result = solve(smoothing(), method=method, time_limit=30)
    assert result.objective == pytest.approx(9 + (1 + 25) / 2) and result["x0"] == pytest.approx(3, abs=1e-2)


def test_a_policy_shows_only_the_stated_columns_and_rows_and_is_saved(here):
    solve(smoothing(), policy="p.npz", time_limit=30)
    decision = scipbenders.load_policy("p.npz", smoothing()).decide(1, [3], Scenario(1, lower=[10]))
    assert decision.values == pytest.approx({"y0": 7}) and decision.cost == pytest.approx(49)
    assert decision.duals == pytest.approx({"demand": 14}, rel=1e-3)
    with pytest.raises(InputError, match="another model"):
        scipbenders.load_policy("p.npz", smoothing(hessian=[[3]]))


def test_what_has_no_cuts_is_refused():
    with pytest.raises(InputError, match=r"not convex, such as -1 y0\^2 in the objective of stage 1"):
        solve(smoothing(hessian=[[-2]], y_bounds=(0, 9)), method="nested", time_limit=30)
    with pytest.raises(InputError, match="stage 1: an outcome cannot have a hessian"):
        MultiStageProblem(Problem([1]), [Stage([Scenario(1, hessian=[[1]])], d=[1], T=[[1]], W=[[1]])])
    assert scipbenders.value(smoothing(), time_limit=30).ws is None
