"""Solves one family of a stage at given states and outcomes, also where it is infeasible or unbounded."""

from dataclasses import replace
from functools import cached_property, partial

import numpy as np

from scipbenders.benders.elastic import Slacks
from scipbenders.model.quadratic import Squares
from scipbenders.multistage.answers import Members, Solutions
from scipbenders.multistage.cost_to_go import CutRows
from scipbenders.multistage.cut_lp import CutLp
from scipbenders.multistage.families import widened
from scipbenders.solvers import Engine, Outcome, make_engine
from scipbenders.solvers.tangents import Tangents
from scipbenders.structure.family import Family, Snapshot
from scipbenders.util.arrays import Array, compressed
from scipbenders.util.clock import Clock
from scipbenders.util.errors import NumericalTrouble
from scipbenders.util.magnitudes import LAST_DIGITS


class StageLp:
    """Solves a block as `benders/big_m.py` does, with M at infinity: slack comes in only where there is no optimum.

    Its LPs have two more columns than the stage. θ lies above the optimality cuts, and σ above the feasibility cuts.
    One more row says σ <= 0, so the slack of that row serves all feasibility cuts.
    """

    def __init__(self, family: Family, state: Array, engine: str, clock: Clock) -> None:
        self._height, self._width = family.W.shape
        self._family = _with_theta_and_sigma(family)
        self._state = state
        self._clock = clock
        self._make_engine = partial(make_engine, engine, clock)
        self._roots = family.roots
        self._no_slacks = Slacks(np.zeros(0, int), np.zeros(0), np.zeros(0))
        self._lps: dict[str, CutLp] = {}

    def solve(self, cuts: CutRows, members: Members) -> Solutions:
        """Until there is an optimality cut, θ is held at zero."""
        theta = np.inf if len(cuts.optimality) else 0.0
        upper = widened(members.upper, [theta, np.inf])
        snapshot = Snapshot(
            widened(members.row_lower - members.moved, [-np.inf]),
            widened(members.row_upper - members.moved, [0.0]),
            widened(members.lower, [-theta, 0.0]),
            upper,
            upper,
        )
        found = Solutions.blank(len(members.outcomes), self._height, self._width, cuts)
        lp = self._lp("plain", self._no_slacks, cuts)
        for line, cost in enumerate(widened(members.cost, [1.0, 0.0])):
            outcome, duals = lp.solve(snapshot, line, cost, 0.0)
            if outcome is Outcome.OPTIMAL:
                self._record(found, line, lp, duals)
            else:
                own = _allowing_for_rounding(snapshot.take(np.array([line])), members.moved[line])
                self._solve_with_slack(found, line, cuts, own, cost)
        found.cut_duals[:] /= cuts.scales
        return found

    def _solve_with_slack(self, found: Solutions, line: int, cuts: CutRows, snapshot: Snapshot, cost: Array) -> None:
        """Minimises the slack. If some remains, the duals of that LP prove the block infeasible.

        Otherwise the block is solved again with the residue of slack, and is then either optimal or unbounded.
        """
        least = self._lp("least slack", self._slacks, cuts.feasibility_rows)
        residue, proof = least.least_slack(snapshot, 0)
        found.y[line] = least.solution()[: self._width]
        if proof is not None:
            found.is_feasible[line] = False
            found.duals[line] = proof[: self._height]
            found.cut_duals[line, cuts.is_feasibility] = proof[self._height + 1 :]
            return
        lp = self._lp("with residue", self._slacks, cuts)
        outcome, duals = lp.solve_without_slack(snapshot, 0, cost, residue)
        if outcome is Outcome.OPTIMAL:
            self._record(found, line, lp, duals)
        else:
            found.is_unbounded[line] = True
            found.rays[line] = self._ray(cuts, snapshot, cost)

    def _record(self, found: Solutions, line: int, lp: CutLp, duals: Array) -> None:
        found.y[line] = lp.solution()[: self._width]
        found.duals[line] = duals[: self._height]
        found.cut_duals[line] = duals[self._height + 1 :]

    def _ray(self, cuts: CutRows, snapshot: Snapshot, cost: Array) -> Array:
        """Returns the direction in which the state runs off."""
        rays, theta = snapshot.of_rays(), self._width
        rays.lower[:, theta] = snapshot.lower[:, theta]  # a limit on θ would shorten the ray where the cuts are steep
        rays.upper[:, theta] = snapshot.upper[:, theta]
        if self._roots is not None:  # a square outgrows any gain along a ray
            rays.lower[:, self._roots] = rays.upper[:, self._roots] = 0.0
        lp = CutLp(self._family, self._no_slacks, self._make_engine, self._state, cuts.of_rays())
        if lp.solve(rays, 0, cost, 0.0)[0] is not Outcome.OPTIMAL or cost @ lp.solution() >= 0:
            raise NumericalTrouble("the ray of an unbounded stage could not be found")
        return lp.solution()[self._state]

    def _lp(self, purpose: str, slacks: Slacks, cuts: CutRows) -> CutLp:
        """Each purpose has an LP of its own, so that all keep their warm starts."""
        if purpose not in self._lps:
            self._lps[purpose] = CutLp(self._family, slacks, partial(self._new_engine, slacks), self._state, cuts)
        self._lps[purpose].use(cuts)
        return self._lps[purpose]

    def _new_engine(self, slacks: Slacks) -> Engine:
        """The slacks are its first columns. Tangents stand for the squares, whose epigraph variables come before θ."""
        if self._roots is None:
            return self._make_engine()
        epigraphs = np.arange(self._width - len(self._roots), self._width)
        first = len(slacks.rows)
        return Tangents(self._clock, self._make_engine, Squares(first + self._roots, first + epigraphs))

    @cached_property
    def _slacks(self) -> Slacks:
        family = self._family
        return Slacks.on(family, np.isfinite(family.row_lower[0]), np.isfinite(family.row_upper[0]))


def _allowing_for_rounding(snapshot: Snapshot, moved: Array) -> Snapshot:
    """Widens the sides by the last digits of what the state adds. A state on a feasibility cut may miss by them."""
    margin = np.append(LAST_DIGITS / 2 * np.abs(moved), 0.0)
    return replace(snapshot, row_lower=snapshot.row_lower - margin, row_upper=snapshot.row_upper + margin)


def _with_theta_and_sigma(family: Family) -> Family:
    """Only the matrix and the sides are extended, since an LP is given its costs and bounds with each solve."""
    W = family.W
    width = W.shape[1] + 2
    matrix = compressed(np.append(W.data, 1.0), np.append(W.indices, width - 1), np.append(W.indptr, W.nnz + 1), width)
    return replace(
        family, W=matrix, row_lower=widened(family.row_lower, [-np.inf]), row_upper=widened(family.row_upper, [0.0])
    )
