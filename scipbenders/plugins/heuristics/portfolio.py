"""Several heuristics as one, which divide their work by what each has gained."""

import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass

from scipbenders.base.arrays import Array
from scipbenders.base.parameters import HEURISTICS
from scipbenders.benders.master import Point
from scipbenders.benders.plug_ins import Heuristic
from scipbenders.benders.search import Search


@dataclass
class Budget:
    """A heuristic runs whenever its balance of work is not negative. A dear one starts in debt."""

    heuristic: Heuristic
    income: Callable[[], float] = lambda: HEURISTICS.cheap  # as a fraction of all work, where the gap is just wide
    balance: float = 0.0


class Portfolio:
    """Each heuristic is paid a fraction of the tree's work, and a reward for the part of the gap that it closes."""

    def __init__(self, budgets: Sequence[Budget], rescue: Heuristic) -> None:
        self._budgets, self._rescue, self._paid_for = budgets, rescue, 0.0
        self._proposals = Budget(lambda _, point: [point.x])

    def __call__(self, search: Search, point: Point) -> Iterator[Array]:
        search.run(self._rescue, point)
        total = search.work - search.heuristic_work + search.master_work
        fresh, self._paid_for = total - self._paid_for, total
        need = HEURISTICS.without_incumbent
        if search.progress.incumbent:
            need = min(search.relative_gap / HEURISTICS.wide_gap, HEURISTICS.most_need)
        for budget in (*self._budgets, self._proposals):
            budget.balance += fresh * max(need * budget.income(), HEURISTICS.cheap)
        for budget in [self._proposals] if search.master.is_integral(point.x) else self._budgets:
            if budget.balance >= 0:
                self._run(budget, search, point, total)
        yield from ()

    def _run(self, budget: Budget, search: Search, point: Point, total: float) -> None:
        work, objective, gap = search.work, search.objective, search.objective - search.bound
        search.run(budget.heuristic, point)
        gain = objective - search.objective if search.objective < objective else 0.0
        closed = gain and (gain / gap if 0 < gap < math.inf else 1.0)
        spent = search.work - work
        budget.balance += min(HEURISTICS.reward * closed * total, 2 * spent) - spent
