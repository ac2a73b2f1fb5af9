"""What the root loop asks of a strategy."""

from typing import Protocol

from scipbenders.oracles.cuts import Cuts
from scipbenders.search.master import Point


class Strategy(Protocol):
    """Chooses where to ask the blocks next. Asking at the LP's own point every time zigzags for ever."""

    forgets: bool  # whether the relaxation may drop the cuts that have long been slack

    def next_cuts(self, point: Point) -> Cuts | None:
        """One round, given the optimum of the relaxation. None when there is no more to gain."""
