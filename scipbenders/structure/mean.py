"""The mean scenario. By Jensen's inequality its cost bounds that of the blocks (Crainic and others 2021)."""

from dataclasses import dataclass

import numpy as np
import scipy.sparse as sp

from scipbenders.model.problem import Problem
from scipbenders.structure.family import Family
from scipbenders.util.arrays import Array, Matrix, finite_or_zero
from scipbenders.util.magnitudes import WIDE_SPAN

_FEWEST_SCENARIOS = 8  # with fewer, a copy of their mean is too large a part of the model to repay its rows
_ROWS_PER_MEMBER = 20  # with more, the master would take longer over the mean than the blocks over all members


@dataclass(frozen=True)
class MeanScenario:
    """`row_lower <= T @ x + W @ y <= row_upper`, `lower <= y <= upper`, and the blocks cost at least `cost @ y`."""

    cost: Array
    T: Matrix
    W: Matrix
    row_lower: Array
    row_upper: Array
    lower: Array
    upper: Array

    def added_to(self, master: Problem, scale: float) -> Problem:
        """The master's columns are x and then the θ, whose sum gets this bound in the units of the scaled objective."""
        width = self.T.shape[1]
        thetas, jensen = np.ones((1, len(master.cost) - width)), sp.csr_array(-scale * self.cost[None])
        parts = [[master.matrix[:, :width], None, None], [self.T, None, self.W], [None, sp.csr_array(thetas), jensen]]
        sides = np.r_[master.row_lower, self.row_lower, 0], np.r_[master.row_upper, self.row_upper, np.inf]
        return Problem(
            np.r_[master.cost, 0 * self.cost],
            constraints=(sp.block_array(parts, format="csr"), *sides),
            integrality=np.r_[master.integer, 0 * self.cost],
            bounds=(np.r_[master.lower, self.lower], np.r_[master.upper, self.upper]),
        )


def are_scenarios(families: list[Family]) -> bool:
    """Whether all blocks share their matrix and, up to a weight, their costs."""
    return len(families) == 1 and families[0].shares_duals and len(families[0]) >= _FEWEST_SCENARIOS


def mean_scenario(families: list[Family]) -> MeanScenario | None:
    if not are_scenarios(families):
        return None
    if (family := families[0]).roots is not None:
        return None
    links = 0 if family.link is None else int(family.link.counts()[0].sum())
    if family.W.shape[0] + links > _ROWS_PER_MEMBER * len(family):
        return None
    if _span(family.cost) > WIDE_SPAN or _span(np.r_[family.W.data, family.T.matrix.data]) > WIDE_SPAN:
        return None  # penalties and big M stay in the blocks
    weights = family.weight / family.weight.sum()

    def mean(array: Array) -> Array:
        return (
            array[0] if len(array) == 1 else np.where(np.isfinite(array[0]), weights @ finite_or_zero(array), array[0])
        )

    T, W, upper = family.T.mean(weights), family.W, mean(family.upper)
    row_lower, row_upper = mean(family.row_lower), mean(family.row_upper)
    if family.link is not None and family.slope is not None:
        if family.link.copies > 1 or _span(np.r_[family.slope.ravel(), 1.0]) > WIDE_SPAN:
            return None
        linked = np.flatnonzero(family.link.counts()[0])
        T = sp.vstack([T, sp.diags_array(-mean(family.slope)[linked]) @ family.link.matrix[linked]], format="csr")
        W = sp.vstack([W, sp.eye_array(W.shape[1], format="csr")[linked]], format="csr")
        row_lower, row_upper = np.r_[row_lower, np.full(len(linked), -np.inf)], np.r_[row_upper, upper[linked]]
        upper = np.where(family.link.counts()[0] > 0, np.inf, upper)
    return MeanScenario(family.weight.sum() * family.cost[0], T, W, row_lower, row_upper, mean(family.lower), upper)


def _span(values: Array) -> float:
    sizes = np.abs(values[values != 0])
    return float(sizes.max() / sizes.min()) if len(sizes) else 1.0
