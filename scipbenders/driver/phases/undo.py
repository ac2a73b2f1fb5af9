"""Phase 5: takes a point, or the blocks, back to the columns of the user's model."""

import numpy as np

from scipbenders.model.any_model import whole_problem
from scipbenders.structure.partition.partition import MASTER
from scipbenders.transform.step import REMOVED, Reformulation
from scipbenders.util.arrays import Array, entries_where, entry_rows, label_range


def undone_point(reformulation: Reformulation, point: Array) -> Array:
    """It is clipped and rounded first, so that the columns that are worked out from it fit their rows."""
    return reformulation.undo_point(reformulation.model.cleaned(point) if reformulation.steps else point)


def undone_blocks(reformulation: Reformulation, blocks: Array) -> Array:
    """A column that the presolve removed goes with the columns in its rows, if they are all in one block."""
    blocks = reformulation.undo_columns(blocks)
    matrix = whole_problem(reformulation.original).matrix
    while (blocks == REMOVED).any():
        known = entries_where(matrix, blocks[matrix.indices] >= 0)
        lowest, highest = label_range(blocks[known.indices], entry_rows(known), matrix.shape[0])
        rows = entry_rows(matrix)
        told = (blocks[matrix.indices] == REMOVED) & (lowest == highest)[rows]
        lowest, highest = label_range(highest[rows[told]], matrix.indices[told], len(blocks))
        found = np.where(lowest == highest, highest, MASTER)
        blocks = np.where((blocks == REMOVED) & ((highest >= 0) | (100 * told.sum() < len(blocks))), found, blocks)
    return blocks
