"""Cuts a long block, in which storage, ramping or inventory ties each period to the next, into pieces.

The columns in the cuts, such as the levels of all stores at one time, go to the master. A first cut through the middle
opens any cycle. A second shows what each further piece adds to the master, and the price then says how many to make.
"""

from collections.abc import Iterator
from dataclasses import replace
from functools import partial

import numpy as np

from scipbenders.structure.partition.partition import WORTHWHILE, Partition
from scipbenders.structure.partition.time_axis import minimum_cut, steps_from_one_end
from scipbenders.util.arrays import Array, Matrix, dot, entries_where, entry_rows, row_lengths

_SHORTEST_PIECE = 400  # columns
_LONGEST_ROWS = 30  # around the average entry; long rows bring every column near every other
_NARROWEST_WINDOW = 3  # steps from row to row, to either side of a cut
_WIDEST_WINDOW = 24
_CAN_GAIN = 4.0  # the factor by which cuts can be expected to lower the price of any long block
_LONG_CHAIN = 100  # columns of a block for each of the master, from which they may lower it by far more
_SHRINKING = 1.25  # from one length of piece that is priced to the next


def cuts_through_chains(cheapest: Partition, others: list[Partition]) -> Iterator[Partition]:
    """Yields the partitions that are clearly cheaper with cuts. The `others` have more dense columns or long rows."""
    start = _without_what_spans_time(cheapest, others)
    for partition in _cuts(start):
        if partition.price < WORTHWHILE * start.price:
            yield partition


def _without_what_spans_time(cheapest: Partition, others: list[Partition]) -> Partition:
    """A chain shows only once all capacities and all caps are gone, though each alone may gain nothing."""
    starts = [
        partition
        for partition in others
        if partition.price < _CAN_GAIN * cheapest.price
        or partition.sizes.max(initial=0) > _LONG_CHAIN * partition.width
    ]
    return max(starts or [cheapest], key=lambda partition: (partition.width - partition.shares, _long_rows(partition)))


def _long_rows(partition: Partition) -> int:
    return 0 if partition.long_rows is None else int(partition.long_rows.sum())


def _cuts(partition: Partition) -> Iterator[Partition]:
    """Yields the partition with its long blocks cut in two, in four, and into the pieces that promise most."""
    if not _may_gain(partition):
        return
    whole = _Chains(partition)
    if not whole.can_be_cut:
        return
    window = whole.window_across()
    halves = whole.cut(2, window)
    if halves.price >= partition.price:
        return
    yield halves

    chains = _Chains(halves)
    if not chains.can_be_cut:
        return
    quarters = chains.cut(2, window)
    if len(quarters.sizes) == len(halves.sizes):
        return
    yield quarters

    pieces = min(map(chains.pieces_of, _lengths(chains)), key=partial(_expected_price, halves, quarters))
    if pieces.max() > 2:
        yield chains.cut(pieces, window)


class _Chains:
    """The long blocks of a partition, with a time for each of their rows."""

    def __init__(self, partition: Partition) -> None:
        self._partition = partition
        self.sizes = partition.sizes
        self._matrix = _rows_that_join(partition, self.sizes >= 2 * _SHORTEST_PIECE)
        self._block_of_row = partition.blocks[self._matrix.indices[self._matrix.indptr[:-1]]]
        self._durations = np.zeros(len(self.sizes), int)  # in steps

        lengths = row_lengths(self._matrix).astype(float)
        if len(lengths) and dot(lengths, lengths) <= _LONGEST_ROWS * self._matrix.nnz:
            self._steps = steps_from_one_end(self._matrix, self._block_of_row)
            np.maximum.at(self._durations, self._block_of_row, self._steps)
        self._most_pieces = np.maximum(self._durations // (2 * _NARROWEST_WINDOW + 3), 1)

    @property
    def can_be_cut(self) -> bool:
        return bool(self._most_pieces.max() > 1)

    def pieces_of(self, length: float) -> Array:
        """Says for each block into how many pieces of about so many columns it can be cut."""
        return np.clip(np.round(self.sizes / length), 1, self._most_pieces).astype(int)

    def window_across(self) -> int:
        """Returns how far a cut must look to either side, to find all stores at the same time.

        Crossing a large grid takes several steps, so the rows of one time are at different distances from the end.
        """
        window = _NARROWEST_WINDOW
        levels = self._levels(2, window).sum()
        while window < _WIDEST_WINDOW and (fewer := self._levels(2, 2 * window).sum()) < levels:
            window *= 2
            levels = fewer
        return window

    def cut(self, pieces: Array | int, window: int) -> Partition:
        """Returns the partition with each block cut into so many pieces, as far as it is long enough."""
        levels = self._levels(pieces, window)
        cut = self._partition.with_columns(self._partition.columns | levels)
        return replace(cut, levels=self._partition.levels + int(levels.sum()))

    def _levels(self, pieces: Array | int, window: int) -> Array:
        pieces = np.minimum(pieces, self._most_pieces)
        spacings = self._durations / pieces
        window = min(window, int(spacings[pieces > 1].min() / 2) - 1)  # so that the windows do not meet

        spacing = np.maximum(spacings, 1)[self._block_of_row]
        last_cut = pieces[self._block_of_row] - 1
        nearest_cut = np.clip(np.round(self._steps / spacing), 1, last_cut)
        offset = np.where(last_cut > 0, self._steps - np.round(nearest_cut * spacing), np.inf)
        return minimum_cut(self._matrix, offset, window)


def _may_gain(partition: Partition) -> bool:
    """Says whether halving the long blocks would pay if each cut took a single column."""
    pieces = np.where(partition.sizes >= 2 * _SHORTEST_PIECE, 2, 1)
    halves = np.repeat(partition.sizes / pieces, pieces)
    price = partition.pattern.price
    return price(partition.width + (pieces - 1).sum(), halves) < price(partition.width, partition.sizes)


def _rows_that_join(partition: Partition, is_chosen: Array) -> Matrix:
    """Returns the rows that hold several columns of a chosen block, without the master's columns and linking rows."""
    matrix = partition.pattern.matrix
    inner = entries_where(matrix, np.r_[is_chosen, False][partition.blocks][matrix.indices])
    if partition.long_rows is not None:
        inner = entries_where(inner, ~partition.long_rows[entry_rows(inner)])
    return inner[np.flatnonzero(row_lengths(inner) > 1)]


def _lengths(chains: _Chains) -> Iterator[float]:
    length = chains.sizes.max() / 2
    while length >= _SHORTEST_PIECE:
        yield length
        length /= _SHRINKING


def _expected_price(halves: Partition, quarters: Partition, pieces: Array) -> float:
    """Returns the price of the halves in so many pieces each, if every cut adds what those of the quarters did."""
    growth = (pieces.sum() - len(pieces)) / (len(quarters.sizes) - len(halves.sizes))
    return halves.price_with(
        np.repeat(halves.sizes / pieces, pieces),
        np.repeat(halves.has_integers, pieces),
        levels=halves.levels + growth * (quarters.levels - halves.levels),
        shares=halves.shares + growth * (quarters.shares - halves.shares),
    )
