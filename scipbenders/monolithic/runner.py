"""One solver on one model, in a child process that can be paused anywhere, and whose crash costs only that solver."""

import math
import time
from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import partial
from typing import Any, NamedTuple

from scipbenders.monolithic.course import Course
from scipbenders.monolithic.protocol import Check, Fetch, Job, WholeSolver
from scipbenders.parallel.call import Call
from scipbenders.parallel.isolation.child import starts_quickly
from scipbenders.parallel.protocol import POLL_SECONDS
from scipbenders.parallel.worker import Notice
from scipbenders.util.arrays import Array
from scipbenders.util.clock import Clock, Status, Stop
from scipbenders.util.counts import Counts
from scipbenders.util.incumbent import Incumbent
from scipbenders.util.progress import Progress

_USUAL_STEPS = 40  # of an interior point method, almost whatever the model
_LEAST_LEFT = 1 / 3  # the steps that it is expected to take yet, over those that it has taken
_SLOWEST = 0.5  # of its mean pace; a method that takes no more steps may be in its crossover, and nearly done
_STEPS_OF_START = 2  # which still belong to its preparation, and say nothing of its pace
_SECONDS_BETWEEN_FETCHES = 1.0
_TIME_AFTER_START = 3.0  # of an LP solver, over that of its presolve and preparation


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
        self.gain = 0.0  # by which its points have lowered the incumbent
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
        self._pivots = Course(0)
        self._steps = Course(0)
        self._known_value = math.inf  # of the best point that the solver has found or been given

    @property
    def has_settled(self) -> bool:
        progress = self.progress
        return (
            self.is_done and not self.error and (progress.is_settled_by(progress.bound) or progress.bound == math.inf)
        )

    @property
    def seconds_to_go(self) -> float:
        """A guess for an LP solver, from its latest pace. The simplex method always has a pivot left for each row."""
        steps = self._steps.now
        if self._pivots.now and self._job and not steps:
            return len(self._job.problem.row_lower) / self._pivots.latest_rate
        if steps <= _STEPS_OF_START:
            return _TIME_AFTER_START * self.seconds / (1 + steps)
        rate = max(self._steps.latest_rate, _SLOWEST * steps / self.seconds)
        return max(_USUAL_STEPS - steps, _LEAST_LEFT * steps) / rate

    def begin_turn(self, current_job: Callable[[], Job], check: Check, may_try_here: bool) -> None:
        """Lets the solver run. The job is fetched for the first turn, so that it starts from the best point by then."""
        self._turn_began = time.perf_counter()
        if self.call:
            self.call.resume()
            return
        trial_seconds = 0.0
        if self._job is None:
            self._job = current_job()
            self._check = check
            self._known_value = self._outer.value
            trial_seconds = _seconds_to_try_here(self._job) if may_try_here else 0.0
        call = Call(self.solver.name, partial(_solve, self.solver, self._job, self._outer.unit))
        take_point = partial(self._call_back, self._take_point)
        take_state = Notice(partial(self._call_back, self._take_state))
        give_point = partial(self._call_back, self._give_point, current_job)
        call.begin(self._outer.clock.remaining, take_point, give_point, take_state, in_child=not trial_seconds)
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
        self.seconds += time.perf_counter() - self._turn_began
        self._pivots.add(self.seconds, max(self.progress.counts.pivots, self._pivots.now))
        self._steps.add(self.seconds, max(self.progress.counts.newton_steps, self._steps.now))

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
            try:
                return callback(*arguments)
            except Exception:  # the child would wait for ever for its answer, so a further turn starts another
                self.call.end()
                self.call = None
                raise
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
        if incumbent.value < self._outer.value < math.inf:
            self.gain += self._outer.value - incumbent.value
        self._known_value = min(self._known_value, incumbent.value)
        self._outer.offer(incumbent)
        return replace(incumbent, point=point[:0])  # the solver needs only the value

    def _give_point(self, current_job: Callable[[], Job]) -> Array | None:
        if self._outer.value >= self._known_value:
            return None
        self._known_value = self._outer.value
        return current_job().start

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
    solver: WholeSolver, job: Job, unit: float, clock: Clock, check: Check, fetch: Fetch, tell: Callable[[_State], None]
) -> None:
    """Runs wherever the solver does. It tells of each new bound at once, since it may be killed at any moment."""
    progress = Progress(clock, job.options.gap, 1.0, time.perf_counter())
    progress.unit = unit
    told_bound = -math.inf
    due = 0.0
    next_fetch = 0.0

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

    def fetch_now_and_then() -> Array | None:
        """Each question waits for the other process, which may be busy."""
        nonlocal next_fetch
        if time.perf_counter() < next_fetch:
            return None
        point = fetch()
        next_fetch = time.perf_counter() + _SECONDS_BETWEEN_FETCHES
        return point

    clock.heartbeat = tell_news
    try:
        solver.solve(job, progress, offer, fetch_now_and_then)
    finally:
        tell_state()
