"""What a family with squares needs beyond the LP oracle."""

from dataclasses import replace

import numpy as np

from scipbenders.base.magnitudes import LP_NOISE, WIDE_SPAN
from scipbenders.base.options import Options, Technique
from scipbenders.benders.subproblem import Effort, Evaluation, Query
from scipbenders.decomposition.family import Family
from scipbenders.oracles.linear.member_lps import Workshop
from scipbenders.oracles.linear.oracle import LinearOracle

_NEED_A_FIXED_LP = Technique.BUNCHING, Technique.LOCKSTEP, Technique.SIFTING, Technique.BOUND_ROWS


class QuadraticOracle(LinearOracle):
    """Its LPs are refined by tangents, so the big-M slacks and the shared duals work as they do for linear blocks."""

    def __init__(self, family: Family, options: Options, workshop: Workshop) -> None:
        super().__init__(family, options.without(*_NEED_A_FIXED_LP), workshop)
        self._reach = 1.0

    def evaluate(self, query: Query) -> Evaluation:
        if query.ray:
            return self._along_ray(query)
        evaluation = super().evaluate(query)
        is_rough = query.effort is Effort.ROUGH and np.isfinite(evaluation.value)
        return replace(evaluation, exact=False, solutions=[]) if is_rough else evaluation

    def _along_ray(self, query: Query) -> Evaluation:
        """A parabola has no final slope, so each ray is followed further out than the one before.

        The rate is exact only if the ray leaves every root where it is.
        """
        self._reach = min(10 * self._reach, WIDE_SPAN)
        far = super().evaluate(replace(query, x=self._reach * query.x, keep_solution=True))
        is_straight = all((np.abs(y[:, self._family.roots]) <= LP_NOISE).all() for _, y in far.solutions)
        return replace(far, value=far.value / self._reach, exact=far.exact and is_straight, solutions=[])
