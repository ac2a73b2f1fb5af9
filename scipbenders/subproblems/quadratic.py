"""The oracle for a family of convex quadratic blocks."""

from dataclasses import replace

import numpy as np

from scipbenders.benders.subproblem import Effort, Evaluation, Query
from scipbenders.solvers.stacked import Answers, Members, StackedPrograms
from scipbenders.structure.family import Family, Snapshot, of
from scipbenders.subproblems.linear.bound_rows import BoundRows
from scipbenders.subproblems.linear.member_lps import OracleContext
from scipbenders.subproblems.linear.oracle import LinearOracle, Round
from scipbenders.subproblems.linear.tangent_lp import work_of_tangents
from scipbenders.util import work
from scipbenders.util.arrays import Array
from scipbenders.util.magnitudes import FEASIBILITY_TOLERANCE, LP_NOISE, ROUNDING, WIDE_SPAN
from scipbenders.util.options import Options, Technique

_GUESSED_LPS = 8  # that the tangents take for one member, until that has been measured
_GUESSED_STEPS = 16  # that Clarabel takes, likewise
_WEIGHT_OF_ROUND = 0.3  # of the latest one, in the running mean of Clarabel's work
_WEIGHT_OF_MEMBER = 0.15  # of the latest one, in the running mean of the tangents' work
_STEP_TO_CORE = 1e-4  # the fraction of the way that a rough round moves x
_MOST_PROOFS = 3  # of infeasibility that are taken from Clarabel at one point
_CLEAR_PROOF = 1e-4  # the violation, relative to the cut's constant, from which such a proof is trusted
_NEED_A_FIXED_LP = Technique.BUNCHING, Technique.LOCKSTEP, Technique.SIFTING, Technique.BOUND_ROWS


class QuadraticOracle(LinearOracle):
    """Its LPs are refined by tangents, so the big-M slacks and the shared duals work as they do for linear blocks.

    Tangents take many pivots where many squares are between their bounds. So Clarabel's interior point method comes
    first, for as long as it takes less work. It serves where all squares are in the objective.
    """

    def __init__(self, family: Family, options: Options, context: OracleContext) -> None:
        super().__init__(family, options.without(*_NEED_A_FIXED_LP), context)
        self._reach = 1.0
        self._single_rows = BoundRows.find(family)
        (height, width), first_epigraph = family.W.shape, family.epigraphs.start
        W = (self._single_rows.inner if self._single_rows else family).W
        self._stacked = StackedPrograms(W[:, :first_epigraph], context.clock)
        self._may_stack = options.uses(Technique.INTERIOR_POINT) and bool((family.W.indices < first_epigraph).all())
        # Running means of the work for one member, which start from a guess.
        pivots = width - first_epigraph + height // 4
        of_one_lp = work.lp_solve(width, height, pivots) + work_of_tangents(family, 1, pivots)
        self._work_of_lps = _GUESSED_LPS * of_one_lp
        self._work_of_clarabel = self._stacked.guess_of_work(steps=_GUESSED_STEPS)

    def evaluate(self, query: Query) -> Evaluation:
        if query.ray:
            return self._along_ray(query)
        evaluation = super().evaluate(query)
        is_rough = query.effort is Effort.ROUGH and np.isfinite(evaluation.value)
        return replace(evaluation, exact=False, solutions=[]) if is_rough else evaluation

    def _left_for_lps(self, state: Round, query: Query) -> list[int]:
        members, stacked = self._members_to_solve(query), self._stacked
        is_quicker = self._work_of_clarabel < self._work_of_lps and not stacked.is_too_dense
        if self._may_stack and is_quicker and not query.ray:
            chosen = np.unique(members)
            self._settle(chosen, state, query)
            self._work_of_clarabel += _WEIGHT_OF_ROUND * (stacked.work / len(chosen) - self._work_of_clarabel)
            self._lps.work += stacked.work
            stacked.work = 0.0
        return members

    def _solve(self, member: int, state: Round, query: Query) -> None:
        before = self._lps.work
        super()._solve(member, state, query)
        if state.solved[member]:
            self._work_of_lps += _WEIGHT_OF_MEMBER * (self._lps.work - before - self._work_of_lps)

    def _settle(self, members: Array, state: Round, query: Query) -> None:
        """Takes from Clarabel only the duals that are feasible, and the proofs that are clear."""
        snapshot = state.snapshot
        if query.effort is Effort.ROUGH:  # just inside, the duals say what it is worth to open a closed column
            nearby = self._family.at(query.x + _STEP_TO_CORE * (query.core - query.x))
            snapshot = replace(nearby, accuracy=snapshot.accuracy)
        is_solved, y, duals, proofs = self._by_clarabel(members, snapshot)
        is_solved &= self._duality.are_feasible(duals, members)
        state.settle(members[is_solved], duals[is_solved], y[is_solved])
        self._counts[Technique.INTERIOR_POINT] += int(is_solved.sum())
        is_suspect = proofs.any(axis=1) & self._duality.are_feasible(proofs, members, feasibility=True)
        for k in [] if query.prices.elastic else np.flatnonzero(is_suspect)[:_MOST_PROOFS]:
            cut = self._duality.cuts(proofs[[k]], members[[k]], feasibility=True)
            if query.heights(cut)[0] > _CLEAR_PROOF * (1 + abs(cut.constant[0])):
                state.pending[members[k]] = False
                state.proofs.append(self._strongest_proof(members[k], proofs[k], state, query))

    def _by_clarabel(self, members: Array, snapshot: Snapshot) -> Answers:
        """Returns the answers for the whole family, though Clarabel sees no epigraph variables and no bound rows."""
        family, width, count = self._family, self._family.epigraphs.start, len(members)
        inner = self._single_rows.applied(snapshot) if self._single_rows else snapshot
        box, on = inner.take(members), np.maximum(of(snapshot.on, members), ROUNDING)
        cost = np.broadcast_to(of(family.cost, members), (count, family.W.shape[1]))
        curvature = np.zeros(cost.shape)
        curvature[:, family.roots] = cost[:, width:] / on
        of_columns = [array[:, :width] for array in (cost, curvature, box.lower, box.upper)]
        arrays = (
            np.broadcast_to(array, (count, array.shape[1])) for array in (*of_columns, box.row_lower, box.row_upper)
        )
        is_solved, y, duals, proofs = self._stacked.solve(Members(*arrays), snapshot.accuracy)
        y = np.c_[y, y[:, family.roots] ** 2 / on]
        proofs[np.abs(proofs) < FEASIBILITY_TOLERANCE] = 0.0
        if self._single_rows:
            duals = self._single_rows.restored(duals, members, snapshot, inner, cost + 2 * curvature * y)
            proofs = self._single_rows.restored(proofs, members, snapshot, inner, 0.0)
        return Answers(is_solved, y, duals, proofs)

    def _along_ray(self, query: Query) -> Evaluation:
        """A parabola has no final slope, so each ray is followed further out than the one before.

        The rate is exact only if the ray leaves every root where it is.
        """
        self._reach = min(10 * self._reach, WIDE_SPAN)
        far = super().evaluate(replace(query, x=self._reach * query.x, keep_solution=True))
        is_straight = all((np.abs(y[:, self._family.roots]) <= LP_NOISE).all() for _, y in far.solutions)
        return replace(far, value=far.value / self._reach, exact=far.exact and is_straight, solutions=[])
