"""The presolve: each step's inverse, and one form for every spelling. Set EXAMPLES for more."""

import logging
import os
import shutil

import numpy as np
import pytest
import scipy.sparse as sp
import spellings
from conftest import ROOT
from planning_models import capacities, copies, shuffled
from random_models import random_model
from reference import agrees, assert_duals_prove, by_highs, optimum_of_file
from scipy.optimize import linprog
from spellings import SPELLINGS, respelled, widened
from trees import solve

from scipbenders import Problem, inspect, read, write
from scipbenders.benchmarks import generators
from scipbenders.model.scenario_set import ScenarioSet
from scipbenders.transform.far_limits import find_far_limits
from scipbenders.transform.linking_rows import SplitLinkingRows
from scipbenders.transform.presolve.facts import Facts
from scipbenders.transform.presolve.loop import FINDERS, presolved
from scipbenders.transform.scaling import Scaling
from scipbenders.transform.step import Reformulation
from scipbenders.util.clock import Clock

COUNT = int(os.environ.get("EXAMPLES", 24))


def lp_optimum(problem):
    """The point and the duals from SciPy, with the integer columns fixed at an optimum."""
    if not len(problem.cost) or (found := by_highs(problem))[0] != "optimal":
        return None
    dense, below, above = problem.matrix.toarray(), np.isfinite(problem.row_lower), np.isfinite(problem.row_upper)
    box = [np.where(problem.integer, found[2].round(), end) for end in (problem.lower, problem.upper)]
    sides = np.r_[-problem.row_lower[below], problem.row_upper[above]]
    lp = linprog(problem.sign * problem.cost, np.r_[-dense[below], dense[above]], sides, bounds=np.transpose(box))
    duals = np.zeros(len(dense))
    duals[below] -= lp.ineqlin.marginals[: below.sum()]
    duals[above] += lp.ineqlin.marginals[below.sum() :]
    return lp.x, problem.sign * duals


def with_dear_total(problem, rng):
    """A long sum that has a cost and bounds of its own."""
    terms = rng.integers(-1, 3, len(problem.cost)) + 0.5
    return widened(problem, 1, lower=-900, upper=900, cost=0.01, rows=(np.r_[terms, -1], 0, 0))


def any_scaling(problem, rng):
    rows, columns = (2.0 ** rng.integers(-4, 5, size) for size in problem.matrix.shape)
    return Scaling(problem, rows, np.where(problem.integer, 1, columns), Clock())


def any_shares(problem, rng):
    return SplitLinkingRows(problem, rng.choice(len(problem.row_lower), 9), rng.integers(-1, 3, len(problem.cost)))


def with_far_bounds(problem, _):
    return problem.replace(upper=np.minimum(problem.upper, 1e15))


BY_NAME = {find.__name__[5:]: lambda problem, _, find=find: find(Facts(problem)) for find in FINDERS}
STEPS = {
    "bound rows": (BY_NAME["bound_rows"], spellings.bound_rows),
    "fixed columns": (BY_NAME["fixed_columns"], spellings.unused),
    "redundant rows": (BY_NAME["redundant_rows"], spellings.idle_rows),
    "defined columns": (BY_NAME["defined_columns"], spellings.accounts),
    "slack columns": (BY_NAME["slack_columns"], spellings.slacks),
    "dear totals": (BY_NAME["slack_columns"], with_dear_total),
    "copies": (BY_NAME["copies"], spellings.copies),
    "parallel rows": (BY_NAME["parallel_rows"], spellings.repeats),
    "multiples": (BY_NAME["substitutions"], spellings.multiples),
    "subtotals": (BY_NAME["substitutions"], spellings.subtotals),
    "far limits": (lambda problem, _: find_far_limits(problem, Clock()), with_far_bounds),
    "scaling": (any_scaling, spellings.reports),
    "linking rows": (any_shares, spellings.reports),
}


def small_model(seed, rng):
    return random_model(seed) if seed % 3 == 2 else shuffled(copies(rng) if seed % 3 else capacities(rng, 2, 5), rng)


def is_undone(problem, step):
    """False where there is no optimum to undo. HiGHS on the model as it was gives the expected value."""
    if not (optimum := lp_optimum(step.model)):
        return False
    point = step.undo_point(optimum[0])
    assert problem.violation(point) is None
    assert step.model.violation(step.apply_to_point(point)) is None
    assert problem.objective(point) == pytest.approx(step.model.objective(optimum[0]), abs=1e-6)
    near = problem.replace(upper=np.where(problem.upper > 1e14, np.inf, problem.upper))
    assert problem.objective(point) == pytest.approx(by_highs(near)[1], abs=1e-5)
    assert_duals_prove(near, point, step.undo_duals(optimum[1]))
    return True


@pytest.mark.parametrize("name", STEPS)
def test_each_step_is_undone_for_points_and_duals(name):
    (find, spell), undone = STEPS[name], 0
    for seed in range(COUNT // 2):
        problem = spell(small_model(seed, rng := np.random.default_rng(seed)), rng)
        undone += bool((step := find(problem, rng)) and is_undone(problem, step))
    assert undone >= 3


def test_so_are_all_steps_together():
    undone = 0
    for seed in range(COUNT):
        problem = respelled(small_model(seed, rng := np.random.default_rng(seed)), rng, 4)
        undone += is_undone(problem, presolved(Reformulation(problem), Clock()))
    assert undone >= COUNT / 3


@pytest.fixture(scope="module")
def location():
    return ScenarioSet(generators.stochastic_facility_location(sites=4, customers=5, scenarios=9)).extensive_form()


@pytest.mark.parametrize("spell", SPELLINGS, ids=lambda spell: spell.__name__)
def test_every_spelling_has_the_blocks_of_the_plain_one(spell, location):
    problem = spell(location.replace(first_stage=None), np.random.default_rng(0))
    result, structure = solve(problem, duals=True), inspect(problem)
    assert (result.blocks, structure.to_dict()["master"]["columns"]) == (9, 4)
    is_shared = "9 blocks with a matrix that is shared with other blocks" in structure.recognised
    assert is_shared or spell in (spellings.multiples, spellings.repeats)  # they give each scenario another matrix
    assert agrees(result, *by_highs(location))
    assert_duals_prove(problem, result.x, np.array(list(result.duals.values())))


def test_a_long_chain_of_definitions_goes_in_one_step():
    """Total t is the one before plus x[t], and only the last has a cost."""
    periods = sp.eye_array(5000)
    rows = sp.hstack([periods, sp.eye_array(5000, k=-1) - periods]), 0, 0
    box = np.r_[np.ones(5000), np.full(5000, -np.inf)], np.inf
    reformulation = presolved(Reformulation(Problem(np.eye(1, 10_000, 9999)[0], constraints=rows, bounds=box)), Clock())
    assert {"defined column": 4999} in [step.removed for step in reformulation.steps]  # the first total is a copy
    assert reformulation.problem.offset == reformulation.undo_point(np.zeros(0))[-1] == 5000


def test_a_number_that_differs_between_scenarios_does_not_make_their_matrices_differ(location):
    upper = np.where(np.isin(np.arange(len(location.cost)), [10, 31, 32]), 0.0, np.minimum(location.upper, 500))
    assert (
        "9 blocks with a matrix that is shared with other blocks" in inspect(location.replace(upper=upper)).recognised
    )


def test_a_penalty_is_not_passed_on_to_the_other_costs():
    problem = Problem([1, 1e9], constraints=([[1, 1]], 5, 5), bounds=(0, [5, np.inf]))
    assert presolved(Reformulation(problem), Clock()).steps == ()


def test_the_log_and_inspect_say_what_was_removed_unless_it_is_off(location, caplog):
    problem = spellings.reports(location.replace(first_stage=None), np.random.default_rng(0))
    with caplog.at_level(logging.INFO):
        solve(problem, disable=["presolve"], node_limit=1)
        assert "the presolve" not in caplog.text
        solve(problem)
    assert "the presolve removed 2 defined columns" in caplog.text
    assert inspect(problem).recognised[0] == "the presolve removed 2 defined columns"


def test_starts_masters_and_callbacks_speak_of_the_users_columns(location):
    problem, seen = respelled(location.replace(first_stage=None), np.random.default_rng(1), 10), []
    best = solve(problem, master=["x0", "x1", "x2", "x3", "x9"], callback=lambda event: seen.append(event.x))
    x = [x for x in seen if x is not None][-1]
    assert agrees(best, *by_highs(location))
    assert np.array_equal(x[:5], best.x[[0, 1, 2, 3, 9]])
    assert inspect(problem, master=["x0", "x1", "x2", "x3", "x9"]).column_blocks[9] == -1
    start = dict(zip(problem.names[:4], best.x[:4], strict=True))
    assert solve(problem, start=start, node_limit=0).objective == pytest.approx(best.objective)


def test_labels_keep_their_blocks(location, here):
    write(respelled(location.replace(first_stage=None), np.random.default_rng(2), 0), "plain.mps")
    write(spellings.slacks(read("plain.mps"), np.random.default_rng(0)), "slacks.mps")
    for name in ("labels.dec", "labels.ann"):
        inspect("slacks.mps").write(name)
        result = solve("slacks.mps", decomposition=name)
        assert (result.blocks, result.objective) == (9, optimum_of_file("plain.mps"))


def test_the_columns_of_a_set_are_left_alone(here):
    """Either of the two would be dominated, were it not for the set."""
    rows = "Subject To\n need: a + b + c >= 1\nBounds\n a <= 2\n b <= 3\nSOS\n one: S1:: a:1 b:2\nEnd\n"
    (here / "set.lp").write_text(f"Maximize\n a + b - c\n{rows}")
    assert solve("set.lp").objective == 3


@pytest.mark.parametrize("name", ["energy", "slacks"])
def test_a_checkpoint_from_before_the_presolve_resumes_with_its_cuts(name, here):
    model = ROOT / "tests" / "checkpoints" / f"{name}.mps.gz"
    shutil.copy(ROOT / "tests" / "checkpoints" / f"{name}.npz", "run.npz")
    assert inspect(model).recognised[0].startswith("the presolve removed")
    cuts, result = len(np.load("run.npz")["constants"]), solve(model, checkpoint="run.npz")
    assert cuts > 0
    assert result.notes == [f"resumed from run.npz, with {cuts} cuts"]
    assert agrees(result, *by_highs(read(model)))
