"""A local search that lets the known cuts choose which neighbours to evaluate."""

import math
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from scipbenders.benders.cuts import Cuts
from scipbenders.benders.master import Point
from scipbenders.benders.search import Search
from scipbenders.benders.subproblem import Effort
from scipbenders.model.problem import outside
from scipbenders.util import work
from scipbenders.util.arrays import Array
from scipbenders.util.magnitudes import LARGEST_TABLE, LP_NOISE
from scipbenders.util.options import Technique


@dataclass(frozen=True)
class LocalSearchParameters:
    """How long a descent goes on, and how many moves it compares."""

    most_misses: int = 8  # neighbours in a row that are no better
    most_neighbours: int = 100  # that one descent evaluates
    remembered_points: int = 16  # whose cuts choose the next neighbour, beside those of the root
    table_size: int = 300_000  # the numbers in the table of all moves, which limits the columns that may move


def estimate(search: Search, x: Array) -> tuple[float, Cuts]:
    """A lower bound on the cost of a whole x, and its cuts."""
    evaluation = search.try_point(x, Effort.ROUGH if search.progress.incumbent else Effort.FULL)
    if not search.progress.incumbent:
        search.offer_plan(x, evaluation)
    return search.master.cost_of(x) + evaluation.value, evaluation.cuts


class LocalSearch:
    """As a heuristic, it improves each new incumbent."""

    def __init__(self, cuts: Cuts, guide: Array, parameters: LocalSearchParameters) -> None:
        """`guide` is the root's LP point: swaps favour the columns that disagree with it."""
        self._root_cuts, self._guide, self._searched = cuts, guide, set[bytes]()
        self._parameters = parameters

    def __call__(self, search: Search, point: Point) -> Iterator[Array]:
        if search.best_x is not None and search.best_x.tobytes() not in self._searched:
            yield self.descend(search, search.best_x)

    def descend(self, search: Search, x: Array) -> Array:
        """Moves to the most promising neighbour while that is cheaper. The cuts of a miss guide the next move.

        It gives up after a few misses. With integer blocks, these must also have cost as much as a plan for x will.
        """
        height = len(self._root_cuts) + len(search.master.problem.row_lower) + len(search.master.theta_lower)
        if height * len(x) > LARGEST_TABLE or not search.options.uses(Technique.LOCAL_SEARCH):
            return x
        value, cuts = estimate(search, x)
        known, misses, tried = [cuts], 0, set[bytes]()
        last_gain = search.work.blocks
        remembered = self._parameters.most_neighbours if search.work_of_plan else self._parameters.remembered_points
        while (
            (misses < self._parameters.most_misses or search.work.blocks - last_gain < search.work_of_plan)
            and len(tried) < self._parameters.most_neighbours
            and x.tobytes() not in self._searched
            and math.isfinite(value)
        ):
            neighbour, floor = self._best_neighbour(search, x, Cuts.joined([self._root_cuts, *known]))
            if floor >= value - LP_NOISE * abs(value) or neighbour.tobytes() in tried:
                break
            tried.add(neighbour.tobytes())
            neighbour_value, cuts = estimate(search, neighbour)
            known, misses = [*known[-remembered:], cuts], misses + 1
            if neighbour_value < value:
                search.progress.counts.techniques[Technique.LOCAL_SEARCH] += 1
                self._searched.add(x.tobytes())
                x, value, misses = neighbour, neighbour_value, 0
                last_gain = search.work.blocks
        self._searched.add(x.tobytes())
        return x

    def _best_neighbour(self, search: Search, x: Array, cuts: Cuts) -> tuple[Array, float]:
        """Among the steps of one column and the swaps of two, the one that the cuts make look cheapest."""
        master, problem, pull = search.master, search.master.problem, self._guide - x
        most = max(2, int(math.sqrt(self._parameters.table_size / (len(cuts) + len(problem.row_lower) + 1))))
        ups, downs = (np.flatnonzero(problem.integer & has_room) for has_room in (x < problem.upper, x > problem.lower))
        downs = downs[np.argsort(pull[downs], kind="stable")][:most]
        ups = ups[np.argsort(-pull[ups], kind="stable")][: most * most // (len(downs) + 1)]

        def after_moves(matrix: Array, now: Array) -> Array:
            """Axis 1 is the column that goes up and axis 2 the one that goes down; position 0 is none."""
            zero = np.zeros((len(matrix), 1))
            return np.c_[zero, matrix[:, ups]][:, :, None] + (now[:, None] - np.c_[zero, matrix[:, downs]])[:, None, :]

        order, optimality = np.lexsort((cuts.theta, cuts.feasibility)), int((~cuts.feasibility).sum())
        heights = after_moves(cuts.gradient[order].toarray(), cuts.at(x)[order])
        starts = np.flatnonzero(np.diff(cuts.theta[order[:optimality]], prepend=-1))
        floors = master.theta_lower[cuts.theta[order[starts]]]
        total = after_moves(problem.cost[None], np.array([master.cost_of(x)]))[0]
        for start, end, floor in zip(starts, [*starts[1:], optimality], floors, strict=False):
            total += heights[start:end].max(axis=0, initial=floor)
        activity = after_moves(problem.matrix.toarray(), problem.matrix @ x)
        violated = outside(activity, problem.row_lower[:, None, None], problem.row_upper[:, None, None], LP_NOISE)
        total[violated.any(axis=0) | (heights[optimality:] > LP_NOISE).any(axis=0)] = total[0, 0] = math.inf
        search.work.blocks += work.array_operations(heights.size / 10)

        up, down = np.unravel_index(total.argmin(), total.shape)
        neighbour = x.copy()
        neighbour[ups[up - 1 : up]] += up > 0
        neighbour[downs[down - 1 : down]] -= down > 0
        return neighbour, float(total[up, down])
