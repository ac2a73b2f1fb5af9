"""Orders the rows and columns of each block by what they are, so that equal blocks look equal in a shuffled file.

This is colour refinement with individualisation, as in graph isomorphism (McKay and Piperno 2014), for all blocks at
once and without backtracking. Where it fails, equal blocks are only not recognised.
"""

import numpy as np

from scipbenders.util.arrays import Array, Matrix, entry_rows
from scipbenders.util.magnitudes import TINY

_REFINEMENTS = 3  # how many steps through the matrix a key takes in
_MOST_TIE_BREAKS = 8  # rounds in which rows with equal keys are told apart


def canonical_keys(
    W: Matrix, traits: tuple[Array, Array], blocks: tuple[Array, Array], cost: Array
) -> tuple[Array, Array]:
    """Sort keys for the rows and the columns. Each is told from the others by its own traits and its neighbours'.

    Rows that are still alike, such as customers, are put in the order of their costs, one class after another.
    """
    rows, columns, entries = entry_rows(W), W.indices, _mixed(W.data.view(np.uint64))

    def gathered(keys: Array, owners: Array, neighbours: Array) -> Array:
        total = keys.copy()
        np.add.at(total, owners, _mixed(entries + neighbours))
        return _mixed(total)

    def refined(row_keys: Array, column_keys: Array) -> tuple[Array, Array]:
        for _ in range(_REFINEMENTS):
            column_keys = gathered(column_keys, columns, row_keys[rows])
            row_keys = gathered(row_keys, rows, column_keys[columns])
        return row_keys, column_keys

    row_keys, column_keys = refined(*(_mixed(part.astype(np.uint64)) for part in traits))
    largest = np.zeros(blocks[1].max() + 2)
    np.maximum.at(largest, blocks[1], np.abs(cost))
    prices = _mixed((cost / np.maximum(largest[blocks[1]], TINY)).astype(np.float32).view(np.uint32).astype(np.uint64))
    row_prices = None
    for _ in range(_MOST_TIE_BREAKS):
        _, classes, sizes = np.unique(
            _mixed(row_keys + blocks[0].astype(np.uint64)), return_inverse=True, return_counts=True
        )
        if not (is_tied := (sizes[classes] > 1) & (blocks[0] >= 0)).any():
            break
        row_prices = refined(row_keys, column_keys + prices)[0] if row_prices is None else row_prices
        # The smallest class is the likeliest to be symmetric in itself.
        first = np.lexsort((row_keys[is_tied], sizes[classes][is_tied]))[0]
        chosen = np.flatnonzero(row_keys == row_keys[is_tied][first])
        row_keys[chosen] += _places(blocks[0][chosen], row_prices[chosen])
        row_keys, column_keys = refined(row_keys, column_keys)
    places = _places(blocks[1], prices, column_keys)  # columns that are still alike differ at most in their costs
    return gathered(row_keys, rows, places[columns]), places


def _places(blocks: Array, *keys: Array) -> Array:
    """The rank of each within its block. The last key counts most."""
    order, places = np.lexsort((*keys, blocks)), np.empty(len(blocks), np.uint64)
    places[order] = np.arange(len(order)) - np.searchsorted(blocks[order], blocks[order])
    return places


def _mixed(keys: Array) -> Array:
    keys = (keys ^ (keys >> np.uint64(31))) * np.uint64(0x9E3779B97F4A7C15) + np.uint64(1)
    return keys ^ (keys >> np.uint64(29))
