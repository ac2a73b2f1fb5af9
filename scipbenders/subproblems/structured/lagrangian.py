"""Rough cuts for a large transportation block, whose LP takes hundreds of pivots at every new point.

With a price on each open capacity row, the demands fall apart into knapsacks. A quasi-Newton ascent on those few
prices gets close to the LP's value, and the cut is valid wherever it stops.
"""

import math
from collections import Counter
from functools import partial

import numpy as np
from scipy.optimize import fmin_l_bfgs_b

from scipbenders.benders.subproblem import Effort, Evaluation, Query
from scipbenders.structure.family import Family, Switches
from scipbenders.structure.lifting import lift
from scipbenders.structure.transport import Transport
from scipbenders.subproblems.linear.oracle import LinearOracle
from scipbenders.util import work
from scipbenders.util.arrays import Array, finite_or_zero
from scipbenders.util.magnitudes import HUGE, LP_NOISE, NOISE
from scipbenders.util.options import Technique

_ASCENT_STEPS = 15  # of the quasi-Newton method on one block
_CLEAR_SHORTAGE = 1e-5  # of the priced demand; the LP judges anything nearer to its tolerance
_BLOCK = np.zeros(1, int)


class LagrangianOracle:
    def __init__(self, family: Family, switches: Switches, transport: Transport, exact: LinearOracle) -> None:
        self._family, self._switches, self._transport, self._exact = family, switches, transport, exact
        self._prices = np.zeros(len(switches.rows))
        used = transport.load > 0
        self._price_unit = max(float(transport.cost[used].std() / transport.load[used].mean()), NOISE)

    def evaluate(self, query: Query) -> Evaluation:
        x, switches = query.x, self._switches
        sources = np.flatnonzero(x[switches.switch] > NOISE)
        if query.ray or not len(sources):
            return self._exact.evaluate(query)
        dual = _DualFunction(self._transport, sources, x[switches.switch[sources]], switches.capacity[0, sources])
        if (shortage := dual.shortage()) is not None:
            proof = self._exact.choose(self._completed(shortage, x, feasibility=True), _BLOCK, query, feasibility=True)
            if proof.at(x)[0] > _CLEAR_SHORTAGE * max(proof.constant[0], 1.0):
                return Evaluation(math.inf, True, proof, dual.work)
            return self._exact.evaluate(query)

        self._prices[sources] = prices = dual.ascend(self._prices[sources], self._price_unit)
        duals = self._completed(dual.demand_prices(prices), x)
        if query.effort is not Effort.ROUGH:
            self._exact.focus(duals[0], x)
            return self._exact.evaluate(query)
        cuts = self._exact.choose(duals, _BLOCK, query, solve=partial(self._exact.duals_at, _BLOCK, duals))
        return Evaluation(float(cuts.at(x)[0]), False, cuts, dual.work, counts=Counter([Technique.LAGRANGIAN]))

    def _completed(self, demand_prices: Array, x: Array, feasibility: bool = False) -> Array:
        """The duals of all rows: each capacity row gets its best one for these prices."""
        duals = np.zeros((1, self._family.W.shape[0]))
        duals[0, self._transport.demand_rows] = self._transport.signs * demand_prices
        return lift(self._family, duals, _BLOCK, np.zeros(len(x)), feasibility)


class _DualFunction:
    def __init__(self, transport: Transport, sources: Array, x: Array, capacity: Array) -> None:
        self._cost, self._load = transport.cost.take(sources, 1), transport.load.take(sources, 1)
        self._limit, self._supply = transport.limit.take(sources, 1) * x, capacity * x
        self._demand = transport.demand[:, None]
        self._line_starts = len(sources) * np.arange(len(self._demand))[:, None]
        self.work = work.array_operations(transport.cost.size, 2)

    def shortage(self) -> Array | None:
        """Demand prices that show the block to be infeasible, if a demand is out of reach or the total too high."""
        demand = self._demand[:, 0]
        unreached = self._limit.sum(axis=1) < demand * (1 - NOISE)
        if unreached.any():
            return unreached.astype(float)
        lightest = finite_or_zero(np.min(self._load, axis=1, where=self._limit > 0, initial=np.inf))
        return lightest if lightest @ demand > self._supply.sum() * (1 + NOISE) else None

    def ascend(self, prices: Array, unit: float) -> Array:
        scale = 0.05 * unit * np.sqrt(self._supply.mean() / self._supply)  # a small source reacts little to its price
        norm = unit * self._supply.mean()

        def descent(scaled: Array) -> tuple[float, Array]:
            value, gradient = self._value(scaled * scale)
            return -value / norm, -gradient * scale / norm

        start = (prices - prices.min()) / scale
        bounds = [(0, 1e4)] * len(prices)
        prices = (
            scale
            * fmin_l_bfgs_b(descent, start, bounds=bounds, maxfun=_ASCENT_STEPS, factr=HUGE, pgtol=NOISE, maxls=5)[0]
        )
        # Where supply just meets demand, a common rise of all prices costs nothing here and weakens the cut elsewhere.
        return max(
            (prices - prices.min(), prices),
            key=lambda choice: self._value(choice)[0] - LP_NOISE * choice @ self._supply,
        )

    def demand_prices(self, prices: Array) -> Array:
        ratio, order, _, filled = self._fill(prices)
        critical = np.minimum((filled < self._demand * (1 - NOISE)).sum(axis=1), ratio.shape[1] - 1)
        return ratio.ravel()[order[np.arange(len(order)), critical]]

    def _value(self, prices: Array) -> tuple[float, Array]:
        self.work += work.array_operations(self._cost.size, 1 / 3)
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
