"""Numbers and variants that tempt a solver to a false verdict. What each does to the optimum is known by derivation."""

import itertools
from dataclasses import replace

import numpy as np
from habits import draw
from spellings import widened

from scipbenders import Problem, StochasticProblem

INF = np.inf


def twisted(seed, names=None):
    """A model in disguise with one twist or two, and the options that go with them."""
    rng, model, options = np.random.default_rng([seed, 2]), draw(seed // 2), {}
    for name in names or sorted(rng.choice(list(TWISTS), rng.choice([1, 2]), replace=False), key=list(TWISTS).index):
        if name == "start":
            options["start"] = any_start(first_stage_of(model.source), rng)
        else:
            model = TWISTS[name](model, rng)
    return model, options


def first_stage_of(source):
    return source if isinstance(source, Problem) else source.first_stage


def with_part(model, cost, rows, *, lower=0.0, upper=INF, integer=0, optimum=0.0, status="optimal"):
    """Further columns, with rows on all columns of the first stage or on the new ones alone."""
    first, (matrix, *sides) = first_stage_of(model.source), rows
    matrix, count = np.atleast_2d(matrix), len(cost)
    matrix = np.c_[np.zeros((len(matrix), len(first.cost) + count - matrix.shape[1])), matrix]
    wider = widened(first, count, lower=lower, upper=upper, cost=cost, rows=(matrix, *sides))
    wider.integer[-count:] = integer
    if isinstance(source := model.source, StochasticProblem):
        (T := source.T.copy()).resize(T.shape[0], len(wider.cost))
        wider = StochasticProblem.from_parts(wider, source.recourse, T, source.distribution)
    status = max(status, model.status, key=["optimal", "unbounded", "infeasible"].index)
    return replace(model, source=wider, status=status, value=model.value + optimum if status == "optimal" else None)


def two_decimals_and_their_sum(rng):
    first, second = rng.integers(1, 1000, 2) / 10.0 ** rng.integers(1, 4, 2)
    return first, second, round(first + second, 3)


def cancelling_decimals(model, rng):
    """Three copies gain 1 each up to 7, under a row that always holds. A rebate cancels the cost of a free column."""
    (p, q, total), rate, times = two_decimals_and_their_sum(rng), rng.integers(1, 100) / 100, rng.integers(2, 9)
    matrix = [[1, -1, 0, 0, 0], [0, 1, -1, 0, 0], [p, q, -total, 0, 0], [0, 0, 0, -rate, 1], [1, 0, 0, 1, 0]]
    below, above = [(0, 0), (0, INF), (-INF, 0)][rng.integers(3)]
    cost = [p - 1, q - 1, -total - 1, round(rate * times, 2), -times]
    rows = matrix, [0, 0, below, 0, 9], [0, 0, above, 0, INF]
    box = {"lower": [0, 0, 0, 0, rng.choice([0, -INF])], "upper": [7, INF, INF, INF, INF]}
    return with_part(model, cost, rows, **box, integer=[rng.integers(2), 0, 0, 0, 0], optimum=-21)


def rounded_constants(model, rng):
    """A share such as 1/7 is saved with 9 to 14 digits. Seven of them leave nothing for the others."""
    parts, digits, unit = rng.choice([3, 6, 7, 9, 11]), rng.integers(9, 15), rng.choice([1, 1, 0.01, 10])
    share = round(1 / parts, digits) + rng.integers(-1, 2) * 10.0**-digits
    if rng.random() < 0.5:
        rows = unit * np.array([parts, 1, 1]), unit, unit
        return with_part(model, [0, 1, 1], rows, lower=[share, 0, 0], upper=[share, INF, INF])
    rows = unit * np.array([share, 1, 1]), unit, unit
    return with_part(model, [-1, 1, 1], rows, upper=[parts, INF, INF], integer=[1, 0, 0], optimum=-parts)


def huge_integer_coefficients(model, rng):
    """Projects that raise sales in markets, or a knapsack that its best load misses by one. All choices are tried."""
    size, choices = 10.0 ** rng.integers(8, 12), np.array(list(itertools.product([0, 1], repeat=6)))
    if rng.random() < 0.3:
        weights, gains = np.round(rng.uniform(0.2, 1, 6) * size), rng.integers(5, 30, 6)
        room = weights[np.argsort(-gains / weights)[:3]].sum() - rng.integers(2)
        best = (choices @ gains)[choices @ weights <= room].max()
        return with_part(model, -gains, (weights, -INF, room), upper=1, integer=1, optimum=-best)
    gains = np.round(rng.uniform(0.2, 1, (4, 6)) * size) * (rng.random((4, 6)) < 0.5)
    base, more = np.round(rng.uniform(0.2, 2, (2, 4)) * size)
    best = np.minimum(base + more, base + choices[choices.sum(axis=1) <= 2] @ gains.T).sum(axis=1).max()
    rows = np.block([[-gains, np.eye(4)], [np.ones(6), np.zeros(4)]]), -INF, np.r_[base, 2]
    upper, integer = np.r_[np.ones(6), base + more], np.r_[np.ones(6), np.full(4, rng.random() < 0.7)]
    return with_part(model, np.r_[np.zeros(6), -np.ones(4)], rows, upper=upper, integer=integer, optimum=-best)


def unbounded(model, rng):
    """Each further unit sells for more than it costs. In a near miss it does not, or a far limit stops the sales."""
    size, kind = 10.0 ** rng.integers(0, 6), rng.integers(4)
    cost = [size * (1.001 if kind == 0 else 0.999), -1]
    if kind == 1:
        return with_part(model, [-1e-4], ([100], -INF, 1e9), optimum=-1000)
    status = "optimal" if kind == 0 else "unbounded"
    return with_part(model, cost, ([-size, 1], -INF, 0), integer=[rng.integers(2), 0], status=status)


def infeasible(model, rng):
    """By parity, by a sum of the model's own rows, or by decimals that cancel."""
    first, kind = first_stage_of(model.source), rng.integers(3)
    limited = np.flatnonzero(np.abs(first.row_upper) < 1e4)
    limited = limited[abs(first.matrix[limited]).sum(axis=1) < 1e4]
    if kind == 0 and len(limited):
        rows = rng.choice(limited, 3)
        beyond = np.r_[first.matrix[rows].sum(axis=0), 1], first.row_upper[rows].sum() + 2, INF
        return with_part(model, [1], beyond, upper=1, status="infeasible")
    if kind == 1:
        p, q, total = two_decimals_and_their_sum(rng)
        rows = [[1, -1, 0], [0, 1, -1], [p, q, -total]], [0, 0, 1], [0, 0, INF]
        return with_part(model, [1, 1, 1], rows, lower=-INF, status="infeasible")
    rows = [2, -4, 1, 1], 1, 1
    return with_part(model, [1, 1, 1, 2], rows, upper=[9, 9, 0.3, 0.4], integer=[1, 1, 0, 0], status="infeasible")


def any_start(problem, rng):
    """Some of the integer columns, and perhaps some of those fractional."""
    columns = np.flatnonzero(problem.integer & (rng.random(len(problem.cost)) < rng.choice([0.3, 0.7])))
    return {problem.names[j]: rng.choice([0, 1, 1, rng.choice([1, 0.5])]) for j in columns}


TWISTS = {
    "decimals": cancelling_decimals,
    "rounded": rounded_constants,
    "huge": huge_integer_coefficients,
    "unbounded": unbounded,
    "infeasible": infeasible,
    "start": None,
}
