"""One solve of one model: tries again where that can help, and turns however it ends into a result."""

import logging
import math
import time
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path

import numpy as np

from scipbenders.base.clock import Clock, Status, Stop
from scipbenders.base.errors import Interrupted, NumericalTrouble, SolveError
from scipbenders.base.events import Event
from scipbenders.model.any_model import Model, first_stage_of, outline, whole_problem
from scipbenders.model.problem import Problem
from scipbenders.model.ranges import range_warnings
from scipbenders.model.scenario_set import ScenarioSet
from scipbenders.reformulation.far_limits import FarLimitReached
from scipbenders.report.log import History, LiveTable, logger
from scipbenders.report.prices import Prices
from scipbenders.report.result import Result, ScenarioResult, Statistics
from scipbenders.search.progress import Progress
from scipbenders.solving.attempt import Attempt
from scipbenders.solving.certificate import Certifier
from scipbenders.solving.prices import price
from scipbenders.solving.request import Request
from scipbenders.solving.resuming import Keeper

_ADVICE = (
    "Try method direct (--method direct), or mend the coefficient ranges that inspect warns about:"
    " smaller penalties and big M, and units that bring the numbers nearer to one"
)


class Run:
    """Owns the `Progress`, which outlives every attempt and every stop."""

    def __init__(self, model: Model, request: Request, clock: Clock, started: float, read_seconds: float) -> None:
        self._model, self._request, self._clock, self._read_seconds = model, request, clock, read_seconds
        self._first_stage = first_stage_of(model)
        is_classic = request.options.method == "classic"
        self._history, self._table = History(is_classic), LiveTable(is_classic)
        self._progress = Progress(clock, request.options.gap, model.sign, started)
        self._progress.listeners = [self._history, self._table, self._tell_callback]
        clock.heartbeat = self._progress.beat
        self._notes: list[str] = []
        self._prices: Prices | None = None
        self._keeper: Keeper | None = None
        self._attempt = Attempt(model, request, self._progress, self.note, None)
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
                if self._request.duals:
                    self._find_duals()
        except KeyboardInterrupt:
            raise Interrupted(self.result(Status.INTERRUPTED)) from None
        except SolveError as error:
            error.result = self.result(Status.FAILED)
            raise
        if self._clock.ctrl_c:
            raise Interrupted(self.result(status))
        return self.result(status)

    @contextmanager
    def _keeping_checkpoint(self) -> Iterator[None]:
        request, progress = self._request, self._progress
        if request.checkpoint is None:
            yield
            return
        self._keeper = keeper = Keeper(Path(request.checkpoint), self._model, request.options.cvar, progress, self.note)
        progress.listeners.insert(0, keeper)
        try:
            yield
        finally:
            keeper.save()

    def _solve_until_stopped(self) -> Status:
        try:
            return self._solve()
        except Stop as stop:
            return stop.status

    def _find_duals(self) -> None:
        progress, reformulation = self._progress, self._attempt.reformulation
        if progress.incumbent is None:
            return
        try:
            with progress.timing("duals"):
                self._clock.check()
                priced = price(reformulation, progress.incumbent.point, self._clock)
                better = priced and Certifier(reformulation)(priced.point)
        except (Stop, FarLimitReached, NumericalTrouble) as reason:
            self.note(f"no duals: their LP {'was stopped' if isinstance(reason, Stop) else 'failed'}")
            return
        if priced is None or better is None:
            self.note("no duals: their LP failed")
            return
        progress.offer(better)
        if better.value <= progress.value + progress.noise:
            progress.incumbent = better  # the duals belong to this one of the equally good points
        whole = whole_problem(self._model)
        self._prices = Prices(whole.row_names, priced.duals + 0.0, whole.names, whole.reduced_costs(priced.duals) + 0.0)

    def _solve(self) -> Status:
        request, progress, sketch = self._request, self._progress, outline(self._model)
        progress.unit = _small_cost(sketch)
        if logger.isEnabledFor(logging.WARNING):
            for warning in range_warnings(sketch):
                logger.warning("warning: %s", warning)
        while True:
            self._attempt = Attempt(self._model, request, progress, self.note, self._keeper)
            try:
                return self._attempt.solve()
            except FarLimitReached:
                logger.info("a far bound or side matters after all, so the solve starts again with them")
                request = replace(request, keeps_far_limits=True)
            except NumericalTrouble as trouble:
                if request.options.careful:
                    raise SolveError(f"{trouble}, also with safer settings. {_ADVICE}") from None
                self.note(f"{trouble}; the model was solved again with safer settings")
                request = replace(request, options=request.options.safer())
                progress.bound = progress.proved_bound

    def _tell_callback(self, event: Event) -> None:
        if self._request.callback and self._request.callback(event):
            self._clock.stop_requested = True

    def result(self, status: Status) -> Result:
        progress, model = self._progress, self._model
        if status in (Status.INFEASIBLE, Status.UNBOUNDED):
            progress.incumbent, progress.bound = None, -math.inf
        point = progress.incumbent.point if progress.incumbent else None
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
            method=self._attempt.method,
            blocks=self._attempt.blocks,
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
            solver=self._attempt.solver,
            _locate=self._first_stage.locate,
            _prices=self._prices if point is not None else None,
            _scip_columns=self._first_stage.scip_columns,
        )


def _small_cost(problem: Problem) -> float:
    sizes = np.abs(problem.cost[problem.cost != 0])
    return float(sizes.min()) if len(sizes) else 1.0
