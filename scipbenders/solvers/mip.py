"""Solves a MIP with SCIP, and stops the leaks of its tolerances.

SCIP takes 1e-7 for zero, and measures a row's violation against its side. With a big M, either lets in a point that
is not feasible. So each point is rounded and checked, and where SCIP's optimum fails, the leaking column is branched
on out here and moved into the sides, where no tolerance can touch it.
"""

import math
from collections.abc import Iterator
from typing import Any, Protocol

import numpy as np
import pyscipopt

from scipbenders.model.problem import Problem
from scipbenders.model.ranges import has_faint_integers
from scipbenders.model.scip_run import best_point, optimize, stop_unless_finished
from scipbenders.model.to_scip import build_model, forbid_false_cuts
from scipbenders.solvers import Outcome, load_lp
from scipbenders.util.arrays import Array, entries_where, row_maxima
from scipbenders.util.clock import Clock
from scipbenders.util.errors import NumericalTrouble
from scipbenders.util.magnitudes import ROUNDING, SOLVER_INFINITY

# SCIP's first heuristics put 1e5 in a column without a bound. At a high cost that gives an incumbent such as 1e13, and
# the bounds that SCIP's objective propagator then derives from it can cut off the optimum.
_PENALTY = 1e4
_NO_BOUNDS_FROM_INCUMBENT = {"propagating/pseudoobj/maxprerounds": 0, "propagating/pseudoobj/freq": -1}


class Unbounded(Exception):
    """Or infeasible: only the relaxation is known to have no finite optimum."""


class MipListener(Protocol):
    """Whoever wants a MIP solved. It keeps the best point."""

    def configure(self, model: pyscipopt.Model, variables: list[Any]) -> None: ...
    def offer(self, point: Array) -> None: ...
    def report(self, model: pyscipopt.Model, bound: float) -> None: ...
    def is_enough(self, bound: float) -> bool:
        """Whether the best point is optimal, given this bound."""


def solve_mip(problem: Problem, listener: MipListener, clock: Clock) -> float:
    """The bound that SCIP proves for a minimisation; it is infinite if there is no solution."""
    boxes, closed = [(problem, -math.inf)], math.inf
    while boxes:
        box, bound = boxes.pop()
        point = None
        if not listener.is_enough(bound):
            elsewhere = min([closed, *(other for _, other in boxes)])
            bound, point = _solve_box(box, listener, clock, elsewhere)
        parts = [] if point is None or listener.is_enough(bound) else list(_split(box, point))
        boxes += [(part, bound) for part in parts]
        closed = closed if parts else min(closed, bound)
    return closed


def _solve_box(box: Problem, listener: MipListener, clock: Clock, elsewhere: float) -> tuple[float, Array | None]:
    model, variables = build_model(box, clock)
    seen = 0

    def report() -> None:
        nonlocal seen
        if not pyscipopt.SCIP_STAGE.PRESOLVING <= model.getStage() <= pyscipopt.SCIP_STAGE.SOLVED:
            return
        if model.getNBestSolsFound() > seen and model.getNSols():
            seen = model.getNBestSolsFound()
            if (point := _repaired(box, best_point(model, variables), clock)) is not None:
                listener.offer(point)
        if model.getStage() >= pyscipopt.SCIP_STAGE.SOLVING:
            listener.report(
                model, min(elsewhere, bound) if abs(bound := model.getDualbound()) < SOLVER_INFINITY else -math.inf
            )

    try:
        listener.configure(model, variables)
        forbid_false_cuts(model, box)
        if has_faint_integers(box):  # its presolve calls such models infeasible
            model.setParam("presolving/maxrounds", 0)
        if np.abs(box.cost).max(initial=0.0) >= _PENALTY:
            model.setParams(_NO_BOUNDS_FROM_INCUMBENT)
        optimize(model, clock, report=report)
        if model.getStatus() in ("unbounded", "inforunbd"):
            raise Unbounded
        stop_unless_finished(model, ("optimal", "gaplimit", "infeasible"))
        if model.getStatus() == "infeasible":
            return math.inf, None
        return model.getDualbound(), best_point(model, variables)
    finally:
        model.free()


def _repaired(problem: Problem, point: Array, clock: Clock) -> Array | None:
    """The point with its integer columns rounded, and the others solved for again if that broke a row."""
    if np.abs(point).max(initial=0.0) >= SOLVER_INFINITY:
        return None
    point = problem.cleaned(point)
    if not problem.violated_rows(point).any():
        return point
    lp = load_lp(_with_fixed(problem, problem.discrete, point), "scip", clock)
    try:
        solved = lp.solve() is Outcome.OPTIMAL
    except NumericalTrouble:
        return None
    point = problem.cleaned(lp.primal()) if solved else point
    return None if problem.violated_rows(point).any() else point


def _split(box: Problem, point: Array) -> Iterator[Problem]:
    """Below, above and at the rounded value of the column that leaks most; nothing if no column is left."""
    rounded = box.cleaned(point)
    broken = np.flatnonzero(box.violated_rows(rounded))
    leak = row_maxima(box.matrix[broken].T.tocsr()) * (np.abs(point - rounded) + ROUNDING)
    leak = (leak + np.abs(box.cost * (point - rounded))) * (box.integer & (box.lower < box.upper))
    if not leak.any():
        return
    chosen = np.arange(len(point)) == leak.argmax()
    below = box.replace(upper=np.where(chosen, rounded - 1, box.upper))
    above = box.replace(lower=np.where(chosen, rounded + 1, box.lower))
    for part in (below, above):
        if not part.has_empty_range():
            yield _with_fixed(part, chosen & (part.lower == part.upper), part.lower)
    yield _with_fixed(box, chosen, rounded)


def _with_fixed(problem: Problem, fixed: Array, values: Array) -> Problem:
    shift = problem.matrix @ np.where(fixed, values, 0.0)
    return problem.replace(
        matrix=entries_where(problem.matrix, ~fixed[problem.matrix.indices]),
        row_lower=problem.row_lower - shift,
        row_upper=problem.row_upper - shift,
        lower=np.where(fixed, values, problem.lower),
        upper=np.where(fixed, values, problem.upper),
    )
