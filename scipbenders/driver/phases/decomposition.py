"""Phase 3: cuts the model into a master and families of blocks, and strengthens them."""

from collections import Counter
from dataclasses import replace

import numpy as np

from scipbenders.driver.instance import Instance
from scipbenders.driver.phases.setup import Setup, Split
from scipbenders.model.scenario_set import ScenarioSet
from scipbenders.structure.budget import with_row_as_objective
from scipbenders.structure.decomposition import Decomposition
from scipbenders.structure.scenarios import split_by_scenario
from scipbenders.structure.split import labels_by_columns, split_into_families
from scipbenders.structure.strengthen import strengthened
from scipbenders.structure.twins import with_twins_merged
from scipbenders.transform.presolve.removal import Removal
from scipbenders.util.options import Technique


def decompose(split: Split, instance: Instance) -> Setup:
    model = split.reformulation.model
    options = instance.options
    if isinstance(model, ScenarioSet):
        parts = split_by_scenario(model, instance.clock)
    elif split.blocks is None:
        columns = np.arange(len(model.cost))
        count = len(instance.statement.subproblems)
        return Setup(
            split, Decomposition(model.normalised(), [], columns, columns[:0], np.zeros(count + 1, int), count)
        )
    elif split.budget_row is None:
        parts = split_into_families(model.normalised(), labels_by_columns(model, split.blocks), instance.clock)
    else:
        costed, budget = with_row_as_objective(model.normalised(), split.budget_row, split.blocks)
        parts = split_into_families(costed, labels_by_columns(costed, split.blocks), instance.clock)
        parts = replace(parts, budget=budget)
    counts = Counter[str]()
    blocks = parts.block_count
    # Twins have one solution between them, but integer blocks are given theirs one at a time.
    if options.uses(Technique.EQUAL_BLOCKS) and not (instance.names_rows_and_columns or parts.may_leave_gap):
        parts = with_twins_merged(parts)
    counts[Technique.EQUAL_BLOCKS] = blocks - parts.block_count
    counts[Technique.BUDGET_ROW] = int(parts.budget is not None)
    counts[Technique.PRESOLVE] = sum(isinstance(step, Removal) for step in split.reformulation.steps)
    counts[Technique.INTEGER_BLOCKS] = sum(len(family) for family in parts.families if family.integer.any())
    if split.partition and split.reason:
        counts[Technique.LINKING_ROWS] = int(split.partition.rows.sum())
        counts[Technique.LINKING_COLUMNS] = (
            int((parts.influence.linked & ~parts.master.integer).sum()) - split.partition.shares
        )
    families = strengthened(parts.families, parts.master, options, instance.clock, counts)
    return Setup(split, replace(parts, families=families), counts)
