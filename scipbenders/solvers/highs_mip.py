"""A MIP in HiGHS."""

import math
from collections.abc import Callable
from contextlib import suppress
from typing import Any

import highspy
import numpy as np

from scipbenders.model.problem import Problem
from scipbenders.solvers.highs import accepted
from scipbenders.solvers.whole import loaded, run_under_clock
from scipbenders.util import work
from scipbenders.util.arrays import Array
from scipbenders.util.clock import Clock, Status, Stop, until_node_limit
from scipbenders.util.magnitudes import FEASIBILITY_TOLERANCE, SOLVER_INFINITY

_ENDS_WITH_BOUND = ("kOptimal", "kSolutionLimit", "kIterationLimit")
_NODES_TO_COMPLETE = 500  # as many as HiGHS gives to a start
# A heuristic's work is counted by HiGHS's callbacks, which these parts of its search would not make.
_PLAIN_SEARCH: dict[str, Any] = dict.fromkeys(
    ("mip_allow_restart", "mip_heuristic_run_rins", "mip_heuristic_run_rens", "mip_heuristic_run_root_reduced_cost"),
    False,
) | {"mip_pscost_minreliable": 0}


def solve_by_highs(
    problem: Problem,
    clock: Clock,
    offer: Callable[[Array], None],
    report: Callable[[float, int], None] = lambda *_: None,
    start: Array | None = None,
    fetch: Callable[[], Array | None] = lambda: None,
    **options: Any,
) -> None:
    """A minimisation. It never claims that there is no solution.

    `offer` gets each better point, and `report` the bound and the nodes, as they are found. The start may have NaN for
    the columns that it leaves out. `fetch` is asked now and then for a solution from elsewhere.
    """
    if start is not None:
        start = _completed(problem, clock, start, offer)
    highs = _loaded_mip(problem, **options)
    if start is not None and len(given := np.flatnonzero(~np.isnan(start))):
        highs.setSolution(len(given), given.astype(np.int32), start[given])

    def watch(event: Any) -> None:
        if event.callback_type == highspy.cb.HighsCallbackType.kCallbackMipImprovingSolution:
            offer(np.array(event.data_out.mip_solution))
        elif event.callback_type == highspy.cb.HighsCallbackType.kCallbackMipInterrupt:
            report(_bound(event.data_out.mip_dual_bound), max(event.data_out.mip_node_count, 0))

    def pass_on(event: Any) -> None:
        with suppress(Exception):  # none may pass through HiGHS; a stop is raised at its next look at the clock
            if (point := fetch()) is not None:
                event.data_in.setSolution(problem.cleaned(point))

    highs.cbMipUserSolution.subscribe(pass_on)
    try:
        run_under_clock(highs, clock, watch)
    finally:
        info = highs.getInfo()
        has_solution = info.primal_solution_status == int(highspy.SolutionStatus.kSolutionStatusFeasible)
        if has_solution:
            offer(np.array(highs.getSolution().col_value))
    is_known = highs.getModelStatus().name in _ENDS_WITH_BOUND and problem.integer.any()
    report(_bound(info.mip_dual_bound) if is_known else -math.inf, max(info.mip_node_count, 0))


def search_by_highs(
    problem: Problem, clock: Clock, offer: Callable[[Array], None], most_work: float = math.inf, **options: Any
) -> tuple[bool, float]:
    """As a heuristic. Returns whether the search was finished, and the work that it took."""
    highs, spent = (
        _loaded_mip(problem, **_PLAIN_SEARCH | options),
        work.array_operations(problem.matrix.nnz, 20),
    )

    def watch(event: Any) -> None:
        nonlocal spent
        if event.callback_type == highspy.cb.HighsCallbackType.kCallbackMipImprovingSolution:
            offer(np.array(event.data_out.mip_solution))
        elif event.callback_type == highspy.cb.HighsCallbackType.kCallbackMipInterrupt:
            spent += work.array_operations(problem.matrix.nnz, 4)
            if spent > most_work:
                raise Stop(Status.NODE_LIMIT)

    with until_node_limit():
        run_under_clock(highs, clock, watch)
    # The presolve leaves about as many of the rows as there are integer columns left to decide.
    rows = int(len(problem.row_lower) * (problem.lower < problem.upper)[problem.integer].mean())
    spent = max(spent, work.scip_search(0, highs.getInfo().simplex_iteration_count, rows))
    return highs.getModelStatus().name in ("kOptimal", "kInfeasible", "kObjectiveBound"), spent


def _loaded_mip(problem: Problem, **options: Any) -> Any:
    highs, columns = loaded(problem, **options), np.flatnonzero(problem.integer)
    accepted(highs.changeColsIntegrality(len(columns), columns, np.ones(len(columns), np.uint8)), "a type")
    return highs


def _bound(reported: float) -> float:
    return reported if abs(reported) < SOLVER_INFINITY else -math.inf


def _completed(problem: Problem, clock: Clock, start: Array, offer: Callable[[Array], None]) -> Array | None:
    """The start with a whole value for every integer column, if one can be found.

    HiGHS would complete it by a restricted MIP, and report that MIP's bound as if it were the model's.
    """
    whole = problem.cleaned(start)
    is_fixed = problem.integer & (np.abs(start - whole) <= FEASIBILITY_TOLERANCE)
    if (is_fixed == problem.integer).all():
        return whole
    if not is_fixed.any():
        return None
    points: list[Array] = []

    def keep(point: Array) -> None:
        points.append(problem.cleaned(point))
        offer(point)

    lower, upper = (np.where(is_fixed, whole, end) for end in (problem.lower, problem.upper))
    restricted = problem.replace(lower=lower, upper=upper)
    solve_by_highs(restricted, clock, keep, mip_max_nodes=_NODES_TO_COMPLETE)
    return points[-1] if points else None
