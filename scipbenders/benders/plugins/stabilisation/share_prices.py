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
_STEP = 1.3  # the largest factor by which the price of a cap changes in a round
_FALL = 4.0  # near the optimum, a cap whose price has fallen by this factor may not bind at all
_FIRST_WORTH = 1.0  # of all caps together, as a fraction of the objective's magnitude


class SharePrices:
    """Holds an estimate of each cap's dual. The samples of a coarse start and the search itself all improve it."""

    def __init__(self, master: Master) -> None:
        influence = master.influence
        assert influence.reach is not None
        self._matrix = master.problem.matrix
        self._shares = influence.shares
        self._sizes = abs(self._matrix) @ (influence.reach * influence.shares)
        lower, upper = influence.filled_sides
        self._signs = 1.0 * (upper != master.problem.row_upper) - (lower != master.problem.row_lower)
        self._duals = np.zeros(len(self._signs))
        self._highest = np.zeros(len(self._signs))  # of the prices near the optimum

    @property
    def slopes(self) -> Box:
        """The least and the greatest slope that a cut is to have in each column."""
        buying = (_BUYING * self._duals) @ self._matrix
        selling = np.where(self._may_be_slack, 0.0, _SELLING * self._duals) @ self._matrix
        is_traded = self._shares & (buying != 0)
        least = np.where(is_traded, np.minimum(buying, selling), -np.inf)
        greatest = np.where(is_traded, np.maximum(buying, selling), np.inf)
        return least, greatest

    @property
    def _may_be_slack(self) -> Array:
        """Such a cap's shares fetch nothing, so that its dual can be zero. Its price then falls no further."""
        return _FALL * np.abs(self._duals) < self._highest

    def follow(self, duals: Array, magnitude: float, is_near: bool) -> None:
        """Moves the estimate a step towards these duals of the master's rows. The first call starts it with a guess.

        A dual of zero counts only near the optimum. Far from it, the cuts let capacities take the place of any share.
        """
        if not self._duals.any():
            worth_of_each = _FIRST_WORTH * magnitude / np.count_nonzero(self._signs)
            self._duals = self._signs * worth_of_each / np.maximum(self._sizes, TINY)
        prices = np.abs(self._duals)
        least = np.where(self._may_be_slack, prices, prices / _STEP)
        moved = self._signs * np.clip(self._signs * duals, least, _STEP * prices)
        self._duals = np.where(is_near | (duals != 0), moved, self._duals)
        if is_near:
            self._highest = np.maximum(self._highest, prices)
