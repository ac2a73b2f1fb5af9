"""Ways to write a model that leave its optimum alone. Each takes a problem and a random generator."""

import numpy as np
import scipy.sparse as sp

from scipbenders import Problem

INF = np.inf


def widened(problem, count, *, lower=-INF, upper=INF, cost=0.0, entries=None, rows=None):
    """With more continuous columns, their `entries` in the old rows, and new `rows` as (matrix, lower, upper)."""
    entries = sp.csr_array((len(problem.row_lower), count)) if entries is None else sp.csr_array(entries)
    cost, lower, upper, integer = (
        np.r_[old, np.broadcast_to(new, count)]
        for old, new in ((problem.cost, cost), (problem.lower, lower), (problem.upper, upper), (problem.integer, 0))
    )
    old_rows = sp.hstack([problem.matrix, entries]), problem.row_lower, problem.row_upper
    return Problem(
        cost,
        constraints=[old_rows, *[rows] * (rows is not None)],
        integrality=integer,
        bounds=(lower, upper),
        sense=problem.sense,
        offset=problem.offset,
    ).replace(first_stage=problem.first_stage)


def accounts(problem, rng):
    """The costs are summed in accounts. Each may include the one before, and the last may be an inequality."""
    count, is_chain = rng.integers(1, 5), rng.random() < 0.5
    terms = problem.cost * (rng.integers(count, size=len(problem.cost)) == np.arange(count)[:, None])
    matrix, lower, upper = np.c_[terms, is_chain * np.eye(count, k=-1) - np.eye(count)], *np.zeros((2, count))
    (lower if problem.sign > 0 else upper)[-1] = rng.choice([0, -problem.sign * INF])
    is_plain = (problem.cost >= 0).all() and (problem.lower >= 0).all() and rng.random() < 0.5
    cost = np.eye(count)[-1] if is_chain else 1.0
    free = problem.replace(cost=0 * problem.cost)
    return widened(free, count, lower=0.0 if is_plain else -INF, cost=cost, rows=(matrix, lower, upper))


def reports(problem, rng):
    terms = rng.integers(0, 3, (2, len(problem.cost)))
    return widened(problem, 2, rows=(np.c_[terms, -np.eye(2)], 0, 0))


def slacks(problem, rng):
    """Inequalities become equations, with one slack or with two."""
    rows = np.flatnonzero(np.isinf(problem.row_lower) != np.isinf(problem.row_upper))
    is_upper, sides = np.isinf(problem.row_lower), [problem.row_lower.copy(), problem.row_upper.copy()]
    sides[0][rows] = sides[1][rows] = np.where(is_upper, problem.row_upper, problem.row_lower)[rows]
    rows = np.r_[rows, rows[rng.random(len(rows)) < 0.2]]
    values = np.where(is_upper[rows], 1, -1) * rng.choice([1, 2, 0.5], len(rows))
    entries = sp.csr_array((values, (rows, np.arange(len(rows)))), shape=(len(is_upper), len(rows)))
    return widened(problem.replace(row_lower=sides[0], row_upper=sides[1]), len(rows), lower=0.0, entries=entries)


def bound_rows(problem, rng):
    moved = np.flatnonzero(~problem.integer & (rng.random(len(problem.cost)) < 0.8))
    factors, ends = rng.choice([1, -1, 4], len(moved)), (problem.lower[moved], problem.upper[moved])
    matrix = sp.csr_array((factors, moved, np.arange(len(moved) + 1)), shape=(len(moved), len(problem.cost)))
    is_moved = np.isin(np.arange(len(problem.cost)), moved)
    free = problem.replace(lower=np.where(is_moved, -INF, problem.lower), upper=np.where(is_moved, INF, problem.upper))
    return widened(free, 0, rows=(matrix, *np.sort(factors * np.array(ends), axis=0)))


def unused(problem, rng):
    """Columns in no row, columns that are fixed in distant rows, and one that could only do harm."""
    height, values = len(problem.row_lower), rng.integers(0, 3, 3)
    fixed = (rng.random((height, 3)) < 2 / height) * 1.0
    harm = (rng.random(height) < 0.2) * (1.0 * np.isinf(problem.row_lower) - np.isinf(problem.row_upper))
    moved = problem.replace(row_lower=problem.row_lower + fixed @ values, row_upper=problem.row_upper + fixed @ values)
    entries, cost = np.c_[fixed, harm, np.zeros((height, 2))], problem.sign * np.r_[0, 0, 0, 1, 0, 2]
    return widened(
        moved, 6, lower=np.r_[values, 0, -INF, 0], upper=np.r_[values, [INF] * 3], cost=cost, entries=entries
    )


def multiples(problem, rng, factors=(1, 50, 0.25, -2)):
    """The rows use a multiple of a column. For a continuous one, that may also bear the bounds."""
    chosen = np.flatnonzero(rng.random(len(problem.cost)) < 0.3)
    factor, stays = rng.choice(factors, len(chosen)), ~np.isin(np.arange(len(problem.cost)), chosen)
    ends = np.sort(factor * np.array([problem.lower[chosen], problem.upper[chosen]]), axis=0)
    is_freed = ~stays & ~problem.integer & (rng.random(len(stays)) < 0.5)
    box = {"lower": np.where(is_freed, -INF, problem.lower), "upper": np.where(is_freed, INF, problem.upper)}
    ties = np.c_[np.eye(len(stays))[chosen] * factor[:, None], -np.eye(len(chosen))]
    rest = problem.replace(matrix=sp.csr_array(problem.matrix * stays), **box)
    entries = problem.matrix[:, chosen] * (1 / factor)
    return widened(rest, len(chosen), lower=ends[0], upper=ends[1], entries=entries, rows=(ties, 0, 0))


def copies(problem, rng):
    return multiples(problem, rng, factors=(1,))


def subtotals(problem, rng):
    """A row's continuous terms are summed in a column of their own."""
    rows = np.flatnonzero(rng.random(len(problem.row_lower)) < 0.3)
    terms = problem.matrix.toarray()[rows] * ~problem.integer
    entries = np.eye(len(problem.row_lower))[:, rows]
    rest = problem.replace(matrix=sp.csr_array(problem.matrix - entries @ terms))
    return widened(rest, len(rows), entries=entries, rows=(np.c_[terms, -np.eye(len(rows))], 0, 0))


def repeats(problem, rng):
    """Rows are stated again as a multiple, and one side may be left to that."""
    rows = np.flatnonzero(rng.random(len(problem.row_lower)) < 0.3)
    factors, upper = rng.choice([1, -1, 2, -0.5], len(rows)), problem.row_upper.copy()
    sides = np.sort(factors * np.array([problem.row_lower[rows], upper[rows]]), axis=0)
    upper[rows[::2]] = INF
    return widened(problem.replace(row_upper=upper), 0, rows=(problem.matrix[rows] * factors[:, None], *sides))


def idle_rows(problem, rng):
    """An empty row, and one that the bounds imply."""
    terms = np.isfinite(problem.lower) & (np.abs(problem.lower) < 1e6) & (rng.random(len(problem.cost)) < 0.5)
    return widened(problem, 0, rows=([0 * terms, 1 * terms], [-1, problem.lower[terms].sum() - 1], [0, INF]))


SPELLINGS = [accounts, reports, slacks, bound_rows, unused, multiples, copies, subtotals, repeats, idle_rows]


def respelled(problem, rng, count):
    for place in rng.choice(len(SPELLINGS), count, replace=False):
        problem = SPELLINGS[place](problem, rng)
    return problem
