"""Benders cuts as data: one at a time for users, and many as arrays inside."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import KW_ONLY, dataclass, field
from functools import cache, partial
from typing import Any

import numpy as np
import scipy.sparse as sp

from scipbenders.util.arrays import Array, Matrix, row_lengths, stacked_rows, summed_rows, take_rows, with_data


@dataclass(frozen=True)
class Cut:
    """`θ >= constant + gradient @ x`, or as a feasibility cut `0 >= constant + gradient @ x`.

    A cut that we made knows its θ, and for each block behind it the multipliers of that block's rows.
    """

    constant: float
    gradient: Any
    _: KW_ONLY
    feasibility: bool = False
    theta: int | None = field(default=None, compare=False)
    multipliers: Mapping[int, Array] = field(default_factory=dict, compare=False, repr=False)


@dataclass(eq=False)
class Origin:
    """The multipliers behind the cuts that were made together. A cut looks up its own only when it is asked."""

    look_up: Callable[[int], dict[int, Array]] | None = None
    size: int = 0

    @classmethod
    def of(cls, blocks: Array, multipliers: Array) -> "Origin":
        return cls(partial(_of_block, blocks, multipliers), multipliers.size)

    def multipliers(self, line: int) -> dict[int, Array]:
        return self.look_up(line) if self.look_up else {}


@dataclass(frozen=True)
class Cuts:
    """Many cuts, with a line for each. Until the blocks that share a θ are summed, `theta` is the block itself."""

    theta: Array
    constant: Array
    gradient: Matrix
    feasibility: Array
    origin: Array
    line: Array  # in the origin

    @classmethod
    def of(
        cls, theta: Array, constant: Array, gradient: Matrix, feasibility: Any, origin: Origin | None = None
    ) -> "Cuts":
        count = len(theta)
        return cls(
            theta,
            constant,
            gradient,
            np.full(count, feasibility, bool),
            np.full(count, origin or Origin()),
            np.arange(count),
        )

    @staticmethod
    @cache
    def none(width: int) -> "Cuts":
        return Cuts.of(np.zeros(0, int), np.zeros(0), sp.csr_array((0, width)), False)

    @classmethod
    def joined(cls, parts: Sequence["Cuts"]) -> "Cuts":
        filled = [part for part in parts if len(part)]
        if len(filled) <= 1:
            return (filled or parts)[0]
        theta, constant, gradient, *others = zip(*(vars(part).values() for part in filled), strict=True)
        return cls(
            np.concatenate(theta), np.concatenate(constant), stacked_rows(gradient), *map(np.concatenate, others)
        )

    def __len__(self) -> int:
        return len(self.theta)

    def __iter__(self) -> Iterator[Cut]:
        """Only the cut in hand is dense, since a master may have thousands of columns."""
        for k in range(len(self)):
            entries = slice(*self.gradient.indptr[k : k + 2])
            gradient = np.zeros(self.gradient.shape[1])
            np.add.at(gradient, self.gradient.indices[entries], self.gradient.data[entries])
            yield Cut(
                float(self.constant[k]),
                gradient,
                feasibility=bool(self.feasibility[k]),
                theta=int(self.theta[k]),
                multipliers=self.origin[k].multipliers(self.line[k]),
            )

    def at(self, x: Array) -> Array:
        return self.constant + self.gradient @ x

    def where(self, keep: Array) -> "Cuts":
        rows = keep.nonzero()[0]
        return self if len(rows) == len(keep) else self.take(rows) if len(rows) else Cuts.none(self.gradient.shape[1])

    def take(self, rows: Array) -> "Cuts":
        gradient, others = take_rows(self.gradient, rows), (self.feasibility, self.origin, self.line)
        return Cuts(self.theta[rows], self.constant[rows], gradient, *(part[rows] for part in others))

    def changed(self, constant: Array, gradient: Matrix) -> "Cuts":
        return Cuts(self.theta, constant, gradient, self.feasibility, self.origin, self.line)

    def scaled(self, factors: Array) -> "Cuts":
        gradient = with_data(self.gradient, self.gradient.data * factors.repeat(row_lengths(self.gradient)))
        return self.changed(self.constant * factors, gradient)

    def summed(self, groups: Array, sizes: Array | None = None) -> "Cuts":
        """One optimality cut for each group that has all its terms: so many, or one for each of its θ.

        Feasibility cuts stay apart.
        """
        count, sizes = int(groups.max()) + 1, np.bincount(groups) if sizes is None else sizes
        cuts = Cuts(groups[self.theta], self.constant, self.gradient, self.feasibility, self.origin, self.line)
        terms = cuts.where(~cuts.feasibility)
        constants = np.bincount(terms.theta, terms.constant, count).astype(float)
        origin = Origin(partial(_of_sum, terms.theta, terms.origin, terms.line), sum(o.size for o in set(terms.origin)))
        sums = Cuts.of(np.arange(count), constants, summed_rows(terms.gradient, terms.theta, count), False, origin)
        is_complete = (np.bincount(terms.theta, minlength=count) == sizes) & (sizes > 0)
        return Cuts.joined([sums.where(is_complete), cuts.where(cuts.feasibility)])


def _of_block(blocks: Array, multipliers: Array, line: int) -> dict[int, Array]:
    return {int(blocks[line]): multipliers[line]}


def _of_sum(groups: Array, origins: Array, lines: Array, group: int) -> dict[int, Array]:
    terms = (origins[k].multipliers(lines[k]) for k in np.flatnonzero(groups == group))
    return {block: multipliers for term in terms for block, multipliers in term.items()}
