"""Plain SCIP on the whole model."""

import numpy as np
import pyscipopt

from scipbenders.base.arrays import Array, power_of_two, typical_size
from scipbenders.base.clock import Status
from scipbenders.base.options import Options
from scipbenders.model.problem import Problem
from scipbenders.model.scip_run import best_point, optimize
from scipbenders.model.to_scip import build_model
from scipbenders.search.evaluator import NoFiniteBound
from scipbenders.search.progress import Incumbent, Progress
from scipbenders.search.scip_master import apply_options, stop_unless_finished

_SMALL_COST = 1e-2  # smaller costs are scaled up, or SCIP would take their differences for zero


def solve_directly(problem: Problem, progress: Progress, options: Options, start: Array | None = None) -> Status:
    """`start` has NaN for the columns that SCIP is to complete."""
    size = typical_size(problem.cost) or 1.0
    scale = power_of_two(1 / size) if size < _SMALL_COST else 1.0
    model, variables = build_model(
        problem.replace(cost=scale * problem.cost, offset=scale * problem.offset), progress.clock
    )
    solutions_seen = 0

    def report() -> None:
        nonlocal solutions_seen
        if not pyscipopt.SCIP_STAGE.PRESOLVING <= model.getStage() <= pyscipopt.SCIP_STAGE.SOLVED:
            return
        if model.getNBestSolsFound() > solutions_seen and model.getNSols():
            solutions_seen = model.getNBestSolsFound()
            point = best_point(model, variables)
            if np.abs(point).max() < 1e19:
                value = problem.objective(point)
                progress.offer(Incumbent(point, value, float(np.abs(problem.cost) @ np.abs(point))))
        if model.getStage() >= pyscipopt.SCIP_STAGE.SOLVING:
            progress.nodes = model.getNTotalNodes()
            if abs(bound := model.getDualbound()) < 1e19:
                progress.raise_bound(bound / scale)

    try:
        model.setParam("limits/gap", options.gap)
        apply_options(model, options)
        if start is not None:
            partial = model.createPartialSol()
            for j in np.flatnonzero(~np.isnan(start)):
                model.setSolVal(partial, variables[j], start[j])
            model.setParam("heuristics/completesol/maxunknownrate", 1.0)
            model.addSol(partial)
        progress.master_solves += 1
        with progress.timing("scip"):
            optimize(model, progress.clock, report=report)
        if model.getStatus() == "unbounded":
            return Status.UNBOUNDED
        if model.getStatus() == "inforunbd":
            raise NoFiniteBound
        stop_unless_finished(model, ("optimal", "gaplimit", "infeasible"))
        return Status.INFEASIBLE if model.getStatus() == "infeasible" else Status.OPTIMAL
    finally:
        model.free()
