"""Several heuristics as one, which divide their work by what each has gained."""

import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass

from scipbenders.benders.master import Point
from scipbenders.benders.plug_ins import Heuristic
from scipbenders.benders.search import Search
from scipbenders.util.arrays import Array
from scipbenders.util.magnitudes import TINY


@dataclass(frozen=True)
class PortfolioParameters:
    """What the heuristics in the tree may spend."""

    need_without_incumbent: float = 8.0  # the factor on the incomes until there is an incumbent
    wide_gap: float = 0.05  # of the magnitude; here the factor is one, and it grows in proportion to the gap
    most_need: float = 5.0  # the factor at the widest gaps
    income: float = 0.02  # the fraction of all work for each heuristic, also at narrow gaps
    patience: float = 2.0  # times the work until the last new incumbent; after that, the incomes soon dry up
    reward: float = 3.0  # times the fraction of the gap that a heuristic has closed, times all work


@dataclass
class Account:
    """A heuristic runs whenever its balance of work is not negative. A dear one starts in debt."""

    heuristic: Heuristic
    income: Callable[[], float] | None = None  # in place of the usual one
    balance: float = 0.0


class Portfolio:
    """Each heuristic is paid a fraction of the tree's work, and a reward for the part of the gap that it closes."""

    def __init__(self, accounts: Sequence[Account], rescue: Heuristic, parameters: PortfolioParameters) -> None:
        self._parameters = parameters
        self._accounts, self._rescue, self._paid_for = accounts, rescue, 0.0
        self._objective = math.inf
        self._work_at_gain = 0.0  # when the objective last fell
        self._proposals = Account(lambda _, point: [point.x])

    def __call__(self, search: Search, point: Point) -> Iterator[Array]:
        parameters = self._parameters
        search.run(self._rescue, point)
        total = search.work.cutting + search.work.master
        fresh, self._paid_for = total - self._paid_for, total
        fresh *= self._hope(search)
        need = parameters.need_without_incumbent
        if search.progress.incumbent:
            need = min(search.progress.relative_gap / parameters.wide_gap, parameters.most_need)
        for account in (*self._accounts, self._proposals):
            income = account.income() if account.income else parameters.income
            account.balance += fresh * max(need * income, parameters.income)
        for account in [self._proposals] if search.master.is_integral(point.x) else self._accounts:
            if account.balance >= 0:
                self._run(account, search, point, total)
        yield from ()

    def _hope(self, search: Search) -> float:
        """Returns a factor on all incomes, which falls so fast while the incumbent stands that their sum is bounded."""
        if search.objective < self._objective or not search.progress.incumbent:
            self._objective = search.objective
            self._work_at_gain = search.work.total
        return min(1.0, self._parameters.patience * self._work_at_gain / max(search.work.total, TINY)) ** 2

    def _run(self, account: Account, search: Search, point: Point, total: float) -> None:
        work, objective, gap = search.work.blocks, search.objective, search.objective - search.bound
        search.run(account.heuristic, point)
        gain = objective - search.objective if search.objective < objective else 0.0
        closed = gain and (gain / gap if 0 < gap < math.inf else 1.0)
        spent = search.work.blocks - work
        account.balance += min(self._parameters.reward * closed * total, 2 * spent) - spent
