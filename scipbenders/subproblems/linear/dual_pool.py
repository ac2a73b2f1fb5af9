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


class DualPool:
    """It measures how well it stands in for the LPs, and asks for a larger sample of them where it does badly."""

    def __init__(self, duality: Duality, members: int) -> None:
        self._duality, self._members = duality, members
        self._table: list[Array] = []  # the duals and their weights, with a row for each entry
        self._last_use = np.zeros(_SIZE)  # of each entry, in additions
        self._error, self._additions = 0.0, 0

    @property
    def is_empty(self) -> bool:
        return not self._table

    def sample_size(self, gap: float) -> int:
        """How many LPs a rough round should solve."""
        fewest = int(_LEAST_SAMPLE * math.sqrt(self._members)) + 1
        useless_error = np.clip(_USELESS_GAPS * gap, NOISE, _USELESS_ERROR)
        return max(fewest, int(self._members * self._error / useless_error))

    def add(self, duals: Array, solved: Array, snapshot: Snapshot) -> None:
        """Takes in the optimal duals of some members."""
        step = 1 + len(duals) // (_SIZE * 2 // 3 + 1)
        duals, donors = duals[::step], solved[::step]
        fresh = [duals, *self._duality.weights(duals, np.zeros(1, int))]
        self._additions += 1
        if not self._table:  # the spare entries repeat the first
            self._table = [part[:1].repeat(_SIZE, axis=0) for part in fresh]
        entries = self._last_use.argsort(kind="stable")[: len(duals)]
        self._last_use[entries] = self._additions
        for part, new in zip(self._table, fresh, strict=True):
            part[entries] = new
        if len(donors) > 1 and (self._additions < _MEASURE_EVERY or self._additions % _MEASURE_EVERY == 0):
            self._measure(self._duality.values(self._table[1:], snapshot.take(donors)), entries)

    def best(self, snapshot: Snapshot) -> Array:
        """For each member, the duals that give it the highest bound. Those in use stay in the pool longest."""
        choice = self._duality.values(self._table[1:], snapshot).argmax(axis=0)
        self._last_use[choice] = self._additions + 0.5
        return self._table[0][np.broadcast_to(choice, self._members)]

    def _measure(self, values: Array, own_entries: Array) -> None:
        """What the donors would have lost without their own duals."""
        if values.shape[1] > 1:
            exact = values.max(axis=0)
            values[own_entries, np.arange(len(own_entries))] = -np.inf
            error = (exact - values.max(axis=0)).sum() / max(np.abs(exact).sum(), NOISE)
            self._error += _WEIGHT_OF_LATEST * (min(error, 2 * _USELESS_ERROR) - self._error)
