"""Cuts a long block, in which storage or inventory ties each period to the next, at a few of its levels.

The distance from one end stands in for time. Around evenly spaced distances, a minimum cut finds the fewest columns
whose removal parts the earlier rows from the later ones.
"""

from collections.abc import Iterator

import numpy as np
import scipy.sparse as sp
from scipy.sparse.csgraph import breadth_first_order, dijkstra, maximum_flow

from scipbenders.structure.partition.partition import Partition
from scipbenders.util.arrays import Array, Matrix, dot, entries_where, entry_rows, first_of_each, row_lengths

WORTHWHILE = 0.85  # of the price so far
_SHORTEST_PIECE = 400  # columns
_CUT_COUNTS = (1, 3, 6, 10, 16, 25, 40, 64, 100)
_LONGEST_ROWS = 30  # around the average entry; long rows bring every column near every other
_WINDOW = 3  # steps from row to row, to either side of a cut


def cuts_through_chains(partition: Partition) -> Iterator[Partition]:
    """Partitions with more and more cuts, for as long as that pays."""
    matrix, is_long = partition.pattern.matrix, np.r_[partition.sizes >= 2 * _SHORTEST_PIECE, False]
    halved = np.r_[partition.sizes / np.where(is_long[:-1], 2, 1), partition.sizes[is_long[:-1]] / 2]
    price = partition.pattern.price
    if price(partition.width + is_long.sum(), halved) >= WORTHWHILE * price(partition.width, partition.sizes):
        return  # not even at one level for each
    long = entries_where(matrix, is_long[partition.blocks][matrix.indices])
    long = long if partition.long_rows is None else entries_where(long, ~partition.long_rows[entry_rows(long)])
    if dot(lengths := row_lengths(long).astype(float), lengths) > _LONGEST_ROWS * long.nnz:
        return
    rows = np.flatnonzero(row_lengths(long))
    long, best = long[rows], partition
    block_of_row = partition.blocks[long.indices[long.indptr[:-1]]]
    steps = _steps_from_one_end(long, block_of_row)
    length = np.zeros(len(is_long), int)
    np.maximum.at(length, block_of_row, steps)
    for cuts in _CUT_COUNTS:
        spacing = length[block_of_row] / (cuts + 1)
        if partition.sizes.max() / (cuts + 1) < _SHORTEST_PIECE or spacing.max() <= 2 * _WINDOW + 2:
            break
        place = np.clip(np.round(steps / np.maximum(spacing, 1)), 1, cuts)
        offset = np.where(spacing > 2 * _WINDOW + 2, steps - np.round(place * spacing), np.inf)
        candidate = partition.with_columns(partition.columns | _separator(long, offset))
        if candidate.price >= best.price:
            break
        if (best := candidate).price < WORTHWHILE * partition.price:
            yield best


def _steps_from_one_end(matrix: Matrix, block_of_row: Array) -> Array:
    """An end is the row that is farthest from any other."""
    graph = sp.block_array([[None, matrix], [matrix.T, None]], format="csr")
    graph.data[:] = 1.0
    sources = first_of_each(block_of_row)
    for _ in range(2):
        steps = dijkstra(graph, indices=sources, min_only=True)[: matrix.shape[0]].astype(int) // 2
        farthest_first = np.argsort(-steps, kind="stable")
        sources = farthest_first[first_of_each(block_of_row[farthest_first])]
    return steps


def _separator(matrix: Matrix, offset: Array) -> Array:
    """A mask of the fewest columns between the rows a window before their cut and those a window after it."""
    rows = np.flatnonzero(np.abs(offset) <= _WINDOW)
    part = matrix[rows]
    columns, column_of_entry = np.unique(part.indices, return_inverse=True)
    # A column is an arc of capacity one, from its entrance to its exit.
    height, width, row_of_entry = len(rows), len(columns), entry_rows(part)
    entrance, leave = height + np.arange(width), height + width + np.arange(width)
    source, sink = height + 2 * width, height + 2 * width + 1
    early, late = np.flatnonzero(offset[rows] == -_WINDOW), np.flatnonzero(offset[rows] == _WINDOW)
    tails = np.r_[entrance, row_of_entry, leave[column_of_entry], np.full(len(early), source), late]
    heads = np.r_[leave, entrance[column_of_entry], row_of_entry, early, np.full(len(late), sink)]
    capacities = np.where(np.arange(len(tails)) < width, 1, width + 1).astype(np.int32)
    graph = sp.csr_array((capacities, (tails.astype(np.int32), heads.astype(np.int32))), shape=(sink + 1, sink + 1))
    residual = graph - maximum_flow(graph, source, sink).flow
    residual.eliminate_zeros()
    reached = np.isin(np.arange(sink + 1), breadth_first_order(residual, source, return_predecessors=False))
    return np.isin(np.arange(matrix.shape[1]), columns[reached[entrance] & ~reached[leave]])
