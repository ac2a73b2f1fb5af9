"""Splits a row over many blocks, such as an emission cap: each block gets a share, which is a master column."""

import numpy as np
import scipy.sparse as sp

from scipbenders.model.names import Names
from scipbenders.model.problem import Problem
from scipbenders.transform.step import Step
from scipbenders.util.arrays import Array, Matrix, entries_where, entry_rows, first_of_each, least_activity
from scipbenders.util.sums import activity_sizes, without_residue
from scipbenders.util.words import counted


class SplitLinkingRows(Step):
    """`Σ a_k y_k <= b` becomes `a_k y_k <= q_k` and `Σ q_k <= b`. The new rows and columns come last.

    `blocks` has the block of each column, or -1, and `share_blocks` that of each new row.
    """

    def __init__(self, problem: Problem, rows: Array, blocks: Array) -> None:
        matrix, (height, width) = problem.matrix, problem.matrix.shape
        self._height, self._width = height, width
        moves = np.isin(np.arange(height), rows)[entry_rows(matrix)] & (blocks[matrix.indices] >= 0)
        row, column = entry_rows(matrix)[moves], matrix.indices[moves]
        share = np.unique(row * (blocks.max() + 1) + blocks[column], return_inverse=True)[1]
        firsts = first_of_each(share)
        owner, self.share_blocks, count = row[firsts], blocks[column[firsts]], len(firsts)
        self._parts = parts = sp.csr_array((matrix.data[moves], (share, column)), shape=(count, width))
        totals = sp.csr_array((np.ones(count), (owner, np.arange(count))), shape=(height, count))
        row_names = problem.row_names
        names = Names(
            count, lambda: [f"{row_names[i]}#share{k}" for i, k in zip(owner, self.share_blocks, strict=True)]
        )
        self.model: Problem = problem.replace(
            matrix=sp.block_array(
                [[entries_where(matrix, ~moves), totals], [parts, -sp.eye_array(count)]], format="csr"
            ),
            row_lower=np.r_[problem.row_lower, np.where(np.isfinite(problem.row_lower[owner]), 0.0, -np.inf)],
            row_upper=np.r_[problem.row_upper, np.where(np.isfinite(problem.row_upper[owner]), 0.0, np.inf)],
            cost=np.r_[problem.cost, np.zeros(count)],
            lower=np.r_[problem.lower, _least_values(parts, problem)],
            upper=np.r_[problem.upper, -_least_values(-parts, problem)],
            integer=np.r_[problem.integer, np.zeros(count, bool)],
            names=problem.names + names,
            row_names=row_names + names,
        )
        self.summary = f"split {counted(len(rows), 'linking row')} into {counted(count, 'share')}"

    def apply_to_point(self, point: Array) -> Array:
        return np.r_[point, self._parts @ point]

    def apply_to_columns(self, labels: Array) -> Array:
        return np.r_[labels, np.full(len(self.share_blocks), -1)]

    def undo_point(self, point: Array) -> Array:
        return point[: self._width]

    def undo_columns(self, labels: Array) -> Array:
        return self.undo_point(labels)

    def undo_duals(self, duals: Array) -> Array:
        """A share at its bound has all its columns at theirs, whose reduced costs take up the difference."""
        return duals[: self._height]


def _least_values(parts: Matrix, problem: Problem) -> Array:
    box = problem.lower, problem.upper
    return without_residue(least_activity(parts, *box), activity_sizes(parts, *box))
