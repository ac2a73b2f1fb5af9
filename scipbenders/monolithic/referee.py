"""Decides, while the tree runs, how much time a solver of the whole model gets, and when it takes over.

A tree that is closing its gap is left nearly alone. Otherwise the solver gets as much time as the tree, for as long as
it might overtake the tree's bound. It takes over once it is further ahead than the tree has lately gained.
With several cores, the tree goes on during the solver's turns.
"""

import math
import time
from bisect import bisect
from dataclasses import dataclass

from scipbenders.monolithic.race import Race
from scipbenders.parallel.protocol import POLL_SECONDS
from scipbenders.util import work
from scipbenders.util.progress import Progress


@dataclass(frozen=True)
class RefereeParameters:
    """How method `auto` divides the seconds between the tree and the solvers of the whole model."""

    head_start: float = 2.0  # seconds of the tree
    nonzeros_per_second: float = 200_000  # by which a large model lengthens the head start on a spare core
    under_doubt: float = 6.0  # the solver's fraction of the tree's time, where the structure speaks against Benders
    closing_of_lp: float = 0.9  # of the gap at half the time; with more, the tree has stalled. On a MIP it is a half
    usual: float = 0.05  # the solver's fraction of the tree's time, while the tree is doing well
    wide_gap: float = 0.1  # of the magnitude; a tree with a wider gap is far from the end
    far_from_end: float = 3.0  # the solver's fraction of the time of such a tree
    grace: float = 10.0  # seconds beyond the expected time, before a solver's first bound is overdue


class HandOver(Exception):
    """Unwinds the tree. It says why."""


class _Course:
    """A figure over time."""

    def __init__(self, first: float) -> None:
        self._times, self._values = [0.0], [first]

    def add(self, seconds: float, value: float) -> None:
        self._times.append(seconds)
        self._values.append(value)

    @property
    def now(self) -> float:
        return self._values[-1]

    @property
    def at_half_time(self) -> float:
        return self._values[bisect(self._times, self._times[-1] / 2) - 1]

    @property
    def at_twice_the_time(self) -> float:
        """If a rise goes on as it has, which for a bound is hopeful."""
        return 2 * self.now - self.at_half_time if self.now > -math.inf else self.now


class Referee:
    """Called whenever the tree looks at the clock. It goes by seconds: the solvers' work has no common count."""

    def __init__(
        self,
        race: Race,
        progress: Progress,
        nonzeros: int,
        doubt: str | None,
        is_lp: bool,
        *,
        first_turn: float,
        parameters: RefereeParameters,
    ) -> None:
        self._race, self._progress, self._doubt, self._is_lp = race, progress, doubt, is_lp
        self._parameters = parameters
        self._first_bound = 0.0 if doubt else work.whole_relaxation(nonzeros)  # the seconds that it may take
        self._started, self._due = time.perf_counter(), first_turn
        self._waited = self._next_look = 0.0
        self._worth_starting = max(parameters.head_start, nonzeros / parameters.nonzeros_per_second)
        self._gap, self._bound, self._rival = _Course(math.inf), _Course(-math.inf), _Course(-math.inf)

    def __call__(self) -> None:
        race, progress = self._race, self._progress
        if race.is_in_turn:
            return self._attend()
        if (own := time.perf_counter() - self._started - self._waited) < self._due:
            return None
        self._due = own + self._race.seconds_of_turn / 4
        self._gap.add(own, progress.value - progress.bound)
        self._bound.add(own, progress.bound)
        if progress.cores.usable > 1:
            return self._start_beside(own)
        while self._has_earned_turn(own):
            began = time.perf_counter()
            race.take_turn(may_try_here=bool(self._doubt))
            self._waited += time.perf_counter() - began
            self._judge_turn()
        return None

    def _start_beside(self, own: float) -> None:
        """On cores that the blocks leave, it runs all the time. On theirs, it runs only in its turns."""
        cores = self._progress.cores
        is_welcome = cores.usable > cores.for_blocks and (self._doubt or own >= self._worth_starting)
        if is_welcome or self._has_earned_turn(own):
            cores.take("a solver of the whole model", cores.usable)
            self._race.begin_turn_beside(max(cores.usable - cores.for_blocks, 1 + bool(self._doubt)))

    def _attend(self) -> None:
        if (now := time.perf_counter()) >= self._next_look:
            self._next_look = now + POLL_SECONDS / 4
            self._race.attend()
            if not self._race.is_in_turn:
                self._judge_turn()
                self()

    def _has_earned_turn(self, own: float) -> bool:
        return self._fraction(own) * own >= max(self._race.seconds + self._race.seconds_of_turn / 2, self._first_bound)

    def _judge_turn(self) -> None:
        race = self._race
        self._rival.add(race.seconds, race.bound)
        is_ahead = race.bound >= self._progress.bound if self._doubt else race.bound > self._bound.at_twice_the_time
        if race.is_over or is_ahead:
            raise HandOver(self._doubt or "it got further than the tree when they took turns")

    def _fraction(self, own: float) -> float:
        """Of the tree's time."""
        parameters = self._parameters
        if self._doubt:
            return parameters.under_doubt
        closing = parameters.closing_of_lp if self._is_lp else 0.5
        if own < parameters.head_start or self._gap.now < closing * self._gap.at_half_time:
            return parameters.usual
        incumbent = self._progress.incumbent
        if self._rival.now > -math.inf:
            to_beat = self._bound.now - (0.0 if incumbent else self._progress.noise)
            return 1.0 if self._rival.at_twice_the_time > to_beat else parameters.usual
        if self._is_lp:  # an LP solver shows no bound on its way
            return 1.0
        if incumbent and self._gap.now < parameters.wide_gap * incumbent.magnitude:
            return 1.0 if self._race.seconds < parameters.head_start + 4 * self._first_bound else parameters.usual
        # A tree that is so far from the end has little to lose. But if the solver's first bound is overdue, the whole
        # model's LP is hard, and that speaks for the tree.
        return parameters.far_from_end if self._race.seconds < parameters.grace + self._first_bound else 0.5
