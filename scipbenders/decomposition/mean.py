"""The mean scenario. By Jensen's inequality its cost is a lower bound on the total cost of the blocks."""

from dataclasses import dataclass

import numpy as np
import scipy.sparse as sp

from scipbenders.base.arrays import Array, Matrix, finite_or_zero
from scipbenders.decomposition.family import Family

_ROWS_PER_MEMBER = 20  # with more, the master would take longer over the mean than the blocks over all members
_WIDEST_SPAN = 1e6  # of the numbers that go into the master: penalties and big M stay in the blocks
_FEWEST_MEMBERS = 8  # with fewer, the master would hold a large part of the model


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


def are_scenarios(families: list[Family]) -> bool:
    """Whether all blocks share their matrix and, up to a weight, their costs."""
    return len(families) == 1 and families[0].shares_duals and len(families[0]) >= _FEWEST_MEMBERS


def mean_scenario(families: list[Family]) -> MeanScenario | None:
    if not are_scenarios(families):
        return None
    family = families[0]
    links = 0 if family.link is None else int(family.link.counts()[0].sum())
    if family.W.shape[0] + links > _ROWS_PER_MEMBER * len(family):
        return None
    if _span(family.cost) > _WIDEST_SPAN or _span(np.r_[family.W.data, family.T.matrix.data]) > _WIDEST_SPAN:
        return None
    shares = family.weight / family.weight.sum()

    def mean(array: Array) -> Array:
        return (
            array[0] if len(array) == 1 else np.where(np.isfinite(array[0]), shares @ finite_or_zero(array), array[0])
        )

    T, W, upper = family.T.mean(shares), family.W, mean(family.upper)
    row_lower, row_upper = mean(family.row_lower), mean(family.row_upper)
    if family.link is not None and family.slope is not None:
        if family.link.copies > 1 or _span(np.r_[family.slope.ravel(), 1.0]) > _WIDEST_SPAN:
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
