"""The level method for blocks that trade their shares of a cap. `share_prices.py` says why, and at what price."""

import math
from dataclasses import dataclass, replace

from scipbenders.benders.master import Point
from scipbenders.benders.plugins.stabilisation.level import LevelMethod
from scipbenders.benders.plugins.stabilisation.share_prices import SharePrices
from scipbenders.benders.search import Search
from scipbenders.benders.subproblem import Evaluation, Prices, Trades
from scipbenders.util.arrays import Array

_LEAST_WORTH = 0.05  # of the caps at first, over the magnitude of a generous point; the first bound may be zero


@dataclass(frozen=True)
class TradingParameters:
    """When the blocks begin to trade, and when they stop."""

    least_work: float = 0.15  # of one θ in a round; trading spares pivots, and cheaper blocks lose by its rounds
    part_of_exact_gap: float = 0.1  # the least that the gap with trading may be of the gap without


class TradingLevelMethod(LevelMethod):
    """Lets the blocks trade from the round in which they prove dear to solve, until the root ends."""

    def __init__(self, search: Search, price_of_capacity: float, share_prices: SharePrices) -> None:
        self._share_prices = share_prices
        self._trading = search.options.parameters.of(TradingParameters)
        self._may_trade = True  # until the root ends, or the trading has misled it
        super().__init__(search, price_of_capacity)

        if share_prices.are_set and search.master.needs_tree and not search.progress.incumbent:
            self._may_trade = False  # for this one point, since the later ones are fractional and give no plan
            self._evaluate(self.best_x)
            self._may_trade = True

    def _prices(self) -> Prices:
        prices = super()._prices()
        if self._may_trade and self._share_prices.are_set:
            return replace(prices, share_slopes=self._share_prices.slopes)
        return prices

    def _review_prices(self, point: Point, magnitude: float) -> None:
        """Updates the prices, or ends the trading if it has nearly closed its own gap but not that of the model.

        The prices are then far off, and they would take many rounds to get right.
        """
        super()._review_prices(point, magnitude)
        are_blocks_dear = self._search.work_of_round >= self._trading.least_work * len(point.theta)
        if not (self._may_trade and (self._share_prices.are_set or are_blocks_dear)):
            return

        self.best_value = max(self.best_value, self._by_cuts(self.best_x))  # the prices may have risen since
        gap = self.best_value - point.value
        exact_gap = min(self.without_slack[1] - point.value, self._parameters.gap_for_raise * magnitude)
        if gap < self._trading.part_of_exact_gap * exact_gap:
            self._may_trade = False
            self._start_at(self.best_x, self._evaluate(self.best_x))
        else:
            is_near = gap < self._parameters.wide_gap * magnitude
            worth = max(magnitude, _LEAST_WORTH * self._best_magnitude)
            self._share_prices.follow(self.relaxation.duals_of_own_rows(), worth, is_near)

    def _has_ended(self, point: Point, magnitude: float) -> bool:
        has_ended = super()._has_ended(point, magnitude)
        if has_ended:
            self._may_trade = False
        return has_ended

    def _move_to(self, x: Array, evaluation: Evaluation) -> None:
        super()._move_to(x, evaluation)
        if evaluation.trades:
            self._uses_slack = False  # apart from that by which they trade
            self._try_used_shares(x, evaluation.trades)

    def _try_used_shares(self, x: Array, trades: Trades) -> None:
        """Solves the blocks with the shares that they have used, if those fit the caps. That takes hardly a pivot."""
        master = self._master
        used = x.copy()
        for shares, amounts in trades:
            used[shares] += amounts
        used = master.clip(used)

        is_overdrawn = master.problem.violated_rows(used)
        if is_overdrawn.any():
            if self.without_slack[1] == math.inf:
                self._share_prices.raise_prices(is_overdrawn)
            return

        evaluation = self._evaluate(used)
        value = master.cost_of(used) + evaluation.value
        if evaluation.exact and value < self.without_slack[1]:
            self.without_slack = used, value

    def _by_cuts(self, x: Array) -> float:
        """Returns the least that the objective can be at x, by the cuts so far."""
        master = self._master
        return master.cost_of(x) + float(master.least_thetas(self.relaxation.cuts, x).sum())
