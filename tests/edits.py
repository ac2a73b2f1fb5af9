"""Seeded edits of every kind, made in place, and sequences of them that a `Solver` must get right."""

import numpy as np
import scipy.sparse as sp
from planning_models import planning_model
from random_models import random_model
from structured_models import FAMILIES, Stages

from scipbenders import Problem


def _factor(rng):
    return rng.choice([0.95, 1.05, 0.5, 2.0, 0.0, -1.0], p=[0.3, 0.3, 0.15, 0.15, 0.06, 0.04])


def _some(rng, mask):
    places = np.flatnonzero(mask)
    return rng.permutation(places)[: rng.choice([1, 3, len(places)], p=[0.5, 0.3, 0.2])]


def _scale(rng, *arrays):
    """Some of the finite entries, at the same places of each array."""
    places, factor = _some(rng, np.any([np.isfinite(a) & (a != 0) for a in arrays], axis=0)), abs(_factor(rng))
    for array in arrays:
        array.flat[places] *= np.where(np.isfinite(array.flat[places]), factor, 1.0)


def edit_stages(model, rng):
    match rng.integers(12):
        case 0 | 1:
            model.c[_some(rng, model.c)] *= _factor(rng)
        case 2:
            model.d.flat[_some(rng, model.d)] *= _factor(rng)
        case 3:
            model.d[:, _some(rng, model.d[0])] *= _factor(rng)
        case 4 | 5:
            _scale(rng, model.lower, model.upper)
        case 6:
            j = rng.integers(len(model.c))
            model.x_upper[j] = max(min(model.x_upper[j], 5) + rng.choice([-1, 1, 2]), 0)
        case 7:
            _scale(rng, model.y_upper)
        case 8:
            _scale(rng, model.T if rng.random() < 0.5 else model.W)
        case 9:
            kept = (
                np.r_[: len(model.d), rng.integers(len(model.d))] if rng.random() < 0.7 else np.r_[0, 2 : len(model.d)]
            )
            model.d, model.lower, model.upper = model.d[kept], model.lower[kept], model.upper[kept]
            _scale(rng, model.lower[-1], model.upper[-1])
        case 10:
            if len(model.A) and rng.random() < 0.4:
                model.A, model.a_lower, model.a_upper = model.A[:-1], model.a_lower[:-1], model.a_upper[:-1]
            else:
                row = 1.0 * (rng.random(len(model.c)) < 0.5)
                most = 0.7 * row @ np.minimum(model.x_upper, 50)
                model.A, model.a_lower = np.vstack([model.A, row]), np.r_[model.a_lower, -np.inf]
                model.a_upper = np.r_[model.a_upper, most]
        case 11:
            j = rng.integers(len(model.c))
            model.x_integer[j] = not model.x_integer[j]


def edit_problem(problem, rng):
    match rng.integers(8):
        case 0 | 1:
            problem.cost[_some(rng, problem.cost)] *= _factor(rng)
        case 2 | 3:
            _scale(rng, problem.row_lower, problem.row_upper)
        case 4:
            _scale(rng, problem.lower, problem.upper)
        case 5:
            places = _some(rng, problem.matrix.data)
            problem.matrix.data[places] *= rng.choice([0.95, 1.05, 2.0])
        case 6:
            row = sp.csr_array(1.0 * problem.integer[None] * (rng.random(len(problem.cost)) < 0.5))
            rows = [(problem.matrix, problem.row_lower, problem.row_upper), (row, -np.inf, 0.6 * row.nnz)]
            shape = {"integrality": problem.integer, "bounds": (problem.lower, problem.upper), "sense": problem.sense}
            return Problem(problem.cost, constraints=rows, offset=problem.offset, **shape)
        case 7:
            problem.offset, problem.sense = problem.offset + 10, "maximize" if rng.random() < 0.2 else problem.sense
    return problem


def sequence(seed, steps=4):
    """Yields each version of a model as a source, and as one plain problem."""
    rng = np.random.default_rng([seed, 29])
    if seed % 4 == 3:
        problem = planning_model(seed) if seed % 16 == 3 else random_model(seed)
        for _ in range(steps + 1):
            yield problem, problem
            problem = edit_problem(problem, rng)
        return
    drawn = FAMILIES[seed // 4 % len(FAMILIES)](rng, None)
    model = Stages(**{name: np.array(part, float) for name, part in vars(drawn).items()})
    for _ in range(steps + 1):
        whole = model.whole().replace(first_stage=None) if seed % 4 == 2 else model.whole()
        yield model.stochastic() if seed % 4 == 0 else whole, whole
        edit_stages(model, rng)
