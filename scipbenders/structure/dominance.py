"""Finds the block columns that no optimum needs, because a cheaper column does all that they do."""

import numpy as np

from scipbenders.structure.family import Family
from scipbenders.util.arrays import Array, indicator

_PAIRS_PER_COLUMN = 8  # among many equal columns, the further pairs add little
_COLUMNS_PER_MEMBER = 20  # all pairs are compared, which only many members repay
_STRIP = 32  # columns that are compared with all others at once


def dominated_columns(family: Family) -> Array:
    """A mask with a row for each row of costs."""
    width = family.W.shape[1]
    if width > _COLUMNS_PER_MEMBER * len(family):
        return np.zeros(family.cost.shape, bool)
    substitute, column = _substitutions(family)
    cost = np.ascontiguousarray(family.cost.T)
    return (indicator(column, width).T.astype(bool) @ (cost[substitute] < cost[column])).T


def _substitutions(family: Family) -> tuple[Array, Array]:
    """Pairs of columns such that the second's value can always be moved to the first."""
    has_lower, has_upper = np.isfinite(family.row_lower[0]), np.isfinite(family.row_upper[0])
    columns = family.transposed.toarray()
    unlimited, from_zero = np.flatnonzero(np.isinf(family.upper[0])), (family.lower == 0).all(axis=0)

    # Most pairs fail on their signs alone, which fit into one number for each column.
    takes_room = _as_bits((columns > 0) & has_upper | (columns < 0) & has_lower)
    gives_room = _as_bits((columns < 0) & has_upper | (columns > 0) & has_lower)
    found = [np.zeros((0, 2), int)]
    for strip in np.array_split(unlimited, len(unlimited) // _STRIP + 1):
        is_worse = (takes_room[strip, None] & ~takes_room) | (~gives_room[strip, None] & gives_room)
        line, second = np.divmod(np.flatnonzero((is_worse == 0) & from_zero), len(columns))
        found.append(np.c_[strip[line], second][strip[line] != second])
    first, second = np.concatenate(found)[: _PAIRS_PER_COLUMN * len(columns)].T
    change = columns[first] - columns[second]
    fits = ~((change > 0) & has_upper | (change < 0) & has_lower).any(axis=1)
    return first[fits], second[fits]


def _as_bits(masks: Array) -> Array:
    """Rows beyond the 64th share the bits, which only lets more pairs through."""
    return np.bitwise_or.reduce(masks * 2 ** (np.arange(masks.shape[1], dtype=np.uint64) % 64), axis=1)
