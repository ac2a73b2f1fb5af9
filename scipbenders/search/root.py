"""The in-out loop: solves the LP relaxation by separating between the LP's point and a stable core point."""

import math

import numpy as np

from scipbenders.base.options import Technique
from scipbenders.oracles.protocol import Effort, Evaluation
from scipbenders.search.evaluator import Evaluator
from scipbenders.search.master import Point
from scipbenders.search.relaxation import Relaxation
from scipbenders.base.tune import P

_FIRST_STEP = P("step",0.2)
_PATIENCE = P("patience",3)


def first_cuts(evaluator: Evaluator) -> Relaxation:
    """A relaxation with the cuts of the most generous x, which also bound each θ and set the scale."""
    master = evaluator.master
    corner = master.generous_corner(evaluator.core)
    evaluation = evaluator.separate(corner, Effort.ROUGH)
    recourse = evaluation.value if math.isfinite(evaluation.value) else 0.0
    master.scale = master.scale_for(abs(recourse), evaluation.cuts)
    relaxation = Relaxation(evaluator)
    relaxation.add(evaluation.cuts)
    return relaxation


def solve_root(evaluator: Evaluator, relaxation: Relaxation) -> Point | None:
    """For an integer master: raises the bound until it stalls. None if the relaxation is infeasible."""
    master, progress = evaluator.master, evaluator.progress
    step = _FIRST_STEP if evaluator.options.uses(Technique.IN_OUT) else 1.0
    core = master.generous_corner(evaluator.core)
    effort, stalls, best = Effort.ROUGH, 0, -math.inf
    while (point := relaxation.solve()) is not None:
        progress.end_iteration()
        gained = point.value - best > P("gain",1e-4) * master.magnitude(point.x, point.theta)
        stalls, best = (0, point.value) if gained else (stalls + 1, best)
        if stalls >= _PATIENCE:
            if step == 1.0 and (effort is Effort.FULL or not P("rootfull",1)):
                break
            effort = Effort.FULL if step == 1.0 else effort
            step, stalls = 1.0, 0
        evaluation = evaluator.separate(step * point.x + (1 - step) * core, effort)
        if evaluation.value < math.inf:
            evaluator.core = core = core + P("pull",0.5) * (point.x - core) if P("fisch",1) else step * point.x + (1 - step) * core
        cuts = master.violated(evaluation.cuts, point)
        if not len(cuts) and step < 1.0:
            evaluation = evaluator.separate(point.x, effort)
            cuts = master.violated(evaluation.cuts, point)
        if not len(cuts):
            if evaluation.exact or effort is Effort.FULL:
                break
            effort = Effort.FULL
        relaxation.add(cuts)
        if P("trace",0): print(progress.iterations, round(point.value,4), step, effort, len(cuts), cuts.feasibility.sum(), len(relaxation.cuts), relaxation._lp.pivots, evaluation.value+master.cost_of(point.x), dict(progress.seconds))
    return point


def solve_continuous(evaluator: Evaluator, relaxation: Relaxation) -> Point | None:
    """For a continuous master: closes the gap. The core is the best point so far, and the step adapts."""
    master, progress = evaluator.master, evaluator.progress
    stabilised = evaluator.options.uses(Technique.IN_OUT)
    step, previous = P("cstep",0.5) if stabilised else 1.0, None
    core, core_value = None, math.inf
    while (point := relaxation.solve()) is not None:
        progress.end_iteration()
        progress.check()
        if previous is not None and np.array_equal(point.x, previous.x) and point.value == previous.value:
            break
        tolerance = 0.5 * progress.allowed_gap

        def rejects(evaluation: Evaluation, point: Point = point, tolerance: float = tolerance) -> bool:
            gain = np.maximum(master.violations(evaluation.cuts, point), 0).sum()
            return gain > max(tolerance, P("rough",1e-4) * abs(point.value))

        for trial in (step, 1.0) if core is not None and step < 1 else (1.0,):
            x = master.clip(point.x if core is None else trial * point.x + (1 - trial) * core)
            evaluation = evaluator.examine(x, rejects)
            value = master.cost_of(x) + evaluation.value
            improved = -math.inf < value < core_value or (evaluation.exact and value <= progress.value < math.inf)
            if improved:
                core, core_value = x, value
            if stabilised:
                step = min(1.0, step * 1.2) if improved else max(0.1, step * 0.8)
            if len(cuts := master.violated(evaluation.cuts, point, tolerance)):
                break
        else:
            break
        relaxation.add(cuts)
        previous = point
        if P("trace",0): print(progress.iterations, round(point.value,4), value, progress.value, round(step,2), evaluation.exact, len(cuts), cuts.feasibility.sum(), len(relaxation.cuts), relaxation._lp.pivots, dict(progress.seconds))
    return point
