"""The LPs of a stage at many states and outcomes, and what they say, as tables with a line for each."""

from collections.abc import Sequence
from enum import Enum, auto
from typing import NamedTuple

import numpy as np

from scipbenders.model.outcomes import Outcomes
from scipbenders.model.policy_graph import Node
from scipbenders.model.problem import row_tolerance
from scipbenders.multistage.cost_to_go import CutRows
from scipbenders.multistage.families import summed_into
from scipbenders.util.arrays import Array
from scipbenders.util.magnitudes import FEASIBILITY_TOLERANCE


class Purpose(Enum):
    """What a stage is solved for."""

    VALUE = auto()  # any optimal solution, with its plain cut
    DECISION = auto()  # of several equally good states, always the same one
    RULE = auto()  # the cut that a cut rule chooses
    # In a stage with integer columns, whose value gives no cut:
    PLAIN_CUT = auto()
    STRENGTHENED_CUT = auto()
    LAGRANGIAN_CUT = auto()


class Members(NamedTuple):
    """The data of the LPs. `moved` is what the incoming state adds to each row."""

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

    def take(self, lines: Array) -> "Members":
        return Members(*(table[lines] for table in self))


class Solutions(NamedTuple):
    """What the LP solver says. Where an LP is infeasible, the multipliers are the proof."""

    is_feasible: Array
    is_unbounded: Array
    y: Array
    duals: Array
    cut_duals: Array  # the multipliers of the stage's own cuts
    rays: Array  # of the state, where the LP is unbounded; its y is then any feasible one

    @classmethod
    def blank(cls, count: int, height: int, width: int, cuts: CutRows) -> "Solutions":
        widths = width, height, len(cuts), cuts.table.shape[1] - 1
        return cls(np.ones(count, bool), np.zeros(count, bool), *(np.zeros((count, own)) for own in widths))


class Answers(NamedTuple):
    """Checked solutions with their cuts. Where no bound is proved, the constant of the cut is minus infinity."""

    is_feasible: Array
    y: Array
    cuts: Array  # on the incoming state; feasibility cuts where it is not feasible
    duals: Array  # of the stage's rows
    state_costs: Array  # what the stage's own cuts, with their multipliers, add to the costs of the outgoing state
    rays: Array

    @classmethod
    def joined(cls, parts: Sequence["Answers"], lines: Sequence[Array]) -> "Answers":
        """`lines` says where the lines of each part belong."""
        if len(parts) == 1:
            return parts[0]
        return Answers(*map(np.concatenate, zip(*parts, strict=True))).take(np.argsort(np.concatenate(lines)))

    @classmethod
    def without_cuts(cls, node: Node, y: Array) -> "Answers":
        """For feasible solutions that no LP has found just now."""
        count = len(y)
        height, incoming = node.outcomes.T.shared.shape
        cuts = np.column_stack((np.full(count, -np.inf), np.zeros((count, incoming))))
        zeros = (np.zeros((count, width)) for width in (height, len(node.state), len(node.state)))
        return cls(np.ones(count, bool), y, cuts, *zeros)

    def refuse(self, lines: Array | int, cuts: Array | None = None) -> None:
        """Marks these lines as infeasible by integrality, for which any row may be to blame.

        Without feasibility cuts of their own, they get the cut 0 >= 1.
        """
        self.is_feasible[lines] = False
        self.cuts[lines] = np.eye(1, self.cuts.shape[1])[0] if cuts is None else cuts
        self.duals[lines] = 1.0

    def take(self, lines: Array) -> "Answers":
        return Answers(*(table[lines] for table in self))


def on_all_columns(node: Node, of_state: Array) -> Array:
    """Spreads a table with a column for each part of the outgoing state over the columns of the stage.

    One column may be passed on as several parts of the state, and then gets their sum.
    """
    return summed_into(of_state, node.state, len(node.problem.cost))


def satisfy_rows(node: Node, members: Members, y: Array) -> Array:
    """Says for each line whether all rows hold, by the `row_tolerance` of every other check.

    That depends on which columns are integer, which a stage does not know of its incoming state. So the state counts
    as whichever makes the tolerance smaller.
    """
    W, outcomes = node.outcomes.W, members.outcomes
    activity = W.times(y, outcomes) + members.moved
    excess = np.maximum(members.row_lower - activity, activity - members.row_upper)
    if (excess <= FEASIBILITY_TOLERANCE).all():
        return np.ones(len(y), bool)
    continuous = y * ~node.problem.integer
    own = W.times(continuous, outcomes)
    allowed = row_tolerance(
        FEASIBILITY_TOLERANCE,
        continuous_part=np.minimum(np.abs(own), np.abs(own + members.moved)),
        continuous_terms=W.sizes.times(np.abs(continuous), outcomes),
        all_terms=W.sizes.times(np.abs(y), outcomes) + node.outcomes.T.sizes.times(np.abs(members.states), outcomes),
    )
    return (excess <= allowed).all(axis=1)
