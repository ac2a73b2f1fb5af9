"""Recent duals of a family. They are feasible for every member, so they give cuts without an LP.

This is the idea of stochastic decomposition (Higle and Sen 1991).
"""

import math

import numpy as np

from scipbenders.benders.duality import Duality
from scipbenders.structure.family import Snapshot
from scipbenders.util.arrays import Array
from scipbenders.util.magnitudes import NOISE

_SIZE = 96  # how many duals are kept
_USELESS_GAPS = 10.0  # duals that miss the blocks' values by so many times the gap spare no LP
_USELESS_ERROR = 0.25  # nor do those that miss this fraction of the values
_MEASURE_EVERY = 8  # additions; the error is measured at each of the first so many, and then at this interval
_WEIGHT_OF_LATEST = 0.3  # of the latest measurement, in the running mean of the error
_LEAST_SAMPLE = 0.7  # times the root of the number of members


class RecentDuals:
    """A fixed number of entries, of which new ones replace those that have been out of use for longest.

    Each of the `tables` has a row for each entry. They hold the duals, and whatever speeds up their valuation.
    """

    def __init__(self, size: int) -> None:
        self.size = size
        self.tables: list[Array] = []
        self.additions = 0
        self._last_use = np.zeros(size)  # of each entry, in additions

    def add(self, fresh: list[Array]) -> Array:
        """Takes new rows for each table, and returns the entries that they have become."""
        self.additions += 1
        if not self.tables:  # the spare entries repeat the first
            self.tables = [part[:1].repeat(self.size, axis=0) for part in fresh]
        entries = self._last_use.argsort(kind="stable")[: len(fresh[0])]
        self._last_use[entries] = self.additions
        for table, new in zip(self.tables, fresh, strict=True):
            table[entries] = new
        return entries

    def best(self, bounds: Array) -> Array:
        """Returns for each member (a column) the entry (a row) with the highest bound. These count as used."""
        entries = bounds.argmax(axis=0)
        self._last_use[entries] = self.additions + 0.5
        return entries


class DualPool:
    """It measures how well it stands in for the LPs, and asks for a larger sample of them where it does badly."""

    def __init__(self, duality: Duality, members: int) -> None:
        self._duality = duality
        self._members = members
        self._recent = RecentDuals(_SIZE)  # the duals, and then their weights
        self._error = 0.0

    @property
    def is_empty(self) -> bool:
        return not self._recent.tables

    def sample_size(self, gap: float) -> int:
        """How many LPs a rough round should solve."""
        fewest = int(_LEAST_SAMPLE * math.sqrt(self._members)) + 1
        useless_error = np.clip(_USELESS_GAPS * gap, NOISE, _USELESS_ERROR)
        return max(fewest, int(self._members * self._error / useless_error))

    def add(self, duals: Array, solved: Array, snapshot: Snapshot) -> None:
        """Takes in the optimal duals of some members."""
        step = 1 + len(duals) // (_SIZE * 2 // 3 + 1)
        duals, donors = duals[::step], solved[::step]
        entries = self._recent.add([duals, *self._duality.weights(duals, np.zeros(1, int))])
        additions = self._recent.additions
        if len(donors) > 1 and (additions < _MEASURE_EVERY or additions % _MEASURE_EVERY == 0):
            self._measure(self._bounds(snapshot.take(donors)), entries)

    def best(self, snapshot: Snapshot) -> Array:
        """Returns for each member the duals that give it the highest bound."""
        entries = self._recent.best(self._bounds(snapshot))
        return self._recent.tables[0][np.broadcast_to(entries, self._members)]

    def _bounds(self, snapshot: Snapshot) -> Array:
        return self._duality.values(self._recent.tables[1:], snapshot)

    def _measure(self, values: Array, own_entries: Array) -> None:
        """What the donors would have lost without their own duals."""
        if values.shape[1] > 1:
            exact = values.max(axis=0)
            values[own_entries, np.arange(len(own_entries))] = -np.inf
            error = (exact - values.max(axis=0)).sum() / max(np.abs(exact).sum(), NOISE)
            self._error += _WEIGHT_OF_LATEST * (min(error, 2 * _USELESS_ERROR) - self._error)
