"""Finds the alternatives of a model that one tree cannot search, by a solve for each of many boxes (Lawler 1972).

The best plan of a box is ranked, and the rest of that box is split into smaller boxes. The box with the least bound
is solved next, until none can hold a plan that is better than the last alternative.
"""

import heapq
import math
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field, replace

from scipbenders.driver.findings import Conclusion
from scipbenders.driver.instance import Instance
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


def rank_plan_by_plan(
    instance: Instance, progress: Progress, solve: Callable[[Instance, Progress], Conclusion]
) -> Conclusion:
    """Fills the ranking of the progress. `solve` finds the optimum of one box."""
    ranking = progress.ranking
    assert ranking
    first = first_stage_of(instance.model).normalised()
    boxes = [_Box(-math.inf, first.lower[ranking.columns], first.upper[ranking.columns])]
    while boxes and not progress.is_closed_by(boxes[0].bound):
        box = heapq.heappop(boxes)
        part = _instance_within(box, ranking.columns, instance, progress.counts.nodes)
        of_box = progress.on_the_side(instance.options.gap)
        conclusion = Conclusion(Status.OPTIMAL)
        try:
            with until_optimal():
                conclusion = solve(part, of_box)
        finally:  # what the box has yielded counts, however its solve has ended
            box.bound = max(box.bound, of_box.bound_on_optimum)
            progress.counts.add(of_box.counts)
            if of_box.incumbent:
                progress.offer(of_box.incumbent)
            progress.raise_bound(min(box.bound, boxes[0].bound if boxes else math.inf, progress.cutoff))
        if conclusion.status is Status.UNBOUNDED:
            return conclusion
        if best := of_box.incumbent:
            ranking.bound = min(ranking.bound, box.bound)
            for smaller in box.without(best.point[ranking.columns]):
                heapq.heappush(boxes, smaller)
    progress.raise_bound(min(boxes[0].bound if boxes else math.inf, progress.cutoff))
    return Conclusion(Status.OPTIMAL if progress.incumbent else Status.INFEASIBLE)


def _instance_within(box: _Box, columns: Array, instance: Instance, nodes_used: int) -> Instance:
    """Returns the instance whose optimum is the best plan of a box."""
    model = changed(instance.model, lambda _, values, *__: values.copy(), instance.clock)
    first_stage_of(model).lower[columns] = box.lower
    first_stage_of(model).upper[columns] = box.upper
    options = instance.options
    if options.node_limit is not None:
        options = replace(options, node_limit=max(options.node_limit - nodes_used, 0))
    statement = replace(instance.statement, seeks_alternatives=False, start=None, check_cuts=None)
    return replace(instance, model=model, options=options, statement=statement)
