"""Solves the Newton systems of a polyhedron whose columns form a band with a border.

The rows of a master over a chain of pieces each hold a few neighbouring columns, such as two sets of storage levels,
and any of the border's columns, such as the capacities. The band is eliminated from one end to the other, as in the
frontal method of Irons (1970). That leaves a dense system as small as the border, so the work is linear in the band.

With weights w on the short rows A, a diagonal d, and long rows E, the system is

    (A' diag(w) A + diag(d)) z + E' u = b
    E z - diag(r) u = c

where r is zero for an equality. A long row would fill the band, so its multiplier u joins the border.
"""

from dataclasses import dataclass

import numpy as np
from scipy.linalg import lapack

from scipbenders.util.arrays import Array, Matrix, entries_where, entry_rows, row_lengths, take_rows, with_data
from scipbenders.util.magnitudes import ROUNDING, SMALL_TABLE, TINY

IN_BORDER = -1
_DENSE_SPEED = 30  # of a product of dense tables, over that of sparse ones


@dataclass(frozen=True)
class _Front:
    """The short rows whose first column is eliminated in one step, as a dense table over the columns in use by then."""

    rows: slice
    table: Array
    columns: Array
    eliminated: slice  # the first of these columns
    carried: Array  # the places, in this front's flattened Hessian, of what the front before has left

    @property
    def pivots(self) -> int:
        return int(self.eliminated.stop - self.eliminated.start)


class BorderedBand:
    """Holds the rows in the order of elimination. `steps` says when each column is eliminated, or is `IN_BORDER`."""

    def __init__(self, short_rows: Matrix, long_rows: Array, steps: Array) -> None:
        is_in_band = steps != IN_BORDER
        numbers, steps_of_band = np.unique(steps[is_in_band], return_inverse=True)
        steps = np.full(len(steps), len(numbers))
        steps[is_in_band] = steps_of_band
        self._band_width = int(is_in_band.sum())
        self._column_order = np.argsort(steps, kind="stable")
        self._long_rows = long_rows[:, self._column_order]

        step_of_row = np.minimum.reduceat(steps[short_rows.indices], short_rows.indptr[:-1])
        self._row_order = np.argsort(step_of_row, kind="stable")
        matrix = take_rows(short_rows, self._row_order)
        matrix.indices = np.argsort(self._column_order)[matrix.indices].astype(matrix.indices.dtype)
        self._squares = with_data(matrix, matrix.data**2).T

        all_steps = np.arange(len(numbers) + 1)
        row_starts = np.searchsorted(step_of_row[self._row_order], all_steps)
        column_starts = np.searchsorted(steps[self._column_order], all_steps)
        self._fronts = _fronts(entries_where(matrix, matrix.indices < self._band_width), row_starts, column_starts)

        on_border = matrix[:, self._band_width :] if self._band_width else matrix
        height, width = on_border.shape
        sparse_work = (row_lengths(on_border).astype(float) ** 2).sum() + SMALL_TABLE
        self._sparse_border = on_border if height * width**2 > _DENSE_SPEED * sparse_work else None
        self._dense_border = (on_border if self._sparse_border is None else on_border[: row_starts[-1]]).toarray()

    @property
    def multiplications(self) -> float:
        """About as many as one solve takes."""
        height, border = self._dense_border.shape
        total = (height + self._band_width + border) * border**2 / 2
        for front in self._fronts:
            width = len(front.columns)
            total += (len(front.table) + front.pivots) * width * (width + border)
        return float(total)

    @property
    def steps(self) -> int:
        return len(self._fronts)

    def solve(
        self, weights: Array, diagonal: Array, softness: Array, of_columns: Array, of_long: Array
    ) -> Array | None:
        """Returns z for the weights w, the diagonal d, the softness r and the sides b and c. None if it is singular."""
        band = self._band_width
        weights = weights[self._row_order]
        diagonal = diagonal[self._column_order]
        sizes = np.maximum(self._squares @ weights + diagonal, TINY)  # the diagonal of the whole Hessian
        diagonal = diagonal + ROUNDING * sizes
        of_columns = of_columns[self._column_order]

        # A line for each column of the band: its entries in the border, in the long rows and in the side.
        panel = np.column_stack((np.zeros((band, len(sizes) - band)), self._long_rows[:, :band].T, of_columns[:band]))
        factors = self._eliminate_band(weights, diagonal, panel)
        if factors is None:
            return None

        long_rows = self._long_rows[:, band:]
        hessian = self._hessian_of_border(weights) + np.diag(diagonal[band:])
        system = np.block([[hessian, long_rows.T], [long_rows, -np.diag(softness)]])
        sides = np.r_[of_columns[band:], of_long]
        if band:
            taken = panel.T @ panel
            system -= taken[:-1, :-1]
            sides -= taken[:-1, -1]
        units = 1 / np.sqrt(sizes)
        units = np.r_[units[band:], 1 / np.maximum(np.abs(self._long_rows * units).max(axis=1, initial=0.0), TINY)]
        of_border = _solve_dense(system, sides, units, len(softness))
        if of_border is None:
            return None

        z = np.r_[panel[:, -1] - panel[:, :-1] @ of_border, of_border[: len(hessian)]]
        for front, (inverse, coupling) in zip(self._fronts[::-1], factors[::-1], strict=True):
            z[front.eliminated] = inverse.T @ (z[front.eliminated] - coupling @ z[front.columns[front.pivots :]])
        solution = np.empty(len(z))
        solution[self._column_order] = z
        return solution if np.isfinite(solution).all() else None

    def _eliminate_band(self, weights: Array, diagonal: Array, panel: Array) -> list[tuple[Array, Array]] | None:
        """Factorises the band as L L', and replaces the panel by L⁻¹ times itself.

        Returns for each front the inverse of its diagonal block of L, and the transpose of the block below that.
        """
        border = self._dense_border.shape[1]
        factors = []
        left = np.zeros(0)
        for front in self._fronts:
            pivots = front.pivots
            weighted = (front.table * weights[front.rows, None]).T
            hessian = weighted @ front.table
            hessian.ravel()[front.carried] += left.ravel()
            panel[front.columns, :border] += weighted @ self._dense_border[front.rows]

            cholesky, failure = lapack.dpotrf(hessian[:pivots, :pivots] + np.diag(diagonal[front.eliminated]), lower=1)
            if failure:
                return None
            inverse = lapack.dtrtri(cholesky, lower=1)[0]
            coupling = inverse @ hessian[:pivots, pivots:]
            left = hessian[pivots:, pivots:] - coupling.T @ coupling
            panel[front.eliminated] = inverse @ panel[front.eliminated]
            panel[front.columns[pivots:]] -= coupling.T @ panel[front.eliminated]
            factors.append((inverse, coupling))
        return factors

    def _hessian_of_border(self, weights: Array) -> Array:
        if (sparse := self._sparse_border) is not None:
            return (with_data(sparse, sparse.data * weights.repeat(row_lengths(sparse))).T @ sparse).toarray()
        weighted = self._dense_border * np.sqrt(weights)[:, None]
        return weighted.T @ weighted


def _fronts(band: Matrix, row_starts: Array, column_starts: Array) -> list[_Front]:
    """Finds the columns of each step: its own, those of its rows, and those that the step before has left."""
    fronts = []
    row_of_entry = entry_rows(band)
    left = np.zeros(0, int)
    for step in range(len(row_starts) - 1):
        rows = slice(row_starts[step], row_starts[step + 1])
        eliminated = slice(column_starts[step], column_starts[step + 1])
        entries = slice(band.indptr[rows.start], band.indptr[rows.stop])
        is_used = np.zeros(column_starts[-1], bool)
        is_used[eliminated] = True
        is_used[band.indices[entries]] = True
        is_used[left] = True
        columns = np.flatnonzero(is_used)
        places = np.cumsum(is_used) - 1

        table = np.zeros((rows.stop - rows.start, len(columns)))
        table[row_of_entry[entries] - rows.start, places[band.indices[entries]]] = band.data[entries]
        carried = (len(columns) * places[left, None] + places[left]).ravel()
        fronts.append(_Front(rows, table, columns, eliminated, carried))
        left = columns[fronts[-1].pivots :]
    return fronts


def _solve_dense(system: Array, sides: Array, units: Array, long_rows: int) -> Array | None:
    """Solves the border's system in these units. A tiny term on its last rows allows for repeated equalities."""
    if not len(sides):
        return sides
    system = system * units * units[:, None]
    last = np.arange(len(sides) - long_rows, len(sides))
    system[last, last] -= ROUNDING / 10
    *_, solution, failure = lapack.dgesv(system.T, sides * units, overwrite_a=True)
    return None if failure else solution * units
