"""Plain SCIP. It takes any model, and is the only solver whose word is taken that one is infeasible or unbounded."""

import math
from typing import Any

import numpy as np
import pyscipopt

from scipbenders.benders.search import NoFiniteBound
from scipbenders.model.scip_run import apply_options
from scipbenders.monolithic.protocol import Fetch, Job, Offer
from scipbenders.solvers.mip import Unbounded, solve_mip
from scipbenders.util.arrays import Array
from scipbenders.util.clock import Status, Stop
from scipbenders.util.progress import Progress


class Scip:
    name, phase = "plain SCIP", "scip"

    def solve(self, job: Job, progress: Progress, offer: Offer, fetch: Fetch) -> None:
        problem, scale = job.scaled()
        try:
            bound = solve_mip(problem, _Listener(job, progress, offer, scale), progress.clock)
        except Unbounded:
            raise NoFiniteBound from None
        progress.raise_bound(bound / scale)
        has_own_gap = job.options.scip_params.keys() & {"limits/gap", "limits/absgap"}
        if has_own_gap and progress.incumbent and not progress.is_settled_by(progress.bound):
            raise Stop(Status.INTERRUPTED)  # as at any other limit that the user has set through SCIP's parameters


class _Listener:
    """Passes on to `Progress` what SCIP finds."""

    def __init__(self, job: Job, progress: Progress, offer: Offer, scale: float) -> None:
        self._job, self._progress, self._offer, self._scale, self._earlier_nodes = job, progress, offer, scale, 0

    def configure(self, model: pyscipopt.Model, variables: list[Any]) -> None:
        self._progress.counts.master_solves += 1
        self._earlier_nodes, options, start = self._progress.counts.nodes, self._job.options, self._job.start
        model.setParam("limits/gap", options.gap)
        apply_options(model, options, self._earlier_nodes)
        if start is not None:
            partial = model.createPartialSol()
            for j in np.flatnonzero(~np.isnan(start)):
                model.setSolVal(partial, variables[j], start[j])
            model.setParam("heuristics/completesol/maxunknownrate", 1.0)
            model.addSol(partial)

    def offer(self, point: Array) -> None:
        self._offer(point)

    def report(self, model: pyscipopt.Model, bound: float) -> None:
        self._progress.counts.nodes = self._earlier_nodes + model.getNTotalNodes()
        self._progress.raise_bound(bound / self._scale)

    def is_enough(self, bound: float) -> bool:
        return bound > -math.inf and self._progress.is_settled_by(bound / self._scale)
