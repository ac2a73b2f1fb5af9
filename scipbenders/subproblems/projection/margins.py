"""A family's sides and bounds in one form: the margins `Y @ y + X[k] @ x + constant[k]`, none of which is negative."""

from dataclasses import dataclass

import numpy as np
import scipy.sparse as sp

from scipbenders.structure.coupling import Coupling
from scipbenders.structure.family import Family, of
from scipbenders.util.arrays import Array, Matrix, entries_where


@dataclass(frozen=True)
class Margins:
    """First those of the rows, then those of the bounds. An equality has one margin, which is always zero."""

    Y: Matrix
    X: Coupling
    constant: Array
    is_equality: Array
    rows: int  # how many belong to rows
    of_lower: Array  # for each column the margin of its bound, or -1
    of_upper: Array

    @classmethod
    def of(cls, family: Family) -> "Margins":
        (height, width), count = family.W.shape, len(family)
        is_equality = (family.row_lower == family.row_upper).all(axis=0)
        ends = family.row_lower, family.row_upper, family.lower, family.upper
        finite = [np.isfinite(end[0]) for end in ends]
        finite[1] &= ~is_equality
        lower_sides, upper_sides, lower, upper = (
            sp.eye_array(len(mask), format="csr")[np.flatnonzero(mask)] for mask in finite
        )
        sides = sp.vstack([lower_sides, -upper_sides], format="csr")
        Y = sp.vstack([sides @ family.W, lower, -upper], format="csr")
        X = family.T.combined(sp.vstack([sides, sp.csr_array((Y.shape[0] - sides.shape[0], height))], format="csr"))
        if family.link is not None and family.slope is not None:
            place = sp.vstack([sp.csr_array((Y.shape[0] - upper.shape[0], width)), upper], format="csr")
            X = X.plus(family.link.scale_rows(family.slope).combined(place))
        copies = count if any(len(end) > 1 for end in ends) else 1
        parts = zip((-1, 1, -1, 1), ends, finite, strict=True)
        constant = np.hstack([sign * np.broadcast_to(end, (copies, len(mask)))[:, mask] for sign, end, mask in parts])
        of_lower = np.where(finite[2], sides.shape[0] + np.cumsum(finite[2]) - 1, -1)
        of_upper = np.where(finite[-1], sides.shape[0] + lower.shape[0] + np.cumsum(finite[-1]) - 1, -1)
        equalities = np.r_[is_equality[finite[0]], np.zeros(Y.shape[0] - lower_sides.shape[0], bool)]
        return cls(Y, X, constant, equalities, sides.shape[0], of_lower, of_upper)

    def take(self, members: Array) -> "Margins":
        X, constant = self.X.take(members), of(self.constant, members)
        return Margins(self.Y, X, constant, self.is_equality, self.rows, self.of_lower, self.of_upper)

    def positive_part(self, patterns: Matrix) -> Matrix:
        """The terms of each pattern that can be above zero."""
        return entries_where(patterns, (patterns.data > 0) & ~self.is_equality[patterns.indices])

    def at(self, x: Array, y: Array) -> Array:
        """With a row of y, and of the answer, for each member."""
        return np.maximum((self.Y @ y.T).T + self.X.apply(x) + self.constant, 0.0) * ~self.is_equality
