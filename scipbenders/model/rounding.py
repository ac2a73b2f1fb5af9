"""Mixed-integer rounding (Marchand and Wolsey 2001) of many rows `s + a @ x >= b` at once, where s >= 0."""

from collections.abc import Iterator

import numpy as np

from scipbenders.util.arrays import Array, Matrix, entry_rows, finite_or_zero, row_maxima, row_sums, with_data
from scipbenders.util.magnitudes import FEASIBILITY_TOLERANCE, NOISE, ROUNDING, TINY

_MOST_STEPS = 1e4  # of the divisor in the side or in a coefficient; beyond that, the fraction is mostly noise


class MixedIntegerRounding:
    """For a box of x with some whole columns, and the point at which the rows should cut deepest."""

    def __init__(self, lower: Array, upper: Array, integer: Array, x: Array) -> None:
        self._lower, self._upper, self._integer, self._x = lower, upper, integer, x

    def deepest(self, a: Matrix, b: Array, by_distance: bool = False) -> tuple[Matrix, Array]:
        """The rows, with the same s. A row stays as it is unless a rounding of it asks for more at the point.

        Rows without an s can be scaled at will, so those are compared `by_distance` from the point.
        """
        x, rows = self._x, entry_rows(a)

        def depth_of(data: Array, side: Array) -> Array:
            length = np.sqrt(np.bincount(rows, data**2, len(b)) + TINY) if by_distance else 1.0
            return (side - NOISE * np.abs(side) - np.bincount(rows, data * x[a.indices], len(b))) / length

        best_data, best_side, best_depth = a.data, b, depth_of(a.data, b) + 2 * NOISE * np.abs(b) * (not by_distance)
        is_nearer = self._upper - x < x - self._lower
        is_fractional = self._integer & (self._upper - x > FEASIBILITY_TOLERANCE) & np.isfinite(self._lower)
        divisors, largest = self._divisors(a), row_maxima(a)
        for from_upper in (is_nearer & ~is_fractional, is_nearer):  # the bound from which each column is counted
            for data, side in self._roundings(a, b, divisors, largest, from_upper):
                better = (depth := depth_of(data, side)) > best_depth
                best_data = np.where(better[rows], data, best_data)
                best_side, best_depth = np.where(better, side, best_side), np.where(better, depth, best_depth)
        return with_data(a, best_data), best_side

    def _divisors(self, a: Matrix) -> list[Array]:
        """From the coefficients of the whole columns that are inside their bounds; zero where there is none."""
        room = np.minimum(self._x - self._lower, self._upper - self._x)
        is_inside = (self._integer & (room > FEASIBILITY_TOLERANCE))[a.indices] & (a.data != 0)
        largest = row_maxima(with_data(a, a.data * is_inside))
        inverse = row_maxima(with_data(a, np.divide(1, a.data, out=np.zeros(a.nnz), where=is_inside)))
        smallest = np.divide(1, inverse, out=np.zeros(len(inverse)), where=inverse > 0)
        return [largest, largest / 2, smallest, row_maxima(a) * (largest > 0)]

    def _roundings(
        self, a: Matrix, b: Array, divisors: list[Array], largest: Array, from_upper: Array
    ) -> Iterator[tuple[Array, Array]]:
        """The coefficients and the sides for each divisor. A side is -inf where its rounding cannot be trusted."""
        rows, origin = entry_rows(a), np.where(from_upper, self._upper, self._lower)[a.indices]
        has_free, origin = row_sums(a, np.isinf(origin)) > 0, finite_or_zero(origin)
        sign, terms = np.where(from_upper, -1.0, 1.0)[a.indices], a.data * origin
        side = b - np.bincount(rows, terms, len(b)) - ROUNDING * np.bincount(rows, np.abs(terms), len(b))
        size = np.where(has_free, np.inf, np.maximum(np.abs(side), largest))
        counted, is_whole = sign * a.data, self._integer[a.indices]
        for divisor in divisors:
            is_usable = size < _MOST_STEPS * divisor
            divisor = np.where(is_usable, divisor, 1.0)
            steps, rest = _divided(side, divisor)
            (own_steps, own_rest), rests = _divided(counted, divisor[rows]), rest[rows]
            data = sign * np.where(is_whole, own_steps * rests + np.minimum(own_rest, rests), np.maximum(counted, 0.0))
            yield data, np.where(is_usable, (steps + 1) * rest + np.bincount(rows, data * origin, len(b)), -np.inf)


def _divided(values: Array, divisors: Array) -> tuple[Array, Array]:
    """The whole steps and the rest. `np.divmod` is slower."""
    steps = np.floor(values / divisors)
    return steps, np.minimum(np.maximum(values - steps * divisors, 0.0), divisors)
