"""Stabilises the prices of the caps that the blocks share, by a box on their duals (du Merle and others 1999).

A block with too small a share sheds load, and one with too large a share puts no price on it. Cuts from such points are
steep or flat, say little of the capacities, and take many pivots. So a block may buy and sell its share, at prices to
either side of what the cap seems to be worth. Its cut is valid like any other, and exact at the share that it has used.
"""

import numpy as np

from scipbenders.benders.master import Master
from scipbenders.solvers.diving import Box
from scipbenders.util.arrays import Array

_BUYING = 4.0  # the price at which a block buys, over that of the cap
_SELLING = 0.7  # the same for selling. It is nearer, so that more is sold than bought, and the cap holds
_STEP = 1.3  # the largest factor by which that price changes in a round


class SharePrices:
    """Holds an estimate of the dual of each of the master's rows."""

    def __init__(self, master: Master, duals: Array) -> None:
        self._master = master
        self._duals = duals

    @classmethod
    def of(cls, master: Master, duals: Array) -> "SharePrices | None":
        """Returns None if these duals put no price on any share."""
        prices = cls(master, duals)
        return prices if np.isfinite(prices.slopes[0]).any() else None

    @property
    def slopes(self) -> Box:
        """The least and the greatest slope that a cut is to have in each column."""
        master = self._master
        slopes = np.where(master.influence.shares, self._duals @ master.problem.matrix, 0.0)
        least, greatest = _between(slopes, _SELLING, _BUYING)
        return np.where(slopes, least, -np.inf), np.where(slopes, greatest, np.inf)

    def follow(self, duals: Array) -> None:
        """Moves the estimate a step towards these duals."""
        self._duals = np.clip(duals, *_between(self._duals, 1 / _STEP, _STEP))


def _between(values: Array, small: float, large: float) -> Box:
    """Returns the range from a small to a large multiple of each value, whatever its sign."""
    return np.minimum(small * values, large * values), np.maximum(small * values, large * values)
