"""The pool of all cuts of a search. The tree takes its known cuts from here, and a checkpoint saves it."""

import math
from collections import deque

import numpy as np

from scipbenders.benders.cuts import Cuts, Origin
from scipbenders.benders.pool import CutPool, RecentlyUsed
from scipbenders.util.arrays import Array
from scipbenders.util.magnitudes import LARGEST_TABLE

_ROOM_FOR_MULTIPLIERS = 2 * LARGEST_TABLE
_ROOM_FOR_NEEDED = 8 * LARGEST_TABLE


class CutStore(CutPool):
    """A pool that knows which blocks each θ stands for, and that keeps its own size within a limit."""

    select: RecentlyUsed

    def __init__(self, theta_of_block: Array, width: int) -> None:
        super().__init__(width, RecentlyUsed(room=LARGEST_TABLE))
        self.theta_of_block = theta_of_block
        self.is_inherited = False  # it starts with the cuts of a whole search, of the model before an edit
        self.needs_multipliers = False  # of every cut in use, for the duals of an LP
        self.in_use = Cuts.none(width)  # the cuts of the master's LP, when it last proved a bound
        self._added = 0  # numbers, since the last purge
        self._origins: deque[Origin] = deque()
        self._multipliers = 0

    def add(self, cuts: Cuts, for_good: bool = False) -> None:
        """The cuts that settled the root are kept for good, since the later ones need not bound the master.

        An addition copies the new cuts, and a purge copies all. Their costs are balanced if a purge comes once the new
        cuts have the geometric mean of the two sizes.
        """
        self.advance()
        super().add(cuts, for_good)
        size = cuts.gradient.nnz + len(cuts)
        self._added += size
        if for_good or self._added > math.sqrt(self.select.room * size):
            self.purge()

    def keep(self, mask: Array) -> None:
        super().keep(mask)
        self._added = 0

    def limit_multipliers(self, fresh: Cuts) -> None:
        """Multipliers are far longer than cuts, so the oldest are forgotten once they fill some tens of megabytes.

        Where they are needed, there is more room, those of the cuts in use stay, and a cut goes with its multipliers.
        """
        for origin in set(fresh.origin):
            self._origins.append(origin)
            self._multipliers += origin.size + 1
        room = _ROOM_FOR_NEEDED if self.needs_multipliers else _ROOM_FOR_MULTIPLIERS
        if self._multipliers <= room:
            return

        needed = {*fresh.origin, *(self.in_use.origin if self.needs_multipliers else ())}
        passed = []
        while self._multipliers > room and self._origins:
            oldest = self._origins.popleft()
            if oldest in needed:
                passed.append(oldest)
            else:
                oldest.look_up = None
                self._multipliers -= oldest.size + 1
        self._origins.extendleft(reversed(passed))
        if self.needs_multipliers:
            self.keep(_have_multipliers(self.cuts))

    def with_multipliers(self) -> Cuts:
        """Returns the cuts in use and the stored ones, as far as their multipliers are known. Some may come twice."""
        cuts = Cuts.joined([self.cuts, self.in_use])
        return cuts.where(_have_multipliers(cuts))

    def regroup(self, groups: Array) -> None:
        """The cuts of the former θ no longer fit the master."""
        self.theta_of_block = groups[self.theta_of_block]
        self.keep(np.zeros(len(self.ages), bool))
        self.in_use = self.cuts


def _have_multipliers(cuts: Cuts) -> Array:
    return np.array([origin.look_up is not None for origin in cuts.origin], bool)
