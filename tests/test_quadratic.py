"""Convex quadratic models, against SCIP, Clarabel and enumeration. Set EXAMPLES for more of the seeded ones."""

import os
import shutil

import cvxpy as cp
import highspy
import numpy as np
import pyscipopt
import pytest
import scipy.sparse as sp
from conftest import ROOT
from quadratic_models import TIES, Model, draw, draw_with_penalties, fault_of, hessian
from reference import optimum_of_file, scip_accepts

import scipbenders
from scipbenders import InputError, Problem, Scenario, SolveError, StochasticProblem, solve

COUNT, FIRST_SEED = int(os.environ.get("EXAMPLES", 12)), int(os.environ.get("FIRST_SEED", 0))
SETTINGS = (
    {"method": "tree"},
    {"method": "tree", "disable": ["closed-form"]},
    {"method": "auto"},
    {"method": "tree", "disable": ["closed-form", "interior-point"]},
    {"method": "classic"},
)


@pytest.mark.parametrize("shard", range(2))
def test_seeded_models_agree_with_scip_or_enumeration(shard):
    faults = {}
    for seed in range(FIRST_SEED + shard, FIRST_SEED + COUNT, 2):
        model = draw_with_penalties(seed)
        try:
            result = solve(model.problem(), time_limit=20, **SETTINGS[seed % len(SETTINGS)])
        except SolveError as error:
            result = error.result
        faults[seed] = fault_of(result, model)
    assert {seed: fault for seed, fault in faults.items() if fault} == {}


def test_a_switch_keeps_its_price_where_the_optimum_is_zero():
    """The master is then scaled by the tiny costs of the squares, and beside those an ordinary price is capped."""
    model = draw_with_penalties(716)
    assert fault_of(solve(model.problem(), method="tree", time_limit=20), model) is None


def test_no_point_undercuts_a_paid_penalty_within_the_tolerance_of_its_row():
    model = draw_with_penalties(1383)
    assert fault_of(solve(model.problem(), time_limit=20), model) is None


@pytest.mark.parametrize("seed", [30065, 32547, 32646])
def test_an_unbounded_model_without_blocks_is_not_left_to_scip(seed):
    result = solve((model := draw(seed)).problem(), time_limit=20, **SETTINGS[seed % len(SETTINGS)])
    assert (result.status, fault_of(result, model)) == ("unbounded", None)


@pytest.mark.parametrize("tie", TIES)
def test_the_perspective_is_used_only_where_a_binary_column_switches_off(tie):
    model = draw(7, tie)
    assert ("perspective" in str(scipbenders.inspect(model.problem()))) == (tie in TIES[:3])
    assert fault_of(solve(model.problem(), method="tree", time_limit=20), model) is None


def location(sites=3, customers=6, second_row=False):
    """Squared allocation costs. With a second row, a block is no quadratic knapsack."""
    rng, width = np.random.default_rng(0), sites * (1 + customers)
    is_site, y = np.arange(width) < sites, sites + np.arange(sites * customers).reshape(customers, sites)
    H = np.diag(rng.uniform(2, 40, width) * ~is_site)
    model = Model(rng.uniform(5, 20, width) * is_site, H, np.zeros(width), np.where(is_site, 1, np.inf), is_site)
    for own in y:
        model.add(dict.fromkeys(own, 1), 1, 1)
        model.add({own[0]: 1, own[1]: -2 * second_row}, upper=1 - 0.7 * second_row)
        for site, j in enumerate(own):
            model.add({j: 1, site: -1}, upper=0)
    return model


@pytest.mark.parametrize(("second_row", "technique"), [(False, "closed-form"), (True, "interior-point")])
@pytest.mark.parametrize("workers", [1, 2])
def test_each_kind_of_block_gets_its_method(second_row, technique, workers):
    result = solve((model := location(second_row=second_row)).problem(), workers=workers, time_limit=20)
    assert (result.method, result.blocks, fault_of(result, model)) == ("tree", 6, None)
    assert {"closed-form", "interior-point"} & set(result.statistics.techniques) == {technique}


@pytest.mark.parametrize("capacitated", [False, True])
def test_the_generated_family_agrees_with_scip(capacitated, cli):
    sizes = ["--sites", 6, "--customers", 4, *["--capacitated"] * capacitated]
    assert cli("generate", "quadratic-location", "model.mps", *sizes).returncode == 0
    assert solve("model.mps", method="tree", time_limit=20).objective == optimum_of_file("model.mps")


@pytest.mark.parametrize("seed", [8, 48, 187])
def test_a_scip_model_and_the_files_that_we_write_are_the_same_model(seed, tmp_path):
    model = draw(seed)
    model.scip_model().writeProblem(str(tmp_path / "theirs.cip"), verbose=False)
    for name in ("ours.mps", "ours.cip"):
        scipbenders.write(model.problem(), tmp_path / name)
    status, value = model.by_enumeration()
    for source in (model.scip_model(), *(tmp_path / name for name in ("theirs.cip", "ours.mps", "ours.cip"))):
        result = solve(source, method="tree", time_limit=20)
        assert (result.status, result.objective) == (status, pytest.approx(value, rel=1e-5))
        assert not [note for note in result.notes if "SCIP" in note]


MPS = """NAME
ROWS
 N cost
 G need
COLUMNS
 x cost -1 need 1
 y cost -2 need 1
RHS
 rhs need 3
{}
ENDATA
"""


@pytest.mark.parametrize(
    "section",
    [
        "QUADOBJ\n x x 2\n x y 1\n y y 4",
        "QMATRIX\n x x 2\n x y 1\n y x 1\n y y 4",
        "QSECTION cost\n x x 2\n y x 1\n y y 4",
        "QSECTION\n x x 2\n x y 1\n y x 1\n y y 4",
    ],
)
def test_every_section_of_mps_gives_the_same_objective(section, tmp_path):
    """On x + y = 3 it is 2 x^2 - 8 x + 12, which is least at x = 2. The gradient there is (4, 4)."""
    (path := tmp_path / "model.mps").write_text(MPS.format(section))
    result = solve(path, duals=True, time_limit=20)
    found = result.objective, result.values["x"], result.values["qmatrixvar"], result.duals["need"]
    assert found == pytest.approx((4, 2, 8, 4), abs=1e-6)
    assert (result.method, result.solver) == ("direct", "our solver of convex quadratic programs")


def test_highs_reads_the_objective_that_we_write_and_scip_our_solution(tmp_path):
    model, path = location(), tmp_path / "model.mps"
    model.H[3:6, 3:6] += hessian(np.random.default_rng(0), 3, "dense")
    scipbenders.write(model.problem().replace(integer=model.integer & False), path)
    (highs := highspy.Highs()).setOptionValue("output_flag", False)
    highs.readModel(str(path))
    highs.run()
    (result := solve(path, time_limit=20)).write_solution(tmp_path / "model.sol")
    assert result.objective == pytest.approx(highs.getObjectiveValue(), rel=2e-6)
    assert scip_accepts(path, tmp_path / "model.sol", result.objective)


def test_an_equation_that_only_defines_the_objective_is_convex():
    model = pyscipopt.Model()
    on, y, total = model.addVar("on", "B", obj=1), model.addVar("y"), model.addVar("total", lb=None, obj=1)
    model.addCons(y <= 5 * on)
    model.addCons(total == (y - 3) ** 2)
    result = solve(model, method="tree", time_limit=20)
    assert (result.objective, result.blocks, result.notes) == (pytest.approx(1), 1, [])


@pytest.mark.parametrize(
    ("given", "term", "value"),
    [
        ({"hessian": [[2, 0], [0, -2]]}, "-1 b^2 in the objective", -4),
        ({"hessian": [[2, -2.001], [-2.001, 2]]}, "-2.001 a * b in the objective", -0.004),
        ({"hessian": 2 * np.eye(2), "sense": "maximize"}, "1 a^2 in the objective", 8),
        ({"hessian": 2 * np.eye(2), "row_hessians": {0: 2 * np.eye(2)}}, "1 a^2 in row 'r0'", 0.5),
    ],
)
def test_what_is_not_convex_goes_to_scip_with_the_term_named(given, term, value):
    """The row is a^2 + b^2 >= 1/2 where it has terms, and otherwise a >= -1/2."""
    row = ([[0, 0]], 0.5, np.inf) if "row_hessians" in given else ([[1, 0]], -0.5, np.inf)
    result = solve(Problem([0, 0], constraints=row, bounds=(0, 2), names=["a", "b"], **given), time_limit=20)
    assert (result.objective, result.solver) == (pytest.approx(value, abs=1e-5), "plain SCIP")
    assert f"the term {term} is not convex" in result.notes[0]


def test_another_nonlinear_term_is_named():
    model = pyscipopt.Model()
    x = model.addVar("x", obj=-1)
    model.addCons(pyscipopt.exp(x) <= 3, name="growth")
    result = solve(model, time_limit=20)
    assert result.objective == pytest.approx(-np.log(3), abs=1e-5)
    assert "'growth' is not linear or quadratic" in result.notes[0]


def test_quadratic_rows_go_to_the_blocks_beside_an_sos_in_the_master():
    models = [location().scip_model() for _ in range(2)]
    for model in models:
        model.addConsSOS1(model.getVars()[:2])
    models[1].optimize()
    result = solve(models[0], method="tree", time_limit=20)
    assert (result.objective, result.blocks) == (pytest.approx(models[1].getObjVal(), rel=1e-5), 6)


@pytest.mark.parametrize("seed", [2, 9, 48])
def test_duals_and_reduced_costs_prove_the_optimum(seed):
    """The conditions of Karush, Kuhn and Tucker: only the limits that bind have prices, and with the right sign."""
    model = draw(seed)
    model.sign, model.integer = 1, model.integer & False
    result = solve(model.problem(), duals=True, time_limit=20)
    z, duals = result.x, np.array(list(result.duals.values()))
    gradients = np.array([row + (0 if H is None else H @ z) for row, _, _, H in model.rows])
    reduced = model.c + model.H @ z - duals @ gradients
    assert list(result.reduced_costs.values()) == pytest.approx(reduced, abs=1e-9)
    rows = [(row @ z + (0 if H is None else z @ H @ z / 2), lower, upper) for row, lower, upper, H in model.rows]
    for price, (value, lower, upper) in zip(
        [*duals, *reduced], [*rows, *zip(z, model.lower, model.upper, strict=True)], strict=True
    ):
        assert abs(price) < 2e-4 or value == pytest.approx(lower if price > 0 else upper, abs=1e-5)


@pytest.mark.parametrize("method", ["auto", "tree"])
def test_a_capacity_that_is_in_hundreds_of_rows_and_a_large_constant(method):
    """Each hour buys y at y^2 / 2 up to the capacity, and the rest at 10. As in PyPSA, a constant is a column."""
    hours, eye = 250, sp.eye_array(250)
    matrix = sp.block_array([[np.full((hours, 1), -1), np.zeros((hours, 1)), eye, None], [None, None, eye, eye]])
    problem = Problem(
        np.r_[4 * hours, -1e-6, np.zeros(hours), np.full(hours, 10)],
        constraints=(matrix, np.repeat([-np.inf, 20], hours), np.repeat([0, 20], hours)),
        bounds=np.where(np.arange(2 + 2 * hours) == 1, 2e9, [[0], [np.inf]]),
        hessian=sp.diags_array(np.r_[0, 0, np.ones(hours), np.zeros(hours)]),
    )
    result = solve(problem, method=method, duals=True, time_limit=20)
    assert result.method == ("direct" if method == "auto" else "tree")
    found = result.objective, result.x[0], result.duals["r0"]  # 4 + y = 10 at the best capacity
    assert found == pytest.approx((hours * (4 * 6 + 18 + 140) - 2000, 6, -4), rel=1e-6)


@pytest.mark.parametrize(
    ("given", "status"),
    [
        ({"c": [-1, 1], "bounds": (None, None), "hessian": np.eye(2)}, "optimal"),
        ({"c": [-1, 1], "bounds": (None, None), "hessian": np.ones((2, 2))}, "unbounded"),
        (
            {"c": [1, 1], "constraints": ([[0, 0], [-1, -1]], -np.inf, [1, -3]), "row_hessians": {0: np.eye(2)}},
            "infeasible",
        ),
        (
            {
                "c": [1, 1, -1],
                "integrality": [1, 0, 0],
                "constraints": ([[-1, 1, -1]], -np.inf, 1),
                "hessian": np.diag([0, 1, 0]),
            },
            "unbounded",
        ),
    ],
    ids=["no rows", "a flat direction", "a disc that misses a half-plane", "a knapsack without end"],
)
@pytest.mark.parametrize("method", ["auto", "tree"])
def test_the_verdicts_on_small_models(given, status, method):
    assert (
        solve(Problem(**given), method=method, disable=["presolve"] * (method == "tree"), time_limit=20).status
        == status
    )


@pytest.mark.parametrize("side", [0, 1e7 / 3])
def test_a_ray_moves_the_columns_that_rows_define(side):
    """What is sold is what is made, and the revenue is twice that."""
    problem = Problem(
        [0, 0, 0, -1],
        constraints=([[0, 1, -1, 0], [0, 0, 2, -1], [1, 1, 0, 0]], [side, 0, 1], [side, 0, np.inf]),
        bounds=([0, 0, -np.inf, -np.inf], np.inf),
        hessian=np.diag([2, 0, 0, 0]),
        names=["spare", "made", "sold", "revenue"],
    )
    result = solve(problem, time_limit=20)
    assert result.status == "unbounded"
    assert (made := result.ray["made"]) > 0
    assert result.ray == pytest.approx({"made": made, "sold": made, "revenue": 2 * made}, rel=1e-9)


def newsvendor():
    """Buys x at x + x^2 / 10, and then pays for the square of what is short, at a price of each scenario's own."""
    demands, prices = np.array([2.0, 5, 9, 14]), np.array([1.0, 1, 2, 0.5])
    scenarios = [Scenario(0.25, lower=[d], hessian=[[2 * q]]) for d, q in zip(demands, prices, strict=True)]
    program = StochasticProblem(Problem([1], hessian=[[0.2]]), scenarios, d=[0], T=[[1]], W=[[1]], lower=[0])
    x = cp.Variable(nonneg=True)
    return program, x, x + x**2 / 10, cp.multiply(prices, cp.pos(demands - x) ** 2)


@pytest.mark.parametrize("cvar", [None, (0.5, 0.6)])
def test_scenarios_take_quadratic_costs(cvar):
    program, _, first, later = newsvendor()
    weight = cvar[1] if cvar else 0
    goal = first + (1 - weight) * cp.sum(later) / 4 + weight * cp.sum_largest(later, 2) / 2
    result = solve(program, method="tree", cvar=cvar, time_limit=20)
    assert result.objective == pytest.approx(cp.Problem(cp.Minimize(goal)).solve(solver=cp.CLARABEL), rel=2e-6)
    assert [scenario.cost for scenario in result.scenarios] == pytest.approx(later.value, abs=0.05)


def test_a_plan_and_foresight_are_priced_with_the_quadratic_costs():
    program, x, first, later = newsvendor()
    foresight = np.mean([cp.Problem(cp.Minimize(first + cost)).solve(solver=cp.CLARABEL) for cost in later])
    assert scipbenders.value(program, time_limit=20).ws == pytest.approx(foresight, rel=1e-5)
    x.value = 4
    assert scipbenders.evaluate(program, [4], time_limit=20).objective == pytest.approx(
        first.value + later.value.mean()
    )


def test_a_checkpoint_keeps_the_cuts_and_knows_the_terms(tmp_path):
    model, path = location(), tmp_path / "run.npz"
    solve(model.problem(), checkpoint=path, callback=lambda event: event.cuts > 10)
    result = solve(model.problem(), checkpoint=path, time_limit=20)
    assert (fault_of(result, model), len(result.notes)) == (None, 1)
    assert "with 0 cuts" not in result.notes[0]
    model.H *= 2
    with pytest.raises(InputError, match="another model"):
        solve(model.problem(), checkpoint=path)


def test_a_checkpoint_from_when_scip_held_the_terms_still_opens(tmp_path):
    folder = ROOT / "tests" / "checkpoints"
    result = solve(folder / "squares.lp", checkpoint=shutil.copy(folder / "squares.npz", tmp_path), time_limit=20)
    assert result.notes[0].startswith("resumed")
    assert result.objective == pytest.approx(6.5, rel=1e-5)  # on = 1, y = 1.5 and z = 1.5


@pytest.mark.parametrize(
    ("given", "message"),
    [
        ({"hessian": np.eye(3)}, "hessian has shape"),
        ({"hessian": [[np.nan, 0], [0, 1]]}, "hessian contains NaN"),
        ({"row_hessians": [np.eye(2)]}, "must map"),
        ({"row_hessians": {1: np.eye(2)}}, "key 1"),
    ],
)
def test_bad_hessians_are_refused_by_name(given, message):
    with pytest.raises(InputError, match=message):
        Problem([1, 1], constraints=([[1, 1]], 0, 1), **given)
