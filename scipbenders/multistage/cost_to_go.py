"""The cuts that stand for all that follows a node.

A state has few parts, and its cuts are seldom sparse. So outside the pool, cuts are a dense table with a line
(constant, slope) for each. It says `θ >= constant + slope @ state`, with θ = 0 for a feasibility cut.
"""

import math
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from scipbenders.benders.cuts import Cuts
from scipbenders.benders.pool import CutPool, LevelOne
from scipbenders.util.arrays import Array, product, row_lengths, sparse_rows
from scipbenders.util.magnitudes import LAST_DIGITS, LP_NOISE, LP_TOLERANCE, NOISE, TINY

_AT_ONCE = 256  # cuts; those that follow are then often no longer violated
_LARGEST_SIDE = 1e4


@dataclass(frozen=True, eq=False)
class CutRows:
    """The cuts of a node at one moment, with their numbers in the pool. It is all that an LP or a worker needs."""

    table: Array
    is_feasibility: Array
    numbers: Array

    def __len__(self) -> int:
        return len(self.numbers)

    def __getstate__(self) -> dict[str, Array]:
        return {"table": self.table, "is_feasibility": self.is_feasibility, "numbers": self.numbers}

    @cached_property
    def optimality(self) -> Array:
        return self.table[~self.is_feasibility]

    @cached_property
    def feasibility_rows(self) -> "CutRows":
        chosen = self.is_feasibility
        return CutRows(self.table[chosen], chosen[chosen], self.numbers[chosen])

    @cached_property
    def scales(self) -> Array:
        """What each cut is divided by in an LP."""
        steepest = np.abs(self.table[:, 1:]).max(axis=1, initial=0.0)
        sizes = np.where(self.is_feasibility, np.clip(steepest, TINY, 1.0), np.maximum(steepest, 1.0))
        return np.maximum(sizes, np.abs(self.table[:, 0]) / _LARGEST_SIDE)

    @cached_property
    def matrix(self) -> Array:
        """The scaled rows `matrix @ (state, θ, σ) >= sides`, where σ is the violation of the feasibility cuts."""
        of_theta = ~self.is_feasibility / self.scales
        return np.column_stack((-self.table[:, 1:] / self.scales[:, None], of_theta, self.is_feasibility))

    @cached_property
    def sides(self) -> Array:
        return self.table[:, 0] / self.scales

    def at(self, states: Array) -> Array:
        """Returns the least θ that the cuts allow at each state."""
        return heights(self.optimality, states).max(axis=0, initial=-np.inf)

    def violation(self, states: Array) -> Array:
        """Returns the least σ that the cuts allow at each state."""
        rows = self.feasibility_rows
        if not len(rows):
            return np.zeros(len(states))
        return (heights(rows.table, states) / rows.scales[:, None]).max(axis=0, initial=0.0)

    def in_unit(self, unit: float) -> "CutRows":
        """Returns the same cuts for costs that are divided by the unit."""
        return replace(self, table=self.table / np.where(self.is_feasibility, 1.0, unit)[:, None])

    def of_rays(self) -> "CutRows":
        table = self.table.copy()
        table[:, 0] = 0.0
        return replace(self, table=table)


class CostToGo(CutPool):
    """The pool of one node. It keeps the cuts that are the highest at some state where a cut was made."""

    select: LevelOne

    def __init__(self, width: int) -> None:
        super().__init__(width, _without_trials(width))
        self.rows = self._as_rows()  # a new object after each change

    @classmethod
    def from_tables(cls, tables: list[Array], factor: float) -> "CostToGo":
        """Undoes `tables`, and multiplies all costs by the factor."""
        optimality, feasibility, trials = tables
        pool = cls(optimality.shape[1] - 1)
        pool.select = LevelOne(trials[:, 2:], factor * trials[:, 0], trials[:, 1].astype(int))
        pool.add(_as_cuts(factor * optimality, feasibility=False))
        pool.add(_as_cuts(feasibility, feasibility=True))
        pool.rows = pool._as_rows()
        return pool

    def tables(self) -> list[Array]:
        """Returns the optimality cuts, the feasibility cuts, and the trial states as a policy's file holds them."""
        rows, rule = self.rows, self.select
        owners = rows.numbers[~rows.is_feasibility].searchsorted(rule.owners)
        return [rows.optimality, rows.feasibility_rows.table, np.column_stack((rule.heights, owners, rule.points))]

    def add_optimality(self, cuts: Array, states: Array) -> int:
        """Takes each cut that gains something at the state in its line, where it was made. Returns their count."""
        values = each_at(cuts, states)
        noise = NOISE * np.abs(values) + 10 * LAST_DIGITS * each_at(np.abs(cuts), np.abs(states)) + 10 * LP_TOLERANCE
        waiting, count = np.arange(len(cuts)), 0
        while len(waiting):
            gaining = waiting[values[waiting] > self.rows.at(states[waiting]) + noise[waiting]]
            if not len(gaining):
                break
            is_chosen = np.arange(len(gaining)) % math.ceil(len(gaining) / _AT_ONCE) == 0
            chosen, waiting = gaining[is_chosen], gaining[~is_chosen]
            self.add(_as_cuts(cuts[chosen], feasibility=False))
            self.select.add_points(states[chosen])
            self.keep(self.select(self) | self._is_floor())
            self.rows = self._as_rows()
            count += len(chosen)
        return count

    def rise(self, cuts: Array, states: Array) -> float:
        """Returns by how much these cuts lie above the pool's at the states in their lines, in all."""
        if not len(self.rows.optimality):
            return 0.0
        values = each_at(cuts, states)
        rises = values - self.rows.at(states)
        return float(rises.sum(where=rises > LP_NOISE * (np.abs(values) + 1)))

    def add_feasibility(self, cuts: Array, states: Array) -> int:
        """Takes the deepest cuts first, and skips those whose state is cut off by then. Returns their count."""
        if not len(cuts):
            return 0
        depths = each_at(cuts, states)
        known = self.rows.feasibility_rows.table
        chosen = []
        for k in np.argsort(-depths):
            if heights(known, states[[k]]).max(initial=0.0) < depths[k] / 2:
                known = np.concatenate((known, cuts[[k]]))
                chosen.append(k)
        if chosen:
            self.add(_as_cuts(cuts[chosen], feasibility=True))
            self.rows = self._as_rows()
        return len(chosen)

    def clear(self) -> None:
        """Drops all cuts. Their numbers are not given out again, since an LP may still know a row by one."""
        self.keep(np.zeros(len(self.numbers), bool))
        self.select = _without_trials(self.select.points.shape[1])
        self.rows = self._as_rows()

    def _is_floor(self) -> Array:
        """Marks the first optimality cut if it is a constant. On a cycle, it alone may keep the LP bounded."""
        cuts = self.cuts
        return (np.arange(len(cuts)) == cuts.feasibility.argmin()) & (row_lengths(cuts.gradient) == 0)

    def _as_rows(self) -> CutRows:
        cuts = self.cuts
        return CutRows(as_table(cuts), cuts.feasibility, self.numbers)


def _without_trials(width: int) -> LevelOne:
    return LevelOne(np.zeros((0, width)), np.zeros(0), np.zeros(0, int))


def _as_cuts(table: Array, feasibility: bool) -> Cuts:
    return Cuts.of(np.zeros(len(table), int), table[:, 0], sparse_rows(table[:, 1:]), feasibility)


def as_table(cuts: Cuts) -> Array:
    return np.column_stack((cuts.constant, cuts.gradient.toarray()))


def heights(cuts: Array, states: Array) -> Array:
    """Returns the height of each cut (a row) at each state (a column)."""
    return cuts[:, 0, None] + product(states, cuts[:, 1:].T).T


def each_at(cuts: Array, states: Array) -> Array:
    """Returns the height of each cut at the state in its own line."""
    return cuts[:, 0] + np.einsum("ij,ij->i", cuts[:, 1:], states)
