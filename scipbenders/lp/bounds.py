"""The bound that row multipliers prove for an LP, by weak duality."""

import numpy as np

from scipbenders.base.arrays import Matrix
from scipbenders.lp.engine import Engine

_DUAL_TOLERANCE = 1e-6


def proved_bound(lp: Engine, matrix: Matrix) -> float:
    """From the duals of a solved LP with this matrix, and the reduced costs as they really are.

    A column without the bound that its reduced cost needs counts at its own value if that cost is mere noise.
    Otherwise nothing is proved.
    """
    duals = lp.duals()
    sides = np.where(duals > 0, lp.row_lower, lp.row_upper)
    duals, sides = np.where(np.isfinite(sides), duals, 0.0), np.where(np.isfinite(sides), sides, 0.0)
    reduced = lp.cost - duals @ matrix
    ends = np.where(reduced > 0, lp.lower, lp.upper)
    if (endless := np.abs(ends) > 1e12).any():
        noise = _DUAL_TOLERANCE * np.maximum(1.0, 1e-4 * (np.abs(duals) @ abs(matrix)))
        is_noise = endless & (np.abs(reduced) <= noise)
        ends = np.where(is_noise, lp.primal(), ends)
    return float(duals @ sides + reduced @ ends)
