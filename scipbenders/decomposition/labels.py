"""Partitions from the labels that decomposition files give to rows or to columns."""

import numpy as np

from scipbenders.base.arrays import Array, entry_rows, label_range, row_sums
from scipbenders.base.errors import InputError
from scipbenders.base.words import Note
from scipbenders.decomposition.choice import with_forced_columns
from scipbenders.decomposition.split import MASTER, Partition
from scipbenders.model.problem import Problem


def from_row_labels(problem: Problem, labels: Array, in_master: Array, note: Note) -> Partition:
    """A column in a master row, or in two blocks, is a master column."""
    matrix = problem.binding_matrix()
    lowest, highest = label_range(labels[entry_rows(matrix)], matrix.indices, matrix.shape[1])
    return from_column_labels(problem, np.where((lowest == highest) & ~in_master, highest, MASTER), note)


def blocks_beside_linking_rows(problem: Problem, labels: Array, in_master: Array) -> tuple[Array, Array]:
    """The other reading of row labels: a mask of the master rows that link blocks, and the block of each column."""
    matrix = problem.binding_matrix()
    in_block_row = labels[entry_rows(matrix)] != MASTER
    lowest, highest = label_range(
        labels[entry_rows(matrix)][in_block_row], matrix.indices[in_block_row], len(in_master)
    )
    in_block = (lowest == highest) & ~in_master & ~problem.integer
    blocks = np.full(len(in_block), MASTER)
    blocks[in_block] = np.unique(highest[in_block], return_inverse=True)[1]
    return (labels == MASTER) & (row_sums(matrix, in_block[matrix.indices]) > 0), blocks


def from_column_labels(problem: Problem, labels: Array, note: Note) -> Partition:
    matrix = problem.binding_matrix()
    in_no_row = np.bincount(matrix.indices, minlength=len(labels)) == 0
    labels = np.where(with_forced_columns(problem, labels == MASTER, note) | in_no_row, MASTER, labels)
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
    used = np.unique(np.r_[MASTER, labels])
    return Partition(np.searchsorted(used, labels) - 1, np.searchsorted(used, highest) - 1)
