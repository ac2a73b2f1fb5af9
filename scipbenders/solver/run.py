"""One solve of one model: keeps its log and its checkpoint, and turns however it ends into a result."""

import logging
import math
import time
from contextlib import AbstractContextManager, ExitStack, nullcontext
from dataclasses import replace
from pathlib import Path

from scipbenders.base.arrays import Array
from scipbenders.base.clock import Clock, Status, Stop
from scipbenders.base.errors import Interrupted, SolveError
from scipbenders.base.events import Event, finite_or_none
from scipbenders.base.options import Options
from scipbenders.base.progress import Progress
from scipbenders.base.scale import least_cost
from scipbenders.model.any_model import Model, first_stage_of, outline
from scipbenders.model.problem import Problem
from scipbenders.model.quadratic import OBJECTIVE
from scipbenders.model.ranges import range_warnings, row_too_steep_to_round
from scipbenders.model.scenario_set import ScenarioSet
from scipbenders.report.log import History, LiveTable, logger
from scipbenders.report.prices import Prices
from scipbenders.report.result import Alternative, Result, ScenarioResult, Statistics
from scipbenders.solver.alternatives import ranking_for
from scipbenders.solver.check import Check
from scipbenders.solver.checkpoints import Keeper, digests_of
from scipbenders.solver.conflict import Blame
from scipbenders.solver.duals import find_duals
from scipbenders.solver.presolve import as_meant
from scipbenders.solver.quadratic import with_terms_exposed
from scipbenders.solver.request import Request
from scipbenders.solver.retries import solve_with_retries
from scipbenders.solver.reuse.resuming import remember, resumed
from scipbenders.solver.task import Account, Task


class Run:
    """Owns the `Progress`, which outlives every retry and every stop."""

    def __init__(self, model: Model, request: Request, clock: Clock, started: float, read_seconds: float) -> None:
        self._given, self._request, self._clock, self._read_seconds = model, request, clock, read_seconds
        self._notes: list[str] = []
        self._model = model = with_terms_exposed(model, self.note)
        self._first_stage = first_stage_of(model)
        is_classic = request.options.method == "classic"
        self._history, self._table = History(is_classic), LiveTable(is_classic)
        self._progress = Progress(clock, request.options.gap, model.sign, started)
        self._progress.listeners = [self._history, self._table, self._tell_callback]
        self._progress.cores = request.cores(started - read_seconds, self.note)
        clock.heartbeat = self._progress.beat
        self._prices: Prices | None = None
        account = Account("tree" if request.options.method == "auto" else request.options.method)
        self._task = Task(model, request, self._progress, self.note, account)
        for text in self._first_stage.notes:
            self.note(text)

    def note(self, text: str) -> None:
        if text not in self._notes:
            self._notes.append(text)
            logger.warning("note: %s", text)

    def solve(self) -> Result:
        try:
            with self._clock.deferring_ctrl_c(), self._keeping_checkpoint():
                status = self._solve_until_stopped()
                if self._request.duals and self._progress.incumbent and status is not Status.UNBOUNDED:
                    self._prices = find_duals(self._task)
        except KeyboardInterrupt:
            raise Interrupted(self.result(Status.INTERRUPTED)) from None
        except SolveError as error:
            error.result = self.result(Status.FAILED)
            raise
        for name in self._request.plug_ins.names:
            if not self._progress.techniques[name]:
                self.note(f"the {name} was never called, since this solve had no step for it")
        if self._clock.ctrl_c:
            raise Interrupted(self.result(status))
        return self.result(status)

    def _keeping_checkpoint(self, digests: list[str] | None = None) -> AbstractContextManager[object]:
        request, progress = self._request, self._progress
        if request.checkpoint is None:
            return nullcontext()
        digests = digests or digests_of(self._given, request.options.cvar)
        keeper = Keeper(Path(request.checkpoint), digests, progress, self.note)
        self._task = replace(self._task, keeper=keeper)
        progress.listeners.insert(0, keeper)
        (stack := ExitStack()).callback(keeper.save)
        return stack

    def _solve_until_stopped(self) -> Status:
        try:
            return self._solve()
        except Stop as stop:
            return stop.status

    def _solve(self) -> Status:
        task, sketch = self._task, outline(self._model)
        task.progress.unit = _small_cost(sketch)
        if logger.isEnabledFor(logging.WARNING):
            for warning in range_warnings(sketch):
                logger.warning("warning: %s", warning)
        if (row := row_too_steep_to_round(sketch)) is not None:
            self.note(
                f"row {sketch.row_names[row]!r} has a coefficient of an integer column that is too large for SCIP's"
                " cutting planes, so they are off wherever SCIP is given such a row"
            )
        if task.request.check_cuts is not None and isinstance(self._model, Problem):
            self.note("check_cuts follows the model's own blocks, so the techniques that would change those are off")
        if task.request.alternatives:
            task.progress.ranking = ranking_for(task, task.request.alternatives)
        if task.keeper:  # before any limit can stop the solve
            task.keeper.restore(Check(as_meant(Task.for_a_look(task.model, task.request, task.note))).original)
        if self._first_stage.normalised().has_empty_range() or self._model.has_empty_range():
            task.account.conflict = Blame(task).of_empty_range()
            return Status.INFEASIBLE
        if (memory := task.memory) is None:
            return solve_with_retries(task)
        task = resumed(task, memory)
        try:
            return Status.OPTIMAL if task.progress.is_settled_by(task.progress.bound) else solve_with_retries(task)
        finally:
            if task.memory:
                remember(task, memory)

    def _tell_callback(self, event: Event) -> None:
        if self._request.callback and self._request.callback(event):
            self._clock.stop_requested = True

    def result(self, status: Status) -> Result:
        progress = self._progress
        if status in (Status.INFEASIBLE, Status.UNBOUNDED):
            progress.incumbent, progress.bound = None, -math.inf
        point = progress.incumbent.point if progress.incumbent else None
        last = progress.event("progress")
        self._history.close(last)
        self._table.close(last)
        x, scenarios = (None, []) if point is None else self._by_stage(point)
        ranking, account = progress.ranking, self._task.account
        ranked = ranking.best if ranking and point is not None else []
        alternatives = [
            Alternative(float(progress.sign * plan.value), *self._by_stage(plan.point), self._first_stage.names)
            for plan in ranked
        ]
        return Result(
            status=status,
            sense=self._first_stage.sense,
            objective=last.objective,
            bound=last.bound,
            method=account.method,
            blocks=account.blocks,
            nodes=progress.nodes,
            optimality_cuts=progress.optimality_cuts,
            feasibility_cuts=progress.feasibility_cuts,
            read_seconds=self._read_seconds,
            seconds=time.perf_counter() - progress.started,
            statistics=Statistics(
                *(progress.iterations, progress.master_solves, progress.evaluations, dict(progress.seconds)),
                techniques={str(name): int(count) for name, count in progress.techniques.items() if count > 0},
                root_bound=finite_or_none(progress.sign * min(progress.root_bound, progress.value)),
            ),
            history=self._history.events,
            notes=self._notes + progress.notes,
            names=self._first_stage.names,
            x=x,
            scenarios=scenarios,
            solver=account.solver,
            conflict=account.conflict if status is Status.INFEASIBLE else None,
            ray=account.ray if status is Status.UNBOUNDED else {},
            alternatives=alternatives,
            alternatives_proved=ranking is not None and status is Status.OPTIMAL,
            _locate=self._first_stage.locate,
            _prices=self._prices if point is not None else None,
            _scip_columns=self._first_stage.scip_columns,
        )

    def _by_stage(self, point: Array) -> tuple[Array, list[ScenarioResult]]:
        if not isinstance(model := self._model, ScenarioSet):
            return point + 0.0, []
        costs, (x, y) = model.costs(point).tolist(), model.split(point)
        parts = zip(model.table.probabilities.tolist(), costs, y, strict=True)
        return x + 0.0, [ScenarioResult(*part, model.recourse.names) for part in parts]


def solve_aside(model: Model, options: Options, clock: Clock) -> Result:
    """A further solve under the same clock, with no callback and no files."""
    heartbeat = clock.heartbeat
    try:
        return Run(model, Request(options, may_hand_over=True), clock, time.perf_counter(), 0.0).solve()
    finally:
        clock.heartbeat = heartbeat


def _small_cost(problem: Problem) -> float:
    """Beside squares, the only linear costs may be penalties. The squares then say what a small objective is."""
    terms = problem.quadratic
    if terms and OBJECTIVE in terms.rows:
        return terms.unit
    return least_cost(problem.cost) or 1.0
