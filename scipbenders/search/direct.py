"""The whole model in one solver, without Benders cuts."""

import math
from collections.abc import Callable
from typing import Any

import numpy as np
import pyscipopt

from scipbenders.base.arrays import Array, power_of_two
from scipbenders.base.options import Options
from scipbenders.lp.bounds import proved_bound
from scipbenders.lp.mip import Unbounded, solve_mip
from scipbenders.lp.whole import solve_by_interior_point
from scipbenders.model.problem import Problem
from scipbenders.search.evaluator import NoFiniteBound
from scipbenders.search.progress import Incumbent, Progress
from scipbenders.search.scip_master import apply_options

_ORDINARY_COSTS = 1e-2, 1e7  # others are scaled, or SCIP would take their differences for zero


def solve_directly(
    problem: Problem,
    certify: Callable[[Array], Incumbent | None],
    progress: Progress,
    options: Options,
    start: Array | None = None,
) -> None:
    """`start` has NaN for the columns that SCIP is to complete."""
    sizes = np.abs(problem.cost[problem.cost != 0])
    size = float(np.quantile(sizes, 0.25)) if len(sizes) else 1.0
    scale = 1.0 if _ORDINARY_COSTS[0] <= size <= _ORDINARY_COSTS[1] else power_of_two(1 / size)
    scaled = problem.replace(cost=scale * problem.cost, offset=scale * problem.offset)
    with progress.timing("scip"):
        try:
            bound = solve_mip(scaled, _Listener(certify, progress, options, scale, start), progress.clock)
        except Unbounded:
            raise NoFiniteBound from None
    progress.raise_bound(bound / scale)


def solve_whole_lp(problem: Problem, certify: Callable[[Array], Incumbent | None], progress: Progress) -> bool:
    """By HiGHS's interior point method, with crossover only if the gap stays open. False if that does not close it."""
    for crossover in (False, True):
        progress.master_solves += 1
        with progress.timing("highs"):
            solution = solve_by_interior_point(problem, progress.clock, crossover)
        if solution is None:
            return False
        if incumbent := certify(solution.point):
            progress.offer(incumbent)
        progress.prove_bound(proved_bound(problem, problem.matrix, *solution) + problem.offset)
        if progress.is_settled_by(progress.bound):
            return True
    return False


class _Listener:
    """Passes on to `Progress` what SCIP finds."""

    def __init__(
        self,
        certify: Callable[[Array], Incumbent | None],
        progress: Progress,
        options: Options,
        scale: float,
        start: Array | None,
    ) -> None:
        self._certify, self._progress, self._options, self._scale, self._start = (
            certify,
            progress,
            options,
            scale,
            start,
        )
        self._earlier_nodes = 0

    def configure(self, model: pyscipopt.Model, variables: list[Any]) -> None:
        self._progress.master_solves += 1
        self._earlier_nodes = self._progress.nodes
        model.setParam("limits/gap", self._options.gap)
        apply_options(model, self._options, self._earlier_nodes)
        if self._start is not None:
            partial = model.createPartialSol()
            for j in np.flatnonzero(~np.isnan(self._start)):
                model.setSolVal(partial, variables[j], self._start[j])
            model.setParam("heuristics/completesol/maxunknownrate", 1.0)
            model.addSol(partial)

    def offer(self, point: Array) -> None:
        if incumbent := self._certify(point):
            self._progress.offer(incumbent)

    def report(self, model: pyscipopt.Model, bound: float) -> None:
        self._progress.nodes = self._earlier_nodes + model.getNTotalNodes()
        self._progress.raise_bound(bound / self._scale)

    def is_enough(self, bound: float) -> bool:
        return bound > -math.inf and self._progress.is_settled_by(bound / self._scale)
