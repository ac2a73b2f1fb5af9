"""Integer columns that count hundreds of millions. A unit is below SCIP's tolerances there, and it loses optima."""

import numpy as np

from scipbenders.model.any_model import Model, whole_problem
from scipbenders.model.problem import Problem
from scipbenders.transform.step import Step
from scipbenders.util.arrays import Array
from scipbenders.util.words import counted

_HUGE, _LARGE = 1e8, 1e6


class HugeIntegers(Exception):
    """The solve must start again with these columns continuous."""

    def __init__(self, columns: frozenset[int]) -> None:
        super().__init__(columns)
        self.columns = columns


def refuse_huge_integers(model: Model, point: Array, known: frozenset[int]) -> None:
    """Once one is huge, the large ones are taken with it, to spare a further start."""
    if np.abs(point).max(initial=0.0) < _HUGE:
        return
    problem = whole_problem(model)
    sizes = np.abs(point) * (problem.integer & (problem.lower < problem.upper))
    if set(np.flatnonzero(sizes >= _HUGE).tolist()) - known:
        raise HugeIntegers(known.union(np.flatnonzero(sizes >= _LARGE).tolist()))


class AsContinuous(Step):
    """A relaxation. Its points are rounded in the direction that no row forbids, which costs less than the gap."""

    def __init__(self, problem: Problem, columns: frozenset[int]) -> None:
        self._columns = np.array(sorted(columns))
        entries = problem.matrix[:, self._columns].T
        has_lower, has_upper = 1.0 * np.isfinite(problem.row_lower), 1.0 * np.isfinite(problem.row_upper)
        may_fall = (entries > 0) @ has_lower + (entries < 0) @ has_upper == 0
        may_rise = (entries > 0) @ has_upper + (entries < 0) @ has_lower == 0
        self._shift = np.select([may_fall, may_rise], [0.01, 0.99], 0.5)
        integer = problem.integer.copy()
        integer[self._columns] = False
        self.model = problem.replace(integer=integer)
        self.summary = f"took {counted(len(columns), 'integer column')} with huge values for continuous"

    def undo_point(self, point: Array) -> Array:
        point = point.copy()
        point[self._columns] = np.floor(point[self._columns] + self._shift)
        return point
