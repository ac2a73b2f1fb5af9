"""Keeps one of each set of rows with the same entries, such as a first-stage row that every scenario has a copy of."""

import numpy as np

from scipbenders.base.arrays import Array, first_of_each, labels_of_equal_rows, spread
from scipbenders.base.words import counted
from scipbenders.model.problem import Problem
from scipbenders.reformulation.step import Step


class WithoutRepeatedRows(Step):
    """The row that stays has the tightest sides. Its multiplier goes back to a row that had the binding one."""

    def __init__(self, problem: Problem, labels: Array) -> None:
        self._before, self._labels = problem, labels
        kept = first_of_each(labels)
        lower, upper = np.full(len(kept), -np.inf), np.full(len(kept), np.inf)
        np.maximum.at(lower, labels, problem.row_lower)
        np.minimum.at(upper, labels, problem.row_upper)
        self.model: Problem = problem.with_rows(kept).replace(row_lower=lower, row_upper=upper)
        self.summary = f"removed {counted(len(labels) - len(kept), 'repeated row')}"

    def undo_duals(self, duals: Array) -> Array:
        before, after, labels = self._before, self.model, self._labels
        at_lower = (after.sign * duals > 0)[labels]
        binds = np.where(
            at_lower, before.row_lower == after.row_lower[labels], before.row_upper == after.row_upper[labels]
        )
        return spread(duals, np.flatnonzero(binds)[first_of_each(labels[binds])], len(labels), 0.0)


def find_repeated_rows(problem: Problem) -> WithoutRepeatedRows | None:
    labels = labels_of_equal_rows(problem.matrix)
    step = WithoutRepeatedRows(problem, labels) if labels.max(initial=-1) + 1 < len(labels) else None
    return None if step is None or (step.model.row_lower > step.model.row_upper).any() else step
