"""Splits a problem into a master and independent blocks, and sorts the blocks into families."""

from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np

from scipbenders.model.problem import Problem
from scipbenders.structure.canonical import canonical_keys
from scipbenders.structure.coupling import Coupling
from scipbenders.structure.decomposition import Decomposition
from scipbenders.structure.family import Family, shared, weighted
from scipbenders.structure.partition.partition import MASTER
from scipbenders.util.arrays import Array, entries_where, entry_rows, equal_groups, label_range, row_lengths, row_sums
from scipbenders.util.clock import Clock

MOST_FAMILIES = 64  # each costs Python time in every round; past this, lone blocks are bundled


@dataclass(frozen=True)
class BlockLabels:
    """The block of each column and row, or MASTER."""

    columns: Array
    rows: Array

    @property
    def count(self) -> int:
        return int(self.columns.max(initial=MASTER)) + 1


def labels_by_columns(problem: Problem, columns: Array) -> BlockLabels:
    """A row goes with the block of its columns, or to the master if it has several or none."""
    matrix = problem.binding_matrix()
    inside = entries_where(matrix, columns[matrix.indices] != MASTER)
    lowest, highest = label_range(columns[inside.indices], entry_rows(inside), matrix.shape[0])
    return BlockLabels(columns, np.where(lowest == highest, highest, MASTER))


def split_into_families(problem: Problem, block_labels: BlockLabels, clock: Clock) -> Decomposition:
    """Where that would give too many families, the blocks of the smaller ones are bundled."""
    layout = layout_of(problem, block_labels, clock)
    if len(layout.groups) > MOST_FAMILIES:
        layout = Layout(problem, _bundled(block_labels, layout.groups), layout.keys)
    return replace(layout.decomposition(clock), independent_blocks=block_labels.count)


def layout_of(problem: Problem, block_labels: BlockLabels, clock: Clock) -> "Layout":
    """Keeps the order of each block's rows and columns, unless another order shows that more blocks are alike."""
    layout = Layout(problem, block_labels)
    clock.check()
    if len(layout.groups) <= max(2 * layout.shapes() + 2, block_labels.count / 2):
        return layout
    reordered = Layout(problem, block_labels, _canonical_keys(problem, block_labels))
    return reordered if len(reordered.groups) < len(layout.groups) else layout


class Layout:
    """The matrix, permuted once so that every block is a slice of its raw arrays.

    `keys` order the rows and the columns within a block. `groups` has the blocks of each family.
    """

    def __init__(self, problem: Problem, block_labels: BlockLabels, keys: tuple[Array, Array] | None = None) -> None:
        self._problem = problem
        self._block_labels = block_labels
        self.keys = keys
        self.master_columns = np.flatnonzero(block_labels.columns == MASTER)
        column_keys, self._is_root = keys and keys[1], np.zeros(len(problem.cost), bool)
        if problem.squares:  # the epigraph variables come last, in the order of their roots
            ranks = np.arange(len(problem.cost)) if keys is None else np.argsort(np.argsort(keys[1], kind="stable"))
            ranks[problem.squares.epigraphs] = len(ranks) + ranks[problem.squares.roots]
            column_keys, self._is_root[problem.squares.roots] = ranks, True
        self.columns, self.column_starts = _in_block_order(block_labels.columns, block_labels.count, column_keys)
        self._rows, self._row_starts = _in_block_order(block_labels.rows, block_labels.count, keys and keys[0])
        block_rows = problem.matrix[self._rows]
        self._W, self._T = block_rows[:, self.columns], block_rows[:, self.master_columns]
        self._W.sort_indices()
        self._entry_starts = self._W.indptr[self._row_starts]
        self._row_lengths = row_lengths(self._W)
        self._row_kinds = _kinds(problem.row_lower, problem.row_upper)[self._rows]
        kinds = _kinds(problem.lower, problem.upper) + 4 * problem.integer + 8 * self._is_root
        self._column_kinds = kinds[self.columns].astype(np.int8)
        self.groups = list(self._alike())

    def decomposition(self, clock: Clock) -> Decomposition:
        families = [self._family(blocks) for blocks in clock.watching(self.groups)]
        master_rows = np.flatnonzero(self._block_labels.rows == MASTER)
        master = self._problem.restricted(master_rows, self.master_columns)
        columns = self.master_columns, self.columns, self.column_starts
        row_order = np.r_[master_rows, self._rows]
        return Decomposition(master, families, *columns, self._block_labels.count, row_order=row_order)

    def rows_by_block(self) -> list[Array]:
        """Returns the problem's rows of each block, in the order that they have in its family."""
        return np.split(self._rows, self._row_starts[1:-1])

    def shapes(self) -> int:
        """How many different sizes the blocks have."""
        return len(np.unique(np.diff(self._entry_starts) * len(self._rows) + np.diff(self._row_starts)))

    def _alike(self) -> Iterator[Array]:
        """Groups the blocks that have the same matrix and the same kinds of rows and columns."""
        sizes = (np.diff(starts).tolist() for starts in (self._row_starts, self.column_starts, self._entry_starts))
        for blocks in equal_groups(zip(*sizes, strict=True)):
            rows, columns, entries = self._spans(blocks)
            parts = (
                self._row_lengths[rows],
                self._row_kinds[rows],
                self._column_kinds[columns],
                self._W.indices[entries] - columns[:, :1],
                self._W.data[entries],
            )
            differing = [part for part in parts if (part != part[0]).any()]
            for members in equal_groups(b"".join(part[k].tobytes() for part in differing) for k in range(len(blocks))):
                yield blocks[members]

    def _family(self, blocks: Array) -> Family:
        problem = self._problem
        rows, columns, _ = self._spans(blocks)
        W = self._W[rows[0, 0] : rows[0, -1] + 1, columns[0, 0] : columns[0, -1] + 1]
        T = Coupling(self._T[rows.ravel()], rows.shape[1])
        rows, columns = self._rows[rows], self.columns[columns]
        return Family(
            blocks,
            *weighted(problem.cost[columns], np.ones(len(blocks))),
            W=W,
            T=T,
            row_lower=shared(problem.row_lower[rows]),
            row_upper=shared(problem.row_upper[rows]),
            lower=shared(problem.lower[columns]),
            upper=shared(problem.upper[columns]),
            integer=problem.integer[columns[0]],
            roots=np.flatnonzero(self._is_root[columns[0]]) if self._is_root[columns[0]].any() else None,
        )

    def _spans(self, blocks: Array) -> list[Array]:
        """The rows, columns and entries of blocks of one size, a line for each block."""
        return [
            starts[blocks][:, None] + np.arange(starts[blocks[0] + 1] - starts[blocks[0]])
            for starts in (self._row_starts, self.column_starts, self._entry_starts)
        ]


def _in_block_order(labels: Array, count: int, keys: Array | None) -> tuple[Array, Array]:
    inside = np.flatnonzero(labels != MASTER)
    if keys is not None:
        inside = inside[np.argsort(keys[inside], kind="stable")]
    starts = np.r_[0, np.cumsum(np.bincount(labels[inside], minlength=count))]
    return inside[np.argsort(labels[inside], kind="stable")], starts


def _canonical_keys(problem: Problem, block_labels: BlockLabels) -> tuple[Array, Array]:
    """A row is also known by those of its master columns that most blocks hold."""
    matrix, in_block = problem.matrix, block_labels.columns != MASTER
    T = entries_where(matrix, ~in_block[matrix.indices])
    is_common = np.bincount(T.indices, minlength=len(in_block)) >= block_labels.count / 2
    row_traits = _kinds(problem.row_lower, problem.row_upper) + 4 * row_sums(T, 1 + is_common[T.indices] * T.indices)
    column_traits = _kinds(problem.lower, problem.upper) + 4 * problem.integer + 8 * problem.in_squares
    W, blocks = entries_where(matrix, in_block[matrix.indices]), (block_labels.rows, block_labels.columns)
    return canonical_keys(W, (row_traits, column_traits), blocks, problem.cost + 0.0)


def _kinds(lower: Array, upper: Array) -> Array:
    return (np.isfinite(lower) + 2 * np.isfinite(upper)).astype(np.int8)


def _bundled(block_labels: BlockLabels, groups: list[Array]) -> BlockLabels:
    """Keeps the largest families, and merges the other blocks into a limited number of bundles."""
    kept = MOST_FAMILIES // 2
    lone = np.sort(np.concatenate(sorted(groups, key=len, reverse=True)[kept:]))
    labels = np.arange(block_labels.count)
    labels[lone] = block_labels.count + np.arange(len(lone)) * kept // len(lone)
    labels = np.r_[np.unique(labels, return_inverse=True)[1], MASTER]
    return BlockLabels(labels[block_labels.columns], labels[block_labels.rows])
