"""The dual simplex method on many small LPs with one matrix, as array operations with a row for each LP.

Each LP is min cost @ z with A @ z = 0 and lower <= z <= upper, where z holds the columns and then the rows' activities.
It keeps the inverse of its basis as a dense array, and chooses the row that leaves by Devex weights (Harris 1973).
"""

from dataclasses import dataclass

import numpy as np
from scipy.linalg.blas import dger

from scipbenders.structure.family import of
from scipbenders.util.arrays import Array, Matrix, compressed, row_lengths, take_rows
from scipbenders.util.clock import Clock
from scipbenders.util.magnitudes import FEASIBILITY_TOLERANCE, LP_TOLERANCE, NOISE, WIDE_SPAN

_FAR = WIDE_SPAN  # stands in for a missing bound
_FEW_ROWS = 16  # up to here, one array operation on all inverses is quicker than a call of BLAS for each


@dataclass(frozen=True)
class Bases:
    """A basis for each LP."""

    basic: Array  # the position in z of each basic variable
    inverse: Array  # transposed
    at_upper: Array  # a mask of z

    @classmethod
    def of_slacks(cls, rows: int, length: int) -> "Bases":
        """Returns the basis that consists of the rows' activities, for one LP with a z of this length."""
        return cls(np.arange(length - rows, length)[None], -np.eye(rows)[None], np.zeros((1, length), bool))

    def take(self, chosen: Array) -> "Bases":
        return Bases(self.basic[chosen], self.inverse[chosen], self.at_upper[chosen])

    def put(self, places: Array, bases: "Bases") -> None:
        self.basic[places] = bases.basic
        self.inverse[places] = bases.inverse
        self.at_upper[places] = bases.at_upper


@dataclass(frozen=True)
class Columns:
    """The columns of A. Each LP may use its own choice of them."""

    transposed: Matrix
    used: Array  # the column for each position in z, with a row for each LP or one for all

    def take(self, chosen: Array) -> "Columns":
        return Columns(self.transposed, of(self.used, chosen))

    def select(self, values: Array) -> Array:
        """Returns the values at the positions of z, from values for all columns of A."""
        if self.used.shape[1] == values.shape[1]:
            return values
        return np.take_along_axis(values, self.used, axis=1)

    def spread(self, z: Array) -> Array:
        """Returns values for all columns of A, with zero for those that are not used."""
        if z.shape[1] == self.transposed.shape[0]:
            return z
        values = np.zeros((len(z), self.transposed.shape[0]))
        np.put_along_axis(values, self.used, z, axis=1)
        return values

    def weighted_by(self, multipliers: Array) -> Array:
        """Returns `multipliers @ A`."""
        return np.ascontiguousarray(self.select((self.transposed @ multipliers.T).T))

    def times(self, z: Array) -> Array:
        """Returns `A @ z`."""
        return np.ascontiguousarray((self.transposed.T @ self.spread(z).T).T)


class DualSimplex:
    """One solve of the LPs, which changes the bases that it is given. It counts its `steps`, and their `pivots`."""

    def __init__(self, columns: Columns, cost: Array, lower: Array, upper: Array, bases: Bases) -> None:
        """It makes each basis dual feasible, by putting each other variable at the bound that its cost asks for."""
        self.steps = 0
        self.pivots = 0
        self.unfinished = np.arange(len(cost))
        self._columns = columns
        self._cost = cost
        self._bases = bases
        self._lower = np.maximum(lower, -_FAR)
        self._upper = np.minimum(upper, _FAR)
        self._is_basic = np.arange(len(bases.basic))[:, None], bases.basic  # an index into z, which follows the pivots

        duals = np.matmul(bases.inverse, cost[self._is_basic][:, :, None])[:, :, 0]
        self._reduced = cost - columns.weighted_by(duals)
        may_stay_up = np.isfinite(upper) & (bases.at_upper | np.isinf(lower))
        bases.at_upper[:] = (self._reduced < -NOISE) | (may_stay_up & (self._reduced <= NOISE))
        self._direction = (self._upper > self._lower) * (1.0 - 2 * bases.at_upper)  # in which each variable may move
        self._direction[self._is_basic] = 0.0

        # These have an entry for each basic variable.
        self._values = -np.matmul(columns.times(self._point(0.0))[:, None, :], bases.inverse)[:, 0, :]
        self._least = self._lower[self._is_basic]
        self._most = self._upper[self._is_basic]
        self._weights = np.ones(self._values.shape)

    def run(self, clock: Clock) -> None:
        """Pivots until each LP is optimal or infeasible, or seems to cycle."""
        while len(self.unfinished) and self.steps < 30 + 3 * self._values.shape[1]:
            clock.check()
            self.unfinished = self._pivot(self.unfinished)
            self.steps += 1
            self.pivots += len(self.unfinished)

    def checked_solutions(self) -> tuple[Array, Array, Array, Array]:
        """Returns z, the duals, and two masks of the LPs.

        The first has those whose z and duals fit the matrix and are complementary, so that their bases are sound.
        The second has those whose z is also within its bounds, and so optimal.
        """
        z = self._point(self._values)
        duals = self._reduced[:, -self._values.shape[1] :]
        reduced = self._cost - self._columns.weighted_by(duals)

        errors = np.maximum(np.abs(self._columns.times(z)), np.abs(reduced[self._is_basic]))
        is_sound = (errors.max(axis=1) <= LP_TOLERANCE) & ((reduced * self._direction).min(axis=1) >= -LP_TOLERANCE)
        is_inside = (self._values >= self._least - LP_TOLERANCE) & (self._values <= self._most + LP_TOLERANCE)
        return z, duals, is_sound, is_sound & is_inside.all(axis=1) & (np.abs(z).max(axis=1) < _FAR / 2)

    def _point(self, basic_values: Array | float) -> Array:
        z = np.where(self._bases.at_upper, self._upper, self._lower)
        z[self._is_basic] = basic_values
        return z

    def _pivot(self, active: Array) -> Array:
        """Makes one pivot in each of these LPs that needs one and allows one, and returns those."""
        values = self._values[active]
        excess = values - np.minimum(np.maximum(values, self._least[active]), self._most[active])
        row = (np.abs(excess) * (np.abs(excess) > NOISE) / self._weights[active]).argmax(axis=1)
        excess = excess[np.arange(len(active)), row]
        is_violated = np.abs(excess) > NOISE
        active, row, excess = active[is_violated], row[is_violated], excess[is_violated]
        if not len(active):
            return active

        multipliers = self._bases.inverse[active, :, row] * np.sign(excess)[:, None]
        rates = self._columns.take(active).weighted_by(multipliers)
        reduced = self._reduced[active]

        # The ratio test, turned over so that it needs no mask. The tiny terms break ties in favour of a large pivot.
        pushes = rates * self._direction[active]
        entering = ((pushes - NOISE) / (np.abs(reduced) + NOISE)).argmax(axis=1)
        chosen = np.arange(len(active)), entering
        can_move = pushes[chosen] > FEASIBILITY_TOLERANCE
        steps = np.divide(reduced[chosen], rates[chosen], out=np.zeros(len(active)), where=can_move)
        self._reduced[active] = reduced - rates * steps[:, None]

        if not can_move.all():
            parts = active, row, entering, excess, multipliers
            active, row, entering, excess, multipliers = (part[can_move] for part in parts)
        self._exchange(active, row, entering, excess, multipliers)
        return active

    def _exchange(self, active: Array, row: Array, entering: Array, excess: Array, multipliers: Array) -> None:
        """Puts the entering variables into these rows. `multipliers` are those rows of the inverses, with a sign."""
        bases = self._bases
        in_row = np.arange(len(active)), row
        column = self._in_terms_of_basis(active, entering)
        pivot = column[in_row]
        column /= pivot[:, None]

        lower, upper = self._lower[active, entering], self._upper[active, entering]
        self._values[active] -= excess[:, None] * column
        self._values[active, row] = np.where(bases.at_upper[active, entering], upper, lower) + excess / pivot
        self._least[active, row] = lower
        self._most[active, row] = upper

        weight = self._weights[active, row]
        self._weights[active] = np.maximum(self._weights[active], np.abs(column) * weight[:, None])
        self._weights[active, row] = np.maximum(weight / np.abs(pivot), 1.0)

        leaving = bases.basic[active, row]
        bases.basic[active, row] = entering
        bases.at_upper[active, leaving] = excess > 0
        is_free_to_move = self._upper[active, leaving] > self._lower[active, leaving]
        self._direction[active, leaving] = -np.sign(excess) * is_free_to_move
        self._direction[active, entering] = 0.0

        column[in_row] -= 1 / pivot
        _subtract_products(bases.inverse, active, multipliers, column * np.sign(excess)[:, None])

    def _in_terms_of_basis(self, active: Array, positions: Array) -> Array:
        """Returns for each of these LPs the inverse of its basis, times the column at a position of z."""
        inverse = self._bases.inverse
        count, rows = inverse.shape[:2]
        used = np.broadcast_to(self._columns.used, self._cost.shape)
        columns = take_rows(self._columns.transposed, used[active, positions])
        places = columns.indices + (rows * active).repeat(row_lengths(columns))
        return compressed(columns.data, places, columns.indptr, count * rows) @ inverse.reshape(-1, rows)


def _subtract_products(tables: Array, chosen: Array, left: Array, right: Array) -> None:
    """Subtracts an outer product from each chosen table. BLAS does that in place, but is called once for each."""
    if tables.shape[1] <= _FEW_ROWS:
        tables[chosen] -= left[:, :, None] * right[:, None, :]
        return
    transposed = tables.transpose(0, 2, 1)
    for table, first, second in zip(chosen.tolist(), right, left, strict=True):
        dger(-1.0, first, second, 1, 1, transposed[table], True, True, True)
