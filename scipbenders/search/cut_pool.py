"""The tree's recent optimality cuts, kept outside SCIP so that its LP gets only the highest one for each θ."""

import numpy as np

from scipbenders.base.arrays import Array, compressed, first_of_each, sparse_rows
from scipbenders.oracles.cuts import Cuts
from scipbenders.search.master import Master

_MOST_NUMBERS = 300_000  # the table is multiplied by x several times at every node
_DEEPEST = 200  # cuts for each θ


class CutPool:
    """A dense table with some places for each θ. A new cut takes the place of the one that was longest out of use."""

    def __init__(self, master: Master, depth: int) -> None:
        self._columns, self._width, thetas = np.flatnonzero(master.linked), master.width, len(master.theta_lower)
        self._gradients = np.zeros((thetas, depth, len(self._columns)))
        self._constants, self._last_use = np.full((thetas, depth), -np.inf), np.zeros((thetas, depth), int)
        self._additions = 0

    @classmethod
    def suiting(cls, master: Master) -> "CutPool | None":
        """With few θ, or too many for the table, the cuts stay in SCIP's own pool."""
        room = _MOST_NUMBERS // max(len(master.theta_lower) * int(master.linked.sum()), 1)
        return cls(master, min(room + 1, _DEEPEST)) if master.has_many_cuts and room else None

    def add(self, cuts: Cuts) -> Array:
        """Keeps the first optimality cut of each θ, and returns the positions of those."""
        optimality = np.flatnonzero(~cuts.feasibility)
        kept = optimality[first_of_each(cuts.block[optimality])]
        places = cuts.block[kept], self._last_use[cuts.block[kept]].argmin(axis=1)
        self._additions += 1
        self._gradients[places] = cuts.gradient.toarray()[kept[:, None], self._columns]
        self._constants[places], self._last_use[places] = cuts.constant[kept], self._additions
        return kept

    def highest(self, x: Array) -> Cuts:
        """One for each θ that has any."""
        heights = self._gradients @ x[self._columns] + self._constants
        thetas = np.flatnonzero(heights.max(axis=1) > -np.inf)
        places = thetas, heights[thetas].argmax(axis=1)
        self._last_use[places] = self._additions
        rows = sparse_rows(self._gradients[places])
        gradient = compressed(rows.data, self._columns[rows.indices], rows.indptr, self._width)
        return Cuts(thetas, self._constants[places], gradient, np.zeros(len(thetas), bool))
