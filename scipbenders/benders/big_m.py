"""Solves one block with big-M slacks, in such a way that M changes the speed and never the answer."""

from collections.abc import Callable
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np

from scipbenders.benders.elastic import ElasticLp
from scipbenders.solvers import Outcome
from scipbenders.structure.family import Snapshot, row_of
from scipbenders.util.arrays import Array
from scipbenders.util.magnitudes import FEASIBILITY_TOLERANCE, HUGE

_FIRST_PRICE = 20.0  # of slack, over the largest cost
_HIGHEST_FIRST_PRICE = 1e3  # the same; degenerate duals rise to M, and would give ill-scaled cuts


class SavedBasis(NamedTuple):
    """All that another solver takes over from one, as plain data."""

    columns: Any
    rows: Any
    price: float

    def saved(self) -> "SavedBasis":
        return self


class BigMSolver:
    """The two LPs of one family: one with slack at the price M, and one for the least slack."""

    def __init__(self, make_lp: Callable[[], ElasticLp], big_m: float | None = None) -> None:
        self.lp, self._make_lp = make_lp(), make_lp
        self._family, self._slacks = self.lp.family, self.lp.slacks
        self.used_slack = False  # in the last solve, which was elastic
        self.traded_slack = np.zeros(0)  # in the last solve, of the slacks that had prices of their own
        largest_cost = max(np.abs(self._family.cost).max(), 1.0)
        wanted = _FIRST_PRICE * largest_cost if big_m is None else big_m / self._family.weight.max()
        self.price = min(wanted, _HIGHEST_FIRST_PRICE * largest_cost)

    def take_work(self) -> float:
        """What its LPs have taken since the last call."""
        spent, self.lp.work = self.lp.work, 0.0
        return spent

    def start_from(self, other: "BigMSolver | SavedBasis") -> None:
        """Takes over what another LP of the same shape has learnt: its basis, and how large M must be."""
        if isinstance(other, SavedBasis):
            self.lp.engine.set_basis(other.columns, other.rows)
        else:
            self.lp.engine.start_from(other.lp.engine)
        self.price = max(self.price, other.price)

    def saved(self) -> SavedBasis:
        return SavedBasis(*self.lp.engine.basis(), self.price)

    def raise_price_to(self, price: float) -> None:
        """In the units of the model's objective."""
        if price > 0:
            self.price = max(self.price, min(price / self._family.weight.max(), HUGE))

    def solve(self, snapshot: Snapshot, member: int, elastic: bool = False) -> tuple[Outcome, Array]:
        """Solves a block exactly, whatever M is.

        1. Solve it with slack at the price M. If none is used, that is the block's optimum.
        2. Otherwise minimise the slack alone. If some remains, the duals of that LP prove the block infeasible.
        3. If none remains, M was too small. Solve the block without slack, and raise M above its duals.

        With `elastic`, it stops after the first step, whose duals give a valid but weaker cut if slack is used.

        Returns OPTIMAL with the duals, INFEASIBLE with the proof, or UNBOUNDED, which means unless it is infeasible.
        """
        cost = row_of(self._family.cost, member)
        outcome, duals = self.lp.solve(snapshot, member, cost, self.price)
        self.used_slack = False
        self.traded_slack = np.zeros(0)
        if outcome is Outcome.OPTIMAL and not self.lp.touches_slack(duals, self.price):
            return outcome, duals
        if outcome is Outcome.UNBOUNDED and self._has_improving_ray(cost, snapshot, member):
            return outcome, duals
        tolerance = self._slacks.tolerance(snapshot, member)
        if outcome is Outcome.OPTIMAL and elastic:
            self.used_slack = bool((self.lp.slack() > tolerance).any())
            return outcome, duals
        if outcome is Outcome.OPTIMAL and not cost.any():  # then that LP has minimised the slack alone
            return (
                (Outcome.INFEASIBLE, duals / self.price)
                if (self.lp.slack() > tolerance).any()
                else (outcome, 0 * duals)
            )
        if outcome is Outcome.OPTIMAL and ((slack := self.lp.slack()) <= tolerance).all():
            return self.lp.solve_without_slack(snapshot, member, cost, slack)  # for duals that do not carry M

        least = self._least_slack_lp
        least.add(self.lp.columns)
        slack, proof = least.least_slack(snapshot, member)
        self.lp.work, least.work = self.lp.work + least.work, 0.0
        if proof is not None:
            return Outcome.INFEASIBLE, proof

        # The block is feasible, so M was too small. The true duals show how large it must be.
        self.lp.add(least.columns)
        outcome, duals = self.lp.solve_without_slack(snapshot, member, cost, slack)
        if outcome is Outcome.OPTIMAL:
            self.price = min(2 * max(self.price, 2 * np.abs(duals).max()), HUGE)
        return outcome, duals

    def solve_trading(self, snapshot: Snapshot, member: int, own_prices: Array) -> tuple[Outcome, Array]:
        """Solves a block elastically, with prices of their own for the last slacks. None of those is beyond M."""
        others = len(self._slacks.rows) - len(own_prices)
        prices = np.r_[np.full(others, self.price), np.clip(own_prices, -self.price, self.price)]
        outcome, duals = self.lp.solve(snapshot, member, row_of(self._family.cost, member), prices)
        if outcome is not Outcome.OPTIMAL:
            return self.solve(snapshot, member, elastic=True)
        slack = self.lp.slack()
        is_used = slack > self._slacks.tolerance(snapshot, member)
        self.used_slack = bool(is_used[:others].any())
        self.traded_slack = np.where(is_used, slack, 0.0)[others:]
        return outcome, duals

    def _has_improving_ray(self, cost: Array, snapshot: Snapshot, member: int) -> bool:
        """Tells an unbounded block from one in which slack that is too cheap can be sold at a profit."""
        rays = snapshot.of_rays()
        if (roots := self._family.roots) is not None:  # no ray can follow a parabola
            rays.lower[:, roots] = rays.upper[:, roots] = 0.0
        outcome, _ = self.lp.solve(rays, member, cost, 0.0, 0.0)
        ray = self.lp.solution() if outcome is Outcome.OPTIMAL else 0 * cost
        return bool(cost @ ray < -1e-4 * (np.abs(cost) @ np.abs(ray)) - FEASIBILITY_TOLERANCE)

    @cached_property
    def _least_slack_lp(self) -> ElasticLp:
        """M at infinity. It is an LP of its own so that both keep their warm starts."""
        return self._make_lp()
