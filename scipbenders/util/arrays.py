"""Array types and small helpers on sparse matrices."""

import gc
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from typing import Any, TypeAlias

import numpy as np
import scipy.sparse as sp
from numpy.typing import NDArray
from scipy.sparse.csgraph import connected_components

from scipbenders.util.magnitudes import ONE_THREAD, SMALL_TABLE

Array: TypeAlias = NDArray[Any]
Matrix: TypeAlias = sp.csr_array

_EMPTY = sp.csr_array((0, 0))


def row_lengths(matrix: Matrix) -> Array:
    return matrix.indptr[1:] - matrix.indptr[:-1]


def entry_rows(matrix: Matrix) -> Array:
    """The row of each stored entry."""
    return np.arange(matrix.shape[0]).repeat(row_lengths(matrix))


def row_sums(matrix: Matrix, entry_values: Array) -> Array:
    """Sums one value per stored entry, row by row."""
    return np.bincount(entry_rows(matrix), entry_values, minlength=matrix.shape[0]).astype(float, copy=False)


def row_maxima(matrix: Matrix) -> Array:
    """The largest absolute coefficient of each row."""
    largest = np.zeros(matrix.shape[0])
    filled = row_lengths(matrix) > 0
    largest[filled] = np.maximum.reduceat(np.abs(matrix.data), matrix.indptr[:-1][filled])
    return largest


def with_data(matrix: Matrix, data: Array) -> Matrix:
    """The same pattern with other coefficients."""
    changed = object.__new__(type(matrix))  # many times quicker than the constructor, which checks the pattern again
    vars(changed).update(vars(matrix), data=data)
    return changed


def compressed(data: Array, columns: Array, starts: Array, width: int) -> Matrix:
    """A matrix from entries that are known to be sound. On a few cuts, scipy's checks cost more than all the rest."""
    matrix = with_data(_EMPTY, data)
    vars(matrix).update(
        indices=columns, indptr=starts.astype(columns.dtype, copy=False), _shape=(len(starts) - 1, int(width))
    )
    return matrix


def take_rows(matrix: Matrix, rows: Array) -> Matrix:
    lengths = row_lengths(matrix)[rows]
    starts = running_total(lengths)
    entries = np.arange(starts[-1]) + (matrix.indptr[rows] - starts[:-1]).repeat(lengths)
    return compressed(matrix.data[entries], matrix.indices[entries], starts, matrix.shape[1])


def stacked_rows(parts: Sequence[Matrix]) -> Matrix:
    data, columns = np.concatenate([part.data for part in parts]), np.concatenate([part.indices for part in parts])
    starts = running_total(np.concatenate([row_lengths(part) for part in parts]))
    return compressed(data, columns, starts, parts[0].shape[1])


def summed_rows(matrix: Matrix, groups: Array, count: int) -> Matrix:
    """Row g is the sum of the rows in group g."""
    width = matrix.shape[1]
    if count * width > SMALL_TABLE + matrix.nnz:
        return indicator(groups, count).T.tocsr() @ matrix
    places = (groups * width).repeat(row_lengths(matrix)) + matrix.indices
    return sparse_rows(np.bincount(places, matrix.data, count * width).reshape(count, width).astype(float, copy=False))


def running_total(counts: Array) -> Array:
    """Starts with zero."""
    totals = np.zeros(len(counts) + 1, int)
    counts.cumsum(out=totals[1:])
    return totals


def entries_where(matrix: Matrix, keep: Array) -> Matrix:
    """The matrix with only those of its stored entries that the mask keeps."""
    if keep.all():
        return matrix
    starts = matrix.indptr - (~keep).nonzero()[0].searchsorted(matrix.indptr)
    return compressed(matrix.data[keep], matrix.indices[keep], starts, matrix.shape[1])


def indicator(labels: Array, count: int) -> Matrix:
    """Row i has a one in column `labels[i]`."""
    return sp.csr_array((np.ones(len(labels)), labels, np.arange(len(labels) + 1)), shape=(len(labels), count))


def sparse_rows(dense: Array) -> Matrix:
    """Several times faster than scipy's conversion, which goes through coordinates."""
    places, width = (dense != 0).ravel().nonzero()[0], dense.shape[1]
    starts = places.searchsorted(width * np.arange(len(dense) + 1))
    return compressed(dense.ravel()[places], places % max(width, 1), starts, width)


def least_activity(matrix: Matrix, lower: Array, upper: Array) -> Array:
    """The minimum of each row over a box."""
    bound = np.where(matrix.data > 0, lower[matrix.indices], upper[matrix.indices])
    return row_sums(matrix, matrix.data * np.where(matrix.data == 0, 0.0, bound))


@contextmanager
def paused_collector() -> Iterator[None]:
    """Most of the time in making many small objects otherwise goes to garbage collections that find nothing."""
    was_enabled = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_enabled:
            gc.enable()


@paused_collector()
def entry_lists(matrix: Matrix) -> list[list[tuple[int, float]]]:
    """The (index, coefficient) pairs of each compressed row or column, as PySCIPOpt takes them."""
    pairs = list(zip(matrix.indices.tolist(), matrix.data.tolist(), strict=True))
    starts = matrix.indptr.tolist()
    return [pairs[starts[i] : starts[i + 1]] for i in range(len(starts) - 1)]


def dot(first: Array, second: Array) -> float:
    """On one thread: for long vectors, BLAS would wake all cores and leave them spinning."""
    return float(np.einsum("i,i", first, second))


def product(left: Array, right: Array) -> Array:
    """Of two tables, in strips that are each small enough for BLAS to stay on one thread."""
    lines = ONE_THREAD // max(right.size, 1)
    if lines >= len(left):
        return left @ right
    if lines < 4:
        return sparse_rows(left) @ right
    return np.concatenate([left[first : first + lines] @ right for first in range(0, len(left), lines)])


def finite_or_zero(values: Array) -> Array:
    return np.where(np.isfinite(values), values, 0.0)


def equal_groups(keys: Iterable[Any]) -> list[Array]:
    """The positions of equal keys, in order of first appearance."""
    groups: dict[Any, list[int]] = {}
    for position, key in enumerate(keys):
        groups.setdefault(key, []).append(position)
    return [np.array(positions) for positions in groups.values()]


def power_of_two(value: float) -> float:
    """The nearest power of two: scaling by it loses no digit."""
    return float(2.0 ** np.round(np.log2(value)))


def typical_size(values: Array) -> float:
    """The median size of the nonzero values, or zero if there is none."""
    sizes = np.abs(values[values != 0])
    return float(np.median(sizes)) if len(sizes) else 0.0


def group_medians(values: Array, groups: Array, count: int, share: float = 0.5) -> Array:
    """The median of each group's values, or the quantile at another share; NaN for an empty group."""
    sizes = np.bincount(groups, minlength=count)
    ordered = np.r_[values[np.lexsort((values, groups))], np.nan]
    return ordered[np.where(sizes > 0, np.cumsum(sizes) - sizes + (share * (sizes - 1)).astype(int), -1)]


def components(matrix: Matrix) -> tuple[Array, Array]:
    """Labels the columns and rows by connected component, in the order of their first columns."""
    rows, columns = matrix.shape
    starts = np.r_[np.zeros(columns, matrix.indptr.dtype), matrix.indptr]
    graph = sp.csr_array((matrix.data, matrix.indices, starts), shape=(columns + rows, columns + rows))
    labels = connected_components(graph, directed=False)[1]
    return labels[:columns], labels[columns:]


def first_of_each(labels: Array) -> Array:
    """The first position of each distinct label, by label."""
    return np.unique(labels, return_index=True)[1]


def spread(values: Array, positions: Array, size: int, otherwise: float) -> Array:
    result = np.full(size, otherwise, values.dtype)
    result[positions] = values
    return result


def labels_of_equal_rows(matrix: Matrix) -> Array:
    """Numbers the distinct rows in the order of their first appearance."""
    keys = matrix @ np.random.default_rng(0).uniform(1, 2, matrix.shape[1])
    _, firsts, labels = np.unique(keys, return_index=True, return_inverse=True)
    leader = firsts[labels]
    suspects = np.flatnonzero(leader != np.arange(len(leader)))
    differs = np.diff((matrix[suspects] != matrix[leader[suspects]]).indptr) > 0  # equal keys by chance
    leader[suspects[differs]] = suspects[differs]
    return np.unique(leader, return_inverse=True)[1]


def label_range(labels: Array, owners: Array, count: int) -> tuple[Array, Array]:
    """The lowest and the highest label of each owner; the highest is -1 where it has none."""
    lowest, highest = np.full(count, np.iinfo(int).max), np.full(count, -1)
    np.minimum.at(lowest, owners, labels)
    np.maximum.at(highest, owners, labels)
    return lowest, highest
