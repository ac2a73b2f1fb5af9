"""A column priced a million times the others is the user's own big-M slack, and its price is capped as ours is.

A lower price keeps every cut valid, and keeps the penalty out of the cuts. Where the column stays at zero, the value
is exact too. Where it does not, the search can ask again with a higher cap.
"""

from collections.abc import Callable
from dataclasses import replace

import numpy as np

from scipbenders.benders.subproblem import Evaluation, Oracle, Query
from scipbenders.structure.family import Family
from scipbenders.util.arrays import Array
from scipbenders.util.magnitudes import LP_NOISE

_PENALTY_STEP = 100.0  # the factor from the ordinary costs to the first cap on a penalty, and from cap to cap


def find_penalties(family: Family) -> tuple[Array, float] | None:
    """A mask of the penalty columns, and the highest ordinary cost."""
    sizes = np.abs(family.cost).max(axis=0)
    sizes[family.epigraphs] = 0.0  # the cost of a square is in other units
    ordinary = highest_ordinary_cost(sizes)
    columns = (sizes > ordinary) & rest_at_zero(family.cost, family.lower, family.upper)
    return (columns, ordinary) if columns.any() else None


def highest_ordinary_cost(sizes: Array) -> float:
    """Returns the size below the last wide jump in these sizes of costs, or infinity if they have no such jump."""
    ladder = np.sort(sizes[sizes > 0])
    jumps = np.flatnonzero(ladder[1:] >= _PENALTY_STEP**2 * ladder[:-1])
    return float(ladder[jumps[-1]]) if len(jumps) else np.inf


def rest_at_zero(cost: Array, lower: Array, upper: Array) -> Array:
    """Says which columns are cheapest at zero in every line, so that a cap on their price lowers every objective."""
    is_cheapest_at_zero = np.where(cost > 0, lower, upper) == 0  # a column may be negative, at a negative cost
    return (is_cheapest_at_zero | (cost == 0)).all(axis=0)


def cap_at(level: int, ordinary: float) -> float:
    """Returns the cap on the price of penalties after it has been raised so many times."""
    return ordinary * _PENALTY_STEP ** (level + 1)


class PenaltyOracle:
    """Keeps an oracle for the family at the cap in use."""

    def __init__(self, family: Family, columns: Array, ordinary: float, build: Callable[[Family], Oracle]) -> None:
        self._family, self._columns, self._ordinary, self._build = family, columns, ordinary, build
        self._oracles: dict[float, Oracle] = {}

    def evaluate(self, query: Query) -> Evaluation:
        cost = self._family.cost
        full_price = np.abs(cost).max()
        cap = min(cap_at(query.prices.cap_level, self._ordinary), full_price)
        cap = full_price if query.ray else cap
        if cap not in self._oracles:
            capped = np.where(self._columns, np.clip(cost, -cap, cap), cost)
            self._oracles[cap] = self._build(replace(self._family, cost=capped))
        evaluation = self._oracles[cap].evaluate(query)
        if not evaluation.exact or evaluation.value == np.inf:
            return evaluation
        for _, y in evaluation.solutions:
            y[:, self._columns] *= np.abs(y[:, self._columns]) > LP_NOISE
        is_paid = not evaluation.solutions or any(y[:, self._columns].any() for _, y in evaluation.solutions)
        return replace(evaluation, exact=False, capped=True) if is_paid and cap < full_price else evaluation
