"""Writes convex quadratic terms as a sum of squares of linear forms. That it succeeds is the proof of convexity."""

from dataclasses import dataclass
from functools import lru_cache

import numpy as np
import scipy.sparse as sp
from scipy.linalg.lapack import dpstrf
from scipy.sparse.csgraph import connected_components

from scipbenders.base.arrays import Array, Matrix, equal_groups, indicator
from scipbenders.base.magnitudes import NOISE, ROUNDING
from scipbenders.base.parameters import GAPS
from scipbenders.model.quadratic import Terms

_LARGEST_FACTORED = 2000  # columns that products join
_PRODUCTS_PER_COLUMN = 3  # with more, a square for each product would be more than a factorisation gives


class NotConvex(Exception):
    """Or too large to be shown convex. It has the position of a term that is to blame."""


@dataclass(frozen=True)
class SumOfSquares:
    """Square k adds `weights[k] * (forms[k] @ z)^2` to row `rows[k]`. All weights are positive."""

    rows: Array
    weights: Array
    forms: Matrix


def as_sum_of_squares(terms: Terms, width: int, keeps_diagonal: bool) -> SumOfSquares:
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
        found = None
        if len(members) <= _LARGEST_FACTORED:
            found = _factored(matrix[members][:, members].toarray().tobytes(), len(members), keeps_diagonal)
        if found is None:
            own = np.flatnonzero(groups[left] == groups[members[0]])
            raise NotConvex(own[np.where(is_product, -np.abs(terms.values), 1e9 * terms.values)[own].argmin()])
        rest[members], weights, forms = found
        parts.append((np.full(len(weights), rows[members[0]]), weights, forms @ indicator(columns[members], width)))
    parts.append((rows[rest > 0], rest[rest > 0], indicator(columns[rest > 0], width)))
    all_rows, all_weights, all_forms = zip(*parts, strict=True)
    return SumOfSquares(np.concatenate(all_rows), np.concatenate(all_weights), sp.vstack(all_forms, format="csr"))


@lru_cache(maxsize=8)
def _factored(entries: bytes, size: int, keeps_diagonal: bool) -> tuple[Array, Array, Matrix] | None:
    """A diagonal, and the weights and forms of the rest, by Cholesky with pivoting. Scenarios often repeat a matrix."""
    matrix = np.frombuffer(entries).reshape(size, size)
    if (matrix.diagonal() <= 0).any():
        return None
    units = np.sqrt(matrix.diagonal())
    matrix = matrix / np.outer(units, units)
    kept = max((1 - GAPS.small) * np.linalg.eigvalsh(matrix)[0], 0.0) if keeps_diagonal else 0.0
    matrix -= (kept := kept * (kept > GAPS.small)) * np.eye(size)
    factor, pivots, rank, _ = dpstrf(matrix, tol=ROUNDING)
    forms = np.triu(factor)[:rank, np.argsort(pivots)]
    forms[np.abs(forms) < ROUNDING] = 0.0
    if np.abs(forms.T @ forms - matrix).max() > NOISE:
        return None
    largest = np.abs(forms * units).max(axis=1)
    return kept * units**2, largest**2, sp.csr_array(forms * units / largest[:, None])
