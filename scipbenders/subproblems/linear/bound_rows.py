"""Hands the rows on one block column to the LP as bounds, whatever their sense and however many x they hold."""

from dataclasses import replace

import numpy as np

from scipbenders.benders.elastic import Slacks
from scipbenders.structure.family import Family, Snapshot, of, row_of
from scipbenders.util.arrays import Array, first_of_each, row_lengths, row_sums
from scipbenders.util.magnitudes import SLACK_TOLERANCE

_LEAST_FRACTION = 0.2  # of the rows that must hold a single column, for it to be worth turning them into bounds
_MOST_ON_A_COLUMN = 8


class BoundRows:
    """Maps a snapshot to that of the `inner` family, which lacks those rows, and its duals back."""

    def __init__(self, family: Family, is_single: Array) -> None:
        W = family.W
        self._family, self._kept = family, np.flatnonzero(~is_single)
        self.is_single, self.inner = is_single, replace(family.with_rows(~is_single), switches=None)
        rows = np.flatnonzero(is_single)
        columns, factors = W.indices[W.indptr[rows]], W.data[W.indptr[rows]]
        # In a layer, a row's lower or upper side gives the lower or the upper bound of distinct columns.
        self._layers: list[tuple[bool, bool, Array, Array, Array]] = []
        for is_upper_side, sides in ((False, family.row_lower), (True, family.row_upper)):
            for is_upper_bound in (False, True):
                left = np.flatnonzero(
                    np.isfinite(sides[0, rows]) & ((factors > 0) == (is_upper_side == is_upper_bound))
                )
                while len(left):
                    layer = left[first_of_each(columns[left])]
                    self._layers.append((is_upper_side, is_upper_bound, rows[layer], columns[layer], factors[layer]))
                    left = np.setdiff1d(left, layer)

    @classmethod
    def find(cls, family: Family) -> "BoundRows | None":
        is_single = row_lengths(family.W) == 1
        if is_single.all() or is_single.mean() < _LEAST_FRACTION:
            return None
        most_on_a_column = np.bincount(family.W.indices[family.W.indptr[:-1][is_single]]).max()
        return cls(family, is_single) if most_on_a_column <= _MOST_ON_A_COLUMN else None

    def slacks(self, needed: Slacks) -> Slacks:
        """Where a bound can push a column from its place of rest, any side of its rows may need a slack."""
        family, inner = self._family, self.inner
        pushed = family.W.indices[family.W.indptr[needed.rows[self.is_single[needed.rows]]]]
        is_pushed = np.isin(np.arange(inner.W.shape[1]), pushed)
        shaken = row_sums(inner.W, is_pushed[inner.W.indices]) > 0
        below, above = (np.isin(self._kept, needed.rows[needed.signs == sign]) | shaken for sign in (1, -1))
        return Slacks.on(inner, below & np.isfinite(inner.row_lower[0]), above & np.isfinite(inner.row_upper[0]))

    def applied(self, snapshot: Snapshot) -> Snapshot:
        count = max(len(snapshot.row_lower), len(snapshot.row_upper), len(snapshot.lower), len(snapshot.imposed_upper))
        lower, upper = (
            np.array(np.broadcast_to(end, (count, end.shape[1]))) for end in (snapshot.lower, snapshot.imposed_upper)
        )
        for is_upper_side, is_upper_bound, rows, columns, factors in self._layers:
            ends = (snapshot.row_upper if is_upper_side else snapshot.row_lower)[:, rows] / factors
            bounds, tighter = (upper, np.minimum) if is_upper_bound else (lower, np.maximum)
            bounds[:, columns] = tighter(bounds[:, columns], ends)
        upper = np.where(upper < lower - SLACK_TOLERANCE, upper, np.maximum(upper, lower))
        return Snapshot(snapshot.row_lower[:, self._kept], snapshot.row_upper[:, self._kept], lower, upper, upper)

    def restored(self, duals: Array, members: Array, snapshot: Snapshot, inner: Snapshot, cost: Array | float) -> Array:
        """The duals of all rows: the reduced cost of a column goes to the row that gave its bound."""
        reduced = cost - (self.inner.transposed @ duals.T).T
        return self._with_bound_multipliers(
            duals, np.maximum(reduced, 0), np.minimum(reduced, 0), members, snapshot, inner
        )

    def proof_of_crossing(self, member: int, snapshot: Snapshot, inner: Snapshot) -> Array:
        """Multipliers that show a member to be infeasible in which the bounds of a column cross."""
        crossing = row_of(inner.lower, member) - row_of(inner.upper, member)
        worst, nothing = (np.arange(len(crossing)) == crossing.argmax())[None] * 1.0, np.zeros((1, len(self._kept)))
        return self._with_bound_multipliers(nothing, worst, -worst, np.array([member]), snapshot, inner)[0]

    def _with_bound_multipliers(
        self, duals: Array, on_lower: Array, on_upper: Array, members: Array, snapshot: Snapshot, inner: Snapshot
    ) -> Array:
        whole = np.zeros((len(duals), len(self.is_single)))
        whole[:, self._kept] = duals
        for is_upper_side, is_upper_bound, rows, columns, factors in self._layers:
            ends = of(snapshot.row_upper if is_upper_side else snapshot.row_lower, members)[:, rows] / factors
            if is_upper_bound:
                left, gives_bound = on_upper, ends <= of(inner.upper, members)[:, columns]
            else:
                left, gives_bound = on_lower, ends >= of(inner.lower, members)[:, columns]
            taken = left[:, columns] * gives_bound
            whole[:, rows] += taken / factors
            left[:, columns] -= taken
        return whole
