"""Finds solutions of the whole model, by solving one part at a time."""

import math
from collections.abc import Callable, Iterator
from functools import partial

import numpy as np
import scipy.sparse as sp

from scipbenders.algorithms.integer_blocks.parts import Parts, on_all_workers
from scipbenders.benders.cuts import Cuts
from scipbenders.benders.search import Search
from scipbenders.model.problem import Problem
from scipbenders.solvers.blocks import first_solution, solve_part
from scipbenders.util.arrays import Array
from scipbenders.util.clock import Clock
from scipbenders.util.incumbent import Incumbent

_SHARE_STEP = 0.01  # the fraction of its size that a share of a part without a solution gives up at first


class PartByPart:
    """It works on one draft: an x, and a solution for each part that has one there."""

    def __init__(self, search: Search, parts: Parts, check: Callable[[Array], Incumbent | None]) -> None:
        self._parts, self._check, self._progress = parts, check, search.progress
        self._master, self._cores = search.master, search.progress.cores
        self._x, self._ys = search.core, dict[int, Array]()
        self._best, self.best_x, self._best_ys = math.inf, search.best_x, self._ys
        self._tried: set[bytes] = set()

    def try_point(self, x: Array, cuts: Cuts, tolerance: float) -> None:
        """Holds each part to x, and so to its shares. One that fails there may then move x."""
        parts, x = self._parts, self._master.rounded(x)

        def solution_of(k: int, clock: Clock) -> Array | None:
            if not self._best_ys:
                return first_solution(parts.at(k, x), clock, tolerance)
            return solve_part(parts.at(k, x), clock, tolerance).point

        if x.tobytes() in self._tried:
            return None
        self._tried.add(x.tobytes())
        self._x, self._ys = x, {}
        if self._master.problem.violation(x) is None:
            found = on_all_workers(solution_of, range(parts.count), self._progress.clock, self._cores)
            self._ys = {k: y for k, y in enumerate(found) if y is not None}
        for _ in range(2 * parts.count):
            missing = next((k for k in range(parts.count) if k not in self._ys), None)
            if missing is None:
                return self._offer()
            if not self._repair(missing, cuts, tolerance):
                break
        return None

    def improve(self, cuts: Cuts, tolerance: float) -> None:
        """Each part of the best solution may move x, first those that cost most above their cuts."""
        if not self._best_ys:
            return
        parts, waiting = self._parts, set(self._best_ys)
        while waiting:
            self._return_to_best()
            floors = self._master.least_thetas(cuts, self._x)
            regrets = {k: parts.cost(k, self._ys[k]) - floors[k] for k in sorted(waiting)}
            chosen = sorted(regrets, key=lambda k: -regrets[k])[: self._cores.usable]
            waiting -= set(chosen)
            self._move_at_once([k for k in chosen if regrets[k] > tolerance], cuts, tolerance)
        self._return_to_best()
        self._refit_continuous_columns()

    def _repair(self, k: int, cuts: Cuts, tolerance: float) -> bool:
        """Gives x more and more room, until the part has a solution that costs little more than the cuts foresaw."""
        x, ys, expected = self._x, self._ys, self._foreseen(cuts)
        found: list[tuple[float, Array, dict[int, Array]]] = []
        for box in self._boxes(k):
            self._x, self._ys = x, dict(ys)
            if self._move(k, cuts, tolerance, box):
                found.append((self._foreseen(cuts), self._x, self._ys))
                if found[-1][0] <= expected + 2 * tolerance or len(found) > 1:
                    break
        if found:
            _, self._x, self._ys = min(found, key=lambda draft: draft[0])
            return True
        self._x, self._ys = x, {}  # the other parts may be in its way, so it chooses first
        return bool(ys) and self._move(k, cuts, tolerance)

    def _boxes(self, k: int) -> Iterator[tuple[Array, Array]]:
        """Shares move, which is the quickest MIP; then investments may rise too; and at last all of x is free.

        The cuts flatter a part far from where they were taken, so those that are still open give up only a little.
        """
        master, x = self._master, self._x
        lower, upper, shares = master.problem.lower, master.problem.upper, master.influence.shares
        is_settled = np.logical_or.reduce([self._parts.linked(h) for h in (k, *self._ys)])
        step = _SHARE_STEP * np.maximum(np.abs(x), 0.0 if master.influence.reach is None else master.influence.reach)
        near = (
            np.where(is_settled, lower, np.maximum(x - step, lower)),
            np.where(is_settled, upper, np.minimum(x + step, upper)),
        )
        if shares.any():
            yield (
                np.where(shares, near[0], np.where(master.linked, x, lower)),
                np.where(shares, near[1], np.where(master.linked, x, upper)),
            )
        yield (
            np.where(shares, near[0], np.where(master.influence.lowering_hurts, x, lower)),
            np.where(shares, near[1], np.where(master.influence.raising_hurts, x, upper)),
        )
        yield lower, upper

    def _foreseen(self, cuts: Cuts) -> float:
        costs = self._master.least_thetas(cuts, self._x)
        costs[list(self._ys)] = [self._parts.cost(k, y) for k, y in self._ys.items()]
        return self._master.cost_of(self._x) + float(costs.sum())

    def _return_to_best(self) -> None:
        assert self.best_x is not None
        self._x, self._ys = self.best_x, dict(self._best_ys)

    def _point(self) -> Array:
        """With zeros for the parts without a solution."""
        point = np.zeros(len(self._parts.whole.cost))
        point[self._parts.x_columns] = self._x
        for k, y in self._ys.items():
            point[self._parts.columns[k]] = y
        return point

    def _offer(self) -> None:
        if (incumbent := self._check(self._point())) and incumbent.value < self._best:
            self._best, self.best_x, self._best_ys = incumbent.value, self._x, dict(self._ys)
            self._progress.offer(incumbent)
            self._progress.check()

    def _move(self, k: int, cuts: Cuts, tolerance: float, box: tuple[Array, Array] | None = None) -> bool:
        if move := self._best_move(k, self._progress.clock, cuts, tolerance, box):
            self._x, self._ys[k] = move
        return move is not None

    def _move_at_once(self, chosen: list[int], cuts: Cuts, tolerance: float) -> None:
        """Each from the best solution, on a core of its own. A move that follows another keeps only its step in x."""
        x, best_move = self._x, partial(self._best_move, cuts=cuts, tolerance=tolerance)
        for k, move in zip(chosen, on_all_workers(best_move, chosen, self._progress.clock, self._cores), strict=True):
            self._return_to_best()
            if move:
                self._x, self._ys[k] = self._master.rounded(move[0] + (self._x - x)), move[1]
                if self._check(self._point()) is None:  # both have used the same room
                    self._refit_continuous_columns()
                else:
                    self._offer()

    def _best_move(
        self, k: int, clock: Clock, cuts: Cuts, tolerance: float, box: tuple[Array, Array] | None = None
    ) -> tuple[Array, Array] | None:
        """The new x, and the part's solution there."""
        problem, width = self._with_x_free(k, cuts), self._parts.width
        if box:
            problem.lower[:width], problem.upper[:width] = box
        start = np.r_[self._x, self._ys[k]] if len(self._ys) == self._parts.count else None
        if (point := solve_part(problem, clock, tolerance, start).point) is None:
            return None
        return self._master.rounded(point[:width]), point[width : len(self._parts.problem(k).cost)]

    def _with_x_free(self, k: int, cuts: Cuts) -> Problem:
        """The other parts keep their solutions, which limits x. Those without one are stood in for by their cuts."""
        parts, whole, own = self._parts, self._parts.whole, self._parts.problem(k)
        held, open_ = [h for h in self._ys if h != k], [h for h in range(parts.count) if h not in self._ys and h != k]
        rows = np.flatnonzero(np.isin(parts.row_labels, held))
        rows = rows[np.diff(whole.matrix[rows][:, parts.x_columns].indptr) > 0]
        limits, used = whole.matrix[rows][:, parts.x_columns], whole.matrix[rows] @ self._point()
        now = limits @ self._x  # whatever tolerance the solutions have used, the present x stays allowed
        room = np.minimum(whole.row_lower[rows] - used, 0.0), np.maximum(whole.row_upper[rows] - used, 0.0)
        cuts = cuts.where(cuts.feasibility | np.isin(cuts.theta, open_))
        thetas = sp.csr_array((cuts.theta[:, None] == np.array(open_, int)) & ~cuts.feasibility[:, None], dtype=float)
        matrix = sp.block_array(
            [
                [own.matrix[:, : parts.width], own.matrix[:, parts.width :], None],
                [limits, None, None],
                [-cuts.gradient, None, thetas],
            ]
        )
        floors, zeros = self._master.theta_lower[open_], np.zeros(len(open_))
        problem = Problem(
            np.r_[parts.master.cost, own.cost[parts.width :], zeros + 1],
            constraints=(
                matrix,
                np.r_[own.row_lower, now + room[0], cuts.constant],
                np.r_[own.row_upper, now + room[1], np.full(len(cuts), np.inf)],
            ),
            integrality=np.r_[own.integer, zeros],
            bounds=(np.r_[own.lower, floors], np.r_[own.upper, zeros + np.inf]),
        )
        return problem.replace(side=parts.master.side)

    def _refit_continuous_columns(self) -> None:
        """With the integer columns of the blocks held, shares and capacities go where they are worth most."""
        parts, point = self._parts, self._point()
        held = parts.whole.integer & (parts.column_labels >= 0)
        lower, upper = (np.where(held, np.round(point), end) for end in (parts.whole.lower, parts.whole.upper))
        problem = parts.whole.replace(lower=lower, upper=upper, integer=parts.whole.integer & ~held)
        if (found := solve_part(problem, self._progress.clock, 0.0).point) is not None:
            self._x, self._ys = found[parts.x_columns], {k: found[columns] for k, columns in enumerate(parts.columns)}
            self._offer()
