"""Rounds a fractional master point towards the side that is easier on the blocks."""

import math
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from scipbenders.benders.master import Master, Point
from scipbenders.benders.plugins.heuristics.local_search import LocalSearch, estimate
from scipbenders.benders.search import Search
from scipbenders.model.problem import outside
from scipbenders.util import work
from scipbenders.util.arrays import Array
from scipbenders.util.magnitudes import FEASIBILITY_TOLERANCE, LP_NOISE

_MOST_STEPS = 50  # between the most frugal rounding and the most generous one


@dataclass
class Rounding:
    """Takes the first rounding that the blocks accept, and improves it unless it is far dearer than the incumbent."""

    local_search: LocalSearch

    def __call__(self, search: Search, point: Point) -> Iterator[Array]:
        search.work.blocks += work.array_operations()
        for x in roundings(search.master, point.x, 2 if search.node and search.progress.incumbent else 4):
            if (value := estimate(search, x)[0]) < math.inf:
                if not value - search.objective >= search.objective - search.bound:
                    yield self.local_search.descend(search, x)
                return


def roundings(master: Master, x: Array, count: int) -> list[Array]:
    """Up to `count` points that satisfy the master's rows, each more generous than the one before."""
    problem, frugal = master.problem, master.rounded(x)
    fractional = np.flatnonzero(problem.integer & (np.abs(x - frugal) > FEASIBILITY_TOLERANCE))
    direction = np.where(master.influence.prefers_up, 1.0, -1.0)[fractional]
    frugal[fractional] = direction * np.floor(direction * x[fractional])
    excess = direction * (x - frugal)[fractional]
    order, total = np.argsort(-excess, kind="stable"), len(fractional)

    # Step k rounds the k columns with the most excess the generous way.
    steps = np.linspace(0, total, min(total, _MOST_STEPS) + 1).round()
    steps = np.unique(np.r_[steps, (2 * excess >= 1).sum()]).astype(int)
    points = np.tile(frugal, (len(steps), 1))
    points[:, fractional[order]] += direction[order] * (np.arange(total) < steps[:, None])
    fits = ~outside((problem.matrix @ points.T).T, problem.row_lower, problem.row_upper, LP_NOISE).any(axis=1)
    points, steps = points[fits], steps[fits]
    if len(points) <= 1:
        return list(points)
    first = min(int(np.searchsorted(steps, round(excess.sum()))), len(points) - 1)
    return list(points[np.unique(np.linspace(first, len(points) - 1, count).round().astype(int))])
