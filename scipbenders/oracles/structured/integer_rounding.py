"""Mixed-integer rounding of covering rows."""

import numpy as np

from scipbenders.base.arrays import Array

_DIVISORS = 5
_LEAST_FRACTION = 1e-3  # below it, the rounding would rest on the last digits of the data


def best_roundings(rows: Array, sides: Array, x: Array, upper: Array) -> tuple[Array, Array, Array]:
    """For each `row @ x >= side` on whole 0 <= x <= upper: the version that cuts deepest at x, and that depth."""

    def depth_of(rows: Array, sides: Array) -> Array:
        return (sides - rows @ x) / np.maximum(np.linalg.norm(rows, axis=1), 1e-9)

    best_rows, best_sides, best_depth = rows.copy(), sides.copy(), depth_of(rows, sides)
    for divisor in (*np.sort(rows * (x > 1e-6), axis=1)[:, -_DIVISORS:].T, rows.max(axis=1)):
        divisor = np.maximum(divisor, 1e-3 * sides)
        for from_above in (np.zeros(len(x), bool), x > 0.7 * upper):
            signs, origin = np.where(from_above, -1.0, 1.0), from_above * upper
            scaled, side = rows * signs / divisor[:, None], (sides - rows @ origin) / divisor
            fraction = side - np.floor(side)
            share = np.minimum((scaled - np.floor(scaled)) / np.maximum(fraction, _LEAST_FRACTION)[:, None], 1.0)
            rounded = (np.floor(scaled) + share) * signs
            side = np.ceil(side) + rounded @ origin
            depth = np.where(fraction > _LEAST_FRACTION, depth_of(rounded, side), -np.inf)
            better = depth > best_depth
            best_rows[better], best_sides[better], best_depth[better] = rounded[better], side[better], depth[better]
    return best_rows, best_sides, best_depth
