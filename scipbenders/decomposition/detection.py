"""Finds complicating columns: a few whose removal lets the rest fall apart."""

from collections.abc import Iterator

import numpy as np

from scipbenders.base.arrays import Array, Matrix, components, indicator, with_data

_MASTER_WEIGHT = 2.5  # a master column costs as much as this many columns of the largest block
_CUTS_PER_RANKING = 24
_SMOOTHING_STEPS = 60
_SATELLITE_SHARE = 0.25


def complicating_columns(matrix: Matrix, forced: Array) -> Array:
    """Ranks the columns in two ways, cuts each ranking at many places, and keeps the best split."""
    pattern = with_data(matrix, np.ones(matrix.nnz))
    candidates = [forced]
    for scores in (pattern.sum(axis=0), _spread(pattern)):
        candidates += [_pruned(pattern, chosen, forced) for chosen in _leading_sets(scores, forced)]
    best = min(candidates, key=lambda chosen: _price(pattern, chosen))
    return best if best is forced else _with_satellites(pattern, best)


def _spread(pattern: Matrix) -> Array:
    """Averages random values over neighbouring rows. They even out within a block long before across blocks."""
    transposed = pattern.T.tocsr()
    row_sizes, column_sizes = (np.maximum(pattern.sum(axis=axis), 1)[:, None] for axis in (1, 0))
    values = np.random.default_rng(0).normal(size=(pattern.shape[0], 8))
    for _ in range(_SMOOTHING_STEPS):
        values = (values + pattern @ (transposed @ values / column_sizes) / row_sizes) / 2
    return (transposed @ values**2 / column_sizes - (transposed @ values / column_sizes) ** 2).sum(axis=1)


def _leading_sets(scores: Array, forced: Array) -> Iterator[Array]:
    ranked = np.sort(scores[~forced])[::-1][: len(scores) // 2 + 1]
    if len(ranked) < 2:
        return
    steepest_drops = np.argsort(ranked[1:] / np.maximum(ranked[:-1], 1e-300), kind="stable")[: _CUTS_PER_RANKING // 3]
    evenly = np.geomspace(1, len(ranked), _CUTS_PER_RANKING).astype(int) - 1
    for threshold in np.unique(ranked[np.r_[steepest_drops, evenly]]):
        yield forced | (scores >= threshold)


def _labels(pattern: Matrix, chosen: Array) -> tuple[Array, Array]:
    """The block of each free column, and of each row, with -1 for a row of the master."""
    free = pattern[:, np.flatnonzero(~chosen)]
    columns, rows = components(free)
    return columns, np.where(np.diff(free.indptr) > 0, rows, -1)


def _pruned(pattern: Matrix, chosen: Array, forced: Array) -> Array:
    """Gives back the columns that touch a single block."""
    rows = _labels(pattern, chosen)[1] + 1
    touches = pattern.T @ indicator(rows, rows.max(initial=0) + 1)[:, 1:]
    return forced | (chosen & (np.diff(touches.tocsr().indptr) != 1))


def _price(pattern: Matrix, chosen: Array) -> float:
    return _MASTER_WEIGHT * chosen.sum() + np.bincount(_labels(pattern, chosen)[0]).max(initial=0)


def _with_satellites(pattern: Matrix, chosen: Array) -> Array:
    """First-stage columns that enter no scenario form small blocks of their own; they belong to the master."""
    labels = _labels(pattern, chosen)[0]
    sizes = np.bincount(labels)[labels]
    small = sizes < _SATELLITE_SHARE * np.median(sizes) if len(sizes) else sizes > 0
    if small.sum() <= max(chosen.sum(), sizes.max(initial=0)):
        chosen[np.flatnonzero(~chosen)[small]] = True
    return chosen
