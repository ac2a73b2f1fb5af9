"""The incumbent, the bound and the counts. They outlive whatever stops the search."""

import math
import time
from collections import Counter, defaultdict
from collections.abc import Callable, Iterator
from contextlib import contextmanager

from scipbenders.base.arrays import Array
from scipbenders.base.clock import Clock, Status, Stop
from scipbenders.base.cores import Cores
from scipbenders.base.errors import NumericalTrouble
from scipbenders.base.events import Event, EventKind, finite_or_none
from scipbenders.base.incumbent import Incumbent
from scipbenders.base.magnitudes import FEASIBILITY_TOLERANCE
from scipbenders.base.ranking import Ranking

_SOLVER_TOLERANCE = 2 * FEASIBILITY_TOLERANCE  # of the objective's terms: a finished search cannot promise more
_QUIET_SECONDS = 0.25


class Progress:
    """Values are those of the minimisation; events turn them back with `sign`."""

    def __init__(self, clock: Clock, gap: float, sign: float, started: float) -> None:
        self.clock, self.gap, self.sign = clock, gap, sign
        self.cores = Cores()
        self.listeners: list[Callable[[Event], None]] = []
        self.incumbent: Incumbent | None = None
        self.ranking: Ranking | None = None
        self.bound = -math.inf  # with a ranking, on the plans that are not in it
        self.proved_bound = -math.inf  # by multipliers that were checked here; the rest is SCIP's word
        self.shown_columns: Array | slice = slice(None)  # those that an event carries as x
        self.unit = 1.0  # the smallest cost, by which an objective near zero is judged
        self.pivots = self.newton_steps = 0  # of a simplex or an interior point method on the whole model
        self.nodes = self.iterations = self.master_solves = self.evaluations = 0
        self.optimality_cuts = self.feasibility_cuts = 0
        self.seconds: dict[str, float] = defaultdict(float)
        self.techniques: Counter[str] = Counter()  # what each has done
        self.root_bound = -math.inf
        self.notes: list[str] = []
        self.started = self._last_event = self._phase_started = started
        self._phase = "setup"

    @property
    def value(self) -> float:
        return self.incumbent.value if self.incumbent else math.inf

    @property
    def seeks_alternatives(self) -> bool:
        return self._sought is not None

    @property
    def _sought(self) -> Ranking | None:
        return self.ranking if self.ranking and self.ranking.is_sought else None

    @property
    def to_beat(self) -> Incumbent | None:
        """The incumbent, or the last of the alternatives. The tolerances are relative to it."""
        return ranking.best[-1] if (ranking := self._sought) and ranking.best else self.incumbent

    @property
    def cutoff(self) -> float:
        """A solution is of use only below this value."""
        return ranking.cutoff if (ranking := self._sought) else self.value

    @property
    def bound_on_optimum(self) -> float:
        return min(self.bound, self.value, self.ranking.bound if self.ranking else math.inf)

    @property
    def noise(self) -> float:
        return solution.noise if (solution := self.to_beat) else 0.0

    @property
    def allowed_gap(self) -> float:
        return self.allowed_gap_at(solution) if (solution := self.to_beat) else 0.0

    def allowed_gap_at(self, solution: Incumbent) -> float:
        return max(self.gap * abs(solution.value), solution.noise)

    @property
    def closed(self) -> bool:
        return self.is_closed_by(self.bound)

    def is_closed_by(self, bound: float) -> bool:
        return self.incumbent is not None and bound >= self.cutoff - self.allowed_gap

    def check(self) -> None:
        if self.closed:
            raise Stop(Status.OPTIMAL)
        self.clock.check()

    @property
    def precision(self) -> float:
        """The least gap that the solvers' tolerances let a finished search promise."""
        return self.precision_at(solution) if (solution := self.to_beat) else 0.0

    def precision_at(self, solution: Incumbent) -> float:
        return _SOLVER_TOLERANCE * max(solution.magnitude, self.unit / 10)

    def is_settled_by(self, bound: float) -> bool:
        return self.incumbent is not None and bound >= self.cutoff - max(self.allowed_gap, self.precision) - self.noise

    def is_improved_by(self, candidate: Incumbent) -> bool:
        return not self.incumbent or candidate.value < self.value - 1e-3 * self.incumbent.noise

    def offer(self, candidate: Incumbent) -> None:
        if self.ranking:
            self.ranking.offer(candidate)
        if self.is_improved_by(candidate):
            self.incumbent = candidate
            try:
                self._refuse_contradiction()
            finally:
                self.announce("incumbent", candidate.point[self.shown_columns].copy())

    def prove_bound(self, bound: float) -> None:
        self.proved_bound = max(self.proved_bound, bound)
        self.raise_bound(bound)

    def raise_bound(self, bound: float) -> None:
        self.bound = max(self.bound, bound)
        self._refuse_contradiction()
        self.beat()

    def beat(self) -> None:
        """Tells the listeners, unless they have heard from the search a moment ago."""
        if time.perf_counter() - self._last_event > _QUIET_SECONDS:
            self.announce("progress")

    def _refuse_contradiction(self) -> None:
        """A bound above a checked point is no closed gap: it shows that the bound is wrong."""
        if self.bound > self.cutoff + self.precision + self.noise:
            cause = f"the bound {self.sign * self.bound:.9g} is beyond a solution of {self.sign * self.cutoff:.9g}"
            self.bound = self.proved_bound = -math.inf
            raise NumericalTrouble(cause)

    def count_cuts(self, feasibility: Array) -> None:
        if len(feasibility):
            self.feasibility_cuts += int(feasibility.sum())
            self.optimality_cuts += int((~feasibility).sum())
            self.announce("cut")

    def end_iteration(self) -> None:
        self.iterations += 1
        self.announce("progress")

    def add_counts_of(self, other: "Progress") -> None:
        for count in ("nodes", "iterations", "master_solves", "evaluations", "optimality_cuts", "feasibility_cuts"):
            setattr(self, count, getattr(self, count) + getattr(other, count))
        self.techniques.update(other.techniques)

    def event(self, kind: EventKind, x: Array | None = None) -> Event:
        bound = self.bound_on_optimum
        bound = self.value if self.incumbent and self.value - bound <= self.incumbent.noise else bound
        objective, shown_bound = (finite_or_none(self.sign * value) for value in (self.value, bound))
        seconds, cuts = time.perf_counter() - self.started, self.optimality_cuts + self.feasibility_cuts
        return Event(kind, seconds, self.nodes, self.iterations, objective, shown_bound, cuts, x)

    def announce(self, kind: EventKind, x: Array | None = None) -> None:
        if kind != "cut":
            self._last_event = time.perf_counter()
        event = self.event(kind, x)
        for listener in self.listeners:
            listener(event)

    @contextmanager
    def timing(self, phase: str) -> Iterator[None]:
        """Time in a nested phase counts for that phase alone."""
        outer = self._switch(phase)
        try:
            yield
        finally:
            self._switch(outer)

    def _switch(self, phase: str) -> str:
        now, previous = time.perf_counter(), self._phase
        self.seconds[previous] += now - self._phase_started
        self._phase, self._phase_started = phase, now
        return previous
