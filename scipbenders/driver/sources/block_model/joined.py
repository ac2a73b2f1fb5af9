"""Solves a small `BlockModel` whole, where its cuts cannot close the gap or prove that it is unbounded."""

import math
from dataclasses import replace
from typing import Any

from scipbenders.driver.findings import Conclusion, SolvedBy
from scipbenders.driver.phases.check import verdict
from scipbenders.driver.run import solve_aside
from scipbenders.driver.sources.block_model.check import BlockCheck
from scipbenders.driver.sources.block_model.distributed import DistributedBlocks
from scipbenders.model.joining import joined
from scipbenders.model.problem import Problem
from scipbenders.util.clock import Status
from scipbenders.util.errors import Interrupted
from scipbenders.util.options import Options
from scipbenders.util.progress import Progress


def solve_joined(
    master: Problem,
    distributed: DistributedBlocks,
    check: BlockCheck,
    options: Options,
    progress: Progress,
    solved_by: SolvedBy,
) -> Conclusion:
    """Puts all blocks together in this process. With CVaR, the last column of `master` is the threshold."""
    width = len(master.cost)
    blocks = sorted(distributed.gather("blocks"), key=lambda block: block.number)
    whole, places = joined(master, [block.stated(options, width) for block in blocks])
    options = replace(options.without_own_rules(), method="auto", cvar=None, workers=1, mpi=False)
    plans: dict[str, Any] = {}
    if progress.ranking and progress.seeks_alternatives:
        options = replace(options, method="tree")
        plans = {"alternatives": progress.ranking.wanted, "master": list(master.names)}
    try:
        result = solve_aside(whole, options, progress.clock, progress.counts, **plans)
    except Interrupted as stop:
        result = stop.result
    solved_by.method = result.method
    solved_by.solver = result.solver
    progress.bound = -math.inf
    optimum = [] if result.x is None else [result.x]
    with distributed.worker_pool.uninterrupted():  # the solutions are kept whatever has stopped the solve
        for point in [plan.x for plan in result.alternatives] or optimum:
            points = {b.number: point[at][: len(b.problem.cost)] for b, at in zip(blocks, places, strict=True)}
            if found := check(point[:width], distributed.gather("reports", point[:width], points)):
                progress.offer(found)
    if result.bound is not None:
        bound = min(progress.sign * result.bound, progress.value)
        if progress.ranking and result.alternatives_proved:  # the bound of a ranking is on the plans that it lacks
            progress.ranking.bound = bound
            bound = progress.cutoff
        progress.raise_bound(bound)
    if result.status is Status.OPTIMAL:
        return Conclusion(verdict(progress))
    return Conclusion(result.status, ray=result.ray)
