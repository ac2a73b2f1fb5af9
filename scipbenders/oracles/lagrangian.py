"""Rough cuts for a large transportation block, whose LP takes hundreds of pivots at every new point.

With a price on each open capacity row, the demands fall apart into knapsacks. A quasi-Newton ascent on those few
prices gets close to the LP's value, and the cut is valid wherever it stops.
"""

import numpy as np
from scipy.optimize import fmin_l_bfgs_b

from scipbenders.base.arrays import Array
from scipbenders.decomposition.family import Family, Switches
from scipbenders.decomposition.transport import Transport
from scipbenders.oracles.duality import Duality
from scipbenders.oracles.lifting import lift
from scipbenders.oracles.linear import LinearOracle
from scipbenders.oracles.protocol import Effort, Evaluation, Query

_MOST_STEPS = 15


class LagrangianOracle:
    def __init__(self, family: Family, switches: Switches, transport: Transport, exact: LinearOracle) -> None:
        self._family, self._switches, self._transport, self._exact = family, switches, transport, exact
        self._duality = Duality(family)
        self._prices = np.zeros(len(switches.rows))
        used = transport.load > 0
        self._price_unit = max(float(transport.cost[used].std() / transport.load[used].mean()), 1e-9)

    def evaluate(self, query: Query) -> Evaluation:
        ascent = None if query.ray else self._ascend(query.x)
        if ascent is None:
            return self._exact.evaluate(query)
        duals, work = ascent
        if query.effort is not Effort.ROUGH:
            self._exact.focus(duals[0], query.x)
            return self._exact.evaluate(query)
        cuts = self._duality.cuts(duals, np.zeros(1, int))
        return Evaluation(float(cuts.at(query.x)[0]), False, cuts, work)

    def _ascend(self, x: Array) -> tuple[Array, float] | None:
        """Nearly optimal duals and the work they took, or None if the block is plainly infeasible."""
        switches, transport = self._switches, self._transport
        sources = np.flatnonzero(x[switches.switch] > 1e-9)
        dual = _DualFunction(transport, sources, x[switches.switch[sources]], switches.capacity[0, sources])
        if not dual.may_be_feasible():
            return None
        self._prices[sources] = prices = dual.ascend(self._prices[sources], self._price_unit)
        duals = np.zeros((1, self._family.W.shape[0]))
        duals[0, transport.demand_rows] = transport.signs * dual.demand_prices(prices)
        duals = lift(self._family, duals, np.zeros(1, int), np.zeros(len(x)))
        return duals, 1e-3 + 4e-8 * transport.cost.size + dual.calls * (6e-5 + 1e-8 * dual.size)


class _DualFunction:
    def __init__(self, transport: Transport, sources: Array, x: Array, capacity: Array) -> None:
        self._cost, self._load = transport.cost.take(sources, 1), transport.load.take(sources, 1)
        self._limit, self._supply = transport.limit.take(sources, 1) * x, capacity * x
        self._demand = transport.demand[:, None]
        self._line_starts = len(sources) * np.arange(len(self._demand))[:, None]
        self.calls, self.size = 0, self._cost.size

    def may_be_feasible(self) -> bool:
        lightest = np.min(self._load, axis=1, where=self._limit > 0, initial=1e30)
        covered = (self._limit.sum(axis=1) >= self._demand[:, 0] * (1 - 1e-9)).all()
        return bool(self.size and covered and lightest @ self._demand[:, 0] <= self._supply.sum() * (1 + 1e-9))

    def ascend(self, prices: Array, unit: float) -> Array:
        scale = 0.05 * unit * np.sqrt(self._supply.mean() / self._supply)  # a small source reacts little to its price
        norm = unit * self._supply.mean()

        def descent(scaled: Array) -> tuple[float, Array]:
            value, gradient = self._value(scaled * scale)
            return -value / norm, -gradient * scale / norm

        start = (prices - prices.min()) / scale
        bounds = [(0, 1e4)] * len(prices)
        prices = (
            scale * fmin_l_bfgs_b(descent, start, bounds=bounds, maxfun=_MOST_STEPS, factr=1e9, pgtol=1e-9, maxls=5)[0]
        )
        # Where supply just meets demand, a common rise of all prices costs nothing here and weakens the cut elsewhere.
        return max(
            (prices - prices.min(), prices), key=lambda choice: self._value(choice)[0] - 1e-7 * choice @ self._supply
        )

    def demand_prices(self, prices: Array) -> Array:
        ratio, order, _, filled = self._fill(prices)
        critical = np.minimum((filled < self._demand * (1 - 1e-9)).sum(axis=1), ratio.shape[1] - 1)
        return ratio.ravel()[order[np.arange(len(order)), critical]]

    def _value(self, prices: Array) -> tuple[float, Array]:
        self.calls += 1
        ratio, order, limit, filled = self._fill(prices)
        served = np.empty(ratio.shape)
        served.ravel()[order] = np.maximum(np.minimum(self._demand - filled, 0) + limit, 0)
        value = np.einsum("ij,ij->", served, ratio) - prices @ self._supply
        return float(value), np.einsum("ij,ij->j", served, self._load) - self._supply

    def _fill(self, prices: Array) -> tuple[Array, Array, Array, Array]:
        ratio = self._cost + self._load * prices
        order = ratio.argsort(axis=1) + self._line_starts
        limit = self._limit.ravel()[order]
        return ratio, order, limit, limit.cumsum(axis=1)
