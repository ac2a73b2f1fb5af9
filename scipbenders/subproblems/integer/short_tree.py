"""A short branch-and-bound on one warm LP. Most tiny MIPs are closed in less time than it takes to start SCIP."""

import math
from collections.abc import Callable

import numpy as np

from scipbenders.model.problem import Problem
from scipbenders.solvers import Engine, Outcome, load_lp
from scipbenders.structure.family import Family
from scipbenders.util import work
from scipbenders.util.arrays import Array, row_maxima
from scipbenders.util.clock import Clock
from scipbenders.util.errors import NumericalTrouble
from scipbenders.util.magnitudes import LP_NOISE


class ShortTree:
    """The members of a family use its LP in turn. It counts its `work`."""

    def __init__(self, family: Family, clock: Clock) -> None:
        self._clock = clock
        self._lp: Engine | None = None
        self._budget = work.scip_model(family.W.nnz)
        # What rounding a column by one moves in a row or in the cost; a big M makes even 1e-8 count.
        reach = np.maximum(row_maxima(family.transposed), np.abs(family.cost).max(axis=0))
        self._leverage = np.maximum(reach, 1.0) * family.integer
        self.work = 0.0

    def fractions(self, y: Array) -> Array:
        """Returns how far each integer column is from a whole number, or zero where rounding it changes nothing."""
        distance = np.abs(y - np.round(y))
        return np.where(distance * self._leverage > LP_NOISE, distance, 0.0)

    def search(self, block: Problem, offer: Callable[[Array], bool], is_beaten: Callable[[float], bool]) -> bool:
        """Searches depth first, and says whether it has finished. It gives up at any doubt, or when its work is spent.

        `offer` gets each whole point, and says whether it is feasible. `is_beaten` says whether a node with that bound
        can hold nothing better than the best of them.
        """
        lp = self._lp_for(block)
        limit = self.work + self._budget
        nodes = [(block.lower, block.upper, -math.inf)]
        while nodes and self.work < limit:
            lower, upper, bound = nodes.pop()
            if is_beaten(bound):
                continue
            outcome = self._solve(lp, lower, upper)
            if outcome is Outcome.INFEASIBLE:
                continue
            if outcome is not Outcome.OPTIMAL:
                return False
            if is_beaten(bound := lp.objective()):
                continue
            y = np.clip(lp.primal(), lower, upper)
            if (fractions := self.fractions(y)).any():
                nodes += [(*box, bound) for box in children(lower, upper, y, int(fractions.argmax()))]
            elif not (offer(block.cleaned(y)) and is_beaten(bound)):
                return False
        return all(is_beaten(bound) for _, _, bound in nodes)

    def _lp_for(self, block: Problem) -> Engine:
        self._lp = self._lp or load_lp(block, "scip", self._clock)
        self._lp.set_cost(block.cost)
        self._lp.set_sides(block.row_lower, block.row_upper)
        return self._lp

    def _solve(self, lp: Engine, lower: Array, upper: Array) -> Outcome:
        lp.set_bounds(lower, upper)
        try:
            return lp.solve()
        except NumericalTrouble:
            return Outcome.FAILED
        finally:
            self.work += work.lp_solve(len(lower), len(lp.row_lower), lp.pivots)


def children(lower: Array, upper: Array, y: Array, column: int) -> list[tuple[Array, Array]]:
    """Returns the two boxes without this column's fraction. The nearer one is last, so that it is searched first."""
    raised, lowered = lower.copy(), upper.copy()
    raised[column] = math.ceil(y[column])
    lowered[column] = math.floor(y[column])
    boxes = [(lower, lowered), (raised, upper)]
    return boxes if y[column] % 1 >= 0.5 else boxes[::-1]
