"""The bound that row multipliers prove for an LP, by weak duality."""

from typing import Protocol

import numpy as np

from scipbenders.model.quadratic import Squares, lowest_points
from scipbenders.util.arrays import Array, Matrix, dot
from scipbenders.util.magnitudes import ENDLESS
from scipbenders.util.scale import is_noise


class LpData(Protocol):
    """An `Engine`, or a `Problem` that is minimised."""

    cost: Array
    lower: Array
    upper: Array
    row_lower: Array
    row_upper: Array


def proved_bound(lp: LpData, matrix: Matrix, point: Array, duals: Array, squares: Squares | None = None) -> float:
    """From any duals, with the reduced costs as they really are. The costs must count in their `cost_unit`.

    A column without the bound that its reduced cost needs counts at its value in the point if that cost is mere noise.
    Otherwise nothing is proved.
    """
    sides = np.where(duals > 0, lp.row_lower, lp.row_upper)
    duals, sides = np.where(np.isfinite(sides), duals, 0.0), np.where(np.isfinite(sides), sides, 0.0)
    reduced = lp.cost - duals @ matrix
    ends = np.where(reduced > 0, lp.lower, lp.upper)
    if squares:
        roots, epigraphs = (part[reduced[squares.epigraphs] > 0] for part in squares)
        ends[roots] = lowest_points(reduced[roots], reduced[epigraphs], lp.lower[roots], lp.upper[roots])
        ends[epigraphs] = ends[roots] ** 2
    if (endless := np.abs(ends) > ENDLESS).any():
        ends = np.where(endless & is_noise(reduced, np.abs(duals) @ abs(matrix)), point, ends)
    return dot(duals, sides) + dot(reduced, ends)
