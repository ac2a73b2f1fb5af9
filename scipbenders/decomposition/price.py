"""Compares splits by a rough guess at the time that each would take."""

import numpy as np

from scipbenders.base.arrays import Array

_ROUNDS_WITHOUT_COLUMNS = 20  # to which each master column adds one
_LP_GROWTH = 1.5  # the power of its size that an LP takes
_FREE_SIZE = 30  # smaller blocks are no cheaper per column


def price(master_columns: float, block_sizes: Array) -> float:
    per_round = block_sizes @ np.maximum(block_sizes, _FREE_SIZE) ** (_LP_GROWTH - 1) + master_columns**_LP_GROWTH
    return float((_ROUNDS_WITHOUT_COLUMNS + master_columns) * per_round)
