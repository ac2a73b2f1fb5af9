"""A MIP in HiGHS."""

import math
from collections.abc import Callable
from typing import Any

import highspy
import numpy as np

from scipbenders.base.arrays import Array
from scipbenders.base.clock import Clock
from scipbenders.lp.highs import accepted
from scipbenders.lp.whole import loaded, run_on_one_core
from scipbenders.model.problem import Problem

_ENDS_WITH_BOUND = ("kOptimal", "kSolutionLimit", "kIterationLimit")


def solve_by_highs(
    problem: Problem,
    clock: Clock,
    start: Array | None,
    offer: Callable[[Array], None],
    report: Callable[[float, int], None],
    **options: Any,
) -> None:
    """A minimisation. It never claims that there is no solution.

    `offer` gets each better point, and `report` the bound and the nodes, as they are found.
    """
    highs, columns = loaded(problem, **options), np.flatnonzero(problem.integer)
    accepted(highs.changeColsIntegrality(len(columns), columns, np.ones(len(columns), np.uint8)), "a type")
    if start is not None and len(given := np.flatnonzero(~np.isnan(start))):
        highs.setSolution(len(given), given.astype(np.int32), start[given])
    points: list[Array] = []

    def watch(event: Any) -> None:
        if event.callback_type != highspy.cb.HighsCallbackType.kCallbackMipInterrupt:
            return
        while points:
            offer(points.pop())
        if abs(bound := event.data_out.mip_dual_bound) < 1e19:
            report(bound, max(event.data_out.mip_node_count, 0))

    highs.cbMipImprovingSolution.subscribe(lambda event: points.append(np.array(event.data_out.mip_solution)))
    try:
        run_on_one_core(highs, clock, watch)
    finally:
        info = highs.getInfo()
        has_solution = info.primal_solution_status == int(highspy.SolutionStatus.kSolutionStatusFeasible)
        if has_solution:
            offer(np.array(highs.getSolution().col_value))
    is_known = highs.getModelStatus().name in _ENDS_WITH_BOUND and len(columns) and abs(info.mip_dual_bound) < 1e19
    report(info.mip_dual_bound if is_known else -math.inf, max(info.mip_node_count, 0))
