"""Writes convex quadratic terms as a sum of squares of linear forms. That it succeeds is the proof of convexity."""

from dataclasses import dataclass
from functools import lru_cache, partial

import numpy as np
import scipy.sparse as sp
from scipy.linalg.lapack import dpstrf
from scipy.sparse.csgraph import connected_components
from scipy.sparse.linalg import splu

from scipbenders.model.quadratic import Terms
from scipbenders.parallel.call import call_apart
from scipbenders.util.arrays import Array, Matrix, entries_where, equal_groups, indicator, row_maxima
from scipbenders.util.clock import Clock
from scipbenders.util.magnitudes import LAST_DIGITS, NOISE, ROUNDING

_SPARED = 0.01  # the fraction of the least eigenvalue that stays in the matrix, so that it remains definite
_LEAST_DIAGONAL = 0.01  # a smaller one is not worth a square for each column
_ALWAYS_DENSE, _LARGEST_DENSE = 100, 2000  # columns that products join; between these, either factorisation serves
_SOON_FACTORED = 5000  # columns; with more, SuperLU runs in a child process, which the clock can stop
_DENSE_SHARE = 0.2  # of a matrix's entries: with more nonzeros, its dense array is hardly larger
_PRODUCTS_PER_COLUMN = 3  # with more, a square for each product would be more than a factorisation gives


class NotConvex(Exception):
    """Or too large to be shown convex. It has the position of a term that is to blame."""


@dataclass(frozen=True)
class SumOfSquares:
    """Square k adds `weights[k] * (forms[k] @ z)^2` to row `rows[k]`. All weights are positive."""

    rows: Array
    weights: Array
    forms: Matrix


def as_sum_of_squares(terms: Terms, width: int, keeps_diagonal: bool, clock: Clock) -> SumOfSquares:
    """For summed terms. Each set of columns that the products in one row join is handled by itself.

    With `keeps_diagonal`, as much as possible stays in squares of single columns, which integer columns can switch off.
    """
    keys, nodes = np.unique((terms.rows + 1) * width + np.array([terms.left, terms.right]), return_inverse=True)
    (left, right), count = nodes.reshape(2, -1), len(keys)
    rows, columns, is_product = keys // width - 1, keys % width, left != right
    upper = sp.csr_array((terms.values / 2, (left, right)), shape=(count, count))
    matrix, groups = upper + upper.T, connected_components(upper, directed=False)[1]

    # Where the diagonal dominates, each product 2 a u v is part of a square |a| (u ± v)^2, and the rest is diagonal.
    diagonal = matrix.diagonal()
    rest = diagonal - (abs(matrix).sum(axis=1) - np.abs(diagonal))
    rest[np.abs(rest) <= ROUNDING * diagonal] = 0.0
    sizes = np.bincount(groups)
    is_sparse = np.bincount(groups[left], is_product, len(sizes)) <= _PRODUCTS_PER_COLUMN * sizes
    is_plain = (is_sparse & (np.bincount(groups, rest < 0) == 0))[groups]
    products = np.flatnonzero(is_product & is_plain[left])
    signs = sp.diags_array(np.sign(terms.values[products]))
    pairs = indicator(columns[left[products]], width) + signs @ indicator(columns[right[products]], width)
    parts = [(rows[left[products]], np.abs(terms.values[products]) / 2, pairs)]

    others = np.flatnonzero(~is_plain)
    for members in (others[group] for group in equal_groups(groups[others].tolist())):
        if (found := _factored(matrix[members][:, members], keeps_diagonal, clock)) is None:
            own = np.flatnonzero(groups[left] == groups[members[0]])
            raise NotConvex(own[np.where(is_product, -np.abs(terms.values), 1e9 * terms.values)[own].argmin()])
        rest[members], weights, forms = found
        parts.append((np.full(len(weights), rows[members[0]]), weights, forms @ indicator(columns[members], width)))
    parts.append((rows[rest > 0], rest[rest > 0], indicator(columns[rest > 0], width)))
    all_rows, all_weights, all_forms = zip(*parts, strict=True)
    return SumOfSquares(np.concatenate(all_rows), np.concatenate(all_weights), sp.vstack(all_forms, format="csr"))


def _factored(matrix: Matrix, keeps_diagonal: bool, clock: Clock) -> tuple[Array, Array, Matrix] | None:
    """Returns a diagonal, and the weights and forms of the rest, or None if the matrix is not positive semidefinite."""
    size = matrix.shape[0]
    if (matrix.diagonal() <= 0).any():
        return None
    is_sparse = size > _ALWAYS_DENSE and matrix.nnz < _DENSE_SHARE * size**2
    may_be_dense = size <= _LARGEST_DENSE or not is_sparse
    if is_sparse and not (keeps_diagonal and may_be_dense):
        factorise = partial(_sparse_factors, matrix)
        if found := factorise(clock) if size <= _SOON_FACTORED else call_apart("SuperLU", factorise, clock):
            return found
    return _dense_factors(matrix.toarray().tobytes(), size, keeps_diagonal) if may_be_dense else None


def _sparse_factors(matrix: Matrix, clock: Clock) -> tuple[Array, Array, Matrix] | None:
    """Factorises the matrix as L D L', in an order that keeps L sparse. The columns of L are the forms."""
    clock.check()
    size, units = matrix.shape[0], np.sqrt(matrix.diagonal())
    scaled = sp.diags_array(1 / units) @ matrix @ sp.diags_array(1 / units)
    shifted = sp.csc_array(scaled + LAST_DIGITS * sp.eye_array(size))  # SuperLU cannot pass a pivot of zero
    try:
        factors = splu(shifted, "MMD_AT_PLUS_A", diag_pivot_thresh=0.0, options={"SymmetricMode": True})
    except RuntimeError:
        return None
    pivots, forms = factors.U.diagonal(), sp.csr_array(factors.L.T)[:, factors.perm_c]
    largest_terms = pivots * row_maxima(forms) ** 2
    if (factors.perm_r != factors.perm_c).any() or largest_terms.min() < -NOISE:
        return None
    is_kept = largest_terms > 10 * size * LAST_DIGITS  # the others come from the shift and from rounding
    flattest = factors.solve(factors.solve(np.random.default_rng(0).normal(size=size)))  # by inverse iteration
    is_singular = flattest @ (scaled @ flattest) < LAST_DIGITS * (flattest @ flattest)
    if is_singular and is_kept.all():  # no pivot shows the flat direction, so the shift would curve it
        return None
    forms = forms[np.flatnonzero(is_kept)]
    forms = entries_where(forms, np.abs(forms.data) >= ROUNDING) @ sp.diags_array(units)
    largest = row_maxima(forms)
    return np.zeros(size), pivots[is_kept] * largest**2, sp.diags_array(1 / largest) @ forms


@lru_cache(maxsize=8)
def _dense_factors(entries: bytes, size: int, keeps_diagonal: bool) -> tuple[Array, Array, Matrix] | None:
    """Factorises the matrix by Cholesky's method with pivoting. It is cached, as scenarios often repeat a matrix."""
    matrix = np.frombuffer(entries).reshape(size, size)
    units = np.sqrt(matrix.diagonal())
    matrix = matrix / np.outer(units, units)
    kept = max((1 - _SPARED) * np.linalg.eigvalsh(matrix)[0], 0.0) if keeps_diagonal else 0.0
    matrix -= (kept := kept * (kept > _LEAST_DIAGONAL)) * np.eye(size)
    factor, pivots, rank, _ = dpstrf(matrix, tol=ROUNDING)
    forms = np.triu(factor)[:rank, np.argsort(pivots)]
    forms[np.abs(forms) < ROUNDING] = 0.0
    if np.abs(forms.T @ forms - matrix).max() > NOISE:
        return None
    largest = np.abs(forms * units).max(axis=1)
    return kept * units**2, largest**2, sp.csr_array(forms * units / largest[:, None])
