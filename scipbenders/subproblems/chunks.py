"""Chunks: the parcels of blocks that go from process to process."""

from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any, Self

import numpy as np

from scipbenders.structure.family import Family
from scipbenders.subproblems.linear.member_lps import KeptLps
from scipbenders.subproblems.user import Subproblem
from scipbenders.util.arrays import Array

CHUNKS_PER_PROCESS = 16  # at most
LONE_BLOCK = 2_000  # nonzeros, from which a block can be solved apart from its family at little cost
_CROWD = 32  # blocks per process; so many that share their duals stay together, and even out by themselves


@dataclass(frozen=True)
class Chunk:
    """Some blocks, with the LPs from whose bases the large ones are to start."""

    families: list[Family]
    subproblems: dict[int, Subproblem] = field(default_factory=dict)  # by block
    bases: KeptLps = field(default_factory=dict)

    @cached_property
    def blocks(self) -> Array:
        return np.concatenate([np.array(list(self.subproblems), int), *(family.blocks for family in self.families)])

    @property
    def key(self) -> int:
        return int(self.blocks.min())

    @property
    def size(self) -> int:
        return len(self.blocks) + sum(len(family) * family.W.nnz for family in self.families)

    def with_bases(self, kept: KeptLps) -> Self:
        return replace(self, bases={block: kept[block] for block in self.blocks.tolist() if block in kept})

    def split(self, theta_of_block: Array, processes: int) -> list["Chunk"]:
        """Small blocks, and crowds that share their duals, make one chunk for each process. The others make more.

        The blocks of a θ stay together if there are enough θ to go round.
        """
        blocks = np.arange(len(theta_of_block))
        units = theta_of_block if theta_of_block.max() >= CHUNKS_PER_PROCESS * processes - 1 else blocks
        labels = units % processes
        for family in self.families:
            is_crowd = family.shares_duals and len(family) >= _CROWD * processes
            if family.W.nnz >= LONE_BLOCK and not is_crowd:
                labels[family.blocks] = processes + units[family.blocks] % (CHUNKS_PER_PROCESS * processes)
        return [self._part(labels == label) for label in np.unique(labels)]

    def _part(self, chosen: Array) -> "Chunk":
        families = [f.take(members) for f in self.families if len(members := np.flatnonzero(chosen[f.blocks]))]
        return Chunk(families, {k: part for k, part in self.subproblems.items() if chosen[k]}).with_bases(self.bases)

    def __getstate__(self) -> dict[str, Any]:
        """An LP cannot be sent, but its basis can."""
        return vars(self) | {"bases": {block: (shape, lp.saved()) for block, (shape, lp) in self.bases.items()}}
