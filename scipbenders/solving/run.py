"""One solve of one model: chooses the method, and turns however it ends into a result."""

import math
import time
from dataclasses import replace
from typing import Any

import numpy as np

from scipbenders.base.arrays import Array
from scipbenders.base.clock import Clock, Status, Stop
from scipbenders.base.errors import InputError, Interrupted, SolveError
from scipbenders.base.events import Event
from scipbenders.decomposition.decomposition import Decomposition
from scipbenders.decomposition.verdict import objection
from scipbenders.model.problem import Problem
from scipbenders.model.scenario_set import ScenarioSet
from scipbenders.report.log import History, LiveTable, logger
from scipbenders.report.result import Result, ScenarioResult, Statistics
from scipbenders.search.direct import solve_directly
from scipbenders.search.evaluator import NoFiniteBound
from scipbenders.search.progress import Progress
from scipbenders.search.relaxation import UnboundedMaster
from scipbenders.solving.benders import BendersSolve
from scipbenders.solving.planning import Model, decompose
from scipbenders.solving.request import Request, given_point

_FINAL_TOLERANCE = 5e-6


class Run:
    def __init__(self, model: Model, request: Request, clock: Clock, started: float, read_seconds: float) -> None:
        self._model, self._request, self._clock, self._read_seconds = model, request, clock, read_seconds
        self._options = request.options
        self._first_stage = model.first_stage if isinstance(model, ScenarioSet) else model
        self._method = "tree" if self._options.method == "auto" else self._options.method
        self._history, self._table = History(self._method == "classic"), LiveTable(self._method == "classic")
        self._progress = Progress(clock, self._options.gap, self._first_stage.sign, started)
        self._progress.listeners = [self._history, self._table, self._tell_callback]
        self._notes: list[str] = []
        self._blocks = 0
        self._point: Array | None = None

    def note(self, text: str) -> None:
        self._notes.append(text)
        logger.warning("note: %s", text)

    def solve(self) -> Result:
        try:
            try:
                status = self._solve()
            except Stop as stop:
                status = stop.status
            self._verify()
        except KeyboardInterrupt:
            raise Interrupted(self.result(Status.INTERRUPTED)) from None
        except SolveError as error:
            error.result = self.result(Status.INTERRUPTED)
            raise
        if self._clock.ctrl_c:
            raise Interrupted(self.result(status))
        return self.result(status)

    def _solve(self) -> Status:
        with self._progress.timing("decomposition"):
            decomposition = self._plan()
        self._clock.check()
        if self._first_stage.normalised().has_empty_range() or self._model.has_empty_range():
            return Status.INFEASIBLE
        with self._clock.deferring_ctrl_c():
            try:
                return self._search(decomposition)
            except NoFiniteBound as reason:
                if isinstance(reason, UnboundedMaster) and self._first_stage.side:
                    self.note("the relaxation is unbounded, so the model was handed to plain SCIP")
                    self._method, self._blocks, decomposition = "direct", 0, None
                    try:
                        return self._search(None)
                    except NoFiniteBound:
                        pass
                return self._unbounded_unless_infeasible(decomposition)

    def _plan(self) -> Decomposition | None:
        if self._method == "direct":
            return None
        notes: list[str] = []
        decomposition = decompose(self._model, self._request, self._clock, notes.append)
        doubt = None if self._request.subproblems else objection(decomposition)
        if not decomposition.block_count or not len(decomposition.master_columns):
            cause = "no column is left for an LP block" if len(decomposition.master_columns) else "no column is integer"
            self.note(f"nothing to decompose: {cause}, so plain SCIP solves the model")
        elif doubt and self._options.method == "auto":
            self.note(f"plain SCIP was chosen, because {doubt}")
        else:
            for text in notes:
                self.note(text)
            logger.info("master: %s", decomposition.master)
            logger.info("blocks: %s", decomposition.describe_blocks())
            if doubt and self._method == "tree":
                logger.warning("Benders may not suit this model: %s; try method auto or direct", doubt)
            self._blocks = decomposition.independent_blocks
            return decomposition
        self._method = "direct"
        return None

    def _search(self, decomposition: Decomposition | None) -> Status:
        request, progress = self._request, self._progress
        if decomposition is None:
            problem = self._whole_problem()
            chosen = np.flatnonzero(problem.integer) if problem.first_stage is None else problem.first_stage
            start = None if request.start is None else given_point("start", request.start, problem, chosen)
            try:
                return solve_directly(problem, progress, self._options, start)
            finally:
                self._point = progress.incumbent.x if progress.incumbent else None
        known_x = self._master_point("check_cuts", request.check_cuts, decomposition)
        if known_x is not None and (violation := decomposition.master.violation(known_x)):
            raise InputError(f"check_cuts: the solution violates {violation}")
        benders = BendersSolve(decomposition, request.subproblems, self._options, progress, self.note, known_x)
        try:
            return benders.run(self._master_point("start", request.start, decomposition))
        finally:
            self._point = benders.point

    def _unbounded_unless_infeasible(self, decomposition: Decomposition | None) -> Status:
        """With rational data, a MILP whose relaxation is unbounded is unbounded as soon as it has any solution."""
        progress = self._progress
        progress.bound = -math.inf
        trial = Progress(self._clock, 0.0, 1.0, progress.started)
        try:
            if decomposition is None:
                problem = self._whole_problem()
                status = solve_directly(problem.replace(cost=0 * problem.cost), trial, self._options)
            else:
                status = BendersSolve(decomposition.without_costs(), (), self._options, trial, self.note).run()
        except Stop as stop:
            status = stop.status
        progress.add_counts_of(trial)
        return Status.UNBOUNDED if trial.incumbent else status

    def _whole_problem(self) -> Problem:
        return (self._model.extensive_form() if isinstance(self._model, ScenarioSet) else self._model).normalised()

    def _master_point(self, argument: str, given: Any, decomposition: Decomposition) -> Array | None:
        if given is None:
            return None
        if isinstance(self._model, ScenarioSet):
            return given_point(argument, given, decomposition.master, np.arange(len(decomposition.master_columns)))
        return given_point(argument, given, self._model, decomposition.master_columns)[decomposition.master_columns]

    def _tell_callback(self, event: Event) -> None:
        if self._request.callback and self._request.callback(event):
            self._clock.stop_requested = True

    def _verify(self) -> None:
        """SCIP has checked a direct solution against the same model."""
        if self._point is None or self._method == "direct":
            return
        if violation := self._model.violation(self._point, _FINAL_TOLERANCE):
            self._point = self._progress.incumbent = None
            raise SolveError(f"numerical trouble: the best solution violates {violation} of the original model")

    def result(self, status: Status) -> Result:
        progress, model, point = self._progress, self._model, self._point
        if status in (Status.INFEASIBLE, Status.UNBOUNDED):
            point, progress.bound = None, -math.inf
        if point is None or progress.incumbent is None:
            progress.incumbent = None
        elif not self._request.subproblems:
            progress.incumbent = replace(progress.incumbent, value=progress.sign * model.objective(point))
        last = progress.event("progress")
        self._history.close(last)
        self._table.close(last)
        scenarios = []
        if isinstance(model, ScenarioSet) and point is not None:
            costs, (point, y) = model.costs(point).tolist(), model.split(point)
            parts = zip(model.table.probabilities.tolist(), costs, y, strict=True)
            scenarios = [ScenarioResult(*part, model.recourse.names) for part in parts]
        return Result(
            status=status,
            sense=self._first_stage.sense,
            objective=last.objective,
            bound=last.bound,
            method=self._method,
            blocks=self._blocks,
            nodes=progress.nodes,
            optimality_cuts=progress.optimality_cuts,
            feasibility_cuts=progress.feasibility_cuts,
            read_seconds=self._read_seconds,
            seconds=time.perf_counter() - progress.started,
            statistics=Statistics(
                progress.iterations, progress.master_solves, progress.evaluations, dict(progress.seconds)
            ),
            history=self._history.events,
            notes=self._notes + progress.notes,
            names=self._first_stage.names,
            x=None if point is None else point + 0.0,
            scenarios=scenarios,
            _scip_columns=self._first_stage.scip_columns,
        )
