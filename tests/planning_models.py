"""Seeded planning models whose structure only the matrix shows, each with near misses of that structure."""

import numpy as np

from scipbenders import Problem
from scipbenders.experiments.builder import Builder


def capacities(rng, periods=None, hours=None):
    """Plants and a store, with bounds written as rows. Perhaps whole modules, a least output, and a row over all."""
    periods, hours = periods or rng.integers(4, 9), hours or rng.integers(8, 14)
    model, shape, plants = Builder(), (periods, hours), rng.integers(2, 4)
    is_whole, load = rng.random() < 0.4, rng.integers(20, 60, shape)
    size = model.columns(
        "size", plants, 1, 1, cost=rng.integers(2, 9, (plants, 1, 1)) * periods * hours, whole=is_whole
    )
    output = model.columns("output", plants, *shape, cost=rng.integers(0, 20, (plants, 1, 1)), lower=-np.inf)
    model.rows("least", output.shape, (1, output), (-rng.choice([0, 0, 0.1]), size), least=0)
    model.rows("most", output.shape, (-1, output), (rng.integers(2, 11, output.shape) / 10, size), least=0)
    level, store = model.columns("level", *shape), model.columns("store", 1, cost=periods * hours // 4)
    model.rows("room", shape, (1, level), (-1, store), most=0)
    kept = (rng.choice([1, 0.98]), np.roll(level, 1, axis=1))
    balance = model.rows(
        "balance", shape, (1, output), (-1, level), kept, least=load, most=rng.choice([1, np.inf]) * load
    )
    if rng.random() < 0.7:
        model.add(balance, (1, model.columns("shed", *shape, cost=500)))
    if rng.random() < 0.5:
        share = rng.uniform(0.1, 0.4) * load.sum().round()
        least, most = [(-np.inf, share), (share, np.inf), (share, share), (share / 2, share)][rng.integers(4)]
        model.rows("quota", (), (1, output[0]), least=least, most=most)
    return model.problem()


def chain(rng):
    """One long period, which only its storage ties together."""
    return capacities(rng, periods=1, hours=rng.integers(700, 900))


def copies(rng):
    """An extensive form with a first stage for each scenario. In a near miss, one tie is not a plain copy."""
    model, count, width = Builder(), rng.integers(4, 12), rng.integers(2, 5)
    upper = rng.integers(8, 12, (count, width))
    x = model.columns("x", count, width, cost=rng.integers(1, 9, width), upper=upper, whole=rng.random() < 0.5)
    others = x[:1] if rng.random() < 0.5 else x[:-1]
    factor = np.ones((count - 1, width))
    factor[0, 0] = rng.choice([1, 1, 1, 2])
    sign = rng.choice([1, -1, 3], factor.shape)
    model.rows("tie", factor.shape, (sign, x[1:]), (-sign * factor, others), least=0, most=0)
    if rng.random() < 0.3:
        model.rows("ring", (width,), (1, x[-1]), (-1, x[0]), least=0, most=0)
    model.rows("budget", (count,), (1, x.T), most=rng.integers(15, 25, count))
    sold = model.columns(
        "sold", 3, count, width, cost=-rng.integers(5, 25, (3, 1, width)), upper=rng.integers(0, 9, (3, count, width))
    )
    model.rows("stock", (count, width), (1, sold), (-rng.integers(1, 4, (count, width)), x), most=0)
    return model.problem()


def shuffled(problem, rng):
    """Nameless, in another order, and perhaps as a maximisation."""
    rows, columns = (rng.permutation(size) for size in problem.matrix.shape)
    sign = rng.choice([1, -1])
    return Problem(
        sign * problem.cost[columns],
        constraints=(problem.matrix[rows][:, columns], problem.row_lower[rows], problem.row_upper[rows]),
        integrality=problem.integer[columns],
        bounds=(problem.lower[columns], problem.upper[columns]),
        sense="minimize" if sign > 0 else "maximize",
    )


def planning_model(seed):
    rng = np.random.default_rng(seed)
    return shuffled(rng.choice([capacities, copies, chain], p=[0.55, 0.4, 0.05])(rng), rng)
