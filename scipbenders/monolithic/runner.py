"""One solver on one model, in a child process that can be paused anywhere, and whose crash costs only that solver."""

import math
import time
from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import partial
from typing import Any, NamedTuple

from scipbenders.monolithic.protocol import Check, Job, WholeSolver
from scipbenders.parallel.isolation.call import POLL_SECONDS, Notice, RemoteCall
from scipbenders.parallel.isolation.child import CannotStart, starts_quickly
from scipbenders.util.arrays import Array
from scipbenders.util.clock import Clock, Status, Stop
from scipbenders.util.counts import Counts
from scipbenders.util.incumbent import Incumbent
from scipbenders.util.progress import Progress

# A small model is first tried in this process, for about three times as long as it takes to start another.
_TRY_BEFORE_FORK, _TRY_BEFORE_SPAWN = 0.1, 2.0  # seconds


@dataclass(frozen=True)
class RunnerParameters:
    """Which models a solver first tries in this process, before a child is started for it."""

    nonzeros_per_second: float = 50_000  # that a solver can be expected to finish with


class _State(NamedTuple):
    """What a solver tells of its `Progress`."""

    bound: float
    proved_bound: float
    counts: Counts


class Runner:
    """Its points go straight to the solve's `Progress`. Its bound stays in `progress`, for the race to judge."""

    def __init__(self, solver: WholeSolver, outer: Progress) -> None:
        self.solver, self._outer, self.seconds, self.is_done = solver, outer, 0.0, False
        self.progress = Progress(outer.clock, outer.gap, outer.sign, outer.started)
        self.progress.unit = outer.unit
        self.error: BaseException | None = None
        self.call: RemoteCall | None = None
        self._job: Job | None = None
        self._check: Check
        self._failure_here: BaseException | None = None
        self._began, self._pivots, self._paces = 0.0, 0, [0.0]

    @property
    def has_settled(self) -> bool:
        progress = self.progress
        return (
            self.is_done and not self.error and (progress.is_settled_by(progress.bound) or progress.bound == math.inf)
        )

    @property
    def keeps_its_pace(self) -> bool:
        """A simplex method shows no bound on its way. It is promising for as long as its pivots stay cheap."""
        return self._paces[-1] > max(self._paces) / 4

    def outpaces(self, other: "Runner") -> bool:
        """Interior point methods need about equally many steps, so the one with the quicker steps will win."""
        return self.progress.counts.newton_steps * other.seconds > other.progress.counts.newton_steps * self.seconds

    def begin_turn(self, current_job: Callable[[], Job], check: Check, may_try_here: bool) -> None:
        """The job is fetched for the first turn. Its start is the best point that is known by then."""
        self._began, self._pivots = time.perf_counter(), self.progress.counts.pivots
        if self.call:
            return self.call.child.resume()
        is_first, self._job, self._check = self._job is None, self._job or current_job(), check
        if is_first and may_try_here and (seconds := _seconds_to_try_here(self._job)):
            return self._run_here(seconds)
        try:
            self.call = RemoteCall(self.solver.name, self._solve, self._outer.clock.remaining, self._callbacks)
        except CannotStart:
            self._run_here(math.inf)
        return None

    def end_turn(self) -> None:
        if self.call and self.call.is_done:
            self.is_done, self.error = True, self.call.error
        elif self.call:
            self.call.pause()
        seconds = time.perf_counter() - self._began
        self.seconds += seconds
        self._paces.append((self.progress.counts.pivots - self._pivots) / seconds)

    def close(self) -> None:
        if self.call:
            self.call.child.end()

    @property
    def _solve(self) -> Callable[..., None]:
        assert self._job
        return partial(_solve, self.solver, self._job, self._outer.unit)

    @property
    def _callbacks(self) -> tuple[Callable[..., Any], ...]:
        return self._take_point, Notice(self._take_state)

    def _run_here(self, seconds: float) -> None:
        """If the time does not suffice, the child starts afresh, so that its search does not depend on the clock."""

        def call_back(callback: Callable[..., Any], *arguments: Any) -> Any:
            try:
                answer = callback(*arguments)
                self._outer.clock.enforce()
            except BaseException as failure:  # it ends the whole race, where one of the solver's own would not
                self._failure_here = self._failure_here or failure
                raise
            return answer

        clock = Clock(min(seconds, self._outer.clock.remaining))
        try:
            self._solve(clock, *(partial(call_back, callback) for callback in self._callbacks))
            self.is_done = True
        except Exception as error:
            if not (isinstance(error, Stop) and error.status is Status.TIME_LIMIT and clock.remaining < POLL_SECONDS):
                self.is_done, self.error = True, error
        if self._failure_here:
            raise self._failure_here

    def _take_point(self, point: Array) -> Incumbent | None:
        if (incumbent := self._check(point)) is None:
            return None
        if incumbent.value < self.progress.value:
            self.progress.incumbent = incumbent
        self._outer.offer(incumbent)
        return replace(incumbent, point=point[:0])  # the solver needs only the value

    def _take_state(self, state: _State) -> None:
        """A bound from the first try stands until the child has passed it."""
        own = self.progress
        own.bound, own.proved_bound = max(own.bound, state.bound), max(own.proved_bound, state.proved_bound)
        own.counts = state.counts


def _seconds_to_try_here(job: Job) -> float:
    """None for a nonlinear model, on which SCIP may hang or crash however small it is."""
    problem, seconds = job.problem, _TRY_BEFORE_FORK if starts_quickly() else _TRY_BEFORE_SPAWN
    pace = job.options.parameters.of(RunnerParameters).nonzeros_per_second
    is_small = problem.matrix.nnz + len(problem.cost) <= pace * seconds  # so that it has a chance
    return seconds if is_small and not problem.is_nonlinear else 0.0


def _solve(
    solver: WholeSolver, job: Job, unit: float, clock: Clock, check: Check, tell: Callable[[_State], None]
) -> None:
    """Runs wherever the solver does. It tells of each new bound at once, since it may be killed at any moment."""
    progress = Progress(clock, job.options.gap, 1.0, time.perf_counter())
    progress.unit, told_bound, due = unit, -math.inf, 0.0

    def tell_state() -> None:
        counts = Counts(
            nodes=progress.counts.nodes,
            master_solves=progress.counts.master_solves,
            pivots=progress.counts.pivots,
            newton_steps=progress.counts.newton_steps,
        )
        tell(_State(progress.bound, progress.proved_bound, counts))

    def tell_news() -> None:
        nonlocal told_bound, due
        if progress.bound != told_bound or time.perf_counter() > due:
            tell_state()
            told_bound, due = progress.bound, time.perf_counter() + POLL_SECONDS

    def offer(point: Array) -> None:
        if incumbent := check(point):
            progress.offer(incumbent)

    clock.heartbeat = tell_news
    try:
        solver.solve(job, progress, offer)
    finally:
        tell_state()
