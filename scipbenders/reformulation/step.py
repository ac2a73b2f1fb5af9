"""A reformulation is a chain of steps, each of which carries its own inverse."""

from collections.abc import Callable
from dataclasses import dataclass

from scipbenders.base.arrays import Array
from scipbenders.model.any_model import Model, whole_problem
from scipbenders.model.problem import Problem


class Step:
    """Turns a model into `model`, with the same objective. The defaults suit a step that moves no row or column."""

    model: Model
    summary: str  # for the log

    def apply_to_point(self, point: Array) -> Array:
        return point

    def undo_point(self, point: Array) -> Array:
        return point

    def undo_duals(self, duals: Array) -> Array:
        return duals

    def undo_columns(self, labels: Array) -> Array:
        """From a label for each column of `model` to one for each column before."""
        return labels


@dataclass(frozen=True)
class Reformulation:
    """The user's model, and the steps from it to the model that is solved."""

    original: Model
    steps: tuple[Step, ...] = ()

    @property
    def model(self) -> Model:
        return self.steps[-1].model if self.steps else self.original

    @property
    def problem(self) -> Problem:
        """The model as one problem; a set of scenarios is spelled out."""
        return whole_problem(self.model)

    def then(self, step: Step | None) -> "Reformulation":
        return self if step is None else Reformulation(self.original, (*self.steps, step))

    def then_try(self, *finders: Callable[[Problem], Step | None]) -> "Reformulation":
        """Each finder looks at the model so far, and returns its step if there is anything for it to do."""
        reformulation = self
        for find in finders:
            reformulation = reformulation.then(find(reformulation.problem))
        return reformulation

    def apply_to_point(self, point: Array) -> Array:
        for step in self.steps:
            point = step.apply_to_point(point)
        return point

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
