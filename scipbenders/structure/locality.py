"""Which blocks see each master column.

A column is local if at most two blocks see it, as with a block's share of a cap, or a storage level between two pieces
of a year. Any other column, such as a capacity, is common.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np
import scipy.sparse as sp
from scipy.sparse.csgraph import depth_first_order

from scipbenders.structure.family import Family
from scipbenders.util.arrays import Array, entry_rows, label_range

_NO_BLOCK = np.iinfo(int).max


@dataclass(frozen=True)
class Locality:
    """For each master column, how many blocks see it, and the lowest and the highest of their numbers."""

    count: Array
    first: Array
    last: Array

    @classmethod
    def unseen(cls, width: int) -> "Locality":
        return cls(np.zeros(width, int), np.full(width, _NO_BLOCK), np.full(width, -1))

    @classmethod
    def of(cls, family: Family) -> "Locality":
        width = family.T.matrix.shape[1]
        is_seen_by_all = np.zeros(width, bool)
        pairs = [np.zeros(0, int)]
        for coupling in filter(None, (family.T, family.link, family.perspective)):
            if coupling.copies == 1:
                is_seen_by_all[coupling.matrix.indices] = True
            else:
                pairs.append(entry_rows(coupling.matrix) // coupling.rows * width + coupling.matrix.indices)
        members, columns = np.divmod(np.unique(np.concatenate(pairs)), max(width, 1))
        first, last = label_range(family.blocks[members], columns, width)
        return cls(
            np.where(is_seen_by_all, len(family), np.bincount(columns, minlength=width)),
            np.where(is_seen_by_all, family.blocks.min(), first),
            np.where(is_seen_by_all, family.blocks.max(), last),
        )

    @classmethod
    def joined(cls, parts: Sequence["Locality"]) -> "Locality":
        return cls(
            np.sum([part.count for part in parts], axis=0),
            np.min([part.first for part in parts], axis=0),
            np.max([part.last for part in parts], axis=0),
        )

    @cached_property
    def is_local(self) -> Array:
        return (self.count == 1) | (self.count == 2)

    @property
    def is_between_blocks(self) -> Array:
        return self.is_local & (self.first != self.last)

    def in_groups(self, group_of_block: Array) -> "Locality":
        """Returns it with groups of blocks in place of the blocks. A column whose blocks have no group is unseen."""
        ends = np.full((2, len(self.count)), -1)
        ends[:, self.is_local] = group_of_block[self.first[self.is_local]], group_of_block[self.last[self.is_local]]
        count = np.where(self.is_local & (ends.min(axis=0) < 0), 0, self.count)
        return Locality(count, ends.min(axis=0), ends.max(axis=0))

    def spans(self, position_of_block: Array) -> tuple[Array, Array]:
        """Returns for each local column the earlier and the later of the positions of its blocks."""
        of_first = position_of_block[self.first[self.is_local]]
        of_last = position_of_block[self.last[self.is_local]]
        return np.minimum(of_first, of_last), np.maximum(of_first, of_last)

    def order_along_chains(self, blocks: int) -> Array:
        """Returns the blocks in an order in which those that share a local column follow each other."""
        first = self.first[self.is_between_blocks]
        last = self.last[self.is_between_blocks]
        # A further vertex leads to every block, so that one search finds all chains.
        tails = np.r_[first, last, np.full(blocks, blocks)]
        heads = np.r_[last, first, np.arange(blocks)]
        graph = sp.csr_array((np.ones(len(tails)), (tails, heads)), shape=(blocks + 1, blocks + 1))
        return depth_first_order(graph, blocks, return_predecessors=False)[1:]
