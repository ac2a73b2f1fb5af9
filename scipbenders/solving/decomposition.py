"""Stage 3: cuts the model into a master and families of blocks, and strengthens them."""

from dataclasses import dataclass, replace

import numpy as np

from scipbenders.base.options import Technique
from scipbenders.decomposition.decomposition import Decomposition
from scipbenders.decomposition.scenarios import split_by_scenario
from scipbenders.decomposition.split import partition_by_columns, split_into_families
from scipbenders.decomposition.strengthen import strengthened
from scipbenders.decomposition.twins import with_twins_merged
from scipbenders.model.scenario_set import ScenarioSet
from scipbenders.reformulation.step import Reformulation
from scipbenders.solving.border import Split
from scipbenders.solving.task import Task


@dataclass(frozen=True)
class Plan:
    """All that is settled before the search."""

    split: Split
    decomposition: Decomposition

    @property
    def reformulation(self) -> Reformulation:
        return self.split.reformulation


def decompose(split: Split, task: Task) -> Plan:
    model, options = split.reformulation.model, task.options
    if isinstance(model, ScenarioSet):
        parts = split_by_scenario(model, task.clock)
    elif split.blocks is None:
        columns, count = np.arange(len(model.cost)), len(task.request.subproblems)
        return Plan(split, Decomposition(model.normalised(), [], columns, columns[:0], np.zeros(count + 1, int), count))
    else:
        parts = split_into_families(model.normalised(), partition_by_columns(model, split.blocks), task.clock)
    # Twins that share a solution could no longer be given one each, which a plan for integer blocks does.
    if options.uses(Technique.EQUAL_BLOCKS) and not (task.request.names_rows_and_columns or parts.may_leave_gap):
        parts = with_twins_merged(parts)
    return Plan(split, replace(parts, families=strengthened(parts.families, parts.master, options, task.clock)))
