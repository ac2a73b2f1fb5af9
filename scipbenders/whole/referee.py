"""Decides, while the tree runs, how much time a solver of the whole model gets, and when it takes over.

A tree that is closing its gap is left nearly alone. Otherwise the solver gets as much time as the tree, for as long as
it might overtake the tree's bound. It takes over once it is further ahead than the tree has lately gained.
With several cores, the tree goes on during the solver's turns.
"""

import math
import time
from bisect import bisect

from scipbenders.base import work
from scipbenders.base.parameters import GAPS, RIVALS
from scipbenders.base.progress import Progress
from scipbenders.isolation.call import POLL_SECONDS
from scipbenders.whole.race import Race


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
        first_turn: float = RIVALS.turn,
    ) -> None:
        self._race, self._progress, self._doubt, self._is_lp = race, progress, doubt, is_lp
        self._first_bound = 0.0 if doubt else work.whole_relaxation(nonzeros)  # the seconds that it may take
        self._started, self._due = time.perf_counter(), first_turn
        self._waited = self._next_look = 0.0
        self._worth_starting = max(RIVALS.head_start, nonzeros / RIVALS.nonzeros_per_second / 4)  # on a spare core
        self._gap, self._bound, self._rival = _Course(math.inf), _Course(-math.inf), _Course(-math.inf)

    def __call__(self) -> None:
        race, progress = self._race, self._progress
        if race.is_in_turn:
            return self._attend()
        if (own := time.perf_counter() - self._started - self._waited) < self._due:
            return None
        self._due = own + RIVALS.turn / 4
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
        return self._fraction(own) * own >= max(self._race.seconds + RIVALS.turn / 2, self._first_bound)

    def _judge_turn(self) -> None:
        race = self._race
        self._rival.add(race.seconds, race.bound)
        is_ahead = race.bound >= self._progress.bound if self._doubt else race.bound > self._bound.at_twice_the_time
        if race.is_over or is_ahead:
            raise HandOver(self._doubt or "it got further than the tree when they took turns")

    def _fraction(self, own: float) -> float:
        """Of the tree's time."""
        if self._doubt:
            return RIVALS.under_doubt
        closing = RIVALS.closing_of_lp if self._is_lp else 0.5
        if own < RIVALS.head_start or self._gap.now < closing * self._gap.at_half_time:
            return RIVALS.usual
        incumbent = self._progress.incumbent
        if self._rival.now > -math.inf:
            to_beat = self._bound.now - (0.0 if incumbent else self._progress.noise)
            return 1.0 if self._rival.at_twice_the_time > to_beat else RIVALS.usual
        if self._is_lp:  # an LP solver shows no bound on its way
            return 1.0
        if incumbent and self._gap.now < GAPS.wide * incumbent.magnitude:
            return 1.0 if self._race.seconds < RIVALS.head_start + 4 * self._first_bound else RIVALS.usual
        # A tree that is so far from the end has little to lose. But if the solver's first bound is overdue, the whole
        # model's LP is hard, and that speaks for the tree.
        return RIVALS.under_doubt / 2 if self._race.seconds < RIVALS.grace + self._first_bound else 0.5
