"""Rounds a fractional master point towards the side that is easier on the blocks."""

import math

import numpy as np

from scipbenders.base.arrays import Array
from scipbenders.model.problem import outside
from scipbenders.search.master import Master


def roundings(master: Master, x: Array, count: int) -> list[Array]:
    """Up to `count` points that satisfy the master's rows, each more generous than the one before."""
    problem = master.problem
    nearest = master.rounded(x)
    fractional = np.flatnonzero(problem.integer & (np.abs(x - nearest) > 1e-6))
    direction = np.where(master.raising_hurts & ~master.lowering_hurts, -1.0, 1.0)[fractional]
    frugal = nearest.copy()
    frugal[fractional] = direction * np.floor(direction * x[fractional])
    excess = direction * (x - frugal)[fractional]
    order = np.argsort(-excess, kind="stable")

    # Step k rounds the k columns with the most excess the generous way.
    total = len(fractional)
    steps = np.unique(np.r_[np.linspace(0, total, min(total, 64) + 1).round(), (excess >= 0.5).sum()]).astype(int)
    points = np.tile(frugal, (len(steps), 1))
    points[:, fractional[order]] += direction[order] * (np.arange(total) < steps[:, None])
    fits = ~outside((problem.matrix @ points.T).T, problem.row_lower, problem.row_upper, 1e-7).any(axis=1)
    points, steps = points[fits], steps[fits]
    if len(points) <= 1:
        return list(points)
    first = min(int(np.searchsorted(steps, math.floor(excess.sum() + 0.5))), len(points) - 1)
    return list(points[np.unique(np.linspace(first, len(points) - 1, count).round().astype(int))])
