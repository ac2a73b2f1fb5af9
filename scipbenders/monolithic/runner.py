"""One solver on one model, in a child process that can be paused anywhere, and whose crash costs only that solver."""

import math
import time
from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import partial
from typing import Any, NamedTuple

from scipbenders.monolithic.protocol import Check, Job, WholeSolver
from scipbenders.parallel.call import Call
from scipbenders.parallel.isolation.child import starts_quickly
from scipbenders.parallel.protocol import POLL_SECONDS
from scipbenders.parallel.worker import Notice
from scipbenders.util.arrays import Array
from scipbenders.util.clock import Clock, Status, Stop
from scipbenders.util.counts import Counts
from scipbenders.util.incumbent import Incumbent
from scipbenders.util.progress import Progress


@dataclass(frozen=True)
class RunnerParameters:
    """Which models a solver first tries in this process, before a child is started for it."""

    nonzeros_per_second: float = 50_000  # that a solver can be expected to finish with
    # The try lasts about three times as long as it takes to start a child, as a fork or as a new interpreter.
    seconds_before_fork: float = 0.1
    seconds_before_spawn: float = 2.0


class _State(NamedTuple):
    """What a solver tells of its `Progress`."""

    bound: float
    proved_bound: float
    counts: Counts


class Runner:
    """Runs a solver as a `Call` that is paused between its turns.

    Its points go straight to the solve's `Progress`. Its bound stays in `progress`, for the race to judge.
    """

    def __init__(self, solver: WholeSolver, outer: Progress) -> None:
        self.solver = solver
        self.seconds = 0.0
        self.is_done = False
        self.error: BaseException | None = None
        self.call: Call | None = None  # once the solver runs in a child process
        self.progress = Progress(outer.clock, outer.gap, outer.sign, outer.started)
        self.progress.unit = outer.unit
        self._outer = outer
        self._job: Job | None = None
        self._check: Check
        self._failure_here: BaseException | None = None
        self._turn_began = 0.0
        self._pivots_before_turn = 0
        self._paces = [0.0]  # the pivots per second of each turn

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
        """Lets the solver run. The job is fetched for the first turn, so that it starts from the best point by then."""
        self._turn_began = time.perf_counter()
        self._pivots_before_turn = self.progress.counts.pivots
        if self.call:
            self.call.resume()
            return
        trial_seconds = 0.0
        if self._job is None:
            self._job = current_job()
            self._check = check
            trial_seconds = _seconds_to_try_here(self._job) if may_try_here else 0.0
        call = Call(self.solver.name, partial(_solve, self.solver, self._job, self._outer.unit))
        take_point = partial(self._call_back, self._take_point)
        take_state = Notice(partial(self._call_back, self._take_state))
        call.begin(self._outer.clock.remaining, take_point, take_state, in_child=not trial_seconds)
        if call.is_remote or call.reply:
            self.call = call
        else:
            self._run_here(call, trial_seconds or math.inf)

    def end_turn(self) -> None:
        if self.call and self.call.reply:
            self.is_done = True
            self.error = self.call.reply.error
            self.call.end()
        elif self.call:
            self.call.pause()
        seconds = time.perf_counter() - self._turn_began
        self.seconds += seconds
        self._paces.append((self.progress.counts.pivots - self._pivots_before_turn) / seconds)

    def close(self) -> None:
        if self.call:
            self.call.end()

    def _run_here(self, call: Call, seconds: float) -> None:
        """Runs for so long. If that is too short, a child starts afresh, so that its search does not depend on time."""
        clock = Clock(min(seconds, self._outer.clock.remaining))
        try:
            call.work_here(clock)
            self.is_done = True
        except Exception as error:
            if not (isinstance(error, Stop) and error.status is Status.TIME_LIMIT and clock.remaining < POLL_SECONDS):
                self.is_done = True
                self.error = error
        if self._failure_here:
            raise self._failure_here

    def _call_back(self, callback: Callable[..., Any], *arguments: Any) -> Any:
        """Calls the callback. While the solver runs here, nothing else looks at the solve's clock, so this does."""
        if self.call:
            return callback(*arguments)
        try:
            answer = callback(*arguments)
            self._outer.clock.enforce()
        except BaseException as failure:  # it ends the whole race, where one of the solver's own would not
            self._failure_here = self._failure_here or failure
            raise
        return answer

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
        own.bound = max(own.bound, state.bound)
        own.proved_bound = max(own.proved_bound, state.proved_bound)
        own.counts = state.counts


def _seconds_to_try_here(job: Job) -> float:
    """Returns zero for a large model, and for a nonlinear one, on which SCIP may hang or crash however small it is."""
    problem = job.problem
    parameters = job.options.parameters.of(RunnerParameters)
    seconds = parameters.seconds_before_fork if starts_quickly() else parameters.seconds_before_spawn
    is_small = problem.matrix.nnz + len(problem.cost) <= parameters.nonzeros_per_second * seconds
    return seconds if is_small and not problem.is_nonlinear else 0.0


def _solve(
    solver: WholeSolver, job: Job, unit: float, clock: Clock, check: Check, tell: Callable[[_State], None]
) -> None:
    """Runs wherever the solver does. It tells of each new bound at once, since it may be killed at any moment."""
    progress = Progress(clock, job.options.gap, 1.0, time.perf_counter())
    progress.unit = unit
    told_bound = -math.inf
    due = 0.0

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
            told_bound = progress.bound
            due = time.perf_counter() + POLL_SECONDS

    def offer(point: Array) -> None:
        if incumbent := check(point):
            progress.offer(incumbent)

    clock.heartbeat = tell_news
    try:
        solver.solve(job, progress, offer)
    finally:
        tell_state()
