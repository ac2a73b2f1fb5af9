"""Finds incumbents: rounding, then a local search that lets the known cuts choose which neighbours to evaluate."""

import math

import numpy as np

from scipbenders.base import work
from scipbenders.base.arrays import Array
from scipbenders.base.magnitudes import LARGEST_TABLE
from scipbenders.base.options import Technique
from scipbenders.model.problem import outside
from scipbenders.oracles.cuts import Cuts
from scipbenders.oracles.protocol import Effort
from scipbenders.search.diving import dive
from scipbenders.search.evaluator import Evaluator
from scipbenders.search.master import Point
from scipbenders.search.progress import NARROW_GAP
from scipbenders.search.relaxation import Relaxation
from scipbenders.search.rounding import roundings

_MOVE_TABLE = 300_000  # cuts and rows, times moves
_MOST_MISSES = 8


class Heuristics:
    def __init__(self, evaluator: Evaluator, cuts: Cuts, guide: Array) -> None:
        """`guide` is the root's LP point: swaps favour the columns that disagree with it."""
        self._evaluator, self._master, self._progress = evaluator, evaluator.master, evaluator.progress
        self._root_cuts, self.guide = cuts, guide
        self._searched: set[bytes] = set()
        problem = self._master.problem
        self._movable = np.flatnonzero(problem.integer & (problem.lower < problem.upper))
        small = (
            len(cuts) + len(problem.row_lower) + len(self._master.theta_lower)
        ) * self._master.width <= LARGEST_TABLE
        self._searches = small and len(self._movable) > 0 and evaluator.options.uses(Technique.LOCAL_SEARCH)
        self.work = 0.0

    def round(self, x: Array, tries: int) -> None:
        """Takes the first rounding that the blocks accept, and improves it."""
        before = self._evaluator.work
        with self._progress.timing("heuristics"):
            for point in roundings(self._master, x, tries):
                value = self._estimate(point)[0]
                if value < math.inf:
                    promising = value - self._progress.value < self._progress.value - self._progress.bound
                    if promising or not self._progress.incumbent:
                        self._evaluator.try_point(self._descend(point))
                    break
        self.work += self._evaluator.work - before + work.ROUNDING

    def propose(self, x: Array) -> None:
        before = self._evaluator.work
        self._evaluator.try_point(x)
        self.work += self._evaluator.work - before

    def polish(self) -> None:
        if (best := self._evaluator.best_x) is not None:
            before = self._evaluator.work
            with self._progress.timing("heuristics"):
                if best.tobytes() not in self._searched:
                    self._evaluator.try_point(self._descend(best))
            self.work += self._evaluator.work - before

    def _estimate(self, x: Array) -> tuple[float, Cuts]:
        effort = Effort.ROUGH if self._progress.incumbent else Effort.FULL
        evaluation = self._evaluator.try_point(x, effort)
        return self._master.cost_of(x) + evaluation.value, evaluation.cuts

    def _descend(self, x: Array) -> Array:
        if not self._searches:
            return x
        value, cuts = self._estimate(x)
        known = [cuts]
        misses, tried = 0, set()
        while misses < _MOST_MISSES and x.tobytes() not in self._searched and math.isfinite(value):
            neighbour, floor = self._best_neighbour(x, Cuts.joined([self._root_cuts, *known]))
            if floor >= value - 1e-7 * abs(value) or neighbour.tobytes() in tried:
                break
            tried.add(neighbour.tobytes())
            neighbour_value, cuts = self._estimate(neighbour)
            known = [*known[-2 * _MOST_MISSES :], cuts]
            misses += 1
            if neighbour_value < value:
                self._searched.add(x.tobytes())
                x, value, misses = neighbour, neighbour_value, 0
        self._searched.add(x.tobytes())
        return x

    def _best_neighbour(self, x: Array, cuts: Cuts) -> tuple[Array, float]:
        """Among the steps of one column and the swaps of two, the one that the cuts make look cheapest."""
        master, problem = self._master, self._master.problem
        height = len(cuts) + len(problem.row_lower) + 1
        most = max(2, int(math.sqrt(_MOVE_TABLE / height)))
        ups, downs = (
            self._movable[(x < problem.upper)[self._movable]],
            self._movable[(x > problem.lower)[self._movable]],
        )
        pull = self.guide - x
        ups, downs = ups[np.argsort(-pull[ups], kind="stable")], downs[np.argsort(pull[downs], kind="stable")]
        downs = downs[:most]
        ups = ups[: most * most // (len(downs) + 1)]

        def after_moves(matrix: Array, now: Array) -> Array:
            """Axis 1 is the column that goes up and axis 2 the one that goes down; position 0 is none."""
            zero = np.zeros((len(matrix), 1))
            return np.c_[zero, matrix[:, ups]][:, :, None] + (now[:, None] - np.c_[zero, matrix[:, downs]])[:, None, :]

        order = np.lexsort((cuts.block, cuts.feasibility))
        heights = after_moves(cuts.gradient[order].toarray(), cuts.at(x)[order])
        optimality = int((~cuts.feasibility).sum())
        starts = np.flatnonzero(np.diff(cuts.block[order[:optimality]], prepend=-1))
        floors = master.theta_lower[cuts.block[order[starts]]]
        total = after_moves(problem.cost[None], np.array([master.cost_of(x)]))[0]
        for start, end, floor in zip(starts, [*starts[1:], optimality], floors, strict=False):
            total += heights[start:end].max(axis=0, initial=floor)
        activity = after_moves(problem.matrix.toarray(), problem.matrix @ x)
        violated = outside(activity, problem.row_lower[:, None, None], problem.row_upper[:, None, None], 1e-7)
        total[violated.any(axis=0) | (heights[optimality:] > 1e-7).any(axis=0)] = math.inf
        total[0, 0] = math.inf
        self.work += work.neighbourhood(heights.size, len(starts))

        up, down = np.unravel_index(total.argmin(), total.shape)
        neighbour = x.copy()
        neighbour[ups[up - 1 : up]] += up > 0
        neighbour[downs[down - 1 : down]] -= down > 0
        return neighbour, float(total[up, down])


def find_incumbent(evaluator: Evaluator, relaxation: Relaxation, point: Point) -> None:
    """At the root: rounds the point, and dives from it if the gap is still wide."""
    master, progress = evaluator.master, evaluator.progress
    heuristics = Heuristics(evaluator, relaxation.tight_cuts(), point.x)
    heuristics.round(point.x, tries=4)
    is_wide = progress.value - point.value > NARROW_GAP * master.magnitude(point.x, point.theta)
    if is_wide and evaluator.options.uses(Technique.DIVING):
        with progress.timing("heuristics"):
            x = dive(evaluator, relaxation, point)
            relaxation.solve()
        if x is not None:
            heuristics.round(x, tries=1)
    if not progress.incumbent:
        heuristics.round(master.generous_corner(point.x), tries=1)
