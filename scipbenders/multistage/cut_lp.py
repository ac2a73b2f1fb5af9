"""One LP of a stage in an LP solver. It holds only the cuts that it has lately needed."""

from collections.abc import Callable

import numpy as np
import scipy.sparse as sp

from scipbenders.multistage.future import violations
from scipbenders.solvers import Engine, Outcome
from scipbenders.util.arrays import Array, Matrix, compressed, running_total

_SPARE_ROWS = 20  # cuts that the LP keeps beyond those that can be tight at once
_ADDED_AT_ONCE = 3  # of the violated cuts, since the deepest often satisfy the others


class CutLp:
    """Its columns are those of the matrix, and then θ. A cut joins it when a solution violates that cut."""

    def __init__(self, matrix: Matrix, state: Array, make_engine: Callable[[], Engine]) -> None:
        self._height, width = matrix.shape
        self._matrix = compressed(matrix.data, matrix.indices, matrix.indptr, width + 1)
        self._linked, self._make_engine, self._solves = np.r_[state, width], make_engine, 0
        self._restart(np.zeros((0, len(state) + 2)))

    def _restart(self, cuts: Array) -> None:
        zeros, free = np.zeros(self._matrix.shape[1]), np.full(self._height, np.inf)
        self._engine, self._cuts = self._make_engine(), cuts[:0]
        self._last_use, self._is_live, self._given = np.zeros(0), np.zeros(0, bool), cuts
        self._engine.add_columns(sp.csc_array((0, len(zeros))), zeros, zeros, zeros)
        self._engine.add_rows(self._matrix, -free, free)
        self._add(cuts if len(cuts) else np.r_[0 * self._linked, -1.0][None])  # an LP needs a row

    def _add(self, cuts: Array) -> None:
        is_entry, count = cuts[:, :-1] != 0, len(cuts)
        columns, starts = self._linked[is_entry.nonzero()[1]], running_total(is_entry.sum(axis=1))
        rows = compressed(cuts[:, :-1][is_entry], columns, starts, self._matrix.shape[1])
        self._engine.add_rows(rows, cuts[:, -1], np.full(count, np.inf))
        self._cuts = np.concatenate((self._cuts, cuts))
        self._is_live = np.concatenate((self._is_live, np.ones(count, bool)))
        self._last_use = np.concatenate((self._last_use, np.full(count, self._solves - 1)))

    def solve(self, cuts: Array, cost: Array, box: Array, sides: Array, leeway: float = 0.0) -> Outcome:
        """With these cuts, as in `Future.rows`. `box` and `sides` have a lower and an upper line.

        Feasibility cuts may be violated by the leeway.
        """
        if len(self._cuts) > 2 * (room := len(self._linked) + _SPARE_ROWS):
            self._restart(self._cuts[np.argsort(-self._last_use, kind="stable")[:room]])
        if cuts is not self._given:  # a dropped cut must not steer, or a saved policy would decide otherwise
            self._given, self._is_live = cuts, _are_among(self._cuts, cuts)
        engine, self._solves = self._engine, self._solves + 1
        engine.set_cost(cost)
        engine.set_bounds(*box)
        if box[0, -1] == -np.inf and not self._cuts[self._is_live, -2].any():
            self._add(cuts[:1])  # to bound θ
        while True:
            own = self._cuts[:, -1] - leeway * (self._cuts[:, -2] == 0) if leeway else self._cuts[:, -1]
            lower = np.concatenate((sides[0], np.where(self._is_live, own, -np.inf)))
            engine.set_sides(lower, np.concatenate((sides[1], engine.row_upper[self._height :])))
            if (outcome := engine.solve()) is Outcome.OPTIMAL:
                self.point = engine.primal()
                missing = self._absent(self._deepest(cuts))[:_ADDED_AT_ONCE]
            else:
                missing = self._absent(cuts if outcome is Outcome.UNBOUNDED else cuts[:0])  # any of them may bound it
            if not len(missing):
                return outcome
            self._add(missing)

    def _deepest(self, cuts: Array) -> Array:
        """Of those that the point violates."""
        if not len(cuts) or (depths := violations(cuts, self.point[None, self._linked])[0]).max() <= 0:
            return cuts[:0]
        return cuts[np.argsort(-depths)[: min((depths > 0).sum(), len(self._linked) + _ADDED_AT_ONCE)]]

    def _absent(self, cuts: Array) -> Array:
        return cuts[~_are_among(cuts, self._cuts)] if len(cuts) else cuts

    def multipliers(self) -> tuple[Array, Array]:
        """Those of the stage's rows, and the sum of the cuts with theirs."""
        duals = self._engine.duals()
        of_cuts = np.maximum(duals[self._height :], 0.0)
        self._last_use[of_cuts > 0] = self._solves
        return duals[: self._height], of_cuts @ self._cuts


def _are_among(cuts: Array, others: Array) -> Array:
    def as_bytes(table: Array) -> list[bytes]:
        return np.ascontiguousarray(table).view(f"V{table.itemsize * table.shape[1]}").ravel().tolist()

    return np.fromiter(map(set(as_bytes(others)).__contains__, as_bytes(cuts)), bool, len(cuts))
