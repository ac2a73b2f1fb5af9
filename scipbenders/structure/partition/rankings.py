"""Which columns and rows may hold a matrix together. They stand out in a ranking, such as by their entries."""

from collections.abc import Iterator

import numpy as np

from scipbenders.util.arrays import Array, Matrix, with_data

_LEAST_DROP = 1.5  # in the sorted scores, from the lines that stand out to the rest
_DROPS_TRIED = 3
_THOROUGH_CUTS = 24


def outstanding(counts: Array, most: float = np.inf) -> Iterator[Array]:
    """Masks of the lines above the steepest drops, and above the last one. They are at most a quarter of all."""
    levels, how_many = (part[::-1] for part in np.unique(counts[counts > 0], return_counts=True))
    drops = levels[:-1] / levels[1:] * (np.cumsum(how_many)[:-1] <= min(most, how_many.sum() / 4))
    steep = np.flatnonzero(drops >= _LEAST_DROP)
    for place in np.unique(np.r_[steep[np.argsort(-drops[steep], kind="stable")[: _DROPS_TRIED - 1]], steep[-1:]]):
        yield counts >= levels[place]


def leading(scores: Array) -> Iterator[Array]:
    """For a thorough search: masks that cut the ranking at many places."""
    ranked = np.sort(scores)[::-1][: len(scores) // 2 + 1]
    if len(ranked) > 1:
        steepest = np.argsort(ranked[1:] / np.maximum(ranked[:-1], 1e-300), kind="stable")[: _THOROUGH_CUTS // 3]
        evenly = np.geomspace(1, len(ranked), _THOROUGH_CUTS).astype(int) - 1
        yield from (scores >= threshold for threshold in np.unique(ranked[np.r_[steepest, evenly]]))


def disagreement(matrix: Matrix, steps: int = 60) -> Array:
    """Averages random values over neighbouring rows. They even out within a block long before across blocks.

    So a column whose rows still disagree joins blocks, however few entries it has.
    """
    pattern = with_data(matrix, np.ones(matrix.nnz))
    transposed = pattern.T.tocsr()
    row_sizes, column_sizes = (np.maximum(pattern.sum(axis=axis), 1)[:, None] for axis in (1, 0))
    values = np.random.default_rng(0).normal(size=(pattern.shape[0], 8))
    for _ in range(steps):
        values = (values + pattern @ (transposed @ values / column_sizes) / row_sizes) / 2
    return (transposed @ values**2 / column_sizes - (transposed @ values / column_sizes) ** 2).sum(axis=1)
