"""The one store of cuts. The tree takes its known cuts from here, and a checkpoint saves it."""

from collections import deque
from collections.abc import Callable

import numpy as np

from scipbenders.base.arrays import Array, first_of_each
from scipbenders.base.magnitudes import LARGEST_TABLE
from scipbenders.benders.cuts import Cuts, Origin


class CutStore:
    """When it has more than `room` nonzeros, it drops the cuts that have been out of use longest.

    New cuts join a short list, which is merged into the long one only now and then, since that copies them all.
    """

    def __init__(self, theta_of_block: Array, width: int) -> None:
        self.theta_of_block, self.room = theta_of_block, LARGEST_TABLE
        self.is_inherited = False  # it starts with the cuts of a whole search, of the model before an edit
        self._old = self._new = Cuts.none(width)
        self._last_use, self._additions = np.zeros(0), 0
        self._origins: deque[Origin] = deque()
        self._multipliers = 0

    @property
    def cuts(self) -> Cuts:
        return Cuts.joined([self._old, self._new])

    def add(self, cuts: Cuts, for_good: bool = False) -> None:
        """The cuts that settled the root are kept for good, since the later ones need not bound the master."""
        self._additions += 1
        self._new = Cuts.joined([self._new, cuts])
        self._last_use = np.r_[self._last_use, np.full(len(cuts), np.inf if for_good else self._additions)]
        if self._new.gradient.nnz + len(self._new) > np.sqrt(self.room * (cuts.gradient.nnz + len(cuts))) or for_good:
            cuts, order = self.cuts, np.argsort(-self._last_use, kind="stable")
            keep = np.isinf(self._last_use)
            keep[order] |= np.cumsum(np.diff(cuts.gradient.indptr)[order] + 1) <= self.room
            self._old, self._new, self._last_use = cuts.where(keep), cuts.take(order[:0]), self._last_use[keep]

    def strengthen(self, strengthened: Callable[[Cuts], Cuts]) -> None:
        """Replaces each cut by one that is at least as strong."""
        self._old, self._new = strengthened(self._old), strengthened(self._new)

    def highest(self, x: Array) -> Cuts:
        """For each θ, the optimality cut that is highest at x; and the feasibility cut that is."""
        old, new = self._old, self._new
        kinds = np.concatenate([np.where(part.feasibility, 0, part.theta + 1) for part in (old, new)])
        heights, tops = np.concatenate((old.at(x), new.at(x))), np.full(kinds.max(initial=0) + 1, -np.inf)
        np.maximum.at(tops, kinds, heights)
        rows = np.flatnonzero(heights == tops[kinds])
        rows = rows[first_of_each(kinds[rows])]
        self._last_use[rows] = np.maximum(self._last_use[rows], self._additions)
        return Cuts.joined([old.take(rows[rows < len(old)]), new.take(rows[rows >= len(old)] - len(old))])

    def limit_multipliers(self, fresh: Cuts) -> None:
        """Multipliers are far longer than cuts, so the oldest are forgotten once they fill some tens of megabytes."""
        for origin in set(fresh.origin):
            self._origins.append(origin)
            self._multipliers += origin.size + 1
        while self._multipliers > 2 * LARGEST_TABLE and self._origins[0] not in fresh.origin:
            oldest = self._origins.popleft()
            oldest.look_up, self._multipliers = None, self._multipliers - oldest.size - 1

    def regroup(self, groups: Array) -> None:
        """The cuts of the former θ no longer fit the master."""
        self.theta_of_block, self._last_use = groups[self.theta_of_block], np.zeros(0)
        self._old = self._new = Cuts.none(self._old.gradient.shape[1])
