"""A partition, the blocks that it leaves, and a rough guess at the time that Benders would take with it."""

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from scipbenders.util.arrays import Array, Matrix, components, entries_where, entry_rows, label_range

MASTER = -1
WORTHWHILE = 0.85  # a wider master must bring the price down to this fraction
_ROUNDS_WITHOUT_COLUMNS = 20  # to which each master column adds one
_LP_GROWTH = 1.5  # the power of its size that an LP takes
_FREE_SIZE = 30  # smaller blocks are no cheaper per column
LARGE_BLOCK = 10_000  # columns, beyond which an LP takes the square of its size
_WEIGHT_OF_LOCAL = 0.25  # of a share or a level, beside another master column: only one or two blocks see it
_WORK_OF_CENTRE = 8.0  # of the master for each piece of a chain, over the square of the columns that the piece sees
_WORK_OF_LP = 50.0  # of the master's LP, over the square of all levels
_MIP_OVER_LP = 10.0


@dataclass(frozen=True)
class Pattern:
    """All that a partition is judged by: where the entries are, and which columns are integer."""

    matrix: Matrix
    integer: Array
    large_block: float = LARGE_BLOCK

    def price(self, width: float, sizes: Array, hardness: Array | float = 1.0, of_master: float = 0.0) -> float:
        """Rounds, times the time of one. Only the ratios of prices have a meaning."""
        per_column = np.maximum(sizes, _FREE_SIZE) * np.maximum(sizes / self.large_block, 1.0)
        per_round = (hardness * sizes) @ per_column ** (_LP_GROWTH - 1) + width**_LP_GROWTH + of_master
        return float((_ROUNDS_WITHOUT_COLUMNS + width) * per_round)

    @cached_property
    def column_counts(self) -> Array:
        return np.bincount(self.matrix.indices, minlength=len(self.integer))

    def without(self, columns: Array) -> Matrix:
        return entries_where(self.matrix, ~columns[self.matrix.indices])

    def partition(self, columns: Array, rows: Array | None = None) -> "Partition":
        """With these master columns, and those of the rows that still join blocks. Both are masks."""
        inner = self.without(columns)
        inner = inner if rows is None else entries_where(inner, ~rows[entry_rows(inner)])
        in_block = np.bincount(inner.indices, minlength=len(columns)) > 0  # a column in no row needs no LP
        labels = components(inner)[0]
        numbers = np.cumsum(np.bincount(labels[in_block], minlength=len(labels)) > 0) - 1
        blocks = np.where(in_block, numbers[labels], MASTER)
        return Partition(self, blocks, np.zeros(inner.shape[0], bool), 0) if rows is None else self.around(blocks, rows)

    def around(self, blocks: Array, suspects: Array | None = None) -> "Partition":
        """With the blocks given. Only the suspects among the rows can be linking ones."""
        rows = np.arange(self.matrix.shape[0]) if suspects is None else np.flatnonzero(suspects)
        part = self.matrix[rows]
        part = entries_where(part, blocks[part.indices] != MASTER)
        pairs = np.unique(rows[entry_rows(part)] * len(blocks) + blocks[part.indices])
        shares = np.bincount(pairs // len(blocks), minlength=self.matrix.shape[0])
        return Partition(self, blocks, shares > 1, int(shares[shares > 1].sum()), suspects)


@dataclass(frozen=True)
class Partition:
    """The block of each column, or MASTER, and a mask of the linking rows."""

    pattern: Pattern
    blocks: Array
    rows: Array
    shares: int  # pairs of a linking row and a block in it; none where the rows are set aside
    long_rows: Array | None = None  # left out while the blocks were found; one may lie within a single block
    levels: int = 0  # the master's columns that were taken to cut through chains

    @cached_property
    def columns(self) -> Array:
        return self.blocks == MASTER

    @cached_property
    def width(self) -> int:
        """Of the master, without the columns that are in no row."""
        return int(np.count_nonzero(self.columns & (self.pattern.column_counts > 0))) + self.shares

    @cached_property
    def sizes(self) -> Array:
        return np.bincount(self.blocks[~self.columns])

    @cached_property
    def has_integers(self) -> Array:
        """For each block."""
        return np.bincount(self.blocks[~self.columns & self.pattern.integer], minlength=len(self.sizes)) > 0

    @cached_property
    def price(self) -> float:
        return self.price_with(self.sizes, self.has_integers, self.levels, self.shares)

    def price_with(self, sizes: Array, has_integers: Array, levels: float, shares: float) -> float:
        """Returns the price that it would have with other blocks, levels and shares."""
        common = self._common
        # In a tree, every node's LP pays for all levels.
        width = common + _WEIGHT_OF_LOCAL * shares + (1.0 if self.pattern.integer.any() else _WEIGHT_OF_LOCAL) * levels
        of_master = 0.0
        if levels:
            of_centre = _WORK_OF_CENTRE * len(sizes) * (common + 2 * levels / len(sizes)) ** 2
            of_master = of_centre + _WORK_OF_LP * levels**2
        return self.pattern.price(width, sizes, np.where(has_integers, _MIP_OVER_LP, 1.0), of_master)

    @property
    def seen_by_block(self) -> float:
        """How many of the master's columns a block sees, if it sees all but the others' levels and shares."""
        local = (2 * self.levels + self.shares) / max(len(self.sizes), 1)
        return self._common + local

    @property
    def _common(self) -> int:
        """How many of the master's columns are neither levels nor shares."""
        return self.width - self.levels - self.shares

    def with_rows_set_aside(self) -> "Partition":
        return replace(self, shares=0)

    def with_columns(self, columns: Array) -> "Partition":
        return replace(self.pattern.partition(columns, self.long_rows), levels=self.levels)

    def pruned(self, forced: Array) -> "Partition":
        """Gives back the columns that touch one block alone, and only in rows of that block."""
        matrix, rows = self.pattern.matrix, entry_rows(self.pattern.matrix)
        block_of_row = np.full(matrix.shape[0], MASTER)
        np.maximum.at(block_of_row, rows, np.where(self.rows[rows], MASTER, self.blocks[matrix.indices]))
        candidates = (self.columns & ~forced)[matrix.indices]
        lowest, highest = label_range(block_of_row[rows[candidates]], matrix.indices[candidates], len(forced))
        local = (lowest == highest) & (highest >= 0) & (len(self.sizes) > 1)
        return self.with_columns(self.columns & ~local) if local.any() else self

    def with_satellites(self) -> "Partition":
        """First-stage columns that enter no scenario form small blocks of their own. They belong to the master."""
        sizes = self.sizes[self.blocks[~self.columns]]
        small = 4 * sizes < np.median(sizes) if len(sizes) else sizes > 0
        if not 0 < small.sum() <= max(self.width, sizes.max(initial=0)):
            return self
        columns = self.columns.copy()
        columns[np.flatnonzero(~self.columns)[small]] = True
        return self.with_columns(columns)
