"""Stabilises the prices of the caps that the blocks share, by a box on their duals (du Merle and others 1999).

A block with too small a share sheds load, and one with too large a share puts no price on it. Cuts from such points are
steep or flat, say little of the capacities, and take many pivots. So a block may buy and sell its share, at prices to
either side of what the cap seems to be worth. Its cut is valid like any other, and exact at the share that it has used.
"""

import numpy as np

from scipbenders.benders.master import Master
from scipbenders.solvers.diving import Box
from scipbenders.util.arrays import Array
from scipbenders.util.magnitudes import TINY

_BUYING = 4.0  # the price at which a block buys, over that of the cap
_SELLING = 0.7  # the same for selling. It is nearer, so that more is sold than bought, and the cap holds
_STEP = 1.3  # the largest factor by which the price of a cap falls in a round
_RISE = 2.0  # of the price of a cap that is overdrawn; too low a price would never give an incumbent
_FALL = 4.0  # near the optimum, a cap whose price has fallen by this factor may not bind at all


class SharePrices:
    """Holds an estimate of each cap's dual. The samples of a coarse start and the search itself all improve it."""

    def __init__(self, master: Master) -> None:
        influence = master.influence
        assert influence.reach is not None
        self._matrix = master.problem.matrix
        self._shares = influence.shares
        self._sizes = np.maximum(abs(self._matrix) @ (influence.reach * influence.shares), TINY)
        lower, upper = influence.filled_sides
        # A cap is a row that the shares fill. Its dual is negative on an upper side, and positive on a lower one.
        self._signs = 1.0 * (upper != master.problem.row_upper) - (lower != master.problem.row_lower)
        self._prices = np.zeros(len(self._signs))  # the sizes of the duals
        self._highest = np.zeros(len(self._signs))  # of the prices near the optimum

    @property
    def are_set(self) -> bool:
        """Until they are, no share is traded."""
        return bool(self._prices.any())

    @property
    def slopes(self) -> Box:
        """The least and the greatest slope that a cut is to have in each column."""
        buying = (_BUYING * self._signs * self._prices) @ self._matrix
        selling = np.where(self._may_be_slack, 0.0, _SELLING * self._signs * self._prices) @ self._matrix
        is_traded = self._shares & (buying != 0)
        least = np.where(is_traded, np.minimum(buying, selling), -np.inf)
        greatest = np.where(is_traded, np.maximum(buying, selling), np.inf)
        return least, greatest

    @property
    def _may_be_slack(self) -> Array:
        """Such a cap's shares fetch nothing, so that its dual can be zero. Its price then falls no further."""
        return _FALL * self._prices < self._highest

    def follow(self, duals: Array, worth: float, is_near: bool) -> None:
        """Moves the estimate towards these duals of the master's rows.

        A price rises at once and falls slowly, since the duals of a master with few cuts are too low. Far from the
        optimum they are often zero, which is then ignored. At first the caps are together guessed to have this `worth`.
        """
        if not self.are_set:
            self._prices = worth * np.abs(self._signs) / (np.count_nonzero(self._signs) * self._sizes)
        shown = self._signs * duals
        least = np.where(self._may_be_slack, self._prices, self._prices / _STEP)
        self._prices = np.where(is_near | (shown > 0), np.maximum(shown, least), self._prices)
        if is_near:
            self._highest = np.maximum(self._highest, self._prices)

    def raise_prices(self, is_overdrawn: Array) -> None:
        """Raises the price of each cap of which the blocks together have used too much."""
        self._prices = np.where(is_overdrawn, _RISE * self._prices, self._prices)
