"""All that is settled before the search."""

from collections import Counter
from dataclasses import dataclass, field

from scipbenders.structure.decomposition import Decomposition
from scipbenders.structure.partition.partition import Partition
from scipbenders.transform.step import Reformulation
from scipbenders.util.arrays import Array


@dataclass(frozen=True)
class Split:
    """A model in which no row joins blocks, and the block of each column. Scenarios and plug-ins need no labels."""

    reformulation: Reformulation
    blocks: Array | None = None
    partition: Partition | None = None  # in the presolved model, before its linking rows were split
    reason: str = ""  # why the master is not just the stated columns
    notes: tuple[str, ...] = ()  # for the user, if Benders runs
    budget_row: int | None = None  # the one row that does join blocks


@dataclass(frozen=True)
class Setup:
    split: Split
    decomposition: Decomposition
    counts: Counter[str] = field(default_factory=Counter)  # of what each technique did on the way here

    @property
    def reformulation(self) -> Reformulation:
        return self.split.reformulation
