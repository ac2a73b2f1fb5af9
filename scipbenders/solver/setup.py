"""All that is settled before the search."""

from collections import Counter
from dataclasses import dataclass, field

from scipbenders.base.arrays import Array
from scipbenders.border.border import Border
from scipbenders.decomposition.decomposition import Decomposition
from scipbenders.reformulation.step import Reformulation


@dataclass(frozen=True)
class Split:
    """A model in which no row joins blocks, and the block of each column. Scenarios and plug-ins need no labels."""

    reformulation: Reformulation
    blocks: Array | None = None
    border: Border | None = None  # in the presolved model, before its linking rows were split
    reason: str = ""  # why the master is not just the stated columns
    notes: tuple[str, ...] = ()  # for the user, if Benders runs


@dataclass(frozen=True)
class Setup:
    split: Split
    decomposition: Decomposition
    counts: Counter[str] = field(default_factory=Counter)  # of what each technique did on the way here

    @property
    def reformulation(self) -> Reformulation:
        return self.split.reformulation
