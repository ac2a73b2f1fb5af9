"""How the master's columns act on the blocks."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from scipbenders.model.problem import Problem
from scipbenders.structure.locality import Locality
from scipbenders.util.arrays import Array, finite_or_zero, row_sums


@dataclass(frozen=True)
class Influence:
    """For each master column, whether raising it can hurt a block, and whether lowering it can."""

    master: Problem
    raising_hurts: Array
    lowering_hurts: Array
    reach: Array | None = None  # a generous guess at each column's value, where the level method is to be used
    locality: Locality | None = None  # which θ see each column, likewise

    @cached_property
    def linked(self) -> Array:
        return self.raising_hurts | self.lowering_hurts

    @cached_property
    def prefers_up(self) -> Array:
        """The columns that a heuristic rounds up. The others are those that only hurt when they rise."""
        return self.lowering_hurts | ~self.raising_hurts

    def rounded_helpfully(self, x: Array) -> Array:
        """Returns x with each integer column rounded to the side that is easier on the blocks."""
        return np.where(self.master.integer, np.where(self.prefers_up, np.ceil(x), np.floor(x)), x)

    def generous_corner(self, otherwise: Array) -> Array:
        """Each column at the bound that is easiest on the blocks, where there is one."""
        corner = np.where(self.raising_hurts, self.master.lower, self.master.upper)
        return np.where((self.raising_hurts != self.lowering_hurts) & np.isfinite(corner), corner, otherwise)

    @cached_property
    def filled_sides(self) -> tuple[Array, Array]:
        """The sides of the master's rows, as equations where shares can use up all the room at no cost or harm."""
        master, matrix, columns = self.master, self.master.matrix, self.master.matrix.indices
        is_share = (master.cost == 0) & ~master.integer & (np.bincount(columns, minlength=len(master.cost)) == 1)
        helpful_way = ((1.0 * self.lowering_hurts - self.raising_hurts) * is_share)[columns]
        lower, upper = master.row_lower.copy(), master.row_upper.copy()
        for sign, side, other in ((1, master.row_upper, lower), (-1, master.row_lower, upper)):
            fills = sign * matrix.data * helpful_way > 0
            ends = np.where((sign * matrix.data > 0) == fills, master.upper[columns], master.lower[columns])
            reach = row_sums(matrix, sign * matrix.data * np.where(fills, ends, finite_or_zero(ends)))
            rows = (row_sums(matrix, fills) > 1) & np.isfinite(side) & (reach > sign * side)
            other[rows] = side[rows]
        return lower, upper

    @cached_property
    def shares(self) -> Array:
        """The columns in the rows that are filled."""
        master, (lower, upper) = self.master, self.filled_sides
        rows = np.flatnonzero((lower != master.row_lower) | (upper != master.row_upper))
        return np.isin(np.arange(len(master.cost)), master.matrix[rows].indices) & (master.cost == 0)
