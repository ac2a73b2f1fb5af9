"""A master and its blocks."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property

import numpy as np

from scipbenders.model.problem import Problem
from scipbenders.structure.budget import BudgetRow
from scipbenders.structure.family import Family
from scipbenders.structure.influence import Influence
from scipbenders.structure.traits import Traits
from scipbenders.util.arrays import (
    Array,
    entry_rows,
    finite_or_zero,
    row_sums,
    spread,
    typical_size,
)
from scipbenders.util.words import sized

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
    twins: tuple[Array, Array] | None = None  # for each block before merging, its block now and its part of that weight
    row_order: Array | None = None  # the model's rows, the master's first and then block after block, unless so already
    budget: BudgetRow | None = None  # with one, all costs here are that row's, and it holds the objective
    elsewhere: Traits | None = None  # in place of the families, where other processes hold them
    digests: tuple[str, ...] = ()  # of each block that is held there, if a later solve is to compare them

    @cached_property
    def traits(self) -> Traits:
        return self.elsewhere or Traits.of(self.families, self.master)

    @property
    def knows_its_blocks(self) -> bool:
        """It does not if they are the user's own subproblems."""
        return bool(self.families or self.elsewhere)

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
        return self.traits.has_integers

    @property
    def has_squares(self) -> bool:
        return any(family.roots is not None for family in self.families)

    @cached_property
    def may_leave_gap(self) -> bool:
        """Whether the search relaxes the integer blocks. Cuts close their gap only under binary master columns."""
        is_integer = any(family.integer.any() for family in self.families)
        return is_integer and not self.master.is_binary_in(self.influence.linked)

    @property
    def nonzeros(self) -> int:
        """Of the master and of the blocks' own columns."""
        return self.master.matrix.nnz + self.traits.nonzeros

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

    def assemble_duals(self, of_master: Array, multipliers: Mapping[int, Array], weight_of_costs: float) -> Array:
        """Returns the duals of all rows of the model, from those of the master and the multipliers of the blocks."""
        of_blocks: dict[int, Array] = {}
        for family in self.families:
            of_blocks |= family.stated_duals(multipliers, weight_of_costs)
        blocks, parts = self.twins or (np.arange(self.block_count), np.ones(self.block_count))
        pairs = zip(blocks.tolist(), parts.tolist(), strict=True)
        duals = np.concatenate([of_master, *(part * of_blocks[block] for block, part in pairs)])
        return duals if self.row_order is None else spread(duals, self.row_order, len(duals), 0.0)

    def block_order(self) -> Array:
        """The rank of each block, with those that hold the same single master column next to each other."""
        columns = spread(self.traits.lone_columns, self.traits.blocks, self.block_count, -1)
        return np.argsort(np.argsort(columns, kind="stable"))

    def reach(self) -> Array:
        """A generous guess at each master column's value: what it takes to meet a block's largest demand."""
        demand, even = self.traits.demand, self._even_shares()
        return np.where(np.isfinite(even), even, _AMPLE * (demand or 1.0) / self._typical_couplings)

    def price_of_capacity(self) -> float:
        """What it typically costs the master to move a side of a block by one."""
        return typical_size(self.master.cost / self._typical_couplings)

    @cached_property
    def _typical_couplings(self) -> Array:
        totals, counts = self.traits.couplings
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
        return Influence(self.master, *(self.traits.hurts | (not self.knows_its_blocks)))
