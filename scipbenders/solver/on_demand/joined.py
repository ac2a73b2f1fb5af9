"""Solves a small `BlockModel` whole, where its cuts cannot close the gap or prove that it is unbounded."""

import math
from dataclasses import replace

from scipbenders.base.clock import Clock, Status
from scipbenders.base.errors import Interrupted
from scipbenders.model.joining import joined
from scipbenders.model.problem import Problem
from scipbenders.solver.check import verdict
from scipbenders.solver.on_demand.check import BlockCheck
from scipbenders.solver.on_demand.holders import Holders
from scipbenders.solver.run import solve_aside
from scipbenders.solver.task import Task


def solve_joined(master: Problem, holders: Holders, check: BlockCheck, task: Task, why: str) -> Status:
    """Puts all blocks together in this process. With CVaR, the last column of `master` is the threshold."""
    task.note(f"{why}, so the blocks were joined in one process, which their small size allows")
    progress, account, width = task.progress, task.account, len(master.cost)
    blocks = sorted(holders.gather("blocks"), key=lambda block: block.number)
    whole, places = joined(master, [block.stated(task.options, width) for block in blocks])
    options = replace(task.options.without_own_rules(), method="auto", cvar=None, workers=1, mpi=False)
    try:
        result = solve_aside(whole, options, task.clock)
    except Interrupted as stop:
        result = stop.result
    account.method = result.method
    account.solver = result.solver
    account.ray = result.ray
    progress.bound = -math.inf
    progress.counts.nodes += result.nodes
    progress.counts.optimality_cuts += result.optimality_cuts
    progress.counts.feasibility_cuts += result.feasibility_cuts
    if result.x is not None:
        x = result.x[:width]
        points = {b.number: result.x[at][: len(b.problem.cost)] for b, at in zip(blocks, places, strict=True)}
        holders.crew.clock = Clock()  # the solution is kept whatever has stopped the solve
        if found := check(x, holders.gather("reports", x, points)):
            progress.offer(found)
    if result.bound is not None:
        progress.raise_bound(min(progress.sign * result.bound, progress.value))
    return verdict(progress) if result.status is Status.OPTIMAL else result.status
