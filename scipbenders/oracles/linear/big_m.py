"""Solves one block with big-M slacks, in such a way that M changes the speed and never the answer."""

from functools import cached_property, partial

import numpy as np

from scipbenders.base.arrays import Array
from scipbenders.base.clock import Clock
from scipbenders.base.errors import NumericalTrouble
from scipbenders.base.magnitudes import HUGE
from scipbenders.base.options import Options, Technique
from scipbenders.decomposition.family import Family, Snapshot, row_of
from scipbenders.lp import Outcome, engine_for, make_engine
from scipbenders.oracles.linear.elastic import ElasticLp, Slacks

_PRICE_OVER_COST = 20.0
_HIGHEST_FIRST_PRICE = 1e3  # over the largest cost; degenerate duals rise to M, and would give ill-scaled cuts
_SIFTING_WIDTH = 4  # columns per row


class BigMSolver:
    """The LPs of one family: one with slack at price M, and one for the least slack."""

    def __init__(self, family: Family, slacks: Slacks, options: Options, clock: Clock) -> None:
        self._family, self._slacks, self._options, self._clock = family, slacks, options, clock
        self.used_slack = False  # in the last solve, which was elastic
        self.lp = self._make_lp()
        self._no_cost = np.zeros(family.W.shape[1])
        largest_cost = max(np.abs(family.cost).max(), 1.0)
        wanted = _PRICE_OVER_COST * largest_cost if options.big_m is None else options.big_m / family.weight.max()
        self._price = min(wanted, _HIGHEST_FIRST_PRICE * largest_cost)

    def start_from(self, other: "BigMSolver") -> None:
        """Takes over what another LP of the same shape has learnt: its basis, and how large M must be."""
        self.lp.engine.start_from(other.lp.engine)
        self._price = max(self._price, other._price)

    def raise_price_to(self, price: float) -> None:
        """In the units of the model's objective."""
        if price > 0:
            self._price = max(self._price, min(price / self._family.weight.max(), HUGE))

    def solve(self, snapshot: Snapshot, member: int, elastic: bool = False) -> tuple[Outcome, Array]:
        """OPTIMAL with the duals, INFEASIBLE with multipliers that prove it, or UNBOUNDED unless infeasible."""
        cost = row_of(self._family.cost, member)
        outcome, duals = self.lp.solve(snapshot, member, cost, self._price)
        self.used_slack = False
        if outcome is Outcome.OPTIMAL and not self.lp.touches_slack(duals, self._price):
            return outcome, duals
        if outcome is Outcome.UNBOUNDED and self._has_improving_ray(cost, snapshot, member):
            return outcome, duals
        tolerance = self._slacks.tolerance(snapshot, member)
        if outcome is Outcome.OPTIMAL and elastic:
            self.used_slack = bool((self.lp.slack() > tolerance).any())
            return outcome, duals
        if outcome is Outcome.OPTIMAL and ((slack := self.lp.slack()) <= tolerance).all():
            return self._solve_without_slack(cost, snapshot, member, slack)  # for duals that do not carry M

        least = self._least_slack_lp
        least.add(self.lp.columns)
        outcome, proof = least.solve(snapshot, member, self._no_cost, 1.0)
        self.lp.work, least.work = self.lp.work + least.work, 0.0
        if outcome is not Outcome.OPTIMAL:
            raise NumericalTrouble("the least slack of a block could not be found")
        if ((slack := least.slack()) > tolerance).any():
            return Outcome.INFEASIBLE, proof

        # The block is feasible, so M was too small. The true duals show how large it must be.
        self.lp.add(least.columns)
        outcome, duals = self._solve_without_slack(cost, snapshot, member, slack)
        if outcome is Outcome.OPTIMAL:
            self._price = min(max(2 * self._price, 4 * np.abs(duals).max()), HUGE)
        return outcome, duals

    def _has_improving_ray(self, cost: Array, snapshot: Snapshot, member: int) -> bool:
        """Tells an unbounded block from one in which slack that is too cheap can be sold at a profit."""
        below, above = (np.where(np.isfinite(side), 0.0, side) for side in (snapshot.row_lower, snapshot.row_upper))
        lower, upper = -1.0 * np.isinf(snapshot.lower), 1.0 * np.isinf(snapshot.upper)
        cone, no_slack = Snapshot(below, above, lower, upper, upper), np.zeros(len(self._slacks.rows))
        outcome, _ = self.lp.solve(cone, member, cost, 0.0, no_slack)
        return (
            outcome is Outcome.OPTIMAL
            and cost @ (ray := self.lp.solution()) < -1e-4 * (np.abs(cost) @ np.abs(ray)) - 1e-6
        )

    def _solve_without_slack(
        self, cost: Array, snapshot: Snapshot, member: int, residue: Array
    ) -> tuple[Outcome, Array]:
        """The slacks are held to a residue within tolerance, with which the block is known to be feasible."""
        for margin in (0.0, 0.5):
            limit = residue + margin * self._slacks.tolerance(snapshot, member) if margin else residue
            outcome, duals = self.lp.solve(snapshot, member, cost, 0.0, limit)
            if outcome is not Outcome.INFEASIBLE:
                return outcome, duals
        raise NumericalTrouble("a block is feasible in one LP and infeasible in the next")

    @cached_property
    def _least_slack_lp(self) -> ElasticLp:
        """M at infinity. It is an LP of its own so that both keep their warm starts."""
        return self._make_lp()

    def _make_lp(self) -> ElasticLp:
        engine = engine_for(self._options.lp_engine, *self._family.W.shape)
        return ElasticLp(
            self._family, self._slacks, partial(make_engine, engine, self._clock), sifts(self._family, self._options)
        )


def sifts(family: Family, options: Options) -> bool:
    height, width = family.W.shape
    return options.uses(Technique.SIFTING) and width > max(_SIFTING_WIDTH * height, 200)
