"""Cuts chains where they were cut when checkpoints had version 1, which knows its master only by a digest."""

from collections.abc import Iterator

import numpy as np

from scipbenders.structure.partition.partition import Partition
from scipbenders.structure.partition.time_axis import minimum_cut, steps_from_one_end
from scipbenders.util.arrays import dot, entries_where, entry_rows, row_lengths

_WORTHWHILE = 0.85
_CAN_GAIN = 4.0
_SHORTEST_PIECE = 400
_CUT_COUNTS = (1, 3, 6, 10, 16, 25, 40, 64, 100)
_LONGEST_ROWS = 30
_WINDOW = 3


def cuts_of_version_1(cheapest: Partition, others: list[Partition]) -> Iterator[Partition]:
    """Yields partitions with more and more cuts, for as long as their price falls."""
    start = cheapest
    if 2 * cheapest.sizes.max(initial=0) > len(cheapest.blocks):
        affordable = [partition for partition in others if partition.price < _CAN_GAIN * cheapest.price]
        start = max(affordable or [cheapest], key=lambda partition: (partition.width, partition.long_rows is not None))

    is_long = np.r_[start.sizes >= 2 * _SHORTEST_PIECE, False]
    halved = np.r_[start.sizes / np.where(is_long[:-1], 2, 1), start.sizes[is_long[:-1]] / 2]
    price = start.pattern.price
    if price(start.width + is_long.sum(), halved) >= _WORTHWHILE * price(start.width, start.sizes):
        return

    matrix = entries_where(start.pattern.matrix, is_long[start.blocks][start.pattern.matrix.indices])
    if start.long_rows is not None:
        matrix = entries_where(matrix, ~start.long_rows[entry_rows(matrix)])
    lengths = row_lengths(matrix).astype(float)
    if dot(lengths, lengths) > _LONGEST_ROWS * matrix.nnz:
        return
    matrix = matrix[np.flatnonzero(lengths)]
    block_of_row = start.blocks[matrix.indices[matrix.indptr[:-1]]]
    steps = steps_from_one_end(matrix, block_of_row)
    durations = np.zeros(len(is_long), int)
    np.maximum.at(durations, block_of_row, steps)

    best = start
    for cuts in _CUT_COUNTS:
        spacing = durations[block_of_row] / (cuts + 1)
        if start.sizes.max() / (cuts + 1) < _SHORTEST_PIECE or spacing.max() <= 2 * _WINDOW + 2:
            return
        nearest_cut = np.clip(np.round(steps / np.maximum(spacing, 1)), 1, cuts)
        offset = np.where(spacing > 2 * _WINDOW + 2, steps - np.round(nearest_cut * spacing), np.inf)
        candidate = start.with_columns(start.columns | minimum_cut(matrix, offset, _WINDOW))
        if candidate.price >= best.price:
            return
        best = candidate
        if best.price < _WORTHWHILE * start.price:
            yield best
