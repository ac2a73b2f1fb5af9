"""A sample of the blocks of a `BlockModel`, which is drawn before any of them is made.

A weight is known only once its block is made, so the blocks are drawn with equal chances and keep their weights, each
times the number of blocks that it stands for. At every x, the sample's objective is then on average the model's,
whatever the weights sum to.
"""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

import numpy as np

from scipbenders.model.block_model import BlockModel, LinkedBlocks, ScenarioBlocks, checked_block
from scipbenders.model.distribution import stratified_quantiles
from scipbenders.util.arrays import Array
from scipbenders.util.errors import InputError

_MOST_BLOCKS = 10**15  # a float can tell their numbers apart
UNEVEN_WEIGHTS = (
    "the weights differ, but the blocks were drawn with equal chances, since a weight is known only once its block is"
    " made. If a few blocks have much of the weight, a sample may miss them, and the estimate's interval is too narrow"
)


@dataclass(frozen=True, eq=False)
class BlockSample:
    """The blocks that were drawn. One that was drawn several times is in it once, with a larger factor."""

    numbers: Array  # in the whole model, in rising order
    factors: Array  # on their weights
    draws: Array  # for each draw, its position in `numbers`

    @classmethod
    def drawn(cls, count: int, size: int, random: np.random.Generator, batches: int = 1) -> "BlockSample":
        """Draws independent batches from `count` blocks. Each batch is spread evenly over their numbers."""
        if count > _MOST_BLOCKS:
            raise InputError(f"samples can be drawn from at most {_MOST_BLOCKS:.0e} blocks: lower count")
        picked = np.minimum((count * stratified_quantiles(size, random, batches)).astype(int), count - 1)
        numbers, draws, times = np.unique(picked, return_inverse=True, return_counts=True)
        return cls(numbers, times * (count / len(picked)), draws)

    def taken_from(self, model: BlockModel) -> BlockModel:
        """Returns the sample as a model of the same kind, though its weights need not sum to one."""
        kind = LinkedBlocks if isinstance(model, ScenarioBlocks) else type(model)
        return kind(model.master, len(self.numbers), _MakeSampled(model.make, self))

    def has_uneven_weights(self, weights: Array) -> bool:
        """Says whether the blocks, which have these weights in the sample, have different ones in the whole model."""
        stated = weights / self.factors
        return not np.allclose(stated, stated[0], atol=0)


@dataclass(frozen=True)
class _MakeSampled:
    """The `make` of a sample, which calls that of the whole model."""

    make: Callable[[int], Any]
    sample: BlockSample

    def __call__(self, k: int) -> tuple[Any, float]:
        block, weight = checked_block(self.make(int(self.sample.numbers[k])))
        return block, float(weight * self.sample.factors[k])


def sample_of(model: BlockModel) -> BlockSample | None:
    """Returns the sample that this model is, or None if it is a whole model."""
    return model.make.sample if isinstance(model.make, _MakeSampled) else None
