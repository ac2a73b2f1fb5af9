"""Benders cuts: one at a time for users, and as arrays inside."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from functools import cache
from typing import Any

import numpy as np
import scipy.sparse as sp

from scipbenders.base.arrays import Array, Matrix, row_lengths, stacked_rows, summed_rows, take_rows, with_data
from scipbenders.base.errors import InputError
from scipbenders.model.checks import as_vector


@dataclass(frozen=True)
class Cut:
    """`θ >= constant + gradient @ x`, or as a feasibility cut `0 >= constant + gradient @ x`."""

    constant: float
    gradient: Any
    feasibility: bool = field(default=False, kw_only=True)


@dataclass(frozen=True)
class Cuts:
    """Many cuts as arrays, with a line for each."""

    block: Array
    constant: Array
    gradient: Matrix
    feasibility: Array

    @staticmethod
    @cache
    def none(width: int) -> "Cuts":
        return Cuts(np.zeros(0, int), np.zeros(0), sp.csr_array((0, width)), np.zeros(0, bool))

    @classmethod
    def flat(cls, block: Array, constant: Array, width: int) -> "Cuts":
        return cls(block, constant, sp.csr_array((len(block), width)), np.zeros(len(block), bool))

    @classmethod
    def joined(cls, parts: Sequence["Cuts"]) -> "Cuts":
        filled = [part for part in parts if len(part)]
        if len(filled) <= 1:
            return (filled or parts)[0]
        return cls(
            np.concatenate([part.block for part in filled]),
            np.concatenate([part.constant for part in filled]),
            stacked_rows([part.gradient for part in filled]),
            np.concatenate([part.feasibility for part in filled]),
        )

    @classmethod
    def from_plug_in(cls, name: str, cuts: Sequence[Cut], blocks: Array, width: int) -> "Cuts":
        """Checks what user code returned; an error names the plug-in."""
        if not all(isinstance(cut, Cut) for cut in cuts):
            raise InputError(f"{name} returned a list that holds something else than Cut objects")
        constants = [as_vector(f"the value from {name}", cut.constant, 1, finite=True)[0] for cut in cuts]
        gradients = [as_vector(f"the gradient from {name}", cut.gradient, finite=True) for cut in cuts]
        if wrong := [gradient.shape for gradient in gradients if gradient.shape != (width,)]:
            raise InputError(f"the gradient from {name} has shape {wrong[0]}, expected ({width},)")
        matrix = sp.csr_array(np.reshape(gradients, (len(cuts), width)))
        return cls(blocks, np.array(constants), matrix, np.array([cut.feasibility for cut in cuts], bool))

    def __len__(self) -> int:
        return len(self.block)

    def at(self, x: Array) -> Array:
        return self.constant + self.gradient @ x

    def rows(self) -> Iterator[tuple[float, Array, Array]]:
        """The constant, columns and coefficients of each cut."""
        starts = self.gradient.indptr.tolist()
        for row, constant in enumerate(self.constant.tolist()):
            span = slice(starts[row], starts[row + 1])
            yield constant, self.gradient.indices[span], self.gradient.data[span]

    def where(self, keep: Array) -> "Cuts":
        rows = keep.nonzero()[0]
        return self if len(rows) == len(keep) else self.take(rows) if len(rows) else Cuts.none(self.gradient.shape[1])

    def take(self, rows: Array) -> "Cuts":
        return Cuts(self.block[rows], self.constant[rows], take_rows(self.gradient, rows), self.feasibility[rows])

    def summed(self, groups: Array) -> "Cuts":
        """One optimality cut for each group in which every block has exactly one. Feasibility cuts stay apart."""
        count, cuts = int(groups.max()) + 1, replace(self, block=groups[self.block])
        parts, proofs = cuts.where(~cuts.feasibility), cuts.where(cuts.feasibility)
        constants = np.bincount(parts.block, parts.constant, count)
        gradient = summed_rows(parts.gradient, parts.block, count)
        is_complete = np.bincount(parts.block, minlength=count) == np.bincount(groups)
        sums = Cuts(np.arange(count), constants.astype(float), gradient, np.zeros(count, bool))
        return Cuts.joined([sums.where(is_complete), proofs])

    def scaled(self, factors: Array) -> "Cuts":
        gradient = with_data(self.gradient, self.gradient.data * factors.repeat(row_lengths(self.gradient)))
        return Cuts(self.block, self.constant * factors, gradient, self.feasibility)
