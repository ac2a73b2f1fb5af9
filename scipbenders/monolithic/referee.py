"""Divides the time between the tree and the solvers of the whole model, which are its rival. Neither is ever ended.

The side that leads gets nearly all of the time. Once both have a bound, it is the one whose gap is set to be smaller.
Until then it is the tree, unless the model's shape speaks against it and it is not closing its gap.

The other side gets a twelfth as much, so it can come back. But it gets as much as the leader while it has had no chance
to show what it can do. For the tree that is its opening, and for the rival the time that its first bound should take.
Where the shape speaks against the tree, the rival has an opening too, after the tree's.
"""

import math
import time
from dataclasses import dataclass

from scipbenders.monolithic.course import Course
from scipbenders.monolithic.race import Race
from scipbenders.parallel.protocol import POLL_SECONDS
from scipbenders.util import work
from scipbenders.util.magnitudes import TINY
from scipbenders.util.progress import Progress


@dataclass(frozen=True)
class RefereeParameters:
    """How method `auto` divides the seconds between the tree and its rival."""

    trailing: float = 1 / 12  # the time of the side that trails, over that of the leader
    opening: float = 2.5  # seconds of the tree, in which most trees show their root and their first plans
    closing: float = 0.7  # a gap is closing if it is below this fraction of what it was at half the time
    patience: float = 4.0  # times the expected seconds, before the first bound on a MIP is overdue
    nonzeros_per_second: float = 200_000  # by which a large model delays the start of the rival on a spare core


class RivalHasEnded(Exception):
    """Unwinds the tree, once the solvers of the whole model have an answer. If they fail, the tree goes on."""


class _Side:
    """What the tree or its rival has achieved in its own time: its bound, and what its plans have gained."""

    def __init__(self) -> None:
        self.seconds = 0.0
        self.bound = Course(-math.inf)
        self._gain = Course(-math.inf)

    @property
    def has_bound(self) -> bool:
        return self.bound.now > -math.inf

    def add(self, seconds: float, bound: float, gain: float) -> None:
        self.seconds = seconds
        self.bound.add(seconds, bound)
        self._gain.add(seconds, gain)

    def shrinkage(self, value: float) -> float:
        """Returns its gap to a plan of this value, over the gap that it would have without its latter half."""
        gap = max(value - self.bound.now, TINY)
        closed = self.bound.now - self.bound.at_half_time + self._gain.now - self._gain.at_half_time
        return gap / (gap + max(closed, 0.0))

    def forecast(self, value: float, seconds: float) -> float:
        """Returns its gap after so many more seconds, if that shrinks alike with each doubling of its time."""
        doublings = math.log2(1 + seconds / max(self.seconds, TINY))
        return (value - self.bound.now) * math.pow(self.shrinkage(value), doublings)


class Referee:
    """Called whenever the tree looks at the clock. It goes by seconds: the solvers' work has no common count."""

    def __init__(
        self,
        race: Race,
        progress: Progress,
        nonzeros: int,
        *,
        is_doubted: bool,
        is_lp: bool,
        first_turn: float,
        parameters: RefereeParameters,
    ) -> None:
        """The tree runs alone for `first_turn` seconds."""
        self._race = race
        self._progress = progress
        progress.own_bound = progress.bound  # an earlier try may have withdrawn its bound
        self._is_doubted = is_doubted
        self._parameters = parameters
        self._first_bound = work.whole_relaxation(nonzeros)  # the seconds that it should take the rival
        # An LP solver shows no bound before its end.
        self._overdue = math.inf if is_lp else parameters.opening + parameters.patience * self._first_bound
        self._start_beside = 0.0 if is_doubted else max(parameters.opening, nonzeros / parameters.nonzeros_per_second)
        self._tree = _Side()
        self._rival = _Side()
        self._first_value = math.inf  # of the first plan that has been seen here
        self._started = time.perf_counter()
        self._waited = 0.0  # for the rival
        self._due = first_turn
        self._next_look = 0.0

    def __call__(self) -> None:
        race = self._race
        if race.is_in_turn:
            self._attend()
        seconds = time.perf_counter() - self._started - self._waited
        if race.is_in_turn or seconds < self._due or race.has_failed:
            return
        if race.seconds and race.is_over:  # the tree may have suppressed the error with which the rival has ended
            raise RivalHasEnded
        self._due = seconds + race.seconds_of_turn / 4
        self._note_tree(seconds)
        if self._progress.cores.usable > 1:
            self._begin_turn_beside()
            return
        while not race.has_failed and self._is_rivals_turn():
            began = time.perf_counter()
            race.take_turn(may_try_here=self._is_doubted)
            self._waited += time.perf_counter() - began
            self._note_rival()

    @property
    def rival_leads(self) -> bool:
        tree = self._tree
        rival = self._rival
        if not tree.has_bound:
            return self._is_doubted or rival.has_bound
        if not rival.has_bound:
            return self._is_doubted and not self._is_tree_closing and rival.seconds < self._overdue
        value = self._progress.value
        if value == math.inf:
            return rival.bound.now > tree.bound.now
        ahead = max(tree.seconds, rival.seconds)
        return rival.forecast(value, ahead) < tree.forecast(value, ahead)

    @property
    def _is_tree_closing(self) -> bool:
        value = self._progress.value
        return self._tree.has_bound and value < math.inf and self._tree.shrinkage(value) < self._parameters.closing

    def _is_rivals_turn(self) -> bool:
        """Says whether the rival would still be within its time after half a turn, or the tree has had its own."""
        parameters = self._parameters
        tree = self._tree.seconds
        rival = self._race.seconds + self._race.seconds_of_turn / 2
        if self.rival_leads:
            self._race.allow_first_look()
            return tree >= max(parameters.trailing * rival, min(rival, parameters.opening))
        due = parameters.trailing * tree
        if self._is_doubted:
            due = max(due, min(tree - parameters.opening, parameters.opening))
        if not (self._rival.has_bound or self._is_tree_closing or tree < parameters.opening):
            due = max(due, min(tree, self._overdue))
        return due >= max(rival, self._first_bound)  # with less time, it would show nothing

    def _begin_turn_beside(self) -> None:
        """On cores that the blocks leave, the rival runs all the time. On theirs, it runs only in its turns."""
        cores = self._progress.cores
        spare = cores.usable - cores.for_blocks
        if self._is_rivals_turn() or (spare > 0 and self._tree.seconds >= self._start_beside):
            cores.take("a solver of the whole model", cores.usable)
            self._race.begin_turn_beside(max(spare, 1))

    def _attend(self) -> None:
        if (now := time.perf_counter()) >= self._next_look:
            self._next_look = now + POLL_SECONDS / 4
            self._race.attend()
            if not self._race.is_in_turn:
                self._note_rival()

    def _note_tree(self, seconds: float) -> None:
        value = self._progress.value
        if self._first_value == math.inf:
            self._first_value = value + self._race.gain
        gain = 0.0 if value == math.inf else self._first_value - value - self._race.gain
        self._tree.add(seconds, self._progress.own_bound, gain)

    def _note_rival(self) -> None:
        race = self._race
        self._rival.add(race.seconds, race.bound, race.gain)
        race.hand_in_bound()
        if race.is_over and not race.has_failed:
            raise RivalHasEnded
