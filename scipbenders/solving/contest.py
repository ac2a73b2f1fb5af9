"""How `auto` chooses: now and then plain SCIP gets a share of the tree's time, and takes over if it gets further."""

import math
import time

from scipbenders.base.arrays import Array
from scipbenders.base.clock import Clock, Status, Stop
from scipbenders.base.options import Options
from scipbenders.reformulation.step import Reformulation
from scipbenders.search.direct import solve_directly
from scipbenders.search.progress import Progress
from scipbenders.solving.certificate import Certifier

_FIRST_TRIAL = 0.7  # seconds, for each method
_GROWTH = 5.0  # of the tree's time from one trial to the next
_SHARE = 0.5  # of the tree's time so far, for a later trial
_LEAD = 1.5  # the tree loses only after so much longer a run: its block cuts come later than SCIP's cuts
_SECONDS_PER_NONZERO = 2e-5  # before SCIP has any bound


class ScipIsAhead(Exception):
    """Unwinds the tree."""


class Contest:
    """The methods share their incumbents, so their bounds decide. Trials go by the clock: SCIP's work has no count."""

    def __init__(self, reformulation: Reformulation, nonzeros: int, options: Options, progress: Progress) -> None:
        self._reformulation, self._options, self._progress = reformulation, options, progress
        self._least_trial = _SECONDS_PER_NONZERO * nonzeros
        self._tree_started, self._due = time.perf_counter(), _FIRST_TRIAL
        self._tried_for, self._scip_began = 0.0, False
        self.scip_bound, self.is_solved = -math.inf, False

    def let_scip_begin(self, start: Array | None) -> None:
        """Where the structure is against Benders, an easy model should not wait for the tree."""
        self._scip_began = True
        self._try_scip(_FIRST_TRIAL, start)

    def interlude(self) -> None:
        if (elapsed := time.perf_counter() - self._tree_started) < self._due:
            return
        seconds, self._due = max(_SHARE * elapsed, _FIRST_TRIAL), _GROWTH * elapsed
        if seconds > max(2 * self._tried_for, self._least_trial):
            incumbent = self._progress.incumbent
            self._try_scip(seconds, self._reformulation.apply_to_point(incumbent.point) if incumbent else None)
        has_had_its_chance = self._scip_began or elapsed > _LEAD * self._tried_for
        if has_had_its_chance and self.scip_bound > self._progress.bound:
            raise ScipIsAhead

    def _try_scip(self, seconds: float, start: Array | None) -> None:
        progress, started = self._progress, time.perf_counter()
        trial = Progress(_Within(progress.clock, seconds), progress.gap, progress.sign, progress.started)
        trial.unit, trial.incumbent = progress.unit, progress.incumbent
        trial.listeners = [lambda _: progress.offer(trial.incumbent) if trial.incumbent else None]
        problem, certify = self._reformulation.problem.normalised(), Certifier(self._reformulation)
        try:
            with progress.timing("scip"):
                solve_directly(problem, certify, trial, self._options, start)
                self.is_solved = trial.is_settled_by(trial.bound) or trial.bound == math.inf
        except Stop as stop:
            if stop.status is not Status.TIME_LIMIT or progress.clock.remaining <= 0:
                progress.raise_bound(trial.bound)
                raise
        finally:
            progress.add_counts_of(trial)
        self.scip_bound, self._tried_for = max(self.scip_bound, trial.bound), seconds
        self._tree_started += time.perf_counter() - started
        if self.is_solved:
            raise ScipIsAhead


class _Within(Clock):
    """An earlier deadline, with all the stops of the solve's own clock."""

    def __init__(self, outer: Clock, seconds: float) -> None:
        super().__init__(min(seconds, outer.remaining))
        self.heartbeat = outer.check
