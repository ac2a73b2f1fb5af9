"""Two heuristics that have HiGHS look for solutions in the whole model, while Benders searches its decomposition."""

from dataclasses import dataclass
from functools import partial
from typing import Any

from scipbenders.benders.master import Point
from scipbenders.benders.plugins.heuristics.neighbourhoods import NeighbourhoodParameters
from scipbenders.benders.search import Search
from scipbenders.driver.instance import Instance
from scipbenders.driver.phases.check import Check
from scipbenders.driver.phases.setup import Setup
from scipbenders.parallel.call import call_apart
from scipbenders.report.log import logger
from scipbenders.solvers.diving import Box
from scipbenders.solvers.highs_mip import search_by_highs
from scipbenders.util import work
from scipbenders.util.arrays import Array
from scipbenders.util.errors import Crash


@dataclass(frozen=True)
class HighsHeuristicParameters:
    """When the search has HiGHS look for solutions in the whole model."""

    most_nonzeros: int = 500_000  # of the model
    relaxations_to_earn: int = 3  # times the work of the model's LP, before HiGHS gets a neighbourhood
    work_before_rescue: float = 2.0  # without an incumbent, before HiGHS is asked for one; more on a large model
    work_of_crash: float = 0.3  # what a call is charged that ends without saying


class HighsHeuristics:
    """A rescue for a search that has found no solution, and an explorer of the neighbourhoods of one that has."""

    def __init__(self, setup: Setup, check: Check, instance: Instance) -> None:
        self._setup = setup
        self._check = check
        self._instance = instance
        self._parameters = instance.options.parameters.of(HighsHeuristicParameters)
        # Under auto, HiGHS has its turns on the whole model anyway.
        self._may_rescue = instance.options.method != "auto" and not instance.options.is_textbook

    @property
    def suit_the_model(self) -> bool:
        parts = self._setup.decomposition
        is_plain = parts.families and not (parts.master.side or parts.may_leave_gap)
        is_milp = parts.master.integer.any() and not parts.has_squares
        return bool(is_plain and is_milp and parts.nonzeros <= self._parameters.most_nonzeros)

    @property
    def work_before_exploring(self) -> float:
        return self._parameters.relaxations_to_earn * work.whole_relaxation(self._setup.decomposition.nonzeros)

    def rescue(self, search: Search) -> None:
        """Where the search has long found no solution, asks HiGHS once for one."""
        of_highs = work.whole_relaxation(self._setup.decomposition.nonzeros)
        is_overdue = search.work.total >= self._parameters.work_before_rescue * max(1.0, of_highs)
        if not (self._may_rescue and is_overdue) or search.progress.incumbent:
            return
        self._may_rescue = False
        if self.suit_the_model:
            logger.info("no incumbent yet, so HiGHS looks for one in the whole model")
            box = search.lower, search.upper
            self._search_box(search, box, mip_max_nodes=1, mip_max_improving_sols=1, mip_heuristic_run_rens=True)

    def explore(self, search: Search, box: Box, _: Point) -> bool:
        """Looks for a better solution with x in the box, and says whether that search has finished."""
        cutoff = search.objective - search.progress.allowed_gap - self._setup.decomposition.master.offset
        most_work = search.options.parameters.of(NeighbourhoodParameters).work_limit(search.work)
        return self._search_box(search, box, most_work=most_work, objective_bound=cutoff)

    def _search_box(self, search: Search, box: Box, **limits: Any) -> bool:
        """Runs HiGHS on the whole model, with x held in a box. Says whether it finished."""
        columns = self._setup.decomposition.master_columns
        whole = self._setup.reformulation.problem.normalised().bare()
        whole = whole.replace(lower=whole.lower.copy(), upper=whole.upper.copy(), offset=0.0)
        whole.lower[columns], whole.upper[columns] = box
        points: list[Array] = []
        is_finished = False
        spent = self._parameters.work_of_crash
        try:
            job = partial(search_by_highs, whole, **limits)
            is_finished, spent = call_apart("HiGHS", job, self._instance.clock, points.append)
        except Crash as crash:
            self._instance.note(f"{crash}; the solve went on without it")
        finally:
            if points and (incumbent := self._check(points[-1])):
                search.progress.offer(incumbent)
        search.work.blocks += max(spent, work.whole_relaxation(whole.matrix.nnz) / 2)
        if points:
            search.try_point(search.master.rounded(points[-1][columns]))
        return is_finished
