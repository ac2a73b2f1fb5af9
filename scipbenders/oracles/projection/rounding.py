"""Mixed-integer rounding of many rows `s + a @ x >= b` at once, where s is any continuous term that is not negative."""

import numpy as np

from scipbenders.base.arrays import Array, Matrix, entry_rows, finite_or_zero, row_maxima, with_data
from scipbenders.base.magnitudes import FEASIBILITY_TOLERANCE, LAST_DIGITS

_MOST_STEPS = 1e4  # of the divisor in the side or in a coefficient; beyond that, the fraction is mostly noise


class Rounding:
    """For a box of x with some whole columns, and the point at which the rows should cut deepest."""

    def __init__(self, lower: Array, upper: Array, integer: Array, x: Array) -> None:
        self._lower, self._upper, self._integer, self._x = lower, upper, integer, x

    def deepest(self, a: Matrix, b: Array) -> tuple[Matrix, Array]:
        """The rows, with the same s. A row stays as it is unless a rounding of it asks for more at the point."""
        x, rows = self._x, entry_rows(a)
        best_data, best_side, best_depth = a.data, b, b - a @ x
        is_nearer = self._upper - x < x - self._lower
        is_fractional = self._integer & (self._upper - x > FEASIBILITY_TOLERANCE) & np.isfinite(self._lower)
        for from_upper in (is_nearer & ~is_fractional, is_nearer):  # the bound from which each column is counted
            for divisor in self._divisors(a):
                data, side = self._rounded(a, rows, b, divisor, from_upper)
                depth = side - np.bincount(rows, data * x[a.indices], len(b))
                better = depth > best_depth + 1e-9 * np.abs(side)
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

    def _rounded(self, a: Matrix, rows: Array, b: Array, divisor: Array, from_upper: Array) -> tuple[Array, Array]:
        """The coefficients and the sides. The side is -inf where the rounding cannot be had or trusted."""
        origin = np.where(from_upper, self._upper, self._lower)[a.indices]
        is_free, origin = np.isinf(origin), finite_or_zero(origin)
        sign, terms = np.where(from_upper, -1.0, 1.0)[a.indices], a.data * origin
        side = b - np.bincount(rows, terms, len(b)) - LAST_DIGITS * np.bincount(rows, np.abs(terms), len(b))
        is_usable = (np.maximum(np.abs(side), row_maxima(a)) < _MOST_STEPS * divisor) & ~np.bincount(
            rows, is_free, len(b)
        ).astype(bool)
        divisor = np.where(is_usable, divisor, 1.0)
        steps, rest = _divided(side, divisor)
        own_steps, own_rest = _divided(sign * a.data, divisor[rows])
        whole = own_steps * rest[rows] + np.minimum(own_rest, rest[rows])
        data = sign * np.where(self._integer[a.indices], whole, np.maximum(sign * a.data, 0.0))
        return data, np.where(is_usable, (steps + 1) * rest + np.bincount(rows, data * origin, len(b)), -np.inf)


def _divided(values: Array, divisors: Array) -> tuple[Array, Array]:
    """The whole steps and the rest. `np.divmod` is slower."""
    steps = np.floor(values / divisors)
    return steps, np.minimum(np.maximum(values - steps * divisors, 0.0), divisors)
