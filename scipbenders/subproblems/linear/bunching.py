"""Bunching (Wets 1983): tries one optimal basis on many members at once."""

from typing import NamedTuple

import numpy as np
from scipy.sparse.linalg import splu

from scipbenders.benders.elastic import ElasticLp
from scipbenders.solvers.engine import AT_UPPER, BASIC
from scipbenders.structure.family import Family, Snapshot, of, row_of, shared
from scipbenders.util.arrays import Array, product, take_rows
from scipbenders.util.magnitudes import LP_TOLERANCE

_FEWEST_PENDING = 8  # members; for fewer, it is not worth factorising a basis
_PROBES = 16  # members on which a basis is tried first
_LONGEST_PAUSE = 512  # LPs between two tries, where the bases have served no other member
_GOOD_BUNCH = 4  # members; after a basis that solves so many, the next one is tried at once
_SMALL_BASIS = 64  # rows, up to which a basis may be inverted


class Bunch(NamedTuple):
    members: Array
    duals: Array  # one row for all, or one for each
    y: Array


class Bunching:
    """A basis is optimal for every member where it is primal and dual feasible."""

    def __init__(self, family: Family) -> None:
        self._family = family
        self._pause, self._wait = 1, 0

    def is_due(self) -> bool:
        """Asked after each LP. Failures make it try less often."""
        self._wait -= 1
        return self._wait <= 0

    def settle(self, lp: ElasticLp, member: int, duals: Array, snapshot: Snapshot, pending: Array) -> Bunch | None:
        """The pending members that the basis of `member` solves."""
        if len(pending := np.flatnonzero(pending)) < _FEWEST_PENDING:
            return None
        self._wait = self._pause = min(2 * self._pause, _LONGEST_PAUSE)
        try:
            basis = _Basis(self._family, lp, member, duals)
        except (RuntimeError, ValueError):  # singular, or not square because a slack is basic
            return None
        if len(pending) > 4 * _PROBES and len(basis.solve(snapshot, pending[:: len(pending) // _PROBES]).members) < 2:
            return None
        bunch = basis.solve(snapshot, pending)
        if len(bunch.members) >= _GOOD_BUNCH:
            self._pause, self._wait = 1, 0
        return bunch


class _Basis:
    def __init__(self, family: Family, lp: ElasticLp, member: int, duals: Array) -> None:
        self._family, self._duals = family, duals[None]
        column_codes, row_codes = (np.frombuffer(codes, np.uint8) for codes in lp.engine.basis())
        codes = np.zeros(family.W.shape[1], np.uint8)
        codes[lp.columns] = column_codes[len(column_codes) - len(lp.columns) :]
        self._basic, self._tight = np.flatnonzero(codes == BASIC), np.flatnonzero(row_codes != BASIC)
        self._factors = splu(take_rows(family.W, self._tight).tocsc()[:, self._basic], relax=1, panel_size=1)

        # A fixed column or an equality may not be fixed in another member, so the sign of the dual decides.
        reduced = row_of(family.cost, member) - family.transposed @ duals
        self._at_upper = np.where(np.abs(reduced) > LP_TOLERANCE, reduced < 0, codes == AT_UPPER)
        self._row_at_upper = np.where(np.abs(duals) > LP_TOLERANCE, duals < 0, row_codes == AT_UPPER)

    def solve(self, snapshot: Snapshot, members: Array) -> Bunch:
        ends = snapshot.lower, snapshot.imposed_upper, snapshot.row_lower, snapshot.row_upper
        lower, upper, row_lower, row_upper = (shared(of(end, members)) for end in ends)
        fits, y = self._primal(lower, upper, row_lower, row_upper)
        duals = self._duals
        if len(self._family.cost) > 1 and fits.any():
            dual_fits, duals = self._dual(self._family.cost[members], lower == upper, row_lower == row_upper)
            fits = fits & dual_fits
        chosen = np.flatnonzero(np.broadcast_to(fits, len(members)))
        return Bunch(members[chosen], of(duals, chosen), of(y, chosen))

    def _primal(self, lower: Array, upper: Array, row_lower: Array, row_upper: Array) -> tuple[Array, Array]:
        W, sides = self._family.W, np.where(self._row_at_upper, row_upper, row_lower)
        y = np.empty((max(len(sides), len(lower), len(upper)), W.shape[1]))
        y[:] = np.where(self._at_upper, upper, lower)
        y[:, self._basic] = 0.0
        finite = np.isfinite(y).all(axis=1)
        y[~finite] = 0.0
        y[:, self._basic] = self._solved((sides.T - W @ y.T)[self._tight].T)
        return finite & _within(y, lower, upper) & _within((W @ y.T).T, row_lower, row_upper), y

    def _dual(self, cost: Array, fixed: Array, equality: Array) -> tuple[Array, Array]:
        duals = np.zeros((len(cost), self._family.W.shape[0]))
        duals[:, self._tight] = self._solved(cost[:, self._basic], "T")
        reduced = cost - (self._family.transposed @ duals.T).T
        wrong_columns = (np.where(self._at_upper, reduced, -reduced) > LP_TOLERANCE) & ~fixed
        wrong_rows = (np.where(self._row_at_upper, duals, -duals) > LP_TOLERANCE) & ~equality
        return ~wrong_columns.any(axis=1) & ~wrong_rows.any(axis=1), duals

    def _solved(self, sides: Array, transposed: str = "N") -> Array:
        """A row for each row of sides. SuperLU takes them one by one, so many are multiplied by a small inverse."""
        if len(self._basic) <= _SMALL_BASIS < len(sides) // 2:
            return product(sides, self._factors.solve(np.eye(len(self._basic)), transposed).T)
        return self._factors.solve(sides.T, transposed).T


def _within(values: Array, lower: Array, upper: Array) -> Array:
    return np.all((values >= lower - LP_TOLERANCE) & (values <= upper + LP_TOLERANCE), axis=1)
