"""The solvers of one whole model, which take turns on a core. On a MIP, the second one runs only on a spare core."""

import math
import time
from collections.abc import Callable
from dataclasses import dataclass
from typing import Self

from scipbenders.monolithic.choice import solvers_for
from scipbenders.monolithic.protocol import Check, Job
from scipbenders.monolithic.runner import Runner
from scipbenders.parallel.call import Call
from scipbenders.parallel.protocol import POLL_SECONDS
from scipbenders.parallel.worker import attend
from scipbenders.util.clock import Status, Stop
from scipbenders.util.errors import Crash, NumericalTrouble
from scipbenders.util.progress import Progress
from scipbenders.util.words import Note


@dataclass(frozen=True)
class RaceParameters:
    """How the solvers of the whole model divide their seconds."""

    small_model: int = 50_000  # nonzeros of a MIP, up to which the second solver gets a first look
    # Seconds for the second solver on such a MIP: it often ends an easy model at once.
    first_look: float = 0.75
    turn: float = 0.25  # seconds
    trailing: float = 1 / 12  # on an LP, the least time of any method, over that of the method that has had most


class Race:
    """Incumbents go to `progress` as they are found, and bounds when they are handed in.

    Only method `auto` has solvers take turns. Otherwise each waits until the one before has given up.
    """

    def __init__(
        self, current_job: Callable[[], Job], check: Check, progress: Progress, note: Note, parameters: RaceParameters
    ) -> None:
        self._parameters = parameters
        self._runners: list[Runner] = []  # none until the first turn
        self._current_job = current_job
        self._check = check
        self._progress = progress
        self._note = note
        self._job: Job | None = None
        self._allows_first_look = False
        self._abreast = 1  # how many solvers take turns
        self._in_turn: list[Runner] = []
        self._turn_ends = 0.0

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        for runner in self._runners:
            runner.close()

    @property
    def has_begun(self) -> bool:
        return bool(self._runners)

    @property
    def seconds(self) -> float:
        return sum(runner.seconds for runner in self._runners)

    @property
    def seconds_of_turn(self) -> float:
        return self._parameters.turn

    @property
    def bound(self) -> float:
        """A solver that has failed or crashed proves nothing."""
        return self.leader.progress.bound if self._runners and _is_sound(self.leader) else -math.inf

    @property
    def leader(self) -> Runner:
        """Of equals the earlier, and so the likeliest until another has a better bound."""
        sound = list(filter(_is_sound, self._runners))
        return max(sound or self._runners, key=lambda runner: (runner.has_settled, runner.progress.bound))

    @property
    def has_failed(self) -> bool:
        """Every solver has ended short of a proof, and the last one by a crash or numerical trouble."""
        if not self._runners or self._running() or self.leader.has_settled:
            return False
        return isinstance(self._runners[-1].error, NumericalTrouble)

    @property
    def is_over(self) -> bool:
        return self.leader.has_settled or self._progress.is_closed_by(self.bound) or not self._running()

    @property
    def gain(self) -> float:
        """By how much the solvers' points have lowered the incumbent."""
        return sum(runner.gain for runner in self._runners)

    def allow_first_look(self) -> None:
        """On a small MIP, the second solver gets a moment too. A race that trails the tree has no time for that."""
        self._allows_first_look = True

    def run_to_end(self) -> None:
        self.end_turn()
        self._job_with_runners()
        self.allow_first_look()
        progress = self._progress
        earlier_nodes = progress.counts.nodes
        try:
            while not self.is_over:
                progress.check()
                self.take_turn(may_try_here=True)
                progress.counts.nodes = earlier_nodes + self.leader.progress.counts.nodes
                self.hand_in_bound()
        except Stop:
            self.hand_in_bound()
            raise
        finally:
            progress.counts.nodes = earlier_nodes
            progress.counts.add(self.leader.progress.counts)
        self.hand_in_bound()
        if not progress.is_settled_by(progress.bound) and (error := self._runners[-1].error):
            raise error

    def take_turn(self, may_try_here: bool) -> None:
        """With `may_try_here`, a small model gets its first turn in this process, which may last longer."""
        chosen = self._choose(self._progress.cores.usable)
        self._progress.cores.take("a second solver of the whole model", len(chosen))
        with self._progress.timing("whole model" if self._abreast > 1 else chosen[0].solver.phase):
            self._begin_turn(chosen, may_try_here)
            while not self._is_turn_over:
                self._progress.clock.enforce()
                attend(self._calls, POLL_SECONDS)
        self.end_turn()

    def begin_turn_beside(self, cores: int) -> None:
        """The solvers run while this process does something else, and calls `attend` often."""
        self._begin_turn(self._choose(cores), may_try_here=False)

    @property
    def is_in_turn(self) -> bool:
        return bool(self._in_turn)

    def attend(self) -> None:
        """Answers what the solvers have sent, and ends their turn if it is over."""
        while not any(call.reply for call in self._calls) and attend(self._calls, 0.0):
            pass
        if self._is_turn_over:
            self.end_turn()

    def end_turn(self) -> None:
        chosen, self._in_turn = self._in_turn, []
        for runner in chosen:
            runner.end_turn()
        for error in (runner.error for runner in chosen if runner.error):
            if isinstance(error, Crash):
                self._note(f"{error}; the solve went on without it")
            elif not (isinstance(error, NumericalTrouble) or getattr(error, "status", None) is Status.OPTIMAL):
                self.hand_in_bound()
                raise error

    def _choose(self, count: int) -> list[Runner]:
        """Returns those whose turn it is. On an LP, that is the method that is nearest to its end."""
        problem = self._job_with_runners().problem
        parameters = self._parameters
        running = self._running()
        may_look = self._allows_first_look and problem.matrix.nnz <= parameters.small_model
        if not problem.integer.any():
            least = parameters.trailing * max(runner.seconds for runner in running)
            running.sort(key=lambda runner: (runner.seconds >= least, runner.seconds_to_go))
        elif may_look and running[-1].seconds < parameters.first_look:
            running.reverse()
        return running[:count]

    def _begin_turn(self, chosen: list[Runner], may_try_here: bool) -> None:
        for runner in chosen:
            self._in_turn.append(runner)
            runner.begin_turn(self._current_job, self._check, may_try_here)
            if not runner.call:  # it has run here, and may have left nothing to do
                break
        self._turn_ends = time.perf_counter() + self._parameters.turn

    @property
    def _calls(self) -> list[Call]:
        return [runner.call for runner in self._in_turn if runner.call]

    @property
    def _is_turn_over(self) -> bool:
        calls = self._calls
        return not calls or any(call.reply for call in calls) or time.perf_counter() >= self._turn_ends

    def hand_in_bound(self) -> None:
        if self._runners and _is_sound(self.leader):
            self._progress.take_bound(self.bound, self.leader.progress.proved_bound)

    def _job_with_runners(self) -> Job:
        if self._job is None:
            self._job = job = self._current_job()
            self._runners = [Runner(solver, self._progress) for solver in solvers_for(job.problem, job.options)]
            has_reserve = len(self._runners) > 1 and not job.problem.integer.any()  # on an LP, SCIP waits for HiGHS
            self._abreast = len(self._runners) - has_reserve if job.options.method == "auto" else 1
        return self._job

    def _running(self) -> list[Runner]:
        """A further one waits until one of these has given up."""
        return [runner for runner in self._runners if not runner.is_done][: self._abreast]


def _is_sound(runner: Runner) -> bool:
    return not isinstance(runner.error, NumericalTrouble)
