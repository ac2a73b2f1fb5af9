"""One program of two stages has the same optimum, and valid duals, in whichever way it is stated."""

import os

import numpy as np
import pytest
import scipy.sparse as sp
from reference import agrees, assert_duals_prove, by_highs

from scipbenders import BlockModel, MultiStageProblem, Problem, Scenario, Stage, StochasticProblem, solve

FIRST, EXAMPLES = int(os.environ.get("FIRST_SEED", 0)), int(os.environ.get("EXAMPLES", 6))


def sources(seed):
    """Returns the extensive form, which is built here, and the program as each of the other sources."""
    rng = np.random.default_rng(seed)
    sense, sign = ("minimize", 1) if rng.random() < 0.6 else ("maximize", -1)
    width, height, count = rng.integers(2, 5), rng.integers(2, 5), rng.integers(2, 7)
    c, integer = sign * rng.integers(1, 9, width), rng.random(width) < rng.choice([0, 0.6])
    first = Problem(c, constraints=([[1] * width], 0, 14), bounds=(0, 8), integrality=integer, sense=sense)
    slacks = np.eye(height)[:, rng.random(height) < 0.8]  # a row without one may leave a scenario no solution
    T, W = rng.integers(-1, 4, (height, width)), np.c_[rng.integers(-1, 3, (height, 3)), slacks]
    d, upper = sign * np.r_[rng.integers(-2, 9, 3), [40] * slacks.shape[1]], np.r_[[6] * 3, [np.inf] * slacks.shape[1]]
    sides, chances = rng.uniform(0, 25, (count, height)), rng.dirichlet(np.ones(count))

    whole = Problem(
        np.r_[c, np.kron(chances, d)],
        constraints=(
            sp.block_array([[first.matrix, None], [np.tile(T, (count, 1)), sp.kron(sp.eye_array(count), W)]]),
            np.r_[0, sides.ravel()],
            np.r_[14, np.full(sides.size, np.inf)],
        ),
        bounds=(0, np.r_[first.upper, np.tile(upper, count)]),
        integrality=np.r_[integer, np.zeros(count * len(d))],
        sense=sense,
    )

    def block(k):
        names = [*first.names, *(f"y{j}" for j in range(len(d)))]
        rows, bounds = (np.c_[T, W], sides[k], np.inf), (0, np.r_[first.upper, upper])
        return Problem(np.r_[0 * c, d], constraints=rows, bounds=bounds, sense=sense, names=names), chances[k]

    scenarios = [Scenario(chance, lower=side) for chance, side in zip(chances, sides, strict=True)]
    second = {"d": d, "T": T, "W": W, "y_bounds": (0, upper)}
    stochastic = StochasticProblem(first, scenarios, **second)
    return whole, stochastic, BlockModel(first, count, block), MultiStageProblem(first, [Stage(scenarios, **second)])


@pytest.mark.parametrize("seed", range(FIRST, FIRST + EXAMPLES))
def test_seeded_programs_are_the_same_from_every_source(seed):
    whole, *_, in_stages = models = sources(seed)
    status, value, _ = by_highs(whole)
    options = {"workers": 1 + seed % 2, "time_limit": 60}
    assert agrees(solve(in_stages, method="nested", **options), status, value)
    for model in models:
        result = solve(model, method="tree", duals=True, **options)
        assert agrees(result, status, value), model
        if status == "optimal":
            x = np.r_[result.x, np.zeros(len(whole.cost))][: len(whole.cost)]  # only its integer columns are used
            lower, upper = (np.where(whole.integer, x, end) for end in (whole.lower, whole.upper))
            point = by_highs(whole.replace(lower=lower, upper=upper))[2]
            assert_duals_prove(whole, point, np.array(list(result.duals.values())))
