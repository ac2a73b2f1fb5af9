"""Remembers what has become of a block's rows, so that multipliers can be taken back to them."""

from dataclasses import dataclass, replace

import numpy as np

from scipbenders.util.arrays import Array

_NONE = np.zeros(0, int)


@dataclass(frozen=True)
class StatedRows:
    """Row i of a family is the stated row `numbers[i]` times `signs[i]`.

    The stated row `link_rows[k]` has become the upper bound of the column `link_columns[k]`, in which it has the
    coefficient `link_coefficients[k]`.
    """

    count: int
    numbers: Array
    signs: Array
    link_rows: Array
    link_columns: Array
    link_coefficients: Array

    @classmethod
    def unchanged(cls, count: int) -> "StatedRows":
        return cls(count, np.arange(count), np.ones(count), _NONE, _NONE, np.zeros(0))

    def negated(self, signs: Array) -> "StatedRows":
        return replace(self, signs=self.signs * signs)

    def kept(self, mask: Array) -> "StatedRows":
        return replace(self, numbers=self.numbers[mask], signs=self.signs[mask])

    def with_links(self, rows: Array, columns: Array, coefficients: Array) -> "StatedRows":
        """Notes that these rows of the family, which each hold one column, are about to become its upper bound."""
        stated_coefficients = self.signs[rows] * coefficients
        return replace(self, link_rows=self.numbers[rows], link_columns=columns, link_coefficients=stated_coefficients)

    def duals(self, multipliers: Array, reduced_costs: Array) -> Array:
        """Returns the duals of the stated rows. Each array has a line for each member."""
        duals = np.zeros((len(multipliers), self.count))
        duals[:, self.numbers] = self.signs * multipliers[:, : len(self.numbers)]
        duals[:, self.link_rows] = np.minimum(reduced_costs[:, self.link_columns], 0.0) / self.link_coefficients
        return duals
