"""Several engines take turns on one model. On a MIP an early lead tells little, so all get equal time."""

import math
from collections.abc import Callable
from typing import Self

from scipbenders.base.clock import Status, Stop
from scipbenders.base.errors import NumericalTrouble
from scipbenders.search.progress import Progress
from scipbenders.whole.choice import engines_for
from scipbenders.whole.engine import Job
from scipbenders.whole.runner import Runner

TURN = 0.25  # seconds
SMALL_MODEL = 50_000  # nonzeros
_FIRST_LOOK = 0.75  # seconds for the second engine, before the likeliest starts: it often ends an easy model at once
_LEADERS_SHARE = 5.0  # on an LP, times that of another


class Race:
    """Incumbents go to `progress` after every turn. Bounds go there when the race is run to its end, or closed."""

    def __init__(self, current_job: Callable[[], Job], progress: Progress, lanes: int) -> None:
        self._runners: list[Runner] = []  # none until the first turn
        self._current_job, self._progress, self._lanes = current_job, progress, lanes
        self._first_look = 0.0

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        for runner in self._runners:
            runner.close()

    @property
    def seconds(self) -> float:
        return sum(runner.seconds for runner in self._runners)

    @property
    def bound(self) -> float:
        return self.leader.progress.bound if self._runners else -math.inf

    @property
    def leader(self) -> Runner:
        """Of equals the earlier, and so the likeliest until another has a better bound."""
        sound = [runner for runner in self._runners if not isinstance(runner.error, NumericalTrouble)]
        return max(sound or self._runners, key=lambda runner: (runner.has_settled, runner.progress.bound))

    @property
    def is_over(self) -> bool:
        return self.leader.has_settled or self._progress.is_closed_by(self.bound) or not self._running()

    def run_to_end(self) -> None:
        job, progress = self._job_with_runners(), self._progress
        is_easy = job.problem.matrix.nnz <= SMALL_MODEL or not job.problem.integer.any()
        self._first_look = _FIRST_LOOK * is_easy
        try:
            while not self.is_over:
                self.take_turn()
                progress.raise_bound(self.bound)
                progress.check()
        finally:
            progress.add_counts_of(self.leader.progress)
        progress.raise_bound(self.bound)
        if not progress.is_settled_by(progress.bound) and (error := self._runners[-1].error):
            raise error

    def take_turn(self) -> None:
        job = self._job_with_runners()
        is_lp = not job.problem.integer.any()
        chosen = sorted(self._running(), key=lambda runner: self._time_had(runner, is_lp))[: self._lanes]
        with self._progress.timing("whole model"):
            for runner in chosen:
                runner.begin_turn(TURN, job)
            for runner in chosen:
                runner.await_pause()
        for runner in chosen:
            if runner.progress.incumbent:
                self._progress.offer(runner.progress.incumbent)
            is_at_limit = isinstance(runner.error, Stop) and runner.error.status is not Status.OPTIMAL
            if is_at_limit or (runner.error and not isinstance(runner.error, Stop | NumericalTrouble)):
                self._progress.raise_bound(self.bound)
                raise runner.error or Stop(Status.TIME_LIMIT)

    def _job_with_runners(self) -> Job:
        job = self._current_job()
        self._runners = self._runners or [Runner(e, self._progress) for e in engines_for(job.problem, job.options)]
        return job

    def _running(self) -> list[Runner]:
        """Two at a time. A third waits until one has given up."""
        return [runner for runner in self._runners if not runner.is_done][:2]

    def _time_had(self, runner: Runner, is_lp: bool) -> float:
        if runner is self._running()[-1] and runner.seconds < self._first_look:
            return -math.inf
        is_favoured = is_lp and (runner is self.leader or runner.keeps_its_pace)
        return runner.seconds / (_LEADERS_SHARE if is_favoured else 1.0)
