"""Branch-and-Benders-cut: one SCIP search of the master."""

import pyscipopt
from pyscipopt import SCIP_PARAMSETTING

from scipbenders.base.clock import Status, Stop
from scipbenders.model.scip_run import Guard, optimize
from scipbenders.oracles.cuts import Cuts
from scipbenders.search.evaluator import Evaluator
from scipbenders.search.handler import BendersHandler
from scipbenders.search.heuristics import Heuristics
from scipbenders.search.master import Master
from scipbenders.search.root import first_cuts, solve_continuous, solve_root
from scipbenders.search.scip_master import ScipMaster, apply_options, stop_unless_finished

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
_TUNED_SETTINGS = {"separating/poolfreq": 1, "lp/rowagelimit": 3, "conflict/enable": False}

# With a large master LP, strong branching and the cut pool cost more than the nodes they save.
_FEW_THETAS = 16
_HEAVY_MASTER_SETTINGS = {
    "branching/pscost/priority": 100_000,
    "separating/poolfreq": 10,
    "separating/maxstallroundsroot": 3,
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
    cuts = relaxation.cuts if point is None else relaxation.tight_cuts()
    heuristics = Heuristics(evaluator, cuts, evaluator.core if point is None else point.x)
    if point is not None:
        heuristics.round(point.x, tries=4)
        if not progress.incumbent:
            heuristics.round(master.generous_corner(point.x), tries=1)
    progress.check()
    search(evaluator, heuristics, cuts)


def search(evaluator: Evaluator, heuristics: Heuristics, cuts: Cuts) -> None:
    """The cuts must keep the master's relaxation bounded."""
    master, progress = evaluator.master, evaluator.progress
    scip = ScipMaster(master, progress.clock)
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
        scip.add_constraints(cuts, removable=True, dynamic=True, check=False)
        model.includeConshdlr(handler, "blocks", "Benders cuts", 1_000_000, _LAST, _LAST, sepafreq=1, eagerfreq=-1)
        model.addPyCons(model.createCons(handler, "blocks", initial=False, propagate=False))
        _tune(model, master, progress.incumbent is not None)
        apply_options(model, evaluator.options)
        model.setParams(_SAFE_SETTINGS)
        handler.share_incumbent()
        progress.master_solves += 1
        with progress.timing("master"):
            optimize(model, progress.clock, guard, report)
        stop_unless_finished(model)
        progress.raise_bound(min(handler.pruned_at, progress.value))
    finally:
        model.free()


def _tune(model: pyscipopt.Model, master: Master, has_incumbent: bool) -> None:
    # Each proposal of SCIP's heuristics costs a round of LPs, so they run only where our rounding has failed.
    model.setHeuristics(SCIP_PARAMSETTING.OFF if has_incumbent else SCIP_PARAMSETTING.FAST)
    model.setParams(_TUNED_SETTINGS)
    if master.mean is not None or len(master.theta_lower) > _FEW_THETAS:
        model.setParams(_HEAVY_MASTER_SETTINGS)
