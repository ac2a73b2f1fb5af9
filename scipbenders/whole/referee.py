"""Decides, while the tree runs, how much time the whole-model solvers get, and when they take over."""

import math
import time
from bisect import bisect

from scipbenders.base.progress import Progress
from scipbenders.whole.race import TURN, Race

_USUAL_SHARE = 0.05  # of the tree's time
_SHARE_UNDER_DOUBT = 6.0
_NONZEROS_PER_SECOND = 50_000  # what a solver needs for a first bound; a large model takes longer than in proportion
_STALLED = 0.9  # of the gap at half the time
_PATIENCE = 3.0  # seconds before the tree can count as stalled


class HandOver(Exception):
    """Unwinds the tree. It says why."""


class Referee:
    """Called whenever the tree looks at the clock. It goes by seconds: the solvers' work has no common count."""

    def __init__(self, race: Race, progress: Progress, nonzeros: int, doubt: str | None, may_stall: bool) -> None:
        self._race, self._progress, self._doubt, self._may_stall = race, progress, doubt, may_stall
        size = nonzeros / _NONZEROS_PER_SECOND
        self._least_turn = 0.0 if doubt else max(TURN, size, size**2 / 2)
        self._started, self._due = time.perf_counter(), TURN
        self._times, self._gaps = [0.0], [math.inf]

    def __call__(self) -> None:
        race, progress = self._race, self._progress
        if (own := time.perf_counter() - self._started - race.seconds) < self._due:
            return
        self._due = own + TURN / 5
        self._times.append(own)
        self._gaps.append(progress.value - progress.bound)
        while self._share(own) * own >= max(race.seconds + TURN / 2, self._least_turn):
            race.take_turn(may_try_here=bool(self._doubt))
            if race.is_over or self._has_lost(own):
                raise HandOver(self._doubt or "it got further than the tree when they took turns")

    def _share(self, own: float) -> float:
        if self._doubt:
            return _SHARE_UNDER_DOUBT
        return 1.0 if self._is_behind() or self._has_stalled(own) else _USUAL_SHARE

    def _is_behind(self) -> bool:
        return self._race.bound > self._progress.bound

    def _has_lost(self, own: float) -> bool:
        """Without a doubt about its structure, the tree must be behind a solver that has had as much time."""
        if self._doubt:
            return self._race.bound >= self._progress.bound
        return self._is_behind() and self._race.seconds >= own - TURN

    def _has_stalled(self, own: float) -> bool:
        earlier = self._gaps[bisect(self._times, own / 2) - 1]
        return self._may_stall and own > _PATIENCE and not self._gaps[-1] < _STALLED * earlier
