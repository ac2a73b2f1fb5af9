"""Orders the rows and columns of each block by what they are, so that equal blocks look equal in a shuffled file."""

import numpy as np

from scipbenders.base.arrays import Array, Matrix, entry_rows

_REFINEMENTS = 4


def canonical_keys(W: Matrix, row_traits: Array, column_traits: Array, column_blocks: Array) -> tuple[Array, Array]:
    """Sort keys for the rows and the columns. Each is told from the others by its own traits and its neighbours'."""
    rows, columns, entries = entry_rows(W), W.indices, _mixed(W.data.view(np.uint64))
    row_keys, column_keys = _mixed(row_traits.astype(np.uint64)), _mixed(column_traits.astype(np.uint64))

    def gathered(keys: Array, owners: Array, neighbours: Array) -> Array:
        total = keys.copy()
        np.add.at(total, owners, _mixed(entries + neighbours))
        return _mixed(total)

    for _ in range(_REFINEMENTS):
        row_keys = gathered(row_keys, rows, column_keys[columns])
        column_keys = gathered(column_keys, columns, row_keys[rows])

    # Columns that are still alike stay in the file's order, and the rows follow them.
    order = np.lexsort((column_keys, column_blocks))
    places = np.empty(len(order), np.uint64)
    places[order] = np.arange(len(order)) - np.searchsorted(column_blocks[order], column_blocks[order])
    return gathered(row_keys, rows, places[columns]), places


def _mixed(keys: Array) -> Array:
    keys = (keys ^ (keys >> np.uint64(31))) * np.uint64(0x9E3779B97F4A7C15) + np.uint64(1)
    return keys ^ (keys >> np.uint64(29))
