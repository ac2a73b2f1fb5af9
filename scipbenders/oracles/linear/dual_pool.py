"""Recent duals of a family. They are feasible for every member, so they give cuts without an LP."""

import numpy as np

from scipbenders.base.arrays import Array
from scipbenders.decomposition.family import Snapshot
from scipbenders.oracles.linear.duality import Duality

_CAPACITY = 96


class DualPool:
    def __init__(self, duality: Duality, rows: int) -> None:
        self._duality = duality
        self._duals = np.zeros((0, rows))

    def __len__(self) -> int:
        return len(self._duals)

    def add(self, duals: Array) -> None:
        spread = duals[:: max(1, 2 * len(duals) // _CAPACITY)]
        self._duals = np.concatenate((spread, self._duals))[:_CAPACITY]

    def best(self, snapshot: Snapshot, members: int) -> Array:
        """For each member, the duals that give it the highest bound. Those in use stay in the pool longest."""
        weights = self._duality.weights(self._duals, np.zeros(1, int))
        choice = np.broadcast_to(self._duality.values(weights, snapshot).argmax(axis=0), members)
        best = self._duals[choice]
        self._duals = self._duals[np.argsort(np.bincount(choice, minlength=len(self)) == 0, kind="stable")]
        return best
