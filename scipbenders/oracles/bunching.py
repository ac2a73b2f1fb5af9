"""Tries one optimal basis on many members at once."""

import numpy as np
from scipy.sparse.linalg import splu

from scipbenders.base.arrays import Array
from scipbenders.decomposition.family import Family, Snapshot, of
from scipbenders.lp.engine import AT_UPPER, BASIC
from scipbenders.oracles.elastic import ElasticLp

_TOLERANCE = 1e-8
_PROBES = 16
_LONGEST_PAUSE = 512


class Bunching:
    """A basis is dual feasible for all members, so it is optimal for those where it is primal feasible."""

    def __init__(self, family: Family) -> None:
        self._family = family
        self._pause, self._wait = 1, 0

    def settle(self, lp: ElasticLp, duals: Array, snapshot: Snapshot, pending: Array) -> tuple[Array, Array] | None:
        """The pending members that the LP's basis solves, and their solutions. Failures make it try less often."""
        self._wait -= 1
        if self._wait > 0 or len(pending := np.flatnonzero(pending)) < _PROBES // 2:
            return None
        self._wait = self._pause = min(2 * self._pause, _LONGEST_PAUSE)
        try:
            basis = _Basis(self._family, lp, duals)
        except (RuntimeError, ValueError):  # singular, or not square because a slack is basic
            return None
        probes = pending[:: max(1, len(pending) // _PROBES)]
        if basis.solve(snapshot, probes)[0].sum() < 2:
            return None
        fits, y = basis.solve(snapshot, pending)
        if fits.sum() >= _PROBES // 4:
            self._pause, self._wait = 1, 0
        return pending[fits], y[fits]


class _Basis:
    def __init__(self, family: Family, lp: ElasticLp, duals: Array) -> None:
        self._W = family.W
        column_codes, row_codes = (np.frombuffer(codes, np.uint8) for codes in lp.engine.basis())
        codes = np.zeros(family.W.shape[1], np.uint8)
        codes[lp.columns] = column_codes[len(column_codes) - len(lp.columns) :]
        self._basic, self._tight = np.flatnonzero(codes == BASIC), np.flatnonzero(row_codes != BASIC)
        self._factors = splu(family.W[self._tight][:, self._basic].tocsc())

        # A fixed column or an equality may not be fixed in another member, so the sign of the dual decides.
        reduced = family.cost[0] - family.transposed @ duals
        self._at_upper = np.where(np.abs(reduced) > _TOLERANCE, reduced < 0, codes == AT_UPPER)
        self._row_at_upper = np.where(np.abs(duals) > _TOLERANCE, duals < 0, row_codes == AT_UPPER)

    def solve(self, snapshot: Snapshot, members: Array) -> tuple[Array, Array]:
        lower, upper = of(snapshot.lower, members), of(snapshot.imposed_upper, members)
        row_lower, row_upper = of(snapshot.row_lower, members), of(snapshot.row_upper, members)
        y = np.empty((len(members), self._W.shape[1]))
        y[:] = np.where(self._at_upper, upper, lower)
        y[:, self._basic] = 0.0
        finite = np.isfinite(y).all(axis=1)
        y[~finite] = 0.0
        sides = np.where(self._row_at_upper, row_upper, row_lower)
        y[:, self._basic] = self._factors.solve((sides.T - self._W @ y.T)[self._tight]).T
        activity = (self._W @ y.T).T
        within_bounds = ((y >= lower - _TOLERANCE) & (y <= upper + _TOLERANCE)).all(axis=1)
        within_sides = ((activity >= row_lower - _TOLERANCE) & (activity <= row_upper + _TOLERANCE)).all(axis=1)
        return finite & within_bounds & within_sides, y
