"""The cut pool: cuts with their ages, and a rule that selects those that stay."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import TypeAlias

import numpy as np

from scipbenders.benders.cuts import Cuts
from scipbenders.util.arrays import Array, first_of_each, row_lengths

Selection: TypeAlias = Callable[["CutPool"], Array]  # returns a mask of the cuts that stay


class CutPool:
    """Keeps cuts in the order in which they came, as sparse rows and with their multipliers.

    A cut's age is the number of calls of `advance` since it was added or last used. New cuts wait in a short list,
    which joins the long one only when all cuts are asked for, since that copies them.

    `numbers` counts the cuts as they come. A cut keeps its number while others are dropped.
    """

    def __init__(self, width: int, select: Selection) -> None:
        self.select = select
        self._none = Cuts.none(width)
        self._old = self._none
        self._new = self._none
        self._last_use = np.zeros(0)
        self._now = 0
        self.numbers = np.zeros(0, int)
        self._next_number = 0

    @property
    def cuts(self) -> Cuts:
        self._old = Cuts.joined([self._old, self._new])
        self._new = self._none
        return self._old

    @property
    def ages(self) -> Array:
        """That of a cut that was added for good is minus infinity."""
        return self._now - self._last_use

    def add(self, cuts: Cuts, for_good: bool = False) -> None:
        self._new = Cuts.joined([self._new, cuts])
        self._last_use = np.concatenate((self._last_use, np.full(len(cuts), np.inf if for_good else self._now)))
        self.numbers = np.concatenate((self.numbers, self._next_number + np.arange(len(cuts))))
        self._next_number += len(cuts)

    def advance(self) -> None:
        self._now += 1

    def mark_used(self, rows: Array) -> None:
        """`rows` are positions in the pool, or a mask."""
        self._last_use[rows] = np.maximum(self._last_use[rows], self._now)

    def highest(self, x: Array) -> Cuts:
        """Returns for each θ the optimality cut that is highest at x, and the feasibility cut that is.

        They count as used.
        """
        old, new = self._old, self._new
        kinds = np.concatenate([np.where(part.feasibility, 0, part.theta + 1) for part in (old, new)])
        heights = np.concatenate((old.at(x), new.at(x)))
        tops = np.full(kinds.max(initial=0) + 1, -np.inf)
        np.maximum.at(tops, kinds, heights)
        rows = np.flatnonzero(heights == tops[kinds])
        rows = rows[first_of_each(kinds[rows])]
        self.mark_used(rows)
        return Cuts.joined([old.take(rows[rows < len(old)]), new.take(rows[rows >= len(old)] - len(old))])

    def strengthen(self, strengthened: Callable[[Cuts], Cuts]) -> None:
        """Replaces each cut by one that is at least as strong."""
        self._old = strengthened(self.cuts)

    def purge(self) -> None:
        """Drops the cuts that the rule does not select."""
        self.keep(self.select(self))

    def keep(self, mask: Array) -> None:
        self._old = self.cuts.where(mask)
        self._last_use = self._last_use[mask]
        self.numbers = self.numbers[mask]


@dataclass(frozen=True)
class RecentlyUsed:
    """Selects the most recently used cuts that fit into `room` numbers, and all that were added for good."""

    room: int

    def __call__(self, pool: CutPool) -> Array:
        ages = pool.ages
        order = np.argsort(ages, kind="stable")
        sizes = row_lengths(pool.cuts.gradient) + 1
        selected = ages == -np.inf
        selected[order] |= np.cumsum(sizes[order]) <= self.room
        return selected


@dataclass(frozen=True)
class Newest:
    """Selects the last cuts that fit into so many nonzeros, whether they were used or not."""

    nonzeros: int

    def __call__(self, pool: CutPool) -> Array:
        gradient = pool.cuts.gradient
        return gradient.nnz - gradient.indptr[:-1] <= self.nonzeros


@dataclass(frozen=True)
class UpToAge:
    """Selects the cuts that are no older than this."""

    age: int

    def __call__(self, pool: CutPool) -> Array:
        return pool.ages <= self.age


class LevelOne:
    """Selects the optimality cuts that are the highest at some trial point, and all feasibility cuts.

    This is the level 1 selection of de Matos, Philpott and Finardi (2015), for a pool with one θ. Each point is kept
    with the height and the number of its highest cut, so a cut is compared only once at each point.
    """

    def __init__(self, points: Array, heights: Array, owners: Array) -> None:
        self.points = points
        self.heights = heights
        self.owners = owners
        self._new_points = points[:0]
        self._last_compared = owners.max(initial=-1)

    def add_points(self, points: Array) -> None:
        self._new_points = np.concatenate((self._new_points, points))

    def __call__(self, pool: CutPool) -> Array:
        cuts, numbers = pool.cuts, pool.numbers
        is_new = ~cuts.feasibility & (numbers > self._last_compared)
        if is_new.any():
            heights, owners = _highest_at(self.points, cuts.where(is_new), numbers[is_new])
            self.owners = np.where(heights > self.heights, owners, self.owners)
            self.heights = np.maximum(heights, self.heights)
            self._last_compared = numbers[-1]
        if len(self._new_points):
            heights, owners = _highest_at(self._new_points, cuts.where(~cuts.feasibility), numbers[~cuts.feasibility])
            self.points = np.concatenate((self.points, self._new_points))
            self.heights = np.concatenate((self.heights, heights))
            self.owners = np.concatenate((self.owners, owners))
            self._new_points = self.points[:0]
        selected = cuts.feasibility.copy()
        selected[numbers.searchsorted(self.owners)] = True
        return selected


def _highest_at(points: Array, cuts: Cuts, numbers: Array) -> tuple[Array, Array]:
    """Returns for each point the height and the number of the highest cut."""
    heights = cuts.constant[:, None] + cuts.gradient @ points.T
    return heights.max(axis=0), numbers[heights.argmax(axis=0)]
