"""A reformulation is a chain of steps, each of which carries its own inverse."""

from copy import copy

import numpy as np
import scipy.sparse as sp

from scipbenders.model.any_model import Model, whole_problem
from scipbenders.model.names import Names
from scipbenders.model.problem import Problem
from scipbenders.util.arrays import Array

REMOVED = -2  # the label of a column that a step has taken out


class Step:
    """Turns a model into `model`, with the same objective. The defaults suit a step that moves no row or column.

    Once the step is part of a `Reformulation` it has no `model`, so its inverse must keep what it needs.
    """

    model: Model
    summary: str  # for the log
    is_relaxation = False

    def apply_to_point(self, point: Array) -> Array:
        return point

    def apply_to_columns(self, labels: Array) -> Array:
        """From a label for each column before to one for each column of `model`."""
        return labels

    def undo_point(self, point: Array) -> Array:
        return point

    def undo_duals(self, duals: Array) -> Array:
        return duals

    def undo_columns(self, labels: Array) -> Array:
        return labels


class WithFirstStage(Step):
    """Marks the columns that the user wants in the master, so that later steps keep them."""

    summary = ""

    def __init__(self, problem: Problem, columns: Array) -> None:
        self.model = problem.replace(first_stage=columns)


class WithIdleColumn(Step):
    """A last column, which a row of its own holds at zero."""

    summary = ""

    def __init__(self, problem: Problem) -> None:
        self.model = problem.with_definitions(sp.csr_array((1, len(problem.cost))), Names.of(["idle"]))

    def apply_to_point(self, point: Array) -> Array:
        return np.r_[point, 0.0]

    def undo_point(self, point: Array) -> Array:
        return point[:-1]

    def undo_duals(self, duals: Array) -> Array:
        return duals[:-1]

    def undo_columns(self, labels: Array) -> Array:
        return labels[:-1]


class AsOneProblem(Step):
    summary = "spelled out the scenarios"

    def __init__(self, model: Model) -> None:
        self.model = whole_problem(model)


class Reformulation:
    """The user's model, the model that is solved, and the steps between them.

    The models in between are not kept, so that memory does not grow with the number of steps.
    """

    def __init__(self, original: Model) -> None:
        self.original = self.model = original
        self.steps: tuple[Step, ...] = ()

    @property
    def problem(self) -> Problem:
        """The model as one problem; a set of scenarios is spelled out."""
        return whole_problem(self.model)

    @property
    def sets_limits_aside(self) -> bool:
        return any(step.is_relaxation for step in self.steps)

    def then(self, step: Step | None) -> "Reformulation":
        if step is None:
            return self
        longer, inverse = Reformulation(self.original), copy(step)
        del inverse.model
        longer.steps, longer.model = (*self.steps, inverse), step.model
        return longer

    def apply_to_point(self, point: Array) -> Array:
        for step in self.steps:
            point = step.apply_to_point(point)
        return point

    def apply_to_columns(self, labels: Array) -> Array:
        for step in self.steps:
            labels = step.apply_to_columns(labels)
        return labels

    def undo_point(self, point: Array) -> Array:
        for step in reversed(self.steps):
            point = step.undo_point(point)
        return point

    def undo_duals(self, duals: Array) -> Array:
        for step in reversed(self.steps):
            duals = step.undo_duals(duals)
        return duals

    def undo_columns(self, labels: Array) -> Array:
        for step in reversed(self.steps):
            labels = step.undo_columns(labels)
        return labels
