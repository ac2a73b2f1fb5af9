"""A MIP that is one part of a larger search, and may be left unfinished."""

import math
import time
from contextlib import suppress
from functools import partial
from typing import Any, NamedTuple

import pyscipopt

from scipbenders.model.problem import Problem
from scipbenders.solvers.diving import dived
from scipbenders.solvers.highs_mip import solve_by_highs
from scipbenders.solvers.mip import Unbounded, solve_mip
from scipbenders.solvers.whole import guarded
from scipbenders.util.arrays import Array
from scipbenders.util.clock import Clock, Status, Stop, until_node_limit
from scipbenders.util.magnitudes import LP_NOISE, LP_TOLERANCE

_LARGE_PART = 5000  # nonzeros; from here on, HiGHS finds good points much sooner
_MOST_NODES = 300
_USUAL_SECONDS = 10.0
# SCIP's defaults are made for one hard MIP; on many small ones they take twice as long.
_SMALL_MIP_SETTINGS = {
    "presolving/maxrestarts": 0,
    "branching/pscost/priority": 100_000,
    "separating/maxroundsroot": 3,
    "separating/maxrounds": 0,
    "conflict/enable": False,
    "misc/usesymmetry": 0,
}


class Found(NamedTuple):
    """The bound is a proven one, never the value of the point. It is infinite if there is no solution."""

    point: Array | None
    bound: float


def solve_part(problem: Problem, clock: Clock, tolerance: float, start: Array | None = None) -> Found:
    """A minimisation, until its gap is within the absolute tolerance or a few hundred nodes are done."""
    if problem.has_empty_range():
        return Found(None, math.inf)
    if _is_large(problem):
        return _solve_large_part(problem, clock, tolerance, start)
    best = BestPoint(problem, {"limits/absgap": tolerance, "limits/totalnodes": _MOST_NODES})
    with until_node_limit(), suppress(Unbounded):
        best.bound = solve_mip(problem, best, clock)
    return Found(best.point, best.bound)


def first_solution(problem: Problem, clock: Clock, tolerance: float) -> Array | None:
    """For a first solution, which should come soon: on a large part, a dive will do."""
    point = dived(problem, clock) if _is_large(problem) and not problem.has_empty_range() else None
    return solve_part(problem, clock, tolerance).point if point is None else point


def _is_large(problem: Problem) -> bool:
    return problem.matrix.nnz >= _LARGE_PART and not problem.side


def _solve_large_part(problem: Problem, clock: Clock, tolerance: float, start: Array | None) -> Found:
    """One hard part must not hold up all the others, so its tolerance grows with the time that it takes."""
    best, began = BestPoint(problem, {}), time.perf_counter()

    def report(bound: float, _: int) -> None:
        best.bound = max(best.bound, bound)
        allowed = tolerance * ((time.perf_counter() - began) / _USUAL_SECONDS) ** 2
        if best.point is not None and problem.objective(best.point) - best.bound <= allowed:
            raise Stop(Status.NODE_LIMIT)

    limits: dict[str, Any] = {"mip_abs_gap": tolerance, "mip_rel_gap": LP_NOISE, "mip_max_nodes": _MOST_NODES}
    with until_node_limit():
        guarded(partial(solve_by_highs, start=start, **limits), problem, clock, best.offer, report)
    return Found(best.point, best.bound)


class BestPoint:
    """Keeps the best checked solution of a small MIP, and its bound."""

    def __init__(self, problem: Problem, limits: dict[str, Any], start: Array | None = None) -> None:
        """The start must be a solution."""
        self._problem, self._limits, self.bound = problem, limits, -math.inf
        self.point = start
        self.nodes = 0

    def configure(self, model: pyscipopt.Model, variables: list[Any]) -> None:
        for set_emphasis in (model.setPresolve, model.setHeuristics, model.setSeparating):
            set_emphasis(pyscipopt.SCIP_PARAMSETTING.FAST)
        model.setParams(_SMALL_MIP_SETTINGS | self._limits)
        if self.point is not None:
            solution = model.createSol()
            for column in self.point.nonzero()[0].tolist():
                solution[variables[column]] = self.point[column]
            model.addSol(solution)

    def offer(self, point: Array) -> None:
        if self.point is None or self._problem.objective(point) < self._problem.objective(self.point):
            self.point = point

    def report(self, model: pyscipopt.Model, bound: float) -> None:
        self.bound = max(self.bound, bound)
        self.nodes = max(self.nodes, model.getNNodes())

    def is_enough(self, bound: float) -> bool:
        problem, point, allowed = self._problem, self.point, self._limits.get("limits/absgap", 0.0) + LP_TOLERANCE
        return (
            point is not None and problem.objective(point) - bound <= 2 * LP_NOISE * problem.magnitude(point) + allowed
        )
