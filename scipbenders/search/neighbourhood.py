"""Looks for a better incumbent by a short tree search among the columns on which it and an LP point disagree."""

from contextlib import suppress

import numpy as np
import pyscipopt

from scipbenders.base.arrays import Array
from scipbenders.base.options import Technique
from scipbenders.model.scip_run import Guard, optimize
from scipbenders.oracles.cuts import Cuts
from scipbenders.search.evaluator import Evaluator
from scipbenders.search.handler import BendersHandler
from scipbenders.search.heuristics import Heuristics
from scipbenders.search.pacing import scip_work
from scipbenders.search.scip_master import ScipMaster
from scipbenders.search.settings import configure_for_neighbourhood

_FIRST_DUE = 1.0  # of work; a solve that is over by then needs no help
_SHARE = 0.3  # of the work so far, for one search
_PAUSE_AFTER_SUCCESS, _PAUSE_AFTER_FAILURE = 1.2, 4.0  # factors on the work so far
_NARROW_GAP = 0.03  # of the objective's terms
_LEAST_FIXED = 0.3  # of the whole columns; with fewer, the search would be as hard as the tree's
_AGREEMENT = 0.01


class _OutOfWork(Exception):
    """Ends the search of a neighbourhood."""


class Neighbourhoods:
    """Without an incumbent, the neighbourhood holds all roundings of the LP point."""

    def __init__(self, evaluator: Evaluator, heuristics: Heuristics, cuts: Cuts) -> None:
        self._evaluator, self._heuristics, self._cuts = evaluator, heuristics, cuts
        self._due = _FIRST_DUE if evaluator.options.uses(Technique.NEIGHBOURHOODS) else np.inf

    def search_if_due(self, x: Array, work_so_far: float) -> None:
        evaluator, progress = self._evaluator, self._evaluator.progress
        if work_so_far < self._due:
            return
        value, work, heuristic_work = progress.value, evaluator.work, self._heuristics.work
        if not progress.incumbent or value - progress.bound > _NARROW_GAP * progress.incumbent.magnitude:
            with progress.timing("heuristics"), suppress(_OutOfWork):
                self._search(*self._box_around(x), _SHARE * work_so_far)
        self._heuristics.work = heuristic_work + evaluator.work - work
        pause = _PAUSE_AFTER_SUCCESS if progress.value < value else _PAUSE_AFTER_FAILURE
        self._due = pause * (work_so_far + evaluator.work - work)

    def _box_around(self, x: Array) -> tuple[Array, Array]:
        problem, best = self._evaluator.master.problem, self._evaluator.best_x
        low, high = (x, x) if best is None else (np.minimum(x, best), np.maximum(x, best))
        lower = np.where(problem.integer, np.floor(low + _AGREEMENT), problem.lower)
        return lower, np.where(problem.integer, np.ceil(high - _AGREEMENT), problem.upper)

    def _search(self, lower: Array, upper: Array, budget: float) -> None:
        evaluator, master = self._evaluator, self._evaluator.master
        if (lower == upper)[master.problem.integer].sum() <= _LEAST_FIXED * master.problem.integer.sum():
            return
        scip, last_work = ScipMaster(master, evaluator.progress.clock, (lower, upper)), evaluator.work + budget
        model, guard = scip.model, Guard(scip.model)
        handler = BendersHandler(evaluator, self._heuristics, scip.variables, guard, None)

        def report() -> None:
            if model.getStage() == pyscipopt.SCIP_STAGE.SOLVING and evaluator.work + scip_work(model) > last_work:
                raise _OutOfWork

        try:
            handler.join(scip, self._cuts)
            configure_for_neighbourhood(model, evaluator.options)
            optimize(model, evaluator.progress.clock, guard, report)
        finally:
            model.free()
