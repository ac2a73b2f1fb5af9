"""Rounds the LP solutions of many members, and improves them all at once by a tabu search (Glover 1989).

A move raises or lowers one integer column by one, or passes a unit between two columns of a choice: an equation
such as y1 + y2 + y3 = 1. The continuous columns stay as they are, apart from the slacks. Nothing here is trusted, so
the caller checks each point.
"""

from dataclasses import dataclass, fields

import numpy as np
import scipy.sparse as sp

from scipbenders.structure.family import Family, Snapshot, of
from scipbenders.subproblems.integer.soft_rows import SoftRows
from scipbenders.util import work
from scipbenders.util.arrays import Array, row_lengths, take_rows
from scipbenders.util.clock import Clock
from scipbenders.util.magnitudes import LARGEST_TABLE, LP_NOISE, NOISE, SMALL_TABLE, TINY, WIDE_SPAN

_TENURE = 2, 6  # the range of the number of steps for which a column may not move back
_PRICE_STEP = 4.0  # the factor by which the price of a row rises while it is violated, and falls while it holds
_NO_CHOICE = -1


class TabuSearch:
    """Holds what is the same at every x, and counts its `work`."""

    def __init__(self, family: Family, soft_rows: SoftRows, clock: Clock) -> None:
        self._family = family
        self._soft_rows = soft_rows
        self._clock = clock
        self._choice = _choices(family)
        self._random = np.random.default_rng(0)
        self.work = 0.0

    def rounded(self, y: Array) -> Array:
        """Rounds each line of y. Within a choice the error is carried from column to column, which keeps its sum."""
        whole = np.where(self._family.integer, np.round(y), y)
        chosen = np.flatnonzero(self._choice != _NO_CHOICE)
        chosen = chosen[np.argsort(self._choice[chosen], kind="stable")]
        whole[:, chosen] = np.diff(np.round(np.cumsum(y[:, chosen], axis=1) + LP_NOISE), axis=1, prepend=0.0)
        return whole

    def improved(
        self, y: Array, members: Array, snapshot: Snapshot, bounds: Array, columns: Array, patience: float
    ) -> Array:
        """Returns the best point that each member reaches from its line of y, by moves of the columns in the mask.

        A member stops at its lower bound, or once it has spent the work `patience` without a gain.
        """
        moves = _Moves(self._family, self._choice, np.flatnonzero(columns & self._family.integer))
        y = y.copy()
        if moves.effects.nnz:
            parts = min(len(members), len(members) * moves.effects.nnz // LARGEST_TABLE + 1)
            for lines in np.array_split(np.arange(len(members)), parts):
                walk = self._walk_from(y[lines], members[lines], snapshot, bounds[lines], moves)
                y[np.ix_(lines, moves.columns)] = self._best_of(walk, moves, patience)
        return self._soft_rows.with_least_slack(y, snapshot.take(members))

    def _walk_from(self, y: Array, members: Array, snapshot: Snapshot, bounds: Array, moves: "_Moves") -> "_Walk":
        def of_columns(array: Array) -> Array:
            return np.broadcast_to(of(array, members), y.shape)[:, moves.columns]

        def of_rows(array: Array) -> Array:
            return np.broadcast_to(of(array, members), (len(y), array.shape[1]))[:, moves.rows].copy()

        soft_rows = self._soft_rows
        y = soft_rows.with_least_slack(y, snapshot.take(members))
        walk = _Walk(
            line=np.arange(len(y)),
            y=y[:, moves.columns],
            cost=of_columns(self._family.cost),
            lower=of_columns(snapshot.lower) - LP_NOISE,
            upper=of_columns(snapshot.upper) + LP_NOISE,
            rises_from=np.zeros((len(y), len(moves.columns)), int),
            falls_from=np.zeros((len(y), len(moves.columns)), int),
            activity=soft_rows.activity(y)[:, moves.rows].copy(),
            row_lower=of_rows(snapshot.row_lower),
            row_upper=of_rows(snapshot.row_upper),
            above=of_rows(soft_rows.above),
            below=of_rows(soft_rows.below),
            price=np.tile(moves.first_price, (len(y), 1)),
            goal=np.zeros(len(y)),
        )
        held = (of(self._family.cost, members) * y).sum(axis=1) - walk.value()[0]
        walk.goal = bounds - held + NOISE * np.abs(bounds)
        return walk

    def _best_of(self, walk: "_Walk", moves: "_Moves", patience: float) -> Array:
        best_y = walk.y.copy()
        best = np.full(len(best_y), np.inf)
        wasted = np.zeros(len(best_y))
        step = 0
        while True:
            self._clock.check()
            value, is_feasible = walk.value()
            gains = is_feasible & (value + NOISE * np.abs(value) < best[walk.line])
            best[walk.line[gains]] = value[gains]
            best_y[walk.line[gains]] = walk.y[gains]
            wasted[walk.line[gains]] = 0.0
            goes_on = (best[walk.line] > walk.goal) & (wasted[walk.line] < patience)
            if not goes_on.any():
                return best_y
            walk = walk.where(goes_on)
            spent = walk.move(moves, step, self._random)
            wasted[walk.line] += spent / len(walk.line)
            self.work += spent
            step += 1


class _Moves:
    """Move k raises column `up[k]` and lowers column `down[k]`, and `effects[k]` is what that does to the `rows`.

    These are positions among the `columns`, and the position after the last stands for no column.
    """

    def __init__(self, family: Family, choice: Array, columns: Array) -> None:
        self.columns = columns
        choice = choice[columns]
        alone, chosen = np.flatnonzero(choice == _NO_CHOICE), np.flatnonzero(choice != _NO_CHOICE)
        shape = len(columns), family.W.shape[0]
        belongs = sp.csr_array((np.ones(len(chosen)), (chosen, choice[chosen])), shape=shape)
        first, second = (belongs @ belongs.T).nonzero()
        none = np.full(len(alone), len(columns))
        self.up = np.r_[first[first != second], alone, none]
        self.down = np.r_[second[first != second], none, alone]
        entries = sp.vstack([family.transposed[columns], sp.csr_array((1, shape[1]))], format="csr")
        effects = entries[self.up] - entries[self.down]
        self.rows = np.unique(effects.indices)
        self.effects = effects[:, self.rows]

        # At first, a unit of a row is priced at what its columns cost for each unit that they take.
        sizes = abs(entries[:-1][:, self.rows]).T
        costs = np.abs(family.cost[:, columns]).mean(axis=0)
        self.first_price = np.maximum(sizes.sign() @ costs, NOISE) / np.maximum(sizes.sum(axis=1), TINY)


@dataclass
class _Walk:
    """The members that are still searching, with a line for each in every array."""

    line: Array  # among those that began
    y: Array
    cost: Array
    lower: Array
    upper: Array
    rises_from: Array  # the first step at which a column may rise again
    falls_from: Array
    activity: Array
    row_lower: Array
    row_upper: Array
    above: Array  # the true prices of passing a side
    below: Array
    price: Array  # what the search pays instead, if that is less, so that it can cross infeasible ground
    goal: Array

    def where(self, keep: Array) -> "_Walk":
        return self if keep.all() else _Walk(*(getattr(self, field.name)[keep] for field in fields(self)))

    def excess(self) -> Array:
        """Returns by how much each row passes its upper side, or as a negative number its lower side."""
        excess = self.activity - np.clip(self.activity, self.row_lower, self.row_upper)
        return np.where(np.abs(excess) > NOISE, excess, 0.0)

    def value(self) -> tuple[Array, Array]:
        """Returns the cost of each point with its slacks, and whether those make it feasible."""
        excess = self.excess()
        paid = np.abs(excess) * np.where(excess > 0, self.above, np.where(excess < 0, self.below, 0.0))
        is_allowed = np.isfinite(paid)
        return (self.cost * self.y).sum(axis=1) + paid.sum(axis=1, where=is_allowed), is_allowed.all(axis=1)

    def move(self, moves: _Moves, step: int, random: np.random.Generator) -> float:
        """Each member makes its best move that is not tabu, even if that is for the worse. Returns the work."""
        count, width = self.y.shape
        always = np.ones((count, 1), bool)
        can_rise = np.hstack([(self.y + 1 <= self.upper) & (self.rises_from <= step), always])
        can_fall = np.hstack([(self.y - 1 >= self.lower) & (self.falls_from <= step), always])
        members, allowed = (can_rise[:, moves.up] & can_fall[:, moves.down]).nonzero()
        changes = np.full((count, len(moves.up)), np.inf)
        changes[members, allowed], entries = self._changes(moves, members, allowed)
        members = np.flatnonzero(np.isfinite(changes.min(axis=1)))
        made = changes.argmin(axis=1)[members]

        self.activity[members] += take_rows(moves.effects, made).toarray()
        for columns, direction, way_back in ((moves.up, 1, self.falls_from), (moves.down, -1, self.rises_from)):
            is_real = columns[made] < width
            moved = members[is_real], columns[made][is_real]
            self.y[moved] += direction
            way_back[moved] = step + 1 + random.integers(*_TENURE, is_real.sum())
        self.price *= np.where(self.excess() == 0, 1 / _PRICE_STEP, _PRICE_STEP)
        self.price = np.clip(self.price, moves.first_price, moves.first_price * WIDE_SPAN)
        return work.array_operations(2 * entries + changes.size / 4 + self.y.size + self.activity.size)

    def _changes(self, moves: _Moves, members: Array, chosen: Array) -> tuple[Array, int]:
        """Returns what each of these moves would cost its member at the search's prices, and the entries looked at."""
        above, below = np.minimum(self.above, self.price), np.minimum(self.below, self.price)
        effects = take_rows(moves.effects, chosen)
        owner = np.arange(len(chosen)).repeat(row_lengths(effects))
        at = members[owner] * len(moves.rows) + effects.indices
        over, under = self.activity - self.row_upper, self.row_lower - self.activity
        before = above * np.maximum(over, 0.0) + below * np.maximum(under, 0.0)
        after = above.take(at) * np.maximum(over.take(at) + effects.data, 0.0)
        after += below.take(at) * np.maximum(under.take(at) - effects.data, 0.0)
        cost = np.hstack([self.cost, np.zeros((len(self.cost), 1))])
        of_columns = cost[members, moves.up[chosen]] - cost[members, moves.down[chosen]]
        return of_columns + np.bincount(owner, after - before.take(at), len(chosen)), len(at)


def _choices(family: Family) -> Array:
    """Returns for each column the row of its choice: an equation of integer columns that all have one coefficient."""
    W = family.W
    choice = np.full(W.shape[1], _NO_CHOICE)
    is_short = (row_lengths(W) > 1) & (row_lengths(W) ** 2 <= SMALL_TABLE)  # each pair of columns becomes a move
    for row in np.flatnonzero((family.row_lower == family.row_upper).all(axis=0) & is_short).tolist():
        entries = slice(*W.indptr[row : row + 2])
        columns = W.indices[entries]
        is_new = (choice[columns] == _NO_CHOICE).all()
        if is_new and family.integer[columns].all() and np.ptp(W.data[entries]) == 0:
            choice[columns] = row
    return choice
