"""One try at a model with one set of options: plans it, chooses the method and searches."""

import math
from collections.abc import Callable
from dataclasses import replace
from functools import partial

import numpy as np

from scipbenders.base.clock import Clock, Status, Stop
from scipbenders.base.errors import InputError
from scipbenders.base.options import DISCOVERIES
from scipbenders.base.words import Note
from scipbenders.decomposition.verdict import objection
from scipbenders.model.any_model import Model, first_stage_of
from scipbenders.reformulation.far_limits import FarLimitReached, WithoutFarLimits
from scipbenders.reformulation.step import Reformulation
from scipbenders.report.log import logger
from scipbenders.search.direct import solve_directly, solve_whole_lp
from scipbenders.search.evaluator import NoFiniteBound
from scipbenders.search.progress import Progress
from scipbenders.search.relaxation import UnboundedMaster
from scipbenders.solving import starts
from scipbenders.solving.benders import BendersSolve
from scipbenders.solving.certificate import Certifier, verdict
from scipbenders.solving.contest import Contest, ScipIsAhead
from scipbenders.solving.planning import Plan, conditioned, make_plan, with_objective
from scipbenders.solving.request import Request
from scipbenders.solving.rescue import outside_solution
from scipbenders.solving.resuming import Keeper

_SCIP, _HIGHS = "plain SCIP", "HiGHS's interior point method"
_LARGE_LP = 10_000  # nonzeros


class Attempt:
    """Leaves its incumbent and its bound in `progress`, and in `method` and `blocks` how it got them."""

    def __init__(self, model: Model, request: Request, progress: Progress, note: Note, keeper: Keeper | None) -> None:
        self._keeper = keeper
        self._model, self._request, self._progress, self._note = model, request, progress, note
        self._options, self._clock = request.options, progress.clock
        self.method = "tree" if self._options.method == "auto" else self._options.method
        self.blocks, self.solver = 0, _SCIP
        self.reformulation = Reformulation(model)
        self._doubt: str | None = None  # why the structure is against Benders

    def solve(self) -> Status:
        if self._keeper:  # before any limit can stop the solve
            self._keeper.restore(Certifier(with_objective(self.reformulation, self._options, Clock())))
        with self._progress.timing("decomposition"):
            plan = self._plan()
            self.reformulation = (
                plan.reformulation if plan else conditioned(self.reformulation, self._request, self._clock)
            )
        for step in self.reformulation.steps:
            logger.info("reformulation: %s", step.summary)
        self._clock.check()
        if first_stage_of(self._model).normalised().has_empty_range() or self._model.has_empty_range():
            return Status.INFEASIBLE
        try:
            return self._search(plan)
        except NoFiniteBound as reason:
            if any(isinstance(step, WithoutFarLimits) for step in self.reformulation.steps):
                raise FarLimitReached from None
            if isinstance(reason, UnboundedMaster) and first_stage_of(self._model).side:
                self._note("the relaxation is unbounded, so the model was handed to plain SCIP")
                self.method, self.blocks, plan = "direct", 0, None
                try:
                    return self._search(None)
                except NoFiniteBound:
                    pass
            return self._unbounded_unless_infeasible(plan)

    def _plan(self) -> Plan | None:
        """None where the model is to be solved whole."""
        if self.method == "direct":
            return None
        notes: list[str] = []
        plan = make_plan(self._model, self._request, self._clock, notes.append)
        decomposition = plan.decomposition
        doubt = None if self._request.subproblems else objection(decomposition)
        self.solver = _HIGHS if self._suits_interior_point(plan) else _SCIP
        if not decomposition.block_count:
            self._note(f"nothing to decompose: no column is left for an LP block, so {self.solver} solves the model")
        elif not len(decomposition.master_columns):
            cause = "no column is integer, and no few columns hold the rest together"
            self._note(f"nothing to decompose: {cause}, so {self.solver} solves the model")
        elif doubt and self._options.method == "auto" and not self._holds_contest(plan):
            self._note(f"{self.solver} was chosen, because {doubt}")
        else:
            self._doubt = doubt
            for text in notes:
                self._note(text)
            if plan.reason:
                logger.info("split: %s", plan.reason)
            logger.info("master: %s", decomposition.master)
            logger.info("blocks: %s", decomposition.describe_blocks())
            if doubt and self._options.method == "tree":
                logger.warning("Benders may not suit this model: %s; try method auto or direct", doubt)
            self.blocks = decomposition.independent_blocks
            return plan
        self.method = "direct"
        return None

    def _holds_contest(self, plan: Plan) -> bool:
        """Otherwise the verdict on the structure is final. An interior point method has no bound before its end."""
        request, options = self._request, self._options
        is_free = (
            not (request.subproblems or options.careful) and request.check_cuts is None and options.node_limit is None
        )
        return options.method == "auto" and is_free and plan.decomposition.has_integers

    def _suits_interior_point(self, plan: Plan) -> bool:
        decomposition, options = plan.decomposition, self._options
        wants_scip = options.careful or options.scip_params or options.lp_engine == "scip"
        return decomposition.nonzeros >= _LARGE_LP and not (
            decomposition.has_integers or decomposition.master.side or wants_scip
        )

    def _search(self, plan: Plan | None) -> Status:
        progress, certify = self._progress, Certifier(self.reformulation)
        progress.shown_columns = plan.stated_master if plan and not self._is_whole_as_stated(plan) else slice(None)
        try:
            if plan is None:
                self._search_whole(certify)
            elif self._holds_contest(plan):
                self._search_by_contest(plan, certify)
            else:
                self._search_by_benders(plan, certify)
        except Stop as stop:
            if stop.status is not Status.OPTIMAL:
                raise
        return verdict(progress)

    def _search_whole(self, certify: Certifier) -> None:
        progress, problem = self._progress, self.reformulation.problem.normalised()
        start = starts.of_whole_model(self._model, self.reformulation, self._request.start, progress)
        if self.solver == _HIGHS and not solve_whole_lp(problem, certify, progress):
            self._note("the interior point method proved no optimum, so plain SCIP solves the model")
            self.solver = _SCIP
        if self.solver == _SCIP:
            solve_directly(problem, certify, progress, self._options, start)

    def _search_by_contest(self, plan: Plan, certify: Certifier) -> None:
        contest = Contest(self.reformulation, plan.decomposition.nonzeros, self._options, self._progress)
        try:
            if self._doubt:
                blocks, self.method, self.blocks = self.blocks, "direct", 0  # should a limit end the solve here
                contest.let_scip_begin(
                    starts.of_whole_model(self._model, self.reformulation, self._request.start, self._progress)
                )
                self.method, self.blocks = "tree", blocks
            self._search_by_benders(plan, certify, contest.interlude)
        except ScipIsAhead:
            reason = "it got further than the tree in a trial" if self.method == "tree" else self._doubt
            self._note(f"{_SCIP} was chosen, because {reason}")
            self.method, self.blocks = "direct", 0
            self._progress.raise_bound(contest.scip_bound)
            if not contest.is_solved:
                self._search_whole(certify)

    def _is_whole_as_stated(self, plan: Plan) -> bool:
        """Whether it would have gone to plain SCIP without the search for a better split. Then x is all of it."""
        if self._doubt and self._options.method == "auto":
            return True
        if not plan.reason or not self._request.callback:
            return False
        options = replace(self._options, disable=(*self._options.disable, *DISCOVERIES))
        stated = make_plan(self._model, replace(self._request, options=options), self._clock, lambda _: None)
        return not len(plan.stated_master) or (self._options.method == "auto" and bool(objection(stated.decomposition)))

    def _search_by_benders(self, plan: Plan, certify: Certifier, interlude: Callable[[], None] = lambda: None) -> None:
        request, decomposition = self._request, plan.decomposition
        known_x = starts.master_point("check_cuts", request.check_cuts, self._model, plan)
        if known_x is not None and (violation := decomposition.master.violation(known_x)):
            raise InputError(f"check_cuts: the solution violates {violation}")
        start = starts.master_point("start", request.start, self._model, plan)
        if start is not None and np.isnan(start).any() and not self._progress.incumbent:
            starts.complete(start, decomposition, certify, self._options, self._progress, self._note)
            start = None
        if earlier := self._progress.incumbent:
            start = self.reformulation.apply_to_point(earlier.point)[decomposition.master_columns]
        benders = BendersSolve(
            decomposition, certify, request.subproblems, self._options, self._progress, self._note, known_x
        )
        if self._keeper and not self._options.careful:  # the saved cuts may be what went wrong
            benders.keep_cuts_with(self._keeper)
        rescue = partial(outside_solution, self.reformulation, decomposition, self._options, self._progress)
        benders.run(start, None if request.subproblems else rescue, interlude)

    def _unbounded_unless_infeasible(self, plan: Plan | None) -> Status:
        """With rational data, a MILP whose relaxation is unbounded is unbounded as soon as it has any solution."""
        progress, certify = self._progress, Certifier(self.reformulation, priced=False)
        progress.bound = -math.inf
        trial = Progress(self._clock, 0.0, 1.0, progress.started)
        try:
            if plan is None:
                problem = self.reformulation.problem.normalised()
                solve_directly(problem.replace(cost=0 * problem.cost, offset=0.0), certify, trial, self._options)
            else:
                BendersSolve(plan.decomposition.without_costs(), certify, (), self._options, trial, self._note).run()
        except Stop:
            if not trial.incumbent:
                raise
        finally:
            progress.add_counts_of(trial)
        return Status.UNBOUNDED if trial.incumbent else verdict(trial)
