"""The last solution as a start, and the test of whether an edit has left it optimal."""

import math
from typing import Any

import numpy as np

from scipbenders.model.any_model import Model, first_stage_of
from scipbenders.model.digest import digest_of, further_numbers
from scipbenders.model.problem import Problem
from scipbenders.util.arrays import Array, dot
from scipbenders.util.incumbent import Incumbent
from scipbenders.util.magnitudes import FEASIBILITY_TOLERANCE, LP_NOISE, NOISE, ROUNDING

_TOLERANCES = ROUNDING, NOISE, LP_NOISE, FEASIBILITY_TOLERANCE


class LastPlan:
    """It copies what it keeps, since the user may edit a model in place."""

    def __init__(self, model: Model, objective: object, solution: Incumbent, bound: float) -> None:
        """`objective` is whatever changes the objective beside the model."""
        first = first_stage_of(model).normalised()
        arrays = {name: getattr(first, name).copy() for name in ("integer", "matrix", "row_lower", "row_upper")}
        self._first = first.replace(**arrays, locate=None)
        self._rest = _rest_of(model, objective)
        self.solution = solution
        self._bound = bound
        met = (tolerance for tolerance in _TOLERANCES if not model.violation(solution.point, tolerance))
        self._tolerance = next(met, _TOLERANCES[-1])

    def feasible_point(self, model: Model) -> Array | None:
        """Returns the solution if it meets the edited model about as closely as it met its own, and otherwise None.

        The usual tolerance would hide a small edit, such as four more units on a demand of a million.
        """
        point = self._in_columns_of(model)
        return None if point is None or model.violation(point, self._tolerance) else point

    def _in_columns_of(self, model: Model) -> Array | None:
        """Returns the solution in the columns of the edited model, which are matched by name. A new one is near zero.

        Scenarios are matched by their order, so there must be as many columns as before.
        """
        point = self.solution.point
        before = self._first.names
        if not isinstance(model, Problem) or len(before) < len(point):
            return point if len(point) == len(model.names) else None
        places = model.names.places_in(before)
        return np.where(places >= 0, np.r_[point, 0.0][places], np.clip(0.0, model.lower, model.upper))

    def as_start(self, model: Model) -> Any:
        """Returns the solution as a vector if the model has as many columns as it had, and otherwise by name."""
        before, now = self._first.names, first_stage_of(model).names
        values = self.solution.point[: len(before)]
        has_its_columns = isinstance(model, Problem) and len(now) == len(before)
        if has_its_columns and (point := self._in_columns_of(model)) is not None:
            return point
        pairs = zip(now if len(before) == len(now) else before, values.tolist(), strict=True)
        return {name: value for name, value in pairs if name in now.positions} or None

    def bound_for(self, model: Model, objective: object) -> float:
        """If every solution of the edited model was one before, it costs at least the former bound plus the change."""
        before, now = self._first, first_stage_of(model).normalised()
        height, width = before.matrix.shape
        if len(now.cost) != width or len(now.row_lower) < height or not before.box_holds(now):
            return -math.inf
        is_looser = (now.row_lower[:height] < before.row_lower) | (now.row_upper[:height] > before.row_upper)
        if is_looser.any() or (now.matrix[:height] != before.matrix).nnz or _rest_of(model, objective) != self._rest:
            return -math.inf
        change = now.cost - before.cost
        best_ends = np.select([change > 0, change < 0], [now.lower, now.upper])
        return self._bound + dot(change, best_ends) + now.offset - before.offset


def _rest_of(model: Model, objective: object) -> str:
    return digest_of(repr(objective), first_stage_of(model).sense, *further_numbers(model))
