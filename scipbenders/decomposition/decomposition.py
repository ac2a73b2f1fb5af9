"""A master and its blocks."""

from dataclasses import dataclass, field, replace
from functools import cached_property

import numpy as np

from scipbenders.base.arrays import Array, entry_rows, finite_or_zero, label_range, row_lengths, row_sums, typical_size
from scipbenders.base.words import sized
from scipbenders.decomposition.family import Family
from scipbenders.decomposition.influence import Influence
from scipbenders.model.problem import Problem

_AMPLE = 3.0


@dataclass(frozen=True)
class Decomposition:
    """Always a minimisation. Several tiny blocks of the model may have been bundled into one block here."""

    master: Problem
    families: list[Family]
    master_columns: Array
    block_columns: Array  # the model's columns, block after block
    block_starts: Array
    independent_blocks: int  # before bundling and merging
    # The columns of merged blocks, and those whose values they take.
    twin_columns: Array = field(default_factory=lambda: np.zeros((2, 0), int))

    @property
    def block_count(self) -> int:
        return len(self.block_starts) - 1

    @property
    def inner_columns(self) -> int:
        """How many of the model's columns are not in the master."""
        return len(self.block_columns) + self.twin_columns.shape[1]

    @property
    def has_integers(self) -> bool:
        return bool(self.master.integer.any() or self.has_integer_blocks)

    @property
    def has_integer_blocks(self) -> bool:
        return any(family.integer.any() for family in self.families)

    @property
    def has_squares(self) -> bool:
        return any(family.roots is not None for family in self.families)

    @cached_property
    def may_leave_gap(self) -> bool:
        """Cuts close the gap of an integer block only where the master columns in it are binary."""
        is_plain = self.master.binary | (self.master.lower == self.master.upper)
        return self.has_integer_blocks and not is_plain[self.influence.linked].all()

    @property
    def nonzeros(self) -> int:
        """Of the master and of the blocks' own columns."""
        return self.master.matrix.nnz + sum(len(family) * family.W.nnz for family in self.families)

    def describe_blocks(self) -> str:
        if not self.families:
            return f"{self.block_count:,} of your own"
        rows, columns = np.max([family.W.shape for family in self.families], axis=0)
        size = f"up to {sized(rows, columns)} once strengthened"
        return f"{self.independent_blocks:,} ({len(self.families):,} distinct), with {size}"

    def relaxed(self) -> "Decomposition":
        return replace(self, families=[replace(f, integer=np.zeros_like(f.integer)) for f in self.families])

    def assemble(self, x: Array, solutions: list[tuple[Array, Array]]) -> Array:
        """All columns of the model, from the master's and from pairs of blocks and their values."""
        point = np.full(len(self.master_columns) + self.inner_columns, np.nan)
        point[self.master_columns] = x
        for blocks, y in solutions:
            point[self.block_columns[self.block_starts[blocks][:, None] + np.arange(y.shape[1])]] = y
        point[self.twin_columns[0]] = point[self.twin_columns[1]]
        return point

    def block_order(self) -> Array:
        """The rank of each block, with those that hold the same single master column next to each other."""
        lowest, highest = np.full(self.block_count, len(self.master_columns)), np.full(self.block_count, -1)
        for family in self.families:
            for part in filter(None, (family.T, family.link)):
                low, high = label_range(part.matrix.indices, entry_rows(part.matrix) // max(part.rows, 1), part.copies)
                lowest[family.blocks], highest[family.blocks] = (
                    np.minimum(lowest[family.blocks], low),
                    np.maximum(highest[family.blocks], high),
                )
        return np.argsort(np.argsort(np.where(lowest == highest, highest, -1), kind="stable"))

    def reach(self) -> Array:
        """A generous guess at each master column's value: what it takes to meet a block's largest demand."""
        needs = (need for family in self.families for need in (family.row_lower, -family.row_upper, family.lower))
        demand, even = max(0.0, *(finite_or_zero(need).max() for need in needs)), self._even_shares()
        return np.where(np.isfinite(even), even, _AMPLE * (demand or 1.0) / self._typical_couplings)

    def price_of_capacity(self) -> float:
        """What it typically costs the master to move a side of a block by one."""
        return typical_size(self.master.cost / self._typical_couplings)

    @cached_property
    def _typical_couplings(self) -> Array:
        totals, counts = np.zeros((2, len(self.master_columns)))
        for family in self.families:
            entries = [(family.T.matrix.indices, family.T.matrix.data)]
            if family.link is not None and family.slope is not None:
                columns, slopes, linked = np.broadcast_arrays(
                    family.link.first_entries()[0], family.slope, family.link.counts() > 0
                )
                entries.append((columns[linked], slopes[linked]))
            for columns, values in entries:
                totals += np.bincount(columns, np.abs(values), len(totals))
                counts += np.bincount(columns, minlength=len(totals))
        return np.where(totals > 0, totals / np.maximum(counts, 1), 1.0)

    def _even_shares(self) -> Array:
        """For a column without cost in a row of many such, its even part of the side. Otherwise infinity."""
        master, matrix, rows = self.master, self.master.matrix, entry_rows(self.master.matrix)
        sides = np.maximum(*(np.abs(finite_or_zero(side)) for side in (master.row_lower, master.row_upper)))
        is_share = ((master.cost == 0) & ~master.integer)[matrix.indices]
        counts, even = row_sums(matrix, is_share)[rows], np.full(len(master.cost), np.inf)
        fits = is_share & (counts > 2) & (sides[rows] > 0)
        np.minimum.at(even, matrix.indices[fits], sides[rows[fits]] / np.abs(counts * matrix.data)[fits])
        return even

    @cached_property
    def influence(self) -> Influence:
        """Of a user's own subproblems nothing is known, so any move may hurt them."""
        hurts = np.full((2, len(self.master_columns)), not self.families)
        for family in self.families:
            T = family.T.matrix
            has_lower, has_upper = (
                np.repeat(np.tile(np.isfinite(side[0]), family.T.copies), row_lengths(T))
                for side in (family.row_lower, family.row_upper)
            )
            hurts[0, T.indices[np.where(T.data > 0, has_upper, has_lower)]] = True
            hurts[1, T.indices[np.where(T.data > 0, has_lower, has_upper)]] = True
            if family.link is not None and family.slope is not None:
                column, linked = family.link.first_entries()[0], family.link.counts() > 0
                for direction, slopes in enumerate((family.slope < 0, family.slope > 0)):
                    hurts[direction, column[linked & (slopes.any(axis=0) if len(column) == 1 else slopes)]] = True
        return Influence(self.master, *hurts)
