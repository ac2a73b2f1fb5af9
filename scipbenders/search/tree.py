"""Branch-and-Benders-cut: one SCIP search of the master."""

import math
from contextlib import suppress

import pyscipopt

from scipbenders.base.arrays import power_of_two
from scipbenders.base.clock import Status, Stop
from scipbenders.base.magnitudes import FEASIBILITY_TOLERANCE
from scipbenders.base.options import Technique
from scipbenders.model.scip_run import Guard, optimize, stop_unless_finished
from scipbenders.oracles.cuts import Cuts
from scipbenders.search.evaluator import Evaluator
from scipbenders.search.handler import BendersHandler
from scipbenders.search.heuristics import Heuristics
from scipbenders.search.master import SCALED_MAGNITUDE
from scipbenders.search.node_watch import NodeWatch
from scipbenders.search.pacing import scip_work
from scipbenders.search.regrouping import regrouped
from scipbenders.search.scip_master import ScipMaster
from scipbenders.search.settings import configure, prefer_coarse_columns
from scipbenders.search.strategies.level import LevelSet
from scipbenders.search.strong_root import strong_root

_SCALE_DRIFT = 100.0
_LAST = -9_000_000  # the handler's priority: after integrality, the rows and the side constraints


def solve_by_tree(evaluator: Evaluator) -> None:
    progress = evaluator.progress
    if evaluator.options.node_limit == 0:
        raise Stop(Status.NODE_LIMIT)
    progress.nodes += 1
    with progress.timing("root"):
        root = strong_root(evaluator, progress.end_iteration)
        progress.check()
        point, relaxation = root.point, root.relaxation
        cuts = relaxation.cuts if point is None else relaxation.tight_cuts()
        if evaluator.archive:
            evaluator.archive.root = cuts
        if point is not None and not (root.levels or evaluator.audit) and evaluator.options.uses(Technique.GROUPING):
            cuts = regrouped(evaluator, relaxation, point)
    progress.nodes -= 1  # SCIP counts the root again
    search(evaluator, Heuristics(evaluator, cuts, evaluator.core if point is None else point.x), cuts, root.levels)


def search(evaluator: Evaluator, heuristics: Heuristics, cuts: Cuts, levels: LevelSet | None = None) -> None:
    """The cuts must keep the master's relaxation bounded."""
    master, progress = evaluator.master, evaluator.progress
    master.scale = _better_scale(evaluator) or master.scale
    while True:
        with suppress(_BadScale):
            return _search_once(evaluator, heuristics, cuts, levels)
        master.scale, progress.bound = _better_scale(evaluator) or master.scale, progress.proved_bound


class _BadScale(Exception):
    """The incumbent is so far from the size that the master was scaled for that SCIP's tolerances would decide."""


def _better_scale(evaluator: Evaluator) -> float | None:
    """A small incumbent calls for a finer scale only once the bound shows that the optimum is small too."""
    master, progress = evaluator.master, evaluator.progress
    if progress.incumbent is None:
        return None
    magnitude, suited = max(progress.incumbent.magnitude, progress.unit), master.suited_magnitude
    if magnitude < suited:
        magnitude = min(magnitude + progress.value - progress.bound, suited)
    return None if 1 / _SCALE_DRIFT < magnitude / suited < _SCALE_DRIFT else power_of_two(SCALED_MAGNITUDE / magnitude)


def _search_once(evaluator: Evaluator, heuristics: Heuristics, cuts: Cuts, levels: LevelSet | None) -> None:
    master, progress, earlier_nodes = evaluator.master, evaluator.progress, evaluator.progress.nodes
    scip = ScipMaster(master, progress.clock)
    model, guard = scip.model, Guard(scip.model)
    handler = BendersHandler(evaluator, heuristics, scip.variables, guard, levels)

    def report() -> None:
        if _better_scale(evaluator):
            raise _BadScale
        if model.getStage() >= pyscipopt.SCIP_STAGE.SOLVING:
            progress.nodes = earlier_nodes + max(model.getNTotalNodes(), 1)
        if model.getStage() == pyscipopt.SCIP_STAGE.SOLVING:
            if (bound := master.unscaled(model.getDualbound() - FEASIBILITY_TOLERANCE)) < math.inf:
                progress.raise_bound(min(bound, handler.pruned_at, progress.value))
            evaluator.seek_rescue(scip_work(model))
            handler.share_incumbent()
        if progress.closed:
            raise _BadScale if _better_scale(evaluator) else Stop(Status.OPTIMAL)

    try:
        progress.nodes = earlier_nodes + 1
        scip.add_constraints(cuts, removable=True, dynamic=True, check=False)
        model.includeConshdlr(handler, "blocks", "Benders cuts", 1_000_000, _LAST, _LAST, sepafreq=1, eagerfreq=-1)
        model.addPyCons(model.createCons(handler, "blocks", initial=False, propagate=False))
        handler.share_incumbent()
        watch = evaluator.audit and NodeWatch(evaluator, evaluator.audit, scip, guard)
        configure(model, master, evaluator.options, progress.incumbent is not None, earlier_nodes, levels is not None)
        if levels:
            prefer_coarse_columns(model, scip.variables, master)
        progress.master_solves += 1
        with progress.timing("master"):
            optimize(model, progress.clock, guard, report)
        stop_unless_finished(model)
        if watch:
            watch.check_finished_search()
        progress.raise_bound(min(handler.pruned_at, progress.value))
        if _better_scale(evaluator):
            raise _BadScale
    finally:
        model.free()
