"""Quadratic blocks of one row plus bounds, solved for all members at once by a search for that row's multiplier.

At a multiplier λ, each column minimises its own cost less λ times its entry. The row's activity then rises with λ, and
is linear between the values at which a column meets a bound (Brucker 1984).
"""

import math
from collections import Counter
from collections.abc import Callable
from functools import cached_property

import numpy as np

from scipbenders.benders.cuts import Cuts
from scipbenders.benders.plugins.cut_rules import RuleCuts
from scipbenders.benders.subproblem import Evaluation, Oracle, Query
from scipbenders.structure.family import Family, Snapshot
from scipbenders.subproblems.linear.bound_rows import BoundRows
from scipbenders.util import work
from scipbenders.util.arrays import Array, finite_or_zero, first_of_each, labels_of_equal_rows, row_lengths
from scipbenders.util.magnitudes import ROUNDING, SLACK_TOLERANCE
from scipbenders.util.options import Options, Technique


def is_quadratic_knapsack(family: Family) -> bool:
    """Every column but the epigraph variables is in one row, and any other row holds a single column."""
    if family.roots is None:
        return False
    lengths, width = row_lengths(family.W), family.W.shape[1] - len(family.roots)
    has_costs = (family.cost[:, width:] > 0).all() and (family.W.indices < width).all()
    return bool(has_costs and lengths.max() == width and (lengths != 1).sum() == (width > 1))


class QuadraticKnapsackOracle:
    """Rays, unbounded blocks and bounds that cross are left to the general oracle."""

    def __init__(self, family: Family, options: Options, counts: Counter[str], general: Callable[[], Oracle]) -> None:
        assert family.roots is not None
        self._family, self._roots, self._counts, self._make_general = family, family.roots, counts, general
        self._choose, self._members = RuleCuts(family, options, counts), np.arange(len(family))
        self._width, row = family.W.shape[1] - len(family.roots), row_lengths(family.W).argmax()
        is_bound = np.arange(family.W.shape[0]) != row
        self._bound_rows = BoundRows(family, is_bound) if is_bound.any() else None
        # Each column is counted in units of its entry, so that the row is a plain sum.
        self._entries = family.W[[row]].toarray()[0, : self._width]
        self._slopes = family.cost[:, : self._width] / self._entries
        self._is_linear = ~np.isin(np.arange(self._width), family.roots)
        self._switches = family.perspective.matrix.indices if family.perspective else np.zeros(0, int)

    @cached_property
    def _general(self) -> Oracle:
        return self._make_general()

    def evaluate(self, query: Query) -> Evaluation:
        if query.ray or (solved := self._solve(query.x)) is None:
            return self._general.evaluate(query)
        (duals, y, proofs), family = solved, self._family
        self._counts[Technique.CLOSED_FORM] += len(family)
        spent = work.array_operations(y.size, math.log2(4 * self._width) / 2)
        cuts = self._choose(duals, self._members, query, solve=lambda x: (self._solve(x) or solved)[0])
        if len(infeasible := np.flatnonzero(proofs.any(axis=1))):
            found = self._choose(proofs[infeasible], infeasible, query, feasibility=True)
            distinct = first_of_each(labels_of_equal_rows(found.gradient))
            distinct = np.union1d(distinct, query.heights(found).argmax())
            return Evaluation(math.inf, True, Cuts.joined([cuts, found.take(distinct)]), spent)
        solutions = [(family.blocks, y)] if query.keep_solution else []
        return Evaluation(float(query.heights(cuts).sum()), True, cuts, spent, solutions)

    def _solve(self, x: Array) -> tuple[Array, Array, Array] | None:
        """The duals, the solutions, and multipliers that prove a member infeasible or are zero."""
        x = x.copy()
        x[self._switches] = np.maximum(x[self._switches], ROUNDING)  # so the duals are those of opening a closed switch
        snapshot, family, roots = self._family.at(x), self._family, self._roots
        inner = self._bound_rows.applied(snapshot) if self._bound_rows else snapshot
        if (inner.lower > inner.upper).any():
            return None
        curvature = family.cost[:, self._width :] / snapshot.on
        with np.errstate(invalid="ignore"):
            price, loads, shortage = self._balance(inner, curvature)
        if not (np.isfinite(loads).all() and np.isfinite(price).all()):
            return None
        y = loads / self._entries
        y, duals, proofs = np.c_[y, y[:, roots] ** 2 / snapshot.on], price[:, None], shortage[:, None]
        if self._bound_rows:
            gradient = np.array(np.broadcast_to(family.cost, y.shape))
            gradient[:, roots] += 2 * curvature * y[:, roots]
            duals = self._bound_rows.restored(duals, self._members, snapshot, inner, gradient)
            proofs = self._bound_rows.restored(proofs, self._members, snapshot, inner, 0.0) if proofs.any() else proofs
        return duals, y, proofs

    def _balance(self, box: Snapshot, curvature: Array) -> tuple[Array, Array, Array]:
        """The multiplier, each column's load on the row, and ±1 where no load fits."""
        members, shape, slopes = self._members, (len(self._members), self._width), self._slopes
        ends = box.lower[:, : self._width] * self._entries, box.upper[:, : self._width] * self._entries
        least, most = (np.broadcast_to(end, shape) for end in (np.minimum(*ends), np.maximum(*ends)))
        rates = np.full(shape, np.inf)  # of a load, per unit of the multiplier
        rates[:, self._roots] = self._entries[self._roots] ** 2 / (2 * curvature)

        def loads_at(price: Array, ties: float) -> Array:
            """A linear column whose cost equals the price may have any load, and gets the one nearest to `ties`."""
            free = (price[:, None] - slopes) * rates
            if self._is_linear.any():
                free[np.isnan(free)] = ties
            return np.minimum(np.maximum(free, least), most)

        lower, upper = box.row_lower[:, 0], box.row_upper[:, 0]
        shortage = 1.0 * (lower > most.sum(axis=1) + SLACK_TOLERANCE) - (upper < least.sum(axis=1) - SLACK_TOLERANCE)
        unpriced = loads_at(np.zeros(len(members)), 0.0).sum(axis=1)
        target = np.clip(np.clip(unpriced, lower, upper), least.sum(axis=1), most.sum(axis=1))

        # Bisection finds the first break at which the loads can reach the target.
        starts, stops = (np.where(self._is_linear, slopes, slopes + end / rates) for end in (least, most))
        breaks = np.sort(np.c_[finite_or_zero(starts), finite_or_zero(stops), np.zeros(len(members))], axis=1)
        low, high = np.zeros(len(members), int), np.full(len(members), breaks.shape[1] - 1)
        while (low < high).any():
            middle = (low + high) // 2
            is_enough = loads_at(breaks[members, middle], np.inf).sum(axis=1) >= target
            low, high = np.where(is_enough, low, np.minimum(middle + 1, high)), np.where(is_enough, middle, high)
        price = breaks[members, high]
        over, under = loads_at(price, -np.inf).sum(axis=1) - target, target - loads_at(price, np.inf).sum(axis=1)
        at = price[:, None]
        moves = np.where(over[:, None] > 0, (starts < at) & (at <= stops), (starts <= at) & (at < stops))
        rate = np.where(moves & ~self._is_linear, rates, 0.0).sum(axis=1)
        step = np.divide(np.maximum(under, 0) - np.maximum(over, 0), rate, out=np.zeros(len(rate)), where=rate > 0)
        price = np.maximum(price + step, np.where(high > 0, breaks[members, high - 1], -np.inf))
        price = np.clip(price, np.where(unpriced > upper, -np.inf, 0.0), np.where(unpriced < lower, np.inf, 0.0))

        loads = loads_at(price, 0.0)
        if (is_tied := self._is_linear & (price[:, None] == slopes)).any():  # they make up the rest, one after another
            lack = target - loads.sum(axis=1)
            room = np.minimum(np.where(lack[:, None] > 0, most - loads, loads - least), np.abs(lack)[:, None])
            taken = np.minimum(np.where(is_tied, room, 0.0).cumsum(axis=1), np.abs(lack)[:, None])
            loads += np.sign(lack)[:, None] * np.diff(taken, axis=1, prepend=0.0)
        return price, loads, shortage
