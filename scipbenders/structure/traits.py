"""All that the master needs to know of the blocks. It is small, so blocks can tell it from wherever they are."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from scipbenders.model.problem import Problem
from scipbenders.structure.family import Family
from scipbenders.structure.locality import Locality
from scipbenders.util.arrays import Array, entry_rows, finite_or_zero, label_range, row_lengths


@dataclass(frozen=True)
class Traits:
    hurts: Array  # two masks of the master's columns: raising one can hurt a block; lowering it can
    couplings: Array  # two rows: for each master column, the total size of its entries in the blocks, and their number
    blocks: Array
    floors: Array  # a lower bound on the cost of each of these blocks
    lone_columns: Array  # the only master column in each, or -1
    locality: Locality
    demand: float = 0.0  # the largest that any row or bound makes
    nonzeros: int = 0
    nonzeros_of_round: float = 0.0  # in the LPs that a round is likely to solve
    has_costs: bool = False
    has_integers: bool = False

    @classmethod
    def of(cls, families: list[Family], master: Problem) -> "Traits":
        width, none = len(master.cost), np.zeros(0, int)
        empty = cls(np.zeros((2, width), bool), np.zeros((2, width)), none, np.zeros(0), none, Locality.unseen(width))
        return cls.joined([empty, *(_of_family(family, master) for family in families)])

    @classmethod
    def joined(cls, parts: Sequence["Traits"]) -> "Traits":
        return cls(
            np.any([part.hurts for part in parts], axis=0),
            np.sum([part.couplings for part in parts], axis=0),
            np.concatenate([part.blocks for part in parts]),
            np.concatenate([part.floors for part in parts]),
            np.concatenate([part.lone_columns for part in parts]),
            Locality.joined([part.locality for part in parts]),
            demand=max(part.demand for part in parts),
            nonzeros=sum(part.nonzeros for part in parts),
            nonzeros_of_round=sum(part.nonzeros_of_round for part in parts),
            has_costs=any(part.has_costs for part in parts),
            has_integers=any(part.has_integers for part in parts),
        )


def _of_family(family: Family, master: Problem) -> Traits:
    width, count = len(master.cost), len(family)
    return Traits(
        _hurts(family, width),
        _couplings(family, width),
        family.blocks,
        np.broadcast_to(family.floors(master.lower, master.upper), count),
        _lone_columns(family, width),
        Locality.of(family),
        demand=max(finite_or_zero(need).max() for need in (family.row_lower, -family.row_upper, family.lower)),
        nonzeros=count * family.W.nnz,
        nonzeros_of_round=family.W.nnz * (math.sqrt(count) if family.shares_duals else count),
        has_costs=bool(family.cost.any()),
        has_integers=bool(family.integer.any()),
    )


def _hurts(family: Family, width: int) -> Array:
    hurts, T = np.zeros((2, width), bool), family.T.matrix
    has_lower, has_upper = (
        np.repeat(np.tile(np.isfinite(side[0]), family.T.copies), row_lengths(T))
        for side in (family.row_lower, family.row_upper)
    )
    hurts[0, T.indices[np.where(T.data > 0, has_upper, has_lower)]] = True
    hurts[1, T.indices[np.where(T.data > 0, has_lower, has_upper)]] = True
    if family.link is not None and family.slope is not None:
        column, linked = family.link.first_entries()[0], family.link.counts() > 0
        for direction, slopes in enumerate((family.slope < 0, family.slope > 0)):
            hurts[direction, column[linked & (slopes.any(axis=0) if len(column) == 1 else slopes)]] = True
    return hurts


def _couplings(family: Family, width: int) -> Array:
    columns, values = family.T.matrix.indices, family.T.matrix.data
    if family.link is not None and family.slope is not None:
        held, slopes, linked = np.broadcast_arrays(
            family.link.first_entries()[0], family.slope, family.link.counts() > 0
        )
        columns, values = np.r_[columns, held[linked]], np.r_[values, slopes[linked]]
    return np.array([np.bincount(columns, np.abs(values), width), np.bincount(columns, minlength=width)])


def _lone_columns(family: Family, width: int) -> Array:
    lowest, highest = np.full(len(family), width), np.full(len(family), -1)
    for part in filter(None, (family.T, family.link)):
        low, high = label_range(part.matrix.indices, entry_rows(part.matrix) // max(part.rows, 1), part.copies)
        lowest, highest = np.minimum(lowest, low), np.maximum(highest, high)
    return np.where(lowest == highest, highest, -1)
