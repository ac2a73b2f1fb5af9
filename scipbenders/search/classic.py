"""The textbook loop: solve the master, solve the blocks, add the cuts, until the bounds meet."""

import math

from scipbenders.base.clock import Status, Stop
from scipbenders.model.scip_run import best_point, optimize, stop_unless_finished
from scipbenders.oracles.cuts import Cuts
from scipbenders.search.evaluator import Evaluator
from scipbenders.search.heuristics import Heuristics
from scipbenders.search.master import Point
from scipbenders.search.relaxation import Relaxation
from scipbenders.search.root import first_cuts
from scipbenders.search.scip_master import ScipMaster, apply_options
from scipbenders.search.tree import search


def solve_by_classic_loop(evaluator: Evaluator) -> None:
    master, progress = evaluator.master, evaluator.progress
    relaxation = first_cuts(evaluator)
    seen: set[bytes] = set()
    while True:
        with progress.timing("master"):
            point = _solve_master(evaluator, relaxation)
        if point is None:
            if not progress.incumbent and (master.problem.integer.any() or master.problem.side):
                return progress.raise_bound(math.inf)
            break
        try:
            evaluation = evaluator.examine(master.rounded(point.x), lambda rough: False)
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


def _solve_master(evaluator: Evaluator, relaxation: Relaxation) -> Point | None:
    """The relaxation comes first: it keeps the master bounded, and for an LP it is the master."""
    master, progress, limit = evaluator.master, evaluator.progress, evaluator.options.node_limit
    if limit is not None and progress.nodes >= limit:
        raise Stop(Status.NODE_LIMIT)
    point = relaxation.solve(forget=False)
    progress.master_solves += 1
    if not master.problem.integer.any() and not master.problem.side:
        return point

    scip = ScipMaster(master, progress.clock)
    model, nodes = scip.model, progress.nodes
    try:
        scip.add_constraints(relaxation.cuts)
        apply_options(model, evaluator.options, nodes)
        optimize(model, progress.clock)
        progress.nodes = nodes + max(model.getNTotalNodes(), 1)
        stop_unless_finished(model, ("optimal", "infeasible", "inforunbd"))
        if model.getStatus() != "optimal":
            return None
        progress.raise_bound(master.unscaled(model.getDualbound() - 1e-6))
        return master.point(best_point(model, scip.variables))
    finally:
        model.free()
