"""Branch-and-Benders-cut: one SCIP search of the master."""

import math

import pyscipopt
from pyscipopt import SCIP_PARAMSETTING

from scipbenders.base.clock import Status, Stop
from scipbenders.model.scip_run import Guard, optimize
from scipbenders.oracles.cuts import Cuts
from scipbenders.search.evaluator import Evaluator
from scipbenders.search.handler import BendersHandler
from scipbenders.search.heuristics import Heuristics
from scipbenders.search.root import first_cuts, solve_continuous, solve_root
from scipbenders.search.scip_master import ScipMaster, apply_options, stop_unless_finished
from scipbenders.base.tune import P

_LAST = -9_000_000  # the handler's priority: after integrality, the rows and the side constraints

# Each of these would reason from the master alone, and could cut off the optimum.
_SAFE_SETTINGS = {
    "misc/allowstrongdualreds": False,
    "misc/allowweakdualreds": False,
    "misc/usesymmetry": 0,
    "misc/scaleobj": False,
    "constraints/components/maxprerounds": 0,
    "constraints/components/propfreq": -1,
    "presolving/maxrounds": 0,
    "presolving/maxrestarts": 0,
    "estimation/restarts/restartpolicy": "n",
}


def solve_by_tree(evaluator: Evaluator) -> None:
    master, progress = evaluator.master, evaluator.progress
    if evaluator.options.node_limit == 0:
        raise Stop(Status.NODE_LIMIT)
    progress.nodes = 1
    with progress.timing("root"):
        relaxation = first_cuts(evaluator)
        is_lp = not master.problem.integer.any() and not master.problem.side
        point = (solve_continuous if is_lp else solve_root)(evaluator, relaxation)
    cuts = relaxation.cuts if point is None else relaxation.recent_cuts(age=P("keepage",0))
    heuristics = Heuristics(evaluator, cuts, evaluator.core if point is None else point.x)
    if point is not None:
        heuristics.round(point.x, tries=4)
    if P("trace",0): print("root", progress.bound, progress.value, len(cuts), dict(progress.seconds))
    progress.check()
    search(evaluator, heuristics, cuts)


def search(evaluator: Evaluator, heuristics: Heuristics, cuts: Cuts) -> None:
    """The cuts must keep the master's relaxation bounded."""
    master, progress = evaluator.master, evaluator.progress
    scip = ScipMaster(master, progress.clock, with_mean=bool(P("treemean",1)))
    model, guard = scip.model, Guard(scip.model)
    handler = BendersHandler(evaluator, heuristics, scip.variables, guard)

    def report() -> None:
        if model.getStage() >= pyscipopt.SCIP_STAGE.SOLVING:
            progress.nodes = max(model.getNTotalNodes(), 1)
            progress.raise_bound(min(master.unscaled(model.getDualbound()), handler.pruned_at, progress.value))
        if model.getStage() == pyscipopt.SCIP_STAGE.SOLVING:
            handler.share_incumbent()
        if progress.closed:
            raise Stop(Status.OPTIMAL)

    try:
        scip.add_constraints(cuts, removable=bool(P("removable",0)), dynamic=bool(P("removable",0)), propagate=bool(P("prop",1)), check=False)
        model.includeConshdlr(handler, "blocks", "Benders cuts", 1_000_000, _LAST, _LAST, sepafreq=1, eagerfreq=-1)
        model.addPyCons(model.createCons(handler, "blocks", initial=False, propagate=False))
        _tune(model, evaluator)
        apply_options(model, evaluator.options)
        model.setParams(_SAFE_SETTINGS)
        handler.share_incumbent()
        progress.master_solves += 1
        try:
          with progress.timing("master"):
            optimize(model, progress.clock, guard, report)
        finally:
          if P("stats",0): model.hideOutput(False); model.printStatistics()
        stop_unless_finished(model)
        progress.raise_bound(min(handler.pruned_at, progress.value))
    finally:
        model.free()


def _tune(model: pyscipopt.Model, evaluator: Evaluator) -> None:
    model.setPresolve(SCIP_PARAMSETTING.OFF)
    if not P("heur",0): model.setHeuristics(SCIP_PARAMSETTING.OFF)
    if P("sepa",0)==0: model.setSeparating(SCIP_PARAMSETTING.OFF)
    if P("sepa",0)==1: model.setSeparating(SCIP_PARAMSETTING.FAST)
    model.setParams({"separating/poolfreq": P("poolfreq",1), "constraints/blocks/sepafreq": 1, "numerics/feastol": P("feastol",1e-6), "conflict/enable": P("conflict",0), "timing/statistictiming": P("stats",0)})
    model.setParams(eval(P("scip","{}")))
