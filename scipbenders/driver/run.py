"""One solve of one model: keeps its log, and turns however it ends into a result."""

import math
import time
from contextlib import ExitStack
from typing import Any

from scipbenders.driver.findings import Conclusion, SolvedBy
from scipbenders.driver.request import Request
from scipbenders.driver.sources.interface import BlockSource
from scipbenders.driver.sources.problem import ProblemSource
from scipbenders.model.any_model import Model, first_stage_of
from scipbenders.report.log import History, LiveTable, logger
from scipbenders.report.prices import Prices
from scipbenders.report.result import Alternative, Result, Statistics
from scipbenders.util.clock import Clock, Status, Stop
from scipbenders.util.counts import Counts
from scipbenders.util.errors import Interrupted, SolveError
from scipbenders.util.events import Event, finite_or_none
from scipbenders.util.options import Options
from scipbenders.util.progress import Progress


class Run:
    """Owns the `Progress`, which outlives every retry and every stop."""

    def __init__(
        self, source: BlockSource, request: Request, clock: Clock, started: float, read_seconds: float
    ) -> None:
        self._source = source
        self._request = request
        self._clock = clock
        self._read_seconds = read_seconds
        self._notes: list[str] = []
        is_classic = request.options.method == "classic"
        self._history = History(is_classic)
        self._progress = Progress(clock, request.options.gap, source.model.sign, started)
        self._table = LiveTable(is_classic, self._progress.timing)
        self._progress.events.listeners = [self._history, self._table, self._tell_callback]
        self._progress.cores = request.cores(started - read_seconds, self.note)
        clock.heartbeat = self._progress.beat
        self._prices: Prices | None = None
        self._solved_by = SolvedBy("tree" if request.options.method == "auto" else request.options.method)
        for text in source.notes:
            self.note(text)

    @property
    def counts(self) -> Counts:
        return self._progress.counts

    def note(self, text: str) -> None:
        if text not in self._notes:
            self._notes.append(text)
            logger.warning("note: %s", text)

    def solve(self) -> Result:
        try:
            with self._clock.deferring_ctrl_c(), ExitStack() as resources:
                conclusion = self._search_until_stopped(resources)
                if self._request.duals and self._progress.incumbent and conclusion.status is not Status.UNBOUNDED:
                    self._find_duals()
        except KeyboardInterrupt:
            raise Interrupted(self.result(Conclusion(Status.INTERRUPTED))) from None
        except SolveError as error:
            error.result = self.result(Conclusion(Status.FAILED))
            raise
        for name in self._request.plug_ins.names:
            if not self._progress.counts.techniques[name]:
                self.note(f"the {name} was never called, since this solve had no step for it")
        if self._clock.ctrl_c:
            raise Interrupted(self.result(conclusion))
        return self.result(conclusion)

    def _search_until_stopped(self, resources: ExitStack) -> Conclusion:
        try:
            return self._source.solve(self._request, self._progress, self._solved_by, self.note, resources)
        except Stop as stop:
            return Conclusion(stop.status)

    def _find_duals(self) -> None:
        try:
            with self._progress.timing("duals"):
                self._prices = self._source.find_duals()
        except Stop:
            self.note("no duals: their LP was stopped")
        else:
            if self._prices is None:
                self.note("no duals: their LP failed")

    def _tell_callback(self, event: Event) -> None:
        if self._request.callback and self._request.callback(event):
            self._clock.stop_requested = True

    def result(self, conclusion: Conclusion) -> Result:
        progress = self._progress
        source = self._source
        status = conclusion.status
        first_stage = first_stage_of(source.model)
        if status in (Status.INFEASIBLE, Status.UNBOUNDED):
            progress.incumbent = None
            progress.bound = -math.inf
        point = progress.incumbent.point if progress.incumbent else None
        last = progress.event("progress")
        self._history.close(last)
        self._table.close(last)
        x, scenarios = (None, []) if point is None else source.by_stage(point)
        ranking = progress.ranking
        ranked = ranking.best if ranking and point is not None else []
        alternatives = [
            Alternative(
                float(progress.sign * plan.value),
                *source.by_stage(plan.point),
                names=first_stage.names,
                _locate=first_stage.locate,
                _scip_columns=first_stage.scip_columns,
            )
            for plan in ranked
        ]
        result = Result(
            status=status,
            sense=first_stage.sense,
            objective=last.objective,
            bound=last.bound,
            method=self._solved_by.method,
            blocks=self._solved_by.blocks,
            nodes=progress.counts.nodes,
            optimality_cuts=progress.counts.optimality_cuts,
            feasibility_cuts=progress.counts.feasibility_cuts,
            read_seconds=self._read_seconds,
            seconds=time.perf_counter() - progress.started,
            statistics=Statistics(
                iterations=progress.counts.iterations,
                master_solves=progress.counts.master_solves,
                evaluations=progress.counts.evaluations,
                seconds_by_phase=dict(progress.timing.seconds),
                techniques={str(name): int(count) for name, count in progress.counts.techniques.items() if count > 0},
                root_bound=finite_or_none(progress.sign * min(progress.counts.root_bound, progress.value)),
            ),
            history=self._history.events,
            notes=self._notes + progress.notes,
            names=first_stage.names,
            x=x,
            scenarios=scenarios,
            solver=self._solved_by.solver,
            conflict=conclusion.conflict,
            ray=conclusion.ray,
            alternatives=alternatives,
            alternatives_proved=ranking is not None and status is Status.OPTIMAL,
            _locate=first_stage.locate,
            _prices=self._prices if point is not None else None,
            _scip_columns=first_stage.scip_columns,
        )
        return source.completed(result, progress.incumbent)


def solve_aside(
    model: Model | BlockSource, options: Options, clock: Clock, counts: Counts | None = None, **inputs: Any
) -> Result:
    """Makes a further solve from start to result, under the same clock, with no callback and no files.

    `inputs` go into its request. What it counts is added to `counts`, however it ends.
    """
    source = model if isinstance(model, BlockSource) else ProblemSource(model)
    request = Request(options, may_hand_over=True, **inputs)
    heartbeat = clock.heartbeat
    run = Run(source, request, clock, started=time.perf_counter(), read_seconds=0.0)
    try:
        return run.solve()
    finally:
        clock.heartbeat = heartbeat
        if counts is not None:
            counts.add(run.counts)
