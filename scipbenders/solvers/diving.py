"""Rounds the solution of an LP a few columns at a time, and lets the other columns make room."""

import math
import time

import numpy as np

from scipbenders.model.problem import Problem
from scipbenders.solvers import load_lp
from scipbenders.solvers.highs import HighsEngine
from scipbenders.util.arrays import Array
from scipbenders.util.clock import Clock
from scipbenders.util.magnitudes import FEASIBILITY_TOLERANCE

_MOST_STEPS = 200
_ROUNDED_AT_ONCE = 0.1  # of the sum of the fractions

Box = tuple[Array, Array]


def dived(problem: Problem, clock: Clock) -> Array | None:
    """A solution of a minimisation, if a dive reaches one. On a large MIP it comes long before a MIP solver's."""
    lp, goes_up = load_lp(problem, "highs", clock), np.ones(len(problem.cost), bool)
    assert isinstance(lp, HighsEngine)
    box, began = (problem.lower, problem.upper), time.perf_counter()
    if not lp.try_to_solve():
        return None
    first_solve = time.perf_counter() - began
    for _ in range(_MOST_STEPS):
        if not (boxes := smaller_boxes(box, x := lp.primal(), problem.integer, goes_up, _ROUNDED_AT_ONCE)):
            return np.where(problem.integer, np.round(x), x)
        for box in boxes:
            lp.set_bounds(*box)
            if lp.solves_within(first_solve):
                break
        else:
            break
    return None


def smaller_boxes(box: Box, x: Array, integer: Array, goes_up: Array, fraction: float) -> list[Box]:
    """To be tried in turn: the nearest columns rounded their way, only the very nearest, and its opposite.

    The first rounds that fraction of the sum of the fractions. There are none if x is whole.
    """
    fractional = np.flatnonzero(integer & (np.abs(x - np.round(x)) > FEASIBILITY_TOLERANCE))
    nearness = np.where(goes_up, x, -x)[fractional] % 1.0
    columns = fractional[np.argsort(-nearness, kind="stable")]

    def with_rounded(columns: Array, goes_up: Array) -> Box:
        lower, upper = box[0].copy(), box[1].copy()
        up, down = columns[goes_up[columns]], columns[~goes_up[columns]]
        lower[up], upper[down] = np.ceil(x[up]), np.floor(x[down])
        return lower, upper

    if not len(columns):
        return []
    nearest = columns[: math.ceil(fraction * nearness.sum())]
    return [with_rounded(nearest, goes_up), with_rounded(columns[:1], goes_up), with_rounded(columns[:1], ~goes_up)]
