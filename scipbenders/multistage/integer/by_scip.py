"""Gives the MIP of a stage to SCIP. It is a Benders master, so it gets the scale and the rows of one."""

import math

import numpy as np
import scipy.sparse as sp

from scipbenders.benders.cut_rows import cut_rows
from scipbenders.benders.cuts import Cuts
from scipbenders.benders.master import SCALE_DRIFT, Master
from scipbenders.model.policy_graph import Node
from scipbenders.model.problem import Problem
from scipbenders.multistage.answers import Answers, Members
from scipbenders.multistage.cost_to_go import CutRows
from scipbenders.multistage.stage import StageSolver
from scipbenders.solvers.blocks import BestPoint
from scipbenders.solvers.mip import Unbounded, solve_mip
from scipbenders.structure.influence import Influence
from scipbenders.util.arrays import Array, finite_or_zero, indicator
from scipbenders.util.clock import Clock
from scipbenders.util.errors import NumericalTrouble
from scipbenders.util.magnitudes import LP_NOISE
from scipbenders.util.options import Options
from scipbenders.util.scale import least_cost

_MOST_SCALES = 6
_COARSER = 64.0  # the last power of two within the drift that a scale may have


class ScipMip:
    """The stage at one state and outcome. SCIP chooses the integer columns, and the stage's LP then the others."""

    def __init__(
        self, node: Node, lps: StageSolver, member: Members, cuts: CutRows, options: Options, clock: Clock
    ) -> None:
        self._node = node
        self._lps = lps
        self._member = member
        self._cut_rows = cuts
        self._options = options
        self._clock = clock
        self._problem = Problem(
            member.cost[0],
            constraints=(
                node.outcomes.W.in_outcome(int(member.outcomes[0])),
                member.row_lower[0] - member.moved[0],
                member.row_upper[0] - member.moved[0],
            ),
            integrality=node.problem.integer,
            bounds=(member.lower[0], member.upper[0]),
        ).normalised()

    def solve(self) -> tuple[Array | None, float]:
        """Returns the best solution, or None if there is none, and the proved bound. The relaxation is feasible."""
        relaxed = self._solve_lp()
        if np.isfinite(relaxed.cuts[0, 0]):
            return self._optimum(self._magnitude(relaxed.y[0]))
        return self._any_solution(), -math.inf  # the cuts do not bound the stage yet, so any solution will do

    def _optimum(self, magnitude: float) -> tuple[Array | None, float]:
        """Returns the best solution and SCIP's bound. `magnitude` is a first guess at the size of the objective.

        The bound counts only at a scale that suits the best solution, so the search is repeated until it has one.
        """
        master, cuts = self._master(), self._cuts(self._cut_rows.optimality)
        best, bound = None, -math.inf
        scales = [master.scale_of(magnitude)]
        while len(scales) <= _MOST_SCALES:
            master.rescale(scales[-1])
            y, scaled_bound = self._search(master.formulation(), master, cuts)
            if y is not None and (best is None or self._value(y) < self._value(best)):
                best = y
            if best is None and (best := self._any_solution()) is None:
                return None, math.inf
            magnitude = self._magnitude(best)
            wanted = master.scale_of(magnitude)
            if 1 / SCALE_DRIFT < master.scale / wanted < SCALE_DRIFT:
                if y is not None:
                    bound = max(bound, master.unscaled(scaled_bound))
                if self._value(best) - bound <= LP_NOISE * magnitude:
                    break
                wanted /= _COARSER  # steep cuts are then flattened less
            if wanted in scales:
                break
            scales.append(wanted)
        assert best is not None
        if bound == -math.inf:
            raise NumericalTrouble("SCIP could not solve a stage at any scale")
        return best, min(bound, self._value(best))

    def _any_solution(self) -> Array | None:
        """Searches without costs and optimality cuts, whose sizes could mislead SCIP. None if there is no solution."""
        master = self._master()
        formulation = master.formulation()
        costless = formulation.replace(cost=0 * formulation.cost)
        y, bound = self._search(costless, master, self._cuts(self._cut_rows.optimality[:0]))
        if y is None and bound < math.inf:
            raise NumericalTrouble("SCIP's solution of a stage fails once it is rounded")
        return y

    def _search(self, formulation: Problem, master: Master, cuts: Cuts) -> tuple[Array | None, float]:
        """Returns SCIP's solution, once the LP has completed and checked it, and SCIP's bound."""
        if formulation.has_empty_range():
            return None, math.inf
        rows, sides = cut_rows(master, cuts, len(formulation.cost))
        problem = Problem(
            formulation.cost,
            constraints=[(formulation.matrix, formulation.row_lower, formulation.row_upper), (rows, sides, np.inf)],
            integrality=formulation.integer,
            bounds=(formulation.lower, formulation.upper),
        )
        best = BestPoint(problem, dict(self._options.scip_params))
        try:
            bound = solve_mip(problem, best, self._clock)
        except Unbounded:
            return None, -math.inf
        if best.point is None:
            return None, bound
        integer, values = self._problem.integer, best.point[: master.width]
        completed = self._solve_lp(
            lower=np.where(integer, values, self._member.lower), upper=np.where(integer, values, self._member.upper)
        )
        return (completed.y[0] if completed.is_feasible[0] else None), bound

    def _solve_lp(self, **changes: Array) -> Answers:
        """Solves the relaxation of the stage, with any other costs or bounds that are given."""
        return self._lps.solve_changed(self._cut_rows, self._member._replace(**changes))

    def _master(self) -> Master:
        """The least θ that the relaxation allows is the floor with which steep cuts are flattened."""
        floor = 0.0
        if len(self._cut_rows.optimality):
            constant, *slope = self._solve_lp(cost=0 * self._member.cost).cuts[0]
            floor = constant + slope @ self._member.states[0]
        is_state = np.isin(np.arange(len(self._problem.cost)), self._node.state)
        return Master(self._problem, np.array([floor]), Influence(self._problem, is_state, is_state))

    def _cuts(self, optimality: Array) -> Cuts:
        """These optimality cuts and all feasibility cuts, on the columns of the stage."""
        table = np.r_[optimality, self._cut_rows.feasibility_rows.table]
        gradient = sp.csr_array(table[:, 1:]) @ indicator(self._node.state, len(self._problem.cost))
        is_feasibility = np.arange(len(table)) >= len(optimality)
        return Cuts.of(np.zeros(len(table), int), table[:, 0], gradient, is_feasibility)

    def _theta(self, y: Array) -> float:
        return float(finite_or_zero(self._cut_rows.at(y[None, self._node.state]))[0])

    def _value(self, y: Array) -> float:
        return float(self._problem.cost @ y) + self._theta(y)

    def _magnitude(self, y: Array) -> float:
        """The size of the objective's terms. If they are all near zero, the least cost takes their place."""
        return max(self._problem.magnitude(y) + abs(self._theta(y)), min(least_cost(self._problem.cost) or 1.0, 1.0))
