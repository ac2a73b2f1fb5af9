"""The incumbent and the bound, with their statistics and events. They outlive whatever stops the search."""

import math
import time

from scipbenders.util.arrays import Array
from scipbenders.util.clock import Clock, Status, Stop
from scipbenders.util.cores import Cores
from scipbenders.util.counts import Counts, PhaseTimer
from scipbenders.util.errors import NumericalTrouble
from scipbenders.util.events import Event, EventKind, EventStream, finite_or_none
from scipbenders.util.incumbent import Incumbent
from scipbenders.util.magnitudes import FEASIBILITY_TOLERANCE, TINY
from scipbenders.util.ranking import Ranking

_SOLVER_TOLERANCE = 2 * FEASIBILITY_TOLERANCE  # of the objective's terms: a finished search cannot promise more


class Progress:
    """Keeps the incumbent and the bound, and reports each change of them to `events`.

    Values are those of the minimisation; events turn them back with `sign`.
    """

    def __init__(self, clock: Clock, gap: float, sign: float, started: float) -> None:
        self.clock = clock
        self.gap = gap
        self.sign = sign
        self.started = started
        self.unit = 1.0  # the smallest cost, by which an objective near zero is judged
        self.incumbent: Incumbent | None = None
        self.ranking: Ranking | None = None
        self.bound = -math.inf  # with a ranking, on the plans that are not in it
        self.proved_bound = -math.inf  # by multipliers that were checked here; the rest is SCIP's word
        self.own_bound = -math.inf  # the best that the search has had without a solver that runs beside it
        self.counts = Counts()
        self.timing = PhaseTimer(started)
        self.events = EventStream(started)
        self.cores = Cores()
        self.notes: list[str] = []

    def on_the_side(self, gap: float) -> "Progress":
        """Returns the progress of a search on a derived model. It shares the clock, the cores and the unit of costs.

        It has no listeners, so the log, the user's callback and a checkpoint never hear of it.
        """
        side = Progress(self.clock, gap, self.sign, self.started)
        side.unit = self.unit
        side.cores = self.cores
        return side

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
    def relative_gap(self) -> float:
        """The gap that is left below the value to beat, over the incumbent's magnitude."""
        if not (self.incumbent and (solution := self.to_beat)):
            return math.inf
        return (solution.value - min(self.bound, solution.value)) / max(self.incumbent.magnitude, TINY)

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
                self._announce("incumbent", candidate.point[self.events.shown_columns].copy())

    def prove_bound(self, bound: float) -> None:
        self.proved_bound = max(self.proved_bound, bound)
        self.raise_bound(bound)

    def raise_bound(self, bound: float) -> None:
        self.own_bound = max(self.own_bound, bound)
        self.take_bound(bound)

    def take_bound(self, bound: float, proved_bound: float = -math.inf) -> None:
        """Takes the bounds of a solver that runs beside the search."""
        self.proved_bound = max(self.proved_bound, proved_bound)
        self.bound = max(self.bound, bound)
        self._refuse_contradiction()
        self.beat()

    def beat(self) -> None:
        """Tells the listeners, unless they have heard from the search a moment ago."""
        if self.events.has_been_quiet:
            self._announce("progress")

    def _refuse_contradiction(self) -> None:
        """A bound above a checked point is no closed gap: it shows that the bound is wrong."""
        if self.bound > self.cutoff + self.precision + self.noise:
            cause = f"the bound {self.sign * self.bound:.9g} is beyond a solution of {self.sign * self.cutoff:.9g}"
            self.bound = self.proved_bound = -math.inf
            raise NumericalTrouble(cause)

    def count_cuts(self, feasibility: Array) -> None:
        if len(feasibility):
            self.counts.feasibility_cuts += int(feasibility.sum())
            self.counts.optimality_cuts += int((~feasibility).sum())
            self._announce("cut")

    def end_iteration(self) -> None:
        self.counts.iterations += 1
        self._announce("progress")

    def event(self, kind: EventKind, x: Array | None = None) -> Event:
        """Describes the present state in the model's own sense. A gap that is only noise is shown as none."""
        bound = self.bound_on_optimum
        if self.incumbent and self.value - bound <= self.incumbent.noise:
            bound = self.value
        return Event(
            kind,
            seconds=time.perf_counter() - self.started,
            nodes=self.counts.nodes,
            iteration=self.counts.iterations,
            objective=finite_or_none(self.sign * self.value),
            bound=finite_or_none(self.sign * bound),
            cuts=self.counts.cuts,
            x=x,
        )

    def _announce(self, kind: EventKind, x: Array | None = None) -> None:
        self.events.publish(self.event(kind, x))
