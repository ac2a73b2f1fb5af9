"""The one rule that tells a small sum from a zero. In floating point, 0.1 + 0.2 - 0.3 is 6e-17.

Left in a model, such a residue passes for data: as an entry it forces a column to zero, as a cost it makes the model
unbounded, and as a side it becomes a demand that cannot be met.
"""

import numpy as np
import scipy.sparse as sp

from scipbenders.util.arrays import Array, Matrix, finite_or_zero, row_maxima, row_sums, with_data
from scipbenders.util.magnitudes import FEASIBILITY_TOLERANCE, LP_NOISE, NOISE

_ARITHMETIC = 1e-14  # of the terms: what floating point leaves of a zero
_ROUNDED_DATA = 1e-7  # of the terms: what is left where a constant such as 1/3 was saved with eight digits


def is_residue(sums: Array, sizes: Array | float, unseen: Array | float = NOISE) -> Array:
    """Whether each sum stands for zero, given the total size of its terms.

    What rounded data leaves cannot be told from a true difference. So it counts as zero only up to `unseen`, which is
    as much as a solver would overlook anyway. SCIP and HiGHS both drop entries and costs below the default.
    """
    allowed = np.maximum(_ARITHMETIC * sizes, np.minimum(_ROUNDED_DATA * sizes, unseen))
    return np.isfinite(sums) & (np.abs(sums) <= allowed)


def without_residue(sums: Array, sizes: Array | float, unseen: Array | float = NOISE) -> Array:
    return np.where(is_residue(sums, sizes, unseen), 0.0, sums)


def net_costs(cost: Array, prices: Array, matrix: Matrix) -> Array:
    """`cost - prices @ matrix`."""
    return without_residue(cost - prices @ matrix, np.abs(cost) + np.abs(prices) @ abs(matrix))


def net_sides(sides: Array, shift: Array, sizes: Array, unseen: Array | float) -> Array:
    """`sides - shift`, where the terms of the shift have these total sizes."""
    return without_residue(sides - shift, np.abs(sides) + sizes, unseen)


def activity_sizes(matrix: Matrix, lower: Array, upper: Array) -> Array:
    """The total size of the finite terms in each row's minimum over a box."""
    ends = np.where(matrix.data > 0, lower[matrix.indices], upper[matrix.indices])
    return row_sums(matrix, np.abs(matrix.data * finite_or_zero(ends)))


def unseen_in_sides(matrix: Matrix) -> Array:
    """How far each row's side can move without moving any of its columns by an amount that an LP solver sees."""
    inverse_of_least = row_maxima(with_data(matrix, 1 / matrix.data))
    return np.minimum(LP_NOISE / np.where(inverse_of_least > 0, inverse_of_least, 1.0), FEASIBILITY_TOLERANCE)


def net_product(left: Matrix, right: Matrix) -> Matrix:
    """`left @ right`, with sorted entries."""
    # A product stores no zeros, so the sizes travel in the imaginary part, where they line up with the sums.
    both = sp.csr_array(left @ right + 1j * (abs(left) @ abs(right)))
    product = sp.csr_array((without_residue(both.data.real, both.data.imag), both.indices, both.indptr), both.shape)
    product.eliminate_zeros()
    product.sort_indices()
    return product
