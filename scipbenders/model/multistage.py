"""The extensive form of a program of many stages. With its first stage as master, each subtree is a block."""

import numpy as np

from scipbenders.model.distribution import Target
from scipbenders.model.problem import Problem
from scipbenders.model.scenario_set import ScenarioSet
from scipbenders.util.arrays import Array, first_of_each, indicator


def on_scenario_tree(
    paths: ScenarioSet, nodes: Array, weights: Array, row_stages: Array, column_stages: Array
) -> Problem:
    """Scenarios that share a node have one copy of its rows and columns, named after the first of them.

    `paths` has all later stages as its second. `nodes` and `weights` have a line for each stage and an entry for each
    scenario: its node there, and its part in the probability of that node.
    """
    whole, first = paths.extensive_form(), paths.first_stage
    leaders = np.array([first_of_each(labels)[labels] for labels in nodes])

    def originals(shared: int, stages: Array) -> Array:
        """For each row or column of the extensive form, the one that stands for it."""
        return np.r_[np.arange(shared), shared + (leaders[stages].T * len(stages) + np.arange(len(stages))).ravel()]

    rows = np.unique(originals(len(first.row_lower), row_stages))
    columns, merged = np.unique(originals(len(first.cost), column_stages), return_inverse=True)
    costs = paths.table.vectors(Target.COST, paths.recourse.cost) * weights[column_stages].T
    tree = Problem(
        np.bincount(merged, np.r_[first.cost, costs.ravel()]),
        constraints=(
            whole.matrix[rows] @ indicator(merged, len(columns)),
            whole.row_lower[rows],
            whole.row_upper[rows],
        ),
        integrality=whole.integer[columns],
        bounds=(whole.lower[columns], whole.upper[columns]),
        sense=whole.sense,
        offset=whole.offset,
        names=whole.names.take(columns),
        row_names=whole.row_names.take(rows),
    )
    note = f"the {len(nodes)} stages are read as their extensive form, in which each subtree is a block"
    return tree.replace(first_stage=np.arange(len(first.cost)), notes=[*first.notes, note])
