"""What the LPs of a stage say, and the cuts that follow from their multipliers.

The formula is that of `benders/duality.py`. The multipliers of the stage's own cuts mix those into one, whose slope
adds to the costs of the state. Any multipliers give a valid cut, so validity never rests on how they were found.
"""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from scipbenders.model.outcomes import Outcomes
from scipbenders.multistage.future import Future
from scipbenders.util.arrays import Array, finite_or_zero
from scipbenders.util.magnitudes import ENDLESS, FEASIBILITY_TOLERANCE, LP_TOLERANCE, NOISE, ROUNDING
from scipbenders.util.scale import is_noise


class Members(NamedTuple):
    """The LPs of a stage, with a line for each. `moved` is what the incoming state adds to each row."""

    outcomes: Array
    states: Array
    moved: Array
    cost: Array
    lower: Array
    upper: Array
    row_lower: Array
    row_upper: Array

    @classmethod
    def of(cls, data: Outcomes, states: Array, outcomes: Array) -> "Members":
        return cls(outcomes, states, data.T.times(states, outcomes), *data.vectors(outcomes))

    def take(self, lines: Array | int) -> "Members":
        return Members(*(table[lines] for table in self))


class Solutions(NamedTuple):
    """With a line for each member. `mix` is the sum of the rows of `Future.rows`, each times its multiplier."""

    is_feasible: Array
    y: Array
    duals: Array
    mix: Array
    rays: Array  # of the state, where the LP is unbounded; its y is then any feasible one


class Answers(NamedTuple):
    """With a line for each member. Where no bound is proved, the constant of the cut is minus infinity."""

    is_feasible: Array
    y: Array
    cuts: Array  # on the incoming state; feasibility cuts where it is not feasible
    duals: Array
    reduced: Array  # the reduced costs, where the bounds are random
    rays: Array

    @classmethod
    def joined(cls, parts: Sequence["Answers"], lines: Sequence[Array]) -> "Answers":
        """`lines` says where the lines of each part belong."""
        if len(parts) == 1:
            return parts[0]
        return Answers(*map(np.concatenate, zip(*parts, strict=True))).take(np.argsort(np.concatenate(lines)))

    @classmethod
    def without_cuts(cls, data: Outcomes, state: Array, y: Array) -> "Answers":
        """For feasible solutions that no LP has found just now."""
        count = len(y)
        height, incoming = data.T.shared.shape
        cuts = np.column_stack((np.full(count, -np.inf), np.zeros((count, incoming))))
        reduced = np.zeros((count, y.shape[1] if data.has_random_bounds else 0))
        return cls(np.ones(count, bool), y, cuts, np.zeros((count, height)), reduced, np.zeros((count, len(state))))

    def take(self, lines: Array) -> "Answers":
        return Answers(*(table[lines] for table in self))


def answers_from(data: Outcomes, state: Array, future: Future, members: Members, found: Solutions) -> Answers:
    """`state` are the columns that the stage passes on. For a feasibility cut, the costs count as zero."""
    y, is_feasible = _without_noise(data, members, found.y), found.is_feasible
    sides = np.where(found.duals > 0, members.row_lower, members.row_upper)
    of_theta = found.mix[:, -2] * is_feasible  # the multipliers of the optimality cuts must sum to one
    duals, mix = found.duals * np.isfinite(sides), found.mix / np.where(of_theta > 0, of_theta, 1.0)[:, None]
    reduced = members.cost * is_feasible[:, None] - data.W.transposed.times(duals, members.outcomes)
    reduced[:, state] -= mix[:, :-2]
    ends = np.where(reduced > 0, members.lower, members.upper)
    ends = np.where(is_endless := np.abs(ends) > ENDLESS, y, ends)
    constants = np.einsum("ij,ij->i", duals, finite_or_zero(sides)) + np.einsum("ij,ij->i", reduced, ends) + mix[:, -1]

    # A reduced cost that needs a missing bound proves nothing, unless it is mere noise.
    term_sizes = data.W.transposed.sizes.times(np.abs(duals), members.outcomes)
    term_sizes[:, state] += np.abs(mix[:, :-2])
    # A stage is not scaled, so a column with tiny entries is judged as if it were counted in larger units.
    units = np.minimum(data.W.column_sizes, 1.0)
    is_zero = is_noise(reduced / units, term_sizes / units)
    if not is_feasible.all():  # in a proof of infeasibility, no cost says what is small
        is_zero[~is_feasible] = (np.abs(reduced) <= NOISE * term_sizes + ROUNDING * units)[~is_feasible]
    lacks_bound = (is_endless & ~is_zero).any(axis=1)
    lacks_theta = is_feasible & (of_theta <= 0) & (len(future.optimality) > 0)
    constants[lacks_theta | lacks_bound] = -np.inf
    cuts = np.column_stack((constants, -data.T.transposed.times(duals, members.outcomes)))
    return Answers(is_feasible, y, cuts, duals, reduced if data.has_random_bounds else reduced[:, :0], found.rays)


def _without_noise(data: Outcomes, members: Members, y: Array) -> Array:
    """Puts a value that all but rests at its cheaper bound on that bound, since a penalty would multiply the rest."""
    y = np.minimum(np.maximum(y, members.lower), members.upper)
    cheaper = np.where(members.cost > 0, members.lower, members.upper)
    rests = (np.abs(y - cheaper) * data.W.column_sizes <= LP_TOLERANCE) & (np.abs(y - cheaper) <= LP_TOLERANCE)
    return np.where(rests, cheaper, y)


def satisfy_rows(data: Outcomes, members: Members, y: Array) -> Array:
    """For each line, within the tolerance of every other check."""
    own = data.W.times(y, members.outcomes)
    excess = np.maximum(members.row_lower - members.moved - own, own + members.moved - members.row_upper)
    lost = ROUNDING * (data.W.sizes.times(np.abs(y), members.outcomes) + np.abs(members.moved))
    return (excess <= FEASIBILITY_TOLERANCE * np.maximum(1.0, np.abs(own)) + lost).all(axis=1)
