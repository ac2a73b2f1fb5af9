"""The cuts that stand for all that follows a node."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from scipbenders.util.arrays import Array, product
from scipbenders.util.magnitudes import LAST_DIGITS, LP_TOLERANCE, NOISE, TINY

_AT_ONCE = 256  # cuts; those that follow are then often no longer violated
_LARGEST_SIDE = 1e4


@dataclass(frozen=True, eq=False)
class Future:
    """A cut is a line (constant, slope). `θ >= constant + slope @ state`, with θ = 0 for a feasibility cut.

    Of the optimality cuts it keeps those that are the highest at some state where a cut was made: the level 1 selection
    of de Matos, Philpott and Finardi (2015).
    """

    optimality: Array
    feasibility: Array
    trials: Array  # a line for each such state: the height of the highest cut, its number, and the state

    @classmethod
    def unknown(cls, width: int) -> "Future":
        return cls(np.zeros((0, 1 + width)), np.zeros((0, 1 + width)), np.zeros((0, 2 + width)))

    def __getstate__(self) -> dict[str, Array]:
        return {"optimality": self.optimality, "feasibility": self.feasibility, "trials": self.trials}

    def scaled(self, factor: float) -> "Future":
        """The same cuts, with all costs multiplied by the factor."""
        trials = self.trials.copy()
        trials[:, 0] *= factor
        return Future(factor * self.optimality, self.feasibility, trials)

    def at(self, states: Array) -> Array:
        return heights(self.optimality, states).max(axis=0, initial=-np.inf)

    def with_optimality(self, cuts: Array, states: Array) -> "Future":
        """Each cut was made at the state in its line, and is dropped unless it gains something there."""
        future, values = self, each_at(cuts, states)
        noise = NOISE * np.abs(values) + 10 * LAST_DIGITS * each_at(np.abs(cuts), np.abs(states)) + 10 * LP_TOLERANCE
        while len(gaining := np.flatnonzero(values > future.at(states) + noise)):
            chosen = gaining[:: -(-len(gaining) // _AT_ONCE)]
            future, rest = future._selected(cuts[chosen], states[chosen]), np.setdiff1d(gaining, chosen)
            cuts, states, values, noise = cuts[rest], states[rest], values[rest], noise[rest]
        return future

    def _selected(self, new: Array, states: Array) -> "Future":
        cuts, (tops, owners) = np.r_[self.optimality, new], self.trials[:, :2].T
        at_old, at_new = heights(new, self.trials[:, 2:]), heights(cuts, states)
        owners = np.where(at_old.max(axis=0) > tops, len(self.optimality) + at_old.argmax(axis=0), owners)
        kept, owners = np.unique(np.r_[owners, at_new.argmax(axis=0)].astype(int), return_inverse=True)
        tops = np.r_[np.maximum(tops, at_old.max(axis=0)), at_new.max(axis=0)]
        return Future(cuts[kept], self.feasibility, np.c_[tops, owners, np.r_[self.trials[:, 2:], states]])

    def with_feasibility(self, cuts: Array, states: Array) -> "Future":
        """The deepest come first, and make others needless that would cut off the same states."""
        depths, new = each_at(cuts, states), self.feasibility
        for k in np.argsort(-depths):
            if heights(new, states[[k]]).max(initial=0.0) < depths[k] / 2:
                new = np.r_[new, cuts[[k]]]
        return self if new is self.feasibility else Future(self.optimality, new, self.trials)

    @cached_property
    def cuts_alone(self) -> "Future":
        """All that an LP needs. The trials are many more than the cuts, so no worker is sent them."""
        return Future(self.optimality, self.feasibility, self.trials[:0])

    @cached_property
    def rows(self) -> Array:
        """All cuts as rows of an LP: the coefficients of the state and of θ, and then the lower side."""
        cuts, count = np.r_[self.optimality, self.feasibility], len(self.optimality)
        is_optimality, steepest = np.arange(len(cuts)) < count, np.abs(cuts[:, 1:]).max(axis=1, initial=0.0)
        sizes = np.where(is_optimality, np.maximum(steepest, 1.0), np.clip(steepest, TINY, 1.0))
        return (
            np.c_[-cuts[:, 1:], is_optimality, cuts[:, 0]]
            / np.maximum(sizes, np.abs(cuts[:, 0]) / _LARGEST_SIDE)[:, None]
        )


def heights(cuts: Array, states: Array) -> Array:
    """Of each cut (a row) at each state (a column)."""
    return cuts[:, 0, None] + product(states, cuts[:, 1:].T).T


def violations(rows: Array, points: Array) -> Array:
    """Of each row of `Future.rows` (a column) at each state with its θ (a row), beyond what an LP solver may leave."""
    return rows[:, -1] - product(points, rows[:, :-1].T) - 2 * LP_TOLERANCE


def each_at(cuts: Array, states: Array) -> Array:
    return cuts[:, 0] + np.einsum("ij,ij->i", cuts[:, 1:], states)
