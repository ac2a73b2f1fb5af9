"""Solves a small `BlockModel` whole, where its cuts cannot close the gap or prove that it is unbounded."""

import math
from dataclasses import replace
from typing import Any

from scipbenders.driver.phases.check import verdict
from scipbenders.driver.run import solve_aside
from scipbenders.driver.sources.block_model.check import BlockCheck
from scipbenders.driver.sources.block_model.distributed import DistributedBlocks
from scipbenders.driver.task import Task
from scipbenders.model.joining import joined
from scipbenders.model.problem import Problem
from scipbenders.util.clock import Clock, Status
from scipbenders.util.errors import Interrupted


def solve_joined(master: Problem, distributed: DistributedBlocks, check: BlockCheck, task: Task, why: str) -> Status:
    """Puts all blocks together in this process. With CVaR, the last column of `master` is the threshold."""
    task.note(f"{why}, so the blocks were joined in one process, which their small size allows")
    progress, account, width = task.progress, task.account, len(master.cost)
    blocks = sorted(distributed.gather("blocks"), key=lambda block: block.number)
    whole, places = joined(master, [block.stated(task.options, width) for block in blocks])
    options = replace(task.options.without_own_rules(), method="auto", cvar=None, workers=1, mpi=False)
    plans: dict[str, Any] = {}
    if progress.ranking and progress.seeks_alternatives:
        options = replace(options, method="tree")
        plans = {"alternatives": progress.ranking.wanted, "master": list(master.names)}
    try:
        result = solve_aside(whole, options, task.clock, **plans)
    except Interrupted as stop:
        result = stop.result
    account.method = result.method
    account.solver = result.solver
    account.ray = result.ray
    progress.bound = -math.inf
    progress.counts.nodes += result.nodes
    progress.counts.optimality_cuts += result.optimality_cuts
    progress.counts.feasibility_cuts += result.feasibility_cuts
    distributed.worker_pool.clock = Clock()  # the solutions are kept whatever has stopped the solve
    optimum = [] if result.x is None else [result.x]
    for point in [plan.x for plan in result.alternatives] or optimum:
        points = {b.number: point[at][: len(b.problem.cost)] for b, at in zip(blocks, places, strict=True)}
        if found := check(point[:width], distributed.gather("reports", point[:width], points)):
            progress.offer(found)
    distributed.worker_pool.clock = task.clock
    if result.bound is not None:
        bound = min(progress.sign * result.bound, progress.value)
        if progress.ranking and result.alternatives_proved:  # the bound of a ranking is on the plans that it lacks
            progress.ranking.bound, bound = bound, progress.cutoff
        progress.raise_bound(bound)
    return verdict(progress) if result.status is Status.OPTIMAL else result.status
