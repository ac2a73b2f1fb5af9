"""A budget row bounds the cost of all blocks, while the objective holds only columns of the master.

A search for near-optimal plans has one: its objective is some capacity, and its row keeps the former objective near the
optimum. The blocks then get the row's coefficients as their costs, and the row becomes c'x + Σ θ <= side in the master.
"""

from dataclasses import dataclass

import numpy as np

from scipbenders.model.problem import Problem
from scipbenders.structure.partition.partition import MASTER
from scipbenders.util.arrays import Array, dot, power_of_two, row_sums, typical_size
from scipbenders.util.magnitudes import LP_NOISE, LP_TOLERANCE

_LEAST_RATIO = 5  # of the row's columns to those of the objective
_LEAST_PART = 0.05  # of all columns, that the row must hold
_WIDEST_OBJECTIVE = 1e4  # its largest weight over its least; beyond that, its size cannot be foretold


class NoBudgetRow(Exception):
    """The partition has shown that the row which looked like a budget is none."""


@dataclass(frozen=True)
class BudgetRow:
    """It says that `cost @ x`, with the cost of the blocks, is at most `side`. This is the model's row times `factor`.

    The objective of the model is `objective @ x + offset`.
    """

    row: int
    factor: float
    cost: Array
    side: float
    objective: Array
    offset: float

    def excess(self, x: Array, of_blocks: float) -> float:
        """Returns by how much x is over the budget, if its blocks cost so much."""
        return dot(self.cost, x) + of_blocks - self.side

    def allows(self, x: Array, of_blocks: float, size: float) -> bool:
        """Says whether x meets the budget, as far as noise can tell. `size` is that of the blocks' terms."""
        terms = dot(np.abs(self.cost), np.abs(x)) + abs(self.side) + size
        return self.excess(x, of_blocks) <= LP_TOLERANCE * terms + LP_NOISE * abs(self.factor)


def likely_budget_row(problem: Problem) -> int | None:
    """Returns the longest inequality, if it holds far more columns than the objective does."""
    in_objective = problem.cost != 0
    if not (in_objective.any() and len(problem.row_lower)) or problem.side or problem.squares or problem.quadratic:
        return None
    weights = np.abs(problem.cost[in_objective])
    if _LEAST_RATIO * len(weights) > len(problem.cost) or weights.max() > _WIDEST_OBJECTIVE * weights.min():
        return None
    is_one_sided = np.isfinite(problem.row_lower) != np.isfinite(problem.row_upper)
    lengths = is_one_sided * row_sums(problem.matrix, ~(in_objective | problem.integer)[problem.matrix.indices])
    longest = lengths.max()
    is_long = longest >= max(_LEAST_RATIO * len(weights), _LEAST_PART * len(problem.cost))
    return int(lengths.argmax()) if is_long and (lengths == longest).sum() == 1 else None


def with_row_as_objective(problem: Problem, row: int, blocks: Array) -> tuple[Problem, BudgetRow]:
    """Returns a minimisation with the row in place of its objective, and the budget that its master is to have.

    `blocks` has the block of each column. Raises `NoBudgetRow` unless the row holds most of them, and they are LPs.
    """
    entries = problem.matrix[[row]].toarray()[0]
    in_master = blocks == MASTER
    held = len(np.unique(blocks[~in_master & (entries != 0)]))
    if problem.cost[~in_master].any() or problem.integer[~in_master].any() or held <= max(blocks.max() / 2, 1):
        raise NoBudgetRow

    is_upper = np.isfinite(problem.row_upper[row])
    side = problem.row_upper[row] if is_upper else problem.row_lower[row]
    factor = _size_of_factor(problem.cost[in_master], entries[in_master], side) * (1.0 if is_upper else -1.0)
    cost = factor * entries
    budget = BudgetRow(row, factor, cost[in_master], factor * side, problem.cost[in_master], problem.offset)
    return problem.with_row_emptied(row).replace(cost=cost, offset=0.0), budget


def _size_of_factor(objective: Array, entries: Array, side: float) -> float:
    """Returns a factor that brings the row near the size of the objective, since the master has one scale for both."""
    if entries.any():
        return power_of_two(np.abs(objective).max() / typical_size(entries))
    return power_of_two(np.abs(objective).sum() / abs(side)) if side else 1.0
