"""The block of each column, from the labels that decomposition files give to rows or to columns."""

import numpy as np

from scipbenders.model.problem import Problem
from scipbenders.structure.partition.partition import MASTER
from scipbenders.util.arrays import Array, entries_where, entry_rows, label_range
from scipbenders.util.errors import InputError


def from_row_labels(problem: Problem, labels: Array, in_master: Array, splits_master_rows: bool = False) -> Array:
    """A column in two blocks is a master column. So is one in a master row, unless such rows are to be split."""
    matrix = problem.binding_matrix()
    if splits_master_rows:
        matrix = entries_where(matrix, labels[entry_rows(matrix)] != MASTER)
    lowest, highest = label_range(labels[entry_rows(matrix)], matrix.indices, matrix.shape[1])
    return np.where((lowest == highest) & ~in_master, highest, MASTER)


def refuse_joined_blocks(problem: Problem, labels: Array) -> None:
    matrix = problem.binding_matrix()
    in_block = labels[matrix.indices] != MASTER
    columns, rows = matrix.indices[in_block], entry_rows(matrix)[in_block]
    lowest, highest = label_range(labels[columns], rows, matrix.shape[0])
    for row in np.flatnonzero(lowest < highest)[:1]:
        first, second = (
            problem.names[columns[(rows == row) & (labels[columns] == end[row])][0]] for end in (lowest, highest)
        )
        raise InputError(
            f"the blocks are not independent: row {problem.row_names[row]!r} joins {first!r} and {second!r}"
        )


def renumbered(labels: Array, in_master: Array) -> Array:
    """With more columns in the master, and no gaps among the blocks."""
    labels = np.where(in_master, MASTER, labels)
    return np.searchsorted(np.unique(np.r_[MASTER, labels]), labels) - 1
