"""Three kinds of cut, from cheap and weak to dear and strong. All hold for any kind of master column.

For any slope π, let a part choose its own copy z of x: L(π) = min cost − π'z. Then θ >= L(π) + π'x.
The strengthened and the Lagrangian cuts are those of Zou, Ahmed and Sun (2019) and Rahmaniani and others (2020).
"""

import math
from typing import Protocol

import numpy as np
import scipy.sparse as sp

from scipbenders.algorithms.integer_blocks.parts import Parts, on_all_workers
from scipbenders.benders.cuts import Cuts
from scipbenders.benders.search import Search
from scipbenders.model.problem import Problem
from scipbenders.solvers import load_lp
from scipbenders.solvers.blocks import solve_part
from scipbenders.util.arrays import Array, sparse_rows
from scipbenders.util.clock import Clock
from scipbenders.util.magnitudes import HUGE, LP_NOISE

_LEAST_SPREAD = 0.1  # the fraction of the largest cost that is added to their spread, which may be zero
_ASCENT_STEPS = 6  # for one Lagrangian cut; each solves a MIP


class CutMaker(Protocol):
    """`effort` counts what its cuts have cost so far, in solves of all parts, so that runs repeat."""

    name: str
    effort: float

    def cuts_at(self, x: Array, plain: Cuts, tolerance: float) -> Cuts:
        """`plain` are the cuts of the relaxed blocks at x."""


class Copies:
    """Solves the parts with x free at a price, and remembers the points (z, cost) that they chose."""

    def __init__(self, search: Search, parts: Parts) -> None:
        self.parts, self.clock, self.cores = parts, search.progress.clock, search.progress.cores
        self.points: list[list[Array]] = [[] for _ in range(parts.count)]

    def least(self, k: int, slope: Array, tolerance: float, clock: Clock) -> float:
        """A proven lower bound on L(slope), however early the MIP has stopped."""
        part, width = self.parts.problem(k), self.parts.width
        point, bound = solve_part(part.replace(cost=np.r_[-slope, part.cost[width:]]), clock, tolerance)
        if point is not None:
            self.points[k].append(np.r_[point[:width], self.parts.cost(k, point[width:])])
        return bound - LP_NOISE * abs(bound) if math.isfinite(bound) else -math.inf


class Plain:
    name, effort = "plain", 0.0

    def cuts_at(self, x: Array, plain: Cuts, tolerance: float) -> Cuts:
        self.effort += 0.1
        return plain


class Strengthened:
    """The slope of the plain cut, lifted as far as the integer columns allow."""

    name, effort = "strengthened", 0.0

    def __init__(self, copies: Copies) -> None:
        self._copies = copies

    def cuts_at(self, x: Array, plain: Cuts, tolerance: float) -> Cuts:
        copies, cuts = self._copies, plain.where(~plain.feasibility)
        slopes = cuts.gradient.toarray()
        self.effort += 1
        heights = on_all_workers(
            lambda i, clock: copies.least(int(cuts.theta[i]), slopes[i], tolerance, clock),
            range(len(cuts)),
            copies.clock,
            copies.cores,
        )
        return cuts.changed(np.maximum(cuts.constant, heights), cuts.gradient)


class Lagrangian:
    """Seeks the slope that is highest at x, by a few steps of a cutting-plane method over the remembered points."""

    name, effort = "Lagrangian", 0.0

    def __init__(self, copies: Copies) -> None:
        self._copies = copies
        self._slopes: dict[int, Array] = {}

    def cuts_at(self, x: Array, plain: Cuts, tolerance: float) -> Cuts:
        copies, cuts = self._copies, plain.where(~plain.feasibility)
        self._slopes = dict(zip(cuts.theta.tolist(), cuts.gradient.toarray(), strict=True)) | self._slopes
        parts = sorted(self._slopes)
        found = on_all_workers(lambda k, clock: self._ascend(k, x, tolerance, clock), parts, copies.clock, copies.cores)
        self.effort += _ASCENT_STEPS / 2
        slopes = np.reshape([self._slopes[k] for k in parts], (len(parts), len(x)))
        cuts = Cuts.of(np.array(parts, int), np.array(found), sparse_rows(slopes), False)
        return cuts.where(np.isfinite(cuts.constant))

    def _ascend(self, k: int, x: Array, tolerance: float, clock: Clock) -> float:
        """Leaves the best slope behind, and returns its constant."""
        copies, slope = self._copies, self._slopes[k]
        constant, reach = copies.least(k, slope, tolerance, clock), 1.0
        for _ in range(_ASCENT_STEPS - 1):
            trial, promise = self._most_promising(k, x, slope, reach, clock)
            if promise <= constant + slope @ x + tolerance:
                break
            least = copies.least(k, trial, tolerance, clock)
            if least + trial @ x > constant + slope @ x:
                slope, constant = trial, least
            else:
                reach /= 2
        self._slopes[k] = slope
        return constant

    def _most_promising(self, k: int, x: Array, slope: Array, reach: float, clock: Clock) -> tuple[Array, float]:
        """The slope near the present one with the highest min cost + π'(x − z) over the points, and that height."""
        if not self._copies.points[k]:
            return slope, -math.inf
        part, points = self._copies.parts.problem(k), np.array(self._copies.points[k])
        is_linked, steps, costs = self._copies.parts.linked(k), x - points[:, :-1], points[:, -1]
        natural = (np.ptp(costs) + _LEAST_SPREAD * np.abs(costs).max()) / np.maximum(
            np.abs(points[:, :-1]).max(axis=0), 1.0
        )
        radius = reach * is_linked * np.maximum(np.abs(slope), natural)
        radius = np.clip(HUGE - np.abs(slope), 0.0, radius)  # where no solution reaches x, steeper is always better
        upper = np.where(np.isinf(part.upper[: len(x)]), np.maximum(slope, 0.0), np.inf)  # or z would run away
        model = Problem(
            np.r_[np.zeros(len(x)), -1.0],
            constraints=(sp.csr_array(np.c_[-steps, np.ones(len(steps))]), -np.inf, costs),
            bounds=(np.r_[slope - radius, -np.inf], np.r_[np.minimum(slope + radius, upper), np.inf]),
        )
        lp = load_lp(model, "scip", clock)
        return (lp.primal()[:-1], float(lp.primal()[-1])) if lp.try_to_solve() else (slope, -math.inf)
