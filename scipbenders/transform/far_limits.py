"""Leaves out the bounds and sides that stand for "no limit", such as 1e15. They drown every sum that they enter."""

import numpy as np

from scipbenders.model.any_model import Model, changed, outline
from scipbenders.model.distribution import Target
from scipbenders.model.problem import Problem
from scipbenders.model.scenario_set import ScenarioSet
from scipbenders.transform.quantities import demands
from scipbenders.transform.step import Step
from scipbenders.util.arrays import Array, finite_or_zero, row_maxima, row_sums, typical_size, with_data
from scipbenders.util.clock import Clock
from scipbenders.util.words import counted

FAR = 1e8
_FAR_OVER_TYPICAL = 1e5
_MOST_FAR_TERMS = 10


class FarLimitReached(Exception):
    """A limit that was left out matters after all, so the solve must start again with it."""


class LinkingRowBinds(FarLimitReached):
    """The same for a linking row that was set aside."""


class SetAside(Step):
    """A relaxation: its bounds hold for the model, and so do its points until one comes to a limit that is left out."""

    _before: Model
    _after: Model
    is_relaxation = True
    trouble = FarLimitReached

    def undo_point(self, point: Array) -> Array:
        if self._before.violation(point) and not self._after.violation(point):
            raise self.trouble
        return point


class WithoutSlackRows(SetAside):
    """For linking rows that would be dear to split, and may well never bind. They stay, without sides."""

    trouble = LinkingRowBinds

    def __init__(self, problem: Problem, rows: Array) -> None:
        self._before, self.summary = problem, f"set aside {counted(int(rows.sum()), 'linking row')} until one binds"
        self.model = self._after = problem.replace(
            row_lower=np.where(rows, -np.inf, problem.row_lower), row_upper=np.where(rows, np.inf, problem.row_upper)
        )


class WithoutFarLimits(SetAside):
    summary = "left out the bounds and sides that are too far away to bind"

    def __init__(self, model: Model, bound_limit: float, side_limits: Array, clock: Clock) -> None:
        self._before = model

        def change(target: Target, values: Array, i: Array, _: Array) -> Array:
            if target in (Target.W, Target.COST):
                return values
            outwards = 1.0 if target in (Target.UPPER, Target.ROW_UPPER) else -1.0
            limit = bound_limit if target in (Target.LOWER, Target.UPPER) else side_limits[i]
            return np.where(outwards * values >= limit, outwards * np.inf, values)

        self.model = self._after = after = changed(model, change, clock)
        if isinstance(model, Problem) and isinstance(after, Problem):  # a fixed column is at its bound, however far
            is_fixed = model.lower == model.upper
            after.lower[is_fixed], after.upper[is_fixed] = model.lower[is_fixed], model.upper[is_fixed]


def find_far_limits(model: Model, clock: Clock) -> WithoutFarLimits | None:
    problem = outline(model)
    bounds, sides = (
        _largest_finite(-problem.lower, problem.upper),
        _largest_finite(-problem.row_lower, problem.row_upper),
    )
    random = np.abs(finite_or_zero(model.table.values)) if isinstance(model, ScenarioSet) else np.zeros(0)
    if max(sizes.max(initial=0) for sizes in (bounds, sides, random)) < FAR:
        return None
    reach = _FAR_OVER_TYPICAL * max(typical_size(np.concatenate(demands(problem, problem.integer))), 1.0)
    lengths = np.where(problem.binary, 10.0, reach)[problem.matrix.indices]  # a side that holds a big M is not far
    terms = with_data(problem.matrix, np.abs(problem.matrix.data) * lengths)
    # The terms of a long row will not all be far beyond the demands at once.
    side_limits = np.maximum(np.minimum(row_sums(terms, terms.data), _MOST_FAR_TERMS * row_maxima(terms)), FAR)
    if (bounds >= max(reach, FAR)).any() or (sides >= side_limits).any() or random.max(initial=0) >= FAR:
        return WithoutFarLimits(model, max(reach, FAR), side_limits, clock)
    return None


def _largest_finite(first: Array, second: Array) -> Array:
    return np.maximum(finite_or_zero(first), finite_or_zero(second))
