"""A family's rows without their slack columns, so that a choice of the other columns has a price of its own."""

import numpy as np

from scipbenders.structure.family import Family, Snapshot
from scipbenders.util.arrays import Array, row_lengths
from scipbenders.util.magnitudes import ROUNDING, WIDE_SPAN


class SoftRows:
    """A slack is a continuous column from zero to infinity that is in one row only, and has no negative cost.

    `above` and `below` are what each member pays for a unit by which a row passes that side. They are infinite where
    no slack allows it.
    """

    def __init__(self, family: Family) -> None:
        self._family = family
        is_open = ((family.lower == 0).all(axis=0) & np.isinf(family.upper[0])) & (family.cost >= 0).all(axis=0)
        slacks = np.flatnonzero(is_open & ~family.integer & (row_lengths(family.transposed) == 1))
        entries = family.transposed.indptr[slacks]
        rows, coefficients = family.transposed.indices[entries], family.transposed.data[entries]
        _, first = np.unique(2 * rows + (coefficients > 0), return_index=True)  # one for each side of a row
        self.slacks, self._rows, self._coefficients = slacks[first], rows[first], coefficients[first]
        prices = np.full((2, len(family.cost), family.W.shape[0]), np.inf)
        side = (self._coefficients > 0).astype(int)
        prices[side, :, self._rows] = (family.cost[:, self.slacks] / np.abs(self._coefficients)).T
        self.above, self.below = prices

    def activity(self, y: Array) -> Array:
        """Returns the rows' activities without the slacks, with a line for each line of y."""
        y = y.copy()
        y[:, self.slacks] = 0.0
        return np.asarray((self._family.W @ y.T).T)

    def with_least_slack(self, y: Array, snapshot: Snapshot) -> Array:
        """Returns y with each slack as low as its row allows."""
        activity = self.activity(y)
        shortfall = (np.clip(activity, snapshot.row_lower, snapshot.row_upper) - activity)[:, self._rows]
        y = y.copy()
        y[:, self.slacks] = np.maximum(shortfall / self._coefficients, 0.0)
        return y

    def objective_step(self, snapshot: Snapshot) -> float:
        """Returns a number of which each member's optimum is a multiple, or zero if there is none."""
        family = self._family
        if family.integer.sum() + len(self.slacks) < len(family.integer):
            return 0.0
        sides = snapshot.row_lower[:, self._rows], snapshot.row_upper[:, self._rows]
        of_rows = _common_divisor(family.W[self._rows][:, np.flatnonzero(family.integer)].data, *sides)
        if len(self.slacks) and of_rows == 0:
            return 0.0
        return _common_divisor(
            family.cost[:, family.integer], of_rows * family.cost[:, self.slacks] / self._coefficients
        )


def _common_divisor(*arrays: Array) -> float:
    """Returns the greatest common divisor of the finite numbers by Euclid's method, or zero if it is tiny."""
    sizes = np.abs(np.concatenate([array.ravel() for array in arrays]))
    sizes = remainders = np.unique(sizes[np.isfinite(sizes) & (sizes > 0)])
    divisor = 0.0
    while len(remainders):
        divisor = float(remainders.min())
        if divisor * WIDE_SPAN < sizes[-1]:
            return 0.0
        remainders = np.abs(sizes - divisor * np.round(sizes / divisor))
        remainders = remainders[remainders > ROUNDING * sizes]
    return divisor
