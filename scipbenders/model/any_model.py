"""What can be done alike to a plain problem and to a set of scenarios."""

from collections.abc import Callable
from typing import Any, TypeAlias

import numpy as np

from scipbenders.model.distribution import OF_SECOND_STAGE, Distribution, Factor, Target
from scipbenders.model.problem import Problem
from scipbenders.model.quadratic import OBJECTIVE
from scipbenders.model.scenario_set import ScenarioSet
from scipbenders.model.stochastic import StochasticProblem
from scipbenders.util.arrays import Array, Matrix, entries_where, entry_rows, with_data
from scipbenders.util.clock import Clock

Model: TypeAlias = Problem | ScenarioSet

# From what the values are, the values, and their rows and columns in the outline, to new values.
Change: TypeAlias = Callable[[Target, Array, Array, Array], Array]

_OF_ROWS = (Target.ROW_LOWER, Target.ROW_UPPER)
_OF_COLUMNS = (Target.COST, Target.LOWER, Target.UPPER)


def first_stage_of(model: Model) -> Problem:
    return model.first_stage if isinstance(model, ScenarioSet) else model


def whole_problem(model: Model) -> Problem:
    return model.extensive_form() if isinstance(model, ScenarioSet) else model


def is_quadratic(model: Model) -> bool:
    return bool(first_stage_of(model).quadratic or (isinstance(model, ScenarioSet) and model.recourse.quadratic))


def outline(model: Model) -> Problem:
    """The problem itself, or the first stage with one scenario whose numbers have their typical sizes."""
    if isinstance(model, Problem):
        return model
    whole = ScenarioSet(model.problem.with_distribution(model.problem.distribution.typical())).extensive_form()
    first, second = model.first_stage, model.recourse
    return whole.replace(names=first.names + second.names, row_names=first.row_names + second.row_names)


def for_all_scenarios(model: Model, values: Array, axis: int) -> Array:
    """From a value for each row (axis 0) or column (axis 1) of the outline to one for each of the model's."""
    if isinstance(model, Problem):
        return values
    shared = model.first_stage.matrix.shape[axis]
    return np.r_[values[:shared], np.tile(values[shared:], model.count)]


def numbers_of(model: Model, target: Target) -> Array:
    """All of one kind, the random ones included. `Target.W` stands for every entry of the matrix."""
    if isinstance(model, Problem):
        return model.matrix.data if target is Target.W else getattr(model, target.value)
    parts = [
        numbers_of(model.first_stage, target),
        numbers_of(model.recourse, target),
        model.table.columns_of(target)[0],
    ]
    of_x = [model.problem.T.data, model.table.columns_of(Target.T)[0]] if target is Target.W else []
    return np.concatenate([part.ravel() for part in parts + of_x])


def changed(model: Model, change: Change, clock: Clock) -> Model:
    """The model with each number changed where it stands, the random ones included."""
    if isinstance(model, Problem):
        return _changed_problem(model, change, 0, 0)
    program, (height, width) = model.problem, model.first_stage.matrix.shape
    parts = StochasticProblem.from_parts(
        _changed_problem(program.first_stage, change, 0, 0),
        _changed_problem(program.recourse, change, height, width),
        _changed_matrix(program.T, change, height, 0),
        Distribution([_changed_factor(factor, change, height, width) for factor in program.distribution.factors]),
    )
    return ScenarioSet(parts, clock)


def without_costs(model: Model, clock: Clock) -> Model:
    if is_quadratic(model) and (terms := (model := whole_problem(model)).quadratic):
        model = model.replace(quadratic=terms.where(terms.rows != OBJECTIVE) or None)
    free = changed(model, lambda target, values, *_: 0 * values if target is Target.COST else values, clock)
    first_stage_of(free).offset = 0.0
    return free


def _changed_problem(problem: Problem, change: Change, top: int, left: int) -> Problem:
    rows, columns = top + np.arange(len(problem.row_lower)), left + np.arange(len(problem.cost))
    parts: dict[str, Any] = {
        target.value: change(target, getattr(problem, target.value), rows, columns) for target in _OF_ROWS + _OF_COLUMNS
    }
    return problem.replace(matrix=_changed_matrix(problem.matrix, change, top, left), **parts)


def _changed_matrix(matrix: Matrix, change: Change, top: int, left: int) -> Matrix:
    data = change(Target.W, matrix.data, top + entry_rows(matrix), left + matrix.indices)
    return entries_where(with_data(matrix, data), data != 0)


def _changed_factor(factor: Factor, change: Change, top: int, left: int) -> Factor:
    table = factor.values.copy()
    for target in OF_SECOND_STAGE - {Target.TERM}:
        values, first, second = factor.columns_of(target)
        columns = left + first if target in _OF_COLUMNS else second + (0 if target is Target.T else left)
        chosen = np.array([place.target is target for place in factor.places], bool)
        table[:, chosen] = change(Target.W if target is Target.T else target, values, top + first, columns)
    return Factor(factor.places, table, factor.probabilities)
