"""Finds the alternatives of a model that one tree cannot search, by a solve for each of many boxes (Lawler 1972).

The best plan of a box is ranked, and the rest of that box is split into smaller boxes. The box with the least bound
is solved next, until none can hold a plan that is better than the last alternative.
"""

import heapq
import math
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field, replace

from scipbenders.driver.task import Account, Task
from scipbenders.model.any_model import changed, first_stage_of
from scipbenders.util.arrays import Array
from scipbenders.util.clock import Status, until_optimal
from scipbenders.util.progress import Progress


@dataclass(order=True)
class _Box:
    """The plans between two vectors of bounds on the integer columns. None of them costs less than `bound`."""

    bound: float
    lower: Array = field(compare=False)
    upper: Array = field(compare=False)

    def without(self, plan: Array) -> Iterator["_Box"]:
        """Yields boxes that hold each other plan once. They are told apart by the first column in which it differs."""
        lower, upper = self.lower.copy(), self.upper.copy()
        for j, value in enumerate(plan):
            for least, most in ((lower[j], value - 1), (value + 1, upper[j])):
                if least <= most:
                    lower[j], upper[j] = least, most
                    yield _Box(self.bound, lower.copy(), upper.copy())
            lower[j] = upper[j] = value


def rank_plan_by_plan(task: Task, solve: Callable[[Task], Status]) -> Status:
    """Fills the ranking of the task's progress. `solve` finds the optimum of one box."""
    progress, ranking, first = task.progress, task.progress.ranking, first_stage_of(task.model).normalised()
    assert ranking
    boxes = [_Box(-math.inf, first.lower[ranking.columns], first.upper[ranking.columns])]
    while boxes and not progress.is_closed_by(boxes[0].bound):
        box = heapq.heappop(boxes)
        part = _task_within(box, ranking.columns, task)
        status = Status.OPTIMAL
        try:
            with until_optimal():
                status = solve(part)
        finally:
            box.bound = max(box.bound, part.progress.bound_on_optimum)
            _take_over(part, task)
            progress.raise_bound(min(box.bound, boxes[0].bound if boxes else math.inf, progress.cutoff))
        if status is Status.UNBOUNDED:
            return status
        if best := part.progress.incumbent:
            ranking.bound = min(ranking.bound, box.bound)
            for smaller in box.without(best.point[ranking.columns]):
                heapq.heappush(boxes, smaller)
    progress.raise_bound(min(boxes[0].bound if boxes else math.inf, progress.cutoff))
    return Status.OPTIMAL if progress.incumbent else Status.INFEASIBLE


def _task_within(box: _Box, columns: Array, task: Task) -> Task:
    """Returns the task of finding the optimum of a box, with a progress of its own."""
    model = changed(task.model, lambda _, values, *__: values.copy(), task.clock)
    first_stage_of(model).lower[columns] = box.lower
    first_stage_of(model).upper[columns] = box.upper
    progress = Progress(task.clock, task.options.gap, model.sign, task.progress.started)
    progress.unit = task.progress.unit
    options = task.options
    if options.node_limit is not None:
        options = replace(options, node_limit=max(options.node_limit - task.progress.counts.nodes, 0))
    request = replace(task.request, options=options, alternatives=None, start=None, check_cuts=None, memory=None)
    return Task(model, request, progress, task.note, Account(options.method))


def _take_over(part: Task, task: Task) -> None:
    """Passes on what the solve of a box has found, however it has ended."""
    task.account.method = part.account.method
    task.account.blocks = part.account.blocks
    task.account.ray = part.account.ray
    task.progress.counts.add(part.progress.counts)
    if part.progress.incumbent:
        task.progress.offer(part.progress.incumbent)
