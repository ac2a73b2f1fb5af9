"""The textbook loop: solve the master, solve the blocks, add the cuts, until the bounds meet.

An integer master starts with the root's cuts, and every good solution that its solves pass gives cuts too.
"""

import math

import numpy as np

from scipbenders.base.clock import Status, Stop
from scipbenders.base.options import Technique
from scipbenders.model.scip_run import optimize, stop_unless_finished
from scipbenders.model.to_scip import forbid_false_cuts
from scipbenders.oracles.cuts import Cuts
from scipbenders.search.evaluator import Evaluator
from scipbenders.search.heuristics import Heuristics
from scipbenders.search.master import Point
from scipbenders.search.relaxation import Relaxation
from scipbenders.search.root import first_cuts
from scipbenders.search.scip_master import ScipMaster, apply_options
from scipbenders.search.strong_root import strong_root
from scipbenders.search.tree import search

_MOST_POINTS = 10  # of one master solve


def solve_by_classic_loop(evaluator: Evaluator) -> None:
    master, progress = evaluator.master, evaluator.progress
    relaxation = _first_relaxation(evaluator)
    seen: set[bytes] = set()
    while True:
        progress.check()
        with progress.timing("master"):
            points = solve_master(evaluator, relaxation)
        if not points:
            if not progress.incumbent and master.is_searched:
                return progress.raise_bound(math.inf)
            break
        point = points[0]
        try:
            evaluation = evaluator.examine(master.rounded(point.x), lambda rough: False)
            for other in points[1:]:
                if other.value < progress.value:
                    relaxation.add(master.violated(evaluator.try_point(master.rounded(other.x)).cuts, other))
        finally:
            progress.end_iteration()
        progress.check()
        cuts = master.violated(evaluation.cuts, point)
        key = point.x.tobytes() + point.theta.tobytes()
        if not len(cuts) or key in seen:
            progress.notes.append("the classic loop stalled at the solver's tolerances, and a tree search finished it")
            break
        seen.add(key)
        relaxation.add(cuts)
    return search(evaluator, Heuristics(evaluator, Cuts.none(master.width), evaluator.core), relaxation.cuts)


def _first_relaxation(evaluator: Evaluator) -> Relaxation:
    progress, options = evaluator.progress, evaluator.options
    if not (evaluator.master.is_searched and options.uses(Technique.FRACTIONAL_CUTS)) or options.node_limit == 0:
        return first_cuts(evaluator)
    try:
        with progress.timing("root"):
            return strong_root(evaluator, lambda: None).relaxation  # all of it is the first iteration
    finally:
        progress.master_solves += 1
        progress.end_iteration()


def solve_master(evaluator: Evaluator, relaxation: Relaxation) -> list[Point]:
    """Its optimum, and the next best solutions. The relaxation comes first: it keeps the master bounded."""
    master, progress, limit = evaluator.master, evaluator.progress, evaluator.options.node_limit
    if limit is not None and progress.nodes >= limit:
        raise Stop(Status.NODE_LIMIT)
    point = relaxation.solve(forget=False)
    progress.master_solves += 1
    if not master.is_searched:
        return [point] if point else []

    scip = ScipMaster(master, progress.clock)
    model, nodes = scip.model, progress.nodes
    try:
        scip.add_constraints(relaxation.cuts)
        apply_options(model, evaluator.options, nodes)
        forbid_false_cuts(model, master.problem)
        optimize(model, progress.clock)
        progress.nodes = nodes + max(model.getNTotalNodes(), 1)
        stop_unless_finished(model, ("optimal", "infeasible", "inforunbd"))
        if model.getStatus() != "optimal":
            return []
        progress.raise_bound(master.unscaled(model.getDualbound() - 1e-6))
        return [master.point(np.array([found[v] for v in scip.variables])) for found in model.getSols()[:_MOST_POINTS]]
    finally:
        model.free()
