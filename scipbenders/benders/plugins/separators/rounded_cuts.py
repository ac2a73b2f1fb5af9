"""Feasibility cuts hold for fractional x too. Mixed-integer rounding makes them far stronger for whole x."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

import numpy as np

from scipbenders.benders.cuts import Cuts, Origin
from scipbenders.benders.pool import CutPool, Newest
from scipbenders.benders.search import Search
from scipbenders.model.rounding import MixedIntegerRounding
from scipbenders.util import work
from scipbenders.util.arrays import Array, row_maxima, row_sums, take_rows
from scipbenders.util.backoff import Backoff
from scipbenders.util.magnitudes import LP_NOISE, NOISE, TINY
from scipbenders.util.options import Technique

_LONGEST_PAUSE = 32  # points, between two questions to sources that have been of no use

Source = Callable[[Array | None], Cuts]  # of inequalities: its first ones, or new ones that are nearly tight at x


@dataclass(frozen=True)
class RoundedCutParameters:
    """How many inequalities are kept, rounded and added."""

    roundings: int = 20  # that are added in all, for each inequality that is known
    most_cuts: int = 20  # in one round
    misses_per_pause: int = 8  # after every so many tries in vain, one more point is skipped between tries
    nonzeros: int = 300_000  # of the inequalities that are kept, which are multiplied by x at every point
    tried_per_cut: int = 4  # inequalities that are rounded, for each cut that may be added
    least_depth: float = 1e-3  # the distance by which a cut must remove x


class RoundedCuts:
    """Keeps inequalities from the blocks and from the sources, and rounds those that are closest to violation."""

    def __init__(self, width: int, sources: Sequence[Source], parameters: RoundedCutParameters) -> None:
        self._parameters = parameters
        self._sources = sources
        self._asking_sources = Backoff(longest_pause=_LONGEST_PAUSE)
        self._pool = CutPool(width, Newest(parameters.nonzeros))
        self._origin = Origin()  # of the cuts that are made here
        self._pause = self._wait = 0
        self._credit = -parameters.roundings * parameters.most_cuts  # SCIP rounds the first few by itself
        for source in sources:
            self._keep(source(None))

    def watch(self, cuts: Cuts) -> Cuts:
        """Sees the cuts of every point, and leaves them as they are."""
        self._keep(cuts.where(cuts.feasibility & (cuts.origin != self._origin)))
        return cuts

    def __call__(self, search: Search, x: Array) -> Cuts:
        """While rounding finds nothing, it is tried less and less often.

        Each inequality pays for a limited number of cuts, since the many roundings of a few only swell the LP.
        """
        if not self._pool.cuts:
            return Cuts.none(len(x))
        is_fractional = not search.master.is_integral(x)
        self._wait -= is_fractional
        rounds = is_fractional and self._wait < 0 < self._credit
        cuts = self._deepest(search, x, rounds)
        if rounds and not cuts and self._asking_sources.is_due():
            have_news = [self._keep(source(x)) for source in self._sources]
            if any(have_news):
                cuts = self._deepest(search, x, rounds)
            self._asking_sources.note(has_succeeded=len(cuts) > 0)
        if rounds:
            self._pause = 0 if cuts else self._pause + 1
            self._wait, self._credit = self._pause // self._parameters.misses_per_pause, self._credit - len(cuts)
            search.work.blocks += work.array_operations(times=8)
        search.progress.counts.techniques[Technique.CUTSETS if self._sources else Technique.ROUNDED_CUTS] += len(cuts)
        return cuts

    def _keep(self, cuts: Cuts) -> bool:
        """Scaled to length one, so that a cut's height is its distance. The oldest make room."""
        if len(cuts):
            self._credit += self._parameters.roundings * len(cuts)
            lengths = np.sqrt(row_sums(cuts.gradient, cuts.gradient.data**2))
            self._pool.add(cuts.scaled(1 / np.maximum(lengths, NOISE)).where(lengths > NOISE))
            self._pool.purge()
        return len(cuts) > 0

    def _deepest(self, search: Search, x: Array, rounds: bool) -> Cuts:
        known, most = self._pool.cuts, self._parameters.most_cuts
        heights = known.at(x)
        count = self._parameters.tried_per_cut * most if rounds else min(most, int((heights > LP_NOISE).sum()))
        if not count:
            return Cuts.none(len(x))
        nearest = np.argsort(-heights, kind="stable")[:count]
        rows, sides = -take_rows(known.gradient, nearest), known.constant[nearest]
        if rounds:
            rounding = MixedIntegerRounding(search.lower, search.upper, search.integer, x)
            rows, sides = rounding.deepest(rows, sides, by_distance=True)
        depth = (sides - rows @ x) / np.sqrt(row_sums(rows, rows.data**2) + TINY)
        deepest = np.argsort(-depth, kind="stable")[: min(most, int((depth > self._parameters.least_depth).sum()))]
        gradient = -take_rows(rows, deepest)
        cuts = Cuts.of(0 * deepest, sides[deepest], gradient, True, self._origin)
        return cuts.scaled(1 / np.maximum(row_maxima(gradient), NOISE))
