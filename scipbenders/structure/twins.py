"""Merges the blocks that are equal apart from a factor on their costs. One solution serves them all."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from scipbenders.structure.decomposition import Decomposition
from scipbenders.structure.family import Family
from scipbenders.util.arrays import Array, Matrix, finite_or_zero, first_of_each, labels_of_equal_rows, sparse_rows


def with_twins_merged(decomposition: Decomposition) -> Decomposition:
    """For families that are not strengthened yet."""
    leader, families = np.arange(decomposition.block_count), []
    parts = np.ones(decomposition.block_count)
    for family in decomposition.families:
        labels = _labels_of_equal_members(family)
        kept = first_of_each(labels)
        leader[family.blocks] = family.blocks[kept][labels]
        weights = np.bincount(labels, family.weight)
        parts[family.blocks] = family.weight / weights[labels]
        families.append(replace(family.take(kept), weight=weights) if len(kept) < len(family) else family)
    is_kept = leader == np.arange(len(leader))
    if is_kept.all():
        return decomposition
    columns, starts = decomposition.block_columns, decomposition.block_starts
    sizes, numbers = np.diff(starts), np.cumsum(is_kept) - 1
    stays = np.repeat(is_kept, sizes)
    sources = columns[np.arange(len(columns)) + np.repeat(starts[leader] - starts[:-1], sizes)]
    return replace(
        decomposition,
        families=[replace(family, blocks=numbers[family.blocks]) for family in families],
        block_columns=columns[stays],
        block_starts=np.r_[0, np.cumsum(sizes[is_kept])],
        twin_columns=np.array([columns[~stays], sources[~stays]]),
        twins=(numbers[leader], parts),
    )


def _labels_of_equal_members(family: Family) -> Array:
    labels = np.zeros(len(family), int)
    for table in _differences(family):
        labels = np.unique(labels * len(family) + labels_of_equal_rows(table), return_inverse=True)[1]
        if labels.max() + 1 == len(family):
            break
    return labels


def _differences(family: Family) -> Iterator[Matrix]:
    """Whatever is not the same in all members, with a row for each."""
    for array in (family.row_lower, family.row_upper, family.cost, family.lower, family.upper):
        if len(array) > 1:
            yield sparse_rows(finite_or_zero(array))
    if family.T.copies > 1:
        yield family.T.by_member()
