"""Cuts that know the integer columns of a stage.

For any slope π, let the stage choose its own copy z of the incoming state: L(π) = min cost − π'z. Then θ >= L(π) + π'x.
"""

from collections import defaultdict, deque

import numpy as np
import scipy.sparse as sp

from scipbenders.model.policy_graph import Node, StateSpace
from scipbenders.model.problem import Problem
from scipbenders.multistage.answers import Members
from scipbenders.multistage.cost_to_go import CutRows, each_at
from scipbenders.multistage.free_state import with_free_state
from scipbenders.multistage.integer.mips import Mips
from scipbenders.multistage.stage import StageSolver
from scipbenders.solvers import load_lp
from scipbenders.util.arrays import Array, finite_or_zero
from scipbenders.util.clock import Clock
from scipbenders.util.magnitudes import LP_NOISE
from scipbenders.util.options import Options

_MOST_STEPS = 8  # for one Lagrangian cut; each solves a MIP
_MOST_POINTS = 100  # that are remembered for each outcome
_PULL = 0.01  # of the way to the farthest point; a slope moves only if that raises the cut by so much for each unit


class LagrangianCuts:
    """Remembers the points that the stage has chosen: the copy z, the outgoing state, and its own cost.

    They stay feasible as the stage gains optimality cuts, and so describe L from above with no further MIP.
    """

    def __init__(self, node: Node, space: StateSpace, factor: float, options: Options, clock: Clock) -> None:
        self._node = with_free_state(node, space)
        self._lps = StageSolver(self._node, factor, options, clock)
        self._mips = Mips(self._node, self._lps, options, clock)
        self._width = len(space.lower)
        self._clock = clock
        self._points = defaultdict[int, deque[Array]](lambda: deque(maxlen=_MOST_POINTS))

    def least(self, cuts: CutRows, outcomes: Array, slopes: Array) -> Array:
        """Returns a proved lower bound on L for each outcome and slope. It is infinite if no state has a solution."""
        members = self._lps.members(np.zeros((len(outcomes), 0)), outcomes)
        priced = members.cost.copy()
        priced[:, : self._width] = -slopes
        answers = self._mips.solve(cuts, members._replace(cost=priced))
        own_costs = np.einsum("ij,ij->i", members.cost, answers.y)
        points = np.column_stack((answers.y[:, : self._width], answers.y[:, self._node.state], own_costs))
        for line in np.flatnonzero(answers.is_feasible):
            self._points[outcomes[line]].append(points[line])
        return np.where(answers.is_feasible, answers.cuts[:, 0], np.inf)

    def ascend(self, cuts: CutRows, members: Members, table: Array, targets: Array) -> Array:
        """Returns cuts that are at least as high at the members' states, by a cutting-plane method on their slopes.

        No cut can pass its target, which is the stage's value at that state.
        """
        table = table.copy()
        first_slopes = table[:, 1:].copy()
        waiting = np.arange(len(table))
        for _ in range(_MOST_STEPS):
            enough = each_at(table, members.states) + LP_NOISE * (np.abs(targets) + 1)
            trials = {}
            for line in waiting[enough[waiting] < targets[waiting]].tolist():
                points = self._points_of(members.outcomes[line], cuts)
                slope, promise = self._best_slope(*points, members.states[line], first_slopes[line], targets[line])
                if promise > enough[line]:
                    trials[line] = slope
            if not trials:
                break

            lines = np.array(list(trials))
            slopes = np.array(list(trials.values()))
            tried = np.column_stack((self.least(cuts, members.outcomes[lines], slopes), slopes))
            is_bounded = np.isfinite(tried[:, 0])
            is_higher = is_bounded & (each_at(tried, members.states[lines]) > enough[lines])
            table[lines[is_higher]] = tried[is_higher]
            waiting = lines[is_bounded]
        return table

    def _points_of(self, outcome: int, cuts: CutRows) -> tuple[Array, Array]:
        """Returns the copies that the stage has chosen in this outcome, and what each costs with its present θ."""
        points = np.reshape(self._points[outcome], (-1, self._width + len(self._node.state) + 1))
        outgoing = points[:, self._width : -1]
        is_allowed = cuts.violation(outgoing) <= LP_NOISE
        costs = points[:, -1] + finite_or_zero(cuts.at(outgoing))
        return points[is_allowed, : self._width], costs[is_allowed]

    def _best_slope(self, copies: Array, costs: Array, x: Array, first: Array, target: float) -> tuple[Array, float]:
        """Returns the slope whose cut the points allow to be highest at x, and that height.

        Of such slopes it takes the nearest to the first, since a steep cut says little of other states.
        """
        steps = x - copies
        pull = _PULL * np.abs(steps).max(axis=0, initial=0.0) / max(self._width, 1) + LP_NOISE
        # The columns are the rise and the fall of each part of the slope, and the height.
        model = Problem(
            np.r_[pull, pull, -1.0],
            constraints=(sp.csr_array(np.c_[-steps, steps, np.ones(len(steps))]), -np.inf, costs + steps @ first),
            bounds=(np.r_[np.zeros(2 * len(x)), -np.inf], np.r_[np.full(2 * len(x), np.inf), target]),
        )
        lp = load_lp(model, "scip", self._clock)
        if not lp.try_to_solve():
            return first, -np.inf
        rise, fall = np.split(lp.primal()[:-1], 2)
        return first + rise - fall, float(lp.primal()[-1])
