"""Recent duals of a family. They are feasible for every member, so they give cuts without an LP."""

import math

import numpy as np

from scipbenders.base.arrays import Array
from scipbenders.decomposition.family import Snapshot
from scipbenders.oracles.linear.duality import Duality

_CAPACITY = 96
_MEASURING_PERIOD = 6  # rounds, after the first few
_LEAST_SAMPLE = 0.7  # times the root of the number of members
_USELESS_ERROR = 0.08  # a pool that misses this share of the members' values spares no LP


class DualPool:
    """It measures how well it stands in for the LPs, and asks for a larger sample of them where it does badly."""

    def __init__(self, duality: Duality, members: int) -> None:
        self._duality, self._members = duality, members
        self._table: list[Array] = []  # the duals and their four weights, with a row for each entry
        self._error, self._additions = 0.0, 0

    @property
    def is_empty(self) -> bool:
        return not self._table

    def sample_size(self) -> int:
        """How many LPs a rough round should solve."""
        fewest = int(_LEAST_SAMPLE * math.sqrt(self._members)) + 1
        return max(fewest, int(self._members * self._error / _USELESS_ERROR))

    def add(self, duals: Array, solved: Array, snapshot: Snapshot) -> None:
        """Takes in the optimal duals of some members."""
        step = max(1, 2 * len(duals) // _CAPACITY)
        duals, donors = duals[::step], solved[::step]
        fresh = [duals, *self._duality.weights(duals, np.zeros(1, int))]
        older = self._table or [part[:0] for part in fresh]
        self._table = [np.concatenate(parts)[:_CAPACITY] for parts in zip(fresh, older, strict=True)]
        self._additions += 1
        if len(donors) > 1 and (self._additions < _MEASURING_PERIOD or self._additions % _MEASURING_PERIOD == 0):
            self._measure(self._duality.values(self._table[1:], snapshot.take(donors)))

    def best(self, snapshot: Snapshot) -> Array:
        """For each member, the duals that give it the highest bound. Those in use stay in the pool longest."""
        table = self._table
        choice = np.broadcast_to(self._duality.values(table[1:], snapshot).argmax(axis=0), self._members)
        used_first = np.argsort(np.bincount(choice, minlength=len(table[0])) == 0, kind="stable")
        self._table = [part[used_first] for part in table]
        return table[0][choice]

    def _measure(self, values: Array) -> None:
        """What the donors would have lost without their own duals, which are on the diagonal."""
        if values.shape[1] > 1:
            exact = values.max(axis=0)
            np.fill_diagonal(values, -np.inf)
            error = (exact - values.max(axis=0)).sum() / max(np.abs(exact).sum(), 1e-9)
            self._error += 0.3 * (min(error, 2 * _USELESS_ERROR) - self._error)
