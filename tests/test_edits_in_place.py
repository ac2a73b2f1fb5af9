"""An edit in place counts in the next solve, or is impossible."""

import numpy as np
import pytest
import scipy.sparse as sp

from scipbenders import BlockModel, InputError, MultiStageProblem, Problem, Scenario, Solver, Stage, StochasticProblem
from scipbenders import solve as solve_once

DEMANDS = [Scenario(0.5, lower=[3]), Scenario(0.5, lower=[5])]
BUYING = {"d": [3], "T": [[1]], "W": [[1]]}


def block(k):
    return Problem([0, 3], constraints=([[1, 1]], DEMANDS[k].lower, np.inf)), 0.5


MODELS = {
    "two stages": lambda now: StochasticProblem(now, DEMANDS, **BUYING),
    "many stages": lambda now: MultiStageProblem(now, [Stage(DEMANDS, **BUYING)]),
    "blocks": lambda now: BlockModel(now, 2, block),
}


@pytest.mark.parametrize("kind", MODELS)
@pytest.mark.parametrize("remembers", [False, True])
def test_edits_of_the_first_stage_count(kind, remembers):
    """What is bought now costs 1, and the rest of the demand 3."""
    now = Problem([1], bounds=(0, 10))
    model, solve = MODELS[kind](now), Solver().solve if remembers else solve_once
    assert solve(model, time_limit=20).objective == pytest.approx(5)
    now.upper[0] = 1
    assert solve(model, time_limit=20).objective == pytest.approx(1 + 3 * 3)
    now.cost, now.offset = [4], 7
    assert solve(model, time_limit=20).objective == pytest.approx(7 + 3 * 4)


@pytest.mark.parametrize("kind", MODELS)
@pytest.mark.parametrize(
    ("name", "value", "cause"),
    [
        ("sense", "min", "sense"),
        ("upper", [np.nan], "NaN"),
        ("lower", [0, 0], "shape"),
        ("bounds", (0, 1), "no effect"),
    ],
)
def test_an_edit_is_checked_like_an_argument(kind, name, value, cause):
    now = Problem([1], bounds=(0, 10))
    model = MODELS[kind](now)
    setattr(now, name, value)
    for source in (now, model):
        with pytest.raises(InputError, match=cause):
            solve_once(source, time_limit=20)


@pytest.mark.filterwarnings("ignore::scipy.sparse.SparseEfficiencyWarning")
@pytest.mark.parametrize("kind", [list, np.array, sp.csr_array, sp.lil_array])
def test_scenarios_and_stages_cannot_be_edited(kind):
    matrix = kind([[1.0, 0.0]])
    for held in (Scenario(1, W=matrix).W, Stage(d=[1, 1], T=[[1]], W=matrix).W):
        with pytest.raises((TypeError, ValueError)):
            held[0, 0] = 2
        with pytest.raises((TypeError, ValueError)):
            held[0] = [2, 0]
