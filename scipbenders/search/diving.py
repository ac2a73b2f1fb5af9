"""Finds an incumbent by fixing the relaxation's fractional columns a few at a time, with cuts on the way down."""

from scipbenders.base.arrays import Array
from scipbenders.lp.diving import smaller_boxes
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
    goes_up = master.lowering_hurts | ~master.raising_hurts  # the generous way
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
        stays = is_whole or cuts.feasibility.any()
        boxes = [box] if stays else smaller_boxes(box, point.x, master.problem.integer, goes_up, _FIXED_AT_ONCE)
        deeper = next(((box, found) for box in boxes if (found := relaxation.solve_within(*box))), None)
        if deeper is None or deeper[1].value >= progress.value:
            break
        box, point = deeper
    return whole
