"""Finds an incumbent by fixing the relaxation's fractional columns a few at a time, with cuts on the way down."""

import math

import numpy as np

from scipbenders.base.arrays import Array
from scipbenders.oracles.protocol import Effort
from scipbenders.search.evaluator import Evaluator
from scipbenders.search.master import Point
from scipbenders.search.relaxation import Relaxation

_FIXED_AT_ONCE = 0.4  # of the sum of the fractions
_MOST_STEPS = 60
_CLOSE = 1e-3  # of the gap: the continuous columns have found their place


def dive(evaluator: Evaluator, relaxation: Relaxation, point: Point) -> Array | None:
    """A whole x that may beat the incumbent. Unlike a rounding, it has moved the other columns to make room."""
    master, progress = evaluator.master, evaluator.progress
    box, whole = (master.problem.lower, master.problem.upper), None
    for _ in range(_MOST_STEPS):
        is_whole = master.is_integral(point.x)
        if is_whole:
            whole = master.rounded(point.x)
            cuts = evaluator.try_point(whole, Effort.ROUGH).cuts
        else:
            cuts = evaluator.separate(point.x, Effort.ROUGH).cuts
        gap = min(progress.value - progress.bound, 0.1 * master.magnitude(point.x, point.theta))
        cuts = master.violated(cuts, point, _CLOSE * gap)
        if is_whole and not len(cuts):
            break
        relaxation.add(cuts)
        boxes = [box] if is_whole or cuts.feasibility.any() else _smaller_boxes(evaluator, box, point.x)
        deeper = next(((box, found) for box in boxes if (found := relaxation.solve_within(*box))), None)
        if deeper is None or deeper[1].value >= progress.value:
            break
        box, point = deeper
    return whole


def _smaller_boxes(evaluator: Evaluator, box: tuple[Array, Array], x: Array) -> list[tuple[Array, Array]]:
    """To be tried in turn: the nearest columns rounded the generous way, only the very nearest, and its opposite."""
    master = evaluator.master
    fractional = np.flatnonzero(master.problem.integer & (np.abs(x - np.round(x)) > 1e-6))
    only_lowering_helps = (master.raising_hurts & ~master.lowering_hurts)[fractional]
    nearness = np.where(only_lowering_helps, -x[fractional], x[fractional]) % 1.0
    order = np.argsort(-nearness, kind="stable")
    columns, goes_up = fractional[order], ~only_lowering_helps[order]

    def with_rounded(count: int, goes_up: Array) -> tuple[Array, Array]:
        lower, upper = box[0].copy(), box[1].copy()
        up, down = columns[:count][goes_up[:count]], columns[:count][~goes_up[:count]]
        lower[up], upper[down] = np.ceil(x[up]), np.floor(x[down])
        return lower, upper

    count = math.ceil(_FIXED_AT_ONCE * nearness.sum())
    return [with_rounded(count, goes_up), with_rounded(1, goes_up), with_rounded(1, ~goes_up)]
