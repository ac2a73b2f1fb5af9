"""Finds time in the pattern of a matrix: the distance from one end of a block, and the narrowest cuts across it."""

import numpy as np
import scipy.sparse as sp
from scipy.sparse.csgraph import breadth_first_order, dijkstra, maximum_flow

from scipbenders.util.arrays import Array, Matrix, entry_rows, first_of_each


def steps_from_one_end(matrix: Matrix, block_of_row: Array) -> Array:
    """Counts the steps from row to row, through the columns. An end of a block is the farthest row from another."""
    graph = sp.block_array([[None, matrix], [matrix.T, None]], format="csr")
    graph.data[:] = 1.0
    sources = first_of_each(block_of_row)
    for _ in range(2):
        steps = dijkstra(graph, indices=sources, min_only=True)[: matrix.shape[0]].astype(int) // 2
        farthest_first = np.argsort(-steps, kind="stable")
        sources = farthest_first[first_of_each(block_of_row[farthest_first])]
    return steps


def minimum_cut(matrix: Matrix, offset: Array, window: int) -> Array:
    """Returns a mask of the fewest columns between the rows that are a window before a cut and those a window after it.

    `offset` has the steps from each row's cut to that row. All cuts are found at once, as one maximum flow.
    """
    rows = np.flatnonzero(np.abs(offset) <= window)
    part = matrix[rows]
    columns, column_of_entry = np.unique(part.indices, return_inverse=True)
    height, width = len(rows), len(columns)
    row_of_entry = entry_rows(part)

    # A column is an arc of capacity one, from its entrance to its exit.
    entrances = height + np.arange(width)
    exits = entrances + width
    source = height + 2 * width
    sink = source + 1
    early = np.flatnonzero(offset[rows] == -window)
    late = np.flatnonzero(offset[rows] == window)
    tails = np.r_[entrances, row_of_entry, exits[column_of_entry], np.full(len(early), source), late]
    heads = np.r_[exits, entrances[column_of_entry], row_of_entry, early, np.full(len(late), sink)]
    capacities = np.where(np.arange(len(tails)) < width, 1, width + 1).astype(np.int32)
    graph = sp.csr_array((capacities, (tails.astype(np.int32), heads.astype(np.int32))), shape=(sink + 1, sink + 1))

    residual = graph - maximum_flow(graph, source, sink).flow
    residual.eliminate_zeros()
    is_reached = np.zeros(sink + 1, bool)
    is_reached[breadth_first_order(residual, source, return_predecessors=False)] = True
    is_cut = np.zeros(matrix.shape[1], bool)
    is_cut[columns[is_reached[entrances] & ~is_reached[exits]]] = True
    return is_cut
